import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { createImporter } from '../../src/core.ts';
import { deferred, people, PEOPLE as schema, reviewing, set, until } from '../support/importer.js';
import { refuses } from '../support/imports.js';
import { newStore } from '../support/store.js';

const file = new File([people(4)], 'people.csv');

/** An importer on what a store held at this moment, as after a crash. */
async function reopened(store, { drafts, ...options } = {}) {
  const copy = newStore(store.map);
  const chunks = [];
  const importer = createImporter({
    schema,
    chunkSize: 2,
    send: (chunk) => void chunks.push(chunk),
    drafts: { namespace: 'u', store: copy, ...drafts },
    ...options,
  });
  await until(importer, ({ draft }) => draft);
  return { importer, chunks, store: copy };
}

async function edited(drafts) {
  const store = drafts?.store ?? newStore();
  const { importer } = await reviewing(file, { schema, drafts: { namespace: 'u', store, ...drafts } });
  await importer.apply(set(2, 'name', 'Ada'), set(3, 'name', 'Bo'));
  await store.until(() => store.drafts().some(({ stepSizes }) => stepSizes?.length === 1));
  return { importer, store };
}

const names = (chunks) => chunks.flatMap(({ rows }) => rows.map(({ name }) => name));

describe('a draft', () => {
  it('brings back the file and the corrections, and goes when the import is done', async () => {
    const { importer, chunks, store } = await reopened((await edited()).store);
    assert.deepEqual([importer.state.draft.name, importer.state.draft.corrections], ['people.csv', 1]);
    await importer.resumeDraft();
    await importer.undo();
    assert.equal(importer.state.review.counts.edited, 0);
    await importer.redo();
    await importer.next();
    assert.deepEqual(names(chunks), ['Ada', 'Bo', 'P4', 'P5']);
    await store.until(() => store.map.size === 0);
  });

  it('knows of a chunk before the host does, and sends it again under its id', async () => {
    const [store, second] = [newStore(), deferred()];
    const send = (chunk) =>
      chunk.index === 1 && (second.resolve({ chunk, store: newStore(store.map) }), new Promise(() => {}));
    const hooks = { rows: (rows) => rows.forEach((row) => row.cell('name').set(`${row.values.name}!`)) };
    const first = await reviewing(new File([people(6)], 'p.csv'), {
      schema,
      chunkSize: 2,
      send,
      hooks,
      drafts: { namespace: 'u', store },
    });
    first.importer.next().catch(() => {});
    const crash = await second.promise;
    first.importer.reset();

    const { importer, chunks } = await reopened(crash.store, { hooks });
    await importer.resumeDraft();
    assert.deepEqual(
      [importer.state.sent, importer.state.review.listed],
      [{ accepted: 2, unanswered: 2 }, 2],
    );
    await importer.next();
    assert.deepEqual(chunks[0], crash.chunk);
    assert.deepEqual(
      [names(chunks), importer.state.result.summary.imported],
      [['P4!', 'P5!', 'P6!', 'P7!'], 6],
    );
  });

  it('that lags behind the sending gives the same rows the same ids again', async () => {
    const { importer: first, store } = await edited();
    const [stale, ids] = [newStore(store.map), []];
    first.reset();
    for (let run = 0; run < 2; run++) {
      const { importer, chunks } = await reopened(stale);
      await importer.resumeDraft();
      await importer.next();
      ids.push(chunks.map(({ id }) => id));
    }
    assert.deepEqual(ids[1], ids[0]);
  });

  it('keeps a change of mapping that was made after the corrections', async () => {
    const { importer: first, store } = await edited();
    first.back();
    await first.setMapping({ field: 'age', fixed: '7' });
    await store.until(() => store.drafts()[0].step === 'map');
    const { importer, chunks } = await reopened(store);
    await importer.resumeDraft();
    while (importer.state.step !== 'done') await importer.next();
    assert.deepEqual(chunks[0].rows[0], { name: 'Ada', age: 7 });
  });

  it('asks for a file that was too large to keep, and takes only the same one', async () => {
    const { importer, chunks } = await reopened((await edited({ maxFileSize: 1 })).store);
    await importer.resumeDraft();
    assert.deepEqual([importer.state.step, importer.state.draft.needsFile], ['upload', true]);
    await refuses(importer.load(people(4).replace('P5', 'Q5')), 'file-changed');
    await importer.load(file);
    await importer.next();
    assert.equal(names(chunks)[0], 'Ada');
  });

  it('can be discarded, and is kept when another file is imported instead', async () => {
    const { importer, store } = await reopened((await edited()).store);
    await importer.load(people(1));
    await store.until(() => store.drafts().length === 2);
    while (importer.state.step !== 'done') await importer.next();
    await store.until(() => store.drafts().length === 1);
    await importer.discardDraft();
    assert.deepEqual([store.map.size, importer.state.draft], [0, undefined]);
  });

  it('is removed once it has expired', async () => {
    const { store } = await edited();
    store.drafts()[0].expiresAt = Date.now() - 1;
    const importer = createImporter({ schema, send() {}, drafts: { namespace: 'u', store } });
    await store.until(() => store.map.size === 0);
    assert.equal(importer.state.draft, undefined);
  });

  it('from a newer version is neither offered nor touched', async () => {
    const [key] = [...(await edited()).store.map.keys()].filter((key) => !key.endsWith(':file'));
    const newer = { version: 3, expiresAt: 1 };
    const { importer, store } = await edited({ store: newStore([[key, newer]]) });
    await importer.next();
    await store.until(() => store.map.size === 1);
    assert.deepEqual([store.map.get(key), importer.state.draft], [{ version: 3, expiresAt: 1 }, undefined]);
  });

  it('is not overwritten by a tab from which it was taken over', async () => {
    const { importer: first, store } = await edited();
    const second = createImporter({ schema, send() {}, drafts: { namespace: 'u', store } });
    await until(second, ({ draft }) => draft);
    await second.resumeDraft();
    await second.apply(set(4, 'name', 'Second'));
    await store.until(() => store.drafts()[0].stepSizes.length === 2);
    await first.apply(set(4, 'name', 'First'));
    await until(first, ({ error }) => error?.code === 'draft-failed');
    assert.equal(store.drafts()[0].recipe.operations.at(-1).texts.name, 'Second');
  });

  it('that cannot be stored is reported, and the import goes on', async () => {
    const store = { ...newStore(), set: () => Promise.reject(new Error('full')) };
    const { importer, chunks } = await reviewing(file, { schema, drafts: { namespace: 'u', store } });
    await importer.next();
    assert.deepEqual(
      [chunks[0].rows.length, importer.state.error.code, importer.state.error.cause.message],
      [4, 'draft-failed', 'full'],
    );
  });

  it('of version 1 resumes where it was stored', async () => {
    const read = (name) => readFileSync(new URL(`../files/formats/${name}`, import.meta.url));
    const { key, draft } = JSON.parse(read('draft-v1.json'));
    const { schema, rows } = JSON.parse(read('recipe-v1.json'));
    const stored = newStore([
      [key, draft],
      [`${key}:file`, new Blob([read('members.csv')])],
    ]);
    const { importer, chunks } = await reopened(stored, { schema, allowCustomFields: true, chunkSize: 1 });
    await importer.resumeDraft();
    await importer.next();
    assert.equal(chunks[0].id, draft.send.held[0].id);
    assert.deepEqual(
      chunks.flatMap((chunk) => chunk.rows),
      rows.slice(1),
    );
  });
});

