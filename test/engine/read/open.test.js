import assert from 'node:assert/strict';
import { mkdtempSync, openAsBlob, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { crc32, deflateRawSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { ImportError, readTable } from '../../../src/core.ts';
import { PlainError } from '../../../src/engine/plain-error.ts';
import { cellsOf } from '../../../src/engine/read/grid.ts';
import { openBook } from '../../../src/engine/read/open.ts';
import { seeded } from '../../support/random.js';

const task = { signal: new AbortController().signal, progress() {} };
const CSV = 'Name,City\nAda,Leeds\n';
const CELLS = [
  ['Name', 'City'],
  ['Ada', 'Leeds'],
];

/** Shows what the workbook reader would be handed. */
const openWorkbook = async (file, container) => ({ sheets: [{ name: container, hidden: false }] });
const open = (content, options = {}) => openBook(new Blob([content]), options, openWorkbook, task);
const bytes = (text) => Buffer.from(text, 'latin1');

async function read(content, options = {}) {
  const book = await open(content, options);
  const grid = await book.grid(options, task);
  const cells = [];
  for (let index = 0, block; (block = await grid.block(index)); index++) {
    for (let record = 0; record < block.length; record++) cells.push(cellsOf(block, record));
  }
  return { cells, archive: book.archive, notices: grid.reading.notices.map(({ code }) => code) };
}

/** Little-endian numbers, each given as its length in bytes and its value. */
function pack(...fields) {
  return Buffer.concat(
    fields.map(([length, value = 0]) => {
      const field = Buffer.alloc(length);
      field.writeUIntLE(value, 0, Math.min(length, 6));
      return field;
    }),
  );
}

function zip(files, { flags = 0, method = 8, declaredSize, zip64 = false } = {}) {
  let body = Buffer.alloc(0);
  let directory = Buffer.alloc(0);
  for (const [path, content] of Object.entries(files)) {
    const [name, data] = [Buffer.from(path), Buffer.from(content)];
    const packed = method === 8 ? deflateRawSync(data) : data;
    const size = declaredSize ?? data.length;
    const extra = zip64 ? pack([2, 1], [2, 8], [8, size]) : Buffer.alloc(0);
    const shared = pack(
      [2, 20],
      [2, flags],
      [2, method],
      [4],
      [4, crc32(data)],
      [4, packed.length],
      [4, zip64 ? 0xffffffff : size],
      [2, name.length],
      [2, extra.length],
    );
    directory = Buffer.concat([
      directory,
      bytes('PK\x01\x02\x14\0'),
      shared,
      pack([10], [4, body.length]),
      name,
      extra,
    ]);
    body = Buffer.concat([body, bytes('PK\x03\x04'), shared, name, extra, packed]);
  }
  const count = Object.keys(files).length;
  const end = (length, start) => [
    bytes('PK\x05\x06'),
    pack([4], [2, count], [2, count], [4, length], [4, start], [2]),
  ];
  if (!zip64) return Buffer.concat([body, directory, ...end(directory.length, body.length)]);
  const end64 = [
    bytes('PK\x06\x06'),
    pack([8, 44], [12], [8, count], [8, count], [8, directory.length], [8, body.length]),
  ];
  const locator = [bytes('PK\x06\x07'), pack([4], [8, body.length + directory.length], [4, 1])];
  return Buffer.concat([body, directory, ...end64, ...locator, ...end(0xffffffff, 0xffffffff)]);
}

describe('archives', () => {
  it('give the table inside', async () => {
    const files = {
      'data/': '',
      '__MACOSX/data/._a.csv': 'x'.repeat(99),
      'README.txt': 'x'.repeat(99),
      'data/a.dat': CSV,
    };
    for (const content of [
      gzipSync(CSV),
      zip(files),
      zip(files, { method: 0 }),
      zip(files, { zip64: true }),
      zip({ 'a.gz': gzipSync(CSV) }),
    ]) {
      const { cells, notices } = await read(content);
      assert.deepEqual([cells, notices], [CELLS, []]);
    }
  });

  it('are unpacked whole when they take several pieces', async () => {
    const text = Array.from({ length: 5000 }, (_, index) => `${index},${'x'.repeat(1000)}`).join('\n');
    const { cells } = await read(zip({ 'a.csv': text }));
    assert.equal(cells.join('\n'), text);
  });

  it('offer each table, and say which was taken', async () => {
    const content = zip({ 'small.csv': 'a,b', 'logo.png': 'x'.repeat(99), 'größer.csv': CSV });
    const archive = { entries: ['größer.csv', 'small.csv'], entry: 'größer.csv' };
    assert.deepEqual(await read(content), { cells: CELLS, archive, notices: ['archive-entry'] });
    assert.deepEqual((await read(content, { entry: 'small.csv' })).cells, [['a', 'b']]);
    await assert.rejects(open(content, { entry: 'other.csv' }), { code: 'invalid-option' });
  });

  it('give the right table or a PlainError when damaged', async () => {
    const originals = fc.constantFrom(
      zip({ 'a.csv': CSV }),
      zip({ 'a.csv': CSV }, { zip64: true, method: 0 }),
      gzipSync(CSV),
    );
    const survives = async (original, at, byte) => {
      const damaged = Buffer.from(original);
      damaged[4 + (at % (damaged.length - 4))] = byte;
      const outcome = await read(damaged).catch((error) => error);
      if (!(outcome instanceof PlainError)) assert.deepEqual(outcome.cells, CELLS);
    };
    await fc.assert(fc.asyncProperty(originals, fc.nat(), fc.nat(255), survives), seeded(200));
  });
});

describe('readTable', () => {
  it('goes by content, whatever the name and type', async () => {
    const table = await readTable(new File([gzipSync('[{"a":1}]')], 'a.xlsx', { type: 'text/csv' }));
    assert.deepEqual([table.format, table.headers], ['json', ['a']]);
  });

  it('words a refusal for the user', async () => {
    const isWorded = (error) => error instanceof ImportError && error.message.includes('PDF');
    await assert.rejects(readTable(new File(['%PDF-1.7'], 'a.csv')), isWorded);
  });
});

describe('workbooks', () => {
  const xlsx = zip({ '[Content_Types].xml': '', 'xl/workbook.xml': '' });
  for (const [name, content, container] of [
    ['xlsx', xlsx, 'zip'],
    ['ods', zip({ mimetype: 'application/vnd.oasis.opendocument.spreadsheet' }), 'zip'],
    ['xlsx in a zip', zip({ 'book.xlsx': xlsx }), 'zip'],
    ['xlsx in a gzip', gzipSync(xlsx), 'zip'],
    ['xls', bytes('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1'), 'cfb'],
    ['a page in UTF-16', Buffer.from('\uFEFF<html><body><table>', 'utf16le'), 'markup'],
    ['a fragment', '\n<style>td{a:b;c:d}</style><h1>Sales, May</h1><table><tr><td>1', 'markup'],
    ['XML', '<?xml version="1.0"?><Workbook><Worksheet ss:Name="A">', 'markup'],
  ]) {
    it(`are handed on: ${name}`, async () => assert.equal((await open(content)).sheets[0].name, container));
  }

  it('keep their own errors', async () => {
    const error = new RangeError('from the workbook reader');
    const opening = openBook(new Blob([gzipSync(xlsx)]), {}, () => Promise.reject(error), task);
    await assert.rejects(opening, (thrown) => thrown === error);
  });

  it('are not seen in text that starts like something else', async () => {
    for (const first of ['<b>Id</b>', '<5', '<html>', 'PK', 'BMI', 'GIF89a']) {
      assert.equal((await read(`${first},Body\n1,<table><tr><td>x\n`)).cells[0][0], first);
    }
  });
});

describe('refusals', () => {
  const unsupported = 'unsupported-format';
  for (const [name, content, code, key] of [
    ['no bytes', '', 'empty-file', 'emptyFile'],
    ['only white space', '\uFEFF \r\n\x1a', 'empty-file', 'emptyFile'],
    ['an empty file in a gzip', gzipSync(''), 'empty-file', 'emptyFile'],
    ['PDF', '%PDF-1.7\n', unsupported, 'pdfDocument'],
    ['RTF', '{\\rtf1', unsupported, 'textDocument'],
    ['Word', zip({ '[Content_Types].xml': '', 'word/document.xml': '' }), unsupported, 'textDocument'],
    ['slides', zip({ mimetype: 'application/vnd.oasis.opendocument.presentation' }), unsupported, 'slides'],
    ['Numbers', zip({ 'Index/Document.iwa': '' }), unsupported, 'appleDocument'],
    ['PNG', bytes('\x89PNG\r\n'), unsupported, 'picture'],
    ['a page', '<!DOCTYPE html><p>Please sign in', unsupported, 'markupWithoutTable'],
    ['7z', bytes('7z\xbc\xaf\x27\x1c'), unsupported, 'otherArchive'],
    ['a zip packed another way', zip({ 'a.csv': CSV }, { method: 14 }), unsupported, 'otherArchive'],
    ['endless wrapping', [1, 2, 3, 4].reduce((inner) => gzipSync(inner), CSV), unsupported, 'nestedTooDeep'],
    ['SYLK', bytes('ID;PWXL;N;E\r\nP;PGeneral\r\nC;Y1;X1;K"Name"\r\nE\r\n'), unsupported, 'binaryFile'],
    ['DIF', bytes('TABLE\r\n0,1\r\n"EXCEL"\r\nVECTORS\r\n0,2\r\n'), unsupported, 'binaryFile'],
    ['a program', bytes('\x7fELF\x02\x01\x01\0\0\0\0\0\0'), unsupported, 'binaryFile'],
    ['a zip of pictures', zip({ 'a.png': 'x', 'b.png': 'x' }), unsupported, 'noTableInArchive'],
    ['an encrypted zip', zip({ 'a.csv': CSV }, { flags: 1 }), 'password-protected', 'encryptedArchive'],
    ['a cut zip', zip({ 'a.csv': CSV }).subarray(0, 60), 'corrupt-file', 'damagedArchive'],
    ['a cut gzip', gzipSync(CSV).subarray(0, 25), 'corrupt-file', 'damagedArchive'],
    ['a zip that understates', zip({ 'a.csv': CSV }, { declaredSize: 5 }), 'corrupt-file', 'damagedArchive'],
    [
      'a huge zip',
      zip({ 'a.csv': CSV }, { declaredSize: 2 ** 33, zip64: true }),
      'file-too-large',
      'archiveTooLarge',
    ],
  ]) {
    it(`name the cause: ${name}`, () => assert.rejects(open(content), { code, message: `error.${key}` }));
  }

  it('name the cause: a file changed on disk', async (context) => {
    const folder = mkdtempSync(join(tmpdir(), 'csv-importer-'));
    context.after(() => rmSync(folder, { recursive: true }));
    const path = join(folder, 'a.csv');
    writeFileSync(path, CSV);
    const book = await openBook(await openAsBlob(path), {}, openWorkbook, task);
    const grid = await book.grid({}, task);
    writeFileSync(path, 'changed');
    await assert.rejects(grid.block(0), { code: 'file-changed' });
    rmSync(path);
    await assert.rejects(grid.block(0), { code: 'file-changed' });
  });
});
