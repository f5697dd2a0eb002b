// The values that a field may refer to, for suggestions and for its editor.
import { valueIn } from '../check/across/row-rule.js';
import { isDue } from '../check/flags.js';
import type { Rows } from '../check/rows.js';
import { optionSuggester } from '../match/options.js';
import { fold } from '../match/text.js';
import type { Task } from '../task.js';
import type { Suggester } from '../values/cell.js';

const MOST_VALUES = 200_000;
const MOST_OFFERED = 50;

/** By table: what was found, and for which operations. */
const kept = new WeakMap<Rows, Map<number, { operations: unknown; referred: Referred }>>();

export class Referred {
  /** The value that was almost surely meant. */
  readonly suggest: Suggester;
  private folded?: string[];

  constructor(private readonly values: string[]) {
    const options = values.map((value) => ({ value }));
    this.suggest = optionSuggester({ key: '', label: '', type: 'select', transforms: [], options });
  }

  /** That one, and those that hold the text. */
  search(text: string): string[] {
    const wanted = fold(text.trim());
    const found = new Set([this.values.includes(text) ? text : (this.suggest(text) ?? [])].flat());
    this.folded ??= this.values.map(fold);
    for (let at = 0; at < this.values.length && found.size < MOST_OFFERED; at++)
      if (this.folded[at].includes(wanted)) found.add(this.values[at]);
    return [...found];
  }
}

/** Nothing for a field that refers to none. */
export async function referredBy(rows: Rows, position: number, task: Task): Promise<Referred | undefined> {
  const target = rows.references.find((each) => each.position === position)?.target;
  if (target === undefined) return undefined;
  const known = kept.get(rows) ?? new Map<number, { operations: unknown; referred: Referred }>();
  const operations = Array.isArray(target) ? undefined : rows.changes.operations;
  const before = known.get(position);
  if (before && before.operations === operations) return before.referred;
  const values = new Set(Array.isArray(target) ? target.slice(0, MOST_VALUES) : []);
  if (!Array.isArray(target)) {
    for await (const { columns } of rows.each(
      rows.flags.select(rows.index.count, isDue).subarray(0, MOST_VALUES),
      task,
      [target],
    ))
      for (const value of structuredClone(columns[target].cells.map(valueIn)))
        if (value !== null && value !== undefined) values.add(String(value));
  }
  const referred = new Referred([...values]);
  kept.set(rows, known.set(position, { operations, referred }));
  return referred;
}
