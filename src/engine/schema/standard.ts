import type { FieldType } from './field-types.js';
import { allowsBlank, JsonReader, typesOf, type JsonNode } from './json-node.js';
import { JsonRules } from './json-rules.js';
import { namesOf, propertiesOf } from './json-tree.js';
import { pathOf, removeAt, setAt, startsWith, valueAt, type NestedObject } from './paths.js';
import { refuseSchema } from './refuse.js';
import type { Field, Outcome, Schema, StandardResult, StandardSchemaV1, Value } from './types.js';

type Eventually<T> = T | Promise<T>;
export type RowValidator = (values: Record<string, Value>) => Eventually<Outcome>;

/** Our schema for another kind, with what it cannot say itself. */
export interface Adapted {
  schema: Schema;
  validateRow?: RowValidator;
  /** An object comes before those within it. */
  objects?: NestedObject[];
}

interface Definition {
  type: string;
  coerce?: boolean;
  in?: { _zod: { def: Definition } };
}

/** Other formats stay text: libraries differ on what an address or a time is, and theirs is the last word. */
const FORMAT_TYPES = new Map<unknown, FieldType>([['date', 'date']]);

/** Names the types that JSON lacks, which would otherwise look like "anything". */
function beyondJson({ type, coerce, in: first }: Definition): JsonNode | undefined {
  if (first?._zod.def.type === 'transform') return { 'x-preprocessed': true };
  if (type === 'date') return { type: 'Date' };
  return !coerce && /^(bigint|set|map|file|blob|symbol)$/.test(type) ? { type } : undefined;
}

/** Each library's way to describe what it can, and pass over the rest. */
const LIBRARY_OPTIONS: Record<string, Record<string, unknown> | undefined> = {
  zod: {
    unrepresentable: 'any',
    override: (met: { zodSchema: { _zod: { def: { type: string } } }; jsonSchema: JsonNode }) =>
      Object.assign(met.jsonSchema, beyondJson(met.zodSchema._zod.def)),
  },
  valibot: {
    errorMode: 'ignore',
    overrideSchema: (met: { valibotSchema: { type: string } }) => beyondJson(met.valibotSchema),
  },
  arktype: { fallback: { date: () => ({ type: 'Date' }), default: (met: { base: unknown }) => met.base } },
};

const ALTERNATIVE = 'or write { fields: [{ key, schema }] } with a schema for each field.';

function readInput({ '~standard': { vendor, jsonSchema } }: StandardSchemaV1): [JsonReader, JsonNode] {
  if (!jsonSchema) {
    const fix =
      vendor === 'valibot'
        ? 'Wrap it in toStandardJsonSchema() from @valibot/to-json-schema'
        : 'Use a version with Standard JSON Schema (for Zod: 4.2 or later, not zod/mini)';
    refuseSchema('schema', `this ${vendor} schema cannot list its fields. ${fix}, ${ALTERNATIVE}`);
  }
  let root: unknown;
  try {
    root = jsonSchema.input({ target: 'draft-2020-12', libraryOptions: LIBRARY_OPTIONS[vendor] });
  } catch (error) {
    refuseSchema(
      'schema',
      `cannot be described as JSON Schema (${String(error)}). Change that part, ${ALTERNATIVE}`,
    );
  }
  const reader = new JsonReader(root, false);
  return [reader, reader.flatten('schema', root)];
}

function andThen<From, To>(
  result: Eventually<From>,
  next: (settled: From) => Eventually<To>,
): Eventually<To> {
  return 'then' in (result as object) ? Promise.resolve(result).then(next) : next(result as From);
}

function outcomeOf(result: StandardResult, fields: Field[] = []): Outcome {
  if (!result.issues) return { value: result.value };
  // Not `map`, which would keep a library's own subclass of Array.
  const issues = Array.from(result.issues, ({ message, path }) => {
    const steps = Array.from(path ?? [], (step) => String(typeof step === 'object' ? step.key : step));
    const field = fields.find((each) => startsWith(steps, pathOf(each)))?.key;
    return field === undefined ? { message } : { message, field };
  });
  return { issues };
}

function wantsDate(node: JsonNode): boolean {
  const types = typesOf(node);
  return types.includes('Date') && !types.includes('string');
}

