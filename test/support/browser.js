// Finds a browser for the tests: the one that CHROME_PATH names, an installed one, or the one from npm.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { npmBrowser } from './npm-browser.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

const ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  // Chromium refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** Options for puppeteer's `launch`. */
export async function launchOptions() {
  const executablePath = process.env.CHROME_PATH || [...onPath(NAMES), ...USUAL_PLACES].find(existsSync);
  return executablePath ? { executablePath, args: ARGS } : npmBrowser(ARGS);
}

/** The same for an installed Firefox, or the one that FIREFOX_PATH names. */
export function firefoxOptions() {
  const executablePath = process.env.FIREFOX_PATH || onPath(['firefox', 'firefox-esr']).find(existsSync);
  if (!executablePath) throw new Error('No Firefox was found. Install it, or name it in FIREFOX_PATH.');
  // Its clock otherwise ticks in whole milliseconds.
  const extraPrefsFirefox = { 'privacy.reduceTimerPrecision': false };
  return { browser: 'firefox', executablePath, args: [], extraPrefsFirefox };
}

function onPath(names) {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)));
}
