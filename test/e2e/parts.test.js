// The parts that are loaded on demand: each works wherever the importer is put, and is fetched only when needed.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import * as XLSX from 'xlsx';
import { importFile } from '../../dist/esm/core.js';
import { DIST } from '../support/site.js';
import { writeWorkbook } from '../support/workbooks.js';
import { bundled, fileOnDisk, openPage, openTab, startBrowser, typed } from './page.js';
import { CSV, importer, ROWS, SCHEMA } from './people.js';

const workbook = (type) => writeWorkbook([{ rows: [['name', 'email'], ...ROWS.map(Object.values)] }], type);

let browser;
before(async () => (browser = await startBrowser()));
after(() => browser.close());

async function imports(page, content, options = {}, rows = ROWS) {
  await page.shows('Choose a file');
  await page.withElement(
    async (element, bytes, options) => {
      window.heard.chunks.length = 0;
      await Object.assign(element, options).load(new File([Uint8Array.from(bytes)], 'list'));
      while (element.step !== 'done') await element.next();
      element.reset();
    },
    [...Buffer.from(content)],
    options,
  );
  assert.deepEqual(await page.rows(), rows);
}

const TYPES = {
  country: [{ type: 'country' }, 'Allemagne', 'DE'],
  phone: [{ type: 'phone', country: 'GB' }, '020 7946 0958', '+442079460958'],
  price: [{ type: 'decimal', decimals: 2 }, '5', '5.00'],
};

/** Imports a row with these of the types whose readers are parts. */
function importsTypes(page, keys) {
  const schema = { fields: keys.map((key) => ({ key, ...TYPES[key][0] })) };
  const row = Object.fromEntries(keys.map((key) => [key, TYPES[key][2]]));
  return imports(page, `${keys}\n${keys.map((key) => TYPES[key][1])}\n`, { schema }, [row]);
}

describe('what an import downloads', () => {
  it('is at most 25 kB more for xlsx and ods than for CSV, and SheetJS only for others', async (test) => {
    const page = await openPage(test, browser, (tag) => tag + importer());
    const more = async (content) => {
      const known = page.cdn.requests.length;
      await imports(page, content);
      return page.cdn.requests.slice(known);
    };
    await imports(page, CSV);
    const forOds = await more(workbook('ods'));
    assert.deepEqual(forOds, ['/csv-importer.xlsx-worker.js']);
    assert.ok(gzipSync(readFileSync(join(DIST, forOds[0]))).length <= 25_000);
    assert.deepEqual(await more(workbook('xlsx')), []);
    assert.deepEqual(await more(workbook('xls')), ['/csv-importer.workbook-worker.js']);
    assert.deepEqual(await more(JSON.stringify(ROWS)), ['/csv-importer.formats-worker.js']);
    for (const [key, part] of Object.entries({ price: 'types', phone: 'phones', country: 'countries' })) {
      const known = page.cdn.requests.length;
      await importsTypes(page, [key]);
      assert.deepEqual(page.cdn.requests.slice(known), [`/csv-importer.${part}-worker.js`]);
    }
  });

  it('has Papa Parse and Fuse.js only once a block is pasted and a search finds nothing', async (test) => {
    const page = await openPage(test, browser, (tag) => tag + importer());
    const libraries = () => page.cdn.requests.filter((path) => /papaparse|fuse/.test(path));
    await page.loadTo('map', CSV);
    await page.click('Column for Email', 'combobox');
    await page.page.keyboard.type('mail');
    assert.deepEqual(libraries(), []);
    await page.page.keyboard.type('l');
    await page.page.waitForSelector('csv-importer >>> [role=option]');
    assert.deepEqual(libraries(), ['/csv-importer.fuse.js']);

    await page.page.keyboard.press('Enter');
    await page.go('Check the rows', 'review');
    await page.click('Bo', 'gridcell');
    await page.withElement(({ shadowRoot }) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', 'Cy');
      shadowRoot.activeElement.dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
    });
    await page.find('Cy', 'gridcell').wait();
    assert.deepEqual(libraries(), ['/csv-importer.fuse.js', '/csv-importer.papaparse.js']);
  });
});

