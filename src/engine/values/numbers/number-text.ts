import type { Readings } from '../conventions/readings.js';
import { plainSpelling } from '../spelling.js';

export interface NumberText {
  /** By decimal mark, in JavaScript's spelling. */
  readings: Readings;
  unit?: 'percent' | 'currency';
}

const LONGEST = 400;

/** What stands before, the digits, the exponent, and what follows. The point in `Rs.500` is not a decimal one. */
const PIECES = /^(\D*?)((?:(?<!\p{L})[.,\u066b])?\d(?:[\d.,' \u066b]*\d)?)(e[-+]?\d+)?(\D*)$/iu;

/** The whole part (plain, in threes, or in the Indian manner), its group mark, and the decimals. */
const WITH_POINT = /^(\d*|[1-9]\d{0,2}([,' ])\d{3}(?:\2\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:[.\u066b](\d+))?$/;
const WITH_COMMA = /^(\d*|[1-9]\d{0,2}([.' ])\d{3}(?:\2\d{3})*)(?:[,\u066b](\d+))?$/;

/** Cents are left out: 50¢ is not 50. */
const CURRENCY_SIGN = /^(?![¢￠])(?:[A-Z]{0,3}\p{Sc}|\$ ?[A-Z]{1,2}|R|S\/\.?|\p{sc=Arab}\.\p{sc=Arab}\.?)$/u;
const CURRENCY_WORD =
  /^(?:euros?|eur|usd|gbp|chf|rmb|kr|zł|kč|ft|lei|tl|s?fr|rs|rp|rm|руб|р|грн|лв|đ|vnđ|[円元원])\.?$/i;

/** How a spreadsheet's accounting format shows zero. */
const ACCOUNTING_ZERO = /^(?:\p{Sc} *-|- *\p{Sc})$/u;

let currencyCodes: Set<string> | undefined;

function isCurrency(text: string): boolean {
  if (CURRENCY_SIGN.test(text) || CURRENCY_WORD.test(text)) return true;
  currencyCodes ??= new Set(Intl.supportedValuesOf('currency'));
  return currencyCodes.has(text);
}

/** The sign and unit that stand around the digits, if that is all there is. */
function readAffixes(before: string, after: string): { sign: string; unit?: NumberText['unit'] } | undefined {
  if (!before && !after) return { sign: '' };
  // The digits are replaced by a 0. `12.-` and `12,-` are whole amounts, not negative ones.
  const outline = `${before}0${after.replace(/^[.,]--?|^\.$/, '')}`;
  const signed = outline.replace(/\((.*0.*)\)/, '-$1').replace(/[▲△]/, '-');
  const signs = signed.match(/[-+]/g) ?? [];
  if (signs.length > 1) return undefined;
  const sign = signs[0] === '-' ? '-' : '';
  const units = signed.split(/[-+0]/).flatMap((piece) => piece.trim() || []);
  if (units.length === 0) return { sign };
  if (units.length === 1 && /^[%\u066a]$/.test(units[0])) return { sign, unit: 'percent' };
  return units.every(isCurrency) ? { sign, unit: 'currency' } : undefined;
}

/** Takes a number apart, however it is spelled. */
export function scanNumber(text: string): NumberText | undefined {
  if (text.length > LONGEST) return undefined;
  const spelled = plainSpelling(text);
  const pieces = PIECES.exec(spelled);
  if (!pieces) return ACCOUNTING_ZERO.test(spelled) ? { readings: '0', unit: 'currency' } : undefined;
  const [, before, digits, exponent = '', after] = pieces;
  const affixes = readAffixes(before, after);
  if (!affixes) return undefined;

  const [point, comma] = [WITH_POINT, WITH_COMMA].map((spelling) => {
    const match = spelling.exec(digits);
    if (!match || (exponent && match[2])) return undefined;
    const [, whole, , decimals] = match;
    return (
      affixes.sign + whole.replace(/\D/g, '') + (decimals ? `.${decimals}` : '') + exponent.toLowerCase()
    );
  });
  const readings = point === comma ? point : { '.': point, ',': comma };
  return readings === undefined ? undefined : { readings, unit: affixes.unit };
}

/** Moves the point in the text, since dividing by 100 would turn 1.1 % into 0.011000000000000001. */
export function fromPoints(number: string): number {
  const [digits, exponent = 0] = number.split('e');
  return Number(`${digits}e${Number(exponent) - 2}`);
}

const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 2 }, (_, power) => Number(`1e${power}`));
const ZERO = 0x30;
const MINUS = 0x2d;

/** Amounts as they are mostly written, by decimal mark. */
export const AMOUNTS = {
  '.': /^-?[$€£]?(?:\d+|[1-9]\d{0,2}(?:,\d{3})+)(?:\.\d+)?$/,
  ',': /^-?(?:\d+|[1-9]\d{0,2}(?:\.\d{3})+)(?:,\d+)?(?: €)?$/,
};

/**
 * The quick route for `-1234.50`, `12.5%` or what `amount` matches, with the decimal mark of the given character
 * code; NaN for all else. Both sides of the division are exact, so it rounds as `Number` does.
 */
export function readPlainNumber(text: string, mark: number, isPercent: boolean, amount?: RegExp): number {
  const length = isPercent ? text.length - 1 : text.length;
  if (isPercent && text[length] !== '%') return NaN;
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  if (length === start || length > EXACT_DIGITS) return NaN;
  let digits = 0;
  let decimals = 0;
  let isPastMark = false;
  let isAmount: boolean | undefined;
  for (let index = start; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code >= ZERO && code <= ZERO + 9) {
      digits = digits * 10 + code - ZERO;
      if (isPastMark) decimals++;
    } else if (code === mark && !isPastMark && index < length - 1) isPastMark = true;
    else if (!(isAmount ??= amount?.test(text))) return NaN;
  }
  return (start ? 0 - digits : digits) / POWERS_OF_TEN[isPercent ? decimals + 2 : decimals];
}
