import type { HookResult } from '../engine/check/host/calls.js';
import type { WorkbookOpener } from '../engine/read/grid.js';
import { Session } from '../engine/session/session.js';
import { Channel, type Port } from './channel.js';

/** Makes this worker, or a port on the page, answer the page's calls. */
export function serve(openWorkbook: WorkbookOpener, port: Port = self): void {
  const session = new Session(openWorkbook, {
    transform: (request) => channel.call('transform', request) as Promise<string[]>,
    check: (request, task) => channel.call('check', request, task) as Promise<HookResult[]>,
    word: (problems) => channel.call('word', problems) as Promise<string[]>,
  });
  const channel: Channel = new Channel(port, session);
}
