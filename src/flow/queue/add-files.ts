import { PlainError } from '../../engine/plain-error.js';
import type { Task } from '../../engine/task.js';
import { t } from '../../i18n/translate.js';
import type { Source } from '../api/source.js';
import { Connection } from '../connection.js';
import type { Context } from '../context.js';
import { describeFile } from '../delivery/report.js';
import { Store } from '../state/store.js';
import { Fetched, fetchSource } from '../steps/upload.js';
import type { Contents } from './contents.js';
import type { Item } from './items.js';
import { listTables, type Listed } from './list-tables.js';

/** A source that has been looked into. Without `file`, it could not be had. */
export interface Brought {
  /** What to try again with. */
  source: Source | Fetched;
  fetched: Fetched;
  file?: File;
  described: Contents['files'][number];
  tables: Listed[];
}

/** With an engine of its own, so that the import under way keeps its file. */
export async function lookInto(
  flow: Context,
  sources: readonly (Source | Fetched)[],
  task: Task,
): Promise<Brought[]> {
  await flow.configuration.translating;
  const { store, setup } = flow;
  if (store.state.setupError) throw store.state.setupError;
  if (setup.schemas.length === 0) throw new PlainError('invalid-schema', 'error.noSchema');
  if (sources.length === 0) throw new PlainError('empty-file', 'error.noFile');
  const needs = { ...flow, store: new Store() };
  const engine = new Connection(
    () => needs,
    () => undefined,
  );
  const context = { ...flow, engine };
  const quiet = sources.length > 1 ? { ...task, progress: () => undefined } : task;
  const end = (): void => engine.end();
  const all: Brought[] = [];
  task.signal.addEventListener('abort', end);
  try {
    for (const source of sources) {
      let fetched: Fetched | undefined;
      try {
        const file = await fetchSource(context, source, quiet);
        fetched = new Fetched(file);
        const tables = await listTables(context, file, quiet);
        all.push({
          source: fetched,
          fetched,
          file,
          tables,
          described: await describeFile(context, file, quiet),
        });
      } catch (cause) {
        task.signal.throwIfAborted();
        const { code, message } = store.worded(cause);
        const { name, pathname } = Object(fetched?.file ?? source) as Partial<File & URL>;
        all.push({
          source: fetched ?? source,
          fetched: fetched ?? new Fetched(undefined, cause),
          tables: [{ state: 'failed', error: { code, message } }],
          described: {
            name: name ?? pathname ?? store.speak(() => t('file.unnamed')),
            size: 0,
            checksum: '',
          },
        });
      }
      task.progress(all.length, sources.length);
    }
    return all;
  } finally {
    end();
  }
}

/** Adds a file's tables, unless it is one that the queue has already or was asking for. Gives its place. */
export function addFile({ items, files, blobs }: Contents, { file, described, tables }: Brought): number {
  const same = files.flatMap(({ size, checksum }, at) =>
    file && size === described.size && checksum === described.checksum ? [at] : [],
  );
  const known =
    same.find((at) => files[at].name === described.name) ?? same.find((at) => !blobs.has(`${at}`));
  const place = known ?? files.push(described) - 1;
  if (file) blobs.set(`${place}`, file);
  if (known !== undefined) return place;
  for (const table of tables) {
    const copy =
      same.length > 0 && table.state === 'waiting' && ({ state: 'skipped', reason: 'copy' } as const);
    items.push({ ...table, ...copy, id: items.length, file: place, name: described.name });
  }
  return place;
}

/** Gives what a second look found of a failed item. Its file may turn out to have more tables, which are added. */
export function relist(
  { items, files, blobs }: Contents,
  item: Item,
  [{ file, described, tables }]: Brought[],
): Partial<Item> {
  const own = tables.filter(({ entry }) => item.entry === undefined || entry === item.entry);
  const [first, ...others] = own.length > 0 ? own : tables;
  if (file) blobs.set(`${item.file}`, file);
  files[item.file] = described;
  for (const table of others) items.push({ ...table, id: items.length, file: item.file, name: item.name });
  return { error: undefined, ...first };
}
