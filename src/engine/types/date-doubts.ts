// Dates that can be read, but that their field or the rest of their column makes unlikely.
import type { CellKind } from '../cell-kind.js';
import type { PlainField } from '../schema/types.js';
import { Flagged, type Cell, type CellReader, type ColumnContext } from '../values/cell.js';
import { BUDDHIST_LEAD, isBuddhist, isPersianOrHijri, toGregorian } from '../values/dates/other-calendars.js';
import { doubtful, error, unreadable, warning } from '../values/issues.js';
import { addYears, TIME_DROPPED, type DayLimits } from './moment.js';

const BIRTH =
  /birth|(?<![a-z])(?:born|dob)(?![a-z])|geburt|geboorte|naissance|nacim|nasc|doğum|生年|生日|出生/i;
/** How databases say "no end". */
const LAST_DAY = '9999-12-31';
/** Longer than nearly any life, yet short of a slip of one century. */
const FAR_YEARS = 90;

const OTHER_CALENDAR = warning('other-calendar', 'cell.otherCalendar');
const NOT_GREGORIAN = error('type', 'cell.otherCalendar');
const FAR_YEAR = warning('far-year', 'cell.farYear');
const IN_FUTURE = warning('future-date', 'cell.futureDate');
const SWAPPED = warning('swapped-date', 'cell.swappedDate');

/** What the first rows say of a column. */
interface Profile {
  /** The years that are not far from the rest. */
  earliest: number;
  latest: number;
  hasTimes: boolean;
  /** Whether two-digit years go back so far that those in the future are likely older still. */
  reachesBack: boolean;
  isHalfSwapped: boolean;
}

const yearOf = (iso: string): number => Number(iso.slice(0, 4));
const isoOf = (cell: Cell): unknown => (cell instanceof Flagged ? !cell.unreadable && cell.value : cell);
const dropsTime = (cell: Cell): boolean => cell instanceof Flagged && cell.issues[0] === TIME_DROPPED;
const hasShortYear = (text: string, iso: string): boolean =>
  !text.includes(iso.slice(0, 4)) && /^\d\d?\D/.test(text);
const swapped = (iso: string): string => iso.replace(/-(\d\d)-(0\d|1[0-2])/, '-$2-$1');

function profileOf(read: CellReader, column: ColumnContext): Profile {
  const dates = column.firstCells().flatMap(({ text, kind }) => {
    const cell = read(text, kind);
    const iso = isoOf(cell);
    return typeof iso === 'string' ? { text, kind, cell, iso, isEarlyDay: iso.slice(8, 10) <= '12' } : [];
  });
  const years = dates.map(({ iso }) => yearOf(iso));
  const sorted = [...years].sort((a, b) => a - b);
  // The first rows of a sorted column say nothing of how far it goes.
  const isSorted = [sorted, [...sorted].reverse()].some((order) => order.join() === years.join());
  const tenth = Math.ceil(years.length / 10);
  const [low, high] = [sorted[tenth], sorted[years.length - 1 - tenth]];
  const margin =
    years.length < 3 || (isSorted && column.hasMore) ? NaN : Math.max(FAR_YEARS, 3 * (high - low));

  // A spreadsheet that expects the other order swaps every date that it can, and leaves the rest as text.
  const stored = dates.filter(({ kind }) => kind === 'date');
  const typed = dates.filter(({ kind, text }) => kind === 'text' && /^\d\d?[-/.]\d/.test(text));
  return {
    earliest: low - margin || 1000,
    latest: high + margin || 2200,
    hasTimes: dates.filter(({ cell }) => dropsTime(cell)).length > Math.max(1, dates.length / 2),
    reachesBack: dates.some(({ text, iso }) => iso < '1980' && hasShortYear(text, iso)),
    isHalfSwapped:
      stored.length > 1 &&
      typed.length > 0 &&
      stored.every(({ isEarlyDay }) => isEarlyDay) &&
      !typed.some(({ isEarlyDay }) => isEarlyDay),
  };
}

/** Adds warnings to what `read` gives. It changes no value, and takes what the user typed as meant. */
export function datesInColumn(
  read: CellReader,
  { key, label }: PlainField,
  { first, last }: DayLimits,
  column: ColumnContext,
): CellReader {
  const isBirth = BIRTH.test(`${key} ${label}`);
  // Two days on is in the future in every time zone.
  const future = new Date(Date.now() + 2 * 86_400_000).toISOString().slice(0, 10);
  const { earliest, latest, hasTimes, reachesBack, isHalfSwapped } = profileOf(read, column);
  // Nearly every date lies between these two, and costs no more than that comparison.
  const usualFrom = `${Math.max(earliest, 1500)}`;
  const usualTo = isBirth || reachesBack ? future : `${Math.min(latest, 2200)}`;

  function doubt(iso: string, text: string, kind: CellKind): Flagged | undefined {
    if (isHalfSwapped && kind === 'date' && swapped(iso) !== iso) return doubtful(iso, SWAPPED, swapped(iso));
    if ((iso >= usualFrom && iso < usualTo) || iso.startsWith(LAST_DAY)) return undefined;
    const year = yearOf(iso);
    if (isBuddhist(year)) return doubtful(iso, OTHER_CALENDAR, addYears(iso, -BUDDHIST_LEAD));
    const converted = toGregorian(text, column.locale);
    // A field whose limits reach that far expects such years.
    if (first && iso >= first && year < 1500) return undefined;
    if (converted || isPersianOrHijri(year)) return doubtful(iso, OTHER_CALENDAR, converted);
    if (iso >= future && year < 2100 && (isBirth || (reachesBack && hasShortYear(text, iso)))) {
      return doubtful(iso, IN_FUTURE, addYears(iso, -100));
    }
    const isFar = year < 1000 || (year < earliest && !first) || (year > Math.min(latest, 2200) && !last);
    return isFar ? doubtful(iso, FAR_YEAR) : undefined;
  }

  return (text, kind) => {
    const cell = read(text, kind);
    if (cell === null || kind === 'edit') return cell;
    if (typeof cell === 'string') return doubt(cell, text, kind) ?? cell;
    const iso = isoOf(cell);
    if (typeof iso !== 'string') {
      const converted = toGregorian(text, column.locale);
      return converted ? unreadable(text, NOT_GREGORIAN, converted) : cell;
    }
    // All that is left is a date whose time was dropped.
    const doubted = doubt(iso, text, kind);
    if (hasTimes) column.notice('time-dropped', 'notice.timeDropped');
    else doubted?.issues.push(TIME_DROPPED);
    return doubted ?? (hasTimes ? iso : cell);
  };
}
