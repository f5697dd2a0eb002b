import type { Task } from '../task.js';
import { showValue } from '../values/show.js';
import { Flagged, type Cell } from '../values/types.js';
import type { PlainField } from '../schema/types.js';
import type { Column, FieldPipeline } from './field-pipeline.js';
import type { Review, RowProblem } from './review.js';
import { countBelow } from './row-index.js';
import { FILTERS, isOpen, type Filter } from './verdicts.js';

export interface ShownCell {
  /** What the host would get, as text. */
  text: string;
  /** What an editor starts with, where that is something else. */
  input?: string;
  /** The file's text, if the user has changed the cell. */
  original?: string;
}

export interface ShownRow {
  row: number;
  cells: ShownCell[];
  problems: RowProblem[];
}

/** The rows that a filter lists. A row that was listed stays so when it is mended, until the next filter. */
export class View {
  indexes: Uint32Array = new Uint32Array(0);
  private readonly listed: Uint8Array;

  constructor(
    private readonly review: Review,
    readonly filter: Filter,
  ) {
    this.listed = new Uint8Array(review.index.count);
    this.refresh();
  }

  refresh(): void {
    const { listed } = this;
    const { bytes } = this.review.verdicts;
    const passes = FILTERS[this.filter];
    const indexes = new Uint32Array(listed.length);
    let size = 0;
    for (let index = 0; index < listed.length; index++) {
      if (passes(bytes[index])) listed[index] = 1;
      if (listed[index] && isOpen(bytes[index])) indexes[size++] = index;
    }
    this.indexes = indexes.subarray(0, size);
  }

  /** Where this row is listed, or else the next one after it. */
  positionOf(row: number): number {
    return countBelow(this.indexes, this.indexes.length, this.review.index.rowsBefore(row));
  }

  async page(start: number, count: number, task: Task): Promise<ShownRow[]> {
    const { review } = this;
    const page: ShownRow[] = [];
    for await (const batch of review.rows(this.indexes.subarray(start, start + count), task)) {
      batch.rows.forEach((row, at) => {
        const cells = batch.columns.map((column, position) =>
          shownCell(review.pipelines[position], column, at),
        );
        page.push({ row, cells, problems: review.problems(batch, at) });
      });
    }
    return page;
  }
}

export function shownText(field: PlainField, cell: Cell): string {
  if (!(cell instanceof Flagged)) return showValue(field, cell);
  return cell.unreadable ? String(cell.value ?? '') : showValue(field, cell.value);
}

function shownCell(pipeline: FieldPipeline, { cells, source, edits }: Column, at: number): ShownCell {
  const shown: ShownCell = { text: shownText(pipeline.field, cells[at]) };
  if (pipeline.transformsText) shown.input = edits.get(at) ?? source[at];
  if (edits.has(at)) shown.original = source[at];
  return shown;
}
