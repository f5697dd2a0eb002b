import { CLEAN, FAULTY, PEOPLE } from './support/files.js';
import { becomes, click, expect, mount, mountAt, nextFrame, press } from './support/harness.js';

function inForm(attributes = '') {
  const importer = mount(
    { schema: PEOPLE },
    `<form><fieldset><csv-importer name="people" ${attributes}></csv-importer></fieldset><button>Save</button></form>`,
  );
  const form = importer.element.closest('form');
  const submitted = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    submitted.push(new FormData(form).get('people'));
  });
  return { importer, form, submitted, save: () => click(() => form.lastElementChild) };
}

const linesOf = async (file) => (await file.text()).trim().split(/\r?\n/);

describe('in a form', () => {
  it('adds nothing while it is empty and optional', async () => {
    const { submitted, save } = inForm();
    await save();
    expect(submitted).to.deep.equal([null]);
  });

  it('has the members of a native control', async () => {
    const { importer, form } = inForm('id="people"');
    const { element } = importer;
    form.insertAdjacentHTML('afterbegin', '<label for="people">People</label>');
    await importer.shows('Choose a file');
    expect([element.form, ...element.labels]).to.have.ordered.members([form, form.firstChild]);
    await click(() => form.firstChild);
    await becomes(() => importer.focused, 'Choose a file');

    let refusals = 0;
    element.addEventListener('invalid', () => refusals++);
    expect([element.checkValidity(), element.validationMessage]).to.deep.equal([true, '']);
    element.required = true;
    expect([
      element.validity.valueMissing,
      element.checkValidity(),
      element.reportValidity(),
      refusals,
    ]).to.deep.equal([true, false, false, 2]);
    expect(element.validationMessage).to.not.equal('');
    element.disabled = true;
    expect([element.matches(':disabled'), element.willValidate, form.checkValidity()]).to.deep.equal([
      true,
      false,
      true,
    ]);
    element.form = 'another';
    expect(element.form).to.equal(null);
  });

  it('warns once of a form that would send only the name of its file', async () => {
    const { warn } = console;
    const warnings = [];
    console.warn = (text) => warnings.push(text);
    try {
      const { importer, form } = inForm();
      await importer.shows('Choose a file');
      const countWith = (attributes) => {
        Object.assign(form, attributes);
        importer.element.checkValidity();
        return warnings.filter((text) => text.includes('enctype')).length;
      };
      const forms = [{}, { method: 'post', enctype: 'multipart/form-data' }, { enctype: '' }, {}];
      expect(forms.map(countWith)).to.deep.equal([0, 0, 1, 1]);
    } finally {
      console.warn = warn;
    }
  });

  it('holds the form back while it is required and empty, or halfway', async () => {
    const { importer, submitted, save } = inForm('required');
    await save();
    await becomes(() => importer.focused, 'Choose a file');
    importer.element.required = false;
    await importer.element.load(CLEAN);
    await save();
    expect(submitted).to.deep.equal([]);
    await importer.finish();
    await importer.shows('2 rows are ready');
    await save();
    expect(await linesOf(submitted[0])).to.deep.equal([
      'name,email,age',
      'Ada,ada@example.com,36',
      'Bo,bo@example.com,41',
    ]);
  });

  it('has its value by import-done, without the rows that were left out', async () => {
    const { importer, form, submitted } = inForm('required invalid-rows="exclude"');
    importer.on('import-done', () => form.requestSubmit());
    await importer.element.load(FAULTY);
    await importer.finish();
    expect((await linesOf(submitted[0])).map((line) => line.split(',')[0])).to.deep.equal([
      'name',
      'Ada',
      'Di',
    ]);
  });

  it('writes a list so that an option with a comma in it stays one item', async () => {
    const { importer, submitted, save } = inForm();
    importer.element.schema = {
      fields: [{ key: 'towns', type: 'multiselect', options: ['Paris, TX', 'Rome'] }],
    };
    await importer.element.load('Towns\n"Paris, TX|Rome"\n');
    await importer.finish();
    await save();
    expect(await linesOf(submitted[0])).to.deep.equal(['towns', '"Paris, TX; Rome"']);
  });

  it('is not submitted by Enter in the importer', async () => {
    const { importer, form } = inForm();
    let attempts = 0;
    form.addEventListener('invalid', () => attempts++, true);
    await importer.element.load(CLEAN);
    await importer.advanceTo('review');
    await importer.fill('Search', 'Ada');
    await press('Enter');
    await becomes(() => importer.grid.rowNumbers, [2]);
    expect(attempts).to.equal(0);
  });

  it("as a modal with the host's own trigger, is pointed at when required, and opens without submitting", async () => {
    const { importer, submitted, save } = inForm('required presentation="modal"');
    importer.element.innerHTML = '<button slot="trigger">Add people</button>';
    await save();
    await becomes(() => document.activeElement.textContent, 'Add people');
    importer.element.required = false;
    await click(() => importer.element.firstElementChild);
    await importer.find('button', 'Choose a file');
    expect(submitted).to.deep.equal([]);
  });

  it('is emptied by a reset', async () => {
    const { importer, form } = inForm('required');
    await importer.element.load(CLEAN);
    await importer.finish();
    form.reset();
    await importer.reaches('upload');
    expect([new FormData(form).has('people'), form.checkValidity()]).to.deep.equal([false, false]);
  });

  it('takes no part, no focus and no paste in a disabled fieldset', async () => {
    const { importer, form } = inForm('required');
    const button = await importer.find('button', 'Choose a file');
    form.firstElementChild.disabled = true;
    await nextFrame();
    button.focus();
    expect([form.checkValidity(), importer.focused]).to.deep.equal([true, null]);
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'Name\nAda');
    const paste = new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true });
    expect(document.body.dispatchEvent(paste), 'the paste was left alone').to.equal(true);
    form.firstElementChild.disabled = false;
    await importer.click('Paste rows');
    await importer.find('textbox', 'Paste rows');
  });
});

describe('the rows that were left out', () => {
  it('can be downloaded with their reasons', async () => {
    const importer = await mountAt('done', FAULTY, { schema: PEOPLE, invalidRows: 'exclude' });
    const file = await importer.download('Download the rows that were left out', /CSV/);
    const [, ...lines] = await linesOf(file);
    expect(file.name).to.equal('list-left-out.csv');
    expect(lines).to.have.length(2);
    expect(lines[0]).to.match(/^Bo,nowhere,41,.*Email/);
    expect(lines[1]).to.match(/^Cy,cy@example.com,old,.*Age/);
  });
});
