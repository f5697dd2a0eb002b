// Numbers as the table's witnesses see them: with no field to say how they are written, and summed exactly.
import { chooseReading } from '../conventions/readings.js';
import { takeDirection } from './direction.js';
import { scanNumber } from './number-text.js';

export type DecimalMark = '.' | ',';

/** NaN for what is no number. */
export function figureOf(text: string, mark: DecimalMark): number {
  if (!text) return NaN;
  const plain = scanNumber(text);
  const marked = plain ? undefined : takeDirection(text);
  const scanned = marked ? scanNumber(marked.amount) : plain;
  const figure = Number((scanned && chooseReading(scanned.readings, mark, true)) ?? NaN);
  return marked?.isDebit ? -Math.abs(figure) : figure;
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
