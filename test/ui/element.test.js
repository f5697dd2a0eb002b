import { CsvImporter, ImportError } from '../../dist/esm/index.js';
import { CLEAN, CLEAN_ROWS, csv, FAULTY, people, PEOPLE, textFields } from './support/files.js';
import {
  becomes,
  eventually,
  expect,
  mount,
  mountAt,
  newContainer,
  nextFrame,
  rejection,
  type,
  workers,
} from './support/harness.js';

const schema = PEOPLE;
const JSON_SCHEMA = JSON.stringify(PEOPLE);

describe('options', () => {
  it('have their defaults', () => {
    const { element } = mount();
    expect(element instanceof CsvImporter).to.equal(true);
    const { step, chunkSize, invalidRows, includeUnmatched } = element;
    expect([step, chunkSize, invalidRows, includeUnmatched]).to.deep.equal(['upload', 1000, 'block', false]);
    expect(
      Object.getOwnPropertyNames(CsvImporter.prototype).filter((name) => /^on/.test(name)),
    ).to.deep.equal([]);
  });

  it('are read from attributes', async () => {
    const importer = mount(
      {},
      `<csv-importer schema='{"fields":[{"key":"name"},{"key":"born","type":"date"}]}' chunk-size="1"
        invalid-rows="exclude" include-unmatched locale="en-GB" read='{"header":2}' mapping='{"name":"Q"}'></csv-importer>`,
    );
    await importer.element.load(
      csv('name,born,x', 'Q,born,x', 'Ada,01/02/2001,1', 'Bo,never,2', 'Cy,03/04/2001,3'),
    );
    await importer.finish();
    expect(importer.chunks.map(({ rows }) => rows)).to.deep.equal([
      [{ name: 'Ada', born: '2001-02-01', _unmatched: { x: '1' } }],
      [{ name: 'Cy', born: '2001-04-03', _unmatched: { x: '3' } }],
    ]);
  });

  it('return to their defaults when attributes are removed', async () => {
    const importer = mount(
      { schema },
      '<csv-importer chunk-size="1" max-rows="1" invalid-rows="include"></csv-importer>',
    );
    for (const name of ['chunk-size', 'max-rows', 'invalid-rows']) importer.element.removeAttribute(name);
    await importer.element.load(CLEAN);
    await importer.finish();
    expect(importer.chunks.map(({ rows }) => rows)).to.deep.equal([CLEAN_ROWS]);
  });

  it('are refused by name when faulty, until they are mended', async () => {
    const importer = mount({ schema, chunkSize: 0 });
    await importer.alerts('chunkSize must be');
    expect((await rejection(importer.element.load(CLEAN))).code).to.equal('invalid-option');
    importer.element.chunkSize = 5;
    await becomes(() => importer.alert, '');
  });

  it('limit the size of a file and its rows', async () => {
    const large = mount({ schema }, '<csv-importer max-file-size="20"></csv-importer>');
    expect((await rejection(large.element.load(CLEAN))).code).to.equal('file-too-large');
    await large.alerts('20 bytes');
    const long = mount({ schema }, '<csv-importer max-rows="3"></csv-importer>');
    expect((await rejection(long.element.load(people(4)).then(() => long.finish()))).code).to.equal(
      'too-many-rows',
    );
    await long.alerts('limit of 3 rows');
    await long.element.load(people(3));
    expect(await long.finish()).to.have.length(3);
  });

  it('deliver unmatched columns by name, and custom fields apart', async () => {
    const fields = [{ key: 'tier', custom: true }, { key: 'name' }, { key: 'absent' }];
    const file = csv('name,Zed,,Zed,tier', 'Ada,1,2,3,gold');
    const importer = await mountAt('done', file, { schema: { fields }, includeUnmatched: true });
    expect(importer.rows).to.deep.equal([
      { name: 'Ada', _custom: { tier: 'gold' }, _unmatched: { Zed: '1', 'Column C': '2', 'Zed (2)': '3' } },
    ]);
  });
});

