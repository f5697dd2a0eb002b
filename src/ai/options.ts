import { firstMismatch, fits, isRecord, optional, recordOf, text, type Shape } from '../engine/shape.js';
import { AIError } from './ai-error.js';

/** A `Headers` or a `Map` has no properties to copy, so its headers would be lost without a word. */
export const HEADERS = optional(
  fits(
    'a plain object of texts',
    (value) => isRecord(value) && !(Symbol.iterator in value) && !recordOf(text)(value, ''),
  ),
);

export type OptionShapes<Options> = Record<keyof Options, Shape>;

/** Unknown names are refused too: a misspelt `baseURL` or `omitSamples` would send what the host meant to keep. */
export function checkOptions(options: unknown, shapes: Record<string, Shape>): void {
  const names = Object.keys(shapes).join(', ');
  if (!isRecord(options)) throw new AIError('invalid-option', `The options must be an object: ${names}.`);
  const unknown = Object.keys(options).find((name) => !Object.hasOwn(shapes, name));
  if (unknown !== undefined) {
    throw new AIError('invalid-option', `${unknown} is not an option. The options are: ${names}.`);
  }
  const mismatch = firstMismatch(Object.entries(shapes), ([name, shape]) => shape(options[name], name));
  if (mismatch) throw new AIError('invalid-option', `${mismatch.path} ${mismatch.reason}`);
}
