import { Failure } from '../failure.js';
import type { Problem } from '../findings.js';
import type { Table } from '../read/table/table.js';
import { Changes } from '../recipe/changes.js';
import type { Operation } from '../recipe/recipe.js';
import type { RowSet } from '../recipe/row-set.js';
import type { PlainSchema } from '../schema/types.js';
import type { Task } from '../task.js';
import { Flagged } from '../values/types.js';
import { Duplicates } from './duplicates.js';
import type { Column, FieldPipeline } from './field-pipeline.js';
import { RowIndex, type IndexedBatch } from './row-index.js';
import { allBatches } from './sample.js';
import { DELETED, DUPLICATE, EDITED, ERROR, INFO, SENT, Verdicts, WARNING, type Counts } from './verdicts.js';

const BITS = { error: ERROR, warning: WARNING, info: INFO };

/** A problem and the field it is about; `null` for the row as a whole. */
export interface RowProblem extends Problem {
  field: string | null;
}

/** Rows as they are with the user's changes; positions follow the batch's records. */
export interface ReadBatch extends IndexedBatch {
  rows: number[];
  columns: Column[];
  kept: Set<number>;
}

/** A table under one mapping: knows each row's verdict, and works the rest out again when asked. */
export class Review {
  readonly index: RowIndex;
  readonly verdicts = new Verdicts();
  private readonly duplicates: Duplicates;
  private changes: Changes;

  constructor(
    readonly table: Table,
    schema: PlainSchema,
    readonly pipelines: FieldPipeline[],
    operations: Operation[],
  ) {
    this.index = new RowIndex(table);
    this.changes = new Changes(operations);
    const fields = pipelines.map(({ field }) => field);
    this.duplicates = new Duplicates(schema, fields, this.index, async (batch, positions) => {
      const { columns } = await this.read(
        batch,
        positions.map((position) => pipelines[position]),
      );
      return columns.map(({ cells }) => cells);
    });
  }

  get counts(): Counts {
    return this.verdicts.counts(this.index.count);
  }

  /** The one pass over the file: it indexes and judges every row, and shows each batch to `watch`. */
  async check(maxRows: number, watch: (columns: Column[]) => void, task: Task): Promise<void> {
    for await (const batch of allBatches(this.table, task)) {
      const count = this.index.count + batch.records.length;
      if (count > maxRows) throw new Failure('too-many-rows', 'error.tooManyRows', { limit: maxRows });
      const expected = Math.max(count, Math.round(count / (batch.share || 1)));
      if (count > this.index.capacity) this.reserve(Math.min(maxRows, Math.ceil(expected * 1.1)));
      const read = await this.read(this.index.append(batch));
      this.judge(read);
      watch(read.columns);
      task.progress(count, expected);
    }
    await this.settle('all', task);
  }

  /** Keeps the first `keep` operations, adds these, and judges the rows that either touched again. */
  async revise(keep: number, added: Operation[], task: Task): Promise<void> {
    const { operations } = this.changes;
    const touched = [...operations.slice(keep), ...added].flatMap(({ rows }) => this.index.indexesOf(rows));
    const indexes = [...new Set(touched)].sort((a, b) => a - b);
    this.changes = new Changes([...operations.slice(0, keep), ...added]);
    await this.judgeAgain(indexes, task);
    await this.settle(indexes, task);
  }

  markSent(rows: RowSet): void {
    for (const index of this.index.indexesOf(rows)) this.verdicts.bytes[index] |= SENT;
  }

  /** The rows with these rising indexes. */
  async *rows(indexes: ArrayLike<number>, task: Task): AsyncGenerator<ReadBatch> {
    for await (const batch of this.index.batches(indexes, task)) yield await this.read(batch);
  }

  problems({ block, records, indexes, columns, kept }: ReadBatch, at: number): RowProblem[] {
    const problems: RowProblem[] = [];
    const damage = block.problem(records[at]);
    if (damage && !kept.has(at)) problems.push({ ...damage, field: null });
    columns.forEach(({ cells }, position) => {
      const cell = cells[at];
      const field = this.pipelines[position].field.key;
      if (cell instanceof Flagged) problems.push(...cell.problems.map((problem) => ({ ...problem, field })));
    });
    for (const key of this.duplicates.keys) {
      const twin = key.twin(indexes[at]);
      if (twin < 0) continue;
      const params = {
        row: String(this.index.rowNumber(twin)),
        fields: key.fields.map(({ label }) => label),
      };
      const message = { key: key.fields.length > 1 ? 'cell.uniqueTogether' : 'cell.unique', params } as const;
      for (const field of key.fields)
        problems.push({ level: 'error', code: 'unique', message, field: field.key });
    }
    return problems;
  }

  private reserve(capacity: number): void {
    for (const store of [this.index, this.verdicts, ...this.duplicates.keys]) store.reserve(capacity);
  }

  private async read(batch: IndexedBatch, pipelines = this.pipelines): Promise<ReadBatch> {
    const { changes } = this;
    const rows = batch.indexes.map((index) => this.index.rowNumber(index));
    const columns: Column[] = [];
    for (const pipeline of pipelines) {
      columns.push(await pipeline.read(batch.block, batch.records, changes.texts(pipeline.field.key, rows)));
    }
    return { ...batch, rows, columns, kept: changes.covered('keep', rows) };
  }

  private judge({ block, records, indexes, rows, columns, kept }: ReadBatch): void {
    const { bytes } = this.verdicts;
    for (let at = 0; at < indexes.length; at++) {
      const damage = block.problem(records[at]);
      bytes[indexes[at]] = (bytes[indexes[at]] & SENT) | (damage && !kept.has(at) ? BITS[damage.level] : 0);
    }
    for (const { cells, edits } of columns) {
      for (let at = 0; at < cells.length; at++) {
        const cell = cells[at];
        if (cell instanceof Flagged)
          for (const problem of cell.problems) bytes[indexes[at]] |= BITS[problem.level];
      }
      for (const at of edits.keys()) bytes[indexes[at]] |= EDITED;
    }
    const deleted = this.changes.covered('delete', rows);
    for (const at of deleted) bytes[indexes[at]] = DELETED;
    this.duplicates.note(
      indexes,
      columns.map(({ cells }) => cells),
      deleted,
    );
  }

  private async judgeAgain(indexes: ArrayLike<number>, task: Task): Promise<void> {
    for await (const batch of this.rows(indexes, task)) this.judge(batch);
  }

  private async settle(judged: number[] | 'all', task: Task): Promise<void> {
    const { count } = this.index;
    if (!(await this.duplicates.settle(judged, task))) {
      await this.judgeAgain(
        this.verdicts.select(count, () => true),
        task,
      );
      return this.settle('all', task);
    }
    if (this.duplicates.keys.length === 0) return;
    const { bytes } = this.verdicts;
    for (let index = 0; index < count; index++) {
      bytes[index] = this.duplicates.has(index) ? bytes[index] | DUPLICATE : bytes[index] & ~DUPLICATE;
    }
  }
}
