import type { Existing } from '../../engine/check/host/existing.js';
import { mappedFields } from '../../engine/check/plan.js';
import type { FileFormat } from '../../engine/export/download.js';
import { PlainError } from '../../engine/plain-error.js';
import type { ReadOptions } from '../../engine/read/options.js';
import { checkOperations } from '../../engine/recipe/check.js';
import type { FieldMapping, Operation } from '../../engine/recipe/recipe.js';
import type { Fix } from '../../engine/review/fix.js';
import type { FixPreview } from '../../engine/review/fixes/fixes.js';
import type { Query } from '../../engine/review/view.js';
import { editableKeys } from '../../engine/schema/access.js';
import type { RowOf, SchemaInput } from '../../engine/schema/infer.js';
import type { PlainField } from '../../engine/schema/types.js';
import { WorkerEngine } from '../../worker/client.js';
import { startInProcess } from '../../worker/in-process.js';
import { engineCode } from '../../worker/source.js';
import { issueOf } from '../delivery/rows.js';
import { Flow } from '../flow.js';
import { plainCopy } from '../host/setup.js';
import { FileQueue } from '../queue/file-queue.js';
import { shownStep, type FlowState, type StateAt, type Step } from '../state/state.js';
import { checkMapping } from '../steps/replay.js';
import { toImportError } from './import-error.js';
import { publicState, type ImporterState } from './importer-state.js';
import type { DataOptions, SessionOptions } from './options.js';
import type { Issue } from './results.js';
import type { Source } from './source.js';

export interface ImporterOptions<S = SchemaInput> extends DataOptions<S>, SessionOptions<RowOf<S>> {
  /** A folder on the page's origin that has the worker files. */
  workerPath?: string;
}

export interface ReviewRow {
  row: number;
  /** By field key: what the host would get, as text. */
  cells: Record<string, string>;
  issues: Issue[];
  /** Where existing records are looked up. `before` has the texts that a changed row replaces. */
  change?: { type: 'new' | 'changed' | 'unchanged'; before: Record<string, string> };
}

/** An import with no interface. An action that fails rejects with an `ImportError`. */
export interface Importer {
  /** A new object after each change, and the same one until then. */
  readonly state: ImporterState;
  subscribe(listener: (state: ImporterState) => void): () => void;
  /** A list needs `multiple`. */
  load(source: Source | readonly Source[]): Promise<void>;
  next(): Promise<void>;
  back(): void;
  cancel(): void;
  /** Drops the import, and frees its worker. */
  reset(): void;
  resumeDraft(): Promise<void>;
  discardDraft(): Promise<void>;
  /** In the header step. */
  setRead(options: ReadOptions): Promise<void>;
  chooseSchema(index: number): void;
  /** In the map step. What the entry does not mention stays as it is. */
  setMapping(entry: Partial<FieldMapping> & { field: string }): Promise<void>;
  /** In review: makes these operations as one step. */
  apply(...operations: Operation[]): Promise<void>;
  /** What a bulk fix would do. Give its `operation` to `apply`. */
  previewFix(fix: Fix): Promise<FixPreview>;
  /** One of the `existing` option's list. */
  chooseExisting(existing: Existing): Promise<void>;
  undo(): Promise<void>;
  redo(): Promise<void>;
  /** Chooses which rows `rows` pages through. */
  list(query: Query): Promise<void>;
  rows(start: number, count: number): Promise<ReviewRow[]>;
  /** `item` is the id of a finished one in `state.queue`, of which the `unsent` and `unconfirmed` rows are kept. */
  download(
    scope: 'all' | 'errors' | 'unsent' | 'unconfirmed',
    format: FileFormat,
    item?: number,
  ): Promise<Blob>;
  /** Leaves out an item of `state.queue`, or puts a skipped or failed one back. */
  skip(item: number): Promise<void>;
  take(item: number): Promise<void>;
}

