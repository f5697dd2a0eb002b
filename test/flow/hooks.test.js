import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { brief, imported, refuses } from '../support/imports.js';
import { seeded } from '../support/random.js';

const NAME = { key: 'name' };
const AGE = { key: 'age', type: 'integer', min: 0 };
const FILE = 'Name,Age\nAda,36\nBo,old\n\nCy,\n';
const eachRow = (act) => ({ rows: (rows) => rows.forEach(act) });
const run = (options, fields = [NAME, AGE], file = FILE) =>
  imported(file, { schema: { id: 'people', fields }, invalidRows: 'include', ...options });
const column = (rows, key) => rows.map((row) => row[key]);

describe('column and row hooks', () => {
  it('run in order, in batches that know their place and the metadata', async () => {
    const metadata = { tenant: 7 };
    const calls = [];
    const contexts = [];
    const note = (name) => async (items, context) => {
      calls.push(`${name} ${context.batch.index}/${context.batch.count} ${column(items, 'row')}`);
      contexts.push([context.metadata === metadata, context.schemaId, context.signal.aborted]);
    };
    await run({ batchSize: 2, metadata, hooks: { rows: note('rows'), columns: { age: note('age') } } });
    assert.deepEqual(calls, ['age 0/2 2,3', 'age 1/2 5', 'rows 0/2 2,3', 'rows 1/2 5']);
    assert.deepEqual(contexts, Array(4).fill([true, 'people', false]));
  });

  it('get every row once, and account for it, whatever the sizes', async () => {
    const size = fc.integer({ min: 1, max: 9 });
    const property = fc.asyncProperty(
      fc.array(fc.boolean(), { minLength: 1, maxLength: 25 }),
      size,
      size,
      async (kept, batchSize, chunkSize) => {
        const seen = [];
        const hooks = eachRow((row) => {
          seen.push(row.values.age);
          if (!kept[row.values.age]) row.exclude();
        });
        const ages = [...kept.keys()];
        const file = `Name,Age\n${ages.map((age) => `P,${age}\n`).join('')}`;
        const { rows, summary } = await run({ hooks, batchSize, chunkSize }, undefined, file);
        assert.deepEqual(seen, ages);
        assert.deepEqual(
          column(rows, 'age'),
          ages.filter((age) => kept[age]),
        );
        assert.equal(summary.excluded, kept.length - rows.length);
      },
    );
    await fc.assert(property, { ...seeded(), numRuns: 20 });
  });

  it('see typed values, the text of bad ones, and what earlier hooks set', async () => {
    const seen = [];
    const columns = { name: (cells) => cells.forEach((cell) => cell.set(cell.value.toUpperCase())) };
    await run({ hooks: { columns, ...eachRow(({ values, valid }) => seen.push([values, valid])) } });
    assert.deepEqual(seen, [
      [{ name: 'ADA', age: 36 }, true],
      [{ name: 'BO', age: 'old' }, false],
      [{ name: 'CY', age: null }, true],
    ]);
  });

  it("compute a field from an option's data", async () => {
    const plan = {
      key: 'plan',
      type: 'multiselect',
      options: [
        { value: 'a', data: 1.5 },
        { value: 'b', data: 1000 },
      ],
    };
    const hooks = eachRow((row) =>
      row.cell('price').set(row.cell('plan').options.reduce((sum, { data }) => sum + data, 0)),
    );
    const price = { key: 'price', type: 'number', computed: true, required: true };
    const { rows, issues } = await run(
      { hooks },
      [NAME, plan, price],
      'Name,Plan,Price\nAda,a|b,9\nBo,a,9\n',
    );
    assert.deepEqual([column(rows, 'price'), issues], [[1001.5, 1.5], []]);
  });

  it('split and merge', async () => {
    const hooks = eachRow((row) => {
      const [first, last] = row.values.name.split(' ');
      row.cell('name').set(first);
      row.cell('family').set(last);
      row.cell('tag').set(`${last}-${row.values.age}`);
    });
    const fields = [NAME, AGE, { key: 'family', computed: true }, { key: 'tag', computed: true }];
    const { rows } = await run({ hooks }, fields, 'Name,Age\nAda King,36\n');
    assert.deepEqual(rows, [{ name: 'Ada', age: 36, family: 'King', tag: 'King-36' }]);
  });

  it("set values that the file's own spelling does not bend", async () => {
    const hooks = eachRow((row) => {
      row.cell('price').set(1.234);
      row.cell('day').set('2024-03-04');
      row.cell('share').set(0.5);
    });
    const fields = [
      { key: 'price', type: 'number' },
      { key: 'day', type: 'date' },
      { key: 'share', type: 'percent' },
    ];
    const { rows } = await run({ hooks }, fields, 'Price;Day;Share\n1.000,5;25.12.2024;3%\n');
    assert.deepEqual(rows, [{ price: 1.234, day: '2024-03-04', share: 0.5 }]);
  });

  it('have what they set checked again', async () => {
    const ages = { Ada: -1, Bo: 41, Cy: 1.5 };
    const { issues } = await run({ hooks: eachRow((row) => row.cell('age').set(ages[row.values.name])) });
    assert.deepEqual(brief(issues), ['2 age min', '5 age type']);
  });

  it('make and clear duplicates, across batches', async () => {
    const hooks = eachRow((row) => {
      if (row.row === 3) row.cell('name').set('Other');
      if (row.row === 5) row.cell('name').set('Cy');
      if (row.row === 7) row.exclude();
    });
    const file = 'Name,Age\nAda,1\nAda,2\nCy,3\nDi,4\nEd,5\nEd,6\n';
    const { issues } = await run({ hooks, batchSize: 2 }, [{ ...NAME, unique: true }, AGE], file);
    assert.deepEqual(brief(issues), ['4 name unique', '5 name unique']);
  });

  it('leave a required computed field in error if they do not fill it', async () => {
    const hooks = eachRow((row) => row.row !== 2 && row.cell('id').set('x'));
    const { issues } = await run({ hooks }, [NAME, { key: 'id', computed: true, required: true }]);
    assert.deepEqual(brief(issues), ['2 id required']);
  });

  it('block only with errors, and not with those of a row they leave out', async () => {
    const remark = (row) => {
      if (!row.valid) return row.exclude('Unreadable.');
      if (row.row === 2) return row.cell('age').warning('Rather old.', 'old');
      return row.info('New here.');
    };
    const { issues, summary } = await run({ invalidRows: 'block', hooks: eachRow(remark) });
    assert.deepEqual(issues, [
      { row: 2, field: 'age', level: 'warning', code: 'old', message: 'Rather old.' },
      { row: 5, field: null, level: 'info', code: 'custom', message: 'New here.' },
    ]);
    assert.deepEqual([summary.total, summary.imported, summary.excluded], [3, 2, 1]);
    await refuses(
      run({ invalidRows: 'block', hooks: eachRow((row) => row.error('No.')) }, [NAME]),
      'invalid-rows',
    );
  });

  it('fail the import when they throw, misuse a row or time out', async () => {
    const cause = new Error('offline');
    await assert.rejects(run({ hooks: { columns: { age: () => Promise.reject(cause) } } }), {
      code: 'hook-failed',
      cause,
    });
    await refuses(run({ hooks: eachRow((row) => row.cell('agee')) }), 'hook-failed', /no field "agee"/);
    await refuses(run({ hooks: eachRow((row) => row.cell('age').set(NaN)) }), 'hook-failed', /must be/);
    await refuses(run({ hooks: eachRow((row) => (row.values.age = 1)) }), 'hook-failed');
    await refuses(
      run({ hookTimeout: 1, hooks: { rows: () => new Promise(() => {}) } }),
      'hook-failed',
      /in time/,
    );
  });

  it('are aborted with the import', async () => {
    const controller = new AbortController();
    let given;
    const rows = (_, { signal }) => {
      given = signal;
      controller.abort();
      return new Promise(() => {});
    };
    await assert.rejects(run({ signal: controller.signal, hooks: { rows } }));
    assert.equal(given.aborted, true);
  });

  it('are refused for a field that the schema lacks', async () => {
    await refuses(run({ hooks: { columns: { agee: () => {} } } }), 'invalid-schema', /agee/);
  });
});

