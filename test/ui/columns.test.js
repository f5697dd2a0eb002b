import { csv, sheetOf } from './support/files.js';
import { becomes, clipboard, copy, expect, mountAt, press, type } from './support/harness.js';

const owners = [
  { value: 'usr_1', label: 'Zoe' },
  { value: 'usr_2', label: 'Abe' },
];
const fields = [
  { key: 'id', label: 'Id', required: true, pattern: '^E\\d$' },
  { key: 'owner', label: 'Owner', type: 'select', options: owners },
  { key: 'sum', label: 'Sum', type: 'currency' },
  { key: 'day', label: 'Day', type: 'date' },
  { key: 'paid', label: 'Paid', type: 'boolean' },
];
const LINES = [
  'Id,Owner,Sum,Day,Paid,Spare',
  'E1,usr_1,1250.50,2024-01-31,true,first',
  'E2,usr_2,4.20,2024-03-04,false,',
  'E3,usr_1,900,2023-12-01,true,third',
];
const FILE = csv(...LINES);
const review = (file = FILE, options = {}) => mountAt('review', file, { schema: { fields }, ...options });
const column = (rows, key) => rows.map((row) => row[key]);

describe("the user's own forms", () => {
  it('are shown, searched, copied and replaced, while rows and recipe stay exact', async () => {
    const importer = await review(FILE, { locale: 'de-DE' });
    const { grid } = importer;
    await becomes(() => grid.texts[0], ['E1', 'Zoe', '1.250,50', '31.01.2024', 'Yes']);
    await grid.selectRow(2);
    await press('Control+c');
    expect((await clipboard()).text).to.equal('E1\tZoe\t1250,5\t31.01.2024\tYes');
    for (const [search, rows] of [
      ['abe', [3]],
      ['1.250', [2]],
      ['01.12.', [4]],
      ['usr_', []],
      ['', [2, 3, 4]],
    ]) {
      await importer.fill('Search', search || ' ');
      if (!search) await press('Backspace');
      await becomes(() => grid.rowNumbers, rows);
    }
    await grid.edit(3, 'Day', '5.6.2025');
    await grid.select(2, 'Owner');
    await press('Control+h');
    await type('zoe');
    await importer.fill('Replace with', 'Abe\n');
    await importer.shows('2 cells changed.');
    await press('Control+z');
    await grid.shows(2, 'Owner', 'Zoe');
    expect(importer.text).not.to.contain('cells changed');
    await press('Control+y');
    expect(column(await importer.finish(), 'owner')).to.deep.equal(['usr_2', 'usr_2', 'usr_2']);
    expect(column(importer.result.recipe.operations, 'texts')).to.deep.equal([
      { day: '2025-06-05' },
      { owner: ['usr_2', 'usr_2'] },
    ]);
  });

  it('lose no digits to a replacement, no items to a separator, and go through no hook or transform twice', async () => {
    const importer = await review(csv('A,B,C,D', '31250,1,1,SQL', '1250.5,2,2,SQL'), {
      schema: {
        fields: [
          { key: 'a', label: 'A', type: 'number' },
          { key: 'b', label: 'B', transforms: [(text) => `X-${text}`] },
          { key: 'c', label: 'C', type: 'number' },
          { key: 'd', label: 'D', type: 'multiselect', options: ['SQL', 'Excel', 'German'] },
        ],
      },
      hooks: { columns: { c: (cells) => cells.forEach((cell) => cell.set(cell.value * 100)) } },
    });
    const { grid } = importer;
    await grid.select(2, 'B');
    await press('Control+c', 'ArrowDown', 'Control+v', 'ArrowRight', 'Control+d', 'ArrowRight');
    await type('Excel; German');
    await press('Tab', 'Home', 'Control+h');
    await type('1,250');
    await importer.fill('Replace with', '1,25\n');
    await importer.shows('2 cells changed.');
    expect(await importer.finish()).to.deep.equal([
      { a: 3125, b: 'X-1', c: 100, d: ['SQL'] },
      { a: 125.5, b: 'X-1', c: 100, d: ['Excel', 'German'] },
    ]);
  });

  it('are asked about where they could mean two things: typed, pasted or set', async () => {
    const importer = await review(FILE, { locale: 'de-DE' });
    const { grid } = importer;
    await grid.edit(2, 'Sum', '1.250');
    await importer.shows('What does "1.250" mean in Sum?');
    await importer.answer('Cancel');
    await grid.shows(2, 'Sum', '1.250,50');
    await grid.edit(2, 'Sum', '1.250');
    await importer.answer('1250');
    await copy('2.500\n3.000');
    await grid.select(3, 'Sum');
    await press('Control+v');
    await importer.answer('2,5');
    await becomes(() => grid.texts.map((row) => row[2]), ['1.250,00', '2,50', '3,00']);
    await importer.click('Pick row 4', 'checkbox');
    await importer.click('Sort and filter Sum');
    await importer.click('Change many cells');
    await importer.fill('New value', '7.000\n');
    await importer.answer('7000');
    await importer.shows('1 cell changed.');
    await grid.edit(3, 'Sum', '4,20');
    await becomes(() => grid.changed, ['2 Sum', '4 Sum']);
    expect(column(await importer.finish(), 'sum')).to.deep.equal([1250, 4.2, 7000]);
  });
});

