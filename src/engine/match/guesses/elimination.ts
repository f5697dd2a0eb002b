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

/** Picks among the `open` columns of a kind; `all` has those that are taken too. */
type Choice = (open: Column[], all: Column[]) => Column | undefined;

export function byElimination(targets: Target[], columns: Column[], allColumns: Column[]): Candidate[] {
  const guess = (fields: Target[], isOfKind: CellTest, choose: Choice): Candidate[] => {
    const target = only(fields);
    if (!target) return [];
    const all = allColumns.filter(({ values }) => values.share(isOfKind) >= MOSTLY);
    const open = all.filter((one) => columns.includes(one));
    const column = choose(open, all);
    const reason = all.length > 1 ? 'match.likeliest' : 'match.onlyColumn';
    return column ? [{ target, column, rank: GUESS, confidence: GUESS, reason }] : [];
  };
  const meaning = (concept: string): Target[] => targets.filter(({ concepts }) => concepts.includes(concept));
  const ofPayments = meaning('description').filter(({ implied }) => implied.includes('transaction'));

  return [
    guess(meaning('date'), SHAPES.date.marks, bookingDate),
    guess(meaning('amount'), isAmount, amount),
    guess(ofPayments, isSentence, richestText),
    ...[SHAPES.date.marks, SHAPES.money.marks].map((marks) => {
      const fields = targets.filter(({ expected }) => expected.marks === marks);
      // Where the vocabulary knows what a field means, it would have known its column.
      return fields[0]?.concepts.length ? [] : guess(fields, marks, onlyOfItsKind);
    }),
  ].flat();
}

/** Statements have the booking date before the value date, or else name the latter. */
function bookingDate(open: Column[]): Column | undefined {
  const dates = open.filter((column) => isFull(column) && maySay(column, OF_DATE));
  return dates.find((column) => !mentions(column, 'valueDate')) ?? dates[0];
}

function amount(open: Column[], all: Column[]): Column | undefined {
  const sums = open.filter((one) => saysOnly(one, OF_AMOUNT));
  const column = only(sums) ?? only(sums.filter(hasBothSigns));
  // With money in and money out apart, no one column is the amount.
  return column && isFull(column) && !all.some((one) => mentions(one, 'debit credit')) ? column : undefined;
}

function richestText(open: Column[]): Column | undefined {
  return open.filter((column) => maySay(column, OF_TEXT)).sort((a, b) => richness(b) - richness(a))[0];
}

function onlyOfItsKind(open: Column[], all: Column[]): Column | undefined {
  return open.find((column) => all.length === 1 && saysOnly(column, `${NEUTRAL} amount`));
}

function only<T>(list: T[]): T | undefined {
  return list.length === 1 ? list[0] : undefined;
}

function isFull({ values }: Column): boolean {
  return values.fullness >= MOSTLY;
}

function hasBothSigns({ values }: Column): boolean {
  return (
    new Set(values.texts.filter((text) => /[1-9]/.test(text)).map((text) => text.includes('-'))).size > 1
  );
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
