// The schema's `rules`.
import type { Issue } from '../../issue.js';
import { secondsIn, typeOf } from '../../schema/field-types.js';
import type { PlainField, PlainSchema, Rule, Value } from '../../schema/types.js';
import { isRecord } from '../../shape.js';
import { deliveredText, isoReader, readSettings } from '../../types/field-reader.js';
import { compileRules, orderOf } from '../../types/rules.js';
import type { Ordered } from '../../types/type-reader.js';
import { Flagged } from '../../values/cell.js';
import { error } from '../../values/issues.js';
import { optionLabels } from '../../values/show.js';
import type { Column, FieldPipeline } from '../field-pipeline.js';
import { alsoFlagged, valueIn, type RowRule } from './row-rule.js';

type RowTest = (columns: Column[], at: number) => boolean;

/** The keys of the fields that a rule reads, its own included. */
export function keysOf({ field, when = {}, min, max, requireOne = [] }: Rule): string[] {
  const bounds = [min, max].flatMap((bound) => (isRecord(bound) ? [bound.field] : []));
  return [...(field ? [field] : requireOne), ...Object.keys(when), ...bounds];
}

/** Throws `invalid-schema` if a rule's min or max does not fit its field. */
export function checkRuleValues({ rules = [], fields }: PlainSchema): void {
  rules.forEach((rule, at) => {
    const field = fields.find(({ key }) => key === rule.field);
    if (field) readSettings(ruledField(field, rule), `rules[${at}]`);
  });
}

export function compileRowRules(
  { rules = [], fields: all }: PlainSchema,
  pipelines: FieldPipeline[],
): RowRule[] {
  const positionOf = (key: string): number => pipelines.findIndex(({ field }) => field.key === key);
  const labelsOf = (keys: string[]): string[] =>
    keys.map((key) => all.find((field) => field.key === key)?.label ?? key);

  return rules.flatMap((rule): RowRule[] => {
    const guards = Object.entries(rule.when ?? {});
    const filled = (rule.requireOne ?? [rule.field ?? ''])
      .map(positionOf)
      .filter((position) => position >= 0);
    // A field that has no column is empty, so no condition on it is met.
    if (filled.length === 0 || guards.some(([key]) => positionOf(key) < 0)) return [];
    const position = filled.find((each) => !pipelines[each].latent) ?? filled[0];
    const conditions = guards.map(([key, wanted]) =>
      condition(pipelines[positionOf(key)].field, positionOf(key), wanted),
    );
    const tests = valueTests(rule, pipelines, position, positionOf);
    if (rule.requireOne ?? rule.required) {
      const fields = labelsOf(rule.requireOne ?? guards.map(([key]) => key));
      const issue = rule.requireOne
        ? error('requireOne', 'rule.requireOne', { fields })
        : error('required', guards.length > 0 ? 'rule.required' : 'cell.required', { fields });
      // An empty cell that keeps a stored value may well have one.
      const isFilled = (column: Column, at: number): boolean =>
        valueIn(column.cells[at]) !== null || Boolean(column.kept?.has(at) && !column.unstored?.has(at));
      tests.push([issue, (columns, at) => filled.some((each) => isFilled(columns[each], at))]);
    }
    const worded = tests.map(([issue, holds]) => [inOwnWords(issue, rule), holds] as const);

    const apply = (columns: Column[]): void => {
      const { cells } = columns[position];
      for (let at = 0; at < cells.length; at++) {
        if (!conditions.every((isMet) => isMet(columns, at))) continue;
        for (const [issue, holds] of worded) {
          if (holds(columns, at)) continue;
          const cell = cells[at];
          const isSaid =
            cell instanceof Flagged &&
            cell.issues.some(({ code, level }) => code === issue.code && level === 'error');
          if (!isSaid) cells[at] = alsoFlagged(cell, issue);
        }
      }
    };
    return [
      {
        position,
        reads: keysOf(rule)
          .map(positionOf)
          .filter((each) => each >= 0),
        apply,
      },
    ];
  });
}

