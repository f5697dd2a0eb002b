import { PlainError } from '../../../plain-error.js';
import type { Task } from '../../../task.js';
import { byteString } from '../../bytes.js';
import { decode, encodingName } from '../../encoding/decode.js';
import { sniffUnicode } from '../../encoding/detect.js';
import { isXml } from '../../sniff.js';
import type { Budget } from '../budget.js';
import { chooseDecoding, knownDecoding } from '../decoding.js';
import type { Decoding, ParsedWorkbook } from '../sheet.js';
import { readHtml } from './html.js';
import { readOds } from './ods.js';
import { readSpreadsheetMl } from './spreadsheet-ml.js';
import { readXmlRecords } from './xml-records.js';

const HEAD_LENGTH = 16_384;
const DECLARATION = /<(?:\?xml\b[^<>]*\bencoding|meta\b[^<>]*\bcharset)\s*=\s*["']?([\w:.-]+)/i;

/** A web page, an XML spreadsheet or list of records, or an OpenDocument spreadsheet that is not zipped. */
export async function readMarkupWorkbook(
  bytes: Uint8Array,
  encoding: string | undefined,
  budget: Budget,
  task: Task,
): Promise<ParsedWorkbook> {
  const chosen = encoding ? knownDecoding(encoding) : detectDecoding(bytes);
  const { text, damaged } = decode(bytes, chosen.encoding);
  const decoding = { ...chosen, damaged };
  // XML and HTML both read any line end as a line feed; a real carriage return is written `&#13;`.
  const markup = text.replace(/\r\n?/g, '\n');
  const root = /<(?:[\w.-]+:)?([a-z][\w.-]*)/i.exec(markup)?.[1].toLowerCase();

  if (root === 'workbook')
    return { format: 'xml', sheets: await readSpreadsheetMl(markup, budget, task), decoding };
  if (root === 'document' && markup.includes('<office:spreadsheet')) {
    return { format: 'ods', sheets: await readOds(markup, budget, task), decoding };
  }
  const sheets = await readHtml(markup, budget, task);
  const tables = sheets.filter(({ content }) => content?.rows.length);
  if (tables.length > 0) return { format: 'html', sheets: tables, decoding };
  const lists = isXml(markup, true) ? await readXmlRecords(markup, budget, task) : [];
  if (lists.length === 0) throw new PlainError('unsupported-format', 'error.markupWithoutTable');
  return { format: 'xml', sheets: lists, decoding, reading: { named: true, edition: 2 } };
}

function detectDecoding(bytes: Uint8Array): Decoding {
  const head = bytes.subarray(0, HEAD_LENGTH);
  const unicode = sniffUnicode(head);
  if (unicode) return knownDecoding(unicode.encoding);
  const label = DECLARATION.exec(byteString(head))?.[1];
  return chooseDecoding(bytes, label && encodingName(label));
}
