// The source of dist/schema.json: the schema format as JSON Schema, for editors.
import { FIELD_TYPES, TYPE_RULES, typesWith } from '../engine/schema/field-types.js';
import { BUILT_IN_TRANSFORMS } from '../engine/schema/plain.js';
import type { Field, Option, Rule, Schema, TransformSpec } from '../engine/schema/types.js';
import { TRANSFORM_TYPES } from './checks.js';

const STRING = { type: 'string' };
const NAME = { type: 'string', pattern: '\\S' };
const FLAG = { type: 'boolean' };
const COUNT = { type: 'integer', minimum: 0 };
const LIMIT = { type: ['number', 'string'] };
const STRINGS = { type: 'array', items: STRING };
const STRINGS_BY_NAME = { type: 'object', additionalProperties: STRING };
const NAMED_CALL = { anyOf: [STRING, { type: 'object', properties: { type: STRING }, required: ['type'] }] };

const described = (shape: object, description: string): object => ({ description, ...shape });

function closed(properties: object, required: string[]): object {
  return {
    type: 'object',
    properties: { $schema: {}, ...properties },
    required,
    additionalProperties: false,
  };
}

const OTHER_FIELD = closed({ field: NAME }, ['field']);

const option: Record<keyof Option, object> = {
  value: described(NAME, 'What is delivered.'),
  label: described(STRING, 'What the user sees.'),
  aliases: described(STRINGS, 'Other spellings that files use.'),
  data: described({}, "The host's own; the importer never reads it."),
};

const ARGUMENTS: Record<TransformSpec['type'], [properties: object, required?: string[]]> = {
  uppercase: [{}],
  lowercase: [{}],
  capitalize: [{}],
  removeSpecialCharacters: [{ keep: STRING }],
  normalizePhone: [{ countryCode: { type: 'string', pattern: '^\\+?[1-9]\\d{0,2}$' } }],
  replace: [
    { find: { type: 'string', minLength: 1 }, replace: STRING, regex: FLAG, ignoreCase: FLAG },
    ['find'],
  ],
  map: [{ values: STRINGS_BY_NAME, ignoreCase: FLAG }, ['values']],
};

const hookName = described({ type: 'string', not: { enum: TRANSFORM_TYPES } }, 'A name in hooks.transforms.');

const transform = {
  anyOf: [
    { enum: BUILT_IN_TRANSFORMS },
    ...Object.entries(ARGUMENTS).map(([type, [properties, required = []]]) =>
      closed({ type: { const: type }, ...properties }, ['type', ...required]),
    ),
    hookName,
    { type: 'object', properties: { type: hookName }, required: ['type'] },
  ],
};

/** `schema` is code, which JSON cannot hold. */
const field: Record<Exclude<keyof Field, 'schema'>, object> = {
  key: described(
    { ...NAME, not: { enum: ['_custom', '_unmatched', '__proto__'] } },
    'The property in each row.',
  ),
  label: described(STRING, 'What the user sees. By default, the key made readable.'),
  description: described(STRING, 'Help for the user.'),
  example: described(STRING, 'A typical value, shown to the user.'),
  aliases: described(STRINGS, 'Other headers that the column may have.'),
  type: described({ enum: FIELD_TYPES, default: 'string' }, 'How a cell is read and delivered.'),
  required: described(FLAG, 'A cell may not be empty, unless there is a default.'),
  unique: described(FLAG, 'No two rows may have the same value.'),
  default: described(
    { type: ['string', 'number', 'boolean', 'array', 'null'], items: STRING },
    'The value of an empty cell, written as the type delivers it.',
  ),
  min: described(LIMIT, 'The lowest number, date or time, inclusive.'),
  max: described(LIMIT, 'The highest number, date or time, inclusive.'),
  minLength: described(COUNT, 'The fewest characters, or chosen options.'),
  maxLength: described(COUNT, 'The most characters, or chosen options.'),
  pattern: described({ type: 'string', format: 'regex' }, 'A regular expression. It is not anchored.'),
  options: described(
    { type: 'array', minItems: 1, uniqueItems: true, items: { anyOf: [NAME, closed(option, ['value'])] } },
    'The choices of a select or multiselect.',
  ),
  lookup: described(
    { anyOf: [NAME, closed({ url: NAME }, ['url'])] },
    'Finds options as they are needed: a name in hooks.lookups, or an address.',
  ),
  allowNew: described(FLAG, 'Lets the user add a value that is no option.'),
  references: described(
    { anyOf: [NAME, closed({ schema: NAME, field: NAME }, ['schema', 'field'])] },
    "Each value must be one of that field's.",
  ),
  country: described(
    { anyOf: [{ type: 'string', pattern: '^[A-Z]{2}$' }, OTHER_FIELD] },
    'Whose numbering plan a phone number follows.',
  ),
  decimals: described(COUNT, 'The most digits after the point.'),
  unit: described({ enum: ['seconds', 'minutes', 'hours', 'days'] }, 'What a duration is delivered in.'),
  path: described(
    { type: 'array', minItems: 1, items: NAME },
    'Where the value is delivered in a nested row.',
  ),
  readOnly: described(FLAG, 'The user sees it, and cannot change it in review.'),
  hidden: described(FLAG, 'The user never sees it.'),
  format: described(NAME, 'How the file spells a value, such as DD.MM.YYYY or 1.234,56.'),
  outputFormat: described(NAME, 'A date pattern applied last, in place of the ISO form.'),
  signed: described(FLAG, 'Money out is negative, however the file shows it.'),
  transforms: described({ type: 'array', items: transform }, 'Changes to the text before it is read.'),
  validators: described({ type: 'array', items: NAMED_CALL }, 'Names in hooks.validators.'),
  computed: described(FLAG, 'A row hook fills it, so the user is not asked for a column.'),
  messages: described(STRINGS_BY_NAME, "The host's own wording, by rule name."),
  custom: described(FLAG, "A tenant's own field: listed last, and delivered under row._custom."),
};

