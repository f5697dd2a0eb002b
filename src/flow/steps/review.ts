import type { Existing } from '../../engine/check/host/existing.js';
import { mappedFields, unusedColumns } from '../../engine/check/plan.js';
import type { FileFormat } from '../../engine/export/download.js';
import { PlainError } from '../../engine/plain-error.js';
import { fieldsOf, type Operation } from '../../engine/recipe/recipe.js';
import { unite, type RowSet } from '../../engine/recipe/row-set.js';
import type { Fix } from '../../engine/review/fix.js';
import type { Advice } from '../../engine/review/fixes/advice.js';
import type { FixPreview } from '../../engine/review/fixes/fixes.js';
import type { FormSettings } from '../../engine/review/forms/form.js';
import type { Typed } from '../../engine/review/forms/forms.js';
import type { ShownRow } from '../../engine/review/page.js';
import type { IssueGroup } from '../../engine/review/problems.js';
import type { ColumnValues } from '../../engine/review/values.js';
import type { GridQuery, Place } from '../../engine/review/view.js';
import { isEditable } from '../../engine/schema/access.js';
import type { Scope } from '../../engine/session/review-session.js';
import type { DownloadScope } from '../../engine/session/session.js';
import type { Task } from '../../engine/task.js';
import { t } from '../../i18n/translate.js';
import type { Reply } from '../../worker/engine.js';
import { ignore } from '../abortable.js';
import { cancellation } from '../api/import-error.js';
import type { Context } from '../context.js';
import { handoverOf } from '../delivery/handover.js';
import type { HostCheckRunner } from '../host/check-runner.js';
import { describeFix } from '../host/described-fix.js';
import { refreshStatus } from '../review-status.js';
import type { Edits } from '../state/edits.js';
import { unansweredIn } from '../state/ledger.js';
import { existingOf } from '../state/mapping.js';
import { canUndo, isReviewed, type FlowState, type Reviewed, type ReviewState } from '../state/state.js';

/** Actions that change no row, so that a later one of the same kind replaces an earlier one. */
type Look = 'list' | 'preview' | 'values' | 'advice';

/** The review step's actions. They take turns, in the order in which they were asked for. */
export class ReviewStep {
  /** Set by an interface that shows values in the user's forms. */
  forms?: FormSettings;
  private running?: { controller: AbortController; look?: Look };
  private failed?: { step: Operation[]; after: Operation[][] };
  private readonly latest = new Map<Look | undefined, object>();

  constructor(
    private readonly context: Context,
    private readonly hostChecks: HostCheckRunner,
  ) {}

  /**
   * Makes operations as one step, and gives the number of cells they changed. As a function they are worked
   * out in their turn, when all earlier changes are in the list.
   */
  apply(
    operations: Operation[] | ((review: ReviewState, task: Task) => Promise<Operation[]>),
  ): Promise<number> {
    return this.inTurn(async (task, { edits, review }) => {
      const step = typeof operations === 'function' ? await operations(review, task) : operations;
      if (step.length === 0) return 0;
      const { store, host } = this.context;
      const keys = step.flatMap((operation) => fieldsOf(operation) ?? []);
      const locked = review.plan.schema.fields.find(
        (field) => !isEditable(field) && keys.includes(field.key),
      );
      if (locked) throw new PlainError('invalid-recipe', 'grid.readOnly', { field: locked.label });
      try {
        return await this.revise(edits, [...edits.steps, step], [], task);
      } catch (error) {
        if (!(error instanceof PlainError) || error.code !== 'hook-failed') throw error;
        this.failed = { step, after: edits.steps };
        // An import that was waiting for this edit must not go without it.
        if (store.state.progress?.phase === 'sending') store.cancel();
        throw host.withCause(error);
      }
    });
  }

  /** Whether the host failed at the last change, and nothing has changed since. */
  get canRetry(): boolean {
    return this.failed !== undefined && this.failed.after === this.context.store.state.edits?.steps;
  }

  /** Takes up what the host failed at. */
  retry(): void {
    const step = this.canRetry && this.failed?.step;
    this.failed = undefined;
    if (step) this.apply(step).catch(ignore);
    this.hostChecks.resume();
  }

