import { mappedFields, type Plan } from '../../engine/check/plan.js';
import type { ReadOptions } from '../../engine/read/options.js';
import { sameSource, type FieldMapping, type Operation } from '../../engine/recipe/recipe.js';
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

/** The edits that mean the same under another reading and mapping, and how many steps lose something by it. */
export function carryOver(
  edits: Edits | undefined,
  read: ReadOptions,
  plan: Plan,
): { edits: Edits; losses: number } {
  const mapping = mappedFields(plan).map((mapped) => mapped.mapping);
  const before = edits?.steps ?? [];
  if (!edits || !sameLayout(edits.read, read))
    return { edits: { steps: [], undone: [], read, mapping }, losses: before.length };

  const source = (list: FieldMapping[], key: string): FieldMapping | undefined =>
    list.find(({ field }) => field === key);
  const stays = (key: string): boolean => sameSource(source(edits.mapping, key), source(mapping, key));
  const after = before.map((step) => step.map((operation) => onlyFor(stays, operation)));
  const losses = after.filter((step, at) =>
    step.some((operation, place) => operation !== before[at][place]),
  ).length;
  const steps = after
    .map((step) => step.filter((operation) => operation !== undefined))
    .filter((step) => step.length > 0);
  return { edits: { steps, undone: [], read, mapping }, losses };
}

/** The same object if it loses nothing, and nothing if it loses all. */
function onlyFor(stays: (key: string) => boolean, operation: Operation): Operation | undefined {
  if (operation.type !== 'set' && !('fields' in operation)) return operation;
  const keys = operation.type === 'set' ? Object.keys(operation.texts) : operation.fields;
  const fields = keys.filter(stays);
  if (fields.length === keys.length) return operation;
  if (fields.length === 0) return undefined;
  if (operation.type !== 'set') return { ...operation, fields };
  return { ...operation, texts: Object.fromEntries(fields.map((key) => [key, operation.texts[key]])) };
}
