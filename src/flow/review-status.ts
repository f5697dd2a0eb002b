// Keeps the counts and the list of review up to date with the engine.
import type { ReviewStatus } from '../engine/session/session.js';
import type { Task } from '../engine/task.js';
import { ignore } from './abortable.js';
import type { Context } from './context.js';
import type { ReviewState } from './state/state.js';

/** Long work shows its rows this often, at most. */
const POLL_MS = 500;

export async function refreshStatus(
  { store, engine }: Context,
  changes: Partial<ReviewState> = {},
): Promise<ReviewStatus> {
  const status = await engine.call('status', undefined);
  store.apply({ type: 'review-changed', changes: { ...status, ...changes } });
  return status;
}

/** A task that calls `poll` now and then while someone is watching, never for more than a tenth of the time. */
export function polling({ environment }: Context, task: Task, poll: () => Promise<unknown>): Task {
  let due = environment.isWatched ? performance.now() + POLL_MS : Infinity;
  const progress = (done: number, total: number): void => {
    task.progress(done, total);
    const start = performance.now();
    if (start < due || done >= total) return;
    due = Infinity;
    poll().then(
      () => (due = performance.now() + Math.max(POLL_MS, (performance.now() - start) * 10)),
      ignore,
    );
  };
  return { signal: task.signal, progress };
}
