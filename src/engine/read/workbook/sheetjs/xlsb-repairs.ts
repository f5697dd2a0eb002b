import { damagedWorkbook } from '../errors.js';

const SHEET_START = 0x0081;
const SHEET_END = 0x0082;
/** SheetJS makes a cell for every place that a link spans. */
const LINK = 0x01ee;
/** The two bytes that name a page break, which SheetJS ignores. */
const IGNORED = [0x8c, 0x03];

/** SheetJS puts its position and its reading function on the bytes that it is given. */
type Cursor = Uint8Array & { l: number };
type Read = (this: Cursor, size: number, type?: string) => unknown;

/** Makes a part of an xlsb file safe for SheetJS, in place. */
export function repairBinaryPart(bytes: Uint8Array): Uint8Array {
  if (readVarying(bytes, 0)[0] === SHEET_START) repairSheet(bytes);
  forbidReadingPastEnd(bytes);
  return bytes;
}

function repairSheet(bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length;) {
    const [type, typeEnd] = readVarying(bytes, at);
    if (type === SHEET_END) return;
    if (type === LINK) bytes.set(IGNORED, at);
    const [length, bodyStart] = readVarying(bytes, typeEnd);
    at = bodyStart + length;
  }
  throw damagedWorkbook();
}

/** A number of up to four bytes, seven bits in each; the eighth says that another follows. */
function readVarying(bytes: Uint8Array, start: number): [value: number, end: number] {
  let value = 0;
  let count = 0;
  do value |= (bytes[start + count] & 0x7f) << (7 * count);
  while (bytes[start + count++] & 0x80 && count < 4);
  return [value, start + count];
}

/** SheetJS trusts every count, and would read a damaged one's billions of absent characters until memory ran out. */
function forbidReadingPastEnd(bytes: Uint8Array): void {
  let read: Read;
  const checkedRead: Read = function (size, type) {
    if (!(this.l + size <= this.length)) throw damagedWorkbook();
    return read.call(this, size, type);
  };
  Object.defineProperty(bytes, 'read_shift', {
    get: () => checkedRead,
    set: (original: Read) => (read = original),
  });
}
