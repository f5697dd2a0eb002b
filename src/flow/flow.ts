import type { FileFormat } from '../engine/export/download.js';
import { PlainError } from '../engine/plain-error.js';
import { reached } from '../engine/reached.js';
import type { ReadOptions } from '../engine/read/options.js';
import type { Operation } from '../engine/recipe/recipe.js';
import { ignore } from './abortable.js';
import { Configuration } from './configuration.js';
import { Connection } from './connection.js';
import type { Context } from './context.js';
import type { Environment } from './environment.js';
import { HostFunctions } from './host/functions.js';
import type { Setup } from './host/setup.js';
import { randomId } from './random-id.js';
import { withChange } from './state/read-options.js';
import { canGoBack, initialState, type FlowState, type Step } from './state/state.js';
import type { Store } from './state/store.js';
import { Checking } from './steps/check.js';
import { pinnedRead, reread, sheetsLeft } from './steps/header.js';
import { Mapping } from './steps/map.js';
import { Reviewing } from './steps/review.js';
import { Sending } from './steps/send.js';
import { Opening } from './steps/upload.js';
import { Drafts } from './storage/drafts.js';
import { RememberedMatches } from './storage/remembered-matches.js';

/**
 * One import, from a file to its last chunk: the state machine behind both the element and `importFile`.
 * An action that fails rejects with an `ImportError`, which is also put in the state.
 */
export class Flow {
  readonly mapping: Mapping;
  readonly checking: Checking;
  readonly reviewing: Reviewing;
  readonly opening: Opening;
  readonly drafts: Drafts;
  private readonly store: Store;
  private readonly context: Context;
  private readonly sending: Sending;
  /** The job that `next` last started, and the step that it started from. */
  private advancing?: { done: Promise<void>; from: Step };

  constructor(
    environment: Environment,
    readonly configuration = new Configuration(),
  ) {
    const store = (this.store = configuration.store);
    configuration.changed = (otherRead) => {
      if (this.state.preview) this.followSetup(otherRead).catch(ignore);
    };
    const host = new HostFunctions(store, () => this.setup);
    const engine = new Connection(
      () => this.context,
      () => this.checking.resume(),
    );
    this.context = {
      store,
      engine,
      host,
      environment,
      configuration,
      get setup() {
        return configuration.setup;
      },
    };
    this.mapping = new Mapping(this.context);
    this.checking = new Checking(this.context);
    this.reviewing = new Reviewing(this.context, this.checking);
    this.drafts = new Drafts(this.context);
    this.sending = new Sending(this.context, this, () => this.drafts.saved());
    this.opening = new Opening(this.context, this);
  }

  get state(): FlowState {
    return this.store.state;
  }

  get setup(): Setup {
    return this.context.setup;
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

  back(): void {
    this.cancel();
    if (!canGoBack(this.state)) return;
    const { step } = this.state;
    if (step === 'map' && this.context.engine.isRunning)
      this.context.engine.call('checkAhead', undefined).catch(ignore);
    if (step === 'send') this.sending.sync().catch(ignore);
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
  }

  /** Frees the engine and the draft, and keeps the state; the next action starts another engine. */
  suspend(): void {
    this.stop();
    this.context.engine.asleep = true;
    this.drafts.release();
  }

  /** Takes up the background work that was stopped. */
  wake(): void {
    this.context.engine.asleep = false;
    this.surveyIfIdle();
  }

  reset(): void {
    this.stop();
    this.restart({});
  }

  /** Starts the engine ahead of a file. */
  warmUp(): void {
    this.context.engine.call('warmUp', this.state.schemas).catch(ignore);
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
    this.restart({ step: 'header', file, importId: randomId(), read, preview, importedSheets });
    return this.setRead({ sheet });
  }

  template(schemaIndex: number, format: FileFormat): Promise<Blob> {
    const { fields } = this.state.schemas[schemaIndex];
    return this.context.engine.call('template', { fields, format }).catch((error: unknown) => {
      throw this.store.fail(error);
    });
  }

  private stop(): void {
    this.cancel();
    this.mapping.stop();
    this.checking.stop();
    this.context.engine.end();
  }

  private restart(kept: Partial<FlowState>): void {
    const { setupError, draft } = this.state;
    this.opening.fallback = undefined;
    this.sending.inFlight.drop();
    this.configuration.takeDeferred();
    this.store.replace({ ...initialState(this.setup.schemas), setupError, draft, ...kept });
  }

  private advance(): Promise<void> {
    const { step, preview, setupError } = this.state;
    if (setupError) return Promise.reject(setupError);
    switch (step) {
      case 'upload':
        if (!preview) return Promise.reject(this.store.fail(new PlainError('empty-file', 'error.noFile')));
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

  /** `replayed` stands in for the user's edits. */
  toReview(replayed?: Operation[][]): Promise<void> {
    this.mapping.stop();
    const map = reached(this.state.map);
    const done = this.store.run('validating', async (task) => {
      await this.reviewing.idle();
      await this.checking.check(this.mapping.planOf(map), task, replayed);
      const hasHeader = reached(this.state.preview).headers.some(Boolean);
      if (!replayed) new RememberedMatches(this.context, map.schemaIndex).keep(map, hasHeader);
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
      const outcome = await this.sending.run(task);
      return outcome.step === 'done' ? { ...outcome, ...(await sheetsLeft(this.context, task)) } : outcome;
    });
  }

  /** Reads the file again for the host's new options, and returns to the map step if it had been reached. */
  private async followSetup(otherRead: boolean): Promise<void> {
    const { step } = this.state;
    const mapped = !otherRead && (step === 'map' || step === 'review');
    const { header, sheet } = pinnedRead(this.context);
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
