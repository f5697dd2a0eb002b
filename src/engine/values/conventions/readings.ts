import { splitDatePattern } from '../../schema/patterns.js';
import type { PlainField } from '../../schema/types.js';
import type { Conventions } from '../cell.js';

/** What a text means: one thing, or, by the value of a convention, whichever things it can mean. */
export type Readings = string | Record<string, string | undefined>;

export function meaningsOf(readings: Readings): string[] {
  if (typeof readings === 'string') return [readings];
  return [...new Set(Object.values(readings))].filter((meaning) => meaning !== undefined);
}

/**
 * The meaning under a column's convention. Text that only makes sense another way is read that way if the
 * user typed it, or if nothing is decided; in a file it is more likely a slip than a change of convention.
 */
export function chooseReading(
  readings: Readings,
  choice: string | undefined,
  isEdit: boolean,
): string | undefined {
  if (typeof readings === 'string') return readings;
  if (choice && (readings[choice] || !isEdit)) return readings[choice];
  const meanings = meaningsOf(readings);
  return meanings.length === 1 ? meanings[0] : undefined;
}

/** The order of the year, month and day in a pattern, such as 'dmy'. */
export function orderOfPattern(pattern: string): string {
  const letters = splitDatePattern(pattern).map(({ token }) => token?.[0] ?? '');
  return letters
    .join('')
    .replace(/[^YMD]/g, '')
    .toLowerCase();
}

/** What a field's `format` settles. */
export function conventionsOfFormat({ format }: PlainField): Conventions {
  if (!format) return {};
  if (format === 'points' || format === 'fraction') return { percent: format };
  if (format === '1,234.56') return { decimalMark: '.' };
  if (format === '1.234,56') return { decimalMark: ',' };
  const order = orderOfPattern(format);
  return order === 'dmy' || order === 'mdy' || order === 'ymd' ? { dateOrder: order } : {};
}
