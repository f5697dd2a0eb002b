import Papa from 'papaparse';
import { guarded } from '../formula-guard.js';
import type { Value } from '../schema/types.js';

export interface CSVOptions {
  /** Default: a comma. */
  delimiter?: string;
  /**
   * Put an apostrophe before text that a spreadsheet would run as a formula. Default: true.
   * Turn it off only for a file that no spreadsheet will open.
   */
  escapeFormulas?: boolean;
}

type CSVRecord = Record<string, unknown>;

/**
 * Writes rows as CSV text with CRLF line ends. Objects get a header line of their keys, with the
 * members of `_custom` and `_unmatched` as columns of their own; arrays are written as they are.
 */
export function toCSV(rows: readonly (CSVRecord | readonly Value[])[], options: CSVOptions = {}): string {
  const { delimiter = ',', escapeFormulas = true } = options;
  const table = rows.every((row) => Array.isArray(row))
    ? (rows as unknown[][])
    : tabulate(rows as CSVRecord[]);
  const cells = table.map((row) => row.map((value) => cellOf(value, escapeFormulas)));
  // A lone empty cell must be quoted, or its row would be a blank line.
  const quotes = (cell: string): boolean => cell === '' && table[0].length === 1;
  return cells.length === 0 ? '' : `${Papa.unparse(cells, { delimiter, quotes })}\r\n`;
}

function tabulate(records: CSVRecord[]): unknown[][] {
  const columns = new Map<string, { name: string; at: number }>();
  const rows = records.map(({ _custom, _unmatched, ...fields }) => {
    const row: unknown[] = [];
    [fields, _custom, _unmatched].forEach((group, order) => {
      for (const [name, value] of Object.entries(group ?? {})) {
        const id = `${order}:${name}`;
        const column = columns.get(id) ?? { name, at: columns.size };
        columns.set(id, column);
        row[column.at] = value;
      }
    });
    return row;
  });
  const header = [...columns.values()].map(({ name }) => name);
  return [header, ...rows.map((row) => header.map((_, at) => row[at]))];
}

function cellOf(value: unknown, escapeFormulas: boolean): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  const text = textOf(value);
  return escapeFormulas ? guarded(text) : text;
}

function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value instanceof Date) return value.toISOString();
  return Array.isArray(value) ? value.join(', ') : JSON.stringify(value);
}
