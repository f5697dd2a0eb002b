import type { Handover } from '../../engine/check/handover.js';
import { unite } from '../../engine/recipe/row-set.js';
import type { Environment } from '../environment.js';
import type { Store } from '../state/store.js';
import { NEW_LEDGER } from './ledger.js';

/** What the engine must know of the ledger. */
export function handoverOf({ store, environment }: { store: Store; environment: Environment }): Handover {
  const { accepted, held, rejected } = store.state.ledger ?? NEW_LEDGER;
  // A form's file is written at the end, and needs what hooks set in every row.
  const stillNeeded = environment.isFormControl?.() ? [accepted] : [];
  return { accepted, held: unite([...stillNeeded, ...held.map(({ rows }) => rows)]), rejected };
}
