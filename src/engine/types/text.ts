import type { MessageKey } from '../../i18n/message.js';
import { toRegExp } from '../schema/patterns.js';
import type { PlainField } from '../schema/types.js';
import type { CellReader, Suggester } from '../values/cell.js';
import { doubtful, error, isShortened, LOST_DIGITS, unreadable } from '../values/issues.js';

/** A spreadsheet keeps 15 digits of a number, and puts zeros for the rest. */
const PADDED_WITH_ZEROS = /^[1-9]\d{14}0+$/;

interface TextRules {
  /** The test that text must pass, and what to say if it does not. */
  form?: [test: (text: string) => boolean, message: MessageKey];
  /** Whether a spreadsheet may have taken it for a number, and dropped digits. */
  mayBeNumber?: boolean;
}

/** Text is checked, but never reinterpreted. */
export function textReader({ form, mayBeNumber }: TextRules): CellReader {
  const check = form && { test: form[0], issue: error('type', form[1]) };
  return (text, kind) => {
    if (mayBeNumber && (isShortened(text) || (kind === 'number' && PADDED_WITH_ZEROS.test(text)))) {
      return doubtful(text, LOST_DIGITS);
    }
    return !check || check.test(text) ? text : unreadable(text, check.issue);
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
