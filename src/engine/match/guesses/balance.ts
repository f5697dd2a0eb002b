// Finds a running balance and its amounts by arithmetic, whatever the columns are called.
import { figuresOf } from '../../values/numbers/figures.js';
import { fitOf } from '../../values/numbers/running-balance.js';
import type { Candidate, Column, Target } from '../candidates.js';
import { UNSURE } from '../confidence.js';
import { plainConcepts } from '../meanings.js';
import { SHAPES } from '../shapes.js';

const ROWS = 50;
const MOSTLY = 0.7;
/** A statement has a few columns of numbers; a table of many is something else. */
const MOST_COLUMNS = 12;

/**
 * The column that changes from row to row by what the others hold, oldest or newest first,
 * and the `amount` if one column accounts for that in every row, as money out alone does not.
 */
export function runningBalance(columns: Column[]): Record<string, Column | undefined> {
  const numeric = columns.filter(({ values }) => values.share(SHAPES.number.allows) >= MOSTLY);
  const lists =
    numeric.length > MOST_COLUMNS ? [] : numeric.map(({ values }) => figuresOf(values.first(ROWS)));
  for (const [at, totals] of lists.entries()) {
    // A row number goes up by one.
    if (!totals.some((total, row) => Math.abs(total - totals[row - 1]) > 1)) continue;
    const others = lists.filter((list) => list !== totals);
    const explains = (amounts: number[]): boolean => fitOf(amounts, totals, true).share > MOSTLY;
    const amounts = others.find((list) => list.every(Boolean) && explains(list));
    const isOfTwo = (): boolean =>
      others.some((a, place) =>
        others.slice(0, place).some((b) => explains(a.map((figure, row) => figure || b[row]))),
      );
    if (amounts || isOfTwo())
      return { balance: numeric[at], amount: amounts && numeric[lists.indexOf(amounts)] };
  }
  return {};
}

export function byBalance(
  targets: Target[],
  columns: Column[],
  proved: Record<string, Column | undefined>,
): Candidate[] {
  return targets.flatMap((target) => {
    const column = columns.find((one) => one === proved[target.concepts[0]]);
    const isOneWay =
      column && plainConcepts(column.name).some((concept) => ['debit', 'credit'].includes(concept));
    return column && !isOneWay
      ? { target, column, rank: UNSURE, confidence: UNSURE, reason: 'match.runningBalance' }
      : [];
  });
}
