import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createImporter } from '../../../src/core.ts';

const NAMES = [
  ['Sven van der Berg', 'Sven', 'van der Berg'],
  ['Smith, John', 'John', 'Smith'],
  ['de la Cruz, Ana María', 'Ana María', 'de la Cruz'],
  ['Ann Lee, Jr.', 'Ann', 'Lee Jr.'],
  ['Dr. Van Nguyen', 'Dr. Van', 'Nguyen'],
  ['John F. Kennedy III', 'John F.', 'Kennedy III'],
  ['Al Green', 'Al', 'Green'],
  ['Cher', 'Cher', null],
  ['Mary Ann Smith', 'Mary Ann', 'Smith'],
];

it('splits names as people write them, and warns where that is a guess', async () => {
  let chunk;
  const schema = { fields: [{ key: 'first' }, { key: 'last' }] };
  const importer = createImporter({ schema, send: (sent) => void (chunk = sent) });
  await importer.load(new Blob([['Name;Id', ...NAMES.map(([name], at) => `${name};${at}`)].join('\n')]));
  await importer.next();
  for (const field of ['first', 'last'])
    await importer.setMapping({ field, columns: [0], split: { separator: ' ', part: `${field}-name` } });
  while (importer.state.step !== 'done') await importer.next();
  assert.deepEqual(
    chunk.rows.map(Object.values),
    NAMES.map(([, ...parts]) => parts),
  );
  assert.deepEqual(
    chunk.issues.map(({ row, code }) => [row, code]),
    [[10, 'doubtful-name']],
  );
  assert.equal(importer.state.result.recipe.version, 2);
});