  /** Adds as new options a problem's values, or the one given. Gives how many. */
  async addOptions(wanted: { problem: string; field: string; from?: string }, scope: Scope): Promise<number> {
    let values: string[] = [];
    await this.apply(async (_, task) => {
      values = await this.context.engine.call('planNewOptions', { ...wanted, scope }, task);
      return values.length > 0 ? [{ type: 'add-options', fields: [wanted.field], values }] : [];
    });
    return values.length;
  }

  /** Gives the operations that were taken back. */
  undo(): Promise<Operation[]> {
    return this.inTurn(async (task, state) => {
      const { edits } = state;
      const step = canUndo(state) ? edits.steps.at(-1) : undefined;
      if (step) await this.revise(edits, edits.steps.slice(0, -1), [...edits.undone, step], task);
      return step ?? [];
    });
  }

  redo(): Promise<Operation[]> {
    return this.inTurn(async (task, { edits }) => {
      const step = edits.undone.at(-1);
      if (step) await this.revise(edits, [...edits.steps, step], edits.undone.slice(0, -1), task);
      return step ?? [];
    });
  }

  list(wanted: GridQuery): Promise<void> {
    const query = { ...wanted, forms: this.forms };
    return this.inTurn(async (task) => {
      await this.context.engine.call('list', query, task);
      await refreshStatus(this.context, { query });
    }, 'list');
  }

  chooseExisting(existing: Existing): Promise<void> {
    const { store, engine, setup } = this.context;
    return this.inTurn(async (task, { review }) => {
      store.apply({
        type: 'map-changed',
        changes: { existing: existing === setup.existing[0] ? undefined : existing },
      });
      await engine.call('chooseExisting', existingOf(setup, store.state.map), task);
      const query = { ...review.query };
      await engine.call('list', query, task);
      await refreshStatus(this.context, { query });
    });
  }

  /** What a fix would do; nothing is changed. */
  preview(fix: Fix, scope?: Scope): Promise<FixPreview> {
    return this.inTurn(
      (task) => this.context.engine.call('planFix', { fix, scope, forms: this.forms }, task),
      'preview',
    );
  }

  advise(group: IssueGroup, scope: Scope): Promise<Advice> {
    return this.inTurn(
      (task) => this.context.engine.call('advise', { group, scope, forms: this.forms }, task),
      'advice',
    );
  }

  /** Gives the number of cells changed. */
  fixValue(fix: Record<'problem' | 'field' | 'from' | 'to', string>, scope: Scope): Promise<number> {
    return this.apply((_, task) => this.context.engine.call('planValueFix', { ...fix, scope }, task));
  }

  valuesOf(field: string): Promise<ColumnValues> {
    return this.inTurn(
      (task) => this.context.engine.call('valuesOf', { field, forms: this.forms }, task),
      'values',
    );
  }

  /** What the fixes that the host makes of the user's words would do. */
  previewDescribed(instruction: string, scope: Scope): Promise<FixPreview[]> {
    return this.inTurn(async (task, { review }) => {
      task.progress(0, 0);
      const previews: FixPreview[] = [];
      for (const fix of await describeFix(this.context, review, instruction, task)) {
        previews.push(
          await this.context.engine.call('planFix', { fix, scope, forms: this.forms, isExact: true }, task),
        );
      }
      return previews;
    });
  }

  download(scope: DownloadScope, format: FileFormat): Promise<Blob> {
    return this.inTurn(async (task, state) => {
      const { store, engine, setup } = this.context;
      const { edits, preview, ledger } = state;
      const unused = unusedColumns({ ...preview, mapping: edits.mapping });
      if (state.step !== 'review') {
        // The engine hears of answers only between rounds, and one that has started again lacks what the hooks set.
        await engine.call('handOver', handoverOf(ledger), task);
        await refreshStatus(this.context);
        await this.hostChecks.finish(task);
      }
      if (scope === 'all' && state.step === 'done' && setup.options.delivery === 'download') {
        const file = await engine.call(
          'cleanRows',
          { format, unused: setup.options.includeUnmatched ? unused : [] },
          task,
        );
        store.apply({ type: 'downloaded' });
        return file;
      }
      const inDoubt = unite(
        [...unansweredIn(ledger), ...(ledger?.unconfirmed ?? [])].map(({ rows }) => rows),
      );
      const messagesName = store.speak(() => t('download.messages'));
      return engine.call('download', { scope, inDoubt, format, unused, messagesName }, task);
    });
  }

