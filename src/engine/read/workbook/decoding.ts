import { decode } from '../encoding/decode.js';
import { guessEncoding } from '../encoding/detect.js';
import { guessedEncoding } from '../encoding/notice.js';
import type { Decoding } from './sheet.js';

export function knownDecoding(encoding: string): Decoding {
  return { encoding, doubts: [], notices: [] };
}

/** Valid UTF-8 is never second-guessed. Otherwise the file's own word counts, and failing that, a guess. */
export function chooseDecoding(bytes: Uint8Array, declared: string | undefined): Decoding {
  const isUtf8 = !decode(bytes, 'utf-8').damaged;
  if (isUtf8) return knownDecoding('utf-8');
  // Files often claim UTF-8 out of habit, so that claim is left to the guess.
  if (declared && !declared.startsWith('utf-')) return knownDecoding(declared);
  const { encoding, doubt } = guessEncoding(bytes);
  if (encoding === 'utf-8') return knownDecoding(encoding);
  return {
    encoding,
    doubts: doubt ? [doubt] : [],
    notices: [guessedEncoding(encoding)],
  };
}
