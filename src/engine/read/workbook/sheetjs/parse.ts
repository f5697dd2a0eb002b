import * as XLSX from 'xlsx';
import { decode as decodeText } from '../../encoding/decode.js';
import type { Budget } from '../budget.js';
import { damagedWorkbook } from '../errors.js';
import { BUILT_IN_FORMATS, formatReader, type NumberFormat } from '../number-format.js';
import type { CellValue, Decoding, ParsedSheet, ParsedWorkbook, SheetContent } from '../sheet.js';
import { addCell, addRow, booleanValue, newRow } from '../sheet.js';
import { unmark } from './xlsx-repairs.js';

/** What SheetJS exports without types. */
interface Untyped {
  parse_zip(
    container: { FullPaths: string[]; FileIndex: object[] },
    options: XLSX.ParsingOptions,
  ): XLSX.WorkBook;
  SSF: {
    format(code: string, value: number, options: { date1904: boolean }): string;
    get_table(): Record<number, string>;
  };
}

/** An unpacked part of an xlsx or xlsb file: binary, or XML with one character for each byte. */
export interface Part {
  name: string;
  content: Uint8Array | string;
}

const SSF = XLSX.SSF as Untyped['SSF'];

const OPTIONS: XLSX.ParsingOptions = {
  dense: true,
  nodim: true,
  cellNF: true,
  cellText: false,
  cellHTML: false,
  cellFormula: false,
};

const HIDDEN = /<(?:\w+:)?(?:row|col)\b[^<>]*\shidden\s*=\s*["'](?:1|true)/i;

const ERRORS = new Map([
  [0x00, '#NULL!'],
  [0x07, '#DIV/0!'],
  [0x0f, '#VALUE!'],
  [0x17, '#REF!'],
  [0x1d, '#NAME?'],
  [0x24, '#NUM!'],
  [0x2a, '#N/A'],
  [0x2b, '#GETTING_DATA'],
]);

/** Past this length an array may be mostly holes, and asking for its keys beats stepping through it. */
const LONGEST_STEPPED_ARRAY = 256;

export function parseParts(parts: Part[], budget: Budget): ParsedWorkbook {
  useCodePage(undefined);
  const container = { FullPaths: parts.map(({ name }) => name), FileIndex: parts.map(toContainerEntry) };
  // In xlsx, hidden rows and columns are only reported along with styles, which cost time for every cell.
  const cellStyles = parts.some(({ content }) => typeof content === 'string' && HIDDEN.test(content));
  const book = (XLSX as typeof XLSX & Untyped).parse_zip(container, { ...OPTIONS, cellStyles });
  return { format: book.bookType ?? 'xlsx', sheets: convertSheets(book, budget) };
}

function toContainerEntry({ name, content }: Part): object {
  if (typeof content !== 'string') return { name, type: 2, content };
  return {
    name,
    get data() {
      // SheetJS resets its formats as it starts, and then reads this part before the file's own formats.
      if (name.toLowerCase() === '[content_types].xml') resetFormats();
      return content;
    },
  };
}

/** The workbook stream of an xls file; `decoding` is for one from before Excel 97. */
export function parseBiff(
  stream: Uint8Array,
  decoding: Decoding | undefined,
  budget: Budget,
): ParsedWorkbook {
  useCodePage(decoding?.encoding);
  resetFormats();
  return {
    format: 'xls',
    sheets: convertSheets(XLSX.read(stream, { ...OPTIONS, type: 'buffer' }), budget),
    decoding,
  };
}

/** SheetJS keeps one table of formats from file to file, and lacks the East Asian dates among the built-in ones. */
function resetFormats(): void {
  const table = SSF.get_table();
  for (const id of Object.keys(table)) delete table[Number(id)];
  for (const [id, code] of BUILT_IN_FORMATS) table[id] = code;
}

/** Stands in for SheetJS's large tables. The code page that it asks for is ignored: it may be an earlier file's. */
function useCodePage(encoding: string | undefined): void {
  function decode(_codePage: number, bytes: ArrayLike<number>): string {
    if (encoding) return decodeText(Uint8Array.from(bytes), encoding).text;
    // By hand, since the two halves of a surrogate pair may come in separate calls.
    let text = '';
    for (let at = 0; at + 1 < bytes.length; at += 2)
      text += String.fromCharCode(bytes[at] | (bytes[at + 1] << 8));
    return text;
  }
  XLSX.set_cptable({ utils: { decode } });
}

function convertSheets({ SheetNames, Sheets, Workbook }: XLSX.WorkBook, budget: Budget): ParsedSheet[] {
  // SheetJS files sheets by name, so one of two namesakes would be lost.
  if (new Set(SheetNames).size < SheetNames.length) throw damagedWorkbook();
  const formatOf = formatReader(Boolean(Workbook?.WBProps?.date1904));
  const hiddenNames = new Set(Workbook?.Sheets?.filter(({ Hidden }) => Hidden).map(({ name }) => name));
  // A sheet named `__proto__` becomes the prototype of `Sheets`, from where this look-up still gets it.
  return SheetNames.map((name) => ({ name, sheet: Sheets[name] }))
    .filter(({ sheet }) => (sheet?.['!type'] ?? 'sheet') === 'sheet')
    .map(({ name, sheet }) => ({
      name,
      hidden: hiddenNames.has(name),
      content: sheet?.['!data'] && convertSheet(sheet, sheet['!data'], formatOf, budget),
    }));
}

function convertSheet(
  sheet: XLSX.WorkSheet,
  data: XLSX.CellObject[][],
  formatOf: (code: string) => NumberFormat,
  budget: Budget,
): SheetContent {
  const merges = (sheet['!merges'] ?? [])
    .map(({ s, e }) => ({ top: s.r, left: s.c, bottom: e.r, right: e.c }))
    .filter(({ top, left, bottom, right }) => top >= 0 && left >= 0 && bottom >= top && right >= left);
  const hiddenColumns = sheet['!cols']?.flatMap((column, at): [number, number][] =>
    column?.hidden ? [[at, at]] : [],
  );
  const content: SheetContent = { rows: [], merges, hiddenColumns };
  // Keys rather than positions, so that a row whose number is no number is refused rather than skipped.
  for (const index of Object.keys(data).map(Number)) {
    const row = newRow(index, sheet['!rows']?.[index]?.hidden === true);
    const cells = data[index];
    const columns =
      cells.length > LONGEST_STEPPED_ARRAY || (-1) in cells ? Object.keys(cells).map(Number) : cells.keys();
    for (const column of columns) addCell(row, column, cells[column] && convertCell(cells[column], formatOf));
    addRow(content, row, budget);
  }
  return content;
}

function convertCell(
  { t, v, z }: XLSX.CellObject,
  formatOf: (code: string) => NumberFormat,
): CellValue | undefined {
  if (t === 'z') return undefined;
  if (t === 'e') return { text: ERRORS.get(Number(v)) ?? '#VALUE!', kind: 'error' };
  if (typeof v === 'number') return { number: v, format: formatOf(typeof z === 'string' ? z : 'General') };
  if (typeof v === 'boolean') return booleanValue(v);
  return typeof v === 'string' ? unmark(v) : undefined;
}

/** `General` is left to the stored form, since what it displays depends on the column's width. */
export function displayNumber(value: number, { code, from1904 }: NumberFormat): string | undefined {
  if (/^(general|@)$/i.test(code)) return undefined;
  try {
    return SSF.format(code, value, { date1904: from1904 }).trim();
  } catch {
    // A code that SheetJS does not understand: the stored value is better than none.
    return undefined;
  }
}
