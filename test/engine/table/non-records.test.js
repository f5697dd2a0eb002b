import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { readTable } from '../../../src/core.ts';
import { reviewing } from '../../support/importer.js';
import { imported } from '../../support/imports.js';
import { seeded } from '../../support/random.js';

const schema = { fields: [{ key: 'item' }, { key: 'note' }, { key: 'amount', type: 'currency' }] };
const csv = (...lines) => new File([lines.flat().join('\n')], 'table.csv');
const run = (lines, options) => imported(csv(lines), { schema, invalidRows: 'include', ...options });
const flags = ({ issues }) =>
  issues.filter(({ field }) => field === null).map(({ row, code }) => `${row} ${code}`);
const notices = ({ summary }) => summary.notices.map(({ code }) => code);
const HEADER = 'Item,Note,Amount';
const ROWS = ['Desk,oak,110.25', 'Lamp,steel,20.50', 'Shelf,pine,45.10'];

describe('totals and balances', () => {
  it('are found by arithmetic, whatever they are called', async () => {
    assert.deepEqual(flags(await run([HEADER, ...ROWS, 'Qwz,,175.85'])), ['5 footer']);
    assert.deepEqual(flags(await run([HEADER, ...ROWS, 'Qwz,qwz,175.85'])), ['5 footer']);
    assert.deepEqual(flags(await run([HEADER, ...ROWS, 'Qwz,,175.86'])), []);
  });

  it('are found all through a long table, and at its end', async () => {
    const groups = Array.from({ length: 3000 }, () => [...ROWS, 'Qwz,,175.85']).flat();
    assert.equal(flags(await run([HEADER, ...groups])).length, 3000);
    const long = Array.from({ length: 4000 }, () => ROWS).flat();
    assert.deepEqual(flags(await run([HEADER, ...long, 'Qwz,,703400.00'])), ['12002 footer']);
    assert.deepEqual(flags(await run([HEADER, ...long, 'Bank,Solde final,12.00'])), ['12002 footer']);
  });

  it('need the word total beside a round sum', async () => {
    const lines = [
      'Item,Amount',
      'Rent,800',
      'Power,120',
      'Total expenses,920',
      'Sales,1500',
      'Fees,300',
      'Net total,1800',
    ];
    assert.deepEqual(flags(await run(lines)), ['4 footer', '7 footer']);
    assert.deepEqual(
      flags(await run([HEADER, 'Basic,small,50', 'Plus,medium,100', 'Pro,,150', 'Max,large,400'])),
      [],
    );
  });

  it('are not names that begin like them', async () => {
    const names = ['Shoe,New Balance,80', 'Fee,Balance transfer,5', 'Total Wine,shop,12', 'Balance,yoga,7'];
    assert.deepEqual(flags(await run([HEADER, ...ROWS, ...names])), []);
  });
});

describe('a repair', () => {
  async function repaired(lines, fields = schema.fields) {
    const { importer, chunks } = await reviewing(csv(lines), { schema: { fields } });
    const { id, code } = importer.state.review.problems.find(({ fields }) => fields.length === 0);
    const { operation, further } = await importer.previewFix({ action: 'repair', problem: id });
    await importer.apply(operation, ...further);
    await importer.next();
    assert.deepEqual(chunks[0].issues, []);
    return [code, ...chunks[0].rows.slice(1, -1).map(Object.values)];
  }

  for (const [code, lines, row] of [
    ['cut-record', ['Bed,tall', 'and', 'wide,7.50'], ['Bed', 'tall\nand\nwide', 7.5]],
    ['quoted-record', ['"Bed,""tall, wide"",7.50"'], ['Bed', 'tall, wide', 7.5]],
    ['extra-cells', ['Bed,tall,1,207.50'], ['Bed', 'tall', 1207.5]],
    ['extra-cells', ['Bed,tall, wide,7.50'], ['Bed', 'tall, wide', 7.5]],
  ]) {
    it(`mends ${lines.join(' / ')}`, async () => {
      const result = await repaired([HEADER, ROWS[0], ...lines, ROWS[1], ROWS[2]]);
      assert.deepEqual(result, [code, row, ['Lamp', 'steel', 20.5]]);
    });
  }

  it("adds a statement's continuation lines to their row", async () => {
    const lines = [
      'Date,Note,Amount',
      '2025-03-01,A,1.50',
      '2025-03-02,Card,2.25',
      ',Bakery,',
      ',Leeds,',
      '2025-03-03,B,9',
    ];
    const result = await repaired(lines, schema.fields.with(0, { key: 'date', type: 'date' }));
    assert.deepEqual(result, ['continued', ['2025-03-02', 'Card Bakery Leeds', 2.25]]);
  });
});

