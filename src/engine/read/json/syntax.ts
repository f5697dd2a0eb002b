import { PlainError } from '../../plain-error.js';
import { LIMITS } from '../limits.js';

/** Returned in place of a position when the text ends first. */
export const UNFINISHED = -1;

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const LITERAL = /[^\s,\]}]*/y;

export function skipSpace(text: string, from: number): number {
  let at = from;
  while (text.charCodeAt(at) <= 0x20) at++;
  return at;
}

/** Just past the value that starts at `start`. Only strings and brackets are followed; nothing is checked. */
export function valueEnd(text: string, start: number): number {
  const first = text[start];
  if (first === '"') return stringEnd(text, start);
  if (first !== '{' && first !== '[') {
    LITERAL.lastIndex = start;
    return LITERAL.test(text) ? LITERAL.lastIndex : UNFINISHED;
  }
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      at = stringEnd(text, at) - 1;
      if (at < 0) break;
    } else if (code === 0x7b || code === 0x5b) checkDepth(++depth);
    else if ((code === 0x7d || code === 0x5d) && --depth === 0) return at + 1;
  }
  return UNFINISHED;
}

export function checkDepth(depth: number): void {
  const limit = LIMITS.jsonDepth;
  if (depth > limit) throw new PlainError('too-deeply-nested', 'error.jsonTooDeep', { limit });
}

function stringEnd(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) return at + 1;
    if (code === BACKSLASH) at++;
  }
  return UNFINISHED;
}

export function isValid(json: string): boolean {
  try {
    JSON.parse(json);
    return true;
  } catch {
    return false;
  }
}

/** Whether JSON is valid but for the `NaN` and `Infinity` that Python writes. */
export function isValidPython(json: string): boolean {
  return /NaN|Infinity/.test(json) && isValid(json.replace(/\b(NaN|Infinity)\b/g, '0'));
}

/** What a valid object or array holds, each as it is written: keys and values by turns, or items. */
export function partsOf(json: string): string[] {
  const parts: string[] = [];
  for (let at = skipSpace(json, 1); at < json.length - 1;) {
    const end = valueEnd(json, at);
    parts.push(json.slice(at, end));
    at = skipSpace(json, skipSpace(json, end) + 1);
  }
  return parts;
}

export function stringValue(json: string): string {
  return json.includes('\\') ? (JSON.parse(json) as string) : json.slice(1, -1);
}
