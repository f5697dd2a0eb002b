import type { PlainField } from '../../engine/schema/types.js';
import type { ReviewState } from '../../flow/state/state.js';
import type { Choice } from '../widgets/choice-list.js';

const TWO_WAYS = /^-?[1-9]\d{0,2}([.,])\d{3}$/;

/**
 * What `1.250` may mean, the reading of the user's language first. There is nothing to ask where the language, the
 * column and the grid, which writes a decimal point, all agree.
 */
export function numberChoices(
  text: string,
  field: PlainField,
  review: ReviewState | undefined,
): Choice<string>[] {
  const mark = TWO_WAYS.exec(text)?.[1];
  if (!mark || !review || !['number', 'currency'].includes(field.type)) return [];
  const { language } = review.plan;
  const ofLanguage = (0.5).toLocaleString(language).includes(',') ? ',' : '.';
  const ofColumn = review.checked?.mapping.find((entry) => entry.field === field.key)?.conventions
    ?.decimalMark;
  if (
    ofLanguage === ofColumn
      ? ofColumn === '.' || mark === ','
      : !ofColumn && ofLanguage === '.' && mark === '.'
  )
    return [];
  const readings = ['', '.'].map((point) => Number(text.replace(mark, point)));
  if (mark === ofLanguage) readings.reverse();
  return readings.map((number) => ({
    value: String(number),
    text: number.toLocaleString(language, { useGrouping: false }),
  }));
}
