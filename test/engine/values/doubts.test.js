// Values that can be read and are still wrong, and the spellings that programs use.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { createImporter } from '../../../src/core.ts';
import { compileField } from '../../../src/engine/types/field-reader.ts';
import { reviewing } from '../../support/importer.js';
import { imported, refuses } from '../../support/imports.js';
import { seeded } from '../../support/random.js';
import { writeWorkbook, writeZip, xlsxParts } from '../../support/workbooks.js';
import { fieldOf } from './support.js';

/** A file whose second column has these cells. */
const csv = (cells, delimiter = ',') =>
  [`Name${delimiter}Value`, ...cells.map((cell) => `Ada${delimiter}"${cell.replaceAll('"', '""')}"`)].join(
    '\n',
  );
const book = (cells, type = 'xlsx') =>
  new File(
    [writeWorkbook([{ rows: [['Name', 'Value'], ...cells.map((cell) => ['Ada', cell])] }], type)],
    `a.${type}`,
  );
const shown = (v, z) => ({ t: 'n', v, z });
const stored = (iso) => shown(Date.parse(iso) / 86_400_000 + 25_569, 'yyyy-mm-dd');

const settings = (field, options) => ({
  schema: { fields: [{ key: 'name' }, { key: 'value', ...field }] },
  mapping: { name: 0, value: 1 },
  invalidRows: 'include',
  ...options,
});
const fileOf = (source) => (Array.isArray(source) ? csv(source) : source);

async function read(source, field, options) {
  const { rows, issues, summary } = await imported(fileOf(source), settings(field, options));
  return {
    values: rows.map(({ value }) => value),
    issues: issues.map(({ row, code }) => `${row} ${code}`),
    notices: summary.notices.map(({ code }) => code),
  };
}

async function assertRead(source, field, values, { notices = [], issues = [], ...options } = {}) {
  assert.deepEqual(await read(source, field, options), { values, issues, notices });
}

/** The codes of the problems, and the values once every suggestion has been taken. */
async function assertRepairs(source, field, codes, values, options) {
  const { importer, chunks } = await reviewing(fileOf(source), settings(field, options));
  const { problems } = importer.state.review;
  for (const { id } of problems) {
    const { operation } = await importer.previewFix({ action: 'suggest', problem: id });
    if (operation) await importer.apply(operation);
  }
  await importer.next();
  importer.reset();
  const got = chunks.flatMap(({ rows }) => rows.map(({ value }) => value));
  assert.deepEqual([problems.map(({ code, count }) => `${count} ${code}`), got], [codes, values]);
}

const DATE = { type: 'date' };

describe('two-digit years', () => {
  it('take the century that the limits leave, with a notice', async () => {
    const notices = ['century'];
    await assertRead(
      ['14/03/45', '25/12/72', '19/01/04'],
      { ...DATE, max: '2025-12-31' },
      ['1945-03-14', '1972-12-25', '2004-01-19'],
      { notices, locale: 'en-GB' },
    );
    await assertRead(
      ['15-Jan-55', '15-Jan-31'],
      { ...DATE, min: '2020-01-01' },
      ['2055-01-15', '2031-01-15'],
      { notices },
    );
    await assertRead(
      ['380730'],
      { type: 'datetime', format: 'YYMMDD', max: '2010-01-01' },
      ['1938-07-30T00:00:00'],
      { notices },
    );
  });

  it('are named in that century by the notice on their order', async () => {
    const { summary } = await imported(csv(['14/03/28']), settings({ ...DATE, max: '2025-12-31' }));
    assert.match(summary.notices[0].message, /14 March 1928/);
  });

  it('stay an error where the year is in full, or the other century is no likelier', async () => {
    await assertRead(['14/03/2045'], { ...DATE, max: '2025-12-31' }, ['2045-03-14'], { issues: ['2 max'] });
    await assertRead(['15-Jan-99'], { ...DATE, min: '2000-01-01' }, ['1999-01-15'], { issues: ['2 min'] });
  });

  it('are doubted in the future, for a birth or beside old dates', async () => {
    for (const label of ['Date of birth', 'DOB', 'Geburtsdatum'])
      await assertRepairs(
        ['14 Mar 49', '2 May 01'],
        { ...DATE, label },
        ['1 future-date'],
        ['1949-03-14', '2001-05-02'],
      );
    await assertRepairs(['14 Mar 49', '2 May 61'], DATE, ['1 future-date'], ['1949-03-14', '1961-05-02']);
    await assertRead(['14 Mar 49', '2 May 24'], DATE, ['2049-03-14', '2024-05-02']);
  });
});

