// The ways in which a table might show money out, each with the evidence for it.
import { count } from '../../read/table/lines.js';
import { markerKey, type FieldMapping } from '../../recipe/recipe.js';
import { takeDirection } from '../../values/numbers/direction.js';
import { explains } from '../../values/numbers/running-balance.js';
import { balanceOf, type SampleColumn } from './columns.js';
import { namesBalance, namesBothSides, namesOtherThing, sideOf, sideOfMarker, type Side } from './words.js';

export const MOST_MARKERS = 20;

export type Signing = Pick<FieldMapping, 'columns' | 'combine' | 'sign' | 'negate'>;

export interface Way {
  signing: Signing;
  /** What it makes of the first rows. */
  amounts: number[];
  /** `balance` is a proof. `words` is enough for a field that is signed. A `hint` is only worth a question. */
  by: 'balance' | 'words' | 'hint';
}

const isNegative = (figure: number): boolean => figure < 0;
const isPositive = (figure: number): boolean => figure > 0;

/** One spelling of each value in a column of directions. */
export function distinctMarkers(texts: string[]): string[] {
  return [...new Map(texts.map((text) => [markerKey(text), text])).values()];
}

/** Two of the `free` columns, of which each row fills one. */
export function pairs(free: SampleColumn[], all: SampleColumn[]): Way[] {
  const numeric = free.filter(({ isNumeric, header }) => isNumeric && !namesBalance(header));
  return numeric.flatMap((into) =>
    numeric.flatMap((out) => (into === out ? [] : (pair(into, out, all) ?? []))),
  );
}

function pair(into: SampleColumn, out: SampleColumn, all: SampleColumn[]): Way | undefined {
  const sides = [sideOf(into.header), sideOf(out.header)];
  const both = count(into.figures, (figure, at) => figure && out.figures[at]);
  const [ins, outs] = [count(into.figures, Boolean), count(out.figures, Boolean)];
  const isNamed = sides[0] === 'in' && sides[1] === 'out';
  if (sides[0] === 'out' || sides[1] === 'in' || ins + outs === 0) return undefined;
  if (!isNamed && (ins === 0 || outs === 0 || both * 10 > ins + outs)) return undefined;

  // Where money out is already negative, adding keeps the sign of a reversal.
  const combine = count(out.figures, isNegative) * 2 > outs ? 'add' : 'subtract';
  const amounts = into.figures.map((figure, at) => {
    const [a, b] = [figure || 0, out.figures[at] || 0];
    return combine === 'add' ? a + b : Math.abs(a) - Math.abs(b);
  });
  const columns = [into.position, out.position];
  const signing = { columns, combine } as const;
  const balance = balanceOf(amounts, all, columns);
  // A card's or a ledger's balance rises with money out, so a name outranks its direction.
  if (balance && (balance.factor === 1 || sides.some(Boolean))) return { signing, amounts, by: 'balance' };
  if (isNamed) {
    // Taken by size, a reversal would count the wrong way.
    const hasReversal = combine === 'subtract' && [into, out].some(({ figures }) => figures.some(isNegative));
    return { signing, amounts, by: hasReversal || both * 2 > ins + outs - both ? 'hint' : 'words' };
  }
  const areHalves = combine === 'add' && !into.figures.some(isNegative);
  const areNeighbours = Math.abs(into.position - out.position) === 1 && both === 0;
  return areNeighbours && (areHalves || sides.some(Boolean)) ? { signing, amounts, by: 'hint' } : undefined;
}

/** A column whose few values say which way each of these amounts went. */
export function directions(amount: SampleColumn, all: SampleColumn[]): Way[] {
  if (amount.texts.some(takeDirection)) return [];
  const ways = all.flatMap((column) => (column === amount ? [] : (direction(amount, column, all) ?? [])));
  if (!amount.figures.some(isNegative)) return ways;
  // A few reversals do not make the amounts signed, but taken by size they would count the wrong way.
  return ways
    .filter(
      ({ amounts }) =>
        count(amounts, (figure, at) => figure < 0 && amount.figures[at] > 0) * 2 > count(amounts, isNegative),
    )
    .map((way) => ({ ...way, by: 'hint' }));
}

