import type { PlainField } from '../../engine/schema/types.js';
import { withoutProgress } from '../../engine/task.js';
import type { Flow } from '../../flow/flow.js';
import { searchOptions } from '../../flow/steps/search.js';
import { t } from '../../i18n/translate.js';
import type { Choice } from './choice-list.js';
import { optionChoices } from './option-choices.js';

// Choices that have to be asked for as the user types.

/** Long enough that a word is one question. */
const PAUSE_MS = 200;

export type Search<T> = (query: string, signal: AbortSignal) => Promise<Choice<T>[]>;

/** Nothing for a field whose choices are all listed. */
export function searchOf({ context }: Flow, field: PlainField): Search<string> | undefined {
  if (!field.lookup && !field.references) return undefined;
  return async (query, signal) => {
    if (field.lookup) await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    signal.throwIfAborted();
    const options = await searchOptions(context, field, query.trim(), withoutProgress(signal));
    return optionChoices({ ...field, type: 'select', options });
  };
}

/** The search behind one open list. A new query ends the one before. */
export class Searching<T> {
  private found: Choice<T>[] = [];
  private status?: 'picker.searching' | 'picker.failed' | 'picker.search';
  private controller?: AbortController;

  constructor(private readonly changed: () => void) {}

  /** What the list says under its choices. */
  get note(): string | undefined {
    return this.status && t(this.status);
  }

  /** What was found comes after these, so that no choice moves under the cursor. */
  after(listed: Choice<T>[]): Choice<T>[] {
    const values = new Set(listed.map(({ value }) => value));
    return [...listed, ...this.found.filter(({ value }) => !values.has(value))];
  }

  stop(): void {
    this.controller?.abort();
    this.found = [];
    this.status = undefined;
  }

  start(search: Search<T>, query: string): void {
    this.stop();
    const { signal } = (this.controller = new AbortController());
    this.status = 'picker.searching';
    const show = (found?: Choice<T>[]): void => {
      if (signal.aborted) return;
      this.found = found ?? [];
      this.status = !found ? 'picker.failed' : query.trim() ? undefined : 'picker.search';
      this.changed();
    };
    search(query, signal).then(show, () => show());
  }
}

/** What people call an option, be it listed or looked up. */
export function labelOf({ context }: Flow, field: PlainField, value: string): string {
  const found = field.lookup && context.host.lookedUp(field.key).options.get(value)?.label;
  return optionChoices(field).find((choice) => choice.value === value)?.text ?? (found || value);
}
