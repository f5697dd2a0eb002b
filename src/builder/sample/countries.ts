import type { Choices } from '../../ui/widgets/controls.js';

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
/** Regions that a browser names, but that are no countries of ISO 3166. */
const OTHER_REGIONS = /AC|C[PQ]|DG|E[AUZ]|IC|QO|TA|UN|X[AB]|ZZ/;

const known = new Map<string, Choices<string>>();

/** Codes and names, in the order of that language. */
export function countriesIn(language: string): Choices<string> {
  let countries = known.get(language);
  if (!countries) {
    const names = new Intl.DisplayNames(language, { type: 'region', fallback: 'none' });
    const { compare } = new Intl.Collator(language);
    countries = LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
      // A former code, such as DD, turns into that of its successor.
      .filter(
        (code) => !OTHER_REGIONS.test(code) && Intl.getCanonicalLocales(`und-${code}`)[0].endsWith(code),
      )
      .map((code) => [code, names.of(code) ?? ''] as const)
      .filter(([, name]) => name)
      .sort(([, a], [, b]) => compare(a, b));
    known.set(language, countries);
  }
  return countries;
}
