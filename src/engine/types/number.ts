import type { CellKind } from '../cell-kind.js';
import type { PlainField } from '../schema/types.js';
import type { Cell, CellReader, Conventions } from '../values/cell.js';
import { chooseReading } from '../values/conventions/readings.js';
import { doubtful, error, isShortened, LOST_DIGITS, unreadable, warning } from '../values/issues.js';
import { takeDirection } from '../values/numbers/direction.js';
import { AMOUNTS, fromPoints, readPlainNumber, scanNumber } from '../values/numbers/number-text.js';
import { isPlaceholder } from '../values/spelling.js';

const POINT = 0x2e;
const NO_MARK = -1;

/** How JavaScript writes a number, and so how stored numbers arrive and the grid shows them. */
export const PLAIN = /^-?\d+(?:\.\d+)?(?:e[-+]\d+)?$/;

const NOT_WHOLE = error('type', 'cell.integer');
const OUT_OF_RANGE = error('type', 'cell.numberRange');
const NEEDS_PERCENT_SIGN = error('type', 'cell.percentUnclear');
const ROUNDED = warning('lost-digits', 'cell.rounded');

function significantDigits(number: string): string {
  return number.replace(/e.*|\D/g, '').replace(/^0+|0+$/g, '');
}

/** Whether the value has all the digits that were written. Up to 15 it always does. */
function keepsDigits(number: string, value: number): boolean {
  if (number.length <= 15) return true;
  const digits = significantDigits(number);
  if (digits === significantDigits(String(value))) return true;
  return digits.length <= 100 && digits === significantDigits(value.toPrecision(digits.length));
}

export function numberReader(
  { type, signed }: PlainField,
  { decimalMark, percent }: Conventions,
): CellReader {
  const isPercent = type === 'percent';
  const isInteger = type === 'integer';
  const markCode = decimalMark?.charCodeAt(0) ?? NO_MARK;
  const amount = decimalMark && AMOUNTS[decimalMark];
  const example = (isPercent ? '12.5%' : '1234.56').replace('.', decimalMark ?? '.');
  const notNumber = isInteger
    ? NOT_WHOLE
    : error('type', isPercent ? 'cell.percent' : 'cell.number', { example });
  const otherMark = error('type', decimalMark ? 'cell.decimalMark' : 'cell.numberUnclear', { example });

  /** Measurements are often written with an exponent, so there only a spreadsheet's six digits are suspect. */
  function hasLostDigits(text: string): boolean {
    return isShortened(text) && (type !== 'number' || /[.,]\d{5}E\+1[1-5]$/.test(text));
  }

  function toCell(text: string, number: string, isPoints: boolean): Cell {
    const value = isPoints ? fromPoints(number) : Number(number);
    const isUnderflow = value === 0 && significantDigits(number) !== '';
    if (!(Math.abs(value) <= Number.MAX_SAFE_INTEGER) || isUnderflow) return unreadable(text, OUT_OF_RANGE);
    const isExact = keepsDigits(number, value);
    if (isInteger && !(isExact && Number.isInteger(value))) return unreadable(text, NOT_WHOLE);
    if (!isExact) return doubtful(value, ROUNDED);
    // `|| 0` turns minus zero into zero.
    return hasLostDigits(text) ? doubtful(value, LOST_DIGITS) : value || 0;
  }

  /** A debit is negative only where the field says that money out is; elsewhere that is for the user to accept. */
  function readMarked(text: string, kind: CellKind): Cell {
    const marked = isPercent ? undefined : takeDirection(text);
    const size = marked && scanNumber(marked.amount) && read(marked.amount, kind);
    if (!marked || typeof size !== 'number' || (size < 0 && !marked.isDebit))
      return unreadable(text, notNumber);
    const value = marked.isDebit ? 0 - Math.abs(size) : size;
    if (signed) return value;
    // In 20 C, the letter may as well be a unit.
    const isMoney = type === 'currency' || marked.mark.length > 1;
    return unreadable(text, notNumber, isMoney ? String(value).replace('.', decimalMark ?? '.') : undefined);
  }

  function read(text: string, kind: CellKind): Cell {
    // The grid shows no point in a whole number, so a typed 1.000 follows the column.
    const followsColumn = kind === 'text' || (isInteger && kind === 'edit');
    const value = followsColumn
      ? readPlainNumber(text, markCode, isPercent, amount)
      : readPlainNumber(text, POINT, isPercent);
    if (isInteger ? Number.isInteger(value) : !Number.isNaN(value)) return value;

    const isEdit = kind === 'edit';
    const scanned = scanNumber(text);
    if (!scanned) return isPlaceholder(text) ? null : readMarked(text, kind);
    const { readings, unit } = scanned;
    if (unit && (unit === 'percent') !== isPercent) return unreadable(text, notNumber);

    const isPlain = !followsColumn && PLAIN.test(text.replace(/%$/, ''));
    const number = chooseReading(readings, isPlain ? '.' : decimalMark, isEdit);
    if (number === undefined) return unreadable(text, otherMark);
    if (!isPercent) return toCell(text, number, false);

    if (unit || isEdit) return toCell(text, number, true);
    if (kind === 'percent' || Number(number) === 0) return toCell(text, number, false);
    return percent ? toCell(text, number, percent === 'points') : unreadable(text, NEEDS_PERCENT_SIGN);
  }

  return read;
}
