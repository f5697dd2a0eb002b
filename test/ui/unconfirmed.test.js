// Each way in which a host can fail to take the rows, and what the user is then told.
import { createApp, h } from 'vue/dist/vue.runtime.esm-browser.prod.js';
import { people, PEOPLE } from './support/files.js';
import { becomes, expect, mountAt, nextFrame, rejection } from './support/harness.js';

const FIRST_COLUMN = /^\W?(\w+),/gm;
const ready = (properties) =>
  mountAt('review', people(4), { schema: PEOPLE, chunkSize: 2, ...properties }, { listens: false });

describe('rows that nobody has confirmed', () => {
  const { warn } = console;
  let warnings;
  beforeEach(() => {
    warnings = [];
    console.warn = (text) => warnings.push(text);
  });
  afterEach(() => (console.warn = warn));

  async function isToldOf(importer, count, cause) {
    await importer.go('Import 4 rows', 'done');
    await importer.shows(`${count} rows are not confirmed`);
    expect(importer.text).not.to.match(/rows? imported/);
    expect(importer.figures.Imported).to.equal(count < 4 ? String(4 - count) : undefined);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(cause);
    expect(importer.errorCodes).to.deep.equal([]);
  }

  /** A listener's error stays the page's to see, and the test runner would take it for a failure. */
  function expectingRejections(test) {
    return async () => {
      const ignore = (event) => (event.preventDefault(), event.stopImmediatePropagation());
      addEventListener('unhandledrejection', ignore, true);
      await test().finally(() => removeEventListener('unhandledrejection', ignore, true));
    };
  }

  it('when nothing listens; they can be downloaded', async () => {
    const importer = await ready();
    await isToldOf(importer, 4, /nothing took them/);
    expect(importer.result.summary).to.include({ imported: 4, unconfirmed: 4 });
    const file = await importer.download('Download the rows that are not confirmed', 'CSV file');
    expect([...(await file.text()).matchAll(FIRST_COLUMN)].map(([, name]) => name)).to.deep.equal([
      'Name',
      'P2',
      'P3',
      'P4',
      'P5',
    ]);
  });

  it('when an async listener further up the page fails', async () => {
    const importer = await ready();
    importer.element.parentNode.addEventListener('complete', async ({ detail }) => {
      const { rows, last } = detail;
      await importer.shows('4 rows imported');
      if (last) throw new Error(`no room for ${rows.length} rows`);
    });
    await importer.click('Import 4 rows');
    await importer.shows('4 rows are not confirmed');
  });

  it('when a listener further up the page never looks at the rows', async () => {
    const importer = await ready();
    importer.element.parentNode.addEventListener(
      'complete',
      ({ detail }) => detail.index === 0 && detail.rows,
    );
    await isToldOf(importer, 2, /nothing took them/);
  });

  it('when the answer is a web page', async () => {
    await isToldOf(await ready({ endpoint: '/answers/page' }), 4, /web page/);
  });

  it('when every request is redirected', async () => {
    const importer = await ready();
    importer.on('complete', ({ waitUntil }) => waitUntil(fetch('/answers/302', { method: 'POST' })));
    await isToldOf(importer, 4, /redirected/);
  });

  it(
    'when an async listener fails',
    expectingRejections(async () => {
      const importer = await ready();
      importer.on('complete', async ({ last }) => {
        await nextFrame();
        if (last) throw new Error('no room');
      });
      await isToldOf(importer, 2, /listener failed/);
    }),
  );

  it('when waitUntil comes too late, even after the end', async () => {
    const importer = await ready();
    const details = [];
    importer.on('complete', (detail) => void details.push(detail));
    await importer.go('Import 4 rows', 'done');
    await importer.shows('4 rows imported');
    expect(() => details[1].waitUntil(Promise.resolve())).to.throw('waitUntil');
    await importer.shows('2 rows are not confirmed');
    expect(warnings.join()).to.match(/waitUntil\(\) was called after/);
  });

  it('when an async listener never finishes', async () => {
    const importer = await ready({ sendTimeout: 1 });
    importer.on('complete', () => new Promise(() => {}));
    await isToldOf(importer, 4, /did not finish/);
  });

  for (const [kind, onComplete] of Object.entries({
    throws: () => JSON.parse('no'),
    rejects: () => nextFrame().then(() => JSON.parse('no')),
  })) {
    it(`when a Vue listener ${kind}, which Vue swallows`, async () => {
      const errors = [];
      const place = (element) => {
        const app = createApp({ render: () => h('csv-importer', { onComplete }) });
        app.config.errorHandler = (error) => errors.push(error);
        app.mount(element);
      };
      const importer = await mountAt(
        'review',
        people(4),
        { schema: PEOPLE, chunkSize: 2 },
        { listens: false, place },
      );
      await isToldOf(importer, 4, /listener failed/);
      expect(errors).to.have.length(2);
    });
  }
});

