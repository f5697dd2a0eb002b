import assert from 'node:assert/strict';
import { test } from 'node:test';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import fc from 'fast-check';
import * as v from 'valibot';
import { z } from 'zod';
import { adaptSchema, fieldValidator } from '../../../src/engine/schema/adapt.ts';
import { checkSchema } from '../../../src/engine/schema/check.ts';
import { plainSchema } from '../../../src/engine/schema/plain.ts';
import { seeded } from '../../support/random.js';

// Far from UTC, so that a date read as local time shows.
process.env.TZ = 'Pacific/Auckland';

function adapted(input) {
  const result = adaptSchema(input);
  checkSchema(result.schema, []);
  return result;
}

const fieldsOf = (input) => adapted(input).schema.fields;
const fieldOf = (a) => fieldsOf({ properties: { a } })[0];
const outline = (input) =>
  fieldsOf(input).map(({ key, type, required }) => `${key} ${type}${required ? '!' : ''}`);
const complaints = (field, value) =>
  field.validators.map((check) => check(value)).filter((said) => said !== true);

function refuses(input, wording) {
  assert.throws(
    () => adapted(input),
    (failure) => {
      assert.equal(failure.code, 'invalid-schema', failure.stack);
      assert.match(failure.reason.params.detail, wording);
      return true;
    },
  );
}

test('our own schemas and unknown things pass through', () => {
  for (const input of [{ fields: [{ key: 'a' }] }, { feilds: [] }, null, 'text', []]) {
    assert.equal(adaptSchema(input).schema, input);
  }
});

test('named validators and transforms are checked, and validators stay behind', () => {
  const field = {
    key: 'a',
    computed: true,
    schema: z.string(),
    validators: ['iban', { type: 'iban', in: 'DE' }, () => true],
  };
  const schema = { fields: [{ ...field, transforms: [{ type: 'pad', to: 5 }] }] };
  checkSchema(schema, ['pad'], ['iban']);
  assert.deepEqual(plainSchema(schema).schema.fields, [
    {
      key: 'a',
      label: 'A',
      type: 'string',
      computed: true,
      transforms: [{ type: 'host', name: 'pad', args: { to: 5 } }],
    },
  ]);
  assert.throws(
    () => checkSchema(schema, ['pad'], ['ibans']),
    ({ reason }) => /Did you mean "ibans"/.test(reason.params.detail),
  );
  refuses({ fields: [field] }, /validators\[0\]: .*hooks.validators/);
  refuses({ fields: [{ key: 'a', transforms: [{ type: 'pad' }] }] }, /"pad" is not a transform/);
  refuses(
    { fields: [{ key: 'a', transforms: [{ type: 'replace', find: 'x', regexp: true }] }] },
    /mean "regex"/,
  );
});

test('a JSON Schema becomes fields', () => {
  const properties = {
    mail: {
      type: 'string',
      format: 'email',
      title: 'E-mail',
      examples: ['a@b.co'],
      maxLength: 50,
      'x-note': 1,
    },
    age: { type: ['integer', 'null'], minimum: 0.5, maximum: 120 },
    plan: { $ref: '#/$defs/a~1plan', description: 'Billing', default: 'free' },
    tags: { type: 'array', items: { enum: ['a', 'b'] }, maxItems: 1, uniqueItems: true },
    born: { anyOf: [{ type: 'string', format: 'date' }, { type: 'null' }] },
  };
  const $defs = { 'a/plan': { oneOf: [{ const: 'free', title: 'Free' }, { const: 'pro' }] } };
  const items = { type: 'object', properties, required: ['mail', 'age'], additionalProperties: false };
  assert.deepEqual(
    JSON.parse(JSON.stringify(adapted({ $id: 'people', type: 'array', items, $defs }).schema)),
    {
      id: 'people',
      fields: [
        { key: 'mail', label: 'E-mail', example: 'a@b.co', type: 'email', required: true, maxLength: 50 },
        { key: 'age', type: 'integer', required: false, default: null, min: 1, max: 120 },
        {
          key: 'plan',
          description: 'Billing',
          type: 'select',
          options: [{ value: 'free', label: 'Free' }, { value: 'pro' }],
          required: false,
          default: 'free',
        },
        {
          key: 'tags',
          type: 'multiselect',
          options: [{ value: 'a' }, { value: 'b' }],
          required: false,
          maxLength: 1,
        },
        { key: 'born', type: 'date', required: false },
      ],
    },
  );
  const base = { properties: { a: { type: 'number' } }, required: ['a'] };
  const [joined] = fieldsOf({ allOf: [base, { properties: { a: { minimum: 2 } } }] });
  assert.deepEqual([joined.type, joined.required, joined.min], ['number', true, 2]);
});

