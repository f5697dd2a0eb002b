import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { createImporter, importFile } from '../../dist/esm/core.js';
import { until } from '../support/importer.js';
import { newStore } from '../support/store.js';
import { writeWorkbook, writeZip } from '../support/workbooks.js';

const schema = { fields: [{ key: 'name' }, { key: 'email', type: 'email', required: true }] };
const rowsOf = (...names) => [['name', 'email'], ...names.map((name) => [name, `${name}@example.com`])];
const textOf = (...names) => rowsOf(...names).join('\n');
const csv = (name, ...names) => new File([textOf(...names)], name);
const BOOK = new File(
  [
    writeWorkbook([
      { name: 'Cover', rows: [['Report'], ['Period', 'Q1'], ['Pages', '3']] },
      { name: 'Jan', rows: rowsOf('ann', 'abe') },
      { name: 'Blank', rows: [] },
      { name: 'Old', rows: rowsOf('old'), hidden: true },
      { name: 'Feb', rows: rowsOf('bea') },
    ]),
  ],
  'book.xlsx',
);

function start(options, answer) {
  const chunks = [];
  const send = (chunk) => answer?.(chunk) ?? void chunks.push(chunk);
  const importer = createImporter({ schema, multiple: true, invalidRows: 'exclude', send, ...options });
  return { importer, chunks, names: () => chunks.flatMap(({ rows }) => rows.map(({ name }) => name)) };
}

const lines = ({ state }) =>
  state.queue.items.map(({ name, entry, sheet, state, reason, needsFile }) =>
    [sheet ?? entry ?? name, state, reason, needsFile && 'needs file'].filter(Boolean).join(' '),
  );

async function finish(importer) {
  do await importer.next();
  while (importer.state.step !== 'done');
}

const refusing = (refused) => (chunk) =>
  chunk.rows[0].name === refused ? new Response('', { status: 400 }) : undefined;

describe('several files', () => {
  it('names every table, imports those that are asked for, and keeps the rows that were left out', async () => {
    const { importer, chunks, names } = start();
    const zip = writeZip({ '10.csv': textOf('ten'), '2.csv': textOf('two'), 'read me.pdf': '%PDF-1.4' });
    const pdf = new File(['%PDF-1.4'], 'bad.csv');
    await importer.load([csv('a.csv', 'al', 'no good'), pdf, BOOK, new File([zip], 'z.zip')]);
    await importer.load([csv('copy.csv', 'al', 'no good'), BOOK]);
    assert.deepEqual(lines(importer), [
      ...['a.csv waiting', 'bad.csv failed', 'Cover skipped unmatched', 'Jan waiting', 'Blank skipped empty'],
      ...['Old skipped hidden', 'Feb waiting', '2.csv waiting', '10.csv waiting'],
      ...['read me.pdf skipped no-table', 'copy.csv skipped copy'],
    ]);
    await importer.take(1);
    assert.match(importer.state.queue.items[1].error.message, /PDF/);
    await importer.take(5);
    await importer.skip(8);
    await finish(importer);
    await Promise.all([importer.next(), importer.next()]);
    assert.deepEqual([names(), importer.state.table.sheet, importer.state.step], [['al'], 'Jan', 'review']);
    while (!importer.state.queue.isFinished) await finish(importer);

    assert.deepEqual(names(), ['al', 'ann', 'abe', 'old', 'bea', 'two']);
    assert.equal(new Set(chunks.map(({ importId }) => importId)).size, 5);
    const { total, imported, excluded } = importer.state.queue.totals;
    assert.deepEqual([total, imported, excluded], [7, 6, 1]);
    assert.match(await (await importer.download('unsent', 'csv', 0)).text(), /no good/);
    await importer.next();
    await importer.load(csv('lone.csv', 'lo'));
    assert.deepEqual([importer.state.step, importer.state.queue], ['header', undefined]);
    importer.reset();
  });

  it('goes past a file that fails halfway, and sends only its rest at the second try', async () => {
    let answer = refusing('a2');
    const { importer, names } = start({ chunkSize: 1 }, (chunk) => answer?.(chunk));
    await importer.load([csv('a.csv', 'a1', 'a2'), csv('b.csv', 'b1')]);
    await assert.rejects(finish(importer), { code: 'send-failed' });
    await importer.skip(0);
    await finish(importer);
    assert.deepEqual(lines(importer), ['a.csv failed', 'b.csv done']);
    assert.equal(importer.state.queue.totals.imported, 2);
    answer = undefined;
    await importer.take(0);
    await finish(importer);
    assert.deepEqual([names(), importer.state.queue.totals.imported], [['a1', 'b1', 'a2'], 3]);
    importer.reset();
  });

  it('does not take the draft of one sheet for that of the next', async () => {
    const store = newStore();
    const { importer, names } = start({ chunkSize: 1, drafts: { namespace: 's', store } }, refusing('abe'));
    await importer.load(BOOK);
    await assert.rejects(finish(importer));
    await importer.skip(1);
    await finish(importer);
    assert.deepEqual(names(), ['ann', 'bea']);
    importer.reset();
  });

  it('counts rows for download as ready only once they are saved', async () => {
    const { importer } = start({ delivery: 'download', send: undefined });
    await importer.load([csv('a.csv', 'a1'), csv('b.csv', 'b1')]);
    await finish(importer);
    await finish(importer);
    assert.deepEqual(lines(importer), ['a.csv skipped', 'b.csv current']);
    assert.match(await (await importer.download('all', 'csv')).text(), /b1/);
    const { isFinished, items } = importer.state.queue;
    assert.deepEqual([isFinished, items[1].isReady], [true, true]);
    importer.reset();
  });

  it('opens a stored queue of version 1, and asks for the files that it lacks', async () => {
    const stored = JSON.parse(readFileSync(new URL('../files/formats/queue-v1.json', import.meta.url)));
    const store = newStore([['csv-importer:queue:q:0', stored]]);
    const { importer, names } = start({ drafts: { namespace: 'q', store } });
    await until(importer, ({ queue }) => queue);
    assert.deepEqual(lines(importer), ['a.csv done', 'b.csv waiting needs file']);
    await assert.rejects(importer.resumeDraft(), /add b\.csv again/);
    await importer.load([csv('a.csv', 'a1'), csv('b.csv', 'b1')]);
    await finish(importer);
    assert.deepEqual([names(), importer.state.queue.totals.imported], [['b1'], 2]);
    await store.until(() => store.map.size === 0);
    importer.reset();
  });

  it('yields every good table unattended, and then throws for the others', async () => {
    const chunks = [];
    const files = [new File([], 'empty.csv'), csv('invalid.csv', 'no good'), BOOK, csv('c.csv', 'cy')];
    const run = async () => {
      for await (const chunk of importFile(files, { schema, multiple: true })) chunks.push(chunk);
    };
    await assert.rejects(run(), { code: 'empty-file', message: /empty\.csv.*\n.*invalid\.csv/ });
    assert.deepEqual(
      chunks.map(({ source, rows }) => `${source.sheet ?? source.name} ${rows.length}`),
      ['Jan 2', 'Feb 1', 'c.csv 1'],
    );
    const skipped = chunks[0].summary.notices.filter(({ code }) => code === 'skipped');
    assert.match(skipped.map(({ message }) => message).join(), /Cover.*Blank.*Old/);
  });
});
