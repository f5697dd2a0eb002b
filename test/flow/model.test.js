// Random edits, bulk fixes, deletions, undos and redos, against plain arrays and against a replay of the recipe.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { reviewing, set } from '../support/importer.js';
import { imported } from '../support/imports.js';
import { seeded } from '../support/random.js';

const KEYS = ['name', 'code', 'age', 'boss', 'limit'];
const schema = {
  fields: [
    { key: 'name', required: true },
    { key: 'code', unique: true },
    { key: 'age', type: 'integer', max: 50 },
    { key: 'boss', references: 'code' },
    { key: 'limit', type: 'integer' },
  ],
  rules: [
    { field: 'boss', when: { name: ['a', 'ab'] }, required: true },
    { field: 'limit', min: { field: 'age' } },
    { requireOne: ['age', 'limit'], when: { boss: true } },
  ],
};

const text = fc.constantFrom('', 'a', 'b', 'ab', 'B', '1', '12', '77');
const field = fc.constantFrom(...KEYS);
const action = fc.oneof(
  fc.record({ kind: fc.constant('edit'), at: fc.nat(), field, text }),
  fc.record({
    kind: fc.constant('paste'),
    at: fc.nat(),
    field,
    texts: fc.array(text, { minLength: 1, maxLength: 4 }),
  }),
  fc.record({
    kind: fc.constant('replace'),
    field,
    find: fc.constantFrom('a', 'b', '1'),
    replace: fc.constantFrom('', 'b', '2', '$&'),
    matchCase: fc.boolean(),
  }),
  fc.record({
    kind: fc.constantFrom('set-group', 'delete-group', 'keep-first', 'keep-last'),
    at: fc.nat(),
    text,
  }),
  fc.record({ kind: fc.constantFrom('delete', 'add', 'undo', 'undo', 'redo'), at: fc.nat() }),
);

/** With a hook, the same rule is the host's, so that rows also pass through its stages. */
const refuseB = {
  rows: (rows) => rows.forEach((row) => row.values.name === 'B' && row.cell('name').error('No B.')),
};

function errorsOf(row, rows, hooked) {
  const { name, code, age, boss, limit } = row;
  const areNumbers = [age, limit].every((each) => /^\d+$/.test(each));
  return [
    !boss && ['a', 'ab'].includes(name) && 'boss required',
    boss && !rows.some((other) => other.code === boss) && 'boss references',
    limit && !/^\d+$/.test(limit) && 'limit type',
    areNumbers && Number(limit) < Number(age) && 'limit min',
    boss && !age && !limit && 'age requireOne',
    !name && 'name required',
    hooked && name === 'B' && 'name custom',
    age && !/^\d+$/.test(age) && 'age type',
    /^\d+$/.test(age) && Number(age) > 50 && 'age max',
    code && rows.some((other) => other !== row && other.code === code) && 'code unique',
  ].filter(Boolean);
}

