import { yieldToEvents, type Task } from '../../task.js';
import type { Grid } from '../grid.js';
import { RECORD_SIZE_LIMIT } from '../text/limits.js';
import type { TextSource } from '../text/source.js';
import { isWellFormed, jsonBlock, keysBlock } from './cells.js';
import { Columns } from './columns.js';
import { findKeyedTable } from './keyed.js';
import { listNotice, type JsonRecord } from './records.js';

const BLOCK_CELLS = 10_000;

/** The table that a file's one object is, if any. Its rows may lie all over the file, so that is held in memory. */
export async function keyedGrid(source: TextSource, task: Task): Promise<Grid | undefined> {
  if (source.end > RECORD_SIZE_LIMIT) return undefined;
  const excerpt = await source.read(source.start, source.end);
  const json = excerpt.text.trim();
  const table = isWellFormed(json, true) ? findKeyedTable(json) : undefined;
  if (!table) return undefined;

  const hasBadBytes = excerpt.damagedRecords([0, excerpt.text.length]).length > 0;
  const rowsPerBlock = Math.ceil(BLOCK_CELLS / table.width);
  const blockCount = Math.ceil(table.length / rowsPerBlock);
  const recordsOf = (index: number): JsonRecord[] =>
    Array.from({ length: Math.min(rowsPerBlock, table.length - index * rowsPerBlock) }, (_, at) => {
      const row = index * rowsPerBlock + at + 1;
      const record = table.record(row - 1);
      return { row, json: record, isDamaged: hasBadBytes && record.includes('\uFFFD') };
    });
  const columns = new Columns(true);
  for (let index = 0; index < blockCount; index++) {
    for (const record of recordsOf(index)) columns.note(record);
    await yieldToEvents(task);
  }

  const { names } = columns;
  const reading = Object.assign(source.reading, { format: 'json', named: true, edition: 2 });
  if (table.name !== undefined) reading.notices.push(listNotice(table.name));
  return {
    reading,
    block(index) {
      if (index > blockCount) return Promise.resolve(undefined);
      return Promise.resolve(
        index === 0 ? keysBlock(names) : jsonBlock(recordsOf(index - 1), { columns, names, allowsNaN: true }),
      );
    },
    shareRead: (index) => Math.min(1, index / blockCount),
  };
}
