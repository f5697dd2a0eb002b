import { unfitRules } from '../checks.js';
import { keyFrom, patched, textOf, type Entry, type Properties } from '../draft.js';

function withRulesOfType(entry: Entry): Entry {
  const all = { ...entry.parked, ...entry.field };
  const unfit = unfitRules(all.type).filter((rule) => rule in all);
  const parked = Object.fromEntries(unfit.map((rule) => [rule, all[rule]]));
  const removals = Object.fromEntries(unfit.map((rule) => [rule, undefined]));
  // The field comes first as well, to keep the order of its properties.
  return { ...entry, parked, field: patched({ ...entry.field, ...all }, removals) };
}

/** The entry with these changes, and with what follows from them. */
export function editEntry(entry: Entry, changes: Properties, entries: Entry[]): Entry {
  const next = { ...entry, field: patched(entry.field, changes) };
  if ('type' in changes) return withRulesOfType(next);
  if ('key' in changes) return { ...next, keyFollowsLabel: false };
  if (!('label' in changes && entry.keyFollowsLabel)) return next;
  const taken = entries.filter((other) => other !== entry).map(({ field }) => field.key);
  return { ...next, field: { ...next.field, key: keyFrom(textOf(changes.label), taken) } };
}
