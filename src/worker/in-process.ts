import { Session } from '../engine/session/session.js';
import { invoke, type Reply, type StartEngine } from './engine.js';

/** The engine on the caller's own thread. */
export const startInProcess: StartEngine = (host) => {
  const session = new Session(host);
  return {
    call: (method, request, task) => invoke(session, method, request, task) as Promise<Reply<typeof method>>,
    // Work stops through its signals, and the memory goes with the last reference.
    end: () => undefined,
  };
};
