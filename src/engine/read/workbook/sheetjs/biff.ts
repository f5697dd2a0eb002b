import { viewOf } from '../../bytes.js';
import { encodingName } from '../../encoding/decode.js';
import { chooseDecoding, knownDecoding } from '../decoding.js';
import { damagedWorkbook, encryptedWorkbook } from '../errors.js';
import type { Decoding } from '../sheet.js';

const STARTS = new Set([0x0009, 0x0209, 0x0409, 0x0809]);
const END = 0x000a;
const PASSWORD = 0x002f;
const CODE_PAGE = 0x0042;
const LABEL = 0x0204;
const EXCEL_2_LABEL = 0x0004;
const LABEL_TEXT_OFFSET = 8;
/** A record that SheetJS knows, and does nothing with. */
const IGNORED = 0x00c1;
const BIFF8 = 0x0600;

/** The records that bear on cells. Damage in a drawing, a name or a link then cannot stop the import. */
const NEEDED = new Set([
  ...STARTS,
  ...[END, CODE_PAGE, 0x0022, 0x003c, 0x0081, 0x0085], // 1904 dates, continuation, sheet kinds and names
  ...[0x001e, 0x041e, 0x0043, 0x0243, 0x0443, 0x00e0], // formats and styles
  ...[0x0000, 0x0200, 0x0208, 0x00e5, 0x00fc], // dimensions, rows, merges, shared strings
  ...[0x0002, 0x0003, 0x0004, 0x0005, 0x0203, LABEL, 0x0205, 0x027e, 0x00bd, 0x00d6, 0x00fd], // values
  ...[0x0006, 0x0206, 0x0406, 0x0007, 0x0207], // formulas and their text results
]);

const CODE_PAGE_LABELS = new Map([
  [367, 'windows-1252'],
  [437, 'ibm437'],
  [850, 'ibm850'],
  [852, 'ibm852'],
  [866, 'ibm866'],
  [932, 'shift_jis'],
  [936, 'gbk'],
  [949, 'euc-kr'],
  [950, 'big5'],
  [10000, 'macintosh'],
  [10007, 'x-mac-cyrillic'],
  [32768, 'macintosh'],
  [32769, 'windows-1252'],
  [65001, 'utf-8'],
]);

/**
 * Checks that an xls stream is whole and not encrypted, and blanks out, in place, the records that are not
 * needed. Gives the decoding of its text if it is from before Excel 97, which brought Unicode.
 */
export function prepareBiff(stream: Uint8Array): Decoding | undefined {
  const view = viewOf(stream);
  if (!STARTS.has(view.getUint16(0, true))) throw damagedWorkbook();
  const isUnicode = view.getUint16(4, true) === BIFF8;
  const labels: Uint8Array[] = [];
  let codePage: number | undefined;
  let depth = 0;
  for (let at = 0; at + 4 <= stream.length;) {
    const type = view.getUint16(at, true);
    const end = at + 4 + view.getUint16(at + 2, true);
    if (depth === 0 && !STARTS.has(type)) break;
    if (type === PASSWORD) throw encryptedWorkbook();
    if (STARTS.has(type)) depth++;
    else if (type === END) depth--;
    else if (type === CODE_PAGE) codePage = view.getUint16(at + 4, true);
    else if ((type === LABEL || type === EXCEL_2_LABEL) && !isUnicode)
      labels.push(stream.subarray(at + 4 + LABEL_TEXT_OFFSET, end));
    else if (!NEEDED.has(type)) view.setUint16(at, IGNORED, true);
    at = end;
  }
  if (depth !== 0) throw damagedWorkbook();
  if (isUnicode) return undefined;
  const declared = codePage && encodingName(CODE_PAGE_LABELS.get(codePage) ?? `windows-${codePage}`);
  return declared ? knownDecoding(declared) : chooseDecoding(asLines(labels), undefined);
}

function asLines(pieces: Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(pieces.reduce((length, piece) => length + piece.length + 1, 0)).fill(0x0a);
  let at = 0;
  for (const piece of pieces) {
    joined.set(piece, at);
    at += piece.length + 1;
  }
  return joined;
}
