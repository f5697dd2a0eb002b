import type { Issue } from '../../issue.js';
import type { Value } from '../../schema/types.js';
import { Flagged, type Cell } from '../../values/cell.js';
import type { Column } from '../field-pipeline.js';

/** A check of one field that reads others. Fields go by their positions. */
export interface RowRule {
  position: number;
  reads: number[];
  /** Changes that field's cells in a batch of rows. */
  apply(columns: Column[]): void;
}

/** Nothing for a cell that could not be read. */
export function valueIn(cell: Cell): Value | undefined {
  return cell instanceof Flagged ? (cell.unreadable ? undefined : cell.value) : cell;
}

/** The cell with one more issue, after its own. */
export function alsoFlagged(cell: Cell, issue: Issue): Flagged {
  if (!(cell instanceof Flagged)) return new Flagged(cell, [issue], false);
  return new Flagged(cell.value, [...cell.issues, issue], cell.unreadable, cell.suggestion);
}

/** These fields, and all that their rules read, or all whose rules read them. */
export function linked(rules: RowRule[], positions: number[], way: 'read' | 'reading'): number[] {
  const all = new Set(positions);
  // A set's loop also visits what is added to it.
  for (const known of all) {
    for (const { position, reads } of rules) {
      if (way === 'read' && position === known) reads.forEach((each) => all.add(each));
      if (way === 'reading' && reads.includes(known)) all.add(position);
    }
  }
  return [...all];
}
