import type { FieldType } from '../engine/schema/types.js';
import { isRecord } from '../engine/shape.js';
import type { MatchRequest } from '../flow/options.js';
import { AIError } from './ai-error.js';
import { quoted } from './json.js';

const MOST_ENTRIES = 500;
const MOST_SAMPLES = 3;
const LONGEST_TEXT = 200;
const LONGEST_REQUEST = 100_000;

type Column = MatchRequest['columns'][number];
type Field = MatchRequest['fields'][number];

/** A copy of an untrusted request, with only the known properties and of a bounded size. */
export function boundedRequest(request: unknown): MatchRequest {
  if (!isRecord(request)) throw invalid('the request', 'an object with columns and fields');
  const full = {
    columns: entriesOf(request.columns, 'columns', columnOf),
    fields: entriesOf(request.fields, 'fields', fieldOf),
  };
  const fitting = [full, withoutSamples(full)].find((each) => quoted(each).length <= LONGEST_REQUEST);
  if (!fitting) throw invalid('the request', `at most ${LONGEST_REQUEST} characters without its samples`);
  return fitting;
}

export function withoutSamples({ columns, fields }: MatchRequest): MatchRequest {
  return { columns: columns.map((column) => ({ ...column, samples: [] })), fields };
}

function entriesOf<T>(
  list: unknown,
  path: string,
  read: (entry: Record<string, unknown>, path: string) => T,
): T[] {
  if (!Array.isArray(list) || list.length === 0 || list.length > MOST_ENTRIES) {
    throw invalid(path, `a list of 1 to ${MOST_ENTRIES}`);
  }
  return list.map((entry: unknown, at) => {
    if (!isRecord(entry)) throw invalid(`${path}[${at}]`, 'an object');
    return read(entry, `${path}[${at}]`);
  });
}

function columnOf({ index, header, samples }: Record<string, unknown>, path: string): Column {
  if (typeof index !== 'number' || !Number.isSafeInteger(index) || index < 0) {
    throw invalid(`${path}.index`, 'a whole number from 0');
  }
  if (!Array.isArray(samples)) throw invalid(`${path}.samples`, 'a list');
  return {
    index,
    header: shortText(header, `${path}.header`),
    samples: samples.slice(0, MOST_SAMPLES).map((sample, at) => shortText(sample, `${path}.samples[${at}]`)),
  };
}

function fieldOf({ key, label, type, description }: Record<string, unknown>, path: string): Field {
  // A key is never shortened, since the reply must give it back.
  if (typeof key !== 'string' || key === '' || key.length > LONGEST_TEXT) {
    throw invalid(`${path}.key`, `text of 1 to ${LONGEST_TEXT} characters`);
  }
  return {
    key,
    label: shortText(label, `${path}.label`),
    // Any name passes, so that a server keeps working for a newer page with more types.
    type: shortText(type, `${path}.type`) as FieldType,
    ...(description !== undefined && { description: shortText(description, `${path}.description`) }),
  };
}

function shortText(value: unknown, path: string): string {
  if (typeof value !== 'string') throw invalid(path, 'text');
  // The cut may fall inside an emoji.
  return value.slice(0, LONGEST_TEXT).replace(/[\ud800-\udbff]$/, '');
}

function invalid(path: string, expected: string): AIError {
  return new AIError('invalid-request', `Not a match request: ${path} must be ${expected}.`);
}
