import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { brief, imported, refuses } from '../../support/imports.js';
import { seeded } from '../../support/random.js';
import { cells, file, recipeOf, schemaOf, text } from './formats-support.js';
import { lines, read } from './text-support.js';

const table = (...rows) => rows.map((row) => row.split('/'));
const PEOPLE = table('Name/City', 'Ada Lane/Leeds', 'Bo/New York');
const schema = schemaOf('name', 'city');

function reads(cases) {
  for (const [name, [content, expected = PEOPLE]] of Object.entries(cases))
    it(name, async () => assert.deepEqual(await cells(content), expected));
}

describe('tables with ruled lines', () => {
  reads({
    Markdown: [text('| Name | City |', '|:-|-:|', '| Ada Lane | Leeds |', '| Bo | New York |')],
    'Markdown without edges': [text('Name | City', '--- | ---', 'Ada Lane | Leeds', 'Bo | New York')],
    'Markdown in a fence': [text('```md', '|Name|City|', '|-|-|', '|Ada Lane|Leeds|', '|Bo|New York', '```')],
    'Markdown below prose, with escapes, blanks and dashes': [
      text(
        'Here it is, as asked:',
        '',
        '| A | B |',
        '| --- | --- |',
        '| x \\| y, z | |',
        '| - | - |',
        '| | 2 |',
      ),
      [['Here it is, as asked:'], ['A', 'B'], ['x | y, z', ''], ['-', '-'], ['', '2']],
    ],
    'Markdown of one column': [text('| Name |', '|---|', '| Ada |'), table('Name', 'Ada')],
    psql: [
      text(
        '   Name   |   City',
        '----------+----------',
        ' Ada Lane | Leeds',
        ' Bo       | New York',
        '(2 rows)',
        '',
      ),
    ],
    'psql with a blank and a bar in its values': [
      text(' a   | b', '-----+---', '     | 1', ' x|y | 2', ' z   |', '(3 Zeilen)'),
      table('a/b', '/1', 'x|y/2', 'z/'),
    ],
    'psql of one column': [text(' Name', '------', ' Ada', '(1 row)'), table(' Name', ' Ada')],
    'CSV in a fence': [text('```csv', 'Name,City', 'Ada Lane,Leeds', 'Bo,New York', '```')],
    'psql unaligned': [text('Name|City', 'Ada Lane|Leeds', 'Bo|New York', '(2 rows)')],
    MySQL: [
      text(
        'mysql> select name, city from people;',
        '+----------+----------+',
        '| Name     | City     |',
        '+----------+----------+',
        '| Ada Lane | Leeds    |',
        '| Bo       | New York |',
        '+----------+----------+',
        '2 rows in set (0.00 sec)',
      ),
      [['mysql> select name, city from people;'], ...PEOPLE],
    ],
    'box drawing': [
      text(
        '┌──────────┬──────────┐',
        '│ Name     │ City     │',
        '╞══════════╪══════════╡',
        '│ Ada Lane │ Leeds    │',
        '├──────────┼──────────┤',
        '│ Bo       │ New York │',
        '└──────────┴──────────┘',
      ),
    ],
    sqlcmd: [
      text(
        'Name     City    ',
        '-------- --------',
        'Ada Lane Leeds   ',
        'Bo       New York',
        '',
        '(2 rows affected)',
      ),
    ],
    'sqlcmd with commas': [
      text('Name,City', '----,----', 'Ada Lane,Leeds', 'Bo,New York', '', '(2 rows affected)'),
    ],
    'sqlcmd with short names': [text('id n', '-- -', ' 1 a', '12 b'), table('id/n', '1/a', '12/b')],
    PowerShell: [
      text('', 'Name      Size Owner', '----      ---- -----', 'a b.txt 120000 Ada', 'c.txt        7 Bo'),
      table('Name/Size/Owner', 'a b.txt/120000/Ada', 'c.txt/7/Bo'),
    ],
    'not CSV with dashes for missing values': [
      text('a,b', '-,-', '1,2', '---,---'),
      table('a/b', '-/-', '1/2', '---/---'),
    ],
    'not bars with dashes for missing values': [text('a|b', '-|-', '1|2'), table('a/b', '-/-', '1/2')],
  });

  for (const cell of [
    'See\n| a | b |\n|---|---|\n| 1 | 2 |\nabove',
    'x\na   b\n--- ---\n1   2\n3   4\n',
    'x\n```json\n{"a": 1}\n```',
  ]) {
    it(`is not CSV with ${JSON.stringify(cell)} in a cell`, async () =>
      assert.deepEqual(await cells(text('id,body', `1,"${cell.replaceAll('"', '""')}"`, '2,b')), [
        ['id', 'body'],
        ['1', cell],
        ['2', 'b'],
      ]));
  }

  it('counts the rules in row numbers', async () => {
    const { rowNumbers } = await imported(file(text('|Name|City|', '|-|-|', '|Ada|Leeds|')), { schema });
    assert.deepEqual(rowNumbers, [3]);
  });
});

