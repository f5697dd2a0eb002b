// Guesses from the words that a header shares with a field's name, description and options, on any subject.
import { weighed, type Candidate, type Column, type Target } from '../candidates.js';
import { plainConcepts } from '../meanings.js';
import { SHAPES } from '../shapes.js';
import { hasSense, termsOf, type Term } from '../terms.js';
import { wordsOf } from '../text.js';
import { isAmong, isGeneric, isTelling, overlap, QUALIFIERS } from './overlap.js';

const FOOTNOTE = /(?<=\p{L}{3}|\))(\d(,\d)*|\s?[¹²³⁴-⁹]+|\s?\[\w\])$/u;
const NESTING = /(?<=\p{L}{2}|\])(?:\.|__|: )(?=\p{L}{2})/u;
const WRAPPER = /^(data|attributes|properties|fields|node|record|user|profile|contact|customer)$/i;
const FEW_OPTIONS = 12;
/** A word that more headers than this have tells none of them apart. */
const COMMON = 30;
const MOSTLY = 0.7;

export function byWords(targets: Target[], columns: Column[], allColumns: Column[]): Candidate[] {
  const subject = subjectWord(allColumns);
  const headers = columns
    .filter(({ values }) => values.fullness > 0)
    .map((column) => ({ column, terms: termsThatCount(column, allColumns) }));
  const sharing = new Map<string, typeof headers>();
  const headersWith = (word: Term): typeof headers => {
    const some = sharing.get(word.text) ?? headers.filter(({ terms }) => isAmong(word, terms));
    sharing.set(word.text, some);
    return some.length > COMMON ? [] : some;
  };

  return targets.flatMap((target) => {
    const { label, description = '', options = [] } = target.field;
    const listed = options.length > FEW_OPTIONS ? [] : options.map((option) => option.label ?? option.value);
    const hints = [description, ...listed].flatMap(termsOf);
    const own = target.names.flatMap(({ terms }) => terms);
    const initials = initialsOf(label);
    const related = new Set([...own, ...hints].flatMap(headersWith));
    return headers.flatMap((header) => {
      const { column, terms } = header;
      if (!related.has(header) && !terms.some(({ text }) => initials.has(text))) return [];
      const found = terms.flatMap((term) => initials.get(term.text) ?? term);
      const isNamed = found.some((term) => isAmong(term, own));
      const score = Math.max(
        isLeafOf(column.header, target) ? 0.7 : 0,
        ...target.names.map((name) => overlap(name.terms, found, target, hints, subject)),
      );
      if (score === 0 || !isOfKind(target, column)) return [];
      return weighed(target, column, score, isNamed ? 'match.similarName' : 'match.description') ?? [];
    });
  });
}

/** Whether a nested name ends in the field's own, and the rest does not make it another's: `manager.email`, `company.name`. */
function isLeafOf(header: string, { names }: Target): boolean {
  const path = header.split(NESTING);
  const last = termsOf(path.pop() ?? '');
  const spelt = (terms: Term[]): string => terms.map(({ text }) => text).join();
  if (path.length === 0 || !names.some(({ terms }) => spelt(terms) === spelt(last))) return false;
  if (last.every((term) => hasSense(term, ['id', 'name', 'type'])))
    return path.every((part) => WRAPPER.test(part));
  return !path.flatMap(termsOf).some((term) => hasSense(term, QUALIFIERS));
}

/** The words of a label, under their initials: "HR" in "Average heart rate". */
function initialsOf(label: string): Map<string, Term[]> {
  const initials = new Map<string, Term[]>();
  wordsOf(label).forEach((_, at, words) => {
    for (const run of [words.slice(at, at + 2), words.slice(at)]) {
      if (run.length > 1) initials.set(run.map((word) => word[0]).join(''), termsOf(run.join(' ')));
    }
  });
  return initials;
}

/** What the rows are, as the first header of the form "Card ID" has it. */
function subjectWord(columns: Column[]): string | undefined {
  return columns.find(
    ({ name }, at) =>
      name.terms.length === 2 &&
      (at === 0 ? isGeneric(name.terms[1]) : name.terms[1].senses.has('id')) &&
      plainConcepts(name).length === 0,
  )?.name.terms[0].text;
}

/** Without a footnote's mark, and with all but the last part of a nested name set aside. */
function termsThatCount({ header }: Column, columns: Column[]): Term[] {
  const stem = header.replace(FOOTNOTE, '');
  // "Phone2" beside "Phone" is another phone.
  const isNumbered =
    stem !== header && columns.filter((other) => other.header.replace(/\s?\d+$/, '') === stem).length > 1;
  const path = (isNumbered ? header : stem).split(NESTING).map(termsOf);
  const last = path.pop() ?? [];
  return [...path.flat().map((term) => ({ ...term, aside: last.some(isTelling) })), ...last];
}

/** A guess needs more of the values than no veto, and a column of dates is for a date field. */
function isOfKind({ expected }: Target, { values }: Column): boolean {
  return (
    values.texts.length === 0 ||
    (values.share(expected.allows) >= MOSTLY && (expected.common ?? values.share(SHAPES.date.marks) < MOSTLY))
  );
}
