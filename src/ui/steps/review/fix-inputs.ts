// The ways to fix cells, and the boxes that each of them needs.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { RESHAPES } from '../../../engine/recipe/recipe.js';
import type { Fix } from '../../../engine/review/fix.js';
import { typeOf } from '../../../engine/schema/field-types.js';
import type { PlainField } from '../../../engine/schema/types.js';
import type { Flow } from '../../../flow/flow.js';
import { t } from '../../../i18n/translate.js';
import { checkbox, select, valueOf, type Choices } from '../../widgets/controls.js';
import { optionChoices } from '../../widgets/option-choices.js';
import { labelOf, searchOf, type Search } from '../../widgets/option-search.js';
import type { Picker } from '../../widgets/picker.js';

type Reshaping = (typeof RESHAPES)[number];
export type Way = Exclude<Fix['action'], Reshaping> | 'reshape' | 'clear';

/** What the boxes are drawn with. */
export interface Means {
  picker: Picker;
  flow: Flow;
  field: PlainField | undefined;
  /** The other fields by key, and the unused columns by position. */
  sources: Choices<string | number>;
  set: (fix: Fix) => void;
}

const isReshape = (fix: Fix): fix is Extract<Fix, { action: Reshaping }> =>
  RESHAPES.some((action) => action === fix.action);

export const wayOf = (fix: Fix): Way => (isReshape(fix) ? 'reshape' : fix.action);

export const isText = (field: PlainField): boolean => typeOf(field).kind === 'text';

/** A fix with nothing filled in yet. */
export function blankFix(way: Way, field: string, problem?: string): Fix {
  if (way === 'set' || way === 'clear') return { action: 'set', field, text: '', problem };
  if (way === 'replace') return { action: way, field, find: '', replace: '', problem };
  if (way === 'reshape') return { action: 'prefix', field, text: '', problem };
  return way === 'fill' ? { action: way, field, from: '', problem } : { action: way, problem: problem ?? '' };
}

export function wayButtons(
  ways: Way[],
  current: Way | undefined,
  choose: (way: Way) => void,
): TemplateResult {
  const button = (way: Way): TemplateResult =>
    html`<button aria-pressed=${way === current} @click=${() => choose(way)}>${t(`fix.way.${way}`)}</button>`;
  return html`<div class="ways" role="group" aria-label=${t('fix.ways')}>${ways.map(button)}</div>`;
}

export function fixInputs(fix: Fix, means: Means): unknown {
  const { field, set, picker, sources, flow } = means;
  if (fix.action === 'replace') {
    return html`<div class="pair">
        ${liveInput(t('replace.find'), fix.find, (find) => set({ ...fix, find }))}
        ${liveInput(t('replace.with'), fix.replace, (replace) => set({ ...fix, replace }))}
      </div>
      <div class="ways">
        ${checkbox(t('replace.matchCase'), fix.matchCase ?? false, (matchCase) => set({ ...fix, matchCase }))}
        ${checkbox(t('replace.wholeCell'), fix.wholeCell ?? false, (wholeCell) => set({ ...fix, wholeCell }))}
      </div>`;
  }
  if (!field) return nothing;
  const pick = <T>(
    label: string,
    choices: Choices<T>,
    value: T,
    chosen: (value: T) => void,
  ): TemplateResult =>
    picker.render({
      id: 'fix',
      label,
      value,
      text: choices.find(([each]) => each === value)?.[1] ?? '',
      placeholder: label,
      choices: () => choices.map(([each, text]) => ({ value: each, text })),
      pick: chosen,
    });
  if (fix.action === 'fill') return pick(t('fix.from'), sources, fix.from, (from) => set({ ...fix, from }));
  if (fix.action === 'set') {
    const options = optionChoices(field).map(({ value, text }) => [value, text] as const);
    const typed = (text: string): void => set({ ...fix, text });
    const search = searchOf(flow, field);
    if (search) {
      const label = t('fix.newValue');
      // Without this, a value that is to be added as new could not be set.
      const orTyped: Search<string> = async (query, signal) => {
        const [found, text] = [await search(query, signal), query.trim()];
        const isNew = field.allowNew && text && !found.some((choice) => choice.text === text);
        return isNew ? [...found, { value: text, text }] : found;
      };
      return picker.render({
        id: 'fix',
        label,
        value: fix.text,
        text: labelOf(flow, field, fix.text),
        placeholder: label,
        choices: () => optionChoices(field),
        search: orTyped,
        pick: typed,
      });
    }
    return options.length > 0
      ? pick(t('fix.newValue'), options, fix.text, typed)
      : liveInput(t('fix.newValue'), fix.text, typed, field.example);
  }
  return isReshape(fix) ? reshapeInputs(fix, field, set) : nothing;
}

function reshapeInputs(
  fix: Extract<Fix, { action: Reshaping }>,
  field: PlainField,
  set: Means['set'],
): TemplateResult {
  const place = { field: fix.field, problem: fix.problem };
  const choose = (action: Reshaping): void => {
    if (action === 'pad')
      set({ ...place, action, text: '0', length: field.minLength ?? field.example?.length ?? 0 });
    else if (action === 'cut') set({ ...place, action, length: field.maxLength ?? 0 });
    else
      set(action === 'prefix' || action === 'suffix' ? { ...place, action, text: '' } : { ...place, action });
  };
  const typed = (text: string): string => (fix.action === 'pad' ? ([...text].at(-1) ?? '') : text);
  return html`<div class="pair">
    ${select(
      t('fix.how'),
      RESHAPES.map((action) => [action, t(`fix.reshape.${action}`)] as const),
      fix.action,
      choose,
    )}
    ${'text' in fix ? liveInput(t('fix.text'), fix.text, (text) => set({ ...fix, text: typed(text) })) : nothing}
    ${'length' in fix ? liveInput(t('fix.length'), String(fix.length || ''), (length) => set({ ...fix, length: Number(length.replace(/\D/g, '')) })) : nothing}
  </div>`;
}

function liveInput(
  label: string,
  text: string,
  set: (text: string) => void,
  placeholder?: string,
): TemplateResult {
  return html`<label class="control">
    <span>${label}</span>
    <input
      autocomplete="off"
      placeholder=${placeholder ?? nothing}
      .value=${live(text)}
      @input=${(event: Event) => set(valueOf(event))}
    />
  </label>`;
}

/** Stands in for a form, which a sandboxed frame may not submit. */
export function onEnter(act: () => unknown): (event: KeyboardEvent) => void {
  return (event) => {
    if (
      event.key !== 'Enter' ||
      event.isComposing ||
      event.defaultPrevented ||
      !(event.target instanceof HTMLInputElement)
    )
      return;
    event.preventDefault();
    act();
  };
}
