import type { Fix } from '../../engine/review/fix.js';
import { isRecord } from '../../engine/shape.js';
import { AIError } from '../ai-error.js';
import { boundedReply, soleJSON } from '../json.js';
import { ACTIONS, ALL_ERRORS, MOST_FIXES, PROPERTY_TYPES, type Property } from './actions.js';
import { boundedFixRequest } from './request.js';

/** For the properties that name something, the names that they may hold. */
type KnownNames = Partial<Record<Property, Set<unknown>>>;

/**
 * The fixes in a model's reply. Throws `invalid-reply` if it holds anything else: fixes build on each
 * other, so a part of them may do what nobody asked for.
 */
export function parseFixes(reply: string, request: unknown): Fix[] {
  const { fields, problems } = boundedFixRequest(request);
  const keys = new Set(fields.map(({ key }) => key));
  const known: KnownNames = {
    field: keys,
    from: keys,
    problem: new Set([ALL_ERRORS, ...problems.map(({ id }) => id)]),
  };
  return listIn(reply).map((entry, at) => fixOf(entry, `fixes[${at}]`, known));
}

function listIn(reply: unknown): unknown[] {
  const value = soleJSON(boundedReply(reply));
  const list = isRecord(value) && Object.keys(value).length === 1 ? value.fixes : value;
  if (!Array.isArray(list)) throw invalid('the reply', 'a list of fixes as JSON, and nothing else');
  if (list.length > MOST_FIXES) throw invalid('fixes', `at most ${MOST_FIXES}`);
  return list;
}

function fixOf(entry: unknown, path: string, known: KnownNames): Fix {
  if (!isRecord(entry)) throw invalid(path, 'an object');
  const { action } = entry;
  if (!isAction(action)) throw invalid(`${path}.action`, `one of ${Object.keys(ACTIONS).join(', ')}`);
  const { required, optional } = ACTIONS[action];
  const properties = [...required, ...optional];
  const allowed = ['action', ...properties];
  if (Object.keys(entry).some((name) => !allowed.includes(name))) {
    throw invalid(path, `made of ${allowed.join(', ')} alone`);
  }

  const fix: Record<string, unknown> = { action };
  for (const name of properties) {
    const value = entry[name] ?? undefined;
    if (value === undefined && optional.includes(name)) continue;
    if (typeof value !== PROPERTY_TYPES[name]) throw invalid(`${path}.${name}`, `a ${PROPERTY_TYPES[name]}`);
    if (known[name]?.has(value) === false)
      throw invalid(`${path}.${name}`, `a ${name === 'from' ? 'field' : name} of the request`);
    fix[name] = value;
  }
  if (fix.find === '') throw invalid(`${path}.find`, 'at least one character');
  return fix as Fix;
}

function isAction(name: unknown): name is Fix['action'] {
  return typeof name === 'string' && Object.hasOwn(ACTIONS, name);
}

/** Never quotes the reply, which may hold the user's data. */
function invalid(path: string, expected: string): AIError {
  return new AIError('invalid-reply', `No fix is used: ${path} must be ${expected}.`);
}
