import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { createImporter, readTable } from '../../src/core.ts';
import { deferred, people, PEOPLE as schema, reviewing, set, until } from '../support/importer.js';
import { imported, refuses } from '../support/imports.js';
import { seeded } from '../support/random.js';
import { serve } from '../support/site.js';

const numbers = (chunks) => chunks.map(({ rowNumbers }) => rowNumbers);
const listed = async (importer) => (await importer.rows(0, 100)).map(({ row }) => row);
const once = (answer) => {
  const answers = [answer];
  return (chunk) => answers.pop()?.(chunk);
};

describe('a chunk that fails', () => {
  it('pauses the import, and goes again as it was', async () => {
    let failures = 1;
    const send = (chunk) => {
      chunk.rows.length = 0;
      if (chunk.index === 1 && failures-- > 0) throw new Error('offline');
    };
    const { importer, chunks } = await reviewing(people(5), { schema, chunkSize: 2, send });
    await refuses(importer.next(), 'send-failed', /offline/);
    assert.deepEqual([importer.state.step, importer.state.sent], ['send', { accepted: 2, unanswered: 2 }]);
    await importer.next();
    assert.deepEqual(numbers(chunks), [[2, 3], [4, 5], [4, 5], [6]]);
    assert.deepEqual(chunks[2], chunks[1]);
    assert.equal(importer.state.result.summary.imported, 5);
  });

  it('keeps its rows from being changed, while the others can be', async () => {
    const { importer, chunks } = await reviewing(people(4), {
      schema,
      chunkSize: 2,
      send: once(() => Promise.reject(new Error('no'))),
    });
    await refuses(importer.next(), 'send-failed');
    importer.back();
    await until(importer, ({ review }) => review.listed === 2);
    await refuses(importer.apply(set(2, 'name', 'Late')), 'invalid-recipe');
    await importer.apply(set(4, 'name', 'Changed'));
    await importer.next();
    assert.deepEqual(
      chunks.map(({ rows }) => rows[0].name),
      ['P2', 'P2', 'Changed'],
    );
    assert.equal(chunks[0].id, chunks[1].id);
  });

  it('is one that takes too long, and its signal says so', async () => {
    let signal;
    const send = (_, context) => new Promise(() => (signal = context.signal));
    const { importer } = await reviewing(people(1), { schema, sendTimeout: 1, send });
    await refuses(importer.next(), 'send-failed', /no answer in time/);
    assert.ok(signal.aborted);
  });

  it('is one whose answer rejects a row that it does not have', async () => {
    const { importer } = await reviewing(people(1), {
      schema,
      send: () => ({ rejected: [{ row: 0, message: 'x' }] }),
    });
    await refuses(importer.next(), 'send-failed', /rowNumbers/);
  });
});

describe('rejected rows', () => {
  const rejecting = (row) => (chunk) => ({
    rejected: chunk.rows.some(({ name }) => name === `P${row}`)
      ? [{ row, field: 'name', message: 'Taken.' }]
      : [],
  });

  it('come back to review, and only they go again', async () => {
    const { importer, chunks } = await reviewing(people(4), { schema, chunkSize: 2, send: rejecting(3) });
    await importer.next();
    assert.deepEqual([importer.state.step, importer.state.sent.accepted], ['review', 3]);
    assert.deepEqual((await importer.rows(0, 9))[0].issues, [
      { row: 3, field: 'name', level: 'error', code: 'rejected', message: 'Taken.' },
    ]);
    await refuses(importer.next(), 'invalid-rows');

    await importer.apply(set(3, 'age', '1'));
    await importer.undo();
    assert.equal(importer.state.review.counts.errors, 1);
    await importer.apply(set(3, 'name', 'Free'));
    await importer.next();
    assert.deepEqual(
      chunks.map(({ index, count, last, rowNumbers }) => [index, count, last, rowNumbers]),
      [
        [0, 2, false, [2, 3]],
        [1, 2, true, [4, 5]],
        [0, 1, true, [3]],
      ],
    );
    assert.equal(new Set(chunks.map(({ id }) => id)).size, 3);
    assert.deepEqual([chunks[2].summary, chunks[2].summary.imported], [importer.state.result.summary, 4]);
  });

  it('can be left out, and downloaded with the reason', async () => {
    const { importer, chunks } = await reviewing(people(3), {
      schema,
      invalidRows: 'exclude',
      send: rejecting(3),
    });
    await importer.apply({ type: 'delete', rows: [4] });
    await importer.next();
    await importer.next();
    const { total, imported, excluded, deleted } = importer.state.result.summary;
    assert.deepEqual([chunks.length, total, imported, excluded, deleted], [1, 3, 1, 1, 1]);
    const table = await readTable(await importer.download('unsent', 'csv'));
    const { value: records } = await table.records()[Symbol.asyncIterator]().next();
    assert.deepEqual(
      records.slice(1).map(({ cells }) => cells),
      [
        ['P3', '1', 'Name: Taken.', '3'],
        ['P4', '2', 'Deleted during review.', '4'],
      ],
    );
  });
});

