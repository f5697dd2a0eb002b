import type { CellKind } from '../cell-kind.js';
import type { PlainField } from '../schema/types.js';
import type { Cell, CellReader, ColumnContext, Conventions } from '../values/cell.js';
import {
  chooseReading,
  conventionsOfFormat,
  meaningsOf,
  orderOfPattern,
} from '../values/conventions/readings.js';
import { isoDate, isRealDay } from '../values/dates/calendar.js';
import { inOtherCentury, type DayLimits } from '../values/dates/century.js';
import { MIDNIGHT, toClock } from '../values/dates/clock.js';
import { patternScanner, patternWriter } from '../values/dates/date-pattern.js';
import { scanMoment, scanSerial, scanUnixTime, type MomentText } from '../values/dates/moment-text.js';
import { doubtful, error, unreadable, warning } from '../values/issues.js';
import { isPlaceholder } from '../values/spelling.js';

const TIME = String.raw`(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d`;
const ISO_TIME = new RegExp(`^${TIME}$`);
const ISO_DATETIME = new RegExp(String.raw`^.{10}[T ]${TIME}(?:\.\d+)?(?:Z|[-+](?:0\d|1[0-4]):[0-5]\d)?$`);
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})(?: (\d\d?):(\d\d)(?::(\d\d))?(?: ([AP]M))?)?$/;
const ZERO_DATE = /^(?:00(?:00)?[-/.]?){3}(?:[ T][0:.]+Z?)?$/;
const DATE_PATTERNS = { dmy: 'DD/MM/YYYY', mdy: 'MM/DD/YYYY', ymd: 'YYYY-MM-DD' };

const NO_SUCH_DAY = error('type', 'cell.noSuchDay');
export const TIME_DROPPED = warning('time-dropped', 'cell.timeDropped');
const ONLY_TIME_KEPT = warning('time-only', 'cell.onlyTimeKept');

function twoDigits(text: string, index: number): number {
  const tens = text.charCodeAt(index) - 0x30;
  const ones = text.charCodeAt(index + 1) - 0x30;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : NaN;
}

function startsWithIsoDate(text: string): boolean {
  if (text[4] !== '-' || text[7] !== '-') return false;
  return isRealDay(twoDigits(text, 0) * 100 + twoDigits(text, 2), twoDigits(text, 5), twoDigits(text, 8));
}

/** The quick routes, for text that is already what the host gets, or nearly. */
const ISO_READERS: Record<string, (text: string) => string | undefined> = {
  date: (text) => (text.length === 10 && startsWithIsoDate(text) ? text : undefined),
  time: (text) => (ISO_TIME.test(text) ? text : undefined),
  datetime: (text) => {
    if (!ISO_DATETIME.test(text) || !startsWithIsoDate(text)) return undefined;
    return text[10] === 'T' ? text : text.replace(' ', 'T');
  },
};

/** The quick route for `15/01/2024` and `1/15/2024 3:05 PM` in a column whose order is known. */
function readYearLast(text: string, isDayFirst: boolean, withTime: boolean): string | undefined {
  const match = YEAR_LAST.exec(text);
  if (!match) return undefined;
  const [, first, , middle, year, hour, minute, second, half] = match;
  const day = isDayFirst ? isoDate(year, middle, first) : isoDate(year, first, middle);
  if (!withTime) return hour ? undefined : day;
  const clock = hour ? toClock({ hour, minute, second, half }) : MIDNIGHT;
  return day && clock && `${day}T${clock.time}`;
}

/** Writes an ISO value as the column would, for messages. */
export function momentSpeller(
  { type, format }: PlainField,
  { dateOrder }: Conventions,
): (iso: string) => string {
  const date = DATE_PATTERNS[dateOrder ?? 'ymd'];
  const usual = type === 'date' ? date : `${type === 'time' ? '' : date} HH:mm:ss`;
  return patternWriter(format ?? usual);
}

