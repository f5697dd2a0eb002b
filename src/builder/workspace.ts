import type { Level } from '../engine/issue.js';
import type { Draft } from './draft.js';
import type { DraftErrors } from './errors.js';
import type { Said } from './texts.js';

export interface Note {
  level: Level;
  text: Said;
  /** What Undo returns to. */
  before?: Draft;
  /** For a screen reader only. */
  unseen?: boolean;
}

export interface Effects {
  /** The id of the control to go to. */
  focus?: string;
  note?: Note;
}

/** What the builder's views see of it. */
export interface Workspace {
  readonly draft: Draft;
  readonly errors: DraftErrors;
  /** A change that the user made. */
  change: (draft: Draft, effects?: Effects) => void;
  /** Draws again, with no change to the schema. */
  show: (effects?: Effects) => void;
}
