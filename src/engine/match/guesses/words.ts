// Guesses from the words that a header shares with a field's name, description and options, on any subject.
import { weighed, type Candidate, type Column, type Target } from '../candidates.js';
import { areOpposed, termLikeness } from '../likeness.js';
import { isHarmless } from '../readings.js';
import { SHAPES } from '../shapes.js';
import { DOUBTFUL, hasSense, termsOf, type Term } from '../terms.js';
import { abbreviates, wordsOf } from '../text.js';
import { VOCABULARY } from '../vocabulary/index.js';

/** All that a field says of itself. */
interface Wording {
  target: Target;
  /** The words of its description and options. */
  hints: Term[];
  /** What an abbreviation by initials would stand for. */
  initials: Map<string, string>;
}

/** Words that say what kind of value a column has, but not of what. */
const GENERIC = [
  ...['name', 'title', 'id', 'code', 'reference', 'type', 'category', 'description'],
  ...['date', 'time', 'amount', 'total', 'quantity', 'url', 'external', 'short'],
];
/** Words that make a column about another thing: the maximum speed is not the speed. */
const QUALIFIERS = [
  ...['caveat', 'second', 'previous', 'min', 'max', 'percent', 'rate'],
  ...['emergency', 'bystander', 'relative', 'spouse', 'manager'],
];
/** Concepts that stand in for each other where nothing better is there. */
const KIN = [
  ['name', 'title'],
  ['description', 'notes'],
  ['cost', 'fee'],
  ['weight', 'mass'],
  ['user', 'username'],
  ['year', 'date'],
];
const FOOTNOTE = /(?<=\p{Ll}{3}|\))(\d(,\d)*|\s?[¹²³⁴-⁹]+|\s?\[\w\])$/u;
const ENDING = /(?<=.{3})(ing|ed|er|or|ion|ment|al|ure|y|ie|e)$/;
const FEW_OPTIONS = 12;
const LEAST = 0.5;

const isGeneric = ({ senses }: Term): boolean =>
  senses.size > 0 && [...senses.keys()].every((sense) => GENERIC.includes(sense));
const isTelling = (term: Term): boolean => !isGeneric(term) && !isHarmless(term);

export function byWords(
  targets: Target[],
  columns: Column[],
  all: { targets: Target[]; columns: Column[] },
): Candidate[] {
  const subject = subjectWords(all.columns);
  const headers = columns
    .filter(({ values }) => values.fullness > 0)
    .map((column) => ({ column, terms: withoutFootnote(column, all.columns) }));
  const related = new Map<string, typeof headers>();
  const relatedTo = (word: Term): typeof headers => {
    const found = related.get(word.text) ?? headers.filter(({ terms }) => nearest(word, terms) > 0);
    related.set(word.text, found);
    return found;
  };

  return targets.flatMap((target) => {
    const wording = wordingOf(target);
    const own = target.names.flatMap(({ terms }) => terms);
    const near = new Set([...own, ...wording.hints].flatMap(relatedTo));
    return headers.flatMap((header) => {
      const { column } = header;
      if (!near.has(header) && !header.terms.some(({ text }) => wording.initials.has(text))) return [];
      const terms = header.terms.flatMap((term) => {
        const long = wording.initials.get(term.text);
        return long ? termsOf(long) : term;
      });
      const score = Math.max(...target.names.map((name) => overlap(name.terms, terms, wording, subject)));
      if (score < LEAST || !isOfKind(target, column)) return [];
      const isNamed = terms.some((term) => nearest(term, own) > 0);
      return weighed(target, column, score, isNamed ? 'match.similarName' : 'match.description') ?? [];
    });
  });
}

function wordingOf(target: Target): Wording {
  const { label, description = '', options = [] } = target.field;
  const listed = options.length > FEW_OPTIONS ? [] : options.map((option) => option.label ?? option.value);
  const initials = new Map<string, string>();
  for (const [text, fewest] of [[description, 3] as const, [label, 2] as const]) {
    wordsOf(text).forEach((_, at, words) => {
      for (let length = fewest; length <= 4 && at + length <= words.length; length++) {
        const run = words.slice(at, at + length);
        initials.set(run.map((word) => word[0]).join(''), run.join(' '));
      }
    });
  }
  return { target, hints: [description, ...listed].flatMap(termsOf), initials };
}

/** What the rows are, as the first header ("Card ID") or the usual first word ("Issue ...") has it. */
function subjectWords(columns: Column[]): Set<string> {
  const openers = columns.map(({ name: { terms } }) =>
    terms.length === 2 && isGeneric(terms[1]) ? terms[0].text : '',
  );
  const count = (word: string): number => openers.filter((other) => other === word).length;
  const usual = openers.find((word) => word && count(word) > 2);
  return new Set([openers[0] || (usual ?? '')]);
}

