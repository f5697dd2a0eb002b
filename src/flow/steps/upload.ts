// The upload step: from a source, or from nothing, to a file.
import { PlainError } from '../../engine/plain-error.js';
import { LIMITS } from '../../engine/read/limits.js';
import type { ReadOptions } from '../../engine/read/options.js';
import type { FieldMapping, Recipe } from '../../engine/recipe/recipe.js';
import { isAskedFor } from '../../engine/schema/access.js';
import type { PlainSchema } from '../../engine/schema/types.js';
import type { Preview } from '../../engine/session/preview.js';
import type { Task } from '../../engine/task.js';
import { t } from '../../i18n/translate.js';
import { abortable } from '../abortable.js';
import { causedBy } from '../api/import-error.js';
import { fileFrom, type Source } from '../api/source.js';
import type { Context } from '../context.js';
import { describeFile } from '../delivery/report.js';

/** What came of fetching a source, so that a stream is read once and `hooks.readFile` never gets its own work. */
export class Fetched {
  constructor(
    readonly file?: File,
    readonly failure?: unknown,
  ) {}
}

/** A file that is one of the `known` ones of recipes has been through the host's reader already. */
export async function fetchSource(
  context: Context,
  source: Source | Fetched,
  task: Task,
  known: Recipe['file'][] = [],
): Promise<File> {
  if (source instanceof Fetched) {
    if (source.file) return source.file;
    throw source.failure;
  }
  const { setup, store, environment } = context;
  const { hooks, metadata, maxFileSize = LIMITS.fileSize } = setup.options;
  const name = store.speak(() => t(typeof source === 'string' ? 'file.pasted' : 'file.unnamed'));
  const file = await fileFrom(source, name, maxFileSize, task, environment.ended);
  if (!hooks?.readFile || Array.isArray(source)) return file;
  for (const { size, checksum } of known)
    if (size === file.size && checksum === (await describeFile(context, file, task)).checksum) return file;
  const { signal } = task;
  try {
    const made = await abortable(Promise.resolve(hooks.readFile(file, { metadata, signal })), signal);
    return made === undefined || made === null
      ? file
      : await fileFrom(made, file.name, maxFileSize, task, environment.ended);
  } catch (cause) {
    signal.throwIfAborted();
    if (cause instanceof PlainError && ['no-rows', 'file-too-large'].includes(cause.code)) throw cause;
    throw causedBy(cause, 'hook-failed', { key: 'error.readFileFailed' });
  }
}

/** A file with only a header, to type rows into, and how to read and map it. */
export async function emptyTable(
  { engine, store }: Context,
  { fields }: PlainSchema,
  task: Task,
): Promise<{ file: File; read: ReadOptions; mapping: FieldMapping[] }> {
  const template = await engine.call('template', { fields, format: 'csv' }, task);
  const name = store.speak(() => t('file.typed'));
  return {
    file: new File([template], name),
    read: { header: 1, delimiter: ',', quote: '"', encoding: 'utf-8' },
    mapping: fields.filter(isAskedFor).map(({ key }, column) => ({ field: key, columns: [column] })),
  };
}

/** With no rows under a header that names a field, and no other table to pick, the header step cannot help. */
export function refuseEmptyTemplate(context: Context, preview: Preview): void {
  if (!preview.hasRows && preview.sheets.length < 2 && !preview.archive && namesAField(context, preview)) {
    throw new PlainError('no-rows', 'error.noRows');
  }
}

function namesAField({ setup }: Context, { headers }: Preview): boolean {
  const names = setup.schemas.flatMap(({ fields }) => fields.flatMap(({ key, label }) => [key, label]));
  return headers.some((header) => names.some((name) => name.toLowerCase() === header.toLowerCase()));
}
