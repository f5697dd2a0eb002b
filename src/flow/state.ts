import type { Notice } from '../engine/findings.js';
import type { Match } from '../engine/match/columns.js';
import type { ReadOptions } from '../engine/read/options.js';
import type { FieldMapping, Operation } from '../engine/recipe/recipe.js';
import type { RowSet } from '../engine/recipe/row-set.js';
import type { Plan } from '../engine/review/plan.js';
import type { Filter } from '../engine/review/verdicts.js';
import type { PlainSchema } from '../engine/schema/types.js';
import type { FieldPreview } from '../engine/session/field-preview.js';
import type { Preview } from '../engine/session/preview.js';
import type { NameSplit, Standing } from '../engine/session/session.js';
import type { StrayValues } from '../engine/session/stray-values.js';
import type { ImportError } from './import-error.js';
import type { ImportResult, Progress } from './results.js';

export const STEPS = ['upload', 'header', 'map', 'review', 'send', 'done'] as const;
export type Step = (typeof STEPS)[number];

export interface MapState {
  schemaIndex: number;
  /** With the options that functions load, and the fields that the user added. */
  schema: PlainSchema;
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

/** The user's operations, and what they were made on. */
export interface Edits {
  operations: Operation[];
  read: ReadOptions;
  mapping: FieldMapping[];
}

/** A new object whenever the listed rows may look different. */
export interface ReviewState extends Standing {
  plan: Plan;
  /** The plan's mapping, with every convention written down. */
  mapping: FieldMapping[];
  filter: Filter;
  notices: Notice[];
}

export interface SendState {
  /** Rows that the host has accepted. */
  accepted: number;
  /** Rows of a chunk that the host was handed and has not accepted. */
  unanswered: number;
  /** Both of the above. */
  handedOver: RowSet;
  /** How many operations had been made by then. They shaped those rows, so they cannot be undone. */
  operations: number;
}

/** All that an interface needs to draw an import. A change makes a new object. */
export interface FlowState {
  step: Step;
  /** Empty until the host gives one. */
  schemas: PlainSchema[];
  /** Present while long work runs. */
  progress?: Progress;
  error?: ImportError;
  /** A fault in the host's schema or options, which stands until the host mends it. */
  setupError?: ImportError;
  file?: File;
  /** The user's choices, which come before the host's `read`. */
  read: ReadOptions;
  preview?: Preview;
  /** Which schema the user says the file is. */
  chosenSchema?: number;
  map?: MapState;
  edits?: Edits;
  review?: ReviewState;
  send?: SendState;
  result?: ImportResult;
  importedSheets: string[];
  nextSheet?: string;
}

export function initialState(schemas: PlainSchema[]): FlowState {
  return { step: 'upload', schemas, read: {}, importedSheets: [] };
}

/** For a part of the state that the current step is sure to have. */
export function reached<T>(part: T | undefined): T {
  if (part === undefined) throw new Error('That step of the import has not been reached.');
  return part;
}
