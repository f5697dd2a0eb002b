import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { createImporter } from '../../../src/core.ts';
import { toRowSet, without } from '../../../src/engine/recipe/row-set.ts';
import { reviewing } from '../../support/importer.js';
import { imported } from '../../support/imports.js';
import { seeded } from '../../support/random.js';

const schema = { fields: [{ key: 'code' }, { key: 'other' }] };
const FILE = 'code,other,spare\nab cd,1,x\n,2,y\n7😀,3,z\n';

describe('a fix that transforms', () => {
  const cases = [
    [{ action: 'uppercase' }, ['AB CD', null, '7😀']],
    [{ action: 'capitalize' }, ['Ab Cd', null, '7😀']],
    [{ action: 'prefix', text: '$&' }, ['$&ab cd', null, '$&7😀']],
    [{ action: 'suffix', text: '!' }, ['ab cd!', null, '7😀!']],
    [{ action: 'pad', text: '0', length: 4 }, ['ab cd', null, '007😀']],
    [{ action: 'cut', length: 2 }, ['ab', null, '7😀']],
    [{ action: 'fill', from: 'other' }, ['ab cd', '2', '7😀']],
    [{ action: 'fill', from: 2 }, ['ab cd', 'y', '7😀']],
  ];
  for (const [fix, expected] of cases) {
    it(`does ${JSON.stringify(fix)}, and replays`, async () => {
      const { importer, chunks } = await reviewing(FILE, { schema });
      await importer.apply((await importer.previewFix({ ...fix, field: 'code' })).operation);
      await importer.next();
      const { recipe, file } = importer.state.result;
      const { rows: replayed } = await imported(file, { schema, recipe });
      assert.deepEqual(
        chunks[0].rows.map(({ code }) => code),
        expected,
      );
      assert.deepEqual(replayed, chunks[0].rows);
      assert.equal(recipe.version, fix.action === 'fill' ? 1 : 2);
    });
  }

  it("leaves those of a problem's cells that it would not mend", async () => {
    const fields = [{ key: 'code', pattern: '^E\\d$' }];
    const { importer } = await reviewing('code\n1\nE2\nnone\n', { schema: { fields } });
    const [{ id: problem }] = importer.state.review.problems;
    const { operation } = await importer.previewFix({ action: 'prefix', text: 'E', field: 'code', problem });
    assert.deepEqual(operation.rows, [2]);
  });

  it('suggests the swapped answer for a column whose answers are swapped', async () => {
    const importer = createImporter({ schema: { fields: [{ key: 'it', type: 'boolean' }] }, send() {} });
    await importer.load('it\nno\nflase\n');
    await importer.next();
    await importer.setMapping({ field: 'it', columns: [0], negate: true });
    await importer.next();
    const { samples } = await importer.previewFix({
      action: 'suggest',
      problem: importer.state.review.problems[0].id,
    });
    assert.deepEqual(
      samples.map(({ after }) => after),
      ['true'],
    );
  });

  it("fills by the other column's own spelling", async () => {
    const fields = [{ key: 'sum', type: 'number' }];
    const { importer } = await reviewing('sum;zzz\n1.5;2,5\n;1,250\n2.25;3,75\n', { schema: { fields } });
    const { operation } = await importer.previewFix({ action: 'fill', field: 'sum', from: 1 });
    assert.deepEqual(operation.texts, { sum: ['1.25'] });
  });

  it('cannot pad without bounds', async () => {
    const { importer } = await reviewing(FILE, { schema });
    const operation = { type: 'reshape', action: 'pad', fields: ['code'], text: '0', length: 1e9 };
    await assert.rejects(importer.apply(operation), { code: 'invalid-recipe' });
  });
});

describe('a sorted list', () => {
  const sorted = async (type, texts, isDescending) => {
    const fields = [{ key: 'id' }, { key: 'it', type }];
    const file = `id,it\n${texts.map((text, at) => `r${at},${text}\n`).join('')}`;
    const { importer } = await reviewing(file, {
      schema: { fields },
      read: { header: 1, delimiter: ',' },
      locale: 'en-US',
    });
    await importer.list({ filter: 'all', sort: { field: 'it', isDescending } });
    return (await importer.rows(0, texts.length)).map(({ row }) => row - 2);
  };
  const agrees = (type, values, compare) =>
    fc.assert(
      fc.asyncProperty(
        fc.array(values, { minLength: 1, maxLength: 60, size: 'max' }),
        fc.boolean(),
        async (all, isDescending) => {
          const rank = (at) => Number(all[at] === '');
          const expected = [...all.keys()].sort(
            (a, b) => rank(a) - rank(b) || compare(all[a], all[b]) * (isDescending ? -1 : 1),
          );
          assert.deepEqual(await sorted(type, all, isDescending), expected);
        },
      ),
      { ...seeded(12), endOnFailure: true },
    );

  it('has numbers by size, ties as the file has them, and empty cells last', () =>
    agrees(
      'number',
      fc.oneof(
        fc.constant(''),
        fc.integer({ min: -40, max: 40 }).map((whole) => whole / 4),
      ),
      (a, b) => a - b,
    ));

  it('shows each row as the unsorted list does, whatever its bytes', async () => {
    const text = 'id,it\r\nb,"Zoë,\r\n""x"""\r\n\r\nc,é,extra\r\na,5" nail\r\nd,Søren';
    for (const bytes of [
      Buffer.from(text),
      Buffer.from(text, 'latin1'),
      Buffer.from(`\ufeff${text}`, 'utf16le'),
    ]) {
      const { importer } = await reviewing(new File([bytes], 'a.csv'), {
        schema: { fields: [{ key: 'id' }, { key: 'it' }] },
      });
      const [b, c, a, d] = await importer.rows(0, 4);
      await importer.list({ filter: 'all', sort: { field: 'id' } });
      assert.deepEqual(await importer.rows(0, 4), [a, b, c, d]);
    }
  });

  it('has text as a collator would', () => {
    const pieces = fc.constantFrom('a', 'B', 'é', 'E', 'zzzzz', '2', '10', 'я');
    const texts = fc.array(pieces, { maxLength: 5 }).map((all) => all.join(''));
    return agrees('string', texts, new Intl.Collator('en', { numeric: true, sensitivity: 'base' }).compare);
  });
});

it('a set of rows loses just the rows that are taken from it', () => {
  const rows = fc
    .uniqueArray(fc.integer({ min: 1, max: 20 }), { maxLength: 15, size: 'max' })
    .map((all) => all.sort((a, b) => a - b));
  const takes = (some, others) =>
    assert.deepEqual(
      without(toRowSet(some), toRowSet(others)),
      toRowSet(some.filter((row) => !others.includes(row))),
    );
  fc.assert(fc.property(rows, rows, takes), seeded());
});
