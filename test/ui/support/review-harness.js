// The review step's markup: the problems and the grid.
import { expect } from '@open-wc/testing';
import {
  allByRole,
  becomes,
  byRole,
  click,
  drag,
  eventually,
  holding,
  isInView,
  nameOf,
  press,
  textOf,
  type,
} from './page.js';

/** The panel beside the grid. */
export class Problems {
  constructor(importer) {
    this.importer = importer;
  }

  /** As "Age Not a whole number 2". */
  get groups() {
    return [...this.importer.root.querySelectorAll('.groups .group')].map(textOf);
  }

  get ways() {
    return allByRole(byRole(this.importer.root, 'group', 'How to fix them'), 'button').map(nameOf);
  }

  /** Each line as its place, the text before, and the text after if there is one. */
  get preview() {
    const lines = allByRole(this.importer.root, 'list', 'Preview').flatMap((list) => [...list.children]);
    return lines.map((line) => [...line.children].map(textOf));
  }

  /** The open group's values, as "soon 3". */
  get values() {
    return [...this.importer.root.querySelectorAll('.by-value li > button')].map(textOf);
  }

  /** Opens a group, and waits until its fixes are there. */
  async open(cause) {
    await click(() => byRole(this.importer.root.querySelector('.groups'), 'button', new RegExp(cause)));
    await this.opened(cause);
  }

  opened(cause) {
    return eventually(() => {
      const way = this.importer.root.querySelector('.groups .mending');
      expect(textOf(way.closest('li').firstElementChild)).to.contain(cause);
    });
  }

  /** Clicks one of the open group's buttons, whose names the toolbar may have too. */
  click(name) {
    return click(() => byRole(this.importer.root.querySelector('.mending'), 'button', name));
  }
}

/** The review step. Cells go by the file's row number and the field's label. */
export class Grid {
  constructor(importer) {
    this.importer = importer;
  }

