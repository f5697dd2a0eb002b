// Drives the script build in a real page. Run `npm run build` first, as `npm test` does.
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../support/browser.js';
import { DIST, serveFolder, servePage } from '../support/site.js';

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
 * `body` makes the page from the script tag. All is closed when the test ends.
 */
export async function openPage(test, browser, body, headers) {
  const cdn = await serveFolder(DIST);
  const tag = `<script src="${cdn.origin}/csv-importer.js"></script>`;
  const site = await servePage(`<!doctype html><link rel="icon" href="data:,">${body(tag)}`, headers);
  const page = await browser.newPage();
  test.after(async () => {
    await page.close();
    cdn.close();
    site.close();
  });
  const driver = new ImporterPage(page, { cdn, site });
  page.setDefaultTimeout(15_000);
  await page.setViewport({ width: 1100, height: 800 });
  await page.evaluateOnNewDocument(recordEvents);
  await page.goto(site.origin);
  return driver;
}

/** The usual page: one script tag, and the element with its schema as an attribute. */
export const withSchema = (schema) => (tag) =>
  `${tag}<csv-importer schema='${JSON.stringify(schema)}'></csv-importer>`;

function recordEvents() {
  const heard = (window.heard = { chunks: [], errorCodes: [], results: [] });
  addEventListener('complete', ({ detail }) => heard.chunks.push({ ...detail, waitUntil: undefined }));
  addEventListener('import-error', ({ detail }) => heard.errorCodes.push(detail.error.code));
  addEventListener('import-done', ({ detail }) => heard.results.push({ ...detail, file: undefined }));
}

class ImporterPage {
  /** Every address that the page asked a server for, and every error that it did not catch. */
  requests = [];
  uncaught = [];

  constructor(page, servers) {
    Object.assign(this, { page, ...servers });
    page.on('request', (request) => /^(blob|data):/.test(request.url()) || this.requests.push(request.url()));
    page.on('pageerror', (error) => this.uncaught.push(error.message));
  }

  async heard() {
    return JSON.parse(await this.page.evaluate(() => JSON.stringify(window.heard)));
  }

  async rows() {
    return (await this.heard()).chunks.flatMap(({ rows }) => rows);
  }

  /** Runs a function in the page, with the element as its first argument. */
  withElement(action, ...args) {
    return this.page.$eval('csv-importer', action, ...args);
  }

  /** By the name and role that the browser gives to assistive technology. */
  find(name, role = 'button') {
    return this.page.locator(`::-p-aria([name=${JSON.stringify(name)}][role="${role}"])`);
  }

  click(name, role) {
    return this.find(name, role).click();
  }

  async choose(path) {
    const [chooser] = await Promise.all([this.page.waitForFileChooser(), this.click('Choose a file')]);
    await chooser.accept([path]);
  }

  async reaches(step) {
    await this.page.waitForFunction((step) => document.querySelector('csv-importer').step === step, {}, step);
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
  async alert() {
    const text = await this.page.waitForFunction(() =>
      document.querySelector('csv-importer').shadowRoot.querySelector('[role=alert]').innerText.trim(),
    );
    return text.jsonValue();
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
      blocking && request.url().endsWith(name) ? request.abort() : request.continue(),
    );
    return () => (blocking = false);
  }
}
