import { isRecord } from '../shape.js';
import { fromJsonSchema } from './json-schema.js';
import { describeCell, fromStandardSchema, type RowValidator } from './standard.js';
import type { StandardSchemaV1 } from './types.js';

export { fieldValidator } from './standard.js';
export type { Outcome } from './types.js';

const JSON_SCHEMA_SIGNS = ['properties', 'items', 'type', '$ref', 'allOf', 'anyOf', 'oneOf'];

/** Some libraries' schemas are functions. */
const isStandard = (value: unknown): value is StandardSchemaV1 => '~standard' in Object(value);

function withDerivedType(field: unknown): unknown {
  if (!isRecord(field) || field.type !== undefined || !isStandard(field.schema)) return field;
  const derived = describeCell(field.schema);
  return derived ? { ...field, type: derived.type, options: field.options ?? derived.options } : field;
}

/** Brings any one schema that a host may give to our form. The result is still for `checkSchema` to check. */
export function adaptSchema(input: unknown): { schema: unknown; validateRow?: RowValidator } {
  if (isStandard(input)) return fromStandardSchema(input);
  if (!isRecord(input)) return { schema: input };
  const given = input.fields;
  if (Array.isArray(given)) {
    const fields = given.map(withDerivedType);
    return { schema: fields.every((field, at) => field === given[at]) ? input : { ...input, fields } };
  }
  const isJsonSchema = given === undefined && JSON_SCHEMA_SIGNS.some((keyword) => keyword in input);
  return { schema: isJsonSchema ? fromJsonSchema(input) : input };
}
