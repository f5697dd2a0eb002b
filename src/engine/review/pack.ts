import type { Value } from '../schema/types.js';
import type { Task } from '../task.js';
import { trimCell } from '../values/trim.js';
import { Flagged } from '../values/types.js';
import type { Review, RowProblem } from './review.js';
import { hasProblems } from './verdicts.js';

/** Rows as columns, which cross from a worker faster than objects do. */
export interface PackedRows {
  rowNumbers: number[];
  /** One list for each mapped field. */
  values: Value[][];
  /** One list for each of the unused columns that were asked for. */
  unmatched: (string | null)[][];
  problems: (RowProblem & { row: number })[];
}

export async function pack(
  review: Review,
  indexes: Uint32Array,
  unused: number[],
  task: Task,
): Promise<PackedRows> {
  const packed: PackedRows = {
    rowNumbers: [],
    values: review.pipelines.map(() => []),
    unmatched: unused.map(() => []),
    problems: [],
  };
  for await (const batch of review.rows(indexes, task)) {
    batch.rows.forEach((row, at) => {
      packed.rowNumbers.push(row);
      if (!hasProblems(review.verdicts.bytes[batch.indexes[at]])) return;
      for (const problem of review.problems(batch, at)) packed.problems.push({ ...problem, row });
    });
    batch.columns.forEach(({ cells }, position) => {
      const values = packed.values[position];
      for (const cell of cells) values.push(cell instanceof Flagged ? cell.value : cell);
    });
    unused.forEach((column, position) => {
      const texts = packed.unmatched[position];
      for (const record of batch.records) texts.push(trimCell(batch.block.cell(record, column)) || null);
    });
  }
  return packed;
}
