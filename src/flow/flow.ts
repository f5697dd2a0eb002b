import { Failure } from '../engine/failure.js';
import type { ReadOptions } from '../engine/read/options.js';
import type { Operation, Recipe } from '../engine/recipe/recipe.js';
import type { FileFormat } from '../engine/review/download.js';
import type { Task } from '../engine/task.js';
import { t } from '../i18n/translate.js';
import { ignore } from './abortable.js';
import { Checking } from './checking.js';
import { Connection } from './connection.js';
import type { Context, Surroundings } from './context.js';
import { HostFunctions } from './host-functions.js';
import { toImportError } from './import-error.js';
import { Mapping, schemaIndexOf } from './mapping.js';
import { Memory } from './memory.js';
import type { FlowOptions } from './options.js';
import { withChange } from './read-options.js';
import { fetchSource, openFile, pinnedRead, refuseEmptyTemplate, reread } from './reading.js';
import { mapFromRecipe, refuseOtherFile } from './replay.js';
import { Reviewing } from './reviewing.js';
import { refuseInvalidRows, Sending } from './sending.js';
import { Setup } from './setup.js';
import type { Source } from './source.js';
import { initialState, reached, type FlowState, type Step } from './state.js';
import { Store, type Listener } from './store.js';

/**
 * One import, from a file to its last chunk: the state machine behind both the element and `importFile`.
 * An action that fails rejects with an `ImportError`, which is also put in the state.
 */
export class Flow {
  readonly mapping: Mapping;
  readonly checking: Checking;
  readonly reviewing: Reviewing;
  private readonly store = new Store();
  private readonly context: Context;
  private sending?: Sending;
  /** Options that came while rows were with the host; they are for the next import. */
  private deferred?: Setup;
  /** The import that a file now being opened would replace. */
  private fallback?: FlowState;
  /** The job that `next` last started, and the step that it started from. */
  private advancing?: { done: Promise<void>; from: Step };

  constructor(surroundings: Surroundings) {
    const { store } = this;
    const host = new HostFunctions(store, () => this.setup);
    const engine = new Connection(
      () => this.context,
      () => this.checking.resume(),
    );
    this.context = { store, engine, host, surroundings, setup: new Setup({}) };
    this.mapping = new Mapping(this.context);
    this.checking = new Checking(this.context);
    this.reviewing = new Reviewing(this.context, this.checking);
  }

  get pinnedRead(): ReadOptions {
    return pinnedRead(this.context);
  }

  get state(): FlowState {
    return this.store.state;
  }

  get setup(): Setup {
    return this.context.setup;
  }

  subscribe(listener: Listener): () => void {
    return this.store.subscribe(listener);
  }

  /** Equal options change nothing. Others keep the file and whatever of the user's work still applies. */
  configure(options: FlowOptions): void {
    let setup: Setup;
    try {
      setup = new Setup(options);
    } catch (cause) {
      return this.refuseSetup(cause);
    }
    const before = this.context.setup;
    const differs = (part: (setup: Setup) => unknown): boolean =>
      JSON.stringify(part(setup)) !== JSON.stringify(part(before));
    const otherRead = differs(({ options }) => options.read);
    const otherRows =
      otherRead || differs(({ schemas, options }) => [schemas, options.locale, options.mapping]);
    this.deferred = otherRows && this.sending ? setup : undefined;
    if (!this.deferred) this.context.setup = setup;
    const { error, setupError } = this.state;
    this.store.update({
      schemas: this.setup.schemas,
      setupError: undefined,
      error: error === setupError ? undefined : error,
    });
    if (otherRows && !this.deferred && this.state.preview) this.followSetup(otherRead).catch(ignore);
  }

  /** Shows a fault in the host's options, and holds the import until they are mended. */
  refuseSetup(cause: unknown): void {
    const setupError = toImportError(cause);
    if (setupError.message !== this.state.setupError?.message) this.store.update({ setupError });
  }

  async load(source: Source): Promise<void> {
    const before = this.state;
    this.reset();
    const opening = this.store.run('reading', async (task) => {
      this.refuseWithoutSchema();
      const opened = await openFile(this.context, await fetchSource(this.context, source, task), {}, task);
      refuseEmptyTemplate(this.context, reached(opened.preview));
      return this.setup.options.skipSureSteps ? this.skipIfSure(opened, task) : opened;
    });
    if (before.step === 'upload' && before.file) this.fallback = before;
    await opening.catch((error: unknown) => {
      this.fallBack();
      throw error;
    });
    this.fallback = undefined;
    if (this.state.step === 'upload' && this.state.map && !this.store.job) await this.skipToReview();
  }

  refuseSeveralFiles(): void {
    this.store.fail(new Failure('unsupported-format', 'error.severalFiles'));
  }

