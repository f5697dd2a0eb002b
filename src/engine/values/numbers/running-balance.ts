// Whether one column is the running sum of some amounts.
import { isSame } from './figures.js';

/** How a balance follows the amounts. With `factor` -1 it is a debt, which money in lowers. */
export interface Course {
  newestFirst: boolean;
  factor: 1 | -1;
}

export interface BalanceFit extends Course {
  /** How many steps from one balance to the next the amounts explain, and their share of all. */
  agreed: number;
  share: number;
}

/** Calls `step` for each balance but the first, with the position of the row that made it. Gaps are NaN. */
export function eachStep(
  count: number,
  amountAt: (at: number) => number,
  balances: ArrayLike<number>,
  { newestFirst, factor }: Course,
  step: (at: number, moved: number, summed: number) => void,
): void {
  let [before, summed] = [NaN, 0];
  for (let turn = 0; turn < count; turn++) {
    const at = newestFirst ? count - 1 - turn : turn;
    summed += amountAt(at) || 0;
    const balance = balances[at];
    if (Number.isNaN(balance)) continue;
    if (!Number.isNaN(before)) step(at, (balance - before) * factor, summed);
    before = balance;
    summed = 0;
  }
}

/** The difference of two large balances has fewer good digits than they have. */
export function explains(summed: number, moved: number, balance: number): boolean {
  return isSame(balance + summed, balance + moved);
}

const COURSES = [1, -1].flatMap((factor) =>
  [false, true].map((newestFirst) => ({ newestFirst, factor }) as Course),
);

/** The course that fits best. `bySize` ignores the signs. */
export function fitOf(amounts: number[], balances: number[], bySize = false): BalanceFit {
  const size = bySize ? Math.abs : Number;
  const fits = COURSES.map((course) => {
    let [agreed, steps] = [0, 0];
    eachStep(
      amounts.length,
      (at) => amounts[at],
      balances,
      course,
      (at, moved, summed) => {
        if (moved === 0 && summed === 0) return;
        steps++;
        if (explains(size(summed), size(moved), balances[at])) agreed++;
      },
    );
    return { ...course, agreed, share: agreed / (steps || 1) };
  });
  return fits.reduce((best, fit) => (fit.share > best.share ? fit : best));
}
