import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { crc32 } from 'node:zlib';
import { readTable } from '../../../src/core.ts';
import { imported, refuses } from '../../support/imports.js';
import {
  biffRecord,
  u16,
  writeCompoundFile,
  writeWorkbook,
  writeZip,
  xlsxParts,
} from '../../support/workbooks.js';
import { cells, file, recipeOf, schemaOf, text } from './formats-support.js';

const table = (...rows) => rows.map((row) => row.split('/'));
const bytes = (latin1) => Buffer.from(latin1, 'latin1');
const PEOPLE = table('name/city', 'Ada/Leeds', 'Bo/Oslo');
const ROWS = [
  { name: 'Ada', city: 'Leeds' },
  { name: 'Bo', city: 'Oslo' },
];
const LIST = JSON.stringify(ROWS);
const schema = schemaOf('name', 'city');

/** Each case is read as expected, and has a version 2 recipe that reads it again. */
function reads(cases) {
  for (const [name, [content, expected = PEOPLE]] of Object.entries(cases)) {
    it(name, async () => {
      assert.deepEqual(await cells(content), expected);
      if (expected !== PEOPLE) return;
      const recipe = await recipeOf(content, schema);
      assert.equal(recipe.version, 2);
      assert.deepEqual((await imported(file(content), { schema, recipe })).rows, ROWS);
    });
  }
}

describe('JSON', () => {
  reads({
    'by column': ['{\n"name": ["Ada", "Bo"],\n"city": ["Leeds", "Oslo"]\n}'],
    'by column and index': ['{"name":{"0":"Ada","1":"Bo"},"city":{"1":"Oslo","0":"Leeds"}}'],
    'by column, with a gap and keys of its own': [
      '{"a":{"x":1,"y":2},"b":{"y":"z"}}',
      table('key/a/b', 'x/1/', 'y/2/z'),
    ],
    'by index': ['{"0":{"name":"Ada","city":"Leeds"},"1":{"name":"Bo","city":"Oslo"}}'],
    'by id, in a wrapper': [
      '{"users":{"u1":{"name":"Ada","age":3},"u2":{"name":"Bo","age":4}}}',
      table('key/name/age', 'u1/Ada/3', 'u2/Bo/4'),
    ],
    'by column, beside other values': ['{"ok":true,"people":{"name":["Ada","Bo"],"city":["Leeds","Oslo"]}}'],
    'split into names and rows': [
      '{"columns":["name","city"],"index":[0,1],"data":[["Ada","Leeds"],["Bo","Oslo"]]}',
    ],
    'below a longer schema': [
      `{"schema":{"fields":[{"name":"index"},{"name":"name"},{"name":"city"}]},"data":${LIST}}`,
    ],
    'not one record with a list': ['{"name":"Ada","tags":["a","b"]}', table('name/tags', 'Ada/a, b')],
    'not lists of unequal length': ['{"a":[1,2],"b":[3]}', table('a/b', '1, 2/3')],
    'with NaN and Infinity': [
      '{"a":NaN,"b":"NaN"}\n{"a":-Infinity,"b":1}\n',
      table('a/b', '/NaN', '-Infinity/1'),
    ],
    'in a fence, within prose': [text('Here you are:', '', '```json', LIST, '```', 'Anything else?')],
    'in a fence, in UTF-16': [Buffer.from(`\ufeff\`\`\`\r\n${LIST}\r\n\`\`\``, 'utf16le')],
    'below comments': [text('// Exported on Monday', '/* by', 'Zoë */', '# v2', LIST)],
    'with nested objects': [
      '[{"a":null,"z":1},{"a":{"b":{"c":1},"d":[1,2]},"e":{}},{"a":{"f":2},"z":{"y":3}}]',
      table('a.b.c/a.d/a.f/z/z.y/e', '///1//', '1/1, 2////{}', '//2//3/'),
    ],
  });

  it('has nested values that fields find by their own names', async () => {
    const content =
      '[{"id":1,"contact":{"email":"a@example.com","firstName":"Ada"},"address":{"city":"Leeds"}}]';
    const { rows } = await imported(file(content), { schema: schemaOf('email', 'first_name', 'city') });
    assert.deepEqual(rows, [{ email: 'a@example.com', first_name: 'Ada', city: 'Leeds' }]);
  });

  it('keeps an object whose keys are data as one value', async () => {
    const content = JSON.stringify(
      Array.from({ length: 300 }, (_, id) => ({ seen: { [id]: 1 }, a: { b: id } })),
    );
    assert.deepEqual((await cells(content)).slice(0, 2), table('seen/a.b', '{"0":1}/0'));
  });

  it('keeps its rows and columns in edition 1, and a flat list keeps a version 1 recipe', async () => {
    const first = (content) => cells(content, { edition: 1 });
    assert.deepEqual(await first('[{"a":{"b":1}}]'), table('a', '{"b":1}'));
    assert.deepEqual(await first('{"a":[1,2],"b":[3,4]}'), table('a/b', '1, 2/3, 4'));
    assert.deepEqual(await first('{"columns":["a"],"data":[[1],[2]]}'), table('1', '2'));
    assert.deepEqual(await first('[{"a":1},{"b":NaN}]'), table('a', '1', '{"b":NaN}'));
    assert.equal((await recipeOf(LIST, schema)).version, 1);
    assert.equal((await recipeOf('[{"name":"Ada","home":{"city":"Leeds"}}]', schema)).version, 2);
  });

  it('is refused rather than read in part when it is in two fences', () =>
    refuses(cells(text('```', LIST, '```', '```', LIST, '```')), 'corrupt-file'));
});

