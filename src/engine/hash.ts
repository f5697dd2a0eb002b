/** 53 bits of a text. Names of stored drafts are made with it, so it must never change. */
export function hashOf(text: string, seed = 0): number {
  let low = 0x6a09e667 ^ seed;
  let high = (0x3c6ef372 + Math.imul(seed, 0x9e3779b1)) | 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    low = Math.imul(low ^ code, 0x9e3779b1);
    low ^= low >>> 15;
    high = Math.imul(high + code, 0x85ebca6b);
    high ^= high >>> 13;
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0) || 1;
}
