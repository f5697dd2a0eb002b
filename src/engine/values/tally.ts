import { meaningsOf, type Readings } from './readings.js';

/** A lead that a few stray cells at the top of a column cannot produce. */
const SAFE_LEAD = 20;

/** Counts the cells of a column by which values of one convention can read them. */
export class Tally {
  /** The cell that best shows what is at stake: the first with the most meanings. */
  example?: { text: string; readings: Record<string, string | undefined> };
  /** Whether some cell is one day if the day comes first and another if the month does. */
  swapsDayAndMonth = false;
  private exampleMeanings = 0;
  /** Indexed by a set of choices, with one bit for each. */
  private readonly counts = new Float64Array(8);

  constructor(readonly choices: readonly string[]) {}

  add(text: string, readings: Readings | undefined): void {
    if (typeof readings !== 'object') return;
    const readers = this.bitsOf((choice) => readings[choice] !== undefined);
    this.counts[readers]++;
    const isSingle = (readers & (readers - 1)) === 0;
    if (isSingle && this.example) return;
    if (readings.dmy && readings.mdy && readings.dmy !== readings.mdy) this.swapsDayAndMonth = true;
    if (this.exampleMeanings === this.choices.length) return;
    const { length } = meaningsOf(readings);
    if (length <= this.exampleMeanings) return;
    this.exampleMeanings = length;
    this.example = { text, readings };
  }

  /** Counts a cell that only this choice can read, once there is an example. */
  addFor(choice: string): void {
    this.counts[1 << this.choices.indexOf(choice)]++;
  }

  /** How many of the cells this choice can read. */
  votes(choice: string): number {
    const bit = 1 << this.choices.indexOf(choice);
    return this.counts.reduce((sum, count, readers) => (readers & bit ? sum + count : sum), 0);
  }

  /** The choices that read the most cells. */
  get leaders(): string[] {
    const most = Math.max(...this.choices.map((choice) => this.votes(choice)));
    return this.choices.filter((choice) => this.votes(choice) === most);
  }

  /** Whether the leaders are level because cells contradict each other, not because they say nothing. */
  get isContested(): boolean {
    const { leaders } = this;
    const all = this.bitsOf((choice) => leaders.includes(choice));
    return this.counts.some(
      (count, readers) => count > 0 && (readers & all) !== 0 && (readers & all) !== all,
    );
  }

  get isSettled(): boolean {
    const [first, second] = this.choices.map((choice) => this.votes(choice)).sort((a, b) => b - a);
    return first - second >= SAFE_LEAD;
  }

  private bitsOf(isIn: (choice: string) => boolean): number {
    return this.choices.reduce((bits, choice, index) => (isIn(choice) ? bits | (1 << index) : bits), 0);
  }
}
