import { FIELD_TYPES, typeOf } from '../engine/schema/field-types.js';
import { isRecord, isText } from '../engine/shape.js';
import { isAddress, refusalOf, unfitRules, type Refusal } from './checks.js';
import { listOf, patched, schemaOf, textOf, type Draft, type Properties } from './draft.js';
import { linksIn, relinkedField, relinkedRest } from './links.js';
import { text, type Said, type TextKey } from './texts.js';

/** Plain words by path, such as `min` or `transforms[0].find`. */
export type Errors = Map<string, Said>;

export interface DraftErrors {
  /** One for each entry. */
  fields: Errors[];
  /** One for each rule across fields. */
  rules: Errors[];
  whole: Errors;
  valid: boolean;
}

interface Fault {
  /** What was refused. */
  value: unknown;
  owner: Properties;
  /** Whether it is refused only beside its upper limit. */
  isAbove: boolean;
}

const isBlank = (value: unknown): boolean => !textOf(isRecord(value) ? value.value : value).trim();

/** By the path that the importer refuses, without its numbers. Its words are for developers, and may change. */
const PLAIN_WORDS: Record<string, TextKey | ((fault: Fault) => TextKey | undefined)> = {
  key: ({ value }) =>
    Array.isArray(value) ? 'error.combination' : isBlank(value) ? 'error.keyEmpty' : 'error.keyReserved',
  min: ({ isAbove }) => (isAbove ? 'error.above' : 'error.value'),
  max: 'error.value',
  'min.field': 'error.unlike',
  'max.field': 'error.unlike',
  minLength: ({ isAbove }) => (isAbove ? 'error.above' : 'error.count'),
  maxLength: 'error.count',
  decimals: 'error.count',
  default: ({ owner }) => (owner.options ? 'error.notAnOption' : 'error.value'),
  pattern: 'error.pattern',
  format: 'error.format',
  outputFormat: 'error.format',
  options: 'error.noOptions',
  'options[]': ({ value }) => (isBlank(value) ? 'error.optionEmpty' : 'error.optionTwice'),
  'options[].value': 'error.optionEmpty',
  'transforms[].find': ({ value }) => (value ? 'error.pattern' : 'error.find'),
  'transforms[].countryCode': 'error.countryCode',
  'path[]': 'error.path',
  'unique[]': 'error.combination',
  'when[]': 'error.notAnOption',
};

/** How to write a default or a limit of this type. */
export const exampleOf = (type: unknown): string =>
  typeOf({ type: FIELD_TYPES.find((known) => known === type) }).example;

export const propertyOf = (path: string): string => path.split(/[.[]/)[0];

const valueAt = (owner: Properties, path: string): unknown =>
  (path.match(/[^.[\]]+/g) ?? []).reduce<unknown>((part, key) => (Object(part) as Properties)[key], owner);

function inPlainWords({ path, reason }: Refusal, owner: Properties, type: unknown, isAbove = false): Said {
  const value = valueAt(owner, path);
  const place = path.replace(/\[\d+\]/g, '[]').replace(/^when\.[^[]*/, 'when');
  const words = Object.hasOwn(PLAIN_WORDS, place) ? PLAIN_WORDS[place] : undefined;
  const isUnfinished = value === null || (!words && (value === '' || !path));
  const known = typeof words === 'function' ? words({ value, owner, isAbove }) : words;
  const key =
    unfitRules(type).includes(path) && !(path === 'options' && 'field' in owner)
      ? 'error.notApplicable'
      : isUnfinished
        ? 'error.unfinished'
        : known;
  return () => text(key ?? 'error.other', { example: exampleOf(type), reason });
}

/** The importer stops at an error, so each invalid property is set aside to reach the next. */
function collect(
  properties: Properties,
  refuse: (properties: Properties) => Refusal | undefined,
  type = properties.type,
): Errors {
  const errors: Errors = new Map();
  const seen = new Set<string>();
  let left = properties;
  for (let refusal = refuse(left); refusal; refusal = refuse(left)) {
    const { path } = refusal;
    const property = Object.hasOwn(left, path) ? path : propertyOf(path);
    // What is left may be incomplete, which is no fault of the user's.
    if (seen.has(property) || (seen.size > 0 && !path)) break;
    seen.add(property);
    const isAbove =
      /^min/.test(path) && refuse(patched(left, { [path.replace('min', 'max')]: undefined }))?.path !== path;
    errors.set(path, inPlainWords(refusal, left, type, isAbove));
    left = patched(left, { [property]: property === 'key' && isText(left.key) ? 'a' : undefined });
    // The other rules cannot be checked without a type.
    if (property === 'type' || property === 'field') break;
  }
  return errors;
}

const alone = (field: Properties): Properties => relinkedField(field, () => undefined);

/** A field is replaced when it is edited, so only that one is checked again. */
const known = new WeakMap<Properties, Errors>();

function errorsOfField(field: Properties): Errors {
  const errors = known.get(field) ?? collect(alone(field), (left) => refusalOf({ fields: [left] }));
  known.set(field, errors);
  return new Map(errors);
}

const saying =
  (key: TextKey): Said =>
  () =>
    text(key, { example: '/api/companies' });

function errorsOfRule(rule: unknown, { entries }: Draft): Errors {
  if (!isRecord(rule)) return new Map([['', saying('error.unfinished')]]);
  const links = linksIn({ rules: [rule] }, relinkedRest);
  const named = entries.filter(({ id }) => links.includes(id));
  if (named.length < links.length) return new Map([['', saying('error.noField')]]);
  // It is checked once its fields are in order.
  if (named.some(({ field }) => errorsOfField(field).size > 0)) return new Map();
  const fields = [
    { key: 'a' },
    ...named.map(({ id, field }) => ({ ...alone(field), key: id, path: undefined })),
  ];
  const type = named.find(({ id }) => id === rule.field)?.field.type;
  return collect(rule, (left) => refusalOf({ fields, rules: [left] }), type);
}

export function errorsOf(draft: Draft): DraftErrors {
  const { entries, rest } = draft;
  const keys = entries.map(({ field }) => field.key);
  const ids = entries.map(({ id }) => id);
  const fields = entries.map(({ field }) => {
    const errors = errorsOfField(field);
    // The importer names only the later one, but either may be the one that is being typed.
    if (keys.indexOf(field.key) !== keys.lastIndexOf(field.key) && !errors.has('key'))
      errors.set('key', saying('error.keyTwice'));
    for (const name of ['references', 'country']) {
      const [link] = linksIn({ [name]: field[name] }, relinkedField);
      if (link !== undefined && !ids.includes(link)) errors.set(name, saying('error.noField'));
    }
    if (isRecord(field.lookup) && !isAddress(textOf(field.lookup.url)))
      errors.set('lookup.url', saying('error.address'));
    return errors;
  });
  const whole: Errors = new Map();
  const rules = listOf(rest.rules).map((rule) => errorsOfRule(rule, draft));
  if (entries.length === 0) return { fields, rules, whole, valid: false };

  const own = patched(rest, Array.isArray(rest.rules) ? { rules: undefined } : {});
  const outline = ids.map((key) => ({ key }));
  for (const [path, said] of collect(own, (left) => refusalOf({ ...left, fields: outline })))
    whole.set(path, said);
  if ([whole, ...fields, ...rules].some(({ size }) => size > 0))
    return { fields, rules, whole, valid: false };

  // What only shows when all the parts are together.
  const last = refusalOf(schemaOf(draft));
  if (last)
    (fields[last.field ?? -1] ?? whole).set(last.path, () => text('error.other', { reason: last.reason }));
  return { fields, rules, whole, valid: !last };
}
