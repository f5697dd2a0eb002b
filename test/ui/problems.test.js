import { csv, FAULTY, people, PEOPLE, sheetOf } from './support/files.js';
import { becomes, expect, mountAt, press, type } from './support/harness.js';

const review = (file, options) => mountAt('review', file, { schema: PEOPLE, ...options });
const column = (rows, key) => rows.map((row) => row[key]);

describe('groups of problems', () => {
  it('mend 10,000 errors of five kinds in five fixes', async () => {
    const kinds = [
      (at) => `,a${at}@example.com,1`,
      (at) => `P,"b${at}@example,com",1`,
      (at) => `P,c${at}@example.com,12 years`,
      (at) => `P,d${at}@example.com,-1`,
      () => 'P,twin@example.com,1',
    ];
    const lines = Array.from({ length: 10_000 }, (_, at) => kinds[at % 5](at));
    const importer = await review(csv('Name,Email,Age', lines.join('\n')));
    const { problems, grid } = importer;
    expect(grid.counts.errors).to.equal(10_000);
    expect(problems.groups).to.have.members([
      'Name Empty 2,000',
      'Email Not an e-mail address 2,000',
      'Age Not a whole number 2,000',
      'Age Too low 2,000',
      'Email Duplicates 2,000',
    ]);
    const fixes = {
      Empty: () => importer.fill('New value', 'Unknown'),
      'Not an e-mail address': () =>
        becomes(() => problems.preview[0], ['Row 3', 'b1@example,com', 'b1@example.com']),
      'Not a whole number': () => becomes(() => problems.preview[0], ['Row 4', '12 years', '12']),
      'Too low': () => problems.click('Clear'),
      Duplicates: () => problems.click('Keep the first'),
    };
    const nextCause = () => Object.keys(fixes).find((cause) => problems.groups[0].includes(cause));
    await problems.open(nextCause());
    for (let left = 4; left >= 0; left--) {
      // Each fix opens the next group.
      await problems.opened(nextCause());
      await fixes[nextCause()]();
      await problems.click(/^(Change 2,000 rows|Delete 1,999 rows|Replace all)$/);
      await becomes(() => problems.groups.length, left);
    }
    const rows = await importer.finish();
    expect(rows.slice(0, 5).map(Object.values)).to.deep.equal([
      ['Unknown', 'a0@example.com', 1],
      ['P', 'b1@example.com', 1],
      ['P', 'c2@example.com', 12],
      ['P', 'd3@example.com', null],
      ['P', 'twin@example.com', 1],
    ]);
    expect(importer.result.summary).to.include({ imported: 8001, deleted: 1999, edited: 8000 });
    expect(importer.result.recipe.operations).to.have.length(5);
  });

  it('do not take the second click of a double click for one on the button that has come next', async () => {
    const importer = await review(FAULTY);
    const { errors } = importer.grid.counts;
    const button = await importer.find('button', /^Delete all/);
    button.dispatchEvent(new MouseEvent('click', { bubbles: true, composed: true, detail: 2 }));
    await importer.problems.open('Not a whole number');
    await becomes(() => importer.grid.rowNumbers, [4]);
    expect(importer.grid.counts.errors).to.equal(errors);
  });

  it('list their rows, and preview without changing anything', async () => {
    const importer = await review(FAULTY);
    const { problems, grid } = importer;
    await problems.open('Not a whole number');
    await becomes(() => grid.rowNumbers, [4]);
    expect(problems.ways).to.deep.equal(['Set a value', 'Replace text', 'Clear', 'Delete rows']);
    await importer.fill('New value', 'x');
    await becomes(() => problems.preview, [['Row 4', 'old', 'x (still an error)']]);
    await problems.click('Delete rows');
    await becomes(() => problems.preview, [['Row 4', 'old']]);
    expect([grid.text(4, 'Age'), grid.counts]).to.deep.equal(['old', { all: 4, errors: 2 }]);
    await problems.click('Delete 1 row');
    await importer.shows('1 row deleted.');
    await becomes(() => grid.rowNumbers, [3]);
  });

  it('are undone by Ctrl+Z straight after a fix', async () => {
    const importer = await review(FAULTY);
    await importer.problems.open('Not a whole number');
    await importer.fill('New value', '1\n');
    await importer.shows('1 cell changed.');
    await press('Control+z');
    await becomes(() => importer.grid.counts.errors, 2);
  });

  it('keep the last of each duplicate', async () => {
    const importer = await review(
      csv('Name,Email', 'A,x@a.com', 'B,y@a.com', 'C,X@a.com', 'D,y@a.com', 'E,z@a.com'),
    );
    await importer.problems.open('Duplicates');
    await importer.problems.click('Keep the last');
    await becomes(() => column(importer.problems.preview, 0), ['Row 2', 'Row 3']);
    await importer.problems.click('Delete 2 rows');
    await importer.shows('No errors found');
    expect(column(await importer.finish(), 'name')).to.deep.equal(['C', 'D', 'E']);
  });

  it("offer a select field's options", async () => {
    const plan = { key: 'plan', label: 'Plan', type: 'select', required: true, options: ['Free', 'Pro'] };
    const importer = await review(csv('Name,Plan', 'A,', 'B,Free', 'C,'), {
      schema: { fields: [{ key: 'name' }, plan] },
    });
    await importer.problems.open('Empty');
    await importer.choose('New value', 'Pro');
    await importer.problems.click('Change 2 rows');
    await importer.shows('2 cells changed.');
    expect(column(await importer.finish(), 'plan')).to.deep.equal(['Pro', 'Free', 'Pro']);
  });

  it('keep damaged rows as shown, or delete all rows with errors', async () => {
    const importer = await review(people(5, { 3: 'Bo,,41,extra', 4: ',,1', 5: 'Di,no,x' }));
    await importer.problems.open('More cells than columns');
    await importer.problems.click('Keep as shown');
    await importer.problems.click('Keep 1 row');
    await importer.shows('1 row kept.');
    await importer.click('Delete all 2 rows with errors');
    await importer.answer('Delete 2 rows');
    await importer.shows('2 rows deleted.');
    expect(column(await importer.finish(), 'name')).to.deep.equal(['P2', 'Bo', 'P6']);
  });

  it('are walked by key and by button, around the ends', async () => {
    const importer = await review(people(900, { 3: 'A,no,x', 800: ',,1' }));
    const { grid } = importer;
    await grid.select(2, 'Name');
    for (const [key, place] of [
      ['F8', '3 Email'],
      ['F8', '3 Age'],
      ['F8', '800 Name'],
      ['F8', '3 Email'],
      ['Shift+F8', '800 Name'],
    ]) {
      await press(key);
      await grid.isAt(place);
    }
    await grid.hasInView(800, 'Name');
    await importer.click(/^Previous problem/);
    await grid.isAt('3 Age');
  });
});

