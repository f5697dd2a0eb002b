import assert from 'node:assert/strict';
import { test } from 'node:test';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import * as v from 'valibot';
import { z } from 'zod';
import { createImporter, suggestMapping } from '../../../src/core.ts';
import { adaptSchema } from '../../../src/engine/schema/adapt.ts';
import { brief, imported, refuses } from '../../support/imports.js';

const all = (text, schema, more) => imported(text, { schema, invalidRows: 'include', ...more });
const object = (properties, more) => ({ type: 'object', properties, ...more });
const text = { type: 'string' };
const fields = [
  { key: 'id', path: ['ref', 'id'] },
  { key: 'city', path: ['home', 'city'] },
  { key: 'zip', path: ['home', 'zip'] },
  { key: 'a.b' },
];

test('paths nest rows, also in a chunk that goes again, and may not clash', async () => {
  const sent = [];
  const send = ({ rows }) => {
    if (sent.push(structuredClone(rows)) === 1) throw new Error('down');
  };
  const importer = createImporter({ schema: { fields }, send });
  await importer.load('id,home.city,zip,a.b\n1,Oslo,,x');
  while (importer.state.step !== 'done' && sent.length < 2) await importer.next().catch(() => {});
  const rows = [{ ref: { id: '1' }, home: { city: 'Oslo', zip: null }, 'a.b': 'x' }];
  assert.deepEqual(sent, [rows, rows]);
  importer.reset();
  for (const path of [
    ['home'],
    ['a.b', 'c'],
    ['home', 'zip'],
    ['x', '__proto__'],
    ['constructor'],
    ['_custom', 'x'],
  ])
    await refuses(
      all('id\n1', { fields: [...fields, { key: 'z', path }] }),
      'invalid-schema',
      /\.path: .*(clashes|reserved)/,
    );
});

test('existing records are nested too, and only a null that clears outlasts omit', async () => {
  const values = { home: { city: 'Oslo', zip: '1' }, 'a.b': null };
  const findExisting = (keys) => keys.map(({ ref }) => (ref.id < 3 ? { id: ref.id, values } : null));
  const options = { hooks: { findExisting }, emptyCells: 'omit', blanks: 'clear' };
  const { rows } = await all('id,city,zip,a.b\n1,Oslo,1,\n2,Oslo,,\n3,,,', { fields, key: ['id'] }, options);
  assert.deepEqual(rows, [{ ref: { id: '2' }, home: { city: 'Oslo', zip: null } }, { ref: { id: '3' } }]);
});

test('nested Zod, Valibot and JSON Schema objects give the same rows and issues', async () => {
  const schemas = [
    z.object({
      name: z.string(),
      address: z
        .object({ city: z.string(), zip: z.string().min(4).optional(), land: z.string().default('NO') })
        .optional(),
    }),
    toStandardJsonSchema(
      v.object({
        name: v.string(),
        address: v.optional(
          v.object({
            city: v.string(),
            zip: v.optional(v.pipe(v.string(), v.minLength(4))),
            land: v.optional(v.string(), 'NO'),
          }),
        ),
      }),
    ),
    object({
      name: text,
      address: object({ city: text, zip: { minLength: 4 }, land: { default: 'NO' } }, { required: ['city'] }),
    }),
  ];
  const file = 'name,City,address.zip\nAnn,Oslo,\nBo,,\nCy,,1234\nDi,Bergen,1';
  for (const schema of schemas) {
    const { rows, issues } = await all(file, schema);
    assert.deepEqual(rows.slice(0, 2), [
      { name: 'Ann', address: { city: 'Oslo', zip: null, land: 'NO' } },
      { name: 'Bo', address: null },
    ]);
    assert.deepEqual(
      issues.map(({ row, field }) => `${row} ${field}`),
      ['4 address.city', '5 address.zip'],
    );
    assert.deepEqual((await all(file, schema, { emptyCells: 'omit', invalidRows: 'exclude' })).rows, [
      { name: 'Ann', address: { city: 'Oslo', land: 'NO' } },
      { name: 'Bo' },
    ]);
  }
  const place = z.object({ city: z.string() });
  const matches = await suggestMapping(
    { headers: ['Shipping City', 'billing.city'] },
    z.object({ billing: place, shipping: place }),
  );
  assert.deepEqual(
    matches.map(({ column }) => column),
    [1, 0],
  );
});

