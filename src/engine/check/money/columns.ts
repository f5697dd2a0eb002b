import type { Table } from '../../read/table/table.js';
import { figuresOf } from '../../values/numbers/figures.js';
import { fitOf, type BalanceFit } from '../../values/numbers/running-balance.js';
import { sampleRows, type TableSample } from '../sample.js';
import { namesBalance, sideOf } from './words.js';

const ROWS = 300;
/** A statement is narrow, and every pair of these is tried. */
const MOST_COLUMNS = 60;
const MOST_NUMBER_COLUMNS = 16;

/** One column's cells in the first rows. Lines of totals and balances count as blank in `figures`. */
export interface SampleColumn {
  position: number;
  header: string;
  texts: string[];
  figures: number[];
  /** Whether it holds numbers, or nothing at all. */
  isNumeric: boolean;
}

export interface FoundBalance extends BalanceFit {
  column: SampleColumn;
}

export function sampleColumns({ headers }: Table, sample: TableSample): SampleColumn[] {
  const positions = sample.columns.slice(0, MOST_COLUMNS);
  const rows = sampleRows(sample, positions, ROWS);
  const isFooter = sample.batches.flatMap(({ block, records }) =>
    records.slice(0, ROWS).map((record) => block.issue(record)?.code === 'footer'),
  );
  let numeric = 0;
  return positions.map((position, at) => {
    const texts = rows.map((row, place) => (isFooter[place] ? '' : row[at]));
    const figures = figuresOf(texts);
    const filled = texts.filter((text) => /[\p{L}\d]/u.test(text)).length;
    // A column of debits may have few cells, and one bad one must not lose the others.
    const share = sideOf(headers[position]) ? 0.3 : 0.7;
    const isNumeric =
      figures.filter(Number.isFinite).length >= filled * share && numeric++ < MOST_NUMBER_COLUMNS;
    return { position, header: headers[position], texts, figures, isNumeric };
  });
}

/** The column, other than `own` ones, of which at least this share is the running sum of the amounts. */
export function balanceOf(
  amounts: number[],
  columns: SampleColumn[],
  own: number[],
  { share = 0.8, bySize = false } = {},
): FoundBalance | undefined {
  // A row number is the running sum of a column of ones, and small whole numbers agree by chance.
  const isTelling = new Set(amounts.filter((each) => each % 1 || Math.abs(each) > 20)).size > 1;
  // A list of invoices has a balance too, which is nothing or the whole amount.
  const isOwed = (figures: number[]): boolean =>
    figures.filter((figure, at) => figure === 0 || figure === amounts[at]).length * 2 > amounts.length;
  return columns
    .filter(({ isNumeric, position }) => isNumeric && !own.includes(position))
    .filter(({ figures }) => !isOwed(figures))
    .map((column) => ({ ...fitOf(amounts, column.figures, bySize), column }))
    .filter(
      (fit) =>
        fit.share >= share &&
        (fit.agreed >= 2 || fit.share === 1) &&
        (namesBalance(fit.column.header) || (isTelling && fit.agreed >= 2)),
    )
    .sort((a, b) => b.share - a.share)[0];
}
