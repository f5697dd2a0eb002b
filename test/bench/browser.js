// One fresh browser for each run.
import { readFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { launchOptions } from '../support/browser.js';

/** Lets the browser finish starting, as it has by the time that a user has found a file. */
export const settle = () => sleep(500);

/** Gives what `work(page)` does, unless the page throws, crashes or runs out of time first. */
export async function inFreshBrowser(limitSeconds, work) {
  const browser = await puppeteer.launch({
    ...(await launchOptions()),
    ignoreDefaultArgs: ['--hide-scrollbars'],
    defaultViewport: { width: 1280, height: 900 },
    protocolTimeout: 0,
    // Watching the network would tax every read of a file.
    networkEnabled: false,
  });
  let timer;
  try {
    const [page] = await browser.pages();
    const failure = new Promise((_, reject) => {
      page.on('error', reject).on('pageerror', reject);
      timer = setTimeout(() => reject(new Error(`Not done after ${limitSeconds} s.`)), limitSeconds * 1000);
    });
    return { ...(await Promise.race([work(page), failure])), browser: await browser.version() };
  } finally {
    clearTimeout(timer);
    await browser.close();
  }
}

/** Gives the file to the page's file input, and waits for the page's `result`. */
export async function choose(page, path, beforeChoice) {
  const input = await page.waitForSelector('body >>> input[type=file]');
  await settle();
  await beforeChoice?.();
  await input.uploadFile(path);
  return page.evaluate(() => window.result);
}

/** The most that the renderer has held so far, workers included. Only Linux tells. */
export async function peakMiB(page) {
  if (process.platform !== 'linux') return undefined;
  const session = await page.browser().target().createCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const peakOf = async ({ id }) => {
    // A spare renderer may have ended meanwhile.
    const status = await readFile(`/proc/${id}/status`, 'utf8').catch(() => '');
    return Number(/VmHWM:\s+(\d+)/.exec(status)?.[1] ?? 0) / 1024;
  };
  const renderers = processInfo.filter(({ type }) => type === 'renderer');
  return Math.max(...(await Promise.all(renderers.map(peakOf)))) || undefined;
}
