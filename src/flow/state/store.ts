import type { Task } from '../../engine/task.js';
import { ENGLISH, speaking } from '../../i18n/translate.js';
import { abortable } from '../abortable.js';
import { cancellation, toImportError, type ImportError } from '../api/import-error.js';
import type { Progress } from '../api/results.js';
import { initialState, type FlowState } from './state.js';

export type Listener = (state: FlowState, previous: FlowState) => void;

/** Holds the state of an import, and runs its long work, one job at a time. */
export class Store {
  state = initialState([]);
  wording = ENGLISH;
  /** The job that is running. */
  job?: { controller: AbortController; done: Promise<void> };
  private readonly listeners = new Set<Listener>();

  subscribe(listener: Listener): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Runs synchronous work in this import's language. */
  speak<T>(work: () => T): T {
    return speaking(this.wording, work);
  }

  worded(cause: unknown): ImportError {
    return this.speak(() => toImportError(cause));
  }

  update(changes: Partial<FlowState>): void {
    this.replace({ ...this.state, ...changes });
  }

  replace(state: FlowState): void {
    const previous = this.state;
    this.state = state;
    for (const listener of this.listeners) {
      try {
        listener(state, previous);
      } catch (error) {
        // A fault in a host's drawing is no reason for the import to stop halfway.
        console.error(error);
      }
    }
  }

  /**
   * Cancels the running job and starts this one. `work` gives the changes that finish it; they are made
   * together with the end of the progress, so that a listener that sees the new step can start the next job.
   */
  run(phase: Progress['phase'], work: (task: Task) => Promise<Partial<FlowState>>): Promise<void> {
    this.cancel();
    const controller = new AbortController();
    const { signal } = controller;
    const progress = (done: number, total: number): void => {
      if (!signal.aborted) this.update({ progress: { phase, done, total } });
    };
    const finish = (changes: Partial<FlowState>): void => {
      signal.throwIfAborted();
      this.job = undefined;
      this.update({ ...changes, progress: undefined });
    };
    const started = Promise.resolve().then(() => {
      signal.throwIfAborted();
      return work({ signal, progress });
    });
    const done = abortable(started, signal).then(finish, (cause: unknown) => {
      const error = this.worded(cause);
      finish({ error });
      throw error;
    });
    this.job = { controller, done };
    this.update({ error: undefined, progress: { phase, done: 0, total: 0 } });
    return done;
  }

  cancel(): void {
    const { job } = this;
    if (!job) return;
    this.job = undefined;
    job.controller.abort(cancellation());
    this.update({ progress: undefined });
  }

  /** Shows an error that came from outside a job, and gives it back to be thrown. */
  fail(cause: unknown): Error {
    const error = this.worded(cause);
    if (error.code !== 'cancelled') this.update({ error });
    return error;
  }
}
