import { typeOf } from '../schema/field-types.js';
import type { PlainField, Value } from '../schema/types.js';

const SEPARATORS = [', ', '; ', ' | '];

/** The first separator that no option's value holds, so that a list can be read back in one way only. */
export function listSeparator({ options = [] }: PlainField): string {
  return SEPARATORS.find((mark) => !options.some(({ value }) => value.includes(mark.trim()))) ?? '\n';
}

/** What the grid shows for what the host gets. Read as an edit, it gives the same value again. */
export function showValue(field: PlainField, value: Value): string {
  if (value === null) return '';
  if (Array.isArray(value)) return value.join(listSeparator(field));
  return typeof value === 'number' ? (typeOf(field).showNumber ?? String)(value) : String(value);
}

/** By value: what people call each option. A label that two options share tells them apart by their values. */
export function optionLabels({ options = [] }: PlainField): Map<string, string> {
  const uses = new Map<string, number>();
  for (const { value, label } of options) uses.set(label || value, (uses.get(label || value) ?? 0) + 1);
  return new Map(
    options.map(({ value, label }) => [
      value,
      label && uses.get(label) !== 1 ? `${label} (${value})` : label || value,
    ]),
  );
}

/** What stands between the labels of a list. */
export function labelSeparator(field: PlainField): string {
  return listSeparator({ ...field, options: [...optionLabels(field).values()].map((value) => ({ value })) });
}
