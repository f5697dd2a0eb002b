import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import * as XLSX from 'xlsx';
import { importFile, readTable } from '../../../src/core.ts';
import { openTable } from '../../../src/engine/read/table/table.ts';
import { textBook } from '../../../src/engine/read/text/text-book.ts';
import { seeded } from '../../support/random.js';

const csv = (text) => new File([text], 'table.csv');
const schemaOf = (...keys) => ({ fields: keys.map((key) => ({ key })) });

/** Each sheet is `[name, rows, { hidden, hiddenRows }]`. */
function workbook(...sheets) {
  const book = XLSX.utils.book_new();
  for (const [name, rows, { hiddenRows = [] } = {}] of sheets) {
    const sheet = XLSX.utils.aoa_to_sheet(rows);
    sheet['!rows'] = rows.map((_, index) => ({ hidden: hiddenRows.includes(index + 1) }));
    XLSX.utils.book_append_sheet(book, sheet, name);
  }
  book.Workbook = { Sheets: sheets.map((sheet) => ({ Hidden: sheet[2]?.hidden ? 1 : 0 })) };
  return new File([XLSX.write(book, { type: 'array', bookType: 'xlsx' })], 'book.xlsx');
}

async function run(file, keys, read, options) {
  const got = { rows: [], rowNumbers: [], issues: [] };
  const settings = { schema: schemaOf(...keys), invalidRows: 'include', read, ...options };
  for await (const chunk of importFile(typeof file === 'string' ? csv(file) : file, settings)) {
    for (const list of ['rows', 'rowNumbers', 'issues']) got[list].push(...chunk[list]);
    got.sheet = chunk.source.sheet;
    got.notices = new Map(chunk.summary?.notices.map(({ code, message }) => [code, message]));
  }
  got.flags = got.issues.map(({ row, level, code }) => `${row} ${level} ${code}`);
  got.values = got.rows.map((row) => keys.map((key) => row[key] ?? '').join('|'));
  return got;
}

