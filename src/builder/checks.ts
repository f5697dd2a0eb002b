// The importer's own checks, asked in ways that suit a form.
import { PlainError } from '../engine/plain-error.js';
import { checkSchema } from '../engine/schema/check.js';
import { FIELD_TYPES, TYPE_RULES, typeOf, type TypeRule } from '../engine/schema/field-types.js';
import { BUILT_IN_TRANSFORMS, plainSchema } from '../engine/schema/plain.js';
import { isRecord } from '../engine/shape.js';
import { checkFieldValues } from '../engine/types/field-reader.js';

export const TRANSFORM_TYPES = [...BUILT_IN_TRANSFORMS, 'replace', 'map'] as const;

export interface Refusal {
  /** Within the field, if it is about one: `options[1].value`. */
  path: string;
  reason: string;
}

export function detailOfError(error: unknown): string {
  const detail = error instanceof PlainError ? error.reason.params?.detail : undefined;
  if (typeof detail !== 'string') throw error;
  return detail;
}

/** The names of the host's functions that these fields call. Only the host's page can tell if they exist. */
export function hookNames(fields: unknown[], list: 'transforms' | 'validators'): string[] {
  const calls = fields.filter(isRecord).flatMap((field) => field[list]);
  const names = calls.map((call) => (isRecord(call) ? call.type : call));
  const builtIn: readonly string[] = list === 'transforms' ? TRANSFORM_TYPES : [];
  return names.filter((name) => typeof name === 'string').filter((name) => !builtIn.includes(name));
}

/** The first error that the importer would find. */
export function refusalOf(schema: { fields: unknown[] }): Refusal | undefined {
  const { fields } = schema;
  const input: unknown = schema;
  try {
    checkSchema(input, hookNames(fields, 'transforms'), hookNames(fields, 'validators'));
    for (const field of plainSchema(input).schema.fields) checkFieldValues(field);
    return undefined;
  } catch (error) {
    const detail = detailOfError(error).replace(/^fields\[(?:\d+|"[^]*?")\]\./, '');
    const end = detail.indexOf(': ');
    return { path: detail.slice(0, end), reason: detail.slice(end + 2) };
  }
}

/** The rules that a type takes. An unknown type has an error of its own, so it keeps them all. */
export function rulesOf(type: unknown = 'string'): readonly TypeRule[] {
  const known = FIELD_TYPES.find((each) => each === type);
  return known ? typeOf({ type: known }).rules : TYPE_RULES;
}
