import {
  anything,
  callable,
  described,
  either,
  filledText,
  fits,
  flag,
  isRecord,
  isText,
  listOf,
  nameAmong,
  objectWith,
  oneOf,
  optional,
  recordOf,
  text,
  type Mismatch,
  type Shape,
} from '../shape.js';
import { acrossMismatch } from './check-across.js';
import { formatMismatch } from './check-format.js';
import { FIELD_TYPES, TYPE_RULES, typeOf, typesWith } from './field-types.js';
import { toRegExp } from './patterns.js';
import { BUILT_IN_TRANSFORMS } from './plain.js';
import { refuseMismatch } from './refuse.js';
import type { Field, Option, Schema, TransformSpec } from './types.js';

const count = fits('a whole number, 0 or more', (value) => Number.isInteger(value) && Number(value) >= 0);
const limit = fits('a number or a string', (value) => isText(value) || Number.isFinite(value));
const call = fits('a name, an object or a function', (value) => isText(value) || isRecord(value));
const texts = listOf(text);
const textsByName = recordOf(optional(text));

/** Any object in a schema may say where its own format is described. */
function part(required: Record<string, Shape>, others: Record<string, Shape> = {}): Shape {
  return objectWith(required, others, ['$schema']);
}

function filledListOf(shape: Shape): Shape {
  return (list, path) =>
    Array.isArray(list) && list.length === 0
      ? { path, reason: 'needs at least one item.' }
      : listOf(shape)(list, path);
}

function firstRepeat(names: string[], pathOf: (index: number) => string): Mismatch | undefined {
  const seen = new Set<string>();
  const at = names.findIndex((name) => seen.size === seen.add(name).size);
  return at < 0
    ? undefined
    : { path: pathOf(at), reason: `"${names[at]}" is used twice. Rename or remove one.` };
}

const regExp: Shape = (source, path) => {
  if (!isText(source)) return text(source, path);
  try {
    toRegExp(source);
    return undefined;
  } catch (error) {
    return { path, reason: `is not a regular expression. ${(error as Error).message}` };
  }
};

const fullOption = part({ value: filledText }, { label: text, aliases: texts, data: anything });
const optionList = filledListOf((value, path) => (isText(value) ? filledText : fullOption)(value, path));

const options: Shape = (list, path) => {
  if (typeof list === 'function') return undefined;
  const values = (): string[] =>
    (list as (string | Option)[]).map((item) => (isText(item) ? item : item.value));
  return optionList(list, path) ?? firstRepeat(values(), (index) => `${path}[${index}]`);
};

const callingCode = fits(
  'a calling code such as "44"',
  (code) => isText(code) && /^\+?[1-9]\d{0,2}$/.test(code),
);

const TRANSFORMS: Record<TransformSpec['type'], Shape> = {
  uppercase: part({ type: text }),
  lowercase: part({ type: text }),
  capitalize: part({ type: text }),
  removeSpecialCharacters: part({ type: text }, { keep: text }),
  normalizePhone: part({ type: text }, { countryCode: callingCode }),
  replace: part(
    { type: text, find: fits('a string that is not empty', (find) => isText(find) && find !== '') },
    { replace: text, regex: flag, ignoreCase: flag },
  ),
  map: part({ type: text, values: textsByName }, { ignoreCase: flag }),
};

/** `names` are those that can be given without arguments. */
function transformAmong(names: string[]): Shape {
  return (transform, path) => {
    if (typeof transform === 'function') return undefined;
    if (isText(transform)) {
      return Object.hasOwn(TRANSFORMS, transform) && !names.includes(transform)
        ? { path, reason: `needs arguments. Write { "type": "${transform}", ... }.` }
        : nameAmong('a transform', names)(transform, path);
    }
    if (!isRecord(transform)) return call(transform, path);
    const { type, regex, find } = transform;
    // The arguments of the host's own transforms are the host's to check.
    if (!isText(type) || !Object.hasOwn(TRANSFORMS, type))
      return nameAmong('a transform', [...new Set([...Object.keys(TRANSFORMS), ...names])])(
        type,
        `${path}.type`,
      );
    return (
      TRANSFORMS[type as TransformSpec['type']](transform, path) ??
      (regex ? regExp(find, `${path}.find`) : undefined)
    );
  };
}

function validatorAmong(names: readonly string[]): Shape {
  const name = nameAmong('in hooks.validators', names);
  return (validator, path) => {
    if (typeof validator === 'function') return undefined;
    if (!isText(validator) && !isRecord(validator)) return call(validator, path);
    if (names.length === 0)
      return { path, reason: 'names a validator, but hooks.validators has none. Add it there.' };
    return isText(validator) ? name(validator, path) : name(validator.type, `${path}.type`);
  };
}

