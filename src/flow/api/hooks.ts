import type { Fix, FixRequest } from '../../engine/review/fix.js';
import type { FieldType } from '../../engine/schema/field-types.js';
import type {
  LookupFunction,
  Option,
  TransformFunction,
  ValidatorFunction,
  Value,
} from '../../engine/schema/types.js';
import type { Chunk } from './results.js';
import type { Source } from './source.js';

/** What `hooks.matchColumns` is asked: only what the importer could not match by itself. */
export interface MatchRequest {
  columns: { index: number; header: string; samples: string[] }[];
  fields: { key: string; label: string; type: FieldType; description?: string }[];
}

export interface HostMatch {
  field: string;
  /** The `index` of a column in the request. */
  column: number;
  /** 0 to 1. Default: 0.7, which asks the user to check. */
  confidence?: number;
}

export interface HookContext {
  /** Which batch of how many. Rows that are checked again after an edit have their own count. */
  batch: { index: number; count: number };
  schemaId?: string;
  /** As in the chunks of this import. */
  importId: string;
  source: Chunk['source'];
  /** How many rows the table has. */
  total: number;
  /** The `metadata` option. */
  metadata: unknown;
  /** Aborts when the answer is no longer wanted. */
  signal: AbortSignal;
}

/** One cell, as a hook sees it. */
export interface HookCell {
  /** The row number. */
  readonly row: number;
  /** The typed value; the text if it cannot be read; `undefined` if the row lacks the field. */
  readonly value: Value | undefined;
  /** Whether the rules so far have found no error in it. */
  readonly valid: boolean;
  /** The chosen options of a select or multiselect, with their `data`. */
  readonly options: Option[];
  /** Changes the value, which is then checked again. */
  set(value: Value): void;
  error(message: string, code?: string): void;
  warning(message: string, code?: string): void;
  info(message: string, code?: string): void;
}

/** One row, as a hook sees it. Its own `error`, `warning` and `info` are about the row as a whole. */
export interface HookRow extends Pick<HookCell, 'row' | 'valid' | 'error' | 'warning' | 'info'> {
  /** By field key. */
  readonly values: Readonly<Record<string, Value | undefined>>;
  cell(key: string): HookCell;
  /** Leaves the row out of the import. */
  exclude(reason?: string): void;
}

/** A record that the host has. `values` have the shape in which rows are delivered. */
export interface ExistingRecord {
  id: string | number;
  values: Record<string, unknown>;
}

export interface Hooks {
  /** Named transforms, for schemas to refer to and for users to pick in the map step. */
  transforms?: Record<string, TransformFunction>;
  /** Named validators, for schemas to refer to. */
  validators?: Record<string, ValidatorFunction>;
  /** Named lookups, for schemas to refer to. */
  lookups?: Record<string, LookupFunction>;
  /** By field key: gets all of that field's cells, in batches. */
  columns?: Record<string, (cells: HookCell[], context: HookContext) => unknown>;
  /** Gets all rows, in batches, after the column hooks. */
  rows?: (rows: HookRow[], context: HookContext) => unknown;
  /** For each of the schema's keys, in order: the record that has it, or `null`. */
  findExisting?(
    keys: Record<string, Value | Record<string, Value>>[],
    context: HookContext,
  ): (ExistingRecord | null)[] | Promise<(ExistingRecord | null)[]>;
  /** Turns a format of the host's own into any source. With nothing, the file is read as it is. */
  readFile?(
    file: File,
    context: Pick<HookContext, 'metadata' | 'signal'>,
  ): Source | null | undefined | Promise<Source | null | undefined>;
  matchColumns?(request: MatchRequest, context: { signal: AbortSignal }): HostMatch[] | Promise<HostMatch[]>;
  /** Turns the user's words into bulk fixes, which the user sees before they are made. */
  describeFix?(request: FixRequest, context: { signal: AbortSignal }): Fix[] | Promise<Fix[]>;
}
