import { html, type TemplateResult } from 'lit';
import { checkbox } from '../../ui/widgets/controls.js';
import { nameOf, patched, type Properties } from '../draft.js';
import { text } from '../texts.js';
import type { Workspace } from '../workspace.js';
import { errorAt, otherProperties } from './editing.js';
import { addButton, errorLine, removeButton, typed } from './inputs.js';

function combinationView({ draft, errors, change }: Workspace, at: number): TemplateResult {
  const { entries, combinations } = draft;
  const members = combinations[at];
  const tick = (id: symbol | string, label: string): TemplateResult =>
    checkbox(label, members.includes(id), (on) => {
      const next = on ? [...members, id] : members.filter((other) => other !== id);
      change({ ...draft, combinations: combinations.with(at, next) });
    });
  const strangers = members.filter((id) => typeof id === 'string');
  const error =
    strangers.length > 0
      ? text('error.strangers', { keys: strangers })
      : errorAt(errors.whole, `unique[${at}]`);
  const remove = (): void =>
    change({ ...draft, combinations: combinations.toSpliced(at, 1) }, { focus: 'add-combination' });
  return html`<div class="item">
    <fieldset>
      <legend>${text('whole.combination', { place: at + 1 })}</legend>
      <div class="controls">
        ${entries.map((entry) => tick(entry.id, nameOf(entry)))} ${strangers.map((key) => tick(key, key))}
      </div>
      ${errorLine(error)}
    </fieldset>
    ${removeButton(text('whole.name', { place: at + 1 }), remove)}
  </div>`;
}

/** The schema's own properties, and its compound keys. */
export function wholeView(space: Workspace): TemplateResult {
  const { draft, change } = space;
  const { rest, combinations } = draft;
  const errors = space.errors.whole;
  const patch = (changes: Properties): void => change({ ...draft, rest: patched(rest, changes) });
  const input = (name: 'label' | 'id', hint: string): TemplateResult =>
    typed(
      { id: `whole-${name}`, label: text(`whole.${name}`), hint, error: errors.get(name) },
      rest[name],
      (value) => patch({ [name]: value || undefined }),
    );
  const add = (): void =>
    change({ ...draft, rest: patched(rest, { unique: undefined }), combinations: [...combinations, []] });
  const shown = 'unique' in rest ? ['label', 'id'] : ['label', 'id', 'unique'];
  return html`<section ?hidden=${draft.entries.length === 0}>
    <h2>${text('whole.title')}</h2>
    <div class="grid">${input('label', text('hint.label'))} ${input('id', text('whole.idHint'))}</div>
    ${combinations.map((_, at) => combinationView(space, at))}
    ${addButton('add-combination', text('whole.add'), add)}
    ${otherProperties({ properties: rest, errors, patch }, shown)}
  </section>`;
}
