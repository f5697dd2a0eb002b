import { PlainError } from '../engine/plain-error.js';
import type { ReadOptions } from '../engine/read/options.js';
import type { Operation, Recipe } from '../engine/recipe/recipe.js';
import type { Task } from '../engine/task.js';
import { toImportError } from './api/import-error.js';
import type { Source } from './api/source.js';
import type { Context } from './context.js';
import { presetFor } from './presets/choose.js';
import type { Preset } from './presets/preset.js';
import { readByPreset } from './presets/reading.js';
import { hasSent } from './state/ledger.js';
import { pinnedRead } from './state/read-options.js';
import { hasWork, shownStep, type FlowState, type Opened } from './state/state.js';
import type { Change } from './state/transitions.js';
import { openFile, schemaIndexOf } from './steps/header.js';
import type { MapStep } from './steps/map.js';
import { mapFromRecipe, refuseOtherFile, usablePart } from './steps/replay.js';
import { emptyTable, Fetched, fetchSource, refuseEmptyTemplate } from './steps/upload.js';
import { stepsOf, type Draft } from './storage/draft.js';
import type { Drafts, Found } from './storage/drafts.js';

/** What starting needs of the flow. */
interface Steps {
  readonly map: MapStep;
  readonly drafts: Drafts;
  reset(): void;
  /** `replayed` stands in for the user's edits. */
  toReview(replayed?: Operation[][]): Promise<void>;
  wake(): void;
}

/** The ways in which an import begins: from a file, a recipe, a draft, or nothing. */
export class Start {
  /** The import that a file now being opened would replace. */
  private replaced?: FlowState;

  constructor(
    private readonly context: Context,
    private readonly flow: Steps,
  ) {}

  private get state(): FlowState {
    return this.context.store.state;
  }

  /** `read` names a sheet or an archive's entry. `presets` come before the host's own. */
  async load(
    source: Source | Fetched,
    { read = {}, presets }: { read?: ReadOptions; presets?: Preset[] } = {},
  ): Promise<void> {
    const { context, state: before } = this;
    const atUpload = shownStep(before) === 'upload';
    if (atUpload && before.draft?.needsFile) return this.resumeDraft(source);
    const replaced = this.replaced ?? (before.file && (atUpload || hasWork(before)) ? before : undefined);
    let earlier: { found: Found; file: File } | undefined;
    const opening = this.begin(async (task) => {
      const file = await fetchSource(context, source, task);
      const found = await this.flow.drafts.forFile(file, read, task);
      if (found) return void (earlier = { found, file });
      const opened = await readByPreset(
        context,
        { ...(await openFile(context, file, read, task)), presets },
        task,
      );
      refuseEmptyTemplate(context, opened.preview);
      const schemaIndex = schemaIndexOf(opened, this.state.schemas);
      const use = schemaIndex === undefined ? undefined : presetFor(context, opened, schemaIndex);
      const hasPreset = use?.isRemembered === false;
      return hasPreset || context.setup.options.skipSureSteps
        ? this.mapIfSure(opened, hasPreset, task)
        : { type: 'opened', opened };
    });
    this.replaced = replaced;
    await opening.catch((error: unknown) => {
      this.restore();
      throw error;
    });
    this.replaced = undefined;
    if (earlier) return this.resumeDraft(new Fetched(earlier.file), earlier.found);
    if (this.state.step === 'opening' && !context.store.job) await this.skipToReview();
    else if (this.state.step === 'map') this.flow.wake();
  }

  /** Goes straight to review, with all that a recipe says. */
  async replay(source: Source | Fetched, recipe: Recipe): Promise<void> {
    const { context } = this;
    await this.begin(async (task) => {
      const { preview } = await this.openFor(
        recipe,
        await fetchSource(context, source, task, [recipe.file]),
        task,
      );
      return { type: 'map-proposed', map: await mapFromRecipe(context, preview, recipe, task) };
    });
    await this.orStop(this.flow.toReview([recipe.operations]));
  }

  /** Goes straight to review, with one empty row to type or paste into. */
  async empty(schemaIndex: number): Promise<void> {
    const { context } = this;
    await this.begin(async (task) => {
      const schema = this.state.schemas[schemaIndex];
      const { file, read, mapping } = await emptyTable(context, schema, task);
      const opened = { ...(await openFile(context, file, read, task)), chosenSchema: schemaIndex };
      context.store.apply({ type: 'opened', opened, goesOn: true });
      const recipe = { schemaId: schema.id, mapping, addedFields: [], operations: [] };
      return { type: 'map-proposed', map: await mapFromRecipe(context, opened.preview, recipe, task) };
    });
    await this.orStop(this.flow.toReview([[{ type: 'add', count: 1 }]]));
  }

