/** The workbook worker is the text worker plus SheetJS. */
export type WorkerKind = 'text' | 'workbook';

/**
 * A worker's code, fetched when it is first needed. It comes as text and starts from a blob, because
 * a worker cannot start from another origin's file. The script build uses `sibling-sources.ts` instead.
 */
export async function workerSource(kind: WorkerKind): Promise<string> {
  const module = await (kind === 'text' ? import('worker-source:text') : import('worker-source:workbook'));
  return module.default;
}
