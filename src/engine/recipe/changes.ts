import { PlainError } from '../plain-error.js';
import { LIMITS } from '../read/limits.js';
import type { Operation, Replacement } from './recipe.js';
import { eachIn, rankOffsets, type RowSet } from './row-set.js';

/** What one operation does to one field in some rows, by position. `order` is the operation's place. */
export type CellChange = { order: number } & (
  { texts: Map<number, string> } | { positions: number[]; replace: (text: string) => string }
);

const offsets = new WeakMap<RowSet, number[]>();

/** The recipe's operations, asked about a few rows at a time. Every list of `rows` must rise. */
export class Changes {
  constructor(public operations: Operation[]) {}

  get addedRows(): number {
    return this.operations.reduce(
      (sum, operation) => sum + (operation.type === 'add' ? operation.count : 0),
      0,
    );
  }

  /** The positions in `rows` of those that an operation of this type covers, from number `from` on. */
  covered(type: 'delete' | 'accept', rows: number[], from = 0): Set<number> {
    const positions = new Set<number>();
    for (const operation of this.operations.slice(from)) {
      if (operation.type === type) eachIn(operation.rows, rows, (at) => positions.add(at));
    }
    return positions;
  }

  /** In the order in which they were made. */
  ofField(field: string, rows: number[]): CellChange[] {
    const changes: CellChange[] = [];
    this.operations.forEach((operation, order) => {
      if (operation.type === 'set' && Object.hasOwn(operation.texts, field)) {
        const texts = textsAt(operation.rows, operation.texts[field], rows);
        if (texts.size > 0) changes.push({ order, texts });
      } else if (operation.type === 'replace' && operation.fields.includes(field)) {
        const positions = operation.rows ? [] : [...rows.keys()];
        if (operation.rows) eachIn(operation.rows, rows, (at) => positions.push(at));
        if (positions.length > 0) changes.push({ order, positions, replace: replacer(operation) });
      }
    });
    return changes;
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

function replacer(operation: Replacement): (text: string) => string {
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
