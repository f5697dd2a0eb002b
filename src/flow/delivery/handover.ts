import type { Handover } from '../../engine/check/handover.js';
import { unite } from '../../engine/recipe/row-set.js';
import { NEW_LEDGER, unansweredIn, type Ledger } from '../state/ledger.js';

/** What the engine must know of the ledger. */
export function handoverOf(ledger: Ledger = NEW_LEDGER): Handover {
  return {
    sent: unite([ledger.accepted, ...unansweredIn(ledger).map(({ rows }) => rows)]),
    rejected: ledger.rejected,
  };
}
