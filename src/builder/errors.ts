import { refusalOf, type Refusal } from './checks.js';
import { patched, schemaOf, textOf, type Draft, type Properties } from './draft.js';
import { text, type TextKey } from './texts.js';

/** Plain words by path, such as `min` or `transforms[0].find`. */
export type Faults = Map<string, string>;

export interface DraftFaults {
  /** One for each entry. */
  fields: Faults[];
  whole: Faults;
  valid: boolean;
}

/** By what the importer says, as `path: problem`. The first that fits is used. */
const PLAIN_WORDS: [RegExp, TextKey][] = [
  [/^key: .*is reserved/, 'fault.keyReserved'],
  [/^key: /, 'fault.keyEmpty'],
  [/^\w+: does not apply/, 'fault.notApplicable'],
  [/^\w+: must not be above/, 'fault.above'],
  [/^\w+Length: must be/, 'fault.count'],
  [/^default: .*Use an option's value\.$/, 'fault.notAnOption'],
  [/^\w+: .* does not fit type/, 'fault.value'],
  [/^\S+: is not a regular expression/, 'fault.pattern'],
  [/^options: .*needs/, 'fault.noOptions'],
  [/^options\[\d+\]: .* is used twice/, 'fault.optionTwice'],
  [/^options\[\d+\](\.value)?: /, 'fault.optionEmpty'],
  [/^transforms\S+\.find: /, 'fault.find'],
  [/^transforms\S+\.countryCode: /, 'fault.countryCode'],
  [/^unique\[\d+\]: needs/, 'fault.combination'],
];

const EXAMPLES = new Map([
  ['email', 'ann@example.com'],
  ['phone', '+1 202 555 0142'],
  ['url', 'example.com'],
  ['integer', '12'],
  ['percent', '50%'],
  ['boolean', 'yes'],
  ['date', '2024-01-31'],
  ['time', '09:30'],
  ['datetime', '2024-01-31 09:30'],
]);

/** How to write a default or a limit of this type. */
export const exampleOf = (type: unknown): string => EXAMPLES.get(textOf(type)) ?? '12.5';

export const propertyOf = (path: string): string => path.split(/[.[]/)[0];

function inPlainWords({ path, problem }: Refusal, type?: unknown): string {
  const key = PLAIN_WORDS.find(([said]) => said.test(`${path}: ${problem}`))?.[1];
  if (key) return text(key, { example: exampleOf(type) });
  return problem.startsWith('"') ? problem : text('fault.other', { problem });
}

/** The importer stops at a fault, so each faulty property is set aside to reach the next. */
function collect(
  properties: Properties,
  schemaWith: (properties: Properties) => { fields: unknown[] },
): Faults {
  const faults: Faults = new Map();
  const seen = new Set<string>();
  let left = properties;
  for (let refusal = refusalOf(schemaWith(left)); refusal; refusal = refusalOf(schemaWith(left))) {
    const property = Object.hasOwn(left, refusal.path) ? refusal.path : propertyOf(refusal.path);
    if (seen.has(property)) break;
    seen.add(property);
    faults.set(refusal.path, inPlainWords(refusal, properties.type));
    left = patched(left, { [property]: property === 'key' ? 'a' : undefined });
    // The other rules cannot be judged without a type.
    if (property === 'type') break;
  }
  return faults;
}

/** A field is replaced when it is edited, so only that one is checked again. */
const known = new WeakMap<Properties, Faults>();

function faultsOfField(field: Properties): Faults {
  const faults = known.get(field) ?? collect(field, (left) => ({ fields: [left] }));
  known.set(field, faults);
  return new Map(faults);
}

export function faultsOf(draft: Draft): DraftFaults {
  const keys = draft.entries.map(({ field }) => field.key);
  const fields = draft.entries.map(({ field }) => {
    const faults = faultsOfField(field);
    // The importer names only the later one, but either may be the one that is being typed.
    const isTwin = keys.indexOf(field.key) !== keys.lastIndexOf(field.key);
    return isTwin && !faults.has('key') ? faults.set('key', text('fault.keyTwice')) : faults;
  });
  // With sound keys in place of the fields, whose own faults are known by now.
  const entries = draft.entries.map(({ id }, at) => ({ id, field: { key: `field ${at + 1}` } }));
  const outline = { ...schemaOf({ ...draft, entries }) };
  const whole: Faults =
    keys.length > 0
      ? collect(outline, (left) => ({ ...left, fields: outline.fields }))
      : new Map<string, string>();
  return { fields, whole, valid: keys.length > 0 && [whole, ...fields].every(({ size }) => size === 0) };
}
