// A spreadsheet that opens CSV with the wrong delimiter, and saves it again, puts each whole line in quotes.
import { cellsOf } from '../grid.js';
import type { ReadOptions } from '../options.js';
import { blockOf } from '../text/delimited-block.js';
import { detectDialect } from '../text/dialect.js';
import type { Dialect } from '../text/quotes.js';
import { hasNaturalCommas } from '../text/trial.js';
import type { Cut } from './recut.js';
import { QUOTED_LINE } from './signs.js';

export interface QuotedLines {
  /** Reads each line as one cell, and any empty ones that follow it. */
  outer: Dialect;
  inner: Dialect;
  cut: Cut;
  /** Whether every line is quoted and holds a row, rather than a value such as `Doe, Jo`. */
  isTable: boolean;
}

export function findQuotedLines(sample: string, plain: Dialect, options: ReadOptions): QuotedLines {
  const trailing = QUOTED_LINE.exec(sample.trimStart().split(/[\r\n]/, 1)[0])?.[1] ?? '';
  const outer = { ...plain, delimiter: trailing.charAt(0), quote: '"' };
  const lines = blockOf(sample, outer);
  const records = Array.from({ length: lines.length }, (_, record) => record);
  const texts = records.map((record) => lines.cell(record, 0));
  const { dialect: inner } = detectDialect(texts.join('\n'), false, { ...options, comment: '' });

  const cut: Cut = (block, record) => {
    const [line, ...beside] = cellsOf(block, record);
    const found = blockOf(line, inner);
    if (found.length === 0 && !beside.some(Boolean)) return undefined;
    // A line break outside the inner quotes leaves cells over, which flag the row.
    const cells = Array.from({ length: found.length }, (_, at) => cellsOf(found, at)).flat();
    return { cells: [...cells, ...beside.filter(Boolean)], mark: found.mark(0) };
  };
  const isQuoted = (record: number): boolean =>
    lines.before(record, 0) === '"' && !cellsOf(lines, record).slice(1).some(Boolean);
  const widths = records.map((record) => cut(lines, record)?.cells.length);
  const isTable =
    records.length > 1 &&
    /^[,;|\t]$/.test(inner.delimiter) &&
    // The sample may end within its last record.
    records.slice(0, Math.max(2, records.length - 1)).every(isQuoted) &&
    widths[0] === inner.width &&
    widths.filter((width) => width === inner.width).length >= widths.length * 0.8 &&
    !(inner.delimiter === ',' && hasNaturalCommas(texts[0])) &&
    // Two cells with no names above them may be one value, such as a pair of coordinates.
    (inner.width > 2 || texts[0].split(inner.delimiter).every((name) => /\p{L}/u.test(name)));
  return { outer, inner, cut, isTable };
}
