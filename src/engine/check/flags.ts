import { grown } from './row-index.js';

/** What is known of a row: one bit each. */
export const ERROR = 1;
export const WARNING = 2;
const INFO = 4;
export const DUPLICATE = 8;
export const EDITED = 16;
export const DELETED = 32;
/** Left out by a hook. */
export const EXCLUDED = 64;
/** The host's checks have yet to see it as it is now. */
export const PENDING = 128;
/** Handed to the host, which may hold it by now. */
export const SENT = 256;
/** Two bits for what the host's records say of it. */
export const NEW = 512;
export const CHANGED = 1024;
export const UNCHANGED = NEW | CHANGED;
/** Not to be sent, for what those records say. */
export const SKIPPED = 2048;
const COMBINATIONS = 4096;

export const LEVEL_BITS = { error: ERROR, warning: WARNING, info: INFO };

/** A skipped row stays in question while it has a copy, since it is not known which of the two is right. */
export const isOpen = (flags: number): boolean =>
  (flags & (DELETED | SENT | EXCLUDED)) === 0 && (flags & (SKIPPED | DUPLICATE)) !== SKIPPED;
export const kindOf = (flags: number): number => flags & UNCHANGED;
export const isInvalid = (flags: number): boolean => (flags & (ERROR | DUPLICATE)) !== 0;
export const hasIssues = (flags: number): boolean => (flags & (ERROR | DUPLICATE | WARNING | INFO)) !== 0;
/** Whether the host's checks must see the row. A sent one counts: what hooks set in it still matters to `unique`. */
export const isDue = (flags: number): boolean => (flags & (DELETED | EXCLUDED)) === 0;
/** Whether the row is still the user's to see and change. */
export const isListable = (flags: number): boolean => (flags & (DELETED | SENT)) === 0;

/** Whether the row goes in the next round of sending. */
export const goes = (flags: number, includeInvalid = false): boolean =>
  isOpen(flags) && !(flags & SKIPPED) && (includeInvalid || !isInvalid(flags));

export const FILTERS = {
  all: isListable,
  valid: (flags: number) => isOpen(flags) && !isInvalid(flags) && !(flags & PENDING),
  errors: (flags: number) => isOpen(flags) && isInvalid(flags),
  warnings: (flags: number) => isOpen(flags) && (flags & WARNING) !== 0,
  edited: (flags: number) => isListable(flags) && (flags & EDITED) !== 0,
  excluded: (flags: number) => isListable(flags) && !isOpen(flags),
  new: (flags: number) => isListable(flags) && kindOf(flags) === NEW,
  changed: (flags: number) => isListable(flags) && kindOf(flags) === CHANGED,
  unchanged: (flags: number) => isListable(flags) && kindOf(flags) === UNCHANGED,
};

export type Filter = keyof typeof FILTERS;

/** The rows that each filter would list, and what the summary needs. */
export interface Counts extends Record<Filter, number> {
  /** Every data row, deleted ones too. */
  total: number;
  deleted: number;
  pending: number;
  /** These two count the rows that have been sent, too. */
  everEdited: number;
  invalid: number;
  /** The new and the changed rows that are to be sent, as pairs: those without errors, and all. */
  toAdd: [number, number];
  toUpdate: [number, number];
}

/** A test of flags as a table, which a loop over millions of rows can look up. */
export function tableOf(test: (flags: number) => unknown): Uint8Array {
  const table = new Uint8Array(COMBINATIONS);
  for (let flags = 0; flags < COMBINATIONS; flags++) if (test(flags)) table[flags] = 1;
  return table;
}

/** The indexes below `count` that pass the test. */
export function indexesWhere(count: number, test: (index: number) => unknown): Uint32Array {
  const indexes = new Uint32Array(count);
  let size = 0;
  for (let index = 0; index < count; index++) if (test(index)) indexes[size++] = index;
  return size < count / 2 ? indexes.slice(0, size) : indexes.subarray(0, size);
}

/** Two bytes for each data row. */
export class RowFlags {
  bits = new Uint16Array(0);

  reserve(capacity: number): void {
    this.bits = grown(this.bits, capacity);
  }

  /** The indexes of the rows, among the first `count`, whose flags pass the test. */
  select(count: number, test: (flags: number) => unknown): Uint32Array {
    const [passes, bits] = [tableOf(test), this.bits];
    if (!passes[0]) return this.marked(count).filter((index) => passes[bits[index]]);
    let size = 0;
    for (let index = 0; index < count; index++) size += passes[bits[index]];
    const indexes = new Uint32Array(size);
    for (let index = 0, at = 0; at < size; index++) if (passes[bits[index]]) indexes[at++] = index;
    return indexes;
  }

  counts(total: number): Counts {
    const rowsWith = new Uint32Array(COMBINATIONS);
    const { bits } = this;
    const marked = this.marked(total);
    for (const index of marked) rowsWith[bits[index]]++;
    rowsWith[0] = total - marked.length;
    const met = [...rowsWith.keys()].filter((flags) => rowsWith[flags] > 0);
    const count = (test: (flags: number) => unknown): number =>
      met.reduce((sum, flags) => (test(flags) ? sum + rowsWith[flags] : sum), 0);
    const going = (kind: number): [number, number] => [
      count((flags) => goes(flags) && kindOf(flags) === kind),
      count((flags) => goes(flags, true) && kindOf(flags) === kind),
    ];
    const filters = Object.entries(FILTERS).map(([name, test]) => [name, count(test)]);
    return {
      ...(Object.fromEntries(filters) as Record<Filter, number>),
      total,
      deleted: count((flags) => flags & DELETED),
      pending: count((flags) => isDue(flags) && flags & PENDING),
      everEdited: count((flags) => flags & EDITED),
      invalid: count((flags) => isInvalid(flags) && !(flags & SKIPPED)),
      toAdd: going(NEW),
      toUpdate: going(CHANGED),
    };
  }

  /** The rows with any flag set. Most have none, so they are passed over four at a time. */
  private marked(count: number): Uint32Array {
    const { bits } = this;
    const pairs = new Int32Array(bits.buffer, 0, bits.length >> 1);
    let indexes = new Uint32Array(1024);
    let size = 0;
    for (let start = 0; start < count; start += 4) {
      if (start + 4 <= count && (pairs[start >> 1] | pairs[(start >> 1) + 1]) === 0) continue;
      if (size + 4 > indexes.length) indexes = grown(indexes, Math.min(size * 8, count) + 4);
      for (let index = start; index < start + 4 && index < count; index++)
        if (bits[index] !== 0) indexes[size++] = index;
    }
    return indexes.subarray(0, size);
  }
}
