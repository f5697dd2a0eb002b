import { REQUIRED } from '../../types/field-reader.js';
import { Flagged } from '../../values/cell.js';
import type { RowIssue } from '../causes.js';
import type { Column, FieldPipeline } from '../field-pipeline.js';
import { CHANGED, NEW, SKIPPED, UNCHANGED } from '../flags.js';
import { grown } from '../row-index.js';
import type { RowChange } from './calls.js';

/** What becomes of rows whose key the host already has. `'update-only'` also leaves out the others. */
export type Existing = 'update' | 'skip' | 'update-only';

/** What is kept of the record of a changed row. Texts are exact, and go by field key. */
export interface Stored {
  id: string | number;
  /** What the row replaces. */
  before: Record<string, string>;
  /** What its empty cells leave as it is. */
  kept?: Record<string, string>;
  /** The fields, among those that may be required, that neither the row nor the record has. */
  unmet?: string[];
}

const KIND_UNIT = NEW;
const KIND = UNCHANGED / KIND_UNIT;
const RESHAPED = 4;

/** What is known of the host's records: a byte for each row, and stored values only for those that differ. */
export class ExistingRecords {
  mode: Existing = 'update';
  private bytes = new Uint8Array(0);
  private readonly stored: (string | undefined)[] = [];

  constructor(
    readonly key: string[],
    private readonly clearsBlanks: boolean,
  ) {}

  reserve(capacity: number): void {
    this.bytes = grown(this.bytes, capacity);
  }

  set(index: number, kind: number, stored?: string): void {
    this.bytes[index] = kind / KIND_UNIT;
    if (stored ?? this.stored[index]) this.stored[index] = stored;
  }

  /** For a row whose values the host's checks have changed since it was looked up. */
  markReshaped(index: number): void {
    this.bytes[index] |= RESHAPED;
  }

  isReshaped(index: number): boolean {
    return (this.bytes[index] & RESHAPED) !== 0;
  }

  kindAt(index: number): number {
    return (this.bytes[index] & KIND) * KIND_UNIT;
  }

  storedAt(index: number): Stored | undefined {
    const json = this.stored[index];
    return json === undefined ? undefined : (JSON.parse(json) as Stored);
  }

  changeAt(index: number): RowChange {
    const stored = this.storedAt(index);
    return stored ? { type: 'changed', id: stored.id, fields: Object.keys(stored.before) } : { type: 'new' };
  }

  /** For a row that has passed all the host's checks. */
  flagsAt(index: number): number {
    const kind = this.kindAt(index);
    const skippedBy = kind === NEW ? 'update-only' : kind === CHANGED && 'skip';
    return kind === UNCHANGED || this.mode === skippedBy ? kind | SKIPPED : kind;
  }

  /** Why a row with these flags is not sent, if it is not. */
  issueOf(flags: number): RowIssue | undefined {
    if (!(flags & SKIPPED)) return undefined;
    const kind = flags & UNCHANGED;
    const key = kind === NEW ? 'existing.notFound' : kind === CHANGED ? 'existing.skipped' : 'existing.same';
    return { field: null, level: 'info', code: 'excluded', message: { key } };
  }

  /**
   * Takes the default and `required` off the empty cells of all but new rows. A row that has yet to be looked up
   * counts as existing, so that an update does not open full of errors that then go away.
   */
  applyTo(column: Column, pipeline: FieldPipeline, indexes: number[]): void {
    const { key, required } = pipeline.field;
    if (this.key.includes(key)) return;
    const clears = this.clearsBlanks && pipeline.mapping.columns.length > 0;
    for (let at = 0; at < indexes.length; at++) {
      if (this.kindAt(indexes[at]) === NEW || !pipeline.isBlank(column, at)) continue;
      const isUnmet = clears || this.storedAt(indexes[at])?.unmet?.includes(key);
      if (isUnmet) (column.unstored ??= new Set()).add(at);
      column.cells[at] = required && isUnmet ? new Flagged(null, [REQUIRED], false) : null;
      if (!clears) (column.kept ??= new Set()).add(at);
    }
  }
}
