import type { FieldPipeline } from '../check/field-pipeline.js';
import type { PlainField } from '../schema/types.js';
import { openChoicesOf } from '../types/open-choices.js';
import type { Cell } from '../values/cell.js';
import { labelSeparator, listSeparator, optionLabels } from '../values/show.js';
import type { Form, FormSettings } from './forms/form.js';
import { Forms, type Typed } from './forms/forms.js';

/** Labels for the options that a lookup has found, beside those of the listed ones. */
export function lookedUpForm(field: PlainField): Form | undefined {
  const lookedUp = openChoicesOf(field)?.lookedUp;
  if (!lookedUp) return undefined;
  const { labels, values } = lookedUp;
  const listed = optionLabels(field);
  const listedValues = new Map([...listed].map(([value, label]) => [label, value]));
  const isList = field.type === 'multiselect';
  const labelOf = (value: string): string => {
    const label = labels.get(value);
    return (
      listed.get(value) ?? (label && values.get(label) !== value ? `${label} (${value})` : (label ?? value))
    );
  };
  // A typed label is the host's to judge, since others may share it. In a list, most items were there before the edit.
  const valueOf = (text: string): string => {
    const value = /\(([^(]+)\)$/.exec(text)?.[1];
    if (value && labelOf(value) === text) return value;
    return listedValues.get(text) ?? (isList ? values.get(text) : undefined) ?? text;
  };
  if (!isList) return { show: labelOf, read: (texts) => [texts.map((text) => valueOf(text.trim()))] };
  const [exact, shown] = [listSeparator(field), labelSeparator(field)];
  const read = (text: string): string =>
    text
      .split(shown.trim() || shown)
      .map((item) => valueOf(item.trim()))
      .join(exact);
  return { show: (text) => text.split(exact).map(labelOf).join(shown), read: (texts) => [texts.map(read)] };
}

/** The forms of a table in which some options come from lookups. */
export class LookedUpForms extends Forms {
  private readonly own: (Form | undefined)[];

  constructor(
    private readonly all: FieldPipeline[],
    settings?: FormSettings,
  ) {
    super(all, settings);
    this.own = all.map(({ field }) => settings && lookedUpForm(field));
  }

  override at(position: number): Form | undefined {
    return this.own[position] ?? super.at(position);
  }

  override of(position: number, cell: Cell): Form | undefined {
    return super.of(position, cell) && this.at(position);
  }

  override typed(position: number, texts: string[]): Typed {
    const form = this.all[position].transformsText ? undefined : this.own[position];
    return form ? { ways: form.read(texts) } : super.typed(position, texts);
  }
}
