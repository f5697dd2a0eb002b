import type { CellKind } from '../../cell-kind.js';
import type { Notice } from '../../issue.js';
import { PlainError } from '../../plain-error.js';
import type { Doubt, Sheet } from '../grid.js';
import { LIMITS } from '../limits.js';
import { cellTooLong, tooManyColumns } from '../text/limits.js';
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

/** Adds a row below the sheet's others, unless it is empty. */
export function addRow({ rows }: SheetContent, row: Row): void {
  if (row.values.length === 0) return;
  if (!(row.index > (rows.at(-1)?.index ?? -1))) throw damagedWorkbook();
  if (row.index >= LIMITS.rows)
    throw new PlainError('too-many-rows', 'error.sheetTooLong', { limit: LIMITS.rows });
  rows.push(row);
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
