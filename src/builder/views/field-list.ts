import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { FIELD_TYPES } from '../../engine/schema/field-types.js';
import { t } from '../../i18n/translate.js';
import { icon } from '../../ui/widgets/icons.js';
import {
  choicesOf,
  isNamed,
  keyFrom,
  moved,
  nameOf,
  newId,
  textOf,
  withoutEntry,
  type Entry,
  type Properties,
} from '../draft.js';
import { text } from '../texts.js';
import type { Workspace } from '../workspace.js';
import { editEntry } from './edit-entry.js';
import { fieldView } from './field.js';
import { addButton, moveButtons, removeButton } from './inputs.js';

function summaryOf(field: Properties): string {
  const type = FIELD_TYPES.find((known) => known === (field.type ?? 'string'));
  const ticks = (['required', 'unique', 'hidden'] as const).filter((tick) => field[tick] === true);
  const rules = ticks.map((tick) => text(`field.${tick}`));
  return [type ? t(`type.${type}`) : textOf(field.type), ...rules].join(' · ');
}

/** The fields, one of which may be open. */
export class FieldList {
  private open?: string;

  constructor(private readonly space: Workspace) {}

  render(): TemplateResult {
    const { entries } = this.space.draft;
    return html`<section>
      <h2>${text('fields.title')}</h2>
      <p class="muted" ?hidden=${entries.length > 0}>${text('fields.none')}</p>
      <ol class="fields" ?hidden=${entries.length === 0}>
        ${repeat(
          entries,
          ({ id }) => id,
          (entry, at) => this.line(entry, at),
        )}
      </ol>
      ${addButton('add-field', text('fields.add'), () => this.add())}
    </section>`;
  }

  private line(entry: Entry, at: number): TemplateResult {
    const { draft, errors, change, show } = this.space;
    const isOpen = entry.id === this.open;
    const name = nameOf(entry);
    const toggle = (): void => {
      this.open = isOpen ? undefined : entry.id;
      show();
    };
    const patch = (changes: Properties, focus?: string): void => {
      const { entries } = draft;
      change({ ...draft, entries: entries.with(at, editEntry(entry, changes, entries)) }, { focus });
    };
    const warning = html`<span class="error">${icon('error')}${text('fields.invalid')}</span>`;
    return html`<li>
      <div class="line">
        <button type="button" class="opener" aria-expanded=${isOpen} @click=${toggle}>
          <b><bdi>${name}</bdi></b>
          <code class="muted">${textOf(entry.field.key)}</code>
          ${errors.fields[at].size > 0 ? warning : html`<span class="muted">${summaryOf(entry.field)}</span>`}
        </button>
        <div class="tools">
          ${moveButtons(name, at, draft.entries.length, (to) => this.move(at, to))}
          ${removeButton(name, () => this.remove(entry))}
        </div>
      </div>
      ${isOpen ? fieldView({ properties: entry.field, errors: errors.fields[at], patch, others: choicesOf(draft.entries.toSpliced(at, 1)) }) : nothing}
    </li>`;
  }

  private add(): void {
    const { draft, change } = this.space;
    const key = keyFrom(
      '',
      draft.entries.map(({ field }) => field.key),
    );
    const entry = { id: newId(), field: { key }, keyFollowsLabel: true };
    this.open = entry.id;
    change({ ...draft, entries: [...draft.entries, entry] }, { focus: 'label' });
  }

  private move(from: number, to: number): void {
    const { draft, change } = this.space;
    const { entries } = draft;
    const said = (): string =>
      text('list.moved', { name: nameOf(entries[from]), place: to + 1, count: entries.length });
    change(
      { ...draft, entries: moved(entries, from, to) },
      { note: { level: 'info', text: said, unseen: true } },
    );
  }

  private remove(entry: Entry): void {
    const { draft, change } = this.space;
    const isUsed = isNamed(draft, entry);
    const note = {
      level: isUsed ? 'warning' : 'info',
      text: () => text(isUsed ? 'list.unlinked' : 'list.removed', { name: nameOf(entry) }),
      before: draft,
    } as const;
    change(withoutEntry(draft, entry), { note, focus: 'undo' });
  }
}
