import { LIMITS } from '../../limits.js';
import { declineUnless } from './declined.js';
import type { TextPool } from './text-pool.js';

const START = /^\s*(?:<\?[^<>]*>\s*)*<sst(?:\s[^<>]*)?>/;
const PLAIN_ITEM = /<si><t(?: xml:space="preserve")?>([^<]*)<\/t><\/si>/y;
const ITEM = /\s*<si(?:\s*\/>|>(.*?)<\/si>)/sy;
/** One step through a text's elements: its characters, or else a run's edge, its looks, or a reading aid. */
const TEXT_STEP =
  /\s*(?:<t(?:\s[^<>]*)?(?:\/>|(?<!\/)>([^<]*)<\/t>)|<\/?r>|<(?:rPr|phoneticPr)\b[^<>]*\/>|<(rPr|rPh)\b[^<>]*>.*?<\/\2>)\s*/sy;
const REFERENCE = /&(?:(\w+);|#(\d+|x[\da-fA-F]+);)?/g;
const NAMED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

export async function readSharedStrings(pieces: AsyncIterable<string>, texts: TextPool): Promise<void> {
  let start: string | undefined;
  let rest = '';
  for await (const xml of pieces) {
    declineUnless(rest === '');
    let at = 0;
    if (start === undefined) {
      start = START.exec(xml)?.[0];
      declineUnless(start);
      at = start.length;
    }
    rest = xml.slice(readItems(xml, at, texts));
  }
  declineUnless(start?.endsWith('/>') ? texts.length === 0 : rest.trim() === '</sst>');
}

/** Gives where the items end. */
function readItems(xml: string, start: number, texts: TextPool): number {
  for (let at = start; ;) {
    const plain = matchAt(PLAIN_ITEM, xml, at);
    const item = plain ?? matchAt(ITEM, xml, at);
    if (!item) return at;
    texts.add(plain ? unescapeText(plain[1]) : richText(item[1] ?? ''));
    at += item[0].length;
  }
}

export function matchAt(sticky: RegExp, xml: string, at: number): RegExpExecArray | null {
  sticky.lastIndex = at;
  return sticky.exec(xml);
}

/** The text of a shared or inline string, from the XML within it. */
export function richText(content: string): string {
  const xml = content.trim();
  let text = '';
  for (let at = 0; at < xml.length;) {
    const step = matchAt(TEXT_STEP, xml, at);
    declineUnless(step);
    text += step[1] ?? '';
    at += step[0].length;
  }
  return unescapeText(text);
}

export function unescapeText(source: string): string {
  // In XML a bare CR LF is only a line end. A CR that belongs to the cell is escaped, and stays.
  const lines = source.includes('\r') ? source.replaceAll('\r\n', '\n') : source;
  const text = decodeEscapes(lines.includes('&') ? lines.replace(REFERENCE, referredTo) : lines);
  declineUnless(text.length <= LIMITS.cellLength);
  return text;
}

function referredTo(_reference: string, name = '', digits?: string): string {
  const code = digits ? Number(`0${digits}`) : Infinity;
  const character = code <= 0x10ffff ? String.fromCodePoint(code) : NAMED.get(name);
  declineUnless(character);
  return character;
}

/** Excel writes a character that XML cannot hold as `_x000D_`. */
export function decodeEscapes(text: string): string {
  if (!text.includes('_')) return text;
  return text.replace(/_x([\da-f]{4})_/gi, (_, digits: string) => String.fromCharCode(parseInt(digits, 16)));
}
