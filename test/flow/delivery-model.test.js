// Whole imports against a plain model: edits, undo, a hook that sets values, `unique`, rejections, refusals,
// failures, crashes and resumes, and then a replay. Set RUNS for more of them.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { createImporter } from '../../src/core.ts';
import { set, until } from '../support/importer.js';
import { imported } from '../support/imports.js';
import { seeded } from '../support/random.js';
import { newStore } from '../support/store.js';

const schema = {
  fields: [
    { key: 'name', required: true },
    { key: 'code', unique: true },
    { key: 'shop' },
    { key: 'label', computed: true, required: true },
  ],
};

/** The hook makes some equal codes differ, and some different ones equal. */
const delivered = ({ name, code, shop }) => ({
  name: name || null,
  code: code ? (shop === 'old' ? `old-${code}` : code.toUpperCase()) : null,
  shop: shop || null,
  label: `<${name}>`,
});
const isExcluded = ({ name }) => name === 'skip';
const hooks = {
  rows(rows) {
    for (const row of rows) {
      const values = { name: row.values.name ?? '', code: row.values.code, shop: row.values.shop };
      for (const key of ['code', 'label']) row.cell(key).set(delivered(values)[key]);
      if (isExcluded(values)) row.exclude();
    }
  },
};

const TEXTS = {
  name: fc.constantFrom('', 'a', 'ab', 'ba', 'cc', 'cc', 'skip'),
  code: fc.constantFrom('', 'a', 'A', 'b', 'ab', 'c', 'd', 'e', 'f'),
  shop: fc.constantFrom('old', 'new', 'new'),
};
const operation = fc.oneof(
  ...Object.entries(TEXTS).map(([field, text]) =>
    fc.record({ type: fc.constant('set'), at: fc.nat(), field: fc.constant(field), text }),
  ),
  fc.record({
    type: fc.constant('replace'),
    field: fc.constantFrom('name', 'code'),
    find: fc.constantFrom('a', 'b'),
    text: fc.constantFrom('', 'b', 'c'),
  }),
  fc.record({ type: fc.constantFrom('delete', 'delete-errors', 'accept', 'add'), at: fc.nat() }),
);
const action = fc.oneof(
  { arbitrary: fc.array(operation, { minLength: 1, maxLength: 3 }), weight: 2 },
  { arbitrary: fc.constantFrom('undo', 'undo', 'redo', 'send', 'send', 'send', 'resume'), weight: 3 },
);
const fate = fc.constantFrom(
  'ok',
  'ok',
  'reject',
  'reject',
  'down',
  'lost',
  'refuse',
  'too-large',
  'crash',
  'crash-after',
);

class Model {
  /** The rows after each step that Undo can return to, and those that Redo can. */
  past;
  future = [];
  /** Undo stops at this many steps once rows have gone. */
  floor = 1;
  /** By row number: what the server has stored; and how often a row had been touched when it was rejected. */
  stored = new Map();
  rejected = new Map();
  /** The rows that the importer knows to have arrived; and by id, those of chunks that may have. */
  accepted = new Set();
  inDoubt = new Map();

  constructor(cells) {
    const rows = cells.map(([name, code, shop], at) => ({ row: at + 2, name, code, shop, touches: 0 }));
    this.past = [{ rows, last: cells.length + 1 }];
  }

  get rows() {
    return this.past.at(-1).rows;
  }

  get hasSent() {
    return this.accepted.size + this.inDoubt.size + this.rejected.size > 0;
  }

  get listed() {
    const locked = new Set([...this.accepted, ...[...this.inDoubt.values()].flat()]);
    return this.rows.filter(({ row }) => !locked.has(row));
  }

  isRejected({ row, touches }) {
    return this.rejected.get(row) >= touches;
  }

  errorsOf(row) {
    if (isExcluded(row)) return [];
    const { code } = delivered(row);
    const isTwin = (other) => other !== row && !isExcluded(other) && delivered(other).code === code;
    return [
      this.isRejected(row) && 'rejected',
      !row.name && 'required',
      code && this.rows.some(isTwin) && 'unique',
    ].filter(Boolean);
  }
}

