import { withinTime } from '../flow/abortable.js';
import type { ImportError } from '../flow/import-error.js';
import type { Chunk, ImportResult, Progress } from '../flow/results.js';
import type { FlowState, Step } from '../flow/state.js';

interface Awaitable {
  /** Holds the import until the promise settles. Call it before the listener returns or awaits. */
  waitUntil(promise: unknown): void;
}

interface Details {
  complete: Chunk & Awaitable;
  'import-step': { step: Step; previous: Step };
  'import-progress': Progress;
  'import-done': ImportResult;
  'import-error': { error: ImportError };
}

export type CsvImporterEventMap = { [Name in keyof Details]: CustomEvent<Details[Name]> };

const ANSWER_TIME_MS = 30_000;

function emit<Name extends keyof Details>(target: EventTarget, name: Name, detail: Details[Name]): void {
  target.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true }));
}

/** Tells the host what a change of state means. */
export function announce(target: EventTarget, state: FlowState, previous: FlowState): void {
  const { step, progress, result, error, setupError } = state;
  if (progress && progress !== previous.progress) emit(target, 'import-progress', { ...progress });
  if (step !== previous.step) emit(target, 'import-step', { step, previous: previous.step });
  if (result && result !== previous.result) emit(target, 'import-done', result);
  if (setupError && setupError !== previous.setupError) emit(target, 'import-error', { error: setupError });
  if (error && error !== previous.error && error !== setupError) emit(target, 'import-error', { error });
}

/** Fires `complete`, and settles when all that its listeners asked to wait for has. */
export async function deliver(target: EventTarget, chunk: Chunk): Promise<void> {
  const answers: unknown[] = [];
  let listening = true;
  const waitUntil = (promise: unknown): void => {
    if (!listening) throw new Error('Call waitUntil() before the "complete" listener returns or awaits.');
    answers.push(promise);
  };
  // A listener that throws has not taken the rows, and dispatchEvent would not tell.
  const threw = ({ error, message }: ErrorEvent): void =>
    waitUntil(Promise.reject((error as Error) ?? new Error(message)));
  window.addEventListener('error', threw);
  emit(target, 'complete', { ...chunk, waitUntil });
  window.removeEventListener('error', threw);
  listening = false;
  if (answers.length === 0) return;

  const results = await withinTime(ANSWER_TIME_MS, undefined, () => Promise.all(answers));
  const refusal = results.find((result) => result instanceof Response && !result.ok);
  if (refusal) throw new Error(`HTTP ${(refusal as Response).status}`);
}
