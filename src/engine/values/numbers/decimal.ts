// Exact numbers as text: a minus, digits, and perhaps a point and more digits.

/** The one way to write a number that JavaScript would read, with at least `places` digits after the point. */
export function toDecimal(number: string, places = 0): string | undefined {
  const [, sign, whole, fraction = '', exponent = 0] =
    /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d{1,3}))?$/i.exec(number) ?? [];
  if (sign === undefined) return undefined;
  const point = whole.length + Number(exponent);
  const digits = '0'.repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, '0');
  const before = digits.slice(0, Math.max(0, point));
  const after = digits.slice(before.length).replace(/0+$/, '').padEnd(places, '0');
  const minus = sign === '-' && /[1-9]/.test(digits) ? '-' : '';
  return minus + (before.replace(/^0+/, '') || '0') + (after && `.${after}`);
}

