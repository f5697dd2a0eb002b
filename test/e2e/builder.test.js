// Drives dist/csv-schema-builder.js in a real page. Run `npm run build` first, as `npm test` does.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';
import { after, before, it } from 'node:test';
import * as XLSX from 'xlsx';
import { fileOnDisk, openPage, startBrowser } from '../e2e/page.js';
import { DIST, serve } from '../support/site.js';

let browser;
before(async () => (browser = await startBrowser()));
after(() => browser.close());

async function openBuilder(test, attributes = '') {
  const script = (tag) => tag.replace('csv-importer.js', 'csv-schema-builder.js');
  const driver = await openPage(
    test,
    browser,
    (tag) => `${script(tag).repeat(2)}<csv-schema-builder ${attributes}></csv-schema-builder>`,
  );
  const { page } = driver;
  const inElement = (action, ...args) => page.$eval('csv-schema-builder', action, ...args);
  await page.evaluate(() => addEventListener('schema-change', ({ detail }) => (window.lastChange = detail)));
  const says = (selector) =>
    page.waitForFunction(
      (css) => document.querySelector('csv-schema-builder').shadowRoot.querySelector(css).innerText.trim(),
      {},
      selector,
    );
  return Object.assign(driver, {
    inElement,
    schema: () => inElement((element) => element.schema),
    shown: (selector) =>
      inElement((element, css) => element.shadowRoot.querySelector(css).innerText.trim(), selector),
    value: (selector) => page.$eval(`>>> ${selector}`, ({ value }) => value),
    open: (place) => page.locator(`>>> li:nth-child(${place}) .opener`).click(),
    async type(name, text) {
      await driver.find(name, 'textbox').click({ count: 3 });
      await page.keyboard.type(text);
    },
    async sample(path) {
      const [chooser] = await Promise.all([
        page.waitForFileChooser(),
        driver.click('Start from a sample file'),
      ]);
      await chooser.accept([path]);
      await says('.notes');
    },
    async copy() {
      await browser
        .defaultBrowserContext()
        .overridePermissions(driver.site.origin, ['clipboard-read', 'clipboard-sanitized-write']);
      await driver.click('Copy the snippet');
      await says('#output-status');
      return page.evaluate(() => navigator.clipboard.readText());
    },
  });
}

