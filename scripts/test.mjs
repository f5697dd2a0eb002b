// Builds the package, then runs the Node tests, and the browser tests of the element and its steps.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';

/** test/ui runs inside the browser; the others are slow and have commands of their own. */
const NOT_IN_NODE = ['ui', 'e2e', 'types', 'demo', 'package', 'bench'];

/** All of test/ui would take this past five minutes. */
const IN_BROWSER = 'test/ui/{element.test.js,steps/*.test.js}';

/** With `'pipe'`, the output is held back until the end. */
async function run(args, stdio = 'inherit') {
  const child = spawn(process.execPath, args, { stdio: ['ignore', stdio, 'inherit'] });
  const [[status], output = []] = await Promise.all([once(child, 'close'), child.stdout?.toArray()]);
  return { passed: status === 0, output: Buffer.concat(output) };
}

const nodeTests = readdirSync('test', { recursive: true })
  .filter((path) => path.endsWith('.test.js') && !NOT_IN_NODE.includes(path.split(sep)[0]))
  .map((path) => join('test', path));

if (!(await run(['scripts/build.mjs'])).passed) process.exit(1);

// The browser's tests mostly wait for frames, so the others run beside them.
const [node, browser] = await Promise.all([
  run(['--import', 'tsx', '--test', '--test-concurrency=2', '--test-reporter=spec', ...nodeTests]),
  run(['node_modules/@web/test-runner/dist/bin.js', '--files', IN_BROWSER], 'pipe'),
]);
process.stdout.write(browser.output);
process.exitCode = node.passed && browser.passed ? 0 : 1;
