// What the importer makes of a server's answers.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createImporter, readTable } from '../../src/core.ts';
import { people, PEOPLE as schema, reviewing, set } from '../support/importer.js';
import { imported, refuses } from '../support/imports.js';
import { serve } from '../support/site.js';

const PAGE = '<!DOCTYPE html>\n<html><body>Log in</body></html>';
const numbers = (chunks) => chunks.map(({ rowNumbers }) => rowNumbers);
const status = (code, body) =>
  body ? Response.json(body, { status: code }) : new Response('', { status: code });
const inTurn =
  (...answers) =>
  () =>
    answers.shift()?.();

/** `answer` gets each request, and gives a `Response` or nothing for a plain 200. */
async function server(t, answer) {
  const seen = [];
  const site = await serve(async (request, response) => {
    const { url, headers } = request;
    const call = { url, headers, chunk: JSON.parse(Buffer.concat(await request.toArray())) };
    seen.push(call);
    const reply = answer(call) ?? new Response();
    response.writeHead(reply.status, Object.fromEntries(reply.headers)).end(await reply.text());
  });
  t.after(site.close);
  return { seen, endpoint: site.origin };
}

async function cellsOf(blob) {
  const cells = [];
  for await (const records of (await readTable(blob)).records())
    cells.push(...records.map((each) => each.cells));
  return cells;
}

describe('an answer that is a web page', () => {
  it('leaves the rows unconfirmed, says why, and the import goes on', async (t) => {
    const warn = t.mock.method(console, 'warn', () => {});
    const { endpoint } = await server(t, () => new Response(PAGE));
    const { importer } = await reviewing(people(3), { schema, endpoint, chunkSize: 2 });
    await importer.next();
    const { imported, unconfirmed } = importer.state.result.summary;
    assert.deepEqual([imported, unconfirmed, warn.mock.callCount()], [3, 3, 1]);
    assert.match(warn.mock.calls[0].arguments[0], /web page.*Check the address/);
    const names = (await cellsOf(await importer.download('unconfirmed', 'csv'))).map(([name]) => name);
    assert.deepEqual(names, ['Name', 'P2', 'P3', 'P4']);
  });

  it('pauses after a plain one, and the chunk goes again under its id', async () => {
    const send = inTurn(
      () => new Response('ok'),
      () => new Response(PAGE),
    );
    const { importer, chunks } = await reviewing(people(2), { schema, send, chunkSize: 1 });
    await refuses(importer.next(), 'send-failed', /web page.*log in/);
    await importer.next();
    assert.deepEqual([chunks[2], importer.state.result.summary.unconfirmed], [chunks[1], 0]);
  });

  it('is not a short text or JSON that a server merely calls HTML', async () => {
    const html = (text) => () => new Response(text, { headers: { 'content-type': 'text/html' } });
    const send = inTurn(html('<b>Saved</b>'), html('{"inserted":1,"note":"<html>"}'));
    const { importer } = await reviewing(people(2), { schema, send, chunkSize: 1 });
    await importer.next();
    const { unconfirmed, inserted } = importer.state.result.summary;
    assert.deepEqual([unconfirmed, inserted], [0, 1]);
  });
});

describe("the host's counts", () => {
  it('are summed, and a count of no rejections is none', async () => {
    const send = ({ rows }) => ({
      imported: rows.length,
      rejected: 0,
      inserted: rows.length - 1,
      updated: 1,
    });
    const { importer } = await reviewing(people(5), { schema, send, chunkSize: 3 });
    await importer.next();
    const { inserted, updated } = importer.state.result.summary;
    assert.deepEqual([inserted, updated], [3, 2]);
  });
});

