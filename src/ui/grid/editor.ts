import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import type { Operation } from '../../engine/recipe/recipe.js';
import type { ShownCell } from '../../engine/review/page.js';
import { isFreeList } from '../../engine/schema/access.js';
import { isChoice, typeOf } from '../../engine/schema/field-types.js';
import type { PlainField } from '../../engine/schema/types.js';
import { labelSeparator, optionLabels } from '../../engine/values/show.js';
import { ignore } from '../../flow/abortable.js';
import type { Flow } from '../../flow/flow.js';
import { t } from '../../i18n/translate.js';
import { choiceList, type Choice } from '../widgets/choice-list.js';
import { search, searchLoosely } from '../widgets/choice-search.js';
import { valueOf } from '../widgets/controls.js';
import { icon } from '../widgets/icons.js';
import { optionChoices } from '../widgets/option-choices.js';
import { Searching, searchOf } from '../widgets/option-search.js';
import { moveTo, raise } from '../widgets/popup.js';
import { startOf } from './cells.js';
import type { GridModel } from './model.js';

/** The inputs for which the browser has a calendar or clock. The others only choose a touch screen's keys. */
const CALENDARS = ['date', 'time', 'datetime-local'];
const LAST_ITEM = /[^,;|\n]*$/;
const LIST_HEIGHT = 260;

/** The box has the focus, so it gets the grid's events too. */
export interface GridEvents {
  keyDown: (event: KeyboardEvent) => void;
  copy: (event: ClipboardEvent) => void;
  cut: (event: ClipboardEvent) => void;
  paste: (event: ClipboardEvent) => void;
}

interface Edit {
  /** The text it began with. Without one it began by typing, and the arrows end it, as in a spreadsheet. */
  before?: string;
  choices: Choice<string>[];
  /** The choice that Enter would take; -1 for none. */
  active: number;
  /** What was typed, while the active choice only resembles it: "UK" is not Ukraine. */
  guessedFrom?: string;
}

/**
 * The one text box that has the grid's focus. It lies unseen over the active cell until it is typed in:
 * so input methods start in it, and scrolling never drops the focus.
 */
export class Editor {
  private edit?: Edit;
  private readonly boxRef = createRef<HTMLTextAreaElement>();
  /** Kept apart from the box, which may be gone by the time the edit ends. */
  private text = '';
  private isHeld = false;
  private readonly searching = new Searching<string>(() => {
    // None of them becomes active, so that Enter keeps what was typed.
    if (this.edit) this.edit.choices = this.searching.after(this.edit.choices);
    this.element.requestUpdate();
  });
  /** By label: the values that were chosen for a list from a search. */
  private readonly found = new Map<string, string>();

  constructor(
    private readonly element: LitElement,
    private readonly grid: GridModel,
    private readonly flow: Flow,
  ) {}

  get isOpen(): boolean {
    return this.edit !== undefined;
  }

  private get field(): PlainField {
    return this.grid.fields[this.grid.selection.active.column];
  }

  private get cell(): ShownCell | undefined {
    return this.grid.cellOf(this.grid.activeRow, this.grid.selection.active.column);
  }

  private get isList(): boolean {
    return typeOf(this.field).kind === 'list';
  }

  private get inputMode(): string {
    const { input } = typeOf(this.field);
    return CALENDARS.includes(input) ? 'text' : input;
  }

  private get options(): Choice<string>[] {
    const choices = this.flow.configuration.store.speak(() => optionChoices(this.field));
    if (!this.isList) return choices;
    const [labels, items] = [optionLabels(this.field), this.items];
    return choices.map((choice) => ({ ...choice, chosen: items.includes(labels.get(choice.value) ?? '') }));
  }

  /** The labels in a list. What is being typed after them is a search, but an item that the edit began with stays. */
  private get items(): string[] {
    const labels = [...optionLabels(this.field).values()].join('');
    const marks = [...',;|\n'].filter((mark) => !labels.includes(mark));
    const items = this.text.split(new RegExp(`[${marks.join('')}]`)).map((item) => item.trim());
    return items.slice(0, this.edit && this.text !== this.edit.before ? -1 : undefined).filter(Boolean);
  }

  focus(): void {
    this.boxRef.value?.focus({ preventScroll: true });
  }

  /** While the cursor is on its way to a new row, what is typed is for that row and waits in the box. */
  holdUntil(arrived: Promise<void>): void {
    this.isHeld = true;
    void arrived.finally(() => {
      this.isHeld = false;
      if (this.boxRef.value?.value) this.typed();
    });
  }

  /** Opens on the cell's text. */
  open(): void {
    const { grid } = this;
    const box = this.boxRef.value;
    const { cell } = this;
    if (!cell || !box || this.edit || grid.isReadOnly || this.refuses()) return;
    grid.moveTo(grid.selection.active);
    if (matchMedia('(pointer: coarse)').matches) {
      // A touch keyboard comes up only for a new focus.
      box.inputMode = this.inputMode;
      box.blur();
    }
    this.focus();
    box.value = startOf(cell);
    // Read back, since a text box rewrites line ends.
    this.text = box.value;
    const choices = this.options;
    const single = !this.isList;
    this.edit = {
      before: this.text,
      choices,
      active: single ? choices.findIndex(({ value }) => value === cell.text) : -1,
    };
    if (single && (choices.length > 0 || this.field.lookup)) box.select();
    this.search(single ? this.text : '');
  }

