import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { createImporter } from '../../../src/core.ts';
import { reviewing, set } from '../../support/importer.js';
import { brief, imported, refuses } from '../../support/imports.js';
import { seeded } from '../../support/random.js';
import { BANKS, statementOf } from './banks.js';

const schemaOf = (more) => ({
  fields: [
    { key: 'date', type: 'date' },
    { key: 'description' },
    { key: 'amount', type: 'currency', ...more },
  ],
});
const [signed, plain] = [schemaOf({ signed: true }), schemaOf()];
const csv = (...lines) => new File([lines.join('\n')], 'statement.csv');
const run = (schema, ...lines) => imported(csv(...lines), { schema, invalidRows: 'include' });
const amounts = ({ rows }) => rows.map(({ amount }) => amount);
const notices = ({ summary }) => summary.notices.map(({ code }) => code);

async function mapped(file, schema, mapping) {
  const chunks = [];
  const importer = createImporter({
    schema,
    invalidRows: 'include',
    send: (chunk) => void chunks.push(chunk),
  });
  await importer.load(file);
  await importer.next();
  if (mapping) await importer.setMapping(mapping);
  while (importer.state.step !== 'done') await importer.next();
  return { ...chunks[0], recipe: importer.state.result.recipe };
}

describe("banks' statements", () => {
  /** A card's statement has nothing to show that its purchases are positive, and a "label" is not known as a text. */
  const NEEDS_HELP = { 'US American Express': 'signs', 'FR Boursorama': 'description' };

  for (const bank of BANKS) {
    it(bank.name, async () => {
      const { text, rows } = statementOf(bank);
      const result = await run(signed, text);
      const balances = result.issues.filter(({ code }) => code === 'footer').map(({ row }) => row);
      const records = result.rows.filter((_, at) => !balances.includes(result.rowNumbers[at]));
      assert.equal(notices(result).includes('unsigned-amounts'), NEEDS_HELP[bank.name] === 'signs');
      const expected = rows.map(({ date, description, amount }) => ({
        date,
        ...(NEEDS_HELP[bank.name] !== 'description' && { description }),
        amount: NEEDS_HELP[bank.name] === 'signs' ? -amount : amount,
      }));
      assert.deepEqual(records, expected);
      assert.deepEqual(brief(result.issues.filter(({ row }) => !balances.includes(row))), []);
      assert.notEqual(result.summary.totals.amount.agrees, false);
    });
  }
});

