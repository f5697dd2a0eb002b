import { html, nothing, type TemplateResult } from 'lit';
import { t } from '../../i18n/translate.js';
import { icon } from './icons.js';

/** More would be slow to draw and no easier to look through than typing. */
const MOST_LISTED = 100;

export interface Choice<T> {
  value: T;
  text: string;
  /** A second line, which is searched too. */
  detail?: string;
  /** A note at the end of the line. */
  note?: string;
  /** Drawn as a tick. */
  chosen?: boolean;
  /** The heading over it and its neighbours of the same group. */
  group?: string;
}

/** The list under a search box. The keys stay with the box, which points here by `aria-activedescendant`. */
export function choiceList<T>(
  label: string,
  choices: Choice<T>[],
  active: number,
  pick: (value: T) => void,
  status?: string,
): TemplateResult {
  const start = Math.max(0, active - MOST_LISTED + 1);
  const listed = choices.slice(start, start + MOST_LISTED);
  const option = ({ value, text, detail, note, chosen, group }: Choice<T>, at: number): TemplateResult =>
    html`${group === listed[at - 1]?.group ? nothing : html`<div class="choice-group" aria-hidden="true">${group}</div>`}
      <div
        role="option"
        id="choice-${start + at}"
        aria-selected=${start + at === active}
        aria-checked=${chosen ?? nothing}
        @click=${() => pick(value)}
      >
        <span class="text">${text}</span>${note ? html`<span class="note">${note}</span>` : nothing}
        ${chosen ? icon('check') : nothing} ${detail ? html`<span class="detail">${detail}</span>` : nothing}
      </div>`;
  const hidden = choices.length - listed.length;
  const note =
    status ??
    (choices.length === 0 ? t('picker.nothing') : hidden > 0 && t('picker.more', { count: hidden }));
  return html`<div class="choices" @mousedown=${(event: Event) => event.preventDefault()}>
    <div role="listbox" id="choices" aria-label=${label} ?hidden=${choices.length === 0}>
      ${listed.map(option)}
    </div>
    ${note ? html`<p role="status">${note}</p>` : nothing}
  </div>`;
}
