import { CLEAN, csv, ordinary, PEOPLE, textFields, workbook } from '../support/files.js';
import { becomes, expect, mountAt, press, rejection } from '../support/harness.js';

const schema = textFields('Name', 'City');
const TITLED = csv('Members of 2024', '', 'Name,City', 'Who,Where', 'Ada,Leeds', 'Bo,Oslo');
const sheet = (name, ...rows) => ({ name, rows: [['Name', 'City'], ...rows] });
const hasMarked = (importer, ...rows) => becomes(() => importer.header.marked, rows);

describe('the header row', () => {
  it('is found below a title, and changed with a click', async () => {
    const importer = await mountAt('header', TITLED, { schema, mapping: { name: 0, city: 1 } });
    expect(importer.header.rows[0][0]).to.equal('Members of 2024');
    expect(importer.header.marked).to.deep.equal([['Name', 'City']]);
    await importer.shows('Row 3 is the header');
    await importer.header.clickRow(4);
    await hasMarked(importer, ['Who', 'Where']);
    expect(await importer.finish()).to.deep.equal([
      { name: 'Ada', city: 'Leeds' },
      { name: 'Bo', city: 'Oslo' },
    ]);
    expect(importer.chunks[0].rowNumbers).to.deep.equal([5, 6]);
  });

  it('is changed with the arrow keys', async () => {
    const importer = await mountAt('header', TITLED, { schema });
    await importer.click('Use row 3 as the header', 'radio');
    await importer.reaches('header');
    await press('ArrowDown');
    await hasMarked(importer, ['Who', 'Where']);
    await press('ArrowDown');
    await hasMarked(importer, ['Ada', 'Leeds']);
  });

  it('is several rows by Shift and click, or by its height', async () => {
    const importer = await mountAt('header', TITLED, { schema, mapping: { name: 0 } });
    await importer.header.extendTo(4);
    await hasMarked(importer, ['Name', 'City'], ['Who', 'Where']);
    await importer.header.openSettings();
    await importer.choose('Rows in the header', '3 rows');
    await hasMarked(importer, ['Name', 'City'], ['Who', 'Where'], ['Ada', 'Leeds']);
    await importer.advanceTo('map');
    expect(importer.field('Name').column).to.equal('Name Who Ada');
    expect(importer.field('Name').samples).to.deep.equal(['Bo']);
  });

  it('is typed as a number, also one past the rows shown', async () => {
    const notes = Array.from({ length: 150 }, (_, at) => `note ${at},x`);
    const importer = await mountAt('header', csv(...notes, 'Name,City', 'Ada,Leeds'), { schema });
    await importer.header.openSettings();
    await importer.fill('Header row', '151');
    await press('Enter');
    await hasMarked(importer, ['Name', 'City']);
    expect(await importer.finish()).to.deep.equal([{ name: 'Ada', city: 'Leeds' }]);
  });

  it('may be absent, and unticking that finds it again', async () => {
    const importer = await mountAt('header', TITLED, { schema });
    await importer.click('No header row', 'checkbox');
    await importer.shows('Every row is data');
    expect(importer.header.marked).to.deep.equal([]);
    await importer.click('No header row', 'checkbox');
    await importer.shows('is the header');
    expect(importer.header.marked).to.deep.equal([['Name', 'City']]);
  });

  it('is seen to be absent, and the first row is imported', async () => {
    const file = csv('Ada,ada@example.com,36', 'Bo,bo@example.com,41', 'Cy,cy@example.com,29');
    const importer = await mountAt('header', file, { schema: PEOPLE });
    expect((await importer.find('checkbox', 'No header row')).checked).to.equal(true);
    await importer.advanceTo('map');
    expect(importer.field('Email').column).to.equal('Column B');
    await importer.field('Name').pick('Column A');
    expect((await importer.finish()).map(({ name }) => name)).to.deep.equal(['Ada', 'Bo', 'Cy']);
  });

  it('holds the step when no rows are below it', async () => {
    const importer = await mountAt('header', CLEAN, { schema: PEOPLE });
    await importer.header.clickRow(3);
    await importer.shows('Row 3 is the header');
    expect((await rejection(importer.element.next())).code).to.equal('no-rows');
    await importer.header.clickRow(1);
    await importer.shows('Row 1 is the header');
    expect(importer.alert).to.equal('');
  });
});

