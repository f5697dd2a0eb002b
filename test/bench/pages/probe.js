// The stopwatch that every page shares, ours and the peers'.
import { isGarbled } from './contact-fields.js';

const nextFrame = () => new Promise(requestAnimationFrame);
export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Gives the time at which the first frame in which the condition holds has been drawn. */
export async function onScreen(condition) {
  do await nextFrame();
  while (!condition());
  await nextTask();
  return performance.now();
}

/** Gives the file, and the milliseconds since it was chosen. Unlike `change`, `input` leaves a shadow root. */
export const chosen = new Promise((resolve) => {
  const heard = (event) => {
    const [file] = event.composedPath()[0].files;
    resolve({ file, elapsed: () => performance.now() - event.timeStamp });
  };
  addEventListener('input', heard, { capture: true, once: true });
});

export const received = { rows: 0, garbledRows: 0 };

export function receive(rows) {
  received.rows += rows.length;
  for (const row of rows) if (isGarbled(row.first_name) || isGarbled(row.last_name)) received.garbledRows++;
}

export const shows = (text) => document.body.textContent.includes(text);

/** Clicks a button as soon as it is on screen. */
export async function press(name) {
  const find = () =>
    [...document.querySelectorAll('button')].findLast(
      (button) => button.textContent.trim() === name && !button.disabled,
    );
  await onScreen(find);
  find().click();
}
