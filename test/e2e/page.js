// Drives the script build in a real page. Run `npm run build` first, as `npm test` does.
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import puppeteer from 'puppeteer-core';
import { build } from 'vite';
import { launchOptions } from '../support/browser.js';
import { DIST, serve, serveFolder } from '../support/site.js';

export const startBrowser = async () => puppeteer.launch(await launchOptions());

/** A file on disk that lasts as long as the test. */
export async function fileOnDisk(test, name, content) {
  const folder = await mkdtemp(join(tmpdir(), 'csv-importer-'));
  test.after(() => rm(folder, { recursive: true }));
  await writeFile(join(folder, name), content);
  return join(folder, name);
}

/**
 * Opens a page that declares no charset, with the build on another origin that sends no CORS headers.
 * `body` makes the page from the script tag. `routes` answer other paths of the page's own origin, which
 * also has the build under /dist/. All is closed when the test ends.
 */
export async function openPage(test, browser, body, headers, routes = {}) {
  const cdn = await serveFolder(DIST);
  const tag = `<script src="${cdn.origin}/csv-importer.js"></script>`;
  const site = await serve(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const answer = await (routes[pathname]?.(await asRequest(request)) ?? ownFile(pathname));
    const page = `<!doctype html><link rel="icon" href="data:,">${body(tag)}`;
    if (!answer) return response.writeHead(200, { 'content-type': 'text/html', ...headers }).end(page);
    response.writeHead(answer.status, { ...Object.fromEntries(answer.headers), ...headers });
    response.end(await answer.text());
  });
  test.after(() => [cdn, site].forEach((server) => server.close()));
  return openTab(test, browser, site.origin, { cdn, site });
}

export async function openTab(test, browser, url, servers) {
  const page = await browser.newPage();
  test.after(() => page.isClosed() || page.close());
  const driver = new ImporterPage(page, servers);
  page.setDefaultTimeout(15_000);
  await page.setViewport({ width: 1100, height: 800 });
  await page.evaluateOnNewDocument(recordEvents);
  await page.goto(url);
  return driver;
}

export const typed = (type, text) => new Response(text, { headers: { 'content-type': type } });

const bundles = new Map();

/** Routes for what a host's bundler makes of one of the package's modules, with /app.js as its entry. */
export function bundled(entry) {
  if (!bundles.has(entry)) bundles.set(entry, bundle(entry));
  return bundles.get(entry);
}

async function bundle(entry) {
  const lib = { entry: join(DIST, 'esm', entry), formats: ['es'], fileName: () => 'app.js' };
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    build: { lib, write: false, minify: false },
  });
  return Object.fromEntries(
    output.map(({ fileName, code }) => [`/${fileName}`, () => typed('text/javascript', code)]),
  );
}

async function asRequest(request) {
  const { method, headers, url } = request;
  const body = method === 'POST' ? await buffer(request) : undefined;
  return new Request(`http://localhost${url}`, { method, headers, body });
}

async function ownFile(pathname) {
  if (!pathname.startsWith('/dist/')) return undefined;
  const text = await readFile(join(DIST, pathname.slice('/dist/'.length))).catch(() => undefined);
  return text ? typed('text/javascript', text) : new Response('', { status: 404 });
}

/** The usual page: one script tag, and the element with its schema as an attribute. */
export const withSchema = (schema) => (tag) =>
  `${tag}<csv-importer schema='${JSON.stringify(schema)}'></csv-importer>`;

export const withoutQuery = (url) => url.split('?')[0];

function recordEvents() {
  const heard = (window.heard = { chunks: [], errorCodes: [], results: [], violations: [] });
  addEventListener('securitypolicyviolation', (event) => heard.violations.push(event.effectiveDirective));
  addEventListener('complete', ({ detail }) => heard.chunks.push({ ...detail, waitUntil: undefined }));
  addEventListener('import-error', ({ detail }) => heard.errorCodes.push(detail.error.code));
  addEventListener('import-done', ({ detail }) => heard.results.push({ ...detail, file: undefined }));
}

class ImporterPage {
  /** Every address that the page asked a server for, and every error that it did not catch. */
  requests = [];
  uncaught = [];
  warnings = [];
  /** The addresses that workers started from, and the kinds of the browser's own questions. */
  workers = [];
  questions = [];
  /** Where the element is. */
  selector = 'csv-importer';

