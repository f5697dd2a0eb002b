import assert from 'node:assert/strict';
import { test } from 'node:test';
import { unmatchedChoices } from '../../../src/engine/types/choice.ts';
import { checkFieldValues, compileField } from '../../../src/engine/types/field-reader.ts';
import { compileTransform } from '../../../src/engine/values/transforms.ts';
import { trimCell } from '../../../src/engine/values/trim.ts';
import { say } from '../../../src/i18n/translate.ts';
import { assertAll, assertReads, fieldOf, readerOf } from './support.js';

test('trimming', () => {
  assertReads(trimCell, {
    '\u00a0\u200b a b\t\ufeff': 'a b',
    ' ="00123"': '00123',
    '="a""b"': 'a"b',
    '=""': '',
  });
  assertAll(trimCell, ['', '=', '="', '=A1', '="a"&"b"', 'é']);
});

test('transforms', () => {
  const check = (spec, cases) => assertReads(compileTransform(spec), cases);
  check(
    { type: 'capitalize' },
    {
      "o'NEIL ANNE-MARIE": "O'Neil Anne-Marie",
      "john's 3RD": "John's 3rd",
      'ольга McDonald': 'Ольга McDonald',
    },
  );
  check(
    { type: 'removeSpecialCharacters', keep: '-' },
    { 'हिन्दी! e\u0301-1_❤️': 'हिन्दी e\u0301-1', 'می\u200cروم*': 'می\u200cروم' },
  );
  check({ type: 'replace', find: '$.', replace: '$&' }, { '1$.2$.': '1$&2$&' });
  check({ type: 'replace', find: '(a)-', replace: '$1', regex: true, ignoreCase: true }, { 'A-a-': 'Aa' });
  check({ type: 'map', values: { UK: 'GB' }, ignoreCase: true }, { uk: 'GB', toString: 'toString' });
  check(
    { type: 'normalizePhone' },
    {
      '(202) 555-0142 ext. 7': '2025550142 x7',
      '0044 20 7946 0958': '00442079460958',
      '4.47946E+11': '4.47946E+11',
      '555-0100 / 555-0101': '555-0100 / 555-0101',
    },
  );
  check(
    { type: 'normalizePhone', countryCode: '+44' },
    {
      '020 7946 0958': '+442079460958',
      '+44 (0)20 7946 0958': '+442079460958',
      '0033 1 99 00 12 34': '+33199001234',
      '44 20 7946 0958': '442079460958',
    },
  );
  check({ type: 'normalizePhone', countryCode: '39' }, { '06 1234 5678': '+390612345678' });
  check(
    { type: 'normalizePhone', countryCode: '1' },
    { '1-202-555-0142': '+12025550142', '555-0142': '5550142' },
  );
});

test('text is never reinterpreted, but damage is pointed out', () => {
  const read = readerOf({});
  assertAll(read, ['00123', 'NA', 'N/A', '-', '12E3', '#1001', '1.25E+02', '12345678901234567890']);
  assert.deepEqual(read('4.00638E+12'), { value: '4.00638E+12', codes: 'lost-digits' });
  assert.equal(read('4111111111111110', 'number').codes, 'lost-digits');
  assert.equal(readerOf({ type: 'phone' })('4,47946E+11').codes, 'lost-digits');
  assert.equal(read('#BUSY!', 'error'), '!spreadsheet-error');
  for (const type of ['string', 'email', 'number', 'date', 'boolean']) {
    assertAll(readerOf({ type }), ['#N/A', '#DIV/0!', '#WERT!'], '!spreadsheet-error');
  }
});

