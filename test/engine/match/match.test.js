import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { suggestMapping } from '../../../src/core.ts';
import { fieldNameTest, matchColumns } from '../../../src/engine/match/columns.ts';
import { suggestNameSplit } from '../../../src/engine/match/names.ts';
import { optionSuggester } from '../../../src/engine/match/options.ts';
import { schemaFit } from '../../../src/engine/match/schemas.ts';
import { OPPOSITES, SUBJECTS, VOCABULARY } from '../../../src/engine/match/vocabulary/index.ts';
import { seeded } from '../../support/random.js';
import { files, schemaNamed, schemaNames } from './exports.js';

const SURE = 0.85;

/** Fields as the engine takes them. */
function plain(fields) {
  return fields.map((field) => ({
    label: field.key,
    type: 'string',
    transforms: [],
    ...field,
    options: field.options?.map((option) => (typeof option === 'string' ? { value: option } : option)),
  }));
}

/** A sample from `{ header: values }`. */
function table(columns) {
  const values = Object.values(columns);
  return {
    headers: Object.keys(columns),
    rows: values[0].map((_, row) => values.map((cells) => cells[row])),
  };
}

async function headersFor(columns, fields) {
  const sample = table(columns);
  const matches = await suggestMapping(sample, { fields });
  return Object.fromEntries(matches.map(({ field, column }) => [field, sample.headers[column]]));
}

