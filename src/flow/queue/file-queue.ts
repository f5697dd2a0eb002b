import type { FileFormat } from '../../engine/export/download.js';
import { PlainError } from '../../engine/plain-error.js';
import { ignore } from '../abortable.js';
import type { ImportError } from '../api/import-error.js';
import { sourcesOf, type Source } from '../api/source.js';
import type { Flow, Several } from '../flow.js';
import { plainCopy } from '../host/setup.js';
import type { ReferredTable } from '../references.js';
import { hasSent, tally } from '../state/ledger.js';
import { hasWork, outcomeOf, rowsLeftOut, shownStep, type FlowState } from '../state/state.js';
import { Fetched } from '../steps/upload.js';
import { addFile, lookInto, relist, type Brought } from './add-files.js';
import { fileOf, formFileOf, noContents } from './contents.js';
import { inOrder, queueState, type Item } from './items.js';
import { referredTable } from './referred-table.js';
import { StoredQueue } from './stored-queue.js';

export type KeptScope = 'unsent' | 'unconfirmed';

/** Takes several tables through one flow in turn. It only ever opens them: sending is left to the flow's `next`. */
export class FileQueue implements Several {
  private contents = noContents();
  private shown: Pick<FlowState, 'queue' | 'formFiles'> = {};
  /** The item whose import the flow has, also when that is done. */
  private live?: Item;
  /** Imports that were left partway, which know their corrections and which rows have been sent. */
  private readonly parked = new Map<Item, FlowState>();
  /** By the file's place: what could not be fetched, to try again. */
  private readonly sources = new Map<number, Source | Fetched>();
  private readonly stored: StoredQueue;
  private restoring?: Promise<void>;
  private moving?: Promise<void>;
  private keeping?: Promise<void>;

  constructor(private readonly flow: Flow) {
    const { store } = flow.context;
    this.stored = new StoredQueue(flow.context, () => flow.drafts.options);
    flow.several = this;
    flow.drafts.alsoSaved = () => this.stored.saved();
    store.complete = (state) => this.follow(state);
    store.subscribe(() => void this.restore());
    void this.restore();
  }

  /** Whether `next` means going on to another item. */
  get isBetween(): boolean {
    const { state } = this.flow;
    const isOpening = this.moving !== undefined && shownStep(state) === 'upload';
    return state.queue !== undefined && (!state.file || state.step === 'done' || isOpening);
  }

  /** Files join a queue that is unfinished, and with `adds` any queue. A lone table needs none. */
  async load(given: Source | readonly Source[], adds = false): Promise<void> {
    const { flow } = this;
    const sources = sourcesOf(given);
    await this.restore();
    const { queue, draft } = flow.state;
    if (!queue && draft?.needsFile && sources.length === 1) return flow.start.load(sources[0]);
    const brought = await this.lookInto(sources);
    if (!queue || (queue.isFinished && !adds)) {
      const [{ fetched, tables }] = brought;
      const isLone = brought.length === 1 && tables.filter(({ reason }) => reason !== 'empty').length < 2;
      if (queue) this.clear();
      if (isLone) return flow.start.load(fetched);
      if (hasSent(flow.state.ledger) && flow.state.step !== 'done') flow.drafts.setAside();
      flow.reset();
    }
    for (const each of brought) this.sources.set(addFile(this.contents, each), each.source);
    this.publish();
  }

  /** Opens the next item that can be opened. After the summary, it starts afresh. */
  next(): Promise<void> {
    if (this.flow.state.queue?.isFinished && !this.moving) return Promise.resolve(this.clear());
    return this.move(async () => {
      await this.leave();
      await this.openNext();
    });
  }

  /** Skipping the current item goes on to the next. With an error, it counts as failed. */
  async skip(id: number, error = this.flow.state.error): Promise<void> {
    const item = this.item(id);
    if (item.state === 'waiting') this.update(item, { state: 'skipped' });
    if (item.state !== 'current') return;
    this.flow.cancel();
    await this.moving?.catch(ignore);
    return this.move(async () => {
      await this.leave(error);
      if (item.state === 'waiting') this.update(item, { state: 'skipped' });
      if (this.flow.context.environment.isWatched) await this.openNext();
    });
  }

  /** Puts a skipped or failed item back. One that failed is tried at once, unless another is under way. */
  async take(id: number): Promise<void> {
    const item = this.item(id);
    const { state } = item;
    if (state !== 'skipped' && state !== 'failed') return;
    const file = fileOf(this.contents, item);
    const source = file ? new Fetched(file) : this.sources.get(item.file);
    const isUnlisted = state === 'failed' && item.sheet === undefined && !item.importId;
    if (isUnlisted && source && !this.flow.context.store.job)
      this.update(item, relist(this.contents, item, await this.lookInto([source])));
    else this.update(item, { state: 'waiting', reason: undefined, error: undefined });
    if (state === 'skipped' || item.state !== 'waiting' || this.live?.state === 'current') return;
    if (fileOf(this.contents, item)) await this.open(id);
  }