describe('rows are called imported', () => {
  it('once send has answered, with its counts; complete fires too', async () => {
    const [sent, heard] = [[], []];
    const importer = await ready({
      send: async ({ id }) => (sent.push(id), Response.json({ inserted: 1, updated: 1 })),
    });
    importer.on('complete', ({ id }) => heard.push(id));
    await importer.go('Import 4 rows', 'done');
    await importer.shows('4 rows imported');
    expect(importer.figures).to.deep.equal({ 'In the file': '4', Imported: '4', New: '2', Updated: '2' });
    expect([sent.length, heard]).to.deep.equal([2, sent]);
  });

  it('once an async listener has finished, and not before', async () => {
    const importer = await ready();
    const { promise, resolve } = Promise.withResolvers();
    importer.on('complete', () => promise);
    await importer.click('Import 4 rows');
    await importer.shows('4 of 4 rows');
    expect(importer.result).to.equal(undefined);
    resolve();
    await importer.shows('4 rows imported');
  });

  for (const action of ['reset', 'remove']) {
    it(`with import-done, when an async listener ends with ${action}()`, async () => {
      const importer = await ready();
      const { element } = importer;
      const done = new Promise((resolve) => element.addEventListener('import-done', resolve));
      element.addEventListener('complete', async ({ detail }) => {
        await fetch('/answers/plain');
        if (!detail.last) return;
        await importer.shows('4 of 4 rows');
        element[action]();
      });
      await importer.click('Import 4 rows');
      expect((await done).detail.summary.imported).to.equal(4);
    });
  }

  it('through an endpoint that has moved on the same origin', async () => {
    const importer = await ready({ endpoint: '/answers/308' });
    await importer.go('Import 4 rows', 'done');
    expect(importer.figures).to.include({ Imported: '4', New: '4' });
  });
});

describe('the import pauses', () => {
  it('when the endpoint redirects to another address that would answer anything with 200', async () => {
    const importer = await ready({ endpoint: '/answers/303' });
    await importer.click('Import 4 rows');
    await importer.shows('The import is paused');
    expect(importer.result).to.equal(undefined);
  });

  it('when the log-in expires halfway, and offers the rows that are left', async () => {
    let address = '/answers/plain';
    const send = (chunk) => {
      const answer = fetch(address, { method: 'POST', body: JSON.stringify(chunk) });
      address = '/answers/302';
      return answer;
    };
    const importer = await ready({ send });
    await importer.click('Import 4 rows');
    await importer.alerts('log in again');
    await importer.shows('2 rows have arrived');
    const file = await importer.download('Download the rows that are still to import', 'CSV file');
    expect([...(await file.text()).matchAll(FIRST_COLUMN)].map(([, name]) => name)).to.deep.equal([
      'Name',
      'P4',
      'P5',
    ]);
    address = '/answers/plain';
    await importer.go('Try again', 'done');
    await importer.shows('4 rows imported');
  });

  it('when an endpoint redirects to a log-in page', async () => {
    const importer = await ready({ endpoint: '/answers/302' });
    expect((await rejection(importer.element.next())).message).to.contain('log in again');
  });

  it('rather than fire at an element that has just been removed', async () => {
    for (let turns = 0; turns < 24; turns += 3) {
      const importer = await ready({ chunkSize: 1, concurrency: 2 });
      const { element } = importer;
      const connected = [];
      importer.on('complete', ({ index }) => {
        connected.push(element.isConnected);
        let turn = Promise.resolve();
        for (let at = 0; at < turns; at++) turn = turn.then();
        if (index === 0) turn.then(() => element.remove());
      });
      await element.next().catch(() => {});
      expect(connected, `after ${turns} turns`).not.to.include(false);
    }
  });
});

it('delivery="download" lets the user save the clean rows, and asks before they are dropped', async () => {
  const importer = await ready({ delivery: 'download' });
  await importer.go('Continue', 'done');
  await importer.shows('4 rows are ready');
  await importer.click('Import another file');
  await importer.answer('Keep working');
  const file = await importer.save('Download: CSV file');
  expect([file.name, (await file.text()).split('\r\n').length]).to.deep.equal(['list-checked.csv', 6]);
  await importer.click('Import another file');
  await becomes(() => importer.element.step, 'upload');
});
