import { columnsOf, type FieldMapping } from '../../../engine/recipe/recipe.js';
import type { PlainField } from '../../../engine/schema/types.js';
import type { Preview } from '../../../engine/session/preview.js';
import type { MapState } from '../../../flow/state/state.js';
import type { MapStep } from '../../../flow/steps/map.js';
import { t } from '../../../i18n/translate.js';
import type { Choice } from '../../widgets/choice-list.js';
import type { Picker } from '../../widgets/picker.js';

/** What the parts of the map step draw from. */
export interface MapScene {
  map: MapState;
  preview: Preview;
  mapping: MapStep;
  picker: Picker;
  transforms: string[];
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

export function columnChoices({ map, preview, field }: Line): Choice<number>[] {
  const users = new Map<number, string>();
  for (const { key, label } of map.schema.fields) {
    if (key === field.key) continue;
    for (const column of map.mapping.filter((entry) => entry.field === key).flatMap(columnsOf))
      users.set(column, label);
  }
  const offered = new Set([...map.filledColumns, ...map.mapping.flatMap(({ columns }) => columns)]);
  return [...offered]
    .sort((a, b) => a - b)
    .map((value) => {
      const text = map.names[value];
      const user = users.get(value);
      const detail = preview.examples[value].join(', ') || t('map.emptyColumn');
      return { value, text, detail, note: user && t('map.usedFor', { field: user }) };
    });
}
