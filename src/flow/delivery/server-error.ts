import { isRecord } from '../../engine/shape.js';

/** Gives `undefined` for what is not JSON. */
export function parseJSON(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/**
 * What a server's JSON says went wrong, and the codes that go with that. Servers send `{ message }`,
 * `{ error }`, `{ error: { message } }` or `{ detail }`, alone or in a list.
 */
export function serverError(body: unknown): { message: string; codes: string[] } | undefined {
  if (isFilled(body)) return { message: body, codes: [] };
  const first: unknown = Array.isArray(body) ? body[0] : body;
  if (!isRecord(first)) return undefined;
  const stated = isRecord(first.error) ? first.error : first;
  const message = [stated.message, stated.error, stated.detail, first.message].find(isFilled);
  return message
    ? { message, codes: [stated.code ?? stated.type, stated.param].filter(isFilled) }
    : undefined;
}

function isFilled(value: unknown): value is string {
  return typeof value === 'string' && value !== '';
}
