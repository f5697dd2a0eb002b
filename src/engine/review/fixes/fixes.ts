import { hasError } from '../../check/field-pipeline.js';
import { isListable, SENT } from '../../check/flags.js';
import type { Rows } from '../../check/rows.js';
import type { UniqueKey } from '../../check/unique/unique-key.js';
import { Changes } from '../../recipe/changes.js';
import { fieldsOf, type Operation, type Replacement } from '../../recipe/recipe.js';
import type { RowSet } from '../../recipe/row-set.js';
import { editableKeys, isEditable } from '../../schema/access.js';
import type { Task } from '../../task.js';
import type { Fix } from '../fix.js';
import { firstShown } from '../hidden.js';
import { indexesIn, membersOf, type Members } from '../problems.js';
import {
  fillings,
  mendedBy,
  replacedInForm,
  setting,
  suggestions,
  type Settings,
  type Target,
} from './cell-fixes.js';
import { planRepair } from './repair.js';

const SAMPLES = 4;

/** What a fix would do, for the user to see before it is done. */
export interface FixPreview {
  fix: Fix;
  /** Absent if it would change nothing. */
  operation?: Operation;
  /** What the fix does besides. Apply them together with `operation`. */
  further?: Operation[];
  /** The rows it is for. A replacement finds out how many of them it changes only when it is made. */
  count: number;
  /** Cells that would change; for deleting or accepting rows, `after` is absent. */
  samples: { row: number; field: string; before: string; after?: string; valid?: boolean }[];
}

interface Planned {
  operations: Operation[];
  indexes: Uint32Array;
}

/** The rows that a fix is for: those of its problem, among the `chosen` ones. */
export function rowsFor(rows: Rows, problem: string | undefined, chosen?: Uint32Array): Uint32Array {
  const group = problem === undefined ? undefined : membersOf(rows, problem);
  if (group) return chosen?.filter(group.has) ?? indexesIn(rows, group);
  return (
    chosen?.filter((index) => isListable(rows.flags.bits[index])) ??
    rows.flags.select(rows.index.count, isListable)
  );
}

export async function planFix(target: Target, fix: Fix): Promise<FixPreview> {
  const { rows, forms, task } = target;
  const group = fix.problem === undefined ? undefined : membersOf(rows, fix.problem);
  if (fix.action === 'repair') {
    const { operations, count, samples } = await planRepair(rows, forms, target.indexes, task);
    return {
      fix,
      operation: operations[0],
      further: operations.slice(1),
      count,
      samples: samples.slice(0, SAMPLES),
    };
  }
  const key =
    'field' in fix
      ? fix.field
      : fix.action === 'suggest'
        ? rows.fields[group?.position ?? -1]?.key
        : undefined;
  const isLocked = rows.fields.some((field) => field.key === key && !isEditable(field));
  if (isLocked || (fix.action === 'replace' && fix.find === '')) return { fix, count: 0, samples: [] };

  const { operations, indexes } = await operationsFor(target, fix, group);
  const samples = await sampleEffects({ ...target, indexes }, operations, group);
  if (samples.length === 0) return { fix, count: 0, samples };
  const [operation, ...further] = operations;
  return { fix, operation, ...(further.length > 0 && { further }), count: indexes.length, samples };
}

async function operationsFor(target: Target, fix: Fix, group: Members | undefined): Promise<Planned> {
  const { rows, indexes } = target;
  const rowSet = (some = indexes): RowSet => rows.index.rowSetOf(some);
  // Rows that have been sent must replay as they were.
  const scope = (): RowSet | undefined =>
    !group &&
    indexes.length === rows.flags.select(rows.index.count, isListable).length &&
    !rows.flags.bits.some((flags) => flags & SENT)
      ? undefined
      : rowSet();
  const set = async (
    position: number | undefined,
    find: (position: number) => Promise<Settings>,
  ): Promise<Planned> => {
    if (position === undefined) return { operations: [], indexes };
    const found = await find(position);
    return { operations: [setting(target, position, found)], indexes: Uint32Array.from(found.indexes) };
  };

  switch (fix.action) {
    case 'set':
      return { operations: [{ type: 'set', rows: rowSet(), texts: { [fix.field]: fix.text } }], indexes };
    case 'replace': {
      const { field, find, replace, matchCase, wholeCell } = fix;
      const fields = field === undefined ? editableKeys(rows.fields) : [field];
      const replacement: Replacement = {
        type: 'replace',
        fields,
        find,
        replace,
        matchCase,
        wholeCell,
        rows: scope(),
      };
      return { operations: await replacements(target, replacement), indexes };
    }
    case 'suggest':
      return set(group?.position, (position) => suggestions(target, position));
    case 'fill':
      return set(rows.positionsOf([fix.field]).at(0), (position) => fillings(target, position, fix.from));
    case 'repair':
    case 'accept':
    case 'delete':
      return {
        operations: [{ type: fix.action === 'delete' ? 'delete' : 'accept', rows: rowSet() }],
        indexes,
      };
    case 'keep-first':
    case 'keep-last': {
      const surplus = surplusCopies(indexes, group?.key, fix.action);
      return { operations: [{ type: 'delete', rows: rowSet(surplus) }], indexes: surplus };
    }
    default: {
      const { field, problem, ...reshape } = fix;
      // Among a problem's cells, those that it would not mend are left for another fix.
      const mended = problem
        ? (await set(rows.positionsOf([field]).at(0), (position) => mendedBy(target, position, reshape)))
            .indexes
        : [];
      const some = mended.length > 0 ? Uint32Array.from(mended) : indexes;
      return {
        operations: [
          { type: 'reshape', fields: [field], ...reshape, rows: problem ? rowSet(some) : scope() },
        ],
        indexes: some,
      };
    }
  }
}

