import { cancelled, type PlainError } from '../../engine/plain-error.js';
import { countRows } from '../../engine/recipe/row-set.js';
import { t } from '../../i18n/translate.js';
import { abortable, ignore, withinTime } from '../abortable.js';
import { causedBy } from '../api/import-error.js';
import type { Chunk, FileDelivery } from '../api/results.js';
import type { Context } from '../context.js';
import type { Receipt } from '../environment.js';
import { HttpError, isRefusal, pageAnswered } from '../http.js';
import { NEW_LEDGER, type Answer, type Entry, type Ledger } from '../state/ledger.js';
import { readAnswer, redirected, type ReadAnswer } from './answers.js';
import { DOUBTS, isPassing, type Doubt } from './doubts.js';
import { Endpoint } from './endpoint.js';
import { takenBy, withAnswer, withDoubt, withEntry, withoutEntries } from './ledger-changes.js';

const DEFAULT_TIME_LIMIT_MS = 30_000;
const TOO_LARGE = 413;

/** A payload on its way. */
export interface Sent {
  entry: Entry;
  payload: Chunk | FileDelivery;
  metadata: unknown;
  /** Whether an earlier try of it went unanswered, so that the host may have it whatever it says now. */
  inDoubt: boolean;
}

/** The requests that the host has yet to answer. Each answer goes in the ledger, even during a pause. */
export class InFlight {
  /** The entries that the host found too large, until the next round takes them. */
  tooLarge: Entry[] = [];
  /** They never reject. */
  private readonly awaited = new Set<Promise<void>>();
  private readonly dropped = new AbortController();
  private readonly endpoint = new Endpoint();
  /** By entry id. */
  private readonly doubts = new Map<string, Doubt>();
  private readonly explained = new Set<Doubt>();
  private doubtChanged?: () => void;
  private failure?: PlainError;

  constructor(private readonly context: Context) {}

  private get ledger(): Ledger {
    return this.context.store.state.ledger ?? NEW_LEDGER;
  }

  private get timeLimit(): number {
    return this.context.setup.options.sendTimeout ?? DEFAULT_TIME_LIMIT_MS;
  }

  /** Waits for every answer, and forgets the failures. */
  async settle(signal: AbortSignal): Promise<void> {
    await abortable(Promise.all(this.awaited), signal);
    this.failure = undefined;
  }

  /**
   * Waits until fewer than `count` are unanswered, and gives whether the round can go on as it was planned. After a
   * failure it waits for all the others before it throws, so that the pause can say what has arrived.
   */
  async fewerThan(count: number, signal: AbortSignal): Promise<boolean> {
    while (this.awaited.size >= (this.failure || this.tooLarge.length > 0 ? 1 : count))
      await abortable(Promise.race(this.awaited), signal);
    signal.throwIfAborted();
    if (this.failure) throw this.failure;
    return this.tooLarge.length === 0;
  }

  /** Waits for async listeners for as long as they keep finishing, then tells the developer of what is left in doubt. */
  async hearOut(signal: AbortSignal): Promise<void> {
    const nextChange = (): Promise<boolean> =>
      new Promise((resolve) => (this.doubtChanged = () => resolve(true)));
    while ([...this.doubts.values()].includes('running')) {
      if (!(await withinTime(this.timeLimit, signal, nextChange).catch(ignore))) break;
    }
    signal.throwIfAborted();
    for (const doubt of this.doubts.values()) this.explain(doubt);
  }

  /** For an import that is dropped: no answer counts any more. */
  drop(): void {
    this.dropped.abort(cancelled());
  }

  start(request: Sent, pause: AbortSignal, answered: () => void): void {
    const done: Promise<void> = this.ask(request, pause)
      .catch((cause: unknown) => {
        const key = cause instanceof Refusal ? 'error.sendRefused' : 'error.sendFailed';
        this.failure ??= causedBy(cause instanceof Refusal ? cause.cause : cause, 'send-failed', { key });
      })
      .then(answered)
      .finally(() => this.awaited.delete(done));
    this.awaited.add(done);
  }

