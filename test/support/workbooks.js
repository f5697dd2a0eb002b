import { crc32, deflateRawSync } from 'node:zlib';
import * as XLSX from 'xlsx';
import { cellsOf } from '../../src/engine/read/grid.ts';
import { openWorkbookLazily } from '../../src/engine/read/open.ts';

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/**
 * A workbook written by SheetJS. Each sheet is `{ name, rows, hidden, hiddenRows, merges }`; a cell is a
 * value or a SheetJS cell such as `{ t: 'n', v: 501, z: '00000' }`. `hiddenRows` are row numbers.
 */
export function writeWorkbook(sheets, bookType = 'xlsx', { date1904 = false } = {}) {
  const book = XLSX.utils.book_new();
  book.Workbook = { WBProps: { date1904 }, Sheets: sheets.map(({ hidden }) => ({ Hidden: hidden ? 1 : 0 })) };
  sheets.forEach(({ name, rows, hiddenRows = [], merges = [] }, index) => {
    const sheet = XLSX.utils.aoa_to_sheet(structuredClone(rows));
    sheet['!merges'] = merges.map(XLSX.utils.decode_range);
    sheet['!rows'] = [];
    for (const row of hiddenRows) sheet['!rows'][row - 1] = { hidden: true };
    XLSX.utils.book_append_sheet(book, sheet, name ?? `Sheet${index + 1}`);
  });
  return new Uint8Array(XLSX.write(book, { type: 'array', bookType }));
}

/** A zip of texts by name. `sizes` overrides the unpacked size that it declares for some of them. */
export function writeZip(files, sizes = {}) {
  const bodies = [];
  const directory = [];
  let offset = 0;
  for (const [name, text] of Object.entries(files)) {
    const bytes = Buffer.from(text);
    const packed = deflateRawSync(bytes);
    const sizeFields = u32(crc32(bytes), packed.length, sizes[name] ?? bytes.length);
    const shared = Buffer.concat([u16(20, 0, 8, 0, 33), sizeFields, u16(name.length, 0)]);
    bodies.push(Buffer.concat([u32(0x04034b50), shared, Buffer.from(name), packed]));
    directory.push(u32(0x02014b50), u16(20), shared, u16(0, 0, 0), u32(0, offset), Buffer.from(name));
    offset += bodies.at(-1).length;
  }
  const listing = Buffer.concat(directory);
  const end = [u32(0x06054b50), u16(0, 0, bodies.length, bodies.length), u32(listing.length, offset), u16(0)];
  return Buffer.concat([...bodies, listing, ...end]);
}

export const u16 = (...values) => Buffer.from(Uint16Array.from(values).buffer);
const u32 = (...values) => Buffer.from(Uint32Array.from(values).buffer);

/** The parts of a one-sheet xlsx file, from XML. A cell's `s` is a position in `formatIds`. */
export function xlsxParts(rows, { name = 'Data', after = '', strings = '', formatIds = [0] } = {}) {
  const override = (part, type) =>
    `<Override PartName="/xl/${part}.xml" ContentType="${CONTENT_TYPE}.${type}+xml"/>`;
  const styles = formatIds.map((id) => `<xf numFmtId="${id}"/>`).join('');
  return {
    '[Content_Types].xml': `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
      ${override('workbook', 'sheet.main')}${override('styles', 'styles')}
      ${override('sharedStrings', 'sharedStrings')}</Types>`,
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}">
      <sheets><sheet name="${name}" sheetId="1" r:id="a"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>
      <Relationship Id="a" Type="${RELATIONS}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
    'xl/styles.xml': `<styleSheet xmlns="${MAIN}"><cellXfs>${styles}</cellXfs></styleSheet>`,
    'xl/sharedStrings.xml': `<sst xmlns="${MAIN}">${strings}</sst>`,
    'xl/worksheets/sheet1.xml': `<worksheet xmlns="${MAIN}"><sheetData>${rows}</sheetData>${after}</worksheet>`,
  };
}

/** A one-sheet ods file, from the XML of its rows. */
export function writeOds(rows, { name = 'Data', manifest = '', hidden = false } = {}) {
  return writeZip({
    mimetype: 'application/vnd.oasis.opendocument.spreadsheet',
    'META-INF/manifest.xml': `<manifest:manifest>${manifest}</manifest:manifest>`,
    'content.xml': `<office:document-content>
      <style:style style:name="sheet"><style:table-properties table:display="${!hidden}"/></style:style>
      <office:body><office:spreadsheet><table:table table:name="${name}" table:style-name="sheet">${rows}</table:table>
      </office:spreadsheet></office:body></office:document-content>`,
  });
}

/** A compound file of streams by name. */
export function writeCompoundFile(streams) {
  const container = XLSX.CFB.utils.cfb_new();
  for (const [name, bytes] of Object.entries(streams))
    XLSX.CFB.utils.cfb_add(container, name, Buffer.from(bytes));
  return new Uint8Array(XLSX.CFB.write(container, { type: 'buffer' }));
}

export function biffRecord(type, ...fields) {
  const body = Buffer.concat(fields);
  return Buffer.concat([u16(type, body.length), body]);
}

/** A one-sheet xls file of Excel 95 (`version` 5) or 97 (8), from its records. */
export function writeBiff(version, bookRecords, sheetRecords) {
  const start = (kind) => biffRecord(0x0809, u16(version === 8 ? 0x0600 : 0x0500, kind, 0, 0));
  const end = biffRecord(0x000a);
  const name = Buffer.from(version === 8 ? '\x04\x00Data' : '\x04Data');
  const book = (position) =>
    Buffer.concat([start(0x05), ...bookRecords, biffRecord(0x0085, u32(position), u16(0), name), end]);
  const stream = Buffer.concat([book(book(0).length), start(0x10), ...sheetRecords, end]);
  return writeCompoundFile({ [version === 8 ? 'Workbook' : 'Book']: stream });
}

const task = { signal: new AbortController().signal, progress() {} };
const CONTAINERS = { 0x50: 'zip', 0xd0: 'cfb' };

/** Goes to the grid itself, since `readTable` shows neither kinds nor marks. */
export async function readWorkbook(bytes, options = {}, openWorkbook = openWorkbookLazily) {
  const book = await openWorkbook(new Blob([bytes]), CONTAINERS[bytes[0]] ?? 'markup', task);
  const grid = await book.grid(options, task);
  const found = { book, reading: grid.reading, rows: [], kinds: [], rowNumbers: [], marks: [] };
  for (let index = 0, block; (block = await grid.block(index)); index++) {
    for (let record = 0; record < block.length; record++) {
      found.rows.push(cellsOf(block, record));
      found.kinds.push(found.rows.at(-1).map((_, column) => block.kind(record, column)));
      found.rowNumbers.push(block.rowNumber(record));
      found.marks.push(block.mark(record));
    }
  }
  return { ...found, notices: grid.reading.notices.map(({ code }) => code) };
}
