import type { PipelineContext } from '../check/field-pipeline.js';
import type { Rows } from '../check/rows.js';
import { shownPositions } from '../review/hidden.js';
import { typeOf } from '../schema/field-types.js';
import type { Task } from '../task.js';
import { asNumber, headingOf, write, type FileFormat, type Line } from './download.js';

/** These rows as a host would get them, for a person to open: labels for a header, and numbers as numbers. */
export function cleanRows(
  rows: Rows,
  indexes: Uint32Array,
  format: FileFormat,
  unused: number[],
  { host, tidy }: PipelineContext,
  task: Task,
): Promise<Blob> {
  const shown = shownPositions(rows);
  const header = [
    ...shown.map((position) => headingOf(rows.fields[position])),
    ...unused.map((column) => ({ name: rows.table.names[column] })),
  ];
  async function* lines(): AsyncGenerator<Line[]> {
    for await (const { block, records, columns } of rows.each(indexes, task)) {
      yield records.map((record, at) => [
        ...shown.map((position) => {
          const pipeline = rows.pipelines[position];
          const cell = columns[position].cells[at];
          const { field } = pipeline;
          // In CSV a decimal keeps the zeros that it is delivered with.
          const isText = typeOf(field).showNumber ?? (field.type === 'decimal' && format === 'csv');
          return (isText ? undefined : asNumber(field, cell)) ?? pipeline.shown(cell);
        }),
        ...unused.map((column) => tidy(block.cell(record, column))),
      ]);
    }
  }
  return write(format, header, lines(), host);
}