describe('fixed-width text', () => {
  reads({
    'of two columns': [text('Name       City', 'Ada Lane   Leeds', 'Bo         New York')],
    'with commas in its values': [
      text(
        'Name        Amount  Paid on',
        'Doe, Jo   1,200.00  2024-03-01 09:00',
        'Lane, Ada     7.50  2024-03-02 10:30',
        'Wu, Li    2,000.00  2024-03-04 11:00',
      ),
      table(
        'Name/Amount/Paid on',
        'Doe, Jo/1,200.00/2024-03-01 09:00',
        'Lane, Ada/7.50/2024-03-02 10:30',
        'Wu, Li/2,000.00/2024-03-04 11:00',
      ),
    ],
    'with decimal commas and no header': [
      text('Hinge    2,40  A', 'Glue    16,90  B', 'Nail     0,10  C'),
      table('Hinge/2,40/A', 'Glue/16,90/B', 'Nail/0,10/C'),
    ],
    'below a title': [
      text(
        'Stock on hand at the end of March    Page 1',
        '',
        'Item no  Description    Unit price',
        '==================================',
        'A-1      Door hinge           2.40',
        'B-22     Glue                16.90',
        'C-3      Long nail            0.10',
      ),
      table(
        'Stock on hand at the end of March    Page 1',
        'Item no/Description/Unit price',
        'A-1/Door hinge/2.40',
        'B-22/Glue/16.90',
        'C-3/Long nail/0.10',
      ),
    ],
    'below a title of two parts': [
      text(
        'FIRST BANK        STATEMENT',
        'No 12',
        'Date   Text       Debit  Credit',
        '01.03  CARD  SHOP  2.50',
        '02.03  SALARY LTD          9.00',
      ),
      table(
        'FIRST BANK        STATEMENT',
        'No 12///',
        'Date/Text/Debit/Credit',
        '01.03/CARD  SHOP/2.50/',
        '02.03/SALARY LTD//9.00',
      ),
    ],
    'with single spaces between some columns': [
      text('  PID TTY          TIME CMD', '    1 tty1     00:00:01 init', '12345 tty12    00:10:00 sh run'),
      table('PID/TTY/TIME/CMD', '1/tty1/00:00:01/init', '12345/tty12/00:10:00/sh run'),
    ],
    'with an index and no name for it': [
      text('   name  age', '0   Ada   36', '1    Bo    7'),
      table('/name/age', '0/Ada/36', '1/Bo/7'),
    ],
    'with an empty column and a sparse one': [
      text(
        'Name   Fax   Debit   Credit',
        'Ada           1.00',
        'Bo                     2.00',
        'Cy            3.00',
      ),
      table('Name/Fax/Debit/Credit', 'Ada//1.00/', 'Bo///2.00', 'Cy//3.00/'),
    ],
    'with wide characters': [
      text('名前      都市    数', '山田太郎  東京     1', 'Bo        Oslo    22', '林        名古屋   3'),
      table('名前/都市/数', '山田太郎/東京/1', 'Bo/Oslo/22', '林/名古屋/3'),
    ],
  });

  it('gives back any table that was printed in columns', async () => {
    const word = fc.constantFrom('Ada', 'Lane', 'de', 'Bergström', 'St.', 'X', 'Leeds,', 'Oslo');
    const kinds = {
      text: fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => words.join(' ').replace(/,$/, '')),
      number: fc.integer({ min: -99999, max: 9999999 }).map((cents) => (cents / 100).toFixed(2)),
    };
    const column = (height) =>
      fc.constantFrom('text', 'number').chain((kind) =>
        fc.record({
          kind: fc.constant(kind),
          name: fc.constantFrom('No', 'Unit price', 'Description', 'Name of client'),
          values: fc.array(kinds[kind], { minLength: height, maxLength: height }),
          gap: fc.integer({ min: 2, max: 6 }),
        }),
      );
    const tables = fc
      .integer({ min: 3, max: 30 })
      .chain((height) => fc.array(column(height), { minLength: 2, maxLength: 6 }));
    const property = fc.asyncProperty(tables, async (columns) => {
      const padded = columns.map(({ kind, name, values, gap }) => {
        const width = Math.max(name.length, ...values.map(({ length }) => length));
        return [name, ...values].map(
          (value) => value[kind === 'text' ? 'padEnd' : 'padStart'](width) + ' '.repeat(gap),
        );
      });
      const rows = padded[0].map((_, row) => padded.map((each) => each[row]));
      const content = text(...rows.map((row) => row.join('').trimEnd()));
      assert.deepEqual(
        (await read(content, {}, 256)).cells,
        rows.map((row) => row.map((cell) => cell.trim())),
        content,
      );
    });
    await fc.assert(property, seeded(60));
  });

  it('flags a row whose value has outgrown its column, unless its gaps are plain', async () => {
    const content =
      text('Name    City') +
      lines(1100, () => 'Ada     Leeds') +
      text('Bartholomew  Oslo', 'Bartholomew Oslo');
    const { rows, issues } = await imported(file(content), { schema, invalidRows: 'include' });
    assert.deepEqual(rows[1100], { name: 'Bartholomew', city: 'Oslo' });
    assert.deepEqual(brief(issues), ['1103 null extra-cells']);
  });

  it('cuts values with no gaps at the given widths', async () => {
    assert.deepEqual(
      await cells(text('001ADA  LEEDS', '002BODILOSLO', '003CY   GRAZ'), { widths: [3, 5, 4] }),
      table('001/ADA/LEEDS', '002/BODIL/OSLO', '003/CY/GRAZ'),
    );
    await refuses(cells('a b', { widths: [] }), 'invalid-option');
  });
});

