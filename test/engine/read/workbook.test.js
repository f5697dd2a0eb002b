import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { CFB } from 'xlsx';
import { readTable } from '../../../src/core.ts';
import { PlainError } from '../../../src/engine/plain-error.ts';
import { seeded } from '../../support/random.js';
import {
  biffRecord,
  readWorkbook as read,
  u16,
  writeBiff,
  writeCompoundFile,
  writeOds,
  writeWorkbook,
  writeZip,
  xlsxParts,
} from '../../support/workbooks.js';

const xlsx = (rows, options) => writeZip(xlsxParts(rows, options));
const textCell = (ref, text) => `<c r="${ref}" t="inlineStr"><is><t>${text}</t></is></c>`;
const odsRow = (cells, attributes = '') => `<table:table-row ${attributes}>${cells}</table:table-row>`;
const odsCell = (shown, attributes = '') =>
  `<table:table-cell ${attributes}><text:p>${shown}</text:p></table:table-cell>`;

async function assertRefused(bytes, code, key) {
  await assert.rejects(read(bytes), (error) => {
    assert.deepEqual([error.code, error.reason.key], [code, key]);
    return true;
  });
}

describe('every format', () => {
  const FORMATS = {
    xlsx: 'xlsx',
    xlsm: 'xlsx',
    xlsb: 'xlsb',
    biff8: 'xls',
    ods: 'ods',
    fods: 'ods',
    xlml: 'xml',
  };
  for (const [bookType, format] of Object.entries(FORMATS)) {
    test(`${bookType} keeps text, numbers and their places`, async () => {
      const text = fc.string({ unit: fc.constantFrom(...'a0é日😀&<"=1'), minLength: 1, maxLength: 6 });
      const cell = fc.oneof(text, fc.integer(), fc.boolean(), fc.constant(null));
      const table = fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 5 });
      const spell = (value) =>
        typeof value === 'boolean' ? String(value).toUpperCase() : String(value ?? '');
      const property = fc.asyncProperty(table, async (rows) => {
        const found = await read(writeWorkbook([{ rows: [['top'], ...rows] }], bookType));
        const expected = [['top'], ...rows]
          .map((row, index) => [
            index + 1,
            row.slice(0, row.findLastIndex((value) => value !== null) + 1).map(spell),
          ])
          .filter(([, row]) => row.length > 0);
        assert.deepEqual(
          found.rows.map((row, index) => [found.rowNumbers[index], row]),
          expected,
        );
        assert.equal(found.reading.format, format);
      });
      await fc.assert(property, seeded(8));
    });
  }

  for (const bookType of ['xlsx', 'xlsb', 'biff8', 'xlml']) {
    test(`${bookType} tells of hidden sheets and merges`, async () => {
      const sheets = [
        { name: 'A', rows: [['x', null, 'y']], merges: ['A1:B1'] },
        { name: 'B', rows: [['z']], hidden: true },
      ];
      const { book, rows } = await read(writeWorkbook(sheets, bookType), { mergedAcross: 'all' });
      assert.deepEqual(book.sheets, [
        { name: 'A', hidden: false },
        { name: 'B', hidden: true },
      ]);
      assert.deepEqual(rows, [['x', 'x', 'y']]);
    });
  }

  for (const bookType of ['xlsx', 'xlsb', 'biff8', 'ods', 'xlml']) {
    test(`damage to ${bookType} gives rows or a PlainError`, async () => {
      const whole = writeWorkbook(
        [
          {
            rows: [
              ['a', 1],
              ['b', { t: 'n', v: 45000, z: 'd/m/yyyy' }],
            ],
            merges: ['A1:A2'],
          },
        ],
        bookType,
      );
      const change = fc.tuple(fc.integer({ min: 1, max: whole.length - 1 }), fc.nat(255));
      const property = fc.asyncProperty(
        fc.array(change, { minLength: 1, maxLength: 20 }),
        async (changes) => {
          const bytes = whole.slice();
          for (const [at, byte] of changes) bytes[at] = byte;
          await read(bytes).catch((error) => assert.ok(error instanceof PlainError, error.stack));
        },
      );
      await fc.assert(property, seeded(25));
      await assert.rejects(read(whole.subarray(0, whole.length / 2)), { code: 'corrupt-file' });
    });
  }

  for (const bookType of ['xlsx', 'xlsb', 'xlml']) {
    test(`${bookType} marks hidden rows`, async () => {
      const found = await read(writeWorkbook([{ rows: [['a'], ['b']], hiddenRows: [2] }], bookType));
      assert.deepEqual([found.marks, found.reading.hasHiddenRows], [[undefined, 'hidden'], true]);
    });
  }

  test('a sheet name is only text', async () => {
    for (const name of ['__proto__', 'constructor']) {
      for (const bytes of [
        xlsx(`<row>${textCell('A1', 'x')}</row>`, { name }),
        writeOds(odsRow(odsCell('x')), { name }),
      ]) {
        const { book, rows } = await read(bytes, { sheet: name });
        assert.deepEqual([book.sheets[0].name, rows], [name, [['x']]]);
      }
    }
  });
});

