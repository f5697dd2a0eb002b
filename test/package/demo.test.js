// The demo as `npm start` serves it, and as a static site.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { build, createServer } from 'vite';
import { startBrowser } from '../e2e/page.js';
import { serveFolder } from '../support/site.js';

/** Also makes the wait poll, without which it would not see into a shadow root. */
const SHOWN = { visible: true };

const browser = await startBrowser();
after(() => browser.close());

async function open(t, url) {
  const page = await browser.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('response', (response) => response.status() >= 400 && faults.push(response.url()));
  t.after(async () => {
    await page.close();
    assert.deepEqual(faults, []);
  });
  page.setDefaultTimeout(90_000);
  await page.setViewport({ width: 1400, height: 900 });
  await page.goto(url);
  await page.waitForSelector('csv-importer >>> .dropzone button:enabled', SHOWN);
  return page;
}

/** Gives the summary. */
async function importSample(page, name) {
  await page.click(`#samples [value=${name}]`);
  await page.waitForFunction(() => document.querySelector('csv-importer').step === 'header');
  await page.$eval('csv-importer', (importer) => importer.next());
  // The workbook has whole names.
  if (name === 'workbook') await page.click('csv-importer >>> button::-p-text(Split it)');
  return page.$eval('csv-importer', async (importer) => {
    const done = new Promise((resolve) =>
      importer.addEventListener('import-done', ({ detail }) => resolve(detail.summary)),
    );
    importer.invalidRows = 'exclude';
    while (importer.step !== 'done') await importer.next();
    return done;
  });
}

describe('the demo with its server', () => {
  let server;
  before(
    async () =>
      (server = await (await createServer({ logLevel: 'error', server: { port: 0, watch: null } })).listen()),
  );
  after(() => server.close());

  it('saves a sample, and shows the events and the history', async (t) => {
    const page = await open(t, server.resolvedUrls.local[0]);
    assert.equal((await importSample(page, 'clean')).imported, 5);
    await page.waitForSelector('#history ::-p-text(5 inserted)');
    await page.waitForSelector('#events ::-p-text(chunk 1 of 1)');
  });
});

describe('the static demo', () => {
  const outDir = mkdtempSync(join(tmpdir(), 'csv-importer-demo-'));
  let site;
  before(async () => {
    // The development server has set this for the whole process.
    process.env.NODE_ENV = 'production';
    await build({ logLevel: 'error', build: { outDir, emptyOutDir: true } });
    site = await serveFolder(outDir);
  });
  after(() => {
    site.close();
    rmSync(outDir, { recursive: true });
  });

  for (const [name, total] of [
    ['clean', 5],
    ['messy', 13],
    ['workbook', 7],
    ['million', 1_000_000],
  ]) {
    it(`imports the ${name} sample`, async (t) =>
      assert.equal((await importSample(await open(t, site.origin), name)).total, total));
  }

  it('switches the language, and follows the builder', async (t) => {
    const page = await open(t, site.origin);
    await page.select('[name=language]', 'de');
    await page.waitForSelector('csv-importer >>> .root[lang=de]', SHOWN);
    await page.click('csv-schema-builder >>> button::-p-text(Add a field)');
    await page.keyboard.type('Shoe size');
    await page.waitForSelector('csv-importer >>> .expected ::-p-text(Shoe size)', SHOWN);
  });
});