function direction(amount: SampleColumn, column: SampleColumn, all: SampleColumn[]): Way | undefined {
  const used = column.texts.filter((_, at) => amount.figures[at]);
  const markers = distinctMarkers(used);
  if (markers.length > MOST_MARKERS || !markers.some(Boolean) || markers.some((text) => /\d{2}/.test(text)))
    return undefined;

  const named = markers.map(sideOfMarker);
  const known = new Set(named.filter(Boolean));
  // A column that marks only credits is blank for debits.
  if (markers.length === 2 && markers.includes('') && known.size === 1)
    named[markers.indexOf('')] = known.has('in') ? 'out' : 'in';
  const wayOf = (sides: (Side | undefined)[], by: Way['by']): Way => {
    const [negative, positive] = ['out', 'in'].map((side) => markers.filter((_, at) => sides[at] === side));
    const signs = new Map(
      markers.map((text, at) => [markerKey(text), sides[at] === 'out' ? -1 : sides[at] ? 1 : NaN]),
    );
    const amounts = amount.figures.map(
      (figure, at) => Math.abs(figure) * (signs.get(markerKey(column.texts[at])) ?? NaN),
    );
    return {
      signing: { columns: [amount.position], sign: { column: column.position, negative, positive } },
      amounts,
      by,
    };
  };
  const isProved = (way: Way): boolean => Boolean(balanceOf(way.amounts, all, [amount.position]));

  const isHeaded = namesBothSides(column.header);
  // "S" and "D" may as well be sizes or grades, so letters count only as a pair.
  const areWords = markers.some((text) => text.length > 1 || /\p{sc=Han}/u.test(text));
  const isNamed =
    named.every(Boolean) &&
    (isHeaded || areWords || /^(cd|dk|hs|\+-)$/.test(markers.map(markerKey).sort().join('')));
  if (isNamed) {
    const way = wayOf(named, 'balance');
    if (isProved(way)) return way;
  }
  // Values that never repeat, such as descriptions, would fit any balance.
  if (markers.length < used.length * 0.7 || isHeaded) {
    const moves = sidesByBalance(amount, column, markers, all);
    // As for two columns, names outrank the way in which the balance moves.
    const agreements = moves.flatMap((side, at) => (side && named[at] ? [side === named[at]] : []));
    const isDebt = count(agreements, (agrees) => !agrees) * 2 > agreements.length;
    const sides = moves.map((side, at) => (side ? ((side === 'out') !== isDebt ? 'out' : 'in') : named[at]));
    const way = wayOf(sides, 'balance');
    if (sides.includes('out') && (sides.includes('in') || isHeaded) && isProved(way)) return way;
  }
  if (isNamed && markers.length <= 4) {
    if (isHeaded) return wayOf(named, 'words');
    if (known.has('out') || markers.includes(''))
      return wayOf(named, namesOtherThing(column.header) ? 'hint' : 'words');
  }
  return isHeaded ? wayOf(named, 'hint') : undefined;
}

/** Which way the balance moves beside each marker. */
function sidesByBalance(
  amount: SampleColumn,
  column: SampleColumn,
  markers: string[],
  all: SampleColumn[],
): (Side | undefined)[] {
  const balance = balanceOf(amount.figures, all, [amount.position], { bySize: true, share: 0.5 });
  if (!balance) return markers.map(() => undefined);
  const { figures } = balance.column;
  const votes = new Map<string, number>();
  amount.figures.forEach((figure, at) => {
    const moved = figures[at] - figures[balance.newestFirst ? at + 1 : at - 1];
    const key = markerKey(column.texts[at]);
    if (explains(figure, Math.abs(moved), figures[at]))
      votes.set(key, (votes.get(key) ?? 0) + Math.sign(moved));
  });
  return markers.map((text) => {
    const vote = votes.get(markerKey(text));
    return vote ? (vote < 0 ? 'out' : 'in') : undefined;
  });
}

/** The column's own numbers with their signs turned round, where there is reason to think of that. */
export function opposite(amount: SampleColumn, all: SampleColumn[], mustBeSigned: boolean): Way | undefined {
  const { figures, position, header, texts } = amount;
  const way = (by: Way['by']): Way => ({
    signing: { columns: [position], negate: true },
    amounts: figures.map((figure, at) => (takeDirection(texts[at]) ? figure : -figure)),
    by,
  });
  if (texts.some(takeDirection)) {
    // A card's statement may mark only its credits.
    const areDebits =
      !figures.some(isNegative) && figures.some((figure, at) => figure && !takeDirection(texts[at]));
    return areDebits && mustBeSigned ? way('words') : undefined;
  }
  // Most lines of most statements are spending.
  const isMostlyPositive = count(figures, isPositive) > count(figures, isNegative) * 2;
  if (!isMostlyPositive) return undefined;
  const balance = balanceOf(figures, all, [position]);
  if (balance?.factor === 1) return undefined;
  if (balance) return mustBeSigned ? way('balance') : undefined;
  if (mustBeSigned) return way(sideOf(header) === 'out' ? 'words' : 'hint');
  return !figures.some(isNegative) && balanceOf(figures, all, [position], { bySize: true })
    ? way('hint')
    : undefined;
}