describe('the header, without a schema', () => {
  const cases = [
    ['the first row of an all-text table', 'Name,City\nAda,Leeds\nBo,Oslo', [1], 'Name|City'],
    ['below titles', 'Members,,\nSpring,,\n,,\nName,City,Club\nAda,Leeds,Chess', [4], 'Name|City|Club'],
    ['below keys and values', 'Account:,Main\nOwner:,Ada\nItem,Sum\nPen,4\nInk,5', [3], 'Item|Sum'],
    ['below a block as wide as the table', 'Report,Sales\nBy,Ada\n\nItem,Sum\nPen,4\nInk,5', [4], 'Item|Sum'],
    [
      'below a narrower block',
      'Bank,North\nHolder,Ada\nItem,Sum,Day\nPen,4,2024-01-05\nInk,5,2024-01-06',
      [3],
    ],
    [
      'below prose with commas',
      'These are estimates, and they may change.\n\nName,City\nAda,Leeds\nBo,Oslo',
      [3],
    ],
    ['above sparse rows', 'Visits,,\nHost,Guest,Topic\nAda,Bo,Tea\n,Cy,\n,Di,\n,Ed,', [2]],
    ['of years', 'Country,2022,2023\nPeru,14,15\nChad,3,4', [1], 'Country|2022|2023'],
    ['of dates', 'Shop,2024-01-01,2024-01-02\nNorth,14,15\nSouth,3,4', [1]],
    ['mostly blank', 'Item,,Sum,\nPen,a,4,x\nInk,b,5,y', [1], 'Item||Sum|'],
    [
      'with groups above',
      'Billing,,Shipping,\nCity,Zip,City,Zip\nLeeds,11,Oslo,22\nRome,33,Bern,44',
      [1, 2],
      'Billing City|Billing Zip|Shipping City|Shipping Zip',
    ],
    [
      'with sub-headings',
      'Name,Sales,,Note\n,Q1,Q2,\nAda,1,2,x\nBo,3,4,y',
      [1, 2],
      'Name|Sales Q1|Sales Q2|Note',
    ],
    [
      'of three rows',
      'Shop,Sales,,,\n,North,,South,\n,Q1,Q2,Q1,Q2\nA,1,2,3,4\nB,5,6,7,8',
      [1, 2, 3],
      'Shop|Sales North Q1|Sales North Q2|Sales South Q1|Sales South Q2',
    ],
    ['with units', 'Part,Mass,Length\n,kg,(cm)\nRod,1,2\nBar,3,4', [1, 2], 'Part|Mass kg|Length (cm)'],
    ['not joined with a row of placeholders', 'Part,Mass,Length\n,n/a,none\nRod,1,2\nBar,3,4', [1]],
    ['not joined with a row of bad values', 'Part,Mass,Length\nPin,kg,m\nRod,1,2\nBar,3,4', [1]],
    ['not a bad row after a blank one', 'Item,Sum\nPen,4\n\nCap,free\nInk,5\nNib,6', [1]],
    ['not a wide row in a list', 'Name,\nAda,\nBo,\nCy,away', [1]],
    ['none above numbers and dates', 'Ada,4,2024-01-05\nBo,5,2024-01-06', [], '||'],
    ['none when a placeholder stands for a number', 'Ada,N/A,7\nBo,5,8\nCy,6,9', []],
    ['none when amounts look like years', 'Ada,2000,1950\nBo,800,3100', []],
    ['none when the first row’s words come again', 'Ada,Leeds\nBo,Oslo\nCy,Leeds', []],
    ['none in a list of addresses', 'ada@example.com\nbo@example.com', []],
    ['none below a title', 'Payments\nAda,4,2024-01-05\nBo,5,2024-01-06', []],
  ];
  for (const [name, text, rows, headers] of cases) {
    test(name, async () => {
      const table = await readTable(csv(text), { delimiter: ',' });
      assert.deepEqual(table.headerRows, rows);
      if (headers) assert.equal(table.headers.join('|'), headers);
      const again = await readTable(csv(text), { delimiter: ',', header: rows.length > 0 && rows });
      assert.deepEqual([again.headerRows, again.headers], [table.headerRows, table.headers]);
    });
  }

  test('JSON’s keys, whatever they look like', async () => {
    const table = await readTable(csv('[{"1":5,"2":6},{"1":7,"2":8}]'));
    assert.deepEqual(table.headers, ['1', '2']);
  });
});

describe('the header, with a schema', () => {
  test('is found by its names below lines of the same shape, with a notice', async () => {
    const got = await run('Club,Chess\nSeason,Spring\nName,City\nAda,Leeds', ['name', 'city']);
    assert.deepEqual(got.values, ['Ada|Leeds']);
    assert.match(got.notices.get('rows-above-header'), /row 3\. 2 rows.*Club Chess/);
  });

  test('is found below the title of a single column', async () => {
    const got = await run('Newsletter\nEmail\na@example.com\nb@example.com\nc@example.com', ['email']);
    assert.deepEqual(got.rowNumbers, [3, 4, 5]);
  });

  test('is not a data row whose values name fields', async () => {
    const got = await run('Name,Email,Phone\nAda,x,y\nBo,Email,Phone\nCy,z,w', ['name', 'email', 'phone']);
    assert.deepEqual(got.rowNumbers, [2, 3, 4]);
  });

  test('keeps known names clear of their groups’ labels', async () => {
    const got = await run('Who,,Where,\nName,Age,City,Zip\nAda,3,Leeds,11\nBo,4,Oslo,22', ['name', 'city']);
    assert.deepEqual(got.values, ['Ada|Leeds', 'Bo|Oslo']);
  });

  test('gives blank and twin columns names of their own', async () => {
    const text = 'Name,Note,,Note,Note (2),__proto__\nAda,a,b,c,d,e';
    const { rows } = await run(text, ['name'], {}, { includeUnmatched: true });
    assert.deepEqual(Object.keys(rows[0]._unmatched), [
      'Note',
      'Column C',
      'Note (3)',
      'Note (2)',
      '__proto__',
    ]);
  });
});

