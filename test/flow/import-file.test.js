import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { importFile, readTable, suggestMapping, toCSV } from '../../src/core.ts';
import { brief, imported, refuses } from '../support/imports.js';
import { seeded } from '../support/random.js';
import { serve } from '../support/site.js';

const schema = {
  id: 'people',
  fields: [
    { key: 'name', required: true },
    { key: 'age', type: 'integer' },
  ],
};
const MIXED = 'Name,Age\nAda,36\nBo,old\nCy,7\n';
const people = (count) =>
  `Name,Age\n${Array.from({ length: count }, (_, at) => `Person ${at},${at}\n`).join('')}`;

describe('chunks', () => {
  it('come in order, with the summary on the last', async () => {
    const { chunks } = await imported(new File([people(5)], 'people.csv'), { schema, chunkSize: 2 });
    assert.deepEqual(
      chunks.map(({ index, count, last, rowNumbers }) => [index, count, last, rowNumbers]),
      [
        [0, 3, false, [2, 3]],
        [1, 3, false, [4, 5]],
        [2, 3, true, [6]],
      ],
    );
    assert.equal(new Set(chunks.map(({ id }) => id)).size, 3);
    assert.equal(new Set(chunks.map(({ importId }) => importId)).size, 1);
    assert.deepEqual(
      [chunks[0].schemaId, chunks[0].source, chunks[0].summary],
      ['people', { name: 'people.csv' }, undefined],
    );
    assert.deepEqual(chunks[2].summary, {
      total: 5,
      imported: 5,
      unconfirmed: 0,
      unusedColumns: [],
      totals: {},
      excluded: 0,
      deleted: 0,
      invalid: 0,
      edited: 0,
      notices: [],
    });
  });

  it('hold every row of a file of many blocks once', async () => {
    const { rows } = await imported(people(40_000), { schema, chunkSize: 777 });
    assert.equal(rows.length, 40_000);
    assert.ok(rows.every(({ name, age }, at) => name === `Person ${at}` && age === at));
  });

  it('stop at the signal, which gives its reason', async () => {
    const controller = new AbortController();
    const seen = [];
    const run = async () => {
      for await (const { index } of importFile(people(9), {
        schema,
        chunkSize: 1,
        signal: controller.signal,
      })) {
        if (seen.push(index) === 2) controller.abort(new Error('enough'));
      }
    };
    await assert.rejects(run, /enough/);
    assert.deepEqual(seen, [0, 1]);
  });
});

describe('invalid rows', () => {
  it('block the import by default', () => refuses(imported(MIXED, { schema }), 'invalid-rows', /1 row/));

  it('can be excluded', async () => {
    const { rowNumbers, issues, summary } = await imported(MIXED, { schema, invalidRows: 'exclude' });
    assert.deepEqual([rowNumbers, issues], [[2, 4], []]);
    assert.deepEqual([summary.total, summary.imported, summary.excluded, summary.invalid], [3, 2, 1, 1]);
  });

  it('can be included, with their text and issues', async () => {
    const { rows, issues } = await imported(MIXED, { schema, invalidRows: 'include' });
    assert.deepEqual(rows[1], { name: 'Bo', age: 'old' });
    assert.deepEqual(brief(issues), ['3 age type']);
  });

  it('leave one empty last chunk when all are excluded', async () => {
    const { chunks } = await imported('Name,Age\nBo,old\n', { schema, invalidRows: 'exclude' });
    assert.deepEqual(
      chunks.map(({ rows, last, summary }) => [rows, last, summary.excluded]),
      [[[], true, 1]],
    );
  });

  it("carry the host's own wording", async () => {
    const fields = [{ key: 'name' }, { key: 'age', type: 'integer', messages: { type: 'Years, please.' } }];
    const { issues } = await imported(MIXED, { schema: { fields }, invalidRows: 'include' });
    assert.equal(issues[0].message, 'Years, please.');
  });
});

describe('the shape of a row', () => {
  it('lacks a field with no column, and has one with a default', async () => {
    const fields = [
      { key: 'name' },
      { key: 'fax' },
      { key: 'tier', required: true, default: 'free' },
      { key: 'age' },
    ];
    const { rows } = await imported('Name,Age\nAda,\n', { schema: { fields } });
    assert.deepEqual(rows, [{ name: 'Ada', tier: 'free', age: null }]);
  });

  it('has custom fields and unmatched columns apart, whatever they are called', async () => {
    const fields = [{ key: 'size', custom: true }, { key: 'name' }];
    const text = 'Name,Size,,Note,Note,__proto__\nAda,M,x,a,,<b>\n';
    const { rows } = await imported(text, { schema: { fields }, includeUnmatched: true });
    assert.equal(
      JSON.stringify(rows),
      '[{"name":"Ada","_custom":{"size":"M"},"_unmatched":{"Column C":"x","Note":"a","Note (2)":null,"__proto__":"<b>"}}]',
    );
  });

  it("comes from built-in and the host's transforms, in order", async () => {
    const fields = [{ key: 'name', transforms: ['initial', (text) => `${text}x`, 'uppercase'] }];
    const hooks = { transforms: { initial: (text) => text.slice(0, 1) } };
    assert.deepEqual((await imported('Name\n ada\n', { schema: { fields }, hooks })).rows, [{ name: 'AX' }]);
  });
});

