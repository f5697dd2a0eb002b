import { sendMouse } from '@web/test-runner-commands';
import { CLEAN, CLEAN_ROWS, csv, FAULTY, PEOPLE, textFields } from './support/files.js';
import {
  becomes,
  click,
  eventually,
  expect,
  mount,
  mountAt,
  nextFrame,
  press,
  type,
} from './support/harness.js';

const part = ({ root }, name) => root.querySelector(`[part~=${name}]`);
const styleOf = (importer, name) => getComputedStyle(part(importer, name));
const isOpen = (importer) => part(importer, 'dialog').matches(':modal');
const clickOutside = () => sendMouse({ type: 'click', position: [3, 400] });

/** Any CSS colour, as red, green and blue. */
function rgb(colour) {
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  context.fillStyle = colour;
  context.fillRect(0, 0, 1, 1);
  return [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
}

async function opened(properties, markup) {
  const importer = mount({ schema: PEOPLE, presentation: 'modal', ...properties }, markup);
  importer.toggles = [];
  importer.on('import-toggle', ({ open }) => importer.toggles.push(open));
  await (markup ? click(() => importer.element.firstElementChild) : importer.click('Import a file'));
  await becomes(() => isOpen(importer), true);
  return importer;
}

for (const presentation of ['modal', 'drawer']) {
  describe(`a ${presentation}`, () => {
    it('opens from its button, imports, and gives the focus back', async () => {
      const importer = await opened({ presentation });
      expect(importer.focused).to.equal('Drop your file here');
      await importer.element.load(CLEAN);
      expect(await importer.finish()).to.deep.equal(CLEAN_ROWS);
      const pageScrolls = () => getComputedStyle(document.documentElement).overflowY !== 'hidden';
      expect([pageScrolls(), importer.has('button', 'Import another file')]).to.deep.equal([false, true]);
      await importer.click(presentation === 'modal' ? 'Done' : 'Close');
      await becomes(
        () => [isOpen(importer), importer.focused, pageScrolls()],
        [false, 'Import a file', true],
      );
      expect([importer.toggles, importer.element.step]).to.deep.equal([[true, false], 'upload']);
    });

    it('closes at an outside click only if asked to', async () => {
      const importer = await opened({ presentation });
      // A drawer fills the runner's small window.
      importer.element.insertAdjacentHTML('afterend', '<style>::part(dialog) { width: 700px }</style>');
      await clickOutside();
      await nextFrame();
      expect(isOpen(importer)).to.equal(true);
      importer.element.closeOnOutsideClick = true;
      await clickOutside();
      await becomes(() => isOpen(importer), false);
    });
  });
}

describe('an overlay', () => {
  it('follows show(), close() and the attribute, which keep the work', async () => {
    const importer = await mountAt('map', CLEAN, { schema: PEOPLE, presentation: 'modal' });
    const { element } = importer;
    const state = () => [isOpen(importer), element.open, element.hasAttribute('open')];
    element.show();
    await becomes(state, [true, true, true]);
    element.close();
    await becomes(state, [false, false, false]);
    element.setAttribute('open', '');
    await becomes(state, [true, true, true]);
    expect(element.step).to.equal('map');
  });

  it("opens from the host's trigger, to which Escape returns", async () => {
    const importer = await opened(
      {},
      '<csv-importer><button slot="trigger">Add people</button></csv-importer>',
    );
    await press('Escape');
    await becomes(() => [isOpen(importer), document.activeElement.textContent], [false, 'Add people']);
    expect(importer.has('button', 'Import a file')).to.equal(false);
  });

  it('leaves Escape to an open picker, editor or menu', async () => {
    const importer = await opened();
    const staysAtEscape = async (isGone) => {
      await press('Escape');
      await becomes(isGone, true);
      await nextFrame();
      expect([isOpen(importer), importer.has('alertdialog')]).to.deep.equal([true, false]);
    };
    await importer.click('Download a template');
    await importer.find('button', /CSV/);
    await staysAtEscape(() => !importer.has('button', /CSV/));
    await importer.element.load(CLEAN);
    await importer.advanceTo('map');
    await importer.field('Name').search('Em');
    await staysAtEscape(() => importer.choices.length === 0);
    await importer.advanceTo('review');
    await importer.grid.select(2, 'Name');
    await type('x');
    await staysAtEscape(() => importer.grid.typing === undefined);
    await importer.grid.shows(2, 'Name', 'Ada');
  });

  it('asks before corrections are dropped', async () => {
    const importer = await opened();
    await importer.element.load(CLEAN);
    await importer.advanceTo('review');
    await importer.grid.edit(2, 'Name', 'Eve');
    await importer.grid.shows(2, 'Name', 'Eve');
    await importer.click('Close');
    await importer.find('alertdialog', /corrections will be lost/);
    await becomes(() => importer.focused, 'Keep working');
    await press('Escape');
    await becomes(
      () => [importer.has('alertdialog'), isOpen(importer), importer.focused],
      [false, true, 'Close'],
    );
    await importer.click('Close');
    await importer.answer('Keep working');
    await importer.grid.shows(2, 'Name', 'Eve');
    await importer.click('Close');
    await importer.answer('Discard and close');
    await becomes(
      () => [isOpen(importer), importer.element.step, importer.focused],
      [false, 'upload', 'Import a file'],
    );
  });
});

describe('the top line', () => {
  it('names the import and its file, and goes back by keyboard with the edits kept', async () => {
    const importer = await mountAt('header', FAULTY, { schema: PEOPLE, invalidRows: 'exclude' });
    await importer.shows('People list.csv · 4 rows');
    await importer.advanceTo('review');
    await importer.grid.edit(2, 'Name', 'Eve');
    await importer.grid.shows(2, 'Name', 'Eve');
    (await importer.find('button', 'Back to Header')).focus();
    await press('Enter');
    await becomes(() => importer.focused, 'Which row has the column names?');
    expect((await importer.finish()).map(({ name }) => name)).to.deep.equal(['Eve', 'Di']);
    await importer.shows('2 rows were left out. You can download them with their reasons');
    expect(importer.has('button', /^Back/)).to.equal(false);
  });

  it('estimates the rows of a large file until they are checked', async () => {
    const file = csv('Name,Age', 'Ada Lovelace of Ockham in Surrey,36\n'.repeat(60_123));
    const importer = await mountAt('header', file, { schema: PEOPLE });
    await importer.shows('about 60,000 rows');
    await importer.advanceTo('review');
    await importer.shows('list.csv · 60,123 rows');
  });
});

describe('the look', () => {
  it("has the page's scheme, unless it is given one", async () => {
    const importer = mount(
      { schema: PEOPLE },
      '<div style="color-scheme: dark"><csv-importer></csv-importer></div>',
    );
    const isDark = () => rgb(styleOf(importer, 'frame').backgroundColor)[0] < 60;
    await becomes(isDark, true);
    importer.element.colorScheme = 'light';
    await becomes(isDark, false);
    importer.element.parentElement.style.colorScheme = 'light';
    importer.element.colorScheme = 'dark';
    await becomes(isDark, true);
  });

  it('differs for each preset', async () => {
    const importers = [undefined, 'soft', 'mono', 'contrast'].map((theme) =>
      mount({ schema: PEOPLE, theme }),
    );
    const accents = () =>
      new Set(importers.map((importer) => styleOf(importer, 'primary-button').backgroundColor));
    await becomes(() => accents().size, 4);
  });

  it('is branded by the accent alone, with legible text on it', async () => {
    const importer = mount({ schema: PEOPLE, theme: 'soft' });
    const colours = () =>
      ['backgroundColor', 'color'].map((name) => rgb(styleOf(importer, 'primary-button')[name]));
    for (const [accent, text] of [
      ['gold', 'black'],
      ['navy', 'white'],
    ]) {
      importer.element.style.setProperty('--csv-importer-accent', accent);
      await becomes(colours, [rgb(accent), rgb(text)]);
    }
  });

  it('can be changed through parts, and added to through slots', async () => {
    const slots = ['header', 'upload', 'done'];
    const importer = mount(
      { schema: PEOPLE, invalidRows: 'exclude' },
      `<style>csv-importer::part(error-cell) { color: rgb(1, 2, 3) }</style>
      <csv-importer>${slots.map((name) => `<p slot="${name}">${name}</p>`).join('')}</csv-importer>`,
    );
    const shown = () =>
      [...importer.element.children].filter((child) => child.checkVisibility()).map(({ slot }) => slot);
    const lacks = (names) => becomes(() => names.filter((name) => !part(importer, name)), []);
    await becomes(shown, ['header', 'upload']);
    await lacks(['frame', 'stepper', 'step', 'dropzone', 'fields', 'button']);
    await importer.element.load(FAULTY);
    await importer.advanceTo('review');
    await lacks(['footer', 'column-header', 'cell', 'problems']);
    await becomes(() => styleOf(importer, 'error-cell').color, 'rgb(1, 2, 3)');
    await importer.finish();
    await becomes(shown, ['header', 'done']);
  });
});

describe('a narrow importer', () => {
  it('shows the first problem on entering review', async () => {
    const schema = { fields: [...textFields('A', 'B', 'C').fields, PEOPLE.fields[1]] };
    const wide = 'a text of some twenty-five,'.repeat(3);
    const importer = mount({ schema }, '<csv-importer style="width: 360px"></csv-importer>');
    await importer.element.load(csv('A,B,C,Email', `${wide}a@example.com`, `${wide}nowhere`));
    await importer.advanceTo('review');
    await importer.grid.hasInView(3, 'Email');
  });
});

describe('the switches', () => {
  it('hide the template and the field list, each without the other', async () => {
    const importer = mount({ schema: PEOPLE, hideTemplate: true });
    const shown = () => [
      importer.has('button', 'Download a template'),
      importer.has('list', 'Expected columns'),
    ];
    await becomes(shown, [false, true]);
    Object.assign(importer.element, { hideTemplate: false, hideFields: true });
    await becomes(shown, [true, false]);
  });

  it('hide editing, by button and by key', async () => {
    const importer = mount({ schema: PEOPLE, hideEditing: true, invalidRows: 'include' });
    await importer.find('button', 'Choose a file');
    expect(importer.has('button', 'Type rows')).to.equal(false);
    await importer.element.load(FAULTY);
    await importer.advanceTo('review');
    await importer.grid.select(2, 'Name');
    await press('x', 'Enter', 'Delete', 'F2');
    await eventually(() => expect(importer.grid.typing).to.equal(undefined));
    expect(importer.has('button', /Delete|Add row|Replace|Undo/)).to.equal(false);
    expect((await importer.finish()).map(({ name }) => name)).to.deep.equal(['Ada', 'Bo', 'Cy', 'Di']);
  });
});
