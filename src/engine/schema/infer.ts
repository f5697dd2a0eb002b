import type { KindOf } from './field-types.js';
import type { Schema, StandardSchemaV1, Value } from './types.js';

type Frozen<T> = T extends StandardSchemaV1 | ((...args: never[]) => unknown)
  ? T
  : unknown extends T
    ? T
    : { readonly [K in keyof T]: Frozen<T[K]> };

/** A JSON Schema of an object, or of an array of objects. Its keywords are checked when it is used. */
type JsonSchema = { readonly fields?: never; readonly [keyword: string]: unknown } & (
  | { readonly properties: object }
  | { readonly items: object }
  | { readonly $ref: string }
  | { readonly allOf: readonly object[] }
);

type OneSchema = Frozen<Schema> | JsonSchema | StandardSchemaV1;

/** What the `schema` option takes. */
export type SchemaInput = OneSchema | readonly OneSchema[];

type Flat<T> = { [K in keyof T]: T[K] } & {};

interface Unmatched {
  _unmatched?: Record<string, string | null>;
}

type LooseRow = Record<string, Value | Record<string, Value> | undefined> &
  Unmatched & { _custom?: Record<string, Value> };

type OutputOf<S extends StandardSchemaV1> = NonNullable<S['~standard']['types']>['output'];

/** An empty cell stays `null` where a Standard Schema leaves it undefined. */
type Delivered<T> = undefined extends T ? Exclude<T, undefined> | null : T;

type StandardRow<Output> = Output extends object
  ? Flat<{ -readonly [K in keyof Output]: Delivered<Output[K]> } & Unmatched>
  : LooseRow;

type OptionValue<Option> = Option extends { value: infer Text } ? Text : Option;
type ChoiceOf<F> = F extends { options: readonly (infer Option)[] } ? OptionValue<Option> : string;

interface ValueByKind<F> {
  text: string;
  number: F extends { type: 'decimal' } ? string : number;
  boolean: boolean;
  moment: string;
  country: string;
  option: ChoiceOf<F>;
  list: ChoiceOf<F>[];
}

type ValueOf<F> = F extends { schema: infer S extends StandardSchemaV1 }
  ? Exclude<OutputOf<S>, undefined>
  : ValueByKind<F>[KindOf<'type' extends keyof F ? F['type'] : 'string'>];

interface Keyed {
  key: string;
}
type Filled = { required: true } | { default: string | number | boolean | readonly string[] };
type Custom = { custom: true };

type Cells<F extends Keyed> = { [Each in Extract<F, Filled> as Each['key']]: ValueOf<Each> } & {
  [Each in Exclude<F, Filled> as Each['key']]?: ValueOf<Each> | null;
};

type CustomCells<F extends Keyed> = [F] extends [never]
  ? unknown
  : [Extract<F, Filled>] extends [never]
    ? { _custom?: Flat<Cells<F>> }
    : { _custom: Flat<Cells<F>> };

type FieldsRow<F extends Keyed> = string extends F['key']
  ? LooseRow
  : Flat<Cells<Exclude<F, Custom>> & CustomCells<Extract<F, Custom>> & Unmatched>;

/** The valid rows that a schema delivers. A loose record, where the schema's type does not say. */
export type RowOf<S> = S extends readonly (infer Each)[] ? RowOfOne<Each> : RowOfOne<S>;

type RowOfOne<S> = S extends StandardSchemaV1
  ? StandardRow<OutputOf<S>>
  : S extends { fields: readonly (infer F extends Keyed)[] }
    ? FieldsRow<F>
    : LooseRow;
