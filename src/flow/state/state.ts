import type { Plan } from '../../engine/check/plan.js';
import type { Notice } from '../../engine/issue.js';
import type { Match } from '../../engine/match/columns.js';
import type { ReadOptions } from '../../engine/read/options.js';
import type { FieldMapping } from '../../engine/recipe/recipe.js';
import type { Query } from '../../engine/review/view.js';
import type { PlainSchema } from '../../engine/schema/types.js';
import type { FieldPreview } from '../../engine/session/field-preview.js';
import type { NameSplit } from '../../engine/session/file-session.js';
import type { Preview } from '../../engine/session/preview.js';
import type { ReviewStatus } from '../../engine/session/session.js';
import type { StrayValues } from '../../engine/session/stray-values.js';
import type { ImportError } from '../api/import-error.js';
import type { ImportResult, Progress } from '../api/results.js';
import type { Ledger } from '../delivery/ledger.js';
import type { LoadedOptions } from '../host/setup.js';
import type { Edits } from './edits.js';

export type Step = 'upload' | 'header' | 'map' | 'review' | 'send' | 'done';

export interface MapState {
  schemaIndex: number;
  /** With the options that functions load, and the fields that the user added. */
  schema: PlainSchema;
  loadedOptions: LoadedOptions;
  /** The column names that the mapping was made for. */
  names: string[];
  mapping: FieldMapping[];
  addedFields: string[];
  /** What was suggested, and why. */
  matches: Match[];
  /** The keys of the fields whose mapping the user has changed. */
  touched: string[];
  nameSplit?: NameSplit;
  /** The host's matcher was asked and gave no usable answer. */
  hostMatchFailed: boolean;
  previews: FieldPreview[];
  /** Absent while the file is being searched. */
  strays?: StrayValues[];
}

/** A new object whenever the listed rows may look different. */
export interface ReviewState extends ReviewStatus {
  plan: Plan;
  query: Query;
  /** Absent until the schema's rules have seen every row. `mapping` has every convention written down. */
  checked?: { mapping: FieldMapping[]; notices: Notice[] };
}

/** An import that was left unfinished. */
export interface DraftOffer {
  name: string;
  /** Milliseconds since 1970. */
  savedAt: number;
  corrections: number;
  /** Rows that have arrived. */
  sent: number;
  /** The user has chosen to resume, and must now give the file again. */
  needsFile?: boolean;
}

/** All that an interface needs to draw an import. A change makes a new object. */
export interface FlowState {
  step: Step;
  /** Empty until the host gives one. */
  schemas: PlainSchema[];
  /** Present while long work runs. */
  progress?: Progress;
  /** The progress of a long action in review, such as a search. */
  activity?: { done: number; total: number };
  /** Whether the host's checks are at work. */
  hostChecking?: boolean;
  error?: ImportError;
  /** A fault in the host's schema or options, which stands until the host fixes it. */
  setupError?: ImportError;
  file?: File;
  /** Made with the file, so that a draft has it before anything is sent. */
  importId?: string;
  /** The user's choices, which come before the host's `read`. */
  read: ReadOptions;
  preview?: Preview;
  /** Which schema the user says the file is. */
  chosenSchema?: number;
  map?: MapState;
  edits?: Edits;
  review?: ReviewState;
  /** Present once the host has been handed anything. */
  send?: Ledger;
  result?: ImportResult;
  /** The imported rows as CSV, for a form to submit. */
  formFile?: File;
  draft?: DraftOffer;
  /** Why the work is not being saved. */
  draftError?: ImportError;
  importedSheets: string[];
  nextSheet?: string;
}

export function initialState(schemas: PlainSchema[]): FlowState {
  return { step: 'upload', schemas, read: {}, importedSheets: [] };
}

/** Whether starting over would drop something that the user would miss. */
export function hasWork({ step, edits, send }: FlowState): boolean {
  return step !== 'done' && (step === 'send' || send !== undefined || (edits?.steps.length ?? 0) > 0);
}

export function canGoBack({ step, send }: FlowState): boolean {
  return step === 'review' ? !send : step !== 'upload' && step !== 'done';
}
