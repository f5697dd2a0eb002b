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
type Delivered<T> = undefined extends T ? Within<Exclude<T, undefined>> | null : Within<T>;
type Within<T> = T extends Record<string, unknown> ? { -readonly [K in keyof T]: Delivered<T[K]> } : T;

type StandardRow<Output, Empty> = Output extends object
  ? Flat<{ -readonly [K in keyof Output]: null extends Empty ? Delivered<Output[K]> : Output[K] } & Unmatched>
  : LooseRow;

type OptionValue<Option> = Option extends { value: infer Text } ? Text : Option;
type ChoiceOf<F> = F extends { allowNew: true } | { lookup: unknown }
  ? string
  : F extends { options: readonly (infer Option)[] }
    ? OptionValue<Option>
    : string;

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

interface Leaf {
  path: readonly unknown[];
  value: unknown;
  filled: boolean;
}

type LeafOf<F extends Keyed, Empty> = F extends unknown
  ? {
      path: F extends { path: infer Path extends readonly string[] } ? Path : [F['key']];
      value: F extends Filled
        ? ValueOf<F>
        : ValueOf<F> | Empty | (F extends { default: null } ? null : never);
      filled: F extends Filled ? true : false;
    }
  : never;

type Below<L extends Leaf, Name> = L extends { path: readonly [Name, ...infer Rest] }
  ? { path: Rest; value: L['value']; filled: L['filled'] }
  : never;

type Names<L extends Leaf> = L['path'][0] & string;
type Sure<L extends Leaf> = Names<Extract<L, { filled: true }>>;
type Branch<L extends Leaf> = [L] extends [never]
  ? unknown
  : L['path'] extends []
    ? L['value']
    : Flat<Tree<L>>;

/** An object is there for certain if one of its cells is. */
type Tree<L extends Leaf> = { [Name in Sure<L>]: Branch<Below<L, Name>> } & {
  [Name in Exclude<Names<L>, Sure<L>>]?: Branch<Below<L, Name>>;
};

type CustomCells<F extends Keyed, Empty> = [F] extends [never]
  ? unknown
  : [Extract<F, Filled>] extends [never]
    ? { _custom?: Flat<Tree<LeafOf<F, Empty>>> }
    : { _custom: Flat<Tree<LeafOf<F, Empty>>> };

type FieldsRow<F extends Keyed, Empty> = string extends F['key']
  ? LooseRow
  : Flat<Tree<LeafOf<Exclude<F, Custom>, Empty>> & CustomCells<Extract<F, Custom>, Empty> & Unmatched>;

export type EmptyCells = 'null' | 'omit';

/** The valid rows that a schema delivers. A loose record, where the schema's type does not say. */
export type RowOf<S, E extends EmptyCells = 'null'> = RowOfOne<
  S extends readonly (infer Each)[] ? Each : S,
  E extends 'omit' ? never : null
>;

type RowOfOne<S, Empty> = S extends StandardSchemaV1
  ? StandardRow<OutputOf<S>, Empty>
  : S extends { fields: readonly (infer F extends Keyed)[] }
    ? FieldsRow<F, Empty>
    : LooseRow;
