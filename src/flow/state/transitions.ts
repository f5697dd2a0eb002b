// Every change to an import, and the only place where its step changes.
//
//   upload → header → map → review → send → done
//      └─ opening ─→ header, map or review
import type { ReadOptions } from '../../engine/read/options.js';
import type { Operation } from '../../engine/recipe/recipe.js';
import type { PlainSchema } from '../../engine/schema/types.js';
import type { Preview } from '../../engine/session/preview.js';
import type { ReviewStatus } from '../../engine/session/session.js';
import type { Edits } from './edits.js';
import { hasSent, tally, type Ledger } from './ledger.js';
import {
  canGoBack,
  isMapped,
  isReadyToSend,
  isReviewed,
  shownStep,
  type FlowState,
  type MapState,
  type Opened,
  type Outcome,
  type ReviewState,
  type Status,
} from './state.js';

export type Change =
  /** Drops the import. */
  | { type: 'reset'; schemas: PlainSchema[] }
  /** A file has been read. With `goesOn`, it may not have to stop at the header step. */
  | { type: 'opened'; opened: Opened; goesOn?: boolean }
  | {
      type: 'draft-resumed';
      step: 'header' | 'map' | 'review';
      work: Pick<Opened, 'importId' | 'map' | 'edits' | 'ledger'>;
    }
  | { type: 'opening-stopped' }
  /** A new file was refused, so the import that it would have replaced comes back. */
  | { type: 'restored'; before: FlowState }
  /** Begins another import from the same workbook. */
  | { type: 'sheet-chosen'; importId: string; schemas: PlainSchema[] }
  /** The host's options now give other rows. */
  | { type: 'setup-changed' }
  | { type: 'back' }
  | { type: 'header-opened' }
  | { type: 'reread'; read: ReadOptions; preview: Preview }
  | { type: 'schema-chosen'; index: number }
  | { type: 'map-proposed'; map: MapState }
  | { type: 'map-opened'; map: MapState }
  | { type: 'map-changed'; changes: Partial<MapState> }
  | { type: 'check-started' }
  | { type: 'check-failed'; from: FlowState['step'] }
  /** The whole file has been seen, so how it is read is final. */
  | { type: 'check-finished'; preview: Preview; read: ReadOptions }
  | { type: 'review-opened'; edits: Edits; review: ReviewState }
  | { type: 'review-changed'; changes: Partial<ReviewState> }
  | { type: 'edited'; steps: Operation[][]; undone: Operation[][]; status: ReviewStatus }
  | { type: 'sending-started' }
  | { type: 'chunk-sent'; ledger: Ledger }
  | { type: 'ledger-changed'; ledger: Ledger }
  | { type: 'finished'; outcome: Outcome; importedSheets: string[] }
  | { type: 'downloaded' };

export const INITIAL_STATE: FlowState = { step: 'upload', schemas: [] };

/** Changes come from asynchronous work, so one that no longer fits the state is ignored. */
export function applyChange(state: FlowState, change: Change): FlowState {
  switch (change.type) {
    case 'reset':
      return { ...betweenImports(state, change.schemas), step: 'upload' };
    case 'opened': {
      const opened = { ...state, lastSheet: undefined, ...change.opened };
      return change.goesOn ? { ...opened, step: 'opening' } : { ...opened, step: 'header' };
    }
    case 'restored':
      return restored({ ...change.before, progress: undefined, activity: undefined, error: state.error });
    default:
      return state.file ? changeImport(state, change) : state;
  }
}

