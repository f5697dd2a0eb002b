// Chromium with things taken away, as a sandbox and an older Safari take them.
import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import { openPage, startBrowser, typed } from './page.js';

const SCHEMA = { fields: [{ key: 'name' }, { key: 'city', required: true }] };
const TEXT = 'name,city\nAda,\nBo,\nCy,Oslo\n';
const importer = (attributes) =>
  `<csv-importer schema='${JSON.stringify(SCHEMA)}' ${attributes}></csv-importer>`;

let browser;
before(async () => (browser = await startBrowser()));
after(() => browser.close());

it('imports, with a bulk fix, in a sandbox that allows only scripts', async (test) => {
  const inner = `<!doctype html><script src="/dist/csv-importer.js"></script>${importer('remember="x" drafts="x"')}
    <script>rows = []; document.querySelector('csv-importer').send = (chunk) => void rows.push(...chunk.rows)</script>`;
  const body = () => '<iframe sandbox="allow-scripts" src="/inner" width="1060" height="760"></iframe>';
  const page = await openPage(test, browser, body, {}, { '/inner': () => typed('text/html', inner) });
  page.frame = await (await page.page.$('iframe')).contentFrame();
  await page.shows('Choose a file');
  await page.loadTo('review', TEXT);
  await page.frame.locator('csv-importer >>> [part~=problems] button[aria-expanded=false]').click();
  await page.find('New value', 'textbox').fill('Rome');
  await page.click('Change 2 rows');
  await page.shows('No errors found');
  await page.go('Import 3 rows', 'done');
  assert.deepEqual(await page.frame.evaluate(() => window.rows.map(({ city }) => city)), [
    'Rome',
    'Rome',
    'Oslo',
  ]);
  assert.deepEqual(page.uncaught, []);
});

it('has its colours without light-dark(), and its menus without popovers', async (test) => {
  const older = `<script>
    const supports = CSS.supports;
    CSS.supports = (...args) => !args.join().includes('light-dark') && supports(...args);
    delete HTMLElement.prototype.showPopover;
  </script>`;
  const body = (tag) => `${older}${tag}<div style="margin: 60px; translate: 1px">${importer('')}</div>`;
  const page = await openPage(test, browser, body);
  await page.loadTo('review', TEXT);
  const surfaceIn = (scheme) =>
    page.withElement((element, scheme) => {
      element.setAttribute('color-scheme', scheme);
      const style = getComputedStyle(element.shadowRoot.querySelector('.frame'));
      return style.getPropertyValue('--surface').includes('light-dark') ? undefined : style.backgroundColor;
    }, scheme);
  await page.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
  assert.deepEqual(
    [await surfaceIn('light'), await surfaceIn('dark'), await surfaceIn('auto')],
    ['rgb(255, 255, 255)', 'rgb(23, 26, 33)', 'rgb(23, 26, 33)'],
  );

  await page.page.click('csv-importer >>> .opener');
  const gap = await page.until(({ shadowRoot }) => {
    const heading = shadowRoot.querySelector('.opener').parentElement.getBoundingClientRect();
    const menu = shadowRoot.querySelector('.column-menu')?.getBoundingClientRect();
    return (
      menu && [menu.left - heading.left, menu.top - heading.bottom].map((each) => Math.abs(Math.round(each)))
    );
  });
  assert.deepEqual([gap, page.uncaught], [[0, 2], []]);
});
