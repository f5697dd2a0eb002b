import { PlainError } from '../../engine/plain-error.js';
import { Queue } from '../../engine/queue.js';
import { anything, isRecord, listOf, objectWith, oneOf, text, whole } from '../../engine/shape.js';
import { ignore, withinTime } from '../abortable.js';
import { causedBy } from '../api/import-error.js';
import type { DraftOptions } from '../api/options.js';
import type { Context } from '../context.js';
import { plainCopy } from '../host/setup.js';
import { randomId } from '../random-id.js';
import { isFor, madeFor, type MadeFor } from '../storage/draft.js';
import { indexedDbStore } from '../storage/indexed-db.js';
import { DEFAULT_MAX_AGE_MS, DEFAULT_MAX_FILE_SIZE } from '../storage/own-draft.js';
import { FILE_TIME_LIMIT_MS, Slot, TIME_LIMIT_MS } from '../storage/slots.js';
import type { Contents } from './contents.js';

/** One for each tab. */
const PLACES = 4;

/** The stored form. Each blob is beside it, under its name. The current import has a draft like any other. */
interface Stored extends Omit<Contents, 'blobs'> {
  version: 1;
  owner: string;
  expiresAt: number;
  madeFor: MadeFor;
  schemaId?: string;
  blobs: string[];
}

const storedShape = objectWith(
  {
    version: oneOf(1),
    owner: text,
    expiresAt: whole(0),
    madeFor: objectWith({ shape: text, keys: listOf(text) }, { path: text }),
    items: listOf((item, path) => whole(0)(isRecord(item) ? item.file : item, path)),
    files: listOf(objectWith({ name: text, size: whole(0), checksum: text })),
    presets: listOf(anything),
    blobs: listOf(text),
  },
  { schemaId: text },
);

/** Keeps an unfinished queue in the store of drafts. */
export class StoredQueue {
  private readonly owner = randomId();
  private readonly turns = new Queue();
  /** Apart from `turns`, so that a large file does not hold up the record of what has been imported. */
  private readonly blobTurns = new Queue();
  private readonly written = new Set<string>();
  private slot?: Slot;
  private wasReleased = false;
  private isLost = false;

  constructor(
    private readonly context: Context,
    private readonly options: () => DraftOptions | undefined,
  ) {}

  /** Settles when all that was asked for is stored, or could not be. It rejects if another tab has the queue. */
  async saved(): Promise<void> {
    await this.turns.idle();
    if (this.isLost) throw new PlainError('draft-failed', 'draft.takenOver');
  }

  /** Takes over a queue that nobody is working on. */
  take(): Promise<Contents | undefined> {
    return this.turns.run(async () => {
      const isOurs = (stored?: Stored | 'foreign'): stored is Stored =>
        typeof stored === 'object' &&
        isFor({ madeFor: stored.madeFor, recipe: stored }, this.context.setup.schemas);
      for (const slot of this.places()) {
        if (!isOurs(await this.read(slot)) || !(await slot.lock())) continue;
        try {
          const stored = await this.read(slot);
          if (!isOurs(stored)) continue;
          const blobs = new Map<string, Blob>();
          for (const name of stored.blobs) {
            const blob = await this.ask(`${slot.key}:${name}`, 'get').catch(ignore);
            if (blob instanceof Blob) blobs.set(name, blob);
            if (blob instanceof Blob) this.written.add(name);
          }
          await this.ask(slot.key, 'set', { ...stored, owner: this.owner }, stored.expiresAt);
          this.slot = slot;
          return { items: stored.items, files: stored.files, presets: stored.presets, blobs };
        } finally {
          if (this.slot !== slot) slot.unlock();
        }
      }
      return undefined;
    });
  }

