import { mappedFields, unusedColumns } from '../../engine/check/plan.js';
import type { FileFormat } from '../../engine/export/download.js';
import { PlainError } from '../../engine/plain-error.js';
import { reached } from '../../engine/reached.js';
import type { Operation } from '../../engine/recipe/recipe.js';
import type { RowSet } from '../../engine/recipe/row-set.js';
import type { Fix } from '../../engine/review/fix.js';
import type { FixPreview } from '../../engine/review/fixes.js';
import type { Place, Query, ShownRow } from '../../engine/review/view.js';
import type { DownloadScope } from '../../engine/session/session.js';
import type { Task } from '../../engine/task.js';
import { t } from '../../i18n/translate.js';
import type { Reply } from '../../worker/engine.js';
import { ignore } from '../abortable.js';
import { cancellation } from '../api/import-error.js';
import type { Context } from '../context.js';
import { describeFix } from '../host/described-fix.js';
import type { FlowState } from '../state/state.js';
import type { Checking } from './check.js';

/** Actions that only look, so that a later one of the kind makes an earlier one needless. */
type Look = 'list' | 'preview';

export function canUndo({ edits, send }: FlowState): boolean {
  return (edits?.steps.length ?? 0) > (send?.steps ?? 0);
}

/** The review step's actions. They take turns, in the order in which they were asked for. */
export class Reviewing {
  private queue: Promise<unknown> = Promise.resolve();
  private waiting = 0;
  private running?: { controller: AbortController; look?: Look };
  private readonly latest = new Map<Look | undefined, object>();

  constructor(
    private readonly context: Context,
    private readonly checking: Checking,
  ) {}

  /**
   * Makes operations as one step, and gives the number of cells they changed. As a function they are worked
   * out in their turn, when all earlier changes are in the list.
   */
  apply(operations: Operation[] | (() => Promise<Operation[]>)): Promise<number> {
    return this.inTurn(async (task) => {
      const step = typeof operations === 'function' ? await operations() : operations;
      const { steps } = reached(this.context.store.state.edits);
      return step.length === 0 ? 0 : this.revise([...steps, step], [], task);
    });
  }

  /** Gives the operations that were taken back. */
  undo(): Promise<Operation[]> {
    return this.inTurn(async (task) => {
      const { state } = this.context.store;
      const { steps, undone } = reached(state.edits);
      const step = canUndo(state) ? steps.at(-1) : undefined;
      if (step) await this.revise(steps.slice(0, -1), [...undone, step], task);
      return step ?? [];
    });
  }

  redo(): Promise<Operation[]> {
    return this.inTurn(async (task) => {
      const { steps, undone } = reached(this.context.store.state.edits);
      const step = undone.at(-1);
      if (step) await this.revise([...steps, step], undone.slice(0, -1), task);
      return step ?? [];
    });
  }

  list(query: Query): Promise<void> {
    return this.inTurn(async (task) => {
      await this.context.engine.call('list', query, task);
      await this.checking.refresh({ query });
    }, 'list');
  }

  /** What a fix would do; nothing is changed. */
  preview(fix: Fix, onlyListed = false): Promise<FixPreview> {
    return this.inTurn((task) => this.context.engine.call('planFix', { fix, onlyListed }, task), 'preview');
  }

  /** What the fixes that the host makes of the user's words would do. */
  previewDescribed(instruction: string): Promise<FixPreview[]> {
    return this.inTurn(async (task) => {
      task.progress(0, 0);
      const previews: FixPreview[] = [];
      for (const fix of await describeFix(this.context, instruction, task)) {
        previews.push(await this.context.engine.call('planFix', { fix, onlyListed: false }, task));
      }
      return previews;
    });
  }

  download(scope: DownloadScope, format: FileFormat): Promise<Blob> {
    return this.inTurn((task) => {
      const { store, engine } = this.context;
      const unused = unusedColumns(
        reached(store.state.edits).mapping,
        reached(store.state.preview).names.length,
      );
      return engine.call(
        'download',
        { scope, format, unused, messagesName: store.speak(() => t('download.messages')) },
        task,
      );
    });
  }

