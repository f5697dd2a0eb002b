import { countRows, eachIn, unite, without, type RowSet } from '../../engine/recipe/row-set.js';

/** The rows whose boxes are ticked, by their numbers. */
export class Picks {
  rows: RowSet = [];
  /** The position of the last one that was clicked, from which Shift takes a range. */
  anchor?: number;

  get count(): number {
    return countRows(this.rows);
  }

  has(row: number): boolean {
    let isPicked = false;
    eachIn(this.rows, [row], () => (isPicked = true));
    return isPicked;
  }

  set(rows: RowSet, isPicked: boolean): void {
    this.rows = isPicked ? unite([this.rows, rows]) : without(this.rows, rows);
  }

  clear(): void {
    if (this.rows.length > 0) this.rows = [];
    this.anchor = undefined;
  }
}
