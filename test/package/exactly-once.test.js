import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import { toCSV } from 'csv-importer-element/core';
import fc from 'fast-check';
import { createApi } from '../../demo/server/api.js';
import { openDatabase } from '../../demo/server/database.js';
import { seeded } from '../support/random.js';
import { serve } from '../support/site.js';
import { fileOnDisk, openPage, startBrowser } from '../e2e/page.js';
import { contactAt, FAULTS, Network, phoneOf } from './network.js';

const ROWS = 100_000;
const FIRST_ROW = 2;
const CHUNK_SIZE = 1000;
const CHUNKS = ROWS / CHUNK_SIZE;
const RELOAD_AT = CHUNKS / 2;

const ELEMENT = `<csv-importer schema-url="/api/schema" endpoint="/api/contacts" drafts="test"
  send-timeout="2500" chunk-size="${CHUNK_SIZE}" concurrency="3" style="height: 760px"></csv-importer>`;

/** For the chunks that meet faults, by index: the fault of each attempt. Every kind comes in both halves. */
function planFaults() {
  const kinds = Object.keys(FAULTS);
  const someOf = (min, max) =>
    fc.uniqueArray(fc.integer({ min, max }), { minLength: kinds.length, maxLength: kinds.length });
  // Chunks near the reload are left alone, so that it does not hide their faults.
  const halves = fc.tuple(someOf(0, RELOAD_AT - 10), someOf(RELOAD_AT + 10, CHUNKS - 2));
  const [indexes] = fc.sample(fc.noBias(halves), seeded(1));
  return new Map([
    ...indexes.flat().map((index, at) => [index, [kinds[at % kinds.length]]]),
    [RELOAD_AT, ['reload']],
    // As many as the element tries, so that it pauses.
    [CHUNKS - 1, Array(5).fill('error after the commit')],
  ]);
}

/** Lists only the rows with errors, and types over one cell of each. The texts are in the rows' order. */
async function mend(page, changes) {
  await page.click(`Errors ${changes.length}`);
  for (const [before, after] of changes) await page.edit(before, after);
  await page.page.waitForFunction(() =>
    document.querySelector('csv-importer').shadowRoot.textContent.includes('No errors found'),
  );
}

let browser;
before(async () => (browser = await startBrowser()));
after(() => browser.close());

it('100,000 rows arrive once each, with their edits, despite faults', { timeout: 300_000 }, async (test) => {
  const plan = planFaults();
  const expected = Array.from({ length: ROWS }, (_, at) => contactAt(at));
  const inFile = structuredClone(expected);

  // Edits: one of a valid cell, and mended errors on both sides of the reload.
  inFile[1].first_name = 'Typo';
  const mistyped = [7, 31_234, RELOAD_AT * CHUNK_SIZE + 5, 77_777, ROWS - 1];
  for (const at of mistyped) inFile[at].email = `bad${at}`;

  // Clashes: in chunks whose first answer is lost, so that only the stored answer can name them.
  const clashing = [...plan]
    .filter(([, [fault]]) => /cut short|dropped|reload/.test(fault))
    .map(([index]) => index * CHUNK_SIZE + 500)
    .sort((a, b) => a - b);
  for (const at of clashing) inFile[at].phone = phoneOf(303, at);
  const owners = clashing.map((at) => ({ ...contactAt(ROWS + at), phone: inFile[at].phone }));

  const database = await openDatabase();
  test.after(() => database.close());
  await database.query('insert into contacts select * from json_populate_recordset(null::contacts, $1)', [
    owners,
  ]);
  const network = new Network(await createApi(database), plan, ({ rowNumbers }) =>
    Math.floor((rowNumbers[0] - FIRST_ROW) / CHUNK_SIZE),
  );

  const page = await openPage(test, browser, () => '');
  const html = `<!doctype html><script src="${page.cdn.origin}/csv-importer.js"></script>${ELEMENT}`;
  const site = await serve((request, response) =>
    request.url.startsWith('/api/')
      ? network.carry(request, response)
      : response.writeHead(200, { 'content-type': 'text/html' }).end(html),
  );
  test.after(site.close);
  page.page.setDefaultTimeout(60_000);
  // The warning about leaving with unsent rows.
  page.page.on('dialog', (dialog) => dialog.accept());
  await page.page.goto(site.origin);

  await page.choose(await fileOnDisk(test, 'contacts.csv', toCSV(inFile, { escapeFormulas: false })));
  await page.reaches('header');
  await page.go('Continue', 'map');
  await page.withElement((element) => element.next());
  await page.edit('Typo', expected[1].first_name);
  await mend(
    page,
    mistyped.map((at) => [inFile[at].email, expected[at].email]),
  );
  await page.click('Import 100,000 rows');

  await network.midway;
  await page.page.reload();
  const history = async () => (await fetch(`${site.origin}/api/imports`)).json();
  const [midway] = await history();
  assert.equal(midway.status, 'receiving');
  assert.ok(midway.inserted > ROWS * 0.4 && midway.inserted < ROWS * 0.6, `${midway.inserted} rows midway`);
  await page.go('Resume', 'review');
  await page.page.locator('csv-importer >>> [part~=primary-button]').click();

  await page.go('Try again', 'review');
  assert.equal((await history())[0].rejected, clashing.length);
  await mend(
    page,
    clashing.map((at) => [inFile[at].phone, expected[at].phone]),
  );
  await page.go(`Import ${clashing.length} rows`, 'done');

  const { rows } = await database.query('select to_json(contacts) as contact from contacts');
  const stored = new Map(rows.map(({ contact }) => [contact.email, contact]));
  assert.equal(rows.length, ROWS + owners.length);
  for (const contact of [...expected, ...owners]) assert.deepEqual(stored.get(contact.email), contact);

  // An upsert hides a row that comes twice; the history and the network do not.
  assert.deepEqual(
    (await history()).map(({ file, inserted, updated, rejected, status }) => ({
      file,
      inserted,
      updated,
      rejected,
      status,
    })),
    [{ file: 'contacts.csv', inserted: ROWS, updated: 0, rejected: 0, status: 'done' }],
  );
  const clashingRows = new Set(clashing.map((at) => at + FIRST_ROW));
  const sentAnew = [...network.idsByRow].filter(([, ids]) => ids.size > 1).map(([row]) => row);
  assert.deepEqual(new Set(sentAnew), clashingRows);
  assert.deepEqual(network.rejectedRows, clashingRows);
  assert.deepEqual(network.faults.toSorted(), [...plan.values()].flat().sort());

  const [{ summary }] = (await page.heard()).results;
  const edited = 1 + mistyped.length + clashing.length;
  assert.deepEqual(
    { ...summary, notices: [] },
    {
      total: ROWS,
      imported: ROWS,
      unconfirmed: 0,
      inserted: ROWS,
      updated: 0,
      unusedColumns: [],
      totals: { amount: { sum: expected.reduce((sum, { amount }) => sum + amount, 0) } },
      excluded: 0,
      deleted: 0,
      invalid: 0,
      edited,
      notices: [],
    },
  );
  assert.deepEqual(page.uncaught, []);
});