  private async ask(request: Sent, pause: AbortSignal): Promise<void> {
    const { store, setup, environment } = this.context;
    const { options } = setup;
    const { entry, payload, metadata } = request;
    const { timeLimit } = this;
    const { signal } = this.dropped;
    const after = store.state.edits?.steps.flat().length ?? 0;
    const read = async (answer: unknown): Promise<ReadAnswer> => readAnswer(await answer, entry.rows, after);
    const inTime = (answer: (signal: AbortSignal) => unknown): Promise<ReadAnswer> =>
      withinTime(timeLimit, signal, (signal) => read(answer(signal)));
    pause.throwIfAborted();

    // The listeners come last, so that they cannot change what is sent.
    const asked: Promise<ReadAnswer>[] = [];
    const post = { payload, metadata, inDoubt: () => (request.inDoubt = true) };
    if (options.endpoint) asked.push(read(this.endpoint.post(post, options, { timeLimit, signal, pause })));
    if ('file' in payload ? options.sendFile : options.send)
      asked.push(
        inTime((signal) =>
          'file' in payload ? options.sendFile?.(payload, { signal }) : options.send?.(payload, { signal }),
        ),
      );
    const hasReceiver = asked.length > 0 || Boolean(environment.isFormControl?.());
    const receipt = environment.deliver?.(payload) ?? { answers: [] };
    asked.push(...receipt.answers.map((answer) => inTime(() => answer)));

    const outcomes = await Promise.allSettled(asked);
    signal.throwIfAborted();
    const errors = outcomes.flatMap((each): unknown[] => (each.status === 'rejected' ? [each.reason] : []));
    if (errors.length > 0) return this.failed(request, errors, errors.length === asked.length, after);
    const answers = outcomes.flatMap((each) => (each.status === 'fulfilled' ? [each.value] : []));
    this.accept(request, answers, receipt, hasReceiver);
  }

  private accept(
    { entry, payload, inDoubt }: Sent,
    answers: ReadAnswer[],
    receipt: Receipt,
    hasReceiver: boolean,
  ): void {
    const ofAnswer = answers.find(({ doubt }) => doubt)?.doubt;
    // The answers have changed in mid-import, which is what an expired log-in looks like.
    if (ofAnswer && this.ledger.hadPlainAnswer) throw ofAnswer === 'page' ? pageAnswered() : redirected();
    // A refusal frees no rows that an earlier try, or another receiver, may have taken.
    const refusal = answers.find((each) => each.refusal)?.refusal;
    if (refusal && !('file' in payload) && (inDoubt || answers.some((each) => !each.refusal))) throw refusal;
    const answer = combined(answers, 'file' in payload);
    const taken = takenBy(answer, entry);
    const record = (ledger: Ledger): void => {
      if (this.dropped.signal.aborted) return;
      const doubt = ofAnswer ?? (receipt.doubt === 'untaken' && hasReceiver ? undefined : receipt.doubt);
      if (doubt) this.doubts.set(entry.id, doubt);
      else this.doubts.delete(entry.id);
      if (doubt && !isPassing(doubt)) this.explain(doubt);
      this.write(withDoubt(ledger, entry, taken, doubt !== undefined));
      this.doubtChanged?.();
    };
    const isPlain = answers.length > 0 && !ofAnswer;
    record({ ...withAnswer(this.ledger, entry, answer), ...(isPlain && { hadPlainAnswer: true }) });
    receipt.changed = () => record(this.ledger);
  }

  /** Frees the rows if it is certain that nobody has them. A chunk that is too large is split, and stops nothing. */
  private failed({ entry, payload, inDoubt }: Sent, errors: unknown[], byAll: boolean, after: number): void {
    const statuses = errors.map((error) =>
      error instanceof HttpError && isRefusal(error.response) ? error.response.status : 0,
    );
    // What is too large now was too large at every earlier try.
    const isTooLarge = statuses.every((status) => status === TOO_LARGE);
    if (!byAll || statuses.includes(0) || (inDoubt && !isTooLarge)) throw errors[0];

    const count = isTooLarge && !('file' in payload) ? countRows(entry.rows) : 0;
    if (count === 0) {
      this.write(withEntry(this.ledger, { ...entry, refused: true }));
      throw new Refusal('', { cause: errors[0] });
    }
    const ledger = withoutEntries(this.ledger, [entry]);
    const message = this.context.store.speak(() => t('row.tooLarge'));
    const rejected = count === 1 ? [{ row: entry.rows.flat()[0], message, after }] : [];
    this.write(count === 1 ? withAnswer(ledger, { ...entry, last: false }, { rejected }) : ledger);
    this.tooLarge.push(entry);
  }

  private write(ledger: Ledger): void {
    if (ledger !== this.ledger) this.context.store.apply({ type: 'ledger-changed', ledger });
  }

  private explain(doubt: Doubt): void {
    if (this.explained.has(doubt)) return;
    this.explained.add(doubt);
    console.warn(`csv-importer: some rows are not confirmed, because ${DOUBTS[doubt]}`);
  }
}

/** Marks an error after which the rows can be edited. */
class Refusal extends Error {}

/** One rejection of a file means that none of it was taken. */
function combined(answers: Answer[], isFile: boolean): Answer {
  const sum = (name: 'inserted' | 'updated'): number | undefined =>
    answers.some((each) => each[name] !== undefined)
      ? answers.reduce((total, each) => total + (each[name] ?? 0), 0)
      : undefined;
  return {
    rejected: answers.flatMap(({ rejected }) => rejected),
    tookNone: isFile || answers.some(({ tookNone }) => tookNone),
    inserted: sum('inserted'),
    updated: sum('updated'),
  };
}
