// A queue with no user, for `importFile`.
import { PlainError } from '../../engine/plain-error.js';
import { checkRecipe } from '../../engine/recipe/check.js';
import type { Recipe } from '../../engine/recipe/recipe.js';
import { withoutProgress } from '../../engine/task.js';
import { t } from '../../i18n/translate.js';
import { ImportError } from '../api/import-error.js';
import type { Chunk } from '../api/results.js';
import type { Source } from '../api/source.js';
import { describeFile } from '../delivery/report.js';
import type { Flow } from '../flow.js';
import { outwardReferences, type ReferredTable } from '../references.js';
import { Fetched, fetchSource } from '../steps/upload.js';
import { FileQueue } from './file-queue.js';
import { labelOf, type QueueItem } from './items.js';
import { referredTable } from './referred-table.js';

export async function toTheEnd(flow: Flow): Promise<void> {
  while (flow.state.file && flow.state.step !== 'done') await flow.next();
}

/** Imports every table that can be, and then throws for those that could not. */
export async function importAll(flow: Flow, sources: Source | readonly Source[]): Promise<void> {
  const { store } = flow.context;
  const queue = new FileQueue(flow);
  const having = (wanted: QueueItem['state']): QueueItem[] =>
    flow.state.queue?.items.filter(({ state }) => state === wanted) ?? [];
  await queue.load(sources);
  if (!flow.state.queue) return toTheEnd(flow);
  for (let item; (item = having('waiting').at(0));) {
    try {
      await queue.open(item.id);
      refuseUnchecked(flow, item, having('failed'));
      await toTheEnd(flow);
    } catch (cause) {
      const error = store.worded(cause);
      if (error.code === 'cancelled') throw error;
      await queue.skip(item.id, error);
    }
  }
  // With no summary, nothing has named the skipped ones.
  const missed = [...having('failed'), ...(having('done').length > 0 ? [] : having('skipped'))];
  if (missed.length === 0) return;
  const message = store.speak(() => missed.map(notImported).join('\n'));
  throw new ImportError(missed[0].error?.code ?? 'no-rows', message, { cause: missed });
}

/** With nobody to read a notice, rows do not go on unchecked when the table that they refer to has failed. */
function refuseUnchecked(
  { setup: { schemas } }: Flow,
  { schemaIndex = -1 }: QueueItem,
  failed: QueueItem[],
): void {
  for (const { label: field, schema } of outwardReferences(schemas[schemaIndex] ?? { fields: [] })) {
    const other = failed.find((item) => schemas[item.schemaIndex ?? -1]?.id === schema);
    if (other)
      throw new PlainError('invalid-rows', 'notice.referencesUnchecked', { field, table: labelOf(other) });
  }
}

/** The first summary names what was skipped. */
export function withSkipped({ state, context }: Flow, chunk: Chunk): Chunk {
  const { summary } = chunk;
  const items = state.queue?.items;
  if (!summary || !items || items.some((item) => item.summary)) return chunk;
  const skipped = items
    .filter(({ reason }) => reason)
    .map((item) => ({ code: 'skipped', message: context.store.speak(() => notImported(item)) }));
  return { ...chunk, summary: { ...summary, notices: [...summary.notices, ...skipped] } };
}

function notImported(item: QueueItem): string {
  const detail = item.reason ? t(`queue.reason.${item.reason}`) : (item.error?.message ?? '');
  return t('queue.notImported', { name: labelOf(item), detail });
}

/** Takes a recipe to review, after those of the tables that it refers to. One whose file is not among the sources is passed over. */
export async function replayAll(flow: Flow, sources: Source[], recipe: Recipe): Promise<void> {
  const { context } = flow;
  const [{ schemas }, task] = [context.setup, withoutProgress(context.environment.ended)];
  if (!recipe.referred && sources.length === 1) return flow.start.replay(sources[0], recipe);
  // A stream can be read only once.
  const files: File[] = [];
  const known = ({ file, referred = [] }: Recipe): Recipe['file'][] => [
    file,
    ...referred.flatMap((other) => (checkRecipe(other), known(other))),
  ];
  for (const source of sources) files.push(await fetchSource(context, source, task, known(recipe)));
  const fileOf = async ({ file: wanted }: Recipe): Promise<File | undefined> => {
    for (const file of files.filter(({ size }) => size === wanted.size))
      if ((await describeFile(context, file)).checksum === wanted.checksum) return file;
    return undefined;
  };
  const replay = async (own: Recipe, file: File): Promise<void> => {
    const schema = schemas.find(({ id }) => id === own.schemaId);
    const tables: ReferredTable[] = [];
    for (const other of own.referred ?? []) {
      const isReferred = schema && outwardReferences(schema).some((to) => to.schema === other.schemaId);
      const otherFile = isReferred && (await fileOf(other));
      if (otherFile) await replay(other, otherFile);
      const table = otherFile && (await referredTable(context, other));
      if (table) tables.push(table);
    }
    context.tables = tables;
    await flow.start.replay(new Fetched(file), own);
  };
  await replay(recipe, (await fileOf(recipe)) ?? files[0]);
}
