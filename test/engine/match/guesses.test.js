import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { importFile, suggestMapping } from '../../../src/core.ts';
import { moreSubjects } from './more-subjects.js';
import { readFile } from './notation.js';
import { statements } from './statements.js';
import { subjects } from './subjects.js';

const SURE = 0.85;

/** Checks that the matches are just those that the file's notation names, and returns them. */
async function check({ name, schema, sample, keys }) {
  const matches = await suggestMapping(sample, schema);
  const found = keys.map((_, at) => matches.find(({ column }) => column === at)?.field);
  assert.deepEqual(found, keys, name);
  return matches;
}

function matchesOf(fields, columns) {
  return check(readFile(columns, `schema | ${columns}`, { schema: fields }));
}

async function rowsOf(text, schema) {
  const rows = [];
  for await (const chunk of importFile(new File([text], 'file.csv'), { schema, invalidRows: 'include' }))
    rows.push(...chunk.rows.map((row) => ({ ...row })));
  return rows;
}

test('subjects beyond the vocabulary are mapped with few misses, and no sure match is wrong', async () => {
  const tally = { right: 0, made: 0, wanted: 0 };
  for (const { name, schema, sample, keys } of [...subjects, ...moreSubjects]) {
    tally.wanted += new Set(keys.filter(Boolean)).size;
    for (const { field, column, confidence } of await suggestMapping(sample, schema)) {
      tally.made++;
      if (keys[column] === field) tally.right++;
      else assert.ok(confidence < SURE, `${name}: sure that ${sample.headers[column]} is ${field}`);
    }
  }
  assert.ok(tally.right / tally.made >= 0.96, JSON.stringify(tally));
  assert.ok((2 * tally.right) / (tally.made + tally.wanted) >= 0.89, JSON.stringify(tally));
});

test('bank statements are mapped in any language, and with no header', async () => {
  for (const statement of statements) await check(statement);
});

describe('a guess is not sure, and gives its reason', () => {
  for (const [kind, fields, columns, reason] of [
    ['shared words', 'depth', 'Measured Depth = 4 > depth', /name is related/],
    ['initials', 'pulse: Resting heart rate', 'Resting HR = 52 > pulse | Max HR = 180', /name is related/],
    ['the subject of the rows', 'title', 'Lesson ID = 7 | Lesson Name = Knots > title', /name is related/],
    ['a footnote', 'yield', 'Yield3 = 12 > yield', /name is related/],
    ['a raised footnote', 'yield', 'Yield² = 12 > yield', /name is related/],
    ['a nested name', 'city', 'venue.site.city = Ely > city | venue.site.seats = 90', /name is related/],
    ['the description', 'vessel ~ The boat or barge', 'Barge = Petrel > vessel', /description/],
    ['options in the header', 'side: Side: select: Buy/Sell', 'Buy/Sell = B; S > side', /choices/],
    ['options in the values', 'rig: Rig: select: Sloop/Ketch', 'Kind = Sloops; Ketch > rig', /choices/],
    ['the only dates', 'date: Date: date', 'When = 04/Mar/24 07:12 AM > date | City = Ely', /No other/],
    ['the only money', 'amount: Amount: currency', 'Flow = -4.20; 9.00 > amount | Lot = 12; 7', /No other/],
    ['both signs', 'amount: Amount: currency', 'Foo = 4.20; 1.00 | Bar = -3.10; 7.50 > amount', /likeliest/],
    ['the first dates', 'date: Date: date', '= 2024-03-04 > date | = 2024-03-05', /likeliest/],
    ['arithmetic', 'amount: Amount: currency', 'Total = 10; 14; 21 | Move = 1; 4; 7 > amount', /balance/],
  ]) {
    test(kind, async () => {
      const [match] = await matchesOf(fields, columns);
      assert.ok(match.confidence < SURE);
      assert.match(match.reason, reason);
    });
  }
});

describe('no guess is made', () => {
  for (const [kind, fields, columns] of [
    ['from a word with a qualifier', 'depth', 'Max depth = 4 | Previous depth = 3'],
    ['from a word that qualifies another', 'depth', 'Depth gauge = G4'],
    ['from a number that counts columns', 'yield | crop: Crop yield', 'Yield = 4 > yield | Yield2 = 5'],
    [
      'from another person’s nested name',
      'phone | name',
      'emergency.phone = 775-555-0101 | company.name = Orbis',
    ],
    [
      'from a name of something else, among people',
      'name | email | gender',
      'Card ID = 4 | Card Name = Gold',
    ],
    ['from similar spelling', 'organism', 'Organization = Orbis'],
    ['from yes and no as options', 'member: Member: select: Yes/No', 'City = Ely | Paid = Yes; No'],
    ['against the values', 'currency', 'Valuta = 18.03.2025'],
    ['of a date that says it is another', 'date: Date: date', 'City = Ely | Date of birth = 1980-02-03'],
    [
      'of a date for a field that wants another',
      'resolved: Resolved: date',
      'City = Ely | Created = 2024-02-03',
    ],
    ['between two columns of money', 'amount: Amount: currency', 'Foo = 4.20; 1.00 | Bar = 3.10; 7.50'],
    [
      'between money out and in, padded with zeros',
      'amount: Amount: currency',
      'Ut = -4.20; 0.00 | Inn = 0.00; 7.50',
    ],
    ['of a fee or a quantity as the amount', 'amount: Amount: currency', 'Fee = 4.20 | Quantity = 1.50'],
    [
      'of money out as the amount',
      'amount: Amount: currency',
      'Debit = 1.00; 4.00; 7.00 | Credit = ; ; | Balance = 90.00; 86.00; 79.00',
    ],
  ]) {
    test(kind, () => matchesOf(fields, columns));
  }
});

test('importFile uses guesses', async () => {
  const fields = [{ key: 'date', type: 'date' }, { key: 'description' }, { key: 'amount', type: 'currency' }];
  const text = '21.06.2024;Ferry ticket;22.06.2024;-7,50\n24.06.2024;Rent from Ida;24.06.2024;410,00\n';
  assert.deepEqual(await rowsOf(text, { fields }), [
    { date: '2024-06-21', description: 'Ferry ticket', amount: -7.5 },
    { date: '2024-06-24', description: 'Rent from Ida', amount: 410 },
  ]);
});

test('the demo’s messy sample has its signup date', async () => {
  const demo = (name) => readFileSync(new URL(`../../../demo/${name}`, import.meta.url));
  const [first] = await rowsOf(demo('samples/messy.csv'), JSON.parse(demo('contacts.json')));
  assert.equal(first.signup_date, '2024-01-15');
});

test('a yes/no column is swapped only where its name says the opposite, and never as a sure match', async () => {
  const cases = [
    ['Newsletter', 'Unsubscribed', true],
    ['Do not email', 'Email opt-in', true],
    ['Active', 'is_inactive', true],
    ['Paid', 'Not paid', true],
    ['Unverified', 'Verified', true],
    ['Unsubscribed', 'Opted out'],
    ['Do not call', 'Do Not Call'],
    ['Active', 'Enabled'],
    ['Stock', 'In stock'],
    ['Voice', 'Invoice no'],
  ];
  for (const [label, header, negate] of cases) {
    const sample = { headers: [header], rows: [['yes'], ['no']] };
    const [match] = await suggestMapping(sample, { fields: [{ key: 'k', label, type: 'boolean' }] });
    assert.equal(match?.negate, negate, `${header} for ${label}`);
    if (negate) assert.ok(match.confidence < SURE);
  }
});
