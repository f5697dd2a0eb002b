import { t } from '../../i18n/translate.js';
import { typeOf, type FieldType } from './field-types.js';
import { allowsBlank, JsonReader, refuseOthers, typesOf, type JsonNode } from './json-node.js';
import { JsonRules } from './json-rules.js';
import { namesOf, propertiesOf, type Property } from './json-tree.js';
import { pathOf, setAt, startsWith } from './paths.js';
import { toRegExp } from './patterns.js';
import { refuseSchema } from './refuse.js';
import type { Adapted, RowValidator } from './standard.js';
import type { Field, Option, ValidatorFunction, Value } from './types.js';

const FORMAT_TYPES = new Map<unknown, FieldType>([
  ['email', 'email'],
  ['idn-email', 'email'],
  ['uri', 'url'],
  ['iri', 'url'],
  ['url', 'url'],
  ['date', 'date'],
  ['time', 'time'],
  ['date-time', 'datetime'],
  ['decimal', 'decimal'],
  // Plain `uuid` stays text, which is delivered as it is written.
  ...[...'1345678'].map((version) => [`uuid${version}`, 'uuid'] as const),
]);

/** Formats that ask no more than their type does. */
const OPEN_FORMATS: unknown[] = ['int32', 'int64', 'float', 'double', 'decimal', 'password'];

const TEXT_KEYWORDS = ['enum', 'format', 'pattern', 'minLength', 'maxLength'];
const NUMBER_KEYWORDS = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'];
// A multiselect never repeats an option, and a row has no properties beyond its fields.
const LIST_KEYWORDS = ['items', 'minItems', 'maxItems', 'uniqueItems'];
const ROW_KEYWORDS = [
  'properties',
  'required',
  'additionalProperties',
  'unevaluatedProperties',
  'conditions',
];

/** Allows for binary rounding, by which 0.07 / 0.01 is not quite 7. */
function isMultiple(value: number, step: number): boolean {
  if (Number.isInteger(step)) return value % step === 0;
  const times = value / step;
  return Math.abs(times - Math.round(times)) <= Math.abs(times) * 2 * Number.EPSILON;
}

function numberRules(path: string, node: JsonNode, field: Field, validators: ValidatorFunction[]): void {
  const [min, max, above, below, step] = NUMBER_KEYWORDS.map((keyword) => {
    const value = node[keyword];
    // Draft 4 makes a bound exclusive by a flag beside it.
    const isFlag = typeof value === 'boolean' && keyword.startsWith('exclusive');
    if (isFlag) return value ? node[`m${keyword.slice('exclusiveM'.length)}`] : undefined;
    if (value !== undefined && !Number.isFinite(value))
      refuseSchema(`${path}.${keyword}`, 'must be a number.');
    return value;
  }) as (number | undefined)[];
  const round = field.type === 'integer' ? Math.floor : Number;
  const size = node.format === 'int32' ? 2 ** 31 : Infinity;
  const lowest = Math.max(min ?? -Infinity, -size);
  const highest = Math.min(max ?? Infinity, size - 1);
  if (lowest > -Infinity) field.min = 0 - round(-lowest);
  if (highest < Infinity) field.max = round(highest);
  if (above !== undefined)
    validators.push((value) => +value > above || t('cell.notAbove', { limit: `${above}` }));
  if (below !== undefined)
    validators.push((value) => +value < below || t('cell.notBelow', { limit: `${below}` }));
  if (step !== undefined) {
    if (step <= 0) refuseSchema(`${path}.multipleOf`, 'must be above 0.');
    validators.push((value) => isMultiple(+value, step) || t('cell.notMultiple', { limit: `${step}` }));
  }
}

