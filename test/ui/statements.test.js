import { csv } from './support/files.js';
import { becomes, expect, mountAt } from './support/harness.js';

const fields = [{ key: 'date', type: 'date' }, { key: 'description' }, { key: 'amount', type: 'currency' }];
const at = (step, ...lines) => mountAt(step, csv(...lines), { schema: { fields } });
const QUESTION = 'How does the file show money out?';
const amounts = ({ rows }) => rows.map(({ amount }) => amount);

describe('a statement', () => {
  it('is asked about with a preview, and waits for the answer', async () => {
    const importer = await at(
      'map',
      'Date,Description,Debit,Credit',
      '2025-03-17,Bakery,4.20,',
      '2025-03-18,Wages,,900',
    );
    expect(importer.answersTo(QUESTION)[0]).to.match(/-4\.20.*900.*Money out is in "Debit"/);
    await importer.click('Check the rows');
    expect([importer.currentStep.includes('Match'), importer.root.activeElement.type]).to.deep.equal([
      true,
      'radio',
    ]);
    await importer.click(/Money out is in/, 'radio');
    await becomes(() => importer.field('Amount').samples, ['-4.20', '900.00']);
    await importer.finish();
    expect(amounts(importer)).to.deep.equal([-4.2, 900]);
    expect(importer.result.summary.notices).to.deep.equal([]);
  });

  it('can be signed by hand, from a column of unknown words', async () => {
    const importer = await at(
      'map',
      'Date,Description,Amount,Way',
      '2025-03-17,Bakery,4.20,zu',
      '2025-03-18,Wages,900,qo',
    );
    await importer.click(/Amount/);
    await importer.choose(QUESTION, 'Another column says in or out');
    await importer.choose('zu', 'Money out');
    await importer.choose('qo', 'Money in');
    await becomes(() => importer.field('Amount').samples, ['-4.20', '900.00']);
  });

  it('says where its balance stops agreeing, until that is mended', async () => {
    const lines = [
      'Bakery,-4.20,995.80',
      'Wages,900.00,1895.80',
      'Fuel,-3.05,1865.30',
      'Rent,-800.00,1065.30',
    ];
    const importer = await at(
      'review',
      'Date,Description,Amount,Balance',
      ...lines.map((line) => `2025-03-17,${line}`),
    );
    await importer.shows(
      "Amount adds up to 92.75, but by the file's own figures it should be 65.30. The balance stops agreeing at row 4.",
    );
    await importer.grid.edit(4, 'Amount', '-30.5');
    await importer.shows("Adds up to the file's running balance (Amount: 65.30)");
  });

  it('has its continuation lines repaired with one fix', async () => {
    const importer = await at(
      'review',
      'Date,Description,Amount',
      '2025-03-17,Card,-4.20',
      ',Bakery,',
      '2025-03-18,Wages,900',
      'Total,,895.80',
    );
    await importer.shows("Adds up to the file's total");
    await importer.click('Leave it out');
    await importer.problems.open('Goes on from the row above');
    await importer.click('Change 1 row');
    await importer.shows('1 cell changed.');
    await importer.finish();
    expect(importer.rows.map(({ description }) => description)).to.deep.equal(['Card Bakery', 'Wages']);
  });
});

describe('the header step', () => {
  it('offers a second table', async () => {
    const importer = await at(
      'header',
      'Date,Description,Amount',
      '2025-03-17,Card,-4.20',
      '2025-03-18,Wages,900',
      '',
      'Date,Amount',
      '2025-03-31,7',
    );
    await importer.shows('Another table starts at row 5');
    await importer.choose('Table', /^From row 5/);
    await importer.shows('5Header');
    await importer.finish();
    expect(amounts(importer)).to.deep.equal([7]);
  });

  it('turns a table that is on its side', async () => {
    const importer = await at(
      'header',
      'Description,Card,Wages',
      'Date,2025-03-17,2025-03-18',
      'Amount,-4.20,900',
    );
    await importer.click('Turn columns into rows');
    await becomes(() => importer.text.includes('on its side'), false);
    await importer.finish();
    expect(amounts(importer)).to.deep.equal([-4.2, 900]);
  });
});
