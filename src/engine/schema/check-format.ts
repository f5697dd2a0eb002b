import { firstMismatch, nameAmong, type Mismatch } from '../shape.js';
import { typeOf, type FieldType } from './field-types.js';
import { splitDatePattern } from './patterns.js';

const TIME_TOKENS = 'HH H hh h mm m ss s SSS A a Z'.split(' ');
const TOKENS = [...'YYYY YY MMMM MMM MM M DD D'.split(' '), ...TIME_TOKENS];

/** Whether a user's pattern can read dates. No part comes twice, which also keeps matching it quick. */
export function isDatePattern(pattern: unknown): boolean {
  if (typeof pattern !== 'string' || pattern.length > 60) return false;
  const letters = splitDatePattern(pattern).flatMap(({ token }) => token?.[0] ?? []);
  return new Set(letters).size === letters.length && !formatMismatch('', pattern, 'datetime', true);
}

/** Checks a `format`, which must say enough to read a value by, or an `outputFormat`, which need not. */
export function formatMismatch(
  path: string,
  format: string,
  type: FieldType,
  isInput: boolean,
): Mismatch | undefined {
  const { formats = { names: [] } } = typeOf({ type });
  if ('names' in formats) return nameAmong(`a ${type} format`, formats.names)(format, path);

  const hasDate = formats.parts.includes('date');
  const tokens = splitDatePattern(format).flatMap((part) => part.token ?? []);
  const token = nameAmong(`a ${type} token (other letters go in [ ])`, hasDate ? TOKENS : TIME_TOKENS);
  const unknown = firstMismatch(tokens, (each) => token(each, path));
  if (unknown) return unknown;

  const has = (letters: string): boolean => tokens.some((each) => letters.includes(each[0]));
  if (has('m') && !has('Hh')) return { path, reason: 'has minutes but no hour. The month is MM.' };
  if (has('h') && !has('Aa'))
    return { path, reason: 'has a 12-hour clock but no A for AM/PM. The 24-hour clock is HH.' };
  const isComplete = hasDate ? has('Y') && has('M') : has('Hh');
  if (isInput ? isComplete : tokens.length > 0) return undefined;
  return { path, reason: `needs more parts, as in "${hasDate ? 'DD.MM.YYYY' : 'HH:mm'}".` };
}
