import { PlainError } from '../../plain-error.js';
import { yieldToEvents, type Task } from '../../task.js';
import { LIMITS } from '../limits.js';
import { inflate } from './inflate.js';
import { streamEntry, type ZipEntry } from './zip.js';

/** Pieces are handed to the Blob store at this size, where a browser may keep them on disk. */
const PART_SIZE = 4 * 2 ** 20;

export function unpackGzip(file: Blob, task: Task): Promise<Blob> {
  return collect(
    inflate(file, 'gzip', (read) => task.progress(read, file.size)),
    task,
  );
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
