import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import Papa from 'papaparse';
import { PlainError } from '../../../src/engine/plain-error.ts';
import { cellsOf } from '../../../src/engine/read/grid.ts';
import { seeded } from '../../support/random.js';
import { lines, open, read } from './text-support.js';

describe('at any block size', () => {
  const LETTERS = {
    'utf-8': 'é語😀\uFFFD',
    'utf-16le': 'é\u0a0d😀',
    'utf-16be': 'é\u0d0a😀',
    'windows-1250': 'łž',
    'windows-1251': 'Жя',
    'windows-1252': 'é€',
    macintosh: 'éü',
    'koi8-r': 'Жя',
    shift_jis: '表ポ',
    'euc-jp': '表ポ',
    gbk: '中亅',
    big5: '功會',
    'euc-kr': '한글',
  };
  const blockSizes = fc.integer({ min: 1, max: 120 });
  const textOf = (letters) =>
    fc.string({ unit: fc.constantFrom(...'ab1 ,;|\t"\'\\\n\r', ...letters), maxLength: 6 });
  const tables = (letters) =>
    fc.integer({ min: 1, max: 4 }).chain((width) =>
      fc.array(fc.array(textOf(letters), { minLength: width, maxLength: width }), {
        minLength: 1,
        maxLength: 8,
      }),
    );
  const dialects = fc.record(
    {
      delimiter: fc.constantFrom(',', ';', '\t', '|', '^', '||'),
      quote: fc.constantFrom('"', "'"),
      escape: fc.constantFrom('double', 'backslash'),
    },
    { noNullPrototype: true },
  );
  const lineEnds = fc.array(fc.constantFrom('\n', '\r\n', '\r'), { minLength: 1, maxLength: 3 });

  function write(table, { delimiter, quote, escape }, ends) {
    const escaped = (cell) =>
      cell.replaceAll(
        escape === 'double' ? quote : new RegExp(`[${quote}\\\\]`, 'g'),
        escape === 'double' ? '$&$&' : '\\$&',
      );
    const written = (cell) => (/^$|[ ,;|\t"'\\\n\r]/.test(cell) ? quote + escaped(cell) + quote : cell);
    return table.map((row, index) => row.map(written).join(delimiter) + ends[index % ends.length]).join('');
  }

  it('any table reads back in any dialect and encoding', async () => {
    const cases = fc
      .constantFrom(...Object.keys(LETTERS))
      .chain((encoding) => fc.tuple(fc.constant(encoding), tables(LETTERS[encoding])));
    const readsBack = async ([encoding, table], dialect, ends, blockSize) => {
      const found = await read(
        iconv.encode(write(table, dialect, ends), encoding),
        { ...dialect, encoding },
        blockSize,
      );
      // A cell whose lines look like rows is read as written, but pointed out.
      const damage = Object.values(found.marks).filter((mark) => mark !== 'stray-quote');
      assert.deepEqual([found.cells, damage], [table, []]);
    };
    await fc.assert(fc.asyncProperty(cases, dialects, lineEnds, blockSizes, readsBack), seeded(250));
  });

  it('a few accents among much ASCII read back, whichever blocks are asked for at once', async () => {
    const filler = 'x'.repeat(60);
    const cases = fc
      .constantFrom('utf-8', 'windows-1250', 'windows-1252', 'macintosh')
      .chain((encoding) => fc.tuple(fc.constant(encoding), tables(`${LETTERS[encoding]}\x7f`)));
    const readsBack = async ([encoding, cells], dialect, ends, blockSize) => {
      const table = Array(20)
        .fill(cells.map((row) => [...row, filler]))
        .flat();
      const grid = await open(
        iconv.encode(write(table, dialect, ends), encoding),
        { ...dialect, encoding },
        blockSize,
      );
      const indexes = [];
      while (await grid.block(indexes.length)) indexes.push(indexes.length);
      const blocks = await Promise.all(indexes.map((index) => grid.block(index)));
      const records = (block) => Array.from({ length: block.length }, (_, record) => cellsOf(block, record));
      assert.deepEqual(blocks.flatMap(records), table);
    };
    const sizes = fc.integer({ min: 60, max: 400 });
    await fc.assert(fc.asyncProperty(cases, dialects, lineEnds, sizes, readsBack), seeded(80));
  });

  it('the block with the first accent ends at the same record each time it is read', async () => {
    // The accent lies past the part of the file that is looked at on opening.
    const lead = Array(700).fill('a'.repeat(99)).join('\n');
    for (let padding = 85; padding < 95; padding++) {
      const text = `${lead}\n${'b'.repeat(50)}\n"${'c'.repeat(padding - 50)}"\né ${'d'.repeat(50)}\n`;
      const grid = await open(text, { delimiter: '~|~' }, 100);
      const lengths = [];
      for (let block; (block = await grid.block(lengths.length));) lengths.push(block.length);
      for (const [index, length] of lengths.entries()) assert.equal((await grid.block(index)).length, length);
    }
  });

  it('well-formed text reads as Papa Parse reads it, with nothing stated', async () => {
    const agrees = async (table, delimiter, newline, quotes, blockSize) => {
      const rows = table.map((row, index) => [`r${index}`, ...row]);
      const text = Papa.unparse([rows[0].map((_, column) => `h${column}`), ...rows], {
        delimiter,
        newline,
        quotes,
      });
      const { data } = Papa.parse(text, { delimiter, newline });
      assert.deepEqual((await read(text, {}, blockSize)).cells, data);
    };
    const settings = [fc.constantFrom(',', ';', '\t', '|'), fc.constantFrom('\n', '\r\n'), fc.boolean()];
    await fc.assert(fc.asyncProperty(tables('é'), ...settings, blockSizes, agrees), seeded(200));
  });

  it('any text gives the same records, also with its reading given back', async () => {
    const pieces = fc.constantFrom(
      'a',
      'b c',
      '1',
      ',',
      ',',
      ', ',
      ';',
      '"',
      '"',
      '""',
      "'",
      '\\',
      '="',
      '\n',
      '\n',
      '\r',
      '# ',
      'é',
      '||',
    );
    const isStable = async (text, blockSize) => {
      const { reading, ...whole } = await read(text);
      const { encoding, delimiter, quote, escape, comment } = reading;
      const { cells, rows, marks, texts } = await read(
        text,
        { encoding, delimiter, quote, escape, comment },
        blockSize,
      );
      assert.deepEqual({ cells, rows, marks, texts }, whole);
    };
    await fc.assert(
      fc.asyncProperty(fc.string({ unit: pieces, maxLength: 60, size: 'max' }), blockSizes, isStable),
      seeded(250),
    );
  });

  it('JSON records read back in each layout', async () => {
    const layouts = fc.constantFrom(
      (records) => JSON.stringify(records),
      (records) => JSON.stringify({ meta: { note: '[{,' }, data: records, more: false }, null, 1),
      (records) => records.map((record) => JSON.stringify(record)).join('\r\n'),
    );
    const readsBack = async (table, layout, blockSize) => {
      const keys = table[0].map((_, column) => `k,${column}`);
      const records = table.map((row) => Object.fromEntries(row.map((cell, column) => [keys[column], cell])));
      assert.deepEqual((await read(layout(records), {}, blockSize)).cells, [keys, ...table]);
    };
    await fc.assert(fc.asyncProperty(tables('é😀{}[]'), layouts, blockSizes, readsBack), seeded(150));
  });

  it('random damage gives the same records or the same PlainError', async () => {
    const originals = fc.constantFrom(
      Buffer.from('a,b\n"é\n2","x ""y"""\r\n3,4\n'),
      Buffer.from('\uFEFFa\tb\n"1"\té\n', 'utf16le'),
      iconv.encode('名前,住所\n山田,東京\n', 'shift_jis'),
      Buffer.from('{"n":1,"d":[{"a":"é","b":[1,{"c":2}]},{"a":null}],"e":[[1]]}'),
      Buffer.from('{"a":1}\n{"a":"é"}\n{"b":[2]}\n'),
    );
    const bytes = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('",\n{}[]\\')));
    const outcome = (content, blockSize) =>
      read(content, {}, blockSize).catch((error) =>
        error instanceof PlainError ? error.code : Promise.reject(error),
      );
    const survives = async (original, changes, blockSize) => {
      const damaged = Buffer.from(original);
      for (const [at, byte] of changes) damaged[at % damaged.length] = byte;
      assert.deepEqual(await outcome(damaged, blockSize), await outcome(damaged));
    };
    await fc.assert(
      fc.asyncProperty(
        originals,
        fc.array(fc.tuple(fc.nat(), bytes), { maxLength: 4 }),
        blockSizes,
        survives,
      ),
      seeded(150),
    );
  });

  it('blocks can be asked for at once, out of order and again', async () => {
    const grid = await open(
      lines(100, (index) => `${1000 + index},abcd`),
      {},
      101,
    );
    const blocks = await Promise.all([7, 2, 7, 0, 50].map((index) => grid.block(index)));
    assert.deepEqual(
      blocks.map((block) => block?.cell(0, 0)),
      ['1070', '1020', '1070', '1000', undefined],
    );
    assert.equal((await grid.block(2)).rowNumber(0), 21);
    assert.deepEqual([grid.shareRead(4), grid.shareRead(9)], [0.5, 1]);
  });
});