  save({ blobs, ...contents }: Contents): void {
    const { maxAge = DEFAULT_MAX_AGE_MS, maxFileSize = DEFAULT_MAX_FILE_SIZE } = this.options() ?? {};
    const { schemas } = this.context.setup;
    if (!this.options()) return;
    const kept = [...blobs].filter(([, { size }]) => size <= maxFileSize);
    const stored: Stored = plainCopy({
      version: 1,
      owner: this.owner,
      expiresAt: Date.now() + maxAge,
      madeFor: madeFor(schemas),
      schemaId: schemas[0].id,
      ...contents,
      blobs: kept.map(([name]) => name),
    });
    this.inTurn(async () => {
      const { key } = (this.slot ??= await this.claim());
      await this.ask(key, 'set', stored, stored.expiresAt).catch(async (error: unknown) => {
        // A record that is behind would offer an imported file again.
        await this.ask(key, 'remove');
        throw error;
      });
      for (const [name, blob] of kept.filter(([name]) => !this.written.has(name))) {
        this.written.add(name);
        this.blobTurns.run(() => this.ask(`${key}:${name}`, 'set', blob, stored.expiresAt)).catch(ignore);
      }
    });
  }

  remove(): void {
    this.inTurn(async () => {
      const { slot } = this;
      if (!slot) return;
      await this.ask(slot.key, 'remove');
      await this.blobTurns.idle();
      for (const name of this.written) await this.ask(`${slot.key}:${name}`, 'remove');
      slot.unlock();
      this.slot = undefined;
    });
    void this.turns.run(() => {
      this.written.clear();
      if (this.isLost) this.slot = undefined;
      this.isLost = false;
    });
  }

  /** Leaves the queue that was taken for another time. */
  forget(): void {
    this.slot?.unlock();
    this.slot = undefined;
    this.written.clear();
  }

  /** Lets another importer take the queue. The next save takes it back, if none has. */
  release(): void {
    void this.turns.run(() => {
      this.slot?.unlock();
      this.wasReleased = true;
    });
  }

  private inTurn(work: () => Promise<void>): void {
    const { store } = this.context;
    this.turns
      .run(async () => {
        const { slot } = this;
        if (slot && !this.isLost) {
          const stored = (await slot.lock()) ? await this.read(slot) : 'foreign';
          this.isLost = stored ? stored === 'foreign' || stored.owner !== this.owner : this.wasReleased;
        }
        this.wasReleased = false;
        if (!this.isLost) return work();
        slot?.unlock();
        if (store.state.queue) throw new PlainError('draft-failed', 'draft.takenOver');
      })
      .catch((cause: unknown) => {
        const error =
          cause instanceof PlainError ? cause : causedBy(cause, 'draft-failed', { key: 'draft.notSaved' });
        if (!store.state.draftError) store.report({ draftError: store.worded(error) });
      });
  }

  private async claim(): Promise<Slot> {
    for (const slot of this.places()) {
      if ((await slot.isInUse()) || (await this.read(slot)) || !(await slot.lock())) continue;
      return slot;
    }
    throw new PlainError('draft-failed', 'draft.noRoom');
  }

  private places(): Slot[] {
    const { store = indexedDbStore, namespace } = this.options() ?? {};
    const length = namespace === undefined ? 0 : PLACES;
    return Array.from({ length }, (_, at) => new Slot(store, `csv-importer:queue:${namespace}:${at}`));
  }

  /** `foreign` is of a later release. */
  private async read({ key }: Slot): Promise<Stored | 'foreign' | undefined> {
    const stored = await this.ask(key, 'get');
    if (isRecord(stored) && Number(stored.version) > 1) return 'foreign';
    if (storedShape(stored, '')) return undefined;
    const { expiresAt, blobs } = stored as Stored;
    if (expiresAt > Date.now()) return stored as Stored;
    for (const each of [...blobs.map((name) => `${key}:${name}`), key]) await this.ask(each, 'remove');
    return undefined;
  }

  private ask(key: string, action: 'get' | 'set' | 'remove', value?: unknown, until = 0): Promise<unknown> {
    const store = this.options()?.store ?? indexedDbStore;
    return withinTime(value instanceof Blob ? FILE_TIME_LIMIT_MS : TIME_LIMIT_MS, undefined, () =>
      action === 'set' ? store.set(key, value, until) : store[action](key),
    );
  }
}
