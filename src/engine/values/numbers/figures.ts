// Numbers as the table's witnesses see them: with no field to say how they are written, and summed exactly.
import { chooseReading } from '../conventions/readings.js';
import { scanNumber } from './number-text.js';

export type DecimalMark = '.' | ',';

const SIDE = /^(.*?\d\W*?)\s*\(?(?:(dr|db|d|s)|cr|c|h)\.?\)?$/i;

/** Whether a number is followed by Dr, Cr or the like. */
export function hasSide(text: string): boolean {
  return text.length < 40 && SIDE.test(text);
}

/** NaN for what is no number. */
export function figureOf(text: string, mark: DecimalMark): number {
  if (!text) return NaN;
  const side = text.length < 40 ? SIDE.exec(text) : null;
  const scanned = scanNumber(side?.[1] ?? text);
  const figure = Number((scanned && chooseReading(scanned.readings, mark, true)) ?? NaN);
  return side?.[2] ? -figure : figure;
}

/** The mark that more of these texts need. With no evidence, a mark before three digits groups thousands. */
export function likelyMark(texts: string[]): DecimalMark {
  const count = (pattern: RegExp): number => texts.filter((text) => pattern.test(text)).length;
  const lead = count(/,(\d\d?|\d{4,})\D*$|\.\d{3}[.,]/) - count(/\.(\d\d?|\d{4,})\D*$|,\d{3}[.,]/);
  return (lead || count(/\.\d{3}\D*$/) - count(/,\d{3}\D*$/)) > 0 ? ',' : '.';
}

export function figuresOf(texts: string[]): number[] {
  const mark = likelyMark(texts);
  return texts.map((text) => figureOf(text, mark));
}

/** Equal but for the error of binary fractions. */
export function isSame(a: number, b: number): boolean {
  return Math.abs(a - b) < 1e-7 + Math.max(Math.abs(a), Math.abs(b)) * 1e-13;
}

/** A sum of decimals. Wholes and fractions are kept apart as integers, so that 0.1 and 0.2 give 0.3. */
export class Sum {
  private wholes = 0;
  private billionths = 0;

  add(figure: number): this {
    if (!figure) return this;
    const whole = Math.trunc(figure);
    // A number has fifteen good digits, so a large one has fewer of them after the point.
    const size = Math.abs(whole);
    const unit = size < 1e6 ? 1 : size < 1e11 ? 1e5 : 1e7;
    this.billionths += Math.round(((figure - whole) * 1e9) / unit) * unit;
    const carry = Math.trunc(this.billionths / 1e9);
    this.billionths -= carry * 1e9;
    this.wholes += whole + carry;
    return this;
  }

  get value(): number {
    if (this.billionths === 0) return this.wholes;
    const scaled = BigInt(this.wholes) * 1_000_000_000n + BigInt(this.billionths);
    return Number(`${scaled}e-9`);
  }
}

export function sumOf(...figures: number[]): number {
  return figures.reduce((sum, figure) => sum.add(figure), new Sum()).value;
}
