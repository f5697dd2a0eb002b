import type { Message } from '../../i18n/message.js';
import { valueIn } from '../check/across/row-rule.js';
import { worst, type RowIssue } from '../check/causes.js';
import type { Column, FieldPipeline } from '../check/field-pipeline.js';
import { DELETED, EXCLUDED, hasIssues } from '../check/flags.js';
import type { HostCalls } from '../check/host/calls.js';
import { pack, type Unused } from '../check/pack.js';
import type { Rows } from '../check/rows.js';
import { shownIssues, shownPositions } from '../review/hidden.js';
import { isAskedFor } from '../schema/access.js';
import { typeOf } from '../schema/field-types.js';
import type { PlainField } from '../schema/types.js';
import type { Task } from '../task.js';
import { isoReader } from '../types/field-reader.js';
import type { Cell } from '../values/cell.js';
import { showValue } from '../values/show.js';
import { csvFile } from './csv.js';
import { deletedCopies } from './deleted-copies.js';
import type { XlsxCell } from './xlsx-sheet.js';
import { writeXlsx, type XlsxColumn } from './xlsx.js';

export type FileFormat = 'csv' | 'xlsx';

/** Only a workbook's cells may be marked. */
export type Line = XlsxCell[];

/** Excel takes a CSV file for UTF-8 only if it starts with this. */
const BYTE_ORDER_MARK = '\uFEFF';

const ROWS_AT_A_TIME = 5000;

/** The page words issues, so the texts of a download go to it as notes. */
const asNote = (message: Message): RowIssue => ({ field: null, level: 'info', code: 'note', message });

const WAS_DELETED = asNote({ key: 'row.deleted' });

export function headingOf(field: PlainField): XlsxColumn {
  const { label, options } = field;
  const { kind } = typeOf(field);
  const choices = kind === 'option' ? options?.map((option) => option.label ?? option.value) : undefined;
  return {
    name: label,
    width: Math.max(16, label.length + 2),
    // A spreadsheet would cut a decimal to 15 digits.
    text: kind === 'text' || field.type === 'decimal',
    options: choices,
  };
}

export async function write(
  format: FileFormat,
  header: XlsxColumn[],
  batches: AsyncIterable<Line[]> | Line[][],
  host: HostCalls,
): Promise<Blob> {
  if (format === 'xlsx') return writeXlsx(header, batches);
  const csv = await csvFile(
    header.map(({ name }) => name),
    batches,
    true,
    host,
  );
  return new Blob([BYTE_ORDER_MARK, csv], { type: csv.type });
}

export async function template(fields: PlainField[], format: FileFormat, host: HostCalls): Promise<Blob> {
  const columns = fields.filter(isAskedFor).map(async (field) => ({
    ...headingOf(field),
    ...(format === 'xlsx' && (await guidance(field, host))),
  }));
  return write(format, await Promise.all(columns), [], host);
}

/** What the upload step says of a field. It is in no cell, where it would be read as a row. */
async function guidance(field: PlainField, host: HostCalls): Promise<Partial<XlsxColumn>> {
  const { type, description, example = '' } = field;
  const required = Boolean(field.required) && field.default === undefined;
  const messages: Message[] = [
    { key: `type.${type}` },
    { key: 'field.required' },
    { key: 'upload.example', params: { example } },
  ];
  const [kind, mark, instance] = await host.word(messages.map(asNote));
  const lines = [required ? `${kind} (${mark})` : kind, description, example && instance];
  return { required, note: lines.filter(Boolean).join('\n') };
}

export interface Download {
  format: FileFormat;
  /** The heading of the column of messages. */
  messagesName: string;
  /** The file's unused columns go along, so that nothing of a row is lost. */
  unused: number[];
}

