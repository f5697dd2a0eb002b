// The `mapping` option names columns and nothing else, so how they were used has to be found again.
import type { Match } from '../../engine/match/columns.js';
import { SURE } from '../../engine/match/confidence.js';
import type { FieldMapping, Split } from '../../engine/recipe/recipe.js';
import type { PlainField } from '../../engine/schema/types.js';
import type { NameSplit } from '../../engine/session/file-session.js';

/** `found` is what the engine makes of the table by itself. Gives each entry, whether it needs a look, and whether its column seems to say the opposite. */
export function foundAgain(
  entries: FieldMapping[],
  fields: PlainField[],
  found: { matches: Match[]; nameSplit?: NameSplit },
): [FieldMapping, boolean, boolean?][] {
  const { nameSplit } = found;
  return entries.map((entry) => {
    const { field, columns } = entry;
    const [column] = columns;
    if (columns.length !== 1) return [entry, columns.length > 1];
    const both = nameSplit?.column === column ? [nameSplit.first, nameSplit.last] : [];
    if (
      nameSplit &&
      both.includes(field) &&
      both.every((key) => entries.some((each) => each.field === key && each.columns[0] === column))
    )
      return [{ ...entry, split: nameHalf(nameSplit, field === nameSplit.first) }, true];
    const own = found.matches.find((match) => match.field === field && match.column === column);
    // The host may mean just what it wrote.
    if (own?.negate) return [entry, true, true];
    const isShared = entries.some((other) => other !== entry && other.columns.includes(column));
    const mayBeSwapped = fields.some(({ key, type }) => key === field && type === 'boolean');
    return [entry, (isShared || mayBeSwapped) && (own?.confidence ?? 0) < SURE];
  });
}

function nameHalf({ separator, lastNameFirst }: NameSplit, isFirst: boolean): Split {
  if (lastNameFirst && separator !== ',') return { separator, part: isFirst ? 'all-but-first' : 0 };
  return { separator, part: isFirst ? 'first-name' : 'last-name' };
}