describe('several chunks in flight', () => {
  it('never outnumber the limit, and the last waits for all others', async () => {
    const answers = [];
    const send = () => answers[answers.push(deferred()) - 1].promise;
    const { importer } = await reviewing(people(5), { schema, chunkSize: 1, concurrency: 3, send });
    const sent = importer.next();
    const reach = async (count) => {
      while (answers.length < count) await new Promise(setImmediate);
    };
    await reach(3);
    answers[1].resolve();
    await reach(4);
    for (const at of [0, 3]) answers[at].resolve();
    await until(importer, ({ sent }) => sent.accepted === 3);
    assert.deepEqual([answers.length, importer.state.sent.unanswered], [4, 1]);
    answers[2].resolve();
    await reach(5);
    answers[4].resolve();
    await sent;
  });

  it('bring every row exactly once through failures, rejections and pauses', () => {
    const fate = fc.constantFrom('ok', 'ok', 'fail', 'lose-answer', 'reject', 'cancel');
    const property = fc.asyncProperty(
      fc.array(fate, { maxLength: 14 }),
      fc.integer({ min: 1, max: 4 }),
      async (fates, concurrency) => {
        const [arrived, answered, left] = [[], new Map(), [...fates]];
        const send = async ({ id, rowNumbers }) => {
          const now = left.shift();
          if (now === 'cancel') importer.cancel();
          await new Promise(setImmediate);
          if (now === 'fail') throw new Error('down');
          if (!answered.has(id)) {
            const rejected = now === 'reject' ? [{ row: rowNumbers[0], message: 'No.' }] : [];
            arrived.push(...rowNumbers.slice(rejected.length));
            answered.set(id, { rejected });
          }
          if (now === 'lose-answer') throw new Error('dropped');
          return answered.get(id);
        };
        const { importer } = await reviewing(people(11), { schema, chunkSize: 2, concurrency, send });
        while (importer.state.step !== 'done') {
          if (importer.state.step === 'review')
            await importer.apply({ type: 'accept', rows: await listed(importer) });
          await importer.next().catch(({ code }) => assert.match(code, /send-failed|cancelled/));
        }
        assert.deepEqual(
          arrived.sort((a, b) => a - b),
          [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12],
        );
        assert.equal(importer.state.result.summary.imported, 11);
      },
    );
    return fc.assert(property, seeded(60));
  });
});

describe('an endpoint', () => {
  async function endpoint(t, statuses) {
    const seen = [];
    const site = await serve(async (request, response) => {
      const body = Buffer.concat(await request.toArray());
      seen.push({ headers: request.headers, body });
      const status = statuses.shift() ?? 200;
      if (status === 'drop') return request.socket.destroy();
      if (status === 302) return response.writeHead(302, { location: '/login' }).end();
      response.writeHead(status === 'later' ? 429 : status, { 'retry-after': status === 'later' ? 3600 : 0 });
      response.end(JSON.stringify({ message: 'Not today.' }));
    });
    t.after(site.close);
    return { seen, endpoint: site.origin };
  }

  it("gets each chunk with its key, the host's headers and its metadata, again after what may pass", async (t) => {
    const { seen, endpoint: url } = await endpoint(t, [408, 429, 503, 'drop'].reverse());
    let calls = 0;
    const headers = async () => ({ 'X-Token': `t${++calls}` });
    const { importer, chunks } = await reviewing(people(1), {
      schema,
      endpoint: url,
      headers,
      metadata: { team: 7 },
    });
    await importer.next();
    assert.deepEqual(
      seen.map(({ headers }) => headers['x-token']),
      ['t1', 't2', 't3', 't4', 't5'],
    );
    assert.ok(
      seen.every(
        ({ headers }) =>
          headers['idempotency-key'] === chunks[0].id && headers['content-type'] === 'application/json',
      ),
    );
    assert.deepEqual(JSON.parse(seen[4].body), { ...chunks[0], metadata: { team: 7 } });
  });

  for (const [what, statuses, requests, wording] of [
    ['at once on another refusal', [422], 1, /422: Not today/],
    ['after five attempts', [500, 500, 500, 500, 500], 5, /500/],
    ['when asked to wait long', ['later'], 1, /429/],
    ['at a redirect, which would turn the POST into a GET', [302], 1, /log in/],
  ]) {
    it(`pauses the import ${what}`, async (t) => {
      const { seen, endpoint: url } = await endpoint(t, statuses);
      const { importer } = await reviewing(people(1), { schema, endpoint: url });
      await refuses(importer.next(), 'send-failed', wording);
      assert.equal(seen.length, requests);
    });
  }

  it('gets the file and its recipe as a form, from which a server has the same rows', async (t) => {
    const { seen, endpoint: url } = await endpoint(t, []);
    const { importer, chunks } = await reviewing(new File([people(2)], 'p.csv'), {
      schema,
      endpoint: url,
      delivery: 'file',
    });
    await importer.apply(set(3, 'name', 'Bo'));
    await importer.next();
    const form = await new Response(seen[0].body, { headers: seen[0].headers }).formData();
    const { recipe, summary } = JSON.parse(form.get('import'));
    const replayed = await imported(form.get('file'), { schema, recipe });
    assert.deepEqual(
      [chunks, replayed.rows, replayed.summary],
      [
        [],
        [
          { name: 'P2', age: 0 },
          { name: 'Bo', age: 1 },
        ],
        summary,
      ],
    );
  });
});

