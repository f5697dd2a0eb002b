import { html, nothing, type TemplateResult } from 'lit';
import { checkbox } from '../../ui/widgets/controls.js';
import { choicesOf, listOf, patched, textOf } from '../draft.js';
import { text } from '../texts.js';
import type { Workspace } from '../workspace.js';
import { errorAt, otherProperties, type Editing } from './editing.js';
import { addButton, errorLine, removeButton, typed } from './inputs.js';
import { addRule, rulesView } from './rules.js';

/** Some fields that go together. */
interface Group {
  path: string;
  legend: string;
  name: string;
  members: unknown[];
  /** With nothing, it is removed. */
  save: (members?: unknown[]) => void;
}

function groupView(
  { draft, errors }: Workspace,
  { path, legend, name, members, save }: Group,
): TemplateResult {
  const fields = choicesOf(draft.entries);
  const tick = (id: unknown, label: string): TemplateResult =>
    checkbox(label, members.includes(id), (on) =>
      save(on ? [...members, id] : members.filter((other) => other !== id)),
    );
  const strangers = members.filter((member) => !fields.some(([id]) => id === member));
  const error =
    strangers.length > 0
      ? text('error.strangers', { keys: strangers.map(textOf) })
      : errorAt(errors.whole, path);
  return html`<div class="item">
    <fieldset id="whole-${path}" tabindex="-1">
      <legend>${legend}</legend>
      <div class="controls">
        ${fields.map(([id, label]) => tick(id, label))} ${strangers.map((key) => tick(key, textOf(key)))}
      </div>
      ${errorLine(error)}
    </fieldset>
    ${removeButton(name, () => save())}
  </div>`;
}

/** The schema's own properties: its names, rules across fields, compound keys, and the key of existing records. */
export function wholeView(space: Workspace): TemplateResult {
  const { draft, change } = space;
  const { rest } = draft;
  const errors = space.errors.whole;
  const patch: Editing['patch'] = (changes, focus) =>
    change({ ...draft, rest: patched(rest, changes) }, { focus });
  const input = (name: 'label' | 'id', hint: string): TemplateResult =>
    typed(
      { id: `whole-${name}`, label: text(`whole.${name}`), hint, error: errorAt(errors, name) },
      rest[name],
      (value) => patch({ [name]: value || undefined }),
    );
  const unique = listOf(rest.unique);
  const combinations = unique.map((members, at) =>
    groupView(space, {
      path: `unique[${at}]`,
      legend: text('whole.combination', { place: at + 1 }),
      name: text('whole.name', { place: at + 1 }),
      members: listOf(members),
      save: (next) =>
        next
          ? patch({ unique: unique.with(at, next) })
          : patch({ unique: unique.length > 1 ? unique.toSpliced(at, 1) : undefined }, 'add-combination'),
    }),
  );
  const key: Group = {
    path: 'key',
    legend: text('whole.key'),
    name: text('whole.keyName'),
    members: listOf(rest.key),
    save: (next) => patch({ key: next }, next ? undefined : 'add-key'),
  };
  const lists = ['unique', 'key', 'rules'].filter(
    (name) => Array.isArray(rest[name]) && (name !== 'rules' || !errorAt(errors, name)),
  );
  return html`<section ?hidden=${draft.entries.length === 0}>
    <h2>${text('whole.title')}</h2>
    <div class="grid">${input('label', text('hint.label'))} ${input('id', text('whole.idHint'))}</div>
    ${rulesView(space)} ${combinations} ${lists.includes('key') ? groupView(space, key) : nothing}
    <div class="bar">
      ${addButton('add-rule', text('rule.add'), () => addRule(space))}
      ${addButton('add-combination', text('whole.add'), () => patch({ unique: [...unique, []] }, `whole-unique[${unique.length}]`))}
      ${lists.includes('key') ? nothing : addButton('add-key', text('whole.addKey'), () => patch({ key: [] }, 'whole-key'))}
    </div>
    ${otherProperties({ properties: rest, errors, patch }, ['label', 'id', ...lists])}
  </section>`;
}
