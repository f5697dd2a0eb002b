import { takesNew } from '../schema/access.js';
import type { Task } from '../task.js';
import { newValueTest } from '../types/choice.js';
import { Flagged } from '../values/cell.js';
import { hasIssues, NEW } from './flags.js';
import type { PackedRows } from './host/calls.js';
import type { ReadBatch, Rows } from './rows.js';

/** Columns of the file to pass on as text, and how to trim them. */
export interface Unused {
  columns: number[];
  tidy: (text: string) => string;
}

interface Wanted {
  /** Default: every field. */
  positions?: number[];
  unused?: Unused;
  /** Default: for a chunk. For a lookup, every empty cell is `null`, whatever its default. */
  purpose?: 'check' | 'lookup';
}

export async function pack(
  rows: Rows,
  indexes: ArrayLike<number>,
  { positions = rows.all, unused, purpose }: Wanted,
  task: Task,
): Promise<PackedRows> {
  const packed: PackedRows = {
    rowNumbers: [],
    keys: positions.map((position) => rows.fields[position].key),
    values: positions.map(() => []),
    unmatched: unused?.columns.map(() => []) ?? [],
    issues: [],
  };
  const { existing } = rows;
  if (existing && !purpose) packed.changes = Array.from(indexes, (index) => existing.changeAt(index));
  if (existing && purpose === 'check')
    packed.matched = Array.from(indexes, (index) => existing.kindAt(index) !== NEW);
  for await (const batch of rows.each(indexes, task, positions)) {
    batch.rows.forEach((row, at) => {
      packed.rowNumbers.push(row);
      if (!hasIssues(rows.flags.bits[batch.indexes[at]])) return;
      for (const issue of rows.issues(batch, at)) packed.issues.push({ ...issue, row });
    });
    positions.forEach((position, place) =>
      packColumn(rows, batch, position, packed.values[place], purpose === 'lookup'),
    );
    unused?.columns.forEach((column, place) => {
      for (const record of batch.records)
        packed.unmatched[place].push(unused.tidy(batch.block.cell(record, column)) || null);
    });
  }
  positions.forEach((position, place) => {
    const field = rows.fields[position];
    if (purpose || !takesNew(field)) return;
    const used = [...new Set(packed.values[place].flat())]
      .filter((value) => typeof value === 'string')
      .filter(newValueTest(field));
    if (used.length > 0) (packed.newOptions ??= {})[field.key] = used;
  });
  return packed;
}

function packColumn(
  rows: Rows,
  batch: ReadBatch,
  position: number,
  values: PackedRows['values'][number],
  isForLookup: boolean,
): void {
  const { cells, edits, computed, kept } = batch.columns[position];
  const pipeline = rows.pipelines[position];
  const { latent, field } = pipeline;
  const dropsDefault = isForLookup && field.default !== undefined && !rows.existing?.key.includes(field.key);
  for (let at = 0; at < cells.length; at++) {
    const cell = cells[at];
    if (dropsDefault && pipeline.isBlank(batch.columns[position], at)) values.push(null);
    else if (!isForLookup && (kept?.has(at) || (latent && !edits.has(at) && !computed.has(at))))
      values.push(undefined);
    else values.push(cell instanceof Flagged ? cell.value : cell);
  }
}
