import type { WorkerKind } from './code.js';

/** The name of the error by which the text worker says that the file is one for the workbook worker. */
export const WORKBOOK_NEEDED = 'WorkbookNeeded';

export function workerNeeded(kind: WorkerKind): Error {
  return Object.assign(new Error(kind), { name: WORKBOOK_NEEDED });
}