describe('other calendars', () => {
  it('are converted by a suggestion', async () => {
    await assertRepairs(
      ['15/01/2567', '2566-12-31'],
      DATE,
      ['2 other-calendar'],
      ['2024-01-15', '2023-12-31'],
    );
    await assertRepairs(['113/01/15', '1121231'], DATE, ['2 type'], ['2024-01-15', '2023-12-31']);
  });

  it('are only pointed out where Persian and Hijri cannot be told apart', async () => {
    await assertRepairs(['1445/07/03'], DATE, ['1 other-calendar'], ['1445-07-03']);
    await assertRead(['1445/07/03'], { ...DATE, min: '1200-01-01' }, ['1445-07-03']);
  });

  it('are read where the cell names its era, or its format shows one', async () => {
    await assertRead(
      ['R6.1.15', 'H31/04/30', 'S64-1-7', '令和元年5月1日', '平30.2.3', '民國113年1月15日'],
      DATE,
      ['2024-01-15', '2019-04-30', '1989-01-07', '2019-05-01', '2018-02-03', '2024-01-15'],
    );
    await assertRead(book([shown(45306, '[$-404]e-mm-dd'), shown(45306, '[$-411]ge.m.d')]), {}, [
      '2024-01-15',
      '2024-01-15',
    ]);
  });
});

describe('a column of dates', () => {
  const usual = ['2023-05-01', '2024-01-15', '2022-11-30', '2024-06-02'];

  it('shows up a far-off year, but not the day that means no end', async () => {
    for (const odd of ['1924-01-15', '2204-01-15', '0224-01-15', '1899-12-30'])
      await assertRead([...usual, odd], DATE, [...usual, odd], { issues: ['6 far-year'] });
    await assertRead([...usual, '9999-12-31'], DATE, [...usual, '9999-12-31']);
  });

  it('is not judged by its first rows if it is sorted', async () => {
    const days = Array.from({ length: 1001 }, (_, at) => `${at < 1000 ? 1800 : 2024}-01-15`);
    await assertRead(days, DATE, days);
  });

  it('shows up the half that a spreadsheet has swapped', async () => {
    const dates = [stored('2024-03-01'), stored('2024-02-02'), '15/01/2024'];
    await assertRepairs(book(dates), DATE, ['1 swapped-date'], ['2024-01-03', '2024-02-02', '2024-01-15']);
    assert.deepEqual((await read(book([...dates, stored('2024-03-20')]), DATE)).issues, []);
  });

  it('has one notice if most have a time, and a warning on an exception', async () => {
    const days = ['2024-01-15', '2024-01-16', '2024-01-17'];
    await assertRead(
      days.map((day) => `${day} 09:30`),
      DATE,
      days,
      { notices: ['time-dropped'] },
    );
    await assertRead([`${days[0]} 09:30`, ...days.slice(1)], DATE, days, { issues: ['2 time-dropped'] });
  });

  it('has the day first if it has dots and the file has semicolons', async () => {
    const dotted = ['02.03.2025', '07.03.2025'];
    for (const locale of [undefined, 'en-US'])
      await assertRead(csv(dotted, ';'), DATE, ['2025-03-02', '2025-03-07'], {
        notices: ['assumed-format'],
        locale,
      });
    await refuses(read(dotted, DATE), 'ambiguous-format');
    await refuses(read(csv(['02/03/2025'], ';'), DATE), 'ambiguous-format');
  });

  it('may be in Unix time', async () => {
    await assertRead(
      ['1705312800', '1705312800250', '1705312800.5', '2024011510'],
      { type: 'datetime' },
      ['2024-01-15T10:00:00Z', '2024-01-15T10:00:00.250Z', '2024-01-15T10:00:00.5Z', '2024011510'],
      { issues: ['5 type'] },
    );
  });

  it("may name months in the host's locale", async () => {
    for (const [locale, text] of Object.entries({
      hr: '15. listopada 2024.',
      cs: '15. října 2024',
      fi: '15. lokakuuta 2024',
      hu: '2024. október 15.',
      el: '15 Οκτωβρίου 2024',
      uk: '15 жовтня 2024',
    }))
      await assertRead([text], DATE, ['2024-10-15'], { locale });
    await assertRead(['15 listopada 2024'], DATE, ['2024-11-15']);
  });
});

