import type { FieldType } from '../schema/field-types.js';
import type { PlainField } from '../schema/types.js';
import type { CellReader, ColumnContext, Conventions, Suggester } from '../values/cell.js';
import { fixEmail, fixPhone, fixUrl } from '../values/contact-fixes.js';
import { isEmail, isPhone, isUrl } from '../values/contacts.js';
import { choiceReader, listSuggester } from './choice.js';
import { datesInColumn } from './date-doubts.js';
import { momentReader } from './moment.js';
import { numberReader } from './number.js';
import type { Ordered } from './rules.js';
import { textReader, textSuggester } from './text.js';

/** What a reader is told about its column. */
export interface ColumnSettings {
  conventions: Conventions;
  /** The user's own matches, from a file's text to an option's value. */
  valueMatches?: ReadonlyMap<string, string>;
  /** The field's limits, as values of its type. */
  min?: Ordered;
  max?: Ordered;
  /** Absent where a value stands alone. */
  context?: ColumnContext;
}

/** The engine's half of a field type; `schema/field-types.ts` has the other. */
interface TypeReader {
  /** Reads text that is not empty, and gives null for text that stands for nothing. */
  read(field: PlainField, column: ColumnSettings): CellReader;
  /**
   * Finds what was almost surely meant by a cell with an error. It is `null` where `read` already takes all
   * that is beyond doubt. `nearestOption` is the matcher's, which this layer cannot import.
   */
  suggest: ((field: PlainField, nearestOption: Suggester, column: ColumnSettings) => Suggester) | null;
}

const NUMBER: TypeReader = {
  read: (field, { conventions }) => numberReader(field, conventions),
  suggest: null,
};
const MOMENT: TypeReader = {
  read: (field, { conventions, context, min, max }) => {
    const [first, last] = [min, max].map((limit) => limit?.toString().slice(0, 10));
    const read = momentReader(field, conventions, { first, last }, context);
    return context && field.type !== 'time' ? datesInColumn(read, field, { first, last }, context) : read;
  },
  suggest: null,
};
const CHOICE: TypeReader = {
  read: (field, { valueMatches }) => choiceReader(field, valueMatches),
  suggest: (_, nearestOption) => nearestOption,
};

export const READERS: Record<FieldType, TypeReader> = {
  string: {
    read: () => textReader({ mayBeNumber: true }),
    suggest: (field) => textSuggester(field, { fix: (text) => text }),
  },
  email: {
    read: () => textReader({ form: [isEmail, 'cell.email'] }),
    suggest: (field) => textSuggester(field, { fix: fixEmail }),
  },
  phone: {
    read: () => textReader({ form: [isPhone, 'cell.phone'], mayBeNumber: true, isPhone: true }),
    suggest: (field) => textSuggester(field, { fix: fixPhone }),
  },
  url: {
    read: () => textReader({ form: [isUrl, 'cell.url'] }),
    suggest: (field) => textSuggester(field, { fix: fixUrl, keepsCase: true }),
  },
  number: NUMBER,
  integer: NUMBER,
  currency: NUMBER,
  percent: NUMBER,
  boolean: CHOICE,
  date: MOMENT,
  time: MOMENT,
  datetime: MOMENT,
  select: CHOICE,
  multiselect: {
    ...CHOICE,
    suggest: (field, nearestOption, { valueMatches }) => listSuggester(field, nearestOption, valueMatches),
  },
};
