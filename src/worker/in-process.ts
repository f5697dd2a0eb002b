import type { WorkbookOpener } from '../engine/read/grid.js';
import { Session } from '../engine/session/session.js';
import { invoke, type Reply, type StartEngine } from './engine.js';

const openWithSheetJs: WorkbookOpener = async (...request) => {
  const { openWorkbook } = await import('../engine/read/workbook/parsed-book.js');
  return openWorkbook(...request);
};

export const openWorkbookLazily: WorkbookOpener = async (...request) => {
  const { xlsxOr } = await import('../engine/read/workbook/xlsx/open.js');
  return xlsxOr(openWithSheetJs)(...request);
};

/** The engine on the caller's own thread. */
export const startInProcess: StartEngine = (host) => {
  const session = new Session(openWorkbookLazily, host);
  return {
    call: (method, request, task) => invoke(session, method, request, task) as Promise<Reply<typeof method>>,
    // Work stops through its signals, and the memory goes with the last reference.
    end: () => undefined,
  };
};
