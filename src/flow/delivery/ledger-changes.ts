// What each event of sending does to the ledger.
import { countRows, toRowSet, unite, without, type RowSet } from '../../engine/recipe/row-set.js';
import type { Answer, Entry, Ledger } from '../state/ledger.js';

export function withEntry(ledger: Ledger, entry: Entry): Ledger {
  const { held, made, madeInRound } = ledger;
  if (held.some(({ id }) => id === entry.id))
    return { ...ledger, held: held.map((each) => (each.id === entry.id ? entry : each)) };
  return { ...ledger, made: made + 1, madeInRound: madeInRound + 1, held: [...held, entry] };
}

/** The rows of an entry that an answer accepts. */
export function takenBy({ rejected, tookNone }: Answer, { rows }: Entry): RowSet {
  if (rejected.length === 0) return rows;
  return tookNone
    ? []
    : without(rows, toRowSet([...new Set(rejected.map(({ row }) => row))].sort((a, b) => a - b)));
}

export function withAnswer(ledger: Ledger, entry: Entry, answer: Answer): Ledger {
  const rejectedAgain = new Set(answer.rejected.map(({ row }) => row));
  const [taken, { changed }] = [takenBy(answer, entry), entry];
  const hasRejections = rejectedAgain.size > 0;
  const sum = (name: 'inserted' | 'updated'): Partial<Ledger> =>
    answer[name] === undefined ? {} : { [name]: (ledger[name] ?? 0) + answer[name] };
  return {
    ...ledger,
    ...sum('inserted'),
    ...sum('updated'),
    ...(changed && {
      changed: (ledger.changed ?? 0) + countRows(changed) - countRows(without(changed, taken)),
    }),
    accepted: unite([ledger.accepted, taken]),
    held: ledger.held.filter(({ id }) => id !== entry.id),
    rejected: hasRejections
      ? [...ledger.rejected.filter(({ row }) => !rejectedAgain.has(row)), ...answer.rejected]
      : ledger.rejected,
    // A last chunk that was refused whole has not ended its round.
    madeInRound: !entry.last ? ledger.madeInRound : hasRejections && answer.tookNone ? entry.index : 0,
    roundRejected: ledger.roundRejected || hasRejections,
  };
}

/** Marks an answered entry's `taken` rows as unconfirmed, or as confirmed after all. */
export function withDoubt(ledger: Ledger, entry: Entry, taken: RowSet, isInDoubt: boolean): Ledger {
  const others = ledger.unconfirmed?.filter(({ id }) => id !== entry.id) ?? [];
  if (!isInDoubt || taken.length === 0)
    return ledger.unconfirmed ? { ...ledger, unconfirmed: others } : ledger;
  // Its contents are not kept: a whole import's would be as large as the file.
  const whole = taken === entry.rows ? { entry: { ...entry, contents: undefined } } : {};
  return { ...ledger, unconfirmed: [...others, { id: entry.id, rows: taken, ...whole }] };
}

/** Forgets refused entries, so that their rows go in new chunks. Where they were the latest, their places are used again. */
export function withoutEntries(ledger: Ledger, gone: Entry[]): Ledger {
  let { madeInRound } = ledger;
  while (gone.some(({ index }) => index === madeInRound - 1)) madeInRound--;
  return {
    ...ledger,
    madeInRound,
    held: ledger.held.filter(({ id }) => !gone.some((each) => each.id === id)),
  };
}

/**
 * For an import that has ended: its unconfirmed payloads are ready to go again, under their ids. Rows that are
 * looked up go in new ones, since the lookup now tells which have arrived, and their content may be another.
 */
export function reopened(ledger: Ledger): Ledger {
  const entries = ledger.unconfirmed?.flatMap(({ entry }) => entry ?? []) ?? [];
  return {
    ...ledger,
    accepted: without(ledger.accepted, unite(entries.map(({ rows }) => rows))),
    ...(ledger.changed && {
      changed: entries.reduce((left, { changed = [] }) => left - countRows(changed), ledger.changed),
    }),
    held: entries
      .filter(({ changed }) => !changed)
      .sort((a, b) => Number(a.last) - Number(b.last) || a.index - b.index),
    unconfirmed: ledger.unconfirmed?.filter(({ entry }) => !entry),
  };
}
