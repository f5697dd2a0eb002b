import { CLEAN, csv, FAULTY, people, PEOPLE, textFields } from './support/files.js';
import {
  becomes,
  clipboard,
  copy,
  eventually,
  expect,
  mount,
  mountAt,
  press,
  type,
} from './support/harness.js';

const review = (file, options) => mountAt('review', file, { schema: PEOPLE, ...options });
const LETTERS = [
  ['a1', 'b1', 'c1'],
  ['a2', 'b2', 'c2'],
  ['a3', 'b3', 'c3'],
];
const letters = () => review(csv('A,B,C', ...LETTERS), { schema: textFields('A', 'B', 'C') });

describe('moving and selecting', () => {
  it('follows the keys of a spreadsheet, and stops at the edges', async () => {
    const { grid } = await review(people(100));
    await grid.select(2, 'Name');
    const moves = [
      ['ArrowUp', '2 Name'],
      ['ArrowLeft', '2 Name'],
      ['ArrowDown', '3 Name'],
      ['ArrowRight', '3 Email'],
      ['End', '3 Age'],
      ['Shift+Tab', '3 Email'],
      ['Home', '3 Name'],
      ['Tab', '3 Email'],
      ['Control+ArrowDown', '101 Email'],
      ['Control+ArrowUp', '2 Email'],
      ['Control+End', '101 Age'],
      ['PageDown', '101 Age'],
      ['Control+Home', '2 Name'],
    ];
    for (const [key, place] of moves) {
      await press(key);
      await grid.isAt(place);
    }
    await press('PageDown');
    await eventually(() => expect(parseInt(grid.cursor)).to.be.within(8, 25));
    await grid.hasInView(parseInt(grid.cursor), 'Name');
    await press('PageUp');
    await grid.isAt('2 Name');
  });

  it('keeps the headings and the row numbers in view', async () => {
    const labels = Array.from({ length: 30 }, (_, at) => `Q${at}`);
    const importer = await review(csv(labels, ...Array(80).fill(labels.map((_, at) => at))), {
      schema: textFields(...labels),
    });
    await importer.grid.select(2, 'Q0');
    await press('Control+End');
    await importer.grid.hasInView(81, 'Q29');
    expect([importer.hasInView('columnheader', 'Row'), importer.hasInView('rowheader', '81')]).to.deep.equal([
      true,
      true,
    ]);
  });

  it('selects ranges, rows and columns by key and by mouse', async () => {
    const { grid } = await letters();
    const gives = (places) => becomes(() => grid.selected.join(), places);
    await grid.select(3, 'B');
    await press('Shift+ArrowDown', 'Shift+ArrowLeft');
    await gives('3 A,3 B,4 A,4 B');
    await press('ArrowUp', 'Shift+ ');
    await gives('2 A,2 B,2 C');
    await press('End', 'Control+ ');
    await gives('2 C,3 C,4 C');
    await press('Control+a');
    await becomes(() => grid.selected.length, 9);
    await grid.drag([3, 'C'], [2, 'B']);
    await gives('2 B,2 C,3 B,3 C');
    await grid.selectRow(4);
    await gives('4 A,4 B,4 C');
    await grid.selectColumn('A');
    await gives('2 A,3 A,4 A');
  });

  it('sizes columns to their content, and resizes them by drag and by key', async () => {
    const { grid } = await review(people(1, { 2: 'Al,a.very.long.address.indeed@example.com,1' }));
    expect(grid.widthOf('Email')).to.be.above(grid.widthOf('Name') + 80);
    const before = grid.widthOf('Name');
    await grid.resize('Name', 60);
    await eventually(() => expect(grid.widthOf('Name')).to.be.closeTo(before + 60, 1));
    await grid.select(2, 'Name');
    await press('Alt+Shift+ArrowLeft');
    await eventually(() => expect(grid.widthOf('Name')).to.be.closeTo(before + 40, 1));
  });
});

