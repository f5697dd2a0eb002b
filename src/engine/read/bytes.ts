import { PlainError } from '../plain-error.js';

/** Chromium collects a file's reader that only its own pending read refers to, and that read then never ends. */
const activeReaders = new Set<ReadableStreamBYOBReader>();

/** The bytes from `start` up to `end`, or fewer where the file ends. */
export async function readBytes(file: Blob, start: number, end: number): Promise<Uint8Array<ArrayBuffer>> {
  const slice = file.slice(start, end);
  let bytes: Uint8Array<ArrayBuffer>;
  try {
    bytes = new Uint8Array(await slice.arrayBuffer());
  } catch (error) {
    const name = (error as Error | undefined)?.name;
    throw name === 'NotReadableError' || name === 'NotFoundError' ? fileChanged() : error;
  }
  if (bytes.length < slice.size) throw fileChanged();
  return bytes;
}

/** The same, in the memory of `spare` if that is large enough. Its earlier contents are then gone. */
export async function readInto(
  spare: ArrayBuffer | undefined,
  file: Blob,
  start: number,
  end: number,
): Promise<Uint8Array<ArrayBuffer>> {
  const slice = file.slice(start, end);
  if (!spare || spare.byteLength < slice.size) return readBytes(file, start, end);
  // Not every runtime has such readers, and a stream that fails does not say why.
  return fill(spare, slice).catch(() => readBytes(file, start, end));
}

async function fill(spare: ArrayBuffer, slice: Blob): Promise<Uint8Array<ArrayBuffer>> {
  const reader = slice.stream().getReader({ mode: 'byob' });
  activeReaders.add(reader);
  try {
    let buffer = spare;
    for (let filled = 0; filled < slice.size;) {
      const { done, value } = await reader.read(new Uint8Array(buffer, filled, slice.size - filled));
      if (done) throw fileChanged();
      filled += value.length;
      buffer = value.buffer;
    }
    return new Uint8Array(buffer, 0, slice.size);
  } finally {
    activeReaders.delete(reader);
    reader.cancel().catch(() => undefined);
  }
}

function fileChanged(): PlainError {
  return new PlainError('file-changed', 'error.fileChanged');
}

/** One character for each byte: for looking at signatures and ASCII structure before the encoding is known. */
export function byteString(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += 4096) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + 4096)) as string;
  }
  return text;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
