import { UNSURE } from '../../engine/match/confidence.js';
import { isRecord } from '../../engine/shape.js';
import type { HostMatch } from '../../flow/api/hooks.js';
import { AIError } from '../ai-error.js';
import { boundedReply, jsonIn } from '../json.js';
import { boundedRequest } from './request.js';

/** A match that the model itself thinks more likely wrong than right is not offered. */
const LOWEST_CONFIDENCE = 0.5;

/** The usable matches in a model's reply. Throws `invalid-reply` if it holds no list of matches at all. */
export function parseMatches(reply: string, request: unknown): HostMatch[] {
  const { columns, fields } = boundedRequest(request);
  const freeFields = new Set(fields.map(({ key }) => key));
  const freeColumns = new Set(columns.map(({ index }) => index));
  const candidates = listIn(reply)
    .flatMap(candidateOf)
    .sort((a, b) => b.confidence - a.confidence);

  const matches: HostMatch[] = [];
  for (const { field, column, confidence } of candidates) {
    if (confidence < LOWEST_CONFIDENCE || !freeFields.has(field) || !freeColumns.has(column)) continue;
    freeFields.delete(field);
    freeColumns.delete(column);
    // Never sure, so that the user is always asked to check.
    matches.push({ field, column, confidence: Math.min(confidence, UNSURE) });
  }
  return matches;
}

function listIn(reply: unknown): unknown[] {
  const values = jsonIn(boundedReply(reply));
  const named = values
    .filter(isRecord)
    .map(({ matches }) => matches)
    .filter(isList);
  const bare = values.filter(isList);
  // A model that corrects itself means its last answer. In prose, "[1]" is a footnote.
  const list =
    named.at(-1) ?? bare.findLast((each) => each.some(isRecord)) ?? bare.find((each) => each.length === 0);
  if (!list) throw new AIError('invalid-reply', 'The reply holds no JSON list of matches.');
  return list;
}

function candidateOf(entry: unknown): Required<HostMatch>[] {
  if (!isRecord(entry)) return [];
  const { field, column, confidence = LOWEST_CONFIDENCE } = entry;
  const isTyped = typeof field === 'string' && typeof column === 'number' && typeof confidence === 'number';
  return isTyped ? [{ field, column, confidence }] : [];
}

function isList(value: unknown): value is unknown[] {
  return Array.isArray(value);
}
