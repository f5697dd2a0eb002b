// Works in the review grid with the real mouse and keyboard.
import { FIRST_ROW_NUMBER } from './pages/contact-fields.js';

const WHEEL_TURNS = 30;
const DRAG_STEPS = 30;
const PATIENCE_MS = 60_000;
/** From the top of the scrollbar, past its arrow, to within the thumb. */
const THUMB_OFFSET = 24;

const until = (page, ...condition) => page.evaluate((...args) => window.grid.until(...args), ...condition);
const count = (page, filter) => page.evaluate((name) => window.grid.count(name), filter);

async function click(page, name) {
  const button = await page.evaluateHandle((text) => window.grid.button(text), name);
  await button.click();
}

/** Names what did not appear, where the run's own time limit would not. */
function expecting(what, promise) {
  const late = new Promise((_, reject) => {
    setTimeout(() => reject(new Error(`The grid did not show ${what}.`)), PATIENCE_MS).unref();
  });
  return Promise.race([promise, late]);
}

/** Milliseconds from the event that `act` causes until the condition is on screen. */
async function timed(page, eventType, condition, act) {
  await page.evaluate((...args) => window.grid.arm(...args), eventType, ...condition);
  await act();
  return expecting(
    JSON.stringify(condition),
    page.evaluate(() => window.grid.timed),
  );
}

const timedClick = (page, name, ...condition) => timed(page, 'click', condition, () => click(page, name));

async function pressWithControl({ keyboard }, key) {
  await keyboard.down('Control');
  await keyboard.press(key);
  await keyboard.up('Control');
}

async function selectValidEmail(page) {
  const cell = await page.evaluateHandle(() => window.grid.validEmailCell());
  await cell.click();
  return cell.evaluate(({ id }) => id);
}

/** Reaches the last row by Ctrl+End, then by wheel and scrollbar, and returns to the top. */
export async function scroll(page, { rows }) {
  const { mouse } = page;
  const lastRow = rows + FIRST_ROW_NUMBER - 1;
  const toTop = async () => {
    await pressWithControl(page, 'Home');
    await expecting('the first row after Ctrl+Home', until(page, 'row', FIRST_ROW_NUMBER));
  };
  await timedClick(page, 'All', 'listed', rows);
  await selectValidEmail(page);
  await pressWithControl(page, 'End');
  await expecting('the last row after Ctrl+End', until(page, 'row', lastRow));
  await toTop();

  const scroller = await page.$('csv-importer >>> .scroller');
  const { x, y, width, height } = await scroller.boundingBox();
  await mouse.move(x + width - 7, y + THUMB_OFFSET);
  await mouse.down();
  await mouse.move(x + width - 7, y + height, { steps: DRAG_STEPS });
  await mouse.up();
  await expecting('the last row at the end of the scrollbar', until(page, 'row', lastRow));

  await mouse.move(x + width / 2, y + height / 2);
  const scrollTop = () => scroller.evaluate((node) => node.scrollTop);
  const atEnd = await scrollTop();
  for (let turn = 0; turn < WHEEL_TURNS; turn++) await mouse.wheel({ deltaY: -400 });
  await until(page, 'listed', rows);
  if ((await scrollTop()) >= atEnd) throw new Error('The wheel did not scroll the grid.');
  await toTop();
}

const SORTED_JUMPS = 9;

/** Sorts by e-mail, jumps about in the sorted list, and filters by the commonest value of another column. */
export async function sort(page) {
  const openMenu = async (column) => {
    const opener = await page.$(`csv-importer >>> [role=columnheader][aria-colindex="${column}"] .opener`);
    await opener.click();
    await expecting("a column's values", until(page, 'values'));
  };
  await openMenu(5);
  const sortMs = await timedClick(page, 'Sort A to Z', 'sorted', true);

  const jumps = [];
  for (let jump = 1; jump <= SORTED_JUMPS; jump++)
    jumps.push(await page.evaluate((share) => window.grid.jump(share), jump / (SORTED_JUMPS + 1)));

  await openMenu(3);
  const tick = await page.$('csv-importer >>> .column-menu .tick');
  const count = await tick.evaluate((node) =>
    Number(node.querySelector('.count').textContent.replace(/\D/g, '')),
  );
  const valueFilterMs = await timed(page, 'click', ['listed', count], () => tick.click());
  return { sortMs, sortedScrollMs: Math.max(...jumps), valueFilterMs };
}

/** Spoils an e-mail, filters, then replaces text in every e-mail and undoes that. Starts with all rows listed. */
export async function edit(page, { rows, flaggedRows }) {
  const { keyboard } = page;
  const errors = flaggedRows + 1;
  const id = await selectValidEmail(page);
  await keyboard.type('example');
  const editMs = await timed(page, 'keydown', ['verdict', { id, errors }], () => keyboard.press('Enter'));

  const filterMs = Math.max(
    await timedClick(page, 'Errors', 'listed', errors),
    await timedClick(page, 'Valid', 'listed', rows - errors),
    await timedClick(page, 'All', 'listed', rows),
  );

  // Replace opens on the column of the active cell.
  await selectValidEmail(page);
  await click(page, 'Replace');
  await page.waitForSelector('csv-importer >>> .panel input');
  const [find, replacement] = await page.$$('csv-importer >>> .panel input');
  await replacement.focus();
  await keyboard.sendCharacter('sample');
  await find.focus();
  const previewMs = await timed(page, 'input', ['button', 'Replace all'], () =>
    keyboard.sendCharacter('example'),
  );
  const applyMs = await timedClick(page, 'Replace all', 'replaced', { text: 'sample', edited: rows });
  const undoMs = await timedClick(page, 'Undo', 'replaced', { text: 'example', edited: 1 });
  if ((await count(page, 'Errors')) !== errors) throw new Error('Undo did not restore the count of errors.');
  return { editMs, filterMs, replaceMs: previewMs + applyMs, undoMs };
}
