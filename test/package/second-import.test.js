import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { it } from 'node:test';
import { importFile, toCSV } from 'csv-importer-element/core';
import fc from 'fast-check';
import { createApi } from '../../demo/server/api.js';
import { openDatabase } from '../../demo/server/database.js';
import { fileOnDisk, openPage, startBrowser } from '../e2e/page.js';
import { seeded } from '../support/random.js';
import { serve } from '../support/site.js';
import { contactAt, FAULTS, Network } from './network.js';

const ELEMENT = `<csv-importer schema-url="/api/schema" endpoint="/api/contacts" existing-url="/api/existing"
  drafts="test" send-timeout="1500" chunk-size="20" batch-size="300" style="height: 760px"></csv-importer>`;

/** As another program exports them: one column for the name, and its own word for a plan. */
const line = ({ first_name, last_name, email, phone, amount, plan }) => ({
  'Full name': `${first_name} ${last_name}`,
  Email: email,
  Phone: phone,
  Amount: amount?.toFixed(2),
  Plan: plan === 'pro' ? 'gold' : plan,
});
const reordered = ({ Plan, Email, ...rest }) => ({ Plan, Email, Region: 'West', ...rest });
const personAt = (at) => ({
  ...contactAt(at),
  first_name: 'Ada',
  last_name: `Baker${'abcdefg'[at % 7]}`,
  company: null,
  signup_date: null,
});

it(
  'a changed list updates the database as previewed, despite faults and a reload',
  { timeout: 120_000 },
  async (test) => {
    const browser = await startBrowser();
    const database = await openDatabase();
    test.after(() => Promise.all([browser.close(), database.close()]));
    const api = await createApi(database);
    let network = new Network(api, [], ({ index }) => index);
    let lookups = 0;
    const page = await openPage(test, browser, () => '');
    const html = `<!doctype html><script src="${page.cdn.origin}/csv-importer.js"></script>${ELEMENT}`;
    const site = await serve((request, response) => {
      if (request.url === '/api/existing' && ++lookups % 4 === 0) return response.writeHead(503).end();
      if (request.url.startsWith('/api/')) return network.carry(request, response);
      return response.writeHead(200, { 'content-type': 'text/html' }).end(html);
    });
    test.after(site.close);
    await page.page.goto(site.origin);
    const stored = async () =>
      (await database.query('select to_json(contacts) as it from contacts')).rows.map(({ it }) => it);
    const byEmail = (contacts) => contacts.toSorted((a, b) => a.email.localeCompare(b.email));

    const first = Array.from({ length: 880 }, (_, at) => personAt(at));
    await page.choose(await fileOnDisk(test, 'march.csv', toCSV(first.map(line), { escapeFormulas: false })));
    await page.reaches('header');
    await page.go('Continue', 'map');
    await page.click('Split it');
    await page.click('pro', 'radio');
    await page.go('Check the rows', 'review');
    await page.go('Add 880 records', 'done');
    assert.deepEqual(byEmail(await stored()), byEmail(first));
    const [{ preset }] = (await page.heard()).results;

    const [changed] = fc.sample(fc.uniqueArray(fc.nat(879), { minLength: 34, maxLength: 34 }), seeded(1));
    const second = Array.from({ length: 1000 }, (_, at) => ({
      ...personAt(at),
      ...(changed.includes(at) && { amount: 9000 + at }),
    }));
    // Empty cells keep what is stored.
    const lines = second.map((contact, at) =>
      reordered(line(at < 880 && at % 2 ? { ...contact, phone: null } : contact)),
    );
    const [kinds] = fc.sample(fc.shuffledSubarray(Object.keys(FAULTS), { minLength: 7 }), seeded(1));
    const plan = [...kinds.slice(0, 4), 'reload', ...kinds.slice(4)].map((fault, index) => [index, [fault]]);
    network = new Network(api, plan, ({ index }) => index);
    await page.withElement((element, saved) => {
      element.reset();
      element.preset = saved;
    }, preset);
    await page.choose(
      await fileOnDisk(test, 'april.csv', `Contacts in April\n\n${toCSV(lines, { escapeFormulas: false })}`),
    );
    await page.shows('120 new, 34 changed, 846 unchanged');
    await page.click('Add 120 and update 34');
    await network.midway;
    await page.reload();
    await page.go('Resume', 'review');
    await page.go('Import 74 rows', 'done');

    assert.equal(network.faults.length, plan.length);
    assert.ok(
      [...network.bodies.values()].every(({ size }) => size === 1),
      'one body for each id',
    );
    const changes = [...network.bodies.values()].flatMap(([body]) => JSON.parse(body).changes);
    assert.equal(changes.filter(({ type }) => type === 'new').length, 120);
    assert.deepEqual(
      changes.filter(({ type }) => type === 'changed'),
      changed
        .toSorted((a, b) => a - b)
        .map((at) => ({ type: 'changed', id: second[at].email, fields: ['amount'] })),
    );
    assert.deepEqual(byEmail(await stored()), byEmail(second));
    const [{ summary }] = (await page.heard()).results;
    const [history] = await (await fetch(`${site.origin}/api/imports`)).json();
    assert.deepEqual([summary.changes, summary.excluded], [{ new: 120, changed: 34, unchanged: 846 }, 846]);
    assert.deepEqual(
      [history.inserted, history.updated, summary.inserted, summary.updated],
      [120, 34, 120, 34],
    );

    const schema = JSON.parse(await readFile(new URL('../../demo/contacts.json', import.meta.url), 'utf8'));
    const third = toCSV([second[0], personAt(1000)].map(line).map(reordered), { escapeFormulas: false });
    const chunks = [];
    for await (const chunk of importFile(third, {
      schema,
      preset,
      existingUrl: `${site.origin}/api/existing`,
    }))
      chunks.push(chunk);
    const { first_name, last_name, email, phone, amount } = personAt(1000);
    assert.deepEqual(
      chunks.flatMap(({ rows }) => rows),
      [{ first_name, last_name, email, phone, amount, plan: 'pro' }],
    );
    assert.deepEqual(page.uncaught, []);
  },
);
