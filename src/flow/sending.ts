import { Failure } from '../engine/failure.js';
import { RECIPE_VERSION } from '../engine/recipe/recipe.js';
import { toRowSet, unite, type RowSet } from '../engine/recipe/row-set.js';
import type { PackedRows } from '../engine/review/host.js';
import { mappedFields, unusedColumns } from '../engine/review/plan.js';
import type { Task } from '../engine/task.js';
import { say, t } from '../i18n/translate.js';
import { abortable } from './abortable.js';
import type { Context } from './context.js';
import { hostMatchNotices } from './host-matching.js';
import { detailOf, ImportError } from './import-error.js';
import type { Chunk, ColumnReport, ImportResult, Summary } from './results.js';
import { issuesOf, rowsOf } from './rows.js';
import { plainCopy } from './setup.js';
import { reached, type FlowState } from './state.js';

const DEFAULT_CHUNK_SIZE = 1000;

type Content = Pick<Chunk, 'id' | 'rows' | 'rowNumbers' | 'issues'>;

/** Refuses to go on while errors block the import. */
export function refuseInvalidRows({ setup, store }: Context): void {
  const { errors } = reached(store.state.review).counts;
  if (errors === 0 || (setup.options.invalidRows ?? 'block') !== 'block') return;
  throw new Failure('invalid-rows', 'error.invalidRows', { count: errors });
}

/** Hands one table's rows to the host, in order and each once, however often it is paused. */
export class Sending {
  private readonly importId = randomId();
  private acceptedChunks = 0;
  private acceptedRows = 0;
  private handedOver: RowSet[] = [];
  /** The chunk that the host has not accepted, kept packed because the host may change the rows it was given. */
  private held?: { packed: PackedRows; unused?: number[]; answer?: Promise<void> };
  private checksum?: string;

  constructor(private readonly context: Context) {}

  /** Sends all that is left. After a failure or a cancel, it goes on from the chunk that was not accepted. */
  async run(task: Task): Promise<Partial<FlowState>> {
    const { engine, setup, store } = this.context;
    const { chunkSize = DEFAULT_CHUNK_SIZE, invalidRows, includeUnmatched } = setup.options;
    // An answer that was still to come at a cancel decides whether its chunk goes again.
    await abortable(this.held?.answer?.catch(() => undefined) ?? Promise.resolve(), task.signal);
    this.checksum ??= await engine.call('checksum', reached(store.state.file), task);
    await engine.call('markSent', unite(this.handedOver), task);
    const left = await engine.call('startRound', { includeInvalid: invalidRows === 'include' }, task);

    const unused = includeUnmatched ? this.unusedColumns() : undefined;
    const total = this.acceptedRows + (this.held?.packed.rowNumbers.length ?? 0) + left;
    const count = Math.max(1, this.acceptedChunks + (this.held ? 1 : 0) + Math.ceil(left / chunkSize));
    const fetch = (start: number): Promise<PackedRows> => {
      const packed = engine.call('pack', { start, count: chunkSize, unused: unused ?? [] }, task);
      // A chunk that is fetched ahead may never be awaited.
      packed.catch(() => undefined);
      return packed;
    };

    task.progress(this.acceptedRows, total);
    for (let start = 0, ahead = fetch(0); this.acceptedChunks < count;) {
      if (!this.held) {
        this.hold(await ahead, unused);
        ahead = fetch((start += chunkSize));
      }
      task.signal.throwIfAborted();
      await abortable(this.offer(count, total), task.signal);
      task.progress(this.acceptedRows, total);
    }
    return { step: 'done', result: this.result(this.checksum) };
  }

  /** Brings the state up to date with what the host has. */
  report(): void {
    const { store } = this.context;
    if (this.handedOver.length === 0) return;
    const handedOver = unite(this.handedOver);
    this.handedOver = [handedOver];
    const unanswered = this.held?.packed.rowNumbers.length ?? 0;
    const steps = reached(store.state.edits).steps.length;
    store.update({ send: { accepted: this.acceptedRows, unanswered, handedOver, steps } });
  }

  private hold(packed: PackedRows, unused: number[] | undefined): void {
    this.held = { packed, unused };
    this.handedOver.push(toRowSet(packed.rowNumbers));
  }

  private offer(count: number, total: number): Promise<void> {
    const { store, surroundings } = this.context;
    const { file, preview, review } = store.state;
    const held = reached(this.held);
    const index = this.acceptedChunks;
    const last = index === count - 1;
    const { id: schemaId } = reached(review).plan.schema;
    const { sheet } = reached(preview);
    const chunk: Chunk = {
      importId: this.importId,
      ...this.content(held.packed, held.unused),
      ...(schemaId !== undefined && { schemaId }),
      source: { name: reached(file).name, ...(sheet !== undefined && { sheet }) },
      index,
      count,
      last,
      ...(last && { summary: this.summary(total) }),
    };
    held.answer = surroundings.deliver(chunk).then(
      () => {
        this.acceptedChunks++;
        this.acceptedRows += held.packed.rowNumbers.length;
        this.held = undefined;
        if (!store.job && store.state.review?.plan === reached(review).plan) this.report();
      },
      (cause: unknown) => {
        throw new ImportError('send-failed', t('error.sendFailed', { detail: detailOf(cause) }), { cause });
      },
    );
    return held.answer;
  }

  private content(packed: PackedRows, unused: number[] | undefined): Content {
    const { review, preview } = this.context.store.state;
    const fields = mappedFields(reached(review).plan).map(({ field }) => field);
    const rows = rowsOf(
      packed,
      fields,
      unused?.map((column) => reached(preview).names[column]),
    );
    this.context.host.outputs.applyTo(rows, packed.rowNumbers, fields);
    return {
      id: `${this.importId}-${this.acceptedChunks}`,
      rows,
      rowNumbers: [...packed.rowNumbers],
      issues: issuesOf(packed, fields),
    };
  }

  private summary(imported: number): Summary {
    const { review, map } = this.context.store.state;
    const { total, deleted, invalid, everEdited: edited } = reached(review).counts;
    const notices = [...reached(review?.checked).notices, ...hostMatchNotices(reached(map))];
    const worded = notices.map(({ code, message }) => ({ code, message: say(message) }));
    return {
      total,
      imported,
      excluded: total - deleted - imported,
      deleted,
      invalid,
      edited,
      notices: worded,
    };
  }

  private unusedColumns(): number[] {
    const { review, preview } = this.context.store.state;
    return unusedColumns(reached(review).plan.mapping, reached(preview).names.length);
  }

  private result(checksum: string): ImportResult {
    const { state } = this.context.store;
    const file = reached(state.file);
    const { read, steps } = reached(state.edits);
    const { mapping } = reached(state.review?.checked);
    const { schema, addedFields, names } = reached(state.map);
    const named = (columns: number[]): string[] => columns.map((column) => names[column]);
    const columnsOf = (key: string): number[] => mapping.find(({ field }) => field === key)?.columns ?? [];
    const columns: ColumnReport = {
      fields: Object.fromEntries(schema.fields.map(({ key }) => [key, named(columnsOf(key))])),
      unused: named(this.unusedColumns()),
    };
    const recipe = plainCopy({
      version: RECIPE_VERSION,
      file: { name: file.name, size: file.size, checksum },
      schemaId: schema.id,
      read,
      addedFields,
      mapping,
      operations: steps.flat(),
    } as const);
    return { summary: this.summary(this.acceptedRows), recipe, file, mapping: columns };
  }
}

/** Not `crypto.randomUUID`, which pages on plain HTTP lack. */
function randomId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(12));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
