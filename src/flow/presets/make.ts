import { addedValues } from '../../engine/recipe/recipe.js';
import { isAskedFor } from '../../engine/schema/access.js';
import { plainCopy } from '../host/setup.js';
import { byName } from '../state/carry-mapping.js';
import { signQuestions } from '../state/mapping.js';
import type { Mapped } from '../state/state.js';
import { PRESET_VERSION, type Preset, type SavedFix } from './preset.js';

/** All that has been decided so far and can carry over to another file. */
export function presetOf({ map, read, edits, review }: Mapped): Preset {
  const { schema, names, addedFields, existing } = map;
  const fields = schema.fields.filter(isAskedFor).map(({ key }) => {
    const own = map.mapping.find(({ field }) => field === key);
    const wasLeftOut = map.preset?.preset.fields.some(({ field, leftOut }) => field === key && leftOut);
    if (!own || (own.columns.length === 0 && !own.fixed))
      return {
        field: key,
        columns: [],
        leftOut: (!own?.byHand && (map.touched.includes(key) || wasLeftOut)) || undefined,
      };
    const { conventions } = review?.checked?.mapping.find(({ field }) => field === key) ?? own;
    const openSign = signQuestions(map).some(({ field }) => field === key) || undefined;
    const added = addedValues(own, edits?.steps.flat() ?? []);
    const newValues = added.length > 0 ? added : undefined;
    return { ...byName({ ...own, conventions, newValues }, names), openSign };
  });
  const fixes: SavedFix[] = [];
  const corrections = new Map<string, SavedFix>();
  const correct = (fix: SavedFix): unknown =>
    corrections.set(JSON.stringify(fix.type === 'replace' ? [fix.fields, fix.find] : fix), fix);
  map.preset?.idle?.forEach(correct);
  for (const operation of edits?.steps.flat() ?? []) {
    if (!('fields' in operation) || operation.type === 'add-options') continue;
    const { rows, ...fix } = operation;
    if (!rows) fixes.push(fix);
    else if (fix.type === 'reshape' || (fix.wholeCell && fix.matchCase)) correct(fix);
  }
  const { header, fillDown } = read;
  const isRowNumber = [header].flat().some((each) => typeof each === 'number');
  return plainCopy({
    version: PRESET_VERSION,
    schemaId: schema.id,
    columns: map.filledColumns.map((column) => names[column]),
    fields,
    addedFields,
    fixes,
    corrections: [...corrections.values()],
    read: {
      ...read,
      entry: undefined,
      edition: undefined,
      header: isRowNumber ? undefined : header,
      fillDown: Array.isArray(fillDown) ? fillDown.flatMap((column) => names[column] ?? []) : fillDown,
    },
    existing,
  });
}