describe('xlsb', () => {
  test('a damaged length or a missing end is damage', async () => {
    const { FullPaths, FileIndex } = CFB.read(writeWorkbook([{ rows: [['needle']] }], 'xlsb'), {
      type: 'buffer',
    });
    const parts = Object.fromEntries(
      FullPaths.map((path, at) => [path.replace('Root Entry/', ''), FileIndex[at].content ?? '']).filter(
        ([path]) => path.includes('.'),
      ),
    );
    const sheet = Buffer.from(parts['xl/worksheets/sheet1.bin']);
    const withSheet = (bytes) => writeZip({ ...parts, 'xl/worksheets/sheet1.bin': bytes });
    assert.deepEqual((await read(withSheet(sheet))).rows, [['needle']]);
    await assert.rejects(read(withSheet(sheet.subarray(0, -3))), { code: 'corrupt-file' });
    sheet.writeUInt32LE(2 ** 31 - 1, sheet.indexOf('needle', 0, 'utf16le') - 4);
    await assert.rejects(read(withSheet(sheet)), { code: 'corrupt-file' });
  });
});

describe('xlsx', () => {
  test('readTable counts rows that are empty and unnumbered', async () => {
    const table = await readTable(
      new Blob([xlsx('<row><c><v>1</v></c></row><row/><row><c/><c><v>2</v></c></row>')]),
    );
    const records = [];
    for await (const batch of table.records()) records.push(...batch);
    assert.deepEqual(records, [
      { row: 1, cells: ['1'] },
      { row: 3, cells: ['', '2'] },
    ]);
    assert.deepEqual([table.format, table.sheet], ['xlsx', 'Data']);
  });

  test('errors, formulas and odd values', async () => {
    const cases = [
      ['<c t="e"><f>A9</f><v>#SPILL!</v></c>', '#SPILL!', 'error'],
      ['<c><f>1+1</f></c>', '', 'uncalculated'],
      ['<c t="n"><f t="shared" si="0"/><v/></c>', '', 'uncalculated'],
      ['<c t="str"><f>""</f><v></v></c>', '', 'text'],
      ['<c><f>1-1</f><v>0</v></c>', '0', 'number'],
      ['<c t="str"><f>A9</f><v>&amp;lt; &#233; é</v></c>', '&lt; é é', 'text'],
      ['<c t="d"><v>2024-03-31T02:30:59.9999</v></c>', '2024-03-31T02:31:00', 'date'],
      ['<c><v>1,5</v></c>', '1,5', 'text'],
      ['<c t="s"><v>1</v></c>', 'a\rb _x000D_ 😀', 'text'],
    ];
    const strings = '<si/><si><t>a_x000D_b _x005F_x000D_ &#128512;</t></si>';
    const { rows, kinds } = await read(
      xlsx(`<row>${cases.map(([cell]) => cell).join('')}</row>`, { strings }),
    );
    assert.deepEqual(
      cases.map(([cell], column) => [cell, rows[0][column], kinds[0][column]]),
      cases,
    );
  });

  test('the last cell of a sheet, under a merge and a link that span everything', async () => {
    const rows = `<row r="1">${textCell('A1', 'a')}</row><row r="1048576">${textCell('XFD1048576', 'z')}</row>`;
    const after = `<mergeCells><mergeCell ref="A1:A1048576"/></mergeCells>
      <hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>`;
    const found = await read(xlsx(rows, { after }), { mergedDown: 'all' });
    assert.deepEqual(found.rowNumbers, [1, 1048576]);
    assert.deepEqual([found.rows[1][0], found.rows[1][16383]], ['a', 'z']);
  });

  test('a sheet that is cut short or missing is damaged, not empty', async () => {
    const { 'xl/worksheets/sheet1.xml': sheet, ...others } = xlsxParts(`<row>${textCell('A1', 'a')}</row>`);
    await assertRefused(writeZip(others), 'corrupt-file', 'error.damagedSheet');
    await assertRefused(
      writeZip({ ...others, 'xl/worksheets/sheet1.xml': sheet.slice(0, -20) }),
      'corrupt-file',
      'error.damagedSheet',
    );
  });

  test('limits hold, also when the zip lies', async () => {
    const parts = xlsxParts(' '.repeat(100_000));
    const declaring = (size) => writeZip(parts, { 'xl/worksheets/sheet1.xml': size });
    await assertRefused(declaring(2 ** 30), 'file-too-large', 'error.workbookTooLarge');
    await assert.rejects(read(declaring(100)), { code: 'corrupt-file' });
    await assert.rejects(read(xlsx(`<row>${textCell('XFE1', 'a')}</row>`)), { code: 'too-many-columns' });
    await assert.rejects(read(xlsx(`<row>${textCell('A1', 'a'.repeat(1_000_001))}</row>`)), {
      code: 'cell-too-long',
    });
  });
});

