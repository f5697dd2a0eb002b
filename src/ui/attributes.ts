import { PlainError } from '../engine/plain-error.js';

/** For an attribute that holds JSON. Invalid JSON stays text, for `parsed` to report. */
export const json = {
  fromAttribute(text: string | null): unknown {
    try {
      return text === null ? undefined : JSON.parse(text);
    } catch {
      return text;
    }
  },
};

/** An option that is an object, given as one or as JSON text. */
export function parsed<T>(name: string, value: T | string | undefined): T | undefined {
  if (typeof value !== 'string') return value;
  if (value.trim() === '') return undefined;
  try {
    return JSON.parse(value) as T;
  } catch (error) {
    const detail = `${name} is not valid JSON (${(error as Error).message}). Check its quotes and commas.`;
    throw new PlainError(name === 'schema' ? 'invalid-schema' : 'invalid-option', 'error.invalidSchema', {
      detail,
    });
  }
}

/** For an option that is a word, or else an object or a list. */
export const textOrJson = {
  fromAttribute: (text: string | null): unknown =>
    /^\s*[[{]/.test(text ?? '') ? json.fromAttribute(text) : text,
};
