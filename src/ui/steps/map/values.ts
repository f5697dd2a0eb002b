import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { stemsOf } from '../../../engine/match/text.js';
import type { FieldMapping } from '../../../engine/recipe/recipe.js';
import type { PlainField } from '../../../engine/schema/types.js';
import type { StrayValues } from '../../../engine/session/stray-values.js';
import type { MapState } from '../../../flow/state/state.js';
import { t } from '../../../i18n/translate.js';
import type { Choice } from '../../widgets/choice-list.js';
import { icon } from '../../widgets/icons.js';
import { optionChoices } from '../../widgets/option-choices.js';
import { labelOf, searchOf } from '../../widgets/option-search.js';
import { openValues } from './attention.js';
import { handingFocusOn, type Line } from './scene.js';

const SHOWN_AT_FIRST = 8;
/** Up to this many options are laid out, to be chosen with one press. */
const FEW_OPTIONS = 7;
const MOST_LIKELY = 5;

/** Stands for adding the value as new. No cell can hold it, since cells are trimmed. */
const AS_NEW = '\n';

type Stray = StrayValues['values'][number];
type Choose = (value: string | undefined) => void;

/** The suggestions that the user has neither taken nor turned down. */
export function suggestedValues(map: MapState, entry: FieldMapping): [string, string][] {
  return openValues(map, entry).flatMap(({ text, suggestion }) =>
    suggestion === undefined ? [] : [[text, suggestion]],
  );
}

/** The column's values that match no option, each with one choice that fixes all its rows. */
export function strayValues(line: Line): unknown {
  const { map, field, entry, isOn, toggle, change } = line;
  const { values = [], cut = false } = map.strays?.find((each) => each.field === field.key) ?? {};
  if (values.length === 0) return nothing;
  const matched = new Map([
    ...(entry.newValues ?? []).map((text) => [text, AS_NEW] as const),
    ...(entry.values ?? []),
  ]);
  const match = (pairs: [string, string | undefined][]): void => {
    const all = new Map([...matched, ...pairs]);
    const decided = [...all].filter((pair): pair is [string, string] => pair[1] !== undefined);
    const added = decided.filter(([, value]) => value === AS_NEW).map(([text]) => text);
    change({
      values: decided.filter(([, value]) => value !== AS_NEW),
      newValues: added.length > 0 ? added : undefined,
    });
  };
  const open = openValues(map, entry).length;
  const addAll = (): void => match(openValues(map, entry).map(({ text }) => [text, AS_NEW]));
  const suggested = suggestedValues(map, entry);
  const id = `values:${field.key}`;
  // Those without a suggestion come first, since only the user can match them.
  const sorted = values.toSorted((a, b) => Number(Boolean(a.suggestion)) - Number(Boolean(b.suggestion)));
  const shown = isOn(id) ? sorted : sorted.slice(0, SHOWN_AT_FIRST);
  const more = values.length - shown.length;
  const options = optionChoices(field);
  const isFew = options.length <= FEW_OPTIONS && !field.lookup;
  const row = (stray: Stray): TemplateResult => {
    const { text, count } = stray;
    const chooser = isFew ? laidOut : searched;
    return html`<li>
      <span class="stray"
        ><span class="sample" title=${text}>${text}</span
        ><span class="muted">${t('count.rows', { count })}</span></span
      >
      ${chooser(line, stray, options, matched.get(text), (value) => match([[text, value]]))}
    </li>`;
  };
  return html`<div class="strays">
    <div class="heading">
      <b
        >${open > 0 ? t(cut ? 'values.tooMany' : 'values.unmatched', { count: open }) : t('values.allMatched')}</b
      >
      ${isFew && values.some(({ suggestion }) => suggestion) ? html`<span class="pill offered ${suggested.length > 0 ? '' : 'spent'}" aria-hidden="true">${t('values.suggested')}</span>` : nothing}
      ${suggested.length > 1 ? html`<button @click=${handingFocusOn(() => match(suggested))}>${t('values.acceptAll', { count: suggested.length })}</button>` : nothing}
      ${field.allowNew && open > 1 ? html`<button @click=${handingFocusOn(addAll)}>${t('values.addAll')}</button>` : nothing}
    </div>
    <ul>
      ${shown.map(row)}
    </ul>
    ${more > 0 ? html`<button class="quiet" @click=${() => toggle(id)}>${t('map.showMore', { count: more })}</button>` : nothing}
  </div>`;
}

