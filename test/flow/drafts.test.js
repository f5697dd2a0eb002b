import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { createImporter } from '../../src/core.ts';
import { deferred, people, PEOPLE as schema, reviewing, set, until } from '../support/importer.js';
import { refuses } from '../support/imports.js';

const file = new File([people(4)], 'people.csv');

/** A host's store. Its values go through JSON, as they would on their way to a server. */
function newStore(entries = []) {
  const map = new Map(entries);
  const listeners = new Set();
  const changed = () => listeners.forEach((listener) => listener());
  return {
    map,
    get: async (key) => map.get(key),
    set: async (key, value) =>
      changed(map.set(key, value instanceof Blob ? value : JSON.parse(JSON.stringify(value)))),
    remove: async (key) => changed(map.delete(key)),
    drafts: () => [...map.values()].filter((value) => !(value instanceof Blob)),
    until: (test) =>
      new Promise((resolve) => (test() ? resolve() : listeners.add(() => test() && resolve()))),
  };
}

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
    const newer = { version: 2, expiresAt: 1 };
    const { importer, store } = await edited({ store: newStore([[key, newer]]) });
    await importer.next();
    await store.until(() => store.map.size === 1);
    assert.deepEqual([store.map.get(key), importer.state.draft], [{ version: 2, expiresAt: 1 }, undefined]);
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
