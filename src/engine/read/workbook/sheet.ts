import type { CellKind } from '../../cell-kind.js';
import type { Notice } from '../../issue.js';
import { PlainError } from '../../plain-error.js';
import type { Doubt, Reading, Sheet } from '../grid.js';
import { LIMITS } from '../limits.js';
import { cellTooLong, tooManyColumns } from '../text/limits.js';
import type { Budget } from './budget.js';
import { damagedWorkbook } from './errors.js';
import type { NumberFormat } from './number-format.js';

/** A number that becomes text only when its block is asked for. */
interface NumberValue {
  number: number;
  format: NumberFormat;
}

interface TextValue {
  text: string;
  kind: CellKind;
  /** The displayed text, where the file has it. */
  shown?: string;
}

export type CellValue = NumberValue | TextValue;

/** A row that holds something. `values[i]` is in `columns[i]`, and the columns rise. All count from 0. */
export interface Row {
  index: number;
  columns: number[];
  values: CellValue[];
  hidden: boolean;
  /** How many equal rows it stands for, from `index` on. Default: 1. */
  count?: number;
}

/** From 0, both ends included. */
export interface Range {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** Only cells with a value take room, however far apart they are. */
export interface SheetContent {
  rows: Row[];
  merges: Range[];
  /** The first and last column of each hidden run. */
  hiddenColumns?: [number, number][];
  notices?: Notice[];
  /** How many of the rows are neither hidden nor blank. */
  visibleRows?: number;
  /** Whether further rows were left out, as there were too many already. */
  isCut?: boolean;
}

export interface ParsedSheet extends Sheet {
  /** Absent if the sheet is damaged. */
  content?: SheetContent;
}

/** How the text of a workbook that is not Unicode by definition was decoded. */
export interface Decoding {
  encoding: string;
  damaged?: boolean;
  doubts: Doubt[];
  notices: Notice[];
}

export interface ParsedWorkbook {
  format: string;
  sheets: ParsedSheet[];
  decoding?: Decoding;
  /** What its grids have to say beyond what any workbook's do. */
  reading?: Pick<Reading, 'named' | 'edition'>;
}

export function newRow(index: number, hidden: boolean): Row {
  return { index, columns: [], values: [], hidden };
}

/** Adds a cell to the right of the row's others, unless it is empty. */
export function addCell(row: Row, column: number, value: CellValue | undefined): void {
  if (!value || ('text' in value && value.text === '' && value.kind !== 'uncalculated')) return;
  if (!(column > (row.columns.at(-1) ?? -1))) throw damagedWorkbook();
  if (column >= LIMITS.columns) throw tooManyColumns(row.index + 1);
  if ('text' in value) checkCellLength(row, value.text.length);
  row.columns.push(column);
  row.values.push(value);
}

export function checkCellLength(row: Row, length: number): void {
  if (length > LIMITS.cellLength) throw cellTooLong(row.index + 1);
}

/** Adds a row below the sheet's others, `count` times over, unless it is empty. */
export function addRow(sheet: SheetContent, row: Row, budget: Budget, count = 1): void {
  if (row.values.length === 0) return;
  const { rows, visibleRows = 0 } = sheet;
  const last = rows.at(-1);
  if (!(row.index >= (last ? last.index + (last.count ?? 1) : 0))) throw damagedWorkbook();
  budget.addRepeats((count - 1) * row.values.length);
  if (row.index + count > LIMITS.rows)
    throw new PlainError('too-many-rows', 'error.sheetTooLong', { limit: LIMITS.rows });

  const counts = isVisible(row);
  const kept = sheet.isCut ? 0 : counts ? Math.min(count, budget.sheetRows - visibleRows) : count;
  if (kept < count) sheet.isCut = true;
  if (kept === 0) return;
  if (counts) sheet.visibleRows = visibleRows + kept;
  for (const value of row.values) if ('text' in value) budget.addText(value.text.length * kept);
  rows.push(kept > 1 ? { ...row, count: kept } : row);
}

/** Whether a row is neither hidden nor blank. */
export function isVisible({ hidden, values }: Row): boolean {
  return !hidden && values.some((value) => !('text' in value) || value.text.trim() !== '');
}

/** Notes a merge that starts at a cell, if it spans more than that cell. */
export function addMerge(
  sheet: SheetContent,
  top: number,
  left: number,
  height: number,
  width: number,
): void {
  if (height > 1 || width > 1)
    sheet.merges.push({ top, left, bottom: top + height - 1, right: left + width - 1 });
}

export function booleanValue(isTrue: boolean): TextValue {
  return { text: isTrue ? 'TRUE' : 'FALSE', kind: 'boolean' };
}

export const UNCALCULATED: TextValue = { text: '', kind: 'uncalculated' };
