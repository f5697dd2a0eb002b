// Finds a browser for the tests: the one that CHROME_PATH names, an installed one, or the one from npm.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';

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
  return executablePath ? { executablePath, args: ARGS } : fromNpm();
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

async function fromNpm() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome, Chromium or Edge was found. Install one, or name it in CHROME_PATH.');
  }
  const { default: chromium, inflate } = await import('@sparticuz/chromium');
  const bin = join(dirname(createRequire(import.meta.url).resolve('@sparticuz/chromium')), '../../bin');
  const executablePath = await chromium.executablePath();
  // The libraries that a bare system lacks.
  const libraries = join(await inflate(join(bin, 'al2023.tar.br')), 'lib');

  const config = join(tmpdir(), 'csv-importer-fonts');
  mkdirSync(config, { recursive: true });
  const folders = [join(tmpdir(), 'fonts'), '/usr/share/fonts']
    .map((folder) => `<dir>${folder}</dir>`)
    .join('');
  writeFileSync(
    join(config, 'fonts.conf'),
    `<fontconfig>${folders}<cachedir>${config}</cachedir></fontconfig>`,
  );

  return {
    executablePath,
    headless: 'shell',
    // Not the package's own arguments, which turn web security off. This build has no sandbox helper.
    args: [...new Set([...ARGS, '--no-sandbox', '--disable-gpu'])],
    env: { ...process.env, LD_LIBRARY_PATH: libraries, FONTCONFIG_PATH: config },
  };
}