describe('finding', () => {
  it('filters, and searches within a filter', async () => {
    const importer = await review(FAULTY);
    const { grid } = importer;
    await grid.edit(5, 'Age', '30');
    await grid.filter('Edited');
    await becomes(() => grid.rowNumbers, [5]);
    await grid.filter('Valid');
    await becomes(() => grid.rowNumbers, [2, 5]);
    await press('Control+f');
    await type('ADA@');
    await becomes(() => grid.rowNumbers, [2]);
    await grid.filter('Errors');
    await importer.shows('No rows match.');
  });

  it('replaces through a column as one operation, with one undo', async () => {
    const importer = await review(people(3000));
    const { grid } = importer;
    await grid.select(2, 'Email');
    await press('Control+h');
    await type('.COM');
    await importer.fill('Replace with', '.org');
    await becomes(() => importer.problems.preview[0], ['Row 2', 'p2@example.com', 'p2@example.org']);
    await importer.click('Match case', 'checkbox');
    await importer.shows('This would change nothing.');
    await importer.click('Match case', 'checkbox');
    await importer.click('Replace all');
    await importer.shows('3,000 cells changed.');
    await importer.click('Undo');
    await grid.shows(2, 'Email', 'p2@example.com');
    await importer.click('Redo');
    expect((await importer.finish()).at(-1).email).to.equal('p3001@example.org');
    expect(column(importer.result.recipe.operations, 'type')).to.deep.equal(['replace']);
    expect(JSON.stringify(importer.result.recipe.operations).length).to.be.below(200);
  });

  it('replaces whole cells in every column, only in the rows listed', async () => {
    const importer = await review(csv('Name,Email,Age', '1,,1', '1,no,1', '11,no,1'), {
      invalidRows: 'include',
    });
    await importer.grid.filter('Errors');
    await becomes(() => importer.grid.rowNumbers, [3, 4]);
    await importer.click('Replace');
    await importer.shows('Only in the 2 rows listed.');
    await importer.choose('In', 'Every column');
    await importer.click('Whole cell', 'checkbox');
    await importer.fill('Find', '1');
    await importer.fill('Replace with', '2\n');
    await importer.shows('3 cells changed.');
    expect((await importer.finish()).map(({ name, age }) => [name, age])).to.deep.equal([
      ['1', 1],
      ['2', 2],
      ['11', 2],
    ]);
  });
});

