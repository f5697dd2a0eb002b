import type { WireRows } from '../../engine/check/host/calls.js';
import { fromWire } from '../../engine/check/wire.js';
import { hashOf } from '../../engine/hash.js';
import type { Recipe } from '../../engine/recipe/recipe.js';
import { countRows, toRowSet, unite } from '../../engine/recipe/row-set.js';
import type { Task } from '../../engine/task.js';
import { abortable, ignore } from '../abortable.js';
import type { Context } from '../context.js';
import type { Entry } from '../state/ledger.js';
import { NEW_LEDGER, type Ledger } from '../state/ledger.js';
import type { ReadyToSend } from '../state/state.js';
import type { ChunkSizes } from './chunk-sizes.js';
import type { InFlight, Sent } from './in-flight.js';
import { withEntry, withoutEntries } from './ledger-changes.js';
import { chunkOf, fileDeliveryOf, hasSameMetadata, passedColumns } from './payloads.js';

const DEFAULT_CHUNK_SIZE = 1000;
/** Chunks are prepared this many rows ahead, and at least one, so that neither thread waits for the other. */
const ROWS_AHEAD = 4000;
const MOST_CHUNKS_AHEAD = 8;

/** What a round sends, and whom it tells. */
interface RoundOptions {
  state: ReadyToSend;
  recipe: Recipe;
  inFlight: InFlight;
  sizes: ChunkSizes;
  /** Settles once the ledger is stored, where drafts are kept. It rejects if another tab has taken the import. */
  stored: () => Promise<void>;
  answered: () => void;
}

/** One pass over the rows that are ready to go. Chunks that had no answer go first, just as they went before. */
export class Round {
  private total = 0;
  private readonly chunkSize: number;
  /** It has a hash of all that shapes the rows, so that a stale draft cannot use an id again for other rows. */
  private readonly idPrefix: string;

  constructor(
    private readonly context: Context,
    private readonly options: RoundOptions,
    private readonly task: Task,
  ) {
    const { chunkSize, invalidRows, includeUnmatched } = context.setup.options;
    const hash = hashOf(JSON.stringify([options.recipe, chunkSize, invalidRows, includeUnmatched]));
    this.chunkSize = chunkSize ?? DEFAULT_CHUNK_SIZE;
    this.idPrefix = `${options.state.importId}-${hash.toString(36)}-`;
  }

  private get ledger(): Ledger {
    return this.context.store.state.ledger ?? NEW_LEDGER;
  }

  /** Gives whether another round must follow at once: for rows that were fixed meanwhile, or chunks that were split. */
  async run(): Promise<boolean> {
    const { delivery } = this.context.setup.options;
    const left = await this.start();
    if (delivery === 'file') await this.sendFile(left);
    else if (delivery === 'download') await this.acceptAll();
    else return this.sendChunks(left);
    return false;
  }

  /** Gives the number of rows that are in no chunk yet. */
  private async start(): Promise<number> {
    const { setup, engine, store } = this.context;
    const { inFlight, sizes } = this.options;
    const tooLarge = inFlight.tooLarge.splice(0).sort((a, b) => b.index - a.index);
    for (const { rows } of tooLarge) sizes.split(countRows(rows), this.chunkSize);
    // A refused payload goes again under its id, unless its content would now be another.
    const refused = this.ledger.held.filter((entry) => entry.refused);
    const stale = refused.filter(
      (entry) => !entry.id.startsWith(this.idPrefix) || !hasSameMetadata(entry, setup),
    );
    const gone = [...tooLarge, ...stale];
    if (gone.length > 0) store.apply({ type: 'ledger-changed', ledger: withoutEntries(this.ledger, gone) });
    const reserved = unite(this.ledger.held.map(({ rows }) => rows));
    return engine.call(
      'startRound',
      { includeInvalid: setup.options.invalidRows === 'include', reserved },
      this.task,
    );
  }

