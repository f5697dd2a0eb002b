import type { CellKind } from '../../cell-kind.js';
import { typeOf, type TypeDescriptor } from '../../schema/field-types.js';
import type { PlainField } from '../../schema/types.js';
import type { Conventions } from '../cell.js';
import { dateWords, wordsOf } from '../dates/calendar.js';
import { scanMoment } from '../dates/moment-text.js';
import { takeDirection } from '../numbers/direction.js';
import { scanNumber } from '../numbers/number-text.js';
import { isPlaceholder } from '../spelling.js';
import { trimCell } from '../trim.js';
import { conventionsOfFormat, meaningsOf, type Readings } from './readings.js';
import { Tally } from './tally.js';

const DATE_ORDERS = ['dmy', 'mdy', 'ymd'];
const DECIMAL_MARKS = ['.', ','];

const PLAIN_INTEGER = /^-?\d+$/;
const CENTS = /^-?\d+[.,]\d\d$/;
const ONE_GROUP = /^\D*[1-9]\d{0,2}([.,])(\d{3})\D*$/;
const WITHOUT_CENTS = /Rp|Ft|[¥￥円₩원₫đ₲]|IDR|JPY|KRW|VND|CLP|COP|HUF|ISK|PYG|UGX|X[AO]F/i;

/** The reasons to take the mark in `12.500` for one between thousands, weakest first. */
export const GROUPING = { integerField: 1, notWholeOtherwise: 2, currencyWithoutCents: 3 };

/** What one column's own values say about how it is spelled. Cells come trimmed and transformed. */
export class Evidence {
  readonly dateOrder = new Tally(DATE_ORDERS);
  readonly decimalMark = new Tally(DECIMAL_MARKS);
  /** The first number other than zero that a percent column has without a sign. */
  barePercent?: { text: string; readings: Readings };
  /** Whether some cell is one date if the day comes first and another if the month does. */
  swapsDayAndMonth = false;
  /** The decimal mark under which such numbers are whole, where there is a reason to think that they are. */
  grouping?: { decimalMark: string; reason: number };
  /** The locale, once a month is named as only that names it. */
  monthNames?: string;
  private mayNameMonths = false;
  private readonly firstAsYears = new Set<string>();
  private readonly lastAsYears = new Set<string>();
  private hasPercentSign = false;
  private hasBareAboveOne = false;
  private readonly conventions: TypeDescriptor['conventions'];

  constructor(
    private readonly field: PlainField,
    private readonly locale?: string,
  ) {
    this.conventions = typeOf(field).conventions;
  }

  add(text: string, kind: CellKind): void {
    if (text === '' || this.conventions.length === 0) return;
    if (this.conventions.includes('percent')) this.addPercent(text, kind);
    else if (kind !== 'text') return;
    else if (this.conventions[0] === 'dateOrder') this.addDate(text);
    else this.addNumber(text);
  }

  /** Years vary less than days do: 24/03/25, 24/03/26 and 24/03/27 are likely three days of 2024. */
  get hintsAtYearFirst(): boolean {
    return this.firstAsYears.size < this.lastAsYears.size;
  }

  /** Among cells such as 12%, a bare 15 is in points. A bare 0.15 could still be either. */
  get showsPoints(): boolean {
    return this.hasPercentSign && this.hasBareAboveOne;
  }

  /** Whether the rest of the column need not be looked at. */
  get settled(): boolean {
    if (this.mayNameMonths && !this.monthNames) return false;
    const byFormat = conventionsOfFormat(this.field);
    return this.conventions.every(
      (name) => byFormat[name] ?? (name === 'percent' ? this.showsPoints : this[name].isSettled),
    );
  }

  private addDate(text: string): void {
    const isYearFirst = text[4] === '-' && text[7] === '-' && text[1] !== '-' && text[2] !== '-';
    const readings = isYearFirst ? undefined : scanMoment(text)?.date;
    if (this.locale && !isYearFirst && !this.monthNames) this.addWords(text, readings);
    if (typeof readings !== 'object') return;
    this.dateOrder.add(text, readings);
    const { dmy, mdy, ymd } = readings;
    if (dmy && mdy && dmy !== mdy) this.swapsDayAndMonth = true;
    if (!dmy || !ymd) return;
    this.lastAsYears.add(dmy.slice(0, 4));
    this.firstAsYears.add(ymd.slice(0, 4));
  }

