import type { MessageKey } from '../../../i18n/message.js';
import type { Task } from '../../task.js';
import { unsupported } from '../sniff.js';
import { unpackEntry } from './unpack.js';
import type { ZipEntry } from './zip.js';

const DOCUMENT_PARTS: [MessageKey, RegExp][] = [
  ['error.textDocument', /^word\/document\d*\.xml$/],
  ['error.slides', /^ppt\/presentation\.xml$/],
  ['error.appleDocument', /(^|\/)Index\/Document\.iwa$|\.(numbers|pages|key)\/Index\.zip$/],
];
const WORKBOOK_PART = /^\/?(xl\/workbook\.(xml|bin)|\[Content_Types\]\.xml)$/i;
const CLUTTER = /\/$|(^|\/)(__MACOSX\/|\.[^./]|~\$|Thumbs\.db$|desktop\.ini$)/i;
const NO_TABLE = /\.(pdf|docx?|rtf|pptx?|od[tp]|md|png|jpe?g|gif|svg|webp|heic|css|js|exe)$/i;
const TABLE = /\.([ct]sv|tab|xl[st][xmb]?|ods|jsonl|ndjson)(\.gz)?$/i;
const NOTES = /(^|\/)(read.?me|licen[cs]e)[^/]*$/i;

/** Whether a zip is itself a workbook. Throws if it is another kind of document. */
export async function isWorkbook(file: Blob, entries: ZipEntry[], task: Task): Promise<boolean> {
  const has = (part: RegExp): boolean => entries.some(({ name }) => part.test(name));
  const refused = DOCUMENT_PARTS.find(([, part]) => has(part));
  if (refused) throw unsupported(refused[0]);

  const typeEntry = entries.find(({ name, size }) => name === 'mimetype' && size < 256);
  if (!typeEntry) return has(WORKBOOK_PART) || (has(/^content\.xml$/) && has(/^META-INF\/manifest\.xml$/));
  const type = await (await unpackEntry(file, typeEntry, task)).text();
  if (type.includes('spreadsheet')) return true;
  throw unsupported(type.includes('presentation') ? 'error.slides' : 'error.textDocument');
}

/** Without folders, and what operating systems leave in them. */
export function filesIn(entries: ZipEntry[]): ZipEntry[] {
  return entries.filter(({ name }) => !CLUTTER.test(name));
}

/** The entries that may be tables, likeliest first. Names only rank them: content decides how one is read. */
export function likelyTables(entries: ZipEntry[]): ZipEntry[] {
  const files = filesIn(entries);
  // A lone file is opened whatever it is called, so that the user is told what it is.
  if (files.length === 1) return files;
  const rank = ({ name, size }: ZipEntry): number => Number(size > 0) * 2 + Number(TABLE.test(name));
  return files
    .filter(({ name }) => TABLE.test(name) || !(NO_TABLE.test(name) || NOTES.test(name)))
    .sort((a, b) => rank(b) - rank(a) || b.size - a.size);
}