class Run {
  answers = new Map();
  bodies = new Map();

  constructor(cells, fates, options) {
    this.model = new Model(cells);
    this.fates = [...fates];
    this.file = new File([`Name,Code,Shop\n${cells.join('\n')}\n`], 'model.csv');
    this.options = { schema, hooks, read: { header: 1, delimiter: ',' }, ...options };
  }

  open(store) {
    this.store = store;
    const send = (chunk) =>
      importer === this.importer && !this.crashed ? this.serve(chunk) : new Promise(() => {});
    const importer = (this.importer = createImporter({
      ...this.options,
      drafts: { namespace: 'u', store },
      send,
    }));
  }

  /** A server that answers a repeated id as it did before. */
  serve(chunk) {
    const { model } = this;
    const { id, rows, rowNumbers } = chunk;
    assert.equal(this.bodies.get(id) ?? JSON.stringify(chunk), JSON.stringify(chunk), 'one id, two bodies');
    this.bodies.set(id, JSON.stringify(chunk));
    [model.floor, model.future] = [model.past.length, []];
    const fate = this.fates.shift() ?? 'ok';
    const isNew = !this.answers.has(id);
    if (fate === 'refuse') return new Response('', { status: 401 });
    if (fate === 'too-large' && isNew && rows.length > 1) {
      model.inDoubt.delete(id);
      return new Response('', { status: 413 });
    }
    if (isNew && fate !== 'down' && fate !== 'crash') {
      const rejected = fate === 'reject' ? rowNumbers.slice(-1) : [];
      rowNumbers.forEach((row, at) => {
        assert.deepEqual(rows[at], delivered(model.rows.find((each) => each.row === row)));
        assert.ok(!model.stored.has(row), `row ${row} came twice`);
        if (!rejected.includes(row)) model.stored.set(row, rows[at]);
      });
      this.answers.set(id, rejected);
    }
    if (/down|lost|crash/.test(fate)) {
      model.inDoubt.set(id, rowNumbers);
      if (fate.startsWith('crash')) this.crashed = newStore(this.store.map);
      throw new Error('down');
    }
    model.inDoubt.delete(id);
    const rejected = this.answers.get(id);
    for (const row of rowNumbers) {
      if (rejected.includes(row))
        model.rejected.set(row, model.rows.find((each) => each.row === row).touches);
      else model.accepted.add(row);
    }
    return { rejected: rejected.map((row) => ({ row, message: 'No.' })) };
  }

  async resume() {
    await this.store.until(() => this.store.drafts().some(({ step }) => step === 'review'));
    await new Promise(setImmediate);
    const store = this.crashed ?? newStore(this.store.map);
    this.importer.reset();
    this.crashed = undefined;
    this.model.future = [];
    this.open(store);
    await until(this.importer, ({ draft }) => draft);
    await this.importer.resumeDraft();
  }

  async send() {
    await this.importer.next().catch((error) => {
      if (error.cause instanceof assert.AssertionError) throw error.cause;
      assert.match(error.code, /send-failed|invalid-rows/);
    });
    if (this.crashed) await this.resume();
    if (this.importer.state.step === 'send') this.importer.back();
  }

