import { PlainError } from '../../engine/plain-error.js';
import { Queue } from '../../engine/queue.js';
import type { ReadOptions } from '../../engine/read/options.js';
import type { Task } from '../../engine/task.js';
import { ignore } from '../abortable.js';
import { causedBy } from '../api/import-error.js';
import type { DraftOptions } from '../api/options.js';
import type { Context } from '../context.js';
import { describeFile } from '../delivery/report.js';
import { randomId } from '../random-id.js';
import { hasSent, tally } from '../state/ledger.js';
import type { FlowState, StateAt } from '../state/state.js';
import { claimSlot } from './claim.js';
import { isFor, isWorthKeeping, madeFor, workOf, type Draft, type Work } from './draft.js';
import { indexedDbStore } from './indexed-db.js';
import { OwnDraft } from './own-draft.js';
import { Slot } from './slots.js';

export interface Found {
  slot: Slot;
  draft: Draft;
}

/** Saves the import as the user works, and finds one that was left. Only losing it to another tab stops an import. */
export class Drafts {
  /** Settles when a queue has stored its own record. No row goes, and no draft is removed, before that. */
  alsoSaved?: () => Promise<void>;
  private readonly owner = randomId();
  private readonly queue = new Queue();
  private own?: OwnDraft;
  private offered?: Found;
  /** What was last searched for. */
  private searched?: { namespace: string; shape: string };
  /** Ends the wait for slots that were in use at the last search. */
  private watching?: AbortController;
  private waiting?: Promise<void>;
  /** While a draft is being resumed, the state is behind it and must not be saved over it. */
  private resuming = false;
  private isReleased = false;

  constructor(private readonly context: Context) {
    context.store.subscribe((state, previous) => this.follow(state, previous));
  }

  get options(): DraftOptions | undefined {
    const { options, schemas } = this.context.setup;
    if (schemas.length === 0) return undefined;
    return typeof options.drafts === 'string' ? { namespace: options.drafts } : options.drafts;
  }

  /** Settles when the state as it is now has been stored, or could not be. It rejects if another tab has the import. */
  async saved(): Promise<void> {
    await this.queue.idle();
    await this.alsoSaved?.();
    if (this.own?.isLost) throw new PlainError('draft-failed', 'draft.takenOver');
  }

  /** The draft of this very file, if starting afresh would lose corrections or send rows twice. `read` may name one of its tables. */
  async forFile(file: File, read: ReadOptions, task: Task): Promise<Found | undefined> {
    if (!this.options) return undefined;
    // A store that fails is reported by the first save.
    const all = await this.queue.run(() => this.readAll()).catch(() => []);
    const candidates = all.filter(
      ({ draft }) =>
        isWorthKeeping(draft) &&
        draft.recipe.file.size === file.size &&
        (['entry', 'sheet'] as const).every(
          (part) => read[part] === undefined || read[part] === draft.recipe.read[part],
        ),
    );
    if (candidates.length === 0) return undefined;
    const { checksum } = await describeFile(this.context, file, task);
    const same = candidates.filter(({ draft }) => draft.recipe.file.checksum === checksum);
    const found = same.find(({ draft }) => hasSent(draft.send)) ?? same.at(0);
    if (!found) return undefined;
    const isFree = await found.slot.lock();
    found.slot.unlock();
    if (isFree) return found;
    if (hasSent(found.draft.send)) throw new PlainError('draft-failed', 'error.inOtherTab');
    return undefined;
  }

  /** Takes a draft for this import: the one on offer by default. Its file is absent if the user must choose it again. */
  async take(
    task: Task,
    { slot }: Partial<Found> = this.offered ?? {},
  ): Promise<{ draft: Draft; file?: File }> {
    await this.queue.idle();
    const draft = slot && (await slot.lock()) ? await slot.read().catch(ignore) : undefined;
    if (!slot || typeof draft !== 'object' || task.signal.aborted) {
      slot?.unlock();
      this.search();
      throw new PlainError('draft-failed', 'error.draftGone');
    }
    this.resuming = true;
    // Until the file has been opened: a kept one may turn out to be unreadable.
    this.offer({ slot, draft }, true);
    return {
      draft,
      file: draft.hasFile ? await slot.readFile(draft.recipe.file.name).catch(ignore) : undefined,
    };
  }

