import type { Existing } from '../../engine/check/host/existing.js';
import type { SignFinding } from '../../engine/check/money/signs.js';
import type { Plan } from '../../engine/check/plan.js';
import type { Notice } from '../../engine/issue.js';
import type { Match } from '../../engine/match/columns.js';
import type { Likely } from '../../engine/match/guesses/likely.js';
import type { ReadOptions } from '../../engine/read/options.js';
import type { FieldMapping } from '../../engine/recipe/recipe.js';
import type { GridQuery } from '../../engine/review/view.js';
import type { PlainSchema } from '../../engine/schema/types.js';
import type { FieldPreview } from '../../engine/session/field-preview.js';
import type { NameSplit } from '../../engine/session/file-session.js';
import type { Preview } from '../../engine/session/preview.js';
import type { ReviewStatus } from '../../engine/session/session.js';
import type { StrayValues } from '../../engine/session/stray-values.js';
import type { ImportError } from '../api/import-error.js';
import type { ImportResult, Progress, Summary } from '../api/results.js';
import type { LoadedOptions } from '../host/setup.js';
import type { Preset, PresetUse } from '../presets/preset.js';
import type { QueueState } from '../queue/items.js';
import type { Edits } from './edits.js';
import { hasSent, type Ledger } from './ledger.js';

/** The steps as users and hosts know them. */
export type Step = 'upload' | 'header' | 'map' | 'review' | 'send' | 'done';

export interface MapState {
  schemaIndex: number;
  /** With the options that functions load, and the fields that the user added. */
  schema: PlainSchema;
  loadedOptions: LoadedOptions;
  /** The column names that the mapping was made for. */
  names: string[];
  /** The columns that have a header or a value. */
  filledColumns: number[];
  mapping: FieldMapping[];
  addedFields: string[];
  /** The user's choice among the host's `existing`. */
  existing?: Existing;
  preset?: PresetUse;
  /** What was suggested, and why. */
  matches: Match[];
  /** The keys of the fields whose mapping the user has changed. */
  touched: string[];
  nameSplit?: NameSplit;
  /** How the file seems to show money out, for the fields where the user has not said. */
  signs: SignFinding[];
  /** The keys of the fields whose new values were added with nobody there to ask. */
  addedUnasked?: string[];
  /** The host's matcher was asked and gave no usable answer. */
  hostMatchFailed: boolean;
  previews: FieldPreview[];
  /** The columns to offer first, where somebody is there to choose. */
  likely?: Likely[];
  /** Of the fields with choices. A field is absent while the file is being searched for it. */
  strays?: StrayValues[];
}

/** What a finished check adds. `mapping` has every convention written down. */
export interface Checked {
  mapping: FieldMapping[];
  notices: Notice[];
}

/** A new object whenever the listed rows may look different. */
export interface ReviewState extends ReviewStatus {
  plan: Plan;
  query: GridQuery;
  /** Absent until the schema's rules have seen every row. */
  checked?: Checked;
}

/** An import that was left unfinished. */
export interface DraftOffer {
  name: string;
  /** Milliseconds since 1970. */
  savedAt: number;
  corrections: number;
  /** Rows that have arrived. */
  sent: number;
  /** Rows that were sent and may have arrived, if there are any. */
  unconfirmed?: number;
  /** The user has chosen to resume, and must now give the file again. */
  needsFile?: boolean;
}

/** What every step has, and what can change without changing the import. */
export interface Status {
  /** Empty until the host gives one. */
  schemas: PlainSchema[];
  /** Present while a job runs. */
  progress?: Progress;
  /** The progress of a long action in review, such as a search. */
  activity?: { done: number; total: number };
  /** Whether the host's checks are running. */
  hostChecking?: boolean;
  error?: ImportError;
  /** An error in the host's schema or options. It stays until the host corrects them. */
  setupError?: ImportError;
  draft?: DraftOffer;
  /** Why the work is not being saved. */
  draftError?: ImportError;
  /** With `multiple`, while there are several tables. */
  queue?: QueueState;
  /** What a form submits for those that are done. */
  formFiles?: File[];
}

