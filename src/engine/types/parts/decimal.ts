import type { PlainField } from '../../schema/types.js';
import { Flagged, type CellReader, type Conventions } from '../../values/cell.js';
import { chooseReading } from '../../values/conventions/readings.js';
import { doubtful, error, isShortened, LOST_DIGITS, unreadable, withIssues } from '../../values/issues.js';
import { addDecimals, isLess, negated, sortKey } from './exact.js';
import { toDecimal } from '../../values/numbers/decimal.js';
import { takeDirection } from '../../values/numbers/direction.js';
import { scanNumber } from '../../values/numbers/number-text.js';
import { isPlaceholder } from '../../values/spelling.js';
import { numberReader, PLAIN } from '../number.js';
import { PADDED_WITH_ZEROS } from '../text.js';
import type { TypeReader } from '../type-reader.js';

/** With its exponent written out. */
const LONGEST = 400;
const TOO_LONG = error('type', 'cell.numberRange');

function decimalReader({ decimals }: PlainField, { decimalMark }: Conventions): CellReader {
  const example = `1234${decimalMark ?? '.'}56`;
  const notNumber = error('type', 'cell.number', { example });
  const otherMark = error('type', decimalMark ? 'cell.decimalMark' : 'cell.numberUnclear', { example });

  const read: CellReader = (text, kind) => {
    const isPlain = (kind !== 'text' || decimalMark === '.') && text.length <= LONGEST && PLAIN.test(text);
    const scanned = isPlain ? { readings: text, unit: undefined } : scanNumber(text);
    if (!scanned || scanned.unit === 'percent') {
      if (isPlaceholder(text)) return null;
      // Whether a debit is negative is for the user to accept. In 20 C, the letter may as well be a unit.
      const marked = takeDirection(text);
      const size = marked && marked.mark.length > 1 && scanNumber(marked.amount) && read(marked.amount, kind);
      const isSize = typeof size === 'string' && size[0] !== '-';
      return unreadable(text, notNumber, isSize ? (marked?.isDebit ? negated(size) : size) : undefined);
    }
    const number = chooseReading(scanned.readings, decimalMark, kind === 'edit');
    if (number === undefined) return unreadable(text, otherMark);
    const value = toDecimal(number, decimals);
    if (!value || value.length > LONGEST) return unreadable(text, TOO_LONG);
    const isCut = isShortened(text) || (kind === 'number' && PADDED_WITH_ZEROS.test(text));
    return isCut ? doubtful(value, LOST_DIGITS) : value;
  };
  return read;
}

/** Halves go away from zero, as in a spreadsheet. */
function rounded(decimal: string, places: number): string | undefined {
  const half = `${decimal[0] === '-' ? '-' : ''}0.${'0'.repeat(places)}5`;
  const sum = addDecimals(decimal, half);
  return toDecimal(sum.slice(0, sum.indexOf('.') + places + 1), places);
}

/** A number with too many digits after the point keeps them, and has an error that offers to round it. */
function limited(read: CellReader, { decimals }: PlainField): CellReader {
  if (decimals === undefined) return read;
  const tooMany = error('decimals', decimals > 0 ? 'cell.decimals' : 'cell.integer', { count: decimals });
  return (text, kind) => {
    const cell = read(text, kind);
    const value = cell instanceof Flagged ? (cell.unreadable ? null : cell.value) : cell;
    if (value === null) return cell;
    const written = String(value);
    const decimal = written.includes('e') ? (toDecimal(written) ?? '') : written;
    const point = decimal.indexOf('.');
    const fits = point < 0 || decimal.length - point - 1 <= decimals;
    return fits ? cell : withIssues(cell, [tooMany], rounded(decimal, decimals));
  };
}

export const DECIMAL: TypeReader = {
  read: (field, { conventions }) => limited(decimalReader(field, conventions), field),
  suggest: null,
  exact: { isLess, add: addDecimals, sortKey },
};

/** A number or currency field with `decimals`. */
export const LIMITED_NUMBER: TypeReader = {
  read: (field, { conventions }) => limited(numberReader(field, conventions), field),
  suggest: null,
};
