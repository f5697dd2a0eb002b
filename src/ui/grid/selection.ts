import type { Place } from '../../engine/review/view.js';
import type { Span } from './viewport.js';

const spanOf = (a: number, b: number): Span => ({ start: Math.min(a, b), end: Math.max(a, b) + 1 });

/** The active cell, and the rectangle from it to the extent. */
export class Selection {
  active: Place = { position: 0, column: 0 };
  extent: Place = this.active;

  get rows(): Span {
    return spanOf(this.active.position, this.extent.position);
  }

  get columns(): Span {
    return spanOf(this.active.column, this.extent.column);
  }

  has({ position, column }: Place): boolean {
    const { rows, columns } = this;
    return position >= rows.start && position < rows.end && column >= columns.start && column < columns.end;
  }

  set(place: Place, extend = false): void {
    this.extent = place;
    if (!extend) this.active = place;
  }

  shift(rows: number): void {
    [this.active, this.extent] = [this.active, this.extent].map(({ position, column }) => ({
      position: position + rows,
      column,
    }));
  }

  /** Brings both corners inside a grid of this size. */
  confine(rowCount: number, columnCount: number): void {
    [this.active, this.extent] = [this.active, this.extent].map(({ position, column }) => ({
      position: Math.max(0, Math.min(position, rowCount - 1)),
      column: Math.max(0, Math.min(column, columnCount - 1)),
    }));
  }
}

/** Where a navigation key leads from a cell; it may be outside the grid. Nothing for other keys. */
export function destination(
  event: KeyboardEvent,
  from: Place,
  pageRows: number,
  rightToLeft: boolean,
): Place | undefined {
  const far = event.ctrlKey || event.metaKey;
  const step = far ? Infinity : 1;
  const forward = rightToLeft ? -step : step;
  const moves: Record<string, [number, number] | undefined> = {
    ArrowUp: [-step, 0],
    ArrowDown: [step, 0],
    ArrowLeft: [0, -forward],
    ArrowRight: [0, forward],
    PageUp: [-pageRows, 0],
    PageDown: [pageRows, 0],
    Home: [far ? -Infinity : 0, -Infinity],
    End: [far ? Infinity : 0, Infinity],
  };
  const move = event.altKey ? undefined : moves[event.key];
  return move && { position: from.position + move[0], column: from.column + move[1] };
}
