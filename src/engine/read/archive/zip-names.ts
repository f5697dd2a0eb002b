import { byteString, viewOf } from '../bytes.js';
import { decode } from '../encoding/decode.js';
import { guessEncoding } from '../encoding/detect.js';
import { crc32 } from './crc32.js';

/** Windows writes names in the DOS code page of its language. */
const NAME_ENCODINGS = /^(ibm|shift_jis|gbk|big5|euc-kr|windows-1252)/;
const NAMES_SAMPLED = 50;

/** UTF-8 if it can be, and otherwise a character for each byte. */
export function rawName(bytes: Uint8Array): string {
  const name = new TextDecoder().decode(bytes);
  return (name.includes('\uFFFD') ? byteString(bytes) : name).replaceAll('\\', '/');
}

/** The UTF-8 name in a Unicode Path field, unless the entry was renamed since. */
export function unicodePath(name: Uint8Array, field: Uint8Array | undefined): Uint8Array | undefined {
  return field && field.length > 5 && viewOf(field).getUint32(1, true) === crc32(name, 0)
    ? field.subarray(5)
    : undefined;
}

/** Many tools write UTF-8 without saying so. The other names share one code page, which is guessed. */
export function decodeNames(names: Uint8Array[]): string[] {
  const isLegacy = (name: Uint8Array): boolean => decode(name, 'utf-8').damaged;
  const sample = names
    .filter(isLegacy)
    .slice(0, NAMES_SAMPLED)
    .flatMap((name) => [...name, 0x0a]);
  const { encoding } = guessEncoding(Uint8Array.from(sample), (each) => NAME_ENCODINGS.test(each));
  return names.map((name) => {
    const { text, damaged } = decode(name, isLegacy(name) ? encoding : 'utf-8');
    // Names must stay apart from each other, even where the guess is wrong.
    return damaged ? rawName(name) : text.replaceAll('\\', '/');
  });
}
