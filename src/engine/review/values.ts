// What a column holds: its different values, and how much of it is valid, faulty and empty.
import { valueIn } from '../check/across/row-rule.js';
import type { Rows } from '../check/rows.js';
import { secondsIn, typeOf } from '../schema/field-types.js';
import type { Task } from '../task.js';
import { Flagged, type Cell } from '../values/cell.js';
import { readerOf } from '../types/readers.js';
import { Sum } from '../values/numbers/figures.js';
import type { Forms } from './forms/forms.js';
import { hasErrorIn } from './problems.js';

/** Values that first occur after so many others are not listed. */
const MOST_COUNTED = 10_000;
const LONGEST_LISTED = 1000;
const SAMPLED_STRETCHES = 4;
const STRETCH = 500;

export interface ValueCount {
  /** Exact; empty for the empty cells. */
  text: string;
  shown: string;
  /** What to edit, where the field has transforms. */
  input?: string;
  count: number;
}

export interface ColumnValues {
  /** The most frequent first. */
  values: ValueCount[];
  /** Whether some are not listed. */
  hasMore: boolean;
  valid: number;
  errors: number;
  /** Not those that are errors for being empty. */
  empty: number;
  /** Of the cells that are numbers, in the user's form. */
  sum?: string;
}

/** The values of one field in the rows with these rising indexes. */
export async function countValues(
  rows: Rows,
  forms: Forms,
  position: number,
  indexes: Uint32Array,
  task: Task,
): Promise<ColumnValues> {
  const pipeline = rows.pipelines[position];
  const hasError = hasErrorIn(rows, position);
  const known = new Map<string, ValueCount>();
  const found = { hasMore: false, valid: 0, errors: 0, empty: 0 };
  const sum = new Sum();
  const { exact } = readerOf(pipeline.field);
  // Thirds of an hour add up to a whole one only as seconds.
  const scale = secondsIn(pipeline.field);
  let exactSum = '0';
  for await (const batch of rows.each(indexes, task, [position])) {
    batch.columns[position].cells.forEach((cell, at) => {
      const text = pipeline.shown(cell);
      const value = cell instanceof Flagged ? cell.value : cell;
      if (typeof value === 'number') sum.add(value * scale);
      else if (exact && valueIn(cell)) exactSum = exact.add(exactSum, text);
      found[hasError(batch.indexes[at]) ? 'errors' : text ? 'valid' : 'empty']++;
      const entry = known.get(text);
      if (entry) entry.count++;
      else if (text && (known.size >= MOST_COUNTED || text.length > LONGEST_LISTED)) found.hasMore = true;
      else {
        // A copy, since a slice would keep its whole block in memory.
        const fresh = structuredClone({
          text,
          shown: forms.shown(position, cell),
          input: pipeline.transformsText ? pipeline.input(batch.columns[position], at) : undefined,
          count: 1,
        });
        known.set(fresh.text, fresh);
      }
    });
  }
  const isSummed = typeOf(pipeline.field).kind === 'number' && pipeline.field.type !== 'percent';
  return {
    ...found,
    values: [...known.values()].sort((a, b) => b.count - a.count),
    sum: isSummed ? forms.shown(position, exact ? exactSum : sum.value / scale) : undefined,
  };
}

/** By field position, the share of cells that are empty and may be. Of many rows, a few stretches stand for all. */
export async function emptyShares(rows: Rows, all: Uint32Array, task: Task): Promise<number[]> {
  const gap = Math.floor((all.length - STRETCH) / (SAMPLED_STRETCHES - 1));
  const sample =
    all.length <= SAMPLED_STRETCHES * STRETCH
      ? all
      : Array.from(
          { length: SAMPLED_STRETCHES * STRETCH },
          (_, at) => all[Math.floor(at / STRETCH) * gap + (at % STRETCH)],
        );
  const isEmpty = (cell: Cell): boolean => cell === null;
  const counts = rows.all.map(() => 0);
  for await (const { columns } of rows.each(sample, task))
    columns.forEach(({ cells }, position) => (counts[position] += cells.filter(isEmpty).length));
  return counts.map((count) => count / (sample.length || 1));
}
