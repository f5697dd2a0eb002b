import { plainSpelling } from '../spelling.js';
import { isoDate } from './calendar.js';

export const BUDDHIST_LEAD = 543;
const MINGUO_LAG = 1911;

/** The year at either end, or Minguo's seven digits, and then perhaps a time. */
const PARTS = /^(\d{1,4})[-/.年](\d\d?)[-/.月](\d{1,4})日?( .*)?$|^(1\d\d)(\d\d)(\d\d)$/;

/** Whether a year is one of recent times in the Buddhist calendar. */
export function isBuddhist(year: number): boolean {
  return year >= 2400 && year < 2700;
}

/** Whether a year is one of recent times in the Persian or the Hijri calendar. */
export function isPersianOrHijri(year: number): boolean {
  return year >= 1300 && year < 1500;
}

/** The year begins from 19 to 22 March. Its first six months have 31 days, and the next five 30. */
function fromPersian(year: number, month: number, day: number): string | undefined {
  const format = new Intl.DateTimeFormat('en-u-ca-persian', {
    month: 'numeric',
    day: 'numeric',
    timeZone: 'UTC',
  });
  const daysIn = (month - 1) * 30 + Math.min(month - 1, 6) + day - 1;
  return [19, 20, 21, 22]
    .map((start) => new Date(Date.UTC(year + 621, 2, start + daysIn)))
    .find((date) => format.format(date) === `${month}/${day}`)
    ?.toISOString()
    .slice(0, 10);
}

/**
 * A date in numbers as a Gregorian one, where its calendar is beyond doubt. Persian and Hijri years overlap, so only
 * the locale tells them apart; and Hijri months begin on different days by country, so those are never converted.
 */
export function toGregorian(text: string, locale = ''): string | undefined {
  const parts = PARTS.exec(plainSpelling(text))?.slice(1).filter(Boolean);
  if (!parts) return undefined;
  const [first, month, last, time = ''] = parts;
  // All who use these calendars put the month in the middle.
  const [year, day] = first.length > 2 ? [+first, last] : [+last, first];
  let date: string | undefined;
  if (isBuddhist(year)) date = isoDate(`${year - BUDDHIST_LEAD}`, month, day);
  else if (/^0?1\d\d$/.test(first)) date = isoDate(`${year + MINGUO_LAG}`, month, day);
  else if (isPersianOrHijri(year) && locale.startsWith('fa')) date = fromPersian(year, +month, +day);
  return date && date + time;
}