describe('after a reload in mid-send', () => {
  /** The first of three chunks has arrived, and the second may have. */
  async function paused(options, store = newStore()) {
    let isDown = true;
    const send = ({ index }) => (isDown && index === 1 ? Promise.reject(new Error('down')) : undefined);
    const file = new File([people(6)], 'six.csv');
    const started = await reviewing(file, {
      schema,
      chunkSize: 2,
      send,
      drafts: { namespace: 'u', store },
      ...options,
    });
    await refuses(started.importer.next(), 'send-failed');
    isDown = false;
    return { ...started, store, file };
  }

  it('the same file chosen again goes on where it was', async () => {
    const first = await paused();
    const { importer, chunks } = await reopened(first.store);
    await importer.load(new File([people(6)], 'renamed.csv'));
    await importer.next();
    assert.deepEqual([chunks[0], names(chunks)], [first.chunks[1], ['P4', 'P5', 'P6', 'P7']]);
  });

  it('so does the same file given to the same importer', async () => {
    const { importer, chunks, file } = await paused();
    await importer.load(file);
    await importer.next();
    assert.deepEqual([chunks[2], names(chunks.slice(2))], [chunks[1], ['P4', 'P5', 'P6', 'P7']]);
  });

  it('an unanswered chunk is the same, whatever the hooks now say', async () => {
    let serial = 0;
    const number = (row) =>
      serial++ > 5 && row.row < 6 ? row.exclude('Known.') : row.cell('age').set(serial);
    const hooks = { rows: (rows) => rows.forEach(number) };
    const first = await paused({ hooks });
    const { importer, chunks } = await reopened(first.store, { hooks });
    await importer.resumeDraft();
    await importer.next();
    assert.deepEqual([chunks[0], importer.state.result.summary.imported], [first.chunks[1], 6]);
  });

  it('a changed schema asks for the new field, and sends no row twice', async () => {
    const first = await paused();
    const fields = [schema.fields[0], { key: 'team', required: true }];
    const { importer, chunks } = await reopened(first.store, { schema: { ...schema, fields } });
    await importer.resumeDraft();
    importer.back();
    assert.equal(importer.state.step, 'map');
    await importer.setMapping({ field: 'team', fixed: 'Red' });
    while (importer.state.step !== 'done') await importer.next();
    assert.deepEqual(
      [chunks[0], chunks[1].rows[0], chunks.length],
      [first.chunks[1], { name: 'P6', team: 'Red' }, 2],
    );
  });

  it('the first tab sends no more once another has taken over, or has finished', async () => {
    const first = await paused();
    const second = createImporter({ schema, send() {}, drafts: { namespace: 'u', store: first.store } });
    await until(second, ({ draft }) => draft);
    await second.resumeDraft();
    await second.next();
    await first.store.until(() => first.store.map.size === 0);
    await refuses(first.importer.next(), 'draft-failed', /another tab/);
    assert.equal(first.chunks.length, 2);
  });

  it('a full store gives up the file before the record of sending, and never keeps a stale one', async () => {
    for (const mayShrink of [true, false]) {
      const store = newStore();
      const { set } = store;
      const isFull = ({ send }) => send?.made > 1 && (!mayShrink || store.map.size > 1);
      store.set = (key, value) => (isFull(value) ? Promise.reject(new Error('full')) : set(key, value));
      await paused({}, store);
      assert.deepEqual(
        store.drafts().map(({ hasFile, send }) => [hasFile, send.made]),
        mayShrink ? [[false, 2]] : [],
      );
    }
  });
});