/** Does one action to the importer, and gives the model's rows after it; nothing if it came to nothing. */
async function act(importer, model, action, hooked) {
  const { kind, at, field, text } = action;
  const rows = structuredClone(model.rows);
  const target = rows[at % rows.length];
  const without = (gone) => ({ ...model, rows: rows.filter((row) => !gone.includes(row)) });
  const fix = async (request) => {
    const { operation } = await importer.previewFix(request);
    if (operation) await importer.apply(operation);
    return operation;
  };

  if (kind === 'add') {
    await importer.apply({ type: 'add', count: 1 });
    return {
      rows: [...rows, { row: model.last + 1, name: '', code: '', age: '', boss: '', limit: '' }],
      last: model.last + 1,
    };
  }
  if (!target && kind !== 'replace') return undefined;
  if (kind === 'delete') {
    await importer.apply({ type: 'delete', rows: [target.row] });
    return without([target]);
  }
  if (kind === 'edit') {
    await importer.apply(set(target.row, field, text));
    target[field] = text;
  } else if (kind === 'paste') {
    const targets = rows.slice(at % rows.length).slice(0, action.texts.length);
    const texts = action.texts.slice(0, targets.length);
    await importer.apply({ type: 'set', rows: targets.map(({ row }) => row), texts: { [field]: texts } });
    targets.forEach((row, place) => (row[field] = texts[place]));
  } else if (kind === 'replace') {
    const { find, replace, matchCase } = action;
    if (!(await fix({ action: 'replace', field, find, replace, matchCase }))) return undefined;
    for (const row of rows)
      row[field] = row[field].split(new RegExp(find, matchCase ? '' : 'i')).join(replace);
  } else {
    const groups = importer.state.review.problems.filter(
      ({ code }) => !kind.startsWith('keep') || code === 'unique',
    );
    const group = groups[at % groups.length];
    if (!group) return undefined;
    const members = rows.filter((row) =>
      errorsOf(row, rows, hooked).includes(`${group.fields[0]} ${group.code}`),
    );
    assert.equal(group.count, members.length);
    if (kind !== 'set-group') {
      await fix({ action: kind === 'delete-group' ? 'delete' : kind, problem: group.id });
      const kept = (row) =>
        members[kind === 'keep-first' ? 'find' : 'findLast'](({ code }) => code === row.code) === row;
      return without(members.filter((row) => kind === 'delete-group' || !kept(row)));
    }
    await fix({ action: 'set', problem: group.id, field: group.fields[0], text });
    for (const row of members) row[group.fields[0]] = text;
  }
  return { ...model, rows };
}

async function checked(importer) {
  while (importer.state.review.counts.pending > 0) await new Promise(setImmediate);
  return importer.rows(0, 100);
}

it('agrees with a plain model and with a replay, whatever is done in review', () => {
  const table = fc.array(
    fc.tuple(text, text, text, text, text).filter((cells) => cells.some(Boolean)),
    { minLength: 1, maxLength: 20 },
  );
  const property = fc.asyncProperty(
    table,
    fc.array(action, { maxLength: 16, size: 'max' }),
    fc.boolean(),
    async (cells, actions, hooked) => {
      const file = new File([`Name,Code,Age,Boss,Limit\n${cells.join('\n')}\n`], 'model.csv');
      const options = {
        schema,
        invalidRows: 'include',
        read: { header: 1, delimiter: ',' },
        hooks: hooked ? refuseB : {},
      };
      const { importer, chunks } = await reviewing(file, options);
      await importer.list({ filter: 'all' });
      const past = [
        {
          rows: cells.map(([name, code, age, boss, limit], at) => ({
            row: at + 2,
            name,
            code,
            age,
            boss,
            limit,
          })),
          last: cells.length + 1,
        },
      ];
      let future = [];

      for (const step of actions) {
        if (step.kind === 'undo' || step.kind === 'redo') {
          await importer[step.kind]();
          if (step.kind === 'undo' && past.length > 1) future.push(past.pop());
          if (step.kind === 'redo' && future.length > 0) past.push(future.pop());
        } else {
          const after = await act(importer, past.at(-1), step, hooked);
          if (after) [future] = [[], past.push(after)];
        }
        const { rows } = past.at(-1);
        // What a file says of a whole row, such as that it looks like a footer, is not modelled.
        const errors = (issues) =>
          issues
            .filter(({ field }) => field)
            .map(({ field, code }) => `${field} ${code}`)
            .sort();
        assert.deepEqual(
          (await checked(importer)).map(({ row, cells, issues }) => [{ row, ...cells }, errors(issues)]),
          rows.map((row) => [row, errorsOf(row, rows, hooked).sort()]),
        );
        assert.equal(
          importer.state.review.counts.errors,
          rows.filter((row) => errorsOf(row, rows, hooked).length > 0).length,
        );
      }

      await importer.next();
      const { recipe, summary } = importer.state.result;
      const replayed = await imported(file, { ...options, recipe: JSON.parse(JSON.stringify(recipe)) });
      assert.deepEqual(
        replayed.rowNumbers,
        past.at(-1).rows.map(({ row }) => row),
      );
      assert.deepEqual(
        [replayed.rows, replayed.issues, replayed.summary],
        [chunks[0].rows, chunks[0].issues, summary],
      );
    },
  );
  return fc.assert(property, { ...seeded(80), endOnFailure: true });
});