describe('a recipe', () => {
  async function recipeOf(file, conventions, options) {
    const importer = createImporter({ ...settings(DATE, options), delivery: 'file', sendFile() {} });
    await importer.load(file);
    await importer.next();
    if (conventions) await importer.setMapping({ field: 'value', conventions });
    while (importer.state.step !== 'done') await importer.next();
    return importer.state.result.recipe;
  }

  it("keeps the locale's month names, only where they were needed", async () => {
    const file = csv(['15. listopada 2024.']);
    const recipe = await recipeOf(file, undefined, { locale: 'hr' });
    await assertRead(file, DATE, ['2024-10-15'], { recipe });
    const plain = await recipeOf(csv(['15 Oct 2024']), undefined, { locale: 'hr' });
    assert.deepEqual([recipe.version, plain.version], [2, 1]);
  });

  it("keeps the user's pattern, and is refused with one that cannot read a date", async () => {
    const file = csv(['150124', '010203']);
    const recipe = await recipeOf(file, { datePattern: 'DDMMYY' });
    assert.equal(recipe.version, 2);
    await assertRead(file, { ...DATE, format: 'YYMMDD', required: true }, ['2024-01-15', '2003-02-01'], {
      recipe,
    });
    for (const datePattern of ['DD/MM', 'MMM-MMM-YY', 'QQ']) {
      const mapping = [{ field: 'value', columns: [1], conventions: { datePattern } }];
      await refuses(read(file, DATE, { recipe: { ...recipe, mapping } }), 'invalid-recipe', /datePattern/);
    }
  });
});

describe('numbers', () => {
  const notices = ['assumed-format'];

  it('have a mark between thousands where they must be whole', async () => {
    await assertRead(['1.000', '12.500', '350'], { type: 'integer' }, [1000, 12500, 350], {
      notices,
      locale: 'en-US',
    });
    await assertRead(csv(['1,000'], ';'), { type: 'integer' }, [1000], { notices });
    await assertRead(['Rp 15.000', 'Rp 500'], { type: 'currency' }, [15000, 500], {
      notices,
      locale: 'en-US',
    });
    await assertRead(['25.000 ₫', '9.990 VND'], { type: 'number' }, [25000, 9990], { notices });
  });

  it('keep their decimals where the column or the locale says so', async () => {
    await assertRead(['5.000', '1200.000'], { type: 'integer' }, [5, 1200]);
    await assertRead(['5.000'], { type: 'integer' }, [5], { locale: 'en-US' });
    await assertRead(['KWD 15.250'], { type: 'currency' }, [15.25], { locale: 'en-US' });
  });

  it('with DR or CR are offered with a sign', async () => {
    await assertRepairs(
      ['1.204,20 S', '900,00H', 'DR 1.234'],
      { type: 'currency' },
      ['3 type'],
      [-1204.2, 900, -1234],
    );
    await assertRepairs(['20 C', '5 h'], { type: 'number' }, ['2 type'], ['20 C', '5 h']);
  });

  it('with DR or CR get their sign in a signed field', () => {
    const read = compileField({ ...fieldOf({ type: 'currency' }), signed: true }, { decimalMark: '.' });
    const texts = ['4.20 DR', '900.00Cr', 'Dr. $1,200.50', '7 D', '7 C', '(4.20) DR', '3 (Dr)'];
    assert.deepEqual(
      texts.map((text) => read(text, 'text')),
      [-4.2, 900, -1200.5, -7, 7, -4.2, -3],
    );
    for (const text of ['-4.20 CR', '4 DR CR', 'DR']) assert.ok(read(text, 'text').unreadable, text);
  });
});