describe('a refusal', () => {
  for (const body of [
    { title: 'Too late', status: 422 },
    { title: 'Unprocessable', detail: 'Too late' },
    { error: { message: 'Too late' } },
  ]) {
    it(`shows the words of ${JSON.stringify(body)}`, async () => {
      const { importer } = await reviewing(people(1), { schema, send: () => status(422, body) });
      await refuses(importer.next(), 'send-failed', /did not accept.*422: Too late/);
    });
  }

  it('frees its rows, which go under the same id unless they are edited', async () => {
    const refusal = () => status(400);
    const { importer, chunks } = await reviewing(people(3), {
      schema,
      chunkSize: 2,
      send: inTurn(refusal, refusal),
    });
    await refuses(importer.next(), 'send-failed');
    await refuses(importer.next(), 'send-failed');
    assert.deepEqual([chunks[1], importer.state.sent], [chunks[0], { accepted: 0, unanswered: 0 }]);
    importer.back();
    await importer.apply(set(2, 'name', 'Ada'));
    await importer.next();
    const { id, index, count, rows } = chunks[2];
    assert.deepEqual(
      [id === chunks[0].id, index, count, rows[0].name, chunks.length],
      [false, 0, 2, 'Ada', 4],
    );
  });

  it('of the first chunk lets the user go back to the mapping', async () => {
    const { importer, chunks } = await reviewing(people(1), { schema, send: inTurn(() => status(422)) });
    await refuses(importer.next(), 'send-failed');
    importer.back();
    importer.back();
    await importer.setMapping({ field: 'age', fixed: '7' });
    while (importer.state.step !== 'done') await importer.next();
    assert.deepEqual(chunks[1].rows, [{ name: 'P2', age: 7 }]);
  });

  it('frees nothing if an earlier try may have arrived', async () => {
    const send = inTurn(
      () => Promise.reject(new Error('no answer')),
      () => status(401),
    );
    const { importer } = await reviewing(people(1), { schema, send });
    await refuses(importer.next(), 'send-failed');
    await refuses(importer.next(), 'send-failed', /401/);
    importer.back();
    await refuses(importer.apply(set(2, 'name', 'Ada')), 'invalid-recipe');
  });

  it('that names rows flags those, and has taken none of the others', async () => {
    const send = inTurn(() => status(422, { rejected: [{ row: 3, field: 'name', message: 'Taken.' }] }));
    const { importer, chunks } = await reviewing(people(3), { schema, send });
    await importer.next();
    assert.deepEqual(
      [importer.state.review.problems[0].message, importer.state.sent.accepted],
      ['Taken.', 0],
    );
    await importer.apply(set(3, 'name', 'Free'));
    await importer.next();
    assert.deepEqual(numbers(chunks), [
      [2, 3, 4],
      [2, 3, 4],
    ]);
  });
});

describe('a chunk that is too large', () => {
  for (const concurrency of [1, 3]) {
    it(`is split until it passes, with ${concurrency} at a time`, async () => {
      const taken = [];
      const send = (chunk) => (chunk.rows.length > 3 ? status(413) : void taken.push(chunk));
      const { importer, chunks } = await reviewing(people(50), { schema, send, chunkSize: 10, concurrency });
      await importer.next();
      assert.deepEqual(
        numbers(taken)
          .flat()
          .sort((a, b) => a - b),
        Array.from({ length: 50 }, (_, at) => at + 2),
      );
      assert.equal(new Set(chunks.map(({ id }) => id)).size, chunks.length);
      assert.deepEqual(
        taken.map(({ index }) => index),
        [...taken.keys()],
      );
      assert.deepEqual(
        taken.filter(({ last }) => last),
        [taken.at(-1)],
      );
      assert.deepEqual([taken.at(-1).count, importer.state.result.summary.imported], [taken.length, 50]);
    });
  }

  it('for one long row shrinks no other chunk, and that row comes back to review', async () => {
    const taken = [];
    const send = (chunk) =>
      chunk.rows.some(({ name }) => name === 'P3') ? status(413) : void taken.push(chunk);
    const { importer } = await reviewing(people(12), { schema, send, chunkSize: 4 });
    await importer.next();
    assert.deepEqual(numbers(taken), [[2], [4, 5], [6, 7, 8, 9], [10, 11, 12, 13]]);
    const [{ row, issues }] = await importer.rows(0, 9);
    assert.deepEqual([row, /too large/.test(issues[0].message)], [3, true]);
  });
});

