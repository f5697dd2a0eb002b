import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { t } from '../../i18n/translate.js';
import { choiceList, type Choice } from './choice-list.js';
import { search, searchLoosely } from './choice-search.js';
import { valueOf } from './controls.js';
import { icon } from './icons.js';
import { Searching, type Search } from './option-search.js';

export interface PickerOptions<T> {
  /** Tells this picker from the view's others. */
  id: string;
  label: string;
  value: T | undefined;
  /** What the closed picker shows, and what it shows when that is empty. */
  text: string;
  placeholder: string;
  /** Only called while the picker is open. */
  choices(): Choice<T>[];
  /** Finds more choices as the user types. Before that it looks for `near`. */
  search?: Search<T>;
  near?: string;
  pick(value: T): void;
}

/** A list shows about this many without scrolling. */
const IN_VIEW = 6;

/** With the present choice ticked, and first if it would be out of sight, so that a list opens at its start. */
function listed<T>(options: PickerOptions<T>): Choice<T>[] {
  const choices = options.choices();
  const at = options.value === undefined ? -1 : choices.findIndex(({ value }) => value === options.value);
  if (at < 0) return choices;
  const chosen = { ...choices[at], chosen: true };
  return at < IN_VIEW
    ? choices.with(at, chosen)
    : [{ ...chosen, group: undefined }, ...choices.toSpliced(at, 1)];
}

/** Draws any number of searchable drop-downs, of which one is open at a time. */
export class Picker {
  private open?: { id: string; query: string; active: number; similar?: Choice<unknown>[] };

  private readonly searching = new Searching<unknown>(() => this.element.requestUpdate());

  constructor(private readonly element: LitElement) {}

  render<T>(options: PickerOptions<T>): TemplateResult {
    const open = this.open?.id === options.id ? this.open : undefined;
    const searching = this.searching as Searching<T>;
    const found = open
      ? searching.after((open.similar as Choice<T>[] | undefined) ?? search(listed(options), open.query))
      : [];
    const choices = open?.query ? found.map((choice) => ({ ...choice, group: undefined })) : found;
    return html`<div class="picker">
      <input
        role="combobox"
        autocomplete="off"
        spellcheck="false"
        aria-label=${options.label}
        aria-autocomplete="list"
        aria-expanded=${Boolean(open)}
        aria-controls=${open ? 'choices' : nothing}
        aria-activedescendant=${open && choices.length > 0 ? `choice-${open.active}` : nothing}
        placeholder=${open ? options.text || t('picker.search') : options.placeholder}
        .value=${live(open ? open.query : options.text)}
        @focus=${(event: Event) => (event.target as HTMLInputElement).select()}
        @click=${() => (open ? this.show(undefined) : this.openAtValue(options))}
        @input=${(event: Event) => this.typed(options, valueOf(event))}
        @keydown=${(event: KeyboardEvent) => this.keyDown(event, options, choices)}
        @blur=${() => this.show(undefined)}
      />
      ${icon('down')}
      ${open ? choiceList(options.label, choices, open.active, (value) => this.pick(options, value), searching.note) : nothing}
    </div>`;
  }

  private async typed<T>(options: PickerOptions<T>, query: string): Promise<void> {
    const open = { id: options.id, query, active: 0 };
    this.show(open);
    if (options.search) return this.searching.start(options.search, query || (options.near ?? ''));
    const choices = options.choices();
    if (search(choices, query).length > 0) return;
    const similar = await searchLoosely(choices, query);
    if (this.open === open) this.show({ ...open, similar });
  }

  private keyDown<T>(event: KeyboardEvent, options: PickerOptions<T>, choices: Choice<T>[]): void {
    const { open } = this;
    if (event.key === 'Tab' && open?.query && choices.length === 1)
      return this.pick(options, choices[0].value);
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 }[event.key];
    if (event.isComposing || !(step || event.key === 'Enter' || (open && event.key === 'Escape'))) return;
    event.preventDefault();
    if (!open) this.openAtValue(options);
    else if (step)
      this.show({ ...open, active: Math.max(0, Math.min(choices.length - 1, open.active + step)) });
    else if (event.key === 'Enter' && choices[open.active]) this.pick(options, choices[open.active].value);
    else this.show(undefined);
  }

  private openAtValue<T>(options: PickerOptions<T>): void {
    const active = Math.max(
      0,
      listed(options).findIndex(({ chosen }) => chosen),
    );
    this.show({ id: options.id, query: '', active });
    if (options.search) this.searching.start(options.search, options.near ?? '');
  }

  private pick<T>(options: PickerOptions<T>, value: T): void {
    this.show(undefined);
    options.pick(value);
  }

  private show(open: Picker['open']): void {
    const { element } = this;
    const closes = this.open && !open;
    if (open?.id !== this.open?.id) this.searching.stop();
    this.open = open;
    element.requestUpdate();
    void element.updateComplete.then(() => {
      // Selected, so that typing starts a new search rather than adding to the name.
      if (closes) element.renderRoot.querySelector<HTMLInputElement>('.picker input:focus')?.select();
      for (const part of ['.choices', '.choices [aria-selected="true"]']) {
        element.renderRoot.querySelector(part)?.scrollIntoView({ block: 'nearest' });
      }
    });
  }
}