/** The element's flow, for an interface of the host's own. On a page it works in a worker. */
export function createImporter<const S extends SchemaInput>(options: ImporterOptions<S>): Importer {
  const receiver = options.delivery === 'file' ? 'sendFile' : 'send';
  if (!options[receiver] && !options.endpoint && options.delivery !== 'download') {
    throw toImportError(
      new PlainError('invalid-option', 'error.invalidSchema', {
        detail: `give it ${receiver} or an endpoint, or the rows would go nowhere.`,
      }),
    );
  }
  const onPage = 'document' in globalThis && 'Worker' in globalThis;
  const flow = new Flow({
    startEngine: onPage
      ? (host, died) => new WorkerEngine({ code: engineCode, path: options.workerPath }, host, died)
      : startInProcess,
    isWatched: true,
    storage: () => localStorage,
  });
  flow.configuration.apply(options);
  if (flow.state.setupError) throw flow.state.setupError;

  const { review, start } = flow;
  const { store } = flow.configuration;
  const queue = new FileQueue(flow);
  const states = new WeakMap<FlowState, ImporterState>();
  const current = (): ImporterState => {
    const state = states.get(flow.state) ?? store.speak(() => publicState(flow));
    states.set(flow.state, state);
    return state;
  };
  const at = async <S extends Step, T>(
    steps: S[],
    action: (state: StateAt<S>) => T | Promise<T>,
  ): Promise<T> => {
    const { state } = flow;
    if (!isAt(state, steps))
      throw new TypeError(`That is for the ${steps[0]} step, and this is the ${shownStep(state)} step.`);
    try {
      return await action(state);
    } catch (error) {
      throw store.worded(error);
    }
  };
  const inReview = <T>(action: (fields: PlainField[]) => Promise<T>): Promise<T> =>
    at(['review'], (state) => action(mappedFields(state.review.plan).map(({ field }) => field)));

  return {
    get state() {
      return current();
    },
    subscribe: (listener) => store.subscribe(() => listener(current())),
    load: (source) => (flow.setup.takesSeveral ? queue.load(source) : start.load(source as Source)),
    next: () => flow.next(),
    back: () => flow.back(),
    cancel: () => flow.cancel(),
    reset: () => flow.startOver(),
    resumeDraft: async () => {
      if (flow.setup.takesSeveral) await queue.restore();
      return flow.state.queue ? queue.next() : start.resumeDraft();
    },
    discardDraft: () => flow.drafts.discard(),
    setRead: (read) => at(['header'], () => flow.setRead(plainCopy(read))),
    chooseSchema: (index) => flow.chooseSchema(index),
    setMapping: (entry) =>
      at(['map'], ({ map }) => {
        const source = entry.fixed === undefined ? entry.columns && { fixed: undefined } : { columns: [] };
        const change = { ...source, ...entry, ...plainCopy(entry) };
        checkMapping(flow, [{ columns: [], ...change }], map);
        return flow.map.change(change);
      }),
    apply: (...operations) =>
      inReview(async (fields) => {
        const copies = plainCopy(operations);
        checkOperations(copies, editableKeys(fields));
        await review.apply(copies);
      }),
    previewFix: (fix) => inReview(() => review.preview(plainCopy(fix))),
    chooseExisting: (existing) => inReview(() => review.chooseExisting(existing)),
    undo: () => inReview(async () => void (await review.undo())),
    redo: () => inReview(async () => void (await review.redo())),
    list: (query) => inReview(() => review.list(plainCopy(query))),
    rows: (first, count) =>
      inReview(async (shown) => {
        return (await review.page(first, count)).map(({ row, cells, issues, change }) => ({
          ...(change && {
            change: {
              type: change,
              before: Object.fromEntries(
                shown.flatMap(({ key }, column) =>
                  cells[column].before === undefined ? [] : [[key, cells[column].before]],
                ),
              ),
            },
          }),
          row,
          cells: Object.fromEntries(shown.map(({ key }, column) => [key, cells[column].text])),
          issues: store.speak(() => issues.map((issue) => issueOf({ ...issue, row }, shown))),
        }));
      }),
    download: (scope, format, item) =>
      item === undefined
        ? at(['review', 'send', 'done'], () => review.download(scope, format))
        : queue.download(item, scope, format),
    skip: (item) => queue.skip(item),
    take: (item) => queue.take(item),
  };
}

function isAt<S extends Step>(state: FlowState, steps: S[]): state is StateAt<S> {
  return steps.some((step) => step === state.step);
}
