// Builds the package, then runs the Node tests and the browser tests.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';

/** test/ui runs inside the browser; the others are slow and have commands of their own. */
const NOT_IN_NODE = ['ui', 'e2e', 'package', 'bench'];

function run(...args) {
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

const nodeTests = readdirSync('test', { recursive: true })
  .filter((path) => path.endsWith('.test.js') && !NOT_IN_NODE.includes(path.split(sep)[0]))
  .map((path) => join('test', path));

run('scripts/build.mjs');
run('--import', 'tsx', '--test', '--test-concurrency=2', '--test-reporter=spec', ...nodeTests);
run('node_modules/@web/test-runner/dist/bin.js');
