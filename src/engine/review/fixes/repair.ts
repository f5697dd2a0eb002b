import { hasError } from '../../check/field-pipeline.js';
import { isOpen } from '../../check/flags.js';
import type { Rows } from '../../check/rows.js';
import type { DataBlock } from '../../read/table/table.js';
import type { Operation } from '../../recipe/recipe.js';
import { toRowSet } from '../../recipe/row-set.js';
import { isEditable } from '../../schema/access.js';
import type { Task } from '../../task.js';
import type { Forms } from '../forms/forms.js';

interface Change {
  row: number;
  field: string;
  before: string;
  after: string;
  valid: boolean;
}

/** The operations that give damaged rows the cells that they should have had, and delete their leftover pieces. */
export async function planRepair(
  rows: Rows,
  forms: Forms,
  indexes: Uint32Array,
  task: Task,
): Promise<{ operations: Operation[]; count: number; samples: Change[] }> {
  const cellsByRow = new Map<number, (string | undefined)[]>();
  /** Each damaged row, and the row that it belongs to. */
  const pieces: [number, number][] = [];
  for await (const { block, records, indexes: batch } of rows.index.batches(indexes, task)) {
    records.forEach((record, at) => {
      const [repair, row] = [block.repair?.(record), rows.index.rowNumber(batch[at])];
      if (!repair || ![...rows.index.indexesOf([repair.row])].some((index) => isOpen(rows.flags.bits[index])))
        return;
      cellsByRow.set(repair.row, repair.cells);
      pieces.push([row, repair.row]);
    });
  }

  const texts = new Map(rows.fields.map(({ key }) => [key, new Map<number, string>()]));
  const samples: Change[] = [];
  // Half a repair would pass a wrong value off as right.
  const locked = new Set<number>();
  const targets = rows.index.indexesOf(toRowSet([...cellsByRow.keys()].sort((a, b) => a - b)));
  for await (const { block, records, rows: numbers, columns } of rows.each(targets, task)) {
    const right = (record: number, column: number): string | undefined =>
      cellsByRow.get(block.rowNumber(record))?.[column];
    const repaired: DataBlock = {
      ...block,
      cell: (record, column) => right(record, column) ?? block.cell(record, column),
      kind: (record, column) => (right(record, column) === undefined ? block.kind(record, column) : 'text'),
    };
    for (const [position, pipeline] of rows.pipelines.entries()) {
      const [was, is, field] = [
        columns[position],
        await pipeline.read(repaired, records),
        pipeline.field.key,
      ];
      numbers.forEach((row, at) => {
        // What the user has typed stands.
        if (was.source[at] === is.source[at] || was.edits.has(at)) return;
        if (!isEditable(pipeline.field)) return void locked.add(row);
        texts.get(field)?.set(row, pipeline.input(is, at));
        const [before, after] = [was, is].map(({ cells }) => forms.shown(position, cells[at]));
        if (samples.length < 100) samples.push({ row, field, before, after, valid: !hasError(is.cells[at]) });
      });
    }
  }

  for (const byRow of texts.values()) for (const row of locked) byRow.delete(row);
  const [kept, gone]: number[][] = [[], []];
  for (const [row, whole] of pieces) if (!locked.has(whole)) (row === whole ? kept : gone).push(row);
  const operations: Operation[] = [
    ...[...texts].map(([key, byRow]): Operation => ({
      type: 'set',
      rows: toRowSet([...byRow.keys()]),
      texts: { [key]: [...byRow.values()] },
    })),
    { type: 'accept', rows: toRowSet(kept) },
    { type: 'delete', rows: toRowSet(gone) },
  ];
  return {
    operations: operations.filter((operation) => operation.type !== 'add' && operation.rows?.length),
    count: kept.length + gone.length,
    samples: samples.filter(({ row }) => !locked.has(row)).sort((a, b) => a.row - b.row),
  };
}
