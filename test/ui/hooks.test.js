import { CLEAN, FAULTY, people, PEOPLE } from './support/files.js';
import { becomes, eventually, expect, mountAt, nextFrame, press, rejection } from './support/harness.js';

const review = (file, options) => mountAt('review', file, { schema: PEOPLE, ...options });

/** A row hook that answers only when the test says so. */
function heldHook() {
  const calls = [];
  return {
    rows: (rows, { signal }) => new Promise((answer, fail) => calls.push({ rows, signal, answer, fail })),
    call: (at) => eventually(() => calls[at] ?? expect.fail(`No call ${at} of the hook.`)),
  };
}

/** An importer in review whose first check the hook has let through. */
async function heldReview(options) {
  const hook = heldHook();
  const opening = review(CLEAN, { hooks: { rows: hook.rows }, ...options });
  (await hook.call(0)).answer();
  return { importer: await opening, hook };
}

describe('hooks in review', () => {
  it('leave the grid usable while they run, and their answer about an edited row is dropped', async () => {
    const hook = heldHook();
    const importer = await mountAt('map', FAULTY, { schema: PEOPLE, hooks: { rows: hook.rows } });
    const checked = importer.element.next();
    const first = await hook.call(0);
    await importer.find('button', 'Cancel');
    await importer.grid.edit(3, 'Email', 'bo@example.com');
    await becomes(() => importer.grid.invalid, ['4 Age']);
    for (const row of first.rows.slice(0, 2)) row.cell('name').error('Unknown.');
    first.answer();
    const second = await hook.call(1);
    expect(second.rows.map(({ values }) => values.email)).to.deep.equal(['bo@example.com']);
    second.answer();
    await checked;
    await becomes(() => importer.grid.invalid, ['2 Name', '4 Age']);
  });

  it('leave the grid usable during the first check, which a slow transform drags out', async () => {
    let slow = false;
    const transform = (text) => {
      for (const end = performance.now() + 0.05; slow && performance.now() < end;);
      return text;
    };
    const [name, ...others] = PEOPLE.fields;
    const schema = { fields: [{ ...name, transforms: [transform] }, ...others] };
    const importer = await mountAt('map', people(120_000, { 3: 'Bo,,old' }), { schema });
    slow = true;
    const checked = importer.element.next();
    await importer.grid.edit(3, 'Age', '41');
    await becomes(() => importer.grid.changed, ['3 Age']);
    expect(importer.grid.counts.all).to.be.below(120_000);
    slow = false;
    await checked;
    await becomes(() => importer.grid.counts, { all: 120_000, errors: 0 });
    await importer.grid.shows(3, 'Age', '41');
  });

  it('are aborted by a newer edit, and the import waits for the newest answer', async () => {
    const { importer, hook } = await heldReview();
    await importer.grid.edit(2, 'Name', 'Old');
    const stale = await hook.call(1);
    await importer.grid.edit(2, 'Name', 'New');
    const fresh = await hook.call(2);
    expect(stale.signal.aborted).to.equal(true);
    stale.rows[0].cell('age').set(1);
    stale.answer();
    await importer.click('Import 2 rows');
    await nextFrame();
    expect(importer.chunks).to.deep.equal([]);
    fresh.rows[0].cell('age').set(2);
    fresh.answer();
    await importer.reaches('done');
    expect(importer.rows[0]).to.include({ name: 'New', age: 2 });
  });

  it('stop an import that waits, if they find an error', async () => {
    const { importer, hook } = await heldReview();
    await importer.grid.edit(2, 'Name', 'Eve');
    const importing = rejection(importer.element.next());
    const { rows, answer } = await hook.call(1);
    rows[0].error('Eve is barred.');
    answer();
    expect((await importing).code).to.equal('invalid-rows');
    await importer.shows('Eve is barred.');
    expect(importer.chunks).to.deep.equal([]);
  });

  for (const [what, fail, detail] of [
    ['throw', () => Promise.reject(new Error('offline')), 'offline'],
    ['time out', () => new Promise(() => {}), 'no answer in time'],
  ]) {
    it(`that ${what} let nothing through until Try again succeeds`, async () => {
      let broken = true;
      const rows = ([first]) => (broken ? fail() : first.warning('Looked at.'));
      const importer = await mountAt('map', CLEAN, { schema: PEOPLE, hooks: { rows }, hookTimeout: 150 });
      expect((await rejection(importer.element.next())).code).to.equal('hook-failed');
      await importer.alerts(detail);
      expect((await rejection(importer.element.next())).code).to.equal('hook-failed');
      expect(importer.chunks).to.deep.equal([]);
      broken = false;
      await importer.click('Try again');
      await importer.shows('1 row has a warning');
      expect(importer.alert).to.equal('');
      expect(await importer.finish()).to.have.length(2);
    });
  }

  it('show what they set, warn of and leave out', async () => {
    const rows = (batch) => {
      for (const row of batch) {
        if (row.values.name === 'P2') row.cell('age').set(20);
        if (row.values.name === 'P3') row.exclude('Already a member.');
        if (row.values.name === 'P4') row.cell('email').warning('Rarely answers.');
      }
    };
    const importer = await review(people(4), { hooks: { rows } });
    const { grid } = importer;
    await becomes(() => grid.changed, ['2 Age']);
    await grid.select(2, 'Age');
    await importer.shows('Changed by this site. The file has "2".');
    await grid.filter('Warnings');
    await becomes(() => grid.rowNumbers, [4]);
    await grid.filter('Left out');
    await becomes(() => grid.rowNumbers, [3]);
    await importer.shows('This site leaves this row out: Already a member.');
    await importer.go('Import 3 rows', 'done');
    expect(importer.figures).to.include({ Imported: '3', 'Left out': '1' });
  });

  it('take back what they set when its cause is undone', async () => {
    const rows = (batch) => batch.forEach((row) => row.values.name === 'Eve' && row.cell('age').set(1));
    const { grid } = await review(CLEAN, { hooks: { rows } });
    await grid.edit(2, 'Name', 'Eve');
    await grid.shows(2, 'Age', '1');
    await press('Control+z');
    await grid.shows(2, 'Age', '36');
  });
});

