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
  // Excel 2 to 4 wrote the stream of a sheet with no container around it.
  ['cfb', /^\x09[\0\x02\x04\x08][\x04-\x14]\0..(\x10\0|\x05\0|\0\x01)/s],
] as const;

/** Signatures that are plain letters include a byte that no table would have after them. */
const REFUSED: [MessageKey, RegExp][] = [
  ['error.pdfDocument', /^\s*%PDF-\d/],
  ['error.textDocument', /^\{\\rtf/],
  ['error.picture', /^(\x89PNG|\xff\xd8\xff|GIF8[79]a.{0,7}[\0-\x08\x80-\xff]|II\*\0|MM\0\*|BM.{4}\0{4})/s],
  ['error.picture', /^(RIFF.{4}WEBP|\0.{3}ftyp(hei|mif|avi))/s],
  ['error.otherArchive', /^(7z\xbc\xaf|Rar!\x1a|BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|.{256}\0ustar)/s],
  // The name of the user who has a workbook open, padded, and again in UTF-16.
  ['error.lockFile', /^([\x01-\x34]).{51,52} {2}\1\0.{106,108}$/s],
  // SYLK and DIF are text, but their lines are not rows.
  ['error.binaryFile', /^(ID;P[^\r\n]*[\r\n]+(P;PGeneral|[BC];[XY]\d+;[XY]\d)|TABLE\r?\n0,1\r?\n)/],
  ['error.binaryFile', /^(PAR1\x15|SQLite format 3\0)/],
];

/** Control characters that text has no use for: not white space, Ctrl-Z, escape, or the ones that serve as delimiters. */
const CONTROLS = /[\0\x02-\x08\x0e-\x19]/g;
/* eslint-enable no-control-regex */

/** Text whose lines are no rows. */
const OTHER_FORMATS: [string, RegExp][] = [
  ['vCard', /^BEGIN:VCARD\s/i],
  ['iCalendar', /^BEGIN:VCALENDAR\s/i],
  ['OFX', /^(OFXHEADER:|(<\?xml[^>]*>\s*)?<\??OFX[\s>])/],
  ['MHTML', /^(?=(.+\r?\n){0,20}Content-Type: *multipart\/related)(From|MIME-Version):/i],
];

/** An element that starts with another, and is not one of HTML's. */
const XML_ROOT =
  /^(?:(?:<!--(?:[^-]|-(?!->))*-->|<(?!!--)[?!][^>]*>|\]>)\s*)*<(?!(?:html|head|body|div|p|span|[ou]l|h\d|[abi])[\s>])([^\s<>/!?]+)(?:\s[^<>]*)?>\s*</i;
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
  const isBinary = (text: string): boolean =>
    (text.match(CONTROLS)?.length ?? 0) > Math.max(2, text.length * 0.03);
  if (!isBinary(head)) return;
  // A crash can leave runs of NUL among lines of text.
  const rest = head.replace(/\0{4,}/g, '');
  const [firstLine, second] = rest.split(/[\r\n]+/, 2);
  if (!second || firstLine.search(CONTROLS) >= 0 || isBinary(rest)) throw unsupported('error.binaryFile');
}

/** Throws for text in a known format that is no table. */
export function checkIsNoOtherFormat(head: string): void {
  const text = head.trimStart();
  const format = OTHER_FORMATS.find(([, pattern]) => pattern.test(text))?.[0];
  if (format) throw new PlainError('unsupported-format', 'error.otherFormat', { format });
}

/** Whether text is one XML element with others in it, which may be records. */
export function isXml(head: string, isWhole: boolean): boolean {
  const text = head.trim();
  const root = XML_ROOT.exec(text)?.[1];
  if (!root || root === 'svg') return false;
  // A column of delimited text may hold a piece of XML in each line.
  const end = text.indexOf(`</${root}>`);
  return (
    text.startsWith('<?xml') ||
    (end < 0 ? !isWhole || text.includes('</') : !text.includes('<', end + 1) && text.endsWith('>'))
  );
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
