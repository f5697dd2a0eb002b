import { html, type TemplateResult } from 'lit';
import { columnsOf, type FieldMapping } from '../../../engine/recipe/recipe.js';
import type { PlainField } from '../../../engine/schema/types.js';
import type { Preview } from '../../../engine/session/preview.js';
import type { Flow } from '../../../flow/flow.js';
import type { MapState } from '../../../flow/state/state.js';
import type { MapStep } from '../../../flow/steps/map.js';
import { t } from '../../../i18n/translate.js';
import type { Choice } from '../../widgets/choice-list.js';
import type { Choices } from '../../widgets/controls.js';
import type { Picker } from '../../widgets/picker.js';

/** What the parts of the map step draw from. */
export interface MapScene {
  map: MapState;
  preview: Preview;
  mapping: MapStep;
  picker: Picker;
  flow: Flow;
  transforms: string[];
  /** In whose forms values are shown. */
  language: string;
  /** Which folded parts the user has opened. */
  isOn: (id: string) => boolean;
  toggle: (id: string, on?: boolean) => void;
}

/** One field's line of the step. */
export interface Line extends MapScene {
  field: PlainField;
  entry: FieldMapping;
  change: (changes: Partial<FieldMapping>) => void;
}

/** The likely columns, then `between`, then the others, unused ones first. */
export function columnChoices(
  { map, preview, field, entry }: Line,
  between: Choice<number>[] = [],
): Choice<number>[] {
  const users = new Map<number, string>();
  for (const { key, label, hidden } of map.schema.fields) {
    if (key === field.key || hidden) continue;
    for (const column of map.mapping.filter((each) => each.field === key).flatMap(columnsOf))
      users.set(column, label);
  }
  const choice = (value: number, group: string): Choice<number> => {
    const user = users.get(value);
    const detail = preview.examples[value].join(', ') || t('map.emptyColumn');
    return { value, text: map.names[value], detail, note: user && t('map.usedFor', { field: user }), group };
  };
  const found = (map.likely ?? []).filter((each) => each.field === field.key).map(({ column }) => column);
  const likely = new Set([...entry.columns.slice(0, 1), ...found.filter((column) => !users.has(column))]);
  const others = [...new Set([...map.filledColumns, ...users.keys()])]
    .filter((column) => !likely.has(column))
    .sort((a, b) => Number(users.has(a)) - Number(users.has(b)) || a - b);
  return [
    ...[...likely].map((column) => choice(column, t('map.likely'))),
    ...between,
    ...others.map((column) => choice(column, t(likely.size > 0 ? 'map.otherColumns' : 'map.column'))),
  ];
}

/** A picker with its label. */
export function dropDown<T>(
  { picker, field }: Line,
  label: string,
  choices: Choices<T>,
  value: T | undefined,
  pick: (value: T) => void,
): TemplateResult {
  const box = picker.render({
    id: `${label}:${field.key}`,
    label,
    value,
    text: choices.find(([each]) => each === value)?.[1] ?? '',
    placeholder: t('values.choose'),
    choices: () => choices.map(([each, text]) => ({ value: each, text })),
    pick,
  });
  return html`<div class="control"><span aria-hidden="true">${label}</span>${box}</div>`;
}

/** For a button that its own press takes away: the keyboard goes on from the nearest box. */
export function handingFocusOn(press: () => unknown): (event: MouseEvent) => void {
  return (event) => {
    const around = (event.target as Element).closest('li, .strays');
    if (event.detail === 0) around?.querySelector('input')?.focus();
    press();
  };
}
