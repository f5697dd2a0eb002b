import { unusedColumns } from '../../engine/check/plan.js';
import { reached } from '../../engine/reached.js';
import { RECIPE_VERSION, type Recipe } from '../../engine/recipe/recipe.js';
import type { Task } from '../../engine/task.js';
import { say } from '../../i18n/translate.js';
import type { ColumnReport, Summary } from '../api/results.js';
import type { Context } from '../context.js';
import { hostMatchNotices } from '../host/matcher.js';
import { plainCopy } from '../host/setup.js';
import type { FlowState } from '../state/state.js';
import type { Store } from '../state/store.js';

const checksums = new WeakMap<File, string>();

/** What a recipe says of its file. */
export async function describeFile({ engine }: Context, file: File, task?: Task): Promise<Recipe['file']> {
  const checksum = checksums.get(file) ?? (await engine.call('checksum', file, task));
  checksums.set(file, checksum);
  return { name: file.name, size: file.size, checksum };
}

export function recipeOf(state: FlowState, file: Recipe['file']): Recipe {
  const { read, steps } = reached(state.edits);
  const { mapping } = reached(state.review?.checked);
  const { schema, addedFields } = reached(state.map);
  return plainCopy({
    version: RECIPE_VERSION,
    file,
    schemaId: schema.id,
    read,
    addedFields,
    mapping,
    operations: steps.flat(),
  });
}

export function summaryOf(store: Store, imported: number): Summary {
  const { review, map } = store.state;
  const { total, deleted, invalid, everEdited: edited } = reached(review).counts;
  const notices = [...reached(review?.checked).notices, ...hostMatchNotices(reached(map))];
  const worded = notices.map(({ code, message }) => ({ code, message: store.speak(() => say(message)) }));
  return { total, imported, excluded: total - deleted - imported, deleted, invalid, edited, notices: worded };
}

export function columnReport({ map }: FlowState): ColumnReport {
  const { schema, mapping, names } = reached(map);
  const named = (columns: number[] = []): string[] => columns.map((column) => names[column]);
  const fields = schema.fields.map(
    ({ key }) => [key, named(mapping.find(({ field }) => field === key)?.columns)] as const,
  );
  return { fields: Object.fromEntries(fields), unused: named(unusedColumns(mapping, names.length)) };
}
