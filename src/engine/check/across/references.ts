import { hashOf } from '../../hash.js';
import type { Issue } from '../../issue.js';
import type { PlainField } from '../../schema/types.js';
import type { Cell } from '../../values/cell.js';
import { error } from '../../values/issues.js';
import type { Column } from '../field-pipeline.js';
import type { Plan } from '../plan.js';
import { grown } from '../row-index.js';
import { alsoFlagged, valueIn, type RowRule } from './row-rule.js';

const NONE = 0;

/** A set of hashes, by open addressing. A `Set` of a million numbers is slow and large. */
class Hashes {
  private readonly slots: Float64Array;

  constructor(hashes: Float64Array) {
    this.slots = new Float64Array(2 ** Math.ceil(Math.log2(hashes.length * 1.5 + 2)));
    for (const hash of hashes) if (hash !== NONE) this.slots[this.slotOf(hash)] = hash;
  }

  has(hash: number): boolean {
    return hash === NONE || this.slots[this.slotOf(hash)] === hash;
  }

  private slotOf(hash: number): number {
    const { slots } = this;
    let slot = hash & (slots.length - 1);
    while (slots[slot] !== NONE && slots[slot] !== hash) slot = (slot + 1) & (slots.length - 1);
    return slot;
  }
}

/** One field whose values must be among another's. Values are compared by their 53-bit hashes. */
export class Reference implements RowRule {
  readonly reads = [];
  /** Absent until every row has been seen. */
  private known?: Hashes;
  private referring = new Float64Array(0);
  private referred = new Float64Array(0);
  private isStale = true;
  private readonly ignoresCase: boolean;

  /** `target` is the position of the field referred to in this table, or the values of that in another. */
  constructor(
    readonly position: number,
    readonly target: number | string[],
    readonly issue: Issue,
    fields: PlainField[],
  ) {
    this.ignoresCase = fields.some(({ type }) => type === 'email');
    if (Array.isArray(target))
      this.known = new Hashes(Float64Array.from(target, (value) => this.hash(value)));
  }

  apply(columns: Column[]): void {
    const [{ known }, { cells }] = [this, columns[this.position]];
    if (!known) return;
    for (let at = 0; at < cells.length; at++)
      if (!known.has(this.hash(cells[at]))) cells[at] = alsoFlagged(cells[at], this.issue);
  }

  reserve(capacity: number): void {
    if (Array.isArray(this.target)) return;
    this.referring = grown(this.referring, capacity);
    this.referred = grown(this.referred, capacity);
  }

  /** Records some rows' values, for the fields that were read. Rows at `leftOut` positions have none. */
  note(indexes: number[], columns: (Column | undefined)[], leftOut: Set<number>): void {
    if (Array.isArray(this.target)) return;
    for (const [hashes, column] of [
      [this.referring, columns[this.position]],
      [this.referred, columns[this.target]],
    ] as const) {
      column?.cells.forEach((cell, at) => {
        const hash = leftOut.has(at) ? NONE : this.hash(cell);
        this.isStale ||= hashes === this.referred && hash !== hashes[indexes[at]];
        hashes[indexes[at]] = hash;
      });
    }
  }

  /** For a row that is gone. */
  forget(index: number): void {
    this.isStale = true;
    this.referring[index] = this.referred[index] = NONE;
  }

  /** Takes in the values noted. Gives the indexes of the rows that have lost what they refer to, and that have found it. */
  settle(count: number): Record<'lost' | 'found', number[]> {
    const changes = { lost: [] as number[], found: [] as number[] };
    if (!this.isStale || Array.isArray(this.target)) return changes;
    const [before, known] = [this.known, new Hashes(this.referred.subarray(0, count))];
    for (let index = 0; index < count; index++) {
      const has = known.has(this.referring[index]);
      if (has !== (before?.has(this.referring[index]) ?? true)) changes[has ? 'found' : 'lost'].push(index);
    }
    [this.known, this.isStale] = [known, false];
    return changes;
  }

  private hash(cell: Cell): number {
    const value = valueIn(cell) ?? null;
    return value === null ? NONE : hashOf(this.ignoresCase ? String(value).toLowerCase() : String(value));
  }
}

/** A reference to a table that this import lacks is not checked, and the flow says so. */
export function referencesOf({ schema, referred = {} }: Plan, fields: PlainField[]): Reference[] {
  return fields.flatMap((field, position) => {
    const { key, references } = field;
    if (typeof references === 'string') {
      const target = schema.fields.find((each) => each.key === references) ?? field;
      const issue = error('references', 'rule.references', { field: target.label });
      const place = fields.findIndex((each) => each.key === references);
      return new Reference(position, place < 0 ? [] : place, issue, [field, target]);
    }
    if (!Object.hasOwn(referred, key)) return [];
    const { values, label, table } = referred[key];
    return new Reference(
      position,
      values,
      error('references', 'rule.referencesOther', { field: label, table }),
      [field],
    );
  });
}
