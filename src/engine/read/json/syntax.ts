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

/** Whether the start of a file is one JSON value, a value on each line, or neither. */
export function sniffJson(head: string): 'json' | 'jsonl' | undefined {
  const text = head.trimStart();
  if (
    !/^(\[\s*)*(\{\s*("[^\n]*?"\s*:|\})|\[\s*("|\]|(-?[\d.]+|null|true|false)\s*[,\]]))/.test(
      text.slice(0, 4096),
    )
  )
    return undefined;
  const lines = text.split(/[\r\n]+/, 3).filter((line) => line.trim() !== '');
  // If the first line is damaged the second decides, unless the first only opens a list.
  const isRecord = (line = ''): boolean => line[0] === text[0] && valueEnd(line, 0) > 0 && isValid(line);
  const opensList = /^\[\s*$|^\{.*\[\s*$/.test(lines[0]);
  if (lines.length > 1 && (isRecord(lines[0]) || (!opensList && isRecord(lines[1])))) return 'jsonl';
  // A table whose first cell holds JSON goes on after it.
  const end = valueEnd(text, 0);
  return end > 0 && /^[,;\t|]/.test(text.slice(end, end + 1)) ? undefined : 'json';
}
