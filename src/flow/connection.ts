import { cancelled } from '../engine/plain-error.js';
import { LIMITS } from '../engine/read/limits.js';
import { withoutProgress, type Task } from '../engine/task.js';
import type { Engine, Method, Reply, Request } from '../worker/engine.js';
import { abortable } from './abortable.js';
import { handoverOf } from './delivery/handover.js';
import type { Environment } from './environment.js';
import type { HostFunctions } from './host/functions.js';
import type { Setup } from './host/setup.js';
import { optionsInForce } from './state/read-options.js';
import { isReviewed } from './state/state.js';
import type { Store } from './state/store.js';

interface Needs {
  store: Store;
  setup: Setup;
  host: HostFunctions;
  environment: Environment;
}

/**
 * The flow's way to the engine. An engine can be ended at any time: since rows are the file and the recipe,
 * the next call starts another and brings it to where the state is.
 */
export class Connection {
  /** While set, only a job starts an engine: late calls from an element that has left the page do not. */
  asleep = false;
  private live?: { engine: Engine; ready: Promise<void>; controller: AbortController };

  constructor(
    private readonly context: () => Needs,
    private readonly restored: () => void,
  ) {}

  get maxRows(): number {
    return this.context().setup.options.maxRows ?? LIMITS.rows;
  }

  get isRunning(): boolean {
    return this.live !== undefined;
  }

  /** Without a task, the call runs until it is done or the engine ends. */
  async call<M extends Method>(method: M, request: Request<M>, task?: Task): Promise<Reply<M>> {
    task?.signal.throwIfAborted();
    if (this.asleep && !this.live && !this.context().store.job) throw cancelled();
    const { engine, ready, controller } = (this.live ??= this.connect());
    const running = task ?? withoutProgress(controller.signal);
    await abortable(ready, running.signal);
    const reply = await engine.call(method, request, running);
    running.signal.throwIfAborted();
    return reply;
  }

  end(): void {
    this.live?.controller.abort(cancelled());
    this.live?.engine.end();
    this.live = undefined;
  }

  private connect(): NonNullable<Connection['live']> {
    const { environment, host } = this.context();
    const controller = new AbortController();
    const forget = (): void => {
      if (this.live?.engine === engine) this.live = undefined;
    };
    const engine = environment.startEngine(host, forget);
    const ready = this.restore(engine, withoutProgress(controller.signal)).catch((error: unknown) => {
      forget();
      engine.end();
      throw error;
    });
    return { engine, ready, controller };
  }

  private async restore(engine: Engine, task: Task): Promise<void> {
    const { store, setup } = this.context();
    const { state } = store;
    if (!state.file) return;
    const options = isReviewed(state) ? state.edits.read : optionsInForce(setup.options.read, state.read);
    await engine.call('open', { file: state.file, options, maxRows: this.maxRows }, task);
    await engine.call('read', { options, schemas: state.schemas }, task);
    if (!isReviewed(state)) return;
    const { review, edits } = state;
    await engine.call(
      'check',
      { plan: review.plan, operations: edits.steps.flat(), maxRows: this.maxRows },
      task,
    );
    await engine.call('handOver', handoverOf(store.state.ledger), task);
    // A new engine numbers the groups of issues anew.
    const query = { ...review.query, problem: undefined };
    await engine.call('list', query, task);
    const status = await engine.call('status', undefined, task);
    store.apply({ type: 'review-changed', changes: { ...status, ...(review.query.problem && { query }) } });
    this.restored();
  }
}
