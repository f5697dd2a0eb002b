import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as XLSX from 'xlsx';
import { reviewing } from '../../support/importer.js';

const schema = {
  fields: [
    { key: 'name', label: 'Name', required: true },
    { key: 'code', label: 'Code', unique: true },
    { key: 'age', label: 'Age', type: 'integer', min: 0 },
  ],
};
const hooks = {
  columns: { name: (cells) => cells.forEach((cell) => cell.value === 'Eve' && cell.error('Banned.')) },
};

test('rows that were deleted keep their reasons, tinted cells and row numbers, and import again', async () => {
  const file = 'Name,Code,Age\nAda,01,36\n,02,-1\nBo,04,5\nCy,01,7\nEve,=3,8\n';
  const { importer } = await reviewing(file, { schema, hooks });
  await importer.apply({ type: 'delete', rows: [3, 5, 6] });
  await importer.next();
  const blob = await importer.download('unsent', 'xlsx');
  const book = XLSX.read(await blob.arrayBuffer(), { dense: true, cellStyles: true });
  const [header, ...lines] = book.Sheets.Sheet1['!data'];
  assert.deepEqual(
    header.map(({ v }) => v),
    ['Name', 'Code', 'Age', 'Import problems', 'Original row'],
  );
  const tinted = (cells) => cells.flatMap((cell, at) => (cell.s?.fgColor?.rgb === 'FFC7CE' ? [at] : []));
  assert.deepEqual(
    lines.map((cells) => [cells[4].v, tinted(cells)]),
    [
      [3, [0, 2]],
      [5, [1]],
      [6, [0]],
    ],
  );
  assert.match(lines[0][3].v, /^Deleted during review.\nName: .+\nAge: /);
  assert.match(lines[1][3].v, /Code: Row 2 has the same value/);
  assert.match(lines[2][3].v, /Name: Banned/);

  const again = await reviewing(blob, { schema, invalidRows: 'include' });
  await again.importer.next();
  assert.deepEqual(again.chunks[0].rows, [
    { name: null, code: '02', age: -1 },
    { name: 'Cy', code: '01', age: 7 },
    { name: 'Eve', code: '=3', age: 8 },
  ]);
});
