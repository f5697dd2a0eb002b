import { Failure } from '../../engine/failure.js';
import { hashOf } from '../../engine/hash.js';
import type { Recipe } from '../../engine/recipe/recipe.js';
import { toRowSet } from '../../engine/recipe/row-set.js';
import type { Rejection } from '../../engine/review/handover.js';
import type { PackedRows } from '../../engine/review/host.js';
import { mappedFields, unusedColumns } from '../../engine/review/plan.js';
import { fromWire } from '../../engine/review/wire.js';
import type { Task } from '../../engine/task.js';
import { abortable, ignore, withinTime } from '../abortable.js';
import type { Checking } from '../checking.js';
import type { Context } from '../context.js';
import { cancellation, causedBy } from '../import-error.js';
import type { Chunk, FileDelivery } from '../results.js';
import { issueOf, rowsOf } from '../rows.js';
import { withoutExtension } from '../source.js';
import { reached, type FlowState } from '../state.js';
import { rejectionsIn } from './answers.js';
import { post } from './endpoint.js';
import { handoverOf, newLedger, tally, withAnswer, type Held, type Ledger } from './ledger.js';
import { columnReport, describeFile, recipeOf, summaryOf } from './report.js';

const DEFAULT_CHUNK_SIZE = 1000;
const DEFAULT_TIME_LIMIT_MS = 30_000;

/** Hands the rows to the host, each once, however often that is paused. All it must remember is in the ledger. */
export class Sending {
  /** The answers that are still to come. They never reject. */
  private readonly flights = new Set<Promise<void>>();
  private failure?: Failure;
  private dropped = new AbortController();

  constructor(
    private readonly context: Context,
    private readonly checking: Checking,
    /** Settles once the ledger is stored, where drafts are kept. */
    private readonly stored: () => Promise<void>,
  ) {}

  private get ledger(): Ledger {
    return reached(this.context.store.state.send);
  }

  /** Sends all that is left: first the chunks that were not answered for, under their old ids. */
  async run(task: Task): Promise<Partial<FlowState>> {
    const { store, setup } = this.context;
    // An answer that was still to come at a pause decides whether its chunk goes again.
    await abortable(Promise.all(this.flights), task.signal);
    await this.sync();
    await this.checking.withHost(task);
    // Rows that were rejected in a round do not hold up the rest of it.
    if (this.isBlocked && !store.state.send?.roundRejected) {
      throw new Failure('invalid-rows', 'error.invalidRows', {
        count: reached(store.state.review).counts.errors,
      });
    }
    task.signal.throwIfAborted();
    store.update({ step: 'send' });

    const file = await describeFile(this.context, reached(store.state.file), task);
    this.failure = undefined;
    await (setup.options.delivery === 'file' ? this.sendFile(file, task) : this.sendChunks(file, task));
    await this.sync();
    task.signal.throwIfAborted();

    const { roundRejected } = this.ledger;
    store.update({ send: { ...this.ledger, roundRejected: false } });
    const stillRejected = reached(store.state.review).groups.some(({ code }) => code === 'rejected');
    if ((roundRejected && stillRejected) || this.isBlocked) return this.backToReview(task);
    const formFile = await this.formFile(task);
    const { state } = store;
    const summary = summaryOf(store, tally(this.ledger).accepted);
    return {
      step: 'done',
      formFile,
      result: {
        summary,
        recipe: recipeOf(state, file),
        file: reached(state.file),
        mapping: columnReport(state),
      },
    };
  }

  /** Tells the engine what the host has, and takes those rows off the list. */
  async sync(): Promise<void> {
    const { store, engine } = this.context;
    await engine.call('handOver', handoverOf(store.state.send));
    await this.checking.refresh();
  }

  /** For an import that is dropped: no answer counts any more. */
  drop(): void {
    this.dropped.abort(cancellation());
    this.dropped = new AbortController();
    this.flights.clear();
  }

  private get isBlocked(): boolean {
    const { store, setup } = this.context;
    return (
      reached(store.state.review).counts.errors > 0 && (setup.options.invalidRows ?? 'block') === 'block'
    );
  }

