// Finds a running balance by arithmetic, whatever the columns are called.
import type { Column } from '../candidates.js';

const ROWS = 12;
/** A statement has a few columns of numbers; a table of many is something else. */
const MOST_COLUMNS = 12;

/**
 * The column that changes from row to row by what the others hold, oldest or newest first,
 * and the `amount` if one column alone accounts for that.
 */
export function runningBalance(columns: Column[]): { balance: Column; amount?: Column } | undefined {
  if (columns.length > MOST_COLUMNS) return undefined;
  const numbers = new Map(columns.map((column) => [column, column.values.first(ROWS).map(centsOf)]));
  for (const [balance, totals] of numbers) {
    const steps = totals.slice(1).map((total, row) => Math.abs(total - totals[row]));
    const explain = (lists: number[][]): boolean =>
      // Equal steps are those of a row number.
      new Set(steps).size > 1 &&
      [0, 1].some(
        (shift) =>
          steps.filter((step, row) => step && lists.some((list) => Math.abs(list[row + shift]) === step)).length >
          0.7 * steps.length,
      );
    const others = [...numbers].filter(([column]) => column !== balance);
    if (explain(others.map(([, list]) => list)))
      return { balance, amount: others.find(([, list]) => explain([list]))?.[0] };
  }
  return undefined;
}

/** A mark before one or two last digits is the decimal one, under any convention. */
function centsOf(text: string): number {
  const decimals = /[.,](\d\d?)\D*$/.exec(text)?.[1].length ?? 0;
  return parseInt(text.replace(/\D/g, '')) * 10 ** (2 - decimals) * (/[-−(]/.test(text) ? -1 : 1);
}
