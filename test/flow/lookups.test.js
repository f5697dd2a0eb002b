import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { reviewing, set } from '../support/importer.js';
import { brief, imported, refuses } from '../support/imports.js';

const COMPANIES = [
  { value: 'c1', label: 'Acme Ltd', aliases: ['ACM'], data: { tier: 1 } },
  { value: 'c2', label: 'Globex', data: { tier: 2 } },
  { value: 'c3', label: 'Twin' },
  { value: 'c4', label: 'Twin' },
  { value: 'c5', label: 'Smith, Jones' },
];
const file = (text) => new File([text], 'people.csv');
const column = (rows, key) => rows.map((row) => row[key]);

async function finish({ importer, chunks }) {
  await importer.next();
  return { ...importer.state.result, rows: chunks.flatMap(({ rows }) => rows) };
}

describe('lookups', () => {
  it('asks once and in batches, fails safely, and replays', async () => {
    const [asked, tiers] = [[], new Set()];
    let isDown = false;
    const firms = (texts) => (isDown ? Promise.reject(new Error('down')) : (asked.push(texts), COMPANIES));
    const options = {
      schema: {
        fields: [{ key: 'name' }, { key: 'company', type: 'select', lookup: 'firms', options: ['None'] }],
        rules: [{ when: { company: 'c2' }, field: 'name', required: true }],
      },
      batchSize: 2,
      hooks: {
        lookups: { firms },
        columns: { company: (cells) => cells.forEach((cell) => tiers.add(cell.options[0]?.data?.tier)) },
      },
    };
    const source = file('Name,Company\nA,acme ltd\nB,ACM\nC,Globx\nD,Twin\nE,None\nF,ACM\n,Globex\n');
    const run = await reviewing(source, options);
    const { importer } = run;
    assert.equal(importer.state.review.counts.errors, 3);
    const problem = importer.state.review.problems.find(({ code }) => code === 'options').id;
    await importer.apply((await importer.previewFix({ action: 'suggest', problem })).operation);
    isDown = true;
    await refuses(importer.apply(set(5, 'company', 'c4')), 'hook-failed', /down/);
    assert.equal(importer.state.review.counts.errors, 2);
    isDown = false;
    await importer.apply(set(5, 'company', 'c4'), set(8, 'name', 'G'));
    const { rows, recipe } = await finish(run);
    assert.deepEqual(column(rows, 'company'), ['c1', 'c1', 'c2', 'c4', 'None', 'c1', 'c2']);
    assert.deepEqual(asked.flat().sort(), ['ACM', 'Globex', 'Globx', 'Twin', 'acme ltd', 'c2', 'c4']);
    assert.ok(asked.every(({ length }) => length <= 2) && tiers.has(1) && tiers.has(2));
    assert.deepEqual((await imported(source, { ...options, recipe })).rows, rows);
    isDown = true;
    await refuses(imported(source, options), 'hook-failed', /down/);
  });

  it('refuses a lookup that cannot work', async () => {
    const refused = (field, code, wording) =>
      refuses(imported(file('a\nx\n'), { schema: { fields: [{ key: 'a', ...field }] } }), code, wording);
    await refused(
      { type: 'select', lookup: 'firms' },
      'invalid-schema',
      /fields\[0\]\.lookup.*hooks\.lookups/,
    );
    await refused({ allowNew: true }, 'invalid-schema', /fields\[0\]\.allowNew.*multiselect/);
    await refused({ type: 'select', lookup: () => [{ value: 1 }] }, 'hook-failed', /options\[0\]\.value/);
  });

  it('adds new values when told to, from several columns', async () => {
    const schema = {
      fields: [
        { key: 'tags', type: 'multiselect', options: ['old'], allowNew: true },
        { key: 'notes', type: 'multiselect', allowNew: true },
        { key: 'firms', type: 'multiselect', lookup: () => COMPANIES },
      ],
    };
    const source = file(
      'Tag 1,Tag 2,Notes,Firms\nold,vip,"a; b, a","Smith, Jones; Globex"\n,big fish,c,ACM\n',
    );
    const run = await reviewing(source, { schema });
    assert.equal(run.importer.state.review.counts.errors, 2);
    await run.importer.apply({ type: 'add-options', fields: ['tags'], values: ['vip'] });
    await run.importer.apply({ type: 'add-options', fields: ['tags'], values: ['big fish'] });
    await run.importer.undo();
    assert.equal(run.importer.state.review.counts.errors, 1);
    await run.importer.apply({ type: 'delete', rows: [3] });
    const { rows, recipe, preset } = await finish(run);
    assert.deepEqual(rows, [{ tags: ['old', 'vip'], notes: ['a', 'b'], firms: ['c5', 'c2'] }]);
    assert.deepEqual([recipe.version, run.chunks[0].newOptions], [2, { tags: ['vip'] }]);
    assert.deepEqual((await imported(source, { schema, recipe })).rows, rows);
    assert.equal((await reviewing(source, { schema, preset })).importer.state.review.counts.errors, 1);
    const { chunks, summary } = await imported(source, { schema });
    assert.deepEqual(chunks[0].newOptions, { tags: ['vip', 'big fish'] });
    assert.ok(summary.notices.some(({ code }) => code === 'new-options'));
  });

  it('keeps read-only and hidden fields from the user, and from a forged recipe', async () => {
    const fields = [
      { key: 'id', readOnly: true },
      { key: 'name' },
      { key: 'tenant', hidden: true, default: 't1' },
      { key: 'rank', hidden: true, type: 'integer' },
    ];
    const options = { schema: { fields }, mapping: { rank: 'Level' } };
    const source = file('Id,Name,Tenant,Level\na1,anna,t2,1\na2,bo,t2,high\n');
    const run = await reviewing(source, options);
    const { importer } = run;
    for (const key of ['id', 'tenant']) await refuses(importer.apply(set(2, key, 'x')), 'invalid-recipe');
    assert.equal((await importer.previewFix({ action: 'set', field: 'id', text: 'x' })).count, 0);
    await importer.apply(
      (await importer.previewFix({ action: 'replace', find: 'a', replace: 'A' })).operation,
    );
    assert.deepEqual(brief((await importer.rows(1, 1))[0].issues), ['3 null hidden']);
    assert.doesNotMatch(await (await importer.download('all', 'csv')).text(), /t1|Rank|high/);
    await importer.apply({ type: 'delete', rows: [3] });
    const { rows, recipe } = await finish(run);
    assert.deepEqual(rows, [{ id: 'a1', name: 'AnnA', tenant: 't1', rank: 1 }]);
    assert.deepEqual((await imported(source, { ...options, recipe })).rows, rows);
    const filled = (field, change) => ({
      mapping: recipe.mapping.map((entry) => (entry.field === field ? { ...entry, ...change } : entry)),
    });
    for (const forged of [
      { operations: [set(2, 'id', 'x')] },
      { operations: [set(2, 'tenant', 'x')] },
      filled('tenant', { columns: [2] }),
      filled('tenant', { fixed: 'x' }),
      filled('rank', { columns: [0] }),
    ])
      await refuses(imported(source, { ...options, recipe: { ...recipe, ...forged } }), 'invalid-recipe');
  });
});
