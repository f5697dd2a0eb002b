import { isRecord } from '../shape.js';
import { fromJsonSchema } from './json-schema.js';
import { describeCell, fromStandardSchema, type Adapted } from './standard.js';
import type { StandardSchemaV1 } from './types.js';

export { fieldValidator } from './standard.js';
export type { Outcome } from './types.js';

const JSON_SCHEMA_SIGNS = ['properties', 'items', 'type', '$ref', 'allOf', 'anyOf', 'oneOf'];

/** Some libraries' schemas are functions. */
const isStandard = (value: unknown): value is StandardSchemaV1 => '~standard' in Object(value);

/** What is behind Vue's `ref` or proxy, through which Zod cannot be read. */
function unwrapped(value: unknown): unknown {
  const { __v_raw: raw, __v_isRef: isRef } = Object(value) as Record<string, unknown>;
  const inner = isRef ? (value as { value: unknown }).value : raw;
  return inner ? unwrapped(inner) : value;
}

function withDerivedType(field: unknown): unknown {
  if (!isRecord(field)) return field;
  const schema = unwrapped(field.schema);
  if (!isStandard(schema)) return field;
  const derived = field.type === undefined && describeCell(schema);
  if (!derived) return schema === field.schema ? field : { ...field, schema };
  const { options = derived.options, allowNew = options || field.lookup ? undefined : derived.allowNew } =
    field;
  return { ...field, schema, type: derived.type, options, allowNew };
}

/** Brings any one schema that a host may give to our form. The result is still for `checkSchema` to check. */
export function adaptSchema(wrapped: unknown): Omit<Adapted, 'schema'> & { schema: unknown } {
  const input = unwrapped(wrapped);
  if (isStandard(input)) return fromStandardSchema(input);
  if (!isRecord(input)) return { schema: input };
  const given = input.fields;
  if (Array.isArray(given)) {
    const fields = given.map(withDerivedType);
    return { schema: fields.every((field, at) => field === given[at]) ? input : { ...input, fields } };
  }
  const isJsonSchema = given === undefined && JSON_SCHEMA_SIGNS.some((keyword) => keyword in input);
  return isJsonSchema ? fromJsonSchema(input) : { schema: input };
}
