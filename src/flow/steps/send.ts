import type { WireRows } from '../../engine/check/host/calls.js';
import { fromWire } from '../../engine/check/wire.js';
import { hashOf } from '../../engine/hash.js';
import { PlainError } from '../../engine/plain-error.js';
import { reached } from '../../engine/reached.js';
import type { Recipe } from '../../engine/recipe/recipe.js';
import { toRowSet } from '../../engine/recipe/row-set.js';
import type { Task } from '../../engine/task.js';
import { abortable, ignore } from '../abortable.js';
import type { Chunk, FileDelivery } from '../api/results.js';
import type { Context } from '../context.js';
import { handoverOf } from '../delivery/handover.js';
import { InFlight } from '../delivery/in-flight.js';
import { NEW_LEDGER, tally, type Held, type Ledger } from '../delivery/ledger.js';
import { chunkOf, fileDeliveryOf, formFileOf, passedColumns } from '../delivery/payloads.js';
import { columnReport, describeFile, recipeOf, summaryOf } from '../delivery/report.js';
import type { FlowState } from '../state/state.js';
import type { Checking } from './check.js';
import type { Reviewing } from './review.js';

const DEFAULT_CHUNK_SIZE = 1000;
/** Chunks are prepared this many rows ahead, and at least one, so that neither thread waits for the other. */
const ROWS_AHEAD = 4000;
const MOST_CHUNKS_AHEAD = 8;

/** Hands the rows to the host, each once, however often that is paused. All it must remember is in the ledger. */
export class Sending {
  readonly inFlight: InFlight;

  constructor(
    private readonly context: Context,
    private readonly stages: { checking: Checking; reviewing: Reviewing },
    /** Settles once the ledger is stored, where drafts are kept. */
    private readonly stored: () => Promise<void>,
  ) {
    this.inFlight = new InFlight(context);
  }

  private get ledger(): Ledger {
    return this.context.store.state.send ?? NEW_LEDGER;
  }

  /** Sends all that is left: first the chunks that were not answered for, just as they went before. */
  async run(task: Task): Promise<Partial<FlowState>> {
    const { store, setup } = this.context;
    // An answer that was still to come at a pause decides whether its chunk goes again.
    await this.inFlight.land(task.signal);
    await this.closeReview(task);
    const file = await describeFile(this.context, reached(store.state.file), task);
    if (setup.options.delivery === 'file') await this.sendFile(file, task);
    else while (await this.sendChunks(file, task)) await this.sync();
    await this.sync();
    task.signal.throwIfAborted();

    const { roundRejected } = this.ledger;
    store.update({ send: { ...this.ledger, roundRejected: false } });
    return (roundRejected && this.hasRejected) || this.isBlocked
      ? this.backToReview(task)
      : this.finish(file, task);
  }

  /** Tells the engine what the host has, and takes those rows off the list. */
  async sync(): Promise<void> {
    await this.context.engine.call('handOver', handoverOf(this.context));
    await this.stages.checking.refresh();
  }

  private get hasRejected(): boolean {
    return reached(this.context.store.state.review).groups.some(({ code }) => code === 'rejected');
  }

  private get isBlocked(): boolean {
    const { store, setup } = this.context;
    const { invalidRows = 'block', delivery } = setup.options;
    // A recipe cannot say that a row is left out for having been rejected.
    if (delivery === 'file' && this.hasRejected) return true;
    return invalidRows === 'block' && reached(store.state.review).counts.errors > 0;
  }

  /** Waits until every edit has been made and checked, however long the user goes on, and then allows no more. */
  private async closeReview(task: Task): Promise<void> {
    const { store } = this.context;
    const { checking, reviewing } = this.stages;
    do {
      await abortable(reviewing.idle(), task.signal);
      await this.sync();
      await checking.withHost(task);
      task.signal.throwIfAborted();
    } while (reviewing.isBusy || reached(store.state.review).counts.pending > 0);
    // Rows that were rejected in a round do not hold up the rest of it.
    if (this.isBlocked && !this.ledger.roundRejected) {
      throw new PlainError('invalid-rows', 'error.invalidRows', {
        count: reached(store.state.review).counts.errors,
      });
    }
    store.update({ step: 'send' });
  }

  private async backToReview(task: Task): Promise<Partial<FlowState>> {
    const query = { filter: 'errors' } as const;
    await this.context.engine.call('list', query, task);
    await this.stages.checking.refresh({ query });
    return { step: 'review' };
  }

  private async finish(file: Recipe['file'], task: Task): Promise<Partial<FlowState>> {
    const { store, engine } = this.context;
    const formFile = await formFileOf(this.context, task);
    const rows = await engine.call('leftOutBySending', undefined, task);
    const { state } = store;
    const recipe = recipeOf(state, file);
    if (rows.length > 0) recipe.operations.push({ type: 'delete', rows });
    const summary = summaryOf(store, tally(this.ledger).accepted);
    return {
      step: 'done',
      formFile,
      result: { summary, recipe, file: reached(state.file), mapping: columnReport(state) },
    };
  }

