import type { Issue } from '../issue.js';
import type { FieldType } from '../schema/types.js';
import type { CellReader } from '../values/cell.js';
import { isEmail, isPhone, isUrl } from '../values/contacts.js';
import { doubtful, error, isShortened, LOST_DIGITS, unreadable } from '../values/issues.js';

const SHAPES: Partial<Record<FieldType, [(text: string) => boolean, Issue]>> = {
  email: [isEmail, error('type', 'cell.email')],
  phone: [isPhone, error('type', 'cell.phone')],
  url: [isUrl, error('type', 'cell.url')],
};

/** A spreadsheet keeps 15 digits of a number, and puts zeros for the rest. */
const PADDED_WITH_ZEROS = /^[1-9]\d{14}0+$/;

/** Text is checked, but never reinterpreted. */
export function textReader(type: FieldType): CellReader {
  const shape = SHAPES[type];
  const mayHoldNumbers = type === 'string' || type === 'phone';
  return (text, kind) => {
    if (mayHoldNumbers && (isShortened(text) || (kind === 'number' && PADDED_WITH_ZEROS.test(text)))) {
      return doubtful(text, LOST_DIGITS);
    }
    return !shape || shape[0](text) ? text : unreadable(text, shape[1]);
  };
}