async function replacements(target: Target, replacement: Replacement): Promise<Operation[]> {
  const { rows } = target;
  const operations: Operation[] = [];
  let { fields } = replacement;
  for (const position of rows.positionsOf(fields)) {
    const found = await replacedInForm(target, position, replacement);
    if (found) fields = fields.filter((key) => key !== rows.fields[position].key);
    if (found?.indexes.length) operations.push(setting(target, position, found));
  }
  return fields.length > 0 ? [{ ...replacement, fields }, ...operations] : operations;
}

/** The first different values in a group's rows. */
export async function groupSamples(rows: Rows, id: string, task: Task): Promise<string[]> {
  const group = membersOf(rows, id);
  const position = group.position ?? firstShown(rows);
  const texts = new Set<string>();
  for await (const { columns } of rows.each(indexesIn(rows, group).subarray(0, SAMPLES * 2), task, [
    position,
  ])) {
    for (const cell of columns[position].cells) texts.add(rows.pipelines[position].shown(cell));
  }
  return [...texts].slice(0, SAMPLES);
}

/** A copy that is not among `copies` is neither kept nor deleted, but counts as the first or the last. */
function surplusCopies(
  copies: Uint32Array,
  key: UniqueKey | undefined,
  action: 'keep-first' | 'keep-last',
): Uint32Array {
  if (!key) return new Uint32Array(0);
  // Copies form a rising ring: only the last points back, and it points to the first.
  if (action === 'keep-last') return copies.filter((index) => key.twin(index) > index);
  const later = new Set<number>();
  for (const index of copies) {
    if (later.has(index)) continue;
    let first = index;
    while (key.twin(first) > first) first = key.twin(first);
    first = key.twin(first);
    for (let next = key.twin(first); next > first; next = key.twin(next)) later.add(next);
  }
  return copies.filter((index) => later.has(index));
}

async function sampleEffects(
  { rows, forms, indexes, task }: Target,
  operations: Operation[],
  group: Members | undefined,
): Promise<FixPreview['samples']> {
  const [first] = operations;
  if (!first) return [];
  const keys = fieldsOf(first) && operations.flatMap((operation) => fieldsOf(operation) ?? []);
  const positions = keys ? rows.positionsOf(keys) : [group?.position ?? firstShown(rows)];
  const order = rows.changes.operations.length;
  const withFix = new Changes([...rows.changes.operations, ...operations]);
  const isOneText =
    first.type === 'set' &&
    indexes.length > 1 &&
    Object.values(first.texts).some((text) => text && typeof text === 'string');
  const samples: FixPreview['samples'] = [];
  // Only the cells that change have to be searched for.
  for await (const before of rows.each(keys ? indexes : indexes.subarray(0, SAMPLES), task, positions)) {
    const after = await rows.read(before, positions, withFix);
    for (const [at, row] of before.rows.entries()) {
      for (const position of positions) {
        if (keys && (after.columns[position].edits.get(at)?.order ?? -1) < order) continue;
        const cell = after.columns[position].cells[at];
        const isCopy =
          isOneText && rows.duplicates.keys.some((key) => String(key.positions) === String(position));
        const effect = keys && { after: forms.shown(position, cell), valid: !hasError(cell) && !isCopy };
        samples.push({
          row,
          field: rows.fields[position].key,
          before: forms.shown(position, before.columns[position].cells[at]),
          ...effect,
        });
        if (samples.length === SAMPLES) return samples;
      }
    }
  }
  return samples;
}
