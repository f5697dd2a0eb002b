import assert from 'node:assert/strict';
import { createReadStream, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { Readable } from 'node:stream';
import { after, test } from 'node:test';
import { createImporter, readTable, suggestMapping, toCSV } from '../../../src/core.ts';
import { brief, imported, refuses } from '../../support/imports.js';

process.env.TZ = 'Europe/Berlin';
const folder = (process.env.TMPDIR = mkdtempSync(`${tmpdir()}/sources-`));
after(() => rmSync(folder, { recursive: true }));

const schema = { fields: [{ key: 'name' }, { key: 'size', type: 'number' }] };
const csv = 'name,size\nZoë,1.5\n';
const rows = [{ name: 'Zoë', size: 1.5 }];
const bytes = new TextEncoder().encode(csv);
const sources = [
  () => bytes.buffer,
  () => Buffer.from(`##${csv}`).subarray(2),
  () => new Blob([csv]).stream(),
  () => Readable.from([bytes.slice(0, 13), bytes.slice(13)]),
  () => rows,
  () => [
    ['name', 'size'],
    ['Zoë', 1.5],
  ],
];

test('bytes, streams and rows are sources, alone or in a list', async () => {
  for (const source of sources) {
    assert.deepEqual((await imported(source(), { schema })).rows, rows);
    assert.deepEqual((await imported(source(), { schema, multiple: true })).rows, rows);
    assert.deepEqual((await readTable(source())).headers, ['name', 'size']);
    assert.equal((await suggestMapping(source(), schema)).length, 2);
  }
  for (const list of [
    [rows, [{ name: 'Bo' }]],
    [sources[3](), [{ name: 'Bo' }]],
  ])
    assert.equal((await imported(list, { schema, multiple: true })).rows.length, 2);
  await refuses(imported([], { schema }), 'no-rows');
  await refuses(
    imported(createReadStream(`${folder}/none`), { schema, multiple: true }),
    'download-failed',
    /ENOENT/,
  );
});

test("a program's own numbers, dates and objects are not guessed at", async () => {
  const fields = [...schema.fields, { key: 'day', type: 'date' }, { key: 'city', path: ['home', 'city'] }];
  const given = [
    { name: 2n ** 64n, size: 1.234, day: new Date(2024, 3, 3), home: { city: 'Oslo' } },
    { name: 'Bo', size: Infinity, day: new Date('2024-04-03') },
  ];
  const result = await imported(given, { schema: { fields }, locale: 'de', invalidRows: 'include' });
  assert.deepEqual(result.rows[0], {
    name: '18446744073709551616',
    size: 1.234,
    day: '2024-04-03',
    home: { city: 'Oslo' },
  });
  assert.equal(result.rows[1].day, '2024-04-03');
  assert.deepEqual(brief(result.issues), ['3 size type']);
});

test('a long stream goes through a temporary file, which is always removed', async () => {
  const spooled = () => readdirSync(folder).filter((name) => name.startsWith('csv-importer-')).length;
  async function* long(end) {
    yield 'name,size\n';
    for (let part = 0; part < 9; part++) yield `${'x'.repeat(1020)},1\n`.repeat(1024);
    assert.equal(spooled(), 1);
    await end?.();
  }
  assert.equal((await imported(long(), { schema })).summary.imported, 9 * 1024);
  assert.equal(spooled(), 0);
  await refuses(
    imported(
      long(() => Promise.reject(new Error('cut off'))),
      { schema },
    ),
    'download-failed',
    /cut off/,
  );
  assert.equal(spooled(), 0);
  const controller = new AbortController();
  const stall = () => new Promise(() => controller.abort());
  await assert.rejects(imported(long(stall), { schema, signal: controller.signal }), { name: 'AbortError' });
  assert.equal(spooled(), 0);
});

test("the host's reader gets each of its files once, also in a queue and a replay", async () => {
  const own = (name) => new File([`${name}~2`], `${name}.own`);
  const readFile = async (file) => {
    if (!file.name.endsWith('.own')) return;
    const [, name, size] = /^(\w+)~(\d)$/.exec(await file.text());
    return [{ name, size: +size }];
  };
  const options = { schema, hooks: { readFile } };
  const several = await imported([own('Ann'), csv], { ...options, multiple: true });
  assert.deepEqual(several.rows, [{ name: 'Ann', size: 2 }, ...rows]);

  const importer = createImporter({ ...options, send() {} });
  await importer.load(own('Bo'));
  while (importer.state.step !== 'done') await importer.next();
  const { file, recipe } = importer.state.result;
  importer.reset();
  for (const source of [file, own('Bo')])
    assert.deepEqual((await imported(source, { ...options, recipe })).rows, [{ name: 'Bo', size: 2 }]);
  await refuses(imported(own('?'), options), 'hook-failed', /could not read the file/);
});

test('toCSV can quote every cell, and end lines otherwise', () => {
  assert.equal(toCSV(rows, { quotes: true, newline: '\n' }), '"name","size"\n"Zoë","1.5"\n');
});
