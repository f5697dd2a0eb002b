import { Failure } from '../engine/failure.js';
import type { ReadOptions } from '../engine/read/options.js';
import { sameSource, type FieldMapping, type Operation } from '../engine/recipe/recipe.js';
import type { RowSet } from '../engine/recipe/row-set.js';
import { mappedFields, missingFields, type Plan } from '../engine/review/plan.js';
import type { Filter } from '../engine/review/verdicts.js';
import type { ShownRow } from '../engine/review/view.js';
import type { Standing } from '../engine/session/session.js';
import type { Task } from '../engine/task.js';
import type { Context } from './context.js';
import { questionsOf } from './mapping.js';
import { optionsInForce, pinnedOptions, sameLayout } from './read-options.js';
import { reached, type Edits, type FlowState, type ReviewState } from './state.js';

/** Review opens on all rows only if that shows an error without scrolling. */
const FIRST_SCREEN = 8;

/** The operations that would still mean the same under another reading and mapping. */
export function survivingOperations(edits: Edits | undefined, read: ReadOptions, plan: Plan): Operation[] {
  if (!edits || !sameLayout(edits.read, read)) return [];
  const now = mappedFields(plan).map(({ mapping }) => mapping);
  const of = (mapping: FieldMapping[], key: string): FieldMapping | undefined =>
    mapping.find(({ field }) => field === key);
  return edits.operations.filter(
    (operation) =>
      operation.type !== 'set' || sameSource(of(edits.mapping, operation.field), of(now, operation.field)),
  );
}

/** The review step: checking all rows, and the user's changes to them. */
export class Reviewing {
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly context: Context) {}

  /** How the file is being read, with nothing left to detect. */
  pinnedRead(preview = reached(this.context.store.state.preview)): ReadOptions {
    const { setup, store } = this.context;
    return pinnedOptions(optionsInForce(setup.options.read, store.state.read), preview);
  }

  /** Checks every row. `replayed` stands in for the user's operations. */
  async check(plan: Plan, task: Task, replayed?: Operation[]): Promise<Partial<FlowState>> {
    const { store, engine } = this.context;
    const missing = missingFields(plan).map(({ label }) => label);
    if (missing.length > 0)
      throw new Failure('missing-field', 'error.missingField', { fields: missing, count: missing.length });
    if (mappedFields(plan).every(({ mapping }) => mapping.columns.length === 0))
      throw new Failure('missing-field', 'error.nothingMapped');
    if (JSON.stringify(store.state.review?.plan) === JSON.stringify(plan)) return { step: 'review' };

    store.update({ review: undefined });
    const operations = replayed ?? survivingOperations(store.state.edits, this.pinnedRead(), plan);
    const checked = await engine.call('check', { plan, operations, maxRows: engine.maxRows }, task);
    if (!checked) throw await this.question(plan, task);

    const { reading, firstError, ...found } = checked;
    const filter = firstError < FIRST_SCREEN ? 'all' : 'errors';
    const standing = filter === 'all' ? {} : await engine.call('filter', filter, task);
    const preview = { ...reached(store.state.preview), reading };
    return {
      step: 'review',
      preview,
      edits: { operations, read: this.pinnedRead(preview), mapping: found.mapping },
      review: { ...found, ...standing, plan, filter },
    };
  }

  /** An operation that is still being worked out keeps its place in the order. */
  apply(operation: Operation | Promise<Operation>): Promise<void> {
    return this.inTurn(async () => {
      const added = await operation;
      await this.revise(reached(this.context.store.state.edits).operations.length, [added]);
    });
  }

  undo(): Promise<void> {
    return this.inTurn(async () => {
      const { edits, send } = this.context.store.state;
      const keep = reached(edits).operations.length - 1;
      if (keep >= (send?.operations ?? 0)) await this.revise(keep, []);
    });
  }

  setFilter(filter: Filter): Promise<void> {
    return this.inTurn(async () => this.show(await this.context.engine.call('filter', filter), { filter }));
  }

  /** Takes the rows that the host was handed out of the list. */
  markSent(): Promise<void> {
    const { store, engine } = this.context;
    return this.inTurn(async () =>
      this.show(await engine.call('markSent', store.state.send?.handedOver ?? [])),
    );
  }

  page(start: number, count: number): Promise<ShownRow[]> {
    return this.reporting(this.context.engine.call('page', { start, count }));
  }

  rowsAt(start: number, count: number): Promise<RowSet> {
    return this.context.engine.call('rowsAt', { start, count });
  }

  positionOf(row: number): Promise<number> {
    return this.reporting(this.context.engine.call('positionOf', row));
  }

  /** Settles when every change made so far has its verdict. */
  async idle(): Promise<void> {
    await this.queue;
  }

  private async revise(keep: number, added: Operation[]): Promise<void> {
    const { store, engine } = this.context;
    try {
      const standing = await engine.call('revise', { keep, added });
      const edits = reached(store.state.edits);
      this.show(standing, {}, { ...edits, operations: [...edits.operations.slice(0, keep), ...added] });
    } catch (error) {
      // The change is not in the state, so it must not stay half made in the engine.
      if (!(error instanceof Failure && error.code === 'cancelled')) engine.end();
      throw error;
    }
  }

  private show(
    standing: Standing,
    changes: Partial<ReviewState> = {},
    edits = this.context.store.state.edits,
  ): void {
    const { store } = this.context;
    const review = { ...reached(store.state.review), ...standing, ...changes };
    store.update({ review, edits, error: undefined });
  }

  private inTurn(change: () => Promise<void>): Promise<void> {
    const done = this.reporting(this.queue.then(change));
    this.queue = done.catch(() => undefined);
    return done;
  }

  private reporting<T>(work: Promise<T>): Promise<T> {
    return work.catch((error: unknown) => {
      throw this.context.store.fail(error);
    });
  }

  /** Puts the open questions in the map step, and gives the error that names the first. */
  private async question(plan: Plan, task: Task): Promise<Failure> {
    const { store, engine } = this.context;
    const previews = await engine.call('previewFields', plan, task);
    store.update({ map: { ...reached(store.state.map), previews } });
    const preview = reached(previews.find((each) => questionsOf(each).length > 0));
    const [{ example, choices }] = questionsOf(preview);
    const { label } = reached(plan.schema.fields.find(({ key }) => key === preview.field));
    const [first, second] = choices.map(({ result }) => result);
    return new Failure('ambiguous-format', 'error.ambiguousFormat', { field: label, example, first, second });
  }
}
