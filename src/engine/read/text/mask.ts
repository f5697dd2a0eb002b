import { countBelow } from '../../sorted.js';
import { decode } from '../encoding/decode.js';

/** Stands for each byte beyond ASCII. */
const MASK = 0x7f;
const HIGH_BITS = 0x80808080;
/** Past this share of such bytes, decoding all is quicker. */
const LARGEST_SHARE = 1 / 8;

/** In these, a byte below 0x80 is always that ASCII character. */
const MASKABLE = /^(utf-8|windows-125|iso-8859|macintosh)/;

let scratch = new Uint8Array(0);

/**
 * Text that is mostly ASCII, with the rest masked. Browsers decode pure ASCII many times faster, and keep it
 * in one byte a character, as they do every cell cut from it. Its positions are those of the bytes.
 */
export class MaskedText {
  constructor(
    readonly text: string,
    /** Where each masked run starts and ends, and what it hides. */
    readonly starts: number[],
    private readonly ends: number[],
    private readonly hidden: string[],
  ) {}

  /** Whether any masked run matches. */
  hides(pattern: RegExp): boolean {
    return pattern.test(this.hidden.join(' '));
  }

  /** The real text between two places that are not inside a run. */
  slice(start: number, end: number): string {
    const { text, starts, ends, hidden } = this;
    let real = '';
    let at = start;
    for (
      let run = countBelow(starts, starts.length, start);
      run < starts.length && starts[run] < end;
      run++
    ) {
      real += text.slice(at, starts[run]) + hidden[run];
      at = ends[run];
    }
    return real + text.slice(at, end);
  }
}

/** Whether these characters are found in masked text just where they are in the real one. */
export function survivesMasking(characters: string): boolean {
  return [...characters].every((character) => character.charCodeAt(0) < MASK);
}

/** Gives nothing where the bytes are damaged or masking would not pay. */
export function masked(bytes: Uint8Array, encoding: string): MaskedText | undefined {
  if (!MASKABLE.test(encoding)) return undefined;
  const { length } = bytes;
  const wordCount = (length >> 2) + 1;
  // The text comes first, then a zero word to end its last run, then the runs with a line feed after each.
  const runsStart = 4 * wordCount;
  const runsLimit = runsStart + length * LARGEST_SHARE;
  if (scratch.length < 3 * runsStart) scratch = new Uint8Array(3 * runsStart);
  const copy = scratch;
  const words = new Int32Array(copy.buffer, 0, wordCount);
  words[wordCount - 1] = 0;
  copy.set(bytes);

  const starts: number[] = [];
  const ends: number[] = [];
  let runsEnd = runsStart;
  for (let word = 0; word < wordCount; word++) {
    while (words[word] & HIGH_BITS) {
      let at = 4 * word;
      while (copy[at] <= MASK) at++;
      starts.push(at);
      for (; copy[at] > MASK; at++) {
        copy[runsEnd++] = copy[at];
        copy[at] = MASK;
      }
      ends.push(at);
      copy[runsEnd++] = 0x0a;
      if (runsEnd > runsLimit) return undefined;
    }
  }
  const runs = decode(copy.subarray(runsStart, runsEnd), encoding);
  const { text } = decode(copy.subarray(0, length), 'utf-8');
  // The scanner must see byte-order marks, and runs of NUL are replaced before it looks.
  if (runs.damaged || runs.text.includes('\uFEFF') || text.includes('\0')) return undefined;
  return new MaskedText(text, starts, ends, runs.text.split('\n'));
}
