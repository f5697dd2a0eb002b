import { t } from '../../i18n/translate.js';
import { typeOf, type FieldType } from './field-types.js';
import { allowsBlank, ANNOTATION, JsonReader, typesOf, type JsonNode } from './json-node.js';
import { toRegExp } from './patterns.js';
import { refuseSchema } from './refuse.js';
import type { Field, Schema, ValidatorFunction, Value } from './types.js';

const FORMAT_TYPES = new Map<unknown, FieldType>([
  ['email', 'email'],
  ['idn-email', 'email'],
  ['uri', 'url'],
  ['iri', 'url'],
  ['url', 'url'],
  ['date', 'date'],
  ['time', 'time'],
  ['date-time', 'datetime'],
]);

/** Formats that ask no more than their type does. */
const OPEN_FORMATS: unknown[] = ['int32', 'int64', 'float', 'double', 'password'];

const ANY_KEYWORDS = ['type', 'nullable'];
const TEXT_KEYWORDS = ['enum', 'format', 'pattern', 'minLength', 'maxLength'];
const NUMBER_KEYWORDS = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'];
// A multiselect never repeats an option, and a row has no properties beyond its fields.
const LIST_KEYWORDS = ['items', 'minItems', 'maxItems', 'uniqueItems'];
const ROW_KEYWORDS = ['properties', 'required', 'additionalProperties', 'unevaluatedProperties'];

/** Anything that is not known to be enforced or harmless is refused, so that no rule is lost unseen. */
function refuseOthers(path: string, node: JsonNode, enforced: string[]): void {
  for (const keyword of Object.keys(node)) {
    if ([...ANY_KEYWORDS, ...enforced].includes(keyword) || ANNOTATION.test(keyword)) continue;
    const name = keyword === 'anyOf' ? 'anyOf or oneOf' : keyword;
    refuseSchema(path, `${name} cannot be enforced here. Remove it, and check that in a row hook.`);
  }
}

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
  Object.assign(field, { minLength, maxLength });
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

function jsonField(reader: JsonReader, key: string, input: unknown, isRequired: boolean): Field {
  const path = `properties.${key}`;
  const node = reader.flatten(path, input);
  const validators: ValidatorFunction[] = [];
  const field: Field = { key, ...reader.describe(path, node, FORMAT_TYPES), validators };
  const { type, options } = field;
  const { format, enum: values } = node;
  field.required = isRequired && !node.nullable && !allowsBlank(node);
  // A required property that may be null is in every row, even with no column.
  field.default = (node.default as Value | undefined) ?? (isRequired && !field.required ? null : undefined);
  if (node.type === 'null') refuseSchema(path, 'can only be null. Remove it.');

  if (type === 'multiselect') {
    refuseOthers(path, node, LIST_KEYWORDS);
    refuseOthers(`${path}.items`, reader.flatten(path, node.items), ['enum']);
    Object.assign(field, { minLength: node.minItems, maxLength: node.maxItems });
  } else if (type === 'number' || type === 'integer') {
    refuseOthers(path, node, ['enum', 'format', ...NUMBER_KEYWORDS]);
    numberRules(path, node, field, validators);
  } else if (type === 'boolean') refuseOthers(path, node, ['enum']);
  else {
    refuseOthers(path, node, TEXT_KEYWORDS);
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
export function fromJsonSchema(root: JsonNode): Schema {
  const reader = new JsonReader(root, true);
  const top = reader.flatten('schema', root);
  const isList = top.items !== undefined;
  if (isList) refuseOthers('schema', top, ['items']);
  const row = isList ? reader.flatten('items', top.items) : top;
  refuseOthers(isList ? 'items' : 'schema', row, ROW_KEYWORDS);
  const { properties = {}, required = [] } = row;
  const fields = Object.entries(properties).map(([key, property]) =>
    jsonField(reader, key, property, required.includes(key)),
  );
  if (fields.length === 0)
    refuseSchema('schema', 'must describe an object. List its fields under "properties".');
  const unlisted = required.find((key) => !Object.hasOwn(properties, key));
  if (unlisted !== undefined)
    refuseSchema('required', `"${unlisted}" is not among the properties. Add it there.`);
  return { id: (top.$id ?? row.$id) as string | undefined, label: top.title ?? row.title, fields };
}