  async page(start: number, count: number): Promise<ShownRow[]> {
    const { store, engine, host } = this.context;
    const fields = mappedFields(reached(store.state.review).plan).map(({ field }) => field);
    return host.outputs.showIn(await this.reporting(engine.call('page', { start, count })), fields);
  }

  rowsAt(start: number, count: number): Promise<RowSet> {
    return this.reporting(this.context.engine.call('rowsAt', { start, count }));
  }

  positionOf(row: number): Promise<number> {
    return this.reporting(this.context.engine.call('positionOf', row));
  }

  nextIssue(from: Place, step: 1 | -1): Promise<Place | undefined> {
    return this.inTurn((task) => this.context.engine.call('nextIssue', { from, step }, task));
  }

  get isBusy(): boolean {
    return this.waiting > 0;
  }

  /** Settles when every change made so far has its verdict. */
  async idle(): Promise<void> {
    await this.queue;
  }

  /** Stops the action that is running, if it is one long enough to show its progress. */
  cancel(): void {
    if (this.context.store.state.activity) this.running?.controller.abort(cancellation());
  }

  private async revise(steps: Operation[][], undone: Operation[][], task: Task): Promise<number> {
    const { store, engine, setup } = this.context;
    const { step, send } = store.state;
    if (step === 'send' || step === 'done') throw cancellation();
    // The recipe is part of a file's delivery, which must go again just as it went.
    if (setup.options.delivery === 'file' && send?.held.length) {
      throw new PlainError('invalid-recipe', 'error.rowSent', { row: String(send.held[0].rows.flat()[0]) });
    }
    const edits = reached(store.state.edits);
    const [before, after] = [edits.steps.flat(), steps.flat()];
    const keep = Math.min(before.length, after.length);
    let reply: Reply<'revise'>;
    try {
      reply = await engine.call('revise', { keep, added: after.slice(keep) }, task);
    } catch (error) {
      // The change is not in the state, so it must not stay half made in the engine.
      if (engine.isRunning)
        await engine.call('revise', { keep, added: before.slice(keep) }).catch(() => engine.end());
      throw error;
    }
    // In the state at once, so that the change survives whatever happens to the engine next.
    const { review } = store.state;
    store.update({
      edits: { ...reached(store.state.edits), steps, undone },
      review: review && { ...review, ...reply.status },
      error: undefined,
    });
    this.checking.resume();
    return reply.changed;
  }

  private inTurn<T>(action: (task: Task) => Promise<T>, look?: Look): Promise<T> {
    const { store } = this.context;
    const { file } = store.state;
    const controller = new AbortController();
    this.latest.set(look, controller);
    // A long search for a preview gives way to anything; it is made again if it is still wanted.
    const needless = this.running?.look === 'preview' || (look !== undefined && this.running?.look === look);
    if (needless) this.cancel();
    const run = async (): Promise<T> => {
      const superseded = look !== undefined && this.latest.get(look) !== controller;
      if (superseded || store.state.file !== file || !store.state.review) throw cancellation();
      this.running = { controller, look };
      try {
        return await action({
          signal: controller.signal,
          progress: (done, total) => store.update({ activity: { done, total } }),
        });
      } finally {
        this.running = undefined;
        if (store.state.activity) store.update({ activity: undefined });
      }
    };
    this.waiting++;
    const done = this.reporting(this.queue.then(run).finally(() => this.waiting--));
    this.queue = done.catch(ignore);
    return done;
  }

  private reporting<T>(work: Promise<T>): Promise<T> {
    const { store } = this.context;
    const plan = store.state.review?.plan;
    return work.catch((error: unknown) => {
      // A review that has been left may fail in any way, and it is of no account.
      throw store.fail(store.state.review?.plan === plan ? error : cancellation());
    });
  }
}