  /** Goes straight to review, with all that a recipe says. */
  async replay(source: Source, recipe: Recipe): Promise<void> {
    this.reset();
    await this.store.run('reading', async (task) => {
      this.refuseWithoutSchema();
      const file = await fetchSource(this.context, source, task);
      await refuseOtherFile(this.context, file, recipe, task);
      this.store.update(await openFile(this.context, file, recipe.read, task));
      return { step: 'map', map: await mapFromRecipe(this.context, recipe, task) };
    });
    await this.toReview(recipe.operations);
  }

  /** Goes straight to review, with one empty row to type or paste into. */
  async startEmpty(schemaIndex: number): Promise<void> {
    this.reset();
    await this.store.run('reading', async (task) => {
      this.refuseWithoutSchema();
      const { id: schemaId, fields } = this.state.schemas[schemaIndex];
      const template = await this.context.engine.call('template', { fields, format: 'csv' }, task);
      const read = { header: 1, delimiter: ',', quote: '"', encoding: 'utf-8' };
      const opened = await openFile(this.context, new File([template], t('file.typed')), read, task);
      this.store.update({ ...opened, step: 'upload', chosenSchema: schemaIndex });
      const mapping = fields
        .filter(({ computed }) => !computed)
        .map(({ key }, column) => ({ field: key, columns: [column] }));
      return {
        map: await mapFromRecipe(this.context, { schemaId, mapping, addedFields: [], operations: [] }, task),
      };
    });
    await this.toReview([{ type: 'add', count: 1 }]);
  }

  /** What the step's main button does. While that is under way, calling again joins it. */
  next(): Promise<void> {
    const { job } = this.store;
    const { step } = this.state;
    if (!job) {
      this.advancing = { done: this.advance(), from: step };
      return this.advancing.done;
    }
    // Review is shown before its check is over, and from there `next` means sending.
    const joins = job.done === this.advancing?.done && (step === this.advancing.from || step === 'send');
    return joins ? job.done : job.done.then(() => this.next());
  }

  get canGoBack(): boolean {
    const { step, send } = this.state;
    return step === 'review' ? !send : step !== 'upload' && step !== 'done';
  }

  back(): void {
    this.cancel();
    if (!this.canGoBack) return;
    const { step } = this.state;
    if (step === 'send') {
      if (!this.state.send) this.sending = undefined;
      this.reviewing.markSent().catch(ignore);
    }
    this.mapping.stop();
    this.checking.stop();
    const previous = { header: 'upload', map: 'header', review: 'map', send: 'review' } as const;
    this.store.update({ step: previous[step as keyof typeof previous], error: undefined });
    if (step === 'review') void this.mapping.survey();
  }

  /** Stops the long work that is running, and stays at this step with nothing lost. */
  cancel(): void {
    const { progress } = this.state;
    this.store.cancel();
    this.reviewing.cancel();
    // Reading a workbook cannot be interrupted in any other way.
    if (progress?.phase === 'reading') this.context.engine.end();
    if (progress?.phase === 'sending') this.sending?.report();
  }

  /** Whether `reset` would drop something that the user would miss. */
  get hasWork(): boolean {
    const { step, edits, send } = this.state;
    return step !== 'done' && (step === 'send' || send !== undefined || (edits?.steps.length ?? 0) > 0);
  }

  /** Frees the engine and keeps the state; the next action starts another. */
  suspend(): void {
    this.cancel();
    this.mapping.stop();
    this.checking.stop();
    this.context.engine.end();
  }

  /** Takes up the background work that `suspend` stopped. */
  wake(): void {
    this.surveyIfIdle();
  }

  reset(): void {
    this.suspend();
    this.restart({});
  }

  setRead(change: ReadOptions): Promise<void> {
    const read = withChange(this.state.read, change);
    return this.store.run('reading', (task) => reread(this.context, read, task));
  }

  chooseSchema(chosenSchema: number): void {
    this.store.update({ chosenSchema, error: undefined });
  }

  /** Starts another import, from another sheet of the same workbook. */
  importSheet(sheet: string): Promise<void> {
    const { file, read, preview, importedSheets } = this.state;
    this.restart({ step: 'header', file, read, preview, importedSheets });
    return this.setRead({ sheet });
  }

  template(schemaIndex: number, format: FileFormat): Promise<Blob> {
    const { fields } = this.state.schemas[schemaIndex];
    return this.context.engine.call('template', { fields, format }).catch((error: unknown) => {
      throw this.store.fail(error);
    });
  }

  /** A file that is refused, or cancelled, must not cost the work on the one before it. */
  private fallBack(): void {
    const { fallback } = this;
    if (!fallback || this.store.job) return;
    this.fallback = undefined;
    this.context.engine.end();
    this.store.replace({ ...fallback, progress: undefined, error: this.state.error });
  }

