import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { reviewing, set } from '../../support/importer.js';
import { brief, imported, refuses } from '../../support/imports.js';
import { seeded } from '../../support/random.js';
import { writeWorkbook } from '../../support/workbooks.js';

const BAD = Symbol('an error');
const quoted = (texts) => `n,v\n${texts.map((text, at) => `x${at},"${text}"\n`).join('')}`;

/** What each cell of a column is delivered as. */
async function read(field, texts, options) {
  const schema = { fields: [{ key: 'n' }, { key: 'v', ...field }] };
  const source = Array.isArray(texts) ? quoted(texts) : texts;
  const { rows, issues } = await imported(source, { schema, invalidRows: 'include', ...options });
  return rows.map(({ v }, at) => (issues.some(({ row, level }) => row === at + 2 && level === 'error') ? BAD : v));
}

async function reads(field, cases, options) {
  const texts = cases.flatMap(([, ...each]) => each);
  const values = await read(field, texts, options);
  assert.deepEqual(
    texts.map((text, at) => [text, values[at]]),
    cases.flatMap(([value, ...each]) => each.map((text) => [text, value])),
  );
}

describe('a country', () => {
  it("is read from codes, names and short forms, without the runtime's names", async (test) => {
    test.mock.method(Intl.DisplayNames.prototype, 'of', () => 'Nowhere');
    await reads({ type: 'country' }, [
      ['DE', 'de', 'DEU', 'GERMANY', 'Allemagne', 'Duitsland', 'Almanya', 'ドイツ', '德国', 'ألمانيا'],
      ['US', 'USA', 'U.S.A.', 'U.S.', 'EE. UU.', 'United States of America'],
      ['GB', 'UK', 'Great Britain', 'Großbritannien'],
      ['AT', 'Österreich', 'Oesterreich', 'osterreich'],
      ['KN', 'St. Kitts & Nevis', 'Saint Kitts and Nevis'],
      ['KR', 'Korea, Republic of'],
      ['NA', 'NA'],
      [null, 'N/A', '-'],
      [BAD, 'Congo', 'Korea', 'R.U.', 'CAD', 'EU', 'Germny', 'Nowhere', '276'],
    ]);
  });

  it('is read back from the name that any language shows', async () => {
    const codes = 'AE BA CD CI CZ FM GS HK KP MK MM NE NG PS SZ TL TR VA VI'.split(' ');
    const languages = 'en de es fr it nl pt tr ja zh ar'.split(' ');
    const names = languages.map((language) => new Intl.DisplayNames(language, { type: 'region' }));
    await reads({ type: 'country' }, codes.map((code) => [code, ...names.map((each) => each.of(code))]));
  });
});

describe('a phone number', () => {
  it('follows its numbering plan, and without a country stays as it is', async () => {
    await reads({ type: 'phone', country: 'GB' }, [
      ['+442079460958', '020 7946 0958', '+44 (0)20 7946 0958', '2079460958', '442079460958', '020 7946 0958 x12'],
      ['+4930901820', '0049 30 901820', '+49 30 901820'],
      [BAD, '020 7946 095', '+999 1234567', 'call 020 7946 0958', '4.42079E+11'],
    ]);
    await reads({ type: 'phone' }, [['020 7946 095', '020 7946 095']]);
  });

  it("takes its row's country, again after either is edited, and replays", async () => {
    for (const type of ['country', 'string']) {
      const fields = [
        { key: 'phone', type: 'phone', country: { field: 'country' }, unique: true, pattern: '^\\+' },
        { key: 'country', type },
      ];
      const file = 'phone,country\n020 7946 0958,US\n030 901820,DE\n(202) 555-0142,\n+49 30 901820,\n';
      const { importer, chunks } = await reviewing(file, { schema: { fields } });
      const issues = async () =>
        (await importer.rows(0, 9)).flatMap(({ row, issues }) => issues.map(({ code }) => `${row} ${code}`));
      assert.deepEqual(await issues(), ['2 type', '3 unique', '4 type', '5 unique']);
      await importer.apply(set(2, 'country', 'GB'), set(4, 'country', 'US'), set(3, 'phone', '030 901821'));
      assert.deepEqual(await issues(), []);
      await importer.next();
      const rows = chunks.flatMap((chunk) => chunk.rows);
      assert.deepEqual(rows.map(({ phone }) => phone), ['+442079460958', '+4930901821', '+12025550142', '+4930901820']);
      const { recipe } = importer.state.result;
      assert.deepEqual((await imported(file, { schema: { fields }, recipe })).rows, rows);
    }
  });
});

