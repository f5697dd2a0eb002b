import { viewOf } from '../read/bytes.js';
import { ReadAhead } from '../read/read-ahead.js';
import { yieldToEvents, type Task } from '../task.js';

const PIECE = 2 ** 17;

/**
 * Tells one file from another by all of its bytes. It guards against mix-ups, not forgery: `crypto.subtle`
 * cannot stream, and is missing on plain HTTP. Stored recipes hold the result, so it must never change.
 */
export async function checksum(file: Blob, task: Task): Promise<string> {
  let a = 0x243f6a88;
  let b = 0x13198a2e;
  const pieces = new ReadAhead(file, file.size);
  for (let start = 0; start < file.size; start += PIECE) {
    await yieldToEvents(task);
    [a, b] = await pieces.read(start, PIECE, (bytes) => mix(bytes, a, b));
  }
  return [a, b].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}

function mix(bytes: Uint8Array, first: number, second: number): [number, number] {
  // Marked as integers, or the loop is compiled for floating point.
  let a = first | 0;
  let b = second | 0;
  const view = viewOf(bytes);
  const { length } = bytes;
  for (let at = 0; at < length; at += 4) {
    // Past the end a byte is undefined, which the shifts take as 0.
    const word =
      at + 4 <= length ? view.getInt32(at, true) : bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16);
    a = Math.imul(a ^ word, 0x9e3779b1);
    a ^= a >>> 15;
    b = Math.imul(b + word, 0x85ebca6b);
    b ^= b >>> 13;
  }
  return [a, b];
}
