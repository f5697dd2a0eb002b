import type { PlainField, PlainSchema } from '../../schema/types.js';
import { countBelow } from '../../sorted.js';
import type { Task } from '../../task.js';
import type { Cell } from '../../values/cell.js';
import type { IndexedBatch, RowIndex } from '../row-index.js';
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

  /** These fields, and all that share a key with one of them. */
  withPartners(positions: number[]): number[] {
    const partners = this.keys.filter((key) =>
      key.positions.some((position) => positions.includes(position)),
    );
    return [...new Set([...positions, ...partners.flatMap((key) => key.positions)])];
  }

  /** Records some rows' values, given cells by field position. Rows at `leftOut` positions have none. */
  note(indexes: number[], cells: (Cell[] | undefined)[], leftOut: Set<number>): void {
    for (const key of this.keys) {
      const columns = key.positions.map((position) => cells[position]);
      if (!columns.every((column) => column !== undefined)) continue;
      const anyLeftOut = leftOut.size > 0;
      for (let at = 0; at < indexes.length; at++) {
        key.set(indexes[at], anyLeftOut && leftOut.has(at) ? undefined : key.valueAt(columns, at));
      }
    }
  }

  /** Before a pass that will note these fields in most rows. */
  keepValues(positions: number[]): void {
    for (const key of this.keys) if (positions.includes(key.positions[0])) key.keepValues();
  }

  /** For a row that is gone. */
  forget(index: number): void {
    for (const key of this.keys) key.set(index, undefined);
  }

  private has(index: number): boolean {
    for (const key of this.keys) if (key.twin(index) >= 0) return true;
    return false;
  }

  /**
   * Links the copies among the rows noted, and compares their real values.
   * False means that two values shared a hash: every row must be noted again.
   */
  async settle(mark: (index: number, isCopy: boolean) => void, task: Task): Promise<boolean> {
    for (const key of this.keys) {
      const suspects = key.link(this.index.count, (index) => mark(index, this.has(index)));
      const isConfirmed = await this.confirm(key, suspects, task);
      key.kept.drop();
      if (isConfirmed) continue;
      key.reseed();
      return false;
    }
    return true;
  }

  private async confirm(key: UniqueKey, suspects: number[], task: Task): Promise<boolean> {
    const { kept } = key;
    const keptCount = countBelow(suspects, suspects.length, kept.length);
    // By hash: the value that later copies must equal. It is copied, since a slice would keep its block in memory.
    const values = new Map<number, string>();
    for (const index of suspects.slice(0, keptCount)) {
      const twin = key.twin(index);
      if (twin >= kept.length) values.set(key.hash(index), JSON.stringify(kept.get(index)));
      else if (!kept.areSame(index, twin)) return false;
    }
    for await (const batch of this.index.batches(suspects.slice(keptCount), task)) {
      const columns = await this.readCells(batch, key.positions);
      for (const [at, index] of batch.indexes.entries()) {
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
