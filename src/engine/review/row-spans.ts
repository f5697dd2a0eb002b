import type { IndexedBatch } from '../check/row-index.js';
import type { Rows } from '../check/rows.js';
import type { DataBlock } from '../read/table/data.js';

const LONGEST = 2 ** 16 - 1;

/** Where rows lie in a text file. Those of a sorted list are far apart, and each would otherwise cost a whole block. */
export class RowSpans {
  private readonly starts: Float64Array;
  /** 0 for a row that must be read with its block. */
  private readonly lengths: Uint16Array;

  constructor(private readonly rows: Rows) {
    this.starts = new Float64Array(rows.index.count);
    this.lengths = new Uint16Array(rows.index.count);
  }

  note({ block, records, indexes }: IndexedBatch): void {
    const { span } = block;
    if (!span) return;
    records.forEach((record, at) => {
      const [start, end] = span(record);
      if (end - start > LONGEST || block.issue(record)) return;
      this.starts[indexes[at]] = start;
      this.lengths[indexes[at]] = end - start;
    });
  }

  has(index: number): boolean {
    return this.lengths[index] > 0;
  }

  /** The rows with these rising indexes, all of which it has. */
  async batch(indexes: number[]): Promise<IndexedBatch> {
    const { table, index } = this.rows;
    const blocks = await Promise.all(
      indexes.map(async (at) => table.grid.recordIn?.(this.starts[at], this.starts[at] + this.lengths[at])),
    );
    const block: DataBlock = {
      length: indexes.length,
      rowNumber: (record) => index.rowNumber(indexes[record]),
      cell: (record, column) => blocks[record]?.cell(0, column) ?? '',
      kind: () => 'text',
      issue: () => undefined,
    };
    return { block, records: [...indexes.keys()], indexes };
  }
}