describe('signs', () => {
  const HALVES = ['Date,Description,Debit,Credit', '2025-03-17,Bakery,4.20,', '2025-03-18,Wages,,900.10'];
  const MARKED = ['Date,Description,Amount,D/K', '2025-03-17,Bakery,4.20,D', '2025-03-18,Wages,900.10,k'];

  it('are proved by a balance in any language, in either order and through gaps in it', async () => {
    const move = fc.integer({ min: 101, max: 99999 }).filter((cents) => cents % 100);
    const moves = fc.array(fc.tuple(move, fc.boolean()), { minLength: 4, maxLength: 30 });
    const property = fc.asyncProperty(moves, fc.boolean(), fc.boolean(), async (list, isReversed, isPair) => {
      const cents = [[1234, false], [567, true], [891, false], ...list].map(([size, isOut]) =>
        isOut ? -size : size,
      );
      let balance = 10_000_000;
      const lines = cents.map((each, at) => {
        const size = Math.abs(each / 100).toFixed(2);
        const parts = isPair ? (each < 0 ? [size, ''] : ['', size]) : [size, each < 0 ? 'zu' : 'qo'];
        balance += each;
        return ['2025-03-17', `Text ${at}`, ...parts, at % 7 === 6 ? '' : (balance / 100).toFixed(2)].join();
      });
      if (isReversed) for (const each of [cents, lines]) each.reverse();
      const result = await run(plain, `Date,Description,${isPair ? 'Qa,Qb' : 'Amount,Qb'},Qc`, ...lines);
      assert.deepEqual(
        amounts(result),
        cents.map((each) => each / 100),
      );
      const sum = cents.reduce((a, b) => a + b) / 100;
      assert.deepEqual(result.summary.totals.amount, { sum, stated: sum, agrees: true });
    });
    await fc.assert(property, seeded(25));
  });

  it('follow the names where the balance is a debt', async () => {
    const lines = [
      '2025-03-17,Bakery,4.20,,104.20',
      '2025-03-18,Payment,,90.00,14.20',
      '2025-03-19,Fuel,30.50,,44.70',
    ];
    assert.deepEqual(amounts(await run(plain, `${HALVES[0]},Balance`, ...lines)), [-4.2, 90, -30.5]);
  });

  it('are not guessed for a field that is not signed, nor where a reversal would turn round', async () => {
    assert.deepEqual(notices(await run(plain, ...HALVES)), ['unsigned-amounts']);
    const reversal = await run(signed, ...HALVES, '2025-03-19,Fuel,7.00,', '2025-03-19,Undone,-7.00,');
    assert.deepEqual(notices(reversal), ['unsigned-amounts']);
  });

  const dated = (header, ...lines) => [
    `Date,Description,${header}`,
    ...lines.map((line) => `2025-03-17,${line}`),
  ];
  for (const [name, lines, expected] of [
    [
      'a debt with one marker that is no known word',
      dated(
        'Type,Amount,Balance',
        'A,Debit,10.50,110.50',
        'B,Debit,20.25,130.75',
        'C,Credit,50.00,80.75',
        'D,Debit,3.10,83.85',
        'E,Qwz,9.00,92.85',
      ),
      [-10.5, -20.25, 50, -3.1, -9],
    ],
    ['a card that marks only its credits', dated('Amount', 'Shop,10.50', 'Payment,500.00 CR'), [-10.5, 500]],
    [
      'counts beside the amounts',
      dated('Debit Count,Debit Amount,Credit Count,Credit Amount', 'A,2,10.50,,', 'B,,,1,500.00'),
      [-10.5, 500],
    ],
    [
      'descriptions that repeat',
      dated(
        'Type,Amount,Balance',
        'Shop,Debit,10.50,989.50',
        'Pay,Credit,50.00,1039.50',
        'Cafe,Debit,3.10,1036.40',
        'Cafe,Debit,4.10,1032.30',
        'Pay,Credit,20.00,1052.30',
      ),
      [-10.5, 50, -3.1, -4.1, 20],
    ],
  ]) {
    it(`are right for ${name}`, async () => assert.deepEqual(amounts(await run(signed, ...lines)), expected));
  }

  it('are doubted where a reversal stands among directions, or far down a column of debits', async () => {
    const lines = dated(
      'Type,Amount',
      'A,Debit,10.50',
      'B,Debit,20.25',
      'C,Credit,500.00',
      'D,Debit,-10.50',
      'E,Credit,-5.00',
    );
    assert.deepEqual(notices(await run(signed, ...lines)), ['unsigned-amounts']);
    const long = await run(signed, ...HALVES, ...Array(400).fill(HALVES[1]), '2025-03-19,Undone,-7.00,');
    assert.deepEqual(brief(long.issues), ['404 amount direction']);
  });

  it('survive a bad cell among few debits, which is flagged', async () => {
    const result = await run(signed, ...HALVES, '2025-03-19,Fuel,about 7,');
    assert.deepEqual([amounts(result), brief(result.issues)], [[-4.2, 900.1, 'about 7'], ['4 amount type']]);
  });

  it('do not fill a price from a ledger of stock', async () => {
    const { rows } = await run(
      { fields: [{ key: 'item' }, { key: 'price', type: 'currency' }] },
      'Item,In,Out,Stock',
      'Nails,100,,100',
      'Nails,,30,70',
      'Nails,,25,45',
      'Nails,60,,105',
    );
    assert.deepEqual(rows[1], { item: 'Nails' });
  });

  it('leave alone a schema that has a field for each side', async () => {
    const fields = ['debit', 'credit'].map((key) => ({ key, type: 'currency' }));
    const result = await run({ fields }, ...HALVES);
    assert.deepEqual([result.rows[0], notices(result)], [{ debit: 4.2, credit: null }, []]);
  });

  it('can be set for any number field, with decimals summed exactly and rules on the result', async () => {
    const schema = { fields: [{ key: 'amount', type: 'number', min: -1 }] };
    const file = csv('A;B', '0,1;0,2', '1.000,5;-2', ';', 'x;1', '-5;');
    const made = (more) => mapped(file, schema, { field: 'amount', columns: [0, 1], ...more });
    const added = await made({ combine: 'add' });
    assert.deepEqual(amounts(added), [0.3, 998.5, 'x', -5]);
    assert.deepEqual(brief(added.issues), ['5 amount type', '6 amount min']);
    assert.deepEqual(amounts(await made({ combine: 'subtract', negate: true })), [0.1, -998.5, 'x', -5]);
    await refuses(
      mapped(file, { fields: [{ key: 'amount' }] }, { field: 'amount', columns: [0], negate: true }),
      'invalid-recipe',
    );
  });

  it('make an error of an unknown marker', async () => {
    const sign = { column: 3, negative: ['D'], positive: ['K'] };
    const result = await mapped(csv(...MARKED, '2025-03-19,Fuel,7.00,X'), plain, {
      field: 'amount',
      columns: [2],
      sign,
    });
    assert.deepEqual(
      [amounts(result).slice(0, 2), brief(result.issues)],
      [[-4.2, 900.1], ['4 amount direction']],
    );
    assert.deepEqual([result.summary.unusedColumns, result.summary.notices], [[], []]);
  });

  it('make the recipe version 2, and are never added to one of version 1', async () => {
    const file = csv(...MARKED);
    assert.equal((await mapped(file, signed)).recipe.version, 2);
    const { recipe } = await mapped(file, plain);
    assert.equal(recipe.version, 1);
    assert.deepEqual(amounts(await imported(file, { schema: signed, recipe })), [4.2, 900.1]);
  });

  it('replay from a stored recipe of version 2', async () => {
    const { schema, file, recipe, rows } = JSON.parse(
      readFileSync(new URL('../../files/formats/recipe-v2.json', import.meta.url), 'utf8'),
    );
    assert.deepEqual((await imported(csv(file), { schema, recipe })).rows, rows);
  });
});