describe('read settings', () => {
  it('show what was detected, and change the letters', async () => {
    const importer = await mountAt('header', await ordinary('files/german-excel.csv'), { schema });
    await importer.shows('Western European (Windows) · Semicolon');
    await importer.header.openSettings();
    await importer.choose('Letters and accents', 'Cyrillic (Windows)');
    await importer.shows('Kцln');
    expect((await importer.finish())[0].city).to.equal('Kцln');
  });

  it("start from the host's, which the user can change", async () => {
    const file = csv('Name~City', "'Ada~B'~Leeds", '%%gone~x', 'Bo~Oslo');
    const importer = await mountAt('header', file, { schema, read: { delimiter: ';', quote: '"' } });
    await importer.header.openSettings();
    expect(importer.valueOf('Between columns')).to.equal('Semicolon');
    await importer.fill('Or another character', '~');
    await press('Enter');
    await becomes(() => importer.header.rows.at(-1).slice(0, 2), ['Bo', 'Oslo']);
    await importer.choose('Around text', 'Single quotes');
    await becomes(() => importer.header.rows[1], ['Ada~B', 'Leeds']);
    await importer.fill('Skip lines starting with', '%%');
    await press('Enter');
    expect(await importer.finish()).to.deep.equal([
      { name: 'Ada~B', city: 'Leeds' },
      { name: 'Bo', city: 'Oslo' },
    ]);
  });

  it('take what is still being typed when Continue is clicked', async () => {
    const importer = await mountAt('header', csv('Name,City', '%%gone,x', 'Bo,Oslo'), { schema });
    await importer.header.openSettings();
    await importer.fill('Skip lines starting with', '%%');
    await importer.go('Continue', 'map');
    expect(importer.field('Name').samples).to.deep.equal(['Bo']);
  });

  it('fill blanks from the row above', async () => {
    const importer = await mountAt('header', csv('Name,City', 'Ada,Leeds', 'Bo,'), { schema });
    await importer.header.openSettings();
    await importer.click('Fill blank cells from the row above', 'checkbox');
    expect((await importer.finish())[1]).to.deep.equal({ name: 'Bo', city: 'Leeds' });
  });

  it('ask about a doubtful separator, with a preview of each', async () => {
    const importer = await mountAt('header', csv('Name', 'Doe,Jo', 'Roe,Al'), { schema });
    const answers = importer.answersTo(/split into columns/);
    expect(answers).to.have.length(2);
    expect(answers[0]).to.contain('Doe Jo');
    await importer.click(/Doe,Jo/, 'radio');
    await importer.shows('1 column');
    expect((await importer.find('radio', /Doe,Jo/)).checked).to.equal(true);
    expect(await importer.finish()).to.deep.equal([{ name: 'Doe,Jo' }, { name: 'Roe,Al' }]);
  });

  it('ask about doubtful letters, with a preview of each', async () => {
    const bytes = Uint8Array.from('Name,City,Heat\nÞahin,Eskiþehir,20°\n', (letter) => letter.charCodeAt(0));
    const importer = await mountAt('header', new Blob([bytes]), { schema });
    expect(importer.answersTo(/letters can be read/)[0]).to.contain('Şahin');
    await importer.click(/Þahin.*Western European \(Windows/, 'radio');
    expect(await importer.finish()).to.deep.equal([{ name: 'Þahin', city: 'Eskiþehir' }]);
  });
});

describe('workbooks', () => {
  it('open at the visible sheet that fits, and offer the others', async () => {
    const file = await workbook(
      { name: 'Cover', rows: [['Annual report'], ['Draft']] },
      { ...sheet('Old', ['Cy', 'Rome']), hidden: true },
      sheet('Members', ['Ada', 'Leeds']),
      { name: 'Blank', rows: [] },
    );
    const importer = await mountAt('header', file, { schema });
    expect(importer.valueOf('Sheet')).to.equal('Members');
    await importer.choose('Sheet', 'Blank');
    await importer.shows('This sheet is empty');
    await importer.choose('Sheet', 'Old (hidden)');
    await importer.shows('Rome');
    expect(await importer.finish()).to.deep.equal([{ name: 'Cy', city: 'Rome' }]);
    expect(importer.chunks[0].source).to.deep.equal({ name: 'book.xlsx', sheet: 'Old' });
  });

  it('tell of hidden rows, which one click leaves out', async () => {
    const file = await workbook({
      ...sheet('A', ['Ada', 'Leeds'], ['Bo', 'Oslo'], ['Cy', 'Rome']),
      hiddenRows: [3],
    });
    const importer = await mountAt('header', file, { schema });
    await importer.shows('Row 3 is hidden in the sheet.');
    await importer.click('Leave them out');
    await importer.find('button', 'Include them');
    expect((await importer.finish()).map(({ name }) => name)).to.deep.equal(['Ada', 'Cy']);
    await importer.shows('Row 3 is hidden in the sheet and was left out');
  });

  it('give displayed values and copy merged cells when asked', async () => {
    const rows = [[{ t: 'n', v: 1.256, z: '0.0' }, 'Leeds'], ['Bo']];
    const importer = await mountAt('header', await workbook({ ...sheet('A', ...rows), merges: ['B2:B3'] }), {
      schema,
    });
    expect(importer.header.rows[1][0]).to.equal('1.256');
    await importer.header.openSettings();
    await importer.choose('Cell values', 'As the sheet shows them');
    await becomes(() => importer.header.rows[1][0], '1.3');
    await importer.choose('Cells merged down', 'Copy the value to all');
    expect(await importer.finish()).to.deep.equal([
      { name: '1.3', city: 'Leeds' },
      { name: 'Bo', city: 'Leeds' },
    ]);
  });

  it('offer the next sheet after an import, until none is left', async () => {
    const file = await workbook(
      sheet('North', ['Ada', 'Leeds']),
      { name: 'Blank', rows: [] },
      sheet('South', ['Bo', 'Rome']),
    );
    const importer = await mountAt('done', file, { schema });
    await importer.go('Import the sheet "South" next', 'header');
    expect((await importer.finish()).map(({ name }) => name)).to.deep.equal(['Ada', 'Bo']);
    expect(importer.chunks.map(({ source }) => source.sheet)).to.deep.equal(['North', 'South']);
    expect(importer.chunks[0].id).not.to.equal(importer.chunks[1].id);
    expect(importer.has('button', /^Import the sheet/)).to.equal(false);
  });
});

describe('several schemas', () => {
  const products = { id: 'products', label: 'Products', ...textFields('SKU', 'Price', 'Stock') };

  it('are told apart, with the confidence shown', async () => {
    const importer = await mountAt('header', CLEAN, { schema: [products, PEOPLE] });
    expect(importer.valueOf('Import as')).to.match(/^People \(\d+% match\)$/);
    await importer.finish();
    expect(importer.chunks[0].schemaId).to.equal('people');
  });

  it('are asked about when none fits well', async () => {
    const importer = await mountAt('header', csv('Q1,Q2', '7,8'), { schema: [PEOPLE, products] });
    expect(importer.answersTo('What kind of data is in this file?')).to.have.length(2);
    await importer.click('Continue');
    await importer.alerts('Choose what to import it as');
    await importer.click(/^Products/, 'radio');
    await importer.go('Continue', 'map');
    await importer.field('SKU').pick('Q1');
    expect(await importer.finish()).to.deep.equal([{ sku: '7' }]);
    expect(importer.chunks[0].schemaId).to.equal('products');
  });
});