/** A moment with no offset is taken as UTC, so that the Date does not depend on where the code runs. */
function toDate(value: Value): unknown {
  const iso = typeof value === 'string' && /^\d{4}-\d\d-\d\d(T[\d:.]+)?(Z|[-+]\d\d:\d\d)?$/.exec(value);
  return iso ? new Date(iso[1] && !iso[2] ? `${value}Z` : value) : value;
}

/** The fields of a Standard Schema of an object, and the function by which it checks a row. */
export function fromStandardSchema(standard: StandardSchemaV1): Adapted {
  const [reader, row] = readInput(standard);
  const { cells: properties, objects } = propertiesOf(reader, row, '');
  const cells = properties.map((property) => {
    const { at, path, node, isListed, optionalIn } = property;
    let empty: '' | null | undefined;
    if (isListed && node.nullable) empty = null;
    else if (isListed && allowsBlank(node)) empty = '';
    const required = isListed && empty === undefined && !('default' in node) && typesOf(node).length > 0;
    const field: Field = {
      ...reader.describe(at, node, FORMAT_TYPES),
      ...namesOf(property, properties),
      required: required && !optionalIn,
    };
    return {
      key: field.key,
      path,
      field,
      isListed,
      empty,
      isDate: wantsDate(node),
      neededIn: required && optionalIn,
    };
  });
  if (cells.length === 0) {
    refuseSchema(
      'schema',
      `must be one object with named properties. Pass a row's schema, or a list of them, ${ALTERNATIVE}`,
    );
  }
  const fields = cells.map(({ field }) => field);
  // As a rule, it gets a column to fill in even if the file has none.
  const across = new JsonRules(reader, fields);
  for (const { key, path, neededIn } of cells)
    if (neededIn) across.require(key, path, across.filled(key, neededIn));
  const rules = across.rules.length > 0 ? across.rules : undefined;
  const inner = objects.map((object) => ({
    ...object,
    keys: cells.filter(({ path }) => startsWith(path, object.path)).map(({ key }) => key),
  }));

  const validateRow: RowValidator = (values) => {
    const input: Record<string, unknown> = {};
    for (const { path } of objects) setAt(input, path, {});
    for (const { key, path, isListed, empty, isDate } of cells) {
      const value = Object.hasOwn(values, key) ? (values[key] ?? null) : null;
      if (value !== null) setAt(input, path, isDate ? toDate(value) : value);
      // An optional key is left out, since some schemas tell that from undefined.
      else if (isListed) setAt(input, path, empty);
    }
    for (const { path, keys, isListed, node } of inner) {
      if (!valueAt(input, path) || keys.some((key) => (values[key] ?? null) !== null)) continue;
      if (!isListed) removeAt(input, path);
      else if (node.nullable) setAt(input, path, null);
    }
    return andThen(standard['~standard'].validate(input), (result) => outcomeOf(result, fields));
  };
  return {
    schema: { id: row.$id as string | undefined, label: row.title, fields, rules },
    validateRow,
    objects,
  };
}

/** A field's schema need not describe itself: it can check a cell all the same. */
export function describeCell(standard: StandardSchemaV1): (Partial<Field> & { node: JsonNode }) | undefined {
  try {
    const [reader, node] = readInput(standard);
    return { ...reader.describe('schema', node, FORMAT_TYPES), node };
  } catch {
    return undefined;
  }
}

/** The function by which `field.schema` checks a cell, if the field has one. */
export function fieldValidator({ schema }: Field): ((value: Value) => Eventually<Outcome>) | undefined {
  if (!schema) return undefined;
  const node = describeCell(schema)?.node;
  // Plain Valibot has no JSON Schema, but does say what it expects.
  const isDate = node ? wantsDate(node) : /\bDate\b/.test((schema as { expects?: string }).expects ?? '');
  const judge = (input: unknown): Eventually<Outcome> =>
    andThen(schema['~standard'].validate(input), (result) => outcomeOf(result));
  const otherEmpty = node && !node.nullable && allowsBlank(node) ? '' : null;

  return (value) => {
    if (value !== null) return judge(isDate ? toDate(value) : value);
    // JSON Schema cannot say whether a lone value may be undefined, so the schema itself is asked.
    return andThen(judge(undefined), (first) => {
      if ('value' in first || (node && !node.nullable && otherEmpty === null)) return first;
      return andThen(judge(otherEmpty), (second) => ('value' in second ? second : first));
    });
  };
}
