import type { RecordMark } from '../grid.js';
import { LIMITS } from '../limits.js';
import { Finder } from './finder.js';
import { cellTooLong, tooManyColumns } from './limits.js';
import { closingQuote, maySwallowRows, swallowsRows, type Dialect } from './quotes.js';

const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const EQUALS = 0x3d;
const BYTE_ORDER_MARK = 0xfeff;
/** Returned in place of a position when more text is needed to decide. */
const NEEDS_MORE = -1;
/** How far a closing quote is looked for. Past the cell limit, so that an overlong cell is named as one. */
const LOOK_AHEAD = 4 * LIMITS.cellLength;

/** Where the records and cells of some text are. */
export interface Scan {
  /** Start and end of each cell, inside any quotes. The end is stored as `~end` if the cell has escapes. */
  spans: number[];
  /** For each record, the index of its first cell; then the number of cells. */
  firstCells: number[];
  /** For each record, where it starts; then where the scan ended. */
  starts: number[];
  rows: number[];
  marks: Map<number, RecordMark>;
  nextRow: number;
  /** Whether `dialect.lenient` made a difference. */
  wasLenient: boolean;
}

export interface ScanRange {
  /** Nothing follows the text. Otherwise a record that may go on is left for the next scan. */
  isLast: boolean;
  firstRow: number;
  /** No record is begun past this position. */
  enough: number;
  maxColumns: number;
}

/** Finds records and cells without making strings. What it finds never depends on where the text is cut. */
export function scan(text: string, dialect: Dialect, range: ScanRange): Scan {
  return new Scanner(text, dialect, range).run();
}

class Scanner {
  private spans: number[];
  private cellCount = 0;
  private row: number;
  private readonly delimiterCode: number;
  private readonly quoteCode: number;
  /** Lines before this were joined by a quote that proved unclosed, and are read one by one. */
  private separateUntil = 0;
  private wasLenient = false;
  private readonly feeds: Finder;
  private readonly returns: Finder;
  private readonly delimiters: Finder;
  private readonly quotes: Finder;

