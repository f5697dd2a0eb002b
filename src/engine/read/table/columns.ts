import { yieldToEvents, type Task } from '../../task.js';
import type { Grid } from '../grid.js';
import { isBlank, type Line } from './lines.js';

type Labels = Pick<Line, 'cells'>;

/**
 * One text for each column. A group's label carries on to the right for as long as there are
 * sub-headings below it, unless `fill` says to fill all blanks or none.
 */
export function joinHeader(rows: Labels[], width: number, fill?: boolean): string[] {
  const parts = Array.from({ length: width }, () => new Set<string>());
  rows.forEach(({ cells }, index) => {
    const isHeaded = (column: number): boolean => rows.slice(index + 1).some((lower) => lower.cells[column]);
    let label = '';
    parts.forEach((part, column) => {
      const carries = fill ?? (isHeaded(column - 1) && isHeaded(column));
      const underNewGroup = rows.slice(0, index).some((upper) => startsGroup(upper, column));
      label = cells[column] || (carries && !underNewGroup ? label : '');
      if (label) part.add(label);
    });
  });
  return parts.map((part) => [...part].join(' '));
}

function startsGroup({ cells }: Labels, column: number): boolean {
  return Boolean(cells[column]) && cells[column] !== cells[column - 1];
}

export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetters(Math.floor(column / 26) - 1) + letter;
}

/** A name that the file itself uses is never given to another column. */
export function uniqueNames(headers: string[]): string[] {
  const reserved = new Set(headers);
  const copies = new Map<string, number>();
  return headers.map((header, column) => {
    const base = header || `Column ${columnLetters(column)}`;
    let copy = (copies.get(base) ?? 0) + 1;
    if (!header && reserved.has(base) && copy === 1) copy++;
    while (copy > 1 && reserved.has(`${base} (${copy})`)) copy++;
    copies.set(base, copy);
    const name = copy > 1 ? `${base} (${copy})` : base;
    reserved.add(name);
    return name;
  });
}

/** The largest size that more than this share of the sizes reach, and at least two of them. */
export function reachedBy(sizes: number[], share: number): number {
  return sizes.sort((a, b) => b - a)[Math.max(1, Math.floor(sizes.length * share))] ?? 0;
}

const CELLS_BETWEEN_PAUSES = 100_000;

/** Those of these rising columns that hold nothing below this row; none, if `mostBlocks` are too few to tell. */
export async function emptyColumns(
  grid: Grid,
  columns: number[],
  afterRow: number,
  task: Task,
  mostBlocks = Infinity,
): Promise<Set<number>> {
  const empty = new Set(columns);
  for (let index = 0; empty.size > 0; index++) {
    await yieldToEvents(task);
    const block = await grid.block(index);
    if (!block) break;
    if (index === mostBlocks) return new Set();
    for (let record = 0, cells = 0; record < block.length; record++) {
      if (block.rowNumber(record) <= afterRow) continue;
      const width = block.width(record);
      for (const column of empty) {
        if (column >= width) break;
        if (!isBlank(block, record, column)) empty.delete(column);
        if (++cells % CELLS_BETWEEN_PAUSES === 0) await yieldToEvents(task);
      }
    }
  }
  return empty;
}
