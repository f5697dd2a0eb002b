import { hasError } from '../check/field-pipeline.js';
import { isListable, SENT } from '../check/flags.js';
import type { Rows } from '../check/rows.js';
import type { UniqueKey } from '../check/unique/unique-key.js';
import { Changes } from '../recipe/changes.js';
import { fieldsOf, type Operation } from '../recipe/recipe.js';
import type { RowSet } from '../recipe/row-set.js';
import type { Task } from '../task.js';
import { Flagged } from '../values/cell.js';
import type { Fix } from './fix.js';
import { indexesIn, membersOf, type Members } from './problems.js';
import { planRepair } from './repair.js';
import { fixSuggester } from './suggest.js';

const SAMPLES = 4;

/** What a fix would do, for the user to see before it is done. */
export interface FixPreview {
  fix: Fix;
  /** Absent if it would change nothing. */
  operation?: Operation;
  /** What a repair does besides. Apply them together with `operation`. */
  further?: Operation[];
  /** The rows it is for. A replacement finds out how many of them it changes only when it is made. */
  count: number;
  /** Cells that would change; for deleting or accepting rows, `after` is absent. */
  samples: { row: number; field: string; before: string; after?: string; valid?: boolean }[];
}

/** `listed` stands in for all rows, for a fix that names no problem. */
export async function planFix(
  rows: Rows,
  fix: Fix,
  listed: Uint32Array | undefined,
  task: Task,
): Promise<FixPreview> {
  const group = fix.problem === undefined ? undefined : membersOf(rows, fix.problem);
  const chosen = group ? indexesIn(rows, group) : listed?.slice();
  let indexes = chosen ?? rows.flags.select(rows.index.count, isListable);
  const rowSet = (): RowSet => rows.index.rowSetOf(indexes);

  if (fix.action === 'repair') {
    const { operations, count, samples } = await planRepair(rows, indexes, task);
    return {
      fix,
      operation: operations[0],
      further: operations.slice(1),
      count,
      samples: samples.slice(0, SAMPLES),
    };
  }

  let operation: Operation;
  if (fix.action === 'set') {
    operation = { type: 'set', rows: rowSet(), texts: { [fix.field]: fix.text } };
  } else if (fix.action === 'replace') {
    const { field, find, replace, matchCase, wholeCell } = fix;
    const fields = field === undefined ? rows.fields.map(({ key }) => key) : [field];
    // Rows that have been sent must replay as they were.
    const everywhere = !chosen && !rows.flags.bits.some((flags) => flags & SENT);
    operation = {
      type: 'replace',
      fields,
      find,
      replace,
      matchCase,
      wholeCell,
      rows: everywhere ? undefined : rowSet(),
    };
  } else if (fix.action === 'suggest') {
    const suggested = await suggestions(rows, indexes, group?.position, task);
    indexes = Uint32Array.from(suggested.indexes);
    operation = {
      type: 'set',
      rows: rowSet(),
      texts: { [rows.fields[group?.position ?? 0].key]: suggested.texts },
    };
  } else {
    if (fix.action === 'keep-first' || fix.action === 'keep-last')
      indexes = surplusCopies(indexes, group?.key, fix.action);
    operation = { type: fix.action === 'accept' ? 'accept' : 'delete', rows: rowSet() };
  }

  const empty = fix.action === 'replace' && fix.find === '';
  const samples = empty ? [] : await sampleEffects(rows, operation, indexes, group, task);
  return samples.length > 0 ? { fix, operation, count: indexes.length, samples } : { fix, count: 0, samples };
}

/** The first different values in a group's rows. */
export async function groupSamples(rows: Rows, id: string, task: Task): Promise<string[]> {
  const group = membersOf(rows, id);
  const position = group.position ?? 0;
  const texts = new Set<string>();
  for await (const { columns } of rows.each(indexesIn(rows, group).subarray(0, SAMPLES * 2), task, [
    position,
  ])) {
    for (const cell of columns[position].cells) texts.add(rows.pipelines[position].shown(cell));
  }
  return [...texts].slice(0, SAMPLES);
}

function surplusCopies(
  copies: Uint32Array,
  key: UniqueKey | undefined,
  action: 'keep-first' | 'keep-last',
): Uint32Array {
  if (!key) return new Uint32Array(0);
  // Copies form a rising ring: only the last points back, and it points to the first.
  const lasts = copies.filter((index) => key.twin(index) < index);
  const kept = new Set(action === 'keep-last' ? lasts : lasts.map((index) => key.twin(index)));
  return copies.filter((index) => !kept.has(index));
}

/** Only suggestions that the field's own rules accept. */
async function suggestions(
  rows: Rows,
  indexes: Uint32Array,
  position: number | undefined,
  task: Task,
): Promise<{ indexes: number[]; texts: string[] }> {
  const found = { indexes: [] as number[], texts: [] as string[] };
  if (position === undefined) return found;
  const pipeline = rows.pipelines[position];
  const suggest = fixSuggester(pipeline.field, new Map(pipeline.mapping.values));
  for await (const batch of rows.each(indexes, task, [position])) {
    const texts = batch.columns[position].cells.map(
      (cell) =>
        (cell instanceof Flagged && cell.suggestion) ||
        (hasError(cell) && suggest(pipeline.shown(cell))) ||
        '',
    );
    const cells = await pipeline.readEdits(texts);
    texts.forEach((text, at) => {
      if (!text || hasError(cells[at])) return;
      found.indexes.push(batch.indexes[at]);
      found.texts.push(structuredClone(text));
    });
  }
  return found;
}

async function sampleEffects(
  rows: Rows,
  operation: Operation,
  indexes: Uint32Array,
  group: Members | undefined,
  task: Task,
): Promise<FixPreview['samples']> {
  const keys = fieldsOf(operation);
  const positions = keys ? rows.positionsOf(keys) : [group?.position ?? 0];
  const order = rows.changes.operations.length;
  const withFix = new Changes([...rows.changes.operations, operation]);
  const samples: FixPreview['samples'] = [];
  // Only a replacement has to be searched for.
  for await (const before of rows.each(
    operation.type === 'replace' ? indexes : indexes.subarray(0, SAMPLES),
    task,
    positions,
  )) {
    const after = await rows.read(before, positions, withFix);
    for (const [at, row] of before.rows.entries()) {
      for (const position of positions) {
        const pipeline = rows.pipelines[position];
        if (keys && after.columns[position].edits.get(at)?.order !== order) continue;
        const cell = after.columns[position].cells[at];
        const effect = keys && { after: pipeline.shown(cell), valid: !hasError(cell) };
        samples.push({
          row,
          field: pipeline.field.key,
          before: pipeline.shown(before.columns[position].cells[at]),
          ...effect,
        });
        if (samples.length === SAMPLES) return samples;
      }
    }
  }
  return samples;
}