describe('columns', () => {
  test('exports are mapped with few misses, and no sure match is wrong', async () => {
    const tally = { right: 0, made: 0, wanted: 0 };
    for (const { name, schema, sample, keys } of files) {
      tally.wanted += new Set(keys.filter(Boolean)).size;
      for (const { field, column, confidence } of await suggestMapping(sample, schema)) {
        tally.made++;
        if (keys[column] === field) tally.right++;
        else assert.ok(confidence < SURE, `${name}: sure that ${sample.headers[column]} is ${field}`);
      }
    }
    assert.ok(tally.right / tally.made >= 0.98, JSON.stringify(tally));
    assert.ok(tally.right / tally.wanted >= 0.96, JSON.stringify(tally));
  });

  test('the day on which someone became a customer is a signup date', async () => {
    const fields = [{ key: 'signup', label: 'Signup date', type: 'date' }];
    for (const header of ['Customer since', 'Kunde seit', 'Anmeldedatum', 'Date d’inscription']) {
      const columns = { Email: ['ada@example.com'], [header]: ['2024-03-04'] };
      assert.deepEqual(await headersFor(columns, fields), { signup: header });
    }
  });

  test('a numbered label takes that repeat of a header', async () => {
    const fields = [
      { key: 'b', label: 'Note (2)' },
      { key: 'a', label: 'Note' },
    ];
    const matches = await suggestMapping({ headers: ['Note', 'Note'], rows: [['x', 'y']] }, { fields });
    assert.deepEqual(Object.fromEntries(matches.map(({ field, column }) => [field, column])), { a: 0, b: 1 });
  });

  test('a column named as the field is matched when empty, and when its values are bad', async () => {
    const fields = [
      { key: 'email', type: 'email' },
      { key: 'age', type: 'integer' },
    ];
    const matches = await suggestMapping(table({ 'E-Mail': [''], AGE: ['old enough'] }), { fields });
    assert.deepEqual(
      matches.map(({ column, confidence }) => [column, confidence >= SURE]),
      [
        [0, true],
        [1, false],
      ],
    );
    assert.match(matches[1].reason, /values look like something else/);
  });

  test('an alias goes before a word that means the same', async () => {
    const fields = [{ key: 'city', aliases: ['Hub'] }];
    assert.deepEqual(await headersFor({ Town: ['Ely'], hub: ['Ulm'] }, fields), { city: 'hub' });
  });

  test('qualifiers count', async () => {
    const emails = { 'E-mail 1 - Type': [''], 'E-mail 2 - Value': [''], 'E-mail 1 - Value': [''] };
    assert.deepEqual(await headersFor(emails, [{ key: 'email' }]), { email: 'E-mail 1 - Value' });
    assert.deepEqual(await headersFor({ 'Billing city': ['Ely'] }, [{ key: 'shipping_city' }]), {});
    assert.deepEqual(await headersFor({ 'Valid to': ['2024-02-03'] }, [{ key: 'valid_from' }]), {});
    assert.deepEqual(await headersFor({ 'Emergency phone': ['775-555-0101'] }, [{ key: 'phone' }]), {});
    assert.deepEqual(await headersFor({ 'Price tier': ['2'] }, [{ key: 'price' }]), {});
  });

  test('words of one kind are not synonyms', async () => {
    assert.deepEqual(await headersFor({ LinkedIn: ['ida'] }, [{ key: 'twitter' }]), {});
    assert.deepEqual(await headersFor({ 'Father name': ['Bo'] }, [{ key: 'mother_name' }]), {});
    assert.deepEqual(await headersFor({ 'Vitamin D': ['3'] }, [{ key: 'vitamin_c' }]), {});
  });

  test('another unit is never sure', async () => {
    const matches = await suggestMapping(table({ 'Weight (lb)': ['2'] }), { fields: [{ key: 'weight_kg' }] });
    assert.deepEqual(
      matches.map(({ confidence }) => confidence < SURE),
      [true],
    );
  });

  test('values veto a name, and a filled column goes before an empty one', async () => {
    assert.deepEqual(await headersFor({ Title: ['Mrs', 'Mr'] }, [{ key: 'job_title' }]), {});
    const phones = { Telephone: ['', ''], Mobile: ['775-555-0101', ''] };
    assert.deepEqual(await headersFor(phones, [{ key: 'phone' }]), { phone: 'Mobile' });
  });

  test('a close rival is named in the reason', async () => {
    const sample = table({ 'Billing city': ['Ely'], 'Shipping city': ['Ulm'] });
    const [match] = await suggestMapping(sample, { fields: [{ key: 'city' }] });
    assert.ok(match.confidence < SURE);
    assert.equal(match.reason, 'The column "Shipping city" could also fit.');
  });

  test('typos are found, but other numbers and opposites are not typos', async () => {
    assert.deepEqual(await headersFor({ Emial: ['a@x.example'] }, [{ key: 'email' }]), { email: 'Emial' });
    assert.deepEqual(await headersFor({ 'Sensor 13': ['4'] }, [{ key: 'sensor_12' }]), {});
    assert.deepEqual(await headersFor({ Unconditional: ['y'] }, [{ key: 'conditional' }]), {});
  });

  test('without a header, values decide only where one field fits', async () => {
    const sample = { headers: ['', ''], rows: [['a@x.example', '2024-02-03']] };
    const fields = [
      { key: 'to', type: 'email' },
      { key: 'born', type: 'date' },
      { key: 'hired', type: 'date' },
    ];
    const matches = await suggestMapping(sample, { fields });
    assert.deepEqual(
      matches.map(({ field, column }) => [field, column]),
      [['to', 0]],
    );
  });

  test('among known headers, a stray date is not taken for a birthday', async () => {
    const fields = [{ key: 'city' }, { key: 'birthday', type: 'date' }];
    assert.deepEqual(await headersFor({ City: ['Ely'], Seen: ['2024-02-03'] }, fields), { city: 'City' });
  });

  test('settled fields and columns are left out, and the threshold holds', () => {
    const sample = table({ City: ['Ely'], Town: ['Ulm'], Cuntry: ['Peru'], Zip: ['12345'] });
    const fields = plain([{ key: 'city' }, { key: 'country' }, { key: 'zip' }]);
    const columns = (options) => matchColumns(sample, fields, options).map(({ column }) => column);
    assert.deepEqual(columns({ settled: { fields: ['zip'], columns: [0] } }), [1, 2]);
    assert.deepEqual(columns({ threshold: SURE }), [0, 3]);
  });

  test('any table gets a one-to-one mapping within its bounds', () => {
    const known = fc.constantFrom(
      '__proto__',
      'constructor',
      '',
      ...files.flatMap(({ sample }) => sample.headers),
    );
    const text = fc.oneof(known, fc.string({ unit: 'binary' }));
    const samples = fc.record({ headers: fc.array(text), rows: fc.array(fc.array(text), { maxLength: 3 }) });
    const property = fc.property(samples, fc.uniqueArray(text, { minLength: 1 }), (sample, keys) => {
      const fields = plain(keys.map((key) => ({ key })));
      const matches = matchColumns(sample, fields);
      const width = Math.max(sample.headers.length, ...sample.rows.map((row) => row.length));
      assert.equal(new Set(matches.map(({ field }) => field)).size, matches.length);
      assert.equal(new Set(matches.map(({ column }) => column)).size, matches.length);
      assert.ok(
        matches.every(({ column, confidence }) => column < width && confidence >= 0.5 && confidence <= 1),
      );
      const fit = schemaFit(sample, { fields, unique: [] });
      assert.ok(fit >= 0 && fit <= 1);
    });
    fc.assert(property, seeded(200));
  });

  test('a file made from the labels maps to its own fields, in any order', () => {
    for (const name of schemaNames) {
      const fields = plain(schemaNamed(name).fields);
      const property = fc.property(fc.shuffledSubarray(fields), (some) => {
        const matches = matchColumns({ headers: some.map(({ label }) => label), rows: [] }, fields);
        assert.equal(matches.length, some.length);
        assert.ok(
          matches.every(({ field, column, confidence }) => some[column].key === field && confidence === 1),
        );
      });
      fc.assert(property, seeded(10));
    }
  });

  test('the vocabulary refers only to concepts that it has', () => {
    const lists = Object.values(VOCABULARY).flatMap((concept) => [concept.as, concept.with]);
    const named = [...lists, ...OPPOSITES.flat(), ...Object.values(SUBJECTS)].join(' ').match(/\w+/g);
    assert.deepEqual(
      named.filter((name) => !(name in VOCABULARY)),
      [],
    );
  });
});

