// The example server imports the build. Run `npm run build` first, as `npm run test:demo` does.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { after, before, beforeEach, describe, it } from 'node:test';
import { importFile, toCSV } from 'csv-importer-element/core';
import fc from 'fast-check';
import { createApi } from '../../demo/server/api.js';
import { openDatabase } from '../../demo/server/database.js';
import { seeded } from '../support/random.js';
import { serve } from '../support/site.js';

const ADA = { first_name: 'Ada', email: 'ada@example.com', phone: '+44 20 7946 0001' };
const BO = { first_name: 'Bo', email: 'bo@example.com', phone: '+44 20 7946 0002' };
const CY = { first_name: 'Cy', email: 'cy@example.com', phone: null };

let database, api, site;
let chunksMade = 0;

before(async () => {
  database = await openDatabase();
  api = await createApi(database);
  site = await serve(api);
});
const empty = () => database.exec('delete from contacts; delete from chunks; delete from imports');
beforeEach(empty);
after(() => {
  site.close();
  return database.close();
});

function chunkOf(rows, changes) {
  const rowNumbers = rows.map((_, at) => at + 2);
  const id = `chunk-${chunksMade++}`;
  return { importId: 'import', id, source: { name: 'list.csv' }, last: true, rows, rowNumbers, ...changes };
}

async function post(chunk, { headers, body = JSON.stringify(chunk) } = {}) {
  const response = await fetch(`${site.origin}/api/contacts`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'idempotency-key': chunk.id, ...headers },
    body,
  });
  return { status: response.status, ...(await response.json()) };
}

const get = async (path) => (await fetch(site.origin + path)).json();
const places = ({ rejected }) => rejected.map(({ row, field }) => [row, field]);
const names = async () => (await stored()).map((contact) => contact.first_name);

async function stored() {
  const { rows } = await database.query('select to_json(contacts) as contact from contacts order by email');
  return rows.map(({ contact }) => contact);
}

async function history() {
  const imports = await get('/api/imports');
  return imports.map(({ file, inserted, updated, rejected, status }) => [
    file,
    inserted,
    updated,
    rejected,
    status,
  ]);
}

describe('addresses', () => {
  it('serves the schema', async () => {
    const file = await readFile(new URL('../../demo/contacts.json', import.meta.url), 'utf8');
    assert.deepEqual(await get('/api/schema?fresh'), JSON.parse(file));
  });

  it('leaves others to the next handler, or answers 404', async (test) => {
    const chained = await serve((request, response) => api(request, response, () => response.end('next')));
    test.after(chained.close);
    assert.equal(await (await fetch(`${chained.origin}/page`)).text(), 'next');
    assert.equal((await fetch(`${site.origin}/page`)).status, 404);
  });
});

describe('saving', () => {
  it('updates by e-mail in any case, clears what is null and keeps what is absent', async () => {
    await post(chunkOf([{ ...ADA, company: 'Engines', notes: 'old' }]));
    const answer = await post(
      chunkOf([{ first_name: 'Augusta', email: 'Ada@example.com', notes: null }, BO]),
    );
    assert.deepEqual(answer, { status: 200, inserted: 1, updated: 1, rejected: [] });
    const [{ first_name, phone, company, notes }] = await stored();
    assert.deepEqual([first_name, phone, company, notes], ['Augusta', ADA.phone, 'Engines', null]);
  });

  it('stores whatever the importer delivers, unchanged', async () => {
    const schema = await get('/api/schema');
    const pieces = [
      '"',
      "'",
      ',',
      ';',
      '\n',
      '\r\n',
      '\t',
      '\\',
      '=',
      '-',
      ' ',
      '#',
      'é',
      '😀',
      'NULL',
      '<td>',
      '$1',
    ];
    const text = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 5 });
    const amount = fc.nat(9_999_999).map((thousandths) => thousandths / 1000);
    const cells = fc.array(fc.tuple(text, text, amount), { minLength: 1, maxLength: 6 });
    const property = fc.asyncProperty(cells, async (lines) => {
      await empty();
      const rows = lines.map(([company, notes, amount], at) => {
        return {
          ...CY,
          email: `c${at}@example.com`,
          last_name: 'Total',
          company,
          signup_date: '2024-02-01',
          amount,
          plan: 'pro',
          notes,
        };
      });
      const options = {
        schema,
        locale: 'en-US',
        read: { header: 1, delimiter: ',', quote: '"', escape: 'double' },
      };
      const delivered = [];
      for await (const chunk of importFile(toCSV(rows), options)) {
        assert.deepEqual((await post(chunk)).rejected, []);
        delivered.push(...chunk.rows);
      }
      assert.equal(delivered.length, rows.length);
      assert.deepEqual(await stored(), delivered);
    });
    await fc.assert(property, seeded(40));
  });

  it('gives a repeat the same answer and changes nothing, even at the same time', async () => {
    const chunk = chunkOf([ADA, { ...BO, phone: ADA.phone }]);
    const [first, ...repeats] = await Promise.all([post(chunk), post(chunk), post(chunk)]);
    await post(chunkOf([{ ...ADA, first_name: 'Augusta', phone: null }], { importId: 'later' }));
    assert.deepEqual([...repeats, await post(chunk)], [first, first, first]);
    assert.deepEqual(await names(), ['Augusta']);
    assert.deepEqual((await history())[1], ['list.csv', 1, 0, 1, 'partial']);
  });

  it('keeps nothing of a chunk that fails at the end, and takes it on a retry', async (test) => {
    const log = test.mock.method(console, 'error', () => {});
    const chunk = chunkOf([ADA]);
    await database.exec('alter table imports add constraint broken check (false)');
    const failure = await post(chunk);
    await database.exec('alter table imports drop constraint broken');
    assert.deepEqual([failure.status, log.mock.callCount(), await stored()], [500, 1, []]);
    assert.doesNotMatch(failure.message, /broken/);
    assert.equal((await post(chunk)).inserted, 1);
  });
});

