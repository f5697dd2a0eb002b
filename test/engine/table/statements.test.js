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