describe('validators', () => {
  it('give any kind of verdict, at once or later', async () => {
    const verdicts = { a: true, b: undefined, c: false, d: 'No d.', e: { message: 'Hm.', level: 'warning' } };
    const file = 'Name,Age\na,1\nb,1\nc,1\nd,1\ne,1\n';
    for (const validator of [(name) => verdicts[name], async (name) => verdicts[name]]) {
      const { issues } = await run({}, [{ ...NAME, validators: [validator] }], file);
      assert.deepEqual(
        issues.map(({ row, level, message }) => `${row} ${level} ${message}`),
        ['4 error This site does not accept this value. Enter another.', '5 error No d.', '6 warning Hm.'],
      );
    }
  });

  it('are awaited when they give a promise of another library', async () => {
    const validators = [() => ({ then: (resolve) => resolve(true) })];
    assert.deepEqual((await run({}, [{ ...NAME, validators }])).issues, []);
  });

  it('go by name with arguments, see what hooks set, and skip empty and bad cells', async () => {
    const calls = [];
    const under = (value, { row, args, metadata }) => {
      calls.push([value, row, args, metadata]);
      return value < args.limit;
    };
    const hooks = { validators: { under }, ...eachRow((row) => row.row === 2 && row.cell('age').set(70)) };
    const { issues } = await run({ hooks, metadata: 'm' }, [
      { ...AGE, validators: [{ type: 'under', limit: 65 }] },
      NAME,
    ]);
    assert.deepEqual(calls, [[70, 2, { limit: 65 }, 'm']]);
    assert.deepEqual(brief(issues), ['2 age under', '3 age type']);
  });

  it('fail the import when unknown or throwing', async () => {
    await refuses(run({}, [{ ...NAME, validators: ['vat'] }]), 'invalid-schema', /fields\[0\]\.validators/);
    await refuses(
      run({}, [{ ...NAME, validators: [() => Promise.reject(new Error('down'))] }]),
      'hook-failed',
      /down/,
    );
  });
});

describe("the host's transforms", () => {
  it('run in order with built-in ones, as functions or by name with arguments', async () => {
    const hooks = { transforms: { pad: (text, { width }) => text.padStart(width, 'x') } };
    const transforms = [{ type: 'pad', width: 4 }, 'uppercase', (text) => `${text}a`];
    const { rows } = await run({ hooks }, [{ ...NAME, transforms }]);
    assert.deepEqual(column(rows, 'name'), ['XADAa', 'XXBOa', 'XXCYa']);
  });

  it('fail the import when unknown, or when they give no text', async () => {
    await refuses(run({}, [{ ...NAME, transforms: ['pad'] }]), 'invalid-schema', /pad/);
    await refuses(run({}, [{ ...NAME, transforms: [() => 1] }]), 'hook-failed', /Ada/);
  });
});
