import type { HostCalls } from '../engine/check/host/calls.js';
import { cancelled, PlainError } from '../engine/plain-error.js';
import { withoutProgress, type Task } from '../engine/task.js';
import { Channel } from './channel.js';
import { trustedAddress, workerFileName, type EngineCode, type WorkerKind } from './code.js';
import type { Engine, Method, Reply, Request } from './engine.js';
import { WORKBOOK_NEEDED } from './workbook-needed.js';

const ON_THE_PAGE =
  'csv-importer: no worker could start, so files are read on the page, which is slower. Allow "worker-src blob:", or serve the worker files from this origin and set worker-path.';

export interface WorkerOptions {
  code: EngineCode;
  /** A folder on the page's origin that has the worker files. */
  path?: string;
}

/** The engine in a Web Worker. It starts as the smallest, and changes to a larger one when a file needs it. */
export class WorkerEngine implements Engine {
  private kind: WorkerKind = 'text';
  private channel: Promise<Channel>;
  private opened?: Request<'open'>;
  private ended = false;
  private stop?: () => void;

  constructor(
    private readonly options: WorkerOptions,
    private readonly host: HostCalls,
    private readonly died: () => void,
  ) {
    this.channel = this.start();
  }

  async call<M extends Method>(method: M, request: Request<M>, task: Task): Promise<Reply<M>> {
    if (method === 'open') this.opened = request as Request<'open'>;
    try {
      return (await (await this.channel).call(method, request, task)) as Reply<M>;
    } catch (error) {
      if (!(error instanceof Error && error.name === WORKBOOK_NEEDED)) throw error;
      // Only a look at other sheets is not worth the state that the worker holds.
      if (method !== 'open' && method !== 'read') throw error;
      this.stop?.();
      this.kind = error.message as WorkerKind;
      this.channel = this.start();
      if (method === 'read' && this.opened) await this.call('open', this.opened, task);
      return this.call(method, request, task);
    }
  }

  end(): void {
    this.ended = true;
    this.stop?.();
  }

  private async start(): Promise<Channel> {
    const { kind } = this;
    const { code, path } = this.options;
    try {
      const file =
        path === undefined
          ? await code.address?.(kind)
          : `${path.replace(/\/?$/, '/')}${workerFileName(kind)}`;
      const fromFile = file === undefined ? undefined : await this.startWorker(file);
      return fromFile ?? (await this.startFromBlob(await code.text(kind))) ?? (await this.startOnPage(kind));
    } catch (cause) {
      if (this.ended) throw cancelled();
      this.die();
      throw Object.assign(new PlainError('worker-failed', 'error.workerNotLoaded'), { cause });
    }
  }

  private startFromBlob(text: string): Promise<Channel | undefined> {
    const url = URL.createObjectURL(new Blob([text], { type: 'text/javascript' }));
    return this.startWorker(url).finally(() => URL.revokeObjectURL(url));
  }

  /** Gives nothing if the page does not allow it, which may show only as a late, empty error event. */
  private async startWorker(url: string): Promise<Channel | undefined> {
    if (this.ended) throw cancelled();
    let isRunning = false;
    try {
      const worker = new Worker(trustedAddress(url), { name: 'csv-importer' });
      const channel = this.connect(worker, () => worker.terminate());
      worker.addEventListener('error', () => {
        channel.close(new PlainError('worker-failed', 'error.workerFailed'));
        if (isRunning) this.die();
      });
      await channel.call('ping', undefined, withoutProgress());
      isRunning = true;
      return channel;
    } catch {
      this.stop?.();
      return undefined;
    }
  }

  private async startOnPage(kind: WorkerKind): Promise<Channel> {
    if (this.ended) throw cancelled();
    console.warn(ON_THE_PAGE);
    const { port1, port2 } = new MessageChannel();
    const channel = this.connect(port1, () => port1.close());
    await this.options.code.runHere(kind, port2);
    for (const port of [port1, port2]) port.start();
    return channel;
  }

  private connect(port: Worker | MessagePort, close: () => void): Channel {
    const channel = new Channel(port, this.host);
    this.stop = () => {
      channel.close(cancelled());
      close();
    };
    return channel;
  }

  private die(): void {
    if (!this.ended) this.died();
    this.end();
  }
}
