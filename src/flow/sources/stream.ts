import { PlainError } from '../../engine/plain-error.js';
import type { Task } from '../../engine/task.js';
import { abortable, ignore } from '../abortable.js';
import { sizeOf } from '../size.js';
import { openSpool, type Spool } from './spool.js';

/** A web stream, or Node's. */
export type ByteStream = ReadableStream<Uint8Array> | AsyncIterable<Uint8Array | string>;

export interface Intake {
  /** For a source that has none. */
  name: string;
  maxSize: number;
  /** Aborts when the file is no longer wanted. */
  ended?: AbortSignal;
}

/** Bytes are gathered into pieces of about this size, which go to a disk where there is one. */
const PIECE = 2 ** 23;

export const isStream = (value: unknown): value is ByteStream =>
  'getReader' in Object(value) || Symbol.asyncIterator in Object(value);

export function refuseAbove(limit: number, size: number): void {
  if (size <= limit) return;
  throw new PlainError('file-too-large', 'error.fileTooLarge', { limit: sizeOf(limit) });
}

/** Copies, since a source may use its buffer again. */
export function bytesOf(data: unknown): Uint8Array<ArrayBuffer> {
  if (typeof data === 'string') return new TextEncoder().encode(data);
  if (!ArrayBuffer.isView(data)) throw new PlainError('unsupported-format', 'error.notASource');
  return new Uint8Array(data.buffer, data.byteOffset, data.byteLength).slice();
}

function readerOf(stream: ByteStream): {
  read(): Promise<{ done?: boolean; value?: unknown }>;
  cancel(): Promise<unknown>;
} {
  // Not every browser can iterate over its streams.
  if ('getReader' in stream) return stream.getReader();
  const parts = stream[Symbol.asyncIterator]();
  return {
    read: () => parts.next(),
    async cancel() {
      (stream as { destroy?: () => void }).destroy?.();
      await parts.return?.();
    },
  };
}

/** `declared` is its size, where that is known. */
export async function fileOfStream(
  stream: ByteStream,
  { name, maxSize, ended }: Intake,
  task: Task,
  declared = 0,
): Promise<File> {
  const reader = readerOf(stream);
  const blobs: Blob[] = [];
  let parts: Uint8Array<ArrayBuffer>[] = [];
  let spool: Spool | undefined;
  let [size, kept] = [0, 0];
  try {
    refuseAbove(maxSize, declared);
    for (let part; !(part = await abortable(reader.read(), task.signal)).done;) {
      const bytes = bytesOf(part.value);
      refuseAbove(maxSize, (size += bytes.length));
      parts.push(bytes);
      if (size > kept + PIECE) {
        if (kept === 0) spool = openSpool(ended);
        if (spool) await spool.add(parts);
        else blobs.push(new Blob(parts));
        [parts, kept] = [[], size];
      }
      // A compressed transfer declares fewer bytes than arrive.
      task.progress(size, size <= declared ? declared : 0);
    }
    await spool?.add(parts);
    const file = spool ? await spool.file(name) : new File([...blobs, ...parts], name);
    task.signal.throwIfAborted();
    return file;
  } catch (error) {
    spool?.remove();
    throw error;
  } finally {
    reader.cancel().catch(ignore);
  }
}
