import type { ReadOptions } from '../read/options.js';
import type { Conventions } from '../values/cell.js';
import type { RowSet } from './row-set.js';

export const RECIPE_VERSION = 2;

/** One part of a column's text, cut at a separator. */
export interface Split {
  separator: string;
  /** A number counts the parts from 0. A person's names are found by their own rules, whatever the separator. */
  part: number | 'last' | 'all-but-first' | 'all-but-last' | 'first-name' | 'last-name';
}

export function isNamePart(part: Split['part'] | undefined): part is 'first-name' | 'last-name' {
  return part === 'first-name' || part === 'last-name';
}

/** A column that says of each amount whether it is money out or money in. Case does not matter. */
export interface Direction {
  column: number;
  negative: string[];
  positive: string[];
}

/** The form in which the values of a column of directions are compared. */
export const markerKey = (text: string): string => text.trim().toLowerCase();

/** Where one field's text comes from, and how it is read. */
export interface FieldMapping {
  field: string;
  /** Positions from 0. Several are merged; none goes with `fixed`. */
  columns: number[];
  /** What stands between merged columns. Default: a space. */
  join?: string;
  split?: Split;
  /** The text of every row. */
  fixed?: string;
  /** Without columns: the user fills it in review, and rows lack it until then. */
  byHand?: boolean;
  /** The name of a transform that runs before the field's own. */
  transform?: string;
  conventions?: Conventions;
  /** Pairs of a text in the file and the option it stands for; `''` for none. */
  values?: [string, string][];
  /** Values that are no option, and that the user has added as new. */
  newValues?: string[];
  /** For numbers: the first column minus the others, by size; or their sum, as written. */
  combine?: 'subtract' | 'add';
  sign?: Direction;
  /** Turns every sign round, last of all. In a boolean field, it swaps the file's yes and no. */
  negate?: boolean;
}

/** Replaces plain text, in every cell of these fields that holds it. */
export interface Replacement {
  type: 'replace';
  fields: string[];
  /** Without it, all rows. */
  rows?: RowSet;
  find: string;
  replace: string;
  matchCase?: boolean;
  wholeCell?: boolean;
}

export const RESHAPES = ['uppercase', 'lowercase', 'capitalize', 'prefix', 'suffix', 'pad', 'cut'] as const;

/** A change to a text as a whole. `pad` repeats one character in front until the text has that length. */
export type Reshape =
  | { action: 'uppercase' | 'lowercase' | 'capitalize' }
  | { action: 'prefix' | 'suffix'; text: string }
  | { action: 'pad'; text: string; length: number }
  | { action: 'cut'; length: number };

/** Reshapes the cells of these fields that are not empty. Without `rows`, in all rows. */
export type Reshaping = Reshape & { type: 'reshape'; fields: string[]; rows?: RowSet };

/** One thing the user did in review. */
export type Operation =
  /** By field key: one text for all the rows, or a list with one for each. */
  | { type: 'set'; rows: RowSet; texts: Record<string, string | string[]> }
  | Replacement
  | Reshaping
  /** Adds values as new options of fields with `allowNew`. */
  | { type: 'add-options'; fields: string[]; values: string[]; rows?: undefined }
  | { type: 'delete'; rows: RowSet }
  /** Accepts rows that the file has in a damaged form, as they are shown. */
  | { type: 'accept'; rows: RowSet }
  /** Adds empty rows, numbered on from the last. */
  | { type: 'add'; count: number };

/** The keys of the fields whose cells an operation changes; nothing if it is about whole rows. */
export function fieldsOf(operation: Operation): string[] | undefined {
  if (operation.type === 'set') return Object.keys(operation.texts);
  return 'fields' in operation ? operation.fields : undefined;
}

/** The values that have been added as new options of a field, in the map step and in review. */
export function addedValues({ field, newValues = [] }: FieldMapping, operations: Operation[]): string[] {
  const later = operations.flatMap((each) =>
    each.type === 'add-options' && each.fields.includes(field) ? each.values : [],
  );
  return [...new Set([...newValues, ...later])];
}

/** All that was decided about a file. The same file and recipe always give the same rows. */
export interface Recipe {
  /** The lowest that can say it; see `versioned`. */
  version: 1 | typeof RECIPE_VERSION;
  file: { name: string; size: number; checksum: string };
  schemaId?: string;
  read: ReadOptions;
  /** Keys of the custom fields that the user made from unused columns. */
  addedFields: string[];
  /** The user's choice of what becomes of existing records, where it is not the host's default. */
  existing?: 'update' | 'skip' | 'update-only';
  /** Those of the tables that this one refers to, which were imported before it. */
  referred?: Recipe[];
  mapping: FieldMapping[];
  operations: Operation[];
}

/** Whether two mappings take the same text from the file, so that an edit of one is an edit of the other. */
export function sameSource(a: FieldMapping | undefined, b: FieldMapping | undefined): boolean {
  const source = (mapping?: FieldMapping): string =>
    JSON.stringify([
      mapping?.columns,
      mapping?.join,
      mapping?.split,
      mapping?.fixed,
      mapping?.combine,
      mapping?.sign?.column,
      mapping?.negate || undefined,
    ]);
  return source(a) === source(b);
}

/** Whether a field's values are worked out, and not just read. */
export function hasArithmetic({ columns, combine, sign, negate }: FieldMapping): boolean {
  return columns.length > 0 && Boolean(combine ?? sign ?? negate);
}

/** Every column that a mapping reads. */
export function columnsOf({ columns, sign }: FieldMapping): number[] {
  return sign ? [...columns, sign.column] : columns;
}
