// Cuts a name into terms, and looks each one up in the vocabulary.
import { fold, listOf, once, UNSPACED, wordsOf } from './text.js';
import { PARTICLES } from './vocabulary/general.js';
import { VOCABULARY } from './vocabulary/index.js';

/** The strength of a vocabulary entry marked `?`. */
export const DOUBTFUL = 0.7;

/** A word or set phrase in a name. */
export interface Term {
  text: string;
  /** The concepts it can stand for, with the strength of each; none for an unknown word. */
  senses: ReadonlyMap<string, number>;
  english?: boolean;
  /** Whether it stood in brackets. */
  aside?: boolean;
}

interface Entry extends Term {
  senses: Map<string, number>;
  stem?: boolean;
}

const NO_SENSES = new Map<string, number>();
const LONGEST_NAME = 160;
const LONGEST_PHRASE = 4;
const LONGEST_UNSPACED = 7;
const LONGEST_ENDING = 4;
const LONGEST_COMPOUND = 40;
/** Plurals, the joints of German compounds, and Turkish possessives. */
const ENDINGS = ['s', 'es', 'n', 'en', 'e', 'i', 'u', 'si', 'su'];
/** Short words that are safe to find at the end of a longer one, unlike the "city" in "capacity". */
const SHORT_TAILS = ['id', 'nr', 'no', 'cd', 'dt', 'name', 'naam', 'code'];
const UMLAUTS: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue' };

const particles = once(() => new Set(listOf(fold(PARTICLES))));

const lexicon = once(() => {
  const entries = new Map<string, Entry>();
  for (const [concept, { words = '' }] of Object.entries(VOCABULARY)) {
    const english = listOf(words.split('\n')[0]).length;
    const spelledOut = words
      .match(/\S*[äöü]\S*/g)
      ?.join(' ')
      .replace(/[äöü]/g, (letter) => UMLAUTS[letter]);
    listOf(fold(`${words} ${spelledOut ?? ''}`)).forEach((word, index) => {
      const text = word.replace(/[-?*]/g, '');
      const entry: Entry = entries.get(text) ?? { text, senses: new Map() };
      entry.senses.set(concept, word[0] === '?' ? DOUBTFUL : 1);
      entry.english ||= index < english;
      entry.stem ||= word.endsWith('*');
      entries.set(text, entry);
    });
  }
  return entries;
});

/** English words as old databases write them, without their vowels: "cmpny". */
const outlines = once(() => {
  const terms = new Map<string, Term>();
  for (const { text, senses, english } of lexicon().values()) {
    const outline = english && text.replace(/\B[aeiou]/g, '');
    if (!outline || outline.length < 3 || /[aeiou]/.test(outline)) continue;
    terms.set(outline, {
      text: outline,
      senses: new Map([...senses.keys()].map((sense) => [sense, DOUBTFUL])),
    });
  }
  return terms;
});

/** A term that stands for one concept, as if the name had said it. */
export function termFor(concept: string): Term {
  return { text: concept, senses: new Map([[concept, 1]]) };
}

export function hasSense({ senses }: Term, concepts: readonly string[]): boolean {
  return concepts.some((concept) => senses.has(concept));
}

export function termsOf(name: string): Term[] {
  const text = name
    .slice(0, LONGEST_NAME)
    .replace(/#(?!\p{L})|\bn\s?°/giu, ' no ')
    // The "to" of "Assigned to" is not that of "Valid to".
    .replace(/(?<=ed)[ _]to$/i, '')
    .replace(/__c$/, '')
    .replace(/%/g, ' percent ');
  const parts = text.split(/[(（[]([^)）\]]*)[)）\]]/);
  return parts.flatMap((part, index) => {
    const terms = joinPhrases(wordsOf(part));
    return index % 2 === 0 ? terms : terms.map((term) => ({ ...term, aside: true }));
  });
}

function joinPhrases(words: string[]): Term[] {
  const terms: Term[] = [];
  for (let at = 0; at < words.length;) {
    let length = Math.min(LONGEST_PHRASE, words.length - at);
    let phrase: Term | undefined;
    while (length > 1 && !(phrase = findPhrase(words.slice(at, at + length)))) length--;
    if (phrase) terms.push(phrase);
    else if (!isParticle(words, at)) terms.push(...splitWord(words[at]));
    at += length;
  }
  return terms;
}

/** A letter at the end is no particle: "Plan A". */
function isParticle(words: string[], at: number): boolean {
  const endsName = at === words.length - 1 && (at === 0 || words[at].length === 1);
  return !endsName && particles().has(words[at]);
}

function findPhrase(words: string[]): Term | undefined {
  const text = words.join('');
  return lexicon().get(text) ?? (words[words.length - 1].length > 3 ? inflected(text) : undefined);
}

function splitWord(word: string): Term[] {
  if (UNSPACED.test(word)) return splitUnspaced(word);
  if (word.length > LONGEST_COMPOUND) return [unknown(word)];
  return splitKnown(word) ?? splitPartlyKnown(word) ?? [outlines().get(word) ?? unknown(word)];
}

function unknown(word: string): Term {
  return { text: word.replace(/(?<=..[^s])s$/, ''), senses: NO_SENSES };
}

function inflected(word: string): Term | undefined {
  const exact = lexicon().get(word);
  if (exact) return exact;
  for (const ending of ENDINGS) {
    const shortest = ending[0] === 's' ? 3 : 4;
    if (!word.endsWith(ending) || word.length - ending.length < shortest) continue;
    const entry = lexicon().get(word.slice(0, -ending.length));
    if (entry) return entry;
  }
  return undefined;
}

function stemmed(word: string): Term | undefined {
  for (let cut = 1; cut <= LONGEST_ENDING; cut++) {
    const entry = lexicon().get(word.slice(0, -cut));
    if (entry?.stem) return entry;
  }
  return undefined;
}

/** A word that the vocabulary covers whole: by one entry, or as a compound of up to `most`. */
function splitKnown(word: string, most = 4): Term[] | undefined {
  const whole = inflected(word);
  if (whole) return [whole];
  for (let cut = word.length - 2; cut >= 3 && most > 1; cut--) {
    const rest = word.slice(cut);
    const head = (rest.length > 2 || SHORT_TAILS.includes(rest)) && inflected(word.slice(0, cut));
    const tail = head && splitKnown(rest, most - 1);
    if (tail) return [head, ...tail];
  }
  const stem = stemmed(word);
  return stem && [stem];
}

function splitPartlyKnown(word: string): Term[] | undefined {
  for (let cut = 4; cut <= word.length - 2; cut++) {
    const rest = word.slice(cut);
    const tail = (rest.length > 4 || SHORT_TAILS.includes(rest)) && inflected(rest);
    if (tail && !tail.senses.has('caveat')) return [unknown(word.slice(0, cut)), tail];
  }
  return undefined;
}

/** Takes the longest known word at each place; what lies between them makes an unknown one. */
function splitUnspaced(run: string): Term[] {
  const terms: Term[] = [];
  let stray = '';
  const closeStray = (): void => {
    if (stray && !particles().has(stray)) terms.push(unknown(stray));
    stray = '';
  };
  for (let at = 0; at < run.length;) {
    let end = Math.min(run.length, at + LONGEST_UNSPACED);
    while (end > at + 1 && !lexicon().has(run.slice(at, end))) end--;
    const entry = lexicon().get(run.slice(at, end));
    if (entry) {
      closeStray();
      terms.push(entry);
    } else stray += run[at];
    at = end;
  }
  closeStray();
  return terms;
}
