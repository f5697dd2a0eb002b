import type { FieldMapping } from '../../engine/recipe/recipe.js';
import type { PlainField } from '../../engine/schema/types.js';

// Several columns that feed one list: Tag 1, Tag 2, Tag 3.

const NUMBERED = /[\s_#.-]*[([]?\d+[)\]]?$/;

const stemOf = (name: string): string =>
  name
    .replace(NUMBERED, '')
    .toLowerCase()
    .replace(/[\s_-]/g, '')
    .replace(/ies$/, 'y')
    .replace(/s$/, '');

/** With a separator between the columns of a list, where a space would make one item of them. */
export function joinedAsList(entry: FieldMapping, fields: PlainField[]): FieldMapping {
  const isList = fields.some(({ key, type }) => key === entry.field && type === 'multiselect');
  return isList && entry.columns.length > 1 ? { ...entry, join: entry.join ?? ', ' } : entry;
}

/** The columns that are numbered alike: like the one that was matched, or else after the field. */
export function numberedColumns(
  field: PlainField,
  matched: number | undefined,
  unused: number[],
  headers: string[],
): { columns: number[]; isNamed: boolean } {
  const own = [field.key, field.label, ...(field.aliases ?? [])]
    .filter((name) => !NUMBERED.test(name))
    .map(stemOf);
  const stems = matched === undefined ? own : [stemOf(headers[matched])];
  const columns = unused
    .filter((column) => stemOf(headers[column]) && stems.includes(stemOf(headers[column])))
    .concat(matched ?? [])
    .sort((a, b) => a - b);
  return { columns, isNamed: columns.every((column) => own.includes(stemOf(headers[column]))) };
}