describe('editors', () => {
  const options = [{ value: 'free', label: 'Free' }, { value: 'ent', label: 'Enterprise' }, 'Pro'];
  const typed = (field, text) =>
    review(csv('Name,It', `Ada,${text}`), {
      schema: {
        fields: [
          { key: 'name', label: 'Name' },
          { key: 'it', label: 'It', ...field },
        ],
      },
    });

  it('open at a double click, and take a line break at Alt+Enter', async () => {
    const importer = await letters();
    await importer.grid.doubleClick(2, 'A');
    await becomes(() => importer.grid.typing, 'a1');
    await press('Alt+Enter', 'x', 'ArrowLeft', 'y', 'Tab');
    await importer.grid.isAt('2 B');
    expect((await importer.finish())[0].a).to.equal('a1\nyx');
  });

  it('leave the keys of an input method to it', async () => {
    const importer = await letters();
    const { grid } = importer;
    await grid.select(2, 'A');
    grid.compose('東京', 'ArrowDown', 'Escape', 'Enter');
    await type('都');
    await becomes(() => grid.typing, '東京都');
    await press('Enter');
    await grid.isAt('3 A');
    expect((await importer.finish()).map(({ a }) => a)).to.deep.equal(['東京都', 'a2', 'a3']);
  });

  it('list and search the options of a select', async () => {
    const importer = await typed({ type: 'select', options }, 'Free');
    await importer.grid.select(2, 'It');
    await press('Alt+ArrowDown');
    await becomes(() => importer.choices, ['Free', 'Enterprise', 'Pro']);
    await press('Escape');
    await type('terp');
    await becomes(() => importer.choices, ['Enterprise']);
    await press('Enter');
    expect((await importer.finish())[0].it).to.equal('ent');
  });

  it('offer the option that a misspelling is near, and take it only when it is chosen', async () => {
    const importer = await typed({ type: 'select', options }, 'Free');
    await importer.grid.select(2, 'It');
    await type('Entrprise');
    await becomes(() => importer.choices, ['Enterprise']);
    await press('Enter');
    await importer.grid.shows(2, 'It', 'Entrprise');
    await type('Entrprise');
    await becomes(() => importer.choices, ['Enterprise']);
    await press('ArrowDown', 'Enter');
    expect((await importer.finish())[0].it).to.equal('ent');
  });

  it('add to a multiselect', async () => {
    const importer = await typed({ type: 'multiselect', options }, 'Free');
    await importer.grid.select(2, 'It');
    await press('Enter');
    await importer.click(/^Pro/, 'option');
    await type('enterp\n\n');
    expect((await importer.finish())[0].it).to.deep.equal(['free', 'Pro', 'ent']);
  });

  it('offer Yes and No for a boolean', async () => {
    const importer = await typed({ type: 'boolean' }, 'yes');
    await importer.grid.select(2, 'It');
    await press('Enter');
    await becomes(() => importer.choices, ['Yes', 'No']);
    await press('ArrowDown', 'Enter');
    expect((await importer.finish())[0].it).to.equal(false);
  });

  it('offer a calendar for a date', async () => {
    const importer = await typed({ type: 'date' }, '25/12/2024');
    await importer.grid.select(2, 'It');
    expect(await importer.grid.pickInCalendar('2025-03-04')).to.equal('2024-12-25');
    expect((await importer.finish())[0].it).to.equal('2025-03-04');
  });

  it("read a typed date in the column's order", async () => {
    const importer = await typed({ type: 'date' }, '25/12/2024');
    await importer.grid.edit(2, 'It', '03/04/2025');
    await importer.grid.shows(2, 'It', 'Apr 3, 2025');
  });
});