describe('downloads', () => {
  const schema = {
    fields: [
      { key: 'note', label: 'Note' },
      { key: 'price', label: 'Price', type: 'number' },
      { key: 'day', label: 'Day', type: 'date' },
      { key: 'share', label: 'Share', type: 'percent' },
    ],
  };
  const file = csv(
    'Note;Price;Day;Share',
    '=1+1;-1,234;25.12.2024;12,5%',
    '007;1.000,5;01.02.2024;',
    '"@Zoë, ""x""\ny";lots;;1%',
    '+49 30;2;never;',
  );
  const open = (source) => review(source, { schema, invalidRows: 'include' });
  const rows = [
    { note: '=1+1', price: -1.234, day: '2024-12-25', share: 0.125 },
    { note: '-edited', price: 1000.5, day: '2024-02-01', share: null },
    { note: '@Zoë, "x"\ny', price: 'lots', day: null, share: 0.01 },
    { note: '+49 30', price: 2, day: 'never', share: null },
  ];

  for (const [kind, extension] of [
    ['CSV file', 'csv'],
    ['Excel workbook', 'xlsx'],
  ]) {
    it(`as ${extension} keep formulas as text, and import again to the same values`, async () => {
      const importer = await open(file);
      await importer.grid.edit(3, 'Note', '-edited');
      const all = await importer.download('Download', `All rows: ${kind}`);
      const errors = await importer.download('Download', `Rows with errors: ${kind}`);
      expect([all.name, errors.name]).to.deep.equal([
        `list-checked.${extension}`,
        `list-errors.${extension}`,
      ]);
      if (extension === 'csv') {
        expect(await all.text())
          .to.contain("'=1+1")
          .and.to.contain('Import problems')
          .and.to.contain('Price: ');
      } else {
        const sheet = await sheetOf(all);
        expect([sheet[0][4], sheet[1][0], sheet[1][1]]).to.deep.equal(['Import problems', '=1+1', -1.234]);
        expect(sheet[3][4]).to.match(/^Price: /);
      }
      expect(await importer.finish()).to.deep.equal(rows);
      expect(await (await open(all)).finish()).to.deep.equal(rows);
      expect(await (await open(errors)).finish()).to.deep.equal(rows.slice(2));
    });
  }
});

describe('a change of mapping', () => {
  it('keeps bulk fixes and their undo, once the column is changed back', async () => {
    const importer = await review(csv('Name,Age,Zed', 'Ada,x,7', 'Bo,y,8'));
    await importer.problems.open('Not a whole number');
    await importer.problems.click('Set a value');
    await importer.fill('New value', '1\n');
    await importer.shows('2 cells changed.');
    await importer.go('Back', 'map');
    await importer.field('Age').pick('Zed');
    await importer.shows('will be dropped if you go on');
    await importer.field('Age').pick('Age');
    await becomes(() => importer.text.includes('will be dropped'), false);
    await importer.go('Check the rows', 'review');
    await importer.grid.holds([
      ['Ada', '1'],
      ['Bo', '1'],
    ]);
    await importer.click('Undo');
    await importer.grid.holds([
      ['Ada', 'x'],
      ['Bo', 'y'],
    ]);
  });
});

describe('the keyboard alone', () => {
  it('takes a review from its errors to the import', async () => {
    const importer = await mountAt('map', people(5, { 2: 'A,no,1', 3: 'B,,x', 4: 'C,,y', 6: ',,1' }), {
      schema: PEOPLE,
    });
    const { grid, problems } = importer;
    (await importer.find('button', 'Check the rows')).focus();
    await press('Enter');
    await importer.reaches('review');
    await importer.tabTo(/^Rows to import/);
    await grid.isAt('2 Email');
    await type('a@example.com\n');
    await press('Control+End', 'Control+Delete');
    await becomes(() => problems.groups, ['Age Not a whole number 2']);
    await importer.tabTo(/Not a whole number/);
    await press('Enter');
    await problems.opened('Not a whole number');
    await importer.tabTo(/^Change "x" to/);
    await type('40\n');
    await becomes(() => importer.focused, 'New value');
    await type('40\n');
    await importer.shows('No errors found');
    await becomes(() => importer.focused, 'Rows to import');
    await importer.tabTo(/^Import 4 rows/);
    await press('Enter');
    await importer.reaches('done');
    expect(column(importer.rows, 'age')).to.deep.equal([1, 40, 40, 5]);
    expect(importer.rows[0].email).to.equal('a@example.com');
  });
});
