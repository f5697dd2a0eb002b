import type { Prompt } from './models/model.js';

type Schema = Prompt['schema'];

/** Both providers' strict modes want closed objects, and OpenAI's wants every property required. */
export function strictObject(properties: Record<string, Schema>): Schema {
  return { type: 'object', properties, required: Object.keys(properties), additionalProperties: false };
}

/** A reply must be an object, so a list goes under a name. */
export function namedList(name: string, items: Schema): Schema {
  return strictObject({ [name]: { type: 'array', items } });
}