  private addWords(text: string, readings: Readings | undefined): void {
    if (!/\p{L}[\p{L}\p{M}]{2}/u.test(text)) return;
    this.mayNameMonths ||= typeof readings === 'string';
    const [local, builtIn] = [dateWords(this.locale), dateWords()];
    const isLocal = (word: string): boolean =>
      local.months.get(word) !== builtIn.months.get(word) ||
      local.ignored.has(word) !== builtIn.ignored.has(word);
    if (wordsOf(text).some(isLocal)) this.monthNames = this.locale;
  }

  private addNumber(text: string): void {
    if (PLAIN_INTEGER.test(text)) return;
    if (this.decimalMark.example && CENTS.test(text)) this.decimalMark.addFor(text[text.length - 3]);
    else this.addAmount(takeDirection(text)?.amount ?? text);
  }

  private addAmount(text: string): void {
    const scanned = scanNumber(text);
    this.decimalMark.add(text, scanned?.readings);
    const [, mark, digits] = (scanned && ONE_GROUP.exec(text)) ?? [];
    if (!mark) return;
    let reason = 0;
    if (WITHOUT_CENTS.test(text)) reason = GROUPING.currencyWithoutCents;
    else if (this.field.type === 'integer')
      reason = +digits ? GROUPING.notWholeOtherwise : GROUPING.integerField;
    if (reason > (this.grouping?.reason ?? 0))
      this.grouping = { decimalMark: mark === '.' ? ',' : '.', reason };
  }

  private addPercent(text: string, kind: CellKind): void {
    if (kind === 'percent') this.hasPercentSign = true;
    const scanned = kind === 'text' || kind === 'number' ? scanNumber(text) : undefined;
    if (!scanned || scanned.unit === 'currency') return;
    const readings = kind === 'number' ? text : scanned.readings;
    this.decimalMark.add(text, readings);
    if (scanned.unit) {
      this.hasPercentSign = true;
    } else if (!this.hasBareAboveOne) {
      const size = Math.min(...meaningsOf(readings).map((number) => Math.abs(Number(number))));
      if (size > 0) this.barePercent ??= { text, readings };
      this.hasBareAboveOne = size > 1;
    }
  }
}

/** Below this share of dates or numbers, a column holds something else that only looks like them. */
const LEAST_SHARE = 0.8;

/** The choice on which all the columns that have an opinion agree. */
function consensus(
  columns: string[][],
  choices: string[],
  scan: (text: string) => Readings | undefined,
): string | undefined {
  const opinions = new Set<string>();
  for (const cells of columns) {
    const tally = new Tally(choices);
    let fitting = 0;
    for (const text of cells) {
      const readings = scan(text);
      if (readings && meaningsOf(readings).length > 0) fitting++;
      tally.add(text, readings);
    }
    const { leaders } = tally;
    if (leaders.length === 1 && fitting >= cells.length * LEAST_SHARE) opinions.add(leaders[0]);
  }
  return opinions.size === 1 ? [...opinions][0] : undefined;
}

/** What samples of a file's columns, mapped or not, say about the file. Give it only cells of kind `text`. */
export function fileEvidence(columns: string[][]): Conventions {
  const filled = columns.map((cells) => cells.map(trimCell).filter((text) => text && !isPlaceholder(text)));
  // Eight digits in a column of unknown meaning are more likely a code than a date.
  const dateOrder = consensus(filled, DATE_ORDERS, (text) =>
    PLAIN_INTEGER.test(text) ? undefined : scanMoment(text)?.date,
  );
  // So are digits with several points and nothing else: addresses, phone and tax numbers.
  const decimalMark = consensus(filled, DECIMAL_MARKS, (text) =>
    /^\d+(?:\.\d+){2,}$/.test(text) ? undefined : scanNumber(text)?.readings,
  );
  return { ...(dateOrder && { dateOrder }), ...(decimalMark && { decimalMark }) } as Conventions;
}
