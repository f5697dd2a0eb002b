// Runs on the built package.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../support/browser.js';
import { DIST, serve } from '../support/site.js';
import { contacts, mock } from '../ai/mock.js';
import { message, messageErrors } from '../ai/wire.ts';

const PAGE = '<!doctype html><html lang="en"><script src="csv-importer.js"></script><body></body></html>';

let browser, page, site;

before(async () => {
  site = await serve(async ({ url }, response) => {
    if (!url.endsWith('.js')) return response.writeHead(200, { 'content-type': 'text/html' }).end(PAGE);
    response.writeHead(200, { 'content-type': 'text/javascript' }).end(await readFile(join(DIST, url)));
  });
  browser = await puppeteer.launch(await launchOptions());
  page = await browser.newPage();
  await page.goto(site.origin);
});

after(async () => {
  await browser?.close();
  site.close();
});

/** Takes a new element to the map step with an Anthropic model at `baseURL`, and gives the text that it shows. */
function mapStep(baseURL) {
  return page.evaluate(
    async (baseURL, { schema, text }) => {
      const { anthropic, columnMatcher } = await import('/esm/ai.js');
      const model = anthropic({ model: 'm', apiKey: 'made-up-key', baseURL, userOwnsKey: true });
      const importer = document.createElement('csv-importer');
      Object.assign(importer, { schema, hooks: { matchColumns: columnMatcher(model) } });
      document.body.replaceChildren(importer);
      await importer.load(text);
      await importer.next();
      await new Promise(requestAnimationFrame);
      return importer.shadowRoot.textContent;
    },
    baseURL,
    contacts,
  );
}

test('a key is refused in a page and in its workers', async () => {
  const outcomes = await page.evaluate(async () => {
    const attempts = async (entry) => {
      const { anthropic, openAICompatible } = await import(entry);
      const cases = [
        [anthropic, { apiKey: 'k' }],
        [openAICompatible, { apiKey: 'k' }],
        [openAICompatible, { headers: { 'Api-Key': 'k' } }],
        [openAICompatible, { apiKey: 'k', userOwnsKey: true }],
        [openAICompatible, {}],
      ];
      return cases.map(([provider, options]) => {
        try {
          return typeof provider({ model: 'm', baseURL: '/unused', ...options });
        } catch (error) {
          return error.code;
        }
      });
    };
    const entry = `${location.origin}/esm/ai.js`;
    const code = `(${attempts})('${entry}').then(postMessage, (error) => postMessage(String(error)))`;
    const worker = new Worker(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })));
    const { data } = await new Promise((resolve) => (worker.onmessage = resolve));
    return [await attempts(entry), data];
  });
  const expected = ['key-in-browser', 'key-in-browser', 'key-in-browser', 'function', 'function'];
  assert.deepEqual(outcomes, [expected, expected]);
});

test("with the user's own key, the model's match is shown for checking", async (t) => {
  const { origin, calls } = await mock(t, () => [200, message(contacts.reply)]);
  assert.match(await mapStep(origin), /Check this[^]*Suggested by this site's matching service/);
  assert.equal(calls[0].headers['anthropic-dangerous-direct-browser-access'], 'true');
});

test('when the model fails, the map step opens with a note', async (t) => {
  const { origin } = await mock(t, () => [529, messageErrors.overloaded]);
  assert.match(await mapStep(origin), /matching service did not answer/);
});

test('a proxy gets cookies as credentials says', async (t) => {
  const allowed = {
    'access-control-allow-origin': site.origin,
    'access-control-allow-credentials': 'true',
    'access-control-allow-headers': 'content-type',
  };
  const cookies = [];
  const proxy = await serve(({ method, headers }, response) => {
    if (method === 'POST') cookies.push(headers.cookie);
    response.writeHead(200, allowed).end('[]');
  });
  t.after(proxy.close);
  await page.evaluate(async (url) => {
    const { proxyColumnMatcher } = await import('/esm/ai.js');
    const request = {
      columns: [{ index: 0, header: 'h', samples: [] }],
      fields: [{ key: 'a', label: 'A', type: 'string' }],
    };
    document.cookie = 'session=1';
    await proxyColumnMatcher({ url })(request);
    await proxyColumnMatcher({ url, credentials: 'include' })(request);
  }, proxy.origin);
  assert.deepEqual(cookies, [undefined, 'session=1']);
});
