import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { openParsedBook as openWorkbook } from '../../../src/engine/read/workbook/parsed-book.ts';
import { openXlsx } from '../../../src/engine/read/workbook/xlsx/open.ts';
import { withoutProgress } from '../../../src/engine/task.ts';
import { seeded } from '../../support/random.js';
import { readWorkbook, writeWorkbook, writeZip, xlsxParts } from '../../support/workbooks.js';

const SHEET = 'xl/worksheets/sheet1.xml';
const STRINGS = 'xl/sharedStrings.xml';
const FORMAT_IDS = [0, 14, 22, 9, 46, 49, 31, 164, 165, 500, 170];
const CODES = { 164: '00000', 165: '&quot;No. &quot;000\\-00', 500: 'dd/mm/yyyy' };
const SHARED_COUNT = 6;

const open = (bytes, task = withoutProgress()) => openXlsx(new Blob([bytes]), task);

/** All that a reader gives for a sheet, or the error that it refuses the file with. */
async function outcome(bytes, options, opener) {
  try {
    const { book, ...found } = await readWorkbook(bytes, options, opener);
    return { sheets: book.sheets, ...found };
  } catch (error) {
    if (!error.code) throw error;
    return { error };
  }
}

async function assertReadAlike(bytes, options = {}) {
  const book = await open(bytes);
  assert.ok(book, 'the file was declined');
  assert.deepEqual(await outcome(bytes, options, () => book), await outcome(bytes, options, openWorkbook));
}

const pieces = ['a', 'Zoë', '美咲', '😀', ' ', '\n', '\r\n', '>', '"', '7', 'x:', '&amp;', '&lt;', '&#233;'];
const text = fc
  .array(fc.constantFrom(...pieces, '&#x1F600;', '_x0009_', '_x005F_x0041_', '&amp;lt;'), { maxLength: 4 })
  .map((chosen) => chosen.join(''));
const item = fc.oneof(
  text.map((value) => `<t>${value}</t>`),
  text.map((value) => `<t xml:space="preserve">${value}</t>`),
  text.map((value) => `<t>${value}</t><rPh sb="0" eb="1"><t>カ</t></rPh><phoneticPr fontId="1"/>`),
  text.map((value) => `<r><t>${value}</t></r><r><rPr><b/><sz val="9"/></rPr><t>!</t></r>`),
  text.map((value) => `<t>${value}</t><r><t>more</t></r>`),
  fc.constantFrom('', '<t/>'),
);
const number = fc.oneof(
  fc.integer({ min: -9, max: 60_000 }),
  fc.double({ noNaN: true }),
  fc.constantFrom('0.30000000000000004', '45000.75', '1E+3', ' 5 ', '1,5', '1e999', '007', '-0', ''),
);
const content = fc.oneof(
  fc.nat(SHARED_COUNT - 1).map((id) => ` t="s"><v>${id}</v></c>`),
  fc
    .tuple(fc.constantFrom('>', ' t="n">', '><f>A1</f>'), number)
    .map(([start, value]) => `${start}<v>${value}</v></c>`),
  item.map((value) => ` t="inlineStr"><is>${value}</is></c>`),
  text.map((value) => ` t="str"><f t="shared" si="0"/><v>${value}</v></c>`),
  fc.constantFrom(
    ...['/>', '></c>', ' t="s"/>', '><f>A1</f></c>', ' t="str"><f>A1</f><v/></c>', ' t="b"><v>1</v></c>'],
    ...[' t="b"><v>0</v></c>', ' t="e" vm="1"><v>#SPILL!</v></c>', ' t="d"><v>2024-02-29T10:00:00</v></c>'],
    ...[' t="d"><v>soon</v></c>', '>\n <v>3</v>\n</c>'],
  ),
);
const gap = fc.constantFrom(0, 0, 0, 1, 2);
const cell = fc.record({ gap, style: fc.option(fc.nat(FORMAT_IDS.length)), content });
const row = fc.record({
  gap,
  attributes: fc.constantFrom('', ' spans="1:4" x14ac:dyDescent="0.25"', ' hidden="1"', ' hidden="false"'),
  cells: fc.array(cell, { maxLength: 6 }),
});
const merge = fc.tuple(fc.nat(4), fc.nat(6), fc.nat(2), fc.nat(3));
const mode = fc.constantFrom(undefined, 'first', 'all', 'coalesce', 'concatenate');
const workbook = fc.record({
  rows: fc.array(row, { maxLength: 8 }),
  items: fc.array(item, { minLength: SHARED_COUNT, maxLength: SHARED_COUNT }),
  merges: fc.array(merge, { maxLength: 2 }),
  hiddenColumn: fc.integer({ min: 1, max: 9 }),
  hasPlaces: fc.constantFrom(true, true, false),
  hasPrefix: fc.boolean(),
  from1904: fc.boolean(),
});

const place = (column, index) => String.fromCharCode(65 + column) + (index + 1);

function rowsXml({ rows, hasPlaces }) {
  const at = (reference) => (hasPlaces ? ` r="${reference}"` : '');
  let index = -1;
  return rows.map(({ gap, attributes, cells }) => {
    index += 1 + gap;
    let column = -1;
    const xml = cells.map(({ gap, style, content }) => {
      column += 1 + gap;
      return `<c${at(place(column, index))}${style === null ? '' : ` s="${style}"`}${content}`;
    });
    return `<row${at(index + 1)}${attributes}${xml.length > 0 ? `>${xml.join('')}</row>` : '/>'}`;
  });
}

