import type { Reshape } from '../recipe/recipe.js';

/**
 * A bulk fix, as a person or a model asks for it. `problem` is the id of a group of issues, and limits
 * the fix to that group's rows; without it the fix is for all rows.
 */
export type Fix =
  | { action: 'set'; field: string; text: string; problem?: string }
  | {
      action: 'replace';
      /** Without it, every field. */
      field?: string;
      find: string;
      replace: string;
      matchCase?: boolean;
      wholeCell?: boolean;
      problem?: string;
    }
  | (Reshape & { field: string; problem?: string })
  /** Fills the field's empty cells from another field, by its key, or from a column of the file, by its position. */
  | { action: 'fill'; field: string; from: string | number; problem?: string }
  /** `keep-first` and `keep-last` delete the other copies of each duplicate; `accept` keeps damaged rows as shown, and `repair` puts their cells right. */
  | { action: 'suggest' | 'delete' | 'keep-first' | 'keep-last' | 'accept' | 'repair'; problem: string };

/** What `hooks.describeFix` is asked. */
export interface FixRequest {
  /** The user's words. */
  instruction: string;
  fields: { key: string; label: string; type: string; options?: string[]; samples: string[] }[];
  /** `field` is null for a problem with whole rows; `code` is `unique` for duplicates. */
  problems: { id: string; field: string | null; code: string; count: number; samples: string[] }[];
}
