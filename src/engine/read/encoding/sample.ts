import { decode } from './decode.js';

const SAMPLE_BYTES = 2048;
const WORD_BYTES = 64;
/** A file that only repeats its few accented words is not searched to its end. */
const WORDS_VISITED = 20_000;

export interface Word {
  bytes: Uint8Array;
  /** It may end in the middle of a character. */
  cut: boolean;
}

/** The first distinct words that hold more than ASCII. Only these can tell encodings apart. */
export function sampleWords(bytes: Uint8Array): Word[] {
  const words = new Map<string, Word>();
  let size = 0;
  let visited = 0;
  for (let at = 0; at < bytes.length && size < SAMPLE_BYTES && visited < WORDS_VISITED; at++) {
    if (bytes[at] < 0x80) continue;
    let start = at;
    while (at - start < WORD_BYTES / 2 && isInWord(bytes[start - 1])) start--;
    while (isInWord(bytes[at])) at++;
    const end = Math.min(at, start + WORD_BYTES);
    const word = bytes.subarray(start, end);
    const key = word.join();
    if (!words.has(key)) size += word.length;
    words.set(key, { bytes: word, cut: end < at || end === bytes.length });
    visited++;
  }
  return [...words.values()];
}

/** Digits, and all bytes from 0x40, can continue an East Asian character; so a word starts with a whole one. */
function isInWord(byte: number): boolean {
  return byte >= 0x40 || (byte >= 0x30 && byte <= 0x39);
}

/** The words under one encoding. A character that is cut short becomes an ellipsis. */
export function readWords(words: Word[], encoding: string): string[] {
  return words.map(({ bytes, cut }) => {
    const { text } = decode(bytes, encoding);
    return cut ? text.replace(/\ufffd$/, '…') : text;
  });
}
