import { matchColumns } from '../../engine/match/columns.js';
import { isAskedFor } from '../../engine/schema/access.js';
import type { SchemaInput } from '../../engine/schema/infer.js';
import { say } from '../../i18n/translate.js';
import { Setup } from '../host/setup.js';
import { toImportError } from './import-error.js';
import type { DataOptions } from './options.js';
import { tableOf } from './read-table.js';
import type { Source } from './source.js';

const ROWS_LOOKED_AT = 200;

export interface Suggestion {
  field: string;
  /** From 0. */
  column: number;
  /** 0 to 1. */
  confidence: number;
  reason: string;
  /** The column says the opposite of a boolean field. */
  negate?: boolean;
}

interface Sample {
  headers: string[];
  rows?: string[][];
}

const isSample = (table: Sample | Source): table is Sample =>
  Array.isArray((Object(table) as Sample).headers);

async function sampleOf(source: Source): Promise<Sample> {
  const ending = new AbortController();
  try {
    const table = await tableOf(source, {}, ending);
    const rows: string[][] = [];
    const lastHeaderRow = Math.max(0, ...table.headerRows);
    for await (const batch of table.records()) {
      for (const { row, cells } of batch) if (row > lastHeaderRow) rows.push(cells);
      if (rows.length >= ROWS_LOOKED_AT) break;
    }
    return { headers: table.headers, rows };
  } finally {
    ending.abort();
  }
}

/** The matches that the map step would preselect. `hooks` only lets the schema name the host's functions. */
export async function suggestMapping(
  table: Sample | Source,
  schema: SchemaInput,
  options: Pick<DataOptions, 'matchThreshold' | 'hooks'> = {},
): Promise<Suggestion[]> {
  try {
    const { headers, rows = [] } = isSample(table) ? table : await sampleOf(table);
    const resolved = await new Setup({ ...options, schema }).resolve(0, new AbortController().signal);
    const fields = resolved.schema.fields.filter(isAskedFor);
    const first = rows.slice(0, ROWS_LOOKED_AT);
    const width = Math.max(headers.length, ...first.map((row) => row.length));
    const padded = (cells: string[]): string[] =>
      Array.from({ length: width }, (_, at) => String(cells[at] ?? '').trim());
    const matches = matchColumns({ headers: padded(headers), rows: first.map(padded) }, fields, {
      threshold: options.matchThreshold,
    });
    return matches.map((match) => ({ ...match, reason: say(match.reason) }));
  } catch (error) {
    throw toImportError(error);
  }
}
