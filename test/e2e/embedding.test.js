import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { DIST } from '../support/site.js';
import { bundled, fileOnDisk, openPage, openTab, startBrowser, typed, withoutQuery } from './page.js';
import { CSV, importer, ROWS, SCHEMA } from './people.js';

const WORKBOOK = fileURLToPath(new URL('../files/ordinary/files/typed-cells.xlsx', import.meta.url));

let browser;
before(async () => (browser = await startBrowser()));
after(() => browser.close());

/** A whole import, with one cell typed. */
async function importsWithAnEdit(page) {
  await page.shows('Choose a file');
  await page.loadTo('review', CSV);
  await page.edit('Bo', 'Bob');
  await page.find('Bob', 'gridcell').wait();
  await page.go('Import 2 rows', 'done');
  assert.deepEqual(await page.rows(), [ROWS[0], { ...ROWS[1], name: 'Bob' }]);
  assert.deepEqual(page.uncaught, []);
}

describe('a CMS page', () => {
  it('mounts on marked elements, early or late, under its own tag, with options only', async (test) => {
    const marked = '<div data-csv-importer data-schema-url="/schema" data-onclick="alert(1)">Loading</div>';
    const body = (tag) => tag.replace('<script', '<script data-tag="acme-import"') + marked;
    const page = await openPage(test, browser, body, {}, { '/schema': () => Response.json(SCHEMA) });
    page.selector = 'div > acme-import';
    await page.shows('Expected columns');
    await importsWithAnEdit(page);
    assert.equal(await page.withElement((element) => element.hasAttribute('onclick')), false);
    await page.page.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), marked);
    await page.page.waitForSelector('div + div > acme-import');
  });

  it('looks the same under aggressive CSS and with no charset', async (test) => {
    const css = `body, body * { color: red !important; font-size: 40px !important; line-height: 4 !important;
      letter-spacing: 5px; text-transform: uppercase; text-align: right; white-space: pre; font-style: italic;
      box-sizing: content-box; text-indent: 3em } div, button, dialog { display: none !important }`;
    const page = await openPage(test, browser, (tag) => tag + importer());
    await page.loadTo('header', CSV);
    await page.shows('Row 1 is the header · 2 columns');
    const element = await page.page.$('csv-importer');
    const plain = await element.screenshot({ encoding: 'base64' });
    await page.page.addStyleTag({ content: css });
    assert.ok((await element.screenshot({ encoding: 'base64' })) === plain, 'the picture has changed');
  });

  it('keeps lists and dialogs in place under a transformed, clipping ancestor', async (test) => {
    const box = '<div style="transform: translate(90px, 60px); width: 900px; overflow: hidden">';
    const page = await openPage(test, browser, (tag) => tag + box + importer());
    await page.loadTo('map', CSV);
    await page.click('Column for Name', 'combobox');
    const [control, list] = await Promise.all(
      ['[role=combobox][aria-expanded=true]', '[role=listbox]'].map(async (selector) =>
        (await page.page.waitForSelector(`csv-importer >>> ${selector}`, { visible: true })).boundingBox(),
      ),
    );
    assert.ok(Math.abs(list.x - control.x) < 12 && Math.abs(list.y - control.y - control.height) < 12);
    await page.withElement((element) => void Object.assign(element, { presentation: 'modal', open: true }));
    const dialog = await page.page.waitForSelector('csv-importer >>> dialog[open]');
    const { x, width } = await dialog.boundingBox();
    assert.ok(Math.abs(x + width / 2 - 550) < 20);
  });

  it('works in an iframe', async (test) => {
    const inner = () => typed('text/html', `<script src="/dist/csv-importer.js"></script>${importer()}`);
    const body = () => '<iframe src="/inner" width="1000" height="700"></iframe>';
    const page = await openPage(test, browser, body, {}, { '/inner': inner });
    page.frame = page.page.frames()[1];
    await importsWithAnEdit(page);
  });

  it('works in another shadow root', async (test) => {
    const body = (tag) => `${tag}<div><template shadowrootmode="open">${importer()}</template></div>`;
    const page = await openPage(test, browser, body);
    page.selector = 'div >>> csv-importer';
    await importsWithAnEdit(page);
  });

  it('works from file://, in a worker', async (test) => {
    const tag = `<script src="${pathToFileURL(join(DIST, 'csv-importer.js'))}"></script>`;
    const path = await fileOnDisk(test, 'page.html', `<!doctype html>${tag}${importer()}`);
    const page = await openTab(test, browser, pathToFileURL(path).href);
    await importsWithAnEdit(page);
    assert.deepEqual([page.workers.length, page.warnings], [1, []]);
  });
});

