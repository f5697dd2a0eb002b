// What the review grid shows, and how long it takes to show it.
import { onScreen } from './probe.js';

const root = document.querySelector('csv-importer').shadowRoot;
const numberIn = (node) => Number(node?.textContent.replace(/\D/g, ''));
const button = (name) =>
  [...root.querySelectorAll('button')].find((node) =>
    (node.ariaLabel ?? node.textContent).trim().startsWith(name),
  );
const emailCells = () => [...root.querySelectorAll('[role=gridcell][aria-colindex="5"]')];
const emailsHave = (text) =>
  emailCells().length > 0 && emailCells().every((cell) => cell.textContent.includes(text));
const count = (filter) => numberIn(button(filter));

const rowHeaders = () => [...root.querySelectorAll('[role=rowheader]')];
const isFilled = () => rowHeaders().length > 0 && rowHeaders().every((node) => numberIn(node) > 0);

function isInSight(node) {
  const { x, y, width, height } = node.getBoundingClientRect();
  return node.contains(root.elementFromPoint(x + width / 2, y + height / 2));
}

const CONDITIONS = {
  row: (number) =>
    [...root.querySelectorAll('[role=rowheader]')].some(
      (node) => numberIn(node) === number && isInSight(node),
    ),
  listed: (rows) =>
    Number(root.querySelector('[role=grid]').ariaRowCount) === rows + 1 && emailsHave('example'),
  verdict: ({ id, errors }) => root.getElementById(id).ariaInvalid === 'true' && count('Errors') === errors,
  values: () => root.querySelector('.column-menu .tick') !== null,
  sorted: () => root.querySelector('[aria-sort]') !== null && isFilled(),
  button,
  replaced: ({ text, edited }) => count('Edited') === edited && emailsHave(text),
};

window.grid = {
  button,
  count,
  validEmailCell: () => emailCells().find((cell) => !cell.ariaInvalid && isInSight(cell)),
  until: (condition, value) => onScreen(() => CONDITIONS[condition](value)),
  /** Times a jump of the scrollbar until every row there is drawn. */
  async jump(share) {
    const scroller = root.querySelector('.scroller');
    const place = () => rowHeaders()[0].parentElement.ariaRowIndex;
    const [before, start] = [place(), performance.now()];
    scroller.scrollTop = scroller.scrollHeight * share;
    return (await onScreen(() => place() !== before && isFilled())) - start;
  },
  /** Times from the next such event until the condition is on screen. */
  arm(type, condition, value) {
    const event = new Promise((resolve) => addEventListener(type, resolve, { capture: true, once: true }));
    this.timed = event.then(async ({ timeStamp }) => (await this.until(condition, value)) - timeStamp);
  },
};
