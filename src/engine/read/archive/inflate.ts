import { PlainError } from '../../plain-error.js';
import { readBytes } from '../bytes.js';

/** Small, because a piece can grow a thousandfold before anyone is asked whether to go on. */
const PIECE_SIZE = 64 * 1024;
/** Each read of a file is a round trip to another process. */
const READ_SIZE = 16 * PIECE_SIZE;

export function damagedArchive(): PlainError {
  return new PlainError('corrupt-file', 'error.damagedArchive');
}

/** The content of `packed`, unpacked unless there is no `format`. Reading it fails only with a `PlainError`. */
export function inflate(
  packed: Blob,
  format?: CompressionFormat,
  onRead?: (bytes: number) => void,
): ReadableStream<Uint8Array> {
  let position = 0;
  let waiting: Uint8Array = new Uint8Array(0);
  // Browsers replace an error that passes through a DecompressionStream with one of their own.
  let readError: PlainError | undefined;
  const pieces = new ReadableStream<Uint8Array<ArrayBuffer>>({
    async pull(controller) {
      if (position >= packed.size) return controller.close();
      try {
        if (waiting.length === 0) waiting = await readBytes(packed, position, position + READ_SIZE);
        const piece = waiting.subarray(0, PIECE_SIZE);
        waiting = waiting.subarray(PIECE_SIZE);
        position += piece.length;
        onRead?.(position);
        controller.enqueue(piece as Uint8Array<ArrayBuffer>);
      } catch (error) {
        if (error instanceof PlainError) readError = error;
        throw error;
      }
    },
  });
  const reader = (format ? pieces.pipeThrough(new DecompressionStream(format)) : pieces).getReader();
  return new ReadableStream<Uint8Array>({
    async pull(controller) {
      const { done, value } = await reader.read().catch(() => {
        throw readError ?? damagedArchive();
      });
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: () => reader.cancel().catch(() => undefined),
  });
}