function write(book) {
  const merges = book.merges.map(
    ([left, top, across, down]) =>
      `<mergeCell ref="${place(left, top)}:${place(left + across, top + down)}"/>`,
  );
  const parts = xlsxParts(rowsXml(book).join(''), {
    name: 'R&amp;D é',
    after: `<mergeCells>${merges.join('')}</mergeCells>`,
    strings: book.items.map((xml) => (xml ? `<si>${xml}</si>` : '<si/>')).join(''),
    formatIds: FORMAT_IDS,
  });
  const putBefore = (name, tag, xml) => (parts[name] = parts[name].replace(tag, xml + tag));
  const codes = Object.entries(CODES).map(([id, code]) => `<numFmt numFmtId="${id}" formatCode="${code}"/>`);
  putBefore('xl/styles.xml', '<cellXfs>', `<numFmts>${codes.join('')}</numFmts>`);
  putBefore('xl/workbook.xml', '<sheets>', `<workbookPr date1904="${book.from1904}"/>`);
  putBefore(SHEET, '<sheetData>', `<cols><col min="${book.hiddenColumn}" max="9" hidden="1"/></cols>`);
  for (const name of book.hasPrefix ? [SHEET, STRINGS] : [])
    parts[name] = parts[name].replace(/<\/?/g, '$&x:');
  return writeZip(parts);
}

test('reads generated sheets as SheetJS does', async () => {
  const options = fc.record({ mergedAcross: mode, mergedDown: mode });
  const property = fc.asyncProperty(workbook, options, (book, chosen) =>
    assertReadAlike(write(book), chosen),
  );
  await fc.assert(property, seeded(100));
});

test('reads several sheets, hidden and empty ones too, as SheetJS does', async () => {
  const sheets = [{ rows: [['a', 1, true]] }, { rows: [] }, { rows: [['b'], ['c']], hidden: true }];
  for (const type of ['xlsx', 'xlsm']) {
    for (const sheet of [0, 1, 'Sheet3', 'Missing'])
      await assertReadAlike(writeWorkbook(sheets, type), { sheet });
  }
});

test('reads across the edges of blocks, of inflated pieces and of characters', async () => {
  const numbers = Array.from({ length: 4100 }, (_, index) => index + 1);
  const rows = numbers.map(
    (at) => `<row r="${at}"><c r="A${at}" t="s"><v>${at - 1}</v></c><c r="AB${at}"><v>${at}.5</v></c></row>`,
  );
  const strings = numbers.map((at) => `<si><t>${'美😀é'.repeat(at % 13)}</t></si>`).join('');
  const after = '<mergeCells><mergeCell ref="A1999:B2002"/></mergeCells>';
  await assertReadAlike(writeZip(xlsxParts(rows.join(''), { strings, after })), { mergedDown: 'all' });
});

test('keeps a CR LF that belongs to a cell, and reads a line end of the XML as LF', async () => {
  const cells = ['a_x000D_\nb', 'a&#13;&#10;b', 'a_x000D_\r\nb', 'a\r\nb'].map(
    (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`,
  );
  const { rows } = await readWorkbook(writeZip(xlsxParts(`<row>${cells.join('')}</row>`)));
  assert.deepEqual(rows, [['a\r\nb', 'a\r\nb', 'a\r\nb', 'a\nb']]);
});

test('leaves to SheetJS whatever it does not know, however late it comes', async () => {
  const lead = '<row><c><v>1</v></c></row>'.repeat(3000);
  const endingIn = (rows, more) => xlsxParts(lead + rows, more);
  const whole = endingIn('');
  const files = {
    'a CDATA section': endingIn('<row><c t="inlineStr"><is><t><![CDATA[<b>]]></t></is></c></row>'),
    'a comment': endingIn('<!-- note --><row><c><v>2</v></c></row>'),
    'an unknown entity': endingIn('<row><c t="str"><v>&nbsp;</v></c></row>'),
    'a row out of order': endingIn('<row r="5"><c r="B5"><v>2</v></c></row>'),
    'cells out of order': endingIn('<row><c r="B3001"><v>2</v></c><c r="A3001"><v>3</v></c></row>'),
    'a cell of another row': endingIn('<row><c r="A3005"><v>2</v></c></row>'),
    'a missing string': endingIn('<row><c r="A3001" t="s"><v>9</v></c></row>'),
    'too many columns': endingIn('<row><c r="XFE3001"><v>2</v></c></row>'),
    'too many rows': endingIn('<row r="20000001"><c><v>2</v></c></row>'),
    'too long a cell': endingIn(`<row><c t="str"><v>${'a'.repeat(1_000_001)}</v></c></row>`),
    'a backward merge': endingIn('', { after: '<mergeCells><mergeCell ref="B2:A1"/></mergeCells>' }),
    'a sheet cut short': { ...whole, [SHEET]: whole[SHEET].replace('</sheetData></worksheet>', '') },
    'UTF-16': { ...whole, [SHEET]: Buffer.from(`\uFEFF${whole[SHEET]}`, 'utf16le') },
  };
  assert.ok(await open(writeZip(whole)));
  for (const [name, parts] of Object.entries(files))
    assert.equal(await open(writeZip(parts)), undefined, name);
  assert.equal(await open(writeZip(whole, { [SHEET]: whole[SHEET].length + 1 })), undefined);
  assert.deepEqual((await readWorkbook(writeZip(files['a CDATA section']))).rows.at(-1), ['<b>']);
});

test('a cancelled reading fails, and is not taken for a declined file', async () => {
  const controller = new AbortController();
  const task = { signal: controller.signal, progress: () => controller.abort() };
  await assert.rejects(open(writeZip(xlsxParts('')), task), { name: 'AbortError' });
});