describe('the clipboard', () => {
  it('gets a range as text and as a table, with formulas as text', async () => {
    const file = csv('A,B', '007,"two\nlines"', '=1+1,<i>');
    const { grid } = await review(file, { schema: textFields('A', 'B') });
    await grid.select(2, 'A');
    await press('Control+a', 'Control+c');
    const { text, html } = await clipboard();
    expect(text.replaceAll('\r', '')).to.equal('007\t"two\nlines"\n\'=1+1\t<i>');
    const cells = [...new DOMParser().parseFromString(html, 'text/html').querySelectorAll('td')];
    expect(cells.map((cell) => cell.textContent)).to.deep.equal(['007', 'twolines', '=1+1', '<i>']);
    expect(cells[0].getAttribute('style')).to.contain('mso-number-format');
    await grid.select(3, 'A');
    await press('Control+v');
    await grid.holds([
      ['007', 'two lines'],
      ['007', 'two lines'],
      ['=1+1', '<i>'],
    ]);
  });

  it('gets rows that are out of view', async () => {
    const importer = await review(people(500));
    await importer.grid.selectColumn('Name');
    await press('Control+c');
    await importer.shows('Copied.');
    expect((await clipboard()).text.split(/\r?\n/)).to.deep.equal(
      Array.from({ length: 500 }, (_, at) => `P${at + 2}`),
    );
  });

  it('cuts, and fills a selection with one cell', async () => {
    const { grid } = await letters();
    await grid.select(2, 'A');
    await press('Control+x', 'ArrowDown', 'Shift+ArrowRight', 'Shift+ArrowDown', 'Control+v');
    await grid.holds([
      ['', 'b1', 'c1'],
      ['a1', 'a1', 'c2'],
      ['a1', 'a1', 'c3'],
    ]);
  });

  for (const [program, text] of [
    ['Excel', '"say ""hi""\nthere"\t\r\n5" nail\tz\r\n'],
    ['Sheets', '"say ""hi""\nthere"\t\n5" nail\tz'],
  ]) {
    it(`pastes from ${program}, into new rows past the end, as one step`, async () => {
      const importer = await letters();
      await copy(text);
      await importer.grid.select(4, 'B');
      await press('Control+v');
      await becomes(() => importer.grid.selected, ['4 B', '4 C', '5 B', '5 C']);
      await press('Control+z');
      await importer.grid.holds(LETTERS);
      await press('Control+y');
      expect((await importer.finish()).slice(2)).to.deep.equal([
        { a: 'a3', b: 'say "hi"\nthere', c: null },
        { a: null, b: '5" nail', c: 'z' },
      ]);
    });
  }

  it('pastes a cell that only starts with a quote as it is, and loses no row after it', async () => {
    const importer = await letters();
    await copy('"Big" Joe\t"open\n"a\tb"\tz\n"\t');
    await importer.grid.select(2, 'A');
    await press('Control+v');
    expect((await importer.finish()).map(({ a, b }) => [a, b])).to.deep.equal([
      ['"Big" Joe', '"open'],
      ['a\tb', 'z'],
      ['"', null],
    ]);
  });

  it('refuses a paste that is too wide, and says so', async () => {
    const importer = await letters();
    await copy('x\ty');
    await importer.grid.select(2, 'C');
    await press('Control+v');
    await importer.shows('Nothing was pasted');
    expect(importer.grid.texts).to.deep.equal(LETTERS);
  });

  it('pastes only into the rows that are listed', async () => {
    const importer = await review(people(4, { 2: 'A,,x', 5: 'B,,x' }));
    await importer.grid.filter('Errors');
    await becomes(() => importer.grid.rowNumbers, [2, 5]);
    await copy('20\n50');
    await importer.grid.select(2, 'Age');
    await press('Control+v');
    expect((await importer.finish()).map(({ age }) => age)).to.deep.equal([20, 3, 4, 50]);
  });
});