test('field names are told from data', () => {
  const namesField = fieldNameTest(plain(schemaNamed('crm').fields));
  assert.deepEqual(
    ['Surname', 'Vorname', 'E-mail address', '郵便番号'].filter((text) => !namesField(text)),
    [],
  );
  assert.deepEqual(
    ['', 'Ida', 'Elm Street', 'Orbis Company', 'a@x.example', '12', 'No'].filter(namesField),
    [],
  );
});

describe('schema fit', () => {
  test('an export fits its own schema best', () => {
    const schemas = ['crm', 'catalog', 'ledger', 'staff', 'sales', 'school', 'fleet', 'invoices', 'tickets'];
    const headed = files.filter(
      ({ schema, name }) => schemas.includes(schema.id) && !/no header|Finnish/.test(name),
    );
    for (const { name, sample, schema } of headed) {
      const fits = schemas.map((id) =>
        schemaFit(sample, { fields: plain(schemaNamed(id).fields), unique: [] }),
      );
      assert.equal(schemas[fits.indexOf(Math.max(...fits))], schema.id, name);
    }
  });

  test('a missing required field counts against a schema', () => {
    const sample = table({ City: ['Ely'], Zip: ['12345'] });
    const fit = (sku) =>
      schemaFit(sample, { fields: plain([{ key: 'city' }, { key: 'zip' }, sku]), unique: [] });
    assert.ok(fit({ key: 'sku', required: true }) < fit({ key: 'sku' }) / 2);
    assert.equal(fit({ key: 'sku', required: true, default: 'none' }), fit({ key: 'sku' }));
  });
});

