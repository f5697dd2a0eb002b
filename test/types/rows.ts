import { toStandardJsonSchema } from '@valibot/to-json-schema';
import * as v from 'valibot';
import { z } from 'zod';
import type { RowOf, SchemaInput } from '../../src/engine/schema/infer.js';
import type { Schema, TransformSpec, Value } from '../../src/engine/schema/types.js';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Unmatched = Record<string, string | null>;

/** Compiles only if the value has exactly the type named. */
declare function is<Expected>(): <Actual>(
  value: Actual,
  ...differs: Same<Actual, Expected> extends true ? [] : [never]
) => void;
declare function rowOf<const S extends SchemaInput>(schema: S): RowOf<S>;

const people = {
  fields: [
    { key: 'name', required: true, validators: ['known', { type: 'near', km: 5 }] },
    { key: 'credit', type: 'currency', default: 0 },
    { key: 'born', type: 'date', default: null },
    { key: 'plan', type: 'select', required: true, options: ['free', { value: 'pro', label: 'Pro' }] },
    { key: 'tags', type: 'multiselect', options: ['a', 'b'] },
    { key: 'team', type: 'select', options: async () => ['x'] },
    { key: 'size', required: true, schema: z.string().transform((text) => text.length) },
    { key: 'seen', schema: v.optional(v.date()) },
    { key: 'vip', type: 'boolean', custom: true, required: true },
  ],
} as const;

is<{
  name: string;
  credit: number;
  plan: 'free' | 'pro';
  size: number;
  born?: string | null;
  tags?: ('a' | 'b')[] | null;
  team?: string | null;
  seen?: Date | null;
  _custom: { vip: boolean };
  _unmatched?: Unmatched;
}>()(rowOf(people));

// @ts-expect-error The comparison can fail.
is<string>()(rowOf(people).credit);
// @ts-expect-error There is no such field.
void rowOf(people).nmae;

const order = z.object({
  id: z.string().transform(Number),
  at: z.date().optional(),
  count: z.int().default(1),
});
is<{ id: number; at?: Date | null; count: number; _unmatched?: Unmatched }>()(rowOf(order));
is<{ note?: string | null; _unmatched?: Unmatched }>()(
  rowOf(toStandardJsonSchema(v.object({ note: v.optional(v.string()) }))),
);
is<RowOf<typeof people> | RowOf<typeof order>>()(rowOf([people, order]));

const inline = rowOf({
  fields: [{ key: 'code', required: true, transforms: [(text) => text.trim(), { type: 'pad', to: 5 }] }],
});
is<string>()(inline.code);

declare const loaded: Schema;
type Loose = Value | Record<string, Value> | undefined;
is<Loose>()(rowOf(loaded).anything);
is<Loose>()(rowOf({ type: 'object', properties: { a: { type: 'string' } } }).a);

// @ts-expect-error Not a type.
rowOf({ fields: [{ key: 'a', type: 'emial' }] });
// @ts-expect-error Not a schema.
rowOf({ feilds: [] });
// @ts-expect-error Not an argument of this transform.
void ({ type: 'replace', find: ' ', regexp: true } satisfies TransformSpec);

is<{ price: string; land: string; hours: number; _unmatched?: Unmatched }>()(
  rowOf({
    fields: [
      { key: 'price', type: 'decimal', required: true },
      { key: 'land', type: 'country', required: true },
      { key: 'hours', type: 'duration', required: true },
    ],
  }),
);

const nested = {
  fields: [
    { key: 'city', path: ['home', 'city'], required: true },
    { key: 'lat', path: ['home', 'geo', 'lat'], type: 'number' },
    { key: 'a.b' },
  ],
} as const;
is<{ city: string; geo?: { lat?: number | null } }>()(rowOf(nested).home);
is<string | null | undefined>()(rowOf(nested)['a.b']);
declare const omitted: RowOf<typeof nested, 'omit'>;
is<{ city: string; geo?: { lat?: number } }>()(omitted.home);
is<{ zip?: string | null } | null | undefined>()(
  rowOf(z.object({ home: z.object({ zip: z.string().optional() }).optional() })).home,
);