describe('a delivered file', () => {
  it('is retried under its id, and goes whole again after a rejection', async () => {
    const deliveries = [];
    const answers = [
      () => Promise.reject(new Error('down')),
      () => ({ rejected: [{ row: 2, message: 'No.' }] }),
    ];
    const sendFile = (delivery) => (deliveries.push(delivery), answers.shift()?.());
    const { importer } = await reviewing(people(2), { schema, delivery: 'file', sendFile });
    await refuses(importer.next(), 'send-failed');
    await importer.next();
    assert.deepEqual([importer.state.step, importer.state.sent.accepted], ['review', 0]);
    await importer.apply(set(2, 'name', 'Ada'));
    await importer.next();
    assert.deepEqual(
      deliveries.map(({ id, summary }) => [id === deliveries[0].id, summary.imported]),
      [
        [true, 2],
        [true, 2],
        [false, 2],
      ],
    );
  });
});

describe('what has gone to the host stays as it went', () => {
  const failingOnce = () => once(() => Promise.reject(new Error('down')));
  const pausedInReview = async (importer) => {
    await refuses(importer.next(), 'send-failed');
    importer.back();
  };
  const MIXED = 'Name,Age\nAda,1\nBo,old\n';

  it('whenever an edit lands around the start of sending', async () => {
    for (let turns = 0; turns < 40; turns++) {
      const { importer, chunks } = await reviewing(people(2), { schema });
      const sent = importer.next().catch(({ code }) => assert.equal(code, 'invalid-rows'));
      for (let turn = 0; turn < turns; turn++) await null;
      await Promise.allSettled([importer.apply(set(2, 'age', 'abc')), sent]);
      await sent;
      assert.ok(
        chunks.every(({ rows }) => rows[0].age === 0),
        `after ${turns} turns`,
      );
    }
  });

  it('when a replacement is redone, or made over all rows', async () => {
    const { importer, chunks } = await reviewing(people(2), { schema, send: failingOnce() });
    const replacement = { type: 'replace', fields: ['name'], find: 'P', replace: 'Q' };
    await importer.apply(replacement);
    await importer.undo();
    await pausedInReview(importer);
    await importer.redo();
    await refuses(importer.apply(replacement), 'invalid-recipe', /Row 2/);
    await importer.next();
    assert.deepEqual(chunks[1], chunks[0]);
  });

  it('when rows are mended after the last chunk failed: they get a round of their own', async () => {
    const { importer, chunks } = await reviewing(MIXED, {
      schema,
      invalidRows: 'exclude',
      send: failingOnce(),
    });
    await pausedInReview(importer);
    await importer.apply(set(3, 'age', '2'));
    await importer.next();
    assert.deepEqual(
      chunks.map(({ index, count, last, rowNumbers }) => [index, count, last, rowNumbers]),
      [
        [0, 1, true, [2]],
        [0, 1, true, [2]],
        [0, 1, true, [3]],
      ],
    );
  });

  it('when it is a file: no row can be edited until that is answered', async () => {
    const { importer } = await reviewing(MIXED, {
      schema,
      invalidRows: 'exclude',
      delivery: 'file',
      sendFile: failingOnce(),
    });
    await pausedInReview(importer);
    await refuses(importer.apply(set(3, 'age', '2')), 'invalid-recipe');
  });

  it('in a replay, whatever became of the rejected rows', async () => {
    const file = new File([people(3)], 'p.csv');
    const options = {
      schema: { fields: [{ key: 'name', unique: true }, { key: 'age' }] },
      invalidRows: 'exclude',
    };
    const send = once(() => ({ rejected: [3, 4].map((row) => ({ row, message: 'No.' })) }));
    const { importer } = await reviewing(file, { ...options, send });
    await importer.next();
    await importer.apply(set(3, 'name', 'P2'));
    await importer.next();
    assert.deepEqual(
      (await imported(file, { ...options, recipe: importer.state.result.recipe })).rowNumbers,
      [2],
    );
  });
});

describe('rows are not counted as imported', () => {
  it('when there is nobody to take them', () =>
    assert.throws(() => createImporter({ schema }), { code: 'invalid-option' }));

  it('when a JSON answer can no longer be read', async () => {
    const send = async () => {
      const response = Response.json({ rejected: [{ row: 2, message: 'No.' }] });
      await response.json();
      return response;
    };
    await refuses(
      (await reviewing(people(1), { schema, send })).importer.next(),
      'send-failed',
      /has been read/,
    );
  });

  it('when they were rejected and not mended, even if invalid rows are included', async () => {
    const send = once(() => ({ rejected: [{ row: 2, message: 'No.' }] }));
    const { importer, chunks } = await reviewing(people(2), { schema, invalidRows: 'include', send });
    await importer.next();
    await importer.next();
    assert.deepEqual([chunks.length, importer.state.result.summary.imported], [1, 1]);
  });
});
