import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { z } from 'zod';
import { createImporter, importFile } from '../../src/core.ts';
import { reviewing, set, until } from '../support/importer.js';
import { brief, imported, refuses } from '../support/imports.js';
import { seeded } from '../support/random.js';
import { newStore } from '../support/store.js';

const fields = [
  { key: 'email', type: 'email', required: true },
  { key: 'name', required: true },
  { key: 'amount', type: 'number' },
  { key: 'plan', type: 'select', options: ['free', 'pro'], default: 'free' },
];
const schema = { key: ['email'], fields };
const finder = (stored) => (keys) =>
  keys.map(({ email }) => {
    const values = stored.find((each) => each.email === email.toLowerCase());
    return values ? { id: values.email[0], values } : null;
  });
const STORED = [
  { email: 'a@x.com', name: 'Ada', amount: '5.00', plan: 'pro' },
  { email: 'b@x.com', name: 'Bo', amount: 1, plan: 'pro' },
];
const FILE = 'email,name,amount,plan\nA@x.com,Ada,5,\nb@x.com,,2,\nc@x.com,Cy,,\n';
const hooks = { findExisting: finder(STORED) };
const changesOf = ({ chunks }) => chunks.flatMap(({ changes }) => changes);

describe('existing records', () => {
  it('agree with a plain model, in every mode', async () => {
    const record = fc.record({
      name: fc.constantFrom('Ada', 'Bo', null),
      amount: fc.constantFrom(1, 2.5, null),
      plan: fc.constantFrom('free', 'pro', null),
    });
    const pairs = fc.array(fc.tuple(record, fc.option(record, { freq: 3 })), { minLength: 1, maxLength: 12 });
    const modes = fc.record({
      existing: fc.constantFrom('update', 'skip', 'update-only'),
      blanks: fc.constantFrom('keep', 'clear'),
      hasHook: fc.boolean(),
    });
    const agrees = async (all, { existing, blanks, hasHook }) => {
      const email = (at) => `${at}@x.com`;
      const stored = all.flatMap(([, values], at) => (values ? [{ ...values, email: email(at) }] : []));
      const file = `email,name,amount,plan\n${all.map(([{ name, amount, plan }], at) => [email(at), name, amount, plan].join()).join('\n')}`;
      const doubled = (amount) => (hasHook && amount ? amount * 2 : amount);
      const expected = all.flatMap(([given, before], at) => {
        const row = { email: email(at), ...given, amount: doubled(given.amount) };
        if (!before)
          return existing === 'update-only' || !row.name
            ? []
            : [[{ ...row, plan: row.plan ?? 'free' }, { type: 'new' }]];
        const said = Object.entries(row).filter(([, value]) => value !== null || blanks === 'clear');
        const changed = said
          .filter(([key, value]) => key !== 'email' && value !== before[key])
          .map(([key]) => key);
        const hasName = row.name ?? (blanks === 'keep' ? before.name : null);
        if (existing === 'skip' || changed.length === 0 || !hasName) return [];
        return [[Object.fromEntries(said), { type: 'changed', id: email(at)[0], fields: changed }]];
      });
      const columns = { amount: (cells) => cells.forEach((cell) => cell.value && cell.set(cell.value * 2)) };
      const result = await imported(file, {
        schema,
        existing,
        blanks,
        invalidRows: 'exclude',
        batchSize: 5,
        chunkSize: 4,
        read: { header: 1 },
        hooks: { findExisting: finder(stored), ...(hasHook && { columns }) },
      });
      assert.deepEqual(
        result.rows.map((row, at) => [row, changesOf(result)[at]]),
        expected,
      );
      const { changes, excluded } = result.summary;
      const count = (type) => expected.filter(([, change]) => change.type === type).length;
      assert.deepEqual(
        [changes.new, changes.changed, excluded],
        [count('new'), count('changed'), all.length - expected.length],
      );
    };
    await fc.assert(fc.asyncProperty(pairs, modes, agrees), { ...seeded(40), endOnFailure: true });
  });

  it('are updated by a key and one column, while a new row still needs what is required', async () => {
    const result = await imported('email,amount\nb@x.com,7\nc@x.com,8\n', {
      schema,
      hooks,
      invalidRows: 'include',
    });
    assert.deepEqual(result.rows, [
      { email: 'b@x.com', amount: 7 },
      { email: 'c@x.com', amount: 8, plan: 'free' },
    ]);
    assert.deepEqual(brief(result.issues), ['3 name required']);
    await refuses(imported('name,amount\nBo,7\n', { schema, hooks }), 'missing-field');
  });

  it('are compared as typed values, however a database spells them', async () => {
    const cases = [
      [
        'date',
        '2024-01-31',
        [new Date('2024-01-31'), new Date(2024, 0, 31), '2024-01-31T00:00:00.000Z'],
        '2024-01-30',
      ],
      [
        'datetime',
        '2024-01-31T09:30:00+01:00',
        [new Date('2024-01-31T08:30Z'), '2024-01-31 08:30:00+00'],
        '2024-01-31T09:30:00Z',
      ],
      ['time', '9:30', ['09:30', '09:30:00.000'], '09:31'],
      ['boolean', 'yes', [1, 't'], 0],
      ['percent', '5%', ['0.050'], 5],
      ['string', '007', ['007'], 7],
      ['multiselect', 'a; b', [['b', 'a']], ['a']],
    ];
    for (const [type, text, same, other] of cases) {
      const all = [...same, other];
      const it = { key: 'it', type, ...(type === 'multiselect' && { options: ['a', 'b'] }) };
      const { rowNumbers } = await imported(`id,it\n${all.map((_, at) => `k${at},${text}\n`).join('')}`, {
        schema: { key: ['id'], fields: [{ key: 'id' }, it] },
        hooks: { findExisting: (keys) => keys.map(({ id }, at) => ({ id, values: { it: all[at] } })) },
      });
      assert.deepEqual(rowNumbers, [all.length + 1], type);
    }
  });

  it('are looked up again after an edit of the key, and copies of a key stay in question', async () => {
    const { importer, chunks } = await reviewing(FILE, { schema, hooks, existing: ['update', 'skip'] });
    const counts = async (expected) => {
      await until(importer, ({ review }) => review.counts.pending === 0);
      const { new: added, changed, unchanged, errors } = importer.state.review.counts;
      assert.deepEqual([added, changed, unchanged, errors], expected);
    };
    await counts([1, 1, 1, 0]);
    await importer.list({ filter: 'changed' });
    assert.deepEqual(
      (await importer.rows(0, 9)).map(({ change }) => change),
      [{ type: 'changed', before: { amount: '1' } }],
    );
    await importer.apply(set(4, 'email', 'a@x.com'));
    await counts([0, 2, 1, 2]);
    await importer.undo();
    await counts([1, 1, 1, 0]);
    await importer.chooseExisting('skip');
    await importer.next();
    assert.deepEqual(chunks[0].rowNumbers, [4]);
    const { recipe, file } = importer.state.result;
    assert.deepEqual(
      (await imported(file, { schema, hooks, recipe, existing: ['update', 'skip'] })).rowNumbers,
      [4],
    );
    assert.deepEqual((await imported(file, { schema, hooks, recipe })).rowNumbers, [3, 4]);
  });

  it('let nothing through when the lookup fails or cannot be trusted', async () => {
    const answers = [
      [() => Promise.reject(new Error('down')), /down/],
      [() => [], /each of the 3 keys/],
      [(keys) => keys.map(() => ({ email: 'a@x.com' })), /id, values/],
      [(keys) => finder(STORED)(keys).reverse(), /order of the keys/],
    ];
    for (const [findExisting, wording] of answers)
      await refuses(imported(FILE, { schema, hooks: { findExisting } }), 'hook-failed', wording);
    await refuses(imported(FILE, { schema, existing: 'skip' }), 'invalid-option', /findExisting/);
    await refuses(
      imported(FILE, { schema: { fields }, hooks, existing: 'skip' }),
      'invalid-option',
      /needs a key/,
    );
  });

  it('are found and compared by what a Standard Schema makes of the cells', async () => {
    const keyed = {
      key: ['email'],
      fields: [
        { key: 'email', schema: z.string().transform((text) => text.replace('y', 'x')) },
        { key: 'name', schema: z.string().transform((text) => text.slice(0, 2)) },
      ],
    };
    const result = await imported('email,name\nb@y.com,Bob\na@y.com,Al\n', {
      schema: keyed,
      hooks,
      existing: 'update-only',
    });
    assert.deepEqual(
      [result.rows, changesOf(result)],
      [[{ email: 'a@x.com', name: 'Al' }], [{ type: 'changed', id: 'a', fields: ['name'] }]],
    );
  });

  it('keep a stored value from a default, whatever is done to the column or to the key', async () => {
    const plain = {
      key: ['email'],
      fields: [{ key: 'email' }, { key: 'name' }, { key: 'plan', default: 'free' }],
    };
    const { importer, chunks } = await reviewing('email,name,plan\na@x.com,Al,\nc@x.com,Cy,\n', {
      schema: plain,
      hooks,
    });
    await importer.apply({ type: 'reshape', action: 'uppercase', fields: ['plan'] });
    await importer.next();
    assert.deepEqual(
      chunks[0].rows.map(({ plan }) => plan),
      [undefined, 'FREE'],
    );

    const rows = (all) =>
      all.forEach((row) => {
        row.cell('email').set(row.values.email.replace('y', 'x'));
        if (row.values.plan) row.cell('plan').set(row.values.plan.toUpperCase());
      });
    const late = await imported('email,name,plan\na@y.com,Al,\n', {
      schema: plain,
      hooks: { ...hooks, rows },
    });
    assert.deepEqual(late.rows, [{ email: 'a@x.com', name: 'Al' }]);
  });

  it('hide neither a damaged row nor a rule that the record does not meet', async () => {
    await refuses(
      imported('email,name\nb@x.com,Bo\na@x.com,Ada,c@x.com,Cy\n', { schema, hooks }),
      'invalid-rows',
    );
    const ruled = { ...schema, rules: [{ field: 'amount', when: { plan: 'free' }, required: true }] };
    const findExisting = finder([{ ...STORED[0], amount: null }, STORED[1]]);
    const { issues } = await imported('email,plan\na@x.com,free\nb@x.com,free\n', {
      schema: ruled,
      hooks: { findExisting },
      invalidRows: 'include',
    });
    assert.deepEqual(brief(issues), ['2 amount required']);
  });

  it('include those of the file before, once they are saved', async () => {
    const stored = [];
    const files = ['Ada', 'Al'].map((name) => new File([`email,name\na@x.com,${name}\n`], `${name}.csv`));
    const types = [];
    for await (const { rows, changes } of importFile(files, {
      schema,
      multiple: true,
      hooks: { findExisting: finder(stored) },
    })) {
      await imported(FILE, { schema, hooks });
      stored.push(...rows);
      types.push(changes[0].type);
    }
    assert.deepEqual(types, ['new', 'changed']);
  });

  it('go again after a reload as they went, although the records have changed', async () => {
    const stored = structuredClone(STORED);
    const store = newStore();
    const options = { schema, hooks: { findExisting: finder(stored) }, drafts: { namespace: 'me', store } };
    const { importer, chunks } = await reviewing(FILE, {
      ...options,
      send: () => Promise.reject(new Error('lost')),
    });
    await assert.rejects(importer.next());
    stored[1].amount = 2;
    stored.push(chunks[0].rows[1]);

    const copy = newStore(store.map);
    importer.reset();
    const again = [];
    const resumed = createImporter({
      ...options,
      drafts: { namespace: 'me', store: copy },
      send: (chunk) => void again.push(chunk),
    });
    await until(resumed, ({ draft }) => draft);
    await resumed.resumeDraft();
    await resumed.next();
    assert.deepEqual(again, chunks);
    assert.deepEqual(resumed.state.result.summary.changes, { new: 1, changed: 1, unchanged: 1 });
  });
});
