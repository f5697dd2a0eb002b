import { html, nothing, type TemplateResult } from 'lit';
import type { StrayValues } from '../../../engine/session/stray-values.js';
import { t } from '../../../i18n/translate.js';
import type { Choice } from '../../widgets/choice-list.js';
import { optionChoices } from '../../widgets/option-choices.js';
import type { Line } from './scene.js';

const SHOWN_AT_FIRST = 6;

type Stray = StrayValues['values'][number];

/** The column's values that match no option, each with one choice that fixes all its rows. */
export function strayValues(line: Line): unknown {
  const { map, field, entry, isOn, toggle, change } = line;
  const { values = [], cut = false } = map.strays?.find((each) => each.field === field.key) ?? {};
  if (values.length === 0) return nothing;
  const matched = new Map(entry.values);
  const match = (pairs: [string, string | undefined][]): void => {
    const all = new Map([...matched, ...pairs]);
    change({ values: [...all].filter((pair): pair is [string, string] => pair[1] !== undefined) });
  };
  const open = values.filter(({ text }) => !matched.has(text));
  const suggested = open.filter(({ suggestion }) => suggestion !== undefined);
  const acceptAll = (): void => match(suggested.map(({ text, suggestion }) => [text, suggestion]));
  const id = `values:${field.key}`;
  const shown = isOn(id) ? values : values.slice(0, SHOWN_AT_FIRST);
  const more = values.length - shown.length;
  const options = optionChoices(field);
  return html`<div class="strays">
    <div class="heading">
      <b
        >${open.length > 0 ? t(cut ? 'values.tooMany' : 'values.unmatched', { count: open.length }) : t('values.allMatched')}</b
      >
      ${suggested.length > 1 ? html`<button @click=${acceptAll}>${t('values.acceptAll', { count: suggested.length })}</button>` : nothing}
    </div>
    <ul>
      ${shown.map((stray) => strayValue(line, stray, options, matched.get(stray.text), (value) => match([[stray.text, value]])))}
    </ul>
    ${more > 0 ? html`<button class="quiet" @click=${() => toggle(id)}>${t('map.showMore', { count: more })}</button>` : nothing}
  </div>`;
}

function strayValue(
  { field, picker }: Line,
  { text, count, suggestion }: Stray,
  options: Choice<string>[],
  value: string | undefined,
  pick: (value: string | undefined) => void,
): TemplateResult {
  const nameOf = (option: string): string =>
    option === '' ? t('values.empty') : (options.find((choice) => choice.value === option)?.text ?? option);
  const chooser = picker.render<string | undefined>({
    id: `value:${field.key}:${text}`,
    label: t('values.optionFor', { text }),
    value,
    text: value === undefined ? '' : nameOf(value),
    placeholder: t('values.choose'),
    choices: () => [
      ...options,
      { value: '', text: t('values.empty') },
      { value: undefined, text: t('values.later') },
    ],
    pick,
  });
  const offer =
    value === undefined && suggestion !== undefined
      ? html`<button class="quiet" @click=${() => pick(suggestion)}>
          ${t('values.suggestion', { option: nameOf(suggestion) })}
        </button>`
      : nothing;
  return html`<li>
    <span class="stray"
      ><span class="sample">${text}</span><span class="muted">${t('count.rows', { count })}</span></span
    >${chooser}${offer}
  </li>`;
}
