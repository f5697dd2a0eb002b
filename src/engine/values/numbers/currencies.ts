import { scanNumber } from './number-text.js';

const ALL_BUT_THE_UNIT = /[-+−–▲△()\p{Nd}\s.,'’]/gu;

function isDigitAt(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code >= 0x30 && code <= 0x39;
}

/** Whether `sign` may stand for the currency of that code or word, as `$` does for `CAD`. */
function isSignOf(sign: string, name: string): boolean {
  const currency = name.replace(/^EUROS?$/, 'EUR');
  if (!/^[A-Z]{3}$/.test(currency)) return false;
  const format = new Intl.NumberFormat('en', {
    style: 'currency',
    currency,
    currencyDisplay: 'narrowSymbol',
  });
  return format
    .formatToParts(0)
    .some(({ type, value }) => type === 'currency' && value.toUpperCase() === sign);
}

/** Watches a column of amounts for a second currency, since only their numbers are delivered. */
export class Currencies {
  /** Two that differ, once there are such. */
  mixed?: [string, string];
  /** By their upper case. */
  private readonly seen = new Map<string, string>();

  add(texts: string[]): void {
    for (const text of texts) {
      if (this.mixed) return;
      if (text === '' || (isDigitAt(text, 0) && isDigitAt(text, text.length - 1))) continue;
      const unit = text.replace(ALL_BUT_THE_UNIT, '');
      const name = unit.toUpperCase();
      if (unit === '' || this.seen.has(name) || scanNumber(text)?.unit !== 'currency') continue;
      const other = [...this.seen].find(([known]) => !isSignOf(known, name) && !isSignOf(name, known));
      if (other) this.mixed = [other[1], unit];
      this.seen.set(name, unit);
    }
  }
}
