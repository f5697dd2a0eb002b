import type { MessageKey } from '../../i18n/message.js';
import { toRegExp } from '../schema/patterns.js';
import type { PlainField } from '../schema/types.js';
import type { CellReader, Suggester } from '../values/cell.js';
import { withoutDecimal } from '../values/contacts.js';
import { isDamaged, ungarbled } from '../values/garbled.js';
import { doubtful, error, isShortened, LOST_DIGITS, unreadable, warning } from '../values/issues.js';
import { isNullWord } from '../values/spelling.js';

/** A spreadsheet keeps 15 digits of a number, and puts zeros for the rest. */
export const PADDED_WITH_ZEROS = /^[1-9]\d{14}0+$/;

export const LOST_LETTERS = warning('lost-letters', 'cell.lostLetters');
const GARBLED_TEXT = warning('garbled', 'cell.garbled');
const ADDED_DECIMAL = warning('added-decimal', 'cell.addedDecimal');

interface TextRules {
  /** The test that text must pass, and what to say if it does not. */
  form?: [test: (text: string) => boolean, message: MessageKey];
  /** Whether a spreadsheet may have taken it for a number, and dropped digits. */
  mayBeNumber?: boolean;
  isPhone?: boolean;
}

/** Text is checked, but never reinterpreted. */
export function textReader({ form, mayBeNumber, isPhone }: TextRules): CellReader {
  const check = form && { test: form[0], issue: error('type', form[1]) };
  return (text, kind) => {
    if (mayBeNumber && (isShortened(text) || (kind === 'number' && PADDED_WITH_ZEROS.test(text)))) {
      return doubtful(text, LOST_DIGITS);
    }
    if (check && !check.test(text)) return isNullWord(text) ? null : unreadable(text, check.issue);
    if (isPhone && withoutDecimal(text) !== text) return doubtful(text, ADDED_DECIMAL, withoutDecimal(text));
    if (!isDamaged(text)) return text;
    const repaired = ungarbled(text);
    return doubtful(text, repaired ? GARBLED_TEXT : LOST_LETTERS, repaired);
  };
}

/** Applies the type's own `fix`, then tries the field's pattern in another case and without spaces. */
export function textSuggester(
  { pattern }: PlainField,
  { fix, keepsCase }: { fix: Suggester; keepsCase?: boolean },
): Suggester {
  if (pattern === undefined) return fix;
  const shape = toRegExp(pattern);
  return (given) => {
    const text = fix(given);
    if (text === undefined || shape.test(text)) return text;
    // A change of length is one of spelling: Maße is not MASSE.
    const cases = keepsCase ? [] : [text.toUpperCase(), text.toLowerCase()];
    const forms = [...cases.filter(({ length }) => length === text.length), text.replace(/\p{Zs}/gu, '')];
    const matching = forms.filter((form) => shape.test(form));
    return matching.length === 1 ? matching[0] : undefined;
  };
}