describe('the schema', () => {
  it('is read from a child script, also one that comes late or changes', async () => {
    const importer = mount(
      {},
      `<csv-importer><script type="application/json">${JSON_SCHEMA}</script></csv-importer>`,
    );
    await importer.shows('Email');
    const script = importer.element.firstElementChild;
    script.remove();
    await importer.shows('getting ready');
    importer.element.append(script);
    await importer.shows('Email');
    script.textContent = JSON.stringify(textFields('Colour'));
    await becomes(() => importer.expectedFields, ['Colour Text']);
  });

  it('may arrive late, and be a proxy', async () => {
    const importer = mount();
    expect((await importer.find('button', 'Choose a file')).disabled).to.equal(true);
    expect(importer.errorCodes).to.deep.equal([]);
    importer.element.schema = new Proxy({ fields: PEOPLE.fields.map((field) => new Proxy(field, {})) }, {});
    await importer.element.load(CLEAN);
    expect(await importer.finish()).to.deep.equal(CLEAN_ROWS);
  });

  it('is needed by load()', async () => {
    expect((await rejection(mount().element.load(CLEAN))).code).to.equal('invalid-schema');
  });

  it('fails at once when faulty, naming the path', async () => {
    const importer = mount({ schema: { fields: [{ key: 'a', type: 'emial' }] } });
    await importer.alerts('fields[0].type');
    expect(importer.errorCodes).to.deep.equal(['invalid-schema']);
  });

  it('fails at once when its attribute is not JSON', async () => {
    const importer = mount({}, `<csv-importer schema="{fields:}"></csv-importer>`);
    await importer.alerts('not valid JSON');
    expect(importer.errorCodes).to.deep.equal(['invalid-schema']);
  });

  it('may change during review, which keeps the file and the edits', async () => {
    const importer = await mountAt('review', FAULTY, { schema });
    await importer.grid.edit(3, 'Email', 'bo@example.com');
    await becomes(() => importer.grid.counts.errors, 1);
    importer.element.schema = { fields: PEOPLE.fields.slice(0, 2) };
    await importer.reaches('map');
    const rows = await importer.finish();
    expect(rows[1]).to.deep.equal({ name: 'Bo', email: 'bo@example.com' });
  });

  it('may be set again to an equal one with no effect', async () => {
    const importer = await mountAt('review', CLEAN, { schema });
    const { length } = importer.events;
    importer.element.schema = structuredClone(schema);
    await importer.element.updateComplete;
    expect(importer.element.step).to.equal('review');
    expect(importer.events).to.have.length(length);
  });

  it('does not change under an import that is being sent', async () => {
    const importer = await mountAt('review', CLEAN, { schema, chunkSize: 1 });
    importer.on('complete', ({ waitUntil }) => {
      importer.element.schema = textFields('Name');
      waitUntil(importer.element.updateComplete);
    });
    expect(await importer.finish()).to.deep.equal(CLEAN_ROWS);
    await importer.element.next();
    expect(importer.expectedFields).to.deep.equal(['Name Text']);
  });
});

