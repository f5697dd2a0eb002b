import { DOS_PAGES, dosDecoder } from './dos.js';
import { decodeKorean } from './korean.js';

type Decoder = (bytes: Uint8Array) => string;

export const REPLACEMENT = '\ufffd';

/**
 * Characters that Node gives where browsers give others. Those it has for bytes that browsers refuse, or
 * in place of Big5's Hong Kong characters, have no correction and so count as damage.
 */
const MISREAD = new Map([
  ['koi8-u', /[╝╬]/g],
  ['windows-874', /\p{Co}/gu],
  ['windows-1253', /ª/g],
  ['euc-jp', /[\x80-\x9f]/g],
  ['big5', /[\x80▓\p{Co}]/gu],
]);
const CORRECTIONS: Record<string, string> = { '╝': 'ў', '╬': 'Ў', '▓': '￭' };

/** Node swaps these three in Shift_JIS and IBM866. */
const SWAPPED_CONTROLS = '\x1a\x1c\x7f';

const decoders = new Map<string, Decoder>();

/** The WHATWG name for a label such as `latin1`, or a DOS code page's, if this runtime can decode it. */
export function encodingName(label: string): string | undefined {
  const dos = String(label)
    .toLowerCase()
    .replace(/^(cp|ibm)?/, 'ibm');
  if (DOS_PAGES.has(dos)) return dos;
  try {
    const { encoding } = new TextDecoder(label);
    // ISO-2022-JP is left out: its bytes depend on earlier escapes, so it cannot be cut into blocks.
    return encoding === 'iso-2022-jp' ? undefined : encoding;
  } catch {
    return undefined;
  }
}

/** Decodes whole characters, keeping any byte-order mark. Bad bytes become U+FFFD and set `damaged`. */
export function decode(bytes: Uint8Array, encoding: string): { text: string; damaged: boolean } {
  let decoder = decoders.get(encoding);
  if (!decoder) decoders.set(encoding, (decoder = createDecoder(encoding)));
  const text = decoder(bytes);
  const damaged = text.includes(REPLACEMENT) && !isValidUnicode(bytes, encoding);
  // Chromium's EUC-JP decoder carries the state of a broken character into its next call.
  if (damaged) decoders.delete(encoding);
  return { text, damaged };
}

/** In these encodings a U+FFFD may be part of the text itself. */
function isValidUnicode(bytes: Uint8Array, encoding: string): boolean {
  try {
    const strict = new TextDecoder(encoding, { fatal: true });
    strict.decode(bytes);
    return /^(utf|gb18030)/.test(strict.encoding);
  } catch {
    return false;
  }
}

function createDecoder(label: string): Decoder {
  const name = encodingName(label) ?? label;
  const upperHalf = DOS_PAGES.get(name);
  if (upperHalf) return dosDecoder(upperHalf);
  // The standard reads GBK as GB18030; Node has an older table for it.
  const native = new TextDecoder(name === 'gbk' ? 'gb18030' : name, { ignoreBOM: true });
  // Streaming turns off Node's shortcuts: the one for windows-1252 is wrong, the one for UTF-8 is fast.
  const stream = name === 'windows-1252';
  const read: Decoder = (bytes) => native.decode(bytes, { stream });

  if (name === 'euc-kr' && read(Uint8Array.of(0x81, 0x41)) !== '갂') return decodeKorean;
  if (read(Uint8Array.of(0x1a)) === '\x1c') {
    const swapped = new RegExp(`[${SWAPPED_CONTROLS}]`, 'g');
    const restore = (control: string): string => SWAPPED_CONTROLS.at(SWAPPED_CONTROLS.indexOf(control) - 1)!;
    return (bytes) => read(bytes).replace(swapped, restore);
  }
  const misread = MISREAD.get(name);
  if (!misread) return read;
  return (bytes) => read(bytes).replace(misread, (character) => CORRECTIONS[character] ?? REPLACEMENT);
}
