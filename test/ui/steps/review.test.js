import { CLEAN, csv, FAULTY, people, PEOPLE, textFields } from '../support/files.js';
import {
  becomes,
  eventually,
  expect,
  mountAt,
  newContainer,
  press,
  rejection,
  type,
} from '../support/harness.js';

const schema = PEOPLE;
const review = (file, options) => mountAt('review', file, { schema, ...options });
const names = (rows) => rows.map(({ name }) => name);

describe('errors', () => {
  it('are marked, counted and filtered, each with how to fix it', async () => {
    const importer = await review(FAULTY);
    const { grid } = importer;
    expect(grid.invalid).to.deep.equal(['3 Email', '4 Age']);
    expect(grid.counts).to.deep.equal({ all: 4, errors: 2 });
    await grid.select(4, 'Age');
    await importer.shows('Enter a whole number');
    await grid.filter('Errors');
    await becomes(() => grid.rowNumbers, [3, 4]);
    await grid.filter('All');
    await becomes(() => grid.rowNumbers, [2, 3, 4, 5]);
  });

  it('are in sight when review opens, however far down', async () => {
    const importer = await review(people(2000, { 1500: 'Far,nowhere,1' }));
    await importer.grid.hasInView(1500, 'Email');
    await importer.shows('Email: Enter one e-mail address');
  });

  it('block the import by default', async () => {
    const importer = await review(FAULTY);
    await importer.shows('Fix or delete 2 rows');
    expect((await rejection(importer.element.next())).code).to.equal('invalid-rows');
    expect([importer.element.step, importer.chunks]).to.deep.equal(['review', []]);
    await importer.grid.edit(3, 'Email', 'bo@example.com');
    await importer.grid.deleteRow(4);
    await importer.shows('No errors found');
    expect(importer.alert).to.equal('');
    await importer.go('Import 3 rows', 'done');
    expect(importer.figures).to.deep.equal({ 'In the file': '4', Imported: '3', Deleted: '1', Edited: '1' });
  });

  it("are left out under 'exclude'", async () => {
    const importer = await review(FAULTY, { invalidRows: 'exclude' });
    await importer.shows('2 rows with errors will be left out');
    await importer.go('Import 2 rows', 'done');
    expect(names(importer.rows)).to.deep.equal(['Ada', 'Di']);
    expect(importer.result.summary).to.include({ total: 4, imported: 2, excluded: 2, invalid: 2 });
  });

  it("are delivered as text, with their issues, under 'include'", async () => {
    const importer = await review(FAULTY, { invalidRows: 'include' });
    await importer.go('Import 4 rows', 'done');
    expect(importer.rows[2].age).to.equal('old');
    const issues = importer.chunks[0].issues.map(({ row, field, level }) => [row, field, level]);
    expect(issues).to.deep.equal([
      [3, 'email', 'error'],
      [4, 'age', 'error'],
    ]);
    expect(importer.figures['Imported with errors']).to.equal('2');
  });
});