/** A last digit is a footnote's mark, unless it numbers columns of one name. */
function withoutFootnote({ header, name }: Column, columns: Column[]): Term[] {
  const stem = header.replace(FOOTNOTE, '');
  const isMarked =
    stem !== header && columns.filter((other) => other.header.replace(/\s?\d+$/, '') === stem).length < 2;
  const path = stem.split(/(?<=\p{L}{2}|\])(?:\.|__|: )(?=\p{L}{2})/u);
  if (!isMarked && path.length === 1) return name.terms;
  // Of a nested name it is the last part that counts.
  const last = termsOf(path.pop() ?? '');
  return [...termsOf(path.join(' ')).map((term) => ({ ...term, aside: last.some(isTelling) })), ...last];
}

/** From 0 to about 0.75: how much of the field's name the header has, less all that it says besides. */
function overlap(wanted: Term[], found: Term[], { target, hints }: Wording, subject: Set<string>): number {
  const isSilent = (term: Term): boolean => isHarmless(term) || hasSense(term, target.implied);
  const needed = wanted.filter((term) => !isSilent(term) && !term.aside);
  const missing = needed.filter((term) => nearest(term, found) === 0);
  const unnamed = found.filter((term) => nearest(term, wanted) === 0);
  const extra = unnamed.filter((term) => !isSilent(term) && nearest(term, hints) === 0);
  if (areOpposed(missing, unnamed) || missing.some((term) => hasSense(term, ['second']))) return 0;

  const shared = found.filter((term) => !extra.includes(term) && !hasSense(term, ['minor', 'first']));
  const telling = shared.filter((term) => !isGeneric(term) && !subject.has(term.text));
  const isNamed = shared.some((term) => isTelling(term) && !unnamed.includes(term));
  let score = isNamed ? 0.74 : 0.66;
  if (!isNamed && telling.length === 0) {
    // A word such as "Name" or "Date" is the field's only where it is said of the rows' own subject.
    const isOfSubject = found.every((term) => !isTelling(term) || subject.has(term.text));
    const isSpecific = target.concepts.length > 0 && missing.some(isTelling);
    const isSame = (term: Term): boolean => !isSilent(term) && !unnamed.includes(term) && (term.text === 'id' ? needed.some(({ text }) => text === 'id') : true);
    if (!isOfSubject || isSpecific || !shared.some(isSame)) return 0;
    score = missing.some(isTelling) ? 0.58 : 0.64;
  }
  if (telling.length > 1) score *= 1.04;
  if (isNamed) for (const term of missing) score *= isGeneric(term) ? 0.95 : 0.85;
  for (const term of extra) score *= extraFactor(term, found, subject);
  // The vocabulary has turned down "Customer ID" for a name, and "Weight class" for a weight.
  const isOtherKind = extra.some((term) => hasSense(term, ['id', 'type'])) || missing.some(isTelling);
  if (isOtherKind && target.concepts.some((concept) => VOCABULARY[concept].holds)) return 0;
  // Each says something that the other does not: they may well be siblings.
  const differs = extra.some((term) => isTelling(term) && !term.aside && !subject.has(term.text));
  return isNamed && differs && missing.some(isTelling) ? score * 0.8 : score;
}

function extraFactor(term: Term, header: Term[], subject: Set<string>): number {
  if (subject.has(term.text)) return 0.97;
  if (hasSense(term, QUALIFIERS) || /^(\d+|.)$/.test(term.text)) return 0.6;
  if (term.aside) return 0.97;
  if (isGeneric(term)) return hasSense(term, ['name', 'title']) ? 0.95 : 0.88;
  // English puts the thing itself last: a price tier is no price.
  return term === header.findLast(({ aside }) => !aside) ? 0.65 : 0.85;
}

/** Words alone do not make a text field of a column of dates, or of yes and no. */
function isOfKind({ field, expected }: Target, { values }: Column): boolean {
  if (expected.common && field.type !== 'string' && !field.format) return values.share(expected.allows) > 0.6 || values.texts.length === 0;
  return [SHAPES.date, SHAPES.flag].every(
    ({ marks }) => marks === expected.marks || values.share((text) => /\D./.test(text) && !!marks?.(text)) < 0.7,
  );
}

function nearest(word: Term, others: Term[]): number {
  return others.some((other) => areAlike(word, other)) ? 1 : 0;
}

/** The same word or meaning, another form of it, an abbreviation, or the end of a compound. */
function areAlike(a: Term, b: Term): boolean {
  if (termLikeness(a, b) > DOUBTFUL) return true;
  if (KIN.some((kin) => hasSense(a, kin) && hasSense(b, kin))) return true;
  const [short, long] = a.text.length < b.text.length ? [a, b] : [b, a];
  if (short.text.length > 4 && long.senses.size === 0 && long.text.slice(4).endsWith(short.text)) return true;
  if (a.text[0] !== b.text[0]) return false;
  if (a.text.replace(ENDING, '') === b.text.replace(ENDING, '')) return true;
  return short.senses.has('caveat') && abbreviates(short.text, long.text);
}