describe('methods', () => {
  it('settle when the next step is drawn', async () => {
    const importer = mount({ schema });
    const { element } = importer;
    await element.load(CLEAN);
    expect([element.step, importer.currentStep]).to.deep.equal(['header', 'Header']);
    await element.next();
    expect(importer.field('Name').samples).to.deep.equal(['Ada', 'Bo']);
    await element.next();
    expect(importer.grid.text(3, 'Age')).to.equal('41');
    await element.next();
    expect(importer.text).to.contain('2 rows imported');
    await element.next();
    expect(element.step).to.equal('upload');
  });

  it('load a Blob, a Response or text', async () => {
    const text = await CLEAN.text();
    for (const source of [new Blob([text]), new Response(text), text]) {
      expect((await mountAt('done', source, { schema })).rows).to.deep.equal(CLEAN_ROWS);
    }
  });

  it('reject with the error that the event carries and the page shows', async () => {
    const importer = mount({ schema });
    const error = await rejection(importer.element.load(new File([], 'empty.csv')));
    expect(error instanceof ImportError).to.equal(true);
    expect(error.code).to.equal('empty-file');
    expect(importer.details('import-error')).to.deep.equal([{ error }]);
    expect(importer.alert).to.equal(error.message);
  });

  it('reject with no file, or with something that is none', async () => {
    const { element } = mount({ schema });
    expect((await rejection(element.next())).message).to.equal('Choose a file first.');
    expect((await rejection(element.load(42))).message).to.contain('not a file');
  });

  it('let a later load() win', async () => {
    const importer = mount({ schema });
    const first = rejection(importer.element.load(people(50)));
    await importer.element.load(CLEAN);
    expect((await first).code).to.equal('cancelled');
    expect(await importer.finish()).to.deep.equal(CLEAN_ROWS);
    expect(importer.errorCodes).to.deep.equal([]);
  });

  it('send once when next() is called twice', async () => {
    const importer = await mountAt('review', CLEAN, { schema });
    await Promise.all([importer.element.next(), importer.element.next()]);
    expect(importer.element.step).to.equal('done');
    expect(importer.rows).to.deep.equal(CLEAN_ROWS);
  });

  it('cancel and drop the file at reset()', async () => {
    const importer = await mountAt('map', people(5000), { schema });
    const checking = rejection(importer.element.next());
    importer.element.reset();
    expect((await checking).code).to.equal('cancelled');
    await importer.reaches('upload');
    expect(importer.has('button', 'Continue')).to.equal(false);
    expect(workers.size).to.equal(0);
  });

  it('can be called from a step listener', async () => {
    const importer = mount({ schema });
    importer.on(
      'import-step',
      ({ step }) => ['header', 'map', 'review'].includes(step) && importer.element.next(),
    );
    await importer.element.load(CLEAN);
    await importer.reaches('done');
    expect(importer.rows).to.deep.equal(CLEAN_ROWS);
  });
});

describe('events', () => {
  it('come in order, with their details', async () => {
    const file = csv('Name,Email,Age,Zed', 'Ada,ada@example.com,36,x', '', 'Bo,bo@example.com,41,y');
    const importer = await mountAt('done', file, { schema, chunkSize: 1 });
    const story = importer.events.map(
      ({ type, detail }) => detail.phase ?? (detail.step ? `${detail.previous}>${detail.step}` : type),
    );
    expect([...new Set(story)].join(' ')).to.equal(
      'reading upload>header header>map validating map>review sending review>send complete send>done import-done',
    );
    expect(importer.details('import-progress').at(-1)).to.deep.equal({ phase: 'sending', done: 2, total: 2 });

    const [first, second] = importer.chunks;
    const summary = {
      total: 2,
      imported: 2,
      unconfirmed: 0,
      unusedColumns: ['Zed'],
      totals: {},
      excluded: 0,
      deleted: 0,
      invalid: 0,
      edited: 0,
      notices: [],
    };
    const shared = {
      importId: first.importId,
      schemaId: 'people',
      source: { name: 'list.csv' },
      count: 2,
      issues: [],
    };
    expect(first).to.deep.include({ ...shared, index: 0, last: false, rowNumbers: [2] });
    expect(first).not.to.have.property('summary');
    expect(second).to.deep.include({ ...shared, index: 1, last: true, rowNumbers: [4], summary });
    expect(second.id).not.to.equal(first.id);

    const mapping = { fields: { name: ['Name'], email: ['Email'], age: ['Age'] }, unused: ['Zed'] };
    expect(importer.result).to.deep.include({ summary, mapping });
    expect(importer.result.file === file).to.equal(true);
    expect(JSON.parse(JSON.stringify(importer.result.recipe))).to.deep.equal(importer.result.recipe);
  });

  it('bubble out of a shadow root', async () => {
    const importer = mount({ schema });
    const outer = newContainer();
    outer.attachShadow({ mode: 'open' }).append(importer.element);
    const heard = new Set();
    const names = ['complete', 'import-step', 'import-progress', 'import-done', 'import-error'];
    for (const name of names) outer.parentNode.addEventListener(name, () => heard.add(name), { once: true });
    await rejection(importer.element.load(''));
    await importer.element.load(CLEAN);
    await importer.finish();
    expect([...heard]).to.have.members(names);
  });
});

