import type { HostCalls } from '../engine/check/host/calls.js';
import { cancelled, notLoaded, PlainError } from '../engine/plain-error.js';
import { withoutProgress, type Task } from '../engine/task.js';
import { Channel } from './channel.js';
import { ENGINE_FILE, trustedAddress, type EngineCode } from './code.js';
import { invoke, type Engine, type Method, type Reply, type Request } from './engine.js';
const ON_THE_PAGE =
  'csv-importer: no worker could start, so files are read on the page, which is slower. Allow "worker-src blob:", or serve the worker files from this origin and set worker-path.';

export interface WorkerOptions {
  code: EngineCode;
  /** A folder on the page's origin that has the worker files. */
  path?: string;
}

/** Ends the calls to a worker that is being replaced. They are made again. */
const RESTARTED = new Error('The worker was restarted.');

/**
 * The engine in a Web Worker. One that started from a file imports the parts that it needs. One that started
 * from a blob may not be allowed to, so it starts again with the part's code beside its own. Parts are needed
 * only to open and read a file, so no work is lost by that.
 */
export class WorkerEngine implements Engine {
  /** The parts that a blob must have. */
  private readonly parts: string[] = [];
  private channel: Promise<Channel>;
  private isFromFile = false;
  private opened?: Request<'open'>;
  private ended = false;
  private stop?: (reason?: Error) => void;

  constructor(
    private readonly options: WorkerOptions,
    private readonly host: HostCalls,
    private readonly died: () => void,
  ) {
    this.channel = this.start();
  }

  async call<M extends Method>(method: M, request: Request<M>, task: Task): Promise<Reply<M>> {
    if (method === 'open') this.opened = undefined;
    try {
      const reply = (await (await this.channel).call(method, request, task)) as Reply<M>;
      if (method === 'open') this.opened = request as Request<'open'>;
      return reply;
    } catch (error) {
      if (error !== RESTARTED) throw error;
      if (method === 'read' && this.opened) await this.call('open', this.opened, task);
      return this.call(method, request, task);
    }
  }

  end(): void {
    this.ended = true;
    this.stop?.();
  }

  private async start(): Promise<Channel> {
    try {
      const file = this.parts.length === 0 ? await this.fileOnThisOrigin() : undefined;
      const fromFile = file === undefined ? undefined : await this.startWorker(file);
      this.isFromFile = fromFile !== undefined;
      return fromFile ?? (await this.startFromBlob()) ?? (await this.startOnPage());
    } catch (cause) {
      if (this.ended) throw cancelled();
      this.die();
      throw notLoaded(cause);
    }
  }

  /** A worker cannot start from another origin's file. */
  private async fileOnThisOrigin(): Promise<string | undefined> {
    const { code, path } = this.options;
    if (path !== undefined) return `${path.replace(/\/?$/, '/')}${ENGINE_FILE}`;
    const url = await code.url?.(ENGINE_FILE);
    return url?.origin === location.origin && url.protocol !== 'file:' ? url.href : undefined;
  }

  /** Beside the script, since `script-src` allows that folder; with a bundler, beside the worker. */
  private async addressOfPart(file: string): Promise<string | undefined> {
    return this.isFromFile ? ((await this.options.code.url?.(file))?.href ?? file) : undefined;
  }

  private restartWith(file: string): void {
    this.parts.push(file);
    this.stop?.(RESTARTED);
    this.channel = this.start();
  }

  private async startFromBlob(): Promise<Channel | undefined> {
    const texts = await Promise.all([...this.parts, ENGINE_FILE].map((file) => this.options.code.text(file)));
    const url = URL.createObjectURL(new Blob(texts, { type: 'text/javascript' }));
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

  private async startOnPage(): Promise<Channel> {
    if (this.ended) throw cancelled();
    console.warn(ON_THE_PAGE);
    const { port1, port2 } = new MessageChannel();
    const channel = this.connect(port1, () => port1.close());
    await this.options.code.runHere(port2);
    for (const port of [port1, port2]) port.start();
    return channel;
  }

  private connect(port: Worker | MessagePort, close: () => void): Channel {
    const channel = new Channel(port, (method, request, task) => {
      if (method === 'addressOfPart') return this.addressOfPart(request as string);
      return method === 'restartWith'
        ? this.restartWith(request as string)
        : invoke(this.host, method, request, task);
    });
    this.stop = (reason = cancelled()) => {
      channel.close(reason);
      close();
    };
    return channel;
  }

  private die(): void {
    if (!this.ended) this.died();
    this.end();
  }
}
