import type { DataBlock, Table } from '../read/table/table.js';
import { yieldToEvents, type Task } from '../task.js';

/** Counted in rows, not blocks, so that nothing decided from the sample depends on where blocks are cut. */
const SAMPLE_ROWS = 1000;

/** Some records of one block. */
export interface Batch {
  block: DataBlock;
  records: number[];
  /** The work that they were fetched for, which can be cancelled in the middle of them. */
  task?: Task;
}

/** The first data rows of a table. */
export interface TableSample {
  batches: Batch[];
  /** Whether the table has no other rows. */
  whole: boolean;
  /** The table's columns that have a header or a value. */
  columns: number[];
}

function firstRecords(count: number): number[] {
  const records = new Array<number>(count);
  for (let record = 0; record < count; record++) records[record] = record;
  return records;
}

export async function takeSample(table: Table, task: Task): Promise<TableSample> {
  const batches: Batch[] = [];
  const columns = await table.filledColumns(task);
  let wanted = SAMPLE_ROWS;
  for await (const { block } of allBatches(table, task)) {
    const count = Math.min(wanted, block.length);
    if (count > 0) batches.push({ block, records: firstRecords(count) });
    if (count < block.length) return { batches, whole: false, columns };
    wanted -= count;
  }
  return { batches, whole: true, columns };
}

/** Every block in order, with the share of the table that ends with it. */
export async function* allBatches(table: Table, task: Task): AsyncGenerator<Batch & { share: number }> {
  for (let index = 0; ; index++) {
    await yieldToEvents(task);
    const block = await table.block(index);
    if (!block) return;
    yield { block, records: firstRecords(block.length), task, share: table.grid.shareRead(index) };
  }
}

export function sampleRows({ batches }: TableSample, columns: number[], count: number): string[][] {
  const rows: string[][] = [];
  for (const { block, records } of batches) {
    for (const record of records.slice(0, count - rows.length)) {
      rows.push(columns.map((column) => block.cell(record, column).trim()));
    }
  }
  return rows;
}
