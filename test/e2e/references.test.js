import assert from 'node:assert/strict';
import { it } from 'node:test';
import { utils, write } from 'xlsx';
import { imported } from '../support/imports.js';
import { fileOnDisk, openPage, startBrowser, withSchema } from './page.js';

const schema = [
  {
    id: 'people',
    label: 'People',
    fields: [
      { key: 'email', type: 'email' },
      { key: 'employer', references: { schema: 'companies', field: 'code' } },
      { key: 'manager', type: 'email', references: 'email' },
    ],
  },
  {
    id: 'companies',
    label: 'Companies',
    fields: [
      { key: 'code', unique: true },
      { key: 'country', type: 'country' },
      { key: 'phone', type: 'phone', country: { field: 'country' } },
      { key: 'state' },
    ],
    rules: [{ field: 'state', when: { country: 'US' }, required: true }],
  },
];
const SHEETS = {
  People: [
    ['Email', 'Employer', 'Manager'],
    ['ada@example.com', 'acme', ''],
    ['bo@example.com', 'globx', 'ada@example.com'],
    ['cy@example.com', 'hooli', 'nobody@example.com'],
  ],
  Companies: [
    ['Code', 'Country', 'Phone', 'State'],
    ['acme', 'Deutschland', '030 901820', ''],
    ['globex', 'Atlantis', '020 7946 0018', ''],
    ['hooli', 'USA', '555 01', 'CA'],
  ],
};

it('a workbook of companies and their people is mended in the grid, and replays to the same rows', async (test) => {
  const browser = await startBrowser();
  test.after(() => browser.close());
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(SHEETS))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  const bytes = write(book, { type: 'buffer' });
  const page = await openPage(test, browser, withSchema(schema));
  const flags = (expected) =>
    page.until(
      (element, texts) =>
        String(
          [...element.shadowRoot.querySelectorAll('[aria-invalid=true]')].map((cell) =>
            cell.innerText.trim(),
          ),
        ) === texts,
      String(expected),
    );
  const toReview = async () => {
    await page.reaches('header');
    await page.go('Continue', 'map');
    await page.go('Check the rows', 'review');
  };

  const [chooser] = await Promise.all([page.page.waitForFileChooser(), page.click('Choose files')]);
  await chooser.accept([await fileOnDisk(test, 'both.xlsx', bytes)]);
  await page.shows('Your files');
  await page.click('Continue');
  await toReview();
  await flags(['Atlantis', '020 7946 0018', '555 01']);
  await page.edit('Atlantis', 'UK');
  await page.edit('555 01', '(202) 555-0142');
  await flags([]);
  await page.go('Import 3 rows', 'done');

  await page.click('Next file');
  await toReview();
  await flags(['globx', 'nobody@example.com']);
  await page.find('globx', 'gridcell').click({ count: 2 });
  await page.click('globex', 'option');
  await page.edit('nobody@example.com', 'BO@example.com');
  await flags([]);
  await page.go('Import 3 rows', 'done');

  const { chunks, results } = await page.heard();
  assert.deepEqual(
    chunks[0].rows.map(({ country, phone }) => `${country} ${phone}`),
    ['DE +4930901820', 'GB +442079460018', 'US +12025550142'],
  );
  assert.equal(chunks[1].rows[1].employer, 'globex');
  for (const [at, { recipe }] of results.entries()) {
    const { rows, summary } = await imported(new File([bytes], 'both.xlsx'), { schema, recipe });
    assert.deepEqual(
      [rows, summary.notices.some(({ code }) => code === 'references-unchecked')],
      [chunks[at].rows, false],
    );
  }
  assert.deepEqual([results.length, page.uncaught], [2, []]);
});
