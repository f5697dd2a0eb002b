import type { CellKind } from '../../cell-kind.js';
import type { Block, RecordMark } from '../grid.js';
import type { MaskedText } from './mask.js';
import { unescapeCell, type Dialect } from './quotes.js';
import { scan, type Scan } from './scanner.js';

/** Scanned text, whose cells become strings only when they are asked for. */
export class DelimitedBlock implements Block {
  readonly length: number;
  offsets?: () => number[];
  private readonly spans: number[];
  private readonly firstCells: number[];

  constructor(
    private readonly source: string,
    private readonly scan: Scan,
    private readonly dialect: Dialect,
    private readonly mask?: MaskedText,
  ) {
    this.length = scan.rows.length;
    this.spans = scan.spans;
    this.firstCells = scan.firstCells;
    if (mask) this.markMaskedCells(mask.starts);
  }

  rowNumber(record: number): number {
    return this.scan.rows[record];
  }

  width(record: number): number {
    return this.firstCells[record + 1] - this.firstCells[record];
  }

  cell(record: number, column: number): string {
    const index = this.firstCells[record] + column;
    if (index >= this.firstCells[record + 1]) return '';
    const start = this.spans[2 * index];
    const end = this.spans[2 * index + 1];
    if ((start | end) >= 0) return this.source.slice(start, end);
    const text = this.slice(unmarked(start), unmarked(end));
    return end >= 0 ? text : unescapeCell(text, this.dialect);
  }

  kind(): CellKind {
    return 'text';
  }

  mark(record: number): RecordMark | undefined {
    return this.scan.marks.get(record);
  }

  text(record: number): string {
    const { starts } = this.scan;
    let end = starts[record + 1];
    while ('\r\n'.includes(this.source[end - 1])) end--;
    return this.slice(starts[record], end);
  }

  lacks(pattern: RegExp): boolean {
    return !pattern.test(this.source) && !this.mask?.hides(pattern);
  }

  /** The character before a cell's text: its opening quote, its padding, or the end of a delimiter or line. */
  before(record: number, column: number): string | undefined {
    return this.source[unmarked(this.spans[2 * (this.firstCells[record] + column)]) - 1];
  }

  private slice(start: number, end: number): string {
    return (this.mask ?? this.source).slice(start, end);
  }

  /** The start of a cell with a masked run in it is stored as `~start`. */
  private markMaskedCells(runs: number[]): void {
    const { spans, firstCells } = this;
    const { starts } = this.scan;
    let record = 0;
    let cell = 0;
    for (const run of runs) {
      if (run >= starts[this.length]) return;
      while (starts[record + 1] <= run) cell = firstCells[++record];
      while (unmarked(spans[2 * cell + 1]) <= run) cell++;
      spans[2 * cell] = ~unmarked(spans[2 * cell]);
    }
  }
}

/** All the records of a text that is whole. */
export function blockOf(text: string, dialect: Dialect): DelimitedBlock {
  const range = { isLast: true, firstRow: 1, enough: text.length, maxColumns: Infinity };
  return new DelimitedBlock(text, scan(text, dialect, range), dialect);
}

function unmarked(position: number): number {
  return position < 0 ? ~position : position;
}
