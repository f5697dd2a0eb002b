import type { ImportError } from '../../flow/api/import-error.js';
import type { Chunk, FileDelivery, ImportResult, Progress, Row } from '../../flow/api/results.js';
import type { QueueState } from '../../flow/queue/items.js';
import { shownStep, type FlowState, type Step } from '../../flow/state/state.js';

interface Awaitable {
  /** Holds the import until the promise settles. Call it before the listener returns or awaits. */
  waitUntil(promise: unknown): void;
}

interface Details<R = Row> {
  complete: Chunk<R> & Awaitable;
  'import-file': FileDelivery & Awaitable;
  'import-step': { step: Step; previous: Step };
  'import-progress': Progress;
  'import-done': ImportResult;
  'import-queue': QueueState;
  'import-toggle': { open: boolean };
  'import-error': { error: ImportError };
}

export type CsvImporterEventMap<R = Row> = { [Name in keyof Details]: CustomEvent<Details<R>[Name]> };

export function emit<Name extends keyof Details>(
  target: EventTarget,
  name: Name,
  detail: Details[Name],
): void {
  target.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true }));
}

/** Tells the host what a change of state means. */
export function announce(target: EventTarget, state: FlowState, previous: FlowState): void {
  const { progress, error, setupError, draftError } = state;
  const [step, before] = [shownStep(state), shownStep(previous)];
  if (progress && progress !== previous.progress) emit(target, 'import-progress', { ...progress });
  if (step !== before) emit(target, 'import-step', { step, previous: before });
  if (state.step === 'done' && before !== 'done') emit(target, 'import-done', state.result);
  if (state.queue && state.queue !== previous.queue) emit(target, 'import-queue', state.queue);
  for (const each of new Set([setupError, error, draftError])) {
    const isNew = ![previous.setupError, previous.error, previous.draftError].includes(each);
    if (each && isNew) emit(target, 'import-error', { error: each });
  }
}