describe('XML', () => {
  const people = (tag) =>
    ROWS.map(({ name, city }) => `<${tag}><name>${name}</name><city>${city}</city></${tag}>`).join('\n');
  const ORDERS =
    '<orders><order id="1"><line sku="a"/><line sku="b"/><by>Ada</by></order><order id="2"><line sku="c"/><by>Bo</by></order></orders>';
  reads({
    'with elements': [`<?xml version="1.0"?>\n<people>${people('person')}</people>`],
    'with no declaration, beside other things': [
      `<export><at>Monday</at><list>${people('p:item')}</list></export>`,
    ],
    'from a data set': [`<?xml version="1.0"?><NewDataSet>${people('Table')}</NewDataSet>`],
    'with attributes': ['<rows xmlns="x"><row name="Ada" city="Leeds"/><row city="Oslo" name="Bo"/></rows>'],
    'with names in attributes': [
      '<set><row><field name="name">Ada</field><field name="city">Leeds</field></row><row><field name="name">Bo</field><field name="city">Oslo</field></row></set>',
    ],
    'with one record': [
      '<people><person><名前>Ada</名前><zipCode>007</zipCode></person></people>',
      table('名前/zipCode', 'Ada/007'),
    ],
    'with plain values': ['<list><email>a</email><email>b</email></list>', table('email', 'a', 'b')],
    'with nested, repeated and formatted values': [
      '<l><r><a><b>1</b></a><tags><t>x</t><t>y</t></tags><tel>5</tel><tel>6</tel></r><r><p cur="EUR">2</p><n>A <b>&amp;</b> <![CDATA[<B>]]></n></r></l>',
      table('a.b/tags/tel/tel/p.cur/p/n', '1/x, y/5/6', '////EUR/2/A & <B>'),
    ],
    'not a column of pieces of it': [
      text('<x><y>1</y></x>', '<x><y>2</y></x>'),
      [['<x><y>1</y></x>'], ['<x><y>2</y></x>']],
    ],
  });

  it('has a sheet for a list within the records', async () => {
    assert.deepEqual(await cells(ORDERS), table('id/by', '1/Ada', '2/Bo'));
    assert.deepEqual(
      await cells(ORDERS, { sheet: 'line' }),
      table('order.id/order.by/sku', '1/Ada/a', '1/Ada/b', '2/Bo/c'),
    );
  });

  it('stays lines of text in edition 1, if it had no declaration', async () =>
    assert.deepEqual(await cells(ORDERS, { edition: 1, delimiter: undefined, quote: '' }), [[ORDERS]]));

  it('is refused when inner records would repeat very many values', () => {
    const order = `<o>${'<f/>'.repeat(5000)}${'<i a="1"/>'.repeat(5000)}</o>`;
    return refuses(cells(`<l>${order}${order}</l>`), 'file-too-large');
  });

  it('is refused when it is cut short or too deep', async () => {
    await refuses(cells(`<people>${people('person')}<person>`), 'corrupt-file');
    await refuses(cells(`<?xml version="1.0"?>${'<x>'.repeat(100)}`), 'too-deeply-nested');
  });
});