describe('text', () => {
  const garble = (text, encoding) => iconv.decode(Buffer.from(text), encoding);

  it('that was garbled is repaired by a suggestion', async () => {
    const texts = ['René', 'KÖLN', 'Łódź', 'it’s', 'Città', 'Привет', '東京都', 'Nguyễn'];
    const garbled = [
      ...texts.map((text) => garble(text, 'latin1')),
      garble(garble('Nîmes', 'win1252'), 'win1252'),
      garble('it’s', 'win1252'),
      garble('Jürgen', 'macintosh'),
      garble('Москва', 'win1251'),
    ];
    await assertRepairs(garbled, {}, ['12 garbled'], [...texts, 'Nîmes', 'it’s', 'Jürgen', 'Москва']);
    await assertRepairs(['renÃ©'], { transforms: ['capitalize'] }, ['1 garbled'], ['René']);
  });

  it('is searched for damage among many plain rows', async () => {
    const plain = Array(300).fill('Oslo');
    await assertRepairs([...plain, 'KÃ¶ln'], {}, ['1 garbled'], [...plain, 'Köln']);
    await assertRepairs([...plain, 'K\ufffdln'], {}, ['1 lost-letters'], [...plain, 'K\ufffdln']);
  });

  it('has lost letters also where their mark was garbled', () =>
    assertRead(['Renï¿½'], {}, ['Renï¿½'], { issues: ['2 lost-letters'] }));

  it('loses the .0 of a phone number', async () => {
    await assertRepairs(
      ['2025550142.0', '202.555.0100'],
      { type: 'phone' },
      ['1 added-decimal'],
      ['2025550142', '202.555.0100'],
    );
    await assertRead(['2025550142.0'], { type: 'phone', transforms: ['normalizePhone'] }, ['2025550142']);
  });

  it('loses the isolates around it', () =>
    assertRead(['\u2066A-1\u2069', '\u2068B\u2069'], {}, ['A-1', 'B']));

  it('that became a date is pointed out among codes, but not among dates', async () => {
    const march = stored('2024-03-01');
    assert.deepEqual((await read(book(['TP53', march, march]), {})).issues, [
      '3 became-date',
      '4 became-date',
    ]);
    assert.deepEqual((await read(book(['unknown', march, '15/01/2024']), {})).issues, []);
  });
});

describe("a cell's format or link", () => {
  for (const type of ['xlsx', 'xls']) {
    it(`counts in ${type}`, async () => {
      const money = { type: 'currency' };
      await assertRead(book([shown(80, '0.00 "EUR"'), shown(20, '[$$-409]0.00')], type), money, [80, 20], {
        notices: ['mixed-currencies'],
      });
      await assertRead(
        book([shown(80, '"$"0'), shown(20, '[$USD] 0'), shown(1, '0 "pcs"')], type),
        money,
        [80, 20, 1],
      );
      await assertRead(
        book([shown(447700900123, '\\+0'), shown(7700900123, '"+44 "0')], type),
        { type: 'phone' },
        ['+447700900123', '+44 7700900123'],
      );
      await assertRead(book([shown(5, '\\+0'), shown(-4, '0" Cr";0" Dr"')], type), money, [5, -4]);
      await assertRepairs(book([shown(1.234, '0.000" Dr"')], type), money, ['1 type'], [-1.234]);
    });
  }

  it('gives a url field the address, unless the text spells it out', async () => {
    const link = (v, Target) => ({ t: 's', v, l: { Target } });
    const links = book([
      link('Open', 'https://example.com/a?b=1'),
      link('example.org', 'http://example.org/'),
    ]);
    await assertRead(links, { type: 'url' }, ['https://example.com/a?b=1', 'example.org'], {
      notices: ['link-addresses'],
    });
    await assertRead(links, {}, ['Open', 'example.org']);
  });

  it('counts in a HYPERLINK formula', async () => {
    const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
    const formula = '<c t="str"><f>HYPERLINK("https://example.com/?a&amp;b","Open")</f><v>Open</v></c>';
    const rows = `<row>${text('Name')}${text('Value')}</row><row>${text('Ada')}${formula}</row>`;
    await assertRead(
      new File([writeZip(xlsxParts(rows))], 'a.xlsx'),
      { type: 'url' },
      ['https://example.com/?a&b'],
      { notices: ['link-addresses'] },
    );
  });
});