/** An import whose file is open. The optional parts are the work of later steps, kept when the user goes back. */
export interface Opened {
  file: File;
  /** Made with the file, so that a draft has it before anything is sent. */
  importId: string;
  /** The user's choices, which come before the host's `read`. */
  read: ReadOptions;
  preview: Preview;
  /** The sheets of this workbook that earlier imports took. */
  importedSheets: string[];
  /** How the sheet before this one was matched, and the conventions that its check went by. */
  lastSheet?: { map: MapState; checked: FieldMapping[] };
  /** Those of earlier files in a queue. */
  presets?: Preset[];
  /** Which schema the user says the file is. */
  chosenSchema?: number;
  map?: MapState;
  edits?: Edits;
  review?: ReviewState;
  /** Present once the host has been handed anything. */
  ledger?: Ledger;
}

export interface Mapped extends Opened {
  map: MapState;
}

export interface Reviewed extends Mapped {
  edits: Edits;
  review: ReviewState;
}

export interface ReadyToSend extends Reviewed {
  review: ReviewState & { checked: Checked };
}

export interface Outcome {
  result: ImportResult;
  /** The imported rows as CSV, for a form to submit. */
  formFile?: File;
  /** With no host, until the user has saved the rows. */
  awaitsDownload?: boolean;
  /** The sheet to offer next. */
  nextSheet?: string;
}

type NoFile = { [Part in keyof Opened]?: undefined };

/** All that an interface needs to draw an import. Only `transitions.ts` makes one. */
export type FlowState = Status &
  (
    | ({ step: 'upload' } & (NoFile | Opened))
    // On the way from a file straight to a later step: with a recipe, a draft, or nothing to ask.
    | ({ step: 'opening' } & Opened)
    | ({ step: 'header' } & Opened)
    | ({ step: 'map' } & Mapped)
    | ({ step: 'review' } & Reviewed)
    | ({ step: 'send' } & ReadyToSend)
    | ({ step: 'done' } & ReadyToSend & Outcome)
  );

export type StateAt<S extends FlowState['step']> = Extract<FlowState, { step: S }>;

export function isMapped(state: FlowState): state is FlowState & Mapped {
  return state.map !== undefined;
}

export function isReviewed(state: FlowState): state is FlowState & Reviewed {
  return isMapped(state) && state.edits !== undefined && state.review !== undefined;
}

export function isReadyToSend(state: FlowState): state is FlowState & ReadyToSend {
  return isReviewed(state) && state.review.checked !== undefined;
}

/** While an import is opening, the user still sees the upload step. */
export function shownStep({ step }: FlowState): Step {
  return step === 'opening' ? 'upload' : step;
}

export function outcomeOf(state: FlowState): Partial<Outcome> {
  return state.step === 'done' ? state : {};
}

export function formFilesOf(state: FlowState): File[] {
  const { formFile } = outcomeOf(state);
  return state.formFiles ?? (formFile ? [formFile] : []);
}

/** Rows that the host had already are not missing. */
export function rowsLeftOut({
  excluded,
  deleted,
  changes,
}: Pick<Summary, 'excluded' | 'deleted' | 'changes'>): number {
  return excluded + deleted - (changes?.unchanged ?? 0);
}

/** Whether a queue has tables that are still to be imported. */
export function hasQueued({ queue }: FlowState): boolean {
  return queue?.isFinished === false;
}

/** Whether starting over would drop something that the user would miss. */
export function hasWork(state: FlowState): boolean {
  const { step, edits, ledger } = state;
  if (step === 'done') return Boolean(state.awaitsDownload);
  return step === 'send' || ledger !== undefined || (edits?.steps.length ?? 0) > 0;
}

/** Rows that have been sent fix how the file is read and mapped. */
export function canGoBack({ step, ledger }: FlowState): boolean {
  return step === 'send' || ((step === 'header' || step === 'map' || step === 'review') && !hasSent(ledger));
}

export function canUndo({ edits, ledger }: FlowState): boolean {
  return (edits?.steps.length ?? 0) > (ledger && hasSent(ledger) ? ledger.steps : 0);
}
