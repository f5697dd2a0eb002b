import { parseJSON } from '../flow/http.js';
import { AIError } from './ai-error.js';

const LONGEST_REPLY = 200_000;
/** Each attempt may read to the end of the text, so their number is bounded. */
const MOST_ATTEMPTS = 100;
const END_OF_REASONING = '</think>';

/** Data for a prompt. An escaped "<" is the same JSON, but cannot spell a tag that a chat template acts on. */
export function quoted(data: unknown): string {
  return JSON.stringify(data).replaceAll('<', '\\u003c');
}

export function boundedReply(reply: unknown): string {
  if (typeof reply !== 'string' || reply.length > LONGEST_REPLY) {
    throw new AIError('invalid-reply', `The reply must be text of at most ${LONGEST_REPLY} characters.`);
  }
  return reply;
}

/** The JSON that is a model's whole answer, bare or in one code fence. Otherwise `undefined`. */
export function soleJSON(reply: string): unknown {
  const unfenced = (text: string): unknown =>
    parseJSON(text.trim().replace(/^```(?:json)?([^]*)```$/i, '$1'));
  return unfenced(reply) ?? unfenced(afterReasoning(reply));
}

/** Some servers leave a model's reasoning, drafts included, ahead of its answer. */
function afterReasoning(reply: string): string {
  const end = reply.indexOf(END_OF_REASONING);
  return end < 0 ? reply : reply.slice(end + END_OF_REASONING.length);
}

/** The JSON objects and arrays in a model's reply, in order, whatever prose or code fences surround them. */
export function jsonIn(reply: string): unknown[] {
  const whole = parseJSON(reply);
  if (whole !== undefined) return [whole];

  const values: unknown[] = [];
  const opening = /[{[]/g;
  opening.lastIndex = reply.length - afterReasoning(reply).length;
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