  /** The columns that go along unmatched, if the host wants those. */
  private get unused(): number[] | undefined {
    const { mapping, names } = reached(this.context.store.state.map);
    return this.context.setup.options.includeUnmatched ? unusedColumns(mapping, names.length) : undefined;
  }

  private async formFile(task: Task): Promise<File | undefined> {
    const { surroundings, engine, store } = this.context;
    if (!surroundings.isFormControl?.()) return undefined;
    const csv = await engine.call('sentAsCSV', { unused: this.unused ?? [] }, task);
    return new File([csv], `${withoutExtension(reached(store.state.file).name)}.csv`, { type: csv.type });
  }

  private async backToReview(task: Task): Promise<Partial<FlowState>> {
    const query = { filter: 'errors' } as const;
    await this.context.engine.call('list', query, task);
    await this.checking.refresh({ query });
    return { step: 'review' };
  }

  private async sendChunks(file: Recipe['file'], task: Task): Promise<void> {
    const { store, engine, setup } = this.context;
    const { chunkSize = DEFAULT_CHUNK_SIZE, concurrency = 1 } = setup.options;
    const { unused } = this;
    const left = await this.startRound(task);
    const { held = [], madeInRound = 0, made = 0 } = store.state.send ?? {};
    // A host that has had no last chunk needs one, even an empty one. One that has had it needs no other.
    const lacksLast = held.length === 0 && (made === 0 || madeInRound > 0);
    const fresh = Math.max(Math.ceil(left / chunkSize), lacksLast ? 1 : 0);
    const { accepted, unanswered } = tally(store.state.send);
    const total = accepted + unanswered + left;
    const basis = this.basis(file);

    const fetch = (turn: number): Promise<PackedRows> => {
      const rows = held[turn]?.rows ?? { start: (turn - held.length) * chunkSize, count: chunkSize };
      const packed = engine.call('pack', { rows, unused: unused ?? [] }, task).then(fromWire);
      // A chunk that is fetched ahead may never be awaited.
      packed.catch(ignore);
      return packed;
    };
    task.progress(accepted, total);
    for (let turn = 0, ahead = fetch(0); turn < held.length + fresh; turn++) {
      const last = turn === held.length + fresh - 1;
      const packed = await ahead;
      if (!last) ahead = fetch(turn + 1);
      // The last chunk waits for all others, so that a host can take it for the end.
      await this.flightsBelow(last ? 1 : concurrency, task);
      const entry = held[turn] ?? (await this.hold(toRowSet(packed.rowNumbers), basis, task));
      const summary = last && summaryOf(store, tally(this.ledger).accepted + packed.rowNumbers.length);
      const place = { index: entry.index, count: madeInRound + fresh, last, ...(summary && { summary }) };
      this.launch(entry, { ...this.content(entry, packed, unused), ...place }, task, total);
    }
    await this.flightsBelow(1, task);
  }

  private async sendFile(file: Recipe['file'], task: Task): Promise<void> {
    const { store, engine } = this.context;
    await this.startRound(task);
    const entry =
      store.state.send?.held[0] ??
      (await this.hold(await engine.call('roundRows', undefined, task), this.basis(file), task));
    const { importId } = this.ledger;
    const { unanswered } = tally(this.ledger);
    const { state } = store;
    task.progress(0, unanswered);
    this.launch(
      entry,
      {
        importId,
        id: entry.id,
        file: reached(state.file),
        recipe: recipeOf(state, file),
        summary: summaryOf(store, unanswered),
      },
      task,
      unanswered,
    );
    await this.flightsBelow(1, task);
  }

  private startRound(task: Task): Promise<number> {
    const { setup, store, engine } = this.context;
    const includeInvalid = setup.options.invalidRows === 'include';
    return engine.call(
      'startRound',
      { includeInvalid, includeRejected: !store.state.send?.roundRejected },
      task,
    );
  }