describe('editing', () => {
  it('checks an edit at once, and tells what the file has', async () => {
    const importer = await review(CLEAN);
    const { grid } = importer;
    await grid.edit(2, 'Age', '-1');
    await becomes(() => grid.invalid, ['2 Age']);
    await grid.edit(2, 'Age', ' 037');
    await grid.shows(2, 'Age', '37');
    await grid.select(2, 'Age');
    await importer.shows('The file has "36"');
    expect((await importer.finish())[0].age).to.equal(37);
  });

  it('works by keyboard, and Escape drops what was typed', async () => {
    const importer = await review(CLEAN);
    await importer.grid.select(2, 'Name');
    await press('F2');
    await type('m');
    await press('Enter');
    await type('lost');
    await press('Escape', 'Tab', 'ArrowRight');
    await type('5');
    await press('ArrowUp', 'Enter', 'Control+a', 'Backspace', 'Enter');
    const rows = await importer.finish();
    expect(rows.map(({ name, age }) => [name, age])).to.deep.equal([
      ['Adam', null],
      ['Bo', 5],
    ]);
  });

  it('empties a cell at Delete', async () => {
    const importer = await review(CLEAN);
    await importer.grid.select(2, 'Age');
    await press('Delete');
    expect((await importer.finish())[0].age).to.equal(null);
  });

  it('imports what is still being typed when the button is clicked', async () => {
    const importer = await review(people(2, { 3: 'Bo,bo@example.com,old' }));
    await importer.grid.select(3, 'Age');
    await type('70');
    await importer.go('Import 2 rows', 'done');
    expect(importer.rows[1].age).to.equal(70);
  });

  it('keeps what is being typed when the element is moved', async () => {
    const importer = await review(CLEAN);
    await importer.grid.select(2, 'Name');
    await type('Eve');
    newContainer().append(importer.element);
    expect(names(await importer.finish())).to.deep.equal(['Eve', 'Bo']);
  });

  it('mends one error after another in the list of errors', async () => {
    const importer = await review(
      people(60, { 20: 'A,a@example.com,x', 30: 'B,b@example.com,x', 40: 'C,c@example.com,x' }),
    );
    await importer.grid.select(20, 'Age');
    await type('1\n2\n3\n');
    await becomes(() => importer.grid.counts.errors, 0);
    const rows = await importer.finish();
    expect([18, 28, 38].map((at) => rows[at].age)).to.deep.equal([1, 2, 3]);
  });

  it('flags and clears duplicates elsewhere, whatever their case', async () => {
    const importer = await review(people(3000, { 4: 'A,,1', 5: 'B,,1' }));
    const { grid } = importer;
    await grid.edit(2, 'Email', 'P2900@example.com');
    await becomes(() => grid.counts.errors, 2);
    await grid.filter('Errors');
    await becomes(() => grid.invalid, ['2 Email', '2900 Email']);
    await importer.shows('Row 2900 has the same value');
    await grid.edit(2900, 'Email', 'other@example.com');
    await becomes(() => grid.counts.errors, 0);
    await becomes(() => grid.invalid, []);
  });
});

describe('deleting', () => {
  it('takes several rows, and Undo reverses each change in turn', async () => {
    const importer = await review(people(5));
    const { grid } = importer;
    await grid.edit(2, 'Name', 'Edited');
    await grid.select(3, 'Name');
    await grid.extendTo(5, 'Name');
    await importer.click('Delete 3 rows');
    await becomes(() => grid.rowNumbers, [2, 6]);
    await importer.click('Undo');
    await becomes(() => grid.rowNumbers, [2, 3, 4, 5, 6]);
    expect(grid.text(2, 'Name')).to.equal('Edited');
    await importer.click('Undo');
    await grid.shows(2, 'Name', 'P2');
    await importer.finish();
    expect(importer.result.summary).to.include({ imported: 5, deleted: 0, edited: 0 });
  });

  it('one twin clears the other', async () => {
    const importer = await review(people(2, { 3: 'Twin,p2@example.com,1' }));
    await importer.grid.deleteRow(2);
    await becomes(() => importer.grid.counts, { all: 1, errors: 0 });
    expect(names(await importer.finish())).to.deep.equal(['Twin']);
  });

  it('the last row leaves a message, and can be undone', async () => {
    const importer = await review(people(1));
    await importer.grid.deleteRow(2);
    await importer.shows('No rows are left');
    await importer.click('Undo');
    await importer.grid.shows(2, 'Name', 'P2');
  });
});

describe('doubtful rows', () => {
  const DAMAGED = people(4, { 3: 'Bo,bo@example.com,41,extra' });

  it('leaves out a totals line with one click', async () => {
    const importer = await review(people(6, { 7: 'Total,,20' }));
    await importer.shows('Row 7 looks like a total');
    await importer.click('Leave it out');
    await importer.go('Import 5 rows', 'done');
    expect(names(importer.rows)).not.to.include('Total');
  });

  it('shows a damaged row with its text, and keeps it as shown', async () => {
    const importer = await review(DAMAGED);
    expect(importer.grid.counts.errors).to.equal(1);
    await importer.shows('The file has: "Bo,bo@example.com,41,extra"');
    await importer.click('Keep row as shown');
    await becomes(() => importer.grid.counts.errors, 0);
    expect((await importer.finish())[1]).to.deep.equal({ name: 'Bo', email: 'bo@example.com', age: 41 });
  });

  it('tells of a repeated header', async () => {
    const importer = await review(people(3, { 3: 'Name,Email,Age' }));
    await importer.shows('Row 3 repeats the column names');
    expect(importer.grid.rowNumbers).to.deep.equal([2, 4]);
  });
});