describe('DOS code pages', () => {
  for (const [encoding, content, expected] of [
    ['ibm850', 'Nom\nH\x82l\x8ane\nFran\x87ois\nJ\x82r\x93me\n', 'Hélène François Jérôme'],
    ['ibm850', 'Nome\nJo\xc6o\nConcei\x87\xc6o\nAnt\xa2nio\n', 'João Conceição António'],
    ['ibm850', 'Navn\nS\x9bren\nBj\x9brn\nK\x86re\n', 'Søren Bjørn Kåre'],
    ['ibm852', 'Miasto\n\x9d\xa2d\xab\nGda\xe4sk\nWroc\x88aw\n', 'Łódź Gdańsk Wrocław'],
    ['ibm852', 'Jmeno\nDvo\xfd\xa0k\nN\xd8mec\n\xacern\xec\n', 'Dvořák Němec Černý'],
  ]) {
    it(`are found from ${expected}`, async () => {
      assert.equal((await cells(bytes(content))).slice(1).join(' '), expected);
      assert.equal((await readTable(file(bytes(content)))).encoding, encoding);
      assert.notEqual((await readTable(file(bytes(content)), { edition: 1 })).encoding, encoding);
    });
  }

  it('can be asked for, which takes a version 2 recipe', async () => {
    const content = bytes('name,city\n5\x9b,\xe4\n');
    assert.deepEqual((await cells(content, { encoding: 'CP437' }))[1], ['5¢', 'Σ']);
    const { version, read } = await recipeOf(content, schema, { encoding: 'ibm437' });
    assert.deepEqual([version, read.encoding], [2, 'ibm437']);
  });
});

describe('old workbooks', () => {
  const label = (row, column, value) => biffRecord(0x0204, u16(row, column, 0, value.length), bytes(value));
  const stream = (start, version, ...records) =>
    Buffer.concat([biffRecord(start, u16(version, 0x10, 0)), ...records, biffRecord(0x000a)]);
  const labels = PEOPLE.flatMap((row, at) => row.map((value, column) => label(at, column, value)));
  reads({
    'Excel 2': [writeWorkbook([{ rows: PEOPLE }], 'biff2')],
    'Excel 3': [stream(0x0209, 0, ...labels)],
    'Excel 4': [stream(0x0409, 0, ...labels)],
    'in a DOS code page': [
      stream(0x0209, 0, biffRecord(0x0042, u16(850)), label(0, 0, 'K\x94ln')),
      [['Köln']],
    ],
  });

  for (const type of ['biff2', 'biff3', 'biff4']) {
    it(`has numbers and dates in ${type}`, async () => {
      const rows = [
        ['n', 'day'],
        [2.5, { t: 'n', v: 45352, z: 'm/d/yy' }],
      ];
      assert.deepEqual((await cells(writeWorkbook([{ rows }], type)))[1], ['2.5', '2024-03-01']);
    });
  }

  it('may name their stream in capitals', async () => {
    for (const name of ['WORKBOOK', 'BOOK'])
      assert.deepEqual(await cells(writeCompoundFile({ [name]: stream(0x0809, 0x0500, ...labels) })), PEOPLE);
  });

  it('are refused when they are cut short', () =>
    refuses(cells(stream(0x0209, 0, ...labels).subarray(0, -9)), 'corrupt-file'));
});

