import type { Readings } from '../conventions/readings.js';
import { plainSpelling } from '../spelling.js';
import { dateWords, isoDate, wordsOf } from './calendar.js';
import { takeClock, type Clock } from './clock.js';

/** A date, a time or both. */
export interface MomentText {
  /** By date order, in ISO form. A day that does not exist has no reading. */
  date?: Readings;
  clock?: Clock;
  /** Whether the year has two digits, so that its century is a guess. */
  hasShortYear?: boolean;
}

const LONGEST = 100;
const NUMERIC = /^(\d{1,4})([-/. ]) ?(\d\d?)\2 ?(\d{1,4})\.?$/;
const NO_SUCH_DAY: Readings = {};
/** The year before the first of each Japanese era and of Taiwan's Minguo, by its first character or its letter. */
const ERAS: Record<string, number> = {
  令: 2018,
  r: 2018,
  平: 1988,
  h: 1988,
  昭: 1925,
  s: 1925,
  大: 1911,
  t: 1911,
  明: 1867,
  m: 1867,
  民: 1911,
};
const ERA_YEAR =
  /^(?:(令和?|平成?|昭和?|大正?|明治?|民[國国]) ?|([rhstm])\.?)(0?[1-9]\d?|1\d\d|元) ?(?=[年./-])/;

function numericDate(first: string, middle: string, last: string): Readings {
  if (first.length === 4) return isoDate(first, middle, last) ?? NO_SUCH_DAY;
  const dmy = isoDate(last, middle, first);
  const mdy = isoDate(last, first, middle);
  const ymd = isoDate(first, middle, last);
  const isSameAnyway = dmy !== undefined && dmy === mdy && (ymd ?? dmy) === dmy;
  return isSameAnyway ? dmy : { dmy, mdy, ymd };
}

function wordedDate(text: string, locale?: string): Readings | undefined {
  if (/[^\p{L}\p{M}\d ,./:'()°،-]/u.test(text)) return undefined;
  const words = wordsOf(text);
  const numbers = words.filter((word) => /\d/.test(word));
  if (numbers.length < 2 || numbers.length > 3) return undefined;
  const { months, ignored } = dateWords(locale);
  // `mar` and `paz` are also weekdays, which stand first or after all the numbers.
  const end = numbers.length === 2 ? words.lastIndexOf(numbers[1]) : 0;
  const monthAt = words.slice(0, end).findLastIndex((word) => months.has(word));
  const isKnown = (word: string, index: number): boolean =>
    index === monthAt || ignored.has(word) || /\d/.test(word);
  if (!words.every(isKnown)) return undefined;

  if (numbers.length === 3) {
    const match = NUMERIC.exec(text.replace(/^\D+|\D+$/g, ''));
    return match ? numericDate(match[1], match[3], match[4]) : undefined;
  }
  const month = months.get(words[monthAt]);
  const [day, year] = numbers[0].length === 4 ? numbers.reverse() : numbers;
  return month ? (isoDate(year, month, day) ?? NO_SUCH_DAY) : undefined;
}

function readDate(text: string, locale?: string): Readings | undefined {
  const match = NUMERIC.exec(text);
  if (match) return numericDate(match[1], match[3], match[4]);
  // No month is numbered 19 or 20, so 20240115 and 15012024 cannot be taken for each other.
  const compact = /^(\d\d)(\d\d)((?:19|20)\d\d)$/.exec(text) ?? /^([1-9]\d{3})(\d\d)(\d\d)$/.exec(text);
  return compact ? numericDate(compact[1], compact[2], compact[3]) : wordedDate(text, locale);
}

/** Takes a date or time apart, however it is spelled. Day numbers are left to `scanSerial`. */
export function scanMoment(text: string, locale?: string): MomentText | undefined {
  if (text.length > LONGEST) return undefined;
  const numeric = NUMERIC.exec(text);
  if (numeric) {
    const [, first, , middle, last] = numeric;
    return { date: numericDate(first, middle, last), hasShortYear: first.length < 4 && last.length < 4 };
  }

  const spelled = plainSpelling(text)
    .toLowerCase()
    .replace(
      ERA_YEAR,
      (_, name: string | undefined, letter: string, year: string) =>
        `${ERAS[name?.[0] ?? letter] + (Number(year) || 1)}`,
    )
    .replace(/(\d{4}) ?[年년] ?(\d\d?) ?[月월] ?(\d\d?) ?[日일号]?/, '$1/$2/$3 ')
    .replace(/^(\d{8})[t ]?(\d\d)(\d\d)(\d\d)(?!\d)/, '$1 $2:$3:$4');
  const taken = takeClock(spelled.trim());
  if (!taken) return undefined;
  if (!taken.rest) return taken.clock && { clock: taken.clock };
  const date = readDate(taken.rest.replace(/(?<=\d)[t,]$/, ''), locale);
  return date ? { date, clock: taken.clock, hasShortYear: !/\d{4}/.test(taken.rest) } : undefined;
}

/** Seconds, milliseconds or microseconds since 1970, from 2001 to 2033. Beyond that they look like 2024011510. */
export function scanUnixTime(text: string): MomentText | undefined {
  const [, seconds, decimals = ''] = /^(1\d{9})(\.\d+|\d{3}|\d{6})?$/.exec(text) ?? [];
  if (!seconds) return undefined;
  const iso = new Date(Number(seconds) * 1000).toISOString();
  const fraction = Number(decimals) ? decimals.replace(/^\.?/, '.') : '';
  return { date: iso.slice(0, 10), clock: { time: iso.slice(11, 19), fraction, offset: 'Z' } };
}

const FIRST_SERIAL = 10_000; // 18 May 1927: below it lie years and counts.
const LAST_SERIAL = 73_050; // 31 December 2099.
const SERIAL_OF_1970 = 25_569;
const SECONDS_A_DAY = 86_400;

/** A spreadsheet's day number, whose fraction is the time of day. Below 1 it is a time alone. */
export function scanSerial(text: string, isStored: boolean): MomentText | undefined {
  // As text, 0.25 could as well be 00:25.
  const shape = isStored ? /^\d+(?:\.\d+)?$/ : /^(?:[1-9]\d{4}(?:[.,]\d+)?|0[.,]\d{3,})$/;
  if (!shape.test(text)) return undefined;
  const seconds = Math.round(Number(text.replace(',', '.')) * SECONDS_A_DAY);
  const day = Math.floor(seconds / SECONDS_A_DAY);
  if (day > 0 && (day < FIRST_SERIAL || day > LAST_SERIAL)) return undefined;
  const iso = new Date((seconds - SERIAL_OF_1970 * SECONDS_A_DAY) * 1000).toISOString();
  const clock = { time: iso.slice(11, 19), fraction: '', offset: '' };
  if (day === 0) return { clock };
  return { date: iso.slice(0, 10), clock: seconds % SECONDS_A_DAY ? clock : undefined };
}
