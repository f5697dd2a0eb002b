import type { PlainField, Value } from '../schema/types.js';

const SEPARATORS = [', ', '; ', ' | '];

/** The first separator that no option's value holds, so that a list can be read back in one way only. */
export function listSeparator({ options = [] }: PlainField): string {
  return SEPARATORS.find((mark) => !options.some(({ value }) => value.includes(mark.trim()))) ?? '\n';
}

/** Moves the point in the text, since multiplying by 100 would show 0.07 as 7.000000000000001. */
function toPoints(fraction: number): string {
  if (fraction === 0) return '0';
  const sign = fraction < 0 ? '-' : '';
  const [mantissa, exponent] = Math.abs(fraction).toExponential().split('e');
  const digits = mantissa.replace('.', '');
  const wholeDigits = Number(exponent) + 3;
  if (wholeDigits < -5) return `${sign}${mantissa}e${wholeDigits - 1}`;
  if (wholeDigits <= 0) return `${sign}0.${'0'.repeat(-wholeDigits)}${digits}`;
  if (wholeDigits >= digits.length) return sign + digits.padEnd(wholeDigits, '0');
  return `${sign}${digits.slice(0, wholeDigits)}.${digits.slice(wholeDigits)}`;
}

/** What the grid shows for what the host gets. Read as an edit, it gives the same value again. */
export function showValue(field: PlainField, value: Value): string {
  if (value === null) return '';
  if (Array.isArray(value)) return value.join(listSeparator(field));
  return field.type === 'percent' && typeof value === 'number' ? `${toPoints(value)}%` : String(value);
}
