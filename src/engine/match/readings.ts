// Finds the concepts that a list of terms can be read as.
import { DOUBTFUL, hasSense, type Term } from './terms.js';
import { addTo, listOf, once } from './text.js';
import { VOCABULARY } from './vocabulary/index.js';

/** A name taken as one concept, and the terms that this leaves over. */
export interface Reading {
  concept: string;
  strength: number;
  rest: Term[];
  /** Whether it rests on no more than a word such as "Name" or "ID". */
  bare?: boolean;
}

interface Form {
  concept: string;
  parts: string[];
  strength: number;
}

/** What a spare term leaves of a score when it makes the name mean something else. */
export const CHANGES_MEANING = 0.35;
export const BARE = ['name', 'title', 'id', 'code'];
const UNKNOWN_WORD = 0.7;
const HARMLESS = 0.98;
const HARMLESS_CONCEPTS = ['minor', 'first', 'money', 'mass', 'measure'];

/** A list of the vocabulary, with each entry a little weaker than the one before, so that ties are broken. */
function weighted(list: string | undefined, best: number): [string, number][] {
  return listOf(list).map((entry, index) => {
    const strength = entry[0] === '?' ? DOUBTFUL : best;
    return [entry.replace('?', ''), strength - index * 0.003];
  });
}

/** The ways to say each concept, filed under their first part. */
const forms = once(() => {
  const byFirstPart = new Map<string, Form[]>();
  for (const [concept, { as, assorted }] of Object.entries(VOCABULARY)) {
    if (assorted) continue;
    addTo(byFirstPart, concept, { concept, parts: [concept], strength: 1 });
    for (const [entry, strength] of weighted(as, 1)) {
      const parts = entry.split('+');
      // Saying it in full counts for more than saying something that usually amounts to it.
      addTo(byFirstPart, parts[0], { concept, parts, strength: strength * (parts.length > 1 ? 1 : 0.93) });
    }
  }
  return byFirstPart;
});

const companions = once(() => {
  const entries = Object.entries(VOCABULARY);
  return new Map(entries.map(([id, concept]) => [id, new Map(weighted(concept.with, 0.97))]));
});

export function readingsOf(terms: Term[]): Reading[] {
  const senses = new Set(terms.flatMap((term) => [...term.senses.keys()]));
  const readings: Reading[] = [];
  for (const sense of senses) {
    for (const form of forms().get(sense) ?? []) {
      const reading = readAs(form, terms);
      if (reading) readings.push(reading);
    }
  }
  return readings;
}

function readAs({ concept, parts, strength }: Form, terms: Term[]): Reading | undefined {
  const rest = [...terms];
  for (const part of parts) {
    const at = rest.findIndex((term) => term.senses.has(part));
    if (at < 0) return undefined;
    strength *= rest.splice(at, 1)[0].senses.get(part) ?? 0;
  }
  return {
    concept,
    strength,
    rest,
    bare: parts.length === 1 && parts[0] !== concept && BARE.includes(parts[0]),
  };
}

export function isHarmless(term: Term): boolean {
  return hasSense(term, HARMLESS_CONCEPTS);
}

/** What is left of a score, 0 to 1, when a name that is read as `concept` also has this term. */
export function spareFactor(term: Term, concept?: string): number {
  if (term.senses.size === 0) {
    if (/^\d{1,2}$/.test(term.text)) return 0.55;
    return term.aside ? 0.92 : UNKNOWN_WORD;
  }
  if (isHarmless(term)) return HARMLESS;
  let factor = term.aside ? 0.48 : CHANGES_MEANING;
  for (const sense of term.senses.keys()) {
    const allowed =
      sense === concept
        ? HARMLESS
        : companions()
            .get(concept ?? '')
            ?.get(sense);
    factor = Math.max(factor, allowed ?? 0);
  }
  return factor;
}

/** How fully a reading accounts for its name. */
export function fullness({ concept, strength, rest }: Reading): number {
  return rest.reduce((score, term) => score * spareFactor(term, concept), strength);
}

/** The readings that account for a name best: several where it is ambiguous. */
export function bestReadings(readings: Reading[]): Reading[] {
  const scores = readings.map(fullness);
  const best = Math.max(...scores);
  return readings.filter((_, index) => scores[index] > best - 0.02);
}
