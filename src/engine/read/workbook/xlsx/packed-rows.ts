import type { CellKind } from '../../../cell-kind.js';
import { firstWhere } from '../../../sorted.js';
import { cellsOf, type Block } from '../../grid.js';
import { LIMITS } from '../../limits.js';
import type { NumberFormat } from '../number-format.js';
import { numberText } from '../number-text.js';
import type { RowStore } from '../row-store.js';
import type { CellText } from '../serial-date.js';
import { newRow, type CellValue, type Row } from '../sheet.js';
import { declineUnless } from './declined.js';
import type { TextPool } from './text-pool.js';

/** A cell's tag is a position here if its value is a text's number in the pool; for a number, its style comes after these. */
const TEXT_KINDS: CellKind[] = ['text', 'boolean', 'date', 'error', 'uncalculated'];
const FIRST_STYLE_TAG = TEXT_KINDS.length;
const LAST_TAG = 0xffff;
const FIRST_CAPACITY = 64;

/** A sheet's cells in typed arrays, twelve bytes each. Numbers become text when they are asked for. */
export class PackedRows implements RowStore {
  length = 0;
  filledColumns: number[] = [];
  /** Of all cells together, a shared text counting each time it is used. */
  textLength = 0;
  private readonly hidden = new Set<number>();
  private indexes = new Uint32Array(FIRST_CAPACITY);
  /** Where each row's cells start, and then where the last one's end. */
  private starts = new Uint32Array(FIRST_CAPACITY);
  private cellCount = 0;
  private columns: Uint16Array;
  private tags: Uint16Array;
  private values: Float64Array;
  /** A cell's text and its kind are mostly asked for one after the other. */
  private lastNumber?: { cell: number; shown: CellText };

  constructor(
    private readonly texts: TextPool,
    private readonly formats: NumberFormat[],
    likelyCells: number,
  ) {
    declineUnless(FIRST_STYLE_TAG + formats.length <= LAST_TAG);
    const capacity = FIRST_CAPACITY + likelyCells;
    this.columns = new Uint16Array(capacity);
    this.tags = new Uint16Array(capacity);
    this.values = new Float64Array(capacity);
  }

  get hasHidden(): boolean {
    return this.hidden.size > 0;
  }

  addNumber(column: number, value: number, style: number): void {
    this.add(column, FIRST_STYLE_TAG + Math.min(style, this.formats.length - 1), value);
  }

  addShared(column: number, id: number): void {
    const length = this.texts.lengthOf(id);
    this.textLength += length;
    if (length > 0) this.add(column, 0, id);
  }

  addText(column: number, { text, kind }: CellText): void {
    this.textLength += text.length;
    if (text !== '' || kind === 'uncalculated')
      this.add(column, TEXT_KINDS.indexOf(kind), this.texts.add(text));
  }

  /** Makes a row of the cells added since the last one, if there are any. */
  endRow(index: number, hidden: boolean): void {
    if (this.cellCount === this.starts[this.length]) return;
    if (this.length + 1 === this.starts.length) {
      this.indexes = copied(this.indexes, new Uint32Array(this.starts.length * 2));
      this.starts = copied(this.starts, new Uint32Array(this.starts.length * 2));
    }
    if (hidden) this.hidden.add(this.length);
    this.indexes[this.length++] = index;
    this.starts[this.length] = this.cellCount;
  }

  finish(): void {
    const { cellCount } = this;
    if (cellCount < this.values.length / 2) {
      this.columns = this.columns.slice(0, cellCount);
      this.tags = this.tags.slice(0, cellCount);
      this.values = this.values.slice(0, cellCount);
    }
    const isFilled = new Uint8Array(LIMITS.columns);
    for (let cell = 0; cell < cellCount; cell++) isFilled[this.columns[cell]] = 1;
    this.filledColumns = [...isFilled.keys()].filter((column) => isFilled[column]);
  }

  indexAt(position: number): number {
    return this.indexes[position];
  }

  slice(start: number, end: number, { left, right } = { left: 0, right: LIMITS.columns }): Row[] {
    const rows: Row[] = [];
    for (let position = start; position < end; position++) {
      const row = newRow(this.indexes[position], this.hidden.has(position));
      const rowEnd = this.starts[position + 1];
      const first = firstWhere(this.starts[position], rowEnd, (at) => this.columns[at] >= left);
      for (let cell = first; cell < rowEnd && this.columns[cell] <= right; cell++) {
        row.columns.push(this.columns[cell]);
        row.values.push(this.valueAt(cell));
      }
      rows.push(row);
    }
    return rows;
  }

  view(start: number, end: number): Block {
    const block: Block = {
      length: end - start,
      rowNumber: (record) => this.indexes[start + record] + 1,
      width: (record) => this.columns[this.starts[start + record + 1] - 1] + 1,
      cell: (record, column) => this.textAt(this.find(start + record, column)),
      kind: (record, column) => this.kindAt(this.find(start + record, column)),
      mark: (record) => (this.hidden.has(start + record) ? 'hidden' : undefined),
      text: (record) => cellsOf(block, record).join('\t'),
    };
    if (this.formats.some(({ currency }) => currency)) {
      block.currency = (record, column) =>
        this.formats[this.tags[this.find(start + record, column)] - FIRST_STYLE_TAG]?.currency;
    }
    return block;
  }

  private add(column: number, tag: number, value: number): void {
    const cell = this.cellCount++;
    if (cell === this.values.length) {
      this.columns = copied(this.columns, new Uint16Array(cell * 2));
      this.tags = copied(this.tags, new Uint16Array(cell * 2));
      this.values = copied(this.values, new Float64Array(cell * 2));
    }
    this.columns[cell] = column;
    this.tags[cell] = tag;
    this.values[cell] = value;
  }

  /** Gives -1 for an empty cell. */
  private find(position: number, column: number): number {
    const start = this.starts[position];
    const end = this.starts[position + 1];
    const withoutGaps = start + column;
    if (withoutGaps < end && this.columns[withoutGaps] === column) return withoutGaps;
    return this.search(start, end, column);
  }

  private search(start: number, end: number, column: number): number {
    const cell = firstWhere(start, end, (at) => this.columns[at] >= column);
    return cell < end && this.columns[cell] === column ? cell : -1;
  }

  private valueAt(cell: number): CellValue {
    const tag = this.tags[cell];
    if (tag < FIRST_STYLE_TAG) return { text: this.textAt(cell), kind: TEXT_KINDS[tag] };
    return { number: this.values[cell], format: this.formats[tag - FIRST_STYLE_TAG] };
  }

  private textAt(cell: number): string {
    if (cell < 0) return '';
    return this.tags[cell] < FIRST_STYLE_TAG ? this.texts.get(this.values[cell]) : this.numberAt(cell).text;
  }

  private kindAt(cell: number): CellKind {
    if (cell < 0) return 'text';
    return this.tags[cell] < FIRST_STYLE_TAG ? TEXT_KINDS[this.tags[cell]] : this.numberAt(cell).kind;
  }

  private numberAt(cell: number): CellText {
    if (this.lastNumber?.cell !== cell) {
      const shown = numberText(this.values[cell], this.formats[this.tags[cell] - FIRST_STYLE_TAG]);
      this.lastNumber = { cell, shown };
    }
    return this.lastNumber.shown;
  }
}

function copied<Numbers extends Uint16Array | Uint32Array | Float64Array>(
  from: Numbers,
  to: Numbers,
): Numbers {
  to.set(from);
  return to;
}
