import { html, nothing, type TemplateResult } from 'lit';
import type { PlainField, PlainSchema } from '../../engine/schema/types.js';
import { t } from '../../i18n/translate.js';

export function fieldName({ label, required, default: fallback }: PlainField): TemplateResult {
  const mark =
    required && fallback === undefined ? html`<span class="required">${t('field.required')}</span>` : nothing;
  return html`<span class="field-name"><b>${label}</b> ${mark}</span>`;
}

export function schemaName({ id, label }: PlainSchema, index: number): string {
  return label ?? id ?? t('schema.unnamed', { count: index + 1 });
}