  /** Ends an edit, and keeps what was typed. */
  commit(): void {
    const { edit } = this;
    if (!edit) return;
    const { cell } = this;
    const text = this.isList ? this.text.replace(/[,;|]\s*$/, '') : this.text;
    // Another of the host's options may have the same label.
    const typed = text.replace(/[^,;|\s][^,;|\n]*/g, (item) => this.found.get(item) ?? item);
    this.close();
    if (text !== (edit.before ?? (cell && startOf(cell)))) this.store(typed, false);
  }

  close(): void {
    this.edit = undefined;
    this.text = '';
    this.searching.stop();
    this.found.clear();
    if (this.boxRef.value) this.boxRef.value.value = '';
    this.element.requestUpdate();
  }

  /** Opens what suits the field: its options, or the browser's calendar or clock. */
  openHelper(): void {
    const calendar = this.element.renderRoot.querySelector<HTMLInputElement>('.calendar');
    try {
      if (!calendar || this.refuses()) return this.open();
      this.commit();
      calendar.value = this.cell?.text ?? '';
      calendar.showPicker();
    } catch {
      // Refused inside another origin's frame.
      this.open();
    }
  }

  /** Whether the key was the editor's. */
  key(event: KeyboardEvent): boolean {
    const { edit, grid } = this;
    const { key } = event;
    if (!edit) return false;
    const { active } = grid.selection;
    const step = event.shiftKey || key === 'ArrowUp' ? -1 : 1;
    if (key === 'Escape') {
      this.close();
    } else if (key === 'Enter' && event.altKey) {
      const box = event.target as HTMLTextAreaElement;
      box.setRangeText('\n', box.selectionStart, box.selectionEnd, 'end');
      this.typed();
    } else if (key === 'Enter' || key === 'Tab') {
      const choice = edit.choices[edit.active];
      if (choice) this.choose(choice.value, edit.guessedFrom);
      if (choice && key === 'Enter' && this.edit) return true;
      grid.moveTo(
        key === 'Enter'
          ? { ...active, position: active.position + step }
          : { ...active, column: active.column + step },
      );
    } else if (edit.choices.length > 0 && (key === 'ArrowDown' || key === 'ArrowUp')) {
      edit.guessedFrom = undefined;
      edit.active = Math.max(0, Math.min(edit.choices.length - 1, edit.active + step));
      this.element.requestUpdate();
    } else {
      return edit.before === undefined && key.startsWith('Arrow') && !event.shiftKey && grid.navigate(event);
    }
    return true;
  }

  /** Puts the list of options by the box, above whatever would clip it. */
  placeList(): void {
    const list = this.element.renderRoot.querySelector<HTMLElement>('.cell-choices');
    const box = this.boxRef.value?.getBoundingClientRect();
    if (!list || !box) return;
    raise(list);
    const above = innerHeight - box.bottom < LIST_HEIGHT && box.top > LIST_HEIGHT;
    const start = this.grid.isRightToLeft ? box.right - list.offsetWidth : box.left;
    moveTo(
      list,
      Math.max(0, Math.min(start, innerWidth - list.offsetWidth)),
      above ? box.top - list.offsetHeight - 2 : box.bottom + 2,
    );
    list.querySelector('[aria-selected="true"]')?.scrollIntoView({ block: 'nearest' });
  }

  /** `cellId` is the active cell's, if that is drawn. */
  render(cellId: string | undefined, on: GridEvents): TemplateResult {
    const { edit, field, grid } = this;
    const { note } = this.searching;
    const listed = edit && (edit.choices.length > 0 || note);
    const calendar = CALENDARS.find((input) => input === typeOf(field).input);
    const label = edit
      ? t('grid.edit', { field: field.label, row: String(grid.activeRow?.row ?? '') })
      : t('grid.label');
    const pointsAt = edit ? listed && edit.active >= 0 && `choice-${edit.active}` : cellId;
    const clipboard = (act: (event: ClipboardEvent) => void) => (event: ClipboardEvent) =>
      this.edit ?? act(event);
    return html`<textarea
        ${ref(this.boxRef)}
        class=${edit ? 'editing' : ''}
        rows="1"
        spellcheck="false"
        autocomplete="off"
        autocapitalize="off"
        inputmode=${edit ? this.inputMode : 'none'}
        placeholder=${(edit && field.example) || nothing}
        aria-label=${label}
        aria-controls=${listed ? 'choices' : 'grid'}
        aria-describedby="cell-notes"
        aria-activedescendant=${pointsAt || nothing}
        @keydown=${on.keyDown}
        @input=${() => this.typed()}
        @compositionstart=${() => this.typed()}
        @blur=${() => document.hasFocus() && this.commit()}
        @copy=${clipboard(on.copy)}
        @cut=${clipboard(on.cut)}
        @paste=${clipboard(on.paste)}
      ></textarea>
      ${listed ? html`<div class="cell-choices" popover="manual">${choiceList(field.label, edit.choices, edit.active, (value) => this.choose(value), note)}</div>` : nothing}
      ${cellId && !edit && !grid.isReadOnly && !field.readOnly && ((isChoice(field) && !isFreeList(field)) || field.type === 'country' || calendar) ? this.helperButton(calendar) : nothing}`;
  }

