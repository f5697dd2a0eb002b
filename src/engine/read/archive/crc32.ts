import { viewOf } from '../bytes.js';

const STEP = 8;
let table: Int32Array | undefined;

/** Eight tables in one, so that eight bytes are taken at each step. */
function makeTable(): Int32Array {
  const made = new Int32Array(256 * STEP);
  for (let index = 0; index < made.length; index++) {
    let value = index < 256 ? index : made[index - 256];
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
    made[index] = value;
  }
  return made;
}

/** Zip's checksum of `bytes`, carried on from that of the bytes before them. */
export function crc32(bytes: Uint8Array, previous: number): number {
  const steps = (table ??= makeTable());
  const view = viewOf(bytes);
  const { length } = bytes;
  let sum = ~previous;
  let at = 0;
  for (; at + STEP <= length; at += STEP) {
    const low = sum ^ view.getInt32(at, true);
    const high = view.getInt32(at + 4, true);
    sum =
      steps[1792 + (low & 255)] ^
      steps[1536 + ((low >>> 8) & 255)] ^
      steps[1280 + ((low >>> 16) & 255)] ^
      steps[1024 + (low >>> 24)] ^
      steps[768 + (high & 255)] ^
      steps[512 + ((high >>> 8) & 255)] ^
      steps[256 + ((high >>> 16) & 255)] ^
      steps[high >>> 24];
  }
  for (; at < length; at++) sum = steps[(sum ^ bytes[at]) & 255] ^ (sum >>> 8);
  return ~sum >>> 0;
}
