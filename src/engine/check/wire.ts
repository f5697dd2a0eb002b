import type { PackedRows, WireRows } from './host/calls.js';

const SEPARATOR = '\0';

type Column = PackedRows['values'][number];

/** A column of text goes as one string, which is copied many times faster than its cells one by one. */
export function toWire(packed: PackedRows): WireRows {
  return {
    ...packed,
    values: packed.values.map((column) =>
      column.length > 0 && column.every(isJoinable) ? column.join(SEPARATOR) : column,
    ),
  };
}

export function fromWire(wire: WireRows): PackedRows {
  return {
    ...wire,
    values: wire.values.map((column) => (typeof column === 'string' ? cellsOf(column) : column)),
  };
}

function isJoinable(value: Column[number]): boolean {
  return value === null || (typeof value === 'string' && value !== '' && !value.includes(SEPARATOR));
}

function cellsOf(joined: string): Column {
  const cells: Column = joined.split(SEPARATOR);
  for (let at = 0; at < cells.length; at++) if (cells[at] === '') cells[at] = null;
  return cells;
}