  private restart(kept: Partial<FlowState>): void {
    this.fallback = undefined;
    this.sending = undefined;
    this.context.setup = this.deferred ?? this.setup;
    this.deferred = undefined;
    this.store.replace({ ...initialState(this.setup.schemas), setupError: this.state.setupError, ...kept });
  }

  private refuseWithoutSchema(): void {
    const { setupError, schemas } = this.state;
    if (setupError) throw setupError;
    if (schemas.length === 0) throw new Failure('invalid-schema', 'error.noSchema');
  }

  private advance(): Promise<void> {
    const { step, preview, setupError } = this.state;
    if (setupError) return Promise.reject(setupError);
    switch (step) {
      case 'upload':
        if (!preview) return Promise.reject(this.store.fail(new Failure('empty-file', 'error.noFile')));
        return Promise.resolve(this.store.update({ step: 'header', error: undefined }));
      case 'header':
        return this.toMap();
      case 'map':
        return this.toReview();
      case 'review':
      case 'send':
        return this.send();
      case 'done':
        return Promise.resolve(this.reset());
    }
  }

  private toMap(): Promise<void> {
    const done = this.store.run('reading', async (task) => ({
      step: 'map',
      map: await this.mapping.prepare(task),
    }));
    done.then(() => this.surveyIfIdle(), ignore);
    return done;
  }

  private toReview(replayed?: Operation[]): Promise<void> {
    this.mapping.stop();
    const map = reached(this.state.map);
    const done = this.store.run('validating', async (task) => {
      await this.reviewing.idle();
      await this.checking.check(this.mapping.planOf(map), task, replayed);
      if (!replayed)
        new Memory(this.context, map.schemaIndex).keep(
          map,
          reached(this.state.preview).headers.some(Boolean),
        );
      return {};
    });
    done.catch(() => this.surveyIfIdle());
    return done;
  }

  private surveyIfIdle(): void {
    if (this.state.step === 'map' && !this.store.job) void this.mapping.survey();
  }

  private send(): Promise<void> {
    return this.store.run('sending', async (task) => {
      await this.reviewing.idle();
      await this.checking.refresh();
      await this.checking.withHost(task);
      task.signal.throwIfAborted();
      refuseInvalidRows(this.context);
      const sending = (this.sending ??= new Sending(this.context));
      this.store.update({ step: 'send' });
      try {
        return { ...(await sending.run(task)), ...(await this.sheetsLeft(task)) };
      } catch (error) {
        if (!task.signal.aborted) sending.report();
        throw error;
      }
    });
  }

  private async sheetsLeft(task: Task): Promise<Partial<FlowState>> {
    const { sheet, sheets } = reached(this.state.preview);
    if (sheet === undefined) return {};
    const importedSheets = [...this.state.importedSheets, sheet];
    const at = sheets.findIndex(({ name }) => name === sheet);
    const left = [...sheets.slice(at), ...sheets.slice(0, at)].filter(
      ({ name, hidden }) => !hidden && !importedSheets.includes(name),
    );
    // The import has succeeded, whatever becomes of this look at the other sheets.
    const nextSheet = await this.context.engine
      .call(
        'firstFilledSheet',
        left.map(({ name }) => name),
        task,
      )
      .catch(() => undefined);
    return { importedSheets, nextSheet };
  }

  /** Stays at upload with a mapping, if neither the header step nor the map step has anything to ask. */
  private async skipIfSure(opened: Partial<FlowState>, task: Task): Promise<Partial<FlowState>> {
    this.store.update({ ...opened, step: 'upload' });
    const { reading, hasRows, headerRows } = reached(opened.preview);
    const plain = hasRows && headerRows.length > 0 && reading.doubts.length === 0;
    if (!plain || schemaIndexOf(this.state) === undefined) return opened;
    const map = await this.mapping.prepare(task);
    return { step: (await this.mapping.isSure(map, task)) ? 'upload' : 'header', map };
  }

  private async skipToReview(): Promise<void> {
    await this.toReview().catch((error: unknown) => {
      if (toImportError(error).code !== 'ambiguous-format') throw error;
      // Only the end of the file raised this question.
      this.store.update({ step: 'map' });
      this.surveyIfIdle();
    });
  }

  /** Reads the file again for the host's new options, and returns to the map step if it had been reached. */
  private async followSetup(otherRead: boolean): Promise<void> {
    const { step } = this.state;
    const mapped = !otherRead && (step === 'map' || step === 'review');
    const { header, sheet } = this.pinnedRead;
    const read = otherRead ? {} : { ...this.state.read, ...(mapped && { header, sheet }) };
    this.mapping.stop();
    this.checking.stop();
    this.store.update({
      step: step === 'upload' ? step : 'header',
      review: undefined,
      chosenSchema: undefined,
    });
    await this.store.run('reading', (task) => reread(this.context, read, task));
    if (mapped) await this.next();
  }
}
