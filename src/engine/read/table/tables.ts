// Several tables in one sheet or text, one below another.
import type { Task } from '../../task.js';
import type { Block, Grid } from '../grid.js';
import { count, firstFilled, lineOf, type Line } from './lines.js';
import { RowShape } from './shape.js';

/** A second header is looked for only so far down, since the preview waits for it. */
const RECORDS_SEARCHED = 2000;
const LINES_COMPARED = 12;
const MOST_TITLE_LINES = 2;

/** A table below another. Its title, if it has one, starts before its header. */
export interface LaterTable {
  start: number;
  header: Line;
}

/** Lines of names that follow a blank row, and differ from the table above in more than their words. */
export async function laterTables(
  grid: Grid,
  header: Line,
  sample: Line[],
  task: Task,
): Promise<LaterTable[]> {
  const places: { block: Block; record: number; row: number }[] = [];
  for (let index = 0, block; places.length < RECORDS_SEARCHED && (block = await grid.block(index)); index++) {
    task.signal.throwIfAborted();
    for (let record = 0; record < block.length && places.length < RECORDS_SEARCHED; record++) {
      const row = block.rowNumber(record);
      if (row > header.row && block.mark(record) !== 'comment' && firstFilled(block, record) >= 0)
        places.push({ block, record, row });
    }
  }
  const linesAt = (from: number, to: number): Line[] =>
    places.slice(from, to).map(({ block, record }) => lineOf(block, record));
  const followsGap = (at: number): boolean => places[at].row > places[at - 1].row + 1;
  const tables: LaterTable[] = [];
  let [above, first] = [header, 0];
  // Where blank rows are common, they part nothing.
  const gaps = [...places.keys()].filter((at) => at > 0 && followsGap(at));
  if (gaps.length > 3 && gaps.length * 2 > places.length) return [];
  for (const gap of gaps.slice(0, 100)) {
    if (gap <= first) continue;
    const titles = linesAt(gap, gap + MOST_TITLE_LINES + 1).findIndex(({ filled }) => filled > 1);
    if (titles < 0) continue;
    const at = gap + titles;
    const end = Math.min(gaps.find((each) => each > at) ?? Infinity, at + 1 + LINES_COMPARED);
    const [line, ...below] = linesAt(at, end);
    const rows =
      first === 0
        ? sample.filter(({ row }) => row < places[gap].row)
        : linesAt(first, Math.min(gap, first + LINES_COMPARED));
    if (!headsTable(line, below, above, new RowShape(rows))) continue;
    tables.push({ start: places[gap].row, header: line });
    [above, first] = [line, at + 1];
  }
  return tables;
}

function headsTable(line: Line, below: Line[], header: Line, shape: RowShape): boolean {
  const names = line.cells.filter(Boolean);
  const isNames =
    line.looks.every((look, column) => look === 'text' || !line.cells[column]) &&
    new Set(names).size === names.length;
  const shared = count(names, (name) => header.cells.includes(name));
  // The same names again, in any order, go on with the same table.
  if (!isNames || below.length === 0 || (shared === names.length && shared === header.filled)) return false;
  const own = new RowShape(below);
  const unlike = own.misfits(line.looks);
  const differs = own.usual.some(
    (column) => shape.usual.includes(column) && own.isTyped(column) !== shape.isTyped(column),
  );
  // A section's heading keeps most names in their places: "Fruit, Price", then "Vegetables, Price".
  const inPlace = count(line.cells, (name, column) => name && name === header.cells[column]);
  if (own.usual.some((column) => column > 0 && !line.cells[column])) return false;
  if (!differs && names.length === header.filled && inPlace * 2 >= names.length) return false;
  return shared > 1 || (unlike > 0 && (shared > 0 || (differs && (unlike > 1 || below.length > 1))));
}

/** The grid as if it ended before this row. */
export function endedBefore(grid: Grid, end: number): Grid {
  let last: number | undefined;
  return {
    reading: grid.reading,
    columns: grid.columns,
    shareRead: (index) => (last !== undefined && index >= last ? 1 : grid.shareRead(index)),
    async block(index) {
      const block = last !== undefined && index > last ? undefined : await grid.block(index);
      if (!block || block.length === 0 || block.rowNumber(block.length - 1) < end) return block;
      last = Math.min(last ?? index, index);
      let length = 0;
      while (block.rowNumber(length) < end) length++;
      return Object.create(block, { length: { value: length } }) as Block;
    },
  };
}
