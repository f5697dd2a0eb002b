// Readers for the parts of an untrusted request. Each takes the part's path, to name it in an error.
import type { FieldType } from '../engine/schema/field-types.js';
import { isRecord } from '../engine/shape.js';
import { AIError } from './ai-error.js';
import { quoted } from './json.js';

export const LONGEST_TEXT = 200;
const MOST_ENTRIES = 500;
const LONGEST_REQUEST = 100_000;

/** The first of a request's forms, given from the fullest down, that is short enough to send. */
export function firstThatFits<Request>(forms: Request[]): Request {
  const fitting = forms.find((form) => quoted(form).length <= LONGEST_REQUEST);
  if (!fitting) throw invalid('the request', `at most ${LONGEST_REQUEST} characters without its samples`);
  return fitting;
}

export function entriesOf<T>(
  list: unknown,
  path: string,
  read: (entry: Record<string, unknown>, path: string) => T,
  fewest = 1,
): T[] {
  if (!Array.isArray(list) || list.length < fewest || list.length > MOST_ENTRIES) {
    throw invalid(path, `a list of ${fewest} to ${MOST_ENTRIES}`);
  }
  return list.map((entry: unknown, at) => {
    if (!isRecord(entry)) throw invalid(`${path}[${at}]`, 'an object');
    return read(entry, `${path}[${at}]`);
  });
}

/** What every task tells of a field. */
export function fieldBasics(
  { key, label, type }: Record<string, unknown>,
  path: string,
): { key: string; label: string; type: FieldType } {
  return {
    key: wholeText(key, `${path}.key`),
    label: shortText(label, `${path}.label`),
    // Any name passes, so that a server keeps working for a newer page with more types.
    type: shortText(type, `${path}.type`) as FieldType,
  };
}

export function firstTexts(list: unknown, path: string, most: number, read = shortText): string[] {
  if (!Array.isArray(list)) throw invalid(path, 'a list');
  return list.slice(0, most).map((text, at) => read(text, `${path}[${at}]`));
}

export function emptySamples<Entry extends { samples: string[] }>(entries: Entry[]): Entry[] {
  return entries.map((entry) => ({ ...entry, samples: [] }));
}

export function anyText(value: unknown, path: string): string {
  if (typeof value !== 'string') throw invalid(path, 'text');
  return value;
}

export function shortText(value: unknown, path: string): string {
  const start = anyText(value, path).slice(0, LONGEST_TEXT);
  // The cut may fall inside an emoji.
  return start.replace(/[\ud800-\udbff]$/, '');
}

/** For text that a cut would falsify, such as a key that the reply must give back. */
export function wholeText(value: unknown, path: string, longest = LONGEST_TEXT): string {
  if (typeof value !== 'string' || value === '' || value.length > longest) {
    throw invalid(path, `text of 1 to ${longest} characters`);
  }
  return value;
}

export function wholeNumber(value: unknown, path: string): number {
  if (typeof value !== 'number' || !Number.isSafeInteger(value) || value < 0) {
    throw invalid(path, 'a whole number from 0');
  }
  return value;
}

export function invalid(path: string, expected: string): AIError {
  return new AIError('invalid-request', `Not a valid request: ${path} must be ${expected}.`);
}
