// Finds a running balance and its amounts by arithmetic, whatever the columns are called.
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
    numeric.length > MOST_COLUMNS ? [] : numeric.map(({ values }) => values.first(ROWS).map(centsOf));
  for (const [at, totals] of lists.entries()) {
    const steps = totals.slice(1).map((total, row) => Math.abs(total - totals[row]));
    const explain = (sums: number[][]): boolean =>
      [0, 1].some(
        (shift) =>
          steps.filter(
            (step, row) =>
              step && sums.some((list) => list !== totals && Math.abs(list[row + shift]) === step),
          ).length >
          MOSTLY * steps.length,
      );
    // A row number goes up by one.
    if (steps.some((step) => step > 100) && explain(lists))
      return {
        balance: numeric[at],
        amount: numeric[lists.findIndex((list) => list.every(Boolean) && explain([list]))],
      };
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

/** A mark before one or two last digits is the decimal one, under any convention. */
function centsOf(text: string): number {
  const decimals = /[.,](\d\d?)\D*$/.exec(text)?.[1].length ?? 0;
  return parseInt(text.replace(/\D/g, '')) * 10 ** (2 - decimals) * (/[-−(]/.test(text) ? -1 : 1);
}
