import { PlainError } from '../../engine/plain-error.js';
import { reached } from '../../engine/reached.js';
import type { Operation, Recipe } from '../../engine/recipe/recipe.js';
import type { Task } from '../../engine/task.js';
import { t } from '../../i18n/translate.js';
import { toImportError } from '../api/import-error.js';
import type { Source } from '../api/source.js';
import type { Context } from '../context.js';
import { hasWork, type FlowState } from '../state/state.js';
import { stepsOf, type Draft } from '../storage/draft.js';
import type { Drafts } from '../storage/drafts.js';
import { fetchSource, openFile, pinnedRead, refuseEmptyTemplate } from './header.js';
import { schemaIndexOf, type Mapping } from './map.js';
import { mapFromRecipe, refuseOtherFile } from './replay.js';

/** What opening needs of the flow. */
interface Onward {
  readonly mapping: Mapping;
  readonly drafts: Drafts;
  reset(): void;
  toReview(replayed?: Operation[][]): Promise<void>;
  wake(): void;
}

/** The ways in which an import begins: from a file, a recipe, a draft, or nothing. */
export class Opening {
  /** The import that a file now being opened would replace. */
  fallback?: FlowState;

  constructor(
    private readonly context: Context,
    private readonly flow: Onward,
  ) {}

  private get state(): FlowState {
    return this.context.store.state;
  }

  async load(source: Source): Promise<void> {
    const { context, state: before } = this;
    if (before.step === 'upload' && before.draft?.needsFile) return this.resumeDraft(source);
    const replaced =
      this.fallback ?? (before.file && (before.step === 'upload' || hasWork(before)) ? before : undefined);
    const opening = this.begin(async (task) => {
      const opened = await openFile(context, await fetchSource(context, source, task), {}, task);
      refuseEmptyTemplate(context, reached(opened.preview));
      return context.setup.options.skipSureSteps ? this.skipIfSure(opened, task) : opened;
    });
    this.fallback = replaced;
    await opening.catch((error: unknown) => {
      this.fallBack();
      throw error;
    });
    this.fallback = undefined;
    if (this.state.step === 'upload' && this.state.map && !context.store.job) await this.skipToReview();
  }

  /** Goes straight to review, with all that a recipe says. */
  async replay(source: Source, recipe: Recipe): Promise<void> {
    await this.begin(async (task) => {
      await this.openFor(recipe, await fetchSource(this.context, source, task), task);
      return { map: await mapFromRecipe(this.context, recipe, task) };
    });
    await this.flow.toReview([recipe.operations]);
  }

  /** Goes straight to review, with one empty row to type or paste into. */
  async startEmpty(schemaIndex: number): Promise<void> {
    const { context } = this;
    await this.begin(async (task) => {
      const { id: schemaId, fields } = this.state.schemas[schemaIndex];
      const template = await context.engine.call('template', { fields, format: 'csv' }, task);
      const read = { header: 1, delimiter: ',', quote: '"', encoding: 'utf-8' };
      const opened = await openFile(
        context,
        new File(
          [template],
          context.store.speak(() => t('file.typed')),
        ),
        read,
        task,
      );
      context.store.update({ ...opened, step: 'upload', chosenSchema: schemaIndex });
      const mapping = fields
        .filter(({ computed }) => !computed)
        .map(({ key }, column) => ({ field: key, columns: [column] }));
      return {
        map: await mapFromRecipe(context, { schemaId, mapping, addedFields: [], operations: [] }, task),
      };
    });
    await this.flow.toReview([[{ type: 'add', count: 1 }]]);
  }

  /** Goes on with the draft on offer. If its file was not kept, it asks for that, and `load` leads back here. */
  async resumeDraft(source?: Source): Promise<void> {
    const { context, flow } = this;
    const { store } = context;
    let step: Draft['step'] | undefined;
    try {
      await this.begin(async (task) => {
        const { draft, file: kept } = await flow.drafts.take();
        const file = source === undefined ? kept : await fetchSource(context, source, task);
        // A kept file that turns out to be unreadable is asked for too.
        store.update({ draft: { ...reached(this.state.draft), needsFile: true } });
        if (!file) return {};
        const { recipe, importId, send } = draft;
        await this.openFor(recipe, file, task);
        const map = draft.step === 'header' ? undefined : await mapFromRecipe(context, recipe, task);
        const edits = {
          steps: stepsOf(draft),
          undone: [],
          read: pinnedRead(context),
          mapping: recipe.mapping,
        };
        step = draft.step;
        return {
          step: step === 'review' ? 'upload' : step,
          importId,
          map,
          chosenSchema: map?.schemaIndex,
          edits,
          send,
        };
      });
      if (step === 'review') await flow.toReview(this.state.edits?.steps);
    } finally {
      const { file, review, send, map } = this.state;
      // A check that fails leaves the work at the map step; but rows that have gone allow no other mapping.
      const whole = step !== undefined && file && (step === 'header' || map) && (!send || review?.checked);
      if (whole && this.state.step === 'upload' && !store.job) store.update({ step: 'map' });
      if (!whole && file) this.abandon();
      flow.drafts.resumed(whole ? file : undefined);
      flow.wake();
    }
  }

  private begin(work: (task: Task) => Promise<Partial<FlowState>>): Promise<void> {
    const { store } = this.context;
    // An engine that has only been warmed up is kept.
    if (store.job || store.state.file) this.flow.reset();
    return store.run('reading', async (task) => {
      await this.context.configuration.translating;
      const { setupError, schemas } = this.state;
      if (setupError) throw setupError;
      if (schemas.length === 0) throw new PlainError('invalid-schema', 'error.noSchema');
      return work(task);
    });
  }

  private async openFor(recipe: Recipe, file: File, task: Task): Promise<void> {
    await refuseOtherFile(this.context, file, recipe, task);
    this.context.store.update({ ...(await openFile(this.context, file, recipe.read, task)), step: 'upload' });
  }

  private abandon(): void {
    const { error } = this.state;
    if (this.context.store.job) return;
    this.flow.reset();
    this.context.store.update({ error });
  }

  /** A file that is refused, or cancelled, must not cost the work on the one before it. */
  private fallBack(): void {
    const { fallback, context } = this;
    if (!fallback || context.store.job) return;
    this.fallback = undefined;
    context.engine.end();
    context.store.replace({
      ...fallback,
      step: fallback.send ? 'review' : 'upload',
      progress: undefined,
      activity: undefined,
      error: this.state.error,
    });
  }

  /** Stays at upload with a mapping, if neither the header step nor the map step has anything to ask. */
  private async skipIfSure(opened: Partial<FlowState>, task: Task): Promise<Partial<FlowState>> {
    const { mapping } = this.flow;
    this.context.store.update({ ...opened, step: 'upload' });
    const { reading, hasRows, headerRows } = reached(opened.preview);
    const plain = hasRows && headerRows.length > 0 && reading.doubts.length === 0;
    if (!plain || schemaIndexOf(this.state) === undefined) return opened;
    const map = await mapping.prepare(task);
    return { step: (await mapping.isSure(map, task)) ? 'upload' : 'header', map };
  }

  private async skipToReview(): Promise<void> {
    await this.flow.toReview().catch((error: unknown) => {
      if (toImportError(error).code !== 'ambiguous-format') throw error;
      // Only the end of the file raised this question.
      this.context.store.update({ step: 'map' });
      this.flow.wake();
    });
  }
}
