import type { RowIssue } from '../check/causes.js';
import { isEdited, type Column, type FieldPipeline } from '../check/field-pipeline.js';
import {
  DUPLICATE,
  ERROR,
  EXCLUDED,
  FILTERS,
  isListable,
  isOpen,
  PENDING,
  tableOf,
  WARNING,
  type Filter,
} from '../check/flags.js';
import { grown } from '../check/row-index.js';
import type { Rows } from '../check/rows.js';
import { literal } from '../recipe/changes.js';
import type { RowSet } from '../recipe/row-set.js';
import { countBelow } from '../sorted.js';
import type { Task } from '../task.js';
import { fieldsWithIssues, membersOf } from './problems.js';

/** Which rows to list: those that meet all three. */
export interface Query {
  filter: Filter;
  /** The id of a group of issues. */
  problem?: string;
  /** Text that some cell shows, in any case. */
  search?: string;
}

/** A row's position in the list, and a column's among the fields. */
export interface Place {
  position: number;
  column: number;
}

export interface ShownCell {
  /** What the host would get, as text. */
  text: string;
  /** What an editor starts with, where that is something else. */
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
}

const LISTED = 1;
const NOT_FOUND = 2;
const LISTABLE = tableOf(isListable);

/** The rows that a query lists. A row that was listed stays so when it is fixed, until the next query. */
export class View {
  indexes: Uint32Array = new Uint32Array(0);
  private marks = new Uint8Array(0);
  /** How many rows have a mark. */
  private known = 0;

  constructor(
    private readonly rows: Rows,
    readonly query: Query,
  ) {
    this.refresh();
  }

  /** Narrows the list to the rows that hold the query's text, which takes a pass over them. */
  async search(task: Task): Promise<void> {
    const { rows, query } = this;
    if (!query.search) return;
    const pattern = literal(query.search);
    const candidates = this.indexes;
    this.marks.fill(NOT_FOUND, 0, this.known);
    for await (const { columns, indexes } of rows.each(candidates, task)) {
      columns.forEach(({ cells }, position) => {
        const pipeline = rows.pipelines[position];
        cells.forEach(
          (cell, at) => pipeline.shown(cell).search(pattern) >= 0 && (this.marks[indexes[at]] = LISTED),
        );
      });
    }
    this.refresh();
  }

  refresh(): void {
    const { rows, query } = this;
    const { count, fileRows } = rows.index;
    const { known } = this;
    this.known = count;
    if (count > this.marks.length) this.marks = grown(this.marks, rows.index.capacity);
    this.marks.fill(0, count, known);
    // A row that the user has just added is listed whatever the query.
    if (known > 0 && count > known && known >= fileRows) this.marks.fill(LISTED, known, count);

    const [marks, bits, passes] = [this.marks, rows.flags.bits, tableOf(FILTERS[query.filter])];
    const inGroup = query.problem === undefined ? undefined : membersOf(rows, query.problem).has;
    const indexes =
      this.indexes.buffer.byteLength >= count * 4
        ? new Uint32Array(this.indexes.buffer)
        : new Uint32Array(rows.index.capacity);
    let size = 0;
    for (let index = 0; index < count; index++) {
      if (marks[index] === 0 && passes[bits[index]] && (!inGroup || inGroup(index))) marks[index] = LISTED;
      if (marks[index] === LISTED && LISTABLE[bits[index]]) indexes[size++] = index;
    }
    this.indexes = indexes.subarray(0, size);
  }

  /** Where this row is listed, or else the next one after it. */
  positionOf(row: number): number {
    return countBelow(this.indexes, this.indexes.length, this.rows.index.rowsBefore(row));
  }

  rowsAt(start: number, count: number): RowSet {
    return this.rows.index.rowSetOf(this.indexes.subarray(start, start + count));
  }

  async page(start: number, count: number, task: Task): Promise<ShownRow[]> {
    const { rows } = this;
    const page: ShownRow[] = [];
    for await (const batch of rows.each(this.indexes.slice(start, start + count), task)) {
      batch.rows.forEach((row, at) => {
        const cells = batch.columns.map((column, position) =>
          shownCell(rows.pipelines[position], column, at),
        );
        const flags = rows.flags.bits[batch.indexes[at]];
        const state = flags & EXCLUDED ? 'excluded' : flags & PENDING ? 'pending' : undefined;
        const issues = rows
          .issues(batch, at)
          .filter(({ code }) => state !== 'excluded' || code === 'excluded');
        page.push({ row, cells, issues, state });
      });
    }
    return page;
  }

  /** The next cell with an error or a warning, going round; `step` is -1 for the one before. */
  nextIssue(from: Place, step: 1 | -1): Place | undefined {
    const { indexes, rows } = this;
    const flagged = tableOf((flags) => isOpen(flags) && flags & (ERROR | DUPLICATE | WARNING));
    for (let moved = 0; moved <= indexes.length && indexes.length > 0; moved++) {
      const position = (from.position + moved * step + indexes.length) % indexes.length;
      if (!flagged[rows.flags.bits[indexes[position]]]) continue;
      const columns = fieldsWithIssues(rows, indexes[position]).filter(
        (column) => moved > 0 || (column - from.column) * step > 0,
      );
      const column = columns.at(step > 0 ? 0 : -1);
      if (column !== undefined) return { position, column };
    }
    return undefined;
  }
}

function shownCell(pipeline: FieldPipeline, column: Column, at: number): ShownCell {
  const shown: ShownCell = { text: pipeline.shown(column.cells[at]) };
  if (pipeline.transformsText) shown.input = pipeline.input(column, at);
  if (column.computed.has(at)) shown.computed = true;
  if (shown.computed || isEdited(column, at)) shown.original = column.source[at];
  return shown;
}
