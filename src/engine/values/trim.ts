const SPACE = 0x20;
const APOSTROPHE = 0x27;
const EQUALS = 0x3d;
const FIRST_WIDE_BLANK = 0x85;

/** White space, NUL padding, zero-width characters and the marks of writing direction. */
const BLANK = /[\s\0\u0085\u061c\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069]/;

function isBlankAt(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return (code <= SPACE || code >= FIRST_WIDE_BLANK) && BLANK.test(text[index]);
}

function trimBlanks(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isBlankAt(text, start)) start++;
  while (start < end && isBlankAt(text, end - 1)) end--;
  return end - start === text.length ? text : text.slice(start, end);
}

/** A quick look that settles nearly every cell: it has no blank at an edge, no `=` and no guarding apostrophe. */
export function needsNoTrim(text: string): boolean {
  if (text === '') return true;
  const first = text.charCodeAt(0);
  const last = text.charCodeAt(text.length - 1);
  return (
    first > APOSTROPHE &&
    first !== EQUALS &&
    first < FIRST_WIDE_BLANK &&
    last > SPACE &&
    last < FIRST_WIDE_BLANK
  );
}

/** Also unwraps `="00123"`, which exporters write to stop a spreadsheet from dropping the zeros. */
export function trimCell(text: string): string {
  if (needsNoTrim(text)) return text;
  const trimmed = trimBlanks(text);
  if (trimmed.length < 3 || trimmed.charCodeAt(0) !== EQUALS) return trimmed;
  const inner = trimmed.slice(2, -1);
  const isWrapped = trimmed[1] === '"' && trimmed.endsWith('"') && !inner.replaceAll('""', '').includes('"');
  return isWrapped ? trimBlanks(inner.replaceAll('""', '"')) : trimmed;
}
