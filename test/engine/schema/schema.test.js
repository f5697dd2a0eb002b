import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkSchema } from '../../../src/engine/schema/check.ts';
import { plainSchema } from '../../../src/engine/schema/plain.ts';

function faultOf(schema, hostTransforms = []) {
  try {
    checkSchema(schema, hostTransforms);
  } catch (failure) {
    assert.equal(failure.code, 'invalid-schema');
    return failure.reason.params.detail;
  }
}

/** Wraps every object, as a framework's reactive state does. */
function proxied(value) {
  if (typeof value !== 'object' || value === null) return value;
  return new Proxy(value, { get: (target, key) => proxied(target[key]) });
}

const FULL = {
  $schema: 'schema.json',
  id: 'people',
  unique: [['first_name', 'born']],
  fields: [
    { key: 'shoeSize', type: 'number', min: 0, max: '60', format: '1.234,56', custom: true },
    {
      key: 'first_name',
      label: undefined,
      colour: undefined,
      pattern: '^\\p{L}',
      transforms: ['capitalize'],
    },
    {
      key: 'VATNumber',
      pattern: '^\\w\\_\\d',
      transforms: ['slug', (text) => text, { type: 'replace', find: ' ' }],
    },
    { key: 'born', type: 'date', format: '[born] D MMM YY', outputFormat: 'YYYY', default: null },
    { key: 'plan', type: 'select', options: ['free', { value: 'pro', aliases: ['paid'], data: () => 1 }] },
    { key: 'team', type: 'multiselect', options: async () => [], maxLength: 2, messages: { options: 'No.' } },
  ],
};

test('a sound schema passes, also behind proxies', () => {
  assert.equal(faultOf(FULL, ['slug']), undefined);
  assert.equal(faultOf(proxied(FULL), ['slug']), undefined);
});

test('a fault in the whole names its path', () => {
  const a = { key: 'name' };
  for (const [schema, expected] of [
    [null, /^schema: must be an object/],
    [[a], /^schema: must be an object/],
    [{}, /^fields: is missing/],
    [{ fields: [] }, /^fields: needs at least one/],
    [{ feilds: [a] }, /^feilds: .*Did you mean "fields"/],
    [{ fields: ['name'] }, /^fields\[0\]: must be an object/],
    [{ fields: [a, a] }, /^fields\[1\].key: "name" is used twice/],
    [{ fields: [a], unique: ['name'] }, /^unique\[0\]: must be an array/],
    [{ fields: [a], unique: [['nmae']] }, /^unique\[0\]\[0\]: .*Did you mean "name"/],
  ]) {
    assert.match(faultOf(schema) ?? 'passed', expected);
  }
});

test('a fault in a field names its path and the fix', () => {
  for (const [field, expected] of [
    [{ type: 'emial' }, /^fields\[0\].type: "emial" is not a type. Did you mean "email"\?$/],
    [{ type: 'postcode' }, /Use one of: string, email/],
    [{ requierd: true }, /Did you mean "required"/],
    [{ constructor: 1 }, /"constructor" is not a property/],
    [{ key: undefined }, /key: is missing/],
    [{ key: '_custom' }, /reserved/],
    [{ required: 'yes' }, /required: must be true or false/],
    [{ aliases: ['a', 1] }, /aliases\[1\]: must be a string/],
    [{ default: {} }, /default: must be/],
    [{ pattern: '(' }, /pattern: is not a regular expression/],
    [{ pattern: '\\p{L}\\_' }, /pattern: is not a regular expression/],
    [{ transforms: ['normalize-phone'] }, /transforms\[0\]: .*Did you mean "normalizePhone"/],
    [{ transforms: ['replace'] }, /needs arguments/],
    [{ transforms: [{ type: 'map' }] }, /values: is missing/],
    [{ transforms: [{ type: 'replace', find: '[', regex: true }] }, /find: is not a regular expression/],
    [{ type: 'select' }, /needs options/],
    [{ type: 'select', options: ['a', { value: 'a' }] }, /options\[1\]: "a" is used twice/],
    [{ options: ['a'] }, /options: does not apply to type "string"/],
    [{ min: 3 }, /min: does not apply/],
    [{ type: 'number', min: 10, max: 9 }, /min: must not be above max/],
    [{ type: 'date', min: '2024-02-01', max: '2024-01-01' }, /min: must not be above max/],
    [{ minLength: 3, maxLength: 2 }, /minLength: must not be above/],
    [{ type: 'date', format: 'yyyy-MM-dd' }, /Did you mean "YYYY"/],
    [{ type: 'date', format: 'YYYY-mm-DD' }, /The month is MM/],
    [{ type: 'date', format: 'DD.MM' }, /needs more parts/],
    [{ type: 'time', outputFormat: 'hh:mm' }, /AM\/PM/],
    [{ type: 'number', format: 'points' }, /is not a number format/],
  ]) {
    assert.match(faultOf({ fields: [{ key: 'a', ...field }] }) ?? 'passed', expected);
  }
});

test('the plain copy can be cloned, and spells out the shorthands', () => {
  const { schema, functions } = plainSchema(proxied(FULL));
  assert.deepEqual(structuredClone(schema), schema);
  const [name, vat, , plan, team] = schema.fields;
  assert.deepEqual(
    schema.fields.map(({ label }) => label),
    ['First name', 'VAT number', 'Born', 'Plan', 'Team', 'Shoe size'],
  );
  assert.equal(name.type, 'string');
  assert.deepEqual(name.transforms, [{ type: 'capitalize' }]);
  assert.deepEqual(vat.transforms[0], { type: 'host', name: 'slug' });
  assert.deepEqual([...functions], [[vat.transforms[1].name, FULL.fields[2].transforms[1]]]);
  assert.deepEqual(plan.options, [{ value: 'free' }, { value: 'pro', aliases: ['paid'] }]);
  assert.deepEqual(team.options, []);
});