describe('rejected rows', () => {
  const faults = {
    'a bad e-mail address': [{ ...BO, email: 'nowhere' }, 'email'],
    'a missing name': [{ email: BO.email }, 'first_name'],
    'an amount below the minimum': [{ ...BO, amount: -1 }, 'amount'],
    'an amount as text': [{ ...BO, amount: '1,5' }, 'amount'],
    'a day that does not exist': [{ ...BO, signup_date: '2023-02-30' }, 'signup_date'],
    'a date that reads two ways': [{ ...BO, signup_date: '01/02/2024' }, 'signup_date'],
    'an unknown plan': [{ ...BO, plan: 'gold' }, 'plan'],
    'an object for a value': [{ ...BO, notes: { a: 1 } }, 'notes'],
    'a NUL character': [{ ...BO, notes: 'a\0b' }, 'notes'],
    'half a character': [{ ...BO, notes: 'a\ud83d' }, 'notes'],
    'no values': [{}, undefined],
  };
  for (const [name, [row, field]] of Object.entries(faults)) {
    it(`${name} rejects that row alone`, async () => {
      const answer = await post(chunkOf([ADA, row, CY], { rowNumbers: [7, 20, 31] }));
      assert.deepEqual(places(answer), [[20, field]]);
      assert.deepEqual(await names(), ['Ada', 'Cy']);
      assert.deepEqual(places(await post(chunkOf([row]))), [[2, field]]);
    });
  }

  it('an e-mail address is taken once from a chunk at most', async () => {
    const answer = await post(chunkOf([ADA, { ...BO, email: 'ADA@example.com' }, CY]));
    assert.deepEqual(places(answer).at(-1), [3, 'email']);
    assert.equal(answer.inserted + answer.rejected.length, 3);
  });

  it("another contact's phone number is rejected with its owner, stored or in the chunk", async () => {
    await post(chunkOf([ADA]));
    const di = { first_name: 'Di', email: 'di@example.com', phone: BO.phone };
    const answer = await post(chunkOf([{ ...CY, phone: ADA.phone }, ADA, BO, di]));
    assert.deepEqual(places(answer), [
      [2, 'phone'],
      [5, 'phone'],
    ]);
    assert.match(answer.rejected[0].message, /belongs to ada@example.com\. Enter another/);
    assert.match(answer.rejected[1].message, /belongs to bo@example.com/);
    assert.deepEqual(await names(), ['Ada', 'Bo']);
  });
});

describe('refused requests', () => {
  const many = Array.from({ length: 10_001 }, () => ADA);
  const refusals = {
    'another content type': [415, chunkOf([ADA]), { headers: { 'content-type': 'text/plain' } }],
    'no key': [400, chunkOf([ADA]), { headers: { 'idempotency-key': '' } }],
    'a key that is not the id': [400, chunkOf([ADA]), { headers: { 'idempotency-key': 'other' } }],
    'broken JSON': [400, chunkOf([ADA]), { body: '{"rows":' }],
    'a body of null': [400, chunkOf([ADA]), { body: 'null' }],
    'a row of null': [400, chunkOf([null])],
    'no source': [400, chunkOf([ADA], { source: undefined })],
    'too few row numbers': [400, chunkOf([ADA, BO], { rowNumbers: [2] })],
    'a row number twice': [400, chunkOf([ADA, BO], { rowNumbers: [2, 2] })],
    'too many bytes': [413, chunkOf([{ ...ADA, notes: 'x'.repeat(5_000_000) }])],
    'too many rows': [413, chunkOf(many)],
  };
  for (const [name, [status, chunk, request]] of Object.entries(refusals)) {
    it(`${name}: ${status}`, async () => {
      const answer = await post(chunk, request);
      assert.deepEqual([answer.status, typeof answer.message], [status, 'string']);
      assert.deepEqual([await stored(), await history()], [[], []]);
    });
  }

  it('a used key with other rows: 422', async () => {
    const chunk = chunkOf([ADA]);
    await post(chunk);
    assert.equal((await post({ ...chunk, rows: [BO] })).status, 422);
    assert.deepEqual(await names(), ['Ada']);
  });
});

describe('the history', () => {
  it('follows an import through its chunks and its mending', async () => {
    await post(chunkOf([ADA, { ...BO, phone: ADA.phone }], { last: false }));
    assert.deepEqual(await history(), [['list.csv', 1, 0, 1, 'receiving']]);
    await post(chunkOf([CY], { rowNumbers: [4] }));
    assert.deepEqual(await history(), [['list.csv', 2, 0, 1, 'partial']]);
    await post(chunkOf([BO], { rowNumbers: [3] }));
    assert.deepEqual(await history(), [['list.csv', 3, 0, 0, 'done']]);
  });

  it('lists the newest first, with its time, and takes an import of no rows', async () => {
    await post(chunkOf([ADA]));
    await post(chunkOf([], { importId: 'later', source: { name: "O'Neil's.csv" } }));
    assert.deepEqual(await history(), [
      ["O'Neil's.csv", 0, 0, 0, 'done'],
      ['list.csv', 1, 0, 0, 'done'],
    ]);
    assert.match((await get('/api/imports'))[0].time, /^\d{4}-\d\d-\d\dT.*Z$/);
  });
});
