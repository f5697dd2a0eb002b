import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { icon, type IconName } from './icons.js';

export type Choices<T> = (readonly [value: T, text: string])[];

export const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;

export function select<T>(
  label: string,
  choices: Choices<T>,
  current: T | undefined,
  pick: (value: T) => void,
): TemplateResult {
  const changed = (event: Event): void => pick(choices[(event.target as HTMLSelectElement).selectedIndex][0]);
  return html`<label class="control">
    <span>${label}</span>
    <select @change=${changed}>
      ${choices.map(([value, text]) => html`<option .selected=${live(value === current)}>${text}</option>`)}
    </select>
  </label>`;
}

export function textInput(
  label: string,
  current: string,
  commit: (text: string) => void,
  type = 'text',
): TemplateResult {
  return html`<label class="control">
    <span>${label}</span>
    <input
      type=${type}
      .value=${current}
      autocomplete="off"
      @change=${(event: Event) => commit(valueOf(event))}
    />
  </label>`;
}

export function checkbox(
  label: string,
  checked: boolean,
  toggle: (checked: boolean) => void,
): TemplateResult {
  const changed = (event: Event): void => toggle((event.target as HTMLInputElement).checked);
  return html`<label class="tick"
    ><input type="checkbox" .checked=${live(checked)} @change=${changed} />${label}</label
  >`;
}

/** One of a few answers to a question, as a card that shows what it would mean. */
export function answer(group: string, checked: boolean, pick: () => void, content: unknown): TemplateResult {
  return html`<label class="answer">
    <input type="radio" name=${group} .checked=${live(checked)} @change=${pick} />
    <div>${content}</div>
  </label>`;
}

/** `unavailable` does not disable it, which would drop the focus. */
export function iconButton(
  name: IconName,
  label: string,
  press: () => unknown,
  unavailable = false,
): TemplateResult {
  return html`<button
    type="button"
    class="quiet square"
    aria-label=${label}
    title=${label}
    aria-disabled=${unavailable}
    @click=${press}
  >
    ${icon(name)}
  </button>`;
}

export function progressBar({ done, total }: { done: number; total: number }, label: string): TemplateResult {
  return html`<progress aria-label=${label} max=${total || 1} value=${total ? done : nothing}></progress>`;
}

/** A click listener for a place where the second click of a double-click would land on whichever button has come next. */
export const FIRST_CLICK_ONLY = {
  capture: true,
  handleEvent(event: MouseEvent): void {
    if (event.detail < 2 || !(event.target as Element).closest('button:not(.square)')) return;
    event.stopPropagation();
    event.preventDefault();
  },
};
