import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { seeded } from '../../support/random.js';
import { readWorkbook as read, writeWorkbook, writeZip, xlsxParts } from '../../support/workbooks.js';

// Far from UTC and with summer time, so that any use of local time shows.
process.env.TZ = 'Pacific/Auckland';

/** Each case is a number, its format, and the text and kind that it should give. */
async function assertNumbers(cases, { bookType, date1904, values } = {}) {
  const rows = cases.map(([value, format]) => [{ t: 'n', v: value, z: format }]);
  const found = await read(writeWorkbook([{ rows }], bookType, { date1904 }), { values });
  const results = cases.map(([value, format], row) => [
    value,
    format,
    found.rows[row][0],
    found.kinds[row][0],
  ]);
  assert.deepEqual(results, cases);
}

describe('numbers and dates', () => {
  for (const bookType of ['xlsx', 'xlsb', 'biff8', 'xlml']) {
    test(`${bookType} gives stored values, read by their format`, () =>
      assertNumbers(
        [
          [0.1 + 0.2, '0.00', '0.3', 'number'],
          [123456789012, 'General', '123456789012', 'number'],
          [501, '00000', '00501', 'number'],
          [0.125, '0%', '0.125', 'percent'],
          [45000, 'dd/mm/yyyy', '2023-03-15', 'date'],
          [0.5, 'h:mm', '12:00:00', 'date'],
        ],
        { bookType },
      ));
  }

  test('padding and masks are kept, and never cost a digit', () =>
    assertNumbers([
      [1.5, '00000', '1.5', 'number'],
      [-12, '0000', '-0012', 'number'],
      [1234567, '00000', '1234567', 'number'],
      [12345678, '000-00-0000', '012-34-5678', 'text'],
      [98765432101, '00000\\-0000', '9876543-2101', 'text'],
      [501, '[<=99999]00000;00000-0000', '00501', 'number'],
      [5011234, '[<=99999]00000;00000-0000', '00501-1234', 'text'],
      [61234, '0#" "##" "##', '06 12 34', 'text'],
      [7700900, '\\0#', '07700900', 'text'],
      [1234567, '#\\ ###\\ ##0', '1234567', 'number'],
      [5, '0"%"', '5', 'number'],
      [5, '0.0" days"', '5', 'number'],
      [5, '[Red]0.00E+00', '5', 'number'],
    ]));

  test('rounding carries, and no time is dropped', () =>
    assertNumbers([
      [45000.99999999, 'yyyy-mm-dd hh:mm:ss', '2023-03-16T00:00:00', 'date'],
      [45000.4166667, 'yyyy-mm-dd hh:mm', '2023-03-15T10:00:00', 'date'],
      [45000.75, 'yyyy-mm-dd', '2023-03-15T18:00:00', 'date'],
      [45000.75, 'hh:mm', '2023-03-15T18:00:00', 'date'],
      [1.002 / 86400, 'mm:ss.000', '00:00:01.002', 'date'],
      [1.5, '[h]:mm', '36:00:00', 'text'],
      [1.25, 'h:mm', '30:00:00', 'text'],
      [-0.25, '[h]:mm', '-06:00:00', 'text'],
      [59, 'yyyy-mm-dd', '1900-02-28', 'date'],
      [60, 'yyyy-mm-dd', '1900-02-29', 'text'],
      [61, 'yyyy-mm-dd', '1900-03-01', 'date'],
      [0, 'yyyy-mm-dd', '0', 'number'],
      [20240115, 'yyyy-mm-dd', '20240115', 'number'],
    ]));

  test('any second comes back, in both date systems', async () => {
    const seconds = fc.sample(fc.integer({ min: -2e9, max: 2e9 }), seeded(200));
    for (const [date1904, unixEpoch] of [
      [false, 25569],
      [true, 24107],
    ]) {
      const iso = (second) => new Date(second * 1000).toISOString().slice(0, 19);
      const cases = seconds.map((second) => [unixEpoch + second / 86400, 'd/m/yy h:mm', iso(second), 'date']);
      await assertNumbers(cases, { date1904 });
    }
  });

  test('displayed text is an option', () =>
    assertNumbers(
      [
        [1234.567, '#,##0.00', '1,234.57', 'text'],
        [0.125, '0.0%', '12.5%', 'text'],
        [45000, 'd mmm yyyy', '15 Mar 2023', 'text'],
        [123456789012, 'General', '123456789012', 'text'],
        [7, ';;;', '7', 'text'],
      ],
      { values: 'displayed' },
    ));

  test('East Asian built-in formats are dates', async () => {
    const cells = '<row><c s="1"><v>45000</v></c><c s="2"><v>0.5</v></c></row>';
    assert.deepEqual((await read(writeZip(xlsxParts(cells, { formatIds: [0, 31, 32] })))).rows, [
      ['2023-03-15', '12:00:00'],
    ]);
  });
});

describe('merged cells', () => {
  const rows = [
    ['a', 'b', 1],
    ['c', null, 2],
    [null, 'd', 3],
  ];
  const bytes = writeWorkbook([{ rows, merges: ['A1:B2', 'A3:B3'] }]);
  const cases = [
    [{}, ['a||1', '||2', '||3'], ['merged-down', 'covered-values']],
    [{ mergedDown: 'all' }, ['a||1', 'a||2', '||3'], ['covered-values']],
    [{ mergedAcross: 'all', mergedDown: 'all' }, ['a|a|1', 'a|a|2', '||3'], ['covered-values']],
    [{ mergedAcross: 'coalesce', mergedDown: 'first' }, ['a||1', '||2', 'd||3'], ['covered-values']],
    [{ mergedAcross: 'concatenate', mergedDown: 'concatenate' }, ['a b c||1', '||2', 'd||3'], []],
    [
      { mergedAcross: 'concatenate', mergedDown: 'concatenate', mergeSeparator: '/' },
      ['a/b/c||1', '||2', 'd||3'],
      [],
    ],
  ];
  for (const [options, expected, notices] of cases) {
    test(JSON.stringify(options), async () => {
      const found = await read(bytes, options);
      assert.deepEqual([found.rows.map((row) => row.join('|')), found.notices], [expected, notices]);
    });
  }

  test('a value is copied from block to block', async () => {
    const long = Array.from({ length: 2100 }, (_, index) => [index === 0 ? 'group' : null, index]);
    const found = await read(writeWorkbook([{ rows: long, merges: ['A1:A2100'] }]), { mergedDown: 'all' });
    assert.deepEqual(
      found.rows,
      long.map((_, index) => ['group', String(index)]),
    );
  });
});