  constructor(page, servers) {
    Object.assign(this, { page, frame: page, ...servers });
    page.on('console', (message) => message.type() === 'warn' && this.warnings.push(message.text()));
    page.on('workercreated', (worker) => this.workers.push(worker.url()));
    page.on('dialog', (dialog) => this.questions.push(dialog.type()));
    page.on('request', (request) => /^(blob|data):/.test(request.url()) || this.requests.push(request.url()));
    page.on('pageerror', (error) => this.uncaught.push(error.message));
  }

  /** Reloads, and agrees to leave if the browser asks. */
  async reload() {
    const accept = (dialog) => dialog.accept();
    this.page.on('dialog', accept);
    await this.page.reload();
    this.page.off('dialog', accept);
  }

  async heard() {
    return JSON.parse(await this.frame.evaluate(() => JSON.stringify(window.heard)));
  }

  async rows() {
    return (await this.heard()).chunks.flatMap(({ rows }) => rows);
  }

  /** Runs a function in the page, with the element as its first argument. */
  withElement(action, ...args) {
    return this.frame.$eval(this.selector, action, ...args);
  }

  /** By the name and role that the browser gives to assistive technology. */
  find(name, role = 'button') {
    return this.frame.locator(`::-p-aria([name=${JSON.stringify(name)}][role="${role}"])`);
  }

  click(name, role) {
    return this.find(name, role).click();
  }

  async choose(path) {
    const [chooser] = await Promise.all([this.page.waitForFileChooser(), this.click('Choose a file')]);
    await chooser.accept([path]);
  }

  async reaches(step) {
    await this.until((element, step) => element.step === step, step);
  }

  /** Waits until a function of the element gives something, and gives that. */
  async until(check, ...args) {
    const element = await this.frame.waitForSelector(this.selector);
    try {
      return await (await this.frame.waitForFunction(check, {}, element, ...args)).jsonValue();
    } catch (cause) {
      throw new Error(`Never ${check} with ${args}. It shows: ${await this.text()}`, { cause });
    }
  }

  text() {
    return this.withElement(({ shadowRoot }) => shadowRoot.querySelector('.root').innerText);
  }

  shows(text) {
    return this.until(
      ({ shadowRoot }, text) => shadowRoot?.querySelector('.root')?.innerText.includes(text),
      text,
    );
  }

  /** Takes a table's text to a step by the element's methods. */
  loadTo(step, text) {
    return this.withElement(
      async (element, step, text) => {
        await element.load(text);
        while (element.step !== step) await element.next();
      },
      step,
      text,
    );
  }

  async go(name, step) {
    await this.click(name);
    await this.reaches(step);
  }

  /** A double-click whose second click comes once the first has led to a step. */
  async doubleClick(name, step) {
    await this.go(name, step);
    await this.withElement((element) => element.updateComplete);
    await this.page.mouse.down({ clickCount: 2 });
    await this.page.mouse.up({ clickCount: 2 });
  }

  /** From the header step to the summary, by mouse. */
  async clickThrough(importButton) {
    await this.reaches('header');
    await this.go('Continue', 'map');
    await this.go('Check the rows', 'review');
    await this.go(importButton, 'done');
  }

  /** Waits for an error to be shown, and gives its text. */
  alert() {
    return this.until(({ shadowRoot }) => shadowRoot?.querySelector('[role=alert]')?.innerText.trim());
  }

  /** Double-clicks the cell with this text, and replaces the text. */
  async edit(before, after) {
    await this.find(before, 'gridcell').click({ count: 2 });
    const { keyboard } = this.page;
    for (let left = before.length; left > 0; left--) await keyboard.press('Backspace');
    await keyboard.type(`${after}\n`);
  }

  /** Makes requests for a file fail, until the returned function is called. */
  async block(name) {
    let blocking = true;
    await this.page.setRequestInterception(true);
    this.page.on('request', (request) =>
      blocking && withoutQuery(request.url()).endsWith(name) ? request.abort() : request.continue(),
    );
    return () => (blocking = false);
  }
}