describe('space-separated text', () => {
  reads({
    'with quotes where they are needed': [text('Name City', '"Ada Lane" Leeds', 'Bo "New York"')],
    'with commas within quotes': [
      text('id name', '1 "Doe, Jo"', '2 Bo', '3 Cy', '4 Di'),
      table('id/name', '1/Doe, Jo', '2/Bo', '3/Cy', '4/Di'),
    ],
    'with names for its rows': [
      text('"name" "age"', '"1" "Ada \\"A\\" Lane" 36', '"2" "Bo" 7'),
      table('/name/age', '1/Ada "A" Lane/36', '2/Bo/7'),
    ],
    'with wide gaps that are not lined up': [text('Name  City', 'Ada Lane  Leeds', 'Bo  New York')],
    'with numbers and uneven gaps': [
      text('x y z', '1  2 3', '10 20   30', '4 5 6'),
      table('x/y/z', '1/2/3', '10/20/30', '4/5/6'),
    ],
    'with a column of numbers': [
      text('name age city', 'Ada 36 Leeds', 'Bo 7 Oslo'),
      table('name/age/city', 'Ada/36/Leeds', 'Bo/7/Oslo'),
    ],
  });

  for (const list of [
    ['Full name', 'Ada Lane', 'Bob Dunn', 'Eva Berg'],
    ['Name', 'Ada  Lane', 'Bob  Dunn', 'Eva  Berg'],
    ['First Middle Last', 'Ada May Lane', 'Bo Jo Berg', 'Cy Li Wu'],
    ['Full name', 'Ada "Red" Lane', 'Bo "Big Bo" Berg', 'Cy "C" Wu'],
    ['Customer Street Address', '12 High Street', '4 Mill Lane', '19 Park Road'],
    ['12 High Street', '14 Mill Lane', '19 Park Road'],
    ['Address', '12 High Street  Leeds', '4 Mill Lane  York', '190 Old Park Road  Bath'],
    ['date of birth', '12 March 1990', '3 May 1985'],
    ['Mobile Phone Number', '020 7946 0001', '0113 496 0002', '+44 7700 900123'],
    ['Order Date Time', '2024-03-01 09:00 AM', '2024-03-02 10:30 PM'],
    ['Notes', 'It rained.  We left.', 'Nobody came to the door.  Call again.', 'Paid.  Thanks.'],
    ['It rained.  We left.', 'Nobody came to the door.  Call again.', 'Paid.  Thanks.'],
    ['Paid.  Thank you.', 'Done.  Call again.', 'Lost.  Ask Bo.'],
    ['Product Name', 'Monitor 24"', 'Pipe 3" long', 'Desk Lamp'],
    ['Status', '---', 'open', 'closed'],
  ]) {
    it(`is not a list such as ${list[1]}`, async () =>
      assert.deepEqual(
        await cells(text(...list)),
        list.map((line) => [line]),
      ));
  }

  it('is never a delimited table, whatever spaces its values have', async () => {
    const value = fc.constantFrom(
      'Ada',
      'Bo Berg',
      'two  spaces',
      'a   b   c',
      '-',
      '12.50',
      '1',
      '',
      '2024-03-01 09:00',
      'x | y',
    );
    const tables = fc
      .integer({ min: 2, max: 5 })
      .chain((width) =>
        fc.array(fc.array(value, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 8 }),
      );
    const property = fc.asyncProperty(
      tables,
      fc.constantFrom(',', ';', '\t', ', '),
      async (rows, delimiter) => {
        const content = text(
          ...[rows[0].map((_, at) => `Column ${at}`), ...rows].map((row) => row.join(delimiter)),
        );
        assert.equal((await read(content, {}, 256)).reading.edition, undefined, content);
      },
    );
    await fc.assert(property, seeded(60));
  });

  it('is not CSV that is padded, or has spaces in its values', async () => {
    assert.deepEqual(
      await cells(text('a    ,b', 'xx   ,1', 'y    ,2')),
      table('a    /b', 'xx   /1', 'y    /2'),
    );
    assert.deepEqual(
      await cells(text('Id,Text', '1,AB   CD', '2,EF   GH', '3,IJ   KL')),
      table('Id/Text', '1/AB   CD', '2/EF   GH', '3/IJ   KL'),
    );
    assert.deepEqual(
      await cells(text('a,b', '10,20   x', '11,21   y', '12,22   z')),
      table('a/b', '10/20   x', '11/21   y', '12/22   z'),
    );
  });
});

