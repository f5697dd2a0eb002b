import type { Block } from '../grid.js';
import type { Row, SheetContent } from './sheet.js';

/** A sheet's rows that hold something, by their position among those, however they are kept. */
export interface RowStore {
  readonly length: number;
  readonly hasHidden: boolean;
  /** The columns that hold a value in any row, rising. */
  readonly filledColumns: number[];
  /** Where the row is in its sheet, from 0. */
  indexAt(position: number): number;
  slice(start: number, end: number): Row[];
  /** The rows' stored values as a block, where that costs less than a slice. */
  view?(start: number, end: number): Block;
}

export interface StoredSheet extends Omit<SheetContent, 'rows'> {
  rows: RowStore;
}

export function storeOf(rows: Row[]): RowStore {
  const filled = new Set<number>();
  for (const { columns } of rows) for (const column of columns) filled.add(column);
  return {
    length: rows.length,
    hasHidden: rows.some(({ hidden }) => hidden),
    filledColumns: [...filled].sort((a, b) => a - b),
    indexAt: (position) => rows[position].index,
    slice: (start, end) => rows.slice(start, end),
  };
}
