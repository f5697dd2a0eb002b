import type { Issue } from '../issue.js';
import { EDITED, LEVEL_BITS } from './flags.js';
import { grown } from './row-index.js';

/** An issue and the field it is about; `null` for the row as a whole. */
export interface RowIssue extends Issue {
  field: string | null;
}

const CAUSE = 127;
const CHANGED = 128;
/** A host that words each issue differently would use up every cause; past this number, they share one cause for each level. */
const NAMED_CAUSES = 100;

/**
 * One byte for each cell of one field, or for each row as a whole: the cause of its worst issue, and
 * whether the user changed it. A field that has neither anywhere takes no memory.
 */
export class Causes {
  /** The first issue met of each cause. Cause 0 is none. */
  readonly examples: (Issue | undefined)[] = [undefined];
  private bytes = new Uint8Array(0);
  private capacity = 0;
  private readonly ids = new Map<string, number>();
  /** Readers reuse their issues, so most are known by identity. */
  private readonly known = new WeakMap<Issue, number>();
  private readonly flagsByByte = Uint8Array.from({ length: 256 }, (_, byte) => (byte & CHANGED ? EDITED : 0));

  get isEmpty(): boolean {
    return this.bytes.length === 0;
  }

  reserve(capacity: number): void {
    this.capacity = capacity;
    if (!this.isEmpty) this.bytes = grown(this.bytes, capacity);
  }

  set(index: number, issue: Issue | undefined, changed: boolean): void {
    const byte = (issue ? this.causeOf(issue) : 0) | (changed ? CHANGED : 0);
    if (this.isEmpty && byte !== 0) this.bytes = new Uint8Array(this.capacity);
    if (!this.isEmpty) this.bytes[index] = byte;
  }

  /** Gives a cell an error, unless it has one. */
  worsen(index: number, issue: Issue): void {
    if (this.examples[this.causeAt(index)]?.level !== 'error')
      this.set(index, issue, !this.isEmpty && (this.bytes[index] & CHANGED) !== 0);
  }

  causeAt(index: number): number {
    return this.isEmpty ? 0 : this.bytes[index] & CAUSE;
  }

  /** What this cell adds to its row's flags. Not for an empty field. */
  flagsAt(index: number): number {
    return this.flagsByByte[this.bytes[index]];
  }

  /** For each cause, how many of these rows have it. */
  tally(indexes: Uint32Array): Uint32Array {
    const { bytes } = this;
    const rows = new Uint32Array(this.examples.length);
    if (rows.length > 1) for (const index of indexes) rows[bytes[index] & CAUSE]++;
    return rows;
  }

  private causeOf(issue: Issue): number {
    const known = this.known.get(issue);
    if (known !== undefined) return known;
    const { level, code, message, origin } = issue;
    const own = origin === 'host' ? `${level} ${code} ${JSON.stringify(message.params)}` : `${level} ${code}`;
    const shared = !this.ids.has(own) && this.ids.size >= NAMED_CAUSES;
    const name = shared ? level : own;
    let cause = this.ids.get(name);
    if (cause === undefined) {
      cause =
        this.examples.push(
          shared ? { level, code: 'other', message: { key: 'cause.other' } } : structuredClone(issue),
        ) - 1;
      this.ids.set(name, cause);
      this.flagsByByte[cause] |= LEVEL_BITS[level];
      this.flagsByByte[cause | CHANGED] |= LEVEL_BITS[level];
    }
    this.known.set(issue, cause);
    return cause;
  }
}

export function worst(issues: Issue[]): Issue | undefined {
  let found: Issue | undefined;
  for (const issue of issues) if (!found || LEVEL_BITS[issue.level] < LEVEL_BITS[found.level]) found = issue;
  return found;
}
