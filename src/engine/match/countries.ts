import { once, squash } from './text.js';

const LANGUAGES = ['en', 'de', 'fr', 'es', 'pt', 'it', 'nl', 'pl', 'ru', 'tr', 'ja', 'zh', 'ko'];
const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

/** The names come from the platform, which knows them in every language at no cost in download. */
const codes = once(() => {
  const namers = LANGUAGES.map(
    (language) => new Intl.DisplayNames(language, { type: 'region', fallback: 'none' }),
  );
  const byName = new Map(
    Object.entries({ usa: 'US', unitedstatesofamerica: 'US', uk: 'GB', greatbritain: 'GB' }),
  );
  for (const code of LETTERS.flatMap((first) => LETTERS.map((second) => first + second))) {
    // Retired codes are given their successor's name.
    if (!namers[0].of(code) || new Intl.Locale(`und-${code}`).region !== code) continue;
    for (const name of [code, ...namers.map((namer) => namer.of(code) ?? code)].map(squash)) {
      if (!byName.has(name)) byName.set(name, code);
    }
  }
  return byName;
});

/** The two-letter code of a country given by name or code. */
export function countryCode(text: string): string | undefined {
  return codes().get(squash(text));
}
