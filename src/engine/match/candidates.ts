// The possible pairs of field and column, from each kind of evidence in turn.
import type { MessageKey } from '../../i18n/message.js';
import type { ColumnValues } from './column-values.js';
import { SURE, UNSURE } from './confidence.js';
import { contradicts, leavesDoubt, support } from './expectations.js';
import { likeness, relatedFinder } from './likeness.js';
import type { FieldMeaning, Name } from './meanings.js';
import type { ShapeTests } from './shapes.js';
import { addTo, squash } from './text.js';
import { typoFinder } from './typos.js';

export interface Target extends FieldMeaning {
  expected: ShapeTests;
  /** Its label, aliases and key, squashed, in that order. */
  spellings: string[];
}

export interface Column {
  index: number;
  header: string;
  spelling: string;
  name: Name;
  values: ColumnValues;
}

export interface Candidate {
  target: Target;
  column: Column;
  /** Decides who goes first. Over 1 for a column named exactly as the field. */
  rank: number;
  confidence: number;
  reason: MessageKey;
}

const IN_DOUBT = 0.7;
const MOSTLY = 0.7;

export function byExactName(targets: Target[], columns: Column[]): Candidate[] {
  return targets.flatMap((target) =>
    columns
      .filter(({ spelling }) => target.spellings.includes(spelling))
      .map((column) => exactly(target, column)),
  );
}

/** Such a column is matched whatever it holds: the review is the place to fix bad values. */
function exactly(target: Target, column: Column): Candidate {
  const place = target.spellings.indexOf(column.spelling);
  const { field, expected } = target;
  const odd = contradicts(column.values, expected);
  const toTheLetter = column.header === field.key || column.header === field.label;
  const rank =
    2 + (place === 0 ? 0.02 : 0) + (toTheLetter ? 0.01 : 0) + 0.05 * column.values.fullness - (odd ? 0.1 : 0);
  if (odd) return { target, column, rank, confidence: UNSURE, reason: 'match.sameNameOddValues' };
  return { target, column, rank, confidence: 1, reason: 'match.sameName' };
}

export function byMeaning(targets: Target[], columns: Column[]): Candidate[] {
  const relatedTo = relatedFinder(columns);
  return targets.flatMap((target) =>
    relatedTo(target).flatMap((column) => {
      const score = 0.95 * likeness(target, column.name);
      if (score === 0) return [];
      return weighed(target, column, score, score >= SURE ? 'match.sameMeaning' : 'match.similarName') ?? [];
    }),
  );
}

/** Lets the values veto a match by name, strengthen it, or break a tie. */
export function weighed(
  target: Target,
  column: Column,
  score: number,
  reason: MessageKey,
): Candidate | undefined {
  const { values } = column;
  if (contradicts(values, target.expected)) return undefined;
  if (score < IN_DOUBT && leavesDoubt(values, target.expected)) return undefined;
  const { common, slow } = target.expected;
  const backing = slow ? 0 : support(values, target.expected) * (common ? 0.1 : 0.3);
  let confidence = score + (1 - score) * backing;
  if (score < SURE) confidence = Math.min(confidence, SURE - 0.01);
  if (values.fullness === 0) {
    confidence *= 0.8;
    return { target, column, rank: confidence * 0.9, confidence, reason: 'match.emptyColumn' };
  }
  const richness = 0.9 + 0.07 * values.fullness + 0.03 * values.variety;
  return { target, column, rank: confidence * richness, confidence, reason };
}

export function byTypo(targets: Target[], columns: Column[]): Candidate[] {
  const bySpelling = new Map<string, Target[]>();
  for (const target of targets)
    for (const spelling of new Set(target.spellings)) addTo(bySpelling, spelling, target);
  const find = typoFinder(bySpelling.keys());
  return columns
    .filter(({ name }) => name.terms.some(({ senses }) => senses.size === 0))
    .flatMap((column) => {
      const meant = find(column.spelling).flatMap((spelling) => bySpelling.get(spelling) ?? []);
      return meant.flatMap((target) => weighed(target, column, 0.75, 'match.typo') ?? []);
    });
}

/**
 * Pairs a column whose header says nothing with a field, where each is the only one that fits the other.
 * Dates, numbers and the like are evidence only in a file whose headers are of no help at all (`blind`).
 */
export function byValues(targets: Target[], columns: Column[], blind: boolean): Candidate[] {
  const mute = columns.filter(isMute);
  const fits = targets.flatMap((target) =>
    mute
      .filter(({ spelling }) => blind || spelling === '' || !target.expected.common)
      .filter(({ values }) => support(values, target.expected) >= MOSTLY)
      .map((column) => ({ target, column })),
  );
  // A telling shape goes before a common one: a column of phone numbers is not up for the quantity.
  const told = new Set(fits.filter(({ target }) => !target.expected.common).map(({ column }) => column));
  const open = fits.filter(({ target, column }) => !target.expected.common || !told.has(column));
  const counts = new Map<Target | Column, number>();
  for (const side of open.flatMap(({ target, column }) => [target, column]))
    counts.set(side, (counts.get(side) ?? 0) + 1);
  return open
    .filter(({ target, column }) => counts.get(target) === 1 && counts.get(column) === 1)
    .map((pair) => {
      const confidence = pair.target.expected.common ? 0.55 : 0.7;
      return { ...pair, rank: confidence, confidence, reason: 'match.values' };
    });
}

/** Whether a header has no known word, numbering ("Field 2") aside. */
export function isMute({ name }: Column): boolean {
  return name.terms.every(
    (term) => term.senses.size === 0 || term.senses.has('minor') || /^\d/.test(term.text),
  );
}

export function spellingsOf({ field }: FieldMeaning): string[] {
  return [field.label, ...(field.aliases ?? []), field.key].map(spellingOf).filter(Boolean);
}

/** A name made of signs alone (€, ★) is compared as it stands. */
export function spellingOf(name: string): string {
  return squash(name) || name.trim();
}
