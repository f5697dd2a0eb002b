import { PlainError } from '../../plain-error.js';
import { yieldToEvents, type Task } from '../../task.js';
import { byteString, readBytes, viewOf } from '../bytes.js';
import { LIMITS } from '../limits.js';
import { inflate } from './inflate.js';
import { streamEntry, type ZipEntry } from './zip.js';

/** Pieces are handed to the Blob store at this size, where a browser may keep them on disk. */
const PART_SIZE = 4 * 2 ** 20;

/** Deflate packs nothing tighter than this. */
const HIGHEST_RATIO = 1032;
/** Real tables stay far below this. */
const UNNATURAL_RATIO = 200;
const PROBE_SIZE = 32 * 1024;

// eslint-disable-next-line no-control-regex -- A header is bytes.
const MEMBER_HEADER = /\x1f\x8b\x08[\0-\x1f].{4}[\0\x02\x04][\0-\x13\xff]/gs;
const HEADER_SIZE = 10;
const SEARCH_SIZE = 2 ** 20;
/** Packed data can look like a header by chance, and each time a member is unpacked again. */
const MOST_FALSE_STARTS = 2;

export async function unpackGzip(file: Blob, task: Task): Promise<Blob> {
  if (file.size * HIGHEST_RATIO > LIMITS.unpackedArchive) checkSize(await foreseenSize(file, task));
  const parts: Blob[] = [];
  let size = 0;
  let start = 0;
  /** Unpacks the file from `start` up to `end`, and gives the error if that is no whole gzip. */
  async function take(end: number): Promise<PlainError | undefined> {
    try {
      const stream = inflate(file.slice(start, end), 'gzip', (read) =>
        task.progress(start + read, file.size),
      );
      const part = await collect(stream, task, (more) => checkSize(size + more));
      checkSize((size += part.size));
      parts.push(part);
      start = end;
      return undefined;
    } catch (error) {
      if (error instanceof PlainError && error.code === 'corrupt-file') return error;
      throw error;
    }
  }

  const damage = await take(file.size);
  if (!damage) return parts[0];
  // Browsers refuse whatever follows the first member, so members are unpacked one by one.
  let falseStarts = 0;
  for await (const end of laterMembers(file, task)) {
    if ((await take(end)) && ++falseStarts > MOST_FALSE_STARTS) throw damage;
  }
  if (start === 0 || (await take(file.size))) throw damage;
  return new Blob(parts);
}

/** Each place but the first that looks like the start of a gzip. */
async function* laterMembers(file: Blob, task: Task): AsyncGenerator<number> {
  for (let start = 1; start < file.size; start += SEARCH_SIZE) {
    const text = byteString(await readBytes(file, start, start + SEARCH_SIZE + HEADER_SIZE - 1));
    for (const { index } of text.matchAll(MEMBER_HEADER)) yield start + index;
    await yieldToEvents(task);
  }
}

/**
 * What a gzip will unpack to, or 0 if that is unsure. The size at its end is wrong for a cut file, for several
 * members and past 4 GB, so it counts only where the file's start bears it out.
 */
async function foreseenSize(file: Blob, task: Task): Promise<number> {
  const reader = inflate(file.slice(0, PROBE_SIZE), 'gzip').getReader();
  // The probe ends in mid-stream, and so with an error.
  const next = async (): Promise<Uint8Array | undefined> =>
    (await reader.read().catch(() => undefined))?.value;
  let size = 0;
  for (let piece; (piece = await next()); await yieldToEvents(task)) size += piece.length;
  const ratio = size / PROBE_SIZE;
  const projected = ratio * file.size;
  const declared = viewOf(await readBytes(file, file.size - 4, file.size)).getUint32(0, true);
  const isBorneOut = Math.abs(declared - projected) < declared / 4;
  return Math.max(isBorneOut ? declared : 0, ratio > UNNATURAL_RATIO ? projected : 0);
}

export async function unpackEntry(file: Blob, entry: ZipEntry, task: Task): Promise<Blob> {
  checkSize(entry.size);
  return collect(await streamEntry(file, entry), task, (size) => task.progress(size, entry.size));
}

async function collect(
  stream: ReadableStream<Uint8Array>,
  task: Task,
  onGrowth?: (size: number) => void,
): Promise<Blob> {
  const reader = stream.getReader();
  const parts: Blob[] = [];
  let pieces: BlobPart[] = [];
  let size = 0;
  try {
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
      size += piece.value.length;
      checkSize(size);
      pieces.push(piece.value as BlobPart);
      if (size >= (parts.length + 1) * PART_SIZE) {
        parts.push(new Blob(pieces));
        pieces = [];
        onGrowth?.(size);
      }
      await yieldToEvents(task);
    }
  } finally {
    reader.cancel().catch(() => undefined);
  }
  return new Blob([...parts, ...pieces]);
}

function checkSize(size: number): void {
  const limit = LIMITS.unpackedArchive;
  if (size > limit)
    throw new PlainError('file-too-large', 'error.archiveTooLarge', { limit: limit / 2 ** 20 });
}
