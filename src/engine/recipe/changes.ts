import type { Operation } from './recipe.js';
import { hasRow, reaches, type RowSet } from './row-set.js';

/** The recipe's operations, asked about a few rows at a time. Every list of `rows` must rise. */
export class Changes {
  constructor(readonly operations: Operation[]) {}

  /** The positions in `rows` of those that an operation of this type covers. */
  covered(type: 'delete' | 'keep', rows: number[]): Set<number> {
    const positions = new Set<number>();
    for (const operation of this.operations) {
      if (operation.type === type) eachPosition(operation.rows, rows, (at) => positions.add(at));
    }
    return positions;
  }

  /** The latest text given to this field, by position in `rows`. */
  texts(field: string, rows: number[]): Map<number, string> {
    const texts = new Map<number, string>();
    for (const operation of this.operations) {
      if (operation.type !== 'set' || operation.field !== field) continue;
      eachPosition(operation.rows, rows, (at) => texts.set(at, operation.text));
    }
    return texts;
  }
}

function eachPosition(set: RowSet, rows: number[], visit: (at: number) => void): void {
  if (!reaches(set, rows[0], rows[rows.length - 1])) return;
  rows.forEach((row, at) => {
    if (hasRow(set, row)) visit(at);
  });
}
