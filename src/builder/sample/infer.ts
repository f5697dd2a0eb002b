import type { HostCalls } from '../../engine/check/host/calls.js';
import type { Plan } from '../../engine/check/plan.js';
import { PlainError } from '../../engine/plain-error.js';
import type { Sheet } from '../../engine/read/grid.js';
import { LIMITS } from '../../engine/read/limits.js';
import { plainSchema } from '../../engine/schema/plain.js';
import type { Field, Schema } from '../../engine/schema/types.js';
import type { Preview } from '../../engine/session/preview.js';
import type { ReviewStatus } from '../../engine/session/session.js';
import { yieldToEvents, type Task } from '../../engine/task.js';
import { isReadLater } from '../../engine/types/readers.js';
import { fileFrom } from '../../flow/api/source.js';
import type { Engine, StartEngine } from '../../worker/engine.js';
import { keyFrom } from '../draft.js';
import { text, type Said } from '../texts.js';
import { guessField, NO_FRACTION, NOT_A_CODE, relaxed } from './guess.js';

export interface Inference {
  schema: Schema;
  /** What was assumed, in words. */
  notes: Said[];
  sheet?: string;
  sheets: Sheet[];
}

type Guess = Pick<Inference, 'schema' | 'notes'>;

const STRETCHES = 5;
const STRETCH_ROWS = 200;
/** A sheet with fewer rows may be a cover, or a page of notes. */
const ROWS_OF_A_TABLE = 20;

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

async function guessFields(
  engine: Engine,
  labels: string[],
  task: Task,
): Promise<[fields: Field[], filled: number[]]> {
  const bare = bareFields(labels);
  const failing = async (pattern: string): Promise<[keys: string[], rows: number]> => {
    const { groups, listed } = await trial(
      engine,
      bare.map(({ key }) => ({ key, pattern })),
      task,
    );
    return [groups.flatMap(({ code, fields }) => (code === 'pattern' ? fields : [])), listed];
  };
  const [coded, listed] = await failing(NOT_A_CODE);
  // In a file that is read whole, the values themselves tell.
  const [fractional] = listed > STRETCHES * STRETCH_ROWS ? await failing(NO_FRACTION) : [[] as string[]];
  const rows = await spreadRows(engine, listed, task);
  const fields: Field[] = [];
  for (const [at, { key, label }] of bare.entries()) {
    const values = rows.map((row) => row[at]);
    fields.push(
      guessField({
        key,
        label,
        values,
        hasCodes: coded.includes(key),
        hasFractions: fractional.includes(key),
      }),
    );
    await yieldToEvents(task);
  }
  return [fields, fields.map((_, at) => (rows.filter((row) => row[at]).length * listed) / rows.length)];
}

/** Gives up each guess that the rows refute, until none is. `filled` is about how many values each column has. */
async function settle(engine: Engine, fields: Field[], filled: number[], task: Task): Promise<Guess> {
  const { groups, counts, ambiguous } = await trial(engine, fields, task);
  const errors = groups.filter(({ level, code }) => level === 'error' && code !== 'spreadsheet-error');
  const errorsIn = ({ key }: Field): typeof errors => errors.filter((group) => group.fields.includes(key));
  const next = fields.map((field, at) => relaxed(field, errorsIn(field), filled[at]));
  if (JSON.stringify(next) !== JSON.stringify(fields)) return settle(engine, next, filled, task);
  const notes: Said[] = [];
  const labels = fields.filter((field) => errorsIn(field).length > 0).map(({ key, label = key }) => label);
  if (ambiguous.length > 0) notes.push(() => text('sample.ambiguous', { labels: ambiguous }));
  if (labels.length > 0) notes.push(() => text('sample.mistakes', { labels }));
  if (counts.errors > 0) notes.push(() => text('sample.errors', { count: counts.errors }));
  return { schema: { fields }, notes };
}

/** The labels of the fields that the importer would not give their own column: a blank or repeated header. */
async function unmatched(engine: Engine, schema: Schema, task: Task): Promise<string[]> {
  const { fields } = plainSchema(schema).schema;
  const { matches } = await engine.call('suggest', { fields, settled: { fields: [], columns: [] } }, task);
  const columns = new Map(matches.map(({ field, column }) => [field, column]));
  return fields.filter(({ key }, at) => columns.get(key) !== at).map(({ label }) => label);
}

/** Opens the given sheet, or else the first that is plainly a table, or else the largest. */
async function readSheet(engine: Engine, given: string | undefined, task: Task): Promise<Preview> {
  const read = (sheet?: string): Promise<Preview> =>
    engine.call('read', { options: { sheet }, schemas: [{ fields: [], unique: [] }] }, task);
  const size = ({ rowCount, filledColumns }: Preview): number => rowCount.count * filledColumns.length;
  const isTable = ({ rowCount, filledColumns }: Preview): boolean =>
    rowCount.count >= ROWS_OF_A_TABLE && filledColumns.length > 2;
  let best = await read(given);
  const others = best.sheets.filter(({ name, hidden }) => !hidden && name !== best.sheet);
  if (given !== undefined || others.length === 0) return best;
  for (const { name } of others) {
    if (isTable(best)) break;
    // A damaged sheet says so if it is chosen.
    const next = await read(name).catch(() => best);
    if (size(next) > size(best)) best = next;
  }
  return read(best.sheet);
}

/** The engine fetches a type's reader only when it reads a table for a schema that has it. */
async function fetchReaders(
  engine: Engine,
  fields: Field[],
  sheet: string | undefined,
  task: Task,
): Promise<void> {
  const { schema } = plainSchema({ fields });
  if (!schema.fields.some(isReadLater)) return;
  await engine.call('read', { options: { sheet }, schemas: [schema] }, task);
  // The schema may have swayed the choice of header.
  await readSheet(engine, sheet, task);
}

/** A schema that fits this file. */
export async function inferSchema(
  sample: File,
  startEngine: StartEngine,
  task: Task,
  chosenSheet?: string,
): Promise<Inference> {
  const file = await fileFrom(sample, '', LIMITS.fileSize, task);
  const engine = startEngine(NO_HOST, () => undefined);
  // A workbook's reader cannot be interrupted in any other way.
  task.signal.addEventListener('abort', () => engine.end());
  try {
    await engine.call('open', { file, options: {} }, task);
    const { names, hasRows, headerRows, sheet, sheets } = await readSheet(engine, chosenSheet, task);
    if (names.length === 0) throw new PlainError('no-rows', 'error.noRows');
    let guess: Guess = { schema: { fields: bareFields(names) }, notes: [] };
    if (hasRows) {
      const [fields, filled] = await guessFields(engine, names, task);
      await fetchReaders(engine, fields, sheet, task);
      guess = await settle(engine, fields, filled, task);
    }
    const { schema, notes } = guess;
    const labels = await unmatched(engine, schema, task);
    if (headerRows.length === 0) notes.unshift(() => text('sample.noHeader'));
    else if (labels.length > 0) notes.push(() => text('sample.unmatched', { labels }));
    return { schema, sheet, sheets, notes: [() => text('sample.done', { name: file.name }), ...notes] };
  } finally {
    engine.end();
  }
}
