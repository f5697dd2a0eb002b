import type { CellKind } from '../../cell-kind.js';
import type { Meaning } from './number-format.js';

export interface CellText {
  text: string;
  kind: CellKind;
  /** What its format shows beside a number. */
  currency?: string;
}

const DAY_MS = 86_400_000;
const HOUR_MS = 3_600_000;
const EPOCH_1900 = Date.UTC(1899, 11, 30);
const EPOCH_1904 = Date.UTC(1904, 0, 1);
const YEAR_10000 = Date.UTC(10000, 0, 1);
/** The 1900 system counts a 29 February in that year, which had none. */
const FALSE_LEAP_DAY = 60;
/** A serial written with seven decimals is off by up to this much. */
const NOISE_MS = 5;
/** Under a format with no date, fewer days than this are hours that ran past midnight. */
const FEWEST_DAYS_OF_A_DATE = 367;

/** A count of days in ISO form, or nothing if no calendar has it. A time is kept even where the format hides it. */
export function serialText(
  serial: number,
  { type, showsFraction }: Extract<Meaning, { showsFraction: boolean }>,
  from1904: boolean,
): CellText | undefined {
  const total = milliseconds(serial, showsFraction);
  if (!Number.isSafeInteger(total)) return undefined;
  const days = Math.floor(total / DAY_MS);
  const time = total - days * DAY_MS;
  if (type === 'elapsed' || (type === 'time' && days < FEWEST_DAYS_OF_A_DATE)) return clockText(total);
  if (days < 0) return undefined;
  const hasTime = type !== 'date' || time > 0;
  if (days === 0 && !from1904) return hasTime ? clockText(time) : undefined;

  const suffix = hasTime ? `T${clockText(time).text}` : '';
  if (days === FALSE_LEAP_DAY && !from1904) return { text: `1900-02-29${suffix}`, kind: 'text' };
  const epoch = from1904 ? EPOCH_1904 : EPOCH_1900 + (days < FALSE_LEAP_DAY ? DAY_MS : 0);
  const midnight = epoch + days * DAY_MS;
  if (midnight >= YEAR_10000) return undefined;
  return { text: dayText(new Date(midnight)) + suffix, kind: 'date' };
}

/** Several times as fast as `toISOString`. */
function dayText(date: Date): string {
  const twoDigits = (value: number): string => (value < 10 ? `0${value}` : `${value}`);
  return `${date.getUTCFullYear()}-${twoDigits(date.getUTCMonth() + 1)}-${twoDigits(date.getUTCDate())}`;
}

/** Rounds before anything is split into fields, so that a carry reaches the minute, hour and day. */
function milliseconds(days: number, showsFraction: boolean): number {
  const exact = Math.round(days * DAY_MS);
  const wholeSeconds = Math.round(exact / 1000) * 1000;
  return !showsFraction && Math.abs(exact - wholeSeconds) <= NOISE_MS ? wholeSeconds : exact;
}

/** Hours go on past 24 (`255:10:10`); that, like a negative time, is no time of day and so is text. */
function clockText(total: number): CellText {
  const size = Math.abs(total);
  const hours = String(Math.floor(size / HOUR_MS)).padStart(2, '0');
  const rest = new Date(size % HOUR_MS).toISOString().slice(13, 23).replace('.000', '');
  return {
    text: (total < 0 ? '-' : '') + hours + rest,
    kind: total >= 0 && total < DAY_MS ? 'date' : 'text',
  };
}

const ISO = /^(\d{4}-\d\d-\d\d)?T?(?:(\d\d:\d\d)(:\d\d)?(\.\d+)?)?(Z|[+-]\d\d:\d\d)?$/;

/** A date or time that the file spells in ISO form, rounded to the millisecond. Anything else stays text. */
export function isoText(iso: string): CellText {
  const [, date, minutes, seconds = ':00', fraction = '0', zone = ''] = ISO.exec(iso) ?? [];
  const spelled = `${date ?? '1970-01-01'}T${minutes ?? '00:00'}${seconds}`;
  const instant = Date.parse(`${spelled}Z`);
  const exists = !Number.isNaN(instant) && new Date(instant).toISOString().startsWith(spelled);
  if (!exists || !(date || minutes)) return { text: iso, kind: 'text' };
  if (!minutes) return { text: date, kind: 'date' };
  const rounded = new Date(instant + Math.round(Number(fraction) * 1000)).toISOString();
  return { text: rounded.slice(date ? 0 : 11, -1).replace('.000', '') + zone, kind: 'date' };
}

/** The count of days for an ISO date and time with no zone, if the date system has it. */
export function serialOf(iso: string, from1904: boolean): number | undefined {
  const { text, kind } = isoText(iso);
  if (kind !== 'date') return undefined;
  const days = (Date.parse(`${text}Z`) - (from1904 ? EPOCH_1904 : EPOCH_1900)) / DAY_MS;
  const serial = !from1904 && days < FALSE_LEAP_DAY + 1 ? days - 1 : days;
  return serial >= 0 ? serial : undefined;
}
