// The options of a field that the schema does not list: those that the host finds, and those that the user adds.
import { Queue } from '../queue.js';
import type { PlainField } from '../schema/types.js';
import type { Task } from '../task.js';

export type PlainOptions = NonNullable<PlainField['options']>;

/** What the host gave for some texts. */
export interface LookupAnswer {
  texts: string[];
  options: PlainOptions;
}

/** What a lookup has said so far. A text is judged only by the answer that it got, so later ones cannot change it. */
export class LookedUp {
  /** By text. */
  readonly answers = new Map<string, PlainOptions>();
  /** By value. */
  readonly labels = new Map<string, string>();
  /** By label; nothing for one that several options share. */
  readonly values = new Map<string, string | undefined>();
  private readonly queue = new Queue();

  constructor(
    private readonly host: (texts: string[], task: Task) => Promise<LookupAnswer[]>,
    readonly batchSize: number,
  ) {}

  /** In turn, so that work which overlaps does not ask about a text twice. */
  async ask(texts: string[], task: Task): Promise<void> {
    for (let start = 0; start < texts.length; start += this.batchSize) {
      await this.queue.run(async () => {
        task.signal.throwIfAborted();
        const open = texts.slice(start, start + this.batchSize).filter((text) => !this.answers.has(text));
        // Copies, since a slice would keep its whole block in memory.
        if (open.length > 0)
          for (const answer of await this.host(structuredClone(open), task)) this.take(answer);
      });
    }
  }

  private take({ texts, options }: LookupAnswer): void {
    for (const text of texts) this.answers.set(text, options);
    for (const { value, label } of options) {
      if (this.labels.has(value)) continue;
      const name = label || value;
      this.labels.set(value, name);
      this.values.set(name, this.values.has(name) ? undefined : value);
    }
  }
}

export interface OpenChoices {
  lookedUp?: LookedUp;
  /** The values that the user has added as new. */
  added: Set<string>;
}

/** A symbol, so that it stays behind when the field is posted or stored. */
const OPEN = Symbol();

export function withOpenChoices(field: PlainField, open: OpenChoices): PlainField {
  return { ...field, ...{ [OPEN]: open } };
}

export function openChoicesOf(field: PlainField): OpenChoices | undefined {
  return (field as { [OPEN]?: OpenChoices })[OPEN];
}
