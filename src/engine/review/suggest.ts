import { optionSuggester } from '../match/options.js';
import { isChoice } from '../schema/field-types.js';
import type { PlainField } from '../schema/types.js';
import { READERS } from '../types/readers.js';
import { type Suggester } from '../values/cell.js';
import { trimCell } from '../values/trim.js';

const LONGEST_CELL = 4096;
const MOST_CACHED = 10_000;

function cached(suggest: Suggester): Suggester {
  const known = new Map<string, string | undefined>();
  return (text) => {
    if (!known.has(text)) {
      if (known.size === MOST_CACHED) known.clear();
      known.set(text, suggest(text));
    }
    return known.get(text);
  };
}

/**
 * For a cell with an error: the text that was almost surely meant, to be read as an edit. `valueMatches` are the
 * user's own matches, which the items of a list keep.
 */
export function fixSuggester(field: PlainField, valueMatches?: ReadonlyMap<string, string>): Suggester {
  const ofType = READERS[field.type].suggest?.(field, cached(optionSuggester(field)), {
    conventions: {},
    valueMatches,
  });
  // A column of choices repeats its few values; other text seldom does.
  const suggest = ofType && isChoice(field) ? cached(ofType) : ofType;
  return (given) => {
    const text = trimCell(given);
    const fixed = text && text.length <= LONGEST_CELL ? suggest?.(text) : undefined;
    return fixed && fixed !== text ? fixed : undefined;
  };
}
