import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { it } from 'node:test';
import { gzipSync } from 'node:zlib';

const kilobytes = (...names) =>
  names.reduce(
    (sum, name) => sum + gzipSync(readFileSync(new URL(`../dist/${name}`, import.meta.url))).length,
    0,
  ) / 1000;

it('downloads at most 45 kB before a file is chosen', () => {
  const size = kilobytes('csv-importer.js');
  assert.ok(size <= 45, `${size} kB`);
});

// The target is missed; see docs/performance.md. This keeps the miss from growing.
it('downloads at most 275 kB for a whole CSV import', () => {
  const size = kilobytes('csv-importer.js', 'csv-importer.app.js', 'csv-importer.text-worker.js');
  assert.ok(size <= 275, `${size} kB`);
});

it('keeps its scripts to ASCII, which no page can garble', () => {
  const folder = new URL('../dist/', import.meta.url);
  for (const name of readdirSync(folder).filter((each) => each.endsWith('.js')))
    assert.ok(
      readFileSync(new URL(name, folder)).every((byte) => byte < 0x80),
      name,
    );
});