describe('a strict Content-Security-Policy', () => {
  const OWN = '<script src="/dist/csv-importer.js"></script>';
  const TRUSTED = "require-trusted-types-for 'script'; trusted-types lit-html csv-importer";
  const strict = (more) => ({
    'content-security-policy': `default-src 'none'; img-src data:; ${more}`,
  });
  const CASES = {
    'blob workers': ['script-src 127.0.0.1:*; worker-src blob:', (tag) => tag + importer(), /^blob:/],
    'worker files beside the script': ["script-src 'self'", () => OWN + importer(), /dist.*worker\.js/],
    'worker-path': [
      "script-src 127.0.0.1:*; worker-src 'self'",
      (tag) => tag + importer('worker-path="/dist"'),
      /dist.*worker\.js/,
    ],
    'a nonce and Trusted Types': [
      `script-src 'nonce-abc'; worker-src blob:; ${TRUSTED}`,
      (tag) => tag.replace('<script', '<script nonce="abc"') + importer(),
      /^blob:/,
    ],
  };

  for (const [name, [policy, body, workerAddress]] of Object.entries(CASES)) {
    it(`is not violated with ${name}, and only the package's files are requested`, async (test) => {
      const page = await openPage(test, browser, body, strict(policy));
      await importsWithAnEdit(page);
      await page.go('Import another file', 'upload');
      await page.choose(WORKBOOK);
      await page.reaches('header');
      assert.deepEqual([(await page.heard()).violations, page.warnings], [[], []]);
      assert.match(page.workers[0], workerAddress);
      const foreign = page.requests.filter((url) => !/\/csv-importer[.\w-]*\.js$/.test(withoutQuery(url)));
      assert.deepEqual(foreign, [`${page.site.origin}/`]);
    });
  }

  for (const [name, code] of Object.entries({
    script: OWN,
    modules: '<script type="module" src="/app.js"></script>',
  })) {
    it(`that allows no worker has the ${name} run on the page, with a warning`, async (test) => {
      const routes = name === 'modules' ? await bundled('index.js') : {};
      const policy = strict("script-src 'self'; worker-src 'none'");
      const page = await openPage(test, browser, () => code + importer(), policy, routes);
      await importsWithAnEdit(page);
      assert.match(page.warnings.join(), /no worker could start/);
      await page.go('Import another file', 'upload');
      await page.choose(WORKBOOK);
      await page.reaches('header');
      assert.deepEqual([...new Set((await page.heard()).violations)], ['worker-src']);
    });
  }
});

describe('createImporter', () => {
  it('imports on a page, in a worker', async (test) => {
    const routes = await bundled('core.js');
    const page = await openPage(test, browser, () => '', {}, routes);
    const rows = await page.page.evaluate(
      async (schema, text) => {
        const { createImporter } = await import('/app.js');
        const rows = [];
        const importer = createImporter({ schema, send: (chunk) => void rows.push(...chunk.rows) });
        await importer.load(text);
        while (importer.state.step !== 'done') await importer.next();
        return rows;
      },
      SCHEMA,
      CSV,
    );
    assert.deepEqual([rows, page.workers.length], [ROWS, 1]);
  });
});

describe('a phone', () => {
  it('fits 360 px at every step, and a cell is edited by touch', async (test) => {
    const meta = '<meta name="viewport" content="width=device-width"><body style="margin: 0">';
    const page = await openPage(test, browser, (tag) => meta + tag + importer());
    await page.page.setViewport({ width: 360, height: 700, hasTouch: true, isMobile: true });
    const tap = async (name, role) => (await page.find(name, role).waitHandle()).tap();
    const fits = async (step) => {
      await page.reaches(step);
      const tooWide = await page.withElement(({ shadowRoot }) =>
        [document.documentElement, ...shadowRoot.querySelectorAll('.frame, .top, .step, .footer')]
          .filter((node) => node.scrollWidth > Math.min(node.clientWidth, 360))
          .map((node) => node.className),
      );
      assert.deepEqual(tooWide, [], step);
    };
    await page.shows('Choose a file');
    await fits('upload');
    await page.loadTo('header', CSV);
    await fits('header');
    await page.go('Continue', 'map');
    await fits('map');
    await page.go('Check the rows', 'review');
    await tap('Bo', 'gridcell');
    await tap('Bo', 'gridcell');
    await page.page.waitForSelector('csv-importer >>> textarea.editing');
    await page.page.keyboard.sendCharacter('b');
    await fits('review');
    await tap('Import 2 rows');
    await fits('done');
    assert.equal((await page.rows())[1].name, 'Bob');
  });
});

describe("the user's system settings", () => {
  it('choose the scheme, mark the selection in forced colours, and stop motion', async (test) => {
    const page = await openPage(
      test,
      browser,
      (tag) => tag + importer('color-scheme="auto" presentation="modal" open'),
    );
    const session = await page.page.createCDPSession();
    const emulate = (name, value) =>
      session.send('Emulation.setEmulatedMedia', { features: [{ name, value }] });
    const style = (selector, name) =>
      page.page.$eval(`csv-importer >>> ${selector}`, (node, name) => getComputedStyle(node)[name], name);
    await page.shows('Choose a file');
    assert.notEqual(await style('dialog', 'animationName'), 'none');
    await emulate('prefers-reduced-motion', 'reduce');
    assert.equal(await style('dialog', 'animationName'), 'none');
    await emulate('prefers-color-scheme', 'dark');
    assert.equal(await style('.frame', 'backgroundColor'), 'rgb(23, 26, 33)');
    await page.loadTo('review', CSV);
    await page.click('Bo', 'gridcell');
    await emulate('forced-colors', 'active');
    for (const marked of ['[aria-selected=true]', '[aria-pressed=true]', '[aria-current] .badge'])
      assert.equal(await style(marked, 'outlineStyle'), 'solid', marked);
  });
});
