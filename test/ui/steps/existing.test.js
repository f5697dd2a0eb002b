import { csv } from '../support/files.js';
import { becomes, expect, mountAt } from '../support/harness.js';

const fields = [
  { key: 'id', label: 'Id', required: true },
  { key: 'name', label: 'Name', required: true },
  { key: 'sum', label: 'Sum', type: 'currency' },
];
const STORED = { a: { name: 'Ada', sum: 5 }, b: { name: 'Bo', sum: 1200 } };

describe('existing records', () => {
  it('are counted, filtered and shown beside the new values before anything is sent', async () => {
    let isDown = true;
    const findExisting = (keys) => {
      if (isDown) throw new Error('down');
      return keys.map(({ id }) => (STORED[id] ? { id, values: STORED[id] } : null));
    };
    const importer = await mountAt('map', csv('Id,Name,Sum', 'a,Ada,5.00', 'b,,7.50', 'c,Cy,1'), {
      schema: { key: ['id'], fields },
      existing: ['update', 'update-only'],
      hooks: { findExisting },
    });
    const { grid } = importer;
    await importer.click('Check the rows');
    await importer.alerts('could not look up');
    isDown = false;
    await importer.click('Try again');
    await importer.shows('1 new, 1 changed, 1 unchanged');
    await importer.find('button', 'Add 1 and update 1');
    await grid.filter('Changed');
    await grid.holds([['b', 'Bo', '1,200.00 7.50']]);
    await grid.edit(3, 'Id', 'z');
    await becomes(() => grid.invalid, ['3 Name']);
    await importer.click('Undo');
    await importer.choose('What to do', 'Only update existing records');
    await importer.go('Update 1 record', 'done');
    expect(importer.chunks.map(({ rows, changes }) => [rows, changes])).to.deep.equal([
      [[{ id: 'b', sum: 7.5 }], [{ type: 'changed', id: 'b', fields: ['sum'] }]],
    ]);
  });

  it('need no column for what they have already', async () => {
    const importer = await mountAt('map', csv('Id,Sum', 'a,6'), {
      schema: { key: ['id'], fields },
      hooks: { findExisting: (keys) => keys.map(({ id }) => ({ id, values: STORED[id] })) },
    });
    expect(importer.text).not.to.contain('Needed');
    expect(await importer.finish()).to.deep.equal([{ id: 'a', sum: 6 }]);
  });
});
