import type { FieldType } from '../../engine/schema/field-types.js';
import type { Field } from '../../engine/schema/types.js';
import { choiceReader } from '../../engine/types/choice.js';
import { isEmail, isPhone, isUrl } from '../../engine/values/contacts.js';
import { meaningsOf } from '../../engine/values/conventions/readings.js';
import { scanMoment } from '../../engine/values/dates/moment-text.js';
import { scanNumber } from '../../engine/values/numbers/number-text.js';
import { fold, isPlaceholder } from '../../engine/values/spelling.js';
import { countriesIn } from '../countries.js';

export interface Column {
  key: string;
  label: string;
  /** From rows spread over the file, blanks included. */
  values: string[];
  /** Whether any cell of the whole file fails `NOT_A_CODE`. */
  hasCodes: boolean;
  /** Whether any fails `NO_FRACTION`. */
  hasFractions: boolean;
}

/** Refuses digits that a number would not keep: `00123`, `+4420794`, or 16 in a row. */
export const NOT_A_CODE = String.raw`^(?!-?0\d|\+\d{7}|\d{16})`;

/** Refuses a number that is not whole. */
export const NO_FRACTION = String.raw`^(?![-+]?[\d.,]*[.,]\d+$)`;

/** With fewer rows, a column is full or free of repeats by chance. */
const ROWS_FOR_RULES = 10;
const MOST_OPTIONS = 12;
const LONGEST_OPTION = 40;
const USES_PER_OPTION = 3;
/** Without a telling header: a month's few payees recur too. */
const USES_WITHOUT_HEADER = 15;

// Words of a key.
const PHONE = /(^|_)(\w*phone|tel|telefoo?no?|mobile?|cell|fax)(_|$)/;
const CODE = /(^|_)(id|zip|plz|post(al|code)|code|sku|ean|upc|isbn|ref|account|no|nr)(_|$)/;
const IDENTIFIER = /(^|_)(id|uuid|sku|ean|upc|isbn)$/;
const OPEN_ENDED =
  /name|nom|naam|city|town|stadt|street|address|company|firma|empresa|note|comment|descri|memo|detail|text|zweck|libelle|concepto|payee|payer|merchant|vendor|supplier|customer|client|kunde|party|partij|recipient|empfanger|benefici|owner|manager/;
const CATEGORY =
  /stat(us|ut|o)|estado|durum|typ|tipo|[ck]ategor|kind|class|plan|tier|level|stage|priorit|role|gender|size|colou?r|unit|currency|department|状态|状態|类型|種別|区分|حالة|نوع/;
const COUNTRY = /(^|_)(country|land|pays|pais|paese|nazione|ulke|nationality)(_|$|code)|国|دولة|بلد/;

