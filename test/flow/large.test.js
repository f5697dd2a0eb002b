// What the short cuts for large files must not change.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { hashOf } from '../../src/engine/hash.ts';
import { reviewing, set } from '../support/importer.js';
import { brief, imported } from '../support/imports.js';

describe('two keys with one hash', () => {
  const [one, other] = ['aveeegcicgc', 'dqbjwe6l3zf'];
  const schema = { fields: [{ key: 'code', unique: true }] };
  const flagged = async (...codes) =>
    (await imported(['Code', ...codes].join('\n'), { schema, invalidRows: 'include' })).issues.map(
      ({ row }) => row,
    );

  it('are not duplicates, while true ones beside them are', async () => {
    assert.equal(hashOf(one), hashOf(other));
    assert.deepEqual(await flagged(one, 'Zoë', other, 'Zoë', 'Zoǫ'), [3, 5]);
  });

  it('nor where there is no room to keep the values between them', async () => {
    assert.deepEqual(await flagged(one, 'Zoë', 'x'.repeat(20_000), other, 'Zoë'), [3, 6]);
  });

  it('nor where a replacement makes them', async () => {
    const codes = [
      'gone',
      `${one}!`,
      'same!',
      `${other}!`,
      'same',
      ...Array.from({ length: 30 }, (_, at) => `${at}!`),
    ];
    const { importer } = await reviewing(['Code', ...codes].join('\n'), { schema });
    await importer.apply({ type: 'delete', rows: [2] });
    await importer.apply({ type: 'replace', fields: ['code'], find: '!', replace: '' });
    await importer.list({ filter: 'errors' });
    assert.deepEqual(
      (await importer.rows(0, 10)).map(({ row }) => row),
      [4, 6],
    );
  });

  it('nor where the user types the second', async () => {
    const { importer } = await reviewing(`Code\n${one}\nb\n`, { schema });
    await importer.apply(set(3, 'code', other));
    assert.equal(importer.state.review.counts.errors, 0);
    await importer.apply(set(3, 'code', one));
    assert.equal(importer.state.review.counts.errors, 2);
  });
});

it('added rows that were undone leave no duplicates behind', async () => {
  const { importer } = await reviewing('Code\na\nb\n', {
    schema: { fields: [{ key: 'code', unique: true }] },
  });
  await importer.apply({ type: 'add', count: 20 }, { type: 'set', rows: [[4, 23]], texts: { code: 'a' } });
  assert.equal(importer.state.review.counts.errors, 21);
  await importer.undo();
  await importer.apply({ type: 'add', count: 1 });
  assert.deepEqual(
    (await importer.rows(0, 9)).map(({ row, issues }) => [row, issues]),
    [
      [2, []],
      [3, []],
      [4, []],
    ],
  );
});

it('a field with no rules is still looked at, wherever in the file', async () => {
  const lines = Array.from({ length: 30_000 }, (_, at) => `${at},a plain note`);
  lines[100] = '100,#REF!';
  lines[15_000] = '15000,4.00638E+12';
  lines[29_000] = '29000,4.00638e+12';
  const schema = { fields: [{ key: 'id', type: 'integer' }, { key: 'note' }] };
  const { issues } = await imported(['Id,Note', ...lines].join('\n'), { schema, invalidRows: 'include' });
  assert.deepEqual(brief(issues), [
    '102 note spreadsheet-error',
    '15002 note lost-digits',
    '29002 note lost-digits',
  ]);
});

it('a file that is read in many stretches has the checksum that stored recipes hold', async () => {
  const lines = Array.from({ length: 300_001 }, (_, at) => `Person ${at},${at}\n`);
  const { importer } = await reviewing(`Name,Age\n${lines.join('')}`, {
    schema: { fields: [{ key: 'name' }] },
    delivery: 'file',
    sendFile() {},
  });
  await importer.next();
  assert.equal(importer.state.result.recipe.file.checksum, '6a62315ea56a7236');
});
