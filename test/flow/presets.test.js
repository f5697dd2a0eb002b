import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { imported, refuses } from '../support/imports.js';

const preset = JSON.parse(readFileSync(new URL('../files/formats/preset-v1.json', import.meta.url), 'utf8'));
const names = [
  { key: 'first', label: 'First name' },
  { key: 'last', label: 'Last name' },
];
const schema = {
  id: 'members',
  fields: [
    ...names,
    { key: 'joined', type: 'date' },
    { key: 'plan', type: 'select', options: ['pro', 'free'] },
    { key: 'zip', minLength: 5 },
    { key: 'notes' },
  ],
};
const file = (date) =>
  `Report\n\nZip,Extra,Tier,Notes,Since,Who\n2134,x,gold,private,03/04/2025,Alan Turing\n90210,y,free,private,${date},Ada King`;

describe('a preset', () => {
  it('of version 1 drives a file with other columns, and corrects only errors', async () => {
    const other = { ...preset, columns: ['A'], fields: [{ field: 'first', columns: ['A'] }] };
    const { rows } = await imported(file('05/06/2025'), { schema, preset: [other, preset] });
    assert.deepEqual(rows, [
      { first: 'Alan', last: 'TURING', joined: '2025-04-03', plan: 'pro', zip: '02134' },
      { first: 'Ada', last: 'KING', joined: '2025-06-05', plan: 'free', zip: '90210' },
    ]);
  });

  it("yields to the file's own date order, and applies no fixed value unseen", async () => {
    const fields = [...preset.fields.slice(0, -1), { field: 'notes', columns: [], fixed: 'March' }];
    const { rows } = await imported(file('05/26/2025'), { schema, preset: { ...preset, fields } });
    assert.deepEqual([rows[0].joined, rows[0].notes], ['2025-03-04', undefined]);
  });

  it('is refused if it lacks a column, is newer, or is damaged', async () => {
    const text = file('05/06/2025');
    await refuses(imported(text.replace('Tier', 'Level'), { schema, preset }), 'missing-field', /Tier/);
    await refuses(imported(text, { schema, preset: { version: 2 } }), 'invalid-option', /newer/);
    const fixes = [{ ...preset.fixes[0], rows: [2] }];
    await refuses(
      imported(text, { schema, preset: [{ ...preset, fixes }] }),
      'invalid-option',
      /preset\[0\]\.fixes\[0\]/,
    );
  });
});

it('finds a split again when mapping.fields is given back as mapping', async () => {
  const mapping = { first: ['Full name'], last: ['Full name'] };
  const { rows } = await imported('Full name,Id\nAlan Turing,1', { schema: { fields: names }, mapping });
  assert.deepEqual(rows, [{ first: 'Alan', last: 'Turing' }]);
});

describe('what a preset or a mapping must not decide', () => {
  const schema = { fields: [{ key: 'name' }, { key: 'amount', type: 'currency', signed: true }] };
  const presetFor = (columns, amount) => ({
    version: 1,
    columns,
    fields: [
      { field: 'name', columns: ['Name'] },
      { field: 'amount', columns: ['Amount'], ...amount },
    ],
  });
  const amounts = async (source, options) =>
    (await imported(source, { schema, ...options })).rows.map(({ amount }) => amount);

  it('is the sign, where a column of directions has been added or another preset fits better', async () => {
    const plain = presetFor(['Name', 'Amount']);
    assert.deepEqual(
      await amounts('Name,Amount,Debit/Credit\nA,5,Debit\nB,6,Credit\n', { preset: plain }),
      [-5, 6],
    );
    const files = ['Account', 'Card'].map(
      (third) => new File([`Name,Amount,${third}\nA,7,x\n`], `${third}.csv`),
    );
    const preset = [
      presetFor(['Name', 'Amount', 'Account']),
      presetFor(['Name', 'Amount', 'Card'], { negate: true }),
    ];
    assert.deepEqual(await amounts(files, { preset, multiple: true }), [7, -7]);
  });

  it('is to swap or split a column that the host has named, though it says what seems wrong', async () => {
    const { rows, summary } = await imported('Name,Inactive\nAlan Turing,yes\nAda King,no\n', {
      schema: { fields: [{ key: 'first_name' }, { key: 'last_name' }, { key: 'active', type: 'boolean' }] },
      mapping: { first_name: null, last_name: 'Name', active: 'Inactive' },
    });
    assert.deepEqual(
      [rows[0], summary.notices.map(({ code }) => code)],
      [{ last_name: 'Alan Turing', active: true }, ['unsure-mapping']],
    );
  });
});
