import { isRealDay } from './calendar.js';

/** A field's `min` and `max`, in ISO form. */
export interface DayLimits {
  first?: string;
  last?: string;
}

/** An ISO date, with or without a time, so many years on. */
export function addYears(iso: string, years: number): string {
  return Number(iso.slice(0, 4)) + years + iso.slice(4);
}

/** The day in the next or the last century, if the field's limits refuse it in this one and take it in that. */
export function inOtherCentury(day: string, { first = '', last }: DayLimits): string | undefined {
  if (day >= first && !(last && day > last)) return undefined;
  const other = addYears(day, day < first ? 100 : -100);
  // With no end given, 99 is rather too early for a field that starts in 2000 than meant as 2099.
  const fits = other >= first && other <= (last ?? addYears(first, 50));
  return fits && isRealDay(parseInt(other), +other.slice(5, 7), +other.slice(8)) ? other : undefined;
}
