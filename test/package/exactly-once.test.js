import assert from 'node:assert/strict';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { after, before, it } from 'node:test';
import { toCSV } from 'csv-importer-element/core';
import fc from 'fast-check';
import { createApi } from '../../demo/server/api.js';
import { openDatabase } from '../../demo/server/database.js';
import { seeded } from '../support/random.js';
import { serve } from '../support/site.js';
import { fileOnDisk, openPage, startBrowser } from '../e2e/page.js';

const ROWS = 100_000;
const FIRST_ROW = 2;
const CHUNK_SIZE = 1000;
const CHUNKS = ROWS / CHUNK_SIZE;
const RELOAD_AT = CHUNKS / 2;
const JSON_TYPE = { 'content-type': 'application/json' };

const ELEMENT = `<csv-importer schema-url="/api/schema" endpoint="/api/contacts" drafts="test"
  send-timeout="2500" chunk-size="${CHUNK_SIZE}" concurrency="3" style="height: 760px"></csv-importer>`;

/** What each fault does with a request. `commit` lets the server have it, and gives the server's answer. */
const FAULTS = {
  'error before the commit': (response) => response.writeHead(500).end(),
  'too many requests': (response) => response.writeHead(429, { 'retry-after': '1' }).end(),
  'time-out before the commit': () => {},
  'time-out after the commit': (_, commit) => commit(),
  async 'error after the commit'(response, commit) {
    await commit();
    response.writeHead(500).end();
  },
  async 'dropped after the commit'(response, commit) {
    await commit();
    response.destroy();
  },
  // Browsers may repeat a dropped request by themselves, but never one whose answer has begun.
  async 'answer cut short'(response, commit) {
    const { body } = await commit();
    response.writeHead(200, { ...JSON_TYPE, 'content-length': Buffer.byteLength(body) });
    response.write(body.slice(0, 10), () => response.destroy());
  },
};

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

/** Stands between the page and the server, and notes what happens. */
class Network {
  faults = [];
  /** The ids of the chunks that each row was sent in, by row number. */
  idsByRow = new Map();
  rejectedRows = new Set();
  midway = new Promise((resolve) => (this.reachMidway = resolve));

  constructor(api, plan) {
    this.api = api;
    this.plan = new Map([...plan].map(([index, faults]) => [index, [...faults]]));
  }

  async carry(request, response) {
    if (request.method !== 'POST') return this.api(request, response);
    // The reload may cut a request off.
    const body = await buffer(request).catch(() => undefined);
    if (!body) return;
    const { id, rowNumbers } = JSON.parse(body);
    const index = Math.floor((rowNumbers[0] - FIRST_ROW) / CHUNK_SIZE);
    for (const row of rowNumbers) this.idsByRow.set(row, (this.idsByRow.get(row) ?? new Set()).add(id));

    const commit = () => this.commit(request, body);
    const fault = this.plan.get(index)?.shift();
    if (fault) this.faults.push(fault);
    if (fault === 'reload') return commit().then(this.reachMidway);
    if (fault) return FAULTS[fault](response, commit);
    const answer = await commit();
    response.writeHead(answer.status, JSON_TYPE).end(answer.body);
  }

  async commit({ method, url, headers }, body) {
    const answer = {};
    await this.api(Object.assign(Readable.from([body]), { method, url, headers }), {
      writeHead: (status) => (answer.status = status),
      end: (text) => (answer.body = text),
    });
    assert.equal(answer.status, 200, answer.body);
    for (const { row } of JSON.parse(answer.body).rejected) this.rejectedRows.add(row);
    return answer;
  }
}

const phoneOf = (series, at) => `+1 ${series} ${String(at).padStart(7, '0')}`;

const contactAt = (at) => ({
  first_name: `Name${at}`,
  last_name: `Surname${at % 977}`,
  email: `person${at}@example.com`,
  phone: phoneOf(202, at),
  company: `Müller, "${at % 89}"`,
  signup_date: `2024-0${1 + (at % 9)}-1${at % 10}`,
  amount: at / 4,
  plan: ['free', 'pro', 'team'][at % 3],
  notes: null,
});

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

it('100,000 rows arrive once each, with their edits, despite faults', { timeout: 180_000 }, async (test) => {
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
  const network = new Network(await createApi(database), plan);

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
  await page.page.locator('csv-importer >>> button::-p-text(Import )').click();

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
