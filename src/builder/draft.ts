import { adaptSchema } from '../engine/schema/adapt.js';
import type { Schema } from '../engine/schema/types.js';
import { isRecord } from '../engine/shape.js';
import { detailOfError } from './checks.js';
import { text } from './texts.js';

/** Part of a schema that is being edited, so anything in it may be invalid. */
export type Properties = Record<string, unknown>;

export interface Entry {
  id: symbol;
  field: Properties;
  /** Rules that the present type has no use for. They return with a type that has. */
  parked?: Properties;
  /** In a new field, until its key is edited. */
  keyFollowsLabel?: boolean;
}

/** A schema as the form holds it. A change makes a new object. */
export interface Draft {
  entries: Entry[];
  /** Compound keys by entry, so that they survive a change of key. Text is a key that no field has. */
  combinations: (symbol | string)[][];
  rest: Properties;
}

export const EMPTY: Draft = { entries: [], combinations: [], rest: {} };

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
    throw new Error(text('start.notJson', { detail: (cause as Error).message }), { cause });
  }
}

function adapted(input: unknown): unknown {
  if ('~standard' in Object(input)) throw new Error(text('start.isCode'));
  try {
    return adaptSchema(input).schema;
  } catch (cause) {
    throw new Error(text('start.unusable', { detail: detailOfError(cause) }), { cause });
  }
}

/** Takes a schema with errors too. For what the form cannot hold, it throws an error that is fit to show. */
export function draftOf(input: unknown): Draft {
  if (input === undefined || input === null || input === '') return EMPTY;
  const schema = adapted(typeof input === 'string' ? fromJson(input) : input);
  if (!isRecord(schema) || !Array.isArray(schema.fields) || !schema.fields.every(isRecord)) {
    throw new Error(text('start.notSchema'));
  }
  const { fields, unique, ...rest } = schema;
  const entries = fields.map((field) => ({ id: Symbol(), field: { ...field } }));
  if (!Array.isArray(unique) || !unique.every(Array.isArray)) {
    return { entries, combinations: [], rest: patched(rest, { unique }) };
  }
  const idOf = (key: unknown): symbol | string =>
    entries.find(({ field }) => field.key === key)?.id ?? textOf(key);
  return { entries, combinations: unique.map((keys) => keys.map(idOf)), rest };
}

export function schemaOf({ entries, combinations, rest }: Draft): Schema {
  const keys = new Map<unknown, unknown>(entries.map(({ id, field }) => [id, field.key]));
  const unique = combinations.map((ids) => ids.map((id) => (keys.has(id) ? keys.get(id) : id)));
  const fields = entries.map(({ field }) => ({ ...field }));
  return { ...rest, fields, ...(unique.length > 0 && { unique }) } as unknown as Schema;
}

export function withoutEntry(draft: Draft, { id }: Entry): Draft {
  return {
    ...draft,
    entries: draft.entries.filter((entry) => entry.id !== id),
    combinations: draft.combinations.map((ids) => ids.filter((other) => other !== id)),
  };
}
