// With review-harness.js, the one place that knows the importer's markup and the names of its controls.
import { expect } from '@open-wc/testing';
import '../../../dist/esm/index.js';
import {
  allByRole,
  byRole,
  click,
  eventually,
  holding,
  isInView,
  nameOf,
  newContainer,
  press,
  textOf,
  tidy,
  type,
} from './page.js';
import { Grid, Problems } from './review-harness.js';

export { expect };
export * from './page.js';

const EVENTS = ['complete', 'import-step', 'import-progress', 'import-done', 'import-error'];

/** An importer on the page, with these properties. `place` may put it there, and `listens: false` leaves the rows alone. */
export function mount(properties, markup = '<csv-importer></csv-importer>', { place, listens = true } = {}) {
  const container = newContainer();
  if (place) place(container);
  else container.innerHTML = markup;
  return new Importer(Object.assign(container.querySelector('csv-importer'), properties), listens);
}

/** An importer that has taken a file to a step, with every suggestion accepted. */
export async function mountAt(step, source, properties, how) {
  const importer = mount(properties, undefined, how);
  await importer.element.load(source);
  await importer.advanceTo(step);
  return importer;
}

class Importer {
  /** Every event so far, as `{ type, detail }`. */
  events = [];

  constructor(element, listens) {
    this.element = element;
    this.root = element.shadowRoot;
    this.header = new HeaderStep(this);
    this.grid = new Grid(this);
    this.problems = new Problems(this);
    for (const name of EVENTS.filter((each) => listens || each !== 'complete'))
      this.on(name, (detail) => this.events.push({ type: name, detail }));
  }

  on(name, listener) {
    this.element.addEventListener(name, ({ detail }) => listener(detail));
  }

  details(name) {
    return this.events.filter((event) => event.type === name).map(({ detail }) => detail);
  }

  get chunks() {
    return this.details('complete');
  }

  get rows() {
    return this.chunks.flatMap(({ rows }) => rows);
  }

  get errorCodes() {
    return this.details('import-error').map(({ error }) => error.code);
  }

  get result() {
    return this.details('import-done').at(-1);
  }

  get text() {
    return tidy([...this.root.children].map((child) => child.innerText).join(' '));
  }

  get alert() {
    return allByRole(this.root, 'alert').map(textOf).join('');
  }

  get currentStep() {
    return textOf(this.root.querySelector('[aria-current=step]')).replace(/^\d+ /, '');
  }

  get focused() {
    return this.root.activeElement && nameOf(this.root.activeElement);
  }

  /** Whether markup from a file has become elements. Tests write theirs with these tags. */
  get hasInjectedMarkup() {
    return this.root.querySelector('img, marquee') !== null;
  }

  find(role, name) {
    return eventually(() => byRole(this.root, role, name));
  }

  has(role, name) {
    return allByRole(this.root, role, name).length > 0;
  }

  shows(text) {
    return eventually(() => expect(this.text).to.contain(text));
  }

  alerts(text) {
    return eventually(() => expect(this.alert).to.contain(text));
  }

  /** Waits until a step is drawn and no work is running. */
  reaches(step) {
    return eventually(() => {
      expect(this.element.step, this.alert).to.equal(step);
      expect(this.element.isUpdatePending || this.has('button', 'Cancel'), 'busy').to.equal(false);
    });
  }

  async advanceTo(step) {
    while (this.element.step !== step) await this.element.next();
  }

  /** Takes the import to its end, and gives all rows that were delivered. */
  async finish() {
    await this.advanceTo('done');
    return this.rows;
  }

  click(name, role = 'button') {
    return click(() => byRole(this.root, role, name));
  }

  /** Clicks a button, and waits for the step that it leads to. */
  async go(name, step) {
    await this.click(name);
    await this.reaches(step);
  }

  /** Answers the question that is asked before work is dropped. */
  answer(name) {
    return click(() => byRole(byRole(this.root, 'alertdialog'), 'button', name));
  }

  /** Presses Tab, or another key, until the focus is on the control of this name. */
  async tabTo(name, key = 'Tab') {
    const passed = [];
    while (!name.test(this.focused)) {
      expect(passed.push(this.focused), `${name} after ${passed.join(' > ')}`).to.be.below(30);
      await press(key);
    }
  }

  valueOf(label) {
    const control = byRole(this.root, 'combobox', label);
    return control.selectedOptions?.[0].text ?? control.value;
  }

  /** Chooses in a native list, whose pop-up is beyond the mouse's reach, or in a searchable one. */
  async choose(label, choice, root = this.root) {
    const control = await eventually(() => byRole(root, 'combobox', label));
    const isChoice = (text) => (choice instanceof RegExp ? choice.test(text) : text === choice);
    if (!control.options) {
      await click(() => control);
      return click(() => allByRole(root, 'option').find((option) => isChoice(firstLine(option))));
    }
    const texts = [...control.options].map(({ text }) => text);
    control.selectedIndex = texts.findIndex(isChoice);
    expect(control.selectedIndex, `"${choice}" among ${texts}`).to.be.at.least(0);
    control.dispatchEvent(new Event('change', { bubbles: true }));
  }

