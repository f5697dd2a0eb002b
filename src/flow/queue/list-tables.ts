import { filesIn, isWorkbook, likelyTables } from '../../engine/read/archive/contents.js';
import { listZip } from '../../engine/read/archive/zip.js';
import { readBytes } from '../../engine/read/bytes.js';
import type { ReadOptions } from '../../engine/read/options.js';
import { SIGNATURE_SIZE, sniffContainer } from '../../engine/read/sniff.js';
import type { Preview } from '../../engine/session/preview.js';
import type { Task } from '../../engine/task.js';
import type { Context } from '../context.js';
import { bestFit, candidates } from '../presets/choose.js';
import { optionsInForce } from '../state/read-options.js';
import { LEAST_FIT, schemaIndexOf } from '../steps/header.js';
import type { QueueItem } from './items.js';

export type Listed = Omit<QueueItem, 'id' | 'name'>;

/** Every table of a file, and all else in it that the user might take for one. It throws only when cancelled. */
export async function listTables(
  context: Context,
  file: File,
  task: Task,
  entry?: string,
): Promise<Listed[]> {
  const { engine, setup, store } = context;
  // Fits are measured only where there are two schemas.
  const schemas = setup.schemas.length > 1 ? setup.schemas : [...setup.schemas, ...setup.schemas];
  const options = optionsInForce(setup.options.read, { entry });
  const read = (more?: ReadOptions): Promise<Preview> =>
    engine.call('read', { options: { ...options, ...more }, schemas }, task);
  const presetSchema = ({ names }: Preview): number | undefined => {
    const fit = bestFit(context, candidates(context), names);
    return fit?.missing.length === 0 ? fit.schemaIndex : undefined;
  };
  const listed = (preview: Preview, sheet?: string): Listed =>
    !preview.hasRows && (entry ?? sheet) !== undefined
      ? { entry, sheet, state: 'skipped', reason: 'empty' }
      : {
          entry,
          sheet,
          state: 'waiting',
          schemaIndex:
            setup.schemas.length > 1
              ? (presetSchema(preview) ?? schemaIndexOf({ preview }, schemas))
              : undefined,
        };
  const failed = (cause: unknown, sheet?: string): Listed => {
    task.signal.throwIfAborted();
    const { code, message } = store.worded(cause);
    return code === 'empty-file' && (entry ?? sheet) !== undefined
      ? { entry, sheet, state: 'skipped', reason: 'empty' }
      : { entry, sheet, state: 'failed', error: { code, message } };
  };

  try {
    const all: Listed[] = [];
    const entries = options.entry === undefined ? await entriesOf(file, task) : [];
    for (const { name, isTable } of entries) {
      if (isTable) all.push(...(await listTables(context, file, task, name)));
      else all.push({ entry: name, state: 'skipped', reason: 'no-table' });
    }
    if (all.length > 0) return all;

    await engine.call('open', { file, options, maxRows: engine.maxRows }, task);
    const first = await read();
    if (first.sheets.length < 2 || options.sheet !== undefined) return [listed(first)];
    const fits = new Map<Listed, number>();
    for (const { name: sheet, hidden } of first.sheets) {
      try {
        const preview = sheet === first.sheet ? first : await read({ sheet });
        const item = listed(preview, sheet);
        if (item.state === 'waiting' && !hidden) fits.set(item, Math.max(...preview.fits));
        all.push(item);
      } catch (cause) {
        all.push(failed(cause, sheet));
      }
      const last = all[all.length - 1];
      if (hidden && !last.reason)
        Object.assign(last, { state: 'skipped', reason: 'hidden', error: undefined });
    }
    // A cover sheet is known by the sheets beside it. Where none fits, the user has to match them all by hand.
    const least = Math.min(LEAST_FIT, Math.max(...fits.values()) / 2);
    return all.map((item) =>
      (fits.get(item) ?? 1) < least ? { ...item, state: 'skipped', reason: 'unmatched' } : item,
    );
  } catch (cause) {
    return [failed(cause)];
  }
}

/** Empty unless it is a zip of several files. The engine cannot list one whose likeliest table is damaged. */
async function entriesOf(file: File, task: Task): Promise<{ name: string; isTable: boolean }[]> {
  if (sniffContainer(await readBytes(file, 0, SIGNATURE_SIZE)) !== 'zip') return [];
  const entries = await listZip(file);
  const [files, tables] = [filesIn(entries), new Set(likelyTables(entries))];
  if (files.length < 2 || tables.size === 0 || (await isWorkbook(file, entries, task))) return [];
  return files
    .map((entry) => ({ name: entry.name, isTable: tables.has(entry) }))
    .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
}
