import { checkFormat } from './check-format.js';
import { MOMENT_TYPES, NUMBER_TYPES, OPTION_TYPES, TEXT_TYPES } from './families.js';
import { toRegExp } from './patterns.js';
import { BUILT_IN_TRANSFORMS } from './plain.js';
import { checkName, refuseSchema } from './refuse.js';
import type { Field, FieldType, Schema, TransformSpec } from './types.js';

type Check = (path: string, value: unknown) => void;
type Shape = Record<string, Check>;

const isText = (value: unknown): value is string => typeof value === 'string';
export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function must(be: string, holds: (value: unknown) => boolean): Check {
  return (path, value) => {
    if (!holds(value)) refuseSchema(path, `must be ${be}.`);
  };
}

const text = must('a string', isText);
const name = must('a string that is not empty', (value) => isText(value) && value.trim() !== '');
const flag = must('true or false', (value) => typeof value === 'boolean');
const count = must('a whole number, 0 or more', (value) => Number.isInteger(value) && Number(value) >= 0);
const limit = must('a number or a string', (value) => isText(value) || Number.isFinite(value));
const object = must('an object', isObject);
const anything: Check = () => undefined;

function listOf(check: Check, mayBeEmpty = true): Check {
  return (path, list) => {
    if (!Array.isArray(list)) refuseSchema(path, 'must be an array.');
    if (!mayBeEmpty && list.length === 0) refuseSchema(path, 'needs at least one item.');
    for (const [index, item] of list.entries()) check(`${path}[${index}]`, item);
  };
}

const texts = listOf(text);

const textsByName: Check = (path, record) => {
  object(path, record);
  for (const [key, value] of Object.entries(record as object)) {
    if (value !== undefined) text(`${path}.${key}`, value);
  }
};

/** The path of the schema itself is ''. */
function checkShape(path: string, input: unknown, shape: Shape, required?: string): void {
  object(path || 'schema', input);
  const record = input as Record<string, unknown>;
  const prefix = path && `${path}.`;
  for (const [key, value] of Object.entries(record)) {
    if (value === undefined || key === '$schema') continue;
    checkName(prefix + key, key, 'a property', Object.keys(shape));
    shape[key](prefix + key, value);
  }
  if (required && record[required] === undefined) refuseSchema(prefix + required, 'is missing.');
}

function checkDistinct(names: string[], pathOf: (index: number) => string): void {
  const seen = new Set<string>();
  for (const [index, item] of names.entries()) {
    if (seen.has(item)) refuseSchema(pathOf(index), `"${item}" is used twice. Rename or remove one.`);
    seen.add(item);
  }
}

const regExp: Check = (path, source) => {
  text(path, source);
  try {
    toRegExp(source as string);
  } catch (error) {
    refuseSchema(path, `is not a regular expression. ${(error as Error).message}`);
  }
};

const option: Check = (path, value) => {
  if (isText(value)) name(path, value);
  else checkShape(path, value, { value: name, label: text, aliases: texts, data: anything }, 'value');
};

const options: Check = (path, list) => {
  if (typeof list === 'function') return;
  listOf(option, false)(path, list);
  const values = (list as (string | { value: string })[]).map((item) => (isText(item) ? item : item.value));
  checkDistinct(values, (index) => `${path}[${index}]`);
};

/** Each transform's arguments, and the one that it cannot do without. */
const TRANSFORMS: Record<TransformSpec['type'], [Shape?, string?]> = {
  uppercase: [],
  lowercase: [],
  capitalize: [],
  removeSpecialCharacters: [{ keep: text }],
  normalizePhone: [
    {
      countryCode: must(
        'a calling code such as "44"',
        (code) => isText(code) && /^\+?[1-9]\d{0,2}$/.test(code),
      ),
    },
  ],
  replace: [
    {
      find: must('a string that is not empty', (find) => isText(find) && find !== ''),
      replace: text,
      regex: flag,
      ignoreCase: flag,
    },
    'find',
  ],
  map: [{ values: textsByName, ignoreCase: flag }, 'values'],
};

function checkTransform(path: string, transform: unknown, names: string[]): void {
  if (typeof transform === 'function') return;
  if (isText(transform)) {
    if (Object.hasOwn(TRANSFORMS, transform) && !names.includes(transform)) {
      refuseSchema(path, `needs arguments. Write { "type": "${transform}", ... }.`);
    }
    return checkName(path, transform, 'a transform', names);
  }
  if (!isObject(transform)) refuseSchema(path, 'must be a name, an object or a function.');
  checkName(`${path}.type`, transform.type, 'a transform', [
    ...new Set([...Object.keys(TRANSFORMS), ...names]),
  ]);
  // The arguments of the host's own transforms are the host's to judge.
  if (!Object.hasOwn(TRANSFORMS, transform.type as string)) return;
  const [shape, required] = TRANSFORMS[transform.type as TransformSpec['type']];
  checkShape(path, transform, { type: text, ...shape }, required);
  if (transform.regex) regExp(`${path}.find`, transform.find);
}