function inOwnWords(issue: Issue, { level = 'error', message: text }: Rule): Issue {
  return text
    ? { level, code: issue.code, message: { key: 'rule.text', params: { text } }, origin: 'host' }
    : { ...issue, level };
}

/** A box that is not ticked is not filled, so of a yes-or-no field `true` means yes. */
function condition(field: PlainField, position: number, wanted: NonNullable<Rule['when']>[string]): RowTest {
  const isAny = wanted === true && field.type !== 'boolean';
  const texts = new Set([wanted].flat().map((each) => deliveredText(field, String(each))));
  return (columns, at) => {
    const value = valueIn(columns[position].cells[at]);
    if (isAny || value === null || value === undefined) return isAny && value !== null;
    return Array.isArray(value) ? value.some((item) => texts.has(item)) : texts.has(String(value));
  };
}

/** The field with the rule's own limits in place of its own. */
function ruledField(field: PlainField, { min, max, minLength, maxLength, pattern }: Rule): PlainField {
  const literal = (bound: Rule['min']): number | string | undefined => (isRecord(bound) ? undefined : bound);
  return {
    ...field,
    min: literal(min),
    max: literal(max),
    minLength,
    maxLength,
    pattern,
    example: undefined,
    default: undefined,
  };
}

/** Only a value is tested: an empty cell passes, and an unreadable one has its own error. */
function valueTests(
  rule: Rule,
  pipelines: FieldPipeline[],
  position: number,
  positionOf: (key: string) => number,
): [Issue, RowTest][] {
  const { field, conventions } = pipelines[position];
  const getter = (place: number): ((columns: Column[], at: number) => Value) => {
    const toIso = isoReader(pipelines[place].field);
    return (columns, at) => {
      const value = valueIn(columns[place].cells[at]) ?? null;
      return toIso && value ? toIso(value as string) : value;
    };
  };
  const own = getter(position);
  const ofValue =
    (holds: (value: Value) => boolean): RowTest =>
    (columns, at) => {
      const value = own(columns, at);
      return value === null || holds(value);
    };
  const ruled = ruledField(field, rule);
  const { min, max } = readSettings(ruled);
  const tests = compileRules(ruled, conventions, min, max).map(({ issue, holds }): [Issue, RowTest] => [
    issue,
    ofValue(holds),
  ]);

  const options = rule.options?.map((value) => deliveredText(field, value));
  if (options) {
    const labels = optionLabels(field);
    const issue = error('options', 'cell.option', {
      options: options.map((value) => labels.get(value) ?? value),
    });
    tests.push([issue, ofValue((value) => [value].flat().every((item) => options.includes(String(item))))]);
  }
  for (const code of ['min', 'max'] as const) {
    const bound = rule[code];
    const place = isRecord(bound) ? positionOf(bound.field) : -1;
    if (place < 0) continue;
    const [other, against] = [getter(place), pipelines[place].field];
    const { label, type } = against;
    const isMoment = typeOf(field).kind === 'moment';
    const isBefore = orderOf(type === 'decimal' ? against : field);
    const comparable = (value: Value, of: PlainField): Ordered => {
      if (type === 'duration' && field.type === type) return Math.round(Number(value) * secondsIn(of) * 1e6);
      // Beside a day, a time of day does not count.
      return isMoment && type !== field.type ? (value as string).slice(0, 10) : (value as Ordered);
    };
    tests.push([
      error(code, `rule.${code}${isMoment ? '.date' : ''}`, { field: label }),
      (columns, at) => {
        const [value, limit] = [own(columns, at), other(columns, at)];
        if (value === null || limit === null) return true;
        return code === 'min'
          ? !isBefore(comparable(value, field), comparable(limit, against))
          : !isBefore(comparable(limit, against), comparable(value, field));
      },
    ]);
  }
  return tests;
}
