import type { WireRows } from '../../engine/check/host/calls.js';
import { fromWire } from '../../engine/check/wire.js';
import { hashOf } from '../../engine/hash.js';
import type { Recipe } from '../../engine/recipe/recipe.js';
import { toRowSet } from '../../engine/recipe/row-set.js';
import type { Task } from '../../engine/task.js';
import { abortable, ignore } from '../abortable.js';
import type { Chunk, FileDelivery } from '../api/results.js';
import type { Context } from '../context.js';
import type { ReadyToSend } from '../state/state.js';
import type { InFlight } from './in-flight.js';
import { NEW_LEDGER, tally, type Held, type Ledger } from './ledger.js';
import { chunkOf, fileDeliveryOf, passedColumns } from './payloads.js';

const DEFAULT_CHUNK_SIZE = 1000;
/** Chunks are prepared this many rows ahead, and at least one, so that neither thread waits for the other. */
const ROWS_AHEAD = 4000;
const MOST_CHUNKS_AHEAD = 8;

/** What a round sends, and whom it tells. */
interface RoundOptions {
  state: ReadyToSend;
  recipe: Recipe;
  inFlight: InFlight;
  /** Settles once the ledger is stored, where drafts are kept. */
  stored: () => Promise<void>;
  answered: () => void;
}

/** One pass over the rows that are ready to go. Chunks that had no answer go first, just as they went before. */
export class Round {
  private total = 0;

  constructor(
    private readonly context: Context,
    private readonly options: RoundOptions,
    private readonly task: Task,
  ) {}

  private get ledger(): Ledger {
    return this.context.store.state.ledger ?? NEW_LEDGER;
  }

  /** Gives whether rows that were fixed meanwhile are waiting for another round. */
  async sendChunks(): Promise<boolean> {
    const { context, task } = this;
    const { state, inFlight } = this.options;
    const { chunkSize = DEFAULT_CHUNK_SIZE, concurrency = 1 } = context.setup.options;
    const left = await this.start();
    const { held, madeInRound, made } = this.ledger;
    const hasLast = held.some(({ last }) => last);
    // A host that has had no last chunk needs one, even an empty one. One that has had it needs no other.
    const fresh = hasLast ? 0 : Math.max(Math.ceil(left / chunkSize), made === 0 || madeInRound > 0 ? 1 : 0);
    const { accepted, unanswered } = tally(this.ledger);
    this.total = accepted + unanswered + left;
    const contentId = this.contentId();

    const fetch = (turn: number): Promise<WireRows> => {
      const rows = held[turn]?.rows ?? { start: (turn - held.length) * chunkSize, count: chunkSize };
      const packed = context.engine.call(
        'pack',
        { rows, unused: passedColumns(context, state.map) ?? [] },
        task,
      );
      // A chunk that is fetched ahead may never be awaited.
      packed.catch(ignore);
      return packed;
    };
    task.progress(accepted, this.total);
    const turns = held.length + fresh;
    const lead = Math.min(Math.ceil(ROWS_AHEAD / chunkSize), MOST_CHUNKS_AHEAD);
    const ahead = Array.from({ length: Math.min(lead, turns) }, (_, turn) => fetch(turn));
    for (let turn = 0, next = ahead.shift(); next; turn++, next = ahead.shift()) {
      const last = turn === turns - 1;
      const wire = await next;
      if (turn + lead < turns) ahead.push(fetch(turn + lead));
      const packed = fromWire(wire);
      // The last chunk waits for all others, so that a host can take it for the end.
      await inFlight.fewerThan(last ? 1 : concurrency, task.signal);
      const entry =
        held[turn] ??
        this.newEntry(contentId, { rows: toRowSet(packed.rowNumbers), count: madeInRound + fresh, last });
      await this.send(entry, () => chunkOf(context, state, entry, packed));
    }
    await inFlight.fewerThan(1, task.signal);
    return hasLast && left > 0;
  }

  async sendFile(): Promise<void> {
    const { context, task } = this;
    const { state, recipe, inFlight } = this.options;
    this.total = (await this.start()) + tally(this.ledger).unanswered;
    const rows = await context.engine.call('roundRows', undefined, task);
    const entry = this.ledger.held[0] ?? this.newEntry(this.contentId(), { rows, count: 1, last: true });
    task.progress(0, this.total);
    await this.send(entry, () => fileDeliveryOf(context, state, entry, recipe));
    await inFlight.fewerThan(1, task.signal);
  }

  /** Gives the number of rows that have yet to go. */
  private start(): Promise<number> {
    const { setup, engine } = this.context;
    return engine.call('startRound', { includeInvalid: setup.options.invalidRows === 'include' }, this.task);
  }

  /** A hash of all that shapes the rows. It is part of each id, so that a stale draft cannot reuse one for other rows. */
  private contentId(): string {
    const { chunkSize, invalidRows, includeUnmatched } = this.context.setup.options;
    return hashOf(JSON.stringify([this.options.recipe, chunkSize, invalidRows, includeUnmatched])).toString(
      36,
    );
  }

  private newEntry(contentId: string, parts: Pick<Held, 'rows' | 'count' | 'last'>): Held {
    const { made, madeInRound } = this.ledger;
    return { id: `${this.options.state.importId}-${contentId}-${made}`, index: madeInRound, ...parts };
  }

  /** The ledger is stored before the host sees the rows: after a crash it must be known that the host may have them. */
  private async send(entry: Held, payload: () => Chunk | FileDelivery): Promise<void> {
    const { task, ledger } = this;
    const { inFlight, stored, answered } = this.options;
    const { made, madeInRound, held } = ledger;
    const noted = held.includes(entry)
      ? {}
      : { made: made + 1, madeInRound: madeInRound + 1, held: [...held, entry] };
    task.signal.throwIfAborted();
    this.context.store.apply({ type: 'chunk-sent', ledger: { ...ledger, ...noted } });
    await abortable(stored(), task.signal);
    inFlight.start(entry, payload(), task.signal, () => {
      task.progress(tally(this.ledger).accepted, this.total);
      answered();
    });
  }
}