describe('a second table', () => {
  const LINES = [HEADER, ...ROWS, '', 'Stock', 'Item,Count,Place', 'Desk,4,Hall', 'Lamp,9,Attic'];

  it('is left out with a notice, and can be chosen or included', async () => {
    const result = await run(LINES);
    assert.deepEqual([result.rowNumbers, notices(result)], [[2, 3, 4], ['other-tables']]);
    assert.deepEqual((await run(LINES, { read: { header: 7 } })).rowNumbers, [8, 9]);
    assert.equal((await run(LINES, { read: { otherTables: 'include' } })).rows.length, 7);
  });

  it('stays in a recipe of version 1, as ruled lines do', async () => {
    const file = csv(LINES.toSpliced(2, 0, '----,----,----'));
    const { importer } = await reviewing(file, { schema });
    await importer.next();
    const { recipe, summary } = importer.state.result;
    assert.deepEqual([recipe.version, summary.total], [2, 3]);
    const replay = async (changes) =>
      (await imported(file, { schema, invalidRows: 'include', recipe: { ...recipe, ...changes } })).rows
        .length;
    assert.deepEqual([await replay(), await replay({ version: 1, read: { header: [1] } })], [3, 8]);
  });

  it('is not a row of words after a blank one', async () => {
    for (const line of ['Bed,later,open', 'Garden,Note,Amount', 'Tools,,ex VAT'])
      assert.equal((await run([HEADER, ...ROWS, '', line, ...ROWS])).rows.length, 7, line);
  });
});

it('turns a table that is on its side', async () => {
  const lines = ['Item,Desk,Lamp', 'Note,oak,steel', 'Amount,110.25,20.50'];
  assert.ok(notices(await run(lines)).includes('sideways'));
  const { rows } = await run(lines, { read: { transpose: true } });
  assert.deepEqual(rows.map(Object.values), [
    ['Desk', 'oak', 110.25],
    ['Lamp', 'steel', 20.5],
  ]);
});

it('flags a row of questions below the header', async () => {
  assert.deepEqual(flags(await run([HEADER, 'What is it?,Made of what?,How much?', ...ROWS])), [
    '2 explanation',
  ]);
});

it('fills down only as far as a blank row, if asked to', async () => {
  const { rows } = await run([HEADER, ROWS[0], 'Bed,,1', '', 'Rug,,2', ROWS[1], 'Mat,,9'], {
    read: { fillDown: true, fillDownRestarts: true },
  });
  assert.deepEqual(
    rows.map(({ note }) => note),
    ['oak', 'oak', null, 'steel', 'steel'],
  );
});

it('takes the formula off a header', async () => {
  assert.deepEqual((await readTable(csv('="Item",="Amount"', 'Desk,1'))).headers, ['Item', 'Amount']);
});

it('raises no warning or notice on clean tables of many shapes', async () => {
  const cents = (min) => fc.integer({ min, max: 500_000 }).map((each) => (each / 100).toFixed(2));
  const day = fc
    .integer({ min: 0, max: 900 })
    .map((days) => new Date(Date.UTC(2022, 0, 1 + days)).toISOString().slice(0, 10));
  const KINDS = {
    name: [
      'string',
      fc.constantFrom('Ada Lane', 'Bo Berg', 'José Núñez', 'Total Wine', 'New Balance', 'van Dijk'),
    ],
    note: [
      'string',
      fc.constantFrom('call first', 'Paid in full', '"red, large"', 'Out of stock', 'Why not'),
    ],
    size: ['string', fc.constantFrom('S', 'M', 'L')],
    email: ['email', fc.nat(999).map((each) => `p${each}@example.com`)],
    joined: ['date', day],
    quantity: ['integer', fc.integer({ min: 1, max: 12 })],
    stock: ['integer', fc.integer({ min: 0, max: 900 })],
    price: ['currency', cents(1)],
    amount: ['currency', cents(-500_000)],
    active: ['boolean', fc.constantFrom('yes', 'no')],
  };
  const tables = fc.shuffledSubarray(Object.keys(KINDS), { minLength: 2, maxLength: 7 }).chain((keys) => {
    const cells = keys.map((key, at) =>
      at === 0 ? KINDS[key][1] : fc.option(KINDS[key][1], { nil: '', freq: 8 }),
    );
    return fc.tuple(
      fc.constant(keys),
      fc.array(fc.tuple(...cells), { minLength: 2, maxLength: 40 }),
      fc.constantFrom(',', ';', '\t'),
      fc.boolean(),
    );
  });
  const property = fc.asyncProperty(tables, async ([keys, rows, delimiter, isRagged]) => {
    const lines = [keys, ...rows]
      .map((cells) => cells.join(delimiter))
      .map((line) => (isRagged ? line.replace(/[,;\t]+$/, '') : line));
    const fields = keys.map((key) => ({ key, type: KINDS[key][0] }));
    const result = await run(lines, { schema: { fields }, read: { delimiter } });
    assert.deepEqual([result.rows.length, result.issues, notices(result)], [rows.length, [], []]);
  });
  await fc.assert(property, seeded(Number(process.env.RUNS ?? 120)));
});

it('matches the last part of a nested name, unless the rest makes it another thing', async () => {
  const record = {
    user: { name: 'Ada' },
    price: { amount: 4.2 },
    node: { sku: 'A-1' },
    manager: { email: 'bo@example.com' },
  };
  const fields = [{ key: 'name' }, { key: 'amount', type: 'currency' }, { key: 'sku' }, { key: 'email' }];
  assert.deepEqual((await run([JSON.stringify([record])], { schema: { fields } })).rows, [
    { name: 'Ada', amount: 4.2, sku: 'A-1' },
  ]);
});
