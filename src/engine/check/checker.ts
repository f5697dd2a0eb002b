import { PlainError } from '../plain-error.js';
import { Queue } from '../queue.js';
import type { DataBlock } from '../read/table/table.js';
import { Changes } from '../recipe/changes.js';
import { fieldsOf, type Operation } from '../recipe/recipe.js';
import { unite, type RowSet } from '../recipe/row-set.js';
import { withoutProgress, type Task } from '../task.js';
import { SPREADSHEET_DAMAGE } from '../types/field-reader.js';
import { linked } from './across/row-rule.js';
import { indexesWhere, isListable, SENT } from './flags.js';
import type { Handover } from './handover.js';
import type { IndexedBatch } from './row-index.js';
import type { ReadBatch, Rows } from './rows.js';
import { allBatches } from './sample.js';

const EVERY_ROW: RowSet = [[1, Infinity]];

/** Checks the rows and keeps their flags up to date: in the first pass over the file, and after every edit. */
export class Checker {
  /** Whether the first pass is over. Until then rows can be shown and edited, but no duplicates are known. */
  complete = false;
  /** Told of each row whose host checks are out of date. */
  outdated?: (index: number) => void;
  /** Work that changes flags, or that needs them not to change, takes turns here. */
  readonly queue = new Queue();
  private lastRow = 0;

  constructor(
    readonly rows: Rows,
    private readonly maxRows: number,
  ) {}

  /** The number that a row added now would get. */
  get nextRow(): number {
    return this.lastRow + this.rows.changes.addedRows + 1;
  }

  /** The one pass over the file: it indexes and checks every row, and shows each batch to `watch`. */
  async check(watch: (batch: ReadBatch) => void, task: Task): Promise<void> {
    const { rows } = this;
    const ruled = this.ruledFields();
    for await (const batch of allBatches(rows.table, task)) {
      const count = rows.index.count + batch.records.length;
      const expected = Math.max(count, Math.round(count / (batch.share || 1)));
      await this.queue.run(async () => {
        this.makeRoom(count, expected);
        const read = await rows.read(rows.index.append(batch), this.fieldsToCheck(batch.block, ruled));
        rows.flag(read);
        watch(read);
      });
      task.progress(count, expected);
    }
    await this.queue.run(async () => {
      this.lastRow = await rows.index.lastRowNumber();
      this.complete = true;
      await this.followAddedRows(task);
      await rows.settle(withoutProgress(task.signal));
    });
  }

  /** Keeps the first `keep` operations and adds these. Gives the number of cells that the added ones changed. */
  revise(keep: number, added: Operation[], task: Task): Promise<number> {
    return this.queue.run(async () => {
      const { rows } = this;
      const before = new Changes(rows.changes.operations);
      const touching = [...before.operations.slice(keep), ...added];
      const operations = [...before.operations.slice(0, keep), ...added];
      for (const { rows: set = EVERY_ROW } of added.filter(
        (operation) => operation.type !== 'add' && operation.type !== 'add-options',
      )) {
        rows.index.eachOf(set, (index) => {
          if (rows.flags.bits[index] & SENT)
            throw new PlainError('invalid-recipe', 'error.rowSent', {
              row: String(rows.index.rowNumber(index)),
            });
        });
      }
      this.makeRoom(rows.index.fileRows + new Changes(operations).addedRows);
      rows.changes.operations = operations;
      const addsOptions = touching.some(({ type }) => type === 'add-options');
      if (addsOptions) rows.followAddedOptions();
      if (this.complete) await this.followAddedRows(task);

      const keys = touching.map(fieldsOf);
      const named = keys.every((each) => each !== undefined) ? rows.positionsOf(keys.flat()) : rows.all;
      // What the host set or said may be in any field.
      const positions =
        rows.stageCount + rows.rejections.size > 0
          ? rows.all
          : rows.duplicates.withPartners(linked(rows.rules, named, 'reading'));
      const onlyReplacing = !addsOptions && touching.every((operation) => 'fields' in operation);
      let changed = 0;
      const affected = this.reach(touching);
      if (this.complete && affected.length > rows.index.count / 2) rows.duplicates.keepValues(positions);
      for await (let batch of rows.index.batches(affected, task)) {
        if (rows.stageCount > 0 && onlyReplacing) batch = await this.differing(batch, named, before);
        const { issues } = rows.hookResults;
        const said = issues.size > 0 ? batch.indexes.map((index) => issues.get(index)) : [];
        if (rows.stageCount > 0) batch.indexes.forEach((index) => this.outdate(index));
        const read = await rows.read(batch, positions);
        rows.flag(read);
        // The host is not asked about a deleted row again, and its download gives the reasons.
        said.forEach((found, at) => {
          const index = read.indexes[at];
          if (found && !isListable(rows.flags.bits[index])) issues.set(index, found);
        });
        read.columns.forEach(({ edits }) => edits.forEach(({ order }) => (changed += Number(order >= keep))));
      }
      // The host's checks pass over a cell that has an error.
      const mended = rows.stageCount > 0 ? (index: number): void => this.outdate(index) : undefined;
      if (this.complete) await rows.settle(withoutProgress(task.signal), mended);
      return changed;
    });
  }

