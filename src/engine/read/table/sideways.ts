// A table on its side: the names run down the first column, and each record is a column.
import { PlainError } from '../../plain-error.js';
import { yieldToEvents, type Task } from '../../task.js';
import type { Grid } from '../grid.js';
import { MemoryBlock, type MemoryRecord } from '../workbook/memory-block.js';
import type { Layout, SchemaHints } from './layout.js';
import { count, isValue, type Line } from './lines.js';

/** Turning needs all cells at once. */
const MOST_CELLS = 1_000_000;

export function isSideways(
  { header, sample, isWhole, grid }: Layout,
  hints: SchemaHints | undefined,
): boolean {
  const lines = [...header, ...sample];
  const labels = lines.map(({ cells }) => cells[0] ?? '');
  if (!isWhole || grid.reading.named || lines.length < 2 || lines.every(({ filled }) => filled < 2))
    return false;
  if (lines.some(({ looks }, at) => at > 0 && looks[0] !== 'text') || new Set(labels).size < labels.length)
    return false;
  const named = (texts: string[]): number => count(texts, (text) => text && hints?.namesField(text));
  if (named(lines[0].cells.slice(1)) > 0) return false;
  // Or each row has one kind of value, and the rows have several.
  const kindOf = ({ looks }: Line): string | undefined =>
    looks.length > 2 && new Set(looks.slice(1)).size === 1 ? looks[1] : undefined;
  const kinds = lines.slice(1).map(kindOf);
  const isByRow =
    kinds.every(Boolean) && new Set(kinds).size > 2 && lines.some(({ looks }) => isValue(looks[1]));
  return isByRow || named(labels) >= Math.max(2, Math.min(3, labels.length), labels.length / 4);
}

/** The grid with its columns as rows, numbered from 1. */
export async function turned(grid: Grid, task: Task): Promise<Grid> {
  const records: MemoryRecord[] = [];
  for (let index = 0, column = 0, block; (block = await grid.block(index)); index++) {
    await yieldToEvents(task);
    for (let record = 0; record < block.length; record++, column++) {
      if (Math.max(records.length, block.width(record)) * column > MOST_CELLS || column > 10_000)
        throw new PlainError('invalid-option', 'error.tooLargeToTurn', { limit: MOST_CELLS });
      for (let at = 0; at < block.width(record); at++) {
        records[at] ??= { rowNumber: at + 1, cells: [] };
        records[at].cells[column] = { text: block.cell(record, at), kind: block.kind(record, at) };
      }
    }
  }
  const block = new MemoryBlock(records);
  return {
    reading: grid.reading,
    shareRead: () => 1,
    block: (index) => Promise.resolve(index === 0 ? block : undefined),
  };
}
