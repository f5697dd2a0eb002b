import type { WorkbookOpener } from '../engine/read/grid.js';
import { Session } from '../engine/session/session.js';
import { Channel } from './channel.js';

/** Makes this worker answer the page's calls. */
export function serve(openWorkbook: WorkbookOpener): void {
  const session = new Session(openWorkbook, {
    transform: (request) => channel.call('transform', request) as Promise<string[]>,
  });
  const channel: Channel = new Channel(self, session);
}