describe("programs' spellings", () => {
  it('of nothing are empty, except in text', async () => {
    const words = ['NaN', 'NULL', '\\N', '<NA>'];
    for (const type of ['number', 'date', 'boolean', 'email'])
      await assertRead(
        words,
        { type },
        words.map(() => null),
      );
    await assertRead(words, {}, words);
    await assertRead(['0000-00-00', '00.00.0000', '0000-00-00 00:00:00', '00000000'], { type: 'datetime' }, [
      null,
      null,
      null,
      null,
    ]);
  });

  it('of lists and checkboxes are read', async () => {
    const tags = { type: 'multiselect', options: ['red', 'grün', 'a, b', '[x]'] };
    await assertRead(['["red","gr\\u00fcn"]', "['a, b', 'red']", '{red}', '[]', '[x]'], tags, [
      ['red', 'grün'],
      ['a, b', 'red'],
      ['red'],
      null,
      ['[x]'],
    ]);
    await assertRead(['Checked', 'unchecked', '☑', '☐', '[x]', '[ ]'], { type: 'boolean' }, [
      true,
      false,
      true,
      false,
      true,
      false,
    ]);
  });
});

it('says nothing of clean columns', async () => {
  const days = (from, to) =>
    fc
      .date({ min: new Date(from), max: new Date(to), noInvalidDate: true })
      .map((date) => date.toISOString().slice(0, 10));
  const words = fc.constantFrom(
    ...'JOÃO IRMÃ “AMANHÃ” MAÇÃ… Ângela PÅ CAFÉ’S «\u00a0été\u00a0» „groß“ 2×½ Ø12 √2 СІРІ Россия Ελλάδα 東京 Nguyễn Łódź VÍŠ Ærø 25°C 1.0'.split(
      ' ',
    ),
  );
  const cents = fc.integer({ min: -1e8, max: 1e8 }).map((count) => count / 100);
  const columns = [
    [{ ...DATE, label: 'Born' }, days('1935-01-01', '2020-01-01')],
    [
      DATE,
      days('2015-01-01', '2060-01-01').map(
        (iso) => `${20 + (iso[9] % 8)}/${iso.slice(5, 7)}/${iso.slice(0, 4)}`,
      ),
    ],
    [{ type: 'datetime' }, days('1990-01-01', '2030-01-01').map((iso) => `${iso} 09:30`)],
    [
      { type: 'currency' },
      cents.map((amount) => amount.toLocaleString('de', { style: 'currency', currency: 'EUR' })),
    ],
    [{ type: 'integer' }, fc.nat().map((count) => count.toLocaleString('en'))],
    [{ type: 'phone' }, fc.nat(9999).map((line) => `202.555.${String(line).padStart(4, '0')}`)],
    [{}, fc.array(words, { minLength: 1, maxLength: 4 }).map((list) => list.join(' '))],
  ];
  for (const [field, cell] of columns) {
    const isQuiet = async (cells) => {
      const { issues, notices } = await read(cells, field, { locale: 'en-GB' });
      assert.deepEqual([...issues, ...notices], []);
    };
    await fc.assert(
      fc.asyncProperty(fc.array(cell, { minLength: 1, maxLength: 60, size: 'max' }), isQuiet),
      seeded(8),
    );
  }
});
