import type { Issue } from '../issue.js';
import { typeOf } from '../schema/field-types.js';
import { toRegExp } from '../schema/patterns.js';
import type { PlainField, Value } from '../schema/types.js';
import type { Conventions } from '../values/cell.js';
import { error } from '../values/issues.js';
import { showValue } from '../values/show.js';
import { momentSpeller } from './moment.js';
import { readerIfLoaded } from './readers.js';
import type { Ordered } from './type-reader.js';

export interface Rule {
  holds: (value: Value) => boolean;
  issue: Issue;
}

const OFFSET = /(?:Z|[-+]\d\d:\d\d)$/;

/** Moments are compared as instants if both have an offset, and otherwise as the clock reads. */
function isBefore(a: Ordered, b: Ordered): boolean {
  if (typeof a === 'number' || typeof b === 'number' || (a.length <= 19 && b.length <= 19)) return a < b;
  const areInstants = OFFSET.test(a) && OFFSET.test(b);
  const timeOf = (iso: string): number => Date.parse(areInstants ? iso : `${iso.replace(OFFSET, '')}Z`);
  return timeOf(a) < timeOf(b);
}

/** Whether one of a field's values comes before another. */
export function orderOf(field: PlainField): (a: Ordered, b: Ordered) => boolean {
  return readerIfLoaded(field)?.exact?.isLess ?? isBefore;
}

/** Items of a list, or characters as JSON Schema counts them: an emoji is one. */
function lengthOf(value: Value): number {
  const sized = value as string | string[];
  return typeof sized === 'string' && /[\ud800-\udbff]/.test(sized) ? [...sized].length : sized.length;
}

/** The rules that a field's values must meet. `min` and `max` are given as values of its type. */
export function compileRules(
  field: PlainField,
  conventions: Conventions,
  min?: Ordered,
  max?: Ordered,
): Rule[] {
  const { minLength, maxLength, pattern, example } = field;
  const isList = typeOf(field).kind === 'list';
  const isMoment = typeOf(field).kind === 'moment';
  const comesFirst = orderOf(field);
  const rules: Rule[] = [];
  const add = (issue: Issue, holds: Rule['holds']): number => rules.push({ issue, holds });
  const spell = (limit: Ordered): string =>
    isMoment
      ? momentSpeller(field, conventions)(String(limit))
      : (readerIfLoaded(field)?.show?.(field) ?? String)(showValue(field, limit)).replace(
          '.',
          conventions.decimalMark ?? '.',
        );

  if (min !== undefined) {
    const key = isMoment ? 'cell.tooEarly' : 'cell.tooSmall';
    add(error('min', key, { limit: spell(min) }), (value) => !comesFirst(value as Ordered, min));
  }
  if (max !== undefined) {
    const key = isMoment ? 'cell.tooLate' : 'cell.tooLarge';
    add(error('max', key, { limit: spell(max) }), (value) => !comesFirst(max, value as Ordered));
  }
  if (minLength !== undefined) {
    const key = isList ? 'cell.tooFew' : 'cell.tooShort';
    add(error('minLength', key, { count: minLength }), (value) => lengthOf(value) >= minLength);
  }
  if (maxLength !== undefined) {
    const key = isList ? 'cell.tooMany' : 'cell.tooLong';
    add(error('maxLength', key, { count: maxLength }), (value) => lengthOf(value) <= maxLength);
  }
  if (pattern !== undefined) {
    const shape = toRegExp(pattern);
    const issue = example
      ? error('pattern', 'cell.patternLike', { example })
      : error('pattern', 'cell.pattern');
    add(issue, (value) => shape.test(value as string));
  }
  return rules;
}
