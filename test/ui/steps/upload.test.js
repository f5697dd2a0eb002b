import { CLEAN, CLEAN_ROWS, csv, ordinary, PEOPLE, urlOf, workbook, sheetOf } from '../support/files.js';
import {
  becomes,
  copy,
  eventually,
  expect,
  mount,
  mountAt,
  press,
  rejection,
  type,
} from '../support/harness.js';

const schema = PEOPLE;
const COPIED = 'Name\tEmail\tAge\nAda\tada@example.com\t36\nBo\tbo@example.com\t41\n';

/** A download whose first part has come, and whose rest comes at `finish()`. */
function slowResponse(first, rest) {
  const download = { cancelled: false };
  const send = (controller, text) => controller.enqueue(new TextEncoder().encode(text));
  const body = new ReadableStream({
    start(controller) {
      send(controller, first);
      download.finish = () => {
        send(controller, rest);
        controller.close();
      };
    },
    cancel: () => (download.cancelled = true),
  });
  download.response = new Response(body, { headers: { 'content-length': first.length + rest.length } });
  return download;
}

describe('the upload step', () => {
  it('shows the expected fields', async () => {
    const fields = [
      { key: 'name', label: 'Name', required: true, description: 'As in the passport' },
      { key: 'email', label: 'Email', type: 'email', example: 'a@example.com' },
      { key: 'plan', label: 'Plan', type: 'select', options: ['free', { value: 'p', label: 'Pro' }] },
    ];
    const importer = mount({ schema: { fields } });
    await becomes(
      () => importer.expectedFields,
      [
        'Name required Text As in the passport',
        'Email E-mail address For example: a@example.com',
        'Plan One choice free, Pro',
      ],
    );
    expect(importer.currentStep).to.equal('Upload');
  });

  it('gives a template that imports once it is filled in', async () => {
    const importer = mount({ schema });
    const template = await importer.download('Download a template', 'CSV file');
    expect(template.name).to.equal('people-template.csv');
    expect([...new Uint8Array(await template.arrayBuffer()).slice(0, 3)]).to.deep.equal([0xef, 0xbb, 0xbf]);
    expect((await rejection(importer.element.load(template))).code).to.equal('no-rows');
    await importer.element.load(csv((await template.text()).trim(), 'Ada,ada@example.com,36'));
    expect(await importer.finish()).to.deep.equal([CLEAN_ROWS[0]]);
  });

  it('gives the template as a workbook too', async () => {
    const template = await mount({ schema }).download('Download a template', 'Excel workbook');
    expect(template.name).to.equal('people-template.xlsx');
    expect(await sheetOf(template)).to.deep.equal([['Name', 'Email', 'Age']]);
  });

  it('takes a dropped file to the end by mouse, and the same file again', async () => {
    const importer = mount({ schema });
    for (let round = 0; round < 2; round++) {
      await importer.drop(CLEAN);
      await importer.reaches('header');
      await importer.go('Continue', 'map');
      await importer.go('Check the rows', 'review');
      await importer.go('Import 2 rows', 'done');
      await importer.go('Import another file', 'upload');
    }
    expect(importer.rows).to.deep.equal([...CLEAN_ROWS, ...CLEAN_ROWS]);
    expect(importer.chunks[0].importId).not.to.equal(importer.chunks[1].importId);
  });

  it('refuses several files at once', async () => {
    const importer = mount({ schema });
    await importer.drop(CLEAN, CLEAN);
    await importer.alerts('one at a time');
    expect(importer.element.step).to.equal('upload');
  });

  it('goes by content, not by name or type', async () => {
    const book = await workbook({ rows: [['Name', 'Email', 'Age'], ...CLEAN_ROWS.map(Object.values)] });
    for (const file of [
      new File([book], 'a.csv', { type: 'text/csv' }),
      new File([CLEAN], 'a.png', { type: 'image/png' }),
    ]) {
      expect((await mountAt('done', file, { schema })).rows).to.deep.equal(CLEAN_ROWS);
    }
  });

  it('says what is wrong with a file, and takes another', async () => {
    const importer = mount({ schema });
    await importer.drop(await ordinary('files/scan.csv'));
    await importer.alerts('not a spreadsheet');
    await importer.drop(await ordinary('files/cut-short.xlsx'));
    await importer.alerts('incomplete or damaged');
    expect(importer.errorCodes).to.deep.equal(['unsupported-format', 'corrupt-file']);
    await importer.drop(CLEAN);
    await importer.reaches('header');
    expect(importer.alert).to.equal('');
  });
});