/** Finds the date and time in a cell: by the field's patterns first, then in any spelling. */
function momentScanner(
  field: PlainField,
  { dateOrder: order, monthNames }: Conventions,
): (text: string, kind: CellKind) => MomentText | undefined {
  const { outputFormat } = field;
  // A date order other than the format's is the user's choice, which comes first.
  const format = (conventionsOfFormat(field).dateOrder ?? order) === order ? field.format : undefined;
  const scanShown = outputFormat ? patternScanner(outputFormat) : undefined;
  const scanFormat = format ? patternScanner(format, monthNames) : undefined;
  const compactLength = format && /^[YMDHms]+$/.test(format) ? format.length : 0;
  const looksLikeIso = orderOfPattern(format ?? '') === 'ydm';

  return (text, kind) => {
    if (kind === 'date') return scanMoment(text);
    const isStored = kind === 'number';
    if (kind === 'edit') {
      const shown = scanShown?.(text);
      if (shown) return shown;
    }
    // A spreadsheet that took 050611 for a number has dropped its zero.
    const formatted = scanFormat?.(isStored ? text.padStart(compactLength, '0') : text);
    if (formatted || (looksLikeIso && kind === 'text')) return formatted;
    const serial = compactLength ? undefined : (scanSerial(text, isStored) ?? scanUnixTime(text));
    const isDecimal = text.includes('.') && (isStored || /^0\.\d+$/.test(text));
    return serial ?? (isDecimal ? undefined : scanMoment(text, monthNames));
  };
}

/** Reads dates, times or both into their ISO form. */
export function momentReader(
  field: PlainField,
  conventions: Conventions,
  limits: DayLimits,
  column?: ColumnContext,
): CellReader {
  const { type, format, outputFormat } = field;
  const { dateOrder } = conventions;
  const readIso = ISO_READERS[type];
  const isYearLast = type !== 'time' && (dateOrder === 'dmy' || dateOrder === 'mdy');
  const scan = momentScanner(field, conventions);
  const example = momentSpeller(field, conventions)('2024-12-31T14:30:00');
  const notMoment = error('type', `cell.${type as 'date' | 'time' | 'datetime'}`, { example });
  const otherOrder = error('type', dateOrder ? 'cell.dateOrder' : 'cell.dateUnclear', { example });

  function toTime(text: string, { date, clock }: MomentText): Cell {
    if (!clock) return unreadable(text, notMoment);
    const holdsMore = date || clock.offset || Number(clock.fraction);
    return holdsMore ? doubtful(clock.time, ONLY_TIME_KEPT) : clock.time;
  }

  function toDate(text: string, { date, clock = MIDNIGHT, hasShortYear }: MomentText, isEdit: boolean): Cell {
    // An outputFormat may show the time alone.
    const readings =
      date ?? (isEdit && outputFormat && !orderOfPattern(outputFormat) ? '2000-01-01' : undefined);
    if (!readings) return unreadable(text, notMoment);
    const usual = chooseReading(readings, dateOrder, isEdit);
    if (!usual) {
      if (ZERO_DATE.test(text)) return null;
      return unreadable(text, meaningsOf(readings).length > 0 ? otherOrder : NO_SUCH_DAY);
    }
    const day = (hasShortYear && inOtherCentury(usual, limits)) || usual;
    if (day !== usual) column?.notice('century', 'notice.century');
    if (type === 'datetime') return `${day}T${clock.time}${clock.fraction}${clock.offset}`;
    return clock.time === MIDNIGHT.time && !Number(clock.fraction) ? day : doubtful(day, TIME_DROPPED);
  }

  return (text, kind) => {
    const isEdit = kind === 'edit';
    const patternComesFirst = isEdit ? outputFormat : format;
    if (!patternComesFirst) {
      const iso =
        readIso(text) ??
        (isYearLast ? readYearLast(text, dateOrder === 'dmy', type === 'datetime') : undefined);
      if (iso) return iso;
    }
    const moment = scan(text, kind);
    if (!moment) return isPlaceholder(text) || ZERO_DATE.test(text) ? null : unreadable(text, notMoment);
    return type === 'time' ? toTime(text, moment) : toDate(text, moment, isEdit);
  };
}
