// Guesses for fields that no name has settled: the only column of dates is the date.
import type { Candidate, Column, Target } from '../candidates.js';
import { isAmount, isSentence, SHAPES, type CellTest } from '../shapes.js';
import { hasSense, type Term } from '../terms.js';
import { listOf } from '../text.js';

const MOSTLY = 0.7;
const GUESS = 0.6;
/** What a header may say and still be the date, the amount or the description. */
const NEUTRAL = 'minor money transaction booking payment account first date time';
const OF_DATE = `${NEUTRAL} created start end valueDate purchase sale order`;
const OF_AMOUNT = `${NEUTRAL} amount total net gross currency`;
const OF_TEXT = `${NEUTRAL} description purpose notes payee name reference product`;

export function byElimination(targets: Target[], columns: Column[], allColumns: Column[]): Candidate[] {
  const guesses: Candidate[] = [];
  /** `choose` has the unused columns that pass the test, and all that do. */
  const guess = (
    concept: string,
    test: CellTest,
    choose: (open: Column[], all: Column[]) => Column | undefined,
    target = only(targets.filter(({ concepts }) => concepts.includes(concept))),
  ): void => {
    if (!target) return;
    const all = allColumns.filter(({ values }) => values.share(test) >= MOSTLY);
    const column = choose(
      all.filter((one) => columns.includes(one)),
      all,
    );
    const reason = all.length > 1 ? 'match.likeliest' : 'match.onlyColumn';
    if (column) guesses.push({ target, column, rank: GUESS, confidence: GUESS, reason });
  };

  guess('date', SHAPES.date.marks, (open) => {
    const dates = open.filter((column) => isFull(column) && maySay(column, OF_DATE));
    // Statements have the booking date before the value date, or else name the latter.
    return dates.find((column) => !mentions(column, 'valueDate')) ?? dates[0];
  });
  guess('amount', isAmount, (open, all) => {
    const column = only(open.filter((one) => saysOnly(one, OF_AMOUNT)));
    // With money in and money out apart, no one column is the amount.
    return column && isFull(column) && !all.some((one) => mentions(one, 'debit credit')) ? column : undefined;
  });
  if (targets[0]?.implied.includes('transaction')) {
    guess(
      'description',
      isSentence,
      (open) => open.filter((one) => maySay(one, OF_TEXT)).sort((a, b) => richness(b) - richness(a))[0],
    );
  }
  // Where the vocabulary knows what a field means, it would have known its column. Any other may be the only one of its kind.
  for (const test of [SHAPES.date.marks, SHAPES.money.marks]) {
    const unknown = only(targets.filter(({ expected }) => expected.marks === test));
    if (unknown?.concepts.length !== 0) continue;
    guess(
      '',
      test,
      (open, all) => open.find((one) => all.length === 1 && saysOnly(one, `${NEUTRAL} amount`)),
      unknown,
    );
  }
  return guesses;
}

function only<T>(list: T[]): T | undefined {
  return list.length === 1 ? list[0] : undefined;
}

function isFull({ values }: Column): boolean {
  return values.fullness >= MOSTLY;
}

function isUnknown({ senses }: Term): boolean {
  return senses.size === 0;
}

function mentions({ name }: Column, concepts: string): boolean {
  return name.terms.some((term) => hasSense(term, listOf(concepts)));
}

/** Whether a header has no known word but these. */
function saysOnly({ name }: Column, concepts: string): boolean {
  return name.terms.every((term) => isUnknown(term) || hasSense(term, listOf(concepts)));
}

/** Among the words of another language, a known one is as likely a false friend. */
function maySay(column: Column, concepts: string): boolean {
  const { terms } = column.name;
  return saysOnly(column, concepts) || (terms.some(isUnknown) && !terms.some(({ english }) => english));
}

/** How much a column says about each row. */
function richness({ values: { texts, fullness, variety } }: Column): number {
  return (texts.join('').length / texts.length) * fullness * variety;
}
