import { firstWhere } from '../../sorted.js';
import type { Block } from '../grid.js';
import type { Range, Row, SheetContent } from './sheet.js';

/** A sheet's rows that hold something, by their position among those, however they are kept. */
export interface RowStore {
  readonly length: number;
  readonly hasHidden: boolean;
  /** The columns that hold a value in any row, rising. */
  readonly filledColumns: number[];
  /** Where the row is in its sheet, from 0. */
  indexAt(position: number): number;
  /** With `within`, the cells outside those columns may be left out. */
  slice(start: number, end: number, within?: Pick<Range, 'left' | 'right'>): Row[];
  /** The rows' stored values as a block, where that costs less than a slice. */
  view?(start: number, end: number): Block;
}

export interface StoredSheet extends Omit<SheetContent, 'rows'> {
  rows: RowStore;
  /** Gives a block's `link`, if the sheet has any. */
  linksOf?: (block: Block) => Block['link'];
}

/** A repeated row is copied only when it is asked for. */
export function storeOf(rows: Row[]): RowStore {
  const filled = new Set<number>();
  const starts = new Uint32Array(rows.length + 1);
  rows.forEach(({ columns, count = 1 }, at) => {
    for (const column of columns) filled.add(column);
    starts[at + 1] = starts[at] + count;
  });
  const length = starts[rows.length];

  function rowAt(position: number): Row {
    if (length === rows.length) return rows[position];
    const at = firstWhere(0, rows.length, (each) => starts[each + 1] > position);
    const { index, columns, values, hidden } = rows[at];
    return { index: index + position - starts[at], columns, values, hidden };
  }

  return {
    length,
    hasHidden: rows.some(({ hidden }) => hidden),
    filledColumns: [...filled].sort((a, b) => a - b),
    indexAt: (position) => rowAt(position).index,
    slice(start, end) {
      const slice: Row[] = [];
      for (let position = start; position < end; position++) slice.push(rowAt(position));
      return slice;
    },
  };
}