function otherChoices({ allowNew }: PlainField): Choice<string>[] {
  return [
    ...(allowNew ? [{ value: AS_NEW, text: t('values.add') }] : []),
    { value: '', text: t('values.empty') },
  ];
}

function laidOut(
  { field }: Line,
  { text, suggestion }: Stray,
  options: Choice<string>[],
  value: string | undefined,
  pick: Choose,
): TemplateResult {
  const option = (choice: Choice<string>): TemplateResult => {
    const isOffered = value === undefined && choice.value === suggestion;
    const offer = isOffered ? t('values.suggestion', { option: choice.text }) : nothing;
    return html`<label class="pill ${isOffered ? 'offered' : ''}" title=${offer}>
      <input
        type="radio"
        name="value:${field.key}:${text}"
        aria-label=${offer}
        .checked=${live(choice.value === value)}
        @change=${() => pick(choice.value)}
      />
      ${choice.text}
    </label>`;
  };
  return html`<div class="pills" role="radiogroup" aria-label=${t('values.optionFor', { text })}>
    ${[...options, ...otherChoices(field)].map(option)}
    <button
      class="quiet square ${value === undefined ? 'spent' : ''}"
      aria-label=${t('values.later')}
      title=${t('values.later')}
      @click=${handingFocusOn(() => pick(undefined))}
    >
      ${icon('close')}
    </button>
  </div>`;
}

function searched(
  { field, picker, flow }: Line,
  stray: Stray,
  options: Choice<string>[],
  value: string | undefined,
  pick: Choose,
): TemplateResult {
  const { text, suggestion } = stray;
  const nameOf = (option: string): string =>
    otherChoices(field).find((choice) => choice.value === option)?.text ?? labelOf(flow, field, option);
  const chooser = picker.render<string | undefined>({
    id: `value:${field.key}:${text}`,
    label: t('values.optionFor', { text }),
    value,
    text: value === undefined ? '' : nameOf(value),
    placeholder: t('values.choose'),
    choices: () => {
      const likely = likelyOptions(stray, options);
      return [
        ...likely.map((choice) => ({ ...choice, group: t('map.likely') })),
        ...otherChoices(field),
        { value: undefined, text: t('values.later') },
        ...options
          .filter((choice) => !likely.includes(choice))
          .map((choice) => ({ ...choice, group: field.label })),
      ];
    },
    search: field.lookup && searchOf(flow, field),
    near: text,
    pick,
  });
  const offer =
    suggestion === undefined
      ? nothing
      : html`<button
          class="quiet ${value === undefined ? '' : 'spent'}"
          @click=${handingFocusOn(() => pick(suggestion))}
        >
          ${t('values.suggestion', { option: nameOf(suggestion) })}
        </button>`;
  return html`<div class="searched">${chooser}${offer}</div>`;
}

/** The suggestion, and the options that share most words with the value. */
function likelyOptions({ text, suggestion }: Stray, options: Choice<string>[]): Choice<string>[] {
  const own = stemsOf(text);
  const score = (choice: Choice<string>): number =>
    choice.value === suggestion
      ? own.length + 1
      : own.filter((stem) => stemsOf(choice.text).includes(stem)).length;
  return options
    .map((choice) => ({ choice, score: score(choice) }))
    .filter((each) => each.score > 0)
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_LIKELY)
    .map(({ choice }) => choice);
}