function checkValidator(path: string, validator: unknown, names: readonly string[]): void {
  if (typeof validator === 'function') return;
  if (!isText(validator) && !isObject(validator))
    refuseSchema(path, 'must be a name, an object or a function.');
  if (names.length === 0)
    refuseSchema(path, 'names a validator, but hooks.validators has none. Add it there.');
  if (isText(validator)) checkName(path, validator, 'in hooks.validators', names);
  else checkName(`${path}.type`, validator.type, 'in hooks.validators', names);
}

const TYPES = [...TEXT_TYPES, ...NUMBER_TYPES, 'boolean', ...MOMENT_TYPES, ...OPTION_TYPES];
const ORDERED_TYPES = [...NUMBER_TYPES, ...MOMENT_TYPES];
const SIZED_TYPES: FieldType[] = [...TEXT_TYPES, 'multiselect'];

const APPLIES_TO: Partial<Record<keyof Field, readonly FieldType[]>> = {
  min: ORDERED_TYPES,
  max: ORDERED_TYPES,
  minLength: SIZED_TYPES,
  maxLength: SIZED_TYPES,
  pattern: TEXT_TYPES,
  options: OPTION_TYPES,
  format: ORDERED_TYPES,
  outputFormat: MOMENT_TYPES,
};

const FIELD: Shape = {
  key: name,
  label: text,
  description: text,
  example: text,
  aliases: texts,
  type: (path, type) => checkName(path, type, 'a type', TYPES),
  required: flag,
  unique: flag,
  default: (path, value) => {
    if (Array.isArray(value)) texts(path, value);
    else if (value !== null && typeof value !== 'boolean') limit(path, value);
  },
  min: limit,
  max: limit,
  minLength: count,
  maxLength: count,
  pattern: regExp,
  options,
  format: name,
  outputFormat: name,
  messages: textsByName,
  schema: must('a Standard Schema', (value) => '~standard' in Object(value)),
  custom: flag,
  computed: flag,
};

/** Numbers and ISO dates only: limits in any other spelling are compared once they have been read. */
function isAbove(min: unknown, max: unknown): boolean {
  const [from, to] = [String(min), String(max)];
  const areDates = [from, to].every((bound) => /^\d{4}-\d\d-\d\d$/.test(bound));
  return areDates ? from > to : Number(from) > Number(to);
}

/** What a field's properties must have in common, once each is sound by itself. */
function checkRules(path: string, field: Field): void {
  const { key, type = 'string', format, outputFormat } = field;
  if (['_custom', '_unmatched', '__proto__'].includes(key)) {
    refuseSchema(`${path}.key`, `"${key}" is reserved. Choose another key.`);
  }
  for (const [rule, types] of Object.entries(APPLIES_TO)) {
    if (field[rule as keyof Field] === undefined || types.includes(type)) continue;
    refuseSchema(
      `${path}.${rule}`,
      `does not apply to type "${type}". Remove it, or use: ${types.join(', ')}.`,
    );
  }
  if (OPTION_TYPES.includes(type) && !field.options)
    refuseSchema(`${path}.options`, `a ${type} needs options.`);
  if (isAbove(field.min, field.max)) refuseSchema(`${path}.min`, 'must not be above max.');
  if (isAbove(field.minLength, field.maxLength))
    refuseSchema(`${path}.minLength`, 'must not be above maxLength.');
  if (format) checkFormat(`${path}.format`, format, type, true);
  if (outputFormat) checkFormat(`${path}.outputFormat`, outputFormat, type, false);
}

/** Throws `invalid-schema` for the first refuseSchema, naming its path and the fix. */
export function checkSchema(
  input: unknown,
  hostTransforms: readonly string[],
  hostValidators: readonly string[] = [],
): asserts input is Schema {
  const names = [...BUILT_IN_TRANSFORMS, ...hostTransforms];
  const transforms = listOf((path, transform) => checkTransform(path, transform, names));
  const validators = listOf((path, validator) => checkValidator(path, validator, hostValidators));
  const field: Check = (path, value) => {
    checkShape(path, value, { ...FIELD, transforms, validators }, 'key');
    checkRules(path, value as Field);
  };
  checkShape('', input, { id: text, label: text, fields: listOf(field, false), unique: anything }, 'fields');

  const { fields, unique = [] } = input as Schema;
  const keys = fields.map(({ key }) => key);
  checkDistinct(keys, (index) => `fields[${index}].key`);
  const fieldKey: Check = (path, key) => checkName(path, key, "a field's key", keys);
  listOf(listOf(fieldKey, false))('unique', unique);
}
