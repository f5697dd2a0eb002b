// Fires `complete` and `import-file`, and watches for evidence that their listeners took the rows.
import type { Chunk, FileDelivery } from '../../flow/api/results.js';
import type { Receipt } from '../../flow/environment.js';
import { watchers } from './watched-listeners.js';

/** For this long, any promise that fails unhandled is taken for that of a listener that cannot be watched. */
const UNSEEN_LISTENER_MS = 10_000;

export function deliver(target: Element, payload: Chunk | FileDelivery): Receipt {
  const receipt: Receipt = { answers: [] };
  let [isListening, isTaken, running] = [true, false, 0];
  let [isRead, isWatched] = [false, false];
  let failure: 'late' | 'failed' | undefined;
  const update = (): void => {
    const doubt = failure ?? (running > 0 ? 'running' : isTaken ? undefined : 'untaken');
    if (doubt === receipt.doubt) return;
    receipt.doubt = doubt;
    receipt.changed?.();
  };
  const taken = (): void => {
    isTaken = true;
    update();
  };
  const fail = (error: unknown, why: 'late' | 'failed' = 'failed'): never => {
    failure ??= why;
    update();
    throw error;
  };
  const waitUntil = (promise: unknown): void => {
    if (!isListening) fail(new Error('Call waitUntil() before the listener returns or awaits.'), 'late');
    receipt.answers.push(promise);
    taken();
  };
  const watch = (call: () => unknown): unknown => {
    isWatched = true;
    taken();
    try {
      const result = call();
      if (typeof (result as Partial<Promise<unknown>> | undefined)?.then !== 'function') return result;
      running++;
      return Promise.resolve(result).then(() => (running--, update()), fail);
    } catch (error) {
      return fail(error);
    }
  };

  // A listener further up the page shows itself only by reading the rows.
  const name = 'file' in payload ? 'file' : 'rows';
  let content: unknown = 'file' in payload ? payload.file : payload.rows;
  const detail = Object.defineProperty({ ...payload, waitUntil }, name, {
    get: () => (taken(), (isRead = true), content),
    set: (value: unknown) => (content = value),
  });
  const event = new CustomEvent('file' in payload ? 'import-file' : 'complete', {
    detail,
    bubbles: true,
    composed: true,
  });
  watchers.set(event, watch);
  // A listener that throws has not taken the rows, and dispatchEvent would not tell.
  const threw = ({ error, message }: ErrorEvent): void =>
    waitUntil(Promise.reject((error as Error) ?? new Error(message)));
  window.addEventListener('error', threw);
  target.dispatchEvent(event);
  window.removeEventListener('error', threw);
  isListening = false;
  // A listener further up, or one added before the element was defined, can only fail in public.
  if (isRead && !isWatched && receipt.answers.length === 0) {
    const failed = (): void => {
      if (target.isConnected) failure ??= 'failed';
      update();
    };
    window.addEventListener('unhandledrejection', failed, {
      signal: AbortSignal.timeout(UNSEEN_LISTENER_MS),
    });
  }
  update();
  return receipt;
}