  private async sendChunks(left: number): Promise<boolean> {
    const { context, task, chunkSize } = this;
    const { state, inFlight, sizes } = this.options;
    const { concurrency = 1 } = context.setup.options;
    const { held, made, madeInRound, accepted, hadPlainAnswer } = this.ledger;
    const hasLast = held.some(({ last }) => last);
    const fresh = hasLast ? [] : sizes.plan(left, chunkSize);
    // A host that has had no last chunk needs one, even an empty one. One that has had it needs no other.
    const needsLast = madeInRound > 0 || made === 0 || (!hadPlainAnswer && accepted.length === 0);
    if (!hasLast && fresh.length === 0 && needsLast) fresh.push({ start: 0, count: 0 });
    this.total = held.reduce((sum, { rows }) => sum + countRows(rows), countRows(accepted) + left);

    const turns = [...held.map(({ rows }) => rows), ...fresh];
    const fetch = (rows: (typeof turns)[number]): Promise<WireRows> => {
      const packed = context.engine.call(
        'pack',
        { rows, unused: passedColumns(context, state.map) ?? [] },
        task,
      );
      // A chunk that is fetched ahead may never be awaited.
      packed.catch(ignore);
      return packed;
    };
    task.progress(countRows(accepted), this.total);
    const lead = Math.min(Math.ceil(ROWS_AHEAD / chunkSize), MOST_CHUNKS_AHEAD);
    const ahead = turns.slice(0, lead).map(fetch);
    for (let turn = 0, next = ahead.shift(); next; turn++, next = ahead.shift()) {
      const last = turn === turns.length - 1;
      const wire = await next;
      if (turn + lead < turns.length) ahead.push(fetch(turns[turn + lead]));
      const packed = fromWire(wire);
      // The last chunk waits for all others, so that a host can take it for the end.
      if (!(await inFlight.fewerThan(last ? 1 : concurrency, task.signal))) return true;
      const entry =
        held[turn] ??
        this.newEntry({ rows: toRowSet(packed.rowNumbers), count: madeInRound + fresh.length, last });
      if (turn >= held.length) sizes.advance();
      await this.send(chunkOf(context, state, entry, packed), turn < held.length && !entry.refused);
    }
    return !(await inFlight.fewerThan(1, task.signal)) || (hasLast && left > 0);
  }

  private async sendFile(left: number): Promise<void> {
    const { context, task } = this;
    const { state, recipe, inFlight } = this.options;
    const earlier = this.ledger.held.at(0);
    // The answer may have come during a pause.
    if (!earlier && this.ledger.accepted.length > 0) return;
    const entry =
      earlier ??
      this.newEntry({ ...(await context.engine.call('roundRows', undefined, task)), count: 1, last: true });
    this.total = earlier ? countRows(earlier.rows) : left;
    task.progress(0, this.total);
    await this.send(fileDeliveryOf(context, state, entry, recipe), earlier !== undefined && !earlier.refused);
    await inFlight.fewerThan(1, task.signal);
  }

  /** With no host, the rows are only set apart for the user to download. */
  private async acceptAll(): Promise<void> {
    const { engine, store } = this.context;
    const { rows, changed } = await engine.call('roundRows', undefined, this.task);
    store.apply({
      type: 'chunk-sent',
      ledger: {
        ...this.ledger,
        accepted: unite([this.ledger.accepted, rows]),
        ...(changed && { changed: (this.ledger.changed ?? 0) + countRows(changed) }),
      },
    });
  }

  private newEntry(parts: Pick<Entry, 'rows' | 'changed' | 'count' | 'last'>): Entry {
    const { made, madeInRound } = this.ledger;
    // Once chunks have been split, a number alone no longer says which rows a chunk has.
    const rows = this.options.sizes.isChanged ? `-${hashOf(JSON.stringify(parts.rows)).toString(36)}` : '';
    return { id: `${this.idPrefix}${made}${rows}`, index: madeInRound, ...parts };
  }

  /** The ledger is stored before the host sees the rows: after a crash it must be known that the host may have them. */
  private async send(sent: Omit<Sent, 'inDoubt'>, inDoubt: boolean): Promise<void> {
    const { task } = this;
    const { inFlight, stored, answered } = this.options;
    const entry = { ...sent.entry, refused: undefined };
    task.signal.throwIfAborted();
    this.context.store.apply({ type: 'chunk-sent', ledger: withEntry(this.ledger, entry) });
    await abortable(stored(), task.signal);
    inFlight.start({ ...sent, entry, inDoubt }, task.signal, () => {
      task.progress(countRows(this.ledger.accepted), this.total);
      answered();
    });
  }
}
