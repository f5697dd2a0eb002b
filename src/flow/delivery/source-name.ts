import type { Preview } from '../../engine/session/preview.js';
import type { Chunk } from '../api/results.js';

/** How the host is told which table rows are from. */
export function sourceOf(
  { file, preview }: { file: File; preview: Preview },
  queue: object | undefined,
): Chunk['source'] {
  const [entry, sheet] = [queue && preview.archive?.entry, preview.sheet];
  return { name: file.name, ...(entry !== undefined && { entry }), ...(sheet !== undefined && { sheet }) };
}
