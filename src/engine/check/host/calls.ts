import type { Level } from '../../issue.js';
import type { Value } from '../../schema/types.js';
import type { Task } from '../../task.js';
import type { LookupAnswer } from '../../types/open-choices.js';
import type { RowIssue } from '../causes.js';
import type { Stage } from '../plan.js';

/** What a row does to the host's records. `fields` are the keys of those that differ. */
export type RowChange = { type: 'new' } | { type: 'changed'; id: string | number; fields: string[] };

/** Rows as columns, which cross from a worker faster than objects do. */
export interface PackedRows {
  rowNumbers: number[];
  /** The keys of the fields in `values`. */
  keys: string[];
  /** One list for each field. A row that lacks the field has `undefined`. */
  values: (Value | undefined)[][];
  /** One list for each of the unused columns that were asked for. */
  unmatched: (string | null)[][];
  issues: (RowIssue & { row: number })[];
  /** Where existing records are looked up: for a chunk, what each row does to them. */
  changes?: RowChange[];
  /** For a chunk: by field key, the values in these rows that were added as new options. */
  newOptions?: Record<string, string[]>;
  /** And for the host's checks, whether each row is of one. */
  matched?: boolean[];
}

/** Packed rows on their way out of a worker. */
export interface WireRows extends Omit<PackedRows, 'values'> {
  values: (PackedRows['values'][number] | string)[];
}

export interface HostRequest {
  stage: Stage;
  batch: { index: number; count: number };
  rows: WireRows;
}

/** What the host has to say about one row. */
export interface HookResult {
  row: number;
  /** New values, by field key. */
  values?: [string, Value][];
  issues?: { field: string | null; level: Level; code: string; text: string }[];
  /** Why the row is left out; it may be empty. */
  excluded?: string;
  /** Whether a Standard Schema gave it other values, which stay on the host's side. */
  hasOutput?: boolean;
}

/** What the host's records say of a batch of rows, by position. */
export interface Lookup {
  /** `NEW`, `CHANGED` or `UNCHANGED`; 0 for a row that is damaged, or whose key has an error. */
  kinds: number[];
  /** For changed rows, a `Stored` as JSON. */
  stored: (string | undefined)[];
  /** The positions of the rows whose empty cells need another look. */
  unsettled: number[];
}

/** What the engine needs from the other side: functions and wording cannot cross into a worker. */
export interface HostCalls {
  transform(request: { name: string; args?: Record<string, unknown>; texts: string[] }): Promise<string[]>;
  check(request: HostRequest, task: Task): Promise<HookResult[]>;
  findExisting(request: HostRequest, task: Task): Promise<Lookup>;
  /** Only a schema with a `lookup` needs it. */
  lookUp?(request: { field: string; texts: string[] }, task: Task): Promise<LookupAnswer[]>;
  word(issues: RowIssue[]): Promise<string[]>;
  /** On the page, since a running worker cannot be given Papa Parse under every security policy. */
  writeCSV(lines: string[][]): Promise<string>;
}
