import type { Chunk } from '../api/results.js';
import type { Opened, Status } from '../state/state.js';

/** How the host is told which table rows are from. */
export function sourceOf(
  { file, preview }: Pick<Opened, 'file' | 'preview'>,
  queue: Status['queue'],
): Chunk['source'] {
  const [entry, sheet] = [queue && preview.archive?.entry, preview.sheet];
  return { name: file.name, ...(entry !== undefined && { entry }), ...(sheet !== undefined && { sheet }) };
}
