import { isRecord } from '../../engine/shape.js';
import { withinTime } from '../abortable.js';
import type { DraftStore } from '../api/options.js';
import { draftShape, type Draft } from './draft.js';

/** So that several tabs, and an import that was left for later, each have a draft of their own. */
const SLOTS = 8;
/** Version 1 had these for each shape of schema, under which a draft was lost when the schema changed. */
const OLD_SLOTS = 4;
/** Long enough for another importer to finish a look at the slot, or a last save. */
const LOCK_WAIT_MS = 1000;
/** A store that never answers must not hold up the import. */
export const TIME_LIMIT_MS = 10_000;
export const FILE_TIME_LIMIT_MS = 120_000;

/** One place for a draft and its file. */
export class Slot {
  private release?: () => void;

  constructor(
    private readonly store: DraftStore,
    readonly key: string,
    readonly isOld = false,
  ) {}

  static all(store: DraftStore, namespace: string): Slot[] {
    return Array.from(
      { length: SLOTS },
      (_, at) => new Slot(store, `csv-importer:drafts:${namespace}:${at}`),
    );
  }

  /** They are read, and a draft that is resumed stays in its own, but no new draft is put there. */
  static old(store: DraftStore, namespace: string, shape: string): Slot[] {
    return Array.from(
      { length: OLD_SLOTS },
      (_, at) => new Slot(store, `csv-importer:draft:${namespace}:${shape}:${at}`, true),
    );
  }

  /** `foreign` is a draft that a later release may be able to read, and which is not touched. */
  async read(): Promise<Draft | 'foreign' | undefined> {
    const stored = await withinTime(TIME_LIMIT_MS, undefined, () => this.store.get(this.key));
    if (stored === undefined || stored === null) return undefined;
    const isReadable = !draftShape(stored, '');
    if (!isReadable && isRecord(stored) && Number(stored.version) > 1) return 'foreign';
    if (isReadable && (stored as Draft).expiresAt > Date.now()) return stored as Draft;
    await this.clear();
    return undefined;
  }

  async write(draft: Draft): Promise<void> {
    await withinTime(TIME_LIMIT_MS, undefined, () => this.store.set(this.key, draft, draft.expiresAt));
  }

  async readFile(name: string): Promise<File | undefined> {
    const stored = await withinTime(FILE_TIME_LIMIT_MS, undefined, () => this.store.get(`${this.key}:file`));
    return stored instanceof Blob ? new File([stored], name) : undefined;
  }

  async writeFile(file: File, expiresAt: number): Promise<void> {
    await withinTime(FILE_TIME_LIMIT_MS, undefined, () =>
      this.store.set(`${this.key}:file`, file, expiresAt),
    );
  }

  async removeFile(): Promise<void> {
    await withinTime(TIME_LIMIT_MS, undefined, () => this.store.remove(`${this.key}:file`));
  }

  async clear(): Promise<void> {
    await withinTime(TIME_LIMIT_MS, undefined, () => this.store.remove(this.key));
    await this.removeFile();
  }

  /** Whether the browser has kept all others out since `lock`. */
  get isHeld(): boolean {
    return this.release !== undefined;
  }

  /** False while another tab or importer has it. The browser lets go for a tab that is closed or crashes. */
  lock(): Promise<boolean> {
    const locks = globalThis.navigator?.locks;
    if (this.release || !locks) return Promise.resolve(true);
    const signal = AbortSignal.timeout(LOCK_WAIT_MS);
    return new Promise((resolve) => {
      const hold = (): Promise<void> => {
        resolve(true);
        return new Promise((release) => (this.release = release));
      };
      // Where locks are refused, the owner's id in the draft is the only guard.
      locks.request(this.key, { signal }, hold).catch(() => resolve(!signal.aborted));
    });
  }

  /** For a slot that is in use. It rejects if the signal aborts first. */
  async whenFree(signal: AbortSignal): Promise<void> {
    await navigator.locks.request(this.key, { mode: 'shared', signal }, () => undefined);
  }

  async isInUse(): Promise<boolean> {
    const state = await globalThis.navigator?.locks?.query().catch(() => undefined);
    return state?.held?.some(({ name, mode }) => name === this.key && mode === 'exclusive') ?? false;
  }

  unlock(): void {
    this.release?.();
    this.release = undefined;
  }
}
