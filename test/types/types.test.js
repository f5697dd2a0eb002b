import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

function compile(...args) {
  const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const { status, stdout, stderr } = spawnSync(process.execPath, [compiler, ...args], { encoding: 'utf8' });
  assert.equal(status, 0, stdout + stderr);
}

test('the type tests compile', () => compile('-p', path('.')));

test("the requests, replies and errors in the tests of models fit the SDKs' types", () => {
  const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module preserve --lib es2022';
  compile(...flags.split(' '), path('../ai/wire.ts'));
});