describe('changes', () => {
  it('fill down, clear and delete, each undone and redone in one step', async () => {
    const importer = await letters();
    const { grid } = importer;
    await grid.drag([2, 'A'], [4, 'B']);
    await press('Control+d');
    await grid.holds([
      ['a1', 'b1', 'c1'],
      ['a1', 'b1', 'c2'],
      ['a1', 'b1', 'c3'],
    ]);
    expect(grid.changed).to.deep.equal(['3 A', '3 B', '4 A', '4 B']);
    await press(
      'Control+End',
      'Control+d',
      'Control+Home',
      'Shift+End',
      'Delete',
      'ArrowDown',
      'Control+Delete',
    );
    const last = [
      ['', '', ''],
      ['a1', 'b1', 'c2'],
    ];
    await grid.holds(last);
    await press('Control+z', 'Control+z', 'Control+z', 'Control+z');
    await grid.holds(LETTERS);
    expect(grid.changed).to.deep.equal([]);
    await press('Control+y', 'Control+Shift+z', 'Control+y');
    await importer.click('Redo');
    await grid.holds(last);
  });

  it('carry values unchanged by fill and by paste, however the file spells them', async () => {
    const fields = [
      { key: 'price', label: 'Price', type: 'number' },
      { key: 'day', label: 'Day', type: 'date', outputFormat: 'MM/DD/YYYY' },
      { key: 'share', label: 'Share', type: 'percent' },
    ];
    const file = csv(
      'Price;Day;Share',
      '1,234;03.04.2024;1,125%',
      '1.000,5;25.12.2024;2%',
      '2;25.12.2024;2%',
    );
    const importer = await review(file, { schema: { fields } });
    await importer.grid.selectRow(2);
    await press('Control+c', 'ArrowDown', 'Shift+End', 'Control+d', 'ArrowDown', 'Control+v');
    expect(await importer.finish()).to.deep.equal(
      Array(3).fill({ price: 1.234, day: '04/03/2024', share: 0.01125 }),
    );
  });

  it('lose their mark when the original is typed again', async () => {
    const importer = await review(CLEAN);
    await importer.grid.edit(2, 'Name', 'Eve');
    await becomes(() => importer.grid.changed, ['2 Name']);
    await importer.grid.edit(2, 'Name', 'Ada');
    await becomes(() => importer.grid.changed, []);
    await importer.finish();
    expect(importer.result.summary.edited).to.equal(0);
  });

  it('leave a fixed row in the list of errors until it is listed anew', async () => {
    const { grid } = await review(FAULTY);
    await grid.filter('Errors');
    await becomes(() => grid.rowNumbers, [3, 4]);
    await grid.edit(3, 'Email', 'bo@example.com');
    await becomes(() => grid.invalid, ['4 Age']);
    expect([grid.rowNumbers, grid.cursor]).to.deep.equal([[3, 4], '4 Email']);
    await grid.filter('Errors');
    await becomes(() => grid.rowNumbers, [4]);
  });

  it('add a row that is in sight whatever the filter, numbered on from the file', async () => {
    const importer = await review(FAULTY, { invalidRows: 'exclude' });
    await importer.grid.filter('Valid');
    await importer.click('Add row');
    await importer.grid.isAt('6 Name');
    await type('Eve\n');
    expect((await importer.finish()).at(-1)).to.deep.equal({ name: 'Eve', email: null, age: null });
    expect(importer.chunks[0].rowNumbers).to.deep.equal([2, 5, 6]);
    expect(importer.result.summary).to.include({ total: 5, imported: 3 });
  });

  it('start from an empty table', async () => {
    const importer = mount({ schema: PEOPLE });
    await importer.go('Type rows', 'review');
    await importer.grid.select(2, 'Name');
    await type('Ada');
    await press('Tab', 'Tab', '7', 'Enter', 'Control+Enter');
    await importer.grid.isAt('3 Name');
    await type('Bo\n');
    expect(await importer.finish()).to.deep.equal([
      { name: 'Ada', email: null, age: 7 },
      { name: 'Bo', email: null, age: null },
    ]);
  });
});