  /** All of a step's operations are worked out first, as those of a described fix are. */
  async edit(wanted) {
    const { model, importer } = this;
    const { listed } = model;
    let { rows, last } = structuredClone(model.past.at(-1));
    const change = (targets, how) =>
      rows.filter(({ row }) => targets.some((each) => each.row === row)).forEach(how);
    const operations = [];
    for (const { type, at, field, find, text } of wanted) {
      const target = listed[at % listed.length];
      if (type === 'add') {
        operations.push({ type, count: 1 });
        rows.push({ row: ++last, name: '', code: '', shop: '', touches: 0 });
      } else if (type === 'replace') {
        const { operation } = await importer.previewFix({
          action: type,
          field,
          find,
          replace: text,
          matchCase: true,
        });
        if (!operation) continue;
        operations.push(operation);
        change(listed, (row) => {
          const replaced = row[field].replaceAll(find, text);
          if (replaced !== row[field]) Object.assign(row, { [field]: replaced, touches: row.touches + 1 });
        });
      } else if (type === 'delete-errors') {
        const { operation } = await importer.previewFix({ action: 'delete', problem: 'errors' });
        if (operation) operations.push(operation);
        const gone = listed.filter((row) => model.errorsOf(row).length > 0);
        rows = rows.filter(({ row }) => !gone.some((each) => each.row === row));
      } else if (target) {
        operations.push(type === 'set' ? set(target.row, field, text) : { type, rows: [target.row] });
        if (type === 'delete') rows = rows.filter(({ row }) => row !== target.row);
        change([target], (row) =>
          Object.assign(row, type === 'set' && { [field]: text }, { touches: row.touches + 1 }),
        );
      }
    }
    if (operations.length === 0) return;
    await importer.apply(...operations);
    model.past.push({ rows, last });
    model.future = [];
  }

  async act(action) {
    const { model, importer } = this;
    if (Array.isArray(action)) return this.edit(action);
    if (action === 'send' || action === 'resume') return this[action]();
    await importer[action]();
    if (action === 'redo' && model.future.length > 0) model.past.push(model.future.pop());
    if (action === 'undo' && model.past.length > (model.hasSent ? model.floor : 1))
      model.future.push(model.past.pop());
  }

  async agrees() {
    const { model, importer } = this;
    await importer.list({ filter: 'all' });
    await until(importer, ({ review }) => review.counts.pending === 0);
    const errors = (issues) =>
      issues
        .filter(({ level }) => level === 'error')
        .map(({ code }) => code)
        .sort();
    assert.deepEqual(
      (await importer.rows(0, 100)).map(({ row, cells, issues }) => [
        row,
        cells.name,
        cells.code,
        errors(issues),
      ]),
      model.listed.map((row) => [row.row, row.name, delivered(row).code ?? '', model.errorsOf(row)]),
    );
  }
}

it('delivers each row once, as a plain model has it, and replays just those', () => {
  const table = fc.array(fc.tuple(TEXTS.name, TEXTS.code, TEXTS.shop), {
    minLength: 2,
    maxLength: 10,
    size: 'max',
  });
  const options = fc.record({
    invalidRows: fc.constantFrom('block', 'exclude', 'exclude', 'include'),
    chunkSize: fc.integer({ min: 1, max: 4 }),
  });
  const property = fc.asyncProperty(
    table,
    fc.array(action, { maxLength: 16, size: 'max' }),
    fc.array(fate, { maxLength: 12, size: 'max' }),
    options,
    async (cells, actions, fates, options) => {
      const run = new Run(cells, fates, options);
      const { model } = run;
      const isDone = () => run.importer.state.step === 'done';
      run.open(newStore());
      await run.importer.load(run.file);
      while (run.importer.state.step !== 'review') await run.importer.next();
      for (const step of actions) {
        if (!isDone()) await run.agrees().then(() => run.act(step));
      }
      while (!isDone()) {
        await run.agrees();
        if (options.invalidRows === 'block') await run.edit([{ type: 'delete-errors' }]);
        await run.send();
      }

      const isOwed = (row) =>
        !isExcluded(row) &&
        (options.invalidRows === 'include' ? !model.isRejected(row) : model.errorsOf(row).length === 0);
      assert.deepEqual([model.listed.filter(isOwed), model.inDoubt.size], [[], 0]);
      const { recipe, summary } = run.importer.state.result;
      assert.deepEqual([summary.imported, summary.unconfirmed], [model.stored.size, 0]);
      const replay = await imported(run.file, { ...run.options, recipe: JSON.parse(JSON.stringify(recipe)) });
      assert.deepEqual(
        replay.rowNumbers.map((row, at) => [row, replay.rows[at]]),
        [...model.stored].sort(([a], [b]) => a - b),
      );
    },
  );
  return fc.assert(property, seeded(Number(process.env.RUNS ?? 80)));
});