describe('Back', () => {
  it('keeps the header, the matches, the edits and the deletions', async () => {
    const importer = await mountAt('header', csv('Name,Age', 'Who,Years', 'Ada,36', 'Bo,41', 'Cy,5'), {
      schema,
    });
    await importer.header.clickRow(2);
    await importer.shows('Row 2 is the header');
    await importer.go('Continue', 'map');
    await importer.field('Name').pick('Who');
    await importer.field('Age').pick('Years');
    await importer.go('Check the rows', 'review');
    await importer.grid.edit(3, 'Age', '37');
    await importer.grid.deleteRow(5);
    for (const step of ['map', 'header', 'upload']) await importer.go('Back', step);
    await importer.shows('Go on with list.csv');
    await importer.go('Continue', 'header');
    expect(await importer.finish()).to.deep.equal([
      { name: 'Ada', age: 37 },
      { name: 'Bo', age: 41 },
    ]);
  });

  it('keeps a cell that is still being typed', async () => {
    const importer = await review(CLEAN);
    await importer.grid.select(2, 'Name');
    await type('Eve');
    importer.element.back();
    await importer.reaches('map');
    expect(names(await importer.finish())).to.deep.equal(['Eve', 'Bo']);
  });

  it('keeps the work when a file chosen by mistake is refused', async () => {
    const importer = await review(CLEAN);
    await importer.grid.edit(2, 'Name', 'Eve');
    for (const step of ['map', 'header', 'upload']) await importer.go('Back', step);
    await importer.drop(new File([], 'empty.csv'));
    await importer.alerts('This file is empty');
    expect(names(await importer.finish())).to.deep.equal(['Eve', 'Bo']);
  });

  it('warns before another column drops its edits, and keeps the others', async () => {
    const importer = await review(csv('Name,Age,Zed', 'Ada,36,7'));
    await importer.grid.edit(2, 'Name', 'Eve');
    await importer.grid.edit(2, 'Age', '1');
    await importer.go('Back', 'map');
    await importer.field('Age').pick('Zed');
    await importer.shows('1 of your corrections');
    expect(await importer.finish()).to.deep.equal([{ name: 'Eve', age: 7 }]);
  });
});

describe('large tables', () => {
  it('draw only the rows and columns in view', async () => {
    const labels = Array.from({ length: 120 }, (_, at) => `Q${at}`);
    const lines = Array.from({ length: 600 }, (_, at) => labels.map((label) => `${label}r${at + 2}`).join());
    const { grid } = await review(csv(labels.join(), ...lines), { schema: textFields(...labels) });
    expect(grid.size).to.deep.equal({ rows: 600, columns: 120 });
    grid.scroll({ down: 1, across: 1 });
    await grid.hasInView(601, 'Q119');
    expect(grid.text(601, 'Q119')).to.equal('Q119r601');
    expect(grid.rowNumbers.length).to.be.below(50);
    expect(grid.labels.length).to.be.below(25);
    await grid.select(601, 'Q119');
    await press('Control+Home');
    await grid.hasInView(2, 'Q0');
  });

  it('can be cancelled while checking, and reach the last row on a scaled scrollbar', async () => {
    const count = 400_000;
    const last = count + 1;
    const file = csv('Name,Age', Array.from({ length: count }, (_, at) => `P${at + 2},1`).join('\n'));
    const importer = await mountAt('map', file, { schema });
    const { grid } = importer;
    const checking = rejection(importer.element.next());
    await importer.element.updateComplete;
    // The real mouse would race with the work.
    (await importer.find('button', 'Cancel')).click();
    expect((await checking).code).to.equal('cancelled');
    await importer.advanceTo('review');

    expect(grid.size.rows).to.equal(count);
    expect(grid.scrollHeight).to.be.below(8_400_000);
    grid.scroll({ down: 0.5 });
    await eventually(() => expect(grid.rowNumbers[0]).to.be.closeTo(count / 2, 50));
    grid.scroll({ down: 1 });
    await grid.hasInView(last, 'Name');
    expect(grid.text(last, 'Name')).to.equal(`P${last}`);
    await grid.edit(last, 'Age', 'x');
    await becomes(() => grid.invalid, [`${last} Age`]);
    await press('Control+Home');
    await grid.hasInView(2, 'Name');
    await press('Control+End', 'ArrowUp');
    await grid.hasInView(last, 'Age');
  });
});
