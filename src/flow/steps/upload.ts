// The upload step: from a source, or from nothing, to a file.
import { PlainError } from '../../engine/plain-error.js';
import { LIMITS } from '../../engine/read/limits.js';
import type { ReadOptions } from '../../engine/read/options.js';
import type { FieldMapping } from '../../engine/recipe/recipe.js';
import { isAskedFor } from '../../engine/schema/access.js';
import type { PlainSchema } from '../../engine/schema/types.js';
import type { Preview } from '../../engine/session/preview.js';
import type { Task } from '../../engine/task.js';
import { t } from '../../i18n/translate.js';
import { fileFrom, type Source } from '../api/source.js';
import type { Context } from '../context.js';

export function fetchSource({ setup, store }: Context, source: Source, task: Task): Promise<File> {
  const name = store.speak(() => t(typeof source === 'string' ? 'file.pasted' : 'file.unnamed'));
  return fileFrom(source, name, setup.options.maxFileSize ?? LIMITS.fileSize, task);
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
