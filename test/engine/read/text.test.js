import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import Papa from 'papaparse';
import { Failure } from '../../../src/engine/failure.ts';
import { cellsOf } from '../../../src/engine/read/grid.ts';
import { LIMITS } from '../../../src/engine/read/limits.ts';
import { textBook } from '../../../src/engine/read/text/text-book.ts';
import { seeded } from '../../support/random.js';

// Block sizes, marks and doubts are out of reach of the public interface.
const task = { signal: new AbortController().signal, progress() {} };
const open = (content, options = {}, blockSize) =>
  textBook(new Blob([content]), blockSize).grid(options, task);

async function read(content, options, blockSize) {
  const grid = await open(content, options, blockSize);
  const found = { reading: grid.reading, cells: [], rows: [], marks: {}, texts: [] };
  for (let index = 0, block; (block = await grid.block(index)); index++) {
    for (let record = 0; record < block.length; record++) {
      found.cells.push(cellsOf(block, record));
      found.rows.push(block.rowNumber(record));
      found.texts.push(block.text(record));
      if (block.mark(record)) found.marks[block.rowNumber(record)] = block.mark(record);
    }
  }
  return found;
}

const lines = (count, make) => Array.from({ length: count }, (_, index) => `${make(index)}\n`).join('');
const joined = ({ cells }) => cells.map((row) => row.join('¦'));
const choices = ({ reading }) =>
  reading.doubts.find(({ option }) => option === 'delimiter')?.choices.map(({ value }) => value);

describe('the delimiter', () => {
  const sentences = lines(60, (index) => `Remark ${index} applies, as agreed.`);
  for (const [name, text, delimiter] of [
    ['semicolons beside decimal commas', '1,5;2,25\n3,5;4,75\n', ';'],
    ['the one that the header has too', `Name;Tags\n${lines(50, () => 'Ada;a,b')}`, ';'],
    ['commas around lists with semicolons', `Name,Tags\n${lines(50, () => 'Ada,a;b;c')}`, ','],
    ['semicolons beside names with commas', 'Doe, Jo;Leeds\nRoe, Al;Oslo\n', ';'],
    ['tabs under a title and prose', `Report\n${sentences}\nName\tCity\nAda\tLeeds\n`, '\t'],
    ['commas under a title', 'All members\nName,City\nAda,Leeds\n', ','],
    ['commas between whole numbers', `Id,Count\n${lines(50, (index) => `${index},25`)}`, ','],
    ['bars', 'a|b\n1|2\n', '|'],
    ['double bars', 'a||b\n1||2\n3||4\n', '||'],
    ['carets', 'Name^City\nDoe, Jo^Leeds\n', '^'],
    ['colons', 'user:shell\nada:sh\nbo:zsh\n', ':'],
    ['spaces between measurements', 'x y\n1.5 2.5\n3.5 4.5\n', ' '],
    ['none in names', 'Full name\nAda King\nBo Berg\n', ''],
    ['none in times', '10:30\n11:45\n12:00\n', ''],
    ['none where a few values hold one', 'Company\nAcme\nBolt, Inc\nCog\nDyn, Ltd\nEon\n', ''],
    ['none in sentences', 'Remark\nFine, thank you.\nLate, but all there.\nGood\n', ''],
  ]) {
    it(`is found: ${name}`, async () => {
      const found = await read(text);
      assert.equal(found.reading.delimiter, delimiter);
      assert.equal(choices(found), undefined);
    });
  }

  it('leaves one column of names or decimal commas whole, and asks', async () => {
    for (const text of ['Name\nDoe, Jo\nRoe, Al\n', 'Amount\n1,5\n22,75 kg\n']) {
      const found = await read(text);
      assert.deepEqual(joined(found), text.trim().split('\n'));
      assert.deepEqual(choices(found), ['', ',']);
    }
  });

  it('asks when two columns under one word may be a list', async () => {
    assert.deepEqual(choices(await read('Name\nDoe,Jo\nRoe,Al\n')), [',', '']);
  });

  it('shows each reading of a tie', async () => {
    const { reading } = await read('a;b,c\nd;e,f\n');
    const shown = reading.doubts[0].choices.map(({ value, preview }) => [value, ...preview[0]]);
    assert.deepEqual(shown, [
      [';', 'a', 'b,c'],
      [',', 'a;b', 'c'],
    ]);
  });

  it('is named by a sep= line, which is no row, unless an option names another', async () => {
    const found = await read('sep=|\r\na,b|c\r\n\x1a');
    assert.deepEqual([joined(found), found.rows], [['a,b¦c'], [1]]);
    assert.deepEqual(joined(await read('sep=|\na,b|c', { delimiter: ',' })), ['a¦b|c']);
  });

  it('takes in a space only when every delimiter has one', async () => {
    assert.deepEqual(joined(await read('a, b, c\n1, "x, y",  3\n')), ['a¦b¦c', '1¦x, y¦ 3']);
    assert.deepEqual(joined(await read('a,b\n1, 2\n')), ['a¦b', '1¦ 2']);
  });

  it('refuses options that cannot work', async () => {
    for (const options of [
      { delimiter: '\n' },
      { delimiter: 5 },
      { quote: 'ab' },
      { quote: ';', delimiter: ';' },
      { escape: 'x' },
      { encoding: 'morse' },
    ]) {
      await assert.rejects(read('a,b', options), { code: 'invalid-option' });
    }
  });
});

