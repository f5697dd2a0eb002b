// Taking a mapping from one table to another, whose columns may be in another order.
import { columnsOf, type FieldMapping } from '../../engine/recipe/recipe.js';
import type { FieldPreview } from '../../engine/session/field-preview.js';
import type { SavedField } from '../presets/preset.js';

export function columnNamed(name: string, names: string[]): number {
  const exact = names.indexOf(name);
  return exact >= 0
    ? exact
    : names.findIndex((each) => each.trim().toLowerCase() === name.trim().toLowerCase());
}

export function byName({ sign, ...entry }: FieldMapping, names: string[]): SavedField {
  return {
    ...entry,
    columns: entry.columns.map((column) => names[column]),
    ...(sign && { sign: { ...sign, column: names[sign.column] } }),
  };
}

/** Gives nothing if the table lacks one of its columns. */
export function byPosition(saved: SavedField, names: string[]): FieldMapping | undefined {
  const { sign, ...rest } = saved;
  delete rest.leftOut;
  delete rest.openSign;
  const entry = {
    ...rest,
    columns: saved.columns.map((name) => columnNamed(name, names)),
    ...(sign && { sign: { ...sign, column: columnNamed(sign.column, names) } }),
  };
  return columnsOf(entry).includes(-1) ? undefined : entry;
}

/** Moves entries made for the columns named `from` to the same names in `to`. An entry that lacks a column is left out. */
export function carryMapping(mapping: FieldMapping[], from: string[], to: string[]): FieldMapping[] {
  return mapping.flatMap((entry) => byPosition(byName(entry, from), to) ?? []);
}

/** An entry whose conventions wait for the new table's own values. */
export function withoutConventions({
  conventions: { datePattern } = {},
  ...entry
}: FieldMapping): FieldMapping {
  return datePattern ? { ...entry, conventions: { datePattern } } : entry;
}

/** Settles by `earlier` conventions what the column's own values leave open. `previews` must be made without them. */
export function carryConventions(
  entry: FieldMapping,
  earlier: Pick<FieldMapping, 'field' | 'conventions'>[],
  previews: FieldPreview[],
): FieldMapping {
  const isOwn = ({ field }: { field: string }): boolean => field === entry.field;
  const known = earlier.find(isOwn)?.conventions ?? {};
  const kept = (previews.find(isOwn)?.reading?.decisions ?? [])
    .filter(({ by, isContested }) => by !== 'column' && by !== 'format' && !isContested)
    .filter(({ convention, choices }) =>
      choices.some(({ value, result }) => result && value === known[convention]),
    )
    .map(({ convention }) => [convention, known[convention]] as const);
  return kept.length > 0
    ? { ...entry, conventions: { ...entry.conventions, ...Object.fromEntries(kept) } }
    : entry;
}
