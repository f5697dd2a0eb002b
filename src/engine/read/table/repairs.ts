// Records that were cut, continued, quoted whole or split at a comma, and what they should have been.
import type { Block } from '../grid.js';
import type { Layout } from './layout.js';
import { count, firstFilled, lineOf, lookOf, type Line } from './lines.js';

export interface Repair {
  /** Absent where the row has an issue for its extra cells anyway. */
  code?: 'cut-record' | 'continued' | 'quoted-record' | 'split-number';
  /** The row that gets the cells. If it is another, the record's own goes. */
  row: number;
  /** With holes for the cells that stay as they are. */
  cells: (string | undefined)[];
}

/** Gives the line this many records further on, or before. */
type Neighbour = (offset: number) => Promise<Line | undefined>;

const MOST_PIECES = 8;
const STARTS_SMALL = /^\s*\p{Ll}/u;

/** Pairs of cells that were one before an unquoted comma parted them. */
const PARTED: [RegExp, RegExp, Repair['code']][] = [
  [/^[-+(\p{Sc}]{0,2}\d{1,3}(,\d{3})*$|^\d{3}$/u, /^\d{3}(\.\d+)?\)?$/, 'split-number'],
  [/^-?\d+(\.\d{3})*$/, /^\d\d$/, 'split-number'],
  [/\S$/, /^ \S/, undefined],
];

export class Repairs {
  private readonly delimiter: string;
  /** How many cells a whole record has; 0 where records may end early, or cannot be damaged like this. */
  private readonly size: number;
  private readonly shortShare: number;
  private readonly isStatement: boolean;
  private readonly startsSmall: boolean;

  constructor(private readonly layout: Layout) {
    const { grid, header, sample, frame, shape } = layout;
    const size = header.at(-1)?.raw.length ?? frame;
    this.delimiter = grid.reading.delimiter ?? '';
    this.shortShare = count(sample, ({ raw }) => raw.length < size) / sample.length;
    this.size = this.delimiter && frame < Infinity && size > 1 && this.shortShare < 0.7 ? size : 0;
    this.isStatement = shape.columnsOf('date').length > 0 && shape.columnsOf('number').length > 0;
    this.startsSmall = count(sample, ({ raw }) => raw.length >= size && STARTS_SMALL.test(raw[0])) > 0;
  }

  /** A quick test that nearly every record fails. `label` is its first filled cell. */
  mayNeed(block: Block, record: number, column: number, label: string): boolean {
    if (
      this.isStatement &&
      column > 0 &&
      !this.layout.shape.isTyped(column) &&
      column > this.layout.shape.usual[0]
    )
      return true;
    if (this.size === 0) return false;
    const width = block.width(record);
    if (width > this.size || width === 1) return true;
    return (
      (width < this.size && this.mayBePiece(block, record)) ||
      (label.includes(this.delimiter) && firstFilled(block, record, 1) < 0)
    );
  }

  /** A piece has another beside it. Among many short records, their writer just leaves out empty cells. */
  private mayBePiece(block: Block, record: number): boolean {
    const widthAt = (at: number): number => (at >= 0 && at < block.length ? block.width(at) : NaN);
    let short = 0;
    for (let at = record - MOST_PIECES * 2; at <= record + MOST_PIECES * 2; at++)
      if (widthAt(at) < this.size) short++;
    const room = this.size + 1 - widthAt(record);
    return short <= MOST_PIECES && !(widthAt(record - 1) > room && widthAt(record + 1) > room);
  }

  async repairOf(block: Block, index: number, record: number): Promise<Repair | undefined> {
    const line = lineOf(block, record);
    const neighbour: Neighbour = (offset) => this.lineAt(block, index, record + offset);
    if (this.size > 0 && line.raw.length > this.size) return this.rejoined(line);
    return (
      this.unquoted(line) ?? (await this.cut(line, neighbour)) ?? (await this.continued(line, neighbour))
    );
  }

  private async lineAt(from: Block, index: number, record: number): Promise<Line | undefined> {
    const { grid, headerEnd } = this.layout;
    let block: Block | undefined = from;
    while (block && record < 0) {
      block = index > 0 ? await grid.block(--index) : undefined;
      record += block?.length ?? 0;
    }
    while (block && record >= block.length) {
      record -= block.length;
      block = await grid.block(++index);
    }
    return block && block.rowNumber(record) > headerEnd && block.mark(record) !== 'comment'
      ? lineOf(block, record)
      : undefined;
  }

  private fits(cells: string[]): boolean {
    return this.layout.shape.misfits(cells.map((cell) => lookOf(cell.trim()))) === 0;
  }