  // About the record being read.
  private mark: RecordMark | undefined;
  private spansLines = false;
  private hasOddQuotes = false;

  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
    private readonly range: ScanRange,
  ) {
    this.spans = new Array<number>(Math.ceil(Math.min(text.length, range.enough) / 5));
    this.row = range.firstRow;
    this.delimiterCode = dialect.delimiter ? dialect.delimiter.charCodeAt(0) : -1;
    this.quoteCode = dialect.quote ? dialect.quote.charCodeAt(0) : -1;
    this.feeds = new Finder(text, '\n');
    this.returns = new Finder(text, '\r');
    this.delimiters = new Finder(text, dialect.delimiter);
    this.quotes = new Finder(text, dialect.quote);
  }

  run(): Scan {
    const { text, range } = this;
    const firstCells = [0];
    const starts: number[] = [];
    const rows: number[] = [];
    const marks = new Map<number, RecordMark>();
    let start = 0;
    while (start < text.length && (start < range.enough || start < this.separateUntil)) {
      const end = this.record(start);
      if (end === NEEDS_MORE) break;
      const endsInCr = text.charCodeAt(end) === CR;
      if (!range.isLast && end + (endsInCr ? 1 : 0) >= text.length) break;
      if (end > start) {
        if (this.mark) marks.set(rows.length, this.mark);
        firstCells.push(this.cellCount);
        starts.push(start);
        rows.push(this.row);
      }
      this.row++;
      start = end + (endsInCr && text.charCodeAt(end + 1) === LF ? 2 : 1);
    }
    starts.push(Math.min(start, text.length));
    return {
      spans: this.spans,
      firstCells,
      starts,
      rows,
      marks,
      nextRow: this.row,
      wasLenient: this.wasLenient,
    };
  }

  /** Reads one record, and gives the position of its line end. */
  private record(start: number): number {
    const { text, dialect } = this;
    const first = text.charCodeAt(start);
    if (first === LF || first === CR) return start;
    this.mark = undefined;
    this.spansLines = this.hasOddQuotes = false;
    if (dialect.comment && text.startsWith(dialect.comment, start)) {
      this.mark = 'comment';
      return this.addCell(start, this.lineEnd(start));
    }

    const firstCell = this.cellCount;
    const lineEnd = this.lineEnd(start);
    const isPlain = !dialect.padded && this.quotes.next(start) >= lineEnd;
    const end = isPlain ? this.plainCells(start, lineEnd) : this.cells(start);
    const width = this.cellCount - firstCell;
    const isTooWide = width > this.range.maxColumns;
    if (end === NEEDS_MORE || (end === text.length && !this.range.isLast && this.spansLines))
      return NEEDS_MORE;
    if (this.spansLines && (isTooWide || swallowsRows(text.slice(start, end), width, dialect))) {
      this.separateUntil = end;
      while (!this.isLineEnd(this.separateUntil - 1)) this.separateUntil--;
      this.cellCount = firstCell;
      return this.record(start);
    }
    if (isTooWide) throw tooManyColumns(this.row);
    if (this.spansLines && maySwallowRows(text.slice(start, end), dialect)) this.mark ??= 'stray-quote';
    if (end - start > LIMITS.cellLength) this.checkLengths(firstCell);
    return end;
  }

  /** A line without quotes, as most are. */
  private plainCells(start: number, lineEnd: number): number {
    const { delimiters } = this;
    const step = this.dialect.delimiter.length;
    const cellLimit = this.cellCount + this.range.maxColumns;
    for (let at = start; ; at += step) {
      at = this.addCell(at, Math.min(delimiters.next(at), lineEnd));
      if (at === lineEnd || this.cellCount > cellLimit) return at;
    }
  }

  private cells(start: number): number {
    const { text, quoteCode, delimiterCode } = this;
    const { padded, delimiter } = this.dialect;
    const cellLimit = this.cellCount + this.range.maxColumns;
    for (let at = this.dialect.lenient ? this.skipIndent(start) : start; ;) {
      const first = at < text.length ? text.charCodeAt(at) : LF;
      if (first === quoteCode) at = this.quotedCell(at);
      else if (first === EQUALS) at = this.formulaCell(at);
      else at = this.addCell(at, this.plainEnd(at));

      if (at === NEEDS_MORE || at === text.length || this.cellCount > cellLimit) return at;
      if (text.charCodeAt(at) !== delimiterCode) return at;
      at += delimiter.length;
      if (padded && text.charCodeAt(at) === SPACE) {
        const afterSpaces = this.skipSpaces(at);
        at = text.charCodeAt(afterSpaces) === quoteCode ? afterSpaces : at + 1;
      }
    }
  }

  /** The next delimiter or line end, whatever quotes come first. */
  private plainEnd(from: number): number {
    return Math.min(this.delimiters.next(from), this.lineEnd(from));
  }

  private quotedCell(open: number): number {
    const { text, dialect } = this;
    const { isLast } = this.range;
    const close = closingQuote(text, open + 1, dialect);
    if (close < 0)
      return isLast || text.length - open > LOOK_AHEAD ? this.brokenCell(open) : this.undecided(open);

    const afterSpaces = this.skipSpaces(close + 1);
    const end = dialect.lenient ? this.skipBlanks(afterSpaces) : afterSpaces;
    const spansLines = close > this.lineEnd(open);
    if (spansLines && (open < this.separateUntil || close - open > LOOK_AHEAD)) return this.brokenCell(open);
    if (!isLast && end + dialect.delimiter.length >= text.length) return NEEDS_MORE;
    if (!this.isCellEnd(end)) return this.brokenCell(open);

    const hasEscapes =
      dialect.escape === 'double'
        ? text.indexOf(dialect.quote, open + 1) < close
        : text.slice(open, close).includes('\\');
    this.addCell(open + 1, hasEscapes ? ~close : close);
    this.spansLines ||= spansLines;
    this.wasLenient ||= end > afterSpaces;
    return end;
  }

  /** No closing quote is in sight yet, which matters only if the cell may take in further lines. */
  private undecided(open: number): number {
    return open < this.separateUntil ? this.brokenCell(open) : NEEDS_MORE;
  }

  /** A cell that starts with a quote but is not a quoted cell is kept as written, and ends within its line. */
  private brokenCell(open: number): number {
    const { text } = this;
    const { quote, delimiter } = this.dialect;
    const plainEnd = this.plainEnd(open);
    const end = this.pairedEnd(open) ?? plainEnd;
    const cell = text.slice(open, end);
    const isNickname =
      !this.hasOddQuotes && !cell.endsWith(quote) && !(delimiter && cell.includes(delimiter));
    if (closingQuote(cell, 1, this.dialect) < 0) this.mark = 'unclosed-quote';
    else if (!isNickname) this.mark ??= 'stray-quote';
    return this.addCell(open, end);
  }

  /** The first cell end on this line with an even number of quotes before it, as in `"Doe, J" Jr`. */
  private pairedEnd(open: number): number | undefined {
    const { text, quoteCode } = this;
    let quotes = 0;
    for (let start = open; !this.hasOddQuotes;) {
      const end = this.plainEnd(start);
      for (let at = start; at < end; at++) if (text.charCodeAt(at) === quoteCode) quotes++;
      if (quotes % 2 === 0) return end;
      start = end + this.dialect.delimiter.length;
      // A quote that starts a cell opens that cell; it does not close this one.
      this.hasOddQuotes = this.isLineEnd(end) || text.charCodeAt(this.skipSpaces(start)) === quoteCode;
    }
    return undefined;
  }

  /** Spreadsheets are told that a value is text by `="1,5"`, which is one cell. */
  private formulaCell(start: number): number {
    const { text } = this;
    const close =
      text.charCodeAt(start + 1) === this.quoteCode ? closingQuote(text, start + 2, this.dialect) : -1;
    const isWhole = close >= 0 && close < this.lineEnd(start) && this.isCellEnd(close + 1);
    return this.addCell(start, isWhole ? close + 1 : this.plainEnd(start));
  }

  private addCell(start: number, end: number): number {
    const index = 2 * this.cellCount++;
    this.spans[index] = start;
    this.spans[index + 1] = end;
    return end;
  }

  private checkLengths(firstCell: number): void {
    for (let cell = firstCell; cell < this.cellCount; cell++) {
      const end = this.spans[2 * cell + 1];
      if (Math.max(end, ~end) - this.spans[2 * cell] > LIMITS.cellLength) throw cellTooLong(this.row);
    }
  }

  private lineEnd(from: number): number {
    return Math.min(this.feeds.next(from), this.returns.next(from));
  }

  private skipSpaces(from: number): number {
    let at = from;
    if (this.delimiterCode !== SPACE) while (this.text.charCodeAt(at) === SPACE) at++;
    return at;
  }

  /** Files that were joined end to end have a byte-order mark where each starts. */
  private skipBlanks(from: number): number {
    for (let at = from; ; at++) {
      const code = this.text.charCodeAt(at);
      const isBlank = code === SPACE || code === TAB || code === BYTE_ORDER_MARK;
      if (!isBlank || code === this.delimiterCode) return at;
    }
  }

  /** Moves on to a line's first quote, if only blanks come before it and it opens a whole cell. */
  private skipIndent(start: number): number {
    const open = this.skipBlanks(start);
    if (open === start || this.text.charCodeAt(open) !== this.quoteCode) return start;
    const rest = this.text.slice(open, this.lineEnd(open));
    const close = closingQuote(rest, 1, this.dialect);
    if (close >= 0 && !this.isCellEnd(this.skipBlanks(open + close + 1))) return start;
    this.wasLenient = true;
    return open;
  }

  private isLineEnd(at: number): boolean {
    const code = this.text.charCodeAt(at);
    return code === LF || code === CR || at >= this.text.length;
  }

  private isCellEnd(at: number): boolean {
    const { delimiter } = this.dialect;
    return this.isLineEnd(at) || (delimiter !== '' && this.text.startsWith(delimiter, at));
  }
}
