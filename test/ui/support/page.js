// What a user does in a page, with no knowledge of the importer: wait, look for things, point and type.
import { expect } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';

const PATIENCE_MS = 8000;

const ROLES = {
  button: 'button, summary',
  checkbox: 'input[type=checkbox]',
  combobox: 'select, [role=combobox]',
  group: 'fieldset, [role=group]',
  heading: 'h1, h2, h3',
  list: 'ul, ol',
  progressbar: 'progress',
  radio: 'input[type=radio]',
  table: 'table',
  textbox: 'textarea, input:not([type]), input[type=text], input[type=number], input[type=search]',
};

/** The real workers that have been started and not ended. */
export const workers = new Set();
window.Worker = class extends Worker {
  constructor(...args) {
    super(...args);
    workers.add(this);
  }

  terminate() {
    workers.delete(this);
    super.terminate();
  }
};

const containers = [];
beforeEach(() => {
  // So that a worker that one test leaks does not fail the next.
  for (const worker of workers) worker.terminate();
});
afterEach(() => {
  for (const container of containers.splice(0)) container.remove();
  localStorage.clear();
});

export function newContainer() {
  containers.push(document.body.appendChild(document.createElement('div')));
  return containers.at(-1);
}

/** The error that a promise rejects with. */
export function rejection(promise) {
  return promise.then(
    () => expect.fail('The promise was fulfilled.'),
    (error) => error,
  );
}

/** Does some work during which time limits of ten seconds or more run out at once. */
export async function withTimeUp(work) {
  const { setTimeout: real } = window;
  window.setTimeout = (action, delay) => real(action, delay >= 10_000 ? 0 : delay);
  try {
    return await work();
  } finally {
    window.setTimeout = real;
  }
}

export const nextFrame = () => new Promise(requestAnimationFrame);

/** Repeats a check at every frame until it stops throwing, and gives what it returns. */
export async function eventually(check) {
  const deadline = performance.now() + PATIENCE_MS;
  for (;;) {
    try {
      return check();
    } catch (error) {
      if (performance.now() > deadline) throw error;
    }
    await nextFrame();
  }
}

export const becomes = (read, expected) => eventually(() => expect(read()).to.deep.equal(expected));

export const tidy = (text) => text.replace(/\s+/g, ' ').trim();
export const textOf = (node) => tidy(node.innerText);

export function nameOf(node) {
  const label = node.labels?.[0];
  if (node.ariaLabel) return node.ariaLabel;
  // A label's text would take in the options of its own list.
  if (label) return tidy(label.innerText.replace(node.innerText, ''));
  return textOf(node.querySelector(':scope > legend') ?? node);
}

/** The visible things of a role. A name given as text is the whole name. */
export function allByRole(root, role, name = /(?:)/) {
  const isNamed = (node) => (name instanceof RegExp ? name.test(nameOf(node)) : nameOf(node) === name);
  const nodes = [...root.querySelectorAll(ROLES[role] ?? `[role=${role}]`)];
  return nodes.filter((node) => node.checkVisibility() && isNamed(node));
}

export function byRole(root, role, name) {
  const [found] = allByRole(root, role, name);
  if (found) return found;
  const others = allByRole(root, role).map(nameOf).slice(0, 20);
  throw new Error(`No ${role} "${name ?? ''}" among ${JSON.stringify(others)}`);
}

export function isInView(node) {
  const { left, right, top, bottom } = node.getBoundingClientRect();
  const isAt = (x, y) => node.contains(node.getRootNode().elementFromPoint(x, y));
  return isAt(left + 4, top + 4) && isAt(right - 4, bottom - 4);
}

/** Clicks with the real mouse, once the thing is there, has stopped moving and nothing covers it. */
export async function click(find) {
  await sendMouse({ type: 'click', position: await middleOf(find) });
}

/** Drags with the real mouse, to another thing or by a number of pixels across. */
export async function drag(find, to) {
  const [x, y] = await middleOf(find);
  const end = typeof to === 'number' ? [x + to, y] : await middleOf(to);
  await sendMouse({ type: 'move', position: [x, y] });
  await sendMouse({ type: 'down' });
  await sendMouse({ type: 'move', position: end });
  await sendMouse({ type: 'up' });
}

function middleOf(find) {
  let before;
  return eventually(() => {
    const node = find();
    node.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    const { x, y, width, height } = node.getBoundingClientRect();
    const middle = [Math.round(x + width / 2), Math.round(y + height / 2)];
    const moved = String(middle) !== String(before);
    before = middle;
    const hit = node.getRootNode().elementFromPoint(...middle);
    if (moved || !node.contains(hit)) throw new Error(`"${nameOf(node)}" is covered by ${hit?.outerHTML}`);
    return middle;
  });
}

export const type = (text) => sendKeys({ type: text });

export async function holding(key, act) {
  await sendKeys({ down: key });
  try {
    await act();
  } finally {
    await sendKeys({ up: key });
  }
}

/** Each key is a name such as 'Enter' or 'Control+End'. */
export async function press(...keys) {
  for (const key of keys) {
    const [first, ...rest] = key.split('+');
    await (rest.length > 0 ? holding(first, () => press(rest.join('+'))) : sendKeys({ press: first }));
  }
}

/** Puts text on the real clipboard, and leaves the focus nowhere. */
export async function copy(text) {
  const box = Object.assign(document.createElement('textarea'), { value: text });
  document.body.append(box);
  box.focus();
  box.select();
  await press('Control+c');
  box.remove();
}

/** What the real clipboard holds, as another program would get it. Leaves the focus nowhere. */
export async function clipboard() {
  const box = document.body.appendChild(document.createElement('textarea'));
  let held;
  box.addEventListener('paste', ({ clipboardData }) => {
    held = { text: clipboardData.getData('text/plain'), html: clipboardData.getData('text/html') };
  });
  box.focus();
  await press('Control+v');
  box.remove();
  return held;
}
