import { nameKey } from '../../values/countries/name-key.js';
import { COUNTRY_NAMES } from '../../values/countries/names.js';
import { countryOptions } from '../../values/countries/options.js';
import { ungarbled } from '../../values/garbled.js';
import { error, unreadable } from '../../values/issues.js';
import { remembered } from '../../values/remembered.js';
import { isPlaceholder, plainSpelling } from '../../values/spelling.js';
import type { TypeReader } from '../type-reader.js';

const LONGEST = 200;
const NOT_COUNTRY = error('type', 'cell.country');

const [byCode, byName] = [new Map<string, string>(), new Map<string, string>()];
for (const line of COUNTRY_NAMES.split('\n')) {
  const words = line.split(' ');
  for (const word of words) (/^[A-Z]/.test(word) ? byCode : byName).set(word, words[0]);
}

/**
 * Codes are taken only as they stand: "R.U." is Spanish for the United Kingdom, and "N/A" is not Namibia.
 * What looks like a code is no name either: CAD is not the Turkish Çad.
 */
const countryOf = remembered(
  (text) =>
    byCode.get(plainSpelling(text).toUpperCase()) ??
    (/^[A-Z]{3}$/.test(text) ? undefined : byName.get(nameKey(text))),
);

export const COUNTRY: TypeReader = {
  read: () => (text) =>
    byCode.get(text) ??
    (text.length > LONGEST ? undefined : countryOf(text)) ??
    (isPlaceholder(text) ? null : unreadable(text, NOT_COUNTRY)),
  options: countryOptions,
  suggest(_field, _nearestOption, _column, typosOf) {
    const meant = typosOf(byName.keys());
    const only = (codes: (string | undefined)[]): string | undefined =>
      new Set(codes).size === 1 ? codes[0] : undefined;
    return remembered(
      (text) =>
        countryOf(ungarbled(text) ?? text) ??
        // As in "DE - Germany" or "Germany (DE)", where every piece says the same.
        only(text.split(/[(),/|]| - /).flatMap((piece) => (piece.trim() ? [countryOf(piece.trim())] : []))) ??
        only(meant(nameKey(text)).map((name) => byName.get(name))),
    );
  },
};