describe('a decimal', () => {
  const spelled = (units, places) =>
    String(units).replace(/\d+/, (digits) => digits.padStart(places + 1, '0').replace(new RegExp(`\\d{${places}}$`), '.$&'));

  it('keeps every digit in either spelling, and meets its limits exactly', async () => {
    const large = fc.bigInt(-(10n ** 30n), 10n ** 30n);
    await fc.assert(
      fc.asyncProperty(large, fc.array(large, { maxLength: 8 }), fc.boolean(), async (min, others, isGerman) => {
        const units = [min - 1n, min, min + 1n, ...others];
        const grouped = (text) => text.replace(/\B(?=(\d{3})+\.)/g, ' ');
        const texts = units.map((each) => grouped(spelled(each, 4)).replace('.', isGerman ? ',' : '.'));
        assert.deepEqual(
          await read({ type: 'decimal', decimals: 4, min: spelled(min, 4) }, texts),
          units.map((each) => (each < min ? BAD : spelled(each, 4))),
        );
      }),
      seeded(10),
    );
  });

  it('has one text for each value, and is never rounded unasked', async () => {
    await reads({ type: 'decimal' }, [
      ['5.1', '5.10', '005.1', '$5.10', '51e-1'],
      ['-1234.5', '(1,234.50)'],
      ['0', '-0.00'],
      [BAD, '5%', '1,5', '1e999', '12 DR'],
    ]);
    await reads({ type: 'decimal', decimals: 2, max: 10 }, [['5.00', '5', '5.0000'], [BAD, '1.2345', '10.01']]);
    await reads({ type: 'currency', decimals: 2 }, [[1.5, '1.5000'], [BAD, '1.0051', '1e-7']]);
  });
});

it('an IBAN has its length and check digits, and a UUID one form', async () => {
  const iban = 'DE89370400440532013000';
  const slips = [...iban].flatMap((digit, at) => (at < 2 ? [] : iban.slice(0, at) + ((+digit + 1) % 10) + iban.slice(at + 1)));
  await reads({ type: 'iban' }, [
    [iban, 'de89 3704 0044 0532 0130 00', `IBAN: ${iban}`],
    ['GB82WEST12345698765432', 'GB82 WEST 1234 5698 7654 32'],
    [BAD, ...slips, iban.slice(0, -1), 'US64SVBKUS6S3300958879'],
  ]);
  const uuid = '123e4567-e89b-42d3-a456-426614174000';
  await reads({ type: 'uuid' }, [
    [uuid, `{${uuid.toUpperCase()}}`, `urn:uuid:${uuid}`, uuid.replaceAll('-', '')],
    [BAD, uuid.slice(1), uuid.replace('e', 'g')],
  ]);
});

describe('a duration', () => {
  it('gives one number in every spelling', async () => {
    await fc.assert(
      fc.asyncProperty(fc.nat(999), fc.nat(59), fc.nat(59), fc.constantFrom(['seconds', 1], ['minutes', 60], ['hours', 3600], ['days', 86400]), async (h, m, s, [unit, size]) => {
        const rest = [m, s].map((part) => `:${String(part).padStart(2, '0')}`).join('');
        const texts = [h + rest, `${h}h ${m}m ${s}s`, `PT${h}H${m}M${s}S`, `${Math.floor(h / 24)} days, ${h % 24}${rest}`];
        await reads({ type: 'duration', unit }, [[(h * 3600 + m * 60 + s) / size, ...texts]]);
      }),
      seeded(10),
    );
    await reads({ type: 'duration', unit: 'hours', max: '30:00' }, [
      [7.5, '7:30', '7.5', '7h30', '7,5 Std.', '450 min', '7時間30分', '7 hours and 30 minutes'],
      [-1.5, '-1:30'],
      [0.025, '1:30.0'],
      [BAD, '7:75', '7:30 PM', 'P1M', 'PT', '30m 7h', '1 month', '-1 day, 23:00:00', '31:00'],
    ]);
  });

  it("is read from a workbook's stored time, and says what it assumed", async () => {
    const rows = [['n', 'v'], ['a', { t: 'n', v: 0.3125, z: 'h:mm' }], ['b', { t: 'n', v: 1.5, z: '[h]:mm' }], ['c', 8]];
    for (const type of ['xlsx', 'xls'])
      assert.deepEqual(await read({ type: 'duration', unit: 'hours' }, new Blob([writeWorkbook([{ rows }], type)])), [7.5, 36, 8]);
    const { summary } = await imported(quoted(['90', '1:30']), { schema: { fields: [{ key: 'v', type: 'duration' }] } });
    assert.deepEqual(summary.notices.map(({ code }) => code), ['duration-seconds', 'duration-clock']);
  });
});

