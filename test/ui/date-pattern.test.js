import { csv } from './support/files.js';
import { becomes, expect, mountAt, press, type } from './support/harness.js';

const schema = { fields: [{ key: 'name' }, { key: 'paid', label: 'Paid', type: 'date' }] };
const PATTERN = 'The dates are written as';

describe("a date's pattern", () => {
  it('is offered for dates that cannot be read, and is typed and previewed by keyboard', async () => {
    const importer = await mountAt('map', csv('Name,Paid', 'Ada,150124', 'Bo,030224'), { schema });
    await importer.tabTo(new RegExp(PATTERN));
    await type('dd');
    await press('Enter');
    await importer.field('Paid').shows('This cannot be used');
    await type('mmyy');
    await press('Enter');
    await becomes(() => importer.field('Paid').samples, ['15 Jan 2024', '3 Feb 2024']);
    expect((await importer.finish()).map(({ paid }) => paid)).to.deep.equal(['2024-01-15', '2024-02-03']);
  });

  it('is kept out of the way where the dates can be read', async () => {
    const importer = await mountAt('map', csv('Name,Paid', 'Ada,2024-01-02'), { schema });
    expect(importer.text).not.to.contain(PATTERN);
    await importer.field('Paid').openShaping();
    await importer.fill(PATTERN, 'YYYY-DD-MM');
    await press('Enter');
    await becomes(() => importer.field('Paid').samples, ['1 Feb 2024']);
  });
});
