import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { conventionsFrom, decide, Evidence } from '../../../src/engine/values/conventions/decide.ts';
import { showValue } from '../../../src/engine/values/show.ts';
import { trimCell } from '../../../src/engine/values/trim.ts';
import { seeded } from '../../support/random.js';
import { fieldOf, readerOf } from './support.js';

const conventions = fc.record({
  dateOrder: fc.constantFrom(undefined, 'dmy', 'mdy', 'ymd'),
  decimalMark: fc.constantFrom(undefined, '.', ','),
  percent: fc.constantFrom(undefined, 'points', 'fraction'),
});
const moment = fc
  .date({ min: new Date('1000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true })
  .map((date) => date.toISOString());

function assertRoundTrip(field, spelling, value) {
  const shown = trimCell(showValue(fieldOf(field), value));
  assert.deepEqual(readerOf(field, spelling)(shown, 'edit'), value);
}

test('a number that is shown reads back the same', () => {
  const value = fc.oneof(
    fc.double({ min: -9e15, max: 9e15, noNaN: true }),
    fc.integer().map((n) => n / 1000),
  );
  const field = fc.record({
    type: fc.constantFrom('number', 'currency', 'percent', 'integer'),
    format: fc.constantFrom(undefined, '1,234.56', '1.234,56'),
  });
  fc.assert(
    fc.property(field, conventions, value, (field, spelling, value) => {
      assertRoundTrip(field, spelling, (field.type === 'integer' ? Math.trunc(value) : value) || 0);
    }),
    seeded(1000),
  );
});

test('a date or time that is shown reads back the same', () => {
  const dates = [
    undefined,
    'DD/MM/YYYY',
    'M/D/YY',
    'YYYY-DD-MM',
    'YYMMDD',
    'YYYYMD',
    'MMMM YYYY',
    'YYYY[年]M[月]',
  ];
  const times = [undefined, 'HHmm', 'h:mm a', 'HH:mm:ss.SSS Z'];
  const fieldsOf = (type, formats, more) =>
    fc.record({
      type: fc.constant(type),
      format: fc.constantFrom(...formats),
      outputFormat: fc.constantFrom(...formats, ...more),
    });
  const field = fc.oneof(
    fieldsOf('date', dates, ['YYYY', 'D MMM', 'MM']),
    fieldsOf('time', times, ['H']),
    fieldsOf('datetime', [...dates, 'YYYY-MM-DDTHH:mm:ssZ', 'MM/DD/YYYY hh:mm A'], times),
  );
  fc.assert(
    fc.property(
      field,
      conventions,
      moment,
      fc.constantFrom('', '.250', 'Z', '.5-03:30'),
      (field, spelling, iso, end) => {
        const stored = { date: iso.slice(0, 10), time: iso.slice(11, 19), datetime: iso.slice(0, 19) + end };
        const value = readerOf(field)(stored[field.type], 'date');
        assert.notEqual(value, '!type');
        assertRoundTrip(field, spelling, value);
      },
    ),
    seeded(1000),
  );
});

test('choices that are shown read back the same', () => {
  const name = fc
    .string({ unit: fc.constantFrom('a', 'A', 'b', ',', ';', ' '), minLength: 1, maxLength: 4 })
    .filter((text) => text === text.trim());
  const options = fc.uniqueArray(fc.record({ value: name, label: name }), {
    minLength: 1,
    selector: ({ value }) => value,
  });
  fc.assert(
    fc.property(options, fc.nat(), (options, count) => {
      const values = options.map(({ value }) => value);
      assertRoundTrip({ type: 'select', options }, {}, values[0]);
      assertRoundTrip({ type: 'multiselect', options }, {}, values.slice(count % values.length));
    }),
    seeded(300),
  );
  for (const value of [true, false, null]) assertRoundTrip({ type: 'boolean' }, {}, value);
});

function readColumn(field, cells, locale) {
  const evidence = new Evidence(fieldOf(field));
  for (const text of cells) evidence.add(text, 'text');
  const read = readerOf(field, conventionsFrom(decide(fieldOf(field), evidence, { others: {}, locale })));
  return cells.map((text) => read(text));
}

const locale = fc.constantFrom(
  ...'en-US en-GB en-IN de de-CH de-AT fr es pt-BR it nl pl ru tr sv ja zh ko ar-EG'.split(' '),
);

test('amounts as any locale writes them are read with no hint', () => {
  const cents = fc.array(fc.integer({ min: -2e9, max: 2e9 }), { minLength: 1 });
  const style = fc.record({
    currency: fc.constantFrom('EUR', 'USD', 'CHF', 'BRL', 'INR'),
    currencySign: fc.constantFrom('standard', 'accounting'),
  });
  fc.assert(
    fc.property(locale, style, cents, (locale, style, cents) => {
      const { format } = new Intl.NumberFormat(locale, { style: 'currency', ...style });
      const amounts = cents.map((amount) => amount / 100);
      assert.deepEqual(readColumn({ type: 'currency' }, amounts.map(format)), amounts);
    }),
    seeded(500),
  );
});

test('dates and times as a locale writes them are read under that locale', () => {
  fc.assert(
    fc.property(locale, fc.array(moment, { minLength: 1 }), (locale, moments) => {
      const cells = moments.map((iso) => new Date(iso).toLocaleString(locale, { timeZone: 'UTC' }));
      assert.deepEqual(
        readColumn({ type: 'datetime' }, cells, locale),
        moments.map((iso) => iso.slice(0, 19)),
      );
    }),
    seeded(200),
  );
});

test('no text makes a column throw or give a number that is not one', () => {
  const unit = fc.constantFrom(...'0 1 12 31 2024 . , - / : e E+ % ( ) $ T Z pm Jan 年 ٫'.split(' '), ' ');
  const type = fc.constantFrom('number', 'integer', 'percent', 'date', 'time', 'datetime', 'phone', 'url');
  fc.assert(
    fc.property(type, fc.array(fc.string({ unit, maxLength: 7 }).map(trimCell)), (type, cells) => {
      for (const value of readColumn({ type }, cells))
        assert.doesNotMatch(String(value?.value ?? value), /NaN|Infinity|undefined/);
    }),
    seeded(1000),
  );
});

test('the quick routes agree with the general ones', () => {
  const digits = (length) =>
    fc.string({ unit: fc.constantFrom(...'0011223589'), minLength: 1, maxLength: length });
  const number = fc
    .tuple(fc.constantFrom('', '-'), digits(9), fc.constantFrom('', '.', ','), digits(7))
    .map((parts) => parts.join(''));
  const day = fc
    .tuple(digits(2), digits(2), digits(2))
    .map((parts) => parts.map((part) => part.padStart(2, '0')));
  fc.assert(
    fc.property(conventions, number, day, (spelling, number, [a, b, year]) => {
      for (const [type, text] of [
        ['number', number],
        ['integer', number],
        ['percent', `${number}%`],
        ['date', `${a}/${b}/20${year}`],
        ['date', `20${year}-${a}-${b}`],
      ]) {
        const read = readerOf({ type }, spelling);
        // An invisible direction mark keeps the text off the quick route.
        assert.deepEqual(read(text), read(`${text}\u200e`));
      }
    }),
    seeded(500),
  );
});

test('the quick routes read amounts and dates as the general one does', () => {
  // A full-width digit keeps a text off the quick routes.
  const widened = (text) => text.replace(/\d/, (digit) => String.fromCharCode(0xff10 + Number(digit)));
  const pick = (...texts) => fc.constantFrom(...texts);
  const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
  const group = pick('', '', ',234', '.234', ',50', '.5', '000');
  const amounts = joined(
    pick('', '-', '$', '-£'),
    pick('0', '1', '012', '999'),
    group,
    group,
    pick('', ' €', '%'),
  );
  const part = pick('1/', '02/', '12/', '13/', '29/', '31/', '0/', '5.');
  const times = pick('', ' 0:00', ' 12:05 AM', ' 3:05:09 PM', ' 13:00 AM', ' 24:00', ' 9:60');
  const dates = joined(part, part, pick('2023', '2024', '0000'), times);
  const cases = fc.oneof(
    fc.tuple(pick('number', 'integer', 'currency', 'percent'), amounts),
    fc.tuple(pick('date', 'datetime'), dates),
  );
  fc.assert(
    fc.property(cases, conventions, ([type, text], spelling) => {
      const read = readerOf({ type }, spelling);
      assert.deepEqual(read(text), read(widened(text)));
    }),
    seeded(2000),
  );
});
