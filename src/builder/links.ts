// The places where a schema names its own fields. A draft has ids there, so that a key can change freely.
import { isRecord, isText } from '../engine/shape.js';

type Properties = Record<string, unknown>;
/** Gives `undefined` for a field that is gone. */
export type Rename = (name: string) => unknown;
type Place = (value: unknown, rename: Rename) => unknown;

const isThere = (value: unknown): boolean => value !== undefined;

/** What has another shape than a schema allows stays as it is, for the checks to refuse. */
const name: Place = (value, rename) => (isText(value) ? rename(value) : value);

/** A list goes with its last item. */
function each(place: Place): Place {
  return (list, rename) => {
    if (!Array.isArray(list) || list.length === 0) return list;
    const left = list.map((item) => place(item, rename)).filter(isThere);
    return left.length > 0 ? left : undefined;
  };
}

function within(places: Record<string, Place>, value: Properties, rename: Rename): Properties {
  const all = Object.entries(value).map(([key, part]): [string, unknown] => [
    key,
    Object.hasOwn(places, key) ? places[key](part, rename) : part,
  ]);
  return Object.fromEntries(all.filter(([, part]) => isThere(part)));
}

const other: Place = (value, rename) => {
  if (!isRecord(value) || !isText(value.field)) return value;
  const field = rename(value.field);
  return isThere(field) ? { ...value, field } : undefined;
};

const conditions: Place = (when, rename) => {
  if (!isRecord(when)) return when;
  const all = Object.entries(when).map(([key, wanted]) => [rename(key), wanted]);
  return all.every(([key]) => isThere(key)) ? Object.fromEntries(all) : undefined;
};

/** What a rule can ask of its field. */
export const TESTS = ['required', 'min', 'max', 'minLength', 'maxLength', 'pattern', 'options'] as const;

/** Without its field or one of its conditions, a rule would say something else, so it goes too. */
const rule: Place = (given, rename) => {
  if (!isRecord(given)) return given;
  const places = { field: name, requireOne: each(name), when: conditions, min: other, max: other };
  const next = within(places, given, rename);
  const hasLost = (keys: readonly string[]): boolean =>
    keys.some((key) => isThere(given[key])) && !keys.some((key) => key in next);
  return [['field'], ['requireOne'], ['when'], TESTS].some(hasLost) ? undefined : next;
};

export const relinkedField = (field: Properties, rename: Rename): Properties =>
  within({ references: name, country: other }, field, rename);

/** The schema's own properties. */
export const relinkedRest = (rest: Properties, rename: Rename): Properties =>
  within({ unique: each(each(name)), key: each(name), rules: each(rule) }, rest, rename);

/** The fields that some properties name. */
export function linksIn(properties: Properties, relinked: typeof relinkedField): string[] {
  const found = new Set<string>();
  relinked(properties, (link) => found.add(link) && link);
  return [...found];
}
