import { PlainError } from '../../plain-error.js';
import { readBytes, viewOf } from '../bytes.js';
import { crc32 } from './crc32.js';
import { damagedArchive, inflate } from './inflate.js';
import { decodeNames, rawName, unicodePath } from './zip-names.js';

export interface ZipEntry {
  name: string;
  /** The name with no code page applied, as version 1 recipes have it. */
  rawName: string;
  size: number;
  packedSize: number;
  encrypted: boolean;
  method: number;
  checksum: number;
  /** Where the entry's own header starts. */
  offset: number;
}

const SIGNATURE = {
  localHeader: 0x04034b50,
  directoryEntry: 0x02014b50,
  end: 0x06054b50,
  end64: 0x06064b50,
  end64Locator: 0x07064b50,
};
const EXTRA = { zip64: 1, unicodePath: 0x7075 };
const END_LENGTH = 22;
const LOCATOR_LENGTH = 20;
const LONGEST_COMMENT = 0xffff;
/** What a 32-bit field holds when its value is in a ZIP64 record. */
const SEE_ZIP64 = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;

/** The entries of a zip archive, folders included, in the order of its directory. */
export async function listZip(file: Blob): Promise<ZipEntry[]> {
  try {
    const [start, length] = await findDirectory(file);
    if (start + length > file.size) throw damagedArchive();
    return readDirectory(await readBytes(file, start, start + length));
  } catch (error) {
    // A record that points outside itself.
    throw error instanceof RangeError ? damagedArchive() : error;
  }
}

async function findDirectory(file: Blob): Promise<[start: number, length: number]> {
  const tailStart = Math.max(0, file.size - LOCATOR_LENGTH - END_LENGTH - LONGEST_COMMENT);
  const tail = viewOf(await readBytes(file, tailStart, file.size));
  let end = tail.byteLength - END_LENGTH;
  while (tail.getUint32(end, true) !== SIGNATURE.end) end--;

  const locator = end - LOCATOR_LENGTH;
  if (locator < 0 || tail.getUint32(locator, true) !== SIGNATURE.end64Locator) {
    return [tail.getUint32(end + 16, true), tail.getUint32(end + 12, true)];
  }
  const offset = uint64(tail, locator + 8);
  const end64 = viewOf(await readBytes(file, offset, offset + 56));
  if (end64.getUint32(0, true) !== SIGNATURE.end64) throw damagedArchive();
  return [uint64(end64, 48), uint64(end64, 40)];
}

function readDirectory(bytes: Uint8Array): ZipEntry[] {
  const view = viewOf(bytes);
  const entries: ZipEntry[] = [];
  const names: Uint8Array[] = [];
  for (let at = 0; at < bytes.length;) {
    if (view.getUint32(at, true) !== SIGNATURE.directoryEntry) throw damagedArchive();
    const nameEnd = at + 46 + view.getUint16(at + 28, true);
    const extraEnd = nameEnd + view.getUint16(at + 30, true);
    const name = bytes.subarray(at + 46, nameEnd);
    const fields = extraFields(bytes.subarray(nameEnd, extraEnd));
    const entry: ZipEntry = {
      name: '',
      rawName: rawName(name),
      size: view.getUint32(at + 24, true),
      packedSize: view.getUint32(at + 20, true),
      encrypted: (view.getUint16(at + 8, true) & 1) === 1,
      method: view.getUint16(at + 10, true),
      checksum: view.getUint32(at + 16, true),
      offset: view.getUint32(at + 42, true),
    };
    readLargeSizes(entry, fields.get(EXTRA.zip64));
    names.push(unicodePath(name, fields.get(EXTRA.unicodePath)) ?? name);
    entries.push(entry);
    at = extraEnd + view.getUint16(at + 32, true);
  }
  decodeNames(names).forEach((name, index) => (entries[index].name = name));
  return entries;
}

function extraFields(extra: Uint8Array): Map<number, Uint8Array> {
  const view = viewOf(extra);
  const fields = new Map<number, Uint8Array>();
  for (let at = 0; at + 4 <= extra.length;) {
    const end = at + 4 + view.getUint16(at + 2, true);
    fields.set(view.getUint16(at, true), extra.subarray(at + 4, end));
    at = end;
  }
  return fields;
}

function readLargeSizes(entry: ZipEntry, field: Uint8Array | undefined): void {
  if (!field) return;
  const large = (['size', 'packedSize', 'offset'] as const).filter((key) => entry[key] === SEE_ZIP64);
  large.forEach((key, index) => (entry[key] = uint64(viewOf(field), 8 * index)));
}

function uint64(view: DataView, at: number): number {
  return Number(view.getBigUint64(at, true));
}

/** An entry's content. The stream fails with a `PlainError` unless its size and checksum are as declared. */
export async function streamEntry(file: Blob, entry: ZipEntry): Promise<ReadableStream<Uint8Array>> {
  if (entry.encrypted) throw new PlainError('password-protected', 'error.encryptedArchive');
  if (entry.method !== STORED && entry.method !== DEFLATED) {
    throw new PlainError('unsupported-format', 'error.otherArchive');
  }
  const header = viewOf(await readBytes(file, entry.offset, entry.offset + 30));
  if (header.byteLength < 30 || header.getUint32(0, true) !== SIGNATURE.localHeader) throw damagedArchive();
  const start = entry.offset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
  const packed = file.slice(start, start + entry.packedSize);
  const isDeflated = entry.method === DEFLATED && entry.packedSize > 0;

  let size = 0;
  let checksum = 0;
  const verifier = new TransformStream<Uint8Array, Uint8Array>({
    transform(piece, controller) {
      size += piece.length;
      if (size > entry.size) throw damagedArchive();
      checksum = crc32(piece, checksum);
      controller.enqueue(piece);
    },
    flush() {
      if (size !== entry.size || checksum !== entry.checksum) throw damagedArchive();
    },
  });
  return inflate(packed, isDeflated ? 'deflate-raw' : undefined).pipeThrough(verifier);
}