describe("a column's menu", () => {
  it('sorts only the view, into which edits and pastes go as it is listed', async () => {
    const importer = await review();
    const { grid } = importer;
    await grid.select(2, 'Sum');
    await press('Alt+ArrowUp');
    await importer.shows('Sum 2,154.70');
    await press('Enter');
    await becomes(() => grid.rowNumbers, [3, 4, 2]);
    await copy('3\n2\n1');
    await grid.select(3, 'Sum');
    await press('Control+v');
    await becomes(() => grid.texts.map((row) => row[2]), ['3.00', '2.00', '1.00']);
    await importer.click('Sort and filter Owner');
    await importer.click('Sort Z to A');
    await becomes(() => grid.rowNumbers, [2, 4, 3]);
    expect(column(await importer.finish(), 'sum')).to.deep.equal([1, 3, 2]);
  });

  it('filters by value, pins and hides, and F8 brings a hidden problem back', async () => {
    const importer = await review(csv(...LINES.map((line) => line.replace('2023-12-01', 'soon'))), {
      invalidRows: 'include',
    });
    const { grid } = importer;
    await importer.click('Sort and filter Owner');
    await importer.click('Zoe 2', 'checkbox');
    await becomes(() => grid.rowNumbers, [2, 4]);
    await importer.click('Pin column');
    await importer.click('Sort and filter Day');
    await importer.click(/^Hide column/);
    await becomes(() => grid.labels, ['Owner', 'Id', 'Sum', 'Paid']);
    await grid.edit(2, 'Id', 'E7');
    await press('F8');
    await grid.isAt('4 Day');
    await importer.click('Owner 2');
    await becomes(() => grid.rowNumbers, [2, 3, 4]);
    expect(column(await importer.finish(), 'id')).to.deep.equal(['E7', 'E2', 'E3']);
  });
});

describe('a row', () => {
  it('can be picked apart from others, shows its unused columns, and gains a field that has no column', async () => {
    const importer = await review(FILE, { schema: { fields: [fields[0], { key: 'memo', label: 'Zzz' }] } });
    const { grid } = importer;
    await grid.select(4, 'Id');
    await importer.click('Unused columns');
    await importer.shows('Spare third');
    await importer.click('Add column');
    await importer.click('Zzz');
    await grid.isAt('2 Zzz');
    await grid.edit(3, 'Zzz', 'by hand');
    await press('Control+Shift+ ');
    await importer.click('Pick row 2', 'checkbox');
    await importer.click('Delete 2 rows');
    await becomes(() => grid.rowNumbers, [3]);
    await importer.click('Undo');
    expect(await importer.finish()).to.deep.equal([
      { id: 'E1' },
      { id: 'E2', memo: 'by hand' },
      { id: 'E3' },
    ]);
    expect(importer.result.recipe.version).to.equal(2);
  });
});

describe('a problem', () => {
  const faulty = csv('Id,Day', '1,soon', 'E2,soon', '3,later', 'x,2024-01-01', 'E5,soon');

  it('leads with the fix that mends most, lists its values, and keeps to the rows listed', async () => {
    const importer = await review(faulty);
    const { problems, grid } = importer;
    await problems.open('Not in the expected form');
    await becomes(
      () => problems.preview,
      [
        ['Row 2', '1', 'E1'],
        ['Row 4', '3', 'E3'],
      ],
    );
    await problems.click('Change 2 rows');
    await becomes(() => grid.rowNumbers, [5]);
    await problems.open('Not a date');
    await becomes(() => problems.values, ['soon 3', 'later 1']);
    await importer.fill('Change "later" to', '2025-02-03\n');
    await becomes(() => problems.values, ['soon 3']);
    await importer.fill('Search', 'E5');
    await becomes(() => grid.rowNumbers, [6]);
    await problems.click('Clear');
    await problems.click('Change 1 row');
    await importer.shows('1 cell changed.');

    const rest = await importer.save(/^Import the 2 valid rows/);
    await importer.reaches('done');
    expect(importer.rows).to.deep.equal([
      { id: 'E3', day: '2025-02-03' },
      { id: 'E5', day: null },
    ]);
    const lines = (await sheetOf(rest)).slice(1);
    expect(lines.map(([id, , reason]) => `${id} ${reason.split(':')[0]}`)).to.deep.equal([
      'E1 Day',
      'E2 Day',
      'x Id',
    ]);
  });
});