function changeImport(
  state: FlowState & Opened,
  change: Exclude<Change, { type: 'reset' | 'opened' | 'restored' }>,
): FlowState {
  switch (change.type) {
    case 'draft-resumed': {
      if (state.step !== 'opening') return state;
      const { map } = change.work;
      const resumed = { ...state, ...change.work, chosenSchema: map?.schemaIndex };
      if (!map || change.step === 'header') return { ...resumed, step: 'header' };
      // Review opens once its rows have been checked.
      return change.step === 'map' ? { ...resumed, step: 'map', map } : resumed;
    }
    case 'opening-stopped':
      return state.step === 'opening' ? { ...state, step: 'upload' } : state;
    case 'sheet-chosen': {
      const { file, read, preview, importedSheets, map, review } = state;
      const hasHeader = preview.headers.some(Boolean);
      const { importId, schemas } = change;
      return {
        ...betweenImports(state, schemas),
        step: 'header',
        file,
        importId,
        read,
        preview,
        importedSheets,
        lastSheet: map && hasHeader ? { map, checked: review?.checked?.mapping ?? [] } : undefined,
      };
    }
    case 'setup-changed': {
      const cleared = { ...state, review: undefined, chosenSchema: undefined };
      return shownStep(state) === 'upload' ? { ...cleared, step: 'upload' } : { ...cleared, step: 'header' };
    }
    case 'back':
      return canGoBack(state) ? { ...stepBack(state), error: undefined } : state;
    case 'header-opened':
      return { ...state, step: 'header', error: undefined };
    case 'reread':
      if (state.step !== 'upload' && state.step !== 'header') return state;
      return { ...state, read: change.read, preview: change.preview, review: undefined };
    case 'schema-chosen':
      return { ...state, chosenSchema: change.index, error: undefined };
    case 'map-proposed':
      return { ...state, map: change.map };
    case 'map-opened':
      return { ...state, step: 'map', map: change.map };
    case 'map-changed':
      return state.map ? { ...state, map: { ...state.map, ...change.changes } } : state;
    case 'check-started':
      return state.step === 'map' || state.step === 'opening' ? { ...state, review: undefined } : state;
    case 'check-failed':
      // Half a check is of no use. Edits made meanwhile are kept.
      if (state.step === 'header' || state.step === 'upload') return { ...state, review: undefined };
      return isMapped(state) && (change.from === 'map' || hasSent(state.ledger))
        ? { ...state, step: 'map', review: undefined }
        : { ...state, step: 'header', review: undefined };
    case 'check-finished': {
      const { preview, read } = change;
      return state.step === 'review'
        ? { ...state, preview, edits: { ...state.edits, read } }
        : { ...state, preview };
    }
    case 'review-opened':
      return isMapped(state)
        ? { ...state, step: 'review', edits: change.edits, review: change.review }
        : state;
    case 'review-changed':
      return withReview(state, change.changes);
    case 'edited': {
      if (!state.edits) return state;
      const edits = { ...state.edits, steps: change.steps, undone: change.undone };
      return withReview({ ...state, edits, error: undefined }, change.status);
    }
    case 'sending-started':
      return isReadyToSend(state) ? { ...state, step: 'send' } : state;
    case 'chunk-sent': {
      if (state.step !== 'send') return state;
      // Edits that shaped sent rows cannot be undone, and what was undone before them cannot be redone.
      const { edits } = state;
      const ledger = { ...change.ledger, steps: edits.steps.length };
      return { ...state, ledger, edits: edits.undone.length > 0 ? { ...edits, undone: [] } : edits };
    }
    case 'ledger-changed':
      return withOutcome({ ...state, ledger: change.ledger });
    case 'downloaded':
      return state.step === 'done' ? { ...state, awaitsDownload: false } : state;
    case 'finished':
      if (state.step !== 'send') return state;
      return withOutcome({
        ...state,
        ...change.outcome,
        importedSheets: change.importedSheets,
        step: 'done',
      });
  }
}

/** What lasts from one import to the next. */
function betweenImports({ setupError, draft }: FlowState, schemas: PlainSchema[]): Status {
  return { schemas, setupError, draft };
}

/** Once rows have been sent, nothing before review can change. */
function restored(state: FlowState): FlowState {
  if (!hasSent(state.ledger) || !isMapped(state)) return { ...state, step: 'upload' };
  return isReviewed(state) ? { ...state, step: 'review' } : { ...state, step: 'map' };
}

/** A listener can still fail, or finish, after the last chunk. */
function withOutcome(state: FlowState): FlowState {
  if (state.step !== 'done') return state;
  const summary = { ...state.result.summary, unconfirmed: tally(state.ledger).unconfirmed };
  return { ...state, result: { ...state.result, summary } };
}

function stepBack(state: FlowState & Opened): FlowState {
  if (state.step === 'send') return { ...state, step: 'review' };
  if (state.step === 'review') return { ...state, step: 'map' };
  if (state.step === 'map') return { ...state, step: 'header' };
  return { ...state, step: 'upload' };
}

function withReview(state: FlowState, changes: Partial<ReviewState>): FlowState {
  if (state.step === 'send' || state.step === 'done')
    return { ...state, review: { ...state.review, ...changes, checked: state.review.checked } };
  return state.review ? { ...state, review: { ...state.review, ...changes } } : state;
}