describe('a draft that is found again', () => {
  it('brings its corrections back when its file is chosen again, from the header step', async () => {
    const { importer, chunks } = await reopened((await edited()).store);
    await importer.load(file);
    assert.equal(importer.state.step, 'header');
    while (importer.state.step !== 'done') await importer.next();
    assert.deepEqual(names(chunks), ['Ada', 'Bo', 'P4', 'P5']);
  });

  it('follows a schema without an id that has changed, and is not offered for another', async () => {
    const store = newStore();
    const drafts = { namespace: 'u', store };
    const first = await reviewing(file, { schema: { fields: schema.fields }, drafts });
    await first.importer.apply(set(2, 'name', 'Ada'));
    await first.importer.apply(set(2, 'age', '9'));
    await store.until(() => store.drafts()[0]?.stepSizes.length === 2);
    const { importer, chunks } = await reopened(store, { schema: { fields: [schema.fields[0]] } });
    await importer.resumeDraft();
    assert.deepEqual([importer.state.step, importer.state.editsAtRisk], ['map', 1]);
    while (importer.state.step !== 'done') await importer.next();
    assert.deepEqual(chunks[0].rows[0], { name: 'Ada' });

    const other = await reviewing('Name,Price\nTea,2\n', {
      schema: { fields: [{ key: 'name' }, { key: 'price' }] },
      drafts,
    });
    await store.until(() => store.drafts().length === 2);
    assert.equal(other.importer.state.draft, undefined);
  });

  it('keeps its file for as long as itself', async (t) => {
    const [store, expiries] = [newStore(), new Map()];
    const { set: keep } = store;
    store.set = (key, value, expiresAt) => (expiries.set(value instanceof Blob, expiresAt), keep(key, value));
    const { importer } = await edited({ store });
    const later = Date.now() + 5 * 24 * 3600 * 1000;
    t.mock.method(Date, 'now', () => later);
    await importer.apply(set(4, 'name', 'Cy'));
    await store.until(() => store.drafts()[0].savedAt === later);
    assert.ok(expiries.get(true) >= expiries.get(false));
  });

  it('is kept for unconfirmed rows, which then go again under their ids', async (t) => {
    t.mock.method(console, 'warn', () => {});
    const store = newStore();
    const send = () => new Response('<html></html>');
    const first = await reviewing(file, { schema, chunkSize: 2, send, drafts: { namespace: 'u', store } });
    await first.importer.next();
    first.importer.reset();
    await until(first.importer, ({ draft }) => draft?.unconfirmed === 4);
    const { importer, chunks, store: copy } = await reopened(store);
    await importer.resumeDraft();
    await importer.next();
    assert.deepEqual([chunks, importer.state.result.summary.unconfirmed], [first.chunks, 0]);
    await copy.until(() => copy.map.size === 0);
  });

  it('of version 2 resumes where it was stored', async () => {
    const { key, draft } = JSON.parse(
      readFileSync(new URL('../files/formats/draft-v2.json', import.meta.url)),
    );
    const { importer, chunks } = await reopened(
      newStore([
        [key, draft],
        [`${key}:file`, new Blob([people(8)])],
      ]),
    );
    await importer.resumeDraft();
    await importer.next();
    const { imported, unconfirmed, inserted } = importer.state.result.summary;
    assert.deepEqual([chunks[0].id, names(chunks)], [draft.send.held[0].id, ['Ada', 'P7', 'P8', 'P9']]);
    assert.deepEqual([imported, unconfirmed, inserted], [8, 2, 2]);
  });
});

