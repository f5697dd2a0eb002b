// The importer's own checks, asked in ways that suit a form.
import { PlainError } from '../engine/plain-error.js';
import { checkSchema, isObject } from '../engine/schema/check.js';
import { BUILT_IN_TRANSFORMS, plainSchema } from '../engine/schema/plain.js';
import { checkFieldValues } from '../engine/types/field-reader.js';

export const TRANSFORM_TYPES = [...BUILT_IN_TRANSFORMS, 'replace', 'map'] as const;

/** The properties that only some types have, each with a value of the right shape. */
const RULES = {
  min: 1,
  max: 1,
  minLength: 1,
  maxLength: 1,
  pattern: 'a',
  options: ['a'],
  format: 'a',
  outputFormat: 'a',
};

export type Rule = keyof typeof RULES;
export const RULE_NAMES = Object.keys(RULES) as Rule[];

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
  const calls = fields.filter(isObject).flatMap((field) => field[list]);
  const names = calls.map((call) => (isObject(call) ? call.type : call));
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

export function applies(rule: Rule, type: unknown): boolean {
  const refusal = refusalOf({ fields: [{ key: 'a', type, [rule]: RULES[rule] }] });
  return !refusal?.reason.startsWith('does not apply');
}
