import type { PlainField } from '../../schema/types.js';
import { byExactName, byMeaning, type Column } from '../candidates.js';
import { columnsOf, GUESSES, targetsOf, type Match, type Sample } from '../columns.js';
import { UNSURE } from '../confidence.js';
import { contradicts, support } from '../expectations.js';
import { stemsOf } from '../text.js';
import { isOpposite } from './opposites.js';

const MOST_LIKELY = 4;
const FEW_OPTIONS = 12;

export type Likely = Pick<Match, 'field' | 'column' | 'negate'>;

/** For each field, the few columns that are worth a look, the best first: by their names, then by their values. */
export function likelyColumns(sample: Sample, fields: PlainField[]): Likely[] {
  const columns = columnsOf(sample);
  const targets = targetsOf(fields);
  const stems = columns.map(({ header }) => stemsOf(header).filter((stem) => stem.length > 3));
  const named = [byExactName, byMeaning, ...GUESSES]
    .flatMap((by) => by(targets, columns, columns))
    .sort((a, b) => b.rank - a.rank);
  return targets.flatMap((target) => {
    const { field, expected } = target;
    const fitting = columns.filter(({ values }) => support(values, expected) >= UNSURE);
    const byName = named.filter((each) => each.target === target).map(({ column }) => column);
    const told = stemsOf(
      [
        field.label,
        field.description,
        ...(field.options ?? []).slice(0, FEW_OPTIONS).map(({ value, label = value }) => label),
      ].join(' '),
    );
    // Where every value differs and none is an option, the column holds no choices.
    const canHold = ({ values }: Column): boolean =>
      values.fullness > 0 &&
      !contradicts(values, expected) &&
      !(
        field.options &&
        values.variety === 1 &&
        values.texts.length > field.options.length &&
        !support(values, expected)
      );
    const hinted = columns
      .map((column, at) => ({
        column,
        hints: stems[at].filter((stem) => told.includes(stem)).length + support(column.values, expected),
        isTold: stems[at].some((stem) => told.includes(stem)),
      }))
      .filter(({ column, isTold }) => isTold && canHold(column))
      .sort((a, b) => b.hints - a.hints)
      .map(({ column }) => column);
    // Values that many columns have single out none.
    return [...new Set([...byName, ...hinted, ...(fitting.length > MOST_LIKELY ? [] : fitting)])]
      .slice(0, MOST_LIKELY)
      .map(({ index, header }) => ({
        field: field.key,
        column: index,
        negate: isOpposite(field, header) || undefined,
      }));
  });
}
