import assert from 'node:assert/strict';
import { readFile, utimes, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { importFile } from '../../dist/esm/core.js';
import { DIST } from '../support/site.js';
import { fileOnDisk, openPage, startBrowser, typed, withSchema } from './page.js';

const ordinary = (path) => fileURLToPath(new URL(`../files/ordinary/${path}`, import.meta.url));
const manifest = JSON.parse(await readFile(ordinary('manifest.json'), 'utf8'));
const [CSV, XLSX] = ['german-excel.csv', 'typed-cells.xlsx'].map((name) => {
  const entry = manifest.find(({ file }) => file === `files/${name}`);
  return { ...entry, path: ordinary(entry.file) };
});

async function chunksInNode(path, options) {
  const chunks = [];
  for await (const chunk of importFile(new File([await readFile(path)], basename(path)), options))
    chunks.push(chunk);
  return chunks;
}

/** Ids are random. */
const comparable = (chunks) =>
  JSON.parse(JSON.stringify(chunks.map((chunk) => ({ ...chunk, id: '', importId: '' }))));

let browser;
before(async () => (browser = await startBrowser()));
after(() => browser.close());

describe('a plain page with one script tag from another origin', () => {
  it('imports a CSV file and a workbook, and asks for the workbook code only then', async (test) => {
    const page = await openPage(test, browser, withSchema(CSV.schema));
    await page.shows('Choose a file');
    assert.deepEqual(page.cdn.requests, ['/csv-importer.js']);
    await page.choose(CSV.path);
    await page.clickThrough('Import 2 rows');
    assert.deepEqual(await page.rows(), CSV.rows);
    assert.deepEqual(page.cdn.requests, [
      '/csv-importer.js',
      '/csv-importer.app.js',
      '/csv-importer.text-worker.js',
    ]);

    await page.go('Import another file', 'upload');
    await page.withElement((element, schema) => void (element.schema = schema), XLSX.schema);
    await page.choose(XLSX.path);
    await page.clickThrough('Import 2 rows');
    assert.deepEqual(await page.rows(), [...CSV.rows, ...XLSX.rows]);
    const scripts = ['js', ...['app', 'text-worker', 'xlsx-worker'].map((name) => `${name}.js`)].map(
      (end) => `${page.cdn.origin}/csv-importer.${end}`,
    );
    assert.deepEqual(page.requests, [`${page.site.origin}/`, ...scripts]);
    assert.deepEqual([page.site.requests.length, page.cdn.requests.length], [1, 4]);
    assert.deepEqual(page.uncaught, []);
  });

  it("gets round a cache that has another release's file", async (test) => {
    const fresh = await readFile(join(DIST, 'csv-importer.app.js'), 'utf8');
    const stale = fresh.replace(/stamp:"\w+"/, 'stamp:"older"').replace('factory:', 'factory:null,unused:');
    const routes = {
      '/dist/csv-importer.app.js': ({ url }) => typed('text/javascript', url.includes('?') ? fresh : stale),
    };
    const body = () => withSchema(CSV.schema)('<script src="/dist/csv-importer.js"></script>');
    const page = await openPage(test, browser, body, {}, routes);
    await page.choose(CSV.path);
    await page.clickThrough('Import 2 rows');
    assert.deepEqual(await page.rows(), CSV.rows);
  });

  it('takes the same file twice, with the script loaded twice', async (test) => {
    const page = await openPage(test, browser, (tag) => withSchema(CSV.schema)(tag) + tag);
    await page.choose(CSV.path);
    await page.reaches('header');
    await page.go('Back', 'upload');
    await page.choose(CSV.path);
    await page.clickThrough('Import 2 rows');
    assert.deepEqual(await page.rows(), CSV.rows);
    assert.deepEqual(page.uncaught, []);
  });

  it('does not take a double-click for two steps', async (test) => {
    const page = await openPage(test, browser, withSchema(CSV.schema));
    await page.choose(CSV.path);
    await page.reaches('header');
    await page.go('Continue', 'map');
    await page.doubleClick('Check the rows', 'review');
    assert.equal(await page.withElement((element) => element.step), 'review');
    await page.doubleClick('Import 2 rows', 'done');
    assert.equal(await page.withElement((element) => element.step), 'done');
  });

  it('keeps options that were set before the element was defined', async (test) => {
    const options = JSON.stringify({ schema: CSV.schema, chunkSize: 1 });
    const early = `<script>Object.assign(document.querySelector('csv-importer'), ${options})</script>`;
    const page = await openPage(test, browser, (tag) => `<csv-importer></csv-importer>${early}${tag}`);
    await page.choose(CSV.path);
    await page.clickThrough('Import 2 rows');
    assert.deepEqual(
      (await page.heard()).chunks.map(({ rows }) => rows),
      CSV.rows.map((row) => [row]),
    );
  });

  it('reads a child schema that the parser reaches after the element', async (test) => {
    const child = `<script type="application/json">${JSON.stringify(CSV.schema)}</script>`;
    const page = await openPage(test, browser, (tag) => `${tag}<csv-importer>${child}</csv-importer>`);
    await page.choose(CSV.path);
    await page.reaches('header');
    assert.deepEqual((await page.heard()).errorCodes, []);
  });
});

describe('failures', () => {
  it('a file that changed on disk is named as such, and can be chosen again', async (test) => {
    const path = await fileOnDisk(test, 'list.csv', 'name,city\nAda,Leeds\n');
    const page = await openPage(test, browser, withSchema(CSV.schema));
    await page.choose(path);
    await page.reaches('header');
    await writeFile(path, 'name,city\nBo,Oslo\nCy,Rome\n');
    await utimes(path, 1e9, 1e9);
    const code = await page.withElement(async (element) => {
      try {
        while (element.step !== 'done') await element.next();
      } catch (error) {
        return error.code;
      }
    });
    assert.equal(code, 'file-changed');
    assert.match(await page.alert(), /Choose it again/);
    assert.deepEqual(await page.rows(), []);
    await page.go('Start over', 'upload');
    await page.choose(path);
    await page.clickThrough('Import 2 rows');
    assert.deepEqual(
      (await page.rows()).map(({ name }) => name),
      ['Bo', 'Cy'],
    );
  });

  for (const [name, { schema, path, rows }] of Object.entries({
    app: CSV,
    'text-worker': CSV,
    'xlsx-worker': XLSX,
  })) {
    it(`${name}.js is tried again if it does not load`, async (test) => {
      const page = await openPage(test, browser, withSchema(schema));
      const unblock = await page.block(`${name}.js`);
      await page.choose(path);
      assert.match(await page.alert(), /could not be loaded.*try again/);
      assert.deepEqual((await page.heard()).errorCodes, ['worker-failed']);
      unblock();
      await page.choose(path);
      await page.clickThrough('Import 2 rows');
      assert.deepEqual(await page.rows(), rows);
      assert.deepEqual(page.uncaught, []);
    });
  }

  it('a listener that throws has not taken its rows', async (test) => {
    const listener = `<script>addEventListener('complete', () => { throw new Error('no room'); }, { once: true })</script>`;
    const page = await openPage(test, browser, (tag) => withSchema(CSV.schema)(tag) + listener);
    await page.choose(CSV.path);
    await page.reaches('header');
    await page.go('Continue', 'map');
    await page.go('Check the rows', 'review');
    await page.click('Import 2 rows');
    assert.match(await page.alert(), /no room/);
    await page.go('Try again', 'done');
    const { chunks } = await page.heard();
    assert.deepEqual(chunks, [chunks[0], chunks[0]]);
  });
});

describe('the element and importFile', () => {
  it('give the same chunks or error for every ordinary file', async (test) => {
    const page = await openPage(test, browser, withSchema(CSV.schema));
    for (const { file, schema, options: given } of manifest) {
      const options = { schema, invalidRows: 'include', locale: null, ...given };
      const bytes = (await readFile(ordinary(file))).toString('base64');
      const [code, expected] = await Promise.all([
        page.withElement(importInPage, bytes, basename(file), options),
        chunksInNode(ordinary(file), { ...options, locale: given?.locale }).then(
          comparable,
          (error) => error.code,
        ),
      ]);
      assert.deepEqual(code ?? comparable((await page.heard()).chunks), expected, file);
    }
  });

  it("give the same rows from the recipe of a user's work", async (test) => {
    const lines = [
      'Members',
      'name;city;amount;joined',
      'Ada;Leeds;lots;01/02/2024',
      'Bo;Oslo;2,5;03/04/2024',
      'Cy;Rome;3;05/06/2024',
    ];
    const path = await fileOnDisk(test, 'members.csv', lines.join('\n'));
    const page = await openPage(test, browser, withSchema(CSV.schema));
    await page.choose(path);
    await page.reaches('header');
    await page.go('Continue', 'map');
    await page.click('Column for City', 'combobox');
    await page.page.keyboard.type('no column\n');
    await page.page.locator('csv-importer >>> ::-p-text(day first)').click();
    await page.go('Check the rows', 'review');
    await page.edit('lots', '12,75');
    await page.click('Bo', 'gridcell');
    await page.click('Delete row');
    await page.go('Import 2 rows', 'done');

    const { chunks, results } = await page.heard();
    assert.deepEqual(chunks[0].rows, [
      { name: 'Ada', amount: 12.75, joined: '2024-02-01' },
      { name: 'Cy', amount: 3, joined: '2024-06-05' },
    ]);
    const replayed = await chunksInNode(path, { schema: CSV.schema, recipe: results[0].recipe });
    assert.deepEqual(comparable(replayed), comparable(chunks));
  });
});

/** Gives the code of the error, if there is one. */
async function importInPage(element, base64, name, options) {
  element.reset();
  window.heard.chunks.length = 0;
  const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  try {
    await Object.assign(element, options).load(new File([bytes], name));
    while (element.step !== 'done') await element.next();
  } catch (error) {
    return error.code;
  }
}
