// Arithmetic on decimals, as `toDecimal` writes them.
import { toDecimal } from '../../values/numbers/decimal.js';

export const negated = (decimal: string): string => (decimal[0] === '-' ? decimal.slice(1) : `-${decimal}`);

export function addDecimals(a: string, b: string): string {
  const parts = [a, b].map((decimal) => decimal.split('.'));
  const places = Math.max(...parts.map(([, fraction = '']) => fraction.length));
  const [first, second] = parts.map(([whole, fraction = '']) => BigInt(whole + fraction.padEnd(places, '0')));
  return toDecimal(`${first + second}e-${places}`, places) ?? '';
}

/** Doubles keep the order of numbers, so only those that they cannot tell apart need their digits compared. */
export function isLess(a: string | number, b: string | number): boolean {
  if (Number(a) !== Number(b)) return Number(a) < Number(b);
  const [first, second] = [a, b].map((each) => toDecimal(String(each)) ?? '0');
  return addDecimals(first, negated(second))[0] === '-';
}

/** By the sign, then by how many digits come before the point, then by the digits. */
export function sortKey(decimal: string): number[] {
  const { length } = decimal.split('.')[0];
  const bytes = [0x80, length >> 8, length & 0xff];
  for (let at = 0; at < decimal.length; at++) bytes.push(decimal.charCodeAt(at));
  bytes.push(0);
  return decimal[0] === '-' ? bytes.map((byte) => byte ^ 0xff) : bytes;
}