test("a nested output is delivered, and so is a schema's own null", async () => {
  const schema = z.object({
    note: z.string().nullable(),
    size: z.union([z.number(), z.literal('')]),
    geo: z
      .object({ lat: z.number(), lon: z.number() })
      .transform(({ lat, lon }) => [lat, lon])
      .nullable(),
  });
  // As Vue wraps it: nothing else can be read through the proxy.
  const proxy = new Proxy({}, { get: (_, name) => (name === '__v_raw' ? schema : undefined) });
  const { rows } = await imported('note,size,lat,lon\n,1,2,3\n,,,\nx,,,', {
    schema: proxy,
    emptyCells: 'omit',
  });
  assert.deepEqual(
    [rows[0], rows.at(-1)],
    [
      { note: null, size: 1, geo: [2, 3] },
      { note: 'x', size: '', geo: null },
    ],
  );
});

test("JSON Schema's conditions become rules", async () => {
  const properties = {
    id: text,
    land: { enum: ['US', 'DE'] },
    state: text,
    zip: text,
    vip: { type: 'boolean' },
    card: text,
  };
  const inUS = { properties: { land: { const: 'US' } }, required: ['land'] };
  const schema = object(properties, {
    dependentRequired: { vip: ['card'] },
    allOf: [
      {
        if: inUS,
        then: { required: ['state'], properties: { zip: { pattern: '^\\d{5}$' } } },
        else: { required: ['zip'] },
      },
      { if: { properties: { vip: { const: true } } }, then: { properties: { card: { enum: ['gold'] } } } },
    ],
  });
  const file = 'id,land,state,zip,vip,card\na,US,TX,,no,tin\nb,US,,1,,\nc,DE,,,no,\nd,,,,yes,tin';
  assert.deepEqual(brief((await all(file, schema)).issues).sort(), [
    '3 state required',
    '3 zip pattern',
    '4 card required',
    '4 zip required',
    '5 card options',
    '5 zip requireOne',
  ]);
  for (const [more, wording] of [
    [{ if: { properties: { id: { minLength: 2 } } }, then: {} }, /if.properties.id: minLength/],
    [{ allOf: [{ if: { properties: { id: { const: 'a' } } }, else: {} }] }, /allOf\[0\].else: .*enum/],
    [{ if: inUS, else: { properties: { zip: { maxLength: 2 } } } }, /"land" is empty/],
  ])
    await refuses(all(file, object(properties, more)), 'invalid-schema', wording);
});

test('ordinary generated JSON Schemas work', async () => {
  const schema = object({
    count: { type: 'string', format: 'int32', xml: { name: 'n' }, readOnly: true },
    tags: { type: 'array', items: { enum: ['a'] }, default: [] },
    plan: { enum: ['free'], maxLength: 4, errorMessage: 'No.' },
    day: { type: 'string', format: 'date', maxLength: 10 },
    price: { anyOf: [{ type: 'number', minimum: 0 }, text, { type: 'null' }] },
    ref: { type: 'string', format: 'uuid4' },
  });
  const ref = '123e4567-e89b-42d3-a456-426614174000';
  const { rows, issues } = await all(
    `count,tags,plan,day,price,ref\n7,,free,2024-01-31,0.25,${ref}\n2147483648,a,free,,-1,${ref.replace('-4', '-1')}`,
    schema,
  );
  assert.deepEqual(rows[0], { count: '7', tags: [], plan: 'free', day: '2024-01-31', price: '0.25', ref });
  assert.deepEqual(brief(issues).sort(), ['3 count custom', '3 price min', '3 ref custom']);
});

test('a list of free text is a field, unless the schema splits the text itself', async () => {
  const list = z.array(z.string());
  const schema = z.object({ tags: list, parts: z.preprocess((each) => each.split('/'), list) });
  const [{ type, allowNew }] = adaptSchema(schema).schema.fields;
  assert.deepEqual([type, allowNew], ['multiselect', true]);
  assert.deepEqual((await all('parts\nc/d', schema.omit({ tags: true }))).rows, [{ parts: ['c', 'd'] }]);
});

test('validators see their row, and hooks their import', async () => {
  const seen = [];
  const validators = [(value, { values }) => value !== values.a];
  const { chunks, issues } = await all(
    'a,b\nx,x\nx,y',
    { fields: [{ key: 'a' }, { key: 'b', validators }] },
    {
      hooks: { rows: (_, { importId, source, total }) => seen.push({ importId, source, total }) },
    },
  );
  assert.deepEqual(brief(issues), ['2 b custom']);
  assert.deepEqual(seen, [{ importId: chunks[0].importId, source: chunks[0].source, total: 2 }]);
});