/** These rows as a file that gives the same values when it is imported again. */
export async function download(
  rows: Rows,
  indexes: Uint32Array,
  wanted: Download,
  context: { host: HostCalls; tidy: (text: string) => string },
  task: Task,
): Promise<Blob> {
  const { format, unused, messagesName } = wanted;
  const writers = rows.pipelines.map((pipeline) => cellWriter(pipeline, format));
  const shown = shownPositions(rows);
  const copies = await deletedCopies(rows, indexes, task);
  const [rowName] = await context.host.word([asNote({ key: 'download.row' })]);
  const header = [
    ...shown.map((position) => headingOf(rows.fields[position])),
    ...unused.map((column) => ({ name: rows.table.names[column] })),
    { name: messagesName, width: 60 },
    { name: rowName },
  ];
  const marked = (value: string | number, issues: RowIssue[], field: string | null): XlsxCell => {
    if (format !== 'xlsx' || issues.length === 0) return value;
    const mark = worst(issues.filter((issue) => issue.field === field))?.level;
    return mark && mark !== 'info' ? { value, mark } : value;
  };

  async function* lines(): AsyncGenerator<Line[]> {
    for await (const batch of rows.each(indexes, task)) {
      const issues = batch.indexes
        .map((index, at) => {
          const flags = rows.flags.bits[index];
          if (flags & DELETED) return [WAS_DELETED, ...rows.issues(batch, at), ...copies(batch, at)];
          return hasIssues(flags) || flags & EXCLUDED ? rows.issues(batch, at) : [];
        })
        .map((ofRow) => shownIssues(rows, ofRow));
      const messages = (await context.host.word(issues.flat())).values();
      yield batch.records.map((record, at) => [
        ...shown.map((position) =>
          marked(writers[position](batch.columns[position], at), issues[at], rows.fields[position].key),
        ),
        ...unused.map((column) => context.tidy(batch.block.cell(record, column))),
        marked(issues[at].map(() => messages.next().value).join('\n'), issues[at], null),
        batch.rows[at],
      ]);
    }
  }
  return write(format, header, lines(), context.host);
}

/** These rows as CSV for a program: keys for a header, and every value as it is. */
export function valuesAsCSV(
  rows: Rows,
  indexes: Uint32Array,
  unused: Unused,
  host: HostCalls,
  task: Task,
): Promise<Blob> {
  async function* lines(): AsyncGenerator<unknown[][]> {
    for (let start = 0; start < indexes.length; start += ROWS_AT_A_TIME) {
      const { rowNumbers, values, unmatched } = await pack(
        rows,
        indexes.subarray(start, start + ROWS_AT_A_TIME),
        { unused },
        task,
      );
      const joined = values.map((column, position) =>
        column.map((value) => (Array.isArray(value) ? showValue(rows.fields[position], value) : value)),
      );
      const columns = [...joined, ...unmatched];
      yield rowNumbers.map((_, at) => columns.map((column) => column[at]));
    }
  }
  const header = [
    ...rows.fields.map(({ key }) => key),
    ...unused.columns.map((column) => rows.table.names[column]),
  ];
  return csvFile(header, lines(), false, host);
}

/** A cell as a spreadsheet's number, if it is one. A decimal is, where that keeps all its digits. */
export function asNumber({ type }: PlainField, cell: Cell): number | undefined {
  const value = valueIn(cell);
  if (typeof value === 'number') return value;
  return type === 'decimal' && typeof value === 'string' && value.length <= 15 ? Number(value) : undefined;
}

function cellWriter(
  pipeline: FieldPipeline,
  format: FileFormat,
): (column: Column, at: number) => string | number {
  const { field } = pipeline;
  // The schema's own transforms will run again on import, so they get the text they had.
  if (field.transforms.length > 0) return (column, at) => pipeline.input(column, at);
  const toIso = isoReader(field);
  const { kind, showNumber } = typeOf(field);
  const mark = field.format === '1.234,56' ? ',' : '.';

  return ({ cells }, at) => {
    const cell = cells[at];
    const text = pipeline.shown(cell);
    if (toIso) return toIso(text);
    if (kind !== 'number' || (valueIn(cell) ?? null) === null) return text;
    const number = asNumber(field, cell);
    if (format === 'xlsx' && !showNumber && number !== undefined) return number;
    // 1.234 would be a thousand to a German locale; 1.2340 is not.
    const spelled = text.replace(/^-?\d{1,3}\.\d{3}(?=%?$)/, '$&0').replace('.', mark);
    return number !== undefined && spelled === String(number) ? number : spelled;
  };
}
