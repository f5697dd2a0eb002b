import type { Message } from '../../i18n/message.js';
import type { PlainField } from '../schema/types.js';
import {
  byExactName,
  byMeaning,
  byTypo,
  byValues,
  isMute,
  spellingOf,
  spellingsOf,
  type Candidate,
  type Column,
  type Target,
} from './candidates.js';
import { ColumnValues } from './column-values.js';
import { DEFAULT_THRESHOLD, UNSURE } from './confidence.js';
import { expectationOf } from './expectations.js';
import { byBalance, runningBalance } from './guesses/balance.js';
import { byOptions } from './guesses/choices.js';
import { byElimination } from './guesses/elimination.js';
import { byOpposite, isOpposite } from './guesses/opposites.js';
import { byWords } from './guesses/words.js';
import { likeness } from './likeness.js';
import { fieldMeanings, headerMeanings, nameOf } from './meanings.js';
import { SHAPES } from './shapes.js';
import { termsOf } from './terms.js';

export interface Sample {
  /** `''` where blank, and all of them in a file that has no header. */
  headers: string[];
  rows: string[][];
}

export interface Match {
  field: string;
  column: number;
  /** From 0 to 1. From 0.85 up, the user need not check it. */
  confidence: number;
  reason: Message;
  /** Whether it came from the host's matcher. */
  byHost?: boolean;
  /** The column says the opposite of a yes/no field. Such a match is never sure. */
  negate?: boolean;
}

/** A rival this near in rank could as well be the right one. */
const CLOSE = 0.06;
/** A field that is left with no column needs less than that to cast doubt. */
const FAIR_CLAIM = 0.6;
const LONGEST_FIELD_NAME = 80;
export const GUESSES = [byTypo, byWords, byOptions, byOpposite];

/**
 * One-to-one over the whole table, in the order of the fields. `settled` (the host's preset, remembered matches)
 * takes those fields and columns out first.
 */
export function matchColumns(
  sample: Sample,
  fields: PlainField[],
  options: { threshold?: number; settled?: { fields: string[]; columns: number[] } } = {},
): Match[] {
  const { threshold = DEFAULT_THRESHOLD, settled } = options;
  const allColumns = numberRepeats(columnsOf(sample), fields);
  const targets = targetsOf(fields).filter(({ field }) => !settled?.fields.includes(field.key));
  const columns = allColumns.filter(({ index }) => !settled?.columns.includes(index));

  const taken = new Set<Target | Column>();
  const open = <T extends Target | Column>(all: T[]): T[] => all.filter((one) => !taken.has(one));
  const chosen = new Map<Target, Candidate>();
  const assign = (candidates: Candidate[], least: number): void => {
    for (const candidate of candidates.toSorted((a, b) => b.rank - a.rank)) {
      const { target, column, confidence } = candidate;
      if (confidence < least || taken.has(target) || taken.has(column)) continue;
      taken.add(target).add(column);
      chosen.set(target, candidate);
    }
  };

  // A high threshold drops a doubtful match; it must not hand the field to the runner-up.
  const least = Math.min(threshold, DEFAULT_THRESHOLD);
  const exact = byExactName(targets, columns);
  assign(exact, least);
  // A field whose own column is empty is still compared, so that the user hears of a filled one.
  const wanting = targets.filter((target) => !chosen.get(target)?.column.values.fullness);
  const named = [...exact, ...byMeaning(wanting, open(columns))];
  assign(named, UNSURE);
  const guessed = GUESSES.flatMap((by) => by(open(targets), open(columns), allColumns));
  const proved = runningBalance(allColumns);
  // Arithmetic goes before a doubtful name.
  assign(byBalance(targets, columns, proved), least);
  const candidates = [...named, ...guessed];
  assign(candidates, least);
  const blind = isBlind(allColumns, chosen.size);
  // A running balance that no field wants is not up for the amount.
  if (proved.balance) taken.add(proved.balance);
  assign(byElimination(open(targets), open(columns), allColumns), least);
  assign(byValues(open(targets), open(columns), blind), least);

  const spare = candidates.filter(({ target, column }) => !taken.has(target) || !taken.has(column));
  return targets
    .flatMap((target) => chosen.get(target) ?? [])
    .map((candidate) => toMatch(candidate, spare))
    .filter(({ confidence }) => confidence >= threshold);
}

