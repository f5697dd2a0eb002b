// Installs the package outside the checkout, as a host would, and runs an import with it. Needs the registry.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import puppeteer from 'puppeteer-core';
import { build } from 'vite';
import { launchOptions } from '../support/browser.js';
import { serveFolder } from '../support/site.js';
import { pack, ROOT, run, WORKBOOK } from './host.js';

const SCHEMA = JSON.stringify({ fields: [{ key: 'name' }, { key: 'city' }] });
const ROWS = [
  { name: 'Ada', city: 'Leeds' },
  { name: 'Bo', city: 'Oslo' },
];

const ORIGINS = {
  'npm pack': pack,
  // Git gives the last commit, not the work tree.
  'a git URL': () => `git+${pathToFileURL(ROOT)}`,
};

const FILES = {
  'package.json': '{ "private": true, "type": "module" }',
  'server.js': `
    import { openAsBlob } from 'node:fs';
    import 'csv-importer-element';
    import { importFile } from 'csv-importer-element/core';
    for await (const { rows } of importFile(await openAsBlob(process.argv[2]), { schema: ${SCHEMA} })) {
      console.log(JSON.stringify(rows));
    }`,
  'script.html': `<script src="node_modules/csv-importer-element/dist/csv-importer.js"></script><csv-importer schema='${SCHEMA}'></csv-importer>`,
  'index.html': `<script type="module">import 'csv-importer-element';</script><csv-importer schema='${SCHEMA}'></csv-importer>`,
  'bare.js': "import 'csv-importer-element/react'; import 'csv-importer-element/builder';",
  'types.ts': `
    import type { Schema } from 'csv-importer-element';
    import { importFile } from 'csv-importer-element/core';
    const schema: Schema = { fields: [{ key: 'a', type: 'email' }] };
    // @ts-expect-error
    const faulty: Schema = { fields: [{ key: 'a', type: 'emial' }] };
    document.querySelector('csv-importer')?.addEventListener('complete', ({ detail }) => detail.waitUntil(detail.rows));
    importFile('a', { schema });`,
};

async function importInBrowser(browser, url) {
  const page = await browser.newPage();
  await page.goto(url);
  await (await page.waitForSelector('csv-importer >>> input[type=file]')).uploadFile(WORKBOOK);
  await page.waitForFunction(() => document.querySelector('csv-importer').step === 'header');
  return page.$eval('csv-importer', async (importer) => {
    const rows = [];
    importer.addEventListener('complete', ({ detail }) => rows.push(...detail.rows));
    while (importer.step !== 'done') await importer.next();
    return rows;
  });
}

for (const [name, origin] of Object.entries(ORIGINS)) {
  describe(`the package from ${name}`, () => {
    const folder = mkdtempSync(join(tmpdir(), 'csv-importer-host-'));
    const resolve = (path) =>
      createRequire(join(folder, 'server.js')).resolve(`csv-importer-element/${path}`);
    const readJson = (path) => JSON.parse(readFileSync(resolve(path), 'utf8'));
    before(() => {
      for (const [file, text] of Object.entries(FILES)) writeFileSync(join(folder, file), text);
      run(folder, 'npm', 'install', origin(folder));
    });
    after(() => rmSync(folder, { recursive: true }));

    it('imports a workbook in Node', () => {
      assert.deepEqual(JSON.parse(run(folder, process.execPath, 'server.js', WORKBOOK)), ROWS);
    });

    it('passes publint', async () => {
      const { messages } = await publint({
        pkgDir: dirname(resolve('package.json')),
        pack: false,
        level: 'warning',
      });
      // It warns of the classic scripts, which it takes for CommonJS. They are for a script tag, not for Node.
      const isClassicScript = ({ code, args }) =>
        code === 'FILE_INVALID_FORMAT' && /^\.\/dist\/csv-[^/]+\.js$/.test(args.actualFilePath);
      assert.deepEqual(
        messages.filter((message) => !isClassicScript(message)),
        [],
      );
    });

    it('has a manifest with every attribute, and nothing private', async () => {
      const { CsvImporter } = await import(pathToFileURL(resolve('dist/esm/index.js')));
      const [element] = readJson(readJson('package.json').customElements).modules[0].declarations;
      const names = (list) => list.map(({ name }) => name).sort();
      assert.equal(element.tagName, 'csv-importer');
      assert.deepEqual(names(element.attributes), CsvImporter.observedAttributes.toSorted());
      assert.ok(names(element.events).includes('complete'));
      assert.deepEqual(
        names(element.members).filter((name) => !(name in CsvImporter.prototype)),
        [],
      );
    });

    it('keeps the definitions of its elements when a bundler drops unused code', async () => {
      const { output } = await build({
        root: folder,
        configFile: false,
        logLevel: 'error',
        build: { write: false, rolldownOptions: { input: join(folder, 'bare.js') } },
      });
      const code = output.map((file) => file.code).join();
      assert.match(code, /customElements\.define\(.csv-schema-builder\b/);
      assert.match(code, /customElements\.define\(.csv-importer\b/);
    });

    it('has types that a strict host can compile against', () => {
      const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
      assert.equal(
        run(folder, process.execPath, tsc, '--noEmit', '--strict', '--module', 'nodenext', 'types.ts'),
        '',
      );
    });

    it('imports a workbook in a browser, by script tag and through a bundler', async (t) => {
      await build({ root: folder, configFile: false, base: './', logLevel: 'error' });
      const [site, browser] = [await serveFolder(folder), await puppeteer.launch(await launchOptions())];
      t.after(() => Promise.all([site.close(), browser.close()]));
      assert.deepEqual(await importInBrowser(browser, `${site.origin}/script.html`), ROWS);
      assert.deepEqual(await importInBrowser(browser, `${site.origin}/dist/`), ROWS);
    });
  });
}