/** A back end on an origin of its own. `received` gives the first body that is posted to it. */
async function backEnd(test) {
  let receive;
  const received = new Promise((resolve) => (receive = resolve));
  const server = await serve(async (request, response) => {
    const body = await buffer(request);
    response
      .writeHead(204, { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*' })
      .end();
    if (request.method === 'POST') receive(body.toString());
  });
  test.after(server.close);
  return { address: `${server.origin}/rows?a=1&copy=2`, received };
}

it('leads from a sample file to a snippet that imports it on another site', async (test) => {
  const csv = 'Name;E-Mail;Kundennr;Größe\nZoë;zoe@example.com;00123;1,75\nAnn;ann@example.com;00124;1,6\n';
  const path = await fileOnDisk(test, 'members.csv', csv);
  const [builder, server] = [await openBuilder(test), await backEnd(test)];
  await builder.sample(path);
  assert.deepEqual(
    builder.requests.filter((url) => /workbook|xlsx/.test(url)),
    [],
  );
  const label = `Name </script> "é" &amp; it's 名`;
  await builder.open(1);
  await builder.type('Label', label);
  await builder.click('Required', 'checkbox');
  await builder.click('Add a clean-up step');
  await builder.type('Address that receives the rows', server.address);
  const snippet = await builder.copy();

  const site = await openPage(test, browser, () => snippet);
  assert.equal(await site.withElement((element) => element.schema.fields[0].label), label);
  await site.choose(path);
  await site.clickThrough('Import 2 rows');
  assert.deepEqual(JSON.parse(await server.received).rows, [
    { name: 'ZOË', e_mail: 'zoe@example.com', kundennr: '00123', große: 1.75 },
    { name: 'ANN', e_mail: 'ann@example.com', kundennr: '00124', große: 1.6 },
  ]);
  assert.deepEqual([...builder.uncaught, ...site.uncaught], []);
  assert.match(await readFile(`${DIST}csv-schema-builder.js`, 'latin1'), /^[^\x80-\xff]*$/);
});

it('leads from a workbook to a form that submits its rows', async (test) => {
  const sheet = XLSX.utils.aoa_to_sheet([
    ['Item', 'Price'],
    ['Tea', 2.5],
    ['Jam', 3],
  ]);
  const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet([['Price list'], ['Spring']]), 'Cover');
  XLSX.utils.book_append_sheet(book, sheet, 'Prices');
  const path = await fileOnDisk(test, 'prices.xlsx', XLSX.write(book, { type: 'buffer' }));
  const [builder, server] = [await openBuilder(test), await backEnd(test)];
  await builder.sample(path);
  assert.equal((await builder.schema()).fields.length, 2);
  for (const [name, count] of [
    ['Cover', 1],
    ['Prices', 2],
  ]) {
    await builder.page.select('>>> #sheet', name);
    await builder.page.waitForFunction((n) => window.lastChange.schema.fields.length === n, {}, count);
  }
  await builder.type('Address that receives the rows', 'ann@example.com');
  assert.match(await builder.shown('#address-note'), /email address cannot be used/);
  assert.equal(await builder.value('#output'), '');
  await builder.click('Let users download the clean rows', 'radio');
  assert.match(await builder.value('#output'), /<csv-importer delivery="download" schema=/);
  await builder.click('Use a <div>, for editors that remove unknown tags', 'checkbox');
  await builder.click('Submit them with a form', 'radio');
  await builder.type('Address that receives the form', server.address);
  const snippet = await builder.copy();

  const site = await openPage(test, browser, () => snippet);
  await site.choose(path);
  await site.clickThrough('Import 2 rows');
  await site.click('Send');
  assert.match(await server.received, /name="rows"[^]*item,price\r?\nTea,2.5\r?\nJam,3/);
});

it('edits a schema by keyboard, shows faults at their controls, and keeps what it does not show', async (test) => {
  const plan = {
    key: 'plan',
    type: 'select',
    options: [{ value: 'a', data: { id: 7 } }],
    messages: { required: 'Pick.' },
    validators: ['own'],
    transforms: [{ type: 'map', values: { x: 'a' } }],
  };
  const given = {
    $schema: 'x',
    fields: [plan, { key: 'size', type: 'number', max: 1 }],
    unique: [['plan', 'size']],
  };
  const builder = await openBuilder(test, `schema='${JSON.stringify(given)}'`);
  const { page } = builder;
  assert.deepEqual(await builder.schema(), given);

  await builder.open(2);
  await builder.type('Minimum', '1.05');
  await builder.type('Default', 'big');
  await builder.type('Key', 'plan');
  assert.deepEqual(await Promise.all(['#min-note', '#default-note', '#key-note'].map(builder.shown)), [
    'This is more than the upper limit. Change one of them.',
    'This does not fit the type. Write it like 12.5.',
    'Another field has this key. Change one of them.',
  ]);
  assert.equal(await page.evaluate(() => window.lastChange.valid), false);
  await page.keyboard.type('2');
  await builder.type('Maximum', '9');
  await builder.type('Default', '2');
  await page.select('>>> #type', 'Text');
  assert.equal((await builder.schema()).fields[1].min, undefined);
  await page.select('>>> #type', 'Number');

  await builder.click('Add a field');
  await page.keyboard.type('First name');
  await builder.click('Move First name up');
  await page.keyboard.press('Enter');
  await builder.click('Remove plan');
  await page.keyboard.press('Enter');
  await builder.open(2);
  await builder.type('Value', 'b');
  await builder.type('Make it', 'b');
  assert.deepEqual(await page.evaluate(() => window.lastChange), {
    valid: true,
    schema: {
      $schema: 'x',
      fields: [
        { key: 'first_name', label: 'First name' },
        {
          ...plan,
          options: [{ value: 'b', data: { id: 7 } }],
          transforms: [{ type: 'map', values: { x: 'b' } }],
        },
        { key: 'plan2', type: 'number', min: 1.05, max: 9, default: 2 },
      ],
      unique: [['plan', 'plan2']],
    },
  });

  await builder.click('Add an option');
  await page.setViewport({ width: 360, height: 700 });
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
  for (const scheme of ['light', 'dark']) {
    const violations = await builder.inElement(async (element, name) => {
      element.setAttribute('color-scheme', name);
      return (await window.axe.run(element)).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    }, scheme);
    assert.deepEqual(violations, []);
  }
});

it('makes rules, references and a key that follow their fields, in the language of the page', async (test) => {
  const fields = [
    { key: 'state' },
    { key: 'country', type: 'country' },
    { key: 'start', type: 'date' },
    { key: 'end', type: 'date' },
    { key: 'phone', type: 'phone' },
    { key: 'tags', type: 'multiselect' },
  ];
  const builder = await openBuilder(test, `schema='${JSON.stringify({ fields })}'`);
  const { page } = builder;
  const pick = async (choices) => {
    for (const [id, name] of Object.entries(choices)) await page.select(`>>> #${id}`, name);
  };
  await builder.open(6);
  await builder.click('Add an option');
  await page.$eval('>>> #option-0', (input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'a\r\nb\tBee\r\na\r\nc\r\n');
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await page.click('>>> summary');
  await pick({ lookup: 'At an address' });
  await builder.type('Address to ask', '/tags');
  await builder.click('Users may add new options', 'checkbox');
  await builder.open(5);
  await pick({ country: 'As in country', references: 'state' });
  await page.click('>>> summary');
  await builder.open(5);

  await builder.click('Add a rule across fields');
  await builder.click('Add a condition');
  await pick({ 'rule-0-when-0-test': 'is' });
  assert.match(await builder.shown('#rule-0-when-0-value-0-note'), /still to be filled in/);
  await pick({ 'rule-0-when-0-value-0': 'United States', 'rule-0-when-0-value-1': 'Canada' });
  await builder.click('Add a rule across fields');
  await pick({ 'rule-1': 'end', 'rule-1-test-0': 'is not before', 'rule-1-level': 'Only a note' });
  await builder.click('Add a rule across fields');
  await pick({ 'rule-2': 'One of', 'rule-2-one-0': 'phone', 'rule-2-one-1': 'country' });
  await builder.click('Recognise existing records');
  await builder.click('country', 'checkbox');
  await builder.open(2);
  // On its way, it is another field's key.
  await builder.type('Key', 'state_of');
  const rules = [
    { field: 'state', required: true, when: { state_of: ['US', 'CA'] } },
    { field: 'end', min: { field: 'start' }, level: 'info' },
    { requireOne: ['phone', 'state_of'] },
  ];
  const phone = { ...fields[4], references: 'state' };
  const tags = {
    ...fields[5],
    options: ['a', { value: 'b', label: 'Bee' }, 'c'],
    lookup: { url: '/tags' },
    allowNew: true,
  };
  const whole = {
    rules,
    key: ['state_of'],
    fields: [
      fields[0],
      { key: 'state_of', type: 'country' },
      fields[2],
      fields[3],
      { ...phone, country: { field: 'state_of' } },
      tags,
    ],
  };
  assert.deepEqual(await page.evaluate(() => window.lastChange), { valid: true, schema: whole });
  await builder.type('Address that receives the rows', '/rows');
  await builder.type('Address that finds existing records', '/find');
  assert.match(await builder.value('#output'), /endpoint="\/rows" existing-url="\/find"/);

  await builder.click('Remove state_of');
  assert.deepEqual(await page.evaluate(() => window.lastChange), {
    valid: true,
    schema: {
      rules: [rules[1], { requireOne: ['phone'] }],
      fields: [fields[0], fields[2], fields[3], phone, tags],
    },
  });
  await page.keyboard.press('Enter');
  assert.deepEqual(await builder.schema(), whole);

  await builder.open(6);
  await builder.type('Fewest choices', 'x');
  await page.evaluate(() => (document.documentElement.lang = 'ar-EG'));
  await page.waitForSelector('>>> .root[dir=rtl]');
  assert.match(await builder.shown('#minLength-note'), /أدخل عددًا صحيحًا/);
  assert.deepEqual(builder.requests.flatMap((url) => /[\w-]+\.\w\w\.js/.exec(url) ?? []).sort(), [
    'csv-importer.ar.js',
    'csv-schema-builder.ar.js',
  ]);
  await page.setViewport({ width: 360, height: 700 });
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
  const { violations } = await builder.inElement((element) => window.axe.run(element));
  assert.deepEqual(
    [...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), ...builder.uncaught],
    [],
  );
});

it('takes pasted JSON Schema, and loses nothing to bad input', async (test) => {
  const builder = await openBuilder(test, `schema='{"fields":[{"key":"a","requird":true}]}'`);
  await builder.sample(await fileOnDisk(test, 'empty.csv', ''));
  assert.match(await builder.shown('.notes'), /empty/);
  await builder.open(1);
  assert.match(await builder.shown('.editor .callout'), /Did you mean "required"/);
  await builder.click('Remove requird');
  await builder.click('Paste a schema');
  await builder.page.keyboard.sendCharacter('{"properties":{"age":{"type":"integer"}}');
  await builder.click('Use this schema');
  assert.match(await builder.shown('#json-note'), /not JSON/);
  assert.deepEqual(await builder.schema(), { fields: [{ key: 'a' }] });
  await builder.page.keyboard.type('}');
  await builder.click('Use this schema');
  const [{ key, type }] = (await builder.schema()).fields;
  assert.deepEqual([key, type], ['age', 'integer']);
});
