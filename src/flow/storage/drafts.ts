import { PlainError } from '../../engine/plain-error.js';
import { Queue } from '../../engine/queue.js';
import { causedBy } from '../api/import-error.js';
import type { DraftOptions } from '../api/options.js';
import type { Context } from '../context.js';
import { tally } from '../delivery/ledger.js';
import { describeFile } from '../delivery/report.js';
import { randomId } from '../random-id.js';
import type { FlowState } from '../state/state.js';
import { DRAFT_VERSION, draftKey, workOf, type Draft } from './draft.js';
import { indexedDbStore } from './indexed-db.js';
import { Slot } from './slots.js';

const DEFAULT_MAX_AGE_MS = 7 * 24 * 60 * 60 * 1000;
const DEFAULT_MAX_FILE_SIZE = 200 * 2 ** 20;

/** The slot that this import writes to. */
interface Own {
  slot: Slot;
  file: File;
  /** Who wrote what is there, if anything is. */
  owner?: string;
  hasFile: boolean;
}

/** Saves the import as the user works, and finds one that was left. No failure here stops an import. */
export class Drafts {
  private readonly owner = randomId();
  private own?: Own;
  private offered?: { slot: Slot; draft: Draft };
  private searched?: string;
  private readonly queue = new Queue();
  private waiting?: Promise<void>;
  /** While a draft is being resumed, the state is behind it and must not be saved over it. */
  private resuming = false;

  constructor(private readonly context: Context) {
    context.store.subscribe((state, previous) => this.follow(state, previous));
  }

  private get options(): DraftOptions | undefined {
    const { drafts } = this.context.setup.options;
    return typeof drafts === 'string' ? { namespace: drafts } : drafts;
  }

  private get key(): string | undefined {
    const { options, context } = this;
    return options && context.setup.schemas.length > 0
      ? draftKey(options.namespace, context.setup.schemas)
      : undefined;
  }

  /** Settles when the state as it is now has been stored, or could not be. */
  saved(): Promise<void> {
    return this.queue.idle();
  }

  /** Takes the draft on offer for this import. Its file is absent if the user must choose it again. */
  async take(): Promise<{ draft: Draft; file?: File }> {
    const { slot } = this.offered ?? {};
    await this.saved();
    const draft = slot && (await slot.lock()) ? await slot.read() : undefined;
    if (!slot || typeof draft !== 'object') {
      slot?.unlock();
      this.search();
      throw new PlainError('draft-failed', 'error.draftGone');
    }
    this.resuming = true;
    // Until the file has been opened: a kept one may turn out to be unreadable.
    this.offer({ slot, draft }, true);
    return {
      draft,
      file: draft.hasFile ? await slot.readFile(draft.recipe.file.name).catch(() => undefined) : undefined,
    };
  }

  /** Ends a resumption: the draft is this import's from now on, or without a file it stays on offer. */
  resumed(file: File | undefined): void {
    const { offered } = this;
    this.resuming = false;
    if (!offered || !file) return offered?.slot.unlock();
    this.own = { slot: offered.slot, file, owner: offered.draft.owner, hasFile: offered.draft.hasFile };
    this.offer(undefined);
    this.save();
  }

  discard(): Promise<void> {
    const { slot } = this.offered ?? {};
    this.offer(undefined);
    return this.inTurn(async () => {
      if (await slot?.lock()) await slot?.clear().finally(() => slot.unlock());
      await this.findOffer();
    });
  }

  /** Lets another importer take the draft. If none does, the next save takes it back. */
  release(): void {
    void this.inTurn(() => Promise.resolve(this.own?.slot.unlock()));
  }

  private follow(state: FlowState, previous: FlowState): void {
    const { key } = this;
    if (key !== this.searched) {
      this.search();
      // The schema or namespace has changed, so the draft moves to the new key.
      if (this.own) this.forget();
      if (state.file && !this.resuming) this.save();
    }
    if (this.resuming || (!key && !this.own)) return;
    const ended = state.step === 'done' ? previous.step !== 'done' : previous.file && !state.file;
    if (ended) return this.forget();
    const changed = (part: (state: FlowState) => unknown): boolean => part(state) !== part(previous);
    const parts: ((state: FlowState) => unknown)[] = [
      ({ read }) => read,
      ({ file }) => file,
      ({ map }) => map?.mapping,
      ({ edits }) => edits,
      ({ ledger }) => ledger,
    ];
    if (parts.some(changed)) this.save();
  }

