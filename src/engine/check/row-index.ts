import type { DataBlock, Table } from '../read/table/table.js';
import { runsOf, toRowSet, type RowSet } from '../recipe/row-set.js';
import { countBelow } from '../sorted.js';
import { yieldToEvents, type Task } from '../task.js';
import type { Batch } from './sample.js';

/** Enough for a screen of rows and the edit that follows. */
const CACHED_BLOCKS = 6;

/** Work on fewer rows is over before a progress bar could show. */
const MANY_ROWS = 5000;

const BLANK_ROWS: DataBlock = {
  length: 2000,
  rowNumber: () => 0,
  cell: () => '',
  kind: () => 'text',
  issue: () => undefined,
};

/** Records of one block, and their indexes among all data rows. */
export interface IndexedBatch extends Batch {
  indexes: number[];
}

/** A longer copy of a per-row array. */
export function grown<T extends Uint8Array | Uint16Array | Uint32Array | Float64Array>(
  array: T,
  length: number,
): T {
  const longer = new (array.constructor as new (length: number) => T)(length);
  longer.set(array);
  return longer;
}

/** Finds any data row again by its index, which counts the data rows from 0. */
export class RowIndex {
  count = 0;
  /** How many of the rows are the file's; the others were added by hand. */
  fileRows = 0;
  private numbers = new Uint32Array(0);
  private readonly blockStarts: number[] = [];
  private readonly cache = new Map<number, DataBlock>();

  constructor(private readonly table: Table) {}

  get capacity(): number {
    return this.numbers.length;
  }

  reserve(capacity: number): void {
    this.numbers = grown(this.numbers, capacity);
  }

  /** Takes the table's next block. */
  append({ block, records, task }: Batch): IndexedBatch {
    const start = this.count;
    this.blockStarts.push(start);
    for (const record of records) this.numbers[start + record] = block.rowNumber(record);
    this.fileRows = this.count += records.length;
    return { block, records, task, indexes: records.map((record) => start + record) };
  }

  /** The number of the file's last record, once every block has been taken. */
  async lastRowNumber(): Promise<number> {
    for (let index = this.blockStarts.length - 1; index >= 0; index--) {
      const block = await this.table.grid.block(index);
      if (block?.length) return block.rowNumber(block.length - 1);
    }
    return 0;
  }

  /** Sets how many rows follow the file's, numbered on from `after`. */
  setAdded(count: number, after: number): void {
    for (let added = 0; added < count; added++) this.numbers[this.fileRows + added] = after + added + 1;
    this.count = this.fileRows + count;
  }

  rowNumber(index: number): number {
    return this.numbers[index];
  }

  rowsBefore(row: number): number {
    return countBelow(this.numbers, this.count, row);
  }

  /** Visits the indexes of those of these rows that are data rows. */
  eachOf(rows: RowSet, visit: (index: number) => void): void {
    for (const [first, last] of runsOf(rows)) {
      for (let index = this.rowsBefore(first); index < this.count && this.numbers[index] <= last; index++)
        visit(index);
    }
  }

  indexesOf(rows: RowSet): number[] {
    const indexes: number[] = [];
    this.eachOf(rows, (index) => indexes.push(index));
    return indexes;
  }

  rowSetOf(indexes: Uint32Array): RowSet {
    return toRowSet(indexes.map((index) => this.numbers[index]));
  }

  /** The rows with these rising indexes, block by block. */
  async *batches(indexes: ArrayLike<number>, task: Task): AsyncGenerator<IndexedBatch> {
    const starts = this.blockStarts;
    for (let at = 0; at < indexes.length;) {
      await yieldToEvents(task);
      const blockIndex = countBelow(starts, starts.length, indexes[at] + 1) - 1;
      const added = indexes[at] >= this.fileRows;
      const block = added ? BLANK_ROWS : await this.block(blockIndex);
      const start = added ? indexes[at] : starts[blockIndex];
      const batch: IndexedBatch = { block, records: [], indexes: [], task };
      for (; at < indexes.length && indexes[at] < start + block.length; at++) {
        batch.records.push(indexes[at] - start);
        batch.indexes.push(indexes[at]);
      }
      yield batch;
      if (indexes.length > MANY_ROWS) task.progress(at, indexes.length);
    }
  }

  private async block(index: number): Promise<DataBlock> {
    const block = this.cache.get(index) ?? (await this.table.block(index));
    const length = (this.blockStarts[index + 1] ?? this.fileRows) - this.blockStarts[index];
    if (block?.length !== length) throw new Error(`Block ${index} no longer has ${length} rows.`);
    this.cache.delete(index);
    this.cache.set(index, block);
    if (this.cache.size > CACHED_BLOCKS) this.cache.delete(this.cache.keys().next().value as number);
    return block;
  }
}
