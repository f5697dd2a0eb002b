import { typeOf } from '../schema/field-types.js';
import type { PlainField } from '../schema/types.js';
import { openChoicesOf } from '../types/open-choices.js';
import type { Suggester } from '../values/cell.js';
import { countryCode } from './countries.js';
import { fieldMeanings } from './meanings.js';
import { says } from './shapes.js';
import { abbreviates, addTo, fold, listOf, once } from './text.js';
import { typoFinder } from './typos.js';
import { ANSWERS } from './vocabulary/answers.js';

/** One of the ways an option is written. */
interface Spelling {
  value: string;
  text: string;
  words: string[];
}

/** One kind of evidence: the values of the options that a text could mean by it. */
type Finder = (words: string[], text: string) => string[];

const LONGEST = 200;
const FEW = 8;
const NEGATION = /^(not?|non|nicht|kein|nie|nao|niet|pas|sans|sin|without|ex|не)$/;
/** Endings that turn a word into its opposite, so that the word is no abbreviation of the result. */
const REVERSING_ENDING = /^(less|free|los|frei)$/;
/** Signs that tell options apart (A+ and A-, C and C#, 1.5 and 15) are kept as words. A > between words only parts them. */
const WORD =
  /[\p{L}\p{M}]+|\d+(?:[.,]\d+)*|[+#<%\p{Sc}\p{So}]|^>|>(?![\s>]*\p{L})|(?<=[\d])-(?=\d)|-$|^-(?=\d)/gu;

/**
 * Finds the option (for a boolean field `'true'` or `'false'`) that an unmatched value most likely means.
 * The first kind of evidence that points anywhere decides; if it points to several options, there is no suggestion.
 */
export function optionSuggester(field: PlainField): Suggester {
  const listed = suggesterOf(() =>
    typeOf(field).kind === 'boolean' ? booleanFinders() : optionFinders(field),
  );
  const answers = openChoicesOf(field)?.lookedUp?.answers;
  if (!answers) return listed;
  return (text) => {
    const options = answers.get(text);
    if (options && !ofAnswers.has(options))
      ofAnswers.set(
        options,
        suggesterOf(() => optionFinders({ ...field, options })),
      );
    return listed(text) ?? (options && ofAnswers.get(options)?.(text));
  };
}

/** A lookup's answer may be for many texts, so each is compared with its options. */
const ofAnswers = new WeakMap<object, Suggester>();

function suggesterOf(make: () => Finder[]): Suggester {
  const finders = once(make);
  return (text) => {
    const words = text.length > LONGEST ? [] : wordsOf(text);
    if (words.length === 0) return undefined;
    for (const find of finders()) {
      const values = new Set(find(words, text.trim()));
      if (values.size > 0) return values.size === 1 ? [...values][0] : undefined;
    }
    return undefined;
  };
}

function wordsOf(text: string): string[] {
  return fold(text.trim()).match(WORD) ?? [];
}

function spell(value: string, texts: string[]): Spelling[] {
  return texts.map((text) => ({ value, text, words: wordsOf(text) }));
}

function booleanFinders(): Finder[] {
  const spellings = [
    ...spell('true', listOf(`${ANSWERS.true} ${ANSWERS.active}`)),
    ...spell('false', listOf(`${ANSWERS.false} ${ANSWERS.inactive}`)),
  ];
  const common = spellings.filter(({ text }) => /^(true|false|yes|(in)?active|(en|dis)abled)$/.test(text));
  const sortedLetters = (words: string[]): string => [...words.join('')].sort().join('');
  return [byKey(spellings, (words) => words.join('')), byKey(common, sortedLetters), byTypo(common)];
}

function optionFinders(field: PlainField): Finder[] {
  const spellings = (field.options ?? []).flatMap(({ value, label = value, aliases = [] }) =>
    spell(value, [...new Set([value, label, ...aliases])]),
  );
  const finders = [byKey(spellings, (words) => words.join('')), byKey(spellings, inAnyOrder)];
  // Countries are all known by name, and are a letter apart too often (Austria, Australia) for guessing first.
  if (fieldMeanings([field])[0].concepts.includes('country')) finders.push(byCountry(spellings));
  return [
    ...finders,
    byTranslation(spellings),
    byTypo(spellings),
    byTypoInAnyOrder(spellings),
    byInitials(spellings),
    byAbbreviation(spellings),
    byLetter(spellings),
    ...(field.lookup ? [byFirstWords(spellings)] : []),
  ];
}

/** "Acme" for "Acme Trading Ltd". */
function byFirstWords(spellings: Spelling[]): Finder {
  const values = new Map<string, string[]>();
  for (const { value, words } of spellings)
    for (let count = 1; count < words.length; count++) addTo(values, words.slice(0, count).join(' '), value);
  return (words) => values.get(words.join(' ')) ?? [];
}

/** Order matters once there are numbers or a direction: "1 to 5" is not "5 to 1". */
function inAnyOrder(words: string[]): string {
  const ordered = words.includes('to') || words.filter((word) => /\d/.test(word)).length > 1;
  return (ordered ? words : words.filter((word) => !/^(and|of|the)$/.test(word)).sort()).join(' ');
}

function byKey(spellings: Spelling[], keyOf: (words: string[], text: string) => string | undefined): Finder {
  const values = new Map<string, string[]>();
  for (const { value, words, text } of spellings) {
    const key = keyOf(words, text);
    if (key) addTo(values, key, value);
  }
  return (words, text) => values.get(keyOf(words, text) ?? '') ?? [];
}

function byCountry(spellings: Spelling[]): Finder {
  return byKey(spellings, (_, text) => countryCode(text));
}

function byTranslation(spellings: Spelling[]): Finder {
  const meanings = ['male', 'female', 'active', 'inactive', 'true', 'false'] as const;
  const has = (meaning: (typeof meanings)[number]): Spelling[] =>
    spellings.filter(({ text }) => says(text, meaning));
  const pairs = [0, 2, 4].map((at) =>
    meanings.slice(at, at + 2).map((meaning) => ({ meaning, found: has(meaning) })),
  );
  // Only where the options hold both of a pair: a lone "M" is as likely a size.
  const offered = pairs
    .filter((pair) => pair.every(({ found }) => found.some(({ text }) => /\D/.test(text))))
    .flat();
  return (_, text) => {
    // Which number stands for what differs from system to system.
    if (/\d/.test(text)) return [];
    return offered
      .filter(({ meaning }) => says(text, meaning))
      .flatMap(({ found }) => found.map(({ value }) => value));
  };
}

function byTypo(spellings: Spelling[]): Finder {
  const byText = new Map<string, Spelling[]>();
  for (const spelling of spellings) addTo(byText, spelling.words.join(''), spelling);
  const find = typoFinder(byText.keys());
  // A changed letter that stands alone is no slip: "Grade A" is not "Grade B".
  const marks = (words: string[]): string =>
    words.filter((word) => word.length < 3 || NEGATION.test(word) || /^[ivx]+$/.test(word)).join();
  return (words) =>
    find(words.join(''))
      .flatMap((text) => byText.get(text) ?? [])
      .filter((spelling) => marks(spelling.words) === marks(words))
      .map(({ value }) => value);
}

function byTypoInAnyOrder(spellings: Spelling[]): Finder {
  const sorted = (words: string[]): string[] => inAnyOrder(words).split(' ');
  const find = once(() => byTypo(spellings.map((each) => ({ ...each, words: sorted(each.words) }))));
  return (words, text) => (words.length > 1 ? find()(sorted(words), text) : []);
}

/** "HR" for "Human resources", and the other way round. */
function byInitials(spellings: Spelling[]): Finder {
  const initialsOf = (words: string[]): string | undefined => {
    const main = words.filter((word) => !/^(and|of|the)$/.test(word));
    return main.length > 1 && main.every((word) => /^\p{L}{2}/u.test(word))
      ? main.map((word) => word[0]).join('')
      : undefined;
  };
  const [long, short] = [new Map<string, string[]>(), new Map<string, string[]>()];
  for (const { value, words, text } of spellings) {
    addTo(long, initialsOf(words) ?? '', value);
    if (text === text.toUpperCase()) addTo(short, words.join(''), value);
  }
  return (words) => {
    const initials = initialsOf(words);
    if (initials) return short.get(initials) ?? [];
    // "N/A" is a blank, whatever else it may spell.
    return words.join('') === 'na' ? [] : (long.get(words.join('')) ?? []);
  };
}

/** "S", "M" and "L", in a short list where no two options start alike. */
function byLetter(spellings: Spelling[]): Finder {
  const find = byKey(spellings, (words) => words[0]?.[0]);
  const usable =
    spellings.length <= FEW && spellings.every(({ words, text }) => new Set(find(words, text)).size === 1);
  return (words, text) => (usable && /^[a-z]$/.test(words.join('')) ? find(words, text) : []);
}

/** Word for word, each the same or cut short: "Cust. Serv." for "Customer service". */
function byAbbreviation(spellings: Spelling[]): Finder {
  const outlineOf = (words: string[]): string =>
    words.map((word) => (/\d/.test(word) ? word : word[0])).join(' ');
  const shelves = new Map<string, Spelling[]>();
  for (const spelling of spellings) addTo(shelves, outlineOf(spelling.words), spelling);
  const standsFor = (short: string, long: string): boolean =>
    short === long ||
    (abbreviates(short, long) && !NEGATION.test(short) && !REVERSING_ENDING.test(long.slice(short.length)));
  return (words) =>
    (shelves.get(outlineOf(words)) ?? [])
      .filter((spelling) => words.every((word, at) => standsFor(word, spelling.words[at])))
      .map(({ value }) => value);
}
