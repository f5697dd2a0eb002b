import { adaptSchema } from '../engine/schema/adapt.js';
import { FIELD_TYPES, typeOf, type FieldType } from '../engine/schema/field-types.js';
import type { Schema } from '../engine/schema/types.js';
import { isRecord } from '../engine/shape.js';
import { detailOfError } from './checks.js';
import { linksIn, relinkedField, relinkedRest, type Rename } from './links.js';
import { Refused, text } from './texts.js';

/** Part of a schema that is being edited, so anything in it may be invalid. */
export type Properties = Record<string, unknown>;

export interface Entry {
  /** Stands for the field wherever the draft names it. Any other text there is a key that no field has. */
  id: string;
  field: Properties;
  /** Rules that the present type has no use for. They return with a type that has. */
  parked?: Properties;
  /** In a new field, until its key is edited. */
  keyFollowsLabel?: boolean;
}

/** A schema as the form holds it. A change makes a new object. */
export interface Draft {
  entries: Entry[];
  rest: Properties;
}

export const EMPTY: Draft = { entries: [], rest: {} };

let ids = 0;
/** Like no key that anyone would write. */
export const newId = (): string => `\0${ids++}`;

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? (value as unknown[]) : []);

export function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join(', ');
  return ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : '';
}

/** A copy with these changes, in which `undefined` removes a property. */
export function patched(properties: Properties, changes: Properties): Properties {
  const all = Object.entries({ ...properties, ...changes });
  return Object.fromEntries(all.filter(([, value]) => value !== undefined));
}

export function moved<T>(list: T[], from: number, to: number): T[] {
  return list.toSpliced(from, 1).toSpliced(to, 0, list[from]);
}

export const nameOf = ({ field }: Entry): string =>
  textOf(field.label).trim() || textOf(field.key).trim() || text('fields.unnamed');

/** Some fields, for a picker. The `current` one is kept, in its place among `all`. */
export const choicesOf = (offered: Entry[], all = offered, current?: unknown): [string, string][] =>
  all
    .filter((entry) => entry.id === current || offered.includes(entry))
    .map((entry) => [entry.id, nameOf(entry)]);

export const knownType = ({ type }: Properties): FieldType =>
  FIELD_TYPES.find((known) => known === type) ?? 'string';

export const asText = (value: string): unknown => value || undefined;

/** Anything but a plain number stays text, for the importer to read or refuse. */
export const asNumber = (value: string): unknown =>
  /^\s*-?\d+(\.\d*)?\s*$/.test(value) ? Number(value) : asText(value.trim());

/** A decimal stays text, which is exact. */
export const readerFor = (type: FieldType): typeof asText =>
  typeOf({ type }).kind === 'number' && type !== 'decimal' ? asNumber : asText;

/** `First Name` gives `first_name`, or `first_name_2` if that is taken. Letters of any script stay. */
export function keyFrom(label: string, taken: unknown[]): string {
  const bare = label.normalize('NFD').replace(/(?<=[a-z])\p{M}+/giu, '');
  const spaced = bare.normalize('NFC').replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  const words = spaced.toLowerCase().match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu);
  const stem = words?.join('_') ?? 'field';
  let key = stem;
  for (let number = 2; taken.includes(key); number++) key = `${stem}_${number}`;
  return key;
}

function fromJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch (cause) {
    throw new Refused('start.notJson', { detail: (cause as Error).message });
  }
}

function adapted(input: unknown): unknown {
  if ('~standard' in Object(input)) throw new Refused('start.isCode');
  try {
    return adaptSchema(input).schema;
  } catch (cause) {
    throw new Refused('start.unusable', { detail: detailOfError(cause) });
  }
}

/** Takes a schema with errors too. For what the form cannot hold, it throws `Refused`. */
export function draftOf(input: unknown): Draft {
  if (input === undefined || input === null || input === '') return EMPTY;
  const schema = adapted(typeof input === 'string' ? fromJson(input) : input);
  if (!isRecord(schema) || !Array.isArray(schema.fields) || !schema.fields.every(isRecord)) {
    throw new Refused('start.notSchema');
  }
  const { fields, ...rest } = schema;
  const entries = fields.map((field) => ({ id: newId(), field }));
  return relinked({ entries, rest }, (key) => entries.find(({ field }) => field.key === key)?.id ?? key);
}

function relinked({ entries, rest }: Draft, rename: Rename): Draft {
  return {
    entries: entries.map((entry) => ({
      ...entry,
      field: relinkedField(entry.field, rename),
      parked: relinkedField(entry.parked ?? {}, rename),
    })),
    rest: relinkedRest(rest, rename),
  };
}

export function schemaOf(draft: Draft): Schema {
  const keys = new Map(draft.entries.map(({ id, field }) => [id, field.key]));
  const { entries, rest } = relinked(draft, (id) => keys.get(id) ?? id);
  return { ...rest, fields: entries.map(({ field }) => field) } as unknown as Schema;
}

/** Whether a rule, a key or another field names it. */
export function isNamed({ entries, rest }: Draft, { id }: Entry): boolean {
  return [linksIn(rest, relinkedRest), ...entries.map(({ field }) => linksIn(field, relinkedField))]
    .flat()
    .includes(id);
}

export function withoutEntry({ entries, rest }: Draft, { id }: Entry): Draft {
  return relinked({ entries: entries.filter((entry) => entry.id !== id), rest }, (link) =>
    link === id ? undefined : link,
  );
}
