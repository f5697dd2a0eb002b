import { mappedFields, type Plan } from '../../engine/check/plan.js';
import { addTo } from '../../engine/match/text.js';
import type { ReadOptions } from '../../engine/read/options.js';
import { fieldsOf, sameSource, type FieldMapping, type Operation } from '../../engine/recipe/recipe.js';
import { countRows, unite, type RowSet } from '../../engine/recipe/row-set.js';
import { editableKeys } from '../../engine/schema/access.js';
import { sameLayout } from './read-options.js';

/** The user's operations, and what they were made on. */
export interface Edits {
  /** Each step is what one Undo takes back. */
  steps: Operation[][];
  /** The steps that Redo would make again, the next one last. */
  undone: Operation[][];
  read: ReadOptions;
  mapping: FieldMapping[];
}

/**
 * The edits that mean the same under another reading and mapping, and how many corrections are lost by it.
 * With `mayBeMore`, some of those are replacements, which do not say how many cells they changed.
 */
export function carryOver(
  edits: Edits | undefined,
  read: ReadOptions,
  plan: Plan,
): { edits: Edits; losses: number; mayBeMore: boolean } {
  const mapping = mappedFields(plan).map((mapped) => mapped.mapping);
  const before = edits?.steps ?? [];
  if (!edits || !sameLayout(edits.read, read))
    return { edits: { steps: [], undone: [], read, mapping }, ...lossesOf(before.flat()) };

  const source = (list: FieldMapping[], key: string): FieldMapping | undefined =>
    list.find(({ field }) => field === key);
  const editable = editableKeys(plan.schema.fields);
  const stays = (key: string): boolean =>
    editable.includes(key) && sameSource(source(edits.mapping, key), source(mapping, key));
  const after = before.map((step) => step.map((operation) => onlyFor(stays, operation)));
  const lost = before
    .flat()
    .filter(fieldsOf)
    .flatMap((operation) => onlyFor((key) => !stays(key), operation) ?? []);
  const steps = after
    .map((step) => step.filter((operation) => operation !== undefined))
    .filter((step) => step.length > 0);
  return { edits: { steps, undone: [], read, mapping }, ...lossesOf(lost) };
}

/** Each cell counts once, and so does each row that was added, deleted or accepted. */
function lossesOf(operations: Operation[]): { losses: number; mayBeMore: boolean } {
  const cells = new Map<string, RowSet[]>();
  let losses = 0;
  for (const operation of operations) {
    if (operation.type === 'set')
      for (const key of Object.keys(operation.texts)) addTo(cells, key, operation.rows);
    else if (operation.type === 'add') losses += operation.count;
    else if (!('fields' in operation)) losses += countRows(operation.rows);
  }
  for (const sets of cells.values()) losses += countRows(unite(sets));
  const mayBeMore = operations.some((operation) => 'fields' in operation);
  return { losses: Math.max(losses, Number(operations.length > 0)), mayBeMore };
}

/** The same object if it loses nothing, and nothing if it loses all. */
export function onlyFor(stays: (key: string) => boolean, operation: Operation): Operation | undefined {
  if (operation.type !== 'set' && !('fields' in operation)) return operation;
  const keys = operation.type === 'set' ? Object.keys(operation.texts) : operation.fields;
  const fields = keys.filter(stays);
  if (fields.length === keys.length) return operation;
  if (fields.length === 0) return undefined;
  if (operation.type !== 'set') return { ...operation, fields };
  return { ...operation, texts: Object.fromEntries(fields.map((key) => [key, operation.texts[key]])) };
}
