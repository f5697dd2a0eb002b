import type { Task } from '../../engine/task.js';
import { ENGLISH, speaking } from '../../i18n/translate.js';
import { abortable } from '../abortable.js';
import { cancellation, toImportError, type ImportError } from '../api/import-error.js';
import type { Progress } from '../api/results.js';
import { type FlowState, type Status } from './state.js';
import { applyChange, INITIAL_STATE, type Change } from './transitions.js';

export type Listener = (state: FlowState, previous: FlowState) => void;

/** Holds the state of an import, and runs its long work, one job at a time. */
export class Store {
  wording = ENGLISH;
  /** The job that is running. */
  job?: { controller: AbortController; done: Promise<void> };
  /** Adds a queue's part to each state, so that no listener sees one without the other. */
  complete?: (state: FlowState) => FlowState;
  private current = INITIAL_STATE;
  private readonly listeners = new Set<Listener>();

  get state(): FlowState {
    return this.current;
  }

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

  apply(change: Change): void {
    this.set(applyChange(this.current, change));
  }

  /** Sets progress and errors, which no step depends on. */
  report(status: Partial<Status>): void {
    this.set({ ...this.current, ...status });
  }

  /**
   * Cancels the running job and starts this one. `work` may give a change to finish with. It is applied
   * together with the end of the progress, so that a listener that sees the new step can start the next job.
   */
  run(phase: Progress['phase'], work: (task: Task) => Promise<Change | void>): Promise<void> {
    this.cancel();
    const controller = new AbortController();
    const { signal } = controller;
    const progress = (done: number, total: number): void => {
      // An answer can still come after its job has ended.
      if (this.job?.controller === controller) this.report({ progress: { phase, done, total } });
    };
    const finish = (state: FlowState): void => {
      signal.throwIfAborted();
      this.job = undefined;
      this.set({ ...state, progress: undefined });
    };
    const started = Promise.resolve().then(() => {
      signal.throwIfAborted();
      return work({ signal, progress });
    });
    const done = abortable(started, signal).then(
      (change) => finish(change ? applyChange(this.current, change) : this.current),
      (cause: unknown) => {
        const error = this.worded(cause);
        finish({ ...this.current, error });
        throw error;
      },
    );
    this.job = { controller, done };
    this.report({ error: undefined, progress: { phase, done: 0, total: 0 } });
    return done;
  }

  cancel(): void {
    const { job } = this;
    if (!job) return;
    this.job = undefined;
    job.controller.abort(cancellation());
    this.report({ progress: undefined });
  }

  /** Shows an error that came from outside a job, and gives it back to be thrown. */
  fail(cause: unknown): Error {
    const error = this.worded(cause);
    if (error.code !== 'cancelled') this.report({ error });
    return error;
  }

  private set(given: FlowState): void {
    const state = this.complete?.(given) ?? given;
    const previous = this.current;
    this.current = state;
    for (const listener of this.listeners) {
      try {
        listener(state, previous);
      } catch (error) {
        // An error in a host's listener is no reason for the import to stop halfway.
        console.error(error);
      }
    }
  }
}
