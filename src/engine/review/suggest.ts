import { optionSuggester } from '../match/options.js';
import { typoFinder } from '../match/typos.js';
import { isChoice } from '../schema/field-types.js';
import type { PlainField } from '../schema/types.js';
import { readerOf } from '../types/readers.js';
import { type Suggester } from '../values/cell.js';
import { remembered } from '../values/remembered.js';
import { trimCell } from '../values/trim.js';

const LONGEST_CELL = 4096;

/**
 * For a cell with an error: the text that was almost surely meant, to be read as an edit. `valueMatches` are the
 * user's own matches, which the items of a list keep.
 */
export function fixSuggester(field: PlainField, valueMatches?: ReadonlyMap<string, string>): Suggester {
  const ofType = readerOf(field).suggest?.(
    field,
    remembered(optionSuggester(field)),
    {
      conventions: {},
      valueMatches,
    },
    typoFinder,
  );
  // A column of choices repeats its few values; other text seldom does.
  const suggest = ofType && isChoice(field) ? remembered(ofType) : ofType;
  return (given) => {
    const text = trimCell(given);
    const fixed = text && text.length <= LONGEST_CELL ? suggest?.(text) : undefined;
    return fixed && fixed !== text ? fixed : undefined;
  };
}
