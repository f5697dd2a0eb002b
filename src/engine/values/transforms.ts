import { toRegExp } from '../schema/patterns.js';
import type { TransformSpec } from '../schema/types.js';
import { splitPhone } from './contacts.js';
import { isDamaged } from './garbled.js';
import { escapeRegExp } from './spelling.js';

function capitalizeWord(word: string): string {
  if (/^Ma?c\p{Lu}\p{Ll}+$/u.test(word)) return word;
  // O'Neil and D'Arcy have a second capital; John's has not.
  return word.toLowerCase().replace(/^(?:[odl]['’](?=..))?./u, (start) => start.toUpperCase());
}

function capitalize(text: string): string {
  return text.replace(/[\p{L}\p{N}][\p{L}\p{M}\p{N}'’]*/gu, capitalizeWord);
}

function specialCharacterRemover(keep = ''): (text: string) => string {
  // Marks and joiners belong to the character before them, and stay or go with it.
  const special = /([^\p{L}\p{M}\p{N}\s])(?<![\p{L}\p{M}]\p{Join_Control})\p{M}*/gu;
  return (text) =>
    text.replace(special, (whole, character: string) => (keep.includes(character) ? whole : ''));
}

/** What is dialled before a national number and left out from abroad, where that is not a 0. */
const TRUNK_PREFIXES: Record<string, RegExp> = { 1: /^1(?=\d{10}$)/, 7: /^[78](?=\d{10}$)/, 36: /^06/ };

/** Countries whose leading 0 is part of the number. */
const KEEPS_ZERO = ['39', '225', '229', '241', '242', '378'];

function toInternational(digits: string, country: string): string {
  const exitCode = country === '1' ? /^011/ : /^00/;
  if (exitCode.test(digits)) return digits.replace(exitCode, '+');
  const national = KEEPS_ZERO.includes(country)
    ? digits
    : digits.replace(TRUNK_PREFIXES[country] ?? /^0/, '');
  const mayHaveCountry = national === digits && digits.length > 10 && digits.startsWith(country);
  const lacksArea = national.length < (country === '1' ? 10 : 7);
  return mayHaveCountry || lacksArea ? digits : `+${country}${national}`;
}

/** Text that is not one phone number is left as it is, for the field's check to point out. */
function normalizePhone(text: string, country?: string): string {
  const phone = splitPhone(text);
  if (!phone) return text;
  const isInternational = phone.number.includes('+');
  // The (0) in +44 (0)20 is a hint for callers at home, not a digit of the number.
  let number = phone.number.replace(isInternational ? /\(0\)|\D/g : /\D/g, '');
  if (isInternational) number = `+${number}`;
  else if (country) number = toInternational(number, country);
  return phone.extension ? `${number} x${phone.extension}` : number;
}

/** A change of case or of marks would hide that text is garbled, and put it beyond repair. */
function unlessDamaged(change: (text: string) => string): (text: string) => string {
  return (text) => (isDamaged(text) ? text : change(text));
}

export function compileTransform(spec: TransformSpec): (text: string) => string {
  switch (spec.type) {
    case 'uppercase':
      return unlessDamaged((text) => text.toUpperCase());
    case 'lowercase':
      return unlessDamaged((text) => text.toLowerCase());
    case 'capitalize':
      return unlessDamaged(capitalize);
    case 'removeSpecialCharacters':
      return unlessDamaged(specialCharacterRemover(spec.keep));
    case 'normalizePhone': {
      const country = spec.countryCode?.replace('+', '');
      return (text) => normalizePhone(text, country);
    }
    case 'replace': {
      const { find, replace = '', regex, ignoreCase } = spec;
      const pattern = toRegExp(regex ? find : escapeRegExp(find), ignoreCase ? 'gi' : 'g');
      const replacement = regex ? replace : replace.split('$').join('$$');
      return (text) => text.replace(pattern, replacement);
    }
    case 'map': {
      const keyOf = (text: string): string => (spec.ignoreCase ? text.toLowerCase() : text);
      const values = new Map(Object.entries(spec.values).map(([from, to]) => [keyOf(from), to]));
      return (text) => values.get(keyOf(text)) ?? text;
    }
  }
}
