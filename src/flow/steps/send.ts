import { cancelled, PlainError } from '../../engine/plain-error.js';
import type { Operation } from '../../engine/recipe/recipe.js';
import type { ReviewStatus } from '../../engine/session/session.js';
import type { Task } from '../../engine/task.js';
import { abortable, ignore } from '../abortable.js';
import type { Context } from '../context.js';
import { ChunkSizes } from '../delivery/chunk-sizes.js';
import { handoverOf } from '../delivery/handover.js';
import { InFlight } from '../delivery/in-flight.js';
import { describeFile, recipeOf } from '../delivery/report.js';
import { Round } from '../delivery/round.js';
import type { HostCheckRunner } from '../host/check-runner.js';
import { refreshStatus } from '../review-status.js';
import { hasSent, NEW_LEDGER } from '../state/ledger.js';
import { isReadyToSend, type ReadyToSend } from '../state/state.js';
import type { Change } from '../state/transitions.js';
import { finishImport } from './done.js';

/** The send step: hands the rows to the host, each once, however often that is paused. */
export class SendStep {
  private inFlight: InFlight;
  private sizes = new ChunkSizes();
  private ending?: Change;
  /** The edits with which the hooks last saw all rows. */
  private replayed?: Operation[][];

  constructor(
    private readonly context: Context,
    private readonly hostChecks: HostCheckRunner,
    /** Settles once the ledger is stored, where drafts are kept. */
    private readonly stored: () => Promise<void>,
  ) {
    this.inFlight = new InFlight(context);
  }

  /** Sends all that is left, and leads to the done step, or back to review if rows were rejected. */
  async run(task: Task): Promise<Change> {
    const { context, inFlight, sizes, stored } = this;
    const { store } = context;
    // An answer that was still to come at a pause decides whether its chunk goes again.
    await inFlight.settle(task.signal);
    let state = await this.closeReview(task);
    const file = await describeFile(context, state.file, task);
    // The user may have gone back to review by the time an answer comes.
    const answered = (): void => void (store.state.step === 'review' && this.syncReview());
    for (let again = true; again;) {
      const round = new Round(
        context,
        { state, recipe: recipeOf(context, state, file), inFlight, sizes, stored, answered },
        task,
      );
      again = await round.run();
      state = { ...state, review: { ...state.review, ...(await this.sync()) } };
    }
    task.signal.throwIfAborted();

    const { ledger = NEW_LEDGER } = store.state;
    store.apply({ type: 'ledger-changed', ledger: { ...ledger, roundRejected: false } });
    const needsReview = (ledger.roundRejected && hasRejected(state.review)) || this.isBlocked(state.review);
    if (needsReview) return this.backToReview(task);
    const ending = await finishImport(context, state, recipeOf(context, state, file), task);
    task.signal.throwIfAborted();
    this.ending = ending;
    await inFlight.hearOut(task.signal).finally(() => (this.ending = undefined));
    return ending;
  }

  /** An import that only waits for async listeners is finished, not lost, when one of them resets or removes the element. */
  finishIfHandedOver(): void {
    const { ending } = this;
    this.ending = undefined;
    if (ending) this.context.store.apply(ending);
  }

  /** In turn with the user's actions, so that none of them works on a list that still has sent rows. */
  syncReview(): void {
    this.context.reviewQueue.run(() => this.sync()).catch(ignore);
  }

  /** Tells the engine what the host has, and takes those rows off the list. */
  private async sync(): Promise<ReviewStatus> {
    await this.context.engine.call('handOver', handoverOf(this.context.store.state.ledger));
    return refreshStatus(this.context);
  }

  /** For an import that is dropped: no answer counts any more. */
  drop(): void {
    this.inFlight.drop();
    this.inFlight = new InFlight(this.context);
    this.sizes = new ChunkSizes();
  }

  private isBlocked(review: ReviewStatus): boolean {
    const { invalidRows = 'block', delivery } = this.context.setup.options;
    // A recipe cannot say that a row is left out for having been rejected.
    if (delivery === 'file' && hasRejected(review)) return true;
    return invalidRows === 'block' && review.counts.errors > 0;
  }

  /** Waits until every edit has been made and checked, however long the user goes on, and then allows no more. */
  private async closeReview(task: Task): Promise<ReadyToSend> {
    const { store, reviewQueue } = this.context;
    do {
      await abortable(reviewQueue.idle(), task.signal);
      await this.checkAsReplayWould(task);
      await this.sync();
      await this.hostChecks.finish(task);
      task.signal.throwIfAborted();
    } while (reviewQueue.isBusy || store.state.review?.counts.pending);
    const { state } = store;
    if (!isReadyToSend(state)) throw cancelled();
    // Rows that were rejected in a round do not hold up the rest of it.
    if (this.isBlocked(state.review) && !state.ledger?.roundRejected)
      throw new PlainError('invalid-rows', 'error.invalidRows', { count: state.review.counts.errors });
    store.apply({ type: 'sending-started' });
    return state;
  }

  /** A hook may compare rows, and after an edit it has seen only that one. The server's replay will show it all. */
  private async checkAsReplayWould(task: Task): Promise<void> {
    const { store, setup, engine } = this.context;
    const { edits, review, ledger } = store.state;
    const comparesRows = review?.plan.stages?.some(({ type }) => type === 'rows' || type === 'column');
    if (
      setup.options.delivery !== 'file' ||
      !comparesRows ||
      !edits?.steps.length ||
      hasSent(ledger) ||
      edits.steps === this.replayed
    )
      return;
    this.hostChecks.stop();
    await engine.call('outdateAll', undefined, task);
    this.replayed = edits.steps;
  }

  private async backToReview(task: Task): Promise<Change> {
    const query = { filter: 'errors' } as const;
    await this.context.engine.call('list', query, task);
    await refreshStatus(this.context, { query });
    return { type: 'back' };
  }
}

function hasRejected({ groups }: ReviewStatus): boolean {
  return groups.some(({ code }) => code === 'rejected');
}
