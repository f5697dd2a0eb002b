import type { RowChange } from '../../engine/check/host/calls.js';
import type { Level } from '../../engine/issue.js';
import type { Recipe } from '../../engine/recipe/recipe.js';
import type { Value } from '../../engine/schema/types.js';
import type { Preset } from '../presets/preset.js';

/** A field with no column and no default is absent; an empty cell is `null`. */
export type Row = Record<string, Value | Record<string, Value> | undefined> & {
  _custom?: Record<string, Value>;
  _unmatched?: Record<string, string | null>;
};

export interface Issue {
  row: number;
  /** `null` for the row as a whole. */
  field: string | null;
  level: Level;
  code: string;
  message: string;
}

export interface Summary {
  /** The file's data rows: `imported`, `excluded` and `deleted` together. */
  total: number;
  imported: number;
  /** How many of the `imported` rows have no real answer behind them. */
  unconfirmed: number;
  /** The sums of these counts in the host's answers, if it gives them. */
  inserted?: number;
  updated?: number;
  excluded: number;
  deleted: number;
  /** Rows with an error, whether they were imported or excluded. */
  invalid: number;
  edited: number;
  /** Where existing records are looked up: what the imported rows are, and how many rows were the same already. */
  changes?: { new: number; changed: number; unchanged: number };
  /** The names of the columns that no field took. */
  unusedColumns: string[];
  /** By field key, for `currency` and `signed` fields. Lines that are flagged as totals are not summed. */
  totals: Record<string, { sum: number; stated?: number; agrees?: boolean }>;
  /** What was assumed or left out, for the whole file. */
  notices: { code: string; message: string }[];
}

export interface Chunk<R = Row> {
  importId: string;
  /** The same on a retry, and new for new content: an idempotency key. */
  id: string;
  schemaId?: string;
  /** `entry` is the table's name in a zip of several. */
  source: { name: string; entry?: string; sheet?: string };
  index: number;
  count: number;
  last: boolean;
  rows: R[];
  /** Each row's number as a spreadsheet shows it. */
  rowNumbers: number[];
  /** One for each row, where existing records are looked up. */
  changes?: RowChange[];
  /** By field key: the values in these rows that were added as new options. Absent if there are none. */
  newOptions?: Record<string, string[]>;
  issues: Issue[];
  /** On the last chunk, as if it is accepted. */
  summary?: Summary;
}

/** What goes to the host under `delivery: 'file'`. */
export interface FileDelivery {
  importId: string;
  /** The same on a retry, and new for new content: an idempotency key. */
  id: string;
  file: File;
  recipe: Recipe;
  /** As if it is accepted. */
  summary: Summary;
}

/** Columns by name. `fields` can be given back as the `mapping` option. */
export interface ColumnReport {
  fields: Record<string, string[]>;
  unused: string[];
}

export interface ImportResult {
  summary: Summary;
  recipe: Recipe;
  file: File;
  mapping: ColumnReport;
  /** Give it back as the `preset` option, for the next file. */
  preset: Preset;
}

export interface Progress {
  phase: 'reading' | 'validating' | 'sending';
  /** Bytes while reading, rows after. `total` is an estimate until the end, and 0 while unknown. */
  done: number;
  total: number;
}
