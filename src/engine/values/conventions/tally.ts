import { meaningsOf, type Readings } from './readings.js';

/** A lead that a few stray cells at the top of a column cannot produce. */
const SAFE_LEAD = 20;

function countBits(bits: number): number {
  return (bits & 1) + ((bits >> 1) & 1) + (bits >> 2);
}

/** Counts the cells of a column by which values of one convention can read them. */
export class Tally {
  /** The cell that best shows what is at stake: the first with the most meanings. */
  example?: { text: string; readings: Record<string, string | undefined> };
  private exampleMeanings = 0;
  /** Indexed by a set of choices, with one bit for each. */
  private readonly counts = new Float64Array(8);

  constructor(readonly choices: readonly string[]) {}

  add(text: string, readings: Readings | undefined): void {
    if (typeof readings !== 'object') return;
    let readers = 0;
    for (let index = 0; index < this.choices.length; index++) {
      if (readings[this.choices[index]] !== undefined) readers |= 1 << index;
    }
    this.counts[readers]++;
    if (countBits(readers) <= this.exampleMeanings) return;
    const { length } = meaningsOf(readings);
    if (length <= this.exampleMeanings) return;
    this.exampleMeanings = length;
    this.example = { text, readings };
  }

  /** Counts a cell that only this choice can read, once there is an example. */
  addFor(choice: string): void {
    this.counts[this.bitOf(choice)]++;
  }

  /** How many of the cells this choice can read. */
  votes(choice: string): number {
    const bit = this.bitOf(choice);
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
    const all = leaders.reduce((bits, choice) => bits | this.bitOf(choice), 0);
    return this.counts.some(
      (count, readers) => count > 0 && (readers & all) !== 0 && (readers & all) !== all,
    );
  }

  get isSettled(): boolean {
    const [first, second] = this.choices.map((choice) => this.votes(choice)).sort((a, b) => b - a);
    return first - second >= SAFE_LEAD;
  }

  private bitOf(choice: string): number {
    return 1 << this.choices.indexOf(choice);
  }
}
