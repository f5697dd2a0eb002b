import { typeOf } from '../../schema/field-types.js';
import type { PlainField } from '../../schema/types.js';
import { labelSeparator, listSeparator, optionLabels } from '../../values/show.js';
import type { Form, FormSettings } from './form.js';

/** Labels for options, and the user's words for yes and no. */
export function choiceForm(field: PlainField, { yes, no }: FormSettings): Form {
  const { kind } = typeOf(field);
  const labels =
    kind === 'boolean'
      ? new Map([
          ['true', yes],
          ['false', no],
        ])
      : optionLabels(field);
  const values = new Map([...labels].map(([value, label]) => [label, value]));
  const folded = new Map([...labels].map(([value, label]) => [label.toLowerCase(), value]));
  const labelOf = (value: string): string => labels.get(value) ?? value;
  // One option's label may be another's value, and people mean the label.
  const valueOf = (text: string): string =>
    values.get(text) ??
    (labels.has(text) || folded.size < labels.size ? undefined : folded.get(text.toLowerCase())) ??
    text;
  if (kind !== 'list') return { show: labelOf, read: (texts) => [texts.map((text) => valueOf(text.trim()))] };

  const [exact, shown] = [listSeparator(field), labelSeparator(field)];
  const read = (text: string): string => {
    const items = text.split(shown.trim() || shown).map((item) => valueOf(item.trim()));
    return items.every((item) => labels.has(item)) ? items.join(exact) : text;
  };
  return { show: (text) => text.split(exact).map(labelOf).join(shown), read: (texts) => [texts.map(read)] };
}
