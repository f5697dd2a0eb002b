import type { Doubt } from '../grid.js';
import { decode } from './decode.js';
export function sniffUnicode(
  head: Uint8Array,
): { encoding: 'utf-8' | 'utf-16le' | 'utf-16be'; markLength: number } | undefined {
  if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf) return { encoding: 'utf-8', markLength: 3 };
  if (head[0] === 0xff && head[1] === 0xfe) return { encoding: 'utf-16le', markLength: 2 };
  if (head[0] === 0xfe && head[1] === 0xff) return { encoding: 'utf-16be', markLength: 2 };
  return undefined;
}
export function guessEncoding(bytes: Uint8Array): { encoding: string; doubt?: Doubt } {
  return { encoding: decode(bytes, 'utf-8').text.slice(0, -1).includes('\ufffd') ? 'windows-1252' : 'utf-8' };
}
