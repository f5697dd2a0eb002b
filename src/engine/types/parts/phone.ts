import { isSupportedCountry, parsePhoneNumberFromString, type CountryCode } from 'libphonenumber-js/max';
import { refuseSchema } from '../../schema/refuse.js';
import type { Cell, CellReader } from '../../values/cell.js';
import { fixPhone } from '../../values/contact-fixes.js';
import { isPhone, splitPhone } from '../../values/contacts.js';
import { doubtful, error, isShortened, unreadable, warning } from '../../values/issues.js';
import { remembered } from '../../values/remembered.js';
import { isPlaceholder } from '../../values/spelling.js';
import { compileField } from '../field-reader.js';
import { readerOf } from '../readers.js';
import type { TypeReader } from '../type-reader.js';

const NOT_PHONE = error('type', 'cell.phone');
const SHORTENED = error('type', 'cell.lostDigits');
const NO_COUNTRY = error('type', 'cell.phoneCountry');
const EXTENSION_DROPPED = warning('extension-dropped', 'cell.extensionDropped');

function refused(text: string): Cell {
  return isPlaceholder(text) ? null : unreadable(text, isShortened(text) ? SHORTENED : NOT_PHONE);
}

/** Without a country, only numbers that name their own can be read. */
function planReader(country: CountryCode | undefined): CellReader {
  const parse = (digits: string): ReturnType<typeof parsePhoneNumberFromString> =>
    parsePhoneNumberFromString(digits, { defaultCountry: country, extract: false });
  /** Its form in E.164, or the error for it with what may have been meant. */
  const check = remembered((digits) => {
    const phone = parse(digits);
    if (phone?.isValid()) return phone.number;
    // A spreadsheet drops the plus of a number, and not every country dials 00 for it.
    const abroad = digits[0] === '+' ? undefined : parse(`+${digits.replace(/^(?:00|011)/, '')}`);
    const plan = phone
      ? (phone.country ?? (digits[0] === '+' ? `+${phone.countryCallingCode}` : country))
      : country;
    const issue = plan
      ? error('type', 'cell.phonePlan', { country: plan })
      : digits[0] === '+'
        ? NOT_PHONE
        : NO_COUNTRY;
    // With no country, digits alone are as likely those of a number at home.
    const isLikely = country !== undefined || digits[0] === '0';
    return { issue, meant: isLikely && abroad?.isValid() ? abroad.number : undefined };
  });
  return (text) => {
    const { number, extension } = splitPhone(text) ?? {};
    if (!number) return refused(text);
    const result = check(number.replace(/(?<=^\D*(?:\+|00)\d+\W*)\(0\)|[^\d+]/g, ''));
    if (typeof result === 'string') return extension ? doubtful(result, EXTENSION_DROPPED) : result;
    return unreadable(text, result.issue, extension ? undefined : result.meant);
  };
}

/** The library takes too long for a search through every row, so numbers that begin alike are spaced alike. */
function spacer(): (exact: string) => string {
  const layouts = new Map<string, string>();
  return (exact) => {
    const key = exact.slice(0, 7) + exact.length;
    const layout = layouts.get(key) ?? parsePhoneNumberFromString(exact)?.formatInternational() ?? '';
    if (layouts.size > 50_000) layouts.clear();
    layouts.set(key, layout);
    let at = 1;
    const spaced = layout.replace(/\d/g, () => exact[at++]);
    return at === exact.length && exact[0] === '+' ? spaced : exact;
  };
}

/** A phone field with a `country`, which is empty for a row that has none. */
export const PHONE: TypeReader = {
  read({ key, country = '' }) {
    // The row's rule reads it again, with the row's country.
    if (typeof country === 'object') return (text) => (isPhone(text) ? text : refused(text));
    if (isSupportedCountry(country)) return planReader(country);
    if (country === '') return planReader(undefined);
    return refuseSchema(
      `fields["${key}"].country`,
      `"${country}" is not a country with a numbering plan. Use its ISO 3166 code, such as "GB" for the United Kingdom.`,
    );
  },
  suggest: () => fixPhone,
  show: spacer,
  byCountry(field) {
    const readCountry = readerOf({ ...field, type: 'country' }).read(field, { conventions: {} });
    const readerIn = remembered((country) => compileField({ ...field, default: undefined, country }, {}));
    return remembered((text) => {
      const code = readCountry(text, 'edit');
      return readerIn(typeof code === 'string' && isSupportedCountry(code) ? code : '');
    });
  },
};
