import { NUMBER_TYPES } from './families.js';
import { splitDatePattern } from './patterns.js';
import { checkName, refuseSchema } from './refuse.js';
import type { FieldType } from './types.js';

const TIME_TOKENS = 'HH H hh h mm m ss s SSS A a Z'.split(' ');
const TOKENS = [...'YYYY YY MMMM MMM MM M DD D'.split(' '), ...TIME_TOKENS];

/** Checks a `format`, which must say enough to read a value by, or an `outputFormat`, which need not. */
export function checkFormat(path: string, format: string, type: FieldType, isInput: boolean): void {
  if (NUMBER_TYPES.includes(type)) {
    const scales = type === 'percent' ? ['points', 'fraction'] : [];
    return checkName(path, format, `a ${type} format`, ['1,234.56', '1.234,56', ...scales]);
  }
  const tokens = splitDatePattern(format).flatMap((part) => part.token ?? []);
  for (const token of tokens) {
    checkName(
      path,
      token,
      `a ${type} token (other letters go in [ ])`,
      type === 'time' ? TIME_TOKENS : TOKENS,
    );
  }
  const has = (letters: string): boolean => tokens.some((token) => letters.includes(token[0]));
  if (has('m') && !has('Hh')) refuseSchema(path, 'has minutes but no hour. The month is MM.');
  if (has('h') && !has('Aa'))
    refuseSchema(path, 'has a 12-hour clock but no A for AM/PM. The 24-hour clock is HH.');
  const isComplete = type === 'time' ? has('Hh') : has('Y') && has('M');
  if (isInput ? !isComplete : tokens.length === 0) {
    refuseSchema(path, `needs more parts, as in "${type === 'time' ? 'HH:mm' : 'DD.MM.YYYY'}".`);
  }
}