describe('a described fix', () => {
  it('is previewed, made only when asked, and undone in one step', async () => {
    const requests = [];
    const describeFix = (request) => {
      requests.push(request);
      const about = (key) => request.problems.find(({ field }) => field === key).id;
      return [
        { action: 'set', field: 'age', text: '80', problem: about('age') },
        { action: 'delete', problem: about('email') },
      ];
    };
    const importer = await review(FAULTY, { hooks: { describeFix } });
    await importer.fill('Or describe a fix', 'tidy up\n');
    await becomes(
      () => importer.problems.preview,
      [
        ['Row 4 · Age', 'old', '80'],
        ['Row 3 · Email', 'nowhere'],
      ],
    );
    expect(requests.map(({ instruction }) => instruction)).to.deep.equal(['tidy up']);
    expect(importer.grid.counts).to.deep.equal({ all: 4, errors: 2 });
    await importer.click('Make these changes');
    await becomes(() => importer.grid.counts, { all: 3, errors: 0 });
    await importer.click('Undo');
    await becomes(() => importer.grid.counts, { all: 4, errors: 2 });
  });

  it('is refused unless it is built-in fixes of known fields', async () => {
    const replies = [[{ action: 'run', code: '1' }], [], [{ action: 'set', field: 'salary', text: '1' }]];
    const importer = await review(FAULTY, { hooks: { describeFix: () => replies.shift() } });
    await importer.fill('Or describe a fix', 'anything\n');
    await importer.alerts('could not be turned into a fix');
    await importer.click('Preview the fix');
    await importer.shows('No fix was found for that');
    await importer.click('Preview the fix');
    await becomes(() => importer.errorCodes, ['hook-failed', 'hook-failed']);
    expect([importer.problems.preview, importer.grid.changed]).to.deep.equal([[], []]);
  });
});
