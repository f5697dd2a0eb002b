import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { FieldPipeline } from '../../../src/engine/check/field-pipeline.ts';
import { Forms } from '../../../src/engine/review/forms/forms.ts';
import { seeded } from '../../support/random.js';

const LOCALES = 'en en-GB en-IN de de-CH fr es it nl pt tr ja zh ar sv pl ko th'.split(' ');

function formsOf(field, locale, conventions = {}, browser = locale) {
  const mapped = {
    field: { key: 'it', label: 'It', transforms: [], ...field },
    mapping: { field: 'it', columns: [0] },
  };
  return new Forms([new FieldPipeline(mapped, conventions, {})], { locale, browser, yes: 'Ja', no: 'Nein' });
}
const ways = (forms, ...texts) => forms.typed(0, texts).ways;

describe("people's forms", () => {
  const days = fc.date({ min: new Date('1900-01-01'), max: new Date('2100-01-01'), noInvalidDate: true });
  const values = {
    number: fc
      .tuple(fc.integer(), fc.nat(4))
      .map(([digits, places]) => String(Number(`${digits}e-${places}`))),
    date: days.map((day) => day.toJSON().slice(0, 10)),
    datetime: fc
      .tuple(days, fc.constantFrom('', 'Z', '+05:30'))
      .map(([day, zone]) => day.toJSON().slice(0, 19) + zone),
  };
  for (const [type, exact] of Object.entries(values)) {
    it(`read each ${type} back as it is shown, in every locale`, () => {
      for (const locale of LOCALES) {
        const forms = formsOf({ type }, locale);
        const roundTrip = (text) => assert.deepEqual(ways(forms, forms.at(0).show(text)), [[text]], locale);
        fc.assert(fc.property(exact, roundTrip), seeded(25));
      }
    });
  }

  it('ask only where the user and the column disagree', () => {
    const [point, comma] = [{ decimalMark: '.' }, { decimalMark: ',' }];
    const number = { type: 'number' };
    assert.deepEqual(ways(formsOf(number, 'de', comma), '1.250'), [['1250']]);
    assert.deepEqual(ways(formsOf(number, 'de', point), '1.250'), [['1250'], ['1.25']]);
    assert.deepEqual(ways(formsOf(number, 'en', point), '1.250'), [['1.25']]);
    assert.deepEqual(ways(formsOf(number, 'en', point, 'de-DE'), '1.250'), [['1.25'], ['1250']]);
    const date = { type: 'date' };
    assert.deepEqual(ways(formsOf(date, 'de', { dateOrder: 'mdy' }), '03.04.2025'), [['2025-04-03']]);
    assert.deepEqual(ways(formsOf(date, 'de', { dateOrder: 'mdy' }), '3/4/2025'), [
      ['2025-04-03'],
      ['2025-03-04'],
    ]);
    assert.deepEqual(ways(formsOf(date, 'en', {}, 'en-US'), '3/4/2025'), [['2025-03-04'], ['2025-04-03']]);
  });

  it('read a pasted column in one way, by its own evidence', () => {
    const forms = formsOf({ type: 'date' }, 'en-US', { dateOrder: 'mdy' });
    assert.deepEqual(ways(forms, '03/04/2025', '25/04/2025', 'soon', ''), [
      ['2025-04-03', '2025-04-25', 'soon', ''],
    ]);
  });

  it("take a label before another option's value, and tell equal labels apart", () => {
    const options = [
      { value: '1', label: '2' },
      { value: '2', label: 'Sam' },
      { value: '3', label: 'Sam' },
    ];
    const forms = formsOf({ type: 'multiselect', options }, 'en');
    assert.equal(forms.shown(0, ['1', '3']), '2, Sam (3)');
    assert.deepEqual(ways(forms, '2, Sam (3)'), [['1, 3']]);
  });
});
