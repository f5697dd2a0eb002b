// What values look like, by tests that are cheap rather than exact: they weigh a match, and never read a value.
import { scanMoment } from '../values/dates/moment-text.js';
import { countryCode } from './countries.js';
import { fold, listOf, once } from './text.js';
import { ANSWERS } from './vocabulary/answers.js';

export type CellTest = (text: string) => boolean;

export interface ShapeTests {
  /** Lenient: a column where hardly any value passes holds something else. */
  allows: CellTest;
  /** Strict: a column where most values pass probably holds this. */
  marks?: CellTest;
  /** What a column must pass where its name leaves doubt. */
  confirms?: CellTest;
  /** Whether other things look the same: many a date is no birthday. */
  common?: true;
  /** Whether `marks` takes too long to set up for a column that has a name to go by. */
  slow?: true;
}

const answers = once(
  () => new Map(Object.entries(ANSWERS).map(([answer, words]) => [answer, new Set(listOf(fold(words)))])),
);

const currencies = once(() => Intl.supportedValuesOf('currency'));

/** Whether a cell says one of these things, in any language. */
export function says(text: string, ...meanings: (keyof typeof ANSWERS)[]): boolean {
  const folded = fold(text);
  return meanings.some((meaning) => answers().get(meaning)?.has(folded));
}

function like(pattern: RegExp): CellTest {
  return (text) => pattern.test(text);
}

const isEmail = like(/^[^\s@]+@[^\s@]+\.[^\s@]+$/);
const isUrl = like(/^(https?:\/\/|www\.)\S/i);
const isImage = like(/\.(jpe?g|png|gif|webp|avif|svg)\b/i);
const isDate = like(
  /^(\d{4}\s?[-/.年년]\s?\d\d?\s?[-/.月월]\s?\d|\d\d?([-/.])\d\d?\2(\d\d|\d{4})\b(?![-/.]\d)|\d\d?[-/. ]+\p{L}{3,9}[-/. ]+\d{2,4}\b|\p{L}{3,9}\.? \d\d?, \d{4})/u,
);
/** Also what only the date reader knows, and `20240304`. */
const readsAsDate = (text: string): boolean =>
  isDate(text) || /^(19|20)\d\d(0\d|1[012])[0-3]\d$/.test(text) || scanMoment(text)?.date !== undefined;
