// The record of sending, and what can be read from it. `delivery/ledger-changes.ts` writes it.
import type { Rejection } from '../../engine/check/handover.js';
import { countRows, type RowSet } from '../../engine/recipe/row-set.js';

/** A payload that has been handed to the host. */
export interface Entry {
  id: string;
  index: number;
  count: number;
  last: boolean;
  rows: RowSet;
  /** Where existing records are looked up: which of those rows change one. */
  changed?: RowSet;
  /** As JSON, so that it goes again just as it went: its source, summary and metadata. */
  envelope?: string;
  /** The same for its issues and, where drafts are kept, its rows; or for a file's recipe. */
  contents?: string;
  /** The host has said that it did not take it, so its rows may be edited. */
  refused?: boolean;
}

/** Accepted rows that have no real answer behind them, and their payload if it can go again whole. */
export interface Unconfirmed {
  id: string;
  rows: RowSet;
  entry?: Entry;
}

/** How far sending has got. It is plain JSON, and part of a draft. */
export interface Ledger {
  /** The rows that are not sent again, unconfirmed ones included. */
  accepted: RowSet;
  /** The payloads that the host has not accepted or rejected. */
  held: Entry[];
  unconfirmed?: Unconfirmed[];
  /** Each row's latest rejection. */
  rejected: Rejection[];
  /** How many chunks have been made in all, and in the round under way. */
  made: number;
  madeInRound: number;
  /** Whether that round has had rejections. */
  roundRejected: boolean;
  /** How many steps of edits had been made when rows last went. They shaped those rows, so they cannot be undone. */
  steps: number;
  /** Whether any answer was neither a redirect nor a web page. */
  hadPlainAnswer?: boolean;
  /** How many of the accepted rows changed an existing record. Looking them up again would no longer tell. */
  changed?: number;
  /** The sums of the host's own counts. */
  inserted?: number;
  updated?: number;
}

/** What the host says of one payload. */
export interface Answer extends Pick<Ledger, 'rejected' | 'inserted' | 'updated'> {
  /** It has not taken the other rows either. */
  tookNone?: boolean;
}

export const NEW_LEDGER: Ledger = {
  accepted: [],
  held: [],
  rejected: [],
  made: 0,
  madeInRound: 0,
  roundRejected: false,
  steps: 0,
};

/** The payloads that the host may or may not have. */
export function unansweredIn(ledger: Ledger | undefined): Entry[] {
  return ledger?.held.filter(({ refused }) => !refused) ?? [];
}

/** Whether the host has, or may have, acted on any rows. */
export function hasSent(ledger: Ledger | undefined): boolean {
  return (
    ledger !== undefined && ledger.accepted.length + ledger.rejected.length + unansweredIn(ledger).length > 0
  );
}

/** Counts rows. `accepted` is `confirmed` and `unconfirmed` together. */
export function tally(
  ledger: Ledger | undefined,
): Record<'accepted' | 'confirmed' | 'unconfirmed' | 'unanswered', number> {
  const rowsIn = (parts: { rows: RowSet }[] = []): number =>
    parts.reduce((sum, { rows }) => sum + countRows(rows), 0);
  const accepted = countRows(ledger?.accepted ?? []);
  const unconfirmed = rowsIn(ledger?.unconfirmed);
  return {
    accepted,
    confirmed: accepted - unconfirmed,
    unconfirmed,
    unanswered: rowsIn(unansweredIn(ledger)),
  };
}
