import type { Rejection } from '../../engine/check/handover.js';
import { cancelled, type PlainError } from '../../engine/plain-error.js';
import { abortable, withinTime } from '../abortable.js';
import { causedBy } from '../api/import-error.js';
import type { Chunk, FileDelivery } from '../api/results.js';
import type { Context } from '../context.js';
import { rejectionsIn } from './answers.js';
import { post } from './endpoint.js';
import { NEW_LEDGER, withAnswer, type Held } from './ledger.js';

const DEFAULT_TIME_LIMIT_MS = 30_000;

/** The requests that the host has yet to answer. Each answer goes in the ledger, even during a pause. */
export class InFlight {
  /** They never reject. */
  private readonly awaited = new Set<Promise<void>>();
  private failure?: PlainError;
  private dropped = new AbortController();

  constructor(private readonly context: Context) {}

  /** Waits for every answer, and forgets the failures. */
  async settle(signal: AbortSignal): Promise<void> {
    await abortable(Promise.all(this.awaited), signal);
    this.failure = undefined;
  }

  /**
   * Waits until fewer than `count` are unanswered. After a failure it waits for all the others before it throws,
   * so that the pause can say what has arrived.
   */
  async fewerThan(count: number, signal: AbortSignal): Promise<void> {
    while (this.awaited.size >= (this.failure ? 1 : count))
      await abortable(Promise.race(this.awaited), signal);
    signal.throwIfAborted();
    if (this.failure) throw this.failure;
  }

  /** For an import that is dropped: no answer counts any more. */
  drop(): void {
    this.dropped.abort(cancelled());
    this.dropped = new AbortController();
    this.awaited.clear();
  }

  start(entry: Held, payload: Chunk | FileDelivery, pause: AbortSignal, answered: () => void): void {
    const drop = this.dropped.signal;
    const request: Promise<void> = this.ask(entry, payload, pause, drop)
      .then(answered, (cause: unknown) => {
        if (!drop.aborted) this.failure ??= causedBy(cause, 'send-failed', { key: 'error.sendFailed' });
      })
      .finally(() => this.awaited.delete(request));
    this.awaited.add(request);
  }

  private async ask(
    entry: Held,
    payload: Chunk | FileDelivery,
    pause: AbortSignal,
    drop: AbortSignal,
  ): Promise<void> {
    const { store, setup, environment } = this.context;
    const { options } = setup;
    const { sendTimeout = DEFAULT_TIME_LIMIT_MS } = options;
    const after = store.state.edits?.steps.flat().length ?? 0;
    const read = async (answers: unknown[]): Promise<Rejection[]> => {
      const lists = await Promise.all(
        answers.map(async (answer) => rejectionsIn(await answer, entry.rows, after)),
      );
      return lists.flat();
    };
    pause.throwIfAborted();
    // Posted first, so that a listener cannot change what is sent.
    const posted = options.endpoint ? read([post(payload, options, sendTimeout, { pause, drop })]) : [];
    const delivered = withinTime(sendTimeout, drop, (signal) => read(environment.deliver(payload, signal)));
    const rejections = (await Promise.all([posted, delivered])).flat();
    drop.throwIfAborted();
    const ledger = withAnswer(store.state.ledger ?? NEW_LEDGER, entry, rejections, 'file' in payload);
    store.apply({ type: 'ledger-changed', ledger });
  }
}