describe('unique', () => {
  const flagged = async (text, schema) =>
    brief((await imported(text, { schema, invalidRows: 'include' })).issues);

  it('compares typed values', async () => {
    const fields = [{ key: 'name' }, { key: 'code', type: 'number', unique: true }];
    assert.deepEqual(await flagged('Name,Code\na,1.50\nb,2\nc,1.5\n', { fields }), [
      '2 code unique',
      '4 code unique',
    ]);
  });

  it('holds over several fields together, unless one is blank', async () => {
    const compound = { fields: [{ key: 'city' }, { key: 'street' }], unique: [['city', 'street']] };
    const issues = await flagged('City,Street\nab,c\na,bc\nab,c\nx,\nx,\n', compound);
    assert.deepEqual(issues, ['2 city unique', '2 street unique', '4 city unique', '4 street unique']);
  });

  it('is not fooled by two values with one hash', async () => {
    // Found by a search for a collision of src/engine/hash.ts.
    const [a, b] = ['kcgoafonggkooa', 'gmkjfboppkmlca'];
    const issues = await flagged(`Code\n${a}\n${b}\nz\nz\n`, { fields: [{ key: 'code', unique: true }] });
    assert.deepEqual(issues, ['4 code unique', '5 code unique']);
  });

  it('flags exactly the values that occur twice', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.constantFrom('', 'a', 'b', 'c', 'A', 'd', 'e'), { minLength: 1, maxLength: 12 }),
        async (codes) => {
          const text = `Name,Code\n${codes.map((code, at) => `n${at},${code}\n`).join('')}`;
          const expected = codes.flatMap((code, at) =>
            code && codes.indexOf(code) !== codes.lastIndexOf(code) ? [`${at + 2} code unique`] : [],
          );
          assert.deepEqual(
            await flagged(text, { fields: [{ key: 'name' }, { key: 'code', unique: true }] }),
            expected,
          );
        },
      ),
      seeded(40),
    ));
});

describe('dates that could be read in two ways', () => {
  const dates = {
    fields: [
      { key: 'joined', type: 'date' },
      { key: 'left', type: 'date' },
    ],
  };
  const late = (...last) => `Joined,Left\n${'2024-01-01,2024-01-01\n'.repeat(1500)}${last.join('\n')}\n`;

  it('are asked about, however late they come', () =>
    refuses(
      imported(late('03/04/2024,'), { schema: dates }),
      'ambiguous-format',
      /3 April 2024.*4 March 2024/,
    ));

  it("follow the file's other columns, however late those tell", async () => {
    const { rows } = await imported(late('03/04/2024,', ',12/25/2024'), { schema: dates, locale: 'en-GB' });
    assert.equal(rows[1500].joined, '2024-03-04');
  });
});

describe('guesses', () => {
  it('a doubtful delimiter is in the notices, unless the host states it', async () => {
    const codes = async (read) =>
      (await imported('Name\nDoe, Jo\nRoe, Al\nPoe, Ed\n', { schema, read })).summary.notices.map(
        ({ code }) => code,
      );
    assert.ok((await codes()).includes('guessed-delimiter'));
    assert.deepEqual(await codes({ delimiter: ';' }), []);
  });

  it('a second currency in a column is in the notices, but not a second spelling of the first', async () => {
    const notices = async (...amounts) => {
      const { summary } = await imported(['Price', ...amounts].join('\n'), {
        schema: { fields: [{ key: 'price', type: 'currency' }] },
      });
      return summary.notices.map(({ message }) => message);
    };
    assert.deepEqual(await notices('€5', '-7', '8 EUR', '(€2)', 'N/A'), []);
    assert.match((await notices('$5', '6', '7 €'))[0], /^Price has amounts in both \$ and €/);
    assert.match((await notices('$5', 'USD 6', 'CAD 7'))[0], /both USD and CAD/);
  });

  it("the host's matches are held to the same threshold as ours", async () => {
    const firstRow = async (confidence) => {
      const hooks = { matchColumns: () => [{ field: 'age', column: 1, confidence }] };
      return (await imported('Name,Zq\nAda,36\n', { schema, hooks })).rows[0];
    };
    assert.deepEqual(await firstRow(0.6), { name: 'Ada', age: 36 });
    assert.deepEqual(await firstRow(0.1), { name: 'Ada' });
  });
});

