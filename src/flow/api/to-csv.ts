import { csvCell } from '../../engine/export/csv.js';
import type { Value } from '../../engine/schema/types.js';
import { writeCSV } from '../papaparse.js';

export interface CSVOptions {
  /** Default: a comma. */
  delimiter?: string;
  /** Quote every cell, and not only those that need it. */
  quotes?: boolean;
  /** Default: CRLF. */
  newline?: '\r\n' | '\n' | '\r';
  /**
   * Put an apostrophe before text that a spreadsheet would run as a formula. Default: true.
   * Turn it off only for a file that no spreadsheet will open.
   */
  escapeFormulas?: boolean;
}

type CSVRecord = Record<string, unknown>;

/**
 * Writes rows as CSV text. Objects get a header line of their keys, with the
 * members of `_custom` and `_unmatched` as columns of their own; arrays are written as they are.
 */
export function toCSV(rows: readonly (CSVRecord | readonly Value[])[], options: CSVOptions = {}): string {
  const { delimiter = ',', escapeFormulas = true, quotes, newline } = options;
  const table = rows.every((row) => Array.isArray(row))
    ? (rows as unknown[][])
    : tabulate(rows as CSVRecord[]);
  return writeCSV(
    table.map((row) => row.map((value) => csvCell(value, escapeFormulas))),
    delimiter,
    quotes,
    newline,
  );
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
