// The host page's part of an import with our element, through its public interface.
import { FIELDS, FIRST_ROW_NUMBER, knownContact, PLANS, withCell } from './contact-fields.js';
import { chosen, nextTask, onScreen, receive, received } from './probe.js';

const RULES = {
  id: { required: true, unique: true },
  email: { type: 'email', required: true, unique: true },
  signup_date: { type: 'date' },
  amount: { type: 'number' },
  plan: { type: 'select', options: PLANS },
};

const importer = document.querySelector('csv-importer');
const root = importer.shadowRoot;
const query = new URLSearchParams(location.search);
const seen = { flaggedCells: 0, misplacedRows: 0, hookedRows: 0 };

importer.schema = { fields: FIELDS.map((field) => ({ ...field, ...RULES[field.key] })) };
if (query.has('maxRows')) importer.maxRows = Number(query.get('maxRows'));
if (query.has('hook')) importer.hooks = { rows: (rows) => void (seen.hookedRows += rows.length) };

if (query.has('rules')) {
  const rules = [
    { field: 'company', when: { plan: ['team', 'enterprise'] }, required: true, level: 'warning' },
    { field: 'amount', when: { signup_date: true }, min: -1 },
    { requireOne: ['email', 'phone'] },
  ];
  importer.schema = { ...importer.schema, rules };
}
if (query.has('changedEvery')) {
  const every = Number(query.get('changedEvery'));
  const record = ({ id }) => ({
    id,
    values: Object.assign(knownContact(Number(id)), id % every === 0 && { amount: -1 }),
  });
  importer.schema = { ...importer.schema, key: ['id'] };
  importer.hooks = { findExisting: (keys) => keys.map(record) };
}

const failure = new Promise((_, reject) => {
  importer.addEventListener('import-error', ({ detail: { error } }) =>
    reject(new Error(`${error.code}: ${error.message}`)),
  );
});

const lastChunk = new Promise((resolve) => {
  importer.addEventListener('complete', ({ detail: { rows, rowNumbers, issues, last, summary } }) => {
    const first = received.rows + FIRST_ROW_NUMBER;
    seen.misplacedRows += rowNumbers.filter((row, at) => row !== first + at).length;
    receive(rows);
    for (const { level, row, field } of issues) {
      if (level === 'error') seen.flaggedCells = withCell(seen.flaggedCells, row, field);
    }
    if (last) resolve({ at: performance.now(), summary });
  });
});

async function validate() {
  const { elapsed } = await chosen;
  await onScreen(() => importer.step === 'header' && root.textContent.includes('@example.'));
  const previewMs = elapsed();
  await importer.next();
  await importer.next();
  await onScreen(() => importer.step === 'review');
  return { previewMs, validatedMs: elapsed(), hookedRows: seen.hookedRows };
}

async function send() {
  // What the driver calls directly is not reported as a task.
  await nextTask();
  const start = performance.now();
  await importer.next();
  const { at, summary } = await lastChunk;
  return { sendMs: at - start, flaggedRows: summary.invalid, ...received, ...seen };
}

const longTasks = new PerformanceObserver((list) => note(list.getEntries()));
let longestMs = 0;

function note(tasks) {
  longestMs = Math.max(longestMs, ...tasks.map(({ duration }) => duration));
}

/** Since it was last asked. The browser reports only tasks over 50 ms, so 0 means none of those. */
async function takeLongestTask() {
  await onScreen(() => true);
  note(longTasks.takeRecords());
  const longest = longestMs;
  longestMs = 0;
  return longest;
}

longTasks.observe({ type: 'longtask', buffered: true });
window.result = Promise.race([validate(), failure]);
window.host = { send, takeLongestTask };