  /** Part of each new id, so that other content never gets an old one, even from a draft that lags behind. */
  private basis(file: Recipe['file']): string {
    const { store, setup } = this.context;
    const { chunkSize, invalidRows, includeUnmatched } = setup.options;
    return hashOf(
      JSON.stringify([recipeOf(store.state, file), chunkSize, invalidRows, includeUnmatched]),
    ).toString(36);
  }

  /** Written down before the host sees it: after a crash it must be known that the host may have these rows. */
  private async hold(rows: Held['rows'], basis: string, task: Task): Promise<Held> {
    const { store } = this.context;
    task.signal.throwIfAborted();
    const ledger = store.state.send ?? newLedger();
    const { importId, made, madeInRound, held } = ledger;
    const entry = { id: `${importId}-${basis}-${made}`, index: madeInRound, rows };
    const steps = reached(store.state.edits).steps.length;
    store.update({
      send: { ...ledger, steps, made: made + 1, madeInRound: madeInRound + 1, held: [...held, entry] },
    });
    await abortable(this.stored(), task.signal);
    return entry;
  }

  private content(
    { id }: Held,
    packed: PackedRows,
    unused: number[] | undefined,
  ): Omit<Chunk, 'index' | 'count' | 'last'> {
    const { review, preview, file } = this.context.store.state;
    const { plan } = reached(review);
    const { names, sheet } = reached(preview);
    const fields = mappedFields(plan).map(({ field }) => field);
    const rows = rowsOf(
      packed,
      fields,
      unused?.map((column) => names[column]),
    );
    this.context.host.outputs.applyTo(rows, packed.rowNumbers, fields);
    return {
      importId: this.ledger.importId,
      id,
      ...(plan.schema.id !== undefined && { schemaId: plan.schema.id }),
      source: { name: reached(file).name, ...(sheet !== undefined && { sheet }) },
      rows,
      rowNumbers: packed.rowNumbers,
      issues: this.context.store.speak(() => packed.problems.map((problem) => issueOf(problem, fields))),
    };
  }

  private launch(entry: Held, parcel: Chunk | FileDelivery, task: Task, total: number): void {
    const { store, setup, surroundings } = this.context;
    const { options } = setup;
    const { sendTimeout = DEFAULT_TIME_LIMIT_MS } = options;
    const drop = this.dropped.signal;
    const after = reached(store.state.edits).steps.flat().length;
    const read = async (answers: unknown[]): Promise<Rejection[]> =>
      (
        await Promise.all(answers.map(async (answer) => rejectionsIn(await answer, entry.rows, after)))
      ).flat();
    const ask = async (): Promise<void> => {
      task.signal.throwIfAborted();
      // Posted first, so that a listener cannot change what is sent.
      const posted = options.endpoint
        ? read([post(parcel, options, sendTimeout, { pause: task.signal, drop })])
        : [];
      const heard = withinTime(sendTimeout, drop, (signal) => read(surroundings.deliver(parcel, signal)));
      const rejections = (await Promise.all([posted, heard])).flat();
      drop.throwIfAborted();
      const ledger = withAnswer(this.ledger, entry, rejections, 'file' in parcel);
      store.update({ send: 'file' in parcel || parcel.last ? { ...ledger, madeInRound: 0 } : ledger });
      task.progress(tally(this.ledger).accepted, total);
      // The user may have gone back to review meanwhile.
      if (store.state.step === 'review') this.sync().catch(ignore);
    };
    const flight: Promise<void> = ask()
      .catch((cause: unknown) => {
        if (!drop.aborted) this.failure ??= causedBy(cause, 'send-failed', { key: 'error.sendFailed' });
      })
      .finally(() => this.flights.delete(flight));
    this.flights.add(flight);
  }

  /** After a failure it waits for all the others, so that the pause can say what has arrived. */
  private async flightsBelow(count: number, task: Task): Promise<void> {
    while (this.flights.size >= (this.failure ? 1 : count))
      await abortable(Promise.race(this.flights), task.signal);
    task.signal.throwIfAborted();
    if (this.failure) throw this.failure;
  }
}
