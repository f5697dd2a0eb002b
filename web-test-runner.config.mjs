import { readFile } from 'node:fs/promises';
import { chromeLauncher } from '@web/test-runner-chrome';
import { sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { firefoxOptions, launchOptions } from './test/support/browser.js';

/** The server would otherwise decode as UTF-8 whatever it takes for text. */
async function testFilesAsBytes(context, next) {
  const { pathname } = new URL(context.url, 'http://localhost');
  if (!pathname.startsWith('/test/files/')) return next();
  context.body = await readFile(new URL(`.${pathname}`, import.meta.url));
}

/** The ways in which a host's server answers a chunk. */
async function answers(context, next) {
  const [, kind] = /^\/answers\/(\w+)/.exec(context.url) ?? [];
  if (!kind) return next();
  const body = Buffer.concat(await context.req.toArray()).toString();
  if (kind === 'page') context.body = '<!doctype html><html><body>Welcome</body></html>';
  else if (kind === 'plain' || context.url.endsWith('/'))
    context.body = { inserted: body ? JSON.parse(body).rows.length : 0 };
  else {
    context.status = Number(kind);
    const targets = { 302: '/answers/page', 303: '/answers/plain' };
    context.set('Location', targets[kind] ?? `${context.url}/`);
  }
}

const isFirefox = process.env.BROWSER === 'firefox';
const launcher = chromeLauncher({ launchOptions: isFirefox ? firefoxOptions() : await launchOptions() });
if (isFirefox) launcher.name = 'Firefox';

// The tests import the built package: run `npm run build` first, as `npm test` does.
export default {
  files: 'test/ui/**/*.test.js',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  hostname: '127.0.0.1',
  // Real keys go to the page that has the focus.
  concurrency: 1,
  browsers: [launcher],
  middleware: [testFilesAsBytes, answers],
  plugins: [sendKeysPlugin(), sendMousePlugin()],
  // The element logs faulty options for the developer, and tests give it some on purpose.
  filterBrowserLogs: ({ args }) => !/not set up correctly/.test(String(args[0]?.message ?? args[0])),
  testFramework: { config: { timeout: 40_000 } },
  testsFinishTimeout: 300_000,
};