  /** For the pointer only: by key it is Alt+Down. */
  private helperButton(calendar: string | undefined): TemplateResult {
    const picked = (event: Event): void => {
      if (valueOf(event)) this.store(valueOf(event), true);
      this.focus();
    };
    return html`<div
      class="cell-helper"
      aria-hidden="true"
      @mousedown=${(event: Event) => event.preventDefault()}
      @click=${() => this.openHelper()}
    >
      ${icon(calendar ? 'calendar' : 'down')}
      ${calendar ? html`<input class="calendar" type=${calendar} step="1" tabindex="-1" @change=${picked} />` : nothing}
    </div>`;
  }

  private typed(): void {
    const { grid } = this;
    if (this.isHeld) return;
    if (!grid.hasRows || grid.isReadOnly || this.refuses()) return this.close();
    if (!this.edit) grid.moveTo(grid.selection.active);
    this.text = this.boxRef.value?.value ?? '';
    const query = (this.isList ? (LAST_ITEM.exec(this.text)?.[0] ?? '') : this.text).trim();
    this.edit ??= { choices: [], active: -1 };
    const choices = search(this.options, query);
    this.edit = { before: this.edit?.before, choices, active: query && choices.length > 0 ? 0 : -1 };
    this.element.requestUpdate();
    if (!this.search(query) && choices.length === 0) void this.offerSimilar(this.edit, query);
    const isGuess = this.edit.active === 0 && choices[0].text.toLowerCase() !== query.toLowerCase();
    if (isGuess && !this.isList && !this.field.lookup)
      this.offerNamed(this.edit, (this.edit.guessedFrom = query)).catch(ignore);
  }

  /** Puts first the option that the text is another name of. */
  private async offerNamed(edit: Edit, query: string): Promise<void> {
    const value = await this.flow.review.validValue(this.field.key, query);
    const named = this.options.find((choice) => choice.value === value);
    if (!named || edit.guessedFrom === undefined) return;
    edit.choices = [named, ...edit.choices.filter((choice) => choice.value !== value)];
    this.element.requestUpdate();
  }

  /** None of them is active, so that Enter keeps what was typed. */
  private async offerSimilar(edit: Edit, query: string): Promise<void> {
    edit.choices = await searchLoosely(this.options, query);
    this.element.requestUpdate();
  }

  /** Gives whether the field has choices to ask for. */
  private search(query: string): boolean {
    const search = searchOf(this.flow, this.field);
    if (search) this.searching.start(search, query);
    this.element.requestUpdate();
    return search !== undefined;
  }

  /** Says so if the field cannot be changed. */
  private refuses(): boolean {
    const { readOnly = false, label } = this.field;
    if (readOnly) this.grid.tell({ key: 'grid.readOnly', params: { field: label } });
    return readOnly;
  }

  private choose(value: string, guessedFrom?: string): void {
    const { field, cell } = this;
    const box = this.boxRef.value;
    const shown = this.edit?.choices.find((choice) => choice.value === value)?.text;
    if (!this.isList || !box) {
      this.close();
      if (guessedFrom !== undefined)
        return this.store(value, true, shown, this.flow.review.validValue(field.key, guessedFrom));
      return value === cell?.text ? undefined : this.store(value, true, shown);
    }
    const { items } = this;
    const label = optionLabels(field).get(value) ?? shown ?? value;
    if (field.lookup) this.found.set(label, value);
    const chosen = items.includes(label) ? items.filter((item) => item !== label) : [...items, label];
    box.value = chosen.map((item) => item + labelSeparator(field)).join('');
    this.typed();
  }

  /** `named` comes before `text`, if there turns out to be one. */
  private store(text: string, isExact: boolean, shown?: string, named?: Promise<string | undefined>): void {
    const { grid, flow, field, cell } = this;
    const row = grid.activeRow;
    // Shown at once; its issues follow.
    if (cell)
      Object.assign(cell, { text, shown, editable: undefined, input: undefined, typedInput: undefined });
    const rows = row ? [row.row] : flow.review.rowsAt(grid.selection.active.position, 1);
    const operations = async (): Promise<Operation[]> => {
      const exact = isExact ? [(await named) ?? text] : await grid.typing.exact(field, [text]);
      if (!exact) grid.refresh();
      return exact ? [{ type: 'set', rows: await rows, texts: { [field.key]: exact[0] } }] : [];
    };
    flow.review.apply(operations).catch(() => grid.refresh());
  }
}
