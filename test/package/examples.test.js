// Builds each of demo/examples from the packed package, and imports files with it. Needs the registry.
import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { openTab, startBrowser } from '../e2e/page.js';
import { serveFolder } from '../support/site.js';
import { pack, ROOT, run, WORKBOOK } from './host.js';

/** Each is a right text, a wrong one in its place, and what a checker must then say. */
const WRONG_VALUE = ['"exclude"', '"exclud"', /exclud\W+is not assignable/];
const WRONG_DETAIL = ['chunk.rows', 'chunk.rowz', /'rowz' does not exist/];
const WRONG_STEP = ['detail.step', 'detail.stepp', /'stepp' does not exist/];
const MISTAKES = [WRONG_VALUE, WRONG_DETAIL, WRONG_STEP];
const WRONG_FIELD = ["key: 'name'", "key: 'naem'", /'name' is missing/];
const WITH_ROWS = { hostInput: 'List name', rounds: [MISTAKES, [WRONG_FIELD]] };

const EXAMPLES = [
  { name: 'script', served: '.' },
  { name: 'react', component: 'App.tsx', hostInput: 'List name' },
  { name: 'vue', component: 'App.vue' },
  { name: 'svelte', component: 'App.svelte' },
  // Angular checks no attribute or property of a custom element, and no template while the code has errors.
  { name: 'angular', component: 'app.ts', rounds: [[WRONG_DETAIL], [WRONG_STEP]] },
  { name: 'webpack', served: '.', tag: 'acme-import' },
  { name: 'react-18', component: 'App.tsx', ...WITH_ROWS },
  { name: 'next', component: 'app/page.tsx', served: 'out', ...WITH_ROWS },
  { name: 'nuxt', served: '.output/public' },
  { name: 'sveltekit', served: 'build' },
];

const scratch = mkdtempSync(join(tmpdir(), 'csv-importer-examples-'));
const csv = join(scratch, 'contacts.csv');
let archive, browser;

before(async () => {
  writeFileSync(csv, 'Name;City\nZoë;Köln\nBo;Oslo\n');
  archive = process.env.PACKAGE_ARCHIVE ?? pack(scratch);
  browser = await startBrowser();
});
after(async () => {
  await browser?.close();
  rmSync(scratch, { recursive: true });
});

async function listed({ page }) {
  await page.waitForSelector('#contacts li');
  return page.$$eval('#contacts li', (items) => items.map((item) => item.textContent));
}

for (const example of EXAMPLES) {
  const { name, component, hostInput, rounds = [MISTAKES], served = 'dist', tag = 'csv-importer' } = example;
  const folder = join(scratch, name);

  async function open(test, file) {
    const site = await serveFolder(join(folder, served));
    test.after(() => site.close());
    const tab = await openTab(test, browser, site.origin);
    tab.selector = tag;
    await tab.choose(file);
    return tab;
  }

  describe(`the ${name} example`, () => {
    before(() => {
      cpSync(join(ROOT, 'demo/examples', name), folder, { recursive: true });
      run(folder, 'npm', 'install', '--include=dev', '--prefer-offline', archive);
      run(folder, 'npm', 'run', 'build', '--if-present');
    });

    it('imports a CSV file, with a correction', async (t) => {
      const tab = await open(t, csv);
      await tab.reaches('header');
      await tab.go('Continue', 'map');
      await tab.go('Check the rows', 'review');
      await tab.edit('Oslo', 'Bergen');
      await tab.shows('Bergen');
      // Each letter makes the host render again, with a new but equal schema.
      if (hostInput) await tab.find(hostInput, 'textbox').fill('Friends');
      await tab.go('Import 2 rows', 'done');
      assert.deepEqual(await listed(tab), ['Zoë, Köln', 'Bo, Bergen']);
      if (component) assert.equal(await tab.page.$eval('output', (output) => output.textContent), 'done');
      assert.deepEqual(tab.uncaught, []);
    });

    it('imports a workbook', async (t) => {
      const tab = await open(t, WORKBOOK);
      await tab.clickThrough('Import 2 rows');
      assert.deepEqual(await listed(tab), ['Ada, Leeds', 'Bo, Oslo']);
      assert.deepEqual(tab.uncaught, []);
    });

    if (!component) return;

    it('passes its type check, and fails it with mistakes', () => {
      const check = () => run(folder, 'npm', 'run', 'check');
      check();
      const source = readFileSync(join(folder, component), 'utf8');
      for (const mistakes of rounds) {
        const mistaken = mistakes.reduce((text, [right, wrong]) => text.replace(right, wrong), source);
        writeFileSync(join(folder, component), mistaken);
        assert.throws(check, ({ message }) => {
          for (const [, , complaint] of mistakes) assert.match(message, complaint);
          return true;
        });
      }
    });
  });
}
