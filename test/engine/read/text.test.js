import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import iconv from 'iconv-lite';
import { readTable } from '../../../src/core.ts';
import { lines, open, read } from './text-support.js';

async function cellsIn(text) {
  const cells = [];
  for await (const batch of (await readTable(text)).records())
    cells.push(...batch.map((record) => record.cells));
  return cells;
}

const rowsIn = async (text) => joined({ cells: await cellsIn(text) });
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
    assert.deepEqual(await rowsIn('a, b, c\n1, "x, y",  3\n'), ['a¦b¦c', '1¦x, y¦ 3']);
    assert.deepEqual(await rowsIn('a,b\n1, 2\n'), ['a¦b', '1¦ 2']);
  });

  it('refuses options that cannot work', async () => {
    for (const options of [
      { delimiter: '\n' },
      { delimiter: 5 },
      { quote: 'ab' },
      { quote: ';', delimiter: ';' },
      { escape: 'x' },
      { encoding: 'morse' },
      { encoding: 'iso-2022-jp' },
    ]) {
      await assert.rejects(readTable('a,b', options), { code: 'invalid-option' });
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
    assert.deepEqual(await rowsIn("a,b\n'x, y',2\n'it''s',3\n"), ['a¦b', 'x, y¦2', "it's¦3"]);
    assert.deepEqual(await rowsIn('a,b\n"x \\"y\\", z",2\n'), ['a¦b', 'x "y", z¦2']);
    assert.deepEqual(await rowsIn("a,b\n't Hart,2\nJones',3\n"), ['a¦b', "'t Hart¦2", "Jones'¦3"]);
    assert.deepEqual(await rowsIn('a,b\n"C:\\",2\n'), ['a¦b', 'C:\\¦2']);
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
    assert.equal((await cellsIn(wide(16_384)))[0].length, 16_384);
    await assert.rejects(cellsIn(wide(16_385)), { code: 'too-many-columns' });
    const long = 'x'.repeat(1_000_000);
    assert.equal((await cellsIn(`a,b\n1,"${long}"\n`))[1][1], long);
    for (const text of [`a,b\n1,${long}x`, `a,b\n1,"${long}\nx"\n`, `[{"a":"${long}x"}]`]) {
      await assert.rejects(cellsIn(text), { code: 'cell-too-long' });
    }
    await assert.rejects(cellsIn(`[{"a":${'['.repeat(70)}${']'.repeat(70)}}]`), {
      code: 'too-deeply-nested',
    });
  });
});

describe('JSON', () => {
  it('keeps digits, late keys, repeated keys and nested values', async () => {
    const text =
      '[{"id": 12345678901234567890, "ok": true},\n{"id": 1.50, "tags": ["a", "b"], "id": null, "__proto__": {"n": [1, "x y"]}}]';
    const found = await read(text, {}, 8);
    assert.deepEqual(joined(found), [
      'id¦ok¦tags¦id¦__proto__.n',
      '12345678901234567890¦TRUE¦¦¦',
      '1.50¦¦a, b¦¦1, x y',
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
    assert.deepEqual(await rowsIn('[["a","b"],[1,2]]'), ['a¦b', '1¦2']);
    assert.deepEqual(await rowsIn('{"a":1,"b":2}\n'), ['a¦b', '1¦2']);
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
      await assert.rejects(cellsIn(text), { code: 'corrupt-file' }, text);
    }
  });

  it('is not seen in a table that starts with a bracket', async () => {
    for (const text of ['[Name],[City]\nAda,Leeds', '{"a":1}\tx\n{"a":2}\ty', '[1],x\n[2],y']) {
      assert.match((await readTable(text)).format, /sv$/);
    }
  });
});