describe('an endpoint', () => {
  it('is asked again after a 409, with the same body although the metadata has changed', async (t) => {
    const { seen, endpoint } = await server(
      t,
      inTurn(
        () => status(409),
        () => status(404),
      ),
    );
    const metadata = { team: 1 };
    const headers = new Headers({ 'X-Token': 'secret' });
    const { importer } = await reviewing(people(1), {
      schema,
      endpoint,
      metadata,
      headers,
      sendTimeout: 2 ** 40,
    });
    await refuses(importer.next(), 'send-failed', /404/);
    metadata.team = 2;
    await importer.next();
    assert.deepEqual(
      seen.map(({ chunk }) => chunk),
      Array(3).fill(seen[0].chunk),
    );
    assert.equal(seen[2].headers['x-token'], 'secret');
  });

  for (const code of [307, 308]) {
    it(`is followed through a ${code} on its own origin, and no further`, async (t) => {
      const other = await server(t, () => undefined);
      const to = (location) => new Response('', { status: code, headers: { location } });
      const answers = {
        '/old': () => to('/new'),
        '/away': () => to(other.endpoint),
        '/out': () => to('/login'),
        '/login': () => new Response(PAGE),
      };
      const { seen, endpoint } = await server(t, ({ url }) => answers[url]?.());
      const at = async (path) =>
        (await reviewing(people(2), { schema, chunkSize: 1, endpoint: endpoint + path })).importer;
      const moved = await at('/old');
      await moved.next();
      const arrived = seen.filter(({ url }) => url === '/new').map(({ chunk }) => chunk);
      assert.deepEqual([numbers(arrived), moved.state.result.summary.unconfirmed], [[[2], [3]], 0]);
      for (const path of ['/away', '/out']) await refuses((await at(path)).next(), 'send-failed', /log in/);
      assert.deepEqual(other.seen, []);
    });
  }
});

it('a late answer does not bring the progress back after a failure', async () => {
  let answer;
  const transforms = [(text) => (answer && text === 'P9000' ? assert.fail('once') : text)];
  const send = () => new Promise((resolve) => (answer = resolve));
  const { importer } = await reviewing(people(12_000), {
    schema: { fields: [{ key: 'name', transforms }] },
    send,
    concurrency: 20,
  });
  await refuses(importer.next(), 'hook-failed');
  answer();
  while (importer.state.sent.accepted === 0) await new Promise(setImmediate);
  await new Promise(setImmediate);
  assert.equal(importer.state.progress, undefined);
});

it('a download is named by filename* before filename', async () => {
  const headers = {
    'content-disposition': `attachment; filename="Kunden_.csv"; filename*=UTF-8''Kunden%C3%A4.csv`,
  };
  const { chunks } = await imported(new Response(people(1), { headers }), { schema });
  assert.equal(chunks[0].source.name, 'Kundenä.csv');
});

it("delivery 'download' needs no host, and gives the clean rows", async () => {
  const fields = [
    { key: 'name', transforms: ['uppercase'] },
    { key: 'age', type: 'integer' },
  ];
  const importer = createImporter({ schema: { fields }, delivery: 'download', invalidRows: 'exclude' });
  await importer.load('Name,Age,Other\nada,036,x\nbo,old,y\n=cy,7,z\n');
  while (importer.state.step !== 'done') await importer.next();
  assert.equal(await (await importer.download('all', 'csv')).text(), "Name,Age\r\nADA,36\r\n'=CY,7\r\n");
  assert.deepEqual(await cellsOf(await importer.download('all', 'xlsx')), [
    ['Name', 'Age'],
    ['ADA', '36'],
    ['=CY', '7'],
  ]);
});

describe('a 4xx that names rows', () => {
  const naming =
    (row, code = 422) =>
    () =>
      status(code, { rejected: [{ row, message: 'No.' }] });
  const lost = () => Promise.reject(new Error('Lost'));

  for (const [when, answers] of [
    ['after a try that went unanswered', [lost, naming(2)]],
    ['as a 409', [naming(2, 409)]],
  ]) {
    it(`frees none ${when}`, async () => {
      const { importer, chunks } = await reviewing(people(3), { schema, send: inTurn(...answers) });
      for (let count = 0; count < answers.length; count++) await refuses(importer.next(), 'send-failed');
      await importer.next();
      assert.equal(new Set(chunks.map(({ id }) => id)).size, 1);
    });
  }

  it('is followed by another last chunk, even if no row is left for it', async () => {
    const send = inTurn(() => undefined, naming(4));
    const { importer, chunks } = await reviewing(people(3), { schema, send, chunkSize: 2 });
    await importer.next();
    await importer.apply({ type: 'delete', rows: [4] });
    await importer.next();
    const { rows, index, last } = chunks.at(-1);
    assert.deepEqual([rows, index, last], [[], 1, true]);
  });
});
