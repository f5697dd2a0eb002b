import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as XLSX from 'xlsx';
import { readTable } from '../../../src/core.ts';
import { writeXlsx } from '../../../src/engine/export/xlsx.ts';
import { seeded } from '../../support/random.js';

async function openBook(blob, options) {
  return XLSX.read(await blob.arrayBuffer(), { dense: true, cellNF: true, ...options });
}

async function partOf(blob, path) {
  const archive = XLSX.CFB.read(Buffer.from(await blob.arrayBuffer()), { type: 'buffer' });
  return XLSX.CFB.find(archive, `/xl/${path}.xml`)?.content.toString();
}

async function recordsOf(blob) {
  const records = [];
  for await (const batch of (await readTable(blob)).records())
    records.push(...batch.map(({ cells }) => cells));
  return records;
}

const named = (...names) => names.map((name) => ({ name }));
const PIECES = [
  ...' \t\n\r\0\x01\x1f\x7f\x85&<>"\'=+@_0aé名😀\u2028\ufffe\uffff',
  ...['_x000D_', '_x005F_', '_x0041', '_X0041_', '&amp;', '&#10;', ']]>', '</t>', '007', '=1+1'],
];
const text = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 }).map((all) => all.join(''));
const number = fc.oneof(
  fc.integer(),
  fc.integer().map((cents) => cents / 100),
);
const cell = fc.oneof(text, text, number, fc.boolean(), fc.constant(null));

test('readTable and SheetJS read back what was written', async () => {
  const shown = (value) => (typeof value === 'boolean' ? String(value).toUpperCase() : String(value ?? ''));
  const rows = fc.array(fc.tuple(cell, cell, fc.nat()), { minLength: 1, maxLength: 20, size: 'max' });
  const property = fc.asyncProperty(text, rows, async (name, rows) => {
    const blob = await writeXlsx(named(name, 'b', 'c'), [rows.slice(0, 3), [], rows.slice(3)]);
    const written = [[name, 'b', 'c'], ...rows];
    assert.deepEqual(
      await recordsOf(blob),
      written.map((row) => row.map(shown)),
    );
    // SheetJS reads CR LF as LF however it is written.
    const joinBreaks = (value) => (typeof value === 'string' ? value.replaceAll('\r\n', '\n') : value);
    const expected = written.map((row) => row.map(joinBreaks));
    const { Sheet1 } = (await openBook(blob)).Sheets;
    assert.deepEqual(XLSX.utils.sheet_to_json(Sheet1, { header: 1, defval: null }), expected);
  });
  await fc.assert(property, seeded(40));
});

test('formulas, and numbers that a spreadsheet would round, are text', async () => {
  const row = ['=1+1', 0.1 + 0.2, 2 ** 53 - 1, Infinity, 5e-324, 'a\ud800', 999999999999999, 1e21];
  const [, cells] = (await openBook(await writeXlsx(named('a'), [[row]]))).Sheets.Sheet1['!data'];
  const texts = ['=1+1', '0.30000000000000004', '9007199254740991', 'Infinity', '5e-324', 'a\ufffd'];
  assert.deepEqual(
    cells.map(({ v }) => v),
    [...texts, 999999999999999, 1e21],
  );
  assert.ok(cells.slice(0, texts.length).every(({ f, z }) => f === undefined && z === '@'));
});

test('the file holds both halves of a Windows line break', async () => {
  const xml = await partOf(await writeXlsx(named('a\r\nb'), []), 'worksheets/sheet1');
  assert.match(xml, /xml:space="preserve">a_x000D_\nb</);
});

test('columns go on past Z and ZZ', async () => {
  const names = Array.from({ length: 710 }, (_, index) => `c${index}`);
  assert.deepEqual(await recordsOf(await writeXlsx(named(...names), [[names]])), [names, names]);
});

test('a template has a frozen header, Text columns, and the drop-downs that fit', async () => {
  const lists = [['R&D', '5"'], ['a,b'], ['x'.repeat(256)], ['a\nb'], []];
  const header = [
    { name: 'Zip', text: true, width: 20 },
    ...lists.map((options) => ({ name: 'a', options })),
  ];
  const xml = await partOf(await writeXlsx(header, []), 'worksheets/sheet1');
  assert.match(xml, /ySplit="1"[^>]*state="frozen"/);
  assert.match(xml, /<col min="1"[^>]*width="20"[^>]*style="1"/);
  assert.deepEqual(xml.match(/sqref=.*?<\/formula1>/g), [
    'sqref="B2:B1048576"><formula1>"R&amp;D,5"""</formula1>',
  ]);
});

test('a star and a note are shown, but are in no cell', async () => {
  const header = [{ name: 'Zip', required: true, note: `"A" <b>\n${'x'.repeat(300)}` }];
  const blob = await writeXlsx(header, [[['01']]]);
  assert.deepEqual(await recordsOf(blob), [['Zip'], ['01']]);
  assert.equal((await openBook(blob)).Sheets.Sheet1['!data'][0][0].z, '@" *"');
  const xml = await partOf(blob, 'worksheets/sheet1');
  assert.match(xml, /prompt="&quot;A&quot; &lt;b&gt;_x000A_x{246}…" sqref="A1:A1048576"/);
});

test('rows past the last of a sheet go on in the next, under the same header', async () => {
  async function* batches() {
    yield new Array(1_048_574).fill([]);
    yield [['last'], ['next']];
  }
  const blob = await writeXlsx(named('Name'), batches());
  const table = await readTable(blob, { sheet: 'Sheet2' });
  assert.deepEqual(
    table.sheets.map(({ name }) => name),
    ['Sheet1', 'Sheet2'],
  );
  const { Sheet2 } = (await openBook(blob, { sheets: 1 })).Sheets;
  assert.equal(XLSX.utils.sheet_to_csv(Sheet2), 'Name\nnext');
  assert.match((await partOf(blob, 'worksheets/sheet1')).slice(-200), /"A1048576".*>last</);
});

test('a failure of the rows is passed on as it is', async () => {
  const failure = new Error('cancelled');
  async function* batches() {
    yield [['a']];
    throw failure;
  }
  await assert.rejects(writeXlsx(named('a'), batches()), (error) => error === failure);
});
