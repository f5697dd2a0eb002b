import { Failure } from '../failure.js';

/** The bytes from `start` up to `end`, or fewer where the file ends. */
export async function readBytes(file: Blob, start: number, end: number): Promise<Uint8Array> {
  const slice = file.slice(start, end);
  let bytes: Uint8Array;
  try {
    bytes = new Uint8Array(await slice.arrayBuffer());
  } catch (error) {
    const name = (error as Error | undefined)?.name;
    throw name === 'NotReadableError' || name === 'NotFoundError' ? fileChanged() : error;
  }
  if (bytes.length < slice.size) throw fileChanged();
  return bytes;
}

function fileChanged(): Failure {
  return new Failure('file-changed', 'error.fileChanged');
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
