import type { FileFormat } from '../engine/export/download.js';
import { PlainError } from '../engine/plain-error.js';
import { Queue } from '../engine/queue.js';
import type { ReadOptions } from '../engine/read/options.js';
import type { Operation } from '../engine/recipe/recipe.js';
import type { PlainSchema } from '../engine/schema/types.js';
import { ignore } from './abortable.js';
import { cancellation } from './api/import-error.js';
import { Configuration } from './configuration.js';
import { Connection } from './connection.js';
import type { Context } from './context.js';
import type { Environment } from './environment.js';
import { HostCheckRunner } from './host/check-runner.js';
import { HostFunctions } from './host/functions.js';
import type { Setup } from './host/setup.js';
import { randomId } from './random-id.js';
import { Start } from './start.js';
import { pinnedRead, withChange } from './state/read-options.js';
import { canGoBack, isMapped, type FlowState, type Opened } from './state/state.js';
import type { Store } from './state/store.js';
import { checkRows } from './steps/check.js';
import { reread } from './steps/header.js';
import { MapStep } from './steps/map.js';
import { ReviewStep } from './steps/review.js';
import { SendStep } from './steps/send.js';
import { Drafts } from './storage/drafts.js';
import { RememberedMatches } from './storage/remembered-matches.js';

/** What the flow needs of a queue, whose code is there only with `multiple`. */
export interface Several {
  readonly isBetween: boolean;
  next(): Promise<void>;
  clear(): void;
  suspend(): void;
  wake(): void;
}

/**
 * One import, from a file to its last chunk, behind both the element and `importFile`. It turns what the user
 * asks for into the work of the steps. An action that fails rejects with an `ImportError`, which is also put in the state.
 */
export class Flow {
  readonly start: Start;
  readonly map: MapStep;
  readonly review: ReviewStep;
  readonly hostChecks: HostCheckRunner;
  readonly drafts: Drafts;
  readonly context: Context;
  several?: Several;
  private readonly store: Store;
  private readonly sending: SendStep;
  /** The job that `next` last started, and the step that it started from. */
  private advancing?: { done: Promise<void>; from: FlowState['step'] };

  constructor(
    environment: Environment,
    readonly configuration = new Configuration(),
  ) {
    const store = (this.store = configuration.store);
    configuration.changed = (otherRead) => void this.followSetup(otherRead).catch(ignore);
    this.context = {
      store,
      engine: new Connection(
        () => this.context,
        () => this.hostChecks.resume(),
      ),
      host: new HostFunctions(store, () => this.setup),
      reviewQueue: new Queue(),
      tables: [],
      environment,
      configuration,
      get setup() {
        return configuration.setup;
      },
    };
    this.map = new MapStep(this.context);
    this.hostChecks = new HostCheckRunner(this.context);
    this.review = new ReviewStep(this.context, this.hostChecks);
    this.drafts = new Drafts(this.context);
    this.sending = new SendStep(this.context, this.hostChecks, () => this.drafts.saved());
    this.start = new Start(this.context, this);
  }

  get state(): FlowState {
    return this.store.state;
  }

  get setup(): Setup {
    return this.context.setup;
  }

