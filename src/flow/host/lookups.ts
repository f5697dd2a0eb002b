import { addTo } from '../../engine/match/text.js';
import type { Field, Option } from '../../engine/schema/types.js';
import { isRecord, listOf, objectWith, text } from '../../engine/shape.js';
import type { LookupAnswer, PlainOptions } from '../../engine/types/open-choices.js';
import type { HookContext } from '../api/hooks.js';
import type { FlowOptions } from '../api/options.js';
import { postJSON } from '../delivery/endpoint.js';

// Asks the host's lookups, and keeps their answers for as long as the import lasts.

const optionsShape = listOf(objectWith({ value: text }, { label: text, aliases: listOf(text) }, ['data']));

/** Throws if the host fails, or gives anything but options. */
export async function askLookup(
  lookup: Field['lookup'],
  texts: string[],
  options: FlowOptions,
  { schemaId, metadata, signal }: HookContext,
  timeLimit: number,
): Promise<Option[]> {
  let answer: unknown;
  if (typeof lookup === 'object') {
    answer = await postJSON(lookup.url, { texts }, options, { timeLimit, signal });
    if (isRecord(answer)) answer = answer.options;
  } else {
    const find = typeof lookup === 'string' ? options.hooks?.lookups?.[lookup] : lookup;
    answer = await find?.([...texts], { schemaId, metadata, signal });
  }
  // A record may have any other properties, and JSON has null for what is absent.
  const found = Array.isArray(answer)
    ? answer.map((each: unknown) =>
        isRecord(each)
          ? {
              value: each.value,
              label: each.label ?? undefined,
              aliases: each.aliases ?? undefined,
              data: each.data,
            }
          : { value: each },
      )
    : answer;
  const mismatch = optionsShape(found, 'options');
  if (mismatch)
    throw new TypeError(
      `A lookup must give a list of texts or of { value, label }: ${mismatch.path} ${mismatch.reason}`,
    );
  // An option that two texts found would otherwise seem to share its name with another.
  return [...new Map((found as Option[]).map((option) => [option.value, option])).values()];
}

/** What one field's lookup has answered. An engine that starts again is told from here. */
export class LookupMemory {
  /** By value, with their `data`. */
  readonly options = new Map<string, Option>();
  readonly searches = new Map<string, Option[]>();
  private readonly answers = new Map<string, PlainOptions>();

  async answer(texts: string[], ask: (texts: string[]) => Promise<Option[]>): Promise<LookupAnswer[]> {
    const open = texts.filter((text) => !this.answers.has(text));
    if (open.length > 0) {
      const found = this.keep(await ask(open));
      const plain = found.map(({ value, label, aliases }) => ({
        value,
        label,
        aliases: aliases && [...aliases],
      }));
      for (const text of open) this.answers.set(text, plain);
    }
    const byAnswer = new Map<PlainOptions, string[]>();
    for (const text of texts) addTo(byAnswer, this.answers.get(text) ?? [], text);
    return [...byAnswer].map(([options, texts]) => ({ options, texts }));
  }

  keep(found: Option[]): Option[] {
    for (const option of found) this.options.set(option.value, option);
    return found;
  }
}
