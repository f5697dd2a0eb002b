import { fieldValidator } from '../../engine/schema/adapt.js';
import { typeOf } from '../../engine/schema/field-types.js';
import type { Field, Validator, ValidatorFunction, Value } from '../../engine/schema/types.js';
import { withoutProgress, yieldToEvents } from '../../engine/task.js';
import { speaking, t, type Wording } from '../../i18n/translate.js';
import type { HookContext, Hooks } from '../api/hooks.js';
import type { HookBatch } from './hook-rows.js';
import { isSame, layoutOf, rowOutput, type Output } from './outputs.js';
import type { HostSchema } from './setup.js';

/** How many rows are checked between two chances for the page to draw. */
const ROWS_PER_YIELD = 50;

export const hasOwnRules = (field: Field): boolean => Boolean(field.schema || field.validators?.length);

/** Runs the fields' validators and Standard Schemas on a batch. Gives each row's output, by position. */
export async function validate(
  batch: HookBatch,
  host: HostSchema,
  hooks: Hooks,
  context: HookContext,
  wording: Wording,
  omits: boolean,
  /** The keys of the fields that others refer to. */
  referred: string[],
): Promise<(Output | undefined)[]> {
  const { rowNumbers, keys } = batch.packed;
  const { metadata, signal } = context;
  const outputs: (Output | undefined)[] = [];
  const waiting: Promise<void>[] = [];
  /** Most checks answer at once, and a promise for each cell would cost more than the check. */
  const when = <T>(answer: T | Promise<T>, take: (answer: T) => void): void => {
    if (typeof (answer as Partial<Promise<T>> | undefined)?.then !== 'function') return take(answer as T);
    const taken = Promise.resolve(answer).then(take);
    // It is awaited only once the whole batch has been asked.
    taken.catch(() => undefined);
    waiting.push(taken);
  };

  const fields = host.schema.fields.filter((field) => hasOwnRules(field) && keys.includes(field.key));
  const compared = [host.schema.unique ?? [], host.schema.key ?? [], referred].flat(2);
  const checks = fields.map((field) => ({
    key: field.key,
    values: batch.column(field.key),
    validators: field.validators?.map((validator) => resolved(validator, hooks)) ?? [],
    standard: fieldValidator(field),
    isKey: typeOf(field).kind === 'text' && (field.unique || compared.includes(field.key)),
  }));
  const refused = speaking(wording, () => t('cell.refused'));
  const ownKeys = new Set(host.schema.fields.map(({ key }) => key));
  const form = { layout: layoutOf(host.validateRow ? host.schema.fields : []), omits };

  for (let at = 0; at < rowNumbers.length; at++) {
    let row: Readonly<Record<string, Value>> | undefined;
    if (at % ROWS_PER_YIELD === 0) await yieldToEvents(withoutProgress(signal));
    for (const { key, values, validators, standard, isKey } of checks) {
      const value = values[at];
      if (value === undefined || !batch.isValid(at, key)) continue;
      for (const { run, args, code } of validators) {
        if (value === null) break;
        // Those made from a JSON Schema word their own messages.
        const answer = speaking(wording, () =>
          run(value, {
            row: rowNumbers[at],
            get values() {
              return (row ??= Object.freeze(batch.valuesAt(at)));
            },
            args,
            metadata,
            signal,
          }),
        );
        when(answer, (result) => {
          if (result === undefined || result === null || result === true) return;
          const { message, level = 'error' } =
            typeof result === 'object' ? result : { message: result || refused };
          batch.addIssue(at, key, level === 'warning' || level === 'info' ? level : 'error', message, code);
        });
      }
      if (!standard) continue;
      // A cell that clears a stored value takes no default.
      const clears = value === null && batch.packed.matched?.[at];
      when(standard(value), (outcome) => {
        if ('issues' in outcome)
          for (const { message } of outcome.issues) batch.addIssue(at, key, 'error', message, 'schema');
        else if (clears) return;
        // Duplicates and references are to be found among the texts that the host gets.
        else if (isKey && typeof outcome.value === 'string') batch.cell(at, key).set(outcome.value);
        else if (!isSame(value, outcome.value, omits))
          (outputs[at] ??= { values: {} }).values[key] = outcome.value;
      });
    }
    if (!host.validateRow) continue;
    const input = Object.fromEntries(Object.entries(batch.valuesAt(at)).filter(([key]) => ownKeys.has(key)));
    when(host.validateRow(input), (outcome) => {
      // What a row of an existing record lacks is stored: it is not missing, and a default must not replace it.
      const isStored = (key: string): boolean =>
        Boolean(batch.packed.matched?.[at]) && ownKeys.has(key) && !(key in input);
      if (!('issues' in outcome))
        return void (outputs[at] = rowOutput(
          input,
          outcome.value,
          form,
          batch.packed.matched?.[at] ? isStored : undefined,
        ));
      // A cell that has an error already needs no second one for the same cause.
      const news = outcome.issues.filter(
        ({ field }) => field === undefined || (batch.isValid(at, field) && !isStored(field)),
      );
      for (const { message, field = null } of news) batch.addIssue(at, field, 'error', message, 'schema');
    });
  }
  await Promise.all(waiting);
  return outputs;
}

function resolved(
  validator: Validator,
  hooks: Hooks,
): { run: ValidatorFunction; args: Record<string, unknown>; code?: string } {
  if (typeof validator === 'function') return { run: validator, args: {} };
  const { type, ...args } = typeof validator === 'string' ? { type: validator } : validator;
  const run = hooks.validators?.[type];
  if (!run) throw new TypeError(`There is no validator "${type}".`);
  return { run, args, code: type };
}
