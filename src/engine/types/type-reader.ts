import type { Option, PlainField } from '../schema/types.js';
import type { CellReader, ColumnContext, Conventions, Suggester } from '../values/cell.js';

/** A number, a decimal's text, or a date or time in ISO form. */
export type Ordered = number | string;

/** What a reader is told about its column. */
export interface ColumnSettings {
  conventions: Conventions;
  /** The user's own matches, from a file's text to an option's value. */
  valueMatches?: ReadonlyMap<string, string>;
  /** The field's limits, as values of its type. */
  min?: Ordered;
  max?: Ordered;
  /** Absent where a value stands alone. */
  context?: ColumnContext;
}

/** The engine's half of a field type; `schema/field-types.ts` has the other. */
export interface TypeReader {
  /** Reads text that is not empty, and gives null for text that stands for nothing. */
  read(field: PlainField, column: ColumnSettings): CellReader;
  /**
   * Finds what was almost surely meant by a cell with an error. It is `null` where `read` already takes all
   * that is beyond doubt. `nearestOption` and `typosOf` are the matcher's, which this layer cannot import.
   */
  suggest:
    | ((
        field: PlainField,
        nearestOption: Suggester,
        column: ColumnSettings,
        typosOf: TypoFinder,
      ) => Suggester)
    | null;
  /** Writes an exact text for people, in a way that `read` takes back and that is the same in every language. */
  show?: (field: PlainField) => (exact: string) => string;
  /** What people call its values, in their language. */
  options?: (language: string) => Option[];
  /** For numbers that are held as text. */
  exact?: {
    isLess: (a: Ordered, b: Ordered) => boolean;
    add: (a: string, b: string) => string;
    /** Bytes that sort as the numbers do. */
    sortKey: (decimal: string) => number[];
  };
  /** For a phone number that takes its country from its row: the whole field's reader, by that cell's text. */
  byCountry?: (field: PlainField) => (country: string) => CellReader;
}

type TypoFinder = (names: Iterable<string>) => (text: string) => string[];
