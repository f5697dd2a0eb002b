import { html, nothing, type TemplateResult } from 'lit';
import { FIELD_TYPES, typeOf, type FieldType, type TypeRule } from '../../engine/schema/field-types.js';
import { isRecord } from '../../engine/shape.js';
import { t } from '../../i18n/translate.js';
import type { Choices } from '../../ui/widgets/controls.js';
import { rulesOf } from '../checks.js';
import { countriesIn } from '../countries.js';
import { asNumber, asText, knownType, readerFor } from '../draft.js';
import { exampleOf } from '../errors.js';
import { language, text } from '../texts.js';
import { errorAt, otherProperties, tick, type Editing, type FieldEditing } from './editing.js';
import { chosen, lines, typed, type Control } from './inputs.js';
import { moreView } from './more.js';
import { optionsView } from './options.js';
import { transformsView } from './transforms.js';

type Property =
  Exclude<TypeRule, 'options'> | 'label' | 'key' | 'type' | 'default' | 'description' | 'example' | 'aliases';

const ALWAYS_SHOWN = 'label key type default description example aliases transforms path'.split(' ');
const TICKS = ['required', 'unique', 'readOnly', 'hidden'];

function controlOf({ errors }: Editing, name: Property, hint?: string): Control {
  return { id: name, label: text(`field.${name}`), hint, error: errorAt(errors, name) };
}

function input(editing: Editing, control: Control, read = asText): TemplateResult {
  const { id } = control;
  return typed(control, editing.properties[id], (value) => editing.patch({ [id]: read(value) }));
}

function list(editing: Editing, control: Control, choices: Choices<unknown>): TemplateResult {
  const { id } = control;
  return chosen(control, choices, editing.properties[id] ?? choices[0][0], (value) =>
    editing.patch({ [id]: value }),
  );
}

function defaultView(editing: Editing, type: FieldType): TemplateResult {
  const control = controlOf(editing, 'default', text('hint.default'));
  if (type === 'country')
    return list(editing, control, [[undefined, text('value.none')], ...countriesIn(language())]);
  if (typeOf({ type }).kind !== 'boolean') return input(editing, control, readerFor(type));
  return list(editing, control, [
    [undefined, text('value.none')],
    [true, text('value.yes')],
    [false, text('value.no')],
  ]);
}

function formatView(editing: Editing, rule: 'format' | 'outputFormat', type: FieldType): TemplateResult {
  const { formats = { names: [] } } = typeOf({ type });
  if ('parts' in formats) {
    const example = formats.parts.map((part) => (part === 'date' ? 'DD.MM.YYYY' : 'HH:mm')).join(' ');
    return input(editing, controlOf(editing, rule, text('hint.like', { example })));
  }
  const nameOf = (format: string): string =>
    format === 'points' || format === 'fraction' ? text(`format.${format}`) : format;
  return list(editing, controlOf(editing, rule), [
    [undefined, text('format.detect')],
    ...formats.names.map((format) => [format, nameOf(format)] as const),
  ]);
}

function countryView(editing: FieldEditing): TemplateResult {
  const {
    properties: { country },
    others,
    patch,
  } = editing;
  return chosen(
    controlOf(editing, 'country', text('hint.country')),
    [
      [undefined, text('value.none')],
      ...others.map(([id, name]) => [id, text('field.countryOf', { name })] as const),
      ...countriesIn(language()),
    ],
    isRecord(country) ? country.field : country,
    (next) => patch({ country: others.some(([id]) => id === next) ? { field: next } : next }),
  );
}

function unitView(editing: Editing): TemplateResult {
  const { unit } = editing.properties;
  const nameOf = (name: string): string =>
    new Intl.NumberFormat(language(), { style: 'unit', unit: name.slice(0, -1), unitDisplay: 'long' })
      .formatToParts(5)
      .find(({ type }) => type === 'unit')?.value ?? name;
  return chosen(
    controlOf(editing, 'unit'),
    ['seconds', 'minutes', 'hours', 'days'].map((name) => [name, nameOf(name)]),
    unit ?? 'seconds',
    (next) => editing.patch({ unit: next }),
  );
}

function ruleView(editing: FieldEditing, rule: TypeRule, type: FieldType): unknown {
  switch (rule) {
    case 'min':
    case 'max': {
      const hint = text('hint.like', { example: exampleOf(type) });
      return input(editing, controlOf(editing, rule, hint), readerFor(type));
    }
    case 'minLength':
    case 'maxLength': {
      const counted = rule === 'minLength' ? 'minChoices' : 'maxChoices';
      const label = text(`field.${typeOf({ type }).kind === 'list' ? counted : rule}`);
      return input(editing, { ...controlOf(editing, rule), label }, asNumber);
    }
    case 'pattern':
      return input(editing, controlOf(editing, rule, text('hint.pattern')));
    case 'format':
    case 'outputFormat':
      return formatView(editing, rule, type);
    case 'signed':
      return html`<div class="ticks">${tick(editing, rule)}</div>`;
    case 'country':
      return countryView(editing);
    case 'decimals':
      return input(editing, controlOf(editing, rule), asNumber);
    case 'unit':
      return unitView(editing);
    case 'options':
      return nothing;
  }
}

/** The form of the one field that is open. */
export function fieldView(editing: FieldEditing): TemplateResult {
  const { properties, errors, patch } = editing;
  const type = knownType(properties);
  const { rules } = typeOf({ type });
  const shown = [...ALWAYS_SHOWN, ...rulesOf(type), ...TICKS].filter(
    (name) => !errors.has(name) || ![...TICKS, 'signed', 'allowNew'].includes(name),
  );
  return html`<div class="editor">
    <div class="grid">
      ${input(editing, controlOf(editing, 'label', text('hint.label')))}
      ${input(editing, controlOf(editing, 'key', text('hint.key')), (key) => key)}
      ${list(
        editing,
        controlOf(editing, 'type'),
        FIELD_TYPES.map((known) => [known, t(`type.${known}`)]),
      )}
      <div class="ticks">${tick(editing, 'required')} ${tick(editing, 'unique')}</div>
    </div>
    ${rules.includes('options') ? optionsView(editing) : nothing}
    <div class="grid">
      ${input(editing, controlOf(editing, 'description'))} ${input(editing, controlOf(editing, 'example'))}
      ${lines(controlOf(editing, 'aliases', text('hint.aliases')), properties.aliases, (aliases) => patch({ aliases }))}
      ${defaultView(editing, type)} ${rules.map((rule) => ruleView(editing, rule, type))}
    </div>
    ${transformsView(editing)} ${moreView(editing)} ${otherProperties(editing, shown)}
  </div>`;
}