describe('quotes', () => {
  for (const [line, cells, mark] of [
    ['"Big" Joe,24" wide,c', '"Big" Joe¦24" wide¦c'],
    ['="00123",="1,5",c', '="00123"¦="1,5"¦c'],
    ['"a ""b""" ,"",c', 'a "b"¦¦c'],
    ['"said "hi", left",b,c', '"said "hi", left"¦b¦c', 'stray-quote'],
    ['"Doe, Jo" Jr,b,c', '"Doe, Jo" Jr¦b¦c', 'stray-quote'],
    ['"a,b,"c, d"', '"a¦b¦c, d', 'unclosed-quote'],
    ['a,b,"c ""d""', 'a¦b¦"c ""d""', 'unclosed-quote'],
  ]) {
    it(`keep ${line} to its own row`, async () => {
      const found = await read(`A,B,C\n${line}\n"x\ny",2,"3"\n`);
      assert.deepEqual(joined(found), ['A¦B¦C', cells, 'x\ny¦2¦3']);
      assert.deepEqual(found.marks, mark ? { 2: mark } : {});
      assert.deepEqual([found.texts[1], found.rows], [line, [1, 2, 3]]);
    });
  }

  it('are not closed by an inch mark some rows down', async () => {
    for (const damaged of ['"Bolt,small', 'Bolt,"small']) {
      for (const blockSize of [5, undefined]) {
        const found = await read(
          `Item,Size\n${damaged}\n${lines(9, () => 'Nut,M4')}Pipe,3/4"\n`,
          {},
          blockSize,
        );
        assert.deepEqual([found.cells.length, found.marks], [12, { 2: 'unclosed-quote' }]);
      }
    }
  });

  it('may be left open on every line', async () => {
    const found = await read(`a,b\n${lines(5000, (index) => `${index},"x`)}`);
    assert.equal(Object.keys(found.marks).length, 5000);
  });

  it('are given up on without reading to the end of a long file', async () => {
    const grid = await open(`a,b\n"x,y\n${`${'z'.repeat(998)},\n`.repeat(12_000)}`);
    assert.equal((await grid.block(1)).mark(0), 'unclosed-quote');
    assert.ok(grid.shareRead(1) < 0.1);
  });

  it('may be single or escaped by backslashes, but apostrophes and paths are text', async () => {
    assert.deepEqual(joined(await read("a,b\n'x, y',2\n'it''s',3\n")), ['a¦b', 'x, y¦2', "it's¦3"]);
    assert.deepEqual(joined(await read('a,b\n"x \\"y\\", z",2\n')), ['a¦b', 'x "y", z¦2']);
    assert.deepEqual(joined(await read("a,b\n't Hart,2\nJones',3\n")), ['a¦b', "'t Hart¦2", "Jones'¦3"]);
    assert.deepEqual(joined(await read('a,b\n"C:\\",2\n')), ['a¦b', 'C:\\¦2']);
  });
});

describe('comments', () => {
  it('are marked, while a row of the same shape as the others is data', async () => {
    const found = await read('# made by "us, today\nOrder,City\n#1001,Leeds\n# end\n');
    assert.deepEqual(found.marks, { 1: 'comment', 4: 'comment' });
    assert.deepEqual(found.cells[2], ['#1001', 'Leeds']);
    assert.deepEqual((await read('# of items,City\n2,Leeds\n')).marks, {});
  });

  it('do not claim a row far down the file', async () => {
    const found = await read(`# note\nOrder,City\n${lines(9000, () => '1000,Leeds')}#1001,Oslo\n`);
    assert.deepEqual(found.marks, { 1: 'comment' });
  });
});

describe('encodings', () => {
  it('are decided at the first accent, however late', async () => {
    const bytes = iconv.encode(
      `Name;City\n${lines(30_000, () => 'Ada;Leeds')}Jürgen Müller;Köln\n`,
      'windows-1252',
    );
    assert.equal((await open(bytes)).reading.encoding, 'utf-8');
    const { cells, reading } = await read(bytes);
    assert.deepEqual(cells.at(-1), ['Jürgen Müller', 'Köln']);
    assert.deepEqual(
      reading.notices.map(({ code }) => code),
      ['guessed-encoding'],
    );
  });

  it('mark only the rows with bad bytes', async () => {
    const bytes = Buffer.concat([
      Buffer.from('\uFEFFa,é\n\uFFFD,b\nc,'),
      Buffer.of(0xff),
      Buffer.from('\nd,é\n'),
    ]);
    for (const blockSize of [3, undefined])
      assert.deepEqual((await read(bytes, {}, blockSize)).marks, { 3: 'bad-bytes' });
  });
});

describe('limits', () => {
  it('allow what is at them, and refuse what is past them', async () => {
    const wide = (count) => Array(count).fill('x').join(',');
    assert.equal((await read(wide(LIMITS.columns))).cells[0].length, LIMITS.columns);
    await assert.rejects(read(wide(LIMITS.columns + 1)), { code: 'too-many-columns' });
    const long = 'x'.repeat(LIMITS.cellLength);
    assert.equal((await read(`a,b\n1,"${long}"\n`)).cells[1][1], long);
    for (const text of [`a,b\n1,${long}x`, `a,b\n1,"${long}\nx"\n`, `[{"a":"${long}x"}]`]) {
      await assert.rejects(read(text), { code: 'cell-too-long' });
    }
    await assert.rejects(read(`[{"a":${'['.repeat(70)}${']'.repeat(70)}}]`), { code: 'too-deeply-nested' });
  });
});

describe('JSON', () => {
  it('keeps digits, late keys, repeated keys and nested values', async () => {
    const text =
      '[{"id": 12345678901234567890, "ok": true},\n{"id": 1.50, "tags": ["a", "b"], "id": null, "__proto__": {"n": [1, "x y"]}}]';
    const found = await read(text, {}, 8);
    assert.deepEqual(joined(found), [
      'id¦ok¦tags¦id¦__proto__',
      '12345678901234567890¦TRUE¦¦¦',
      '1.50¦¦a, b¦¦{"n":[1,"x y"]}',
    ]);
    assert.deepEqual([found.reading.format, found.reading.named, found.rows], ['json', true, [1, 2, 3]]);
    const block = await (await open(text)).block(1);
    assert.deepEqual(
      [0, 1, 2].map((column) => block.kind(0, column)),
      ['number', 'boolean', 'text'],
    );
  });

  it('takes the longest list of a wrapping object, and says so', async () => {
    const found = await read(
      '{"links":[{"u":1}],"n":[1,2,3],"result":{"people":[{"a":1},{"a":2}]},"next":null}',
    );
    assert.deepEqual(joined(found), ['a', '1', '2']);
    assert.equal(found.reading.notices[0].message.params.name, 'people');
  });

  it('reads a list of lists as rows, and a lone object as one', async () => {
    assert.deepEqual(joined(await read('[["a","b"],[1,2]]')), ['a¦b', '1¦2']);
    assert.deepEqual(joined(await read('{"a":1,"b":2}\n')), ['a¦b', '1¦2']);
  });

  it('marks a line that is no record', async () => {
    const found = await read('{"a":1\n{"a":2}\n\n7\n{"a":3}');
    assert.deepEqual(joined(found), ['a', '{"a":1', '2', '7', '3']);
    assert.deepEqual(found.marks, { 2: 'bad-json', 5: 'bad-json' });
  });

  it('refuses a list that is cut short or followed by more', async () => {
    for (const text of [
      '[{"a":1},{"a":',
      '[{"a":1},',
      '[{"a":1}',
      '[{"a":1} {"a":2}]',
      '[{"a":1}] [{"a":2}]',
      '{"d":[{"a":1}]',
    ]) {
      await assert.rejects(read(text), { code: 'corrupt-file' }, text);
    }
  });

  it('is not seen in a table that starts with a bracket', async () => {
    for (const text of ['[Name],[City]\nAda,Leeds', '{"a":1}\tx\n{"a":2}\ty', '[1],x\n[2],y']) {
      assert.match((await read(text)).reading.format, /sv$/);
    }
  });
});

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
      assert.deepEqual([found.cells, found.marks], [table, {}]);
    };
    await fc.assert(fc.asyncProperty(cases, dialects, lineEnds, blockSizes, readsBack), seeded(250));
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

  it('random damage gives the same records or the same Failure', async () => {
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
        error instanceof Failure ? error.code : Promise.reject(error),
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