describe('xls', () => {
  const label = (bytes) => biffRecord(0x0204, u16(0, 0, 0, bytes.length), bytes);
  const codePage = (page) => biffRecord(0x0042, u16(page));

  test('Excel 95 text follows its code page, or the encoding option', async () => {
    for (const [page, text] of [
      [1252, '€ Zoë'],
      [1251, 'Привет'],
      [932, '日本語'],
    ]) {
      const bytes = writeBiff(5, [codePage(page)], [label(iconv.encode(text, `cp${page}`))]);
      assert.deepEqual((await read(bytes)).rows, [[text]]);
    }
    const mislabelled = writeBiff(5, [codePage(1252)], [label(iconv.encode('Łódź', 'cp1250'))]);
    assert.deepEqual((await read(mislabelled, { encoding: 'cp1250' })).rows, [['Łódź']]);
    assert.deepEqual((await read(writeWorkbook([{ rows: [['Łódź']] }], 'xlsb'))).rows, [['Łódź']]);
  });

  test('Excel 97 text is Unicode whatever the code page, and its rows can be hidden', async () => {
    const unicode = biffRecord(0x0204, u16(0, 0, 0, 2), Buffer.of(1), Buffer.from('日本', 'utf16le'));
    const hiddenRow = biffRecord(0x0208, u16(0, 0, 1, 255, 0, 0, 0x20, 0));
    const { rows, marks } = await read(writeBiff(8, [codePage(1252)], [hiddenRow, unicode]));
    assert.deepEqual([rows, marks], [[['日本']], ['hidden']]);
  });

  test('a chain of sectors that runs in a circle is damage', async () => {
    const bytes = writeBiff(8, [], []);
    const view = new DataView(bytes.buffer);
    const directory = view.getInt32(48, true);
    view.setInt32(512 * (1 + view.getInt32(76, true)) + 4 * directory, directory, true);
    await assertRefused(bytes, 'corrupt-file', 'error.damagedWorkbook');
  });
});

describe('ods', () => {
  test('a hidden sheet, and a value under a merge', async () => {
    const covered = '<table:covered-table-cell><text:p>b</text:p></table:covered-table-cell>';
    const bytes = writeOds(odsRow(odsCell('a', 'table:number-columns-spanned="2"') + covered), {
      hidden: true,
    });
    const { book, rows, notices } = await read(bytes);
    assert.deepEqual([book.sheets[0].hidden, rows, notices], [true, [['a']], ['covered-values']]);
    assert.deepEqual((await read(bytes, { mergedAcross: 'concatenate' })).rows, [['a b']]);
  });

  test('types, spaces and comments', async () => {
    const cases = [
      [odsCell('00501', 'office:value-type="float" office:value="501"'), '00501', 'number'],
      [odsCell('0,00', 'office:value-type="float" office:value="0"'), '0', 'number'],
      [odsCell('012-34', 'office:value-type="float" office:value="1234"'), '012-34', 'text'],
      [odsCell('13 %', 'office:value-type="percentage" office:value="0.125"'), '0.125', 'percent'],
      [odsCell('2.5.', 'office:value-type="date" office:date-value="1831-05-02"'), '1831-05-02', 'date'],
      [odsCell('9:05', 'office:value-type="time" office:time-value="PT09H05M00S"'), '09:05:00', 'date'],
      [odsCell('#N/A', 'office:value-type="string" calcext:value-type="error"'), '#N/A', 'error'],
      ['<table:table-cell table:formula="of:=1+1"/>', '', 'uncalculated'],
      [
        odsCell(
          'a<text:s text:c="2"/>b</text:p><office:annotation><text:p>no</text:p></office:annotation><text:p>c',
        ),
        'a  b\nc',
        'text',
      ],
    ];
    const { rows, kinds } = await read(writeOds(odsRow(cases.map(([cell]) => cell).join(''))));
    assert.deepEqual(
      cases.map(([cell], column) => [cell, rows[0][column], kinds[0][column]]),
      cases,
    );
  });

  test('repeats are counted when empty, copied when not, and limited', async () => {
    const wide = 'table:number-columns-repeated="16384"';
    const million = 'table:number-rows-repeated="1000000"';
    const twice = odsRow(
      odsCell('x', 'table:number-columns-repeated="2"'),
      'table:number-rows-repeated="2" table:visibility="filter"',
    );
    const found = await read(writeOds(odsRow(odsCell('', wide), million) + twice));
    assert.deepEqual(found.rows, [
      ['x', 'x'],
      ['x', 'x'],
    ]);
    assert.deepEqual(
      [found.rowNumbers, found.marks],
      [
        [1000001, 1000002],
        ['hidden', 'hidden'],
      ],
    );
    await assertRefused(
      writeOds(odsRow(odsCell('x', wide), million)),
      'file-too-large',
      'error.workbookTooRepetitive',
    );
  });
});

