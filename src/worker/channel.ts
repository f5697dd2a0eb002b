import { PlainError, type ErrorCode } from '../engine/plain-error.js';
import type { Task } from '../engine/task.js';
import type { Message } from '../i18n/message.js';

const PROGRESS_EVERY_MS = 100;

type Thrown = { code: ErrorCode; reason: Message } | { name: string; message: string };

type Envelope = { id: number } & (
  | { type: 'call'; method: string; request: unknown }
  | { type: 'abort' }
  | { type: 'progress'; done: number; total: number }
  | { type: 'reply'; value: unknown }
  | { type: 'throw'; thrown: Thrown }
);

export interface Port {
  postMessage(message: unknown): void;
  addEventListener(type: 'message', listener: (event: MessageEvent) => void): void;
}

interface Waiting {
  task: Task | undefined;
  resolve(value: unknown): void;
  reject(reason: unknown): void;
}

/** Calls in both directions between the page and a worker, with progress and cancelling. */
export class Channel {
  private lastId = 0;
  private closedBy?: Error;
  private readonly waiting = new Map<number, Waiting>();
  private readonly serving = new Map<number, AbortController>();

  /** `answer` gets the other side's calls. */
  constructor(
    private readonly port: Port,
    private readonly answer: (method: string, request: unknown, task: Task) => unknown,
  ) {
    port.addEventListener('message', ({ data }) => this.receive(data as Envelope));
  }

  async call(method: string, request: unknown, task?: Task): Promise<unknown> {
    if (this.closedBy) throw this.closedBy;
    task?.signal.throwIfAborted();
    const id = ++this.lastId;
    const abort = (): void => {
      this.post({ type: 'abort', id });
      this.waiting.get(id)?.reject(task?.signal.reason);
    };
    task?.signal.addEventListener('abort', abort);
    try {
      return await new Promise((resolve, reject) => {
        this.waiting.set(id, { task, resolve, reject });
        this.post({ type: 'call', id, method, request });
      });
    } finally {
      this.waiting.delete(id);
      task?.signal.removeEventListener('abort', abort);
    }
  }

  /** Fails every call that is waiting, and all later ones. */
  close(reason: Error): void {
    this.closedBy ??= reason;
    for (const [id, call] of this.waiting) {
      // An engine on the page cannot be ended as a worker is.
      this.post({ type: 'abort', id });
      call.reject(reason);
    }
    for (const controller of this.serving.values()) controller.abort();
  }

  private post(envelope: Envelope): void {
    this.port.postMessage(envelope);
  }

  private receive(envelope: Envelope): void {
    const { id } = envelope;
    switch (envelope.type) {
      case 'call':
        return void this.serve(id, envelope.method, envelope.request);
      case 'abort':
        return this.serving.get(id)?.abort();
      case 'progress':
        return this.waiting.get(id)?.task?.progress(envelope.done, envelope.total);
      case 'reply':
        return this.waiting.get(id)?.resolve(envelope.value);
      case 'throw':
        return this.waiting.get(id)?.reject(revived(envelope.thrown));
    }
  }

  private async serve(id: number, method: string, request: unknown): Promise<void> {
    const controller = new AbortController();
    this.serving.set(id, controller);
    let reportedAt = -Infinity;
    const progress = (done: number, total: number): void => {
      if (done < total && performance.now() - reportedAt < PROGRESS_EVERY_MS) return;
      reportedAt = performance.now();
      this.post({ type: 'progress', id, done, total });
    };
    try {
      const value = await this.answer(method, request, { signal: controller.signal, progress });
      this.post({ type: 'reply', id, value });
    } catch (error) {
      this.post({ type: 'throw', id, thrown: flattened(error) });
    } finally {
      this.serving.delete(id);
    }
  }
}

function flattened(error: unknown): Thrown {
  if (error instanceof PlainError) return { code: error.code, reason: error.reason };
  return error instanceof Error
    ? { name: error.name, message: error.message }
    : { name: 'Error', message: String(error) };
}

function revived(thrown: Thrown): Error {
  if ('code' in thrown) return new PlainError(thrown.code, thrown.reason.key, thrown.reason.params);
  return Object.assign(new Error(thrown.message), { name: thrown.name });
}
