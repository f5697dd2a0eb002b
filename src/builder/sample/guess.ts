import type { FieldType } from '../../engine/schema/field-types.js';
import type { Field } from '../../engine/schema/types.js';
import { choiceReader } from '../../engine/types/choice.js';
import { isEmail, isPhone, isUrl } from '../../engine/values/contacts.js';
import { meaningsOf } from '../../engine/values/conventions/readings.js';
import { scanMoment } from '../../engine/values/dates/moment-text.js';
import { scanNumber } from '../../engine/values/numbers/number-text.js';
import { fold, isPlaceholder } from '../../engine/values/spelling.js';

export interface Column {
  key: string;
  label: string;
  /** From rows spread over the file, blanks included. */
  values: string[];
  /** Whether any cell of the whole file fails `NOT_A_CODE`. */
  hasCodes: boolean;
}

/** Refuses digits that a number would not keep: `00123`, `+4420794`, or 16 in a row. */
export const NOT_A_CODE = String.raw`^(?!-?0\d|\+\d{7}|\d{16})`;

/** With fewer rows, a column is full or free of repeats by chance. */
const ROWS_FOR_RULES = 10;
const MOST_OPTIONS = 12;
const LONGEST_OPTION = 40;
const USES_PER_OPTION = 3;

// Words of a key.
const PHONE = /(^|_)(\w*phone|tel|telefoo?no?|mobile?|cell|fax)(_|$)/;
const CODE = /(^|_)(id|zip|plz|post(al|code)|code|sku|ean|upc|isbn|ref|account|no|nr)(_|$)/;
const IDENTIFIER = /(^|_)(id|uuid|sku|ean|upc|isbn)$/;
const OPEN_ENDED = /name|city|town|street|address|company|note|comment|description/;

const readBoolean = choiceReader({ key: '', label: '', type: 'boolean', transforms: [] });

function momentType(values: string[]): FieldType | undefined {
  const moments = values.map((value) => scanMoment(value));
  const isDay = (at: number): boolean => meaningsOf(moments[at]?.date ?? {}).length > 0;
  // Without a full year or a slash, 1.2.10 is as likely a version, and 10-11-12 a sort code.
  if (values.every((value, at) => isDay(at) && /\d{4}|\/|\p{L}/u.test(value))) {
    return moments.some((moment) => moment?.clock) ? 'datetime' : 'date';
  }
  return moments.every((moment) => moment?.clock && !moment.date) ? 'time' : undefined;
}

function numberType(values: string[]): FieldType | undefined {
  const numbers = values.map(scanNumber);
  if (!numbers.every((number) => number !== undefined)) return undefined;
  if (numbers.some(({ unit }) => unit === 'percent')) {
    return numbers.every(({ unit }) => unit === 'percent') ? 'percent' : undefined;
  }
  // Letters beside digits may be a currency, but are as often part of a code, which must keep them.
  if (values.some((value) => /\p{L}/u.test(value) && !/[.,]\d\d(?!\d)/.test(value))) return undefined;
  if (numbers.some(({ unit }) => unit === 'currency')) return 'currency';
  return values.some((value) => /[.,]/.test(value)) ? 'number' : 'integer';
}

function guessType({ key, hasCodes }: Column, filled: string[]): FieldType | undefined {
  const values = filled.filter((value) => !isPlaceholder(value));
  if (values.length === 0) return undefined;
  if (filled.every(isEmail)) return 'email';
  if (filled.every((value) => /^(https?:\/\/|www\.)/i.test(value) && isUrl(value))) return 'url';
  if (filled.every(isPhone) && (PHONE.test(key) || filled.every((value) => /^\+[^.,]+$/.test(value))))
    return 'phone';
  const areDigits = values.every((value) => /^\d+$/.test(value));
  if (areDigits && (hasCodes || CODE.test(key) || PHONE.test(key))) return 'string';
  if (areDigits) return 'integer';
  const answers = new Set(values.map((value) => readBoolean(value, 'text')));
  // A lone F or N is no evidence of a question.
  const isPlain = answers.size === 2 || values.every((value) => value.length > 2);
  if (isPlain && [...answers].every((answer) => typeof answer === 'boolean')) return 'boolean';
  return momentType(values) ?? (hasCodes ? undefined : numberType(values));
}

/** A few values, all of which recur. Spellings that differ only in case are one option. */
function optionsOf({ key }: Column, filled: string[]): string[] | undefined {
  const uses = new Map<string, string[]>();
  for (const value of filled) {
    const spellings = uses.get(fold(value)) ?? [];
    spellings.push(value);
    uses.set(fold(value), spellings);
  }
  const groups = [...uses.values()];
  const most = Math.min(MOST_OPTIONS, filled.length / USES_PER_OPTION);
  if (OPEN_ENDED.test(key) || groups.length < 2 || groups.length > most) return undefined;
  const recur = groups.every((group) => group.length > 1 && group[0].length <= LONGEST_OPTION);
  return recur ? groups.map(([first]) => first) : undefined;
}

/** What a column's values suggest. The rest of the file may yet refute it. */
export function guessField(column: Column): Field {
  const { key, label, values } = column;
  const filled = values.filter(Boolean);
  const plainType = guessType(column, filled);
  const options = plainType ? undefined : optionsOf(column, filled);
  const type = plainType ?? (options ? 'select' : 'string');
  const field: Field = { key, label, type, ...(options && { options }) };
  // Any column may happen to be full, so only one that names its row is held to that.
  const namesRow = type === 'email' || IDENTIFIER.test(key);
  const isKey = namesRow && values.length >= ROWS_FOR_RULES && new Set(filled).size === values.length;
  return isKey ? { ...field, required: true, unique: true } : field;
}

/** The field without what caused errors with this code. */
export function relaxed(field: Field, code: string): Field {
  const { key, label, type, required, unique } = field;
  if (code === 'required' || code === 'unique') return { key, label, type };
  return { key, label, type: type === 'integer' ? 'number' : 'string', ...(unique && { required, unique }) };
}
