import { countryOptions } from '../engine/values/countries/options.js';
import type { Choices } from '../ui/widgets/controls.js';

/** Codes and names, in the order of that language. */
export const countriesIn = (language: string): Choices<string> =>
  countryOptions(language).map(({ value, label = value }) => [value, label]);
