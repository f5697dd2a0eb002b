import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import iconv from 'iconv-lite';
import { importFile } from '../../src/core.ts';
import { writeOds, writeZip, xlsxParts } from '../support/workbooks.js';

async function imported(content, options) {
  const chunks = [];
  for await (const chunk of importFile(new Blob([content]), { invalidRows: 'include', ...options })) {
    chunks.push(chunk);
  }
  const all = (list) => chunks.flatMap((chunk) => chunk[list]);
  const { notices } = chunks.at(-1).summary;
  return { rows: all('rows'), rowNumbers: all('rowNumbers'), issues: all('issues'), notices };
}

/** A row that is null in the manifest is damaged, so its cells are not stated. */
function checkRows({ rows, rowNumbers }, expected) {
  assert.equal(rows.length, expected.count ?? expected.rows.length);
  for (const [index, row] of Object.entries(expected.rows ?? expected.at ?? {})) {
    if (row !== null) assert.deepEqual(rows[index], row);
  }
  if (expected.rowNumbers) assert.deepEqual(rowNumbers, expected.rowNumbers);
}

/** `flagged` rows need an error and `warned` rows at least a warning. Others get none, unless `mayWarn`. */
function checkIssues({ issues }, { flagged = [], warned = [], mayWarn = false }) {
  const rowsWith = (...levels) => [
    ...new Set(issues.filter(({ level }) => levels.includes(level)).map(({ row }) => row)),
  ];
  const errors = rowsWith('error').filter((row) => !warned.includes(row));
  assert.deepEqual(errors, flagged);
  const noticed = rowsWith('error', 'warning').filter((row) => !flagged.includes(row));
  assert.deepEqual(mayWarn ? noticed.filter((row) => warned.includes(row)) : noticed, warned);
}

for (const set of ['ordinary', 'reports']) {
  const folder = new URL(`../files/${set}/`, import.meta.url);
  const manifest = JSON.parse(readFileSync(new URL('manifest.json', folder), 'utf8'));

  describe(`the files of "${set}"`, () => {
    test('are all in the manifest', () => {
      const files = readdirSync(new URL('files', folder)).map((name) => `files/${name}`);
      assert.deepEqual(new Set(manifest.map(({ file }) => file)), new Set(files));
    });

    for (const entry of manifest) {
      test(`${entry.file}: ${entry.why}`, async () => {
        const bytes = readFileSync(new URL(entry.file, folder));
        const importing = imported(bytes, { schema: entry.schema, ...entry.options });
        if (entry.error) return assert.rejects(importing, { code: entry.error });
        const result = await importing;
        const expected = entry.mayLeaveOut ? { rows: entry.rows.filter(Boolean), notice: true } : entry;
        checkRows(result, expected);
        checkIssues(result, expected);
        const codes = result.notices.map(({ code }) => code);
        if (expected.notice)
          assert.ok(expected.notice === true ? codes.length > 0 : codes.includes(expected.notice));
      });
    }
  });
}

async function importPeople(content) {
  const { rows, issues, notices } = await imported(content, {
    schema: { fields: [{ key: 'name' }, { key: 'note' }] },
  });
  return { rows, notices, flags: issues.map(({ row, level, code }) => `${row} ${level} ${code}`) };
}

describe('what could be misread is pointed out:', () => {
  for (const [name, body, flags] of [
    ['an open quote that meets an inch mark', 'Ada,"short\nBo,x\nCy,3/4"', ['2 warning stray-quote']],
    ['but not an address of two lines', 'Ada,"1 Elm St\nSalem, OR 97301"\nBo,"a\nb"', []],
    ['an unquoted comma before a blank last cell', 'Ada,x\nDoe, Jo,\nBo,y', ['3 warning extra-cells']],
    ['but not a delimiter at the end of a row', 'Ada,x\nJo,z,\nBo,y', []],
    ['a second export with its columns swapped', 'Ada,x\nnote,name\ny,Bo', ['3 error reordered-header']],
    ['but not a value that is also a column name', 'Ada,x\nnote,y', []],
    ['the end of a code fence', 'Ada,x\nBo,y\n```', ['4 warning footer']],
  ]) {
    test(name, async () => assert.deepEqual((await importPeople(`name,note\n${body}\n`)).flags, flags));
  }

  test('rows that are each quoted as a whole, when they are read as delimited', async () => {
    const { notices } = await imported('"name,city"\n"Ada,Leeds"\n"Bo,Oslo"\n', {
      schema: { fields: [{ key: 'name,city' }] },
      read: { textLayout: 'delimited' },
    });
    assert.deepEqual(
      notices.map(({ code }) => code),
      ['one-column'],
    );
  });
});

test('lone signs are read as Western European, and NUL padding is trimmed', async () => {
  for (const note of ['† ‡', '‰', '• ™ †', '„ … ‡ ‹ ›', '5‰ ƒ']) {
    const { rows } = await importPeople(iconv.encode(`name,note\nAda\0,${note}\n`, 'windows-1252'));
    assert.deepEqual(rows, [{ name: 'Ada', note }]);
  }
});

describe('workbooks', () => {
  const table = [
    ['name', 'note'],
    ['Ada', 'x'],
  ];
  const markup = (row, cell) => table.map((cells, at) => row(cells.map(cell).join(''), at + 1)).join('');
  const parts = xlsxParts(
    markup(
      (cells, number) => `<row r="${number}">${cells}</row>`,
      (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`,
    ),
  );
  const xlsxWith = (part, from, to) => {
    assert.match(parts[part], from);
    return writeZip({ ...parts, [part]: parts[part].replace(from, to) });
  };

  for (const [extension, type] of [
    ['xltx', 'openxmlformats-officedocument.spreadsheetml.template'],
    ['xltm', 'ms-excel.template.macroEnabled'],
  ]) {
    test(`a template saved as ${extension} is read`, async () => {
      const file = xlsxWith(
        '[Content_Types].xml',
        /openxmlformats-officedocument.spreadsheetml.sheet(?=.main)/,
        type,
      );
      assert.deepEqual((await importPeople(file)).rows, [{ name: 'Ada', note: 'x' }]);
    });
  }

  // Each hides columns B to D, of which only B holds values.
  const hiding = {
    xlsx: xlsxWith(
      'xl/worksheets/sheet1.xml',
      /<sheetData>/,
      '<cols><col min="2" max="4" hidden="1"/></cols>$&',
    ),
    ods: writeOds(
      '<table:table-column/><table:table-column table:visibility="collapse" table:number-columns-repeated="3"/>' +
        markup(
          (cells) => `<table:table-row>${cells}</table:table-row>`,
          (text) => `<table:table-cell><text:p>${text}</text:p></table:table-cell>`,
        ),
    ),
    xml: `<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet><Table>
      <Column ss:Index="2" ss:Span="2" ss:Hidden="1"/>
      ${markup(
        (cells) => `<Row>${cells}</Row>`,
        (text) => `<Cell><Data>${text}</Data></Cell>`,
      )}
      </Table></Worksheet></Workbook>`,
  };
  for (const [format, file] of Object.entries(hiding)) {
    test(`a hidden column of an ${format} file is read, with a notice`, async () => {
      const { rows, notices } = await importPeople(file);
      assert.deepEqual(rows, [{ name: 'Ada', note: 'x' }]);
      assert.deepEqual(
        notices.map(({ code }) => code),
        ['hidden-columns'],
      );
      assert.match(notices[0].message, /^Column B /);
    });
  }
});