describe('header options', () => {
  const titled = 'Members\n\nName,City\nAda,Leeds\nBo,Oslo';

  test('names stand in for a header, or replace one that spells them', async () => {
    for (const text of ['Ada,Leeds\nBo,Oslo', 'name,city\nAda,Leeds\nBo,Oslo']) {
      const got = await run(text, ['name', 'city'], { header: ['Name', 'City'] });
      assert.deepEqual(got.values, ['Ada|Leeds', 'Bo|Oslo']);
    }
  });

  test('without a header, titles are data and a notice says so', async () => {
    const { rows, notices } = await everything(titled, { header: false });
    assert.deepEqual(
      rows.map(({ row }) => row),
      [1, 3, 4, 5],
    );
    assert.deepEqual(
      notices.map(({ code }) => code),
      ['no-header'],
    );
  });

  test('the search goes no deeper than asked', async () => {
    assert.deepEqual((await readTable(csv(titled), { headerSearchRows: 2 })).headerRows, [1]);
    const deep = `${'A note\n'.repeat(150)}Item,Sum\nPen,4\nInk,5`;
    assert.deepEqual(
      (await readTable(csv(deep), { delimiter: ',', headerSearchRows: 200 })).headerRows,
      [151],
    );
  });

  test('a blank row is refused by its number', async () => {
    await assert.rejects(readTable(csv(titled), { header: 2 }), { code: 'invalid-option', message: /row 2/ });
  });

  test('blank names are filled from the left on request', async () => {
    const { headers } = await readTable(csv('Name,Phone,\nAda,1,2'), { fillHeader: true });
    assert.deepEqual(headers, ['Name', 'Phone', 'Phone']);
  });
});

