import { html, type TemplateResult } from 'lit';
import { isRecord } from '../../engine/shape.js';
import { listOf, moved, patched, textOf, type Properties } from '../draft.js';
import { text } from '../texts.js';
import { errorAt, type Editing } from './editing.js';
import { addButton, errorLine, lines, moveButtons, removeButton, typed } from './inputs.js';

function optionRow({ properties, errors, patch }: Editing, at: number): TemplateResult {
  const options = listOf(properties.options);
  const given = options[at];
  const option = isRecord(given) ? given : { value: given };
  const name = text('options.name', { place: at + 1 });
  const change = (changes: Properties): void => {
    const next = patched(option, changes);
    patch({ options: options.with(at, Object.keys(next).join() === 'value' ? next.value : next) });
  };
  // A text box would join the lines of a pasted list.
  const paste = (event: ClipboardEvent): void => {
    const rows = (event.clipboardData?.getData('text/plain') ?? '')
      .split(/[\r\n]+/)
      .filter((row) => row.trim());
    if ((event.target as Element).id !== `option-${at}` || rows.length < 2) return;
    event.preventDefault();
    const taken = new Set(options.map((each) => textOf(isRecord(each) ? each.value : each)));
    const added = rows.flatMap((row) => {
      const [value, label] = row
        .trim()
        .split('\t')
        .map((cell) => cell.trim());
      return taken.size < taken.add(value).size ? [label ? { value, label } : value] : [];
    });
    const next = options.toSpliced(at, 1, ...(given === '' ? [] : [given]), ...added);
    patch({ options: next }, 'add-option');
  };
  const error = errorAt(errors, `options[${at}]`);
  return html`<div class="item option" role="group" aria-label=${name} @paste=${paste}>
    <div class="grid">
      ${typed({ id: `option-${at}`, label: text('options.value'), error }, option.value, (value) => change({ value }))}
      ${typed({ id: `option-${at}-label`, label: text('field.label') }, option.label, (label) => change({ label: label || undefined }))}
      ${lines({ id: `option-${at}-aliases`, label: text('options.aliases') }, option.aliases, (aliases) => change({ aliases }))}
    </div>
    <div class="tools">
      ${moveButtons(name, at, options.length, (to) => patch({ options: moved(options, at, to) }, `option-${to}`))}
      ${removeButton(name, () => patch({ options: options.length > 1 ? options.toSpliced(at, 1) : undefined }, 'add-option'))}
    </div>
  </div>`;
}

export function optionsView(editing: Editing): TemplateResult {
  const { properties, errors, patch } = editing;
  if (typeof properties.options === 'function') return html`<small>${text('options.loaded')}</small>`;
  const options = listOf(properties.options);
  const add = (): void => patch({ options: [...options, ''] }, `option-${options.length}`);
  return html`<fieldset>
    <legend>${text('options.title')}</legend>
    ${options.map((_, at) => optionRow(editing, at))} ${errorLine(errors.get('options')?.())}
    ${addButton('add-option', text('options.add'), add)}
  </fieldset>`;
}