  private search(): void {
    this.searched = this.key;
    void this.inTurn(() => this.findOffer());
  }

  private slots(): Slot[] {
    const { key, options } = this;
    return key ? Slot.all(options?.store ?? indexedDbStore, key) : [];
  }

  /** The latest draft that nobody is working on. */
  private async findOffer(): Promise<void> {
    let latest: Drafts['offered'];
    for (const slot of this.slots()) {
      const draft = slot.key === this.own?.slot.key || (await slot.isInUse()) ? undefined : await slot.read();
      if (typeof draft === 'object' && draft.savedAt > (latest?.draft.savedAt ?? 0)) latest = { slot, draft };
    }
    if (!this.resuming && (latest || this.offered)) this.offer(latest);
  }

  private offer(offered: Drafts['offered'], needsFile = false): void {
    this.offered = offered;
    const { recipe, savedAt, stepSizes, send } = offered?.draft ?? {};
    const draft = recipe && {
      name: recipe.file.name,
      savedAt: savedAt ?? 0,
      corrections: stepSizes?.length ?? 0,
      sent: tally(send).accepted,
      ...(needsFile && { needsFile }),
    };
    this.context.store.report({ draft });
  }

  private forget(): void {
    void this.inTurn(async () => {
      const { own } = this;
      this.own = undefined;
      try {
        if (own && (await this.isOurs(own))) await own.slot.clear();
      } finally {
        own?.slot.unlock();
      }
    });
  }

  /** Changes that come while a save is waiting for its turn are saved with it. */
  private save(): void {
    this.waiting ??= this.inTurn(async () => {
      this.waiting = undefined;
      const { store } = this.context;
      const { file } = store.state;
      const { maxAge = DEFAULT_MAX_AGE_MS, maxFileSize = DEFAULT_MAX_FILE_SIZE } = this.options ?? {};
      if (!file || !this.key || store.state.step === 'done') return;
      const described = await describeFile(this.context, file);
      const expiresAt = Date.now() + maxAge;
      const own = (this.own ??= await this.claim(file));
      if (!(await this.isOurs(own))) throw new PlainError('draft-failed', 'draft.takenOver');
      if (own.file !== file || !own.owner) {
        own.file = file;
        // A file that does not fit is asked for again; the work on it is still worth keeping.
        own.hasFile =
          file.size <= maxFileSize &&
          (await own.slot.writeFile(file, expiresAt).then(
            () => true,
            () => false,
          ));
      }
      const { state } = store;
      if (!state.file || state.file !== file) return;
      const work = workOf(state, described);
      await own.slot.write({
        version: DRAFT_VERSION,
        owner: this.owner,
        savedAt: Date.now(),
        expiresAt,
        hasFile: own.hasFile,
        ...work,
      });
      own.owner = this.owner;
      if (store.state.draftError) store.report({ draftError: undefined });
    });
  }

  private async isOurs({ slot, owner }: Own): Promise<boolean> {
    if (!(await slot.lock())) return false;
    const draft = await slot.read();
    return draft === undefined || (draft !== 'foreign' && draft.owner === owner);
  }

  /** An empty slot; failing that, the one with the oldest draft that is not in use and holds no corrections. */
  private async claim(file: File): Promise<Own> {
    let oldest: (Own & { savedAt: number }) | undefined;
    for (const slot of this.slots()) {
      if (!(await slot.lock())) continue;
      const draft = await slot.read().finally(() => slot.unlock());
      if (draft === undefined) return { slot, file, hasFile: false };
      if (
        draft === 'foreign' ||
        draft.send ||
        draft.stepSizes.length > 0 ||
        draft.savedAt > (oldest?.savedAt ?? Infinity)
      )
        continue;
      oldest = { slot, file, hasFile: false, savedAt: draft.savedAt };
    }
    if (!oldest) throw new PlainError('draft-failed', 'draft.noRoom');
    await oldest.slot.clear();
    return oldest;
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    return this.queue.run(() => work().catch((cause: unknown) => this.report(cause)));
  }

  private report(cause: unknown): void {
    const { store } = this.context;
    const isOurs = cause instanceof PlainError && cause.code === 'draft-failed';
    // The engine's failures are the import's, and are reported there.
    if ((cause instanceof PlainError && !isOurs) || store.state.draftError) return;
    store.report({
      draftError: store.worded(isOurs ? cause : causedBy(cause, 'draft-failed', { key: 'draft.notSaved' })),
    });
  }
}
