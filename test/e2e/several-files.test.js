import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { fileOnDisk, openPage, startBrowser } from './page.js';
import { importer } from './people.js';

let browser;
before(async () => (browser = await startBrowser()));
after(() => browser.close());

const csv = (...names) => `name,email\n${names.map((name) => `${name},${name}@example.com`).join('\n')}`;

async function choose(page, button, paths) {
  const [chooser] = await Promise.all([page.page.waitForFileChooser(), page.click(button)]);
  await chooser.accept(paths);
}

describe('several files', () => {
  it('resume after a reload in the middle of the second, and no row goes twice', async (test) => {
    const arrived = [];
    let refused = 'b2';
    const rows = async (request) => {
      const [{ name }] = (await request.json()).rows;
      if (name === refused) return new Response('', { status: 400 });
      arrived.push(name);
      return Response.json({});
    };
    const options = `multiple endpoint="/rows" chunk-size="1" invalid-rows="exclude" drafts='{"namespace":"q","maxFileSize":1000}'`;
    const page = await openPage(test, browser, (tag) => tag + importer(options), {}, { '/rows': rows });
    const files = {
      a: csv('a1', 'no good'),
      bad: '%PDF-1.4',
      b: csv('b1', 'b2'),
      large: csv('c1') + '\n'.repeat(1000),
    };
    const paths = await Promise.all(
      Object.entries(files).map(([name, text]) => fileOnDisk(test, `${name}.csv`, text)),
    );
    await choose(page, 'Choose files', paths);
    await page.shows('Your files');
    await page.click('Continue');
    await page.clickThrough('Import 1 row');
    // The same headers are not matched again, also after the reload.
    await page.go('Next file', 'review');
    await page.click('Import 2 rows');
    await page.alert();
    assert.deepEqual(arrived, ['a1', 'b1']);

    refused = undefined;
    await page.reload();
    await page.shows('To go on, add large.csv again');
    assert.match(
      await page.text(),
      /a\.csv\s+1 row imported · 1 left out\s+Download the rows that were left out[^]*bad\.csv\s+Failed/,
    );
    await choose(page, 'Add files', paths);
    await page.shows('Tick the ones to import');
    await page.go('Continue', 'review');
    await page.go('Import 1 row', 'done');
    await page.go('Next file', 'review');
    await page.go('Import 1 row', 'done');
    await page.shows('4 rows imported');
    assert.deepEqual(arrived, ['a1', 'b1', 'b2', 'c1']);
    assert.equal(new Set((await page.heard()).results.map(({ recipe }) => recipe.file.name)).size, 2);
    assert.deepEqual(page.uncaught, []);
  });

  it('are all submitted with a form, which waits for the last', async (test) => {
    const page = await openPage(
      test,
      browser,
      (tag) => `${tag}<form>${importer('multiple name="rows"')}</form>`,
    );
    const [valid, texts] = await page.withElement(
      async (element, texts) => {
        const form = element.closest('form');
        const valid = [];
        element.addEventListener('import-done', () => valid.push(form.checkValidity()));
        await element.load(texts.map((text, at) => new File([text], `${at}.csv`)));
        while (valid.length < 2) await element.next();
        return [valid, await Promise.all(new FormData(form).getAll('rows').map((file) => file.text()))];
      },
      [csv('a1'), csv('b1')],
    );
    assert.deepEqual(valid, [false, true]);
    assert.match(texts.join('|'), /a1@[^]*\|[^]*b1@/);
    await page.shows('2 rows are ready');
  });
});
