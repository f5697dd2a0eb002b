import type { PlainField } from '../schema/types.js';
import { squash } from './text.js';

export function optionSuggester(field: PlainField): (text: string) => string | undefined {
  const values = new Map(field.options?.map(({ value, label }) => [squash(label ?? value), value]));
  return (text) => values.get(squash(text));
}
