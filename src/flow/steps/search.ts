import type { Option, PlainField } from '../../engine/schema/types.js';
import type { Task } from '../../engine/task.js';
import type { Context } from '../context.js';

/** The options of a field that are like a text: from its lookup, or among the values that it refers to. */
export async function searchOptions(
  { engine, host }: Context,
  { key, lookup }: PlainField,
  text: string,
  task: Task,
): Promise<Option[]> {
  if (lookup) return text ? host.search(key, text, task) : [];
  return (await engine.call('searchReferred', { field: key, text }, task)).map((value) => ({ value }));
}
