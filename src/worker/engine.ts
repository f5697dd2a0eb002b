import type { HostCalls } from '../engine/check/host/calls.js';
import type { Session } from '../engine/session/session.js';
import type { Task } from '../engine/task.js';

export type Method = keyof Session;
export type Request<M extends Method> = Parameters<Session[M]>[0];
export type Reply<M extends Method> = Awaited<ReturnType<Session[M]>>;

/** A session, wherever it runs. */
export interface Engine {
  call<M extends Method>(method: M, request: Request<M>, task: Task): Promise<Reply<M>>;
  /** Stops all work at once and frees the memory. */
  end(): void;
}

/** `died` is called if the engine stops by itself. */
export type StartEngine = (host: HostCalls, died: () => void) => Engine;

/** Calls one of an object's methods by its name. */
export async function invoke(target: object, method: string, request: unknown, task: Task): Promise<unknown> {
  task.signal.throwIfAborted();
  return await (target as Record<string, (request: unknown, task: Task) => unknown>)[method](request, task);
}