describe('all these types', () => {
  const fields = [
    { key: 'ref', type: 'uuid' },
    { key: 'country', type: 'country' },
    { key: 'phone', type: 'phone', country: { field: 'country' } },
    { key: 'price', type: 'decimal' },
    { key: 'account', type: 'iban' },
    { key: 'hours', type: 'duration', unit: 'hours' },
  ];
  const lines = [
    '123E4567-E89B-42D3-A456-426614174000;Namibia;061 221234;1,234;NO93 8601 1117 947;7h 20m',
    '223e4567-e89b-42d3-a456-426614174000;NOR;+47 21 23 45 67;-5,10;BE68539007547034;25:00',
    '323e4567-e89b-42d3-a456-426614174000;Spanien;;12345678901234567890,123;BE68539007547034;1,25 h',
  ];
  const file = ['ref;country;phone;price;account;hours', ...lines].join('\n');

  it('come back the same from a download', async () => {
    const { rows } = await imported(file, { schema: { fields } });
    assert.deepEqual(rows.map(({ price }) => price), ['1.234', '-5.1', '12345678901234567890.123']);
    const { importer } = await reviewing(file, { schema: { fields } });
    for (const format of ['csv', 'xlsx'])
      for (const locale of ['en-US', 'de-DE'])
        assert.deepEqual((await imported(await importer.download('all', format), { schema: { fields }, locale })).rows, rows);
  });

  it('find their columns by their values', async () => {
    const { rows } = await imported(['Xa;Xb;phone;price;Xc;hours', ...lines].join('\n'), { schema: { fields } });
    assert.deepEqual(rows, (await imported(file, { schema: { fields } })).rows);
  });

  it('equal a stored record however it spells them', async () => {
    const values = { ref: lines[0].slice(0, 36), country: 'na', phone: '+26461221234', price: '1.23400', account: 'NO93 8601 1117 947', hours: 22 / 3 };
    const findExisting = (keys) => keys.map((_, at) => (at === 0 ? { id: 1, values } : null));
    const { summary } = await imported(file, { schema: { key: ['ref'], fields }, hooks: { findExisting } });
    assert.deepEqual(summary.changes, { new: 2, changed: 0, unchanged: 1 });
  });

  it('are compared by value in rules', async () => {
    const schema = {
      fields: [
        { key: 'low', type: 'decimal', decimals: 2 },
        { key: 'high', type: 'decimal' },
        { key: 'rest', type: 'duration', unit: 'minutes' },
        { key: 'work', type: 'duration', unit: 'hours' },
      ],
      rules: [
        { field: 'high', min: { field: 'low' } },
        { field: 'rest', max: { field: 'work' } },
        { field: 'work', when: { low: 9 }, required: true },
      ],
    };
    const text = 'low,high,rest,work\n9,10,30,\n100000000000000000.02,100000000000000000.01,30,1\n1,1,61,1\n';
    const { issues } = await imported(text, { schema, invalidRows: 'include' });
    assert.deepEqual(brief(issues), ['2 work required', '3 high min', '4 rest max']);
  });

  it('refuse a faulty schema with its path', async () => {
    for (const [field, wording] of [
      [{ type: 'phone', country: 'UK' }, /\.country: "UK" is not/],
      [{ country: 'GB' }, /\.country: does not apply/],
      [{ type: 'integer', decimals: 2 }, /\.decimals: does not apply/],
      [{ type: 'number', unit: 'hours' }, /\.unit: does not apply/],
      [{ type: 'country', default: 'Atlantis' }, /\.default:/],
      [{ type: 'decimal', decimals: 1, default: '0.25' }, /\.default:/],
      [{ type: 'duration', min: '2h', max: '1h' }, /\.min: must not be above/],
    ])
      await refuses(read(field, ['1']), 'invalid-schema', wording);
  });
});