test('keywords with no rule of ours are enforced by validators', () => {
  for (const [property, good, bad, wording] of [
    [{ type: 'number', exclusiveMinimum: 0 }, 0.001, 0, /above 0/],
    [{ type: 'number', maximum: 5, exclusiveMaximum: true }, 4.9, 5, /below 5/],
    [{ enum: [1, 2] }, 2, 3, /one of: 1, 2/],
    [{ const: true }, true, false, /one of: true/],
    [{ format: 'uri' }, 'https://example.com', 'example.com', /whole address/],
    [{ format: 'uuid' }, '123e4567-e89b-12d3-a456-426614174000', '123e4567', /./],
    [{ format: 'date', pattern: '-01$' }, '2024-03-01', '2024-03-02', /./],
  ]) {
    assert.deepEqual(complaints(fieldOf(property), good), []);
    assert.match(complaints(fieldOf(property), bad)[0], wording);
  }
});

test('multipleOf is not misled by binary rounding', () => {
  const price = fieldOf({ type: 'number', multipleOf: 0.01 });
  const isExact = (mills) => (complaints(price, mills / 1000).length === 0) === (mills % 10 === 0);
  fc.assert(
    fc.property(fc.integer(), (mills) => isExact(mills) && isExact(mills * 10)),
    seeded(),
  );
});

test('what cannot be enforced is refused', () => {
  for (const [a, wording] of [
    [{ not: { const: 'x' } }, /^properties.a: not cannot be enforced.*row hook/],
    [{ format: 'ipv4' }, /Write a pattern/],
    [{ anyOf: [{ maxLength: 1 }, { minLength: 5 }] }, /anyOf/],
    [{ allOf: [{ pattern: 'a' }, { pattern: 'b' }] }, /given twice/],
    [{ type: 'array', items: { enum: ['a'], minLength: 2 } }, /items: minLength/],
    [{ type: 'array', items: { type: 'number' } }, /cannot hold this array/],
    [{ type: 'object' }, /Name its properties/],
    [{ type: 'number', minimum: '1' }, /must be a number/],
    [{ enum: ['a', 1] }, /mixes types/],
    [{ $ref: 'other.json' }, /Copy it into/],
    [{ $ref: '#/properties/a' }, /refers to itself/],
  ]) {
    refuses({ properties: { a } }, wording);
  }
  refuses({ properties: { a: {} }, dependentRequired: { a: ['b'] } }, /dependentRequired.a: "b" is not/);
  refuses({ properties: { a: {} }, required: ['b'] }, /"b" is not among/);
  refuses({ items: { properties: { a: {} } }, minItems: 2 }, /minItems/);
  refuses({ type: 'string' }, /must describe an object/);
});

