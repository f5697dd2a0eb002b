import { takesNew } from '../../engine/schema/access.js';
import type { Task } from '../../engine/task.js';
import type { Context } from '../context.js';
import { narrowed, planOf } from '../state/mapping.js';
import type { MapState } from '../state/state.js';

/** With nobody to ask, `allowNew` is taken at its word: every value that is no option is added. */
export async function withNewValues(context: Context, map: MapState, task: Task): Promise<MapState> {
  const keys = map.schema.fields.filter(takesNew).map(({ key }) => key);
  if (keys.length === 0) return map;
  const strays = await context.engine.call('allStrayValues', narrowed(planOf(context, map), keys), task);
  const addedUnasked: string[] = [];
  const mapping = map.mapping.map((entry) => {
    const { field, values, newValues = [] } = entry;
    const decided = new Set([...new Map(values).keys(), ...newValues]);
    const open = strays.find((each) => each.field === field)?.values.filter(({ text }) => !decided.has(text));
    if (!open?.length) return entry;
    addedUnasked.push(field);
    return { ...entry, newValues: [...newValues, ...open.map(({ text }) => text)] };
  });
  return { ...map, mapping, addedUnasked };
}