  /** Goes on to this item. If it cannot be opened, it is marked as failed. */
  open(id: number): Promise<void> {
    return this.move(async () => {
      await this.leave();
      await this.begin(this.item(id));
    });
  }

  /** Whether `download` has these rows of a finished item. */
  has(id: number, scope: KeptScope): boolean {
    return this.live?.id === id || this.contents.blobs.has(`${id}.${scope}.csv`);
  }

  async download(id: number, scope: KeptScope | 'all' | 'errors', format: FileFormat): Promise<Blob> {
    const kept = this.contents.blobs.get(`${id}.${scope}.${format}`);
    if (this.live?.id === id) return this.flow.review.download(scope, format);
    if (!kept) throw this.flow.context.store.fail(new PlainError('download-failed', 'queue.notKept'));
    return kept;
  }

  clear(): void {
    this.contents = noContents();
    this.live = this.keeping = undefined;
    this.flow.context.tables = [];
    this.parked.clear();
    this.sources.clear();
    this.refresh();
    this.flow.reset();
  }

  suspend(): void {
    this.stored.release();
  }

  wake(): void {
    if (this.shown.queue) this.refresh();
  }

  /** Looks once for a queue that was left, as soon as there is a store to look in. */
  restore(): Promise<void> | undefined {
    const { flow } = this;
    if (!flow.drafts.options || !flow.setup.takesSeveral) return undefined;
    return (this.restoring ??= this.stored.take().then((found) => {
      if (!found) return;
      if (flow.state.file || this.shown.queue) return this.stored.forget();
      this.contents = found;
      for (const item of found.items) {
        // Rows for a form have gone nowhere yet.
        const isLost =
          item.isReady && flow.context.environment.isFormControl?.() && !formFileOf(this.contents, item);
        if (item.state === 'current' || isLost) Object.assign(item, { state: 'waiting', summary: undefined });
      }
      this.publish();
    }, ignore));
  }

  private item(id: number): Item {
    const item = this.contents.items[id];
    if (!item) throw new TypeError(`The queue has no item ${id}.`);
    return item;
  }

  private async lookInto(sources: readonly (Source | Fetched)[]): Promise<Brought[]> {
    const { context } = this.flow;
    let brought: Brought[] = [];
    await context.store.run(
      'reading',
      async (task) => void (brought = await lookInto(context, sources, task)),
    );
    return brought;
  }

  /** A second press joins the first, so that it cannot land on the next file's Import. */
  private move(work: () => Promise<void>): Promise<void> {
    return (this.moving ??= work().finally(() => (this.moving = undefined)));
  }

  private async openNext(): Promise<void> {
    const waiting = (): Item[] =>
      inOrder(this.contents.items, this.flow.setup.schemas).filter(({ state }) => state === 'waiting');
    for (let item; (item = waiting().find((each) => fileOf(this.contents, each)));)
      if (await this.begin(item)) return;
    const name = waiting().at(0)?.name;
    if (name) throw this.flow.context.store.fail(new PlainError('draft-failed', 'queue.needsFile', { name }));
  }

  /** False if it failed. */
  private async begin(item: Item): Promise<boolean> {
    const { flow, contents } = this;
    const { store } = flow.context;
    const { draft } = flow.state;
    const parked = this.parked.get(item);
    this.parked.delete(item);
    this.live = item;
    this.update(item, { state: 'current' });
    try {
      const tables = [...contents.blobs].filter(([name]) => name.endsWith('.values'));
      flow.context.tables = await Promise.all(
        tables.map(async ([, blob]) => JSON.parse(await blob.text()) as ReferredTable),
      );
      if (parked) {
        flow.context.engine.end();
        store.apply({ type: 'restored', before: { ...parked, draft } });
        if (flow.state.step === 'upload') store.apply({ type: 'header-opened' });
        return true;
      }
      // Another draft's request for its file must not catch this one.
      if (draft?.needsFile) store.report({ draft: { ...draft, needsFile: undefined } });
      const read = plainCopy({ entry: item.entry, sheet: item.sheet });
      await flow.start.load(new Fetched(fileOf(this.contents, item)), { read, presets: contents.presets });
      return true;
    } catch (cause) {
      const error = store.worded(cause);
      if (contents !== this.contents || shownStep(flow.state) !== 'upload') throw error;
      await this.leave(error, 'waiting');
      if (error.code === 'cancelled') throw error;
      return false;
    }
  }