  /**
   * Goes on with the draft on offer. If its file was not kept, it asks for that, and `load` leads back here.
   * `found` is the draft of a file that the user has chosen again in place of resuming.
   */
  async resumeDraft(source?: Source | Fetched, found?: Found): Promise<void> {
    const { context, flow } = this;
    let step: Draft['step'] | undefined;
    try {
      await this.begin(async (task) => {
        const { draft, file: kept } = await flow.drafts.take(task, found);
        const file =
          source === undefined ? kept : await fetchSource(context, source, task, [draft.recipe.file]);
        if (!file) return undefined;
        const { recipe, importId, send: ledger } = draft;
        const opened = await this.openFor(recipe, file, task);
        const usable = usablePart(context, draft);
        const map =
          draft.step === 'header'
            ? undefined
            : await mapFromRecipe(context, opened.preview, usable.recipe, task);
        const read = pinnedRead(context.setup, opened);
        const edits = { steps: stepsOf(draft), undone: [], read, mapping: recipe.mapping };
        // Whoever chooses a file expects its first step. After a change of schema, the mapping needs a look.
        if (found && !hasSent(ledger)) step = 'header';
        else step = usable.isChanged && map ? 'map' : draft.step;
        return { type: 'draft-resumed', step, work: { importId, map, edits, ledger } };
      });
      if (step === 'review') await flow.toReview(this.state.edits?.steps);
    } finally {
      const { file, map, review, ledger, error } = this.state;
      // A check that fails leaves the work at the map step. Once rows have been sent, only a changed schema may.
      const mayStop = !hasSent(ledger) || step === 'map' || error?.code === 'missing-field';
      const isResumed =
        step !== undefined && file && (step === 'header' || map) && (mayStop || review?.checked);
      if (isResumed && map && this.state.step === 'opening' && !context.store.job)
        context.store.apply({ type: 'map-opened', map });
      if (!isResumed && file) this.abandon();
      flow.drafts.resumed(isResumed ? file : undefined);
      flow.wake();
    }
  }

  /** After a reset there is no import to go back to. */
  forgetReplaced(): void {
    this.replaced = undefined;
  }

  private begin(work: (task: Task) => Promise<Change | undefined>): Promise<void> {
    const { store, configuration } = this.context;
    // Only Start over, which asks first, forgets which rows have been sent.
    if (hasSent(store.state.ledger) && store.state.step !== 'done') this.flow.drafts.setAside();
    // An engine that has only been warmed up is kept.
    if (store.job || store.state.file) this.flow.reset();
    const job = store.run('reading', async (task) => {
      await configuration.translating;
      const { setupError, schemas } = this.state;
      if (setupError) throw setupError;
      if (schemas.length === 0) throw new PlainError('invalid-schema', 'error.noSchema');
      return work(task);
    });
    return this.orStop(job);
  }

  /** A job that fails while the import is opening leaves it at the upload step, with its file. */
  private orStop(job: Promise<void>): Promise<void> {
    const { store } = this.context;
    return job.catch((error: unknown) => {
      if (!store.job && store.state.step === 'opening') store.apply({ type: 'opening-stopped' });
      throw error;
    });
  }

  private async openFor(recipe: Recipe, file: File, task: Task): Promise<Opened> {
    await refuseOtherFile(this.context, file, recipe, task);
    const opened = await openFile(this.context, file, { edition: 1, ...recipe.read }, task);
    this.context.store.apply({ type: 'opened', opened, goesOn: true });
    return opened;
  }

  private abandon(): void {
    const { error } = this.state;
    if (this.context.store.job) return;
    this.flow.reset();
    this.context.store.report({ error });
  }

  /** A file that is refused, or cancelled, must not cost the work on the one before it. */
  private restore(): void {
    const { replaced: before, context } = this;
    if (!before || context.store.job) return;
    this.replaced = undefined;
    context.engine.end();
    context.store.apply({ type: 'restored', before });
  }

  /** Leaves the import opening, with a mapping, if neither the header step nor the map step has anything to ask. */
  private async mapIfSure(opened: Opened, hasPreset: boolean, task: Task): Promise<Change | undefined> {
    const { store } = this.context;
    store.apply({ type: 'opened', opened, goesOn: true });
    const { reading, hasRows, headerRows, notices } = opened.preview;
    const isInQuestion =
      reading.doubts.length > 0 || notices.some(({ code }) => code === 'sideways' || code === 'other-tables');
    const isPlain = hasRows && headerRows.length > 0 && !isInQuestion;
    if (!isPlain || schemaIndexOf(opened, store.state.schemas) === undefined)
      return { type: 'header-opened' };
    const map = await this.flow.map.prepare(opened, task);
    store.apply({ type: 'map-proposed', map });
    if (await this.flow.map.isSure(map, task)) return undefined;
    return hasPreset ? { type: 'map-opened', map } : { type: 'header-opened' };
  }

  private async skipToReview(): Promise<void> {
    await this.orStop(this.flow.toReview()).catch((error: unknown) => {
      const { map } = this.state;
      if (!map || toImportError(error).code !== 'ambiguous-format') throw error;
      // Only the end of the file raised this question.
      this.context.store.apply({ type: 'map-opened', map });
      this.flow.wake();
    });
  }
}
