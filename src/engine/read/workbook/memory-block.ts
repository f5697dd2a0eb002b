import type { CellKind } from '../../cell-kind.js';
import type { Block, RecordMark } from '../grid.js';
import type { CellText } from './serial-date.js';

export interface MemoryRecord {
  rowNumber: number;
  /** By column, with holes where cells are empty. */
  cells: (CellText | undefined)[];
  mark?: RecordMark;
}

/** A block whose cells are already text. */
export class MemoryBlock implements Block {
  readonly length: number;

  constructor(private readonly records: MemoryRecord[]) {
    this.length = records.length;
  }

  rowNumber(record: number): number {
    return this.records[record].rowNumber;
  }

  width(record: number): number {
    return this.records[record].cells.length;
  }

  cell(record: number, column: number): string {
    return this.records[record].cells[column]?.text ?? '';
  }

  kind(record: number, column: number): CellKind {
    return this.records[record].cells[column]?.kind ?? 'text';
  }

  readonly currency = (record: number, column: number): string | undefined =>
    this.records[record].cells[column]?.currency;

  mark(record: number): RecordMark | undefined {
    return this.records[record].mark;
  }

  text(record: number): string {
    return Array.from(this.records[record].cells, (cell) => cell?.text ?? '').join('\t');
  }
}