  /** Goes to the end of a round. Gives whether rows that were fixed meanwhile are waiting for another. */
  private async sendChunks(file: Recipe['file'], task: Task): Promise<boolean> {
    const { engine, setup } = this.context;
    const { chunkSize = DEFAULT_CHUNK_SIZE, concurrency = 1 } = setup.options;
    const left = await this.startRound(task);
    const { held, madeInRound, made } = this.ledger;
    const hasLast = held.some(({ last }) => last);
    // A host that has had no last chunk needs one, even an empty one. One that has had it needs no other.
    const fresh = hasLast ? 0 : Math.max(Math.ceil(left / chunkSize), made === 0 || madeInRound > 0 ? 1 : 0);
    const { accepted, unanswered } = tally(this.ledger);
    const total = accepted + unanswered + left;
    const basis = this.basis(file);

    const fetch = (turn: number): Promise<WireRows> => {
      const rows = held[turn]?.rows ?? { start: (turn - held.length) * chunkSize, count: chunkSize };
      const packed = engine.call('pack', { rows, unused: passedColumns(this.context) ?? [] }, task);
      // A chunk that is fetched ahead may never be awaited.
      packed.catch(ignore);
      return packed;
    };
    task.progress(accepted, total);
    const turns = held.length + fresh;
    const lead = Math.min(Math.ceil(ROWS_AHEAD / chunkSize), MOST_CHUNKS_AHEAD);
    const ahead = Array.from({ length: Math.min(lead, turns) }, (_, turn) => fetch(turn));
    for (let turn = 0; turn < turns; turn++) {
      const last = turn === turns - 1;
      const wire = await reached(ahead.shift());
      if (turn + lead < turns) ahead.push(fetch(turn + lead));
      const packed = fromWire(wire);
      // The last chunk waits for all others, so that a host can take it for the end.
      await this.inFlight.below(last ? 1 : concurrency, task.signal);
      const entry =
        held[turn] ??
        this.newEntry(basis, { rows: toRowSet(packed.rowNumbers), count: madeInRound + fresh, last });
      await this.launch(entry, () => chunkOf(this.context, entry, packed), task, total);
    }
    await this.inFlight.below(1, task.signal);
    return hasLast && left > 0;
  }

  private async sendFile(file: Recipe['file'], task: Task): Promise<void> {
    const left = await this.startRound(task);
    const total = tally(this.ledger).unanswered + left;
    const rows = await this.context.engine.call('roundRows', undefined, task);
    const entry = this.ledger.held[0] ?? this.newEntry(this.basis(file), { rows, count: 1, last: true });
    task.progress(0, total);
    await this.launch(entry, () => fileDeliveryOf(this.context, entry, file), task, total);
    await this.inFlight.below(1, task.signal);
  }

  private startRound(task: Task): Promise<number> {
    const { setup, engine } = this.context;
    return engine.call('startRound', { includeInvalid: setup.options.invalidRows === 'include' }, task);
  }

  /** Part of each new id, so that even from a draft that lags behind, an id comes again only with its content. */
  private basis(file: Recipe['file']): string {
    const { store, setup } = this.context;
    const { chunkSize, invalidRows, includeUnmatched } = setup.options;
    return hashOf(
      JSON.stringify([recipeOf(store.state, file), chunkSize, invalidRows, includeUnmatched]),
    ).toString(36);
  }

  private newEntry(basis: string, parts: Pick<Held, 'rows' | 'count' | 'last'>): Held {
    const { made, madeInRound } = this.ledger;
    return {
      id: `${reached(this.context.store.state.importId)}-${basis}-${made}`,
      index: madeInRound,
      ...parts,
    };
  }

  /** It is written down before the host sees it: after a crash it must be known that the host may have these rows. */
  private async launch(
    entry: Held,
    payload: () => Chunk | FileDelivery,
    task: Task,
    total: number,
  ): Promise<void> {
    const { store } = this.context;
    const { ledger } = this;
    const { made, madeInRound, held } = ledger;
    const edits = reached(store.state.edits);
    const noted = held.includes(entry)
      ? {}
      : { made: made + 1, madeInRound: madeInRound + 1, held: [...held, entry] };
    task.signal.throwIfAborted();
    // What has shaped rows that went cannot be undone, and what was undone before them cannot be redone.
    store.update({
      send: { ...ledger, ...noted, steps: edits.steps.length },
      edits: edits.undone.length > 0 ? { ...edits, undone: [] } : edits,
    });
    await abortable(this.stored(), task.signal);
    this.inFlight.launch(entry, payload(), task.signal, () => {
      task.progress(tally(this.ledger).accepted, total);
      // The user may have gone back to review meanwhile.
      if (store.state.step === 'review') this.sync().catch(ignore);
    });
  }
}