const IBAN = /^[A-Z]{2}\d\d( ?[A-Z\d]){11,30}$/i;
const UUID = /^\{?[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\}?$/i;
const LANGUAGES = 'en de es fr it nl pt tr ja zh ar'.split(' ');

/** How many of so many values may be mistakes, rather than a sign of another type. */
const mistakesAmong = (count: number): number => (count < 5 ? 0 : Math.ceil(count / 20));

function most<T>(values: T[], test: (value: T, at: number) => unknown): boolean {
  let left = mistakesAmong(values.length);
  return values.every((value, at) => test(value, at) || left-- > 0);
}

let countryNames: Set<string> | undefined;

/** Codes need a header, since CA and DE are states too. The importer's own reader has the last word. */
function areCountries(key: string, values: string[]): boolean {
  if (COUNTRY.test(key)) return true;
  const names = (countryNames ??= new Set(LANGUAGES.flatMap(countriesIn).map(([, name]) => fold(name))));
  const different = [...new Set(values.map(fold))];
  // Georgia, Jordan or Chad alone is no evidence. The others may be short forms, such as USA.
  return different.filter((value) => names.has(value)).length > Math.max(1, different.length / 2);
}

const readBoolean = choiceReader({ key: '', label: '', type: 'boolean', transforms: [] });

function momentType(values: string[]): FieldType | undefined {
  const moments = values.map((value) => scanMoment(value));
  const isDay = (at: number): boolean => meaningsOf(moments[at]?.date ?? {}).length > 0;
  // Without a full year or a slash, 1.2.10 is as likely a version, and 10-11-12 a sort code.
  if (most(values, (value, at) => isDay(at) && /\d{4}|\/|\p{L}/u.test(value))) {
    return moments.some((moment) => moment?.clock) ? 'datetime' : 'date';
  }
  return most(moments, (moment) => moment?.clock && !moment.date) ? 'time' : undefined;
}

function numberType(all: string[]): FieldType | undefined {
  if (!most(all, scanNumber)) return undefined;
  const values = all.filter(scanNumber);
  const numbers = values.flatMap((value) => scanNumber(value) ?? []);
  if (numbers.some(({ unit }) => unit === 'percent')) {
    return most(numbers, ({ unit }) => unit === 'percent') ? 'percent' : undefined;
  }
  // Letters beside digits may be a currency, but are as often part of a code, which must keep them.
  if (values.some((value) => /\p{L}/u.test(value) && !/[.,]\d\d(?!\d)/.test(value))) return undefined;
  if (numbers.some(({ unit }) => unit === 'currency')) return 'currency';
  return values.some((value) => /[.,]/.test(value)) ? 'number' : 'integer';
}

function guessType({ key, hasCodes }: Column, filled: string[]): FieldType | undefined {
  const values = filled.filter((value) => !isPlaceholder(value));
  if (values.length === 0) return undefined;
  if (most(filled, isEmail)) return 'email';
  if (most(values, (value) => IBAN.test(value))) return 'iban';
  if (most(values, (value) => UUID.test(value))) return 'uuid';
  if (most(filled, (value) => /^(https?:\/\/|www\.)/i.test(value) && isUrl(value))) return 'url';
  if (most(filled, isPhone) && (PHONE.test(key) || most(filled, (value) => /^\+[^.,]+$/.test(value))))
    return 'phone';
  const areDigits = most(values, (value) => /^\d+$/.test(value));
  if (areDigits && (hasCodes || CODE.test(key) || PHONE.test(key))) return 'string';
  if (areDigits) return numberType(values);
  const isAnswer = (value: string): boolean => typeof readBoolean(value, 'text') === 'boolean';
  const answers = new Set(values.filter(isAnswer).map((value) => readBoolean(value, 'text')));
  // A lone F or N is no evidence of a question.
  const isPlain = answers.size === 2 || values.every((value) => value.length > 2);
  if (isPlain && most(values, isAnswer)) return 'boolean';
  const type = momentType(values) ?? (hasCodes ? undefined : numberType(values));
  return type ?? (areCountries(key, values) ? 'country' : undefined);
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
  const limit = Math.min(
    MOST_OPTIONS,
    filled.length / (CATEGORY.test(key) ? USES_PER_OPTION : USES_WITHOUT_HEADER),
  );
  if (OPEN_ENDED.test(key) || groups.length < 2 || groups.length > limit) return undefined;
  const recur = groups.every((group) => group.length > 1 && group[0].length <= LONGEST_OPTION);
  return recur ? groups.map(([first]) => first) : undefined;
}

/** What a column's values suggest. The rest of the file may yet refute it. */
export function guessField(column: Column): Field {
  const { key, label, values } = column;
  const filled = values.filter(Boolean);
  const plainType = guessType(column, filled);
  const options = plainType ? undefined : optionsOf(column, filled);
  const type =
    plainType === 'integer' && column.hasFractions
      ? 'number'
      : (plainType ?? (options ? 'select' : 'string'));
  const field: Field = { key, label, type, ...(options && { options }) };
  // Any column may happen to be full, so only one that names its row is held to that.
  const namesRow = type === 'email' || IDENTIFIER.test(key);
  const isKey = namesRow && values.length >= ROWS_FOR_RULES && new Set(filled).size === values.length;
  return isKey ? { ...field, required: true, unique: true } : field;
}

/** The field without what these errors refute. A few values that a type cannot read are the file's mistakes. */
export function relaxed(field: Field, errors: { code: string; count: number }[], filled: number): Field {
  const { key, label, type, required, unique } = field;
  if (errors.some(({ code }) => code === 'required' || code === 'unique')) return { key, label, type };
  const count = errors.reduce((sum, error) => sum + error.count, 0);
  // A rare option is no mistake.
  if (count <= (type === 'select' ? 0 : mistakesAmong(filled))) return field;
  return { key, label, type: 'string', ...(unique && { required, unique }) };
}
