import type { FieldType } from '../schema/field-types.js';
import type { PlainField } from '../schema/types.js';
import { fixEmail, fixPhone, fixUrl } from '../values/contact-fixes.js';
import { isEmail, isPhone, isUrl } from '../values/contacts.js';
import { choiceReader, listSuggester } from './choice.js';
import { datesInColumn } from './date-doubts.js';
import { momentReader } from './moment.js';
import { numberReader } from './number.js';
import { textReader, textSuggester } from './text.js';
import type { TypeReader } from './type-reader.js';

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

/** The readers that are fetched only for a schema that needs them; see `load.ts`. */
export type LaterType = 'country' | 'decimal' | 'iban' | 'uuid' | 'duration';
export type LaterReaders = Partial<Record<LaterType | 'phone' | 'number' | 'currency', TypeReader>>;

export const fetched: LaterReaders = {};

const READERS: Record<Exclude<FieldType, LaterType>, TypeReader> = {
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

/** Whether a field's reader is one of those that are fetched. */
export function isReadLater({ type, country, decimals }: PlainField): boolean {
  return !(type in READERS) || (country ?? decimals) !== undefined;
}

/** Nothing if it has yet to be fetched. */
export function readerIfLoaded(field: PlainField): TypeReader | undefined {
  const readers: Partial<Record<FieldType, TypeReader>> = isReadLater(field) ? fetched : READERS;
  return readers[field.type];
}

export function readerOf(field: PlainField): TypeReader {
  const reader = readerIfLoaded(field);
  if (!reader) throw new Error(`The reader for "${field.key}" has not been loaded.`);
  return reader;
}
