// What few fields need, behind a fold.
import { html, noChange, nothing, type TemplateResult } from 'lit';
import { isRecord, isText } from '../../engine/shape.js';
import { rulesOf } from '../checks.js';
import { listOf, textOf } from '../draft.js';
import { text } from '../texts.js';
import { errorAt, tick, type FieldEditing } from './editing.js';
import { chosen, typed } from './inputs.js';

const FOLDED = ['lookup', 'allowNew', 'references', 'path', 'readOnly', 'hidden'];

function lookupView({ properties: { lookup }, errors, patch }: FieldEditing): TemplateResult {
  if (typeof lookup === 'function') return html`<small>${text('options.loaded')}</small>`;
  const [address, name] = [isRecord(lookup) ? lookup : { url: '' }, isText(lookup) ? lookup : ''];
  const error = errorAt(errors, 'lookup');
  const source = chosen(
    { id: 'lookup', label: text('lookup.title'), hint: text('lookup.hint') },
    [
      [undefined, text('value.no')],
      [address, text('lookup.url')],
      [name, text('lookup.hook')],
    ],
    lookup,
    (next) => patch({ lookup: next }),
  );
  if (lookup === undefined) return source;
  return html`${source}${
    isRecord(lookup)
      ? typed(
          { id: 'lookup-url', label: text('lookup.address'), hint: text('lookup.receiver'), error },
          lookup.url,
          (url) => patch({ lookup: { ...lookup, url: url.trim() } }),
        )
      : typed({ id: 'lookup-name', label: text('lookup.name'), error }, lookup, (next) =>
          patch({ lookup: next }),
        )
  }`;
}

function referencesView({ properties: { references }, others, errors, patch }: FieldEditing): TemplateResult {
  const elsewhere = isRecord(references) ? references : { schema: '', field: '' };
  const part = (name: 'schema' | 'field'): TemplateResult =>
    typed(
      {
        id: `references-${name}`,
        label: text(`references.${name}`),
        error: errors.get(`references.${name}`)?.(),
      },
      elsewhere[name],
      (value) => patch({ references: { ...elsewhere, [name]: value } }),
    );
  return html`${chosen(
    { id: 'references', label: text('references.title'), error: errors.get('references')?.() },
    [[undefined, text('value.none')], ...others, [elsewhere, text('references.other')]],
    references,
    (next) => patch({ references: next }),
  )}${isRecord(references) ? [part('schema'), part('field')] : nothing}`;
}

export function moreView(editing: FieldEditing): TemplateResult {
  const { properties, errors, patch } = editing;
  const rules = rulesOf(properties.type);
  const path = {
    id: 'path',
    label: text('field.path'),
    hint: text('hint.like', { example: 'address.city' }),
    error: errorAt(errors, 'path'),
  };
  // It opens for what is set, and only the user closes it.
  return html`<details .open=${FOLDED.some((name) => name in properties) || noChange}>
    <summary>${text('field.more')}</summary>
    <div class="grid">
      ${rules.includes('lookup') ? lookupView(editing) : nothing}
      ${rules.includes('references') ? referencesView(editing) : nothing}
      ${typed(path, listOf(properties.path).map(textOf).join('.'), (value) => patch({ path: value.trim() ? value.split('.').map((part) => part.trim()) : undefined }))}
      <div class="controls">
        ${rules.includes('allowNew') ? tick(editing, 'allowNew') : nothing} ${tick(editing, 'readOnly')}
        ${tick(editing, 'hidden')}
      </div>
    </div>
  </details>`;
}
