import type { Block, Grid, RecordMark } from '../grid.js';
import { LIMITS } from '../limits.js';
import { tooManyColumns } from '../text/limits.js';

/** A record's new cells, or nothing if it is no record. */
export type Cut = (block: Block, record: number) => { cells: string[]; mark?: RecordMark } | undefined;

/** A line's cells. */
export type LineCut = (line: string, row: number) => string[];

/** The same records, cut into cells anew. Those that are left out still count in the row numbers, like blank lines. */
export function recut(grid: Grid, cut: Cut): Grid {
  return {
    ...grid,
    async block(index) {
      const block = await grid.block(index);
      return block && recutBlock(block, cut);
    },
  };
}

function recutBlock(block: Block, cut: Cut): Block {
  const kept: { record: number; cells: string[]; mark?: RecordMark }[] = [];
  for (let record = 0; record < block.length; record++) {
    const found = cut(block, record);
    if (!found) continue;
    if (found.cells.length > LIMITS.columns) throw tooManyColumns(block.rowNumber(record));
    kept.push({ record, cells: found.cells, mark: block.mark(record) ?? found.mark });
  }
  return {
    length: kept.length,
    rowNumber: (at) => block.rowNumber(kept[at].record),
    width: (at) => kept[at].cells.length,
    cell: (at, column) => kept[at].cells[column] ?? '',
    kind: () => 'text',
    mark: (at) => kept[at].mark,
    text: (at) => block.text(kept[at].record),
  };
}
