// What a spreadsheet does to text that it takes for a date. Only workbooks show it, so it loads with their readers.
import { typeOf } from '../../schema/field-types.js';
import { Flagged, type CellReader, type ColumnContext, type ReaderWrapper } from '../cell.js';
import type { Readings } from '../conventions/readings.js';
import { doubtful, warning } from '../issues.js';
import { scanMoment } from './moment-text.js';

/** Such as `20-40`, `13/2` or `TP53`, whose like a spreadsheet takes for dates. */
const SHORT_CODE = /^(?:\d+[-/.]|[A-Z]+-?)\d+$/i;
/** A stored date whose day could be a month. */
const EARLY_DAY = /^(\d{4})-(\d\d)-(0\d|1[0-2])/;

const BECAME_DATE = warning('became-date', 'cell.becameDate');
const SWAPPED = warning('swapped-date', 'cell.swappedDate');

/** Whether the column holds something other than dates. */
function holdsCodes(column: ColumnContext): boolean {
  const cells = column.firstCells();
  const others = cells.filter(({ text }) => !scanMoment(text));
  return others.length > cells.length / 2 || others.some(({ text }) => SHORT_CODE.test(text));
}

/** A spreadsheet that expects the other order swaps every date that it can, and leaves the rest as text. */
function isHalfSwapped(column: ColumnContext): boolean {
  const cells = column.firstCells();
  const stored = cells.filter(({ kind }) => kind === 'date');
  const typed = cells.flatMap<Readings>(({ text, kind }) => {
    const date = kind === 'text' && /^\d\d?[-/.]\d/.test(text) && scanMoment(text)?.date;
    return date || [];
  });
  return (
    stored.length > 1 &&
    stored.every(({ text }) => EARLY_DAY.test(text)) &&
    typed.length > 0 &&
    typed.every((date) => typeof date === 'object' && !date.dmy !== !date.mdy)
  );
}

function swappedDates(read: CellReader): CellReader {
  return (text, kind) => {
    const cell = read(text, kind);
    if (kind !== 'date' || text.replace(EARLY_DAY, '$1-$3-$2') === text) return cell;
    const { value, issues } = cell instanceof Flagged ? cell : { value: cell, issues: [] };
    return new Flagged(value, [SWAPPED, ...issues], false, text.replace(EARLY_DAY, '$1-$3-$2'));
  };
}

/** Adds warnings on the dates that a workbook stores, where the rest of their column speaks against them. */
export const doubtStoredDates: ReaderWrapper = (read, field, column) => {
  if (field.type.startsWith('date')) return isHalfSwapped(column) ? swappedDates(read) : read;
  if (typeOf(field).kind !== 'text') return read;
  let isCodes: boolean | undefined;
  return (text, kind) => {
    const cell = read(text, kind);
    return kind === 'date' && cell === text && (isCodes ??= holdsCodes(column))
      ? doubtful(text, BECAME_DATE)
      : cell;
  };
};