function textRules(path: string, node: JsonNode, field: Field, validators: ValidatorFunction[]): void {
  const { minLength, maxLength, pattern } = node as Partial<Field>;
  const length = (text: unknown): number => [...(text as string)].length;
  const [least, most] = [minLength ?? 0, maxLength ?? Infinity];
  if (typeOf(field).rules.includes('maxLength')) Object.assign(field, { minLength, maxLength });
  else if (field.options)
    field.options = (field.options as Option[]).filter(
      ({ value }) => length(value) >= least && length(value) <= most,
    );
  else if ((minLength ?? maxLength) !== undefined)
    validators.push((value) =>
      length(value) < least
        ? t('cell.tooShort', { count: least })
        : length(value) <= most || t('cell.tooLong', { count: most }),
    );
  const [, kind, size] = /^(int|uuid)(\d+)$/.exec(String(node.format)) ?? [];
  if (kind === 'uuid')
    validators.push((value) => (value as string)[14] === size || t('cell.uuidVersion', { version: size }));
  if (kind === 'int') {
    const limit = 2n ** BigInt(+size - 1);
    const fits = (text: string): boolean =>
      /^[-+]?\d+$/.test(text) && BigInt(text) >= -limit && BigInt(text) < limit;
    validators.push(
      (value) => fits(value as string) || t('cell.wholeBetween', { min: `${-limit}`, max: `${limit - 1n}` }),
    );
  }
  if (field.type === 'url')
    validators.push((value) => /^[a-z]+:\/\//i.test(value as string) || t('cell.noScheme'));
  if (node.format === 'uuid') {
    validators.push(
      (value) => /^[\da-f]{8}(-[\da-f]{4}){4}[\da-f]{8}$/i.test(value as string) || t('cell.pattern'),
    );
  }
  if (pattern === undefined || typeOf(field).rules.includes('pattern')) {
    field.pattern = pattern;
    return;
  }
  try {
    const shape = toRegExp(pattern);
    validators.push((value) => shape.test(value as string) || t('cell.pattern'));
  } catch {
    refuseSchema(`${path}.pattern`, 'is not a regular expression.');
  }
}

/** One node for alternatives of a number and a text. With a fraction, that is how Pydantic spells an exact decimal. */
function numberOrText(node: JsonNode): JsonNode {
  const { anyOf = [], ...own } = node;
  const text = anyOf.find(({ type }) => type === 'string');
  const number = anyOf.find(({ type }) => type === 'number' || type === 'integer');
  if (anyOf.length !== 2 || !text || !number || text.enum || number.enum) return node;
  const isDecimal = number.type === 'number' && !text.format;
  return { ...number, ...text, ...own, ...(isDecimal && { format: 'decimal' }) };
}

function itemRules(path: string, items: JsonNode, field: Field, validators: ValidatorFunction[]): void {
  refuseOthers(path, items, field.options ? ['enum'] : ['pattern', 'minLength', 'maxLength']);
  const checks: ValidatorFunction[] = [];
  // As for any type that has no such rules of its own.
  textRules(path, items, { key: '', type: 'select' }, checks);
  for (const check of checks)
    validators.push((list, context) =>
      (list as string[]).map((item) => check(item, context)).find((said) => said !== true),
    );
}

function jsonField(reader: JsonReader, cell: Property, all: Property[]): Field {
  const { at: path, isListed, optionalIn } = cell;
  const node = numberOrText(cell.node);
  const isRequired = isListed && !optionalIn;
  const validators: ValidatorFunction[] = [];
  const field: Field = { ...reader.describe(path, node, FORMAT_TYPES), ...namesOf(cell, all), validators };
  const { type, options } = field;
  const { format, enum: values } = node;
  const fallback = optionalIn ? undefined : (node.default as Value | undefined);
  field.required = isRequired && !node.nullable && !allowsBlank(node) && JSON.stringify(fallback) !== '[]';
  // A required property that may be null is in every row, even with no column.
  field.default = fallback ?? (isRequired && !field.required ? null : undefined);
  if (node.type === 'null') refuseSchema(path, 'can only be null. Remove it.');

  if (type === 'multiselect') {
    refuseOthers(path, node, LIST_KEYWORDS);
    itemRules(`${path}.items`, reader.flatten(path, node.items ?? true), field, validators);
    Object.assign(field, { minLength: node.minItems, maxLength: node.maxItems });
  } else if (type === 'number' || type === 'integer') {
    refuseOthers(path, node, ['enum', 'format', ...NUMBER_KEYWORDS]);
    numberRules(path, node, field, validators);
  } else if (type === 'boolean') refuseOthers(path, node, ['enum']);
  else {
    refuseOthers(path, node, type === 'decimal' ? [...TEXT_KEYWORDS, ...NUMBER_KEYWORDS] : TEXT_KEYWORDS);
    if (type === 'decimal') numberRules(path, node, field, validators);
    textRules(path, node, field, validators);
  }

  const isKnown = FORMAT_TYPES.get(format) === type || format === 'uuid' || OPEN_FORMATS.includes(format);
  if (format !== undefined && !isKnown) {
    refuseSchema(
      `${path}.format`,
      `${JSON.stringify(format)} cannot be enforced here. Write a pattern in its place.`,
    );
  }
  if (values && !options) {
    if (typesOf({ enum: values }).length > 1)
      refuseSchema(`${path}.enum`, 'mixes types. Use values of one type.');
    const allowed = values.filter((value) => value !== null).map(String);
    validators.push((value) => values.includes(value) || t('cell.option', { options: allowed }));
  }
  // A field with no functions never waits on the main thread.
  if (validators.length === 0) delete field.validators;
  return field;
}

/** Our schema for a JSON Schema of an object, or of an array of objects. */
export function fromJsonSchema(root: JsonNode): Adapted {
  const reader = new JsonReader(root, true);
  const top = reader.flatten('schema', root);
  const isList = top.items !== undefined;
  if (isList) refuseOthers('schema', top, ['items']);
  const row = isList ? reader.flatten('items', top.items) : top;
  refuseOthers(isList ? 'items' : 'schema', row, ROW_KEYWORDS);
  const { cells, objects } = propertiesOf(reader, row, 'properties.');
  for (const { at, node } of objects) refuseOthers(at, node, ROW_KEYWORDS);
  const fields = cells.map((cell) => jsonField(reader, cell, cells));
  if (fields.length === 0)
    refuseSchema('schema', 'must describe an object. List its fields under "properties".');

  const across = new JsonRules(reader, fields);
  const having = (path?: string[]): ReturnType<JsonRules['filled']> =>
    path ? across.filled('', path) : [{}];
  for (const { node, path, at } of [{ node: row, path: [], at: '' }, ...objects]) {
    for (const name of node.required ?? [])
      across.filled(at ? `${at}.required` : 'required', [...path, name]);
    const optional = objects.findLast((object) => object.empty !== 'object' && startsWith(path, object.path));
    across.addConditions(node, path, having(optional?.path));
  }
  // An object that a row may lack needs its required cells once it has any.
  for (const { at, path, node, isListed, optionalIn } of cells) {
    if (isListed && optionalIn && !node.nullable && !allowsBlank(node) && node.default === undefined)
      across.require(at, path, having(optionalIn));
  }
  const rules = across.rules.length > 0 ? across.rules : undefined;
  return {
    schema: { id: (top.$id ?? row.$id) as string | undefined, label: top.title ?? row.title, fields, rules },
    objects,
    validateRow: innerDefaults(cells, fields),
  };
}

/** A default must not bring about an object that the row lacks, so it waits for the rest of the row. */
function innerDefaults(cells: Property[], fields: Field[]): RowValidator | undefined {
  const defaults = cells.flatMap(({ path, node, optionalIn }) => {
    if (!optionalIn || (node.default ?? null) === null) return [];
    const others = fields.filter((field) => startsWith(pathOf(field), optionalIn));
    return [{ path, others, json: JSON.stringify(node.default) }];
  });
  if (defaults.length === 0) return undefined;
  return (values) => {
    const value = {};
    for (const field of fields)
      if ((values[field.key] ?? null) !== null) setAt(value, pathOf(field), values[field.key]);
    for (const { path, others, json } of defaults) {
      const has = (key: string): boolean => (values[key] ?? null) !== null;
      if (!has(path.join('.')) && others.some(({ key }) => has(key))) setAt(value, path, JSON.parse(json));
    }
    return { value };
  };
}
