import { chromeLauncher } from '@web/test-runner-chrome';
import { sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { launchOptions } from './test/support/browser.js';

// The tests import the built package: run `npm run build` first, as `npm test` does.
export default {
  files: 'test/ui/**/*.test.js',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  hostname: '127.0.0.1',
  // Real keys go to the page that has the focus.
  concurrency: 1,
  browsers: [
    chromeLauncher({
      launchOptions: { ...(await launchOptions()), defaultViewport: { width: 1100, height: 800 } },
    }),
  ],
  plugins: [sendKeysPlugin(), sendMousePlugin()],
  testFramework: { config: { timeout: 20_000 } },
};
