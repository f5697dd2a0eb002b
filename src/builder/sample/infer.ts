import type { HostCalls } from '../../engine/check/host/calls.js';
import type { Plan } from '../../engine/check/plan.js';
import { PlainError } from '../../engine/plain-error.js';
import { LIMITS } from '../../engine/read/limits.js';
import { plainSchema } from '../../engine/schema/plain.js';
import type { Field, Schema } from '../../engine/schema/types.js';
import type { ReviewStatus } from '../../engine/session/session.js';
import { yieldToEvents, type Task } from '../../engine/task.js';
import { fileFrom } from '../../flow/api/source.js';
import type { Engine, StartEngine } from '../../worker/engine.js';
import { keyFrom } from '../draft.js';
import { text } from '../texts.js';
import { guessField, NOT_A_CODE, relaxed } from './guess.js';

export interface Inference {
  schema: Schema;
  /** What was assumed, in words. */
  notes: string[];
}

const STRETCHES = 5;
const STRETCH_ROWS = 200;

/** A guessed schema calls none of a host's functions. */
const NO_HOST: HostCalls = {
  transform: ({ texts }) => Promise.resolve(texts),
  check: () => Promise.resolve([]),
  findExisting: () => Promise.resolve({ kinds: [], stored: [], unsettled: [] }),
  word: () => Promise.resolve([]),
  writeCSV: () => Promise.resolve(''),
};

/** Checks every row against one field for each column. `ambiguous` has the labels that a user is asked about. */
async function trial(
  engine: Engine,
  fields: Field[],
  task: Task,
): Promise<ReviewStatus & { ambiguous: string[] }> {
  const mapping = fields.map(({ key }, column) => ({ field: key, columns: [column] }));
  const plan: Plan = { schema: plainSchema({ fields }).schema, mapping };
  const check = (): Promise<unknown> =>
    engine.call('check', { plan, operations: [], maxRows: LIMITS.rows }, task);
  const ambiguous: string[] = [];
  if (!(await check())) {
    for (const { field, reading } of await engine.call('previewFields', plan, task)) {
      const open = reading?.decisions.filter(({ value }) => value === undefined) ?? [];
      if (open.length === 0) continue;
      const at = fields.findIndex(({ key }) => key === field);
      // Any answer will do to find the errors. It does not enter the schema.
      const answers = open.map(({ convention, choices }) => [convention, choices[0].value] as const);
      plan.mapping[at].conventions = Object.fromEntries(answers);
      ambiguous.push(fields[at].label ?? field);
    }
    await check();
  }
  return { ...(await engine.call('status', undefined, task)), ambiguous };
}

async function spreadRows(engine: Engine, total: number, task: Task): Promise<string[][]> {
  const rows: string[][] = [];
  const step = Math.max(STRETCH_ROWS, Math.ceil(total / STRETCHES));
  for (let start = 0; start < total; start += step) {
    const page = await engine.call('page', { start, count: STRETCH_ROWS }, task);
    rows.push(...page.map(({ cells }) => cells.map((cell) => cell.text)));
  }
  return rows;
}

function bareFields(labels: string[]): { key: string; label: string }[] {
  const keys: string[] = [];
  for (const label of labels) keys.push(keyFrom(label, keys));
  return keys.map((key, at) => ({ key, label: labels[at] }));
}

async function guessFields(engine: Engine, labels: string[], task: Task): Promise<Field[]> {
  const bare = bareFields(labels);
  const asText = bare.map(({ key }) => ({ key, pattern: NOT_A_CODE }));
  const { groups, listed } = await trial(engine, asText, task);
  const coded = groups.flatMap(({ code, fields }) => (code === 'pattern' ? fields : []));
  const rows = await spreadRows(engine, listed, task);
  const fields: Field[] = [];
  for (const [at, { key, label }] of bare.entries()) {
    const values = rows.map((row) => row[at]);
    fields.push(guessField({ key, label, values, hasCodes: coded.includes(key) }));
    await yieldToEvents(task);
  }
  return fields;
}

/** Gives up each guess that some row refutes, until none does. */
async function settle(engine: Engine, fields: Field[], task: Task): Promise<Inference> {
  const { groups, counts, ambiguous } = await trial(engine, fields, task);
  const errors = groups.filter(({ level, code }) => level === 'error' && code !== 'spreadsheet-error');
  const next = fields.map((field) =>
    errors
      .filter((group) => group.fields.includes(field.key))
      .reduce((left, { code }) => relaxed(left, code), field),
  );
  if (JSON.stringify(next) !== JSON.stringify(fields)) return settle(engine, next, task);
  const notes: string[] = [];
  if (ambiguous.length > 0) notes.push(text('sample.ambiguous', { labels: ambiguous }));
  if (counts.errors > 0) notes.push(text('sample.errors', { count: counts.errors }));
  return { schema: { fields }, notes };
}

/** The labels of the fields that the importer would not give their own column: a blank or repeated header. */
async function unmatched(engine: Engine, schema: Schema, task: Task): Promise<string[]> {
  const { fields } = plainSchema(schema).schema;
  const { matches } = await engine.call('suggest', { fields, settled: { fields: [], columns: [] } }, task);
  const columns = new Map(matches.map(({ field, column }) => [field, column]));
  return fields.filter(({ key }, at) => columns.get(key) !== at).map(({ label }) => label);
}

/** A schema under which this file imports. */
export async function inferSchema(sample: File, startEngine: StartEngine, task: Task): Promise<Inference> {
  const file = await fileFrom(sample, '', LIMITS.fileSize, task);
  const engine = startEngine(NO_HOST, () => undefined);
  // A workbook's reader cannot be interrupted in any other way.
  task.signal.addEventListener('abort', () => engine.end());
  try {
    await engine.call('open', { file, options: {} }, task);
    const preview = await engine.call('read', { options: {}, schemas: [{ fields: [], unique: [] }] }, task);
    const { names, hasRows, headerRows, sheet, sheets } = preview;
    if (names.length === 0) throw new PlainError('no-rows', 'error.noRows');
    const { schema, notes } = hasRows
      ? await settle(engine, await guessFields(engine, names, task), task)
      : { schema: { fields: bareFields(names) }, notes: [] as string[] };
    const labels = await unmatched(engine, schema, task);
    if (headerRows.length === 0) notes.unshift(text('sample.noHeader'));
    else if (labels.length > 0) notes.push(text('sample.unmatched', { labels }));
    if (sheet && sheets.length > 1) notes.unshift(text('sample.sheet', { sheet }));
    return { schema, notes: [text('sample.done', { name: file.name }), ...notes] };
  } finally {
    engine.end();
  }
}
