import { either, flag, listOf, objectWith, oneOf, text, whole, type Shape } from '../shape.js';

/**
 * What becomes of merged cells: the first one's value goes to `all` of them or stays in the `first`;
 * or the first gets the first value that any of them holds (`coalesce`), or all their values (`concatenate`).
 */
export type MergeMode = 'all' | 'first' | 'coalesce' | 'concatenate';

/**
 * How a text file shows its columns: by a delimiter, by position, by runs of spaces, as a Markdown or console table
 * (`ruled`), or by a delimiter within lines that are each in quotes.
 */
export const TEXT_LAYOUTS = ['delimited', 'fixed-width', 'spaced', 'ruled', 'quoted-lines'] as const;
export type TextLayout = (typeof TEXT_LAYOUTS)[number];

/** How to read a file. Whatever is left out is detected, or has the default named here. */
export interface ReadOptions {
  /** A WHATWG name or label, such as `'windows-1252'`. */
  encoding?: string;
  /** Default: detected, but `'fixed-width'` with `widths` and `'delimited'` with a `delimiter`. */
  textLayout?: TextLayout;
  /** The width of each fixed-width column, in characters. The last one takes the rest of its line. */
  widths?: number[];
  delimiter?: string;
  /** `''` for none. */
  quote?: string;
  /** How a quote is written inside a quoted cell. */
  escape?: 'double' | 'backslash';
  /** What comment lines start with; `''` for none. */
  comment?: string;
  /** Which file of a zip archive. */
  entry?: string;
  /** A sheet's name, or its position from 0. */
  sheet?: string | number;
  /** The header's row number, or several to join; `false` for none; or names for a file that has none. */
  header?: number | number[] | string[] | false;
  /** How many rows to search for the header. Default: 100. */
  headerSearchRows?: number;
  /** Fill blank header cells from the left. */
  fillHeader?: boolean;
  /** Fill blank cells from the row above: in every column, or in these (from 0). Default: false. */
  fillDown?: boolean | number[];
  /** Whether filling down starts afresh after a blank row. Default: false. */
  fillDownRestarts?: boolean;
  /** The tables that follow the first, each below a blank row. Default: `'exclude'`, with a notice. */
  otherTables?: 'include' | 'exclude';
  /** Reads columns as rows, for a table on its side. */
  transpose?: boolean;
  /** Default: `'stored'`. */
  values?: 'stored' | 'displayed';
  /** Default: `'include'`, with a notice. */
  hiddenRows?: 'include' | 'exclude';
  /** Cells merged along a row. Default: `'first'`. */
  mergedAcross?: MergeMode;
  /** Cells merged down a column. Default: `'first'`, with a notice. */
  mergedDown?: MergeMode;
  /** What stands between the values under `'concatenate'`. Default: a space. */
  mergeSeparator?: string;
  /**
   * Recipes set this. With 1, a file has the rows and columns that it had when recipes were at version 1: whatever
   * has been learnt since, such as nested JSON or a second table, is not detected. Default: 2.
   */
  edition?: 1 | 2;
}

const mergeMode = oneOf('all', 'first', 'coalesce', 'concatenate');

export const readOptionsShape = objectWith({}, {
  encoding: text,
  textLayout: oneOf(...TEXT_LAYOUTS),
  widths: listOf(whole(1)),
  delimiter: text,
  quote: text,
  escape: oneOf('double', 'backslash'),
  comment: text,
  entry: text,
  sheet: either(text, whole(0)),
  header: either(whole(1), listOf(whole(1)), listOf(text), oneOf(false)),
  headerSearchRows: whole(1),
  fillHeader: flag,
  fillDown: either(flag, listOf(whole(0))),
  fillDownRestarts: flag,
  otherTables: oneOf('include', 'exclude'),
  transpose: flag,
  values: oneOf('stored', 'displayed'),
  hiddenRows: oneOf('include', 'exclude'),
  mergedAcross: mergeMode,
  mergedDown: mergeMode,
  mergeSeparator: text,
  edition: oneOf(1, 2),
} satisfies Record<keyof ReadOptions, Shape>);
