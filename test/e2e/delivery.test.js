import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { importFile } from '../../dist/esm/core.js';
import { fileOnDisk, openPage, openTab, startBrowser, typed } from './page.js';
import { CSV, importer, ROWS, SCHEMA } from './people.js';

const EDITED = [ROWS[0], { ...ROWS[1], name: 'Bob' }];

let browser;
before(async () => (browser = await startBrowser()));
after(() => browser.close());

describe('a page with no script of its own', () => {
  it('fetches its schema at the second try, posts the rows, and again those that were mended', async (test) => {
    const schemas = [new Response('', { status: 503 }), Response.json(SCHEMA)];
    const answers = [{ rejected: [{ row: 3, field: 'name', message: 'Too short for us.' }] }, {}];
    const posts = [];
    const body = (tag) =>
      `${tag}<csv-importer schema-url="/schema" endpoint="/rows" headers='{"X-Token":"t"}'>`;
    const page = await openPage(
      test,
      browser,
      body,
      {},
      {
        '/schema': () => schemas.shift(),
        '/rows': async (request) => {
          posts.push({ headers: request.headers, ...(await request.json()) });
          return Response.json(answers.shift());
        },
      },
    );
    assert.match(await page.alert(), /could not be loaded from \/schema \(HTTP 503\)/);
    await page.click('Try again');
    await page.shows('Expected columns');
    await page.choose(await fileOnDisk(test, 'people.csv', CSV));
    await page.reaches('header');
    await page.go('Continue', 'map');
    await page.go('Check the rows', 'review');
    await page.click('Import 2 rows');
    await page.shows('Too short for us.');
    await page.page.locator('csv-importer >>> [role=gridcell][aria-invalid=true]').click();
    await page.page.keyboard.type('Bob\n');
    await page.go('Import 1 row', 'done');
    await page.shows('2 rows imported');
    assert.deepEqual(
      posts.map(({ rows }) => rows),
      [ROWS, [EDITED[1]]],
    );
    assert.notEqual(posts[0].id, posts[1].id);
    for (const { id, headers } of posts)
      assert.deepEqual([headers.get('idempotency-key'), headers.get('x-token')], [id, 't']);
  });

  it('submits the cleaned rows with its form, and leaves without a question', async (test) => {
    let submitted;
    const form = `<form method="post" action="/save" enctype="multipart/form-data">
      ${importer('name="people" required')}<button>Save</button></form>`;
    const page = await openPage(
      test,
      browser,
      (tag) => tag + form,
      {},
      {
        '/save': async (request) => {
          submitted = await request.formData();
          return typed('text/html', 'Saved');
        },
      },
    );
    await page.loadTo('review', CSV);
    await page.edit('Bo', 'Bob');
    await page.go('Import 2 rows', 'done');
    await Promise.all([page.page.waitForNavigation(), page.click('Save')]);
    const lines = (await submitted.get('people').text()).trim().split(/\r?\n/);
    assert.deepEqual(lines, ['name,email', 'Zoë,zoe@example.com', 'Bob,bo@example.com']);
    assert.deepEqual(page.questions, []);
  });

  it('hands over the file and a recipe that a server replays', async (test) => {
    const replayed = [];
    const listener = `<script>addEventListener('import-file', ({ detail }) => (window.size = detail.file.size))</script>`;
    const body = (tag) => tag + importer('delivery="file" endpoint="/file"') + listener;
    const page = await openPage(
      test,
      browser,
      body,
      {},
      {
        '/file': async (request) => {
          const form = await request.formData();
          const { recipe } = JSON.parse(form.get('import'));
          for await (const { rows } of importFile(form.get('file'), { schema: SCHEMA, recipe }))
            replayed.push(...rows);
          return Response.json({});
        },
      },
    );
    await page.loadTo('review', CSV);
    await page.edit('Bo', 'Bob');
    await page.go('Import 2 rows', 'done');
    assert.deepEqual([replayed, await page.rows()], [EDITED, []]);
    assert.equal(await page.page.evaluate(() => window.size), Buffer.byteLength(CSV));
  });
});

