import type { Option } from '../../schema/types.js';
import { COUNTRY_CODES } from './codes.js';

const byLanguage = new Map<string, Option[]>();

/** The countries in the order of their names. These are the runtime's, so they are for showing and never decide what a file says. */
export function countryOptions(language: string): Option[] {
  let options = byLanguage.get(language);
  if (!options) {
    const names = new Intl.DisplayNames(language, { type: 'region' });
    const collator = new Intl.Collator(language);
    options = (COUNTRY_CODES.match(/../g) ?? [])
      .map((value) => ({ value, label: names.of(value) ?? value }))
      .sort((a, b) => collator.compare(a.label, b.label));
    byLanguage.set(language, options);
  }
  return options;
}