describe('data', () => {
  const keys = ['name', 'city'];

  test('leaves out blank rows, comments and repeats of the header', async () => {
    const got = await run('Name,City\nAda,Leeds\n , \n# checked\nName,City\nBo\nName,Oslo', keys, {
      comment: '#',
    });
    assert.deepEqual(got.values, ['Ada|Leeds', 'Bo|', 'Name|Oslo']);
    assert.match(got.notices.get('comment-lines'), /Row 4/);
    assert.match(got.notices.get('repeated-header'), /Row 5/);
    assert.deepEqual(got.flags, []);
  });

  test('a single column drops its header’s word only from among values of another kind', async () => {
    assert.deepEqual((await run('Word\ncat\nWord\ndog', ['word'])).rowNumbers, [2, 3, 4]);
    assert.deepEqual((await run('Email\na@example.com\nEmail\nb@example.com', ['email'])).rowNumbers, [2, 4]);
  });

  test('an extra cell is an error that quotes the row, also where all rows end in a comma', async () => {
    for (const end of ['', ',']) {
      const got = await run(['Name,City', 'Ada,Leeds', 'Bo,Jr,Oslo', 'Cy,Rome', ''].join(`${end}\n`), keys);
      assert.deepEqual(got.flags, ['3 error extra-cells']);
      assert.match(got.issues[0].message, /Row 3.*Bo,Jr,Oslo/);
    }
  });

  test('a column that most rows fill needs no name', async () => {
    const got = await run('Name,City\nAda,Leeds,a\nBo,Oslo,b\nCy,Rome', keys, {}, { includeUnmatched: true });
    assert.deepEqual(got.flags, []);
    assert.equal(got.rows[1]._unmatched['Column C'], 'b');
    assert.match(got.notices.get('unnamed-columns'), /Column C/);
  });

  test('a lone cell far down is a column in a sheet, and a warning under a blank name in text', async () => {
    const rows = [['Name', 'City', ''], ...Array(300).fill(['Ada', 'Leeds', '']), ['Bo', 'Oslo', 'late']];
    const sheet = await run(workbook(['People', rows]), keys, {}, { includeUnmatched: true });
    assert.equal(sheet.rows.at(-1)._unmatched['Column C'], 'late');
    assert.deepEqual((await run(rows.join('\n'), keys)).flags, ['302 warning extra-cells']);
  });

  test('damaged rows are errors with their text shortened', async () => {
    const quote = await run(`Name,City\nAda,Leeds\n"Bo,${'o'.repeat(900)}\nCy,Rome`, keys);
    assert.deepEqual(quote.flags, ['3 error unclosed-quote']);
    assert.match(quote.issues[0].message, /"Bo,o{50,200}…/);
    const json = await run('{"name":"Ada","city":"Leeds"}\n{"name":\n{"name":"Cy","city":"Rome"}', keys);
    assert.deepEqual(json.flags, ['3 error bad-json']);
    const bytes = new File(['Name,City\nZoë,Leeds\nB', new Uint8Array([0xff]), ',Oslo'], 'table.csv');
    assert.deepEqual((await run(bytes, keys, { encoding: 'utf-8' })).flags, ['3 error bad-bytes']);
  });

  test('inches and nicknames get no warning', async () => {
    assert.deepEqual((await run('Name,City\n"Big" Joe,Leeds\nPipe 3",Oslo\nCy,Rome', keys)).flags, []);
  });

  test('hidden rows get a notice, kept or not, and still hand their values down', async () => {
    const file = workbook([
      'People',
      [['Name', 'City'], ['Ada', 'Leeds'], ['Bo', 'Oslo'], ['Cy']],
      { hiddenRows: [3] },
    ]);
    const kept = await run(file, keys);
    assert.deepEqual(kept.rowNumbers, [2, 3, 4]);
    assert.match(kept.notices.get('hidden-rows'), /Row 3.*read like/);
    const left = await run(file, keys, { hiddenRows: 'exclude', fillDown: true });
    assert.deepEqual(left.values, ['Ada|Leeds', 'Cy|Oslo']);
    assert.match(left.notices.get('hidden-rows'), /Row 3.*left out/);
  });

  test('fills down the chosen columns, but neither into nor from a total', async () => {
    const text = 'Area,Name,Sum\nNorth,Ada,1\n,Bo,\n,Subtotal,1\n,Cy,2';
    const got = await run(text, ['area', 'name', 'sum'], { fillDown: [0] });
    assert.deepEqual(got.values, ['North|Ada|1', 'North|Bo|', '|Subtotal|1', 'North|Cy|2']);
    assert.match(got.notices.get('filled-down'), /2 rows/);
  });
});

describe('totals and footers', () => {
  const cases = [
    ['Total,,9', [4]],
    [',Summe:,"9,50"', [4]],
    ['East Total,,9\nCy,Rome,1\n合計,,10', [4, 6]],
    ['Generated on 2024-01-15', [4]],
    ['Cy\nThe figures above are given without any warranty.', [5]],
    ['\nMember report\nCopyright 2024 Example Ltd\nExample Ltd', [5, 6, 7]],
    ['Total Fitness,,9', []],
    ['Total,Paris,9', []],
    ['Cy', []],
    ['\nCy', []],
    ['Acme Nuts and Bolts Co.', []],
    ['Generated on 2024-01-15\nCy,Rome,1', []],
  ];
  for (const [ending, rows] of cases) {
    test(JSON.stringify(ending), async () => {
      const got = await run(`Name,City,Sum\nAda,Leeds,4\nBo,Oslo,5\n${ending}`, ['name', 'city', 'sum']);
      assert.deepEqual(
        got.flags,
        rows.map((row) => `${row} warning footer`),
      );
      assert.equal(got.rows.length, 2 + ending.trim().split('\n').length);
    });
  }
});

describe('sheets', () => {
  const people = [
    ['Name', 'City'],
    ['Ada', 'Leeds'],
  ];
  const file = workbook(
    ['Empty', []],
    ['Old', people, { hidden: true }],
    ['Template', people.slice(0, 1)],
    [
      'Prices',
      [
        ['Item', 'Sum'],
        ['Pen', 4],
      ],
    ],
    ['People', people],
  );

  test('the visible one that has data and fits is taken, and the others are named', async () => {
    const got = await run(file, ['name', 'city']);
    assert.equal(got.sheet, 'People');
    assert.match(got.notices.get('other-sheets'), /: Old, Template, Prices\./);
  });

  test('without a schema, the first visible one with data', async () => {
    assert.equal((await readTable(file)).sheet, 'Prices');
  });

  test('any can be asked for, by name or position', async () => {
    assert.equal((await readTable(file, { sheet: 1 })).sheet, 'Old');
    assert.deepEqual((await readTable(file, { sheet: 'Empty' })).headers, []);
    await assert.rejects(readTable(file, { sheet: 'Staff' }), {
      code: 'invalid-option',
      message: /Empty, Old/,
    });
  });

  test('a workbook without cells is empty', async () => {
    await assert.rejects(readTable(workbook(['One', []], ['Two', []])), { code: 'empty-file' });
  });
});

/** All that a table says, its blocks being read from the last to the first and then again in order. */
async function everything(text, options, blockSize) {
  const task = { signal: new AbortController().signal, progress() {} };
  const book = textBook(csv(text), blockSize);
  const table = await openTable(book, { delimiter: ',', comment: '#', ...options }, undefined, task);
  let blocks = 0;
  while (await table.grid.block(blocks)) blocks++;
  const rows = [];
  for (let index = blocks - 1; index >= 0; index--) {
    const block = await table.block(index);
    const ofBlock = Array.from({ length: block.length }, (_, record) => ({
      row: block.rowNumber(record),
      cells: table.names.map((_, column) => block.cell(record, column)),
      problem: block.issue(record),
    }));
    rows.unshift(...ofBlock);
  }
  for (let index = 0; index < blocks; index++) await table.block(index);
  const { headerRows, headers, names, top } = table;
  return { headerRows, headers, names, top, rows, notices: table.notices(), footerRows: table.footerRows() };
}

describe('any mix of lines', () => {
  const line = fc.constantFrom(
    ...['Name,City,Sum', 'Ada,Leeds,4', 'Bo,Oslo,5', ',Rome,6', ',,7', 'Cy', 'Di,Bern,8,extra', 'Who,,Much'],
    ...[
      '',
      ',,',
      '# note',
      'Total,,9',
      '(3 rows)',
      'All of this is given without warranty.',
      ',,kg',
      'Key:,Value',
    ],
  );
  const file = fc.array(line, { maxLength: 40, size: 'max' }).map((lines) => [...lines, 'Ed'].join('\n'));

  test('gives the same table at any block size, and with its header rows given back', async () => {
    const property = fc.asyncProperty(
      file,
      fc.boolean(),
      fc.integer({ min: 8, max: 90 }),
      async (text, fillDown, size) => {
        const whole = await everything(text, { fillDown });
        assert.deepEqual(await everything(text, { fillDown }, size), whole);
        const header = whole.headerRows.length > 0 && whole.headerRows;
        assert.deepEqual(await everything(text, { fillDown, header }), whole);
      },
    );
    await fc.assert(property, seeded(80));
  });

  test('accounts for every line as header, data, or left out with a notice', async () => {
    const property = fc.asyncProperty(file, async (text) => {
      const { headerRows, rows, notices } = await everything(text, {});
      const leftOut = notices
        .filter(({ code }) => ['rows-above-header', 'comment-lines', 'repeated-header'].includes(code))
        .reduce((sum, { message }) => sum + message.params.count, 0);
      const filled = text.split('\n').filter((each) => /[^,]/.test(each));
      assert.equal(headerRows.length + rows.length + leftOut, filled.length);
    });
    await fc.assert(property, seeded(80));
  });
});