test('a Zod object gives the fields, and judges rows at once', () => {
  const schema = z
    .object({
      mail: z.email('Not an address.'),
      born: z.date(),
      seen: z.coerce.date().optional(),
      note: z.string().nullable(),
      site: z.url().or(z.literal('')),
      count: z.coerce.number().min(1).default(1),
      plan: z.enum(['free', 'pro']).nullish(),
      size: z.string().transform((text) => text.length),
    })
    .refine((row) => row.count < 9, 'Too many.');
  assert.equal(
    outline(schema).join(),
    'mail string!,born datetime!,seen datetime,note string,site string,count number,plan select,size string!',
  );
  const { validateRow } = adapted(schema);
  const row = { mail: 'a@b.co', born: '2024-01-15T10:00:00', seen: null, count: null, size: 'abc' };
  assert.deepEqual(validateRow(row), {
    value: {
      mail: 'a@b.co',
      born: new Date('2024-01-15T10:00:00Z'),
      note: null,
      site: '',
      count: 1,
      size: 3,
    },
  });
  assert.deepEqual(
    validateRow({ ...row, seen: '2024-01-15T10:00:00+02:00' }).value.seen,
    new Date('2024-01-15T08:00:00Z'),
  );
  assert.deepEqual(validateRow({ ...row, mail: 'a' }), {
    issues: [{ message: 'Not an address.', field: 'mail' }],
  });
  assert.deepEqual(validateRow({ ...row, count: 9 }), { issues: [{ message: 'Too many.' }] });
});

test('Valibot, async schemas and schemas that are functions work alike', async () => {
  const isFree = async (name) => name !== 'taken';
  const zod = z.object({ name: z.string().refine(isFree, 'Taken.'), at: z.date().optional() });
  const name = v.pipeAsync(v.string(), v.checkAsync(isFree, 'Taken.'));
  const valibot = toStandardJsonSchema(v.objectAsync({ name, at: v.exactOptional(v.date()) }));
  for (const schema of [zod, valibot, Object.assign(() => {}, { '~standard': zod['~standard'] })]) {
    assert.deepEqual(outline(schema), ['name string!', 'at datetime']);
    const { validateRow } = adapted(schema);
    assert.deepEqual(await validateRow({ name: 'taken', at: null }), {
      issues: [{ message: 'Taken.', field: 'name' }],
    });
    assert.deepEqual(await validateRow({ name: 'a', at: '1970-01-01' }), {
      value: { name: 'a', at: new Date(0) },
    });
  }
});

test('a Standard Schema whose fields cannot be derived says what to do', () => {
  refuses(v.object({ a: v.string() }), /toStandardJsonSchema\(\) from @valibot\/to-json-schema/);
  refuses(z.object({ home: z.record(z.string(), z.string()) }), /^home: .*Name its properties/);
  refuses(z.object({ id: z.bigint() }), /^id: .*Take a string/);
  refuses(z.string(), /must be one object/);
});

test("a field's schema gives its type, and judges its cells", () => {
  const given = [
    { key: 'a', schema: z.enum(['x', 'y']) },
    { key: 'b', type: 'currency', schema: z.number() },
    { key: 'c', schema: v.string() },
  ].map(Object.freeze);
  const fields = fieldsOf({ fields: given });
  assert.deepEqual(
    fields.map(({ type }) => type),
    ['select', 'currency', undefined],
  );
  assert.deepEqual(
    fields[0].options.map(({ value }) => value),
    ['x', 'y'],
  );

  const judge = (schema, value) => fieldValidator({ key: 'a', schema })(value);
  assert.equal(fieldValidator({ key: 'a' }), undefined);
  assert.deepEqual(judge(z.int().min(18, 'Adults only.'), 3), { issues: [{ message: 'Adults only.' }] });
  assert.deepEqual(judge(z.string('Needed.'), null), { issues: [{ message: 'Needed.' }] });
  assert.deepEqual(judge(z.string().nullable().default('x'), null), { value: 'x' });
  for (const schema of [z.date().nullable(), v.nullable(v.date())]) {
    assert.deepEqual(judge(schema, null), { value: null });
    assert.deepEqual(judge(schema, '1970-01-01T00:00:00'), { value: new Date(0) });
  }
});
