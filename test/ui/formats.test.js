import { csv, textFields } from './support/files.js';
import { becomes, expect, mountAt, press } from './support/harness.js';

const schema = textFields('Name', 'City');
const ROWS = [
  { name: 'Ada', city: 'Leeds' },
  { name: 'Bo', city: 'Oslo' },
];
const fileOf = (...parts) => new File(parts, 'list');
const gzip = (text) =>
  new Response(new Blob([text]).stream().pipeThrough(new CompressionStream('gzip'))).blob();

function excel3(rows) {
  const record = (type, ...body) => [type & 255, type >> 8, body.length, 0, ...body];
  const label = (text, row, column) =>
    record(0x0204, row, 0, column, 0, 0, 0, text.length, 0, ...new TextEncoder().encode(text));
  const labels = rows.flatMap((cells, row) => cells.flatMap((text, column) => label(text, row, column)));
  return Uint8Array.from([...record(0x0209, 0, 0, 0x10, 0, 0, 0), ...labels, ...record(0x000a)]);
}

describe('a worker reads', () => {
  for (const [name, make] of Object.entries({
    Markdown: () => csv('| Name | City |', '|---|---|', '| Ada | Leeds |', '| Bo | Oslo |'),
    'JSON by column': () => csv('{"Name": ["Ada", "Bo"], "City": ["Leeds", "Oslo"]}'),
    XML: () => csv('<list><item Name="Ada" City="Leeds"/><item Name="Bo" City="Oslo"/></list>'),
    'Excel 3': () => fileOf(excel3([['Name', 'City'], ...ROWS.map(Object.values)])),
    'a gzip of several members': async () =>
      fileOf(await gzip('Name,City\nAd'), await gzip('a,Leeds\n'), await gzip('Bo,Oslo\n')),
  })) {
    it(name, async () => {
      const importer = await mountAt('header', await make(), { schema });
      expect(await importer.finish()).to.deep.equal(ROWS);
    });
  }
});

describe('the header step', () => {
  it('shows the layout and its widths, and lets the user change them', async () => {
    const importer = await mountAt('header', csv('Name    City', 'Ada     Leeds', 'Bo      Oslo'), {
      schema,
    });
    await importer.header.openSettings();
    expect(importer.valueOf('Layout')).to.equal('Fixed-width columns');
    await importer.fill('Column widths', '1, 7, 5');
    await press('Enter');
    await becomes(() => importer.header.rows[1], ['A', 'da', 'Leeds']);
    await importer.choose('Layout', 'Separated by a character');
    await becomes(() => importer.header.rows[1].length, 1);
    await importer.choose('Layout', 'Separated by spaces');
    await becomes(() => importer.header.rows[1], ['Ada', 'Leeds']);
    expect(await importer.finish()).to.deep.equal(ROWS);
  });

  it('offers the DOS code pages', async () => {
    const file = fileOf('Name,City\nS', Uint8Array.of(0x9b), 'ren,Oslo\n');
    const importer = await mountAt('header', file, { schema, read: { encoding: 'ibm437' } });
    await importer.header.openSettings();
    await importer.choose('Letters and accents', 'Western European (DOS)');
    await becomes(() => importer.header.rows[1], ['Søren', 'Oslo']);
  });
});
