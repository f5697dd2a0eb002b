let table: Int32Array | undefined;

/** Four tables in one, so that four bytes are taken at each step. */
function makeTable(): Int32Array {
  const made = new Int32Array(1024);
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
  let sum = ~previous;
  let at = 0;
  for (; at + 4 <= bytes.length; at += 4) {
    sum ^= bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
    sum =
      steps[768 + (sum & 255)] ^
      steps[512 + ((sum >>> 8) & 255)] ^
      steps[256 + ((sum >>> 16) & 255)] ^
      steps[sum >>> 24];
  }
  for (; at < bytes.length; at++) sum = steps[(sum ^ bytes[at]) & 255] ^ (sum >>> 8);
  return ~sum >>> 0;
}