  /** `unused` are columns of the file to show beside the fields. */
  async page(start: number, count: number, unused?: number[]): Promise<ShownRow[]> {
    const { store, engine, host } = this.context;
    const { review } = store.state;
    if (!review) throw cancellation();
    const fields = mappedFields(review.plan).map(({ field }) => field);
    return host.outputs.showIn(
      await this.reporting(engine.call('page', { start, count, unused, forms: this.forms })),
      fields,
    );
  }

  rowsAt(start: number, count: number): Promise<RowSet> {
    return this.reporting(this.context.engine.call('rowsAt', { start, count }));
  }

  rowNumbersAt(start: number, count: number): Promise<number[]> {
    return this.reporting(this.context.engine.call('rowNumbersAt', { start, count }));
  }

  readTyped(field: string, texts: string[]): Promise<Typed> {
    return this.reporting(this.context.engine.call('readTyped', { field, texts, forms: this.forms }));
  }

  validValue(field: string, text: string): Promise<string | undefined> {
    return this.context.engine.call('validValue', { field, text });
  }

  emptyShares(): Promise<number[]> {
    return this.context.engine.call('emptyShares', undefined);
  }

  positionOf(row: number): Promise<number> {
    return this.reporting(this.context.engine.call('positionOf', row));
  }

  nextIssue(from: Place, step: 1 | -1, columns: number[]): Promise<Place | undefined> {
    return this.inTurn((task) => this.context.engine.call('nextIssue', { from, step, columns }, task));
  }

  /** Stops the action that is running, if it is one long enough to show its progress. */
  cancel(): void {
    if (this.context.store.state.activity) this.running?.controller.abort(cancellation());
  }

  private async revise(
    edits: Edits,
    steps: Operation[][],
    undone: Operation[][],
    task: Task,
  ): Promise<number> {
    const { store, engine, setup } = this.context;
    const { step, ledger } = store.state;
    if (step === 'send' || step === 'done') throw cancellation();
    // The recipe is part of a file's delivery, which must go again just as it went.
    const unanswered = unansweredIn(ledger).at(0);
    if (setup.options.delivery === 'file' && unanswered) {
      throw new PlainError('invalid-recipe', 'error.rowSent', { row: String(unanswered.rows.flat()[0]) });
    }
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
    store.apply({ type: 'edited', steps, undone, status: reply.status });
    this.hostChecks.resume();
    return reply.changed;
  }

  private inTurn<T>(
    action: (task: Task, state: FlowState & Reviewed) => Promise<T>,
    look?: Look,
  ): Promise<T> {
    const { store } = this.context;
    const { file } = store.state;
    const controller = new AbortController();
    this.latest.set(look, controller);
    // A long look that leaves the list as it is gives way to anything; it is taken again if it is still wanted.
    const needless = this.running?.look !== undefined && (this.running.look !== 'list' || look === 'list');
    if (needless) this.cancel();
    const run = async (): Promise<T> => {
      const superseded = look !== undefined && this.latest.get(look) !== controller;
      const { state } = store;
      if (superseded || state.file !== file || !isReviewed(state)) throw cancellation();
      this.running = { controller, look };
      try {
        const progress = (done: number, total: number): void => store.report({ activity: { done, total } });
        return await action({ signal: controller.signal, progress }, state);
      } finally {
        this.running = undefined;
        if (store.state.activity) store.report({ activity: undefined });
      }
    };
    return this.reporting(this.context.reviewQueue.run(run));
  }

  private reporting<T>(work: Promise<T>): Promise<T> {
    const { store } = this.context;
    const plan = store.state.review?.plan;
    return work.catch((error: unknown) => {
      // Once the user has left a review, its errors are not worth showing.
      throw store.fail(store.state.review?.plan === plan ? error : cancellation());
    });
  }
}
