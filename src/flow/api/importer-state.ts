import type { Filter } from '../../engine/check/flags.js';
import type { Level } from '../../engine/issue.js';
import type { Doubt, Sheet } from '../../engine/read/grid.js';
import type { FieldMapping } from '../../engine/recipe/recipe.js';
import { isAskedFor } from '../../engine/schema/access.js';
import type { FieldType } from '../../engine/schema/field-types.js';
import type { Conventions } from '../../engine/values/cell.js';
import { say } from '../../i18n/translate.js';
import { messageOf } from '../delivery/rows.js';
import type { Flow } from '../flow.js';
import type { QueueState } from '../queue/items.js';
import { tally } from '../state/ledger.js';
import { questionsOf } from '../state/mapping.js';
import {
  canUndo,
  outcomeOf,
  shownStep,
  type DraftOffer,
  type FlowState,
  type MapState,
  type Step,
} from '../state/state.js';
import { schemaIndexOf } from '../steps/header.js';
import type { ImportError } from './import-error.js';
import type { ImportResult, Progress } from './results.js';

interface TableState {
  format: string;
  encoding?: string;
  delimiter?: string;
  sheets: Sheet[];
  sheet?: string;
  headerRows: number[];
  /** Unique and never blank. */
  columns: string[];
  firstRows: { row: number; cells: string[] }[];
  /** Readings that fit about equally; answer with `setRead`. */
  doubts: Doubt[];
  /** Which schema the file is; absent until `chooseSchema`, if that is not plain. */
  schemaIndex?: number;
}

interface FieldState {
  key: string;
  label: string;
  type: FieldType;
  required: boolean;
  mapping?: FieldMapping;
  /** Of the suggested column, while the field has it. */
  confidence?: number;
  samples: string[];
  /** Answer with `setMapping({ field, conventions })`. */
  questions: {
    convention: keyof Conventions;
    example: string;
    choices: { value: string; result: string }[];
  }[];
}

/** These are counted only where existing records are looked up. */
type Kind = 'new' | 'changed' | 'unchanged';

interface ReviewSummary {
  /** Rows under each filter, and rows that the host's checks have yet to see. */
  counts: Record<Exclude<Filter, Kind> | 'pending', number> & Partial<Record<Kind, number>>;
  /** How many rows `rows` pages through. */
  listed: number;
  problems: { id: string; fields: string[]; level: Level; code: string; message: string; count: number }[];
  canUndo: boolean;
  canRedo: boolean;
}

/** Each part is there from the step that makes it. */
export interface ImporterState {
  step: Step;
  progress?: Progress;
  error?: ImportError;
  draft?: DraftOffer;
  file?: File;
  table?: TableState;
  fields?: FieldState[];
  /** In the map step: how many of the user's corrections `next` would drop. */
  editsAtRisk: number;
  review?: ReviewSummary;
  /** Rows that have arrived, and rows that may have. */
  sent: { accepted: number; unanswered: number };
  result?: ImportResult;
  /** With `multiple`, while there are several tables. */
  queue?: QueueState;
}

/** The part of the flow's state that hosts may rely on. */
export function publicState(flow: Flow): ImporterState {
  const { state } = flow;
  const { progress, error, draftError, draft, file, map, ledger } = state;
  const { accepted, unanswered } = tally(ledger);
  const parts = { table: tableOf(state), fields: map && fieldsOf(map), review: reviewOf(state) };
  return {
    step: shownStep(state),
    progress,
    error: error ?? draftError,
    draft,
    queue: state.queue,
    file,
    ...parts,
    editsAtRisk: state.step === 'map' ? flow.map.editsAtRisk(state) : 0,
    sent: { accepted, unanswered },
    result: outcomeOf(state).result,
  };
}

function tableOf(state: FlowState): TableState | undefined {
  if (!state.preview) return undefined;
  const { reading, sheets, sheet, headerRows, names, top } = state.preview;
  const { format, encoding, delimiter, doubts } = reading;
  return {
    format,
    encoding,
    delimiter,
    sheets,
    sheet,
    headerRows,
    columns: names,
    firstRows: top,
    doubts,
    schemaIndex: schemaIndexOf(state, state.schemas),
  };
}

function fieldsOf({ schema, mapping: all, matches, previews }: MapState): FieldState[] {
  return schema.fields.filter(isAskedFor).map(({ key, label, type, required = false }) => {
    const mapping = all.find(({ field }) => field === key);
    const preview = previews.find(({ field }) => field === key);
    const { confidence } =
      matches.find(({ field, column }) => field === key && column === mapping?.columns[0]) ?? {};
    const samples = preview?.samples.map(({ text }) => text) ?? [];
    const questions = (preview ? questionsOf(preview) : []).map(({ convention, example, choices }) => ({
      convention,
      example,
      choices,
    }));
    return { key, label, type, required, mapping, confidence, samples, questions };
  });
}

function reviewOf(state: FlowState): ReviewSummary | undefined {
  if (!state.review) return undefined;
  const { counts, listed, groups, plan } = state.review;
  const { all, valid, errors, warnings, edited, excluded, pending } = counts;
  const problems = groups.map((group) => {
    const { id, fields, level, code, count } = group;
    const message =
      fields.length === 1
        ? messageOf({ ...group, field: fields[0] }, plan.schema.fields)
        : say(group.message);
    return { id, fields, level, code, message, count };
  });
  const history = { canUndo: canUndo(state), canRedo: Boolean(state.edits?.undone.length) };
  return {
    counts: {
      all,
      valid,
      errors,
      warnings,
      edited,
      excluded,
      pending,
      ...(plan.schema.key && { new: counts.new, changed: counts.changed, unchanged: counts.unchanged }),
    },
    listed,
    problems,
    ...history,
  };
}
