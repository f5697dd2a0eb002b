import { isRecord } from '../../engine/shape.js';
import { withinTime } from '../abortable.js';
import type { DraftStore } from '../api/options.js';
import { DRAFT_VERSION, draftShape, type Draft } from './draft.js';

/** So that several tabs, and an import that was left for later, each have a draft of their own. */
const SLOTS = 4;
/** A store that never answers must not hold up the import. */
const TIME_LIMIT_MS = 10_000;
const FILE_TIME_LIMIT_MS = 120_000;

/** One place for a draft and its file. */
export class Slot {
  private release?: () => void;

  constructor(
    private readonly store: DraftStore,
    readonly key: string,
  ) {}

  static all(store: DraftStore, key: string): Slot[] {
    return Array.from({ length: SLOTS }, (_, at) => new Slot(store, `${key}:${at}`));
  }

  /** `foreign` is a draft from a newer version, which is neither read nor overwritten. */
  async read(): Promise<Draft | 'foreign' | undefined> {
    const stored = await withinTime(TIME_LIMIT_MS, undefined, () => this.store.get(this.key));
    if (stored === undefined || stored === null) return undefined;
    if (isRecord(stored) && Number(stored.version) > DRAFT_VERSION) return 'foreign';
    if (draftShape(stored, '') === undefined && (stored as Draft).expiresAt > Date.now())
      return stored as Draft;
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

  async clear(): Promise<void> {
    for (const key of [this.key, `${this.key}:file`])
      await withinTime(TIME_LIMIT_MS, undefined, () => this.store.remove(key));
  }

  /** False while another tab or importer has it. The browser lets go for a tab that is closed or crashes. */
  lock(): Promise<boolean> {
    const locks = globalThis.navigator?.locks;
    if (this.release || !locks) return Promise.resolve(true);
    return new Promise((resolve) => {
      const hold = (lock: Lock | null): Promise<void> | undefined => {
        resolve(lock !== null);
        return lock ? new Promise((release) => (this.release = release)) : undefined;
      };
      // Where locks are refused, the owner's name in the draft is the only guard.
      locks.request(this.key, { ifAvailable: true }, hold).catch(() => resolve(true));
    });
  }

  async isInUse(): Promise<boolean> {
    const state = await globalThis.navigator?.locks?.query().catch(() => undefined);
    return state?.held?.some(({ name }) => name === this.key) ?? false;
  }

  unlock(): void {
    this.release?.();
    this.release = undefined;
  }
}
