import { PlainError } from '../../plain-error.js';
import { typeOf } from '../../schema/field-types.js';
import type { PlainField } from '../../schema/types.js';
import type { Conventions } from '../cell.js';
import { inOtherCentury } from '../dates/century.js';
import { fromPoints } from '../numbers/number-text.js';
import { GROUPING, type Evidence } from './evidence.js';
import { chooseReading, conventionsOfFormat, meaningsOf, orderOfPattern } from './readings.js';

export { Evidence, fileEvidence } from './evidence.js';

export interface Decision {
  convention: 'dateOrder' | 'decimalMark' | 'percent';
  /** Undefined when the user must be asked. */
  value: string | undefined;
  /** `assumed` calls for a notice. */
  by: 'user' | 'format' | 'column' | 'file' | 'locale' | 'assumed' | undefined;
  /** The column has values that can only be read one way, and others that can only be read another. */
  isContested?: boolean;
  /** A cell that depends on the convention. */
  example: string;
  /** How the example reads under each value. `result` is '' where it cannot be read that way. */
  choices: { value: string; result: string }[];
}

export interface DecisionContext {
  /** By the user. */
  chosen?: Conventions;
  /** What the file's other columns say. */
  others: Conventions;
  locale?: string;
  delimiter?: string;
  /** The language of each `result`. Default: 'en'. */
  language?: string;
}

type Choice = Pick<Decision, 'value' | 'by' | 'isContested'>;

const ASK: Choice = { value: undefined, by: undefined };

function conventionsOfLocale(locale: string | undefined): Record<string, string | undefined> {
  try {
    // Intl answers for a language that it does not know with the machine's own.
    if (!locale || Intl.DateTimeFormat.supportedLocalesOf(locale).length === 0) return {};
  } catch {
    throw new PlainError('invalid-option', 'error.notALocale', { locale: String(locale) });
  }
  const dateParts = new Intl.DateTimeFormat(locale).formatToParts(0);
  const numberParts = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts(0.5);
  return {
    dateOrder: orderOfPattern(dateParts.map(({ type }) => type[0].toUpperCase()).join('')),
    decimalMark: numberParts.find(({ type }) => type === 'decimal')?.value,
  };
}

/** Decides by the strongest evidence: the column's values, then other columns, then the locale. */
function weigh(
  convention: 'dateOrder' | 'decimalMark',
  evidence: Evidence,
  context: DecisionContext,
): Choice {
  const tally = evidence[convention];
  const { leaders } = tally;
  if (leaders.length === 1) return { value: leaders[0], by: 'column' };
  if (tally.isContested) return { ...ASK, isContested: true };
  const { grouping } = evidence;
  const example = tally.example?.text ?? '';
  const usesCommas = context.delimiter === ';' || context.others.decimalMark === ',';
  // Those who write dates with dots and numbers with commas all put the day first.
  const isDayFirst = usesCommas && /^\d\d?\. ?\d\d?\./.test(example) && !evidence.hintsAtYearFirst;
  const hint = isDayFirst && leaders.includes('dmy') ? 'dmy' : grouping?.decimalMark;
  const weight = grouping?.reason ?? GROUPING.notWholeOtherwise;
  const stands = (value: string | undefined, against: number): boolean =>
    value !== undefined && leaders.includes(value) && (value === (hint ?? value) || weight <= against);

  const ofFile = context.others[convention];
  if (stands(ofFile, GROUPING.notWholeOtherwise)) return { value: ofFile, by: 'file' };
  const ofLocale = conventionsOfLocale(context.locale)[convention];
  if (stands(ofLocale, GROUPING.integerField)) return { value: ofLocale, by: 'locale' };
  if (hint) return { value: hint, by: 'assumed' };
  if (convention === 'decimalMark') return { value: context.delimiter === ';' ? ',' : '.', by: 'assumed' };

  if (leaders.includes('dmy') && leaders.includes('mdy') && evidence.swapsDayAndMonth) return ASK;
  // All that stands against 25/03/24 is the year-first reading, which is rare except with dashes.
  const hasDashes = /^\D*\d+-/.test(example);
  return hasDashes || evidence.hintsAtYearFirst ? ASK : { value: leaders[0], by: 'assumed' };
}

/** One decision for each convention that some value of the column depends on or testifies to. */
export function decide(field: PlainField, evidence: Evidence, context: DecisionContext): Decision[] {
  const { chosen, language = 'en' } = context;
  const byFormat = conventionsOfFormat(field);
  const decisions: Decision[] = [];

  function stated(convention: Decision['convention']): Choice | undefined {
    if (chosen?.[convention]) return { value: chosen[convention], by: 'user' };
    return byFormat[convention] && { value: byFormat[convention], by: 'format' };
  }

  function sayNumber(number: number, style?: 'percent'): string {
    return number.toLocaleString(language, { style, useGrouping: false, maximumSignificantDigits: 15 });
  }

  function sayDate(iso: string): string {
    return new Date(iso).toLocaleDateString(language === 'en' ? 'en-GB' : language, {
      dateStyle: 'long',
      timeZone: 'UTC',
      calendar: 'gregory',
    });
  }

  function decideSpelling(convention: 'dateOrder' | 'decimalMark'): Decision | undefined {
    const tally = evidence[convention];
    if (!tally.example) return undefined;
    const { text, readings } = tally.example;
    const choice = stated(convention) ?? weigh(convention, evidence, context);
    const say = (reading: string): string => {
      if (convention === 'dateOrder') {
        const limits = { first: field.min?.toString(), last: field.max?.toString() };
        return sayDate((!/\d{4}/.test(text) && inOtherCentury(reading, limits)) || reading);
      }
      return /[%٪％]/.test(text) ? sayNumber(fromPoints(reading), 'percent') : sayNumber(Number(reading));
    };
    const choices = tally.choices
      .filter((value) => value !== 'ymd' || value === choice.value || tally.votes(value) > 0)
      .map((value) => ({ value, result: readings[value] ? say(readings[value]) : '' }));
    return { convention, ...choice, example: text, choices };
  }

  function decidePercent(): Decision | undefined {
    if (!evidence.barePercent) return undefined;
    const { text, readings } = evidence.barePercent;
    const number =
      chooseReading(readings, conventionsFrom(decisions).decimalMark, true) ?? meaningsOf(readings)[0];
    const choice =
      stated('percent') ?? (evidence.showsPoints ? ({ value: 'points', by: 'column' } as const) : ASK);
    const choices = [
      { value: 'points', result: sayNumber(fromPoints(number), 'percent') },
      { value: 'fraction', result: sayNumber(Number(number), 'percent') },
    ];
    return { convention: 'percent', ...choice, example: text, choices };
  }

  for (const convention of typeOf(field).conventions) {
    const decision = convention === 'percent' ? decidePercent() : decideSpelling(convention);
    if (decision) decisions.push(decision);
  }
  return decisions;
}

/** The conventions that have been decided. */
export function conventionsFrom(decisions: Decision[]): Conventions {
  const decided = decisions.filter(({ value }) => value !== undefined);
  return Object.fromEntries(decided.map(({ convention, value }) => [convention, value]));
}
