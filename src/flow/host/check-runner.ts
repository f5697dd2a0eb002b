import { cancelled } from '../../engine/plain-error.js';
import { withoutProgress, type Task } from '../../engine/task.js';
import { abortable, ignore } from '../abortable.js';
import type { Context } from '../context.js';
import { polling, refreshStatus } from '../review-status.js';
import { existingOf } from '../state/mapping.js';

const DEFAULT_BATCH_SIZE = 1000;

interface Run {
  done: Promise<void>;
  controller: AbortController;
}

/** Has the engine take waiting rows through the host's checks. Whoever asks while that is running joins it. */
export class HostCheckRunner {
  private run?: Run;

  constructor(private readonly context: Context) {}

  /** Settles when no row is waiting. After a failure, it goes on from the batch that failed. */
  async finish(task: Task): Promise<void> {
    while (this.context.store.state.review?.counts.pending) {
      // A run that was stopped must end before the next can start.
      if (this.run?.controller.signal.aborted) await this.run.done.catch(ignore);
      task.signal.throwIfAborted();
      this.run ??= this.start(task);
      await abortable(this.run.done, task.signal);
    }
  }

  /** The same in the background: a failure shows in the state. */
  resume(): void {
    const { store } = this.context;
    if (this.run || store.state.step !== 'review' || !store.state.review.checked) return;
    this.finish(withoutProgress()).catch((error: unknown) => void store.fail(error));
  }

  stop(): void {
    this.run?.controller.abort(cancelled());
  }

  private start(task: Task): Run {
    const { context } = this;
    const { store, engine, host, setup } = context;
    const controller = new AbortController();
    const stop = (): void => controller.abort(task.signal.reason);
    const own: Task = { signal: controller.signal, progress: (done, total) => task.progress(done, total) };
    const run = async (): Promise<void> => {
      const batchSize = setup.options.batchSize ?? DEFAULT_BATCH_SIZE;
      try {
        await engine.call(
          'checkWithHost',
          { batchSize, existing: existingOf(setup, store.state.map) },
          polling(context, own, () => refreshStatus(context)),
        );
      } catch (error) {
        throw host.withCause(error);
      } finally {
        task.signal.removeEventListener('abort', stop);
        if (store.state.review && engine.isRunning) await refreshStatus(context).catch(ignore);
        this.run = undefined;
        store.report({ hostChecking: false });
      }
    };
    task.signal.addEventListener('abort', stop);
    store.report({ hostChecking: true, error: undefined });
    return { done: run(), controller };
  }
}