describe('refusals', () => {
  it('name a required field with no column', () =>
    refuses(imported('Age\n3\n', { schema }), 'missing-field', /Name/));
  it('name the limit on rows', () =>
    refuses(imported(people(4), { schema, maxRows: 3 }), 'too-many-rows', /3 rows/));
  it('name the limit on size', () =>
    refuses(imported(people(400), { schema, maxFileSize: 2048 }), 'file-too-large', /2 KB/));
  it('name a faulty option', () =>
    refuses(imported(MIXED, { schema, read: { shet: 1 } }), 'invalid-option', /read\.shet/));
  it('say that there is no schema', () => refuses(imported(MIXED, {}), 'invalid-schema'));
  it('say what a source can be', () => refuses(imported(42, { schema }), 'unsupported-format', /Blob/));

  it("name the text that a host's transform failed on", () => {
    const fields = [{ key: 'name', transforms: [(text) => (text === 'Bo' ? undefined : text)] }];
    return refuses(imported(MIXED, { schema: { fields } }), 'hook-failed', /"Bo"/);
  });
});

describe('a source on the web', () => {
  it('is downloaded and named, or refused with its status', async (t) => {
    const site = await serve((request, response) =>
      response.writeHead(request.url === '/gone' ? 404 : 200).end(people(2)),
    );
    t.after(site.close);
    const { chunks } = await imported(new URL('/my%20list.csv', site.origin), { schema });
    assert.deepEqual([chunks[0].source.name, chunks[0].rows.length], ['my list.csv', 2]);
    await refuses(imported(new URL('/gone', site.origin), { schema }), 'download-failed', /404/);
    await refuses(imported(new Response(people(400)), { schema, maxFileSize: 100 }), 'file-too-large');
  });
});

describe('suggestMapping', () => {
  it("takes a field called only Name for a person's, unless the schema is about things", async () => {
    const table = { headers: ['Nom complet'], rows: [['Ada King'], ['Bo Lind']] };
    const isSure = async (...keys) =>
      (await suggestMapping(table, { fields: keys.map((key) => ({ key })) }))[0]?.confidence >= 0.85;
    assert.equal(await isSure('name'), true);
    assert.equal(await isSure('name', 'email', 'amount'), true);
    assert.equal(await isSure('name', 'sku', 'price'), false);
  });

  it('gives each match with its confidence and reason', async () => {
    const matches = await suggestMapping(
      { headers: ['Shoe', 'AGE', 'name'], rows: [['x', '3', 'Ada']] },
      schema,
    );
    assert.deepEqual(matches.map(({ field, column }) => [field, column]).sort(), [
      ['age', 1],
      ['name', 2],
    ]);
    assert.ok(matches.every(({ confidence, reason }) => confidence >= 0.85 && /\w \w/.test(reason)));
  });
});

describe('toCSV', () => {
  it('writes objects under a header of all their keys', () => {
    const rows = [
      { a: 'x,y', b: null },
      { a: -1.5, c: ['p', 'q'], _custom: { a: true } },
    ];
    assert.equal(toCSV(rows), 'a,b,c,a\r\n"x,y",,,\r\n-1.5,,"p, q",true\r\n');
  });

  it('keeps text from running as a formula, unless told not to', () => {
    assert.equal(toCSV([['=1+1', '@x', -3]]), "'=1+1,'@x,-3\r\n");
    assert.equal(toCSV([['=1+1', 'b']], { escapeFormulas: false, delimiter: ';' }), '=1+1;b\r\n');
  });

  it('writes what readTable reads back', () => {
    const cell = fc.string({ unit: fc.constantFrom('a', 'é', ',', '"', '\n', ' ', ';') });
    const table = fc.array(
      fc.tuple(cell, cell).map((cells) => ['k', ...cells]),
      { minLength: 1, maxLength: 6 },
    );
    return fc.assert(
      fc.asyncProperty(table, async (rows) => {
        const read = [];
        const opened = await readTable(toCSV(rows), { delimiter: ',', quote: '"', escape: 'double' });
        for await (const batch of opened.records()) read.push(...batch.map(({ cells }) => cells));
        assert.deepEqual(read, rows);
      }),
      seeded(60),
    );
  });
});
