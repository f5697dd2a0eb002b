import type { CellTest } from './shapes.js';
import { squash } from './text.js';

/** Enough to judge a column by. */
const MOST_JUDGED = 16;
const LONGEST_JUDGED = 120;
const PLACEHOLDER = /^(-+|n\/a|null|none)$/i;

export function firstItem(text: string): string {
  return squash(text.split(/[,;|\n]/)[0]);
}

/** The sample values of one column, looked at only when a match depends on them. */
export class ColumnValues {
  private summary?: { texts: string[]; fullness: number };
  private squashed?: string[];
  private readonly shares = new Map<CellTest, number>();

  constructor(
    private readonly rows: string[][],
    private readonly column: number,
  ) {}

  /** Some of its values, spread over the sample. */
  get texts(): string[] {
    return this.summarize().texts;
  }

  /** The same values, squashed; of a list, its first item. */
  get spellings(): string[] {
    return (this.squashed ??= this.texts.map(firstItem));
  }

  /** The share of rows that have a value; 1 where there are no rows to tell by. */
  get fullness(): number {
    return this.summarize().fullness;
  }

  /** The share of its values that differ: a column that repeats one value says little about each row. */
  get variety(): number {
    return new Set(this.texts).size / Math.max(1, this.texts.length);
  }

  /** Its first cells, in order and with the empty ones. */
  first(count: number): string[] {
    return this.rows.slice(0, count).map((row) => this.cell(row));
  }

  /** The share of its values that pass a test. */
  share(test: CellTest): number {
    let share = this.shares.get(test);
    if (share === undefined) {
      share = this.texts.filter(test).length / Math.max(1, this.texts.length);
      this.shares.set(test, share);
    }
    return share;
  }

  /** Whether its cells mostly include those of another column, as a full name does a first name. */
  contains(other: ColumnValues): boolean {
    const pairs = this.rows
      .map((row) => [this.cell(row), other.cell(row)])
      .filter(([whole, part]) => whole && part);
    return pairs.filter(([whole, part]) => whole.includes(part)).length > pairs.length / 2;
  }

  private cell(row: string[]): string {
    const text = row[this.column]?.trim() ?? '';
    return text.length < 5 && PLACEHOLDER.test(text) ? '' : text;
  }

  private summarize(): { texts: string[]; fullness: number } {
    if (this.summary) return this.summary;
    const filled = this.rows.map((row) => this.cell(row)).filter(Boolean);
    const step = Math.ceil(filled.length / MOST_JUDGED);
    const texts = filled
      .filter((_, index) => index % step === 0)
      .map((text) => text.slice(0, LONGEST_JUDGED));
    return (this.summary = { texts, fullness: this.rows.length > 0 ? filled.length / this.rows.length : 1 });
  }
}
