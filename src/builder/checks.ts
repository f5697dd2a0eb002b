// The importer's own checks, asked in ways that suit a form.
import { checkRuleValues } from '../engine/check/across/rules.js';
import { PlainError } from '../engine/plain-error.js';
import { checkSchema } from '../engine/schema/check.js';
import { FIELD_TYPES, TYPE_RULES, typeOf } from '../engine/schema/field-types.js';
import { BUILT_IN_TRANSFORMS, plainSchema } from '../engine/schema/plain.js';
import { isRecord, isText } from '../engine/shape.js';
import { checkFieldValues } from '../engine/types/field-reader.js';
import { SMALL_TYPES } from '../engine/types/parts/small-types.js';
import { fetched } from '../engine/types/readers.js';

// The form checks limits and defaults as they are typed, so it cannot wait for these readers.
Object.assign(fetched, SMALL_TYPES);

export const TRANSFORM_TYPES = [...BUILT_IN_TRANSFORMS, 'replace', 'map'] as const;

export interface Refusal {
  /** Within the field or the rule, if it is about one: `options[1].value`. */
  path: string;
  /** The position of that field, where it is known. */
  field?: number;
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

/** Stands in for a name in `hooks.lookups`. */
const withLookup = (field: unknown): unknown =>
  isRecord(field) && isText(field.lookup) && field.lookup.trim() ? { ...field, lookup: () => [] } : field;

/** The first error that the importer would find. */
export function refusalOf(schema: { fields: unknown[]; rules?: unknown }): Refusal | undefined {
  const fields = schema.fields.map(withLookup);
  const input: unknown = { ...schema, fields };
  try {
    checkSchema(input, hookNames(fields, 'transforms'), hookNames(fields, 'validators'));
    const plain = plainSchema(input).schema;
    for (const field of plain.fields) checkFieldValues(field);
    checkRuleValues(plain);
    return undefined;
  } catch (error) {
    const [, field, path = '', reason = ''] =
      /^(?:(?:fields\[(?:(\d+)|"[^]*?")\]|rules\[\d+\])\.?)?([^]*?): ([^]*)/.exec(detailOfError(error)) ?? [];
    return { path, reason, field: field ? Number(field) : undefined };
  }
}

/** The properties that only some types have a use for. */
const BY_TYPE: readonly string[] = [...TYPE_RULES, 'lookup', 'allowNew', 'references'];

/** Those that a type takes. An unknown type has an error of its own, so it keeps them all. */
export function rulesOf(type: unknown = 'string'): readonly string[] {
  const known = FIELD_TYPES.find((each) => each === type);
  if (!known) return BY_TYPE;
  const { rules, kind } = typeOf({ type: known });
  return [
    ...rules,
    ...(rules.includes('options') ? ['lookup', 'allowNew'] : []),
    ...(kind === 'list' || kind === 'boolean' ? [] : ['references']),
  ];
}

export const unfitRules = (type: unknown): string[] =>
  BY_TYPE.filter((rule) => !rulesOf(type).includes(rule));

/** Whether a browser can post there. Without `https://`, it would take a site's name for a folder of the page's. */
export function isAddress(address: string): boolean {
  if (/\s/.test(address)) return false;
  if (/^https?:/i.test(address)) return /^https?:\/\/[^/@]+(\/|$)/i.test(address);
  const [start] = address.split(/[/?#]/);
  return (
    address !== '' &&
    !/[@:]/.test(start) &&
    (!/\w\.\w/.test(start) || /\.(php|as[hp]x?|jsp|cgi|json|html?)$/i.test(start))
  );
}
