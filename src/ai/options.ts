import { fits, isRecord, optional, recordOf, text, type Shape } from '../engine/shape.js';
import { AIError } from './ai-error.js';

export const filledText = fits((value) => typeof value === 'string' && value.trim() !== '');

const texts = recordOf(text);

/** A `Headers` or a `Map` has no properties to copy, so its headers would be lost without a word. */
export const HEADERS: [Shape, string] = [
  optional((value, path) => (isRecord(value) && Symbol.iterator in value ? path : texts(value, path))),
  'a plain object of texts',
];

/** Each option's shape, and the same in words for the developer. */
export type OptionShapes<Options> = Record<keyof Options, [Shape, string]>;

/** Unknown names are refused too: a misspelt `baseURL` or `omitSamples` would send what the host meant to keep. */
export function checkOptions(options: unknown, shapes: Record<string, [Shape, string]>): void {
  const names = Object.keys(shapes).join(', ');
  if (!isRecord(options)) throw new AIError('invalid-option', `The options must be an object: ${names}.`);
  const unknown = Object.keys(options).find((name) => !Object.hasOwn(shapes, name));
  if (unknown !== undefined) {
    throw new AIError('invalid-option', `${unknown} is not an option. The options are: ${names}.`);
  }
  for (const [name, [shape, expected]] of Object.entries(shapes)) {
    if (shape(options[name], name) === undefined) continue;
    throw new AIError('invalid-option', `${name} must be ${expected}.`);
  }
}