describe('HTML', () => {
  test('untidy markup gives the text that a browser shows', async () => {
    const page = `<script>"<table><tr><td>no"</script><TABLE><!-- <tr><td>no -->
      <TR><TD title="a>b" rowspan=2>007<td> <b>Zo&euml;</b>\n <i>&#8364;&#150;&euro;</i><td>&nbsp;<td>1 < 2
      <tr style="display: none"><td colspan=2>a<br>b<td><table><tr><td>in<td>side</table></table>`;
    const { rows, marks, book } = await read(page);
    assert.deepEqual(rows, [
      ['007', 'Zoë €–€', '', '1 < 2'],
      ['', 'a\nb', '', 'in side'],
    ]);
    assert.deepEqual([marks, book.sheets.length], [[undefined, 'hidden'], 1]);
  });

  test('each table is a sheet, and one without an end is noticed', async () => {
    const page = '<table><caption>T</caption><tr><td>a</table><table><caption>T</caption><tr><td>b';
    const { book, rows, notices } = await read(page, { sheet: 'T (2)' });
    assert.deepEqual([book.sheets.length, rows, notices], [2, [['b']], ['unfinished-table']]);
  });

  test('the encoding is declared, marked, guessed or given', async () => {
    const page = (text, head = '') => `${head}<table><tr><td>${text}</td></tr></table>`;
    const declared = iconv.encode(page('Привет', '<meta charset=koi8-r>'), 'koi8-r');
    assert.deepEqual((await read(declared)).rows, [['Привет']]);
    assert.deepEqual((await read(page('Zoë', '<meta charset="latin1">'))).rows, [['Zoë']]);
    assert.deepEqual((await read(iconv.encode(page('Zoë'), 'utf-16le', { addBOM: true }))).rows, [['Zoë']]);
    const bare = iconv.encode(page('Müller Straße'), 'cp1252');
    const guessed = await read(bare);
    assert.deepEqual([guessed.rows, guessed.notices], [[['Müller Straße']], ['guessed-encoding']]);
    assert.deepEqual((await read(bare, { encoding: 'utf-8' })).marks, ['bad-bytes']);
  });
});

test('encrypted files and other documents each get their message', async () => {
  const encrypted = [
    writeCompoundFile({ EncryptionInfo: 'x', EncryptedPackage: 'x' }),
    writeBiff(8, [biffRecord(0x002f, u16(0, 1, 2))], []),
    writeOds('', { manifest: '<manifest:encryption-data/>' }),
  ];
  for (const bytes of encrypted) await assertRefused(bytes, 'password-protected', 'error.encryptedWorkbook');
  const word = writeCompoundFile({ WordDocument: 'x', 'ObjectPool/_1/Workbook': 'x' });
  await assertRefused(word, 'unsupported-format', 'error.textDocument');
  await assertRefused(writeCompoundFile({ Mail: 'x' }), 'unsupported-format', 'error.otherOfficeFile');
  await assertRefused('<html><p>Please sign in</p></html>', 'unsupported-format', 'error.markupWithoutTable');
});