  /** Frees the flow, and keeps whatever the user may still want of its import. */
  private async leave(error?: ImportError, otherwise: Item['state'] = 'skipped'): Promise<void> {
    const { flow, live: item } = this;
    if (!item) return;
    if (item.state === 'done') await this.keeping?.catch(() => this.keepRows(item));
    if (this.live !== item) return;
    const { state } = flow;
    this.live = undefined;
    if (item.state === 'current') {
      const { confirmed, unconfirmed, unanswered } = tally(state.ledger);
      if (hasWork(state) && state.step !== 'done') {
        this.parked.set(item, state);
        if (hasSent(state.ledger)) item.sent = { confirmed, unconfirmed: unconfirmed + unanswered };
        flow.drafts.setAside();
      }
      const failure = error && error.code !== 'cancelled' && { code: error.code, message: error.message };
      Object.assign(item, failure ? { state: 'failed', error: failure } : { state: otherwise });
      this.refresh();
    }
    flow.reset();
  }

  /** What other tables refer to, and the rows that were left out or are in doubt, as files, since the engine is about to be given another table. */
  private async keepRows({ id, summary }: Item): Promise<void> {
    const { blobs } = this.contents;
    const { result } = outcomeOf(this.flow.state);
    const table = result && (await referredTable(this.flow.context, result.recipe));
    if (table) blobs.set(`${id}.values`, new Blob([JSON.stringify(table)]));
    if (table) this.publish();
    const counts = { unsent: summary && rowsLeftOut(summary), unconfirmed: summary?.unconfirmed };
    for (const scope of ['unsent', 'unconfirmed'] as const) {
      if (!counts[scope] || !this.flow.context.environment.isWatched) continue;
      blobs.set(`${id}.${scope}.csv`, await this.flow.review.download(scope, 'csv'));
      // A sheet holds only so many rows.
      const workbook = await this.flow.review.download(scope, 'xlsx').catch(ignore);
      if (workbook) blobs.set(`${id}.${scope}.xlsx`, workbook);
      this.publish();
    }
  }

  /** Brings the queue in line with a state before anyone hears of that. */
  private follow(state: FlowState): FlowState {
    const { items, presets, blobs } = this.contents;
    let item = this.live;
    if (item && state.file) {
      const { sheet, archive } = state.preview;
      const isOpen = ({ file, ...table }: Item): boolean =>
        file === item?.file &&
        (table.sheet ?? sheet) === sheet &&
        (table.entry ?? archive?.entry) === archive?.entry;
      if (!isOpen(item)) {
        // The header step can choose another sheet or entry.
        const { file, name } = item;
        const other = items.find((each) => isOpen(each) && each.state !== 'done' && !each.sent);
        Object.assign(item, { state: 'waiting', importId: undefined });
        item = this.live = other ?? {
          id: items.length,
          file,
          name,
          sheet,
          entry: archive?.entry,
          state: 'current',
        };
        items[item.id] = Object.assign(item, { state: 'current', reason: undefined, error: undefined });
      }
      if (item.importId !== state.importId) {
        item.importId = state.importId;
        this.refresh();
      }
      if (state.step === 'done' && !state.awaitsDownload && item.summary !== state.result.summary) {
        const { formFile, result } = state;
        if (!item.summary) presets.unshift(result.preset);
        if (formFile) blobs.set(`${item.id}.form`, formFile);
        const isReady = Boolean(formFile) || this.flow.setup.options.delivery === 'download';
        const done = { state: 'done', summary: result.summary, isReady, formName: formFile?.name };
        const finished = Object.assign(item, done, { sent: undefined });
        this.keeping = Promise.resolve().then(() =>
          this.live === finished ? this.keepRows(finished) : undefined,
        );
        this.keeping.catch(ignore);
        this.refresh();
      }
    }
    return state.queue === this.shown.queue ? state : { ...state, ...this.shown };
  }

  private update(item: Item, changes: Partial<Item>): void {
    Object.assign(item, changes);
    this.publish();
  }

  private publish(): void {
    this.refresh();
    this.flow.context.store.report({});
  }

  private refresh(): void {
    const items = inOrder(this.contents.items, this.flow.setup.schemas);
    const shown = items.map((item) => {
      const needsFile = (item.state === 'waiting' && !fileOf(this.contents, item)) || undefined;
      return plainCopy({ ...item, needsFile, file: undefined, formName: undefined });
    });
    const queue = items.length > 0 ? queueState(shown) : undefined;
    this.shown = {
      queue,
      formFiles: queue && items.flatMap((item) => formFileOf(this.contents, item) ?? []),
    };
    if (queue && !queue.isFinished) this.stored.save(this.contents);
    else this.stored.remove();
  }
}
