// What each field needs of the user, and so where its line goes.
import { hasSource, updatesRecords } from '../../../engine/check/plan.js';
import type { Match } from '../../../engine/match/columns.js';
import { SURE } from '../../../engine/match/confidence.js';
import { hasArithmetic, type FieldMapping } from '../../../engine/recipe/recipe.js';
import { isChoice } from '../../../engine/schema/field-types.js';
import type { PlainField } from '../../../engine/schema/types.js';
import type { StrayValues } from '../../../engine/session/stray-values.js';
import { mayAsk, questionsOf, signQuestions, unsearched } from '../../../flow/state/mapping.js';
import type { MapState } from '../../../flow/state/state.js';

export type Tone = 'missing' | 'question' | 'doubtful' | undefined;
export type Place = 'open' | 'matched' | 'empty';

export function entryOf(map: MapState, { key }: PlainField): FieldMapping {
  return map.mapping.find(({ field }) => field === key) ?? { field: key, columns: [] };
}

/** The suggestion behind a mapping, while the user has left it as it was. */
export function suggestionFor(map: MapState, { field, columns }: FieldMapping): Match | undefined {
  return map.matches.find((match) => match.field === field && match.column === columns[0]);
}

export function isDoubtful(map: MapState, entry: FieldMapping): boolean {
  return !map.touched.includes(entry.field) && (suggestionFor(map, entry)?.confidence ?? 1) < SURE;
}

/** The values that match no option, and that the user has not matched. */
export function openValues(map: MapState, entry: FieldMapping): StrayValues['values'] {
  const matched = new Set([...new Map(entry.values).keys(), ...(entry.newValues ?? [])]);
  return (
    map.strays?.find(({ field }) => field === entry.field)?.values.filter(({ text }) => !matched.has(text)) ??
    []
  );
}

/** Leaves out values that only wait for an answer, or for their option. */
export function isUnreadable(map: MapState, field: PlainField): boolean {
  const preview = map.previews.find((each) => each.field === field.key);
  return (
    Boolean(preview?.isUnreadable) &&
    !isChoice(field) &&
    !preview?.reading?.decisions.some(({ value }) => !value)
  );
}

/** The fields of which nothing can be said until the whole file has been looked through. */
export function pendingFields(map: MapState): string[] {
  return [...unsearched(map), ...map.previews.filter(mayAsk).map(({ field }) => field)];
}

/** Why a field's line needs the user's attention, if it does. */
export function toneOf(map: MapState, field: PlainField): Tone {
  const entry = entryOf(map, field);
  if (signQuestions(map).some((each) => each.field === field.key)) return 'question';
  const saved = map.preset?.preset.fields.find((each) => each.field === field.key);
  const lostColumn =
    !map.touched.includes(field.key) && saved?.columns.some((name) => map.preset?.missing.includes(name));
  if (!hasSource(entry))
    return field.required && field.default === undefined && !updatesRecords(map)
      ? 'missing'
      : lostColumn
        ? 'doubtful'
        : undefined;
  const preview = map.previews.find((each) => each.field === field.key);
  if (preview && questionsOf(preview).length > 0) return 'question';
  const guessed = preview?.reading?.decisions.some(({ by }) => by === 'assumed');
  const hasDoubt =
    guessed || openValues(map, entry).length > 0 || isDoubtful(map, entry) || isUnreadable(map, field);
  return hasDoubt ? 'doubtful' : undefined;
}

/** Values that are not the file's own are shown too, and so is a field for which a likely column is left. */
export function placeOf(map: MapState, field: PlainField, unused: number[]): Place {
  const entry = entryOf(map, field);
  if (toneOf(map, field) || entry.fixed !== undefined || hasArithmetic(entry) || field.custom) return 'open';
  if (hasSource(entry)) return 'matched';
  const { nameSplit, likely = [] } = map;
  const hasOffer =
    [nameSplit?.first, nameSplit?.last].includes(field.key) ||
    likely.some((each) => each.field === field.key && unused.includes(each.column));
  return hasOffer && !map.touched.includes(field.key) ? 'open' : 'empty';
}

/** Whether hardly a column is known, and most of what is required is missing. */
export function seemsWrongFile(map: MapState, fields: PlainField[]): boolean {
  const known =
    map.mapping.filter((entry) => hasSource(entry) && !isDoubtful(map, entry)).length +
    (map.nameSplit ? 2 : 0);
  const required = fields.filter((field) => field.required && field.default === undefined);
  const missing = required.filter((field) => toneOf(map, field) === 'missing');
  const lacks = required.length > 0 ? missing.length * 2 >= required.length : !map.mapping.some(hasSource);
  return lacks && known * 3 <= Math.min(fields.length, map.filledColumns.length);
}