test('email addresses, phone numbers and web addresses', () => {
  const [email, phone, url] = ['email', 'phone', 'url'].map((type) => readerOf({ type }));
  assertAll(email, [
    'A.b+c@mail.example.com',
    "o'neil@example.ie",
    'zoë@bücher.example',
    '用户@例子.中国',
    'a@example.xn--p1ai',
    '"a b"@example.com',
  ]);
  assertAll(
    email,
    [
      'a@example',
      'a@@example.com',
      'a..b@example.com',
      'a.@example.com',
      'a b@example.com',
      'a@example,com',
      'a@example..com',
      'a@-example.com',
      'a@example.c',
      'a@b.com, c@d.com',
      'mailto:a@example.com',
    ],
    '!type',
  );
  assertAll(phone, [
    '+1 (202) 555-0142',
    '202.555.0142 x12',
    '030 / 123456',
    '(+44) 20 7946 0958',
    '+44 (0)20 7946 0958',
    '０３－１２３４－５６７８',
    '01 99 00 12 34 poste 5',
  ]);
  assertAll(
    phone,
    [
      '123',
      'call me',
      '(202 555-0142',
      '202+555+0142',
      '2024-01-15',
      '15.01.2024',
      '1234567890123456',
      '202--555-0142',
    ],
    '!type',
  );
  assertAll(url, [
    'www.example.com',
    'example.com/a?b=c#d',
    'https://münchen.example:8080/ä',
    'http://localhost:3000',
    'http://192.0.2.1/x',
    'http://[2001:db8::1]/',
  ]);
  assertAll(
    url,
    [
      'example',
      'htp://example.com',
      'http:/example.com',
      'https://',
      'www.example,com',
      'a@example.com',
      'javascript:alert(1)',
      'example.com/a b',
      '1.5',
    ],
    '!type',
  );
});

test('a cell of a million characters is refused, not laboured over', () => {
  for (const type of ['email', 'phone', 'url', 'number', 'datetime']) {
    const texts = ['a.', '1 ', 'a-', '1', 'http://a@'].map((unit) => `${unit.repeat(500_000)} !`);
    for (const text of texts) assert.equal(readerOf({ type })(text), '!type');
  }
});

test('numbers', () => {
  const point = readerOf({ type: 'currency' }, { decimalMark: '.' });
  assertAll(
    point,
    [
      '1234.50',
      '$1,234.50',
      "CHF 1'234.50",
      '1’234.5',
      'US$ 1 234.5',
      '１，２３４．５',
      '١٬٢٣٤٫٥',
      '1234.5USD',
      '+1.2345e3',
      'Rs.1,234.5',
    ],
    1234.5,
  );
  assertAll(point, ['($45.00)', '$(45)', '45-', '−45', '-$45', '$-45', '▲45', '(45) €'], -45);
  assertAll(
    point,
    [
      '12abc',
      '12 ABC',
      '1,23',
      '1,2345.6',
      '1.2.3',
      '--4',
      '(-4)',
      '(4',
      '10²',
      '50¢',
      '12%',
      '0x10',
      'Infinity',
      '1e999',
      '1e-999',
      '9007199254740993',
      '2024-01-15',
      '5 3',
      '$',
    ],
    '!type',
  );
  assertReads(point, {
    '₹12,34,567': 1234567,
    '.5': 0.5,
    'Fr. 12.–': 12,
    '-0': 0,
    '$ -': 0,
    'n/a': null,
    NULL: null,
    '-': null,
  });
  assertReads(readerOf({ type: 'number' }, { decimalMark: ',' }), {
    1.234: 1234,
    '1\u202f234,56 zł': 1234.56,
    '12,-': 12,
    12.5: '!type',
    '1,5E+03': 1500,
  });
  assertReads(readerOf({ type: 'number' }), {
    1.234: '!type',
    0.234: 0.234,
    '12,5': 12.5,
    '1 234': 1234,
    0.30000000000000004: 0.30000000000000004,
    '1.5E+12': 1.5e12,
  });
  assert.equal(point('99999999999999.99').codes, 'lost-digits');
  assert.equal(readerOf({ type: 'number', format: '1.234,56' })('1.234'), 1234);
  assert.equal(readerOf({ type: 'number' }, { decimalMark: ',' })('1.234', 'number'), 1.234);
});

