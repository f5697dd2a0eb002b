import { blockOf, type DelimitedBlock } from './delimited-block.js';
import type { Dialect } from './quotes.js';

/** Cells are looked at one by one in only so many rows and columns. */
const ROWS_INSPECTED = 100;
const COLUMNS_INSPECTED = 40;
const NUMBER_WITH_COMMAS = /^\W{0,3}(\d[\d. ']*,\d+|\d{1,3}(,\d{2,3})+(\.\d+)?)( ?[^\d,;|\t]{1,3})?$/;

/** What comes of reading a sample in one dialect. */
export interface Trial {
  dialect: Dialect;
  block: DelimitedBlock;
  /** The commonest width among records of several cells, or 1; and the records that have it. */
  width: number;
  table: number[];
  /** The records of several cells. */
  split: number[];
  quotedCells: number;
  /** How much it looks like a table, from 0 to 1. */
  score: number;
}

/** Whether the commas of some text, if any, are those of a sentence or a number. */
export function hasNaturalCommas(text: string): boolean {
  return !/,\S|,$/.test(text) || NUMBER_WITH_COMMAS.test(text);
}

/** Reads the sample with a space after each delimiter if it is written so, and as it stands otherwise. */
export function tryDialect(sample: string, dialect: Dialect): Trial {
  const { delimiter } = dialect;
  if (delimiter && delimiter !== ' ' && sample.includes(`${delimiter} `)) {
    const trial = read(sample, { ...dialect, padded: true });
    if (isPadded(trial)) return trial;
  }
  return read(sample, { ...dialect, padded: false });
}

function isPadded({ block, table, dialect: { delimiter, quote } }: Trial): boolean {
  return table.slice(0, ROWS_INSPECTED).every((record) => {
    const parts = quote ? block.text(record).split(quote) : [block.text(record)];
    const unquoted = parts.filter((_, index) => index % 2 === 0).join(quote);
    const [, ...cells] = unquoted.split(delimiter);
    return cells.every((cell, index) => cell.startsWith(' ') || (cell === '' && index === cells.length - 1));
  });
}

function read(sample: string, dialect: Dialect): Trial {
  const block = blockOf(sample, dialect);
  const records = Array.from({ length: block.length }, (_, record) => record);
  const split = records.filter((record) => block.width(record) > 1);
  const width = commonest(split.map((record) => block.width(record))) ?? 1;
  const table = records.filter((record) => block.width(record) === width);

  // Titles above a table count little against it, and rows of another width count half.
  const titles = records.slice(0, table[0]).filter((record) => block.width(record) === 1).length;
  const marked = records.filter((record) => block.mark(record)?.endsWith('quote')).length;
  const fitting = (table.length + Math.max(split.length, table.length)) / 2;
  const weight = block.length - titles + Math.min(titles / 10, table.length / 2);
  const { tidiness, quotedCells } = inspect(block, table, dialect.quote);
  const score = (fitting / weight) * tidiness * (1 - marked / block.length / 2) || 0;
  return { dialect, block, width, table, split, quotedCells, score };
}

/** On a tie, the larger width wins. */
function commonest(values: number[]): number | undefined {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0];
}

function inspect(
  block: DelimitedBlock,
  table: number[],
  quote: string,
): { tidiness: number; quotedCells: number } {
  let cells = 0;
  let tidy = 0;
  let quotedCells = 0;
  for (const record of table.slice(0, ROWS_INSPECTED)) {
    for (let column = 0; column < Math.min(block.width(record), COLUMNS_INSPECTED); column++) {
      const isQuoted = block.before(record, column) === quote;
      cells++;
      if (isQuoted) quotedCells++;
      tidy += isQuoted ? 1 : tidinessOf(block.cell(record, column));
    }
  }
  return { tidiness: tidy / cells, quotedCells };
}

/** An unquoted cell that holds another delimiter, or half a quoted cell, suggests the wrong dialect. */
function tidinessOf(cell: string): number {
  if (/\t|^ ?"|\D"$/.test(cell)) return 0.3;
  if (/[;|]/.test(cell)) return 0.5;
  return hasNaturalCommas(cell) ? 1 : 0.5;
}
