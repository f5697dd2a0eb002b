// Scores how nearly a header says what a field's name says, from the words alone.
import type { FieldMeaning, Name } from './meanings.js';
import { CHANGES_MEANING, isHarmless, spareFactor } from './readings.js';
import { hasSense, type Term } from './terms.js';
import { abbreviates, addTo } from './text.js';
import { isSlip } from './typos.js';
import { OPPOSITES, VOCABULARY } from './vocabulary/index.js';

/** Two names with their shared concept, if any, set aside. */
interface Comparison {
  concept?: string;
  wanted: Term[];
  found: Term[];
}

/** Below this, not even fitting values make a match, so scoring stops. */
const HOPELESS = 0.42;
const SHARED_ROOT = 6;
const INITIALS = 0.72;

/** From 0 to 1: the best of reading both as one concept, and of comparing them word for word. */
export function likeness({ names, implied, incidental }: FieldMeaning, header: Name): number {
  let best = 0;
  for (const name of names) {
    for (const { concept, strength, rest } of name.readings) {
      for (const reading of header.readings) {
        if (reading.concept !== concept || strength * reading.strength <= best) continue;
        if (reading.bare && incidental) continue;
        const score = compare({ concept, wanted: rest, found: reading.rest }, name, header, implied);
        best = Math.max(best, strength * reading.strength * score);
      }
    }
    if (sharesWord(name.terms, header.terms)) {
      best = Math.max(
        best,
        0.96 * compare({ wanted: name.terms, found: header.terms }, name, header, implied),
      );
    } else if (areInitials(header.terms, name.terms) || areInitials(name.terms, header.terms)) {
      best = Math.max(best, INITIALS);
    }
  }
  return best < HOPELESS ? 0 : best;
}

/** Finds the headers worth comparing with a field: those that share a concept, a word, or the start of an unknown one. */
export function relatedFinder<T extends { name: Name }>(columns: T[]): (field: FieldMeaning) => T[] {
  const index = new Map<string, T[]>();
  for (const column of columns) for (const key of keysOf(column.name, false)) addTo(index, key, column);
  return ({ names }) => {
    const related = new Set<T>();
    for (const name of names) {
      for (const key of keysOf(name, true)) index.get(key)?.forEach((column) => related.add(column));
    }
    return columns.filter((column) => related.has(column));
  };
}

function keysOf({ terms, readings }: Name, seeking: boolean): Set<string> {
  const keys = new Set(readings.map(({ concept }) => concept));
  for (const { text, senses } of terms) {
    for (const sense of senses.keys()) keys.add(sense);
    // Words are filed by their initial. An unknown word may be a misspelling of any word; two known words never are.
    if (senses.size === 0 || seeking) keys.add(`?${text[0]}`);
    if (senses.size === 0 || !seeking) keys.add(`*${text[0]}`);
  }
  return keys;
}

function sharesWord(wanted: Term[], found: Term[]): boolean {
  for (const term of wanted) {
    for (const other of found) {
      if (termLikeness(term, other) > 0 && (wanted.length === 1 || !isHarmless(term))) return true;
    }
  }
  return false;
}

function areInitials(short: Term[], long: Term[]): boolean {
  if (short.length !== 1 || long.length < 3 || short[0].senses.size > 0) return false;
  return short[0].text === long.map(({ text }) => text[0]).join('');
}