  /** Ends a resumption: the draft is this import's from now on, or without a file it stays on offer. */
  resumed(file: File | undefined): void {
    const { offered, resuming } = this;
    this.resuming = false;
    if (!offered || !file || !resuming) return offered?.slot.unlock();
    this.own = new OwnDraft(offered.slot, this.owner, { draft: offered.draft, file });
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

  /** Leaves the draft for later, although its import is about to be replaced. */
  setAside(): void {
    this.letGo(true);
  }

  /** Lets another importer take the draft. Until one does, an answer that comes late is still saved in it. */
  release(): void {
    this.isReleased = true;
    this.watching?.abort();
    void this.inTurn(() => Promise.resolve());
  }

  /** Takes it back, if nobody else has. */
  wake(): void {
    if (!this.isReleased) return;
    this.isReleased = false;
    if (this.own) this.save();
    this.search();
  }

  private follow(state: FlowState, previous: FlowState): void {
    const { options } = this;
    if (!options && !this.searched) return;
    if (state.schemas !== previous.schemas || !this.searched) this.followOptions();
    if (this.resuming) return;
    // A finished import's draft stays, for its unconfirmed rows, when the user goes on to another.
    if (previous.file && state.importId !== previous.importId)
      this.letGo(previous.step === 'done' && tally(previous.ledger).unconfirmed > 0);
    if (state.step === 'done' && !needsDraft(state)) {
      if (previous.step !== 'done' || needsDraft(previous)) this.letGo(false);
      return;
    }
    const parts = ({ read, file, map, edits, ledger, step }: FlowState): unknown[] => [
      read,
      file,
      map?.mapping,
      map?.existing,
      edits,
      ledger,
      step === 'done',
    ];
    const before = parts(previous);
    if (state.file && parts(state).some((part, at) => part !== before[at])) this.save();
  }

  /** A draft stays where it is when the schema changes, and moves when the namespace does. */
  private followOptions(): void {
    const { options, searched: before, context } = this;
    this.searched = options && { namespace: options.namespace, shape: madeFor(context.setup.schemas).shape };
    if (JSON.stringify(before) === JSON.stringify(this.searched)) return;
    this.search();
    // A draft of version 1 is stored under its schema's shape.
    if (before && (before.namespace !== options?.namespace || this.own?.slot.isOld)) this.letGo(!options);
    if (context.store.state.file && !this.resuming) this.save();
  }

  private search(): void {
    void this.inTurn(() => this.findOffer());
  }

  private slots(withOld: boolean): Slot[] {
    const { options, context } = this;
    if (!options) return [];
    const { store = indexedDbStore, namespace } = options;
    const old = withOld ? Slot.old(store, namespace, madeFor(context.setup.schemas).shape) : [];
    return [...Slot.all(store, namespace), ...old].filter(({ key }) => key !== this.own?.slot.key);
  }

  /** This importer's drafts but the one that it is writing, the latest first. */
  private async readAll(): Promise<Found[]> {
    const all = await Promise.all(this.slots(true).map(async (slot) => ({ slot, draft: await slot.read() })));
    return all
      .filter(
        (each): each is Found =>
          typeof each.draft === 'object' && isFor(each.draft, this.context.setup.schemas),
      )
      .sort((a, b) => b.draft.savedAt - a.draft.savedAt);
  }

  /** Offers the latest draft that nobody is working on, and looks again when another comes free. */
  private async findOffer(): Promise<void> {
    this.watching?.abort();
    const { signal } = (this.watching = new AbortController());
    const inUse = new Set<string>();
    for (const slot of this.slots(true)) {
      if (!(await slot.isInUse())) continue;
      inUse.add(slot.key);
      if (!this.isReleased) slot.whenFree(signal).then(() => signal.aborted || this.search(), ignore);
    }
    const latest = (await this.readAll()).find(({ slot }) => !inUse.has(slot.key));
    if (this.resuming || (!latest && !this.offered)) return;
    // The user may have been asked for this draft's file meanwhile.
    this.offer(
      latest,
      latest?.slot.key === this.offered?.slot.key && this.context.store.state.draft?.needsFile,
    );
  }

  private offer(offered: Found | undefined, needsFile = false): void {
    this.offered = offered;
    if (!offered) return this.context.store.report({ draft: undefined });
    const { recipe, savedAt, stepSizes, send } = offered.draft;
    const { confirmed, unconfirmed, unanswered } = tally(send);
    const inDoubt = unconfirmed + unanswered;
    const draft = { name: recipe.file.name, savedAt, corrections: stepSizes.length, sent: confirmed };
    this.context.store.report({
      draft: { ...draft, ...(inDoubt > 0 && { unconfirmed: inDoubt }), ...(needsFile && { needsFile }) },
    });
  }

  private letGo(keep: boolean): void {
    // Later changes are another import's, and must not join a save that is waiting for this one.
    this.waiting = undefined;
    void this.inTurn(async () => {
      const { own } = this;
      this.own = undefined;
      try {
        await this.alsoSaved?.().catch(ignore);
        if (!keep) await own?.remove();
      } finally {
        own?.slot.unlock();
      }
      if (keep) await this.findOffer();
    });
  }

  /** Changes that come while a save is waiting for its turn are saved with it. */
  private save(): void {
    const { store, setup } = this.context;
    let { state } = store;
    const { importId, file } = state;
    // The last state of this import, even if the user has gone on to another by now.
    const latest = (): FlowState => (state = store.state.importId === importId ? store.state : state);
    if (state.step === 'done') this.waiting = undefined;
    this.waiting ??= this.inTurn(async () => {
      this.waiting = undefined;
      const { options } = this;
      if (!file || !importId || !options || (store.state.importId !== importId && state.step !== 'done'))
        return;
      const described = await describeFile(this.context, file);
      const work = (): (Work & Pick<Draft, 'madeFor'>) | undefined => {
        const now = latest();
        return now.file && (now.step !== 'done' || needsDraft(now))
          ? { madeFor: madeFor(setup.schemas), ...workOf(now, described) }
          : undefined;
      };
      for (let isSaved = false; !isSaved;) {
        this.own ??= new OwnDraft(
          await claimSlot(this.slots(false), { importId, checksum: described.checksum }),
          this.owner,
        );
        if (this.own.slot.key === this.offered?.slot.key) this.offer(undefined);
        isSaved = await this.own.save(file, work, options);
        if (!isSaved) this.own = undefined;
      }
      if (store.state.draftError) store.report({ draftError: undefined });
    });
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    return this.queue.run(async () => {
      await work().catch((cause: unknown) => this.report(cause));
      if (this.isReleased) this.own?.slot.unlock();
    });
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

function needsDraft(state: StateAt<'done'>): boolean {
  return Boolean(state.awaitsDownload) || tally(state.ledger).unconfirmed > 0;
}
