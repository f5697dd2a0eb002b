import type { Notice } from '../../issue.js';
import { countBelow, firstWhere } from '../../sorted.js';
import { yieldToEvents, type Task } from '../../task.js';
import type { MergeMode, ReadOptions } from '../options.js';
import { columnLetters } from '../table/columns.js';
import type { Budget } from './budget.js';
import type { MemoryRecord } from './memory-block.js';
import type { StoredSheet } from './row-store.js';
import type { CellText } from './serial-date.js';
import type { CellValue, Range, Row } from './sheet.js';

/**
 * The one value that a merge comes to, and where it goes. Rows are positions in the sheet's `rows`: a merge
 * never makes a record of a row that holds nothing, so that merging a whole column adds no rows.
 */
export interface SettledMerge {
  range: Range;
  firstRow: number;
  endRow: number;
  value?: CellText;
  fillsDown: boolean;
  lastFilledColumn: number;
  /** How many other values it leaves out. */
  covered: number;
}

/** A value in a merge, and whether it is in the first cell of the direction being combined. */
interface Held {
  value: CellText;
  leads: boolean;
}

const ROWS_AT_A_TIME = 2000;

/** Combines each merge's cells along its rows first, and then down. Merges of empty columns are left out. */
export async function settleMerges(
  sheet: StoredSheet,
  options: ReadOptions,
  toText: (value: CellValue) => CellText,
  budget: Budget,
  task: Task,
): Promise<SettledMerge[]> {
  const { mergedAcross = 'first', mergedDown = 'first', mergeSeparator = ' ' } = options;
  const merges = await placeMerges(sheet, options, budget, task);
  for (const merge of merges) {
    const { range, firstRow, endRow } = merge;
    const lines: Held[] = [];
    for (let start = firstRow; start < endRow; start += ROWS_AT_A_TIME) {
      await yieldToEvents(task);
      for (const row of sheet.rows.slice(start, Math.min(endRow, start + ROWS_AT_A_TIME), range)) {
        const [value, leftOut] = combine(heldIn(row, range, toText), mergedAcross, mergeSeparator, budget);
        if (value) lines.push({ value, leads: row.index === range.top });
        merge.covered += leftOut;
      }
    }
    const [value, leftOut] = combine(lines, mergedDown, mergeSeparator, budget);
    merge.value = value;
    merge.covered += leftOut;
    const filledCells = (merge.fillsDown ? endRow - firstRow : 1) * (merge.lastFilledColumn - range.left + 1);
    if (value) budget.addText(value.text.length * (filledCells - 1));
  }
  return merges;
}

/** Finds the rows of each merge, so that too many are refused before any cell is looked at. */
async function placeMerges(
  { rows, merges }: StoredSheet,
  { mergedAcross, mergedDown }: ReadOptions,
  budget: Budget,
  task: Task,
): Promise<SettledMerge[]> {
  const { filledColumns } = rows;
  const lastColumn = filledColumns.at(-1) ?? 0;
  const placed: SettledMerge[] = [];
  for (const range of merges) {
    await yieldToEvents(task);
    const width =
      countBelow(filledColumns, filledColumns.length, range.right + 1) - firstWithin(filledColumns, range);
    const firstRow = firstWhere(0, rows.length, (at) => rows.indexAt(at) >= range.top);
    const endRow = firstWhere(firstRow, rows.length, (at) => rows.indexAt(at) > range.bottom);
    if (width === 0 || firstRow === endRow) continue;
    const lastFilledColumn = mergedAcross === 'all' ? Math.min(range.right, lastColumn) : range.left;
    budget.addRepeats((endRow - firstRow) * Math.max(width, lastFilledColumn - range.left + 1) - 1);
    placed.push({ range, firstRow, endRow, fillsDown: mergedDown === 'all', lastFilledColumn, covered: 0 });
  }
  return placed;
}

function heldIn({ columns, values }: Row, range: Range, toText: (value: CellValue) => CellText): Held[] {
  const held: Held[] = [];
  for (let at = firstWithin(columns, range); columns[at] <= range.right; at++) {
    held.push({ value: toText(values[at]), leads: columns[at] === range.left });
  }
  return held;
}

function combine(
  held: Held[],
  mode: MergeMode,
  separator: string,
  budget: Budget,
): [value: CellText | undefined, leftOut: number] {
  if (mode === 'concatenate' && held.length > 1) {
    for (const { value } of held) budget.addText(value.text.length + separator.length);
    return [{ text: held.map(({ value }) => value.text).join(separator), kind: 'text' }, 0];
  }
  const takesAny = mode === 'coalesce' || mode === 'concatenate';
  const kept = takesAny || held[0]?.leads ? held[0]?.value : undefined;
  return [kept, held.filter(({ value }) => value.text !== kept?.text).length];
}

function firstWithin(columns: number[], { left }: Range): number {
  return firstWhere(0, columns.length, (at) => columns[at] >= left);
}

/** The columns that hold a value once the merges are applied, and perhaps some that no longer do. */
export function columnsAfterMerges(filledColumns: number[], merges: SettledMerge[]): number[] {
  const columns = new Set(filledColumns);
  for (const { range, value, lastFilledColumn } of merges) {
    if (value) for (let column = range.left; column <= lastFilledColumn; column++) columns.add(column);
  }
  return [...columns].sort((a, b) => a - b);
}

/** Writes merges into `records`, which were made from `rows`: the sheet's, from position `start` on. */
export function applyMerges(
  merges: SettledMerge[],
  rows: Row[],
  start: number,
  records: MemoryRecord[],
): void {
  for (const { range, firstRow, endRow, value, fillsDown, lastFilledColumn } of merges) {
    const end = Math.min(endRow, start + records.length);
    for (let position = Math.max(firstRow, start); position < end; position++) {
      const { cells } = records[position - start];
      const { columns } = rows[position - start];
      for (let at = firstWithin(columns, range); columns[at] <= range.right; at++) {
        cells[columns[at]] = undefined;
      }
      if (value && (fillsDown || position === firstRow)) {
        for (let column = range.left; column <= lastFilledColumn; column++) cells[column] = value;
      }
    }
  }
  for (const { cells } of records) while (cells.length > 0 && !cells.at(-1)) cells.pop();
}

export function mergeNotices(merges: SettledMerge[], options: ReadOptions): Notice[] {
  const notices: Notice[] = [];
  const leftBlank = merges.filter(({ value, firstRow, endRow }) => value && endRow - firstRow > 1);
  if (options.mergedDown === undefined && leftBlank.length > 0) {
    const params = { count: leftBlank.length, range: earliest(leftBlank) };
    notices.push({ code: 'merged-down', message: { key: 'notice.mergedDown', params } });
  }
  const covering = merges.filter(({ covered }) => covered > 0);
  if (covering.length > 0) {
    const params = {
      count: covering.reduce((sum, { covered }) => sum + covered, 0),
      range: earliest(covering),
    };
    notices.push({ code: 'covered-values', message: { key: 'notice.coveredValues', params } });
  }
  return notices;
}

/** The topmost range, as a spreadsheet names it: `A2:A4`. */
function earliest(merges: SettledMerge[]): string {
  const { range } = merges.reduce((best, merge) => (merge.range.top < best.range.top ? merge : best));
  return `${columnLetters(range.left)}${range.top + 1}:${columnLetters(range.right)}${range.bottom + 1}`;
}