  get #grid() {
    return byRole(this.importer.root, 'grid', 'Rows to import');
  }

  get #scroller() {
    let node = this.#grid;
    while (!/auto|scroll/.test(getComputedStyle(node).overflowY)) node = node.parentElement;
    return node;
  }

  get #rowHeaders() {
    return allByRole(this.#grid, 'rowheader');
  }

  get size() {
    return { rows: this.#grid.ariaRowCount - 1, columns: this.#grid.ariaColCount - 1 };
  }

  get scrollHeight() {
    return this.#scroller.scrollHeight;
  }

  /** The rows and the fields that are drawn. */
  get rowNumbers() {
    return this.#rowHeaders.map((header) => Number(textOf(header)));
  }

  get labels() {
    const headings = allByRole(this.#grid, 'columnheader').slice(1);
    return headings.map((heading) => textOf(heading).replace(/ ?\*$/, ''));
  }

  /** The cells that are marked as bad, as "3 Email". */
  get invalid() {
    return this.#places('[aria-invalid=true]');
  }

  get changed() {
    return this.#places('.edited');
  }

  get selected() {
    return this.#places('[aria-selected=true]');
  }

  /** The cell that a screen reader is pointed at. */
  get cursor() {
    return this.#places(`#${this.#box.getAttribute('aria-activedescendant')}`)[0];
  }

  /** The text being typed, if a cell is open. */
  get typing() {
    return this.#box.matches('.editing') ? this.#box.value : undefined;
  }

  /** The texts of the rows that are drawn. */
  get texts() {
    return this.#rowHeaders.map((header) => allByRole(header.parentElement, 'gridcell').map(textOf));
  }

  get #box() {
    return this.#scroller.querySelector('textarea');
  }

  #places(selector) {
    const { labels } = this;
    return this.#rowHeaders.flatMap((header) =>
      allByRole(header.parentElement, 'gridcell').flatMap((cell, at) =>
        cell.matches(selector) ? `${textOf(header)} ${labels[at]}` : [],
      ),
    );
  }

  #heading(label) {
    return allByRole(this.#grid, 'columnheader')[this.labels.indexOf(label) + 1];
  }

  isAt(place) {
    return becomes(() => this.cursor, place);
  }

  holds(texts) {
    return becomes(() => this.texts, texts);
  }

  widthOf(label) {
    return this.#heading(label).offsetWidth;
  }

  resize(label, pixels) {
    return drag(() => this.#heading(label).querySelector('.resizer'), pixels);
  }

  selectColumn(label) {
    return click(() => this.#heading(label));
  }

  selectRow(row) {
    return click(() => this.#rowHeaders[this.rowNumbers.indexOf(row)]);
  }

  drag(from, to) {
    return drag(
      () => this.#cell(...from),
      () => this.#cell(...to),
    );
  }

  /** The events are made, in an input method's order, since a page cannot start a real one. */
  compose(text, ...keysMeanwhile) {
    const box = this.#box;
    box.dispatchEvent(new CompositionEvent('compositionstart', { bubbles: true }));
    box.value += text;
    box.dispatchEvent(new InputEvent('input', { bubbles: true, isComposing: true, data: text }));
    for (const key of keysMeanwhile) {
      box.dispatchEvent(new KeyboardEvent('keydown', { bubbles: true, isComposing: true, key }));
    }
    box.dispatchEvent(new CompositionEvent('compositionend', { bubbles: true, data: text }));
  }

  /** The browser's pop-up is beyond the mouse's reach. Gives the value that it would open at. */
  async pickInCalendar(value) {
    const calendar = await eventually(
      () => this.#scroller.querySelector('.calendar') ?? expect.fail('No calendar.'),
    );
    let shown;
    calendar.showPicker = () => (shown = calendar.value);
    await press('Alt+ArrowDown');
    calendar.value = value;
    calendar.dispatchEvent(new Event('change', { bubbles: true }));
    return shown;
  }

  /** The events are made, since the runner's mouse has no click count. */
  async doubleClick(row, label) {
    await this.select(row, label);
    this.#cell(row, label).dispatchEvent(new MouseEvent('dblclick', { bubbles: true }));
  }

  get counts() {
    const count = (name) => Number(nameOf(byRole(this.importer.root, 'button', name)).replace(/\D/g, ''));
    return { all: count(/^All\b/), errors: count(/^Errors\b/) };
  }

  #cellsOf(row) {
    const { rowNumbers } = this;
    expect(rowNumbers, 'rows drawn').to.include(row);
    return allByRole(this.#rowHeaders[rowNumbers.indexOf(row)].closest('[role=row]'), 'gridcell');
  }

  #cell(row, label) {
    expect(this.labels, 'fields drawn').to.include(label);
    return this.#cellsOf(row)[this.labels.indexOf(label)];
  }

  text(row, label) {
    return textOf(this.#cell(row, label));
  }

  shows(row, label, text) {
    return becomes(() => this.text(row, label), text);
  }

  /** Waits until all of a cell can be seen without scrolling. */
  hasInView(row, label) {
    return eventually(() =>
      expect(isInView(this.#cell(row, label)), `${label} of row ${row} in view`).to.equal(true),
    );
  }

  select(row, label) {
    return click(() => this.#cell(row, label));
  }

  extendTo(row, label) {
    return holding('Shift', () => this.select(row, label));
  }

  async edit(row, label, text) {
    await this.select(row, label);
    await type(text);
    await press('Enter');
  }

  filter(name) {
    return this.importer.click(new RegExp(`^${name}\\b`));
  }

  async deleteRow(row) {
    await this.select(row, await eventually(() => this.labels[0]));
    await this.importer.click('Delete row');
  }

  /** Drags the scrollbars to these shares of their way. */
  scroll({ down = 0, across = 0 }) {
    const { scrollHeight, scrollWidth, clientHeight, clientWidth } = this.#scroller;
    this.#scroller.scrollTo(across * (scrollWidth - clientWidth), down * (scrollHeight - clientHeight));
  }
}