describe('lines that are each one quoted cell', () => {
  reads({
    'with semicolons': [text('"Name;City"', '"Ada Lane;Leeds"', '"Bo;New York"')],
    'with quoted cells within': [
      text('"""Name"",""City"""', '"""Ada Lane"",""Leeds"""', '"Bo,""New York"""'),
    ],
    'with empty cells after them': [text('"Name,City";;', '"Ada Lane,Leeds";;', '"Bo,New York";;')],
    'with a line break in a cell': [text('"a,b"', '"1,""x', 'y"""', '"2,z"'), table('a/b', '1/x\ny', '2/z')],
    'not names': [
      text('"Last, First"', '"Doe, Jo"', '"Lane, Ada"'),
      table('Last, First', 'Doe, Jo', 'Lane, Ada'),
    ],
    'not coordinates': [text('"51.5,-0.1"', '"59.9,10.7"'), table('51.5,-0.1', '59.9,10.7')],
    'not lists below a heading': [text('"Tags"', '"a,b"', '"c,d"'), table('Tags', 'a,b', 'c,d')],
  });
});

describe('what stands around quoted cells', () => {
  reads({
    'an indent': [text('  "Name","City"', '\t"Ada Lane","Leeds"', ' "Bo","New York"')],
    'a tab after each': [text('"Name"\t,"City"\t', '"Ada Lane"\t,"Leeds"\t', '"Bo"\t,"New York"\t')],
    'not an indent before a nickname': [text('a,b', ' "Big" Joe,1'), table('a/b', ' "Big" Joe/1')],
    'not a tab that is the delimiter': [
      text('a\tb\tc', '\t"x"\t1', '"y"\t\t2'),
      table('a/b/c', '/x/1', 'y//2'),
    ],
  });

  it('a byte-order mark far into joined files is none of the header', async () => {
    const part = text('\ufeff"Name","City"') + lines(2000, () => `"Ada","${'Leeds'.repeat(15)}"`);
    const { rows, summary } = await imported(file(part + part), { schema });
    assert.equal(rows.length, 4000);
    assert.deepEqual(
      summary.notices.map(({ code }) => code),
      ['repeated-header'],
    );
    assert.equal((await recipeOf(part + part, schema)).version, 2);
  });

  it('runs of NUL are skipped with a notice, and flag a value that they break', async () => {
    const run = '\0'.repeat(500);
    const content = text('Name,City', `${run}"Ada",Leeds`, `Bo,Os${run}lo`, `Cy${run},Graz`) + run;
    const { rows, issues, summary } = await imported(file(content), { schema, invalidRows: 'include' });
    assert.deepEqual(
      [rows[0], rows[2]],
      [
        { name: 'Ada', city: 'Leeds' },
        { name: 'Cy', city: 'Graz' },
      ],
    );
    assert.deepEqual(brief(issues), ['3 null bad-bytes']);
    assert.deepEqual(
      summary.notices.map(({ code }) => code),
      ['zero-bytes'],
    );
    await refuses(cells(run), 'unsupported-format');
  });
});