  /** What the open searchable list offers. */
  get choices() {
    return allByRole(this.root, 'option').map(firstLine);
  }

  /** The answers to a question, each with its preview. */
  answersTo(question) {
    return allByRole(byRole(this.root, 'group', question), 'radio').map(nameOf);
  }

  async fill(label, text) {
    await this.click(label, 'textbox');
    await press('Control+a');
    await type(text);
  }

  get expectedFields() {
    return [...byRole(this.root, 'list', 'Expected columns').children].map(textOf);
  }

  /** The files are real but the event is made, since a page cannot drag from the desktop. */
  async drop(...files) {
    const target = await this.find('heading', 'Drop your file here');
    const dataTransfer = new DataTransfer();
    for (const file of files) dataTransfer.items.add(file);
    const init = { dataTransfer, bubbles: true, composed: true, cancelable: true };
    for (const name of ['dragover', 'drop']) {
      expect(target.dispatchEvent(new DragEvent(name, init)), `${name} left to the browser`).to.equal(false);
    }
  }

  /** Chooses from a menu, and gives the file that it offers to save. */
  async download(menu, name) {
    await this.click(menu);
    return this.save(name);
  }

  /** Clicks a button, and gives the file that it offers to save. */
  async save(name) {
    const { click: realClick } = HTMLAnchorElement.prototype;
    const link = await new Promise((resolve, reject) => {
      HTMLAnchorElement.prototype.click = function () {
        resolve(this);
      };
      this.click(name).catch(reject);
    }).finally(() => (HTMLAnchorElement.prototype.click = realClick));
    return new File([await (await fetch(link.href)).blob()], link.download);
  }

  field(label) {
    return new FieldLine(this, label);
  }

  /** Whether a control can be seen without scrolling. */
  hasInView(role, name) {
    return isInView(byRole(this.root, role, name));
  }

  /** The summary's figures, by their captions. */
  get figures() {
    const captions = [...this.root.querySelectorAll('dt')];
    return Object.fromEntries(captions.map((dt) => [textOf(dt), textOf(dt.nextElementSibling)]));
  }
}

const firstLine = (option) => textOf(option.firstElementChild);

class HeaderStep {
  constructor(importer) {
    this.importer = importer;
  }

  get #lines() {
    return [...byRole(this.importer.root, 'table', 'The first rows of the file').rows];
  }

  get rows() {
    return this.#lines.map(cellsOf);
  }

  /** The cells of the rows that are marked as the header. */
  get marked() {
    return this.#lines.filter(({ cells }) => textOf(cells[0]).includes('Header')).map(cellsOf);
  }

  clickRow(row) {
    return click(() => this.#lines.find(({ cells }) => parseInt(textOf(cells[0])) === row).cells[1]);
  }

  extendTo(row) {
    return holding('Shift', () => this.clickRow(row));
  }

  openSettings() {
    return this.importer.click(/^How the file is read/);
  }
}

const cellsOf = (line) => [...line.querySelectorAll('td')].map(textOf);

/** One field's line of the map step. */
class FieldLine {
  constructor(importer, label) {
    this.importer = importer;
    this.label = label;
  }

  /** Unfolds the line if need be. */
  get #picker() {
    const boxes = [...this.importer.root.querySelectorAll('details [role=combobox]')];
    const fold = boxes.find(({ ariaLabel }) => ariaLabel === `Column for ${this.label}`)?.closest('details');
    if (fold) fold.open = true;
    return byRole(this.importer.root, 'combobox', `Column for ${this.label}`);
  }

  get #line() {
    return this.#picker.closest('li');
  }

  get column() {
    return this.#picker.value;
  }

  get samples() {
    return [...this.#line.querySelectorAll('.samples .sample')].map(textOf);
  }

  get text() {
    return textOf(this.#line);
  }

  shows(text) {
    return eventually(() => expect(this.text).to.contain(text));
  }

  pick(column) {
    return this.choose(`Column for ${this.label}`, column);
  }

  async search(query) {
    await click(() => this.#picker);
    await type(query);
  }

  choose(label, choice) {
    return this.importer.choose(label, choice, this.#line);
  }

  /** Presses one of the choices that are laid out for a value. */
  match(value, choice) {
    return click(() => byRole(byRole(this.#line, 'radiogroup', `Choice for ${value}`), 'radio', choice));
  }

  openShaping() {
    return click(() => byRole(this.#line, 'button', `Merge, split or clean up ${this.label}`));
  }
}
