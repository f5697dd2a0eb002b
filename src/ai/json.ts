/** Each attempt may read to the end of the text, so their number is bounded. */
const MOST_ATTEMPTS = 100;
const END_OF_REASONING = '</think>';

/** Data for a prompt. An escaped "<" is the same JSON, but cannot spell a tag that a chat template acts on. */
export function quoted(data: unknown): string {
  return JSON.stringify(data).replaceAll('<', '\\u003c');
}

/** Gives `undefined` for what is not JSON. */
export function parseJSON(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The JSON objects and arrays in a model's reply, in order, whatever prose or code fences surround them. */
export function jsonIn(reply: string): unknown[] {
  const whole = parseJSON(reply);
  if (whole !== undefined) return [whole];

  const values: unknown[] = [];
  const opening = /[{[]/g;
  // Some servers leave a model's reasoning, drafts included, ahead of its answer.
  opening.lastIndex = Math.max(0, reply.indexOf(END_OF_REASONING));
  for (let failures = 0; failures < MOST_ATTEMPTS;) {
    const start = opening.exec(reply)?.index;
    if (start === undefined) break;
    const end = endOfBrackets(reply, start);
    const value = end > start ? parseJSON(reply.slice(start, end)) : undefined;
    if (value === undefined) {
      failures++;
    } else {
      values.push(value);
      opening.lastIndex = end;
    }
  }
  return values;
}

/** Gives `start` if the bracket there is never closed. */
function endOfBrackets(text: string, start: number): number {
  let depth = 0;
  let inString = false;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (character === '"') inString = !inString;
    else if (inString) at += character === '\\' ? 1 : 0;
    else if (character === '{' || character === '[') depth++;
    else if (character === '}' || character === ']') depth--;
    if (depth === 0) return at + 1;
  }
  return start;
}