describe('a recipe', () => {
  const FIXED = text('Name       City', 'Ada Lane   Leeds', 'Bo         New York');
  const ROWS = [
    { name: 'Ada Lane', city: 'Leeds' },
    { name: 'Bo', city: 'New York' },
  ];

  for (const [textLayout, content] of [
    ['fixed-width', FIXED],
    ['spaced', text('Name City', '"Ada Lane" Leeds', 'Bo "New York"', 'Cy Graz', 'Di Bern')],
    ['ruled', text('|Name|City|', '|-|-|', '|Ada Lane|Leeds|', '|Bo|New York|')],
    ['ruled', text('Name;City', '----;----', 'Ada Lane;Leeds', 'Bo;New York')],
    ['quoted-lines', text('"Name,City"', '"Ada Lane,Leeds"', '"Bo,New York"')],
    [undefined, text(' "Name","City"', ' "Ada Lane","Leeds"', ' "Bo","New York"')],
  ]) {
    it(`is version 2 for ${content.split('\n', 1)}, which edition 1 reads as before`, async () => {
      const recipe = await recipeOf(content, schema);
      assert.deepEqual([recipe.version, recipe.read.textLayout], [2, textLayout]);
      assert.deepEqual((await imported(file(content), { schema, recipe })).rows.slice(0, 2), ROWS);
      assert.notDeepEqual(await cells(content, { edition: 1 }), await cells(content));
    });
  }

  it('of version 1 keeps its one column', async () => {
    const names = { fields: [{ key: 'name', label: 'Name City' }] };
    const { read, ...recipe } = await recipeOf(FIXED, names, { delimiter: '' }, { header: 1 });
    assert.equal(recipe.version, 1);
    const { rows } = await imported(file(FIXED), {
      schema: names,
      recipe: { ...recipe, read: { header: read.header } },
    });
    assert.deepEqual(rows, [{ name: 'Ada Lane   Leeds' }, { name: 'Bo         New York' }]);
  });
});
