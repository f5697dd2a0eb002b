import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { utils, write } from 'xlsx';
import { createImporter, importFile } from '../../src/core.ts';
import { set } from '../support/importer.js';
import { brief, imported, refuses } from '../support/imports.js';

const companies = {
  id: 'companies',
  label: 'Companies',
  fields: [{ key: 'code', required: true }, { key: 'company_name' }, { key: 'staff', type: 'integer' }],
};
const people = {
  id: 'people',
  fields: [
    { key: 'email', type: 'email' },
    { key: 'employer', references: { schema: 'companies', field: 'code' } },
  ],
};
const schema = [people, companies];
const SHEETS = {
  People: [
    ['Email', 'Employer'],
    ['a@x.com', 'acme'],
    ['b@x.com', 'Globex'],
    ['c@x.com', 'hooli'],
  ],
  Companies: [
    ['Code', 'Company name', 'Staff'],
    ['acme', 'Acme', 1],
    ['globex', 'Globex', 2],
    ['hooli', 'Hooli', 'many'],
  ],
};
const book = utils.book_new();
for (const [name, rows] of Object.entries(SHEETS))
  utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
const workbook = new File([write(book, { type: 'buffer' })], 'both.xlsx');
const csvOf = (name) => new File([SHEETS[name].join('\n')], `${name}.csv`);

describe('a reference to another table', () => {
  it('has that table imported first, and counts only its imported rows', async () => {
    for (const source of [workbook, [csvOf('People'), csvOf('Companies')]]) {
      const { chunks, rows } = await imported(source, { schema, invalidRows: 'exclude' });
      assert.deepEqual(
        chunks.map(({ schemaId }) => schemaId),
        ['companies', 'people'],
      );
      assert.deepEqual(rows.slice(2), [{ email: 'a@x.com', employer: 'acme' }]);
    }
  });

  it("follows the user's edits of that table, suggests, and replays", async () => {
    const chunks = [];
    const importer = createImporter({
      schema,
      invalidRows: 'exclude',
      send: (chunk) => void chunks.push(chunk),
    });
    const toReview = async () => {
      do await importer.next();
      while (importer.state.step !== 'review');
    };
    await importer.load(workbook);
    await toReview();
    await importer.apply(set(2, 'code', 'acme-ltd'), set(4, 'staff', '3'));
    await toReview();
    assert.deepEqual(brief((await importer.rows(0, 3)).flatMap(({ issues }) => issues)), [
      '2 employer references',
      '3 employer references',
    ]);
    const { operation } = await importer.previewFix({
      action: 'suggest',
      problem: importer.state.review.problems[0].id,
    });
    assert.ok(operation.texts.employer.includes('globex'));
    await importer.apply(set(3, 'employer', 'globex'));
    await importer.next();
    assert.deepEqual(chunks[1].rowNumbers, [3, 4]);
    const recipe = JSON.parse(JSON.stringify(importer.state.result.recipe));
    assert.deepEqual(
      (await imported(workbook, { schema, recipe, invalidRows: 'exclude' })).rows,
      chunks[1].rows,
    );
  });

  it('says so where that table is missing', async () => {
    const { rows, summary } = await imported(csvOf('People'), { schema });
    assert.deepEqual([rows.length, summary.notices.map(({ code }) => code)], [3, ['references-unchecked']]);
  });

  it('lets no rows go unchecked, with nobody there, when that table fails', async () => {
    await refuses(importFile(workbook, { schema }).next(), 'invalid-rows', /Employer could not be checked/);
  });

  it('must name a schema and a field, and not lead in a circle', async () => {
    const back = {
      ...companies,
      fields: [{ key: 'code', references: { schema: 'people', field: 'email' } }],
    };
    await refuses(
      imported(workbook, { schema: people }),
      'invalid-schema',
      /fields\[1\]\.references\.schema/,
    );
    await refuses(
      imported(workbook, { schema: [people, { ...companies, fields: [{ key: 'cod' }] }] }),
      'invalid-schema',
      /Did you mean "cod"/,
    );
    await refuses(imported(workbook, { schema: [people, back] }), 'invalid-schema', /refers back/);
  });
});