test('integers and percentages', () => {
  assertReads(readerOf({ type: 'integer' }, { decimalMark: '.' }), {
    '1,234': 1234,
    '12.0': 12,
    1.5: '!type',
    '1.00000000000000000001': '!type',
    9007199254740991: 9007199254740991,
    '4.00638E+12': { value: 4006380000000, codes: 'lost-digits' },
  });
  assertReads(readerOf({ type: 'percent' }), {
    '12,5 %': 0.125,
    '1.1%': 0.011,
    '%7': 0.07,
    '(5%)': -0.05,
    0: 0,
    12: '!type',
    $5: '!type',
  });
  assert.equal(readerOf({ type: 'percent', format: 'points' })('12.5'), 0.125);
  assert.equal(readerOf({ type: 'percent' }, { percent: 'fraction' })('0.5'), 0.5);
  assert.equal(readerOf({ type: 'percent' }, { percent: 'points' })('0.5', 'percent'), 0.5);
});

test('an edit is read as shown, then as the column spells, then in the only way it can be', () => {
  assertReads(
    readerOf({ type: 'number' }, { decimalMark: ',' }),
    { 1.234: 1.234, '1,234': 1.234, '1,234.5': 1234.5 },
    'edit',
  );
  assert.equal(readerOf({ type: 'integer' }, { decimalMark: ',' })('1.000', 'edit'), 1000);
  assert.equal(readerOf({ type: 'percent' }, { percent: 'fraction' })('5', 'edit'), 0.05);
  assertReads(
    readerOf({ type: 'date' }, { dateOrder: 'dmy' }),
    { '3/4/2024': '2024-04-03', '3/25/2024': '2024-03-25' },
    'edit',
  );
});

test('dates', () => {
  const read = readerOf({ type: 'date' });
  assertAll(
    read,
    [
      '2024/1/15',
      '20240115',
      '15012024',
      '15.01.2024',
      '1/15/24',
      '15-Jan-24',
      '15JAN2024',
      'Monday, January 15th, 2024',
      'the 15th of January 2024',
      'Mon 15/01/2024',
      '15 de enero de 2024',
      '2024年1月15日(月)',
      '２０２４年１月１５日',
      '令和6年1月15日',
      '2024. 1. 15.',
      '45306',
      '2024-01-15T00:00:00.000Z',
      '1/15/2024 12:00:00 AM',
    ],
    '2024-01-15',
  );
  assertAll(
    read,
    [
      '2024',
      '2023-02-29',
      '31/04/2024',
      '1900-02-29',
      'Jan 2024',
      '15 Foo 2024',
      'Jan Feb 15 2024',
      '03/04/2024',
      '99999',
      '190611',
      '10:30',
      '15/01/202',
      '2024-01-15 25:00',
      '2024-01-15x',
    ],
    '!type',
  );
  assertReads(read, {
    '03/03/2024': '2024-03-03',
    '1 Jan 49': '2049-01-01',
    '1er janv. 50': '1950-01-01',
    'mar, 5 mar 2024': '2024-03-05',
    'N/A': null,
  });
  assert.deepEqual(read('2024-01-15 09:30'), { value: '2024-01-15', codes: 'time-dropped' });
  assertReads(readerOf({ type: 'date' }, { dateOrder: 'dmy' }), {
    '03/04/2024': '2024-04-03',
    '03/25/2024': '!type',
    '2024-03-04': '2024-03-04',
  });
});