  /** One cell that holds a whole record. */
  private unquoted({ cells, filled, row }: Line): Repair | undefined {
    if (this.size === 0 || filled !== 1 || !cells[0]) return undefined;
    const parts = [''];
    for (const [piece] of cells[0].matchAll(/"(?:[^"]|"")*"|[^]/g)) {
      if (piece === this.delimiter) parts.push('');
      else parts[parts.length - 1] += piece.length > 1 ? piece.slice(1, -1).replaceAll('""', '"') : piece;
    }
    // "Doe, Jo" is a name.
    const isProse = parts.slice(1).every((part) => part.startsWith(' '));
    return parts.length === this.size && !isProse && this.fits(parts)
      ? { code: 'quoted-record', row, cells: parts }
      : undefined;
  }

  /** Short lines that together have just the cells of one record. */
  private async cut(line: Line, neighbour: Neighbour): Promise<Repair | undefined> {
    const isShort = (each: Line | undefined): each is Line =>
      each !== undefined && each.raw.length < this.size;
    if (!isShort(line)) return undefined;
    let start = 0;
    while (isShort(await neighbour(start - 1))) if (--start < -MOST_PIECES * 2) return undefined;
    let pieces: Line[] = [];
    for (
      let at = start, next = await neighbour(at);
      isShort(next) && at < MOST_PIECES;
      next = await neighbour(++at)
    ) {
      pieces.push(next);
      const size = pieces.reduce((sum, { raw }) => sum + raw.length - 1, 1);
      if (size < this.size) continue;
      if (at >= 0) return size === this.size ? this.joined(pieces) : undefined;
      pieces = [];
    }
    return undefined;
  }

  private joined([first, ...others]: Line[]): Repair | undefined {
    const cells = [...first.raw];
    for (const { raw } of others) cells.push(`${cells.pop()}\n${raw[0]}`, ...raw.slice(1));
    // Some programs leave out the empty cells at a row's end, so being short is not enough.
    const isOut = ({ raw }: Line): boolean =>
      !this.fits(raw) || (!this.startsSmall && STARTS_SMALL.test(raw[0]));
    const isRare = this.shortShare < 0.1 && !this.layout.shape.isTyped(0);
    return this.fits(cells) && (isRare || others.some(isOut))
      ? { code: 'cut-record', row: first.row, cells }
      : undefined;
  }

  /** By column, the text with which a line goes on from the row above; nothing if it does not. */
  private sequelIn(line: Line | undefined): string[] | undefined {
    if (!line || line.filled === 0) return undefined;
    const { shape } = this.layout;
    const { cells, raw, looks } = line;
    const isEndOfLast =
      this.size > 0 &&
      raw.length === 1 &&
      shape.looks[this.size - 1] === 'text' &&
      !this.startsSmall &&
      STARTS_SMALL.test(raw[0]) &&
      looks[0] === 'text';
    if (isEndOfLast) return [...new Array<string>(this.size - 1).fill(''), cells[0]];
    const isText = cells.every(
      (cell, column) => !cell || (shape.looks[column] === 'text' && column > shape.usual[0]),
    );
    return this.isStatement && isText ? cells : undefined;
  }

  private async continued(line: Line, neighbour: Neighbour): Promise<Repair | undefined> {
    if (!this.sequelIn(line)) return undefined;
    let start = -1;
    while (this.sequelIn(await neighbour(start))) if (--start < -MOST_PIECES) return undefined;
    const head = await neighbour(start);
    if (!head || head.row !== line.row + start || head.filled < 2) return undefined;
    const cells: Repair['cells'] = [];
    for (
      let at = start + 1, more;
      at < start + MOST_PIECES + 1 && (more = this.sequelIn(await neighbour(at)));
      at++
    ) {
      more.forEach(
        (text, column) =>
          text && (cells[column] = `${cells[column] ?? head.cells[column] ?? ''} ${text}`.trim()),
      );
    }
    return { code: 'continued', row: head.row, cells };
  }

  /** A record with too many cells, if joining some at their comma gives it just enough. */
  private rejoined({ raw, row }: Line): Repair | undefined {
    if (this.delimiter !== ',') return undefined;
    const { sample, frame } = this.layout;
    // Where every row has a cell more than the header, that is more likely a column with no name.
    const isEven = raw.length <= frame && sample.every((line) => line.raw.length === frame);
    for (const [left, right, code] of PARTED) {
      const cells: string[] = [];
      let isPlain = false;
      raw.forEach((cell, at) => {
        const isParted = at > 0 && left.test(cells[cells.length - 1]) && right.test(cell);
        cells.push(isParted ? `${cells.pop()},${cell}` : cell);
        isPlain ||= isParted && /^0\d|\./.test(cell);
      });
      if (cells.length === this.size && (isPlain || !isEven)) return { code, row, cells };
    }
    return undefined;
  }
}