const isTime = like(/^\d\d?:\d\d(:\d\d)?( ?[ap]m)?$/i);
const isDecimal = like(/^\D{0,4}\d[\d.,' ]*[.,]\d\d?\D{0,4}$/);
const isNumber = (text: string): boolean =>
  /^\D{0,5}\d[\d\s.,'’]*(e[-+]?\d+)?\D{0,9}$/i.test(text) && !isDate(text);
const isYesOrNo = (text: string): boolean => says(text, 'true', 'false');
const isBrief = (text: string): boolean => !isEmail(text) && !isUrl(text) && !isDate(text);
const hasLetter = like(/\p{L}/u);
const digitCount = (text: string): number => text.replace(/\D/g, '').length;

function isWords(text: string): boolean {
  return (
    hasLetter(text) && isBrief(text) && !/^(true|false|yes|no)$/i.test(text) && !says(text, 'salutation')
  );
}

/** A number with cents, a sign, a currency symbol or thousands marks, as no count or reference has. */
export function isAmount(text: string): boolean {
  return (
    isNumber(text) &&
    !text.includes('%') &&
    (isDecimal(text) || /^[-−]|\p{Sc}|^\+?\d{1,3}([., ]\d{3})+$/u.test(text))
  );
}

/** Text for people to read, unlike a code. */
export function isSentence(text: string): boolean {
  return (
    isWords(text) && !isNumber(text) && !/^(\S*\d{3}\S*|[A-Z]{1,3}|[A-Z]{2}\d\d[\dA-Z ]{11,})$/.test(text)
  );
}

function isCode(text: string): boolean {
  return (
    isBrief(text) &&
    (/\d/.test(text) ? listOf(text).length < 6 : !text.includes(' ')) &&
    !/^-?\d+[.,]\d\d$/.test(text)
  );
}

const TESTS = {
  email: { allows: like(/@/), marks: isEmail },
  phone: {
    allows: (text) => digitCount(text) > 5 && isBrief(text),
    marks: (text) =>
      /^(\+|\(|0|\d{3}[-. ])[\d\s()./-]{7,18}$/.test(text) && digitCount(text) > 8 && !isDate(text),
  },
  url: {
    allows: (text) => /\w\.\p{L}{2}|\//u.test(text) && !isEmail(text) && !isDate(text),
    marks: (text) => isUrl(text) && !isImage(text),
    common: true,
  },
  image: { allows: like(/\.\p{L}{2}|\//u), marks: isImage },
  date: {
    allows: (text) =>
      readsAsDate(text) ||
      /^(\d{5,6}|\d{8}|\d{10,14})(\.\d{3,})?$|\d[-/.月월]\s?\d+[-/.日일]|\d\/\d|^-*\d\d-\d\d$|\p{L}{3}.*\b\d{4}\b|\d[ -]\p{L}{3}/u.test(
        text,
      ),
    marks: readsAsDate,
    common: true,
  },
  time: { allows: like(/\d/), marks: isTime, common: true },
  number: { allows: isNumber, marks: isNumber, common: true },
  integer: {
    allows: (text) => isNumber(text) && !/[.,](0[1-9]|[1-9]\d?)$/.test(text),
    marks: like(/^-?\d+$/),
    common: true,
  },
  money: { allows: isNumber, marks: isDecimal, common: true },
  percent: { allows: isNumber, marks: like(/\d\s?%$/), common: true },
  flag: {
    allows: (text) => isYesOrNo(text) || (text.length < 20 && !/\d/.test(text)),
    marks: (text) => says(text, 'true', 'false', 'active', 'inactive'),
    common: true,
  },
  words: { allows: isWords },
  namePart: { allows: isWords, confirms: (text) => !/\s/.test(text) },
  prose: { allows: (text) => hasLetter(text) && isBrief(text), confirms: isSentence },
  brief: { allows: (text) => isBrief(text) && !isDecimal(text) },
  code: { allows: isCode },
  serial: { allows: (text) => isCode(text) && /\d/.test(text) },
  street: {
    allows: isWords,
    marks: like(/^\d+\w?,? \p{L}+\.? \p{L}|^\p{L}[\p{L} .-]{5,},? \d{1,3}\p{L}?$/u),
    common: true,
  },
  postcode: {
    allows: (text) => /\d/.test(text) && text.length < 12,
    marks: like(
      /^(\d{5}(-\d{3,4})?|\d\d-\d{3}|\d{3}-\d{4}|\d{4} ?[A-Z]{2}|[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z][A-Z\d])$/,
    ),
    common: true,
  },
  country: { allows: isWords, marks: (text) => countryCode(text) !== undefined, common: true, slow: true },
  gender: { allows: isBrief, marks: (text) => says(text, 'male', 'female') },
  currency: {
    allows: (text) => !isDecimal(text) && !readsAsDate(text),
    marks: (text) => /^\p{Sc}$/u.test(text) || currencies().includes(text.toUpperCase()),
  },
  barcode: { allows: (text) => digitCount(text) > 4, marks: like(/^\d{12,14}$/), common: true },
  iban: { allows: like(/\d{4}/), marks: like(/^[A-Z]{2}\d\d( ?[A-Z\d]){11,30}$/) },
  uuid: { allows: like(/[\da-f]{8}/i), marks: like(/^\{?[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\}?$/i) },
  // Not `7:30`, which is as likely a time of day.
  duration: {
    allows: (text) => /\d/.test(text) && isBrief(text),
    marks: like(/^(PT\d|P\d+DT|[\d.,]+ ?(h|hrs?|hours?|mins?|minutes?)(\b|\d)|\d+m \d+s)/i),
  },
} satisfies Record<string, ShapeTests>;

export type Shape = keyof typeof TESTS;

export const SHAPES: Record<Shape, ShapeTests> & typeof TESTS = TESTS;
