import { PlainError } from '../../engine/plain-error.js';
import { reached } from '../../engine/reached.js';
import { LIMITS } from '../../engine/read/limits.js';
import type { ReadOptions } from '../../engine/read/options.js';
import type { Preview } from '../../engine/session/preview.js';
import type { Task } from '../../engine/task.js';
import { t } from '../../i18n/translate.js';
import { fileFrom, type Source } from '../api/source.js';
import type { Context } from '../context.js';
import { randomId } from '../random-id.js';
import { optionsInForce, pinnedOptions } from '../state/read-options.js';
import type { FlowState } from '../state/state.js';

/** How the file is being read, with nothing left to detect. */
export function pinnedRead({ setup, store }: Pick<Context, 'setup' | 'store'>): ReadOptions {
  return pinnedOptions(optionsInForce(setup.options.read, store.state.read), reached(store.state.preview));
}

export function fetchSource({ setup, store }: Context, source: Source, task: Task): Promise<File> {
  const name = store.speak(() => t(typeof source === 'string' ? 'file.pasted' : 'file.unnamed'));
  return fileFrom(source, name, setup.options.maxFileSize ?? LIMITS.fileSize, task);
}

export async function openFile(
  context: Context,
  file: File,
  read: ReadOptions,
  task: Task,
): Promise<Partial<FlowState>> {
  const preview = await readFile(context, file, read, true, task);
  task.progress(file.size, file.size);
  return { step: 'header', file, importId: randomId(), read, preview };
}

/** With no rows under a header that names a field, and no other table to pick, the header step cannot help. */
export function refuseEmptyTemplate(context: Context, preview: Preview): void {
  if (!preview.hasRows && preview.sheets.length < 2 && !preview.archive && namesAField(context, preview)) {
    throw new PlainError('no-rows', 'error.noRows');
  }
}

/** Reads the open file again with other choices. */
export async function reread(context: Context, read: ReadOptions, task: Task): Promise<Partial<FlowState>> {
  const { state } = context.store;
  const { entry } = optionsInForce(context.setup.options.read, read);
  const otherEntry = entry !== undefined && entry !== state.preview?.archive?.entry;
  try {
    const preview = await readFile(context, reached(state.file), read, otherEntry, task);
    // A question that the user has answered stays in view, so that the answer can be changed.
    const answered = otherEntry
      ? []
      : reached(state.preview).reading.doubts.filter(({ option }) => option in read);
    preview.reading.doubts = [...answered, ...preview.reading.doubts];
    return { read, preview, review: undefined };
  } catch (error) {
    // The engine may be halfway to the new file, and a fresh one starts from the state.
    if (otherEntry) context.engine.end();
    throw error;
  }
}

async function readFile(
  context: Context,
  file: File,
  read: ReadOptions,
  open: boolean,
  task: Task,
): Promise<Preview> {
  const { engine, setup } = context;
  const options = optionsInForce(setup.options.read, read);
  if (open) await engine.call('open', { file, options }, task);
  return engine.call('read', { options, schemas: setup.schemas }, task);
}

function namesAField({ setup }: Context, { headers }: Preview): boolean {
  const names = setup.schemas.flatMap(({ fields }) => fields.flatMap(({ key, label }) => [key, label]));
  return headers.some((header) => names.some((name) => name.toLowerCase() === header.toLowerCase()));
}

/** After an import from a workbook: the sheet to offer next. */
export async function sheetsLeft({ store, engine }: Context, task: Task): Promise<Partial<FlowState>> {
  const { sheet, sheets } = reached(store.state.preview);
  if (sheet === undefined) return {};
  const importedSheets = [...store.state.importedSheets, sheet];
  const at = sheets.findIndex(({ name }) => name === sheet);
  const left = [...sheets.slice(at), ...sheets.slice(0, at)].filter(
    ({ name, hidden }) => !hidden && !importedSheets.includes(name),
  );
  // The import has succeeded, whatever becomes of this look at the other sheets.
  const nextSheet = await engine
    .call(
      'firstFilledSheet',
      left.map(({ name }) => name),
      task,
    )
    .catch(() => undefined);
  return { importedSheets, nextSheet };
}
