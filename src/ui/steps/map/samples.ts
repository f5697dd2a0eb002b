import { html, nothing, type TemplateResult } from 'lit';
import { hasSource } from '../../../engine/check/plan.js';
import type { Sample } from '../../../engine/session/field-preview.js';
import { t } from '../../../i18n/translate.js';
import { icon } from '../../widgets/icons.js';
import { optionChoices } from '../../widgets/option-choices.js';
import type { Line } from './scene.js';

/** The first values, as they will be imported. */
export function samples(line: Line): TemplateResult {
  const { map, field, entry } = line;
  const filled = hasSource(entry) || field.default !== undefined;
  const preview = filled ? map.previews.find((each) => each.field === field.key) : undefined;
  // Values that only wait for an answer are not wrong.
  const undecided = preview?.reading?.decisions.some(({ value }) => value === undefined) ?? false;
  const sample = (each: Sample): TemplateResult => {
    const text = forPeople(line, each);
    const valid = each.valid || undecided;
    return html`<span
      class="sample ${valid ? '' : 'error'}"
      title=${valid ? text : t('map.badSample', { text })}
      >${valid ? nothing : icon('error')}${text}</span
    >`;
  };
  const empty =
    preview?.samples.length === 0 ? html`<span class="muted">${t('map.emptyColumn')}</span>` : nothing;
  return html`<div class="samples">${preview?.samples.map(sample)}${empty}</div>`;
}

function forPeople({ field, language }: Line, { text, value }: Sample): string {
  const { type } = field;
  if (value === undefined || value === null) return text;
  if (typeof value === 'number') {
    return value.toLocaleString(language, {
      numberingSystem: 'latn',
      style: type === 'percent' ? type : undefined,
      minimumFractionDigits: type === 'currency' ? 2 : 0,
      maximumFractionDigits: 20,
      // A year is not grouped.
      useGrouping: type !== 'integer' || Math.abs(value) > 9999,
    });
  }
  const [, day, time] =
    (type.startsWith('date') && !field.outputFormat && /^(\d{4}-\d\d-\d\d)T?(.*)/.exec(text)) || [];
  if (day) {
    const date = new Date(day).toLocaleDateString(language === 'en' ? 'en-GB' : language, {
      dateStyle: 'medium',
      timeZone: 'UTC',
      calendar: 'gregory',
      numberingSystem: 'latn',
    });
    return `${date} ${time.replace(/^(\d\d:\d\d):00(\.0+)?(?!\.)/, '$1').replace('Z', ' UTC')}`.trim();
  }
  const options = optionChoices(field);
  if (options.length === 0) return text;
  const labels = [value]
    .flat()
    .map((item) => options.find((each) => each.value === String(item))?.text ?? item);
  return labels.join(t('list.separator'));
}