describe('name split', () => {
  const fields = plain([
    { key: 'given', label: 'First name' },
    { key: 'family', label: 'Last name' },
  ]);
  const splitOf = (columns) => suggestNameSplit(table(columns), fields, matchColumns(table(columns), fields));

  for (const [header, value, lastNameFirst, separator] of [
    ['Name', 'Ida van Brandt', false, ' '],
    ['Nom', 'Claire Morel', false, ' '],
    ['Customer', 'Brandt, Ida', true, ','],
    ['Nom complet', 'MOREL Zoé', true, ' '],
    ['Nom Prénom', 'Morel Zoé', true, ' '],
    ['Nombre y apellidos', 'Ana Ruiz Gil', false, ' '],
    ['ФИО', 'Орлов Иван', true, ' '],
    ['氏名', '星野\u3000健', true, '\u3000'],
  ]) {
    test(`${header}: ${value}`, () => {
      const expected = { column: 1, first: 'given', last: 'family', lastNameFirst, separator };
      assert.deepEqual(splitOf({ City: ['New Ulm'], [header]: [value] }), expected);
    });
  }

  test('is not offered for companies, single words, or where a half has a column', () => {
    assert.equal(splitOf({ Name: ['Orbis Ltd'] }), undefined);
    assert.equal(splitOf({ Name: ['Ida'] }), undefined);
    assert.equal(splitOf({ 'Product name': ['Blue Mug'] }), undefined);
    assert.equal(splitOf({ Name: ['Ida Brandt'], Surname: ['Brandt'] }), undefined);
  });
});

describe('options', () => {
  const CASES = [
    [
      ['Active', 'On leave'],
      { actve: 'Active', 'leave, on': 'On leave', inactive: null, 'not active': null },
    ],
    [['Active', 'Inactive'], { inactiv: 'Inactive', Inaktiv: 'Inactive', ativo: 'Active', 1: null }],
    [['Human Resources', 'Customer Service'], { HR: 'Human Resources', 'Cust. Serv.': 'Customer Service' }],
    [['Marketing', 'Markets', 'Café'], { Mktg: 'Marketing', Mark: null, CAFE: 'Café' }],
    [['Male', 'Female'], { F: 'Female', männlich: 'Male', femal: 'Female', Other: null }],
    [['Female', 'Unknown'], { Male: null }],
    [
      ['Grade A', 'Tier 10', 'Phase II'],
      { 'Grade B': null, 'Tier 11': null, 'Phase III': null, 'Teir 10': 'Tier 10' },
    ],
    [['A+', 'C', '1.5'], { 'A-': null, 'C#': null, 15: null }],
    [['Paid', 'Wireless', 'North America'], { Unpaid: null, Wire: null, 'N/A': null }],
    [['Non-compliant', 'Shipped'], { Compliant: null, Shiped: 'Shipped', Skipped: null }],
    [['Small', 'Medium', 'Large'], { S: 'Small', M: 'Medium', XL: null }],
  ];
  for (const [options, expected] of CASES) {
    test(options.join(', '), () => {
      const suggest = optionSuggester(plain([{ key: 'choice', type: 'select', options }])[0]);
      const found = Object.keys(expected).map((text) => [text, suggest(text) ?? null]);
      assert.deepEqual(Object.fromEntries(found), expected);
    });
  }

  test('countries are known by name in any language, and one is no typo of another', () => {
    const suggest = optionSuggester(
      plain([{ key: 'country', type: 'select', options: ['DE', 'GB', 'Australia'] }])[0],
    );
    assert.deepEqual(['Allemagne', 'UK', 'Austria'].map(suggest), ['DE', 'GB', undefined]);
  });

  test('a boolean field gets true or false', () => {
    const suggest = optionSuggester(plain([{ key: 'on', type: 'boolean' }])[0]);
    const texts = ['ture', 'Yse', 'flase', 'Disabled', 'inactve', 'maybe', '-1'];
    assert.deepEqual(texts.map(suggest), ['true', 'true', 'false', 'false', 'false', undefined, undefined]);
  });

  test('a suggestion is always one of the options', () => {
    const word = fc.stringMatching(/^[abc ]{1,7}$/);
    const property = fc.property(fc.array(word, { minLength: 1 }), word, (options, text) => {
      const suggestion = optionSuggester(plain([{ key: 'choice', type: 'select', options }])[0])(text);
      assert.ok(suggestion === undefined || options.includes(suggestion));
    });
    fc.assert(property, seeded(300));
  });
});
