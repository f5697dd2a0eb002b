// Guesses for fields that no name has settled: the only column of dates is the date.
import type { MessageKey } from '../../../i18n/message.js';
import type { Candidate, Column, Target } from '../candidates.js';
import { isAmount, isSentence, SHAPES, type CellTest } from '../shapes.js';
import { hasSense } from '../terms.js';
import { runningBalance } from './balance.js';

const MOSTLY = 0.7;
const GUESS = 0.6;
/** What a header may say and still be the date, the amount or the description. */
const NEUTRAL = ['minor', 'money', 'transaction', 'booking', 'payment', 'account', 'first', 'bank'];
const OF_DATE = [...NEUTRAL, 'date', 'time', 'created', 'start', 'end', 'valueDate', 'purchase', 'sale', 'order'];
const OF_AMOUNT = [...NEUTRAL, 'amount', 'total', 'net', 'gross', 'currency'];
const OF_TEXT = [...NEUTRAL, 'description', 'purpose', 'notes', 'payee', 'name', 'reference', 'product'];

export function byElimination(
  targets: Target[],
  columns: Column[],
  all: { targets: Target[]; columns: Column[] },
): Candidate[] {
  const guesses: Candidate[] = [];
  const guess = (target: Target | undefined, column: Column | undefined, reason: MessageKey): void => {
    if (target && column && targets.includes(target) && columns.includes(column))
      guesses.push({ target, column, rank: GUESS, confidence: GUESS, reason });
  };
  const fieldFor = (concept: string): Target | undefined =>
    only(targets.filter(({ concepts }) => concepts.includes(concept)));
  const holding = (test: CellTest): Column[] => all.columns.filter(({ values }) => values.share(test) >= MOSTLY);
  const fitting = (some: Column[], senses: string[]): Column[] =>
    some.filter((column) => columns.includes(column) && saysOnly(column, senses));
  const reasonFor = (some: Column[]): MessageKey => (some.length > 1 ? 'match.likeliest' : 'match.onlyColumn');

  const dateFields = all.targets.filter(({ expected }) => expected.marks === SHAPES.date.marks);
  if (dateFields.some((target) => targets.includes(target))) {
    const dates = holding(SHAPES.date.marks!);
    const open = fitting(dates, OF_DATE).filter(isFull);
    // Statements have the booking date before the value date, or else name the latter.
    const first = open.find((column) => !mentions(column, ['valueDate'])) ?? open[0];
    guess(fieldFor('date'), first, reasonFor(dates));
    // Where the vocabulary knows what the field means, it would have known its column.
    const field = only(dateFields);
    if (field?.concepts.length === 0 && dates.length === 1) guess(field, first, 'match.onlyColumn');
  }

  const [amount, balance] = [fieldFor('amount'), fieldFor('balance')];
  if (amount ?? balance) {
    const proved = runningBalance(holding(SHAPES.number.allows));
    guess(balance, proved?.balance, 'match.runningBalance');
    guess(amount, proved?.amount, 'match.runningBalance');
    const sums = holding(isAmount).filter((column) => column !== proved?.balance);
    const column = only(fitting(sums, OF_AMOUNT));
    // With money in and money out apart, no one column is the amount.
    const isSplit = sums.some((other) => mentions(other, ['debit', 'credit']));
    if (column && isFull(column) && !isSplit && !proved) guess(amount, column, reasonFor(sums));
  }

  const description = fieldFor('description');
  if (description?.implied.includes('transaction')) {
    const texts = holding(isSentence);
    const [richest] = fitting(texts, OF_TEXT).sort((a, b) => richness(b) - richness(a));
    guess(description, richest, reasonFor(texts));
  }
  return guesses;
}

function only<T>(list: T[]): T | undefined {
  return list.length === 1 ? list[0] : undefined;
}

function isFull({ values }: Column): boolean {
  return values.fullness >= MOSTLY;
}

function mentions({ name }: Column, senses: string[]): boolean {
  return name.terms.some((term) => hasSense(term, senses));
}

/** Whether a header has no known word but these. */
function saysOnly({ name }: Column, senses: string[]): boolean {
  return name.terms.every((term) => term.senses.size === 0 || /^\d/.test(term.text) || hasSense(term, senses));
}

/** How much a column says about each row. */
function richness({ values: { texts, fullness, variety } }: Column): number {
  return (texts.join('').replace(/\P{L}/gu, '').length / texts.length) * fullness * variety;
}