describe("the engine's parts", () => {
  const OWN = '<script src="/dist/csv-importer.js"></script>';
  const MODULE = '<script type="module" src="/app.js"></script>';
  const TRUSTED = "require-trusted-types-for 'script'; trusted-types lit-html csv-importer";
  const withNonce = (tag) => tag.replace('<script', '<script nonce="abc"');
  const PATH = 'worker-path="/dist"';

  /** Displayed values need SheetJS only once the file is open, so the worker has to find its place again. */
  async function loadsEveryPart(page) {
    await imports(page, workbook('xlsx'), { read: { values: 'displayed' } });
    await imports(page, workbook('xls'), { read: {} });
    await importsTypes(page, Object.keys(TYPES));
    assert.deepEqual([(await page.heard()).violations, page.warnings, page.uncaught], [[], [], []]);
  }

  for (const [name, policy, body, startsFromBlob] of [
    ['from another origin', 'script-src 127.0.0.1:*; worker-src blob:', (tag) => tag + importer(), true],
    ["from the page's origin", `script-src 'self'; ${TRUSTED}`, () => OWN + importer(), false],
    ['with worker-path', "script-src 127.0.0.1:*; worker-src 'self'", (tag) => tag + importer(PATH), false],
    [
      'with a nonce',
      `script-src 'nonce-abc'; worker-src blob:; ${TRUSTED}`,
      (tag) => withNonce(tag) + importer(),
      true,
    ],
    [
      'where a worker may import nothing',
      "script-src 'nonce-abc'; worker-src 'self' blob:",
      () => withNonce(OWN) + importer(),
      true,
    ],
    ['through a bundler', "script-src 'self'; worker-src blob:", () => MODULE + importer(), true],
    ['through a bundler with worker-path', "script-src 'self'", () => MODULE + importer(PATH), false],
  ]) {
    it(`load ${name}`, async (test) => {
      const headers = { 'content-security-policy': `default-src 'none'; img-src data:; ${policy}` };
      const routes = name.includes('bundler') ? await bundled('index.js') : {};
      const page = await openPage(test, browser, body, headers, routes);
      await loadsEveryPart(page);
      assert.equal(
        page.workers.some((url) => url.startsWith('blob:')),
        startsFromBlob,
      );
    });
  }

  it('are all in one file, with the languages, also when it is renamed and joined to others', async (test) => {
    const all = readFileSync(join(DIST, 'csv-importer-all.js'), 'utf8');
    const routes = {
      '/site.js': () => typed('text/javascript', `var before = 1\n${all}\nvar after = 2`),
    };
    const headers = { 'content-security-policy': `script-src 'self'; worker-src blob:; ${TRUSTED}` };
    const body = () => `<script src="/site.js"></script>${importer()}`;
    const page = await openPage(test, browser, body, headers, routes);
    await loadsEveryPart(page);
    await page.withElement((element) => void (element.lang = 'de'));
    await page.shows('Datei');
    assert.deepEqual(page.site.requests, ['/', '/site.js']);
    assert.ok(page.workers.length > 0);
  });

  it('are named in the console when one is missing, with the way out', async (test) => {
    const page = await openPage(test, browser, (tag) => tag + importer());
    const logged = [];
    page.page.on('console', (message) => logged.push(message.text()));
    await page.block('csv-importer.app.js');
    await page.withElement((element, text) => element.load(text).catch(() => {}), CSV);
    await page.alert();
    assert.match(logged.join('\n'), /csv-importer\.app\.js could not be loaded.*use csv-importer-all\.js/);
  });

  it('load from file://', async (test) => {
    const tag = `<script src="${pathToFileURL(join(DIST, 'csv-importer.js'))}"></script>`;
    const path = await fileOnDisk(test, 'page.html', `<!doctype html>${tag}${importer()}`);
    await loadsEveryPart(await openTab(test, browser, pathToFileURL(path).href));
  });
});

it("an xls import leaves the host's own SheetJS as it was", async () => {
  const bytes = workbook('xls');
  XLSX.SSF.load('0.000 "kg"', 200);
  const formats = { ...XLSX.SSF.get_table() };
  for await (const { rows } of importFile(new Blob([bytes]), { schema: SCHEMA }))
    assert.deepEqual(rows, ROWS);
  assert.deepEqual({ ...XLSX.SSF.get_table() }, formats);
  assert.equal(XLSX.read(workbook('biff5')).Sheets.Sheet1.A3.v, 'Bo');
});
