// Rows as the grid draws them.
import type { RowIssue } from '../check/causes.js';
import { isEdited, type Column } from '../check/field-pipeline.js';
import { EXCLUDED, PENDING } from '../check/flags.js';
import type { Unused } from '../check/pack.js';
import type { Rows } from '../check/rows.js';
import type { Task } from '../task.js';
import type { Forms } from './forms/forms.js';

const LONGEST_UNUSED = 300;
/** Rows that lie far apart each need a block, and reading several at once hides the wait for the file. */
const READ_AT_ONCE = 8;

export interface ShownCell {
  /** What the host would get, as text. */
  text: string;
  /** The same in the user's form, where that is something else. */
  shown?: string;
  /** And as the user would type it, where that differs again. */
  editable?: string;
  /** The text before the field's transforms, which is what the user edits. */
  input?: string;
  /** The file's text, if the user or a hook has changed the cell. */
  original?: string;
  /** Whether it was a hook. */
  computed?: boolean;
}

export interface ShownRow {
  row: number;
  cells: ShownCell[];
  issues: RowIssue[];
  /** Left out by a hook, or waiting for one. */
  state?: 'excluded' | 'pending';
  /** The cells of the unused columns that were asked for. */
  unused?: string[];
}

/** The rows with these indexes, in that order, which need not rise. */
export async function pageOf(
  rows: Rows,
  forms: Forms,
  indexes: Uint32Array,
  unused: Unused,
  task: Task,
): Promise<ShownRow[]> {
  const byIndex = new Map<number, ShownRow>();
  const read = async (part: Uint32Array): Promise<void> => {
    for await (const batch of rows.each(part, task)) {
      batch.rows.forEach((row, at) => {
        const cells = batch.columns.map((column, position) => shownCell(rows, forms, position, column, at));
        const flags = rows.flags.bits[batch.indexes[at]];
        const state = flags & EXCLUDED ? 'excluded' : flags & PENDING ? 'pending' : undefined;
        const issues = rows
          .issues(batch, at)
          .filter(({ code }) => state !== 'excluded' || code === 'excluded');
        const others = unused.columns.map((column) =>
          unused.tidy(batch.block.cell(batch.records[at], column)).slice(0, LONGEST_UNUSED),
        );
        byIndex.set(batch.indexes[at], { row, cells, issues, state, unused: others });
      });
    }
  };
  const rising = indexes.toSorted();
  const isScattered = rising[rising.length - 1] - rising[0] > rising.length * 200;
  const size = Math.ceil(rising.length / (isScattered ? READ_AT_ONCE : 1));
  const parts: Promise<void>[] = [];
  for (let start = 0; start < rising.length; start += size)
    parts.push(read(rising.subarray(start, start + size)));
  await Promise.all(parts);
  return [...indexes].flatMap((index) => byIndex.get(index) ?? []);
}

function shownCell(
  { pipelines }: Rows,
  forms: Forms,
  position: number,
  column: Column,
  at: number,
): ShownCell {
  const pipeline = pipelines[position];
  const text = pipeline.shown(column.cells[at]);
  const form = forms.of(position, column.cells[at]);
  const cell: ShownCell = form ? { text, shown: form.show(text), editable: form.edit?.(text) } : { text };
  if (pipeline.transformsText) cell.input = pipeline.input(column, at);
  if (column.computed.has(at)) cell.computed = true;
  if (cell.computed || isEdited(column, at)) cell.original = column.source[at];
  return cell;
}
