import { yieldToEvents, type Task } from '../../task.js';
import { listZip, streamEntry, type ZipEntry } from '../archive/zip.js';
import { decode } from '../encoding/decode.js';
import { LIMITS } from '../limits.js';
import type { Budget } from './budget.js';
import { checkUnpackedSize, damagedWorkbook, encryptedWorkbook } from './errors.js';
import { readOds } from './markup/ods.js';
import { neededParts } from './needed-parts.js';
import type { ParsedWorkbook } from './sheet.js';
import { loadSheetJs } from './sheetjs/load.js';

/** SheetJS cannot be stopped and needs many times a part's size, so a small file gets less of it. */
const SHEETJS_SIZE = 16 * 2 ** 20;
const SHEETJS_SIZE_PER_BYTE = 100;

/** An xlsx, xlsb or ods file. SheetJS is handed parts that are already unpacked, so a false size cannot mislead it. */
export async function readZippedWorkbook(file: Blob, budget: Budget, task: Task): Promise<ParsedWorkbook> {
  const entries = await listZip(file);
  if (entries.some(({ encrypted }) => encrypted)) throw encryptedWorkbook();
  const named = (wanted: string): ZipEntry | undefined =>
    entries.find(({ name }) => name.toLowerCase() === wanted);

  if (named('[content_types].xml') ?? named('xl/workbook.xml')) {
    const { parsePackage, repairedPart } = await loadSheetJs();
    const limit = Math.min(LIMITS.unpackedWorkbook, SHEETJS_SIZE + SHEETJS_SIZE_PER_BYTE * file.size);
    const parts = [];
    for await (const [name, bytes] of unpack(file, neededParts(entries), task, limit))
      parts.push(repairedPart(name, name.endsWith('.bin') ? bytes : asUtf8(bytes)));
    await yieldToEvents(task);
    return parsePackage(parts, budget);
  }

  // The manifest comes first, as it says whether the content is encrypted.
  const odsParts = [named('meta-inf/manifest.xml'), named('content.xml')].filter(
    (entry) => entry !== undefined,
  );
  for await (const [name, bytes] of unpack(file, odsParts, task)) {
    const { text } = decode(asUtf8(bytes), 'utf-8');
    if (name.toLowerCase() === 'content.xml')
      return { format: 'ods', sheets: await readOds(text, budget, task) };
    if (text.includes('encryption-data')) throw encryptedWorkbook();
  }
  throw damagedWorkbook();
}

async function* unpack(
  file: Blob,
  entries: ZipEntry[],
  task: Task,
  limit?: number,
): AsyncGenerator<[string, Uint8Array]> {
  const total = entries.reduce((sum, { size }) => sum + size, 0);
  checkUnpackedSize(total, limit);
  let done = 0;
  for (const entry of entries) {
    const bytes = new Uint8Array(entry.size);
    const reader = (await streamEntry(file, entry)).getReader();
    let length = 0;
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
      bytes.set(piece.value, length);
      length += piece.value.length;
      task.progress(done + length, total);
      await yieldToEvents(task);
    }
    done += length;
    yield [entry.name, bytes];
  }
}

/** A part may be in UTF-16, which starts with a mark. */
function asUtf8(xml: Uint8Array): Uint8Array {
  if (xml[0] !== 0xff && xml[0] !== 0xfe) return xml;
  return new TextEncoder().encode(decode(xml, xml[0] === 0xff ? 'utf-16le' : 'utf-16be').text);
}
