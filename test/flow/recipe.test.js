import assert from 'node:assert/strict';
import { openAsBlob, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { ImportError } from '../../src/core.ts';
import { imported, refuses } from '../support/imports.js';
import { seeded } from '../support/random.js';

const path = (name) => new URL(`../files/formats/${name}`, import.meta.url);
const { schema, recipe, rows } = JSON.parse(readFileSync(path('recipe-v1.json'), 'utf8'));
const file = await openAsBlob(path('members.csv'));
const replay = (changes, options) =>
  imported(file, { schema, allowCustomFields: true, recipe: { ...recipe, ...changes }, ...options });
const adding = (...operations) => ({ operations: [...recipe.operations, ...operations] });

describe('a stored recipe of version 1', () => {
  it('gives the rows that it gave when it was made', async () =>
    assert.deepEqual((await replay()).rows, rows));

  it('is refused for a file that differs by one byte', () => {
    const other = readFileSync(path('members.csv'), 'utf8').replace('Ada', 'Ida');
    return refuses(imported(new Blob([other]), { schema, recipe }), 'file-changed', /members\.csv/);
  });
});

describe('a recipe from anyone', () => {
  it('is refused if it is newer', () => refuses(replay({ version: 3 }), 'invalid-recipe', /newer/));
  it('cannot bring a schema', () =>
    refuses(replay({ schema: { fields: [] } }), 'invalid-recipe', /recipe\.schema\b/));
  it('cannot add fields unless the host allows it', () =>
    refuses(replay({}, { allowCustomFields: false }), 'invalid-recipe', /addedFields/));
  it('cannot name a function that the host did not offer', () =>
    refuses(
      replay({ mapping: [{ field: 'first', columns: [0], transform: 'constructor' }], operations: [] }),
      'invalid-recipe',
      /transform/,
    ));
  it('cannot drop a required field', () =>
    refuses(
      replay({ mapping: recipe.mapping.filter(({ field }) => field !== 'first'), operations: [] }),
      'missing-field',
    ));
  it('cannot have a bad value accepted', () =>
    refuses(
      replay(adding({ type: 'set', rows: [3], texts: { plan: 'stolen' } }, { type: 'accept', rows: [3] })),
      'invalid-rows',
    ));
  it('cannot match a value to an option that there is not', () => {
    const mapping = recipe.mapping.map((entry) =>
      entry.field === 'plan' ? { ...entry, values: [['Gold', 'stolen']] } : entry,
    );
    return refuses(replay({ mapping }), 'invalid-rows');
  });
  it('cannot add rows past the limit', () =>
    refuses(replay(adding({ type: 'add', count: 1e12 })), 'too-many-rows'));
  it('cannot grow a cell without end', () => {
    const doubling = { type: 'replace', fields: ['first'], find: 'a', replace: 'a'.repeat(100) };
    return refuses(replay(adding(...Array(8).fill(doubling))), 'cell-too-long');
  });

  it('gives rows or an ImportError, whichever part of it is replaced', () => {
    const paths = (value, here = []) => [
      here,
      ...(typeof value === 'object'
        ? Object.keys(value).flatMap((key) => paths(value[key], [...here, key]))
        : []),
    ];
    const property = fc.asyncProperty(
      fc.constantFrom(...paths(recipe).slice(1)),
      fc.jsonValue({ maxDepth: 1 }),
      async (keys, junk) => {
        const changed = structuredClone(recipe);
        keys.slice(0, -1).reduce((value, key) => value[key], changed)[keys.at(-1)] = junk;
        await replay(changed).catch((error) =>
          assert.ok(error instanceof ImportError && error.code !== 'worker-failed', error.message),
        );
      },
    );
    return fc.assert(property, seeded(200));
  });
});