describe('leaving the page', () => {
  it('is asked about only while rows are unsent', async (test) => {
    const page = await openPage(test, browser, (tag) => tag + importer());
    await page.click('Paste rows');
    await page.reload();
    assert.deepEqual(page.questions, []);
    await page.loadTo('review', CSV);
    await page.edit('Bo', 'Bob');
    await page.reload();
    assert.deepEqual(page.questions, ['beforeunload']);
  });
});

describe('drafts in IndexedDB', () => {
  /** A page with one correction that has been saved. */
  async function withDraft(test, drafts = 'ada') {
    const path = await fileOnDisk(test, 'people.csv', CSV);
    const page = await openPage(test, browser, (tag) => tag + importer(`drafts='${drafts}'`));
    await page.choose(path);
    await page.reaches('header');
    await page.go('Continue', 'map');
    await page.go('Check the rows', 'review');
    await page.edit('Bo', 'Bob');
    await stored(page, (text) => text.includes('Bob'));
    return { page, path };
  }

  /** Waits until a check holds of all that the origin has stored, as JSON. */
  function stored({ page }, check) {
    return page.waitForFunction(`(${readDatabases})().then(${check})`);
  }

  async function readDatabases() {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const values = [];
    for (const { name } of await indexedDB.databases()) {
      const database = await result(indexedDB.open(name));
      for (const store of database.objectStoreNames)
        values.push(...(await result(database.transaction(store).objectStore(store).getAll())));
      database.close();
    }
    return JSON.stringify(values);
  }

  async function finishes(page) {
    await page.reaches('review');
    await page.find('Bob', 'gridcell').wait();
    await page.go('Import 2 rows', 'done');
    assert.deepEqual(await page.rows(), EDITED);
  }

  it('are resumed after a reload, and go when the import is done', async (test) => {
    const { page } = await withDraft(test);
    await page.reload();
    await page.shows('It has 1 correction.');
    await page.click('Resume');
    await finishes(page);
    await stored(page, (text) => text === '[]');
  });

  it('can be discarded', async (test) => {
    const { page } = await withDraft(test);
    await page.reload();
    await page.click('Discard');
    await stored(page, (text) => text === '[]');
    await page.until(({ shadowRoot }) => !shadowRoot.textContent.includes('unfinished'));
  });

  it('ask again for a file that was too large to keep, and refuse another', async (test) => {
    const { page, path } = await withDraft(test, '{"namespace":"ada","maxFileSize":10}');
    await page.reload();
    await page.click('Resume');
    await page.shows('choose people.csv again');
    await page.choose(await fileOnDisk(test, 'people.csv', CSV.replace('Bo,', 'Jo,')));
    assert.match(await page.alert(), /not the file/);
    await page.choose(path);
    await finishes(page);
  });

  it('are kept apart for two tabs, and offered once their tab has gone', async (test) => {
    const { page: first } = await withDraft(test);
    const second = await openTab(test, browser, first.site.origin);
    await second.loadTo('header', 'name,email\nCy,cy@example.com');
    await second.withElement((element) => element.reset());
    await second.loadTo('done', 'name,email\nCy,cy@example.com');
    await second.go('Import another file', 'upload');
    assert.doesNotMatch(await second.text(), /unfinished/);
    await first.page.close();
    await second.page.waitForFunction(async () => (await navigator.locks.query()).held.length === 0);
    await second.reload();
    await second.click('Resume');
    await finishes(second);
  });

  it('that cannot be saved are reported, and stop nothing', async (test) => {
    const block = `<script>indexedDB.open = () => { throw new DOMException('No', 'SecurityError'); }</script>`;
    const page = await openPage(test, browser, (tag) => block + tag + importer('drafts="ada"'));
    await page.loadTo('review', CSV);
    await page.edit('Bo', 'Bob');
    await page.shows('cannot be saved for later');
    await finishes(page);
    assert.deepEqual([(await page.heard()).errorCodes, page.uncaught], [['draft-failed'], []]);
  });
});
