import { html, nothing, type TemplateResult } from 'lit';
import { FIELD_TYPES, typeOf, type FieldType, type TypeRule } from '../../engine/schema/field-types.js';
import { checkbox, type Choices } from '../../ui/widgets/controls.js';
import { exampleOf } from '../errors.js';
import { text } from '../texts.js';
import { errorAt, otherProperties, type Editing } from './editing.js';
import { chosen, lines, typed, type Control } from './inputs.js';
import { optionsView } from './options.js';
import { transformsView } from './transforms.js';

type Property =
  Exclude<TypeRule, 'options'> | 'label' | 'key' | 'type' | 'default' | 'description' | 'example' | 'aliases';

const ALWAYS_SHOWN = 'label key type default description example aliases transforms'.split(' ');
const TICKS = ['required', 'unique'] as const;

const asText = (value: string): unknown => value || undefined;

/** Anything but a plain number stays text, for the importer to read or refuse. */
const asNumber = (value: string): unknown =>
  /^\s*-?\d+(\.\d*)?\s*$/.test(value) ? Number(value) : asText(value.trim());

const readerFor = (type: FieldType): typeof asText =>
  typeOf({ type }).kind === 'number' ? asNumber : asText;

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

function ruleView(editing: Editing, rule: TypeRule, type: FieldType): unknown {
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
      return checkbox(text('field.signed'), editing.properties.signed === true, (on) =>
        editing.patch({ signed: on || undefined }),
      );
    case 'options':
      return nothing;
  }
}

/** The form of the one field that is open. */
export function fieldView(editing: Editing): TemplateResult {
  const { properties, errors, patch } = editing;
  const type = FIELD_TYPES.find((known) => known === properties.type) ?? 'string';
  const { rules } = typeOf({ type });
  const shown = [...ALWAYS_SHOWN, ...rules, ...TICKS.filter((tick) => !errors.has(tick))];
  return html`<div class="editor">
    <div class="grid">
      ${input(editing, controlOf(editing, 'label', text('hint.label')))}
      ${input(editing, controlOf(editing, 'key', text('hint.key')), (key) => key)}
      ${list(
        editing,
        controlOf(editing, 'type'),
        FIELD_TYPES.map((known) => [known, text(`type.${known}`)]),
      )}
      <div class="ticks">
        ${TICKS.map((tick) => checkbox(text(`field.${tick}`), properties[tick] === true, (on) => patch({ [tick]: on || undefined })))}
      </div>
    </div>
    ${rules.includes('options') ? optionsView(editing) : nothing}
    <div class="grid">
      ${input(editing, controlOf(editing, 'description'))} ${input(editing, controlOf(editing, 'example'))}
      ${lines(controlOf(editing, 'aliases', text('hint.aliases')), properties.aliases, (aliases) => patch({ aliases }))}
      ${defaultView(editing, type)} ${rules.map((rule) => ruleView(editing, rule, type))}
    </div>
    ${transformsView(editing)} ${otherProperties(editing, shown)}
  </div>`;
}
