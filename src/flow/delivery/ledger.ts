import type { Rejection } from '../../engine/check/handover.js';
import { rowSetShape } from '../../engine/recipe/check.js';
import { countRows, runsOf, toRowSet, unite, type RowSet } from '../../engine/recipe/row-set.js';
import { flag, listOf, objectWith, text, whole } from '../../engine/shape.js';

/** A chunk that the host has been handed and has not answered for. */
export interface Held {
  id: string;
  index: number;
  count: number;
  last: boolean;
  rows: RowSet;
}

/** How far sending has got. It is plain JSON, and part of a draft. */
export interface Ledger {
  accepted: RowSet;
  held: Held[];
  /** Each row's latest refusal. */
  rejected: Rejection[];
  /** How many chunks have been made in all, and in the round under way. */
  made: number;
  madeInRound: number;
  /** Whether that round has had rejections. */
  roundRejected: boolean;
  /** How many steps of edits had been made when rows last went. They shaped those rows, so they cannot be undone. */
  steps: number;
}

export const ledgerShape = objectWith({
  accepted: rowSetShape,
  held: listOf(objectWith({ id: text, index: whole(0), count: whole(1), last: flag, rows: rowSetShape })),
  rejected: listOf(objectWith({ row: whole(1), message: text, after: whole(0) }, { field: text })),
  made: whole(0),
  madeInRound: whole(0),
  roundRejected: flag,
  steps: whole(0),
});

export const NEW_LEDGER: Ledger = {
  accepted: [],
  held: [],
  rejected: [],
  made: 0,
  madeInRound: 0,
  roundRejected: false,
  steps: 0,
};

/** Rows that have arrived, and rows that may have. */
export function tally(ledger: Ledger | undefined): { accepted: number; unanswered: number } {
  const unanswered = ledger?.held.reduce((sum, { rows }) => sum + countRows(rows), 0) ?? 0;
  return { accepted: countRows(ledger?.accepted ?? []), unanswered };
}

/** `allOrNothing`: one rejection means that the host took none of the rows. */
export function withAnswer(
  ledger: Ledger,
  { id, rows, last }: Held,
  rejections: Rejection[],
  allOrNothing: boolean,
): Ledger {
  const held = ledger.held.filter((each) => each.id !== id);
  const answered = { ...ledger, held, madeInRound: last ? 0 : ledger.madeInRound };
  if (rejections.length === 0) return { ...answered, accepted: unite([ledger.accepted, rows]) };
  const refused = new Set(rejections.map(({ row }) => row));
  const taken = allOrNothing ? [] : rowsIn(rows).filter((row) => !refused.has(row));
  const rejected = [...ledger.rejected.filter(({ row }) => !refused.has(row)), ...rejections];
  return {
    ...answered,
    rejected,
    roundRejected: true,
    accepted: unite([ledger.accepted, toRowSet(taken)]),
  };
}

function rowsIn(set: RowSet): number[] {
  return [...runsOf(set)].flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, at) => first + at),
  );
}
