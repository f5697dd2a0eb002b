import type { Shape } from '../shapes.js';

/**
 * One thing that a column can be about. Lists are separated by white space; the likelier entries come first,
 * and `?` before an entry marks it as doubtful.
 */
export interface Concept {
  /**
   * The words for it: English on the first line, other languages below. A hyphen joins a phrase, and `*` allows
   * any short ending. Plurals, accents and compounds of listed words need no entry. Accents are left off, as
   * the script build would spend six bytes on each; umlauts stay, so that `ae`, `oe` and `ue` are found too.
   */
  words?: string;
  /** Other concepts that amount to this one, alone or together: `product+id`. */
  as?: string;
  /** Concepts that may stand beside it and leave the meaning as it is. Any other changes the meaning. */
  with?: string;
  /** What its values look like. */
  holds?: Shape;
  /** Says little alone, so that its qualifiers decide: one date is not another. */
  vague?: true;
  /** Its words are of one kind but are not synonyms: kg is not lb. */
  assorted?: true;
}

export type Vocabulary = Record<string, Concept>;

/** Those whom a row can describe. */
export const PARTY = 'person contact customer employee student user';
