import { LIMITS } from '../engine/read/limits.js';
import { breathe, type Task } from '../engine/task.js';
import { Failure } from '../engine/failure.js';
import type { Engine, Method, Reply, Request, StartEngine } from '../worker/engine.js';
import { abortable } from './abortable.js';
import { detailOf } from './import-error.js';
import { optionsInForce } from './read-options.js';
import type { Setup } from './setup.js';
import { reached } from './state.js';
import type { Store } from './store.js';

/** How many texts a host's function gets between two chances for the page to draw. */
const TEXTS_PER_BREATH = 100;

/**
 * The flow's way to the engine. An engine can be ended at any time: since rows are the file and the recipe,
 * the next call starts another and brings it to where the state is.
 */
export class Connection {
  private live?: { engine: Engine; ready: Promise<void>; controller: AbortController };

  constructor(
    private readonly store: Store,
    private readonly setup: () => Setup,
    private readonly start: StartEngine,
  ) {}

  get maxRows(): number {
    return this.setup().options.maxRows ?? LIMITS.rows;
  }

  /** Without a task, the call runs until it is done or the engine ends. */
  async call<M extends Method>(method: M, request: Request<M>, task?: Task): Promise<Reply<M>> {
    const { engine, ready, controller } = (this.live ??= this.connect());
    const running = task ?? quietly(controller.signal);
    await abortable(ready, running.signal);
    const reply = await engine.call(method, request, running);
    running.signal.throwIfAborted();
    return reply;
  }

  end(): void {
    this.live?.controller.abort(new Failure('cancelled', 'error.cancelled'));
    this.live?.engine.end();
    this.live = undefined;
  }

  private connect(): NonNullable<Connection['live']> {
    const controller = new AbortController();
    const task = quietly(controller.signal);
    const forget = (): void => {
      if (this.live?.engine === engine) this.live = undefined;
    };
    const engine = this.start({ transform: ({ name, texts }) => this.transform(name, texts, task) }, forget);
    const ready = this.restore(engine, task).catch((error: unknown) => {
      forget();
      engine.end();
      throw error;
    });
    return { engine, ready, controller };
  }

  private async restore(engine: Engine, task: Task): Promise<void> {
    const { file, preview, read, schemas, review, edits, send } = this.store.state;
    if (!file || !preview) return;
    const options = review ? reached(edits).read : optionsInForce(this.setup().options.read, read);
    await engine.call('open', { file, options }, task);
    await engine.call('read', { options, schemas }, task);
    if (!review) return;
    await engine.call(
      'check',
      { plan: review.plan, operations: reached(edits).operations, maxRows: this.maxRows },
      task,
    );
    await engine.call('markSent', send?.handedOver ?? [], task);
    const standing = await engine.call('filter', review.filter, task);
    const current = this.store.state.review;
    if (current) this.store.update({ review: { ...current, ...standing } });
  }

  private async transform(name: string, texts: string[], task: Task): Promise<string[]> {
    const transform = this.setup().transformNamed(this.store.state.map?.schemaIndex ?? 0, name);
    const results: string[] = [];
    for (const text of texts) {
      if (results.length % TEXTS_PER_BREATH === 0) await breathe(task);
      try {
        const result: unknown = transform(text);
        if (typeof result !== 'string') throw new TypeError(`It gave ${typeof result}, not text.`);
        results.push(result);
      } catch (error) {
        throw new Failure('hook-failed', 'error.transformFailed', { text, detail: detailOf(error) });
      }
    }
    return results;
  }
}

export function quietly(signal: AbortSignal): Task {
  return { signal, progress: () => undefined };
}
