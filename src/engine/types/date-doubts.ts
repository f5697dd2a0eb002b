// Dates that can be read, but that their field or the rest of their column makes unlikely.
import type { PlainField } from '../schema/types.js';
import { Flagged, type Cell, type CellReader, type ColumnContext } from '../values/cell.js';
import { isoDate } from '../values/dates/calendar.js';
import { addYears, type DayLimits } from '../values/dates/century.js';
import { doubtful, error, unreadable, warning } from '../values/issues.js';
import { TIME_DROPPED } from './moment.js';

const BIRTH =
  /birth|(?<![a-z])(?:born|dob)(?![a-z])|geburt|geboorte|naissance|nacim|nasc|doğum|生[年日]|出生/i;
/** Longer than nearly any life, yet short of a slip of one century. */
const FAR_YEARS = 90;
const BUDDHIST_LEAD = 543;
const MINGUO_LAG = 1911;
/** `113/01/15` or `1130115`. */
const MINGUO = /^0?(1\d\d)(?:\D(\d\d?)\D(\d\d?)|(\d\d)(\d\d))$/;

const OTHER_CALENDAR = warning('other-calendar', 'cell.otherCalendar');
const NOT_GREGORIAN = error('type', 'cell.otherCalendar');
const FAR_YEAR = warning('far-year', 'cell.farYear');
const IN_FUTURE = warning('future-date', 'cell.futureDate');

const isoOf = (cell: Cell): unknown => (cell instanceof Flagged ? !cell.unreadable && cell.value : cell);
const hasShortYear = (text: string, iso: string): boolean =>
  !text.includes(iso.slice(0, 4)) && /^\d\d?\D|[a-z]{3}/i.test(text);

function fromMinguo(text: string): string | undefined {
  const [year, month, day] = MINGUO.exec(text)?.slice(1).filter(Boolean) ?? [];
  return year && isoDate(`${+year + MINGUO_LAG}`, month, day);
}

/** The first and last year that is not far from most of these. */
function usualYears(years: number[], hasMore: boolean): [number, number] {
  const sorted = [...years].sort((a, b) => a - b);
  const tenth = Math.ceil(years.length / 10);
  const [low, high] = [sorted[tenth], sorted[years.length - 1 - tenth]];
  const margin = Math.max(FAR_YEARS, 3 * (high - low));
  // The first rows of a sorted column say nothing of how far it goes.
  const isCut = hasMore && [sorted.join(), sorted.reverse().join()].includes(years.join());
  return low <= high && !isCut ? [Math.max(1000, low - margin), Math.min(2200, high + margin)] : [1000, 2200];
}

/** Adds warnings to what `read` gives. It changes no value, and takes what the user typed as meant. */
export function datesInColumn(
  read: CellReader,
  { key, label }: PlainField,
  { first, last }: DayLimits,
  column: ColumnContext,
): CellReader {
  const years: number[] = [];
  let times = 0;
  /** Whether two-digit years go back so far that those in the future are likely older still. */
  let reachesBack = false;
  for (const { text, kind } of column.firstCells()) {
    const cell = read(text, kind);
    const iso = isoOf(cell);
    if (typeof iso !== 'string') continue;
    years.push(parseInt(iso));
    // A dropped time is the only warning that `read` gives.
    if (cell !== iso) times++;
    reachesBack ||= iso < '1980' && hasShortYear(text, iso);
  }
  const [earliest, latest] = usualYears(years, column.hasMore);
  const hasTimes = times > Math.max(1, years.length / 2);
  const isBirth = BIRTH.test(`${key} ${label}`);
  // Two days on is in the future in every time zone.
  const future = new Date(Date.now() + 2 * 86_400_000).toISOString();
  // Nearly every date lies between these two, and costs no more than that comparison.
  const from = `${Math.max(earliest, 1500)}`;
  const to = isBirth || reachesBack ? future : `${latest}`;

  function doubt(iso: string, text: string): Flagged | undefined {
    if (iso >= from && iso < to) return undefined;
    const year = parseInt(iso);
    // Databases say "no end" with the year 9999, and a field whose `min` is that early expects early years.
    if (year === 9999 || (first && iso < from)) return undefined;
    if (year >= 2400 && year < 2700) return doubtful(iso, OTHER_CALENDAR, addYears(iso, -BUDDHIST_LEAD));
    // Persian and Hijri years overlap, and Hijri months begin on different days by country: no conversion is safe.
    if (year >= 1300 && year < 1500) return doubtful(iso, OTHER_CALENDAR);
    if (iso > future && year < 2100 && (isBirth || (reachesBack && hasShortYear(text, iso))))
      return doubtful(iso, IN_FUTURE, addYears(iso, -100));
    return year < earliest || (year > latest && !last)
      ? doubtful(iso, FAR_YEAR, fromMinguo(text))
      : undefined;
  }

  return (text, kind) => {
    const cell = read(text, kind);
    if (cell === null || kind === 'edit') return cell;
    if (typeof cell === 'string') return doubt(cell, text) ?? cell;
    const iso = isoOf(cell);
    if (typeof iso !== 'string') {
      const converted = fromMinguo(text);
      return converted ? unreadable(text, NOT_GREGORIAN, converted) : cell;
    }
    const doubted = doubt(iso, text);
    if (hasTimes) column.notice('time-dropped', 'notice.timeDropped');
    else doubted?.issues.push(TIME_DROPPED);
    return doubted ?? (hasTimes ? iso : cell);
  };
}
