import { directionOf, fillMask, meaningOf, type NumberFormat } from './number-format.js';
import { serialText, type CellText } from './serial-date.js';

/** To the 15 significant digits that spreadsheets keep, so that 0.1 + 0.2 is 0.3. */
export function plainNumber(value: number): string {
  const text = String(value);
  if (text.length <= 15) return text;
  const rounded = Number(value.toPrecision(15));
  return Number.isFinite(rounded) ? String(rounded) : text;
}

/** A stored number as text. Its format says what it means, and never costs it a digit. */
export function numberText(value: number, format: NumberFormat): CellText {
  if (!Number.isFinite(value)) return { text: '#NUM!', kind: 'error' };
  const meaning = meaningOf(format, value);
  const date = 'showsFraction' in meaning && serialText(value, meaning, format.from1904);
  if (date) return date;

  const text = plainNumber(value);
  if (meaning.type === 'padded' && /^-?\d+$/.test(text)) {
    return { text: text.replace(/\d+/, (digits) => digits.padStart(meaning.digits, '0')), kind: 'number' };
  }
  if (meaning.type === 'mask' && /^\d+$/.test(text) && text.length >= (meaning.fewestDigits ?? 0))
    return { text: fillMask(meaning.tokens, text), kind: 'text' };
  if (meaning.type === 'percent') return { text, kind: 'percent' };
  const direction = directionOf(format, value);
  return {
    text: direction ? `${text.replace(/^-/, '')} ${direction}` : text,
    kind: 'number',
    currency: format.currency,
  };
}
