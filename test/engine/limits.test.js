import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { readTable, toCSV } from '../../src/core.ts';
import { reviewing } from '../support/importer.js';
import { imported, refuses } from '../support/imports.js';
import { writeOds, writeZip, xlsxParts } from '../support/workbooks.js';

const schema = { fields: [{ key: 'id' }, { key: 'name' }] };
const list = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const times = (count, make) => list(count, make).join('');
const run = (content, options) => imported(new File([content], 'file'), { schema, ...options });

const cell = (place, text) => `<c r="${place}" t="inlineStr"><is><t>${text}</t></is></c>`;
const row = (number, id, name, more = '') =>
  `<row r="${number}">${cell(`A${number}`, id)}${cell(`B${number}`, name)}${more}</row>`;
const HEADER = row(1, 'id', 'name');
const people = (count) => HEADER + times(count, (at) => row(at + 2, `k${at}`, 'Ada'));
const xlsx = (rows, parts) => writeZip(xlsxParts(rows, parts));
const merging = (range, count) => ({
  after: `<mergeCells>${`<mergeCell ref="${range}"/>`.repeat(count)}</mergeCells>`,
});

const odsCell = (text) =>
  `<table:table-cell office:value-type="string"><text:p>${text}</text:p></table:table-cell>`;
const odsRow = (texts, count = 1, more = '') =>
  `<table:table-row table:number-rows-repeated="${count}">${texts.map(odsCell).join('')}${more}</table:table-row>`;
const ods = (rows) => writeOds(odsRow(['id', 'name']) + rows);

describe('maxRows in a workbook', () => {
  it('stops a repeated row', () =>
    refuses(run(ods(odsRow(['x'], 10_000_000)), { maxRows: 1000 }), 'too-many-rows', /1,000/));

  it('stops an xlsx sheet before its end', () => {
    const repeated = '<row><c><v>1</v></c></row>'.repeat(30_000);
    return refuses(run(xlsx(`${HEADER}${repeated}<row><c`), { maxRows: 5 }), 'too-many-rows');
  });

  it('counts neither blank rows nor other sheets', async () => {
    const other = `</table:table><table:table table:name="Log">${odsRow(['x'], 50_000)}`;
    const file = ods(odsRow(['k', 'Ada'], 2) + odsRow(['\u00a0'], 11_000) + odsRow(['l', 'Bo']) + other);
    assert.deepEqual((await run(file, { maxRows: 3 })).rowNumbers, [2, 3, 11_004]);
  });

  it('never delivers a part of a sheet as the whole', () => {
    const file = ods(odsRow(['k', 'Ada']) + odsRow(['id', 'name'], 11_000) + odsRow(['l', 'Bo']));
    return refuses(run(file, { maxRows: 3, read: { header: 1 } }), 'too-many-rows');
  });
});

describe('what a small file expands to', () => {
  const tooMuchText = (file, options) => refuses(run(file, options), 'file-too-large', /[\d,]+ characters/);
  const long = 'x'.repeat(900_000);

  it('runs of spaces', () => tooMuchText(ods(odsRow(['a<text:s text:c="900000"/>b']).repeat(200))));

  it('a repeated text', () => tooMuchText(ods(odsRow([long], 5000))));

  it('a shared text', () =>
    tooMuchText(
      xlsx(HEADER + '<row><c t="s"><v>0</v></c></row>'.repeat(5000), { strings: `<si><t>${long}</t></si>` }),
    ));

  it('a merged text', () => {
    const rows = HEADER + times(2000, (at) => row(at + 2, `k${at}`, at === 0 ? long : ''));
    return tooMuchText(xlsx(rows, merging('B2:B2001', 1)), { read: { mergedDown: 'all' } });
  });

  it('merges over values are limited, and those of empty columns are free', async () => {
    await refuses(run(xlsx(people(3000), merging('B2:B1048576', 4000))), 'file-too-large', /10,000,000/);
    assert.equal((await run(xlsx(people(3000), merging('C1:C1048576', 4000)))).rows.length, 3000);
  });

  it('an unusual xlsx file', () => {
    const rows = '<row><c t="inlineStr"><is><t><![CDATA[a]]></t></is></c></row>'.repeat(500_000);
    return refuses(run(xlsx(rows)), 'file-too-large', /limit of \d\d MB/);
  });

  it('nested tables and archives', async () => {
    await refuses(run(`<html>${'<table><tr><td>a'.repeat(101)}`), 'too-deeply-nested', /100 levels/);
    const wrapped = [1, 2, 3, 4].reduce((inner) => gzipSync(inner), 'id,name\n1,Ada');
    await refuses(run(wrapped), 'unsupported-format', /3 levels/);
  });

  it('a gzip that is bound to pass the limit', () => {
    const member = gzipSync(Buffer.alloc(2 ** 22, 'a,b\n'));
    return refuses(run(Buffer.concat(Array(600).fill(member))), 'file-too-large', /2,048 MB/);
  });
});

