import type { ReadOptions } from '../../engine/read/options.js';
import type { Direction, FieldMapping, Replacement, Reshaping } from '../../engine/recipe/recipe.js';

export const PRESET_VERSION = 1;

/** A field's mapping with its columns by name, since the next file may order them otherwise. */
export interface SavedField extends Omit<FieldMapping, 'columns' | 'sign'> {
  columns: string[];
  sign?: Omit<Direction, 'column'> & { column: string };
  /** The user chose to give it no column. */
  leftOut?: boolean;
  /** Nobody has said how the file shows money out. */
  openSign?: boolean;
}

/** A replacement or a reshape, with no `rows`. */
export type SavedFix = Replacement | Reshaping;

/** What a user decided about one file that carries over to the next. It is JSON. */
export interface Preset {
  version: typeof PRESET_VERSION;
  schemaId?: string;
  /** The names of all the file's columns. */
  columns: string[];
  fields: SavedField[];
  addedFields?: string[];
  /** For every row. */
  fixes?: SavedFix[];
  /** For cells that have an error. */
  corrections?: SavedFix[];
  read?: Omit<ReadOptions, 'fillDown'> & { fillDown?: boolean | string[] };
  existing?: 'update' | 'skip' | 'update-only';
}

/** The preset that a mapping was made from. */
export interface PresetUse {
  preset: Preset;
  /** From `remember`, which skips no step. */
  isRemembered: boolean;
  /** The columns that it needs and the file lacks. */
  missing: string[];
  /** The corrections that found nothing to do in this file, and are kept for the next. */
  idle?: SavedFix[];
}
