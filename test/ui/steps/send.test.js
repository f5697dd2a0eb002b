import { people, PEOPLE } from '../support/files.js';
import { becomes, expect, mountAt, nextFrame, rejection, withTimeUp } from '../support/harness.js';

/** Rows 2 to 7 in three chunks, ready to send. `answer` gives what the host waits for. */
async function ready(answer) {
  const importer = await mountAt('review', people(6), { schema: PEOPLE, chunkSize: 2 });
  importer.on('complete', (chunk) => chunk.waitUntil(answer(chunk)));
  return importer;
}

/** An answer for the first try of the second chunk only. */
function secondChunkOnce(answer) {
  let tries = 0;
  return (chunk) => (chunk.index === 1 && tries++ === 0 ? answer(chunk) : undefined);
}

const offline = () => Promise.reject(new Error('offline'));
const indexes = (importer) => importer.chunks.map(({ index }) => index);

describe('sending', () => {
  it('holds back each chunk, and the end, until waitUntil settles', async () => {
    const answers = [0, 1, 2].map(() => Promise.withResolvers());
    const importer = await ready(({ index }) => answers[index].promise);
    await importer.click('Import 6 rows');
    for (const [index, answer] of answers.entries()) {
      await importer.shows(`${index * 2} of 6 rows`);
      await becomes(() => importer.chunks.length, index + 1);
      await nextFrame();
      expect([importer.chunks.length, importer.element.step, importer.result]).to.deep.equal([
        index + 1,
        'send',
        undefined,
      ]);
      answer.resolve(new Response('ok'));
    }
    await importer.shows('6 rows imported');
    expect(importer.chunks.map(({ rowNumbers }) => rowNumbers)).to.deep.equal([
      [2, 3],
      [4, 5],
      [6, 7],
    ]);
  });

  it('pauses at a rejection, and tries again with the same id and rows', async () => {
    const importer = await ready(
      secondChunkOnce(({ rows }) => {
        rows[0].name = 'Changed by the host';
        return offline();
      }),
    );
    const error = await rejection(importer.element.next());
    expect([error.code, error.cause.message]).to.deep.equal(['send-failed', 'offline']);
    expect(importer.errorCodes).to.deep.equal(['send-failed']);
    await importer.shows('2 rows have arrived');
    await importer.go('Try again', 'done');
    expect(indexes(importer)).to.deep.equal([0, 1, 1, 2]);
    const [, failed, retried] = importer.chunks;
    expect([retried.id, retried.rows[0].name]).to.deep.equal([failed.id, 'P4']);
    expect(importer.result.summary).to.include({ total: 6, imported: 6 });
  });

  it('pauses at a Response that is not ok', async () => {
    const importer = await ready(secondChunkOnce(async () => new Response('', { status: 503 })));
    await importer.click('Import 6 rows');
    await importer.alerts('503');
    expect(indexes(importer)).to.deep.equal([0, 1]);
    await importer.go('Try again', 'done');
  });

  it('pauses when the host does not answer in time', async () => {
    const importer = await ready(secondChunkOnce(() => new Promise(() => undefined)));
    expect((await withTimeUp(() => rejection(importer.element.next()))).code).to.equal('send-failed');
    expect(importer.alert).to.contain('no answer in time');
    await importer.go('Try again', 'done');
    expect(indexes(importer)).to.deep.equal([0, 1, 1, 2]);
  });

  it('waits for every listener', async () => {
    const importer = await ready(() => Promise.resolve());
    importer.on('complete', ({ waitUntil }) => waitUntil(offline()));
    expect((await rejection(importer.element.next())).code).to.equal('send-failed');
  });

  it('refuses a waitUntil that comes too late', async () => {
    const importer = await ready(() => undefined);
    await importer.finish();
    expect(() => importer.chunks[0].waitUntil(Promise.resolve())).to.throw('waitUntil');
  });

  it('stops at Cancel, and resumes without sending an accepted chunk twice', async () => {
    const answer = Promise.withResolvers();
    const importer = await ready(secondChunkOnce(() => answer.promise));
    const sending = rejection(importer.element.next());
    await becomes(() => indexes(importer), [0, 1]);
    await importer.click('Cancel');
    expect((await sending).code).to.equal('cancelled');
    await importer.shows('2 more were sent but not confirmed');
    await importer.click('Resume');
    answer.resolve();
    await importer.reaches('done');
    expect(indexes(importer)).to.deep.equal([0, 1, 2]);
    expect(importer.errorCodes).to.deep.equal([]);
  });

  it('counts an answer that comes while paused', async () => {
    const answer = Promise.withResolvers();
    const importer = await ready(secondChunkOnce(() => answer.promise));
    await importer.click('Import 6 rows');
    await becomes(() => indexes(importer), [0, 1]);
    await importer.click('Cancel');
    answer.resolve();
    await importer.shows('4 rows have arrived');
  });

  it('lets only unsent rows be changed after Back', async () => {
    const importer = await ready(secondChunkOnce(offline));
    await rejection(importer.element.next());
    await importer.go('Back', 'review');
    await becomes(() => importer.grid.rowNumbers, [6, 7]);
    await importer.shows('4 rows have been sent');
    await importer.grid.edit(6, 'Name', 'Late');
    await importer.grid.deleteRow(7);
    await importer.go('Import 3 rows', 'done');
    const names = importer.chunks.map(({ rows }) => rows.map(({ name }) => name).join());
    expect(names).to.deep.equal(['P2,P3', 'P4,P5', 'P4,P5', 'Late']);
    expect(importer.chunks[2].id).to.equal(importer.chunks[1].id);
    expect(importer.result.summary).to.include({ total: 6, imported: 5, deleted: 1, excluded: 0 });
  });

  it('flags an edit that duplicates a row already sent', async () => {
    const importer = await ready(secondChunkOnce(offline));
    await rejection(importer.element.next());
    await importer.go('Back', 'review');
    await becomes(() => importer.grid.rowNumbers, [6, 7]);
    await importer.grid.edit(6, 'Email', 'p2@example.com');
    await becomes(() => importer.grid.invalid, ['6 Email']);
  });

  it('resumes after the element was removed halfway', async () => {
    const importer = await ready(secondChunkOnce(() => importer.element.remove()));
    const { parentNode } = importer.element;
    await rejection(importer.element.next());
    parentNode.append(importer.element);
    await importer.go('Resume', 'done');
    expect(importer.chunks.flatMap(({ rowNumbers }) => rowNumbers)).to.deep.equal([2, 3, 4, 5, 6, 7]);
  });

  it('sends no more after reset()', async () => {
    const importer = await ready(secondChunkOnce(() => importer.element.reset()));
    expect((await rejection(importer.element.next())).code).to.equal('cancelled');
    await importer.reaches('upload');
    expect([indexes(importer), importer.result]).to.deep.equal([[0, 1], undefined]);
  });

  it('starts over from a pause', async () => {
    const importer = await ready(offline);
    await rejection(importer.element.next());
    await importer.click('Start over');
    await importer.answer('Keep working');
    expect(importer.element.step).to.equal('send');
    await importer.click('Start over');
    await importer.answer('Start over');
    await importer.reaches('upload');
    expect(importer.alert).to.equal('');
  });
});
