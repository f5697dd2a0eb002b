import type { PlainField, PlainSchema } from '../schema/types.js';
import type { Task } from '../task.js';
import type { Cell } from '../values/types.js';
import type { IndexedBatch, RowIndex } from './row-index.js';
import { UniqueKey } from './unique-key.js';

/** Gives the cells of the fields at these positions. */
type ReadCells = (batch: IndexedBatch, positions: number[]) => Promise<Cell[][]>;

/** Holds a schema's `unique` rules over all rows. */
export class Duplicates {
  readonly keys: UniqueKey[];

  constructor(
    schema: PlainSchema,
    fields: PlainField[],
    private readonly index: RowIndex,
    private readonly readCells: ReadCells,
  ) {
    const singles = fields.filter((field) => field.unique).map((field) => [field.key]);
    this.keys = [...singles, ...schema.unique]
      .map((keys) => keys.map((key) => fields.findIndex((field) => field.key === key)))
      .filter((positions) => !positions.includes(-1))
      .map(
        (positions) =>
          new UniqueKey(
            positions.map((at) => fields[at]),
            positions,
          ),
      );
  }

  /** Takes note of some rows' values, given the cells of every field. Rows at `deleted` positions have none. */
  note(indexes: number[], cells: Cell[][], deleted: Set<number>): void {
    for (const key of this.keys) {
      const columns = key.positions.map((position) => cells[position]);
      for (let at = 0; at < indexes.length; at++) {
        key.set(indexes[at], deleted.has(at) ? undefined : key.valueAt(columns, at));
      }
    }
  }

  has(index: number): boolean {
    for (const key of this.keys) if (key.twin(index) >= 0) return true;
    return false;
  }

  /**
   * Links the copies once these rows (or all) have been noted, and compares their real values.
   * False means that two values shared a hash: every row must be noted again.
   */
  async settle(noted: number[] | 'all', task: Task): Promise<boolean> {
    for (const key of this.keys) key.link(this.index.count);
    for (const key of this.keys) {
      if (await this.confirm(key, this.suspects(key, noted), task)) continue;
      key.reseed();
      return false;
    }
    return true;
  }

  private suspects(key: UniqueKey, noted: number[] | 'all'): number[] {
    if (noted !== 'all') {
      const pairs = noted.flatMap((index) => (key.twin(index) < 0 ? [] : [index, key.twin(index)]));
      return [...new Set(pairs)].sort((a, b) => a - b);
    }
    const suspects: number[] = [];
    for (let index = 0; index < this.index.count; index++) if (key.twin(index) >= 0) suspects.push(index);
    return suspects;
  }

  private async confirm(key: UniqueKey, suspects: number[], task: Task): Promise<boolean> {
    const values = new Map<number, string>();
    for await (const batch of this.index.batches(suspects, task)) {
      const columns = await this.readCells(batch, key.positions);
      for (const [at, index] of batch.indexes.entries()) {
        // Written out anew, since a slice would keep its whole block in memory.
        const value = JSON.stringify(key.valueAt(columns, at));
        const hash = key.hash(index);
        if ((values.get(hash) ?? value) !== value) return false;
        if (key.twin(index) > index) values.set(hash, value);
        else values.delete(hash);
      }
    }
    return true;
  }
}
