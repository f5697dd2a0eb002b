import { html, noChange, nothing, type TemplateResult } from 'lit';
import { Directive, directive, type PropertyPart } from 'lit/directive.js';
import { live } from 'lit/directives/live.js';
import { iconButton, valueOf, type Choices } from '../../ui/widgets/controls.js';
import { icon } from '../../ui/widgets/icons.js';
import { listOf, textOf } from '../draft.js';
import { text } from '../texts.js';

export interface Control {
  /** Unique in the builder. */
  id: string;
  label: string;
  hint?: string;
  error?: string;
}

/** Leaves the text alone while it is being typed: `1.0` on its way to `1.05` is held as 1. */
class UnlessFocused extends Directive {
  render(value: string): unknown {
    return value;
  }

  override update({ element }: PropertyPart, [value]: [string]): unknown {
    const { activeElement } = element.getRootNode() as ShadowRoot;
    if (activeElement !== element) (element as HTMLInputElement).value = value;
    return noChange;
  }
}

const unlessFocused = directive(UnlessFocused);

export function errorLine(error: string | undefined): TemplateResult {
  return html`<small class="fault" aria-live="polite"
    >${error ? html`${icon('error')}${error}` : nothing}</small
  >`;
}

function framed({ id, label, hint, error }: Control, input: TemplateResult): TemplateResult {
  return html`<div class="control">
    <label for=${id}>${label}</label>${input}
    <div id="${id}-note">${errorLine(error)}${hint && !error ? html`<small>${hint}</small>` : nothing}</div>
  </div>`;
}

/** Unlike the importer's `textInput`, it reports each keystroke and has a place for an error. */
export function typed(control: Control, value: unknown, change: (text: string) => void): TemplateResult {
  const { id, error } = control;
  return framed(
    control,
    html`<input
      id=${id}
      dir="auto"
      autocomplete="off"
      spellcheck="false"
      aria-describedby="${id}-note"
      aria-invalid=${Boolean(error)}
      .value=${unlessFocused(textOf(value))}
      @input=${(event: Event) => change(valueOf(event))}
    />`,
  );
}

/** A list of names, one on each line, since a name may hold a comma. */
export function lines(control: Control, value: unknown, change: (list?: string[]) => void): TemplateResult {
  const { id, error } = control;
  const changed = (event: Event): void => {
    const list = valueOf(event)
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean);
    change(list.length > 0 ? list : undefined);
  };
  return framed(
    control,
    html`<textarea
      id=${id}
      dir="auto"
      rows=${Math.max(1, listOf(value).length)}
      aria-describedby="${id}-note"
      aria-invalid=${Boolean(error)}
      .value=${unlessFocused([value].flat().map(textOf).join('\n'))}
      @input=${changed}
    ></textarea>`,
  );
}

/** A value that is not among the choices is listed too, so that the form never shows another in its place. */
export function chosen(
  control: Control,
  known: Choices<unknown>,
  current: unknown,
  pick: (value: unknown) => void,
): TemplateResult {
  const { id, error } = control;
  const choices: Choices<unknown> = known.some(([value]) => value === current)
    ? known
    : [...known, [current, textOf(current)]];
  const changed = (event: Event): void => pick(choices[(event.target as HTMLSelectElement).selectedIndex][0]);
  return framed(
    control,
    html`<select id=${id} aria-describedby="${id}-note" aria-invalid=${Boolean(error)} @change=${changed}>
      ${choices.map(([value, name]) => html`<option .selected=${live(value === current)}>${name}</option>`)}
    </select>`,
  );
}

/** A control for each value, and an empty one for the next. With no `choices`, the values are typed. */
export function several(
  control: Control,
  choices: Choices<unknown> | undefined,
  values: unknown[],
  change: (values?: unknown[]) => void,
): TemplateResult[] {
  return [...values, ''].map((value, at, all) => {
    const own = {
      id: `${control.id}-${at}`,
      label: `${control.label} ${at + 1}`,
      error: at === 0 ? control.error : undefined,
    };
    const save = (next: unknown): void => {
      const list = all.with(at, next);
      // A text that is being retyped keeps its place.
      const left = choices
        ? list.filter((each) => each !== '')
        : list.slice(0, list.findLastIndex((each) => each !== '') + 1);
      change(left.length > 0 ? left : undefined);
    };
    const free = choices?.filter(([choice]) => choice === value || !values.includes(choice));
    return html`${at > 0 ? html`<span>${text('rule.or')}</span>` : nothing}
    ${free ? chosen(own, [['', '…'], ...free], value, save) : typed(own, value, save)}`;
  });
}

export function addButton(id: string, label: string, add: () => void): TemplateResult {
  return html`<button id=${id} type="button" class="quiet add" @click=${add}>
    ${icon('plus')}${label}
  </button>`;
}

export function removeButton(name: string, remove: () => void): TemplateResult {
  return iconButton('trash', text('list.remove', { name }), remove);
}

export function moveButtons(
  name: string,
  at: number,
  count: number,
  move: (to: number) => void,
): TemplateResult[] {
  return (['up', 'down'] as const).map((way) => {
    const to = way === 'up' ? at - 1 : at + 1;
    const isEnd = to < 0 || to >= count;
    return iconButton(way, text(`list.${way}`, { name }), () => isEnd || move(to), isEnd);
  });
}