describe('pasting', () => {
  it('takes rows that are pasted into the box', async () => {
    const importer = mount({ schema });
    await copy(COPIED);
    await importer.click('Paste rows');
    await press('Control+v');
    await importer.reaches('header');
    expect(await importer.finish()).to.deep.equal(CLEAN_ROWS);
    expect(importer.chunks[0].source.name).to.equal('Pasted text');
  });

  it('takes rows that are pasted with the focus nowhere', async () => {
    const importer = mount({ schema });
    await copy(COPIED);
    await press('Control+v');
    await importer.reaches('header');
  });

  it('goes to the importer that was clicked, of two', async () => {
    const [one, two] = [mount({ schema }), mount({ schema })];
    await copy(COPIED);
    await two.click('Drop your file here', 'heading');
    await press('Control+v');
    await two.reaches('header');
    expect(one.events).to.deep.equal([]);
  });

  it("leaves a paste into the host's own field alone", async () => {
    const importer = mount({ schema }, '<input><csv-importer></csv-importer>');
    const input = importer.element.previousElementSibling;
    await copy('hello');
    input.focus();
    await press('Control+v');
    expect(input.value).to.equal('hello');
    expect(importer.events).to.deep.equal([]);
  });

  it('takes rows that are typed', async () => {
    const importer = mount({ schema });
    await importer.click('Paste rows');
    await type('Name,Age\nAda,3');
    await importer.go('Use this text', 'header');
    expect(await importer.finish()).to.deep.equal([{ name: 'Ada', age: 3 }]);
  });

  it('keeps what was typed when more is pasted after it', async () => {
    const importer = mount({ schema });
    await copy('ada@example.com');
    await importer.click('Paste rows');
    await type('Name,Email\nAda,');
    await press('Control+v');
    await importer.go('Use this text', 'header');
    expect(await importer.finish()).to.deep.equal([{ name: 'Ada', email: 'ada@example.com' }]);
  });
});

describe('downloading', () => {
  it('loads a URL, named after its path', async () => {
    const importer = await mountAt('done', urlOf('ordinary/files/mark-then-quote.csv'), { schema });
    expect(importer.rows).to.deep.equal([{ name: 'Ada' }, { name: 'Bo' }]);
    expect(importer.chunks[0].source.name).to.equal('mark-then-quote.csv');
  });

  it('shows progress', async () => {
    const importer = mount({ schema });
    const download = slowResponse('Name,Age\n', 'Ada,3\n');
    const loading = importer.element.load(download.response);
    await becomes(() => importer.details('import-progress').at(-1), { phase: 'reading', done: 9, total: 15 });
    // Not before: while the importer's own code loads, the bar is another.
    const bar = await importer.find('progressbar', 'Reading the file…');
    await becomes(() => bar.position, 9 / 15);
    download.finish();
    await loading;
    expect(await importer.finish()).to.deep.equal([{ name: 'Ada', age: 3 }]);
  });

  it('stops at Cancel, with no error shown', async () => {
    const importer = mount({ schema });
    const download = slowResponse('Name,Age\n', 'Ada,3\n');
    const loading = rejection(importer.element.load(download.response));
    await importer.go('Cancel', 'upload');
    expect((await loading).code).to.equal('cancelled');
    await eventually(() => expect(download.cancelled).to.equal(true));
    expect(importer.errorCodes).to.deep.equal([]);
  });

  it('does not take an error page for the file', async () => {
    const importer = mount({ schema });
    const error = await rejection(importer.element.load(new Response('Name\nNot found', { status: 404 })));
    expect(error.code).to.equal('download-failed');
    expect(importer.alert).to.contain('404');
  });
});
