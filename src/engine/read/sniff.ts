import type { MessageKey } from '../../i18n/message.js';
import { PlainError } from '../plain-error.js';
import { byteString } from './bytes.js';

/** How many bytes `sniffContainer` needs. */
export const SIGNATURE_SIZE = 512;

/* eslint-disable no-control-regex -- Signatures are bytes. */
const CONTAINERS = [
  ['zip', /^PK(\x03\x04|\x05\x06)/],
  ['gzip', /^\x1f\x8b/],
  ['cfb', /^\xd0\xcf\x11\xe0/],
] as const;

/** Signatures that are plain letters include a byte that no table would have after them. */
const REFUSED: [MessageKey, RegExp][] = [
  ['error.pdfDocument', /^\s*%PDF-\d/],
  ['error.textDocument', /^\{\\rtf/],
  ['error.picture', /^(\x89PNG|\xff\xd8\xff|GIF8[79]a.{0,7}[\0-\x08\x80-\xff]|II\*\0|MM\0\*|BM.{4}\0{4})/s],
  ['error.picture', /^(RIFF.{4}WEBP|\0.{3}ftyp(hei|mif|avi))/s],
  ['error.otherArchive', /^(7z\xbc\xaf|Rar!\x1a|BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|.{256}\0ustar)/s],
  // SYLK and DIF are text, but their lines are not rows.
  ['error.binaryFile', /^(ID;P[^\r\n]*[\r\n]+(P;PGeneral|[BC];[XY]\d+;[XY]\d)|TABLE\r?\n0,1\r?\n)/],
  ['error.binaryFile', /^(PAR1\x15|SQLite format 3\0)/],
];

/** Control characters that text has no use for: not white space, Ctrl-Z, escape, or the ones that serve as delimiters. */
const CONTROLS = /[\0\x02-\x08\x0e-\x19]/g;
/* eslint-enable no-control-regex */

const DOCUMENT_START = /^<(\?xml\s|\?mso-|!doctype\s|(html|head|(\w+:)?workbook)(\s|>(?![,;\t|])))/i;
const TABLE = /<(\w+:)?(table|worksheet)[\s>]/i;

export function unsupported(key: MessageKey): PlainError {
  return new PlainError('unsupported-format', key);
}

/** The container that the first bytes announce, if any. Throws for what is known to hold no table. */
export function sniffContainer(head: Uint8Array): 'zip' | 'gzip' | 'cfb' | undefined {
  const signature = byteString(head);
  const refused = REFUSED.find(([, pattern]) => pattern.test(signature));
  if (refused) throw unsupported(refused[0]);
  return CONTAINERS.find(([, pattern]) => pattern.test(signature))?.[0];
}

/** Throws unless the decoded start of a file is text. `isWhole` says that nothing follows it. */
export function checkIsText(head: string, isWhole: boolean): void {
  if (isWhole && head.replace('\x1a', '').trim() === '')
    throw new PlainError('empty-file', 'error.emptyFile');
  const controls = head.match(CONTROLS)?.length ?? 0;
  if (controls > 2 && controls > head.length * 0.03) throw unsupported('error.binaryFile');
}

/** Whether text is HTML or XML that may hold a table. Throws for a document that plainly holds none. */
export function isMarkup(head: string, isWhole: boolean): boolean {
  const text = head.trimStart();
  if (!text.startsWith('<')) return false;
  if (/^(<[?!][^>]*>\s*)*<svg\s/.test(text)) throw unsupported('error.picture');
  const table = text.search(TABLE);
  if (DOCUMENT_START.test(text)) {
    if (isWhole && table < 0) throw unsupported('error.markupWithoutTable');
    return true;
  }
  if (table < 0 || !/<tr[\s>]/i.test(text)) return false;
  // A fragment of a page, unless the table is only a value further along in delimited text.
  const [lead] = text.slice(0, table).split(/<(?:style|script|!--)/i, 1);
  return !/[,;|][^\s<]|[,;|]$/.test(lead.replace(/<[^<>]*>|&#?\w+;/g, ''));
}
