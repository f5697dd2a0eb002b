import { jsonFile, ordinary } from './support/files.js';
import { expect, mount, rejection } from './support/harness.js';

function compare(importer, entry) {
  const { rows, chunks, result } = importer;
  const { flagged = [], warned = [] } = entry;
  expect(rows).to.have.length(entry.count ?? entry.rows.length);
  for (const [index, row] of Object.entries({ ...entry.rows, ...entry.at })) {
    // The manifest has no values for a flagged row.
    if (row) expect(rows[index]).to.deep.equal(row);
  }
  if (entry.rowNumbers)
    expect(chunks.flatMap(({ rowNumbers }) => rowNumbers)).to.deep.equal(entry.rowNumbers);
  if (entry.notice) expect(importer.text).to.contain(result.summary.notices[0].message);

  const issues = chunks.flatMap((chunk) => chunk.issues);
  const rowsWith = (...levels) => issues.filter(({ level }) => levels.includes(level)).map(({ row }) => row);
  expect(rowsWith('error')).to.include.members(flagged);
  expect(rowsWith('error', 'warning')).to.include.members(warned);
  expect([...flagged, ...warned]).to.include.members(
    entry.mayWarn ? rowsWith('error') : rowsWith('error', 'warning'),
  );
}

const manifest = await jsonFile('ordinary/manifest.json');

describe('the ordinary files', () => {
  for (const entry of manifest) {
    it(`${entry.file}: ${entry.why}`, async () => {
      const importer = mount({ schema: entry.schema, invalidRows: 'include', ...entry.options });
      const run = importer.element.load(await ordinary(entry.file)).then(() => importer.finish());
      if (entry.error) {
        expect((await rejection(run)).message).to.equal(importer.alert);
        expect(importer.errorCodes).to.deep.equal([entry.error]);
      } else {
        await run;
        compare(importer, entry);
      }
    });
  }
});
