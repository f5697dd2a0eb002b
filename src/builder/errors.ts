import { FIELD_TYPES, typeOf } from '../engine/schema/field-types.js';
import { refusalOf, type Refusal } from './checks.js';
import { patched, schemaOf, type Draft, type Properties } from './draft.js';
import { text, type TextKey } from './texts.js';

/** Plain words by path, such as `min` or `transforms[0].find`. */
export type Errors = Map<string, string>;

export interface DraftErrors {
  /** One for each entry. */
  fields: Errors[];
  whole: Errors;
  valid: boolean;
}

/** By what the importer says, as `path: reason`. The first that fits is used. */
const PLAIN_WORDS: [RegExp, TextKey][] = [
  [/^key: .*is reserved/, 'error.keyReserved'],
  [/^key: /, 'error.keyEmpty'],
  [/^\w+: does not apply/, 'error.notApplicable'],
  [/^\w+: must not be above/, 'error.above'],
  [/^\w+Length: must be/, 'error.count'],
  [/^default: .*Use an option's value\.$/, 'error.notAnOption'],
  [/^\w+: .* does not fit type/, 'error.value'],
  [/^\S+: is not a regular expression/, 'error.pattern'],
  [/^options: .*needs/, 'error.noOptions'],
  [/^options\[\d+\]: .* is used twice/, 'error.optionTwice'],
  [/^options\[\d+\](\.value)?: /, 'error.optionEmpty'],
  [/^transforms\S+\.find: /, 'error.find'],
  [/^transforms\S+\.countryCode: /, 'error.countryCode'],
  [/^unique\[\d+\]: needs/, 'error.combination'],
];

/** How to write a default or a limit of this type. */
export const exampleOf = (type: unknown): string =>
  typeOf({ type: FIELD_TYPES.find((known) => known === type) }).example;

export const propertyOf = (path: string): string => path.split(/[.[]/)[0];

function inPlainWords({ path, reason }: Refusal, type?: unknown): string {
  const key = PLAIN_WORDS.find(([said]) => said.test(`${path}: ${reason}`))?.[1];
  if (key) return text(key, { example: exampleOf(type) });
  return reason.startsWith('"') ? reason : text('error.other', { reason });
}

/** The importer stops at an error, so each invalid property is set aside to reach the next. */
function collect(
  properties: Properties,
  schemaWith: (properties: Properties) => { fields: unknown[] },
): Errors {
  const errors: Errors = new Map();
  const seen = new Set<string>();
  let left = properties;
  for (let refusal = refusalOf(schemaWith(left)); refusal; refusal = refusalOf(schemaWith(left))) {
    const property = Object.hasOwn(left, refusal.path) ? refusal.path : propertyOf(refusal.path);
    if (seen.has(property)) break;
    seen.add(property);
    errors.set(refusal.path, inPlainWords(refusal, properties.type));
    left = patched(left, { [property]: property === 'key' ? 'a' : undefined });
    // The other rules cannot be checked without a type.
    if (property === 'type') break;
  }
  return errors;
}

/** A field is replaced when it is edited, so only that one is checked again. */
const known = new WeakMap<Properties, Errors>();

function errorsOfField(field: Properties): Errors {
  const errors = known.get(field) ?? collect(field, (left) => ({ fields: [left] }));
  known.set(field, errors);
  return new Map(errors);
}

export function errorsOf(draft: Draft): DraftErrors {
  const keys = draft.entries.map(({ field }) => field.key);
  const fields = draft.entries.map(({ field }) => {
    const errors = errorsOfField(field);
    // The importer names only the later one, but either may be the one that is being typed.
    const isTwin = keys.indexOf(field.key) !== keys.lastIndexOf(field.key);
    return isTwin && !errors.has('key') ? errors.set('key', text('error.keyTwice')) : errors;
  });
  // With valid keys in place of the fields, whose own errors are known by now.
  const entries = draft.entries.map(({ id }, at) => ({ id, field: { key: `field ${at + 1}` } }));
  const outline = { ...schemaOf({ ...draft, entries }) };
  const whole: Errors =
    keys.length > 0
      ? collect(outline, (left) => ({ ...left, fields: outline.fields }))
      : new Map<string, string>();
  return { fields, whole, valid: keys.length > 0 && [whole, ...fields].every(({ size }) => size === 0) };
}