const FIELD: Record<Exclude<keyof Field, 'key' | 'transforms' | 'validators'>, Shape> = {
  label: text,
  description: text,
  example: text,
  aliases: texts,
  type: nameAmong('a type', FIELD_TYPES),
  required: flag,
  unique: flag,
  default: (value, path) => {
    if (value === null || typeof value === 'boolean') return undefined;
    return (Array.isArray(value) ? texts : limit)(value, path);
  },
  min: limit,
  max: limit,
  minLength: count,
  maxLength: count,
  pattern: regExp,
  options,
  lookup: described(
    'a function, a name in hooks.lookups, or { "url": "..." }',
    either(callable, filledText, objectWith({ url: filledText })),
  ),
  allowNew: flag,
  references: (value, path) =>
    (isRecord(value) ? objectWith({ schema: filledText, field: filledText }) : filledText)(value, path),
  country: fits(
    'a country code such as "GB", or { "field": "..." }',
    (value) => isRecord(value) || (isText(value) && /^[A-Z]{2}$/.test(value)),
  ),
  decimals: count,
  unit: oneOf('seconds', 'minutes', 'hours', 'days'),
  path: filledListOf(filledText),
  readOnly: flag,
  hidden: flag,
  format: filledText,
  outputFormat: filledText,
  signed: flag,
  messages: textsByName,
  schema: fits('a Standard Schema', (value) => '~standard' in Object(value)),
  custom: flag,
  computed: flag,
};

/** Numbers and ISO dates only: limits in any other spelling are compared once they have been read. */
function isAbove(min: unknown, max: unknown): boolean {
  const [from, to] = [String(min), String(max)];
  const areDates = [from, to].every((bound) => /^\d{4}-\d\d-\d\d$/.test(bound));
  return areDates ? from > to : Number(from) > Number(to);
}

/** Checks a field's properties against each other, once each is valid by itself. */
function conflictIn(field: Field, path: string): Mismatch | undefined {
  const { key, type = 'string', format, outputFormat } = field;
  const { rules } = typeOf(field);
  const at = (property: string, reason: string): Mismatch => ({ path: `${path}.${property}`, reason });
  if (['_custom', '_unmatched', '__proto__'].includes(key))
    return at('key', `"${key}" is reserved. Choose another key.`);
  const stray = TYPE_RULES.find((rule) => field[rule] !== undefined && !rules.includes(rule));
  if (stray)
    return at(stray, `does not apply to type "${type}". Remove it, or use: ${typesWith(stray).join(', ')}.`);
  const open = (['lookup', 'allowNew'] as const).find((name) => field[name] && !rules.includes('options'));
  if (open)
    return at(
      open,
      `does not apply to type "${type}". Remove it, or use: ${typesWith('options').join(', ')}.`,
    );
  if (rules.includes('options') && !field.options && !field.lookup && !field.allowNew)
    return at('options', `a ${type} needs options.`);
  if (isAbove(field.min, field.max)) return at('min', 'must not be above max.');
  if (isAbove(field.minLength, field.maxLength)) return at('minLength', 'must not be above maxLength.');
  return (
    (format ? formatMismatch(`${path}.format`, format, type, true) : undefined) ??
    (outputFormat ? formatMismatch(`${path}.outputFormat`, outputFormat, type, false) : undefined)
  );
}

/** Throws `invalid-schema` for the first error, naming its path and the fix. */
export function checkSchema(
  input: unknown,
  hostTransforms: readonly string[],
  hostValidators: readonly string[] = [],
): asserts input is Schema {
  const transforms = listOf(transformAmong([...BUILT_IN_TRANSFORMS, ...hostTransforms]));
  const properties = part(
    { key: filledText },
    { ...FIELD, transforms, validators: listOf(validatorAmong(hostValidators)) },
  );
  const field: Shape = (value, path) => properties(value, path) ?? conflictIn(value as Field, path);
  refuseMismatch(
    part(
      { fields: filledListOf(field) },
      { id: text, label: text, unique: anything, key: anything, rules: anything },
    )(input, ''),
  );

  const { fields, unique = [], key } = input as Schema;
  const keys = fields.map(({ key }) => key);
  refuseMismatch(firstRepeat(keys, (index) => `fields[${index}].key`));
  refuseMismatch(listOf(filledListOf(nameAmong("a field's key", keys)))(unique, 'unique'));
  refuseMismatch(optional(filledListOf(nameAmong("a field's key", keys)))(key, 'key'));
  refuseMismatch(acrossMismatch(input as Schema, FIELD));
}