describe('drafts stay safe', () => {
  it('when the file of an unconfirmed import is chosen again: its chunks keep their ids', async (t) => {
    t.mock.method(console, 'warn', () => {});
    const store = newStore();
    const send = () => new Response('<!doctype html><html></html>');
    const first = await reviewing(file, { schema, chunkSize: 2, send, drafts: { namespace: 'u', store } });
    await first.importer.next();
    await store.until(() => store.drafts().some(({ finished }) => finished));
    const { importer, chunks } = await reopened(store);
    await importer.load(file);
    await importer.next();
    assert.deepEqual(
      chunks.map(({ id }) => id),
      first.chunks.map(({ id }) => id),
    );
  });

  it('when another importer only looks at the same file', async () => {
    const store = newStore();
    const drafts = { namespace: 'u', store };
    const first = await reviewing(file, { schema, drafts });
    await store.until(() => store.drafts().length === 1);
    const [{ importId }] = store.drafts();
    await reviewing(file, { schema, drafts });
    await store.until(() => store.drafts().some((draft) => draft.importId !== importId));
    await first.importer.next();
    assert.equal(first.importer.state.result.summary.imported, 4);
  });

  it('when Resume is cancelled', async () => {
    const { importer, store } = await reopened((await edited()).store);
    const { get } = store;
    store.get = (key) => ((store.get = get), importer.cancel(), get(key));
    await refuses(importer.resumeDraft(), 'cancelled');
    await importer.discardDraft();
    await importer.load(new File([people(2)], 'other.csv'));
    await store.until(() => store.drafts().some(({ recipe }) => recipe.file.name === 'other.csv'));
  });
});