describe('in a page', () => {
  it('two importers do not interfere', async () => {
    const [one, two] = await Promise.all([
      mountAt('header', CLEAN, { schema }),
      mountAt('header', csv('Colours', 'Colour,Code', 'red,1'), { schema: textFields('Colour', 'Code') }),
    ]);
    expect([one.header.marked, two.header.marked]).to.deep.equal([
      [['Name', 'Email', 'Age']],
      [['Colour', 'Code']],
    ]);
    await one.advanceTo('review');
    expect(await two.finish()).to.deep.equal([{ colour: 'red', code: '1' }]);
    two.element.remove();
    expect(await one.finish()).to.deep.equal(CLEAN_ROWS);
  });

  it('moving keeps the worker, the edits and the place in the grid', async () => {
    const importer = await mountAt('review', people(500), { schema });
    importer.grid.scroll({ down: 1 });
    await importer.grid.edit(500, 'Name', 'Moved');
    const [worker] = workers;
    newContainer().append(importer.element);
    await nextFrame();
    await importer.grid.hasInView(500, 'Name');
    expect((await importer.finish())[498].name).to.equal('Moved');
    expect(workers.has(worker)).to.equal(true);
  });

  it('removal ends the worker, and putting it back resumes', async () => {
    const importer = await mountAt('review', FAULTY, { schema });
    await importer.grid.edit(3, 'Email', 'bo@example.com');
    await becomes(() => importer.grid.counts.errors, 1);
    expect(workers.size).to.equal(1);
    importer.element.remove();
    await nextFrame();
    expect(workers.size).to.equal(0);
    newContainer().append(importer.element);
    await importer.grid.shows(3, 'Email', 'bo@example.com');
    await importer.grid.edit(4, 'Age', '70');
    expect((await importer.finish()).map(({ age }) => age)).to.deep.equal([36, 41, 70, 29]);
  });

  it('removal in the middle of an edit leaves no worker, and keeps what was typed', async () => {
    const importer = await mountAt('review', CLEAN, { schema });
    await importer.grid.select(2, 'Name');
    await type('Eve');
    importer.element.remove();
    // Another importer's whole run gives a stray worker the time to start.
    (await mountAt('done', CLEAN, { schema })).element.reset();
    expect(workers.size).to.equal(0);
    newContainer().append(importer.element);
    expect((await importer.finish())[0].name).to.equal('Eve');
  });

  it('removal during work rejects its promise and leaves no worker', async () => {
    const importer = await mountAt('map', people(5000), { schema });
    const checking = rejection(importer.element.next());
    importer.element.remove();
    expect((await checking).code).to.equal('cancelled');
    await nextFrame();
    expect(workers.size).to.equal(0);
  });

  it('unmatched values are still listed after removal and return', async () => {
    const fields = [{ key: 'name' }, { key: 'plan', type: 'select', options: ['free', 'pro'] }];
    const importer = await mountAt('map', csv('name,plan', 'Ada,gold', 'Bo,pro'), { schema: { fields } });
    importer.element.remove();
    await nextFrame();
    newContainer().append(importer.element);
    await importer.shows('1 value is not among the choices');
  });

  it('headers such as __proto__, and HTML, are only text', async () => {
    const markup = '<img src=x><marquee>hi</marquee>';
    const file = csv(`Name,__proto__,constructor,${markup}`, `${markup},a,b,c`);
    const importer = await mountAt('header', file, { schema: textFields('Name'), includeUnmatched: true });
    for (const step of ['header', 'map', 'review']) {
      await importer.advanceTo(step);
      await importer.shows(markup);
      expect(importer.hasInjectedMarkup, step).to.equal(false);
    }
    const [row] = await importer.finish();
    expect(row.name).to.equal(markup);
    expect(Object.entries(row._unmatched)).to.deep.equal([
      ['__proto__', 'a'],
      ['constructor', 'b'],
      [markup, 'c'],
    ]);
  });

  it('the focus moves to the heading of each new step', async () => {
    const importer = await mountAt('header', CLEAN, { schema });
    await importer.go('Continue', 'map');
    await eventually(() => expect(importer.focused).to.equal('Match your columns'));
    await importer.go('Check the rows', 'review');
    await importer.go('Import 2 rows', 'done');
    await eventually(() => expect(importer.focused).to.equal('2 rows imported'));
  });
});
