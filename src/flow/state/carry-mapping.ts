// Taking a mapping from one table to another, whose columns may be in another order.
import { columnsOf, type FieldMapping } from '../../engine/recipe/recipe.js';
import type { FieldPreview } from '../../engine/session/field-preview.js';

/** Moves entries made for the columns named `from` to the same names in `to`. An entry that lacks a column is left out. */
export function carryMapping(mapping: FieldMapping[], from: string[], to: string[]): FieldMapping[] {
  const moved = (column: number): number => to.indexOf(from[column]);
  return mapping
    .filter((entry) => !columnsOf(entry).map(moved).includes(-1))
    .map((entry) => ({
      ...entry,
      columns: entry.columns.map(moved),
      ...(entry.sign && { sign: { ...entry.sign, column: moved(entry.sign.column) } }),
    }));
}

/** Settles by `earlier` conventions what the column's own values leave open. `previews` must be made without them. */
export function carryConventions(
  entry: FieldMapping,
  earlier: FieldMapping[],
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
