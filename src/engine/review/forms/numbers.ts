import type { FieldPipeline } from '../../check/field-pipeline.js';
import type { Conventions } from '../../values/cell.js';
import { localeOf, type Form, type FormSettings } from './form.js';
import { spelledReader, withoutMarks } from './readings.js';

/** Older browsers write no more than 20 decimals. */
const PLAIN = /^(-?\d{1,300}(?:\.\d{1,20})?)(%?)$/;
/** A column with more is of measurements, which are not padded. */
const MOST_PADDED = 4;
const SAMPLE = 200;

const spellingOf = (locale: string): Conventions => ({
  decimalMark: (0.5).toLocaleString(locale).includes(',') ? ',' : '.',
});

/** Grouped, with the column's decimals, and never rounded. */
export function numberForm(pipeline: FieldPipeline, settings: FormSettings): Form {
  const locale = localeOf(settings);
  const writer = (options: Intl.NumberFormatOptions): ((exact: string) => string) => {
    const format = new Intl.NumberFormat(locale, {
      numberingSystem: 'latn',
      maximumFractionDigits: 20,
      ...options,
    });
    return (exact) => {
      const [, number, percent] = PLAIN.exec(exact) ?? [];
      // Given as text, a number keeps all its digits.
      return number ? withoutMarks(format.format(number as `${number}`)) + percent : exact;
    };
  };
  const users = [locale, settings.browser].map(spellingOf);
  const read = spelledReader(pipeline, { all: [{ decimalMark: '.' }, { decimalMark: ',' }], users });
  const edit = writer({ useGrouping: false });
  return { show: writer(looksOf(pipeline)), edit, spell: edit, read };
}

function looksOf({ field, column, conventions }: FieldPipeline): Intl.NumberFormatOptions {
  const cells = column?.firstCells().slice(0, SAMPLE) ?? [];
  const counts = cells.map(({ text, kind }) => {
    const [, mark, digits = ''] = /([.,])(\d+)\D*$/.exec(text) ?? [];
    const isDecimal = kind !== 'text' || digits.length !== 3 || mark === conventions.decimalMark;
    return isDecimal ? digits.length : 0;
  });
  const most = field.type === 'integer' || field.type === 'percent' ? 0 : Math.max(0, ...counts);
  const isMoney = field.type === 'currency';
  const padded = most > MOST_PADDED ? 0 : most;
  // Years and codes are all of one length.
  const areCodes =
    !isMoney &&
    cells.length > 0 &&
    cells.every(({ text }) => /^\d{4,}$/.test(text) && text.length === cells[0].text.length);
  return {
    minimumFractionDigits:
      field.decimals !== undefined && field.decimals <= MOST_PADDED
        ? field.decimals
        : isMoney && most > 0
          ? Math.max(2, padded)
          : padded,
    useGrouping: !areCodes,
  };
}
