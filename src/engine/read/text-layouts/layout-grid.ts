import { cellsOf, type Grid } from '../grid.js';
import { LIMITS } from '../limits.js';
import type { ReadOptions, TextLayout } from '../options.js';
import { blockOf } from '../text/delimited-block.js';
import { delimitedGrid, type Delimited } from '../text/delimited-grid.js';
import type { Dialect } from '../text/quotes.js';
import { unusableOption, type TextSource } from '../text/source.js';
import { findWidths } from './find-widths.js';
import { fixedCut } from './fixed-width.js';
import { findQuotedLines } from './quoted-lines.js';
import { recut, type Cut, type LineCut } from './recut.js';
import { findBars, isDecoration, isRuledDelimited } from './ruled.js';
import { WIDE_GAP } from './signs.js';
import { findSpaced } from './spaced.js';

/** One way to read a file: first into records by `outer`, and then each of those by `cut`. */
interface Plan {
  textLayout: TextLayout;
  outer: Dialect;
  cut: Cut;
  /** What the user is shown, and a recipe pins. */
  dialect?: Dialect;
  widths?: number[];
  isGuess?: boolean;
}

const WHOLE_LINES: Dialect = {
  delimiter: '',
  quote: '',
  escape: 'double',
  comment: '',
  padded: false,
  lenient: true,
  width: 1,
};
const SAMPLE_LINES = 1000;

/** The file in the layout that is asked for. If none is, in the one that it shows, or nothing if that is delimited. */
export function layoutGrid(
  source: TextSource,
  delimited: Delimited,
  asked: TextLayout | undefined,
  options: ReadOptions,
  blockSize: number,
): Grid | undefined {
  if (options.widths?.length === 0 || (options.widths?.length ?? 0) > LIMITS.columns)
    throw unusableOption('widths', options.widths?.slice(0, 10));
  const plan = choosePlan(delimited, asked, options);
  if (!plan) return undefined;
  const { textLayout, widths, dialect } = plan;
  const grid = delimitedGrid(source, { ...delimited, dialect: plan.outer, doubt: undefined }, blockSize);
  const { delimiter, quote, escape, comment } = dialect ?? {};
  Object.assign(grid.reading, { textLayout, widths, delimiter, quote, escape, comment, edition: 2 });
  if (plan.isGuess)
    grid.reading.notices.push({ code: 'guessed-delimiter', message: { key: 'notice.guessedDelimiter' } });
  return recut(grid, plan.cut);
}

function choosePlan(
  { sample, dialect }: Delimited,
  asked: TextLayout | undefined,
  options: ReadOptions,
): Plan | undefined {
  const lines = sample.split(/\r\n?|\n/, SAMPLE_LINES).map(withoutPageBreak);
  const may = (layout: TextLayout): boolean => (asked ?? layout) === layout;
  const byLine = (textLayout: TextLayout, cut: LineCut, ruleRow?: number): Plan => ({
    textLayout,
    outer: WHOLE_LINES,
    cut(block, record) {
      const [line, row] = [withoutPageBreak(block.cell(record, 0)), block.rowNumber(record)];
      return row === ruleRow || isDecoration(line) ? undefined : { cells: cut(line, row) };
    },
  });

  if (may('quoted-lines')) {
    const { outer, inner, cut, isTable } = findQuotedLines(sample, WHOLE_LINES, options);
    if (asked || isTable) return { textLayout: 'quoted-lines', outer, cut, dialect: inner };
  }
  // A quoted cell of several lines may hold a printed table, but the file is none.
  if (!asked && hasCellOfLines(sample, dialect))
    return isRuledDelimited(lines.slice(0, 2), dialect.delimiter) ? ruledDelimited(dialect) : undefined;
  const bars = may('ruled') && options.delimiter === undefined && findBars(lines);
  if (bars) return byLine('ruled', bars.cut, bars.ruleRow);
  const spaced = findSpaced(lines);
  if (may('fixed-width')) {
    const found = findWidths(lines);
    if (asked || (found && !isDelimited(found.table, lines[0], dialect))) {
      const widths = options.widths ?? found?.widths ?? [Math.max(1, ...lines.map((line) => line.length))];
      const cut = fixedCut(lines, widths, widths.join() === found?.widths.join());
      const joinsValues = (line: string): boolean => cut(line, Infinity).some((cell) => cell.includes(' '));
      if (asked || !spaced.isNumeric || !lines.some(joinsValues))
        return { ...byLine('fixed-width', cut), widths };
    }
  }
  if (may('spaced')) {
    const { cut, isTable, isSure } = spaced;
    if (asked || (isTable && !isDelimited(lines.filter(Boolean), lines[0], dialect)))
      return { ...byLine('spaced', cut), isGuess: !asked && !isSure };
  }
  return asked || isRuledDelimited(lines, dialect.delimiter) ? ruledDelimited(dialect) : undefined;
}

function hasCellOfLines(sample: string, dialect: Dialect): boolean {
  const block = blockOf(sample, dialect);
  return Array.from({ length: block.length }, (_, record) => block.text(record)).some((text) =>
    /[\r\n]/.test(text),
  );
}

function ruledDelimited(dialect: Dialect): Plan {
  const cut: Cut = (block, record) =>
    isDecoration(block.text(record)) ? undefined : { cells: cellsOf(block, record) };
  return { textLayout: 'ruled', outer: dialect, cut, dialect };
}

function withoutPageBreak(line: string): string {
  return line[0] === '\f' ? line.slice(1) : line;
}

/** Whether the delimiter is in most of these lines, and not only within their values. */
function isDelimited(table: string[], firstLine: string, { delimiter, padded, width }: Dialect): boolean {
  if (delimiter === '') return false;
  if (delimiter === ' ') return !table[0].includes('  ');
  const isInMost = (lines: string[]): boolean =>
    lines.filter((line) => line.includes(delimiter)).length >= lines.length / 2;
  // Such commas and colons are those of numbers, times, names and sentences.
  const bare = (line: string): string =>
    line.replace(/"[^"]*"/g, '""').replace(/\d[,:](?=\d)|\S, (?=\S)/g, '');
  const isHeader =
    !WIDE_GAP.test(firstLine) && firstLine.includes(delimiter) && firstLine.split(delimiter).length === width;
  return isInMost(isHeader && (padded || bare(firstLine).includes(delimiter)) ? table : table.map(bare));
}
