import { splitDatePattern } from '../../schema/patterns.js';
import { escapeRegExp, plainSpelling } from '../spelling.js';
import { dateWords, isoDate, pad, wordsOf } from './calendar.js';
import { toClock, ZONE } from './clock.js';
import type { MomentText } from './moment-text.js';

const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
const MONTH_NAME = String.raw`[\p{L}\p{M}]+\.?`;
const LONGEST = 200;

/** What each token matches. The ranges let `YYYYMD` find where the month ends. */
const SOURCES: Record<string, string> = {
  YYYY: String.raw`\d{4}`,
  MMMM: MONTH_NAME,
  MMM: MONTH_NAME,
  M: '1[0-2]|0?[1-9]',
  D: String.raw`3[01]|[12]\d|0?[1-9]`,
  H: String.raw`2[0-3]|[01]?\d`,
  h: '1[0-2]|0?[1-9]',
  m: String.raw`[0-5]?\d`,
  s: String.raw`[0-5]?\d`,
  SSS: String.raw`\d{1,9}`,
  A: '[ap]m',
  a: '[ap]m',
  Z: `${ZONE}|`,
};

/** Reads text that follows a pattern. What the pattern leaves out is taken from 2000-01-01T00:00:00. */
export function patternScanner(pattern: string, locale?: string): (text: string) => MomentText | undefined {
  const parts = splitDatePattern(pattern);
  const letters = parts.flatMap(({ token }) => token?.[0] ?? []);
  const sources = parts.map(({ token, literal }) => {
    if (token) return `(${SOURCES[token] ?? String.raw`\d\d`})`;
    // A space may have been trimmed off with an offset that is not there.
    return escapeRegExp(plainSpelling(literal)).replaceAll(' ', '(?: |^|$)');
  });
  const shape = new RegExp(`^${sources.join('')}$`, 'iu');
  const hasDate = letters.some((letter) => 'YMD'.includes(letter));
  const hasClock = letters.some((letter) => !'YMD'.includes(letter));

  return (text) => {
    const match = text.length > LONGEST ? null : shape.exec(plainSpelling(text));
    if (!match) return undefined;
    const found: Partial<Record<string, string>> = {};
    letters.forEach((letter, index) => (found[letter] = match[index + 1]));
    const { Y = '2000', M = '1', D = '1', H, h = '0', m, s, S, A, a, Z } = found;
    const month = /\d/.test(M) ? M : dateWords(locale).months.get(wordsOf(M)[0]);
    const clock = toClock({ hour: H ?? h, minute: m, second: s, fraction: S, half: A ?? a, zone: Z });
    if (!clock || !month) return undefined;
    const date = isoDate(Y, month, D) ?? {};
    return {
      date: hasDate ? date : undefined,
      clock: hasClock ? clock : undefined,
      hasShortYear: Y.length === 2,
    };
  };
}

/** `iso` is a full date and time. */
function writeToken(token: string, iso: string): string {
  const twoDigitsAt = (start: number): string => iso.slice(start, start + 2);
  const fit = (digits: string | number): string => (token.length === 2 ? pad(digits) : String(+digits));
  const hour = Number(twoDigitsAt(11));
  switch (token[0]) {
    case 'Y':
      return iso.slice(4 - token.length, 4);
    case 'M':
      if (token.length <= 2) return fit(twoDigitsAt(5));
      return MONTHS[+twoDigitsAt(5) - 1].slice(0, token === 'MMM' ? 3 : undefined);
    case 'D':
      return fit(twoDigitsAt(8));
    case 'H':
      return fit(hour);
    case 'h':
      return fit(hour % 12 || 12);
    case 'm':
      return fit(twoDigitsAt(14));
    case 's':
      return fit(twoDigitsAt(17));
    case 'S':
      return (/\.(\d{1,3})/.exec(iso)?.[1] ?? '').padEnd(3, '0');
    case 'A':
      return hour < 12 ? 'AM' : 'PM';
    case 'a':
      return hour < 12 ? 'am' : 'pm';
    default:
      return iso.slice(19).replace(/^\.\d+/, '');
  }
}

/** Writes an ISO date, time or both by a pattern, with English month names. */
export function patternWriter(pattern: string): (iso: string) => string {
  const parts = splitDatePattern(pattern);
  return (iso) => {
    const dated = iso[2] === ':' ? `2000-01-01T${iso}` : iso;
    const full = dated.length === 10 ? `${dated}T00:00:00` : dated;
    const pieces = parts.map(({ token, literal }) => (token ? writeToken(token, full) : literal));
    return pieces.join('').trim();
  };
}
