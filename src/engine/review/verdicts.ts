import { grown } from './row-index.js';

/** What is known of a row: one bit each. */
export const ERROR = 1;
export const WARNING = 2;
export const DUPLICATE = 4;
export const EDITED = 8;
export const DELETED = 16;
/** Handed to the host, which may hold it by now. */
export const SENT = 32;
export const INFO = 64;

export type Filter = 'all' | 'errors';

export interface Counts {
  /** Every data row, deleted ones too. */
  total: number;
  deleted: number;
  edited: number;
  /** Rows with an error, sent or not. */
  invalid: number;
  sent: number;
  /** The rows still to deal with, and how many of them have errors or only warnings. */
  open: number;
  errors: number;
  warnings: number;
}

export const isOpen = (verdict: number): boolean => (verdict & (DELETED | SENT)) === 0;
export const isInvalid = (verdict: number): boolean => (verdict & (ERROR | DUPLICATE)) !== 0;
export const hasProblems = (verdict: number): boolean =>
  (verdict & (ERROR | DUPLICATE | WARNING | INFO)) !== 0;

export const FILTERS: Record<Filter, (verdict: number) => boolean> = {
  all: isOpen,
  errors: (verdict) => isOpen(verdict) && isInvalid(verdict),
};

/** One byte for each data row. */
export class Verdicts {
  bytes = new Uint8Array(0);

  reserve(capacity: number): void {
    this.bytes = grown(this.bytes, capacity);
  }

  /** The indexes of the rows, among the first `count`, whose verdict passes the test. */
  select(count: number, test: (verdict: number) => boolean): Uint32Array {
    const passes = Uint8Array.from({ length: 256 }, (_, verdict) => Number(test(verdict)));
    const { bytes } = this;
    let size = 0;
    for (let index = 0; index < count; index++) size += passes[bytes[index]];
    const indexes = new Uint32Array(size);
    for (let index = 0, at = 0; at < size; index++) if (passes[bytes[index]]) indexes[at++] = index;
    return indexes;
  }

  counts(total: number): Counts {
    const rowsWith = new Uint32Array(256);
    const { bytes } = this;
    for (let index = 0; index < total; index++) rowsWith[bytes[index]]++;
    const count = (test: (verdict: number) => unknown): number =>
      rowsWith.reduce((sum, rows, verdict) => (test(verdict) ? sum + rows : sum), 0);
    return {
      total,
      deleted: count((verdict) => verdict & DELETED),
      edited: count((verdict) => verdict & EDITED),
      invalid: count(isInvalid),
      sent: count((verdict) => verdict & SENT),
      open: count(isOpen),
      errors: count(FILTERS.errors),
      warnings: count((verdict) => isOpen(verdict) && !isInvalid(verdict) && verdict & WARNING),
    };
  }
}
