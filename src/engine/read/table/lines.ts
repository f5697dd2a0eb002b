import { yieldToEvents, type Task } from '../../task.js';
import { cellsOf, type Block, type Grid } from '../grid.js';

/** What a cell looks like. A placeholder such as `N/A` counts as blank: it says nothing about its column. */
export type Look = 'blank' | 'text' | 'number' | 'date' | 'address' | 'boolean' | 'code';

/** A record that is not blank, taken apart for a closer look than the bulk of the file gets. */
export interface Line {
  row: number;
  /** As the file has them. */
  raw: string[];
  /** Trimmed, up to the last that is filled. */
  cells: string[];
  looks: Look[];
  /** How many cells are filled. */
  filled: number;
  comment: boolean;
}

const LONGEST_VALUE = 200;
const TYPED_SHARE = 0.7;
const LOOKS: [Look, RegExp][] = [
  ['blank', /^(|[-–?.]+|#?n\/?a|null|nan|none|unknown|tb[acd])$/i],
  ['date', /^\d{1,4}([-/.])\d\d?\1\d{1,4}([ T].*)?$|^\d\d?:\d\d|^\d{4}[-/年][01]?\d(月.*)?$/],
  ['number', /^([A-Z]{3} )?[-+−(\p{Sc}\s]*[.,]?\d[\d\s.,'’]*([eE][-+]?\d+)?[-)%\p{Sc}\s]*( [A-Z]{3})?$/u],
  ['date', /^\d\d?\.?[ -]\p{L}{3,9}\.?[ -]\d{2,4}$|^\p{L}{3,9}\.? \d\d?, \d{4}$/u],
  ['number', /^[+(]?\d[\d ()-]{6,}$/],
  ['address', /^[^\s@]+@[^\s@]+\.\w+$|^https?:\/\//],
  ['boolean', /^(true|false)$/i],
  ['code', /^[A-Z#_-]*\d{3}[\dA-Z_-]*$/],
];

export function lookOf(cell: string): Look {
  if (cell === '') return 'blank';
  if (cell.length > LONGEST_VALUE) return 'text';
  return LOOKS.find(([, pattern]) => pattern.test(cell))?.[0] ?? 'text';
}

export function isValue(look: Look | undefined): boolean {
  return look !== undefined && look !== 'blank' && look !== 'text';
}

/** The looks of a column's cells, but for the blank ones. */
export function looksIn(lines: Line[], column: number): Look[] {
  return lines.map((line) => line.looks[column] ?? 'blank').filter((look) => look !== 'blank');
}

/** Whether a column holds values such as numbers or dates, rather than words. */
export function isTyped(lines: Line[], column: number): boolean {
  const looks = looksIn(lines, column);
  return looks.filter(isValue).length > looks.length * TYPED_SHARE;
}

export function count<T>(items: T[], test: (item: T, index: number) => unknown): number {
  return items.filter(test).length;
}

/** A formula without a result has no text, yet it is something to report. */
export function isBlank(block: Block, record: number, column: number): boolean {
  return block.cell(record, column).trim() === '' && block.kind(record, column) !== 'uncalculated';
}

/** The first column from `start` on that is not blank, or -1. */
export function firstFilled(block: Block, record: number, start = 0): number {
  const width = block.width(record);
  if (start >= width) return -1;
  if (block.columns) {
    const found = block.columns.find((at) => at >= width || (at >= start && !isBlank(block, record, at)));
    return found !== undefined && found < width ? found : -1;
  }
  for (let column = start; column < width; column++) {
    if (!isBlank(block, record, column)) return column;
  }
  return -1;
}

export function lineOf(block: Block, record: number): Line {
  // Cloned, since a slice would keep the whole block's text alive.
  const raw = structuredClone(cellsOf(block, record));
  const cells = raw.map((cell) => cell.trim());
  cells.length = cells.findLastIndex(Boolean) + 1;
  return {
    row: block.rowNumber(record),
    raw,
    cells,
    looks: cells.map(lookOf),
    filled: count(cells, Boolean),
    comment: block.mark(record) === 'comment',
  };
}

/** The records that are not blank, from the block with this index on. */
export async function* linesOf(grid: Grid, task?: Task, start = 0): AsyncGenerator<Line, void> {
  for (let index = start; ; index++) {
    const block = await grid.block(index);
    if (!block) return;
    for (let record = 0; record < block.length; record++) {
      if (task) await yieldToEvents(task);
      if (firstFilled(block, record) >= 0) yield lineOf(block, record);
    }
  }
}

/** A block's lines below this row, the last first, without comments. */
export function* linesUpward(block: Block, afterRow: number): Generator<Line, undefined> {
  for (let record = block.length - 1; record >= 0; record--) {
    if (block.rowNumber(record) <= afterRow) return;
    if (block.mark(record) !== 'comment' && firstFilled(block, record) >= 0) yield lineOf(block, record);
  }
}

/** The same for a whole grid, whose end lies shortly after the block with this index. */
export async function* linesFromEnd(grid: Grid, index: number, afterRow: number): AsyncGenerator<Line, void> {
  while (await grid.block(index + 1)) index++;
  for (; index >= 0; index--) yield* linesUpward((await grid.block(index)) as Block, afterRow);
}

/** Whether a line is a sentence that the delimiter happened to cut up. */
export function isCutProse({ raw, cells }: Line): boolean {
  const spaced = cells.every((_, column) => raw[column].startsWith(' ') === column > 0);
  return cells.length > 1 && spaced && cells.join(' ').split(' ').length > cells.length * 2 + 1;
}
