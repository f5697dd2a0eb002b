import type { HostCalls } from '../engine/check/host/calls.js';
import { Session } from '../engine/session/session.js';
import type { Task } from '../engine/task.js';
import { Channel, type Port } from './channel.js';
import { invoke } from './engine.js';

/** Makes this worker, or a port on the page, answer the page's calls. */
export function serve(port: Port): Channel {
  const onPage =
    <Name extends keyof HostCalls>(name: Name) =>
    (request: unknown, task?: Task) =>
      channel.call(name, request, task) as ReturnType<Required<HostCalls>[Name]>;
  const session = new Session({
    transform: onPage('transform'),
    check: onPage('check'),
    findExisting: onPage('findExisting'),
    lookUp: onPage('lookUp'),
    word: onPage('word'),
    writeCSV: onPage('writeCSV'),
  });
  const channel: Channel = new Channel(port, (...call) => invoke(session, ...call));
  return channel;
}
