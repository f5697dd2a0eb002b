import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  conventionsFrom,
  decide,
  Evidence,
  fileEvidence,
} from '../../../src/engine/values/conventions/decide.ts';
import { fieldOf } from './support.js';

function evidenceOf(field, cells, kind = 'text') {
  const evidence = new Evidence(fieldOf(field));
  for (const text of cells) evidence.add(text, kind);
  return evidence;
}

const decisions = (field, cells, context, kind) =>
  decide(fieldOf(field), evidenceOf(field, cells, kind), { others: {}, ...context });
const verdict = (...given) =>
  decisions(...given)
    .map(({ value, by }) => (value ? `${value} by ${by}` : 'ask'))
    .join(' and ');

const date = { type: 'date' };
const number = { type: 'number' };
const percent = { type: 'percent' };

test('the order of evidence', () => {
  const cells = ['03/04/2024', '25/04/2024'];
  const context = { others: { dateOrder: 'mdy' }, locale: 'en-GB' };
  const formatted = { ...date, format: 'MM/DD/YYYY' };
  assert.equal(verdict(formatted, cells, { ...context, chosen: { dateOrder: 'dmy' } }), 'dmy by user');
  assert.equal(verdict(formatted, cells, context), 'mdy by format');
  assert.equal(verdict(date, cells, context), 'dmy by column');
  assert.equal(verdict(date, [cells[0]], context), 'mdy by file');
  assert.equal(verdict(date, [cells[0]], { locale: 'en-GB' }), 'dmy by locale');
  assert.equal(verdict(date, [cells[0]], { locale: 'ja' }), 'ask');
  assert.equal(verdict(date, [cells[0]], { locale: 'xx' }), 'ask');
  assert.throws(() => verdict(date, [cells[0]], { locale: 'en_GB' }), { code: 'invalid-option' });
  assert.equal(verdict(number, ['1.234'], { locale: 'de', delimiter: ',' }), ', by locale');
  assert.equal(verdict(number, ['1.234'], { delimiter: ';' }), ', by assumed');
  assert.equal(verdict(number, ['1.234']), '. by assumed');
});

test('nothing is decided where nothing depends on it', () => {
  assert.equal(verdict(date, ['03/03/2024', '2024-03-04', '3 April 2024', '45306', 'soon', '']), '');
  assert.equal(verdict(number, ['12', '1 234', 'N/A']), '');
  assert.equal(verdict(number, ['1.234'], {}, 'number'), '');
  assert.equal(verdict(percent, ['12%', '0']), '');
});

test('in a mixed column the majority wins, and a tie is asked about', () => {
  assert.equal(verdict(number, ['1.50', '2,50', '3,50']), ', by column');
  assert.equal(verdict(number, ['1.50', '2,50'], { locale: 'de' }), 'ask');
  assert.equal(verdict(date, ['25/03/2024', '03/25/2024'], { others: { dateOrder: 'dmy' } }), 'ask');
});

test('two-digit years', () => {
  assert.equal(verdict(date, ['25/03/24', '04/05/24']), 'dmy by assumed');
  assert.equal(verdict(date, ['25/03/24'], { locale: 'ja' }), 'ymd by locale');
  assert.equal(verdict(date, ['25/03/87']), 'dmy by column');
  for (const cells of [['03/04/24'], ['24-03-25'], ['24/03/25', '24/03/26']])
    assert.equal(verdict(date, cells), 'ask');
});

test('bare percentages', () => {
  assert.equal(verdict(percent, ['12', '50']), 'ask');
  assert.equal(verdict(percent, ['0.5'], {}, 'number'), 'ask');
  assert.equal(verdict(percent, ['12%', '15']), 'points by column');
  assert.equal(verdict(percent, ['12%', '0.15']), '. by column and ask');
  assert.deepEqual(conventionsFrom(decisions(percent, ['0,15'])), { decimalMark: ',' });
});

test('each choice shows how a cell would read', () => {
  const shown = (...given) => {
    const { example, choices } = decisions(...given).at(-1);
    return [example, ...choices.map(({ value, result }) => `${value} ${result}`)];
  };
  assert.deepEqual(shown(date, ['25/04/2024', '03/04/2024']), [
    '03/04/2024',
    'dmy 3 April 2024',
    'mdy 4 March 2024',
  ]);
  assert.deepEqual(shown(date, ['25/03/2024'], { language: 'de' }), [
    '25/03/2024',
    'dmy 25. März 2024',
    'mdy ',
  ]);
  assert.deepEqual(shown(number, ['1,234']), ['1,234', '. 1234', ', 1.234']);
  assert.deepEqual(shown(percent, ['12,5']), ['12,5', 'points 12.5%', 'fraction 1250%']);
});

test('a stray first cell does not settle a column', () => {
  assert.equal(evidenceOf(number, ['1,5']).settled, false);
  assert.equal(evidenceOf(number, ['1,5', ...Array(30).fill('1.50')]).settled, true);
  assert.equal(evidenceOf(date, Array(30).fill('03/04/2024')).settled, false);
  assert.equal(evidenceOf({ ...date, format: 'DD.MM.YYYY' }, []).settled, true);
});

test('only columns of dates or numbers speak for the file, and only with one voice', () => {
  assert.deepEqual(
    fileEvidence([
      [' 25.03.2024', ''],
      ['7,50 €', 'N/A'],
    ]),
    { dateOrder: 'dmy', decimalMark: ',' },
  );
  assert.deepEqual(fileEvidence([['1.5', 'beta', 'rc'], ['192.168.100.200'], ['25031999']]), {});
  assert.deepEqual(fileEvidence([['1.5'], ['1,5'], ['25/03/2024'], ['03/25/2024']]), {});
});
