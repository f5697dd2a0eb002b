import type { Issue } from '../../issue.js';

import { Flagged, type Cell } from '../../values/cell.js';
import { figureOf, isSame, likelyMark, Sum, sumOf, type DecimalMark } from '../../values/numbers/figures.js';
import { eachStep, explains } from '../../values/numbers/running-balance.js';
import { grown, type IndexedBatch } from '../row-index.js';
import { balanceOf, type FoundBalance, type SampleColumn } from './columns.js';
import { namesBalance } from './words.js';

export interface Total {
  sum: number;
  /** What the file's own total line or balances say that the sum is. */
  stated?: number;
  agrees?: boolean;
}

/** A total, and what the user needs to follow it up. */
export interface CheckedTotal extends Total {
  by?: 'total' | 'balance';
  /** The index of the earliest row at which the running balance does not follow. */
  stopsAt?: number;
}

/** One field's amounts, kept so that their sum follows every edit: eight bytes a row, and eight more for a balance. */
export class Amounts {
  private amounts = new Float64Array(0);
  private balances = new Float64Array(0);
  private readonly balance?: FoundBalance & { mark: DecimalMark };
  /** By row index: the lines of totals and balances, which are no part of the sum. */
  private readonly statements = new Map<number, { figure: number; isBalance: boolean }>();
  private readonly holdsBalances: boolean;

  /** `first` are the field's cells in the rows of `columns`. */
  constructor(first: Cell[], own: number[], columns: SampleColumn[]) {
    const ownColumns = columns.filter(({ position }) => own.includes(position));
    const figures = first.map((cell, at) =>
      ownColumns.some(({ texts }) => texts[at]) ? numberIn(cell) : NaN,
    );
    const found =
      balanceOf(figures, columns, own, { share: 0.5 }) ?? balanceOf(figures, columns, own, { bySize: true });
    this.balance = found && { ...found, mark: likelyMark(found.column.texts) };
    this.holdsBalances = ownColumns.some(({ header }) => namesBalance(header));
  }

  reserve(capacity: number): void {
    this.amounts = grown(this.amounts, capacity);
    if (this.balance) this.balances = grown(this.balances, capacity);
  }

  /** `issues` has what is wrong with each record as a whole. */
  note({ block, records, indexes }: IndexedBatch, cells: Cell[], issues: (Issue | undefined)[]): void {
    const { amounts, balances, balance, statements } = this;
    for (let at = 0; at < indexes.length; at++) {
      const [index, figure, issue] = [indexes[at], numberIn(cells[at]), issues[at]];
      const isStatement = issue?.code === 'footer';
      amounts[index] = isStatement ? 0 : figure;
      if (isStatement && !Number.isNaN(figure))
        statements.set(index, { figure, isBalance: issue.message.key === 'row.balance' });
      else if (statements.size > 0) statements.delete(index);
      if (!balance) continue;
      // The total of a column of balances is no balance.
      const text =
        isStatement && issue.message.key !== 'row.balance'
          ? ''
          : block.cell(records[at], balance.column.position);
      balances[index] = figureOf(text.trim(), balance.mark);
    }
  }

  /** Of those of the first `count` rows that `counts`. */
  total(count: number, counts: (index: number) => unknown): CheckedTotal {
    const { amounts, balances, balance } = this;
    const amountAt = (index: number): number => (counts(index) ? amounts[index] : 0);
    const all = new Sum();
    for (let index = 0; index < count; index++) all.add(amountAt(index));
    const sum = all.value;

    const stated = this.holdsBalances ? undefined : this.statedByLines(sum);
    const byLines =
      stated === undefined ? {} : ({ stated, agrees: isSame(stated, sum), by: 'total' } as const);
    if (!balance) return { sum, ...byLines };

    const moves = new Sum().add(sum);
    let stopsAt: number | undefined;
    eachStep(count, amountAt, balances, balance, (index, moved, summed) => {
      if (explains(summed, moved, balances[index])) return;
      stopsAt ??= index;
      moves.add(Number((moved - summed).toFixed(6)));
    });
    const agrees = stopsAt === undefined;
    // No balance comes before the first amount, so only a total line can miss that one.
    if (agrees && byLines.agrees === false) return { sum, ...byLines };
    return { sum, stated: moves.value, agrees, by: 'balance', stopsAt };
  }

  /** Lines may give the sum in several ways: the one that agrees, or else the plainest. */
  private statedByLines(sum: number): number | undefined {
    const lines = [...this.statements].sort(([a], [b]) => a - b).map(([, line]) => line);
    const figures = (isBalance: boolean): number[] =>
      lines.filter((line) => line.isBalance === isBalance).map(({ figure }) => figure);
    const [totals, balances] = [figures(false), figures(true)];
    const moved = balances.length > 1 ? [sumOf(balances[balances.length - 1], -balances[0])] : [];
    const [a = NaN, b = NaN] = totals.slice(-3);
    const together = totals.reduce((each, figure) => each.add(figure), new Sum()).value;
    const ways = [...totals.slice(-1), ...moved, ...moved.map((figure) => -figure)];
    if (totals.length > 1) ways.push(together, sumOf(a, -b), sumOf(b, -a));
    // Several totals that do not give the sum may be about anything, such as tax.
    return ways.find((figure) => isSame(figure, sum)) ?? (totals.length === 1 ? totals[0] : moved[0]);
  }
}

function numberIn(cell: Cell): number {
  const value = cell instanceof Flagged ? cell.value : cell;
  return typeof value === 'number' ? value : NaN;
}
