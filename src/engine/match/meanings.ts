// Works out what each field and each header means, in the light of the others beside it.
import { typeOf, type FieldType } from '../schema/field-types.js';
import type { PlainField } from '../schema/types.js';
import type { ColumnValues } from './column-values.js';
import { BARE, bestReadings, fullness, readingsOf, type Reading } from './readings.js';
import { DOUBTFUL, termFor, termsOf, type Term } from './terms.js';
import { listOf } from './text.js';
import { SUBJECTS } from './vocabulary/index.js';

export interface Name {
  terms: Term[];
  readings: Reading[];
}

export interface FieldMeaning {
  field: PlainField;
  /** Its label, key and aliases, each with its best readings only. */
  names: Name[];
  /** The concepts that it plainly stands for. */
  concepts: string[];
  /** Concepts that go without saying, given its type and the schema's subject. */
  implied: readonly string[];
  /** Whether it describes something other than the schema's subject, as a product does in a list of orders. */
  incidental: boolean;
}

const PLAIN = 0.8;
/** Who was paid describes a payment, where the schema has no field for that. */
const PAYEE: Term = { text: 'payee', senses: new Map([['payee', DOUBTFUL]]) };

export function nameOf(terms: Term[]): Name {
  return { terms, readings: readingsOf(terms) };
}

/** The concepts that a name plainly stands for. */
export function plainConcepts({ readings }: Name): string[] {
  return bestReadings(readings)
    .filter((reading) => fullness(reading) >= PLAIN)
    .map(({ concept }) => concept);
}

export function fieldMeanings(fields: PlainField[]): FieldMeaning[] {
  const spellings = fields.map(spellingsOf);
  const labels = spellings.map(([terms]) => nameOf(terms));
  const asked = labels.flatMap(plainConcepts);
  const subject = subjectOf(asked);
  const takesPayee = subject === 'transaction' && !asked.includes('payee');
  const half = missingNameHalf(labels);
  return fields.map((field, index) => {
    const implied = typeOf(field).match.implies ?? [];
    const names = spellings[index]
      .flatMap((terms) => {
        if (half && isBareName(terms)) return [asNameHalf(terms, half.concept)];
        if (takesPayee && plainConcepts(nameOf(terms)).includes('description')) return [terms, [PAYEE]];
        const own = field.type === 'currency' ? terms.map(asMoney) : terms;
        return [own, ...completed(own, field.type, subject)];
      })
      .map((terms) => ({ terms, readings: bestReadings(readingsOf(terms)) }));
    const concepts = names.flatMap(plainConcepts);
    if (!subject) return { field, names, concepts, implied, incidental: false };
    const owner = subjectOf(concepts) ?? subject;
    const incidental = owner !== subject && owner !== 'person';
    return { field, names, concepts, implied: [...implied, subject], incidental };
  });
}

export function headerMeanings(headers: string[], columns: ColumnValues[]): Name[] {
  const names = withoutCommonPrefix(headers.map(termsOf)).map(nameOf);
  const half = missingNameHalf(names);
  if (!half) return names;
  return names.map((name, column) => {
    if (!isBareName(name.terms) || columns[column].contains(columns[half.sibling])) return name;
    return nameOf(asNameHalf(name.terms, half.concept));
  });
}

/** A label or key that only shortens the other ("date" for "Hire date") would widen the meaning. */
function spellingsOf({ label, key, aliases = [] }: PlainField): Term[][] {
  const [labelTerms, keyTerms] = [termsOf(label), termsOf(key)];
  let own = [labelTerms, keyTerms];
  if (isPartOf(keyTerms, labelTerms)) own = [labelTerms];
  else if (isPartOf(labelTerms, keyTerms) && keyTerms.every(({ senses }) => senses.size > 0))
    own = [keyTerms];
  return [...own, ...aliases.map(termsOf)];
}

/** An amount of money is no quantity. */
function asMoney(term: Term): Term {
  return term.text === 'amount' ? termFor('amount') : term;
}

function isPartOf(part: Term[], whole: Term[]): boolean {
  const alike = (a: Term, b: Term): boolean =>
    a.text === b.text || [...a.senses.keys()].some((sense) => b.senses.has(sense));
  return (
    part.every((term) => whole.some((other) => alike(term, other))) &&
    (part.length < whole.length || part.every((term, at) => term.text === whole[at]?.text))
  );
}

/** The name with what its type or the schema's subject adds: "Name" among prices is a product's. */
function completed(terms: Term[], type: FieldType, subject: string | undefined): Term[][] {
  const says = (concept: string): boolean => terms.some((term) => term.senses.has(concept));
  const ownedBy = (owner: string): Term[] => [termFor(owner), ...terms];
  if (terms.length === 1 && says('name')) {
    // Most lists with no other subject are of people, and a payment has no name of its own.
    if (!subject) return [ownedBy('person')];
    if (subject === 'transaction') return [ownedBy('person'), ownedBy(subject)];
  }
  if (subject && terms.length === 1 && BARE.some(says)) return [ownedBy(subject)];
  if (subject === 'employee' && ['start', 'end'].some(says)) return [ownedBy(subject)];
  const { implies, completesName } = typeOf({ type }).match;
  const said = completesName && implies?.[0];
  const needed = said && !says(said) && plainConcepts(nameOf(terms)).length === 0;
  return needed ? [[...terms, termFor(said)]] : [];
}

function subjectOf(concepts: string[]): string | undefined {
  let best: string | undefined;
  let most = 0;
  for (const [subject, signs] of Object.entries(SUBJECTS)) {
    const count = listOf(signs).filter((sign) => concepts.includes(sign)).length;
    // Employees and students are people too, so the signs of a person count for less.
    const votes = subject === 'person' ? count * 0.6 : count;
    if (votes > most) [best, most] = [subject, votes];
  }
  return best;
}

/** Beside "Vorname", "Name" is the last name; beside "Apellido", "Nombre" is the first. */
function missingNameHalf(names: Name[]): { concept: string; sibling: number } | undefined {
  const concepts = names.map(plainConcepts);
  const first = concepts.findIndex((list) => list.includes('firstName'));
  const last = concepts.findIndex((list) => list.includes('lastName'));
  if (first < 0 === last < 0) return undefined;
  return first < 0 ? { concept: 'firstName', sibling: last } : { concept: 'lastName', sibling: first };
}

function isBareName(terms: Term[]): boolean {
  const others = terms.filter((term) => !term.senses.has('name'));
  return (
    others.length === terms.length - 1 &&
    fullness({ concept: 'firstName', strength: 1, rest: others }) >= PLAIN
  );
}

function asNameHalf(terms: Term[], concept: string): Term[] {
  return terms.map((term) => (term.senses.has('name') ? termFor(concept) : term));
}

/** An unknown word that opens most headers ("tbl_city", "Vehicle make") tells none of them apart. */
function withoutCommonPrefix(headers: Term[][]): Term[][] {
  const counts = new Map<string, number>();
  for (const [first, second] of headers) {
    if (second && first.senses.size === 0) counts.set(first.text, (counts.get(first.text) ?? 0) + 1);
  }
  const common = Math.max(3, headers.length / 2);
  return headers.map(([first, ...others]) => {
    if (!first) return [];
    const isPrefix = others.length > 0 && (counts.get(first.text) ?? 0) >= common;
    return [isPrefix ? { ...termFor('minor'), text: first.text } : first, ...others];
  });
}
