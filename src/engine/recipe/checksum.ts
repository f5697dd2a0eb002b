import { readBytes } from '../read/bytes.js';
import type { Task } from '../task.js';

const PIECE = 2 ** 21;

/**
 * Tells one file from another by all of its bytes. It guards against mix-ups, not forgery: `crypto.subtle`
 * cannot stream, and is missing on plain HTTP. Stored recipes hold the result, so it must never change.
 */
export async function checksum(file: Blob, task: Task): Promise<string> {
  let a = 0x243f6a88;
  let b = 0x13198a2e;
  for (let start = 0; start < file.size; start += PIECE) {
    task.signal.throwIfAborted();
    const bytes = await readBytes(file, start, Math.min(file.size, start + PIECE));
    [a, b] = mix(bytes, a, b);
  }
  return [a, b].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}

function mix(bytes: Uint8Array, a: number, b: number): [number, number] {
  // Reading past the end gives undefined, which the shifts take as 0.
  for (let at = 0; at < bytes.length; at += 4) {
    const word = bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
    a = Math.imul(a ^ word, 0x9e3779b1);
    a ^= a >>> 15;
    b = Math.imul(b + word, 0x85ebca6b);
    b ^= b >>> 13;
  }
  return [a, b];
}