describe('a stray far cell', () => {
  const gap = '<table:table-cell table:number-columns-repeated="16381"/>';
  const files = {
    xlsx: xlsx(people(300) + row(302, 'z', 'Bo', cell('XFD302', 'x'))),
    ods: ods(odsRow(['k', 'Ada'], 300) + odsRow(['z', 'Bo'], 1, gap + odsCell('x'))),
    html: `<table><tr><th>id<th>name${'<tr><td>k<td>Ada'.repeat(300)}<tr><td>z<td>Bo<td colspan=16381><td>x</table>`,
    csv: `id,name${','.repeat(16_382)}\nk,Ada\nz,Bo${','.repeat(16_382)}x\n`,
  };
  for (const [format, content] of Object.entries(files)) {
    it(`makes one more column in ${format}`, async () => {
      const { rows } = await run(content, { includeUnmatched: true });
      assert.deepEqual(rows[0], {
        id: 'k' + (format === 'xlsx' ? 0 : ''),
        name: 'Ada',
        _unmatched: { 'Column XFD': null },
      });
      assert.deepEqual(rows.at(-1)._unmatched, { 'Column XFD': 'x' });
    });
  }

  it('keeps its position, and is the only unused column', async () => {
    const file = new File([files.xlsx], 'file');
    assert.equal((await readTable(file)).headers.length, 16_384);
    const { importer } = await reviewing(file, { schema, send() {} });
    const lines = (await (await importer.download('all', 'csv')).text()).trim().split('\r\n');
    assert.equal(lines.at(-1), 'z,Bo,x,,302');
    await importer.next();
    assert.deepEqual(importer.state.result.mapping.unused, ['Column XFD']);
  });

  it('leaves a column beyond a gap to be matched', async () => {
    const { rows } = await run(
      xlsx(
        `<row>${cell('C1', 'id')}${cell('Z1', 'name')}</row><row>${cell('C2', 'k')}${cell('Z2', 'Ada')}</row>`,
      ),
    );
    assert.deepEqual(rows, [{ id: 'k', name: 'Ada' }]);
  });

  it('is kept when it comes late in a text file', async () => {
    const { rows } = await run(`id,,name\n${'k,,Ada\n'.repeat(1500)}z,x,Bo\n`, { includeUnmatched: true });
    assert.deepEqual(rows.at(-1)._unmatched, { 'Column B': 'x' });
  });
});

describe('what a recipe expands to', async () => {
  const text = `id,name\n${times(1000, (at) => `k${at},n\n`)}`;
  const { importer } = await reviewing(text, { schema, send() {} });
  await importer.next();
  const replay = (changes, options) =>
    imported(text, { schema, recipe: { ...importer.state.result.recipe, ...changes }, ...options });
  const setAll = (name) => ({ type: 'set', rows: [[2, 1001]], texts: { name } });
  const replace = (find, by) => ({ type: 'replace', fields: ['name'], find, replace: by });
  const long = 'x'.repeat(40_000);

  for (const [name, changes] of Object.entries({
    set: { operations: [setAll(long)] },
    replace: { operations: [replace('n', long)] },
    fixed: {
      mapping: [
        { field: 'id', columns: [0] },
        { field: 'name', columns: [], fixed: long },
      ],
    },
    join: { mapping: [{ field: 'name', columns: [0, 1], join: long }] },
    columns: { mapping: [{ field: 'name', columns: Array(16_000).fill(0), join: '' }] },
  })) {
    it(`is limited: ${name}`, () => refuses(replay(changes), 'cell-too-long', /32,000,000/));
  }

  it('is limited: added rows', () =>
    refuses(
      replay({ operations: list(2, () => ({ type: 'add', count: 600_000 })) }),
      'too-many-rows',
      /1,000,000/,
    ));

  it('replays many operations', async () => {
    const deletions = list(300, (at) => ({ type: 'delete', rows: [2 + 2 * at] }));
    const { rows, rowNumbers } = await replay({
      operations: [...list(200, (at) => setAll(`t${at}`)), ...deletions],
    });
    assert.deepEqual([rows.length, rows[0].name, rowNumbers.slice(0, 2)], [700, 't199', [3, 5]]);
  });

  it('stops within a block when the signal aborts', async () => {
    const controller = new AbortController();
    let calls = 0;
    const watch = (value) => {
      if (++calls === 5000) controller.abort();
      return value;
    };
    const fields = [{ key: 'id' }, { key: 'name', transforms: [watch] }];
    const operations = list(200, (at) => replace('nm'[at % 2], 'mn'[at % 2]));
    await assert.rejects(replay({ operations }, { schema: { fields }, signal: controller.signal }), {
      name: 'AbortError',
    });
    // A whole replay gives the abandoned one every chance to go on.
    await replay({ operations });
    assert.ok(calls < 50_000, `${calls} of 200,000 cells were worked on`);
  });
});

it('CSV quotes a cell in which another separator would start a formula', () => {
  assert.equal(toCSV([['a;=1+1', 'a\t=1', '\t=1', 'a;b']]), '"a;=1+1","a\t=1","\'\t=1",a;b\r\n');
  assert.equal(toCSV([['a,@b', 'c']], { delimiter: ';' }), '"a,@b";c\r\n');
});
