// Rows as the grid draws them.
import type { RowIssue } from '../check/causes.js';
import { isEdited, type Column } from '../check/field-pipeline.js';
import { FILTERS, PENDING } from '../check/flags.js';
import type { Unused } from '../check/pack.js';
import type { ReadBatch, Rows } from '../check/rows.js';
import type { Task } from '../task.js';
import type { Forms } from './forms/forms.js';
import { shownIssues } from './hidden.js';
import type { RowSpans } from './row-spans.js';

const LONGEST_UNUSED = 300;
/** Past this many, whole blocks are quicker than single rows. */
const MOST_READ_ALONE = 500;

const KINDS = ['new', 'changed', 'unchanged'] as const;

export interface ShownCell {
  /** What the host would get, as text. */
  text: string;
  /** The same in the user's form, where that is something else. */
  shown?: string;
  /** And as the user would type it, where that differs again. */
  editable?: string;
  /** The text before the field's transforms and the host's hooks, which run again on an edit. */
  input?: string;
  /** That in the user's form, where it has one. */
  typedInput?: string;
  /** The file's text, if the user or a hook has changed the cell. */
  original?: string;
  /** Whether it was a hook. */
  computed?: boolean;
  /** In the user's form: what the existing record has, where this replaces it or, being empty, keeps it. */
  before?: string;
  kept?: string;
}

export interface ShownRow {
  row: number;
  cells: ShownCell[];
  issues: RowIssue[];
  /** Left out by a hook, or waiting for one. */
  state?: 'excluded' | 'pending';
  /** What the host's records say of it. */
  change?: 'new' | 'changed' | 'unchanged';
  /** The cells of the unused columns that were asked for. */
  unused?: string[];
}

/** The rows with these indexes, in that order, which need not rise. */
export async function pageOf(
  rows: Rows,
  indexes: Uint32Array,
  { forms, unused, spans }: { forms: Forms; unused: Unused; spans?: RowSpans },
  task: Task,
): Promise<ShownRow[]> {
  const byIndex = new Map<number, ShownRow>();
  const take = (batch: ReadBatch): void =>
    batch.rows.forEach((row, at) => {
      const cells = batch.columns.map((column, position): ShownCell =>
        rows.fields[position].hidden ? { text: '' } : shownCell(rows, forms, position, column, at),
      );
      const flags = rows.flags.bits[batch.indexes[at]];
      addStored(rows, forms, batch.indexes[at], cells);
      const state = FILTERS.excluded(flags) ? 'excluded' : flags & PENDING ? 'pending' : undefined;
      const issues = shownIssues(rows, rows.issues(batch, at)).filter(
        ({ code }) => state !== 'excluded' || code === 'excluded',
      );
      const others = unused.columns.map((column) =>
        unused.tidy(batch.block.cell(batch.records[at], column)).slice(0, LONGEST_UNUSED),
      );
      byIndex.set(batch.indexes[at], {
        row,
        cells,
        issues,
        state,
        change: KINDS.find((kind) => FILTERS[kind](flags)),
        unused: others,
      });
    });
  const rising = [...indexes.toSorted()];
  const alone = rising.length > MOST_READ_ALONE ? [] : rising.filter((index) => spans?.has(index));
  if (spans && alone.length > 0) take(await rows.read(await spans.batch(alone)));
  for await (const batch of rows.each(
    rising.filter((index) => !byIndex.has(index)),
    task,
  ))
    take(batch);
  return [...indexes].flatMap((index) => byIndex.get(index) ?? []);
}

function addStored({ existing, fields }: Rows, forms: Forms, index: number, cells: ShownCell[]): void {
  const stored = existing?.storedAt(index);
  for (const name of ['before', 'kept'] as const) {
    for (const [key, text] of Object.entries(stored?.[name] ?? {})) {
      const position = fields.findIndex((field) => field.key === key);
      if (!fields[position].hidden) cells[position][name] = text && (forms.at(position)?.show(text) ?? text);
    }
  }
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
  const before = column.computed.get(at);
  if (before !== undefined) cell.computed = true;
  if (before !== undefined && !pipeline.transformsText) {
    const { show, edit = show } = forms.at(position) ?? {};
    Object.assign(cell, { input: before, typedInput: edit?.(before) });
  }
  if (cell.computed || isEdited(column, at)) cell.original = column.source[at];
  return cell;
}