describe('totals', () => {
  const LINES = ['2025-03-17,Bakery,-4.20', '2025-03-18,Wages,900.10', '2025-03-19,Fuel,-30.30'];
  const totalOf = async (...lines) =>
    (await run(plain, 'Date,Description,Amount', ...lines)).summary.totals.amount;

  it('claim nothing of a file that states none', async () =>
    assert.deepEqual(await totalOf(...LINES), { sum: 865.6 }));

  it('are checked against a total, two totals, or two balances', async () => {
    const agreeing = { sum: 865.6, stated: 865.6, agrees: true };
    assert.deepEqual(await totalOf(...LINES, 'Total,,865.60'), agreeing);
    assert.deepEqual(await totalOf(...LINES, ',Total debits,34.50', ',Total credits,900.10'), agreeing);
    assert.deepEqual(
      await totalOf('2025-03-01,Opening balance,100', ...LINES, '2025-03-31,Ω,965.60'),
      agreeing,
    );
    assert.deepEqual(await totalOf(...LINES, 'Total,,1865.60'), {
      sum: 865.6,
      stated: 1865.6,
      agrees: false,
    });
  });

  it('do not agree by chance', async () => {
    assert.equal((await totalOf(...LINES, 'Subtotal,,865.60', 'Total,,99.99')).agrees, undefined);
    const invoices = await run(
      plain,
      'Description,Amount,Balance',
      'Acme,100.50,0.00',
      'Beta,200.25,200.25',
      'Corp,50.10,0.00',
    );
    assert.deepEqual(invoices.summary.totals.amount, { sum: 350.85 });
  });

  it('follow edits and deletions', async () => {
    const file = csv(
      'Date,Description,Amount',
      ...LINES.with(1, '2025-03-18,Wages,90.10'),
      LINES[2],
      'Total,,865.60',
    );
    const { importer } = await reviewing(file, { schema: plain });
    await importer.apply(set(3, 'amount', '900.1'), { type: 'delete', rows: [5, 6] });
    await importer.next();
    assert.deepEqual(importer.state.result.summary.totals, {
      amount: { sum: 865.6, stated: 865.6, agrees: true },
    });
  });
});
