import { PlainError } from '../../plain-error.js';
import { yieldToEvents, type Task } from '../../task.js';
import { readBytes, viewOf } from '../bytes.js';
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

export async function unpackGzip(file: Blob, task: Task): Promise<Blob> {
  if (file.size * HIGHEST_RATIO > LIMITS.unpackedArchive) checkSize(await foreseenSize(file, task));
  return collect(
    inflate(file, 'gzip', (read) => task.progress(read, file.size)),
    task,
  );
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
