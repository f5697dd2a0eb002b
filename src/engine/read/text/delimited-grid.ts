import type { Block, Doubt, Grid, Reading } from '../grid.js';
import { LIMITS } from '../limits.js';
import type { ReadOptions } from '../options.js';
import { BlockIndex, type BlockParser } from './block-index.js';
import { blockOf, DelimitedBlock } from './delimited-block.js';
import { detectDialect } from './dialect.js';
import type { Excerpt } from './excerpt.js';
import { survivesMasking } from './mask.js';
import { reportNulRuns, withoutNulRuns } from './nul-runs.js';
import type { Dialect } from './quotes.js';
import { scan } from './scanner.js';
import { unusableOption, type TextSource } from './source.js';

/** Excel's way for a file to name its delimiter. Saved again, the line gains quotes or empty cells. */
const SEP_LINE = /^"?sep=([^\r\n"])"?[,;\t]*(\r\n?|\n|$)/i;

/** How a file would be read as delimited text. */
export interface Delimited {
  dialect: Dialect;
  doubt?: Doubt;
  /** The first whole lines. */
  sample: string;
  /** How many bytes a `sep=` line takes. */
  skipped: number;
}

export function asDelimited(head: Excerpt, options: ReadOptions): Delimited {
  checkOptions(options);
  const [sepLine = '', named] = SEP_LINE.exec(head.text) ?? [];
  const given = { ...options, delimiter: options.delimiter ?? named };
  const lines = head.text.slice(sepLine.length, head.isLast ? undefined : wholeLinesEnd(head.text));
  const sample = options.edition === 1 ? lines : withoutNulRuns(lines, given.delimiter);
  return { ...detectDialect(sample, head.isLast, given), sample, skipped: head.offsetOf(sepLine.length) };
}

/** The records of CSV and its relatives. */
export function delimitedGrid(
  source: TextSource,
  { dialect, doubt, skipped }: Delimited,
  blockSize: number,
): Grid {
  const { delimiter, quote, escape, comment } = dialect;
  const format = delimiter === '\t' ? 'tsv' : 'csv';
  const reading = Object.assign(source.reading, { format, delimiter, quote, escape, comment });
  if (doubt) {
    reading.doubts.push(doubt);
    reading.notices.push({ code: 'guessed-delimiter', message: { key: 'notice.guessedDelimiter' } });
  }

  const first = { offset: source.start + skipped, place: { row: 1 } };
  const mayMask = survivesMasking(delimiter + quote + comment);
  const blocks = new BlockIndex(source, first, parserFor(dialect, reading), blockSize, mayMask);
  return {
    reading,
    block: (index) => blocks.get(index),
    recordIn: async (start, end) => blockOf(await source.readAgain(start, end), dialect),
    shareRead: (index) => blocks.shareRead(index),
  };
}

function wholeLinesEnd(text: string): number {
  return Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1 || text.length;
}

function checkOptions({ delimiter, quote, escape, comment }: ReadOptions): void {
  for (const [option, value] of Object.entries({ delimiter, quote, comment })) {
    const isUsable = value === undefined || (typeof value === 'string' && !/[\r\n\uFEFF]/.test(value));
    if (!isUsable) throw unusableOption(option, value);
  }
  if (quote && !/^[^\s\\\w]$/.test(quote)) throw unusableOption('quote', quote);
  if (delimiter?.includes('"') || (quote && delimiter?.includes(quote)))
    throw unusableOption('delimiter', delimiter);
  if (![undefined, 'double', 'backslash'].includes(escape)) throw unusableOption('escape', escape);
}

function parserFor(dialect: Dialect, reading: Reading): BlockParser<{ row: number }, Block> {
  return (excerpt, place, enough, offset) => {
    const { isLast } = excerpt;
    const text = dialect.lenient ? withoutNulRuns(excerpt.text, dialect.delimiter) : excerpt.text;
    const found = scan(text, dialect, { isLast, firstRow: place.row, enough, maxColumns: LIMITS.columns });
    const broken = text === excerpt.text ? [] : reportNulRuns(excerpt.text, found.starts, dialect, reading);
    for (const record of [...broken, ...excerpt.damagedRecords(found.starts)]) {
      const mark = found.marks.get(record);
      if (mark === undefined || mark === 'stray-quote') found.marks.set(record, 'bad-bytes');
    }
    if (found.wasLenient) reading.edition = 2;
    const content = new DelimitedBlock(text, found, dialect, excerpt.mask);
    // An excerpt finds its offsets quickest from the end.
    const offsets = (): number[] =>
      found.starts
        .toReversed()
        .map((cut) => offset + excerpt.offsetOf(cut))
        .reverse();
    if (text === excerpt.text) content.offsets = offsets;
    return { content, end: found.starts[content.length], next: { row: found.nextRow } };
  };
}
