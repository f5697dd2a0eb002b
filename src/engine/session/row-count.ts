import type { TableSample } from '../check/sample.js';
import type { Grid } from '../read/grid.js';

export interface RowCount {
  count: number;
  isExact: boolean;
}

/** How many rows a table has, going by the blocks that its sample came from. An estimate has two digits. */
export function rowCountOf(grid: Grid, { batches, whole }: TableSample): RowCount {
  const seen = batches.reduce((sum, { block }) => sum + block.length, 0);
  const share = whole ? 1 : grid.shareRead(batches.length - 1) || 1;
  const isExact = (whole || grid.shareRead(batches.length - 1) === 1) && grid.cutAt === undefined;
  return { count: isExact ? seen : Number((seen / share).toPrecision(2)), isExact };
}