export function targetsOf(fields: PlainField[]): Target[] {
  return fieldMeanings(fields).map((meaning) => ({
    ...meaning,
    expected: expectationOf(meaning),
    spellings: spellingsOf(meaning),
  }));
}

export function columnsOf({ headers, rows }: Sample): Column[] {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), headers.length);
  const texts = Array.from({ length: width }, (_, index) => headers[index]?.trim() ?? '');
  const values = texts.map((_, index) => new ColumnValues(rows, index));
  return headerMeanings(texts, values).map((name, index) => {
    const header = texts[index];
    return { index, header, spelling: spellingOf(header), name, values: values[index] };
  });
}

/** The second of two "Note" columns is spelled "Note (2)" where a field is labelled so. */
function numberRepeats(columns: Column[], fields: PlainField[]): Column[] {
  const labels = new Set(fields.map(({ label }) => spellingOf(label)));
  const counts = new Map<string, number>();
  return columns.map((column) => {
    const count = (counts.get(column.spelling) ?? 0) + 1;
    counts.set(column.spelling, count);
    if (count === 1 || !column.header) return column;
    const spelling = spellingOf(`${column.header} (${count})`);
    return labels.has(spelling) ? { ...column, spelling } : column;
  });
}

/** Whether the headers are missing, mere numbering, or in a language that the vocabulary lacks. */
function isBlind(columns: Column[], matched: number): boolean {
  const understood = columns.filter((column) => !isMute(column));
  return Math.max(understood.length, matched) <= columns.length / 3;
}

/** A match is not sure while an unused column or an unmatched field has nearly as good a claim. */
function toMatch({ target, column, rank, confidence, reason }: Candidate, spare: Candidate[]): Match {
  const match = { field: target.field.key, column: column.index };
  if (isOpposite(target.field, column.header)) {
    const opposite: Message = { key: 'match.opposite' };
    return { ...match, negate: true, confidence: Math.min(confidence, FAIR_CLAIM), reason: opposite };
  }
  const isEmpty = column.values.fullness === 0;
  const rival = spare.find((other) => {
    if (other.target !== target && other.column !== column) return false;
    if (rank > 1 && other.rank > 1)
      return other.rank > rank - 0.005 || (other.target === target && other.column.values.fullness > 0);
    if (rank <= 1 && other.column === column && other.confidence >= FAIR_CLAIM) return true;
    return other.rank > rank - CLOSE || (isEmpty && other.target === target && other.confidence >= UNSURE);
  });
  if (!rival) return { ...match, confidence: Math.round(confidence * 100) / 100, reason: { key: reason } };
  return {
    ...match,
    confidence: Math.round(Math.min(confidence, UNSURE) * 100) / 100,
    reason:
      rival.target === target
        ? { key: 'match.rivalColumn', params: { column: rival.column.header } }
        : { key: 'match.rivalField', params: { field: rival.target.field.label } },
  };
}

/** Whether a cell reads like the name of one of these fields. Cheap, and false for ordinary data. */
export function fieldNameTest(fields: PlainField[]): (text: string) => boolean {
  const meanings = fieldMeanings(fields);
  const spellings = new Set(meanings.flatMap(spellingsOf));
  const options = new Set(
    fields.flatMap((field) => field.options ?? []).map(({ value }) => spellingOf(value)),
  );
  const known = new Map<string, boolean>();
  const test = (text: string): boolean => {
    if (spellings.has(spellingOf(text))) return true;
    if (/\d\d|@|^\s*\d/.test(text) || options.has(spellingOf(text))) return false;
    const terms = termsOf(text);
    if (terms.some(({ senses, aside }) => senses.size === 0 && !aside)) return false;
    // "No" and "Enabled" are more often values than names.
    if (SHAPES.flag.marks?.(text.trim())) return false;
    const name = nameOf(terms);
    return meanings.some((meaning) => likeness(meaning, name) >= UNSURE);
  };
  return (text) => {
    if (text.length > LONGEST_FIELD_NAME) return false;
    const answer = known.get(text) ?? test(text);
    known.set(text, answer);
    return answer;
  };
}