function ofType(types: readonly string[]): object {
  return { properties: { type: { enum: types } }, required: types.includes('string') ? [] : ['type'] };
}

const typeRules = {
  dependencies: {
    ...Object.fromEntries(TYPE_RULES.map((rule) => [rule, ofType(typesWith(rule))])),
    lookup: ofType(typesWith('options')),
    allowNew: { anyOf: [{ properties: { allowNew: { const: false } } }, ofType(typesWith('options'))] },
  },
  if: ofType(typesWith('options')),
  then: { anyOf: ['options', 'lookup', 'allowNew'].map((name) => ({ required: [name] })) },
};

const VALUE = { type: ['string', 'number', 'boolean'] };

const rule: Record<keyof Rule, object> = {
  field: described(NAME, 'The key of the field that the rule is about.'),
  when: described(
    { type: 'object', additionalProperties: { anyOf: [VALUE, { type: 'array', items: VALUE }] } },
    'By field key: the values with which the rule applies, or true for any.',
  ),
  required: described(FLAG, 'The cell may not be empty.'),
  min: described({ anyOf: [LIMIT, OTHER_FIELD] }, 'The lowest value, or the field that has it.'),
  max: described({ anyOf: [LIMIT, OTHER_FIELD] }, 'The highest value, or the field that has it.'),
  minLength: field.minLength,
  maxLength: field.maxLength,
  pattern: field.pattern,
  options: described(STRINGS, 'The values that the field may then have.'),
  requireOne: described({ ...STRINGS, minItems: 1 }, 'At least one of these fields must be filled.'),
  level: { enum: ['error', 'warning', 'info'], default: 'error' },
  message: described(STRING, 'Your own wording.'),
};

const schema: Record<Exclude<keyof Schema, '$schema'>, object> = {
  id: described(STRING, "The schema's name for your code."),
  label: described(STRING, "The schema's name for the user."),
  fields: described(
    { type: 'array', minItems: 1, items: { ...closed(field, ['key']), ...typeRules } },
    'What each row holds.',
  ),
  unique: described(
    { type: 'array', items: { ...STRINGS, minItems: 1 } },
    'Compound keys: lists of fields whose values, taken together, may occur once.',
  ),
  key: described(
    { ...STRINGS, minItems: 1 },
    'The fields by which existing records are found. Together they are unique.',
  ),
  rules: described(
    {
      type: 'array',
      items: { ...closed(rule, []), oneOf: [{ required: ['field'] }, { required: ['requireOne'] }] },
    },
    'Rules that read other fields.',
  ),
};

export const schemaFormat = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'A schema for <csv-importer>',
  ...closed(schema, ['fields']),
};