  /** Has the host's checks see every row again. */
  outdateAll(task: Task): Promise<void> {
    return this.queue.run(async () => {
      const { rows } = this;
      for await (const batch of rows.index.batches(rows.flags.select(rows.index.count, isListable), task)) {
        batch.indexes.forEach((index) => this.outdate(index));
        rows.flag(await rows.read(batch));
      }
      await rows.settle(withoutProgress(task.signal));
    });
  }

  /** Records what has become of the rows that went to the host. */
  handOver({ sent, rejected }: Handover, task: Task): Promise<void> {
    return this.queue.run(async () => {
      const { rows } = this;
      const { bits } = rows.flags;
      for (let index = 0; index < rows.index.count; index++) bits[index] &= ~SENT;
      rows.index.eachOf(sent, (index) => (bits[index] |= SENT));

      const before = [...rows.rejections.keys()];
      rows.rejections = new Map();
      for (const rejection of rejected) {
        rows.index.eachOf([rejection.row], (index) => {
          if (!(bits[index] & SENT))
            rows.rejections.set(index, [...(rows.rejections.get(index) ?? []), rejection]);
        });
      }
      const touched = [...new Set([...before, ...rows.rejections.keys()])].sort((a, b) => a - b);
      for await (const batch of rows.each(touched, task)) rows.flag(batch);
    });
  }

  /** The positions of the fields that have any rule to meet. */
  private ruledFields(): number[] {
    const { all, pipelines, duplicates, rules, references } = this.rows;
    const keyed = [
      ...duplicates.keys.flatMap((key) => key.positions),
      ...rules.map(({ position }) => position),
      ...references.map(({ target }) => target),
    ];
    return all.filter((position) => !pipelines[position].passesTextOn || keyed.includes(position));
  }

  /** The fields in which the first pass could find anything. The cells of the others need not even be made. */
  private fieldsToCheck(block: DataBlock, ruled: number[]): number[] {
    const { all, changes } = this.rows;
    const maySkip = ruled.length < all.length && changes.operations.length === 0;
    return maySkip && block.lacks?.(SPREADSHEET_DAMAGE) ? ruled : all;
  }

  private outdate(index: number): void {
    this.rows.hookResults.forget(index);
    this.rows.existing?.set(index, 0);
    this.outdated?.(index);
  }

  private makeRoom(count: number, expected = count): void {
    if (count > this.maxRows)
      throw new PlainError('too-many-rows', 'error.tooManyRows', { limit: this.maxRows });
    if (count > this.rows.index.capacity)
      this.rows.reserve(Math.min(this.maxRows, Math.ceil(expected * 1.1) + 100));
  }

  private async followAddedRows(task: Task): Promise<void> {
    const { rows } = this;
    const { index, changes } = rows;
    const [before, count] = [index.count, index.fileRows + changes.addedRows];
    for (let gone = count; gone < before; gone++) {
      rows.duplicates.forget(gone);
      for (const reference of rows.references) reference.forget(gone);
      rows.flags.bits[gone] = 0;
      this.outdate(gone);
    }
    this.makeRoom(count);
    index.setAdded(changes.addedRows, this.lastRow);
    const fresh = Array.from({ length: Math.max(0, count - before) }, (_, at) => before + at);
    for await (const batch of rows.each(fresh, task)) rows.flag(batch);
  }

  /** The rising indexes of the rows that these operations may change. */
  private reach(operations: Operation[]): ArrayLike<number> {
    const { index, flags } = this.rows;
    const sets = operations.map((operation) => (operation.type === 'add' ? [] : operation.rows));
    const named = index.indexesOf(unite(sets.filter((set) => set !== undefined)));
    if (!sets.includes(undefined)) return named;
    // A deleted row is passed over, unless one of the operations is what deleted it.
    const deleted = new Set(named.filter((at) => !isListable(flags.bits[at])));
    return indexesWhere(index.count, (at) => isListable(flags.bits[at]) || deleted.has(at));
  }

  /** Those of these rows whose edits in these fields are not what they were. */
  private async differing(batch: IndexedBatch, positions: number[], before: Changes): Promise<IndexedBatch> {
    const [was, is] = [
      await this.rows.read(batch, positions, before),
      await this.rows.read(batch, positions),
    ];
    const differs = (_: number, at: number): boolean =>
      positions.some(
        (position) => was.columns[position].edits.get(at)?.text !== is.columns[position].edits.get(at)?.text,
      );
    return {
      block: batch.block,
      records: batch.records.filter(differs),
      indexes: batch.indexes.filter(differs),
    };
  }
}
