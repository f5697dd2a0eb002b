import { mappedFields, missingFields, type Plan } from '../../engine/check/plan.js';
import { cancelled, PlainError } from '../../engine/plain-error.js';
import { reached } from '../../engine/reached.js';
import type { Operation } from '../../engine/recipe/recipe.js';
import type { Query } from '../../engine/review/view.js';
import { withoutProgress, type Task } from '../../engine/task.js';
import { abortable, ignore } from '../abortable.js';
import type { Context } from '../context.js';
import { handoverOf } from '../delivery/handover.js';
import { carryOver, type Edits } from '../state/edits.js';
import type { ReviewState } from '../state/state.js';
import { pinnedRead } from './header.js';
import { questionsOf } from './map.js';

/** Review opens on all rows only if that shows an error without scrolling. */
const FIRST_SCREEN = 8;
const DEFAULT_BATCH_SIZE = 1000;
/** A check that takes longer than this shows its rows meanwhile, and brings them up to date this often. */
const GLANCE_MS = 500;

/** Checks the rows: first by the schema's rules, in the engine, and then by the host's functions. */
export class Checking {
  private hostRun?: { done: Promise<void>; controller: AbortController };

  constructor(private readonly context: Context) {}

  /** Leads to review with every row checked. `replayed` stands in for the user's operations. */
  async check(plan: Plan, task: Task, replayed?: Operation[][]): Promise<void> {
    const { store } = this.context;
    const missing = missingFields(plan).map(({ label }) => label);
    if (missing.length > 0)
      throw new PlainError('missing-field', 'error.missingField', { fields: missing, count: missing.length });
    if (mappedFields(plan).every(({ mapping }) => mapping.columns.length === 0))
      throw new PlainError('missing-field', 'error.nothingMapped');

    if (JSON.stringify(store.state.review?.plan) === JSON.stringify(plan)) {
      store.update({ step: 'review' });
    } else {
      const { edits } = carryOver(store.state.edits, pinnedRead(this.context), plan);
      await this.checkAnew(plan, replayed ? { ...edits, steps: replayed } : edits, task);
    }
    await this.withHost(task);
  }

  /** Settles when no row is waiting for the host's checks. After a failure, it goes on from the batch that failed. */
  async withHost(task: Task): Promise<void> {
    while (this.context.store.state.review?.counts.pending) {
      // One that was stopped must first have wound down.
      if (this.hostRun?.controller.signal.aborted) await this.hostRun.done.catch(ignore);
      task.signal.throwIfAborted();
      this.hostRun ??= this.startHostRun(task);
      await abortable(this.hostRun.done, task.signal);
    }
  }

  /** The same for nobody to await: a failure shows in the state. */
  resume(): void {
    const { store } = this.context;
    if (this.hostRun || store.state.step !== 'review' || !store.state.review?.checked) return;
    this.withHost(withoutProgress()).catch((error: unknown) => void store.fail(error));
  }

  stop(): void {
    this.hostRun?.controller.abort(cancelled());
  }

  /** Brings the counts and the list up to date. */
  async refresh(changes: Partial<ReviewState> = {}): Promise<void> {
    const { store, engine } = this.context;
    const status = await engine.call('status', undefined);
    const { review } = store.state;
    store.update({ review: review && { ...review, ...status, ...changes } });
  }

  private async checkAnew(plan: Plan, edits: Edits, task: Task): Promise<void> {
    const { store, engine, host } = this.context;
    const { step } = store.state;
    this.stop();
    host.outputs.clear();
    store.update({ review: undefined });
    let opening: Promise<void> | undefined;
    const look = (): Promise<void> => (opening ? this.refresh() : (opening = this.open(plan, edits, task)));
    // Rows that have gone to the host are known as such only after the pass, and must not be edited before.
    const watched = this.glancing(task, look, !store.state.send);
    try {
      const result = await engine.call(
        'check',
        { plan, operations: edits.steps.flat(), maxRows: engine.maxRows },
        watched,
      );
      await opening;
      if (!result) throw await this.question(plan, task);
      if (store.state.send) await engine.call('handOver', handoverOf(this.context), task);
      const { reading, ...checked } = result;
      const preview = { ...reached(store.state.preview), reading };
      store.update({ preview });
      await (opening ? this.refresh({ checked }) : this.open(plan, edits, task, checked));
      store.update({ edits: { ...reached(store.state.edits), read: pinnedRead(this.context) } });
    } catch (error) {
      // Half a check is of no use. Edits made meanwhile are kept.
      if (store.state.review?.plan === plan)
        store.update({ step: step === 'upload' ? 'header' : step, review: undefined });
      throw error;
    }
  }

  private async open(plan: Plan, edits: Edits, task: Task, checked?: ReviewState['checked']): Promise<void> {
    const { store, engine } = this.context;
    let status = await engine.call('status', undefined, task);
    const query: Query = { filter: status.firstError < FIRST_SCREEN ? 'all' : 'errors' };
    if (query.filter !== 'all') {
      await engine.call('list', query, task);
      status = await engine.call('status', undefined, task);
    }
    store.update({ step: 'review', edits, review: { ...status, plan, query, checked } });
  }

  /** A task that also takes a look at the rows now and then, never spending more than a tenth of the time on it. */
  private glancing(task: Task, look: () => Promise<void>, watchable = true): Task {
    let due = this.context.environment.isWatched && watchable ? performance.now() + GLANCE_MS : Infinity;
    const progress = (done: number, total: number): void => {
      task.progress(done, total);
      const start = performance.now();
      if (start < due || done >= total) return;
      due = Infinity;
      look().then(
        () => (due = performance.now() + Math.max(GLANCE_MS, (performance.now() - start) * 10)),
        ignore,
      );
    };
    return { signal: task.signal, progress };
  }

  private startHostRun(task: Task): NonNullable<Checking['hostRun']> {
    const { store, engine, host, setup } = this.context;
    const controller = new AbortController();
    const stop = (): void => controller.abort(task.signal.reason);
    const run = async (): Promise<void> => {
      const watched = this.glancing(
        { signal: controller.signal, progress: (done, total) => task.progress(done, total) },
        () => this.refresh(),
      );
      try {
        await engine.call(
          'checkWithHost',
          { batchSize: setup.options.batchSize ?? DEFAULT_BATCH_SIZE },
          watched,
        );
      } catch (error) {
        throw host.explained(error);
      } finally {
        task.signal.removeEventListener('abort', stop);
        if (store.state.review && engine.isRunning) await this.refresh().catch(ignore);
        this.hostRun = undefined;
        store.update({ hostChecking: false });
      }
    };
    task.signal.addEventListener('abort', stop);
    store.update({ hostChecking: true, error: undefined });
    return { done: run(), controller };
  }

  /** Puts the open questions in the map step, and gives the error that names the first. */
  private async question(plan: Plan, task: Task): Promise<PlainError> {
    const { store, engine } = this.context;
    const previews = await engine.call('previewFields', plan, task);
    store.update({ map: { ...reached(store.state.map), previews } });
    const preview = reached(previews.find((each) => questionsOf(each).length > 0));
    const [{ example, choices }] = questionsOf(preview);
    const { label } = reached(plan.schema.fields.find(({ key }) => key === preview.field));
    const [first, second] = choices.map(({ result }) => result).filter(Boolean);
    return new PlainError('ambiguous-format', 'error.ambiguousFormat', {
      field: label,
      example,
      first,
      second,
    });
  }
}
