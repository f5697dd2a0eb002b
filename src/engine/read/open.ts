import type { Notice } from '../issue.js';
import { notLoaded, PlainError } from '../plain-error.js';
import type { Task } from '../task.js';
import { isWorkbook, likelyTables } from './archive/contents.js';
import { unpackEntry, unpackGzip } from './archive/unpack.js';
import { listZip } from './archive/zip.js';
import { readBytes } from './bytes.js';
import { decode, encodingName } from './encoding/decode.js';
import { sniffUnicode } from './encoding/detect.js';
import type { Book, WorkbookOpener } from './grid.js';
import type { ReadOptions } from './options.js';
import {
  checkIsNoOtherFormat,
  checkIsText,
  isMarkup,
  isXml,
  SIGNATURE_SIZE,
  sniffContainer,
  unsupported,
} from './sniff.js';
import { unusableOption } from './text/source.js';
import { textBook } from './text/text-book.js';

const HEAD_SIZE = 64 * 1024;
/** An archive can hold itself, so unpacking has to stop somewhere. */
const MOST_NESTED_ARCHIVES = 3;

/** Opens any supported file by what it holds. Of `options`, only `entry`, `encoding`, `delimiter` and `edition` matter here. */
export function openBook(
  file: Blob,
  options: ReadOptions,
  openWorkbook: WorkbookOpener,
  task: Task,
): Promise<Book> {
  return open(file, options, openWorkbook, task, 0);
}

async function open(
  file: Blob,
  options: ReadOptions,
  openWorkbook: WorkbookOpener,
  task: Task,
  depth: number,
): Promise<Book> {
  if (depth > MOST_NESTED_ARCHIVES)
    throw new PlainError('unsupported-format', 'error.nestedTooDeep', { limit: MOST_NESTED_ARCHIVES });
  const head = await readBytes(file, 0, HEAD_SIZE);
  const container = sniffContainer(head.subarray(0, SIGNATURE_SIZE));
  if (container === 'cfb') return openWorkbook(file, container, task);
  if (container === 'gzip') return open(await unpackGzip(file, task), options, openWorkbook, task, depth + 1);
  if (container === undefined) {
    const text = roughText(head, options.encoding);
    const isWhole = head.length === file.size;
    checkIsText(text, isWhole);
    const mayBeOther = options.edition !== 1 && options.delimiter === undefined;
    if (mayBeOther) checkIsNoOtherFormat(text);
    const isMarked = (mayBeOther && isXml(text, isWhole)) || isMarkup(text, isWhole);
    return isMarked ? openWorkbook(file, 'markup', task) : textBook(file);
  }

  const listed = await listZip(file);
  const entries = options.edition === 1 ? listed.map((entry) => ({ ...entry, name: entry.rawName })) : listed;
  if (await isWorkbook(file, entries, task)) return openWorkbook(file, container, task);
  const tables = likelyTables(entries);
  const { entry: wanted, ...innerOptions } = options;
  const entry =
    wanted === undefined
      ? tables.at(0)
      : entries.find(({ name, rawName }) => name === wanted || rawName === wanted);
  if (!entry)
    throw wanted === undefined ? unsupported('error.noTableInArchive') : unusableOption('entry', wanted);
  const book = await open(await unpackEntry(file, entry, task), innerOptions, openWorkbook, task, depth + 1);
  return fromArchive(
    book,
    { entries: tables.map(({ name }) => name), entry: entry.name },
    entry.name !== entry.rawName,
  );
}

/** A rough decoding of the file's start. Its ASCII is right, which is enough to tell formats apart. */
function roughText(head: Uint8Array, label: string | undefined): string {
  const unicode = sniffUnicode(head);
  const given = typeof label === 'string' ? encodingName(label) : undefined;
  return decode(head.subarray(unicode?.markLength), unicode?.encoding ?? given ?? 'utf-8').text;
}

function fromArchive(book: Book, archive: NonNullable<Book['archive']>, isRenamed: boolean): Book {
  const params = { count: archive.entries.length, entry: archive.entry };
  const notice: Notice = { code: 'archive-entry', message: { key: 'notice.archiveEntry', params } };
  return {
    sheets: book.sheets,
    archive,
    async grid(options, task) {
      const grid = await book.grid(options, task);
      const { notices } = grid.reading;
      if (params.count > 1 && !notices.includes(notice)) notices.push(notice);
      if (isRenamed) grid.reading.edition = 2;
      return grid;
    },
  };
}

/** The workbook readers are loaded only when a workbook arrives. */
export const openWorkbookLazily: WorkbookOpener = async (...request) => {
  const { openWorkbook } = await import('./workbook/open.js').catch((cause: unknown) => {
    throw notLoaded(cause);
  });
  return openWorkbook(...request);
};