describe('xlsx from careless writers', () => {
  const RELATIONS = 'xl/_rels/workbook.xml.rels';
  const SHEET = 'xl/worksheets/sheet1.xml';
  const cell = (value, row, column) =>
    `<c r="${'AB'[column]}${row + 1}" t="s"><v>${2 * row + column}</v></c>`;
  const rows = PEOPLE.map(
    (row, at) => `<row r="${at + 1}">${row.map((value, column) => cell(value, at, column)).join('')}</row>`,
  );
  const strings = PEOPLE.flat()
    .map((value) => `<si><t>${value}</t></si>`)
    .join('');
  /** A part is left out, or has one text replaced. */
  const workbook = (changes) =>
    writeZip(
      Object.fromEntries(
        Object.entries(xlsxParts(rows.join(''), { strings }))
          .filter(([name]) => changes[name] !== null)
          .map(([name, xml]) => [name, changes[name] ? xml.replace(...changes[name]) : xml]),
      ),
    );
  reads({
    'lower-case references': [workbook({ [SHEET]: [/r="[AB]/g, (place) => place.toLowerCase()] })],
    'no styles': [workbook({ 'xl/styles.xml': null })],
    'no content types': [workbook({ '[Content_Types].xml': null })],
    'no type for the strings': [
      workbook({ '[Content_Types].xml': [/<Override PartName="\/xl\/sharedS[^>]*>/, ''] }),
    ],
    'a target with a dot': [workbook({ [RELATIONS]: ['"worksheets', '"./worksheets'] })],
    'a target with two dots and backslashes': [
      workbook({ [RELATIONS]: ['"worksheets/', '"..\\xl\\worksheets\\'] }),
    ],
  });

  it('is read without relations', async () =>
    assert.deepEqual(await cells(workbook({ [RELATIONS]: null })), PEOPLE));

  it('is refused without strings or styles that its cells use', async () => {
    await refuses(cells(workbook({ 'xl/sharedStrings.xml': null })), 'corrupt-file');
    await refuses(cells(workbook({ 'xl/styles.xml': null, [SHEET]: ['t="s"', 's="1"'] })), 'corrupt-file');
  });
});

describe('names in a zip', () => {
  const CSV = text('name,city', 'Ada,Leeds');
  /** A zip of one table, whose name is given as bytes, with an extra field in its directory. */
  function zip(name, extra = Buffer.alloc(0)) {
    const stand = '#'.repeat(name.length);
    const plain = bytes(
      writeZip({ [stand]: CSV })
        .toString('latin1')
        .replaceAll(stand, name),
    );
    const [entry, end] = [plain.lastIndexOf('PK\x01\x02'), plain.length - 22];
    plain.writeUInt16LE(extra.length, entry + 30);
    plain.writeUInt32LE(end - entry + extra.length, end + 12);
    return Buffer.concat([plain.subarray(0, end), extra, plain.subarray(end)]);
  }
  function unicodePath(of, name) {
    const sum = crc32(bytes(of));
    return biffRecord(0x7075, Buffer.of(1), u16(sum & 0xffff, sum >>> 16), Buffer.from(name));
  }

  for (const [expected, content] of [
    ['Bücher März.csv', zip('B\x81cher M\x84rz.csv')],
    ['顧客表.csv', zip('\x8c\xda\x8b\x71\x95\x5c.csv')],
    ['Отчет.csv', zip('\x8e\xe2\xe7\xa5\xe2.csv')],
    ['Λίστα.csv', zip('_____.csv', unicodePath('_____.csv', 'Λίστα.csv'))],
    ['new.csv', zip('new.csv', unicodePath('old.csv', 'öld.csv'))],
  ]) {
    it(`gives ${expected}`, async () => assert.equal((await recipeOf(content, schema)).read.entry, expected));
  }

  it('are still found as a version 1 recipe has them', async () => {
    const content = zip('B\x81cher.csv');
    const recipe = await recipeOf(content, schema);
    assert.equal(recipe.version, 2);
    const first = { ...recipe, version: 1, read: { entry: 'B\x81cher.csv' } };
    assert.deepEqual((await imported(file(content), { schema, recipe: first })).rows, ROWS.slice(0, 1));
  });
});

describe('a refusal names', () => {
  const lock = (name) =>
    Buffer.concat([
      Buffer.of(name.length),
      bytes(name.padEnd(54)),
      u16(name.length),
      Buffer.from(name.padEnd(54), 'utf16le'),
    ]);
  for (const [wording, content] of [
    [/temporary file that Excel keeps/, lock('Ada Lane-Bergström')],
    [/vCard/, text('BEGIN:VCARD', 'FN:Ada', 'END:VCARD')],
    [/OFX/, text('', 'OFXHEADER:100', 'DATA:OFXSGML')],
    [/OFX/, text('<?xml version="1.0"?>', '<?OFX OFXHEADER="200"?>', '<OFX><A>1</A></OFX>')],
    [
      /MHTML/,
      text('MIME-Version: 1.0', 'X-Document-Type: Workbook', 'Content-Type: multipart/related; boundary="x"'),
    ],
  ]) {
    it(wording.source, () => refuses(cells(content), 'unsupported-format', wording));
  }

  it('nothing that a version 1 recipe has read', async () =>
    assert.deepEqual(
      await cells(text('BEGIN:VCARD', 'FN:Ada'), { edition: 1, delimiter: ':' }),
      table('BEGIN/VCARD', 'FN/Ada'),
    ));
});
