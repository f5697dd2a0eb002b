import { PlainError } from '../plain-error.js';
import { LIMITS } from '../read/limits.js';
import type { Operation, Replacement } from './recipe.js';
import { reshaper } from './reshape.js';
import { eachIn, rankOffsets, unite, type RowSet } from './row-set.js';

/** What one operation does to one field in some rows, by position. `order` is the operation's place. */
export type CellChange = { order: number } & (
  { texts: Map<number, string> } | { positions: number[]; replace: (text: string) => string }
);

const MOST_ADDED_ROWS = 1_000_000;
/** Past this many sets of rows, it pays to unite them once rather than go through each for every block. */
const MANY_SETS = 100;

const offsets = new WeakMap<RowSet, number[]>();

/** The recipe's operations, asked about a few rows at a time. Every list of `rows` must rise. */
export class Changes {
  private readonly united = new Map<string, { operations: Operation[]; rows: RowSet }>();

  constructor(public operations: Operation[]) {
    if (this.addedRows > MOST_ADDED_ROWS)
      throw new PlainError('too-many-rows', 'error.tooManyAddedRows', { limit: MOST_ADDED_ROWS });
  }

  get addedRows(): number {
    return this.operations.reduce(
      (sum, operation) => sum + (operation.type === 'add' ? operation.count : 0),
      0,
    );
  }

  /** The positions in `rows` of those that an operation of this type covers, from number `from` on. */
  covered(type: 'delete' | 'accept', rows: number[], from = 0): Set<number> {
    const positions = new Set<number>();
    const { operations } = this;
    const sets: RowSet[] = [];
    for (const operation of operations.slice(from)) if (operation.type === type) sets.push(operation.rows);
    const unites = from === 0 && sets.length > MANY_SETS;
    if (unites && this.united.get(type)?.operations !== operations)
      this.united.set(type, { operations, rows: unite(sets) });
    const united = unites ? this.united.get(type) : undefined;
    for (const set of united ? [united.rows] : sets) eachIn(set, rows, (at) => positions.add(at));
    return positions;
  }

  /** In the order in which they were made, and one at a time, since each may be about every row. */
  *ofField(field: string, rows: number[]): Generator<CellChange> {
    const { operations } = this;
    for (let order = 0; order < operations.length; order++) {
      const operation = operations[order];
      if (operation.type === 'set' && Object.hasOwn(operation.texts, field)) {
        const texts = textsAt(operation.rows, operation.texts[field], rows);
        if (texts.size > 0) yield { order, texts };
      } else if (
        'fields' in operation &&
        operation.type !== 'add-options' &&
        operation.fields.includes(field)
      ) {
        const positions = operation.rows ? [] : [...rows.keys()];
        if (operation.rows) eachIn(operation.rows, rows, (at) => positions.push(at));
        if (positions.length > 0)
          yield {
            order,
            positions,
            replace: operation.type === 'replace' ? replacer(operation) : reshaper(operation),
          };
      }
    }
  }
}

function textsAt(set: RowSet, given: string | string[], rows: number[]): Map<number, string> {
  const texts = new Map<number, string>();
  eachIn(set, rows, (at, run) =>
    texts.set(at, typeof given === 'string' ? given : given[rows[at] - offsetsOf(set)[run]]),
  );
  return texts;
}

function offsetsOf(set: RowSet): number[] {
  const known = offsets.get(set) ?? rankOffsets(set);
  offsets.set(set, known);
  return known;
}

/** Finds the text as it is written: none of its characters has a special meaning. */
export function literal(
  text: string,
  { matchCase, wholeCell }: Pick<Replacement, 'matchCase' | 'wholeCell'> = {},
): RegExp {
  const source = text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return new RegExp(wholeCell ? `^${source}$` : source, matchCase ? 'gu' : 'giu');
}

export function replacer(operation: Replacement): (text: string) => string {
  const pattern = literal(operation.find, operation);
  const replacement = operation.replace.replaceAll('$', '$$$$');
  const growth = operation.replace.length / operation.find.length;
  const limit = LIMITS.cellLength;
  return (text) => {
    // Replacements that feed each other could fill the memory from a recipe of a few lines.
    const tooLong =
      text.length * growth > limit &&
      text.length + (text.match(pattern)?.length ?? 0) * (operation.replace.length - operation.find.length) >
        limit;
    if (tooLong) throw new PlainError('cell-too-long', 'error.replacedTooLong', { limit });
    return text.replace(pattern, replacement);
  };
}
