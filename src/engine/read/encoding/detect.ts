import type { Doubt } from '../grid.js';
import { decode, REPLACEMENT } from './decode.js';
import { DAMAGED_UTF8, LEGACY_CANDIDATES } from './languages.js';
import { readWords, sampleWords } from './sample.js';
import { count, surprise } from './score.js';

type UnicodeEncoding = 'utf-8' | 'utf-16le' | 'utf-16be';

interface Guess {
  encoding: string;
  doubt?: Doubt;
}

interface Rating {
  encoding: string;
  words: string[];
  bits: number;
}

const SNIFF_BYTES = 8192;
/** A reading within this many bits of the best is about as plausible. */
const DOUBT_BITS = 4;
const MAX_CHOICES = 4;
const PREVIEW_WORDS = 4;
const COMMON_UTF8_LEADS = [0xc2, 0xc3, 0xe2];
/** One of the bytes 0x80 to 0x9F as windows-1252 has them, with at most digits beside it. */
const LONE_SIGN = /^\d*[\u0100-\u2122]\d*$/;
/** With this many valid characters to each bad one, a text counts as UTF-8. */
const GOOD_PER_BAD = 8;

/** Finds a byte-order mark, or UTF-16 without one. */
export function sniffUnicode(
  head: Uint8Array,
): { encoding: UnicodeEncoding; markLength: number } | undefined {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, at) => head[at] === byte);
  if (startsWith(0xef, 0xbb, 0xbf)) return { encoding: 'utf-8', markLength: 3 };
  if (startsWith(0xff, 0xfe, 0, 0)) return undefined; // UTF-32
  if (startsWith(0xff, 0xfe)) return { encoding: 'utf-16le', markLength: 2 };
  if (startsWith(0xfe, 0xff)) return { encoding: 'utf-16be', markLength: 2 };

  const units = head.subarray(0, Math.min(head.length, SNIFF_BYTES) & ~1);
  if (!units.includes(0)) return undefined;
  const little = utf16Evidence(units, 'utf-16le');
  const big = utf16Evidence(units, 'utf-16be');
  if (little === big) return undefined;
  return { encoding: little > big ? 'utf-16le' : 'utf-16be', markLength: 0 };
}

/** In any script, delimiters and line ends are ASCII. Zero means that this is not UTF-16. */
function utf16Evidence(bytes: Uint8Array, encoding: UnicodeEncoding): number {
  // The last unit may be half of a surrogate pair.
  const text = decode(bytes, encoding).text.replace(/\ufffd$/, '');
  if (count(text, /[^\P{C}\p{Cf}\t\n\r]|\ufffd/gu) > text.length / 50) return 0;

  const separators = count(text, /[\t\n\r ,;|]/g);
  const ascii = count(text, /[\t\n\r -~]/g);
  if (ascii > text.length / 2) return ascii + 4 * separators;

  // Eight-bit text with a stray zero also reads as ideographs, but has separators with no zero beside them.
  const separatorBytes = count(decode(bytes, 'windows-1252').text, /[\n ,;]/g);
  const isOneAlphabet = count(text, /[\u0080-\u1fff]/g) > text.length / 2;
  const isPaired = separators > 1 && separators > separatorBytes / 3;
  return isPaired || (isOneAlphabet && separators > 0) ? ascii + 4 * separators : 0;
}

/** Chooses the encoding of bytes that hold more than ASCII, and may end in the middle of a character. */
export function guessEncoding(
  bytes: Uint8Array,
  isPossible: (encoding: string) => boolean = () => true,
): Guess {
  const { good, bad } = countUtf8(bytes);
  if (good >= GOOD_PER_BAD * bad) return { encoding: 'utf-8' };

  const sample = sampleWords(bytes);
  // Other code pages have letters where the Latin ones of Windows have signs, but letters do not all stand alone.
  const onlySigns = readWords(sample, 'windows-1252').every((word) => LONE_SIGN.test(word));
  const legacy = LEGACY_CANDIDATES.filter(
    ({ encoding }) => isPossible(encoding) && (!onlySigns || /125[02]/.test(encoding)),
  );
  const candidates = good >= bad / 2 ? [...legacy, DAMAGED_UTF8] : legacy;
  const ratings = candidates.map((candidate): Rating => {
    const words = readWords(sample, candidate.encoding);
    return { encoding: candidate.encoding, words, bits: surprise(words, candidate) };
  });
  ratings.sort((a, b) => a.bits - b.bits);

  const choices = plausibleReadings(ratings);
  const { encoding } = choices[0];
  return choices.length > 1 ? { encoding, doubt: describeDoubt(choices) } : { encoding };
}

/** Counts the characters beyond ASCII that are valid UTF-8, and those that are not. Both are 0 if all are. */
function countUtf8(bytes: Uint8Array): { good: number; bad: number } {
  const { text, damaged } = decode(bytes, 'utf-8');
  let good = 0;
  let bad = 0;
  if (!damaged) return { good, bad };
  for (let at = 0; at < text.length; at++) {
    if (text[at] === REPLACEMENT) bad++;
    else if (text.charCodeAt(at) >= 0x80) good++;
  }
  // A U+FFFD that is written in the file is a valid character.
  for (let at = bytes.indexOf(0xef); at >= 0; at = bytes.indexOf(0xef, at + 1)) {
    if (bytes[at + 1] !== 0xbf || bytes[at + 2] !== 0xbd) continue;
    good++;
    bad--;
  }

  const tail = bytes.subarray(-3);
  const isCut = new TextDecoder().decode(tail, { stream: true }) !== new TextDecoder().decode(tail);
  // With nothing else to go by, a last byte such as "é" is a whole letter, unless UTF-8 often starts with it.
  if (isCut && (good > 0 || tail.some((byte) => COMMON_UTF8_LEADS.includes(byte)))) bad--;
  return { good, bad };
}

/** The best rating, and those close to it that give other text. */
function plausibleReadings(ratings: Rating[]): Rating[] {
  const byText = new Map<string, Rating>();
  for (const rating of ratings) {
    const text = rating.words.join();
    if (rating.bits < ratings[0].bits + DOUBT_BITS && !byText.has(text)) byText.set(text, rating);
  }
  return [...byText.values()].slice(0, MAX_CHOICES);
}

function describeDoubt(choices: Rating[]): Doubt {
  const shown = new Set<number>();
  // The previews start with a word that tells each pair of choices apart, so that no two are alike.
  for (const a of choices) {
    for (const b of choices) shown.add(a.words.findIndex((word, index) => word !== b.words[index]));
  }
  shown.delete(-1);
  choices[0].words.forEach((word, index) => {
    if (shown.size < PREVIEW_WORDS && choices.some(({ words }) => words[index] !== word)) shown.add(index);
  });
  return {
    option: 'encoding',
    choices: choices.map(({ encoding, words }) => ({
      value: encoding,
      preview: [words.filter((_, index) => shown.has(index))],
    })),
  };
}
