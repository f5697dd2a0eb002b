import { hashOf } from '../../hash.js';
import type { PlainField } from '../../schema/types.js';
import { Flagged, type Cell } from '../../values/cell.js';
import { grown } from '../row-index.js';
import { KeptValues } from './kept-values.js';

/** Up to this many changed values, searching for each is quicker than sorting all rows out again. */
const FEW = 16;
const BLANK = 0;

/**
 * Finds the rows that share a value of one field, or of several together. It keeps a 53-bit hash for each
 * row, so whoever asks must confirm a match against the values.
 */
export class UniqueKey {
  kept = new KeptValues(0);
  private hashes = new Float64Array(0);
  /** Rows with one hash form a ring, in rising order: each has the next one's index plus 1. Others have 0. */
  private rings = new Uint32Array(0);
  /** Since the last `link`: the hashes that rows gained or lost, and those rows. */
  private changed: { hashes: Set<number>; rows: number[] } | 'many' = 'many';
  private seed = 0;

  constructor(
    readonly fields: PlainField[],
    /** The fields' positions among the mapped ones. */
    readonly positions: number[],
  ) {}

  reserve(capacity: number): void {
    const isFirst = this.hashes.length === 0;
    this.hashes = grown(this.hashes, capacity);
    this.rings = grown(this.rings, capacity);
    if (isFirst) this.keepValues();
  }

  /** For a pass that will set every row's value, in order. */
  keepValues(): void {
    this.kept.drop();
    this.kept = new KeptValues(this.hashes.length);
  }

  /** What is compared, given the cells of this key's fields; nothing if any is blank or unreadable. */
  valueAt(columns: Cell[][], at: number): string | undefined {
    if (columns.length === 1) return comparable(this.fields[0], columns[0][at]);
    const parts = columns.map((cells, position) => comparable(this.fields[position], cells[at]));
    return parts.includes(undefined) ? undefined : JSON.stringify(parts);
  }

  set(index: number, value: string | undefined): void {
    const hash = value === undefined ? BLANK : hashOf(value, this.seed);
    if (this.changed !== 'many' && hash !== this.hashes[index]) {
      this.changed.hashes.add(hash).add(this.hashes[index]);
      this.changed.rows.push(index);
      if (this.changed.rows.length > FEW) this.changed = 'many';
    }
    this.hashes[index] = hash;
    // A pass leaves out the deleted rows, which have no value.
    const { kept } = this;
    while (kept.length < index && this.hashes[kept.length] === BLANK && kept.add(kept.length));
    kept.add(index, value);
  }

  hash(index: number): number {
    return this.hashes[index];
  }

  /** The next row with the same value, going round; -1 if there is none. */
  twin(index: number): number {
    return this.rings[index] - 1;
  }

  /** For when two values turn out to share a hash. Every row must then be set again. */
  reseed(): void {
    this.seed++;
    this.changed = 'many';
  }

  /**
   * Brings `twin` up to date with `set`, and tells `relinked` of each row that may have gained or lost one.
   * Gives the rising indexes of the rows to compare in the file.
   */
  link(count: number, relinked: (index: number) => void): number[] {
    const { changed } = this;
    this.changed = { hashes: new Set(), rows: [] };
    if (changed === 'many') {
      // Past `count` too: rows that were added and undone may still be linked.
      const before = this.linked(this.rings.length);
      // Not `fill`, which would make every page of a mostly empty array take up memory.
      for (const index of before) this.rings[index] = 0;
      this.linkAll(count);
      const copies = this.linked(count);
      for (const index of before) if (index < count) relinked(index);
      for (const index of copies) relinked(index);
      return copies;
    }
    // Kept values can confirm only whole rings, and these candidates are pairs.
    this.kept.drop();
    for (const index of changed.rows) this.rings[index] = 0;
    const members = [...changed.hashes].flatMap((hash) => (hash === BLANK ? [] : this.linkOne(hash, count)));
    for (const index of changed.rows.concat(members)) relinked(index);
    const pairs = changed.rows.flatMap((index) => (this.twin(index) < 0 ? [] : [index, this.twin(index)]));
    return [...new Set(pairs)].sort((a, b) => a - b);
  }

  private linkOne(hash: number, count: number): number[] {
    const hashes = this.hashes.subarray(0, count);
    const members: number[] = [];
    for (let index = hashes.indexOf(hash); index >= 0; index = hashes.indexOf(hash, index + 1)) {
      this.rings[index] = 0;
      if (members.length > 0) this.join(members[members.length - 1], index);
      members.push(index);
    }
    return members;
  }

  private linked(count: number): number[] {
    const { rings } = this;
    const indexes: number[] = [];
    for (let index = 0; index < count; index++) if (rings[index] !== 0) indexes.push(index);
    return indexes;
  }

  private linkAll(count: number): void {
    const { hashes } = this;
    const candidates = mayRepeat(hashes, count);
    const mask = maskFor(candidates.length * 1.5);
    // Open addressing: each slot has the latest row of one hash, plus 1.
    const slots = new Uint32Array(mask + 1);
    for (const index of candidates) {
      const hash = hashes[index];
      let slot = (hash / 2 ** 21) & mask;
      while (slots[slot] !== 0 && hashes[slots[slot] - 1] !== hash) slot = (slot + 1) & mask;
      if (slots[slot] !== 0) this.join(slots[slot] - 1, index);
      slots[slot] = index + 1;
    }
  }

  private join(last: number, index: number): void {
    this.rings[index] = this.rings[last] || last + 1;
    this.rings[last] = index + 1;
  }
}

/** One less than the least power of two above `size`. */
function maskFor(size: number): number {
  return 2 ** Math.ceil(Math.log2(size + 2)) - 1;
}

/** Filters out most rows that have no twin, with two bits for each bucket of hashes: met, and met again. */
function mayRepeat(hashes: Float64Array, count: number): number[] {
  const mask = maskFor(Math.max(count * 4, 16));
  const buckets = new Uint8Array((mask + 1) / 4);
  for (let index = 0; index < count; index++) {
    const bucket = hashes[index] & mask;
    const met = 1 << (2 * (bucket & 3));
    buckets[bucket >> 2] |= met | ((buckets[bucket >> 2] & met) << 1);
  }
  const indexes: number[] = [];
  for (let index = 0; index < count; index++) {
    const bucket = hashes[index] & mask;
    if (buckets[bucket >> 2] & (2 << (2 * (bucket & 3))) && hashes[index] !== BLANK) indexes.push(index);
  }
  return indexes;
}

function comparable(field: PlainField, cell: Cell): string | undefined {
  if (cell instanceof Flagged) return cell.unreadable ? undefined : comparable(field, cell.value);
  if (cell === null) return undefined;
  if (typeof cell === 'string') return field.type === 'email' ? cell.toLowerCase() : cell;
  return Array.isArray(cell) ? JSON.stringify([...cell].sort()) : String(cell);
}
