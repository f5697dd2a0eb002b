import {
  DUPLICATE,
  ERROR,
  FILTERS,
  isListable,
  isOpen,
  tableOf,
  WARNING,
  type Filter,
} from '../check/flags.js';
import { grown } from '../check/row-index.js';
import type { Rows } from '../check/rows.js';
import { literal } from '../recipe/changes.js';
import type { RowSet } from '../recipe/row-set.js';
import { isChoice, typeOf } from '../schema/field-types.js';
import { countBelow } from '../sorted.js';
import type { Task } from '../task.js';
import type { Cell } from '../values/cell.js';
import type { FormSettings } from './forms/form.js';
import type { Forms } from './forms/forms.js';
import { fieldsWithIssues, membersOf } from './problems.js';
import { RowSpans } from './row-spans.js';
import { sortRows, type Sort } from './sort.js';

/** Which rows to list: those that meet all three. */
export interface Query {
  filter: Filter;
  /** The id of a group of issues. */
  problem?: string;
  /** Text that some cell shows, in any case. */
  search?: string;
}

/** What the element can ask for besides. */
export interface GridQuery extends Query {
  /** By field key: the exact texts, one of which a row must have. */
  values?: Record<string, string[]>;
  sort?: Sort;
  /** The forms in which to search, and by which to sort options. */
  forms?: FormSettings;
}

/** A row's position in the list, and a column's among the fields. */
export interface Place {
  position: number;
  column: number;
}

const LISTED = 1;
const NOT_FOUND = 2;
const LISTABLE = tableOf(isListable);

/** The rows that a query lists. A row that was listed stays so, and in its place, until the next query. */
export class View {
  /** Rising. */
  indexes: Uint32Array = new Uint32Array(0);
  /** The same, as they are listed. */
  private order: Uint32Array = this.indexes;
  /** Every row that there was when the list was sorted. */
  private sorted?: Uint32Array;
  /** Found while sorting. */
  spans?: RowSpans;
  private marks = new Uint8Array(0);
  /** How many rows have a mark. */
  private known = 0;

  constructor(
    private readonly rows: Rows,
    readonly query: GridQuery,
  ) {
    this.refresh();
  }

  /** Does what takes a pass over the rows. The order of the list `before` is kept if it is sorted in the same way. */
  async complete(forms: Forms, before: View | undefined, task: Task): Promise<void> {
    const { search, values = {}, sort } = this.query;
    if (search || Object.keys(values).length > 0) await this.narrow(forms, task);
    const isSame = JSON.stringify(sort) === JSON.stringify(before?.query.sort);
    if (sort && isSame && before?.sorted) [this.sorted, this.spans] = [before.sorted, before.spans];
    else if (sort)
      this.sorted = await sortRows(this.rows, forms, sort, (this.spans = new RowSpans(this.rows)), task);
    if (sort || search || Object.keys(values).length > 0) this.refresh();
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
    this.order = this.indexes = indexes.subarray(0, size);
    const { sorted } = this;
    if (!sorted) return;
    // Rows that were added since come last, where they are already.
    this.order = this.indexes.slice();
    let at = 0;
    for (const index of sorted)
      if (index < count && marks[index] === LISTED && LISTABLE[bits[index]]) this.order[at++] = index;
  }

  /** Where this row is listed, or else the next one after it. */
  positionOf(row: number): number {
    const { indexes, order, sorted } = this;
    const index = this.rows.index.rowsBefore(row);
    const place = sorted?.indexOf(index) ?? -1;
    if (!sorted || place < 0) return countBelow(indexes, indexes.length, index);
    let position = 0;
    for (let at = 0; at < place; at++) if (sorted[at] === order[position]) position++;
    return position;
  }

  indexesAt(start: number, count: number): Uint32Array {
    return this.order.slice(start, start + count);
  }

  rowsAt(start: number, count: number): RowSet {
    const indexes = this.indexesAt(start, count);
    return this.rows.index.rowSetOf(this.sorted ? indexes.sort() : indexes);
  }

  /** The next cell with an error or a warning, going round; `step` is -1 for the one before. `columns` has the fields' positions in their order. */
  nextIssue(from: Place, step: 1 | -1, columns: number[]): Place | undefined {
    const { order, rows } = this;
    const flagged = tableOf((flags) => isOpen(flags) && flags & (ERROR | DUPLICATE | WARNING));
    for (let moved = 0; moved <= order.length && order.length > 0; moved++) {
      const position = (from.position + moved * step + order.length) % order.length;
      if (!flagged[rows.flags.bits[order[position]]]) continue;
      const column = fieldsWithIssues(rows, order[position])
        .map((field) => columns.indexOf(field))
        .filter((each) => moved > 0 || (each - from.column) * step > 0)
        .sort((a, b) => (a - b) * step)
        .at(0);
      if (column !== undefined) return { position, column };
    }
    return undefined;
  }

  private async narrow(forms: Forms, task: Task): Promise<void> {
    const { rows } = this;
    const { search, values = {} } = this.query;
    const wanted = rows
      .positionsOf(Object.keys(values))
      .map((position) => [position, new Set(values[rows.fields[position].key])] as const);
    const finders = search
      ? rows.all.map((position) =>
          rows.fields[position].hidden ? () => false : finder(rows, forms, position, search),
        )
      : [];
    const candidates = this.indexes.slice();
    this.marks.fill(NOT_FOUND, 0, this.known);
    const positions = search ? rows.all : wanted.map(([position]) => position);
    for await (const { columns, indexes } of rows.each(candidates, task, positions)) {
      indexes.forEach((index, at) => {
        const passes =
          wanted.every(([position, texts]) =>
            texts.has(rows.pipelines[position].shown(columns[position].cells[at])),
          ) &&
          (!search || finders.some((finds, position) => finds(columns[position].cells[at])));
        if (passes) this.marks[index] = LISTED;
      });
    }
  }
}

/** A number or date is also found as it is typed and as it is delivered; an option only by its label. */
function finder(rows: Rows, forms: Forms, position: number, search: string): (cell: Cell) => boolean {
  const pattern = literal(search.replace(/\s/g, ' '));
  const holds = (text = ''): boolean => text.search(pattern) >= 0;
  const pipeline = rows.pipelines[position];
  const isLabelled = isChoice(pipeline.field);
  // Writing a million numbers in the user's form takes seconds.
  const isHopeless =
    (typeOf(pipeline.field).kind === 'number' || pipeline.field.type === 'phone') && /\p{L}/u.test(search);
  return (cell) => {
    const text = pipeline.shown(cell);
    const form = forms.of(position, cell);
    if (!form || isHopeless) return holds(text);
    return (
      (!isLabelled && holds(text)) || holds(form.show(text).replace(/\s/g, ' ')) || holds(form.edit?.(text))
    );
  };
}