  /** What the step's main button does. While that is under way, calling again joins it. */
  next(): Promise<void> {
    if (this.several?.isBetween) return this.several.next();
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

  back(): void {
    this.cancel();
    if (!canGoBack(this.state)) return;
    const { step } = this.state;
    const { engine } = this.context;
    if (step === 'map' && engine.isRunning) engine.call('checkAhead', undefined).catch(ignore);
    if (step === 'send') this.sending.syncReview();
    this.stopBackgroundWork();
    this.store.apply({ type: 'back' });
    this.refreshMapIfIdle();
  }

  /** Stops the long work that is running, and stays at this step with nothing lost. */
  cancel(): void {
    const { progress } = this.state;
    this.store.cancel();
    this.sending.finishIfHandedOver();
    this.review.cancel();
    // Reading a workbook cannot be interrupted in any other way.
    if (progress?.phase === 'reading') this.context.engine.end();
  }

  /** Settles when every edit made so far has been checked. */
  idle(): Promise<void> {
    return this.context.reviewQueue.idle();
  }

  /** Frees the engine and the draft, and keeps the state; the next action starts another engine. */
  suspend(): void {
    this.stop();
    this.context.engine.asleep = true;
    this.drafts.release();
    this.several?.suspend();
  }

  /** Takes up the background work that was stopped. */
  wake(): void {
    this.context.engine.asleep = false;
    this.drafts.wake();
    this.several?.wake();
    this.refreshMapIfIdle();
  }

  /** Drops the import, and the queue that it is part of. */
  startOver(): void {
    if (this.several) this.several.clear();
    else this.reset();
  }

  reset(): void {
    this.stop();
    this.store.apply({ type: 'reset', schemas: this.endImport() });
  }

  /** Starts the engine ahead of a file. */
  warmUp(): void {
    this.context.engine.call('warmUp', this.state.schemas).catch(ignore);
  }

  async setRead(change: ReadOptions): Promise<void> {
    const { state } = this;
    if (state.step !== 'header') return;
    await this.store.run('reading', (task) =>
      reread(this.context, state, withChange(state.read, change), task),
    );
  }

  chooseSchema(index: number): void {
    this.store.apply({ type: 'schema-chosen', index });
  }

  /** Starts another import, from another sheet of the same workbook. */
  importSheet(sheet: string): Promise<void> {
    this.store.apply({ type: 'sheet-chosen', importId: randomId(), schemas: this.endImport() });
    return this.setRead({ sheet });
  }

  template(schemaIndex: number, format: FileFormat): Promise<Blob> {
    const { fields } = this.state.schemas[schemaIndex];
    return this.context.engine.call('template', { fields, format }).catch((error: unknown) => {
      throw this.store.fail(error);
    });
  }

  /** From review: gives a field that has no column an empty one, for the user to fill. */
  fillByHand(field: string): Promise<void> {
    this.back();
    void this.map.change({ field, columns: [], byHand: true });
    return this.toReview();
  }

  /** `replayed` stands in for the user's edits. */
  toReview(replayed?: Operation[][]): Promise<void> {
    const { state, context } = this;
    if (!isMapped(state)) return Promise.reject(cancellation());
    this.stopBackgroundWork();
    const done = this.store.run('validating', async (task) => {
      await this.idle();
      await checkRows(context, state, task, replayed);
      await this.hostChecks.finish(task);
      const hasHeader = state.preview.headers.some(Boolean);
      if (!replayed) new RememberedMatches(context, state.map.schemaIndex).keep(state.map, hasHeader);
    });
    done.catch(() => this.refreshMapIfIdle());
    return done;
  }

  private stopBackgroundWork(): void {
    this.map.stop();
    this.hostChecks.stop();
  }

  private stop(): void {
    this.cancel();
    this.stopBackgroundWork();
    this.context.engine.end();
  }

  /** Lets go of what belonged to this import, and gives the schemas for the next. */
  private endImport(): PlainSchema[] {
    this.start.forgetReplaced();
    this.sending.drop();
    this.configuration.takeDeferred();
    return this.setup.schemas;
  }

  private advance(): Promise<void> {
    const { state, store } = this;
    if (state.setupError) return Promise.reject(state.setupError);
    switch (state.step) {
      case 'upload':
      case 'opening':
        if (!state.file) return Promise.reject(store.fail(new PlainError('empty-file', 'error.noFile')));
        return Promise.resolve(store.apply({ type: 'header-opened' }));
      case 'header':
        return this.toMap(state);
      case 'map':
        return this.toReview();
      case 'review':
      case 'send':
        return store.run('sending', (task) => this.sending.run(task));
      case 'done':
        return Promise.resolve(this.reset());
    }
  }

  private toMap(opened: Opened): Promise<void> {
    const done = this.store.run('reading', async (task) => ({
      type: 'map-opened',
      map: await this.map.prepare(opened, task),
    }));
    done.then(() => this.refreshMapIfIdle(), ignore);
    return done;
  }

  private refreshMapIfIdle(): void {
    if (!this.store.job) void this.map.refresh();
  }

  /** Reads the file again for the host's new options, and returns to the map step if it had been reached. */
  private async followSetup(otherRead: boolean): Promise<void> {
    const { state } = this;
    if (!state.file) return;
    const wasMapped = !otherRead && (state.step === 'map' || state.step === 'review');
    const { header, sheet } = pinnedRead(this.setup, state);
    const read = otherRead ? {} : { ...state.read, ...(wasMapped && { header, sheet }) };
    this.stopBackgroundWork();
    this.store.apply({ type: 'setup-changed' });
    await this.store.run('reading', (task) => reread(this.context, state, read, task));
    if (wasMapped) await this.next();
  }
}
