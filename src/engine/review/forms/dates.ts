import type { FieldPipeline } from '../../check/field-pipeline.js';
import type { Conventions } from '../../values/cell.js';
import { localeOf, type Form, type FormSettings } from './form.js';
import { spelledReader, withoutMarks } from './readings.js';

const ISO = /^([1-9]\d{3}-\d\d-\d\d)(?:T(\d\d:\d\d)(?::00(?!\.))?(.*))?$/;
const ORDERS = ['dmy', 'mdy', 'ymd'] as const;
const MOST_CACHED = 50_000;

const formatOf = (locale: string, dateStyle: 'short' | 'medium' | 'long'): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(locale, {
    dateStyle,
    timeZone: 'UTC',
    calendar: 'gregory',
    numberingSystem: 'latn',
  });

function orderOf(locale: string): Conventions['dateOrder'] {
  const parts = formatOf(locale, 'short').formatToParts(0);
  const order = parts.map(({ type }) => (type === 'literal' ? '' : type[0])).join('');
  return ORDERS.find((each) => each === order);
}

function writer(format: Intl.DateTimeFormat): (exact: string) => string {
  const days = new Map<string, string>();
  return (exact) => {
    const [, day, time, rest] = ISO.exec(exact) ?? [];
    if (!day) return exact;
    if (days.size > MOST_CACHED) days.clear();
    const shown = days.get(day) ?? withoutMarks(format.format(new Date(day)));
    days.set(day, shown);
    return time ? `${shown} ${time}${rest}` : shown;
  };
}

/** The locale's middle form, which in English names the month, so that a swapped day and month can be seen. */
export function dateForm(pipeline: FieldPipeline, settings: FormSettings): Form {
  const locale = localeOf(settings);
  const monthNames = locale;
  // English is written in either order, and a browser's region is often not its user's.
  const users = settings.locale === 'en' ? [] : [{ dateOrder: orderOf(locale), monthNames }];
  const all = [orderOf(settings.browser), ...ORDERS].map((dateOrder) => ({ dateOrder, monthNames }));
  const readAny = spelledReader(pipeline, { all, users });

  const local = writer(formatOf(locale, 'medium'));
  const trials = Array.from({ length: 12 }, (_, month) =>
    new Date(Date.UTC(2024, month, 13)).toJSON().slice(0, 10),
  );
  const readsBack = readAny(trials.map(local))[0].every((exact, at) => exact.startsWith(trials[at]));
  const show = readsBack ? local : (exact: string) => exact.replace('T', ' ');
  const read: Form['read'] = (texts, isFromFile) => {
    const ways = readAny(texts, isFromFile);
    // What is written just as the grid writes it means what it does there.
    const own = !isFromFile && ways.find((way) => way.every((exact, at) => show(exact) === texts[at].trim()));
    return own ? [own] : ways;
  };
  return { show, spell: writer(formatOf(locale, 'long')), read };
}
