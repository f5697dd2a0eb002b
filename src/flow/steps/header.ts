// The header step: how the file is read, and which schema it is.
import type { ReadOptions } from '../../engine/read/options.js';
import type { PlainSchema } from '../../engine/schema/types.js';
import type { Preview } from '../../engine/session/preview.js';
import type { Task } from '../../engine/task.js';
import type { Context } from '../context.js';
import { randomId } from '../random-id.js';
import { optionsInForce } from '../state/read-options.js';
import type { Opened } from '../state/state.js';
import type { Change } from '../state/transitions.js';

/** A schema is taken without asking if it fits this well, and this much better than the next. */
export const LEAST_FIT = 0.4;
const LEAST_LEAD = 0.15;

/** The schema that the file is, if the user has said so or it is plain. */
export function schemaIndexOf(
  { chosenSchema, preview }: Pick<Opened, 'chosenSchema' | 'preview'>,
  schemas: PlainSchema[],
): number | undefined {
  if (schemas.length === 1) return 0;
  if (chosenSchema !== undefined) return chosenSchema;
  const [best, second] = [...preview.fits].sort((a, b) => b - a);
  return best >= LEAST_FIT && best - second >= LEAST_LEAD ? preview.fits.indexOf(best) : undefined;
}

export async function openFile(context: Context, file: File, read: ReadOptions, task: Task): Promise<Opened> {
  const preview = await readFile(context, file, read, true, task);
  task.progress(file.size, file.size);
  return { file, importId: randomId(), read, preview, importedSheets: [] };
}

/** Reads the open file again with other choices. */
export async function reread(
  context: Context,
  before: Opened,
  read: ReadOptions,
  task: Task,
): Promise<Change> {
  const { entry } = optionsInForce(context.setup.options.read, read);
  const otherEntry = entry !== undefined && entry !== before.preview.archive?.entry;
  try {
    const preview = await readFile(context, before.file, read, otherEntry, task);
    // A question that the user has answered stays in view, so that the answer can be changed.
    const answered = otherEntry ? [] : before.preview.reading.doubts.filter(({ option }) => option in read);
    preview.reading.doubts = [...answered, ...preview.reading.doubts];
    return { type: 'reread', read, preview };
  } catch (error) {
    // The engine may be halfway to the new file, and a fresh one starts from the state.
    if (otherEntry) context.engine.end();
    throw error;
  }
}

export async function readFile(
  context: Context,
  file: File,
  read: ReadOptions,
  open: boolean,
  task: Task,
): Promise<Preview> {
  const { engine, setup } = context;
  const options = optionsInForce(setup.options.read, read);
  if (open) await engine.call('open', { file, options, maxRows: engine.maxRows }, task);
  return engine.call('read', { options, schemas: setup.schemas }, task);
}
