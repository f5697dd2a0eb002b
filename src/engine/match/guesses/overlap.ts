// Scores a header by the words that it shares with a field, more leniently than likeness.ts.
import type { Target } from '../candidates.js';
import { areOpposed, termLikeness } from '../likeness.js';
import { isHarmless } from '../readings.js';
import { DOUBTFUL, hasSense, type Term } from '../terms.js';
import { abbreviates, listOf } from '../text.js';
import { VOCABULARY } from '../vocabulary/index.js';

/** Words that say what kind of value a column has, but not of what. */
const GENERIC = listOf(
  'name title id code reference type category description date time amount total quantity url external short',
);
/** Words that make a column about another thing: the maximum speed is not the speed. */
export const QUALIFIERS = listOf(
  'caveat second previous min max percent rate emergency bystander relative spouse manager',
);
/** Words that make a known field's column hold something else: a weight class is no weight. */
const OTHER_KINDS = listOf('id type name firstName lastName');
/** Concepts that stand in for each other where nothing better is there. */
const KIN = ['name title', 'description notes', 'cost fee', 'weight mass', 'user username', 'year date'].map(
  listOf,
);
const ENDING = /(?<=.{3})(ing|ed|er|or|ion|ment|al|ure|y|ie|e)$/;

export function isGeneric({ senses }: Term): boolean {
  return senses.size > 0 && [...senses.keys()].every((sense) => GENERIC.includes(sense));
}

export function isTelling(term: Term): boolean {
  return !isGeneric(term) && !isHarmless(term);
}

/**
 * From 0 to 0.74, so never sure. `wanted` is one of the field's names and `found` the header; `hints` are the words
 * of the field's description and options, and `subject` is the file's word for its rows.
 */
export function overlap(
  wanted: Term[],
  found: Term[],
  target: Target,
  hints: Term[],
  subject?: string,
): number {
  const isSaid = (term: Term): boolean => !isHarmless(term) && !hasSense(term, target.implied);
  const tells = (term: Term): boolean => isTelling(term) && term.text !== subject;
  const missing = wanted.filter((term) => isSaid(term) && !term.aside && !isAmong(term, found));
  const named = found.filter((term) => isAmong(term, wanted));
  const unnamed = found.filter((term) => !named.includes(term));
  const hinted = unnamed.filter((term) => !hasSense(term, ['minor', 'first']) && isAmong(term, hints));
  const extra = unnamed.filter((term) => isSaid(term) && !hinted.includes(term));
  const isNarrower = missing.some(isTelling);
  if (areOpposed(missing, unnamed) || missing.some((term) => term.senses.has('second'))) return 0;
  // The vocabulary has had its say on "Customer ID" for a name, and on "Price" for a purchase price.
  const isKnown = target.concepts.some((concept) => VOCABULARY[concept].holds);
  if (isKnown && (isNarrower || extra.some((term) => hasSense(term, OTHER_KINDS)))) return 0;

  let score = 0;
  if (named.some(isTelling)) {
    score = 0.74;
    for (const term of missing) score *= isGeneric(term) ? 0.95 : 0.85;
    // Each says something that the other does not: they may well be siblings.
    if (isNarrower && extra.some((term) => tells(term) && !term.aside)) score *= 0.8;
    if (missing.some(isGeneric) && extra.some(isGeneric)) score *= 0.85;
  } else if (hinted.some((term) => !isGeneric(term) && term.text !== subject)) {
    score = 0.66;
  } else if (!found.some(tells) && !target.implied.includes('person')) {
    // "Name" or "Quantity" alone will do, also of the rows' subject, where the name has it or the description opens with it.
    const heads = [...wanted.filter(isSaid), ...hints.slice(0, 1)];
    const isHead = (term: Term): boolean =>
      term.senses.has('id')
        ? wanted.some(({ text }) => text === 'id')
        : isGeneric(term) && isAmong(term, heads);
    if (found.some(isHead)) score = isNarrower ? 0.58 : 0.64;
  }
  for (const term of extra) score *= extraFactor(term, found, subject);
  return score < 0.5 ? 0 : score;
}

function extraFactor(term: Term, header: Term[], subject?: string): number {
  if (hasSense(term, QUALIFIERS) || /^(\d+|.)$/.test(term.text)) return 0.6;
  if (term.aside || term.text === subject) return 0.97;
  if (isGeneric(term)) return hasSense(term, ['name', 'title']) ? 0.95 : 0.88;
  // English puts the thing itself last: a price tier is no price.
  return term === header.findLast(({ aside }) => !aside) ? 0.65 : 0.85;
}

/** As the same word or meaning, in another form, abbreviated, or at the end of a compound. */
export function isAmong(a: Term, others: Term[]): boolean {
  return others.some((b) => {
    if (termLikeness(a, b) > DOUBTFUL) return true;
    if (a.senses.size * b.senses.size > 0 && KIN.some((kin) => hasSense(a, kin) && hasSense(b, kin)))
      return true;
    const short = a.text.length < b.text.length ? a : b;
    const long = short === a ? b : a;
    if (a.text[0] !== b.text[0])
      return (
        short.text.length > 4 &&
        long.senses.size === 0 &&
        long.text.length > short.text.length + 3 &&
        long.text.endsWith(short.text)
      );
    return (
      a.text.replace(ENDING, '') === b.text.replace(ENDING, '') ||
      (short.senses.has('caveat') && abbreviates(short.text, long.text))
    );
  });
}
