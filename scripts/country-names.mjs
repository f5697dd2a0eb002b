// Writes the data in src/engine/values/countries/. Install the sources in any folder, and name it:
//   npm install --prefix FOLDER cldr-localenames-full@48.2.0 i18n-iso-countries@7.14.0
//   node --import tsx scripts/country-names.mjs FOLDER
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { nameKey } from '../src/engine/values/countries/name-key.ts';

const LANGUAGES = 'en de es fr it nl pt pt-PT tr ja zh zh-Hant ar'.split(' ');

/** Usual forms that the sources lack. Only these may be as short as a code. */
const USUAL = {
  AE: 'UAE, VAE, EAU, BAE, Emirates',
  CD: 'DRC, RDC, DR Congo, Congo DR, Congo Democratic Republic of the',
  CN: 'PRC, Mainland China',
  CV: 'Cabo Verde',
  CZ: 'Tschechische Republik, République tchèque',
  DE: 'BRD, Bundesrepublik Deutschland',
  BO: 'Bolivia Plurinational State of',
  GB: 'UK, VK, Britain, Great Britain, England, Scotland, Wales, Northern Ireland, United Kingdom of Great Britain and Northern Ireland, Großbritannien, Gran Bretaña, Grande-Bretagne, Gran Bretagna, Groot-Brittannië, Grã-Bretanha, Inglaterra, Angleterre, Inghilterra, Engeland, İngiltere, 英国, بريطانيا',
  GR: 'EL',
  IE: 'Republic of Ireland, Éire',
  IR: 'Iran Islamic Republic of',
  KP: "DPRK, Korea Democratic People's Republic of, Korea North",
  KR: 'Korea South',
  NL: 'Holland, Holanda, Hollande, Olanda, Netherlands Kingdom of the',
  PS: 'Palestine State of',
  SA: 'KSA, السعودية',
  SK: 'Slovak Republic',
  TZ: 'Tanzania United Republic of',
  US: 'US, USA, VS, EUA, ABD, EEUU, Vereinigte Staaten von Amerika, Estados Unidos de América, アメリカ, 米国, أمريكا',
  VA: 'Vatican, Holy See',
  VE: 'Venezuela Bolivarian Republic of',
  VN: 'Viet Nam',
};
/** Each may mean another place than the one that a source gives it to. */
const UNCLEAR = [
  'Congo',
  'Kongo',
  'Korea',
  'Corea',
  'Corée',
  'Virgin Islands',
  'America',
  'Amerika',
  'República Popular do Congo',
];

const json = (path) => JSON.parse(readFileSync(join(process.argv[2], 'node_modules', path), 'utf8'));
const longCodes = new Map(json('i18n-iso-countries/codes.json').map(([code, long]) => [code, long]));
const codes = [...longCodes.keys()].sort();

const fromCldr = LANGUAGES.flatMap((language) =>
  Object.entries(
    json(`cldr-localenames-full/main/${language}/territories.json`).main[language].localeDisplayNames
      .territories,
  ).map(([key, name]) => [key.split('-')[0], name]),
);
const official = LANGUAGES.filter((language) => !language.includes('-')).flatMap((language) =>
  Object.entries(json(`i18n-iso-countries/langs/${language}.json`).countries).flatMap(([code, names]) =>
    [names].flat().map((name) => [code, name]),
  ),
);
const usual = Object.entries(USUAL).flatMap(([code, names]) => names.split(', ').map((name) => [code, name]));
const isName = ([code, name]) =>
  longCodes.has(code) && !(/^[a-z]{0,3}$/.test(nameKey(name)) && !/\p{Ll}/u.test(name));
// German is often written without its umlauts.
const spellings = (name) => [name, name.replace(/[äöü]/gi, (letter) => `${letter.normalize('NFD')[0]}e`)];

// An earlier source outranks a later one. A name that one source gives to two countries names neither.
const byName = new Map(UNCLEAR.map((name) => [nameKey(name), undefined]));
for (const source of [usual, fromCldr.filter(isName), official.filter(isName)]) {
  const found = new Map();
  for (const [code, name] of source)
    for (const key of spellings(name).map(nameKey)) found.set(key, (found.get(key) ?? new Set()).add(code));
  for (const [key, [code, ...others]] of found) {
    if (others.length > 0) console.log(`Left out: ${key} (${code}, ${others})`);
    if (!byName.has(key)) byName.set(key, others.length > 0 ? undefined : code);
  }
}

const shortForms = (code) =>
  usual.flatMap(([of, name]) => (of === code && name !== code && /^[A-Z]{2,3}$/.test(name) ? [name] : []));
const lines = codes.map((code) =>
  [
    code,
    longCodes.get(code),
    ...shortForms(code),
    ...[...byName.keys()].filter((key) => byName.get(key) === code).sort(),
  ].join(' '),
);
const write = (name, text) =>
  writeFileSync(
    new URL(`../src/engine/values/countries/${name}.ts`, import.meta.url),
    `// Written by scripts/country-names.mjs. NOTICE.md has the sources and their licences.\n\n${text}\n`,
  );
write('codes', `/** ISO 3166-1, and XK for Kosovo. */\nexport const COUNTRY_CODES =\n  '${codes.join('')}';`);
write(
  'names',
  `/** A line for each country: its codes and short forms in capitals, and its names as \`nameKey\` leaves them. */\nexport const COUNTRY_NAMES: string = \`${lines.join('\n')}\`;`,
);