test('dates as each language writes them out', () => {
  const read = readerOf({ type: 'date' });
  for (const language of 'en en-GB de fr es pt it nl pl ru tr ja zh ko ar ar-EG'.split(' ')) {
    for (const options of [
      { dateStyle: 'full' },
      { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' },
    ]) {
      const format = new Intl.DateTimeFormat(language, { ...options, timeZone: 'UTC' });
      for (let month = 0; month < 12; month++) {
        const day = new Date(Date.UTC(2023, month, 14));
        const text = format.format(day);
        assertAll(read, [text, text.toLocaleUpperCase(language)], day.toISOString().slice(0, 10));
      }
    }
  }
});

test('times are never shifted', () => {
  const time = readerOf({ type: 'time' });
  assertAll(
    time,
    [
      '15:05',
      '3:05 PM',
      '3:05\u202fp.m.',
      '3.05pm',
      '15h05',
      '15.05 Uhr',
      '午後3時5分',
      '오후 3:05',
      '下午3:05',
      '٣:٠٥ م',
      '15:05:00.000',
    ],
    '15:05:00',
  );
  assertReads(time, { '12 AM': '00:00:00', '12:30 pm': '12:30:00', 0.625: '15:00:00' });
  assertAll(
    time,
    ['24:00', '10:60', '13:00 AM', '15', '0.25', '2024-01-15', '10:30 EST', '1:2:3:4', '100:30'],
    '!type',
  );
  assert.deepEqual(time('15:05:00+02:00'), { value: '15:05:00', codes: 'time-only' });
  assertReads(readerOf({ type: 'datetime' }), {
    '2024-03-10 02:30': '2024-03-10T02:30:00',
    '2024-01-15': '2024-01-15T00:00:00',
    '2024-01-15 23:30:00.120-05:00': '2024-01-15T23:30:00.120-05:00',
    '2024-01-15 23:30:00,5+01': '2024-01-15T23:30:00.5+01:00',
    '20240115T233000Z': '2024-01-15T23:30:00Z',
    'Mon Jan 15 2024 23:30:00 GMT+0530 (India Standard Time)': '2024-01-15T23:30:00+05:30',
    'Mon Jan 15 23:30:00 UTC 2024': '2024-01-15T23:30:00Z',
    'January 15, 2024 at 3 PM': '2024-01-15T15:00:00',
    '15 janvier 2024 à 14h30': '2024-01-15T14:30:00',
    '15.01.2024, 14:30': '2024-01-15T14:30:00',
    '2024年1月15日 午後3時5分': '2024-01-15T15:05:00',
    45306.75: '2024-01-15T18:00:00',
    '2024-01-15T10:00:00+25:00': '!type',
  });
});

test('format and outputFormat', () => {
  const compact = readerOf({ type: 'date', format: 'YYMMDD' });
  assertReads(compact, { 190611: '2019-06-11', 190631: '!type', 50611: '!type', '2019-06-11': '2019-06-11' });
  assert.equal(compact('50611', 'number'), '2005-06-11');
  const swapped = readerOf({ type: 'date', format: 'YYYY-DD-MM' });
  assertReads(swapped, { '2024-03-04': '2024-04-03', '2024-03-25': '!type' });
  assert.equal(swapped('2024-03-04', 'date'), '2024-03-04');
  assert.equal(readerOf({ type: 'date', format: 'DD/MM/YYYY' })('3/4/2024'), '2024-04-03');
  assert.equal(
    readerOf({ type: 'date', format: 'DD/MM/YYYY' }, { dateOrder: 'mdy' })('03/04/2024'),
    '2024-03-04',
  );
  assertReads(
    readerOf({ type: 'date', outputFormat: 'D MMM YYYY', min: '2024-02-01', default: '2024-12-01' }),
    {
      '2024-04-03': '3 Apr 2024',
      '2024-01-31': { value: '31 Jan 2024', codes: 'min' },
      '': '1 Dec 2024',
    },
  );
});

test('booleans and options', () => {
  const flag = readerOf({ type: 'boolean' });
  assertAll(flag, ['TRUE', 'yes', '1', 'Wahr', 'SÍ', 'да', 'はい', 'نعم'], true);
  assertAll(flag, ['false', 'N', '0', 'HAYIR', 'Não', '否', '아니요'], false);
  assertReads(flag, { maybe: '!type', 2: '!type', 'n/a': null });

  const options = ['red', { value: 'sp', label: 'Salt, Pepper', aliases: ['Café'] }, 'mb', 'MB', '#N/A'];
  assertReads(readerOf({ type: 'select', options }), {
    RED: 'red',
    'salt,pepper': 'sp',
    'CAFE\u0301': 'sp',
    MB: 'MB',
    Mb: '!options',
    '#N/A': '#N/A',
  });
  const matches = new Map(Object.entries({ rot: 'red', none: '', old: 'gone' }));
  assertReads(readerOf({ type: 'multiselect', options }, {}, matches), {
    'Red; salt, pepper|mb\nred,': ['red', 'sp', 'mb'],
    'rot, none': ['red'],
    none: null,
    'red, old': '!options',
  });
  assert.equal(readerOf({ type: 'boolean' }, {}, new Map([['x', 'true']]))('x'), true);
  assert.deepEqual(unmatchedChoices(fieldOf({ type: 'multiselect', options }))('rot, Salt, Pepper; Salt'), [
    'rot',
    'Salt',
  ]);
  assert.deepEqual(['x', 'N/A', '', 'no'].flatMap(unmatchedChoices(fieldOf({ type: 'boolean' }))), ['x']);
});

test('defaults and rules', () => {
  assertAll(readerOf({ type: 'number', required: true }), ['', 'N/A'], { value: null, codes: 'required' });
  assertAll(
    readerOf({ type: 'percent', required: true, default: 0.07 }, { decimalMark: ',' }),
    ['', '-'],
    0.07,
  );
  assert.deepEqual(readerOf({ required: true })('', 'uncalculated'), {
    value: null,
    codes: 'uncalculated required',
  });
  const tags = readerOf({ type: 'multiselect', options: ['a', 'b'], default: ['a'], maxLength: 1 });
  assert.notEqual(tags(''), tags(''));
  assert.equal(tags('a,b').codes, 'maxLength');
  assertReads(readerOf({ minLength: 2, maxLength: 2, pattern: '\\d' }), {
    '😀1': '😀1',
    a: { value: 'a', codes: 'minLength pattern' },
  });
  assertReads(readerOf({ type: 'number', min: 0, max: '5' }), { 0: 0, 5: 5, 6: { value: 6, codes: 'max' } });
  const seen = readerOf({ type: 'datetime', min: '2024-01-01T00:00:00Z', max: '2024-12-31' });
  assertAll(seen, ['2024-12-31T23:59:59', '2023-12-31T23:00:00-02:00']);
  assert.equal(seen('2024-01-01T01:00:00+02:00').codes, 'min');
  for (const field of [
    { type: 'number', default: 'many' },
    { type: 'integer', default: 1.5 },
    { default: 5 },
    { type: 'date', min: 45306 },
    { type: 'date', max: '03/04/2024' },
    { type: 'time', min: '18:00', max: '9:00' },
    { type: 'select', options: ['a'], default: 'b' },
  ]) {
    const plain = fieldOf(field);
    assert.throws(() => checkFieldValues(plain), { code: 'invalid-schema' });
  }
});

test("messages give an example in the column's spelling", () => {
  const message = (field, conventions, text) =>
    say(compileField(fieldOf(field), conventions)(text, 'text').issues[0].message);
  assert.equal(message({ type: 'number' }, { decimalMark: ',' }, 'x'), 'Enter a number, like 1234,56.');
  assert.equal(message({ type: 'date' }, { dateOrder: 'mdy' }, 'x'), 'Enter a date, like 12/31/2024.');
  assert.equal(message({ type: 'date', format: 'YYMMDD' }, {}, 'x'), 'Enter a date, like 241231.');
  assert.equal(message({ type: 'percent', max: 0.125 }, { decimalMark: ',' }, '20%'), 'Enter 12,5% or less.');
});