export function termLikeness(a: Term, b: Term): number {
  if (a.text === b.text) return 1;
  if (a.senses.size > 0 && b.senses.size > 0) {
    let best = 0;
    for (const sense of a.senses.keys()) {
      if (!b.senses.has(sense) || VOCABULARY[sense].assorted) continue;
      best = Math.max(best, (a.senses.get(sense) ?? 0) * (b.senses.get(sense) ?? 0));
    }
    return best;
  }
  if (a.text[0] !== b.text[0]) return 0;
  const [short, long] = a.text.length < b.text.length ? [a, b] : [b, a];
  if (/\d/.test(short.text)) return 0;
  if (isSlip(a.text, b.text)) return 0.8;
  if (short.senses.size > 0) return 0;
  if (abbreviates(short.text, long.text)) return 0.8;
  // A known word has a meaning of its own: an organization is no organism.
  if (long.senses.size > 0) return 0;
  const root = short.text.slice(0, Math.max(SHARED_ROOT, short.text.length - 2));
  return root.length >= SHARED_ROOT && long.text.startsWith(root) ? 0.75 : 0;
}

function compare(
  { concept, wanted, found }: Comparison,
  name: Name,
  header: Name,
  implied: readonly string[],
): number {
  const extra = [...found];
  const missing: Term[] = [];
  let score = 1;
  for (const term of wanted) {
    const at = extra.findIndex((other) => termLikeness(term, other) > 0);
    if (at < 0) missing.push(term);
    else score *= termLikeness(term, extra.splice(at, 1)[0]);
  }

  const isImplied = (term: Term): boolean => hasSense(term, implied);
  const matters = (term: Term): boolean =>
    !isImplied(term) && !isHarmless(term) && !term.senses.has(concept ?? 'name');
  for (const term of extra) {
    score *= isImplied(term) ? 0.975 : extraFactor(term, header, concept);
    if (score < HOPELESS) return 0;
  }
  for (const term of missing) score *= 0.96 * (isImplied(term) ? 0.975 : missingFactor(term, name, concept));
  if (score < HOPELESS || areOpposed(missing, extra)) return 0;
  if (differInUnit(missing, extra)) score *= 0.65;
  // The field is narrower than the header, which is worth a look.
  if (missing.some(matters)) score *= 0.93;
  // Each says something that the other does not: they may well be siblings.
  if (missing.some(matters) && extra.some(matters))
    score *= !concept || VOCABULARY[concept].vague ? 0.5 : 0.8;
  return score;
}

function extraFactor(term: Term, header: Name, concept: string | undefined): number {
  if (isHead(term, header)) return 0.43;
  if (!concept && term.senses.has('name') && !isFullName(header)) return 0.85;
  if (!concept && term.senses.has('url')) return 0.75;
  // "Licence plate no." is the plate, but "Driver ID" is not the driver.
  if (!concept && term.senses.has('id') && header.terms.length > 2) return 0.75;
  return spareFactor(term, concept);
}

function isFullName({ readings }: Name): boolean {
  return readings.some(({ concept, rest }) => concept === 'fullName' && rest.length === 0);
}

function missingFactor(term: Term, name: Name, concept: string | undefined): number {
  if (isHead(term, name) || term.senses.has('second')) return CHANGES_MEANING;
  if (!concept && term.senses.has('name')) return 0.85;
  if (!concept && term.senses.has('id')) return 0.72;
  return spareFactor(term, concept);
}

/** English puts the thing itself last: "Retail price" is a price, but "Price tier" is not. */
function isHead(term: Term, { terms }: Name): boolean {
  if (term.senses.size > 0 || term.aside || !/^[a-z]{3}/.test(term.text)) return false;
  const said = terms.filter((other) => !other.aside);
  return said.at(-1) === term && said.every((other) => other.english || other.senses.size === 0);
}

export function areOpposed(missing: Term[], extra: Term[]): boolean {
  if (missing.length === 0 || extra.length === 0) return false;
  const say = (terms: Term[], sense: string): boolean => terms.some((term) => term.senses.has(sense));
  return OPPOSITES.some(([a, b]) => (say(missing, a) && say(extra, b)) || (say(missing, b) && say(extra, a)));
}

function differInUnit(missing: Term[], extra: Term[]): boolean {
  const isUnit = (term: Term): boolean => hasSense(term, ['money', 'mass', 'measure']);
  return missing.some(isUnit) && extra.some(isUnit);
}
