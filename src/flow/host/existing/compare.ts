// Whether a row's value is the one that the host has stored, however its database spells that.
import { typeOf } from '../../../engine/schema/field-types.js';
import type { PlainField } from '../../../engine/schema/types.js';
import { toDecimal } from '../../../engine/values/numbers/decimal.js';
import { showValue } from '../../../engine/values/show.js';

const MOMENT = /^(\d{4}-\d\d-\d\d)?[T ]?(?:(\d\d:\d\d)(:\d\d)?(\.\d+)?)? ?(Z|[-+]\d\d(?::?\d\d)?)?$/;
const FLAGS: Record<string, boolean> = { true: true, t: true, 1: true, false: false, f: false, 0: false };

export const isEmpty = (value: unknown): boolean =>
  value === null || value === undefined || value === '' || (Array.isArray(value) && value.length === 0);

/** Any value as the field's exact text. */
export function exactText(field: PlainField, value: unknown): string {
  if (isEmpty(value)) return '';
  if (Array.isArray(value)) return showValue(field, value.map(String));
  if (value instanceof Date) return momentText(field, dateText(field, value));
  // An instance of a class of decimals has its own text.
  const text =
    typeof value === 'object' && value?.toString === Object.prototype.toString
      ? JSON.stringify(value)
      : String(value);
  const { type, decimals } = field;
  if (type === 'decimal') return toDecimal(text, decimals) ?? text;
  if (type === 'uuid')
    return text.toLowerCase().replace(/^(\w{8})(\w{4})(\w{4})(\w{4})(?=\w{12}$)/, '$1-$2-$3-$4-');
  if (type === 'iban' || type === 'country') return text.toUpperCase().replaceAll(' ', '');
  const { kind } = typeOf(field);
  if (kind === 'number') return Number.isFinite(Number(text)) ? showValue(field, Number(text)) : text;
  if (kind === 'boolean') return Object.hasOwn(FLAGS, text) ? String(FLAGS[text]) : text;
  return kind === 'moment' ? momentText(field, text) : text;
}

export function isSameValue(field: PlainField, value: unknown, stored: unknown): boolean {
  if (value === stored) return true;
  const [a, b] = [value, stored].map((each) =>
    exactText(field, Array.isArray(each) ? each.toSorted() : each),
  );
  if (a === b || field.type !== 'datetime') return a === b;
  // A time with no offset is taken as the clock reads, which is how databases hand it back: in UTC, or as a local Date.
  const hasOffset = (text: string): boolean => Boolean(MOMENT.exec(text)?.[5]);
  const timeOf = (text: string): number => Date.parse(hasOffset(text) ? text : `${text}Z`);
  return (
    timeOf(a) === timeOf(b) || (stored instanceof Date && !hasOffset(a) && Date.parse(a) === stored.getTime())
  );
}

/** Database drivers give a day as midnight, some in UTC and some in local time. */
function dateText({ type }: PlainField, date: Date): string {
  const isLocalDay = type === 'date' && date.getHours() + date.getMinutes() === 0;
  const time = date.getTime() - (isLocalDay ? date.getTimezoneOffset() * 60_000 : 0);
  return new Date(time).toJSON() ?? '';
}

function momentText({ type }: PlainField, text: string): string {
  const [whole, day, clock = '00:00', seconds = ':00', fraction = '', offset = ''] = MOMENT.exec(text) ?? [];
  const time = clock + seconds + fraction.replace(/\.?0*$/, '');
  if (!whole || !day) return whole && type === 'time' ? time : text;
  if (type === 'date' && time === '00:00:00') return day;
  return `${day}T${time}${offset.replace(/^([-+]\d\d):?(\d\d)?$/, (_, hours: string, minutes = '00') => `${hours}:${minutes}`)}`;
}
