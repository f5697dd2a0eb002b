import { Failure } from '../engine/failure.js';
import type { Host } from '../engine/review/host.js';
import type { Task } from '../engine/task.js';
import { Channel } from './channel.js';
import type { Engine, Method, Reply, Request } from './engine.js';
import { WORKBOOK_NEEDED } from './workbook-needed.js';

/** The workbook worker is the text worker plus SheetJS. */
export type WorkerKind = 'text' | 'workbook';

/** Gives a worker's code as text, to start from a blob: a worker cannot start from another origin's file. */
export type LoadSource = (kind: WorkerKind) => Promise<string>;

/** The engine in a Web Worker. It starts as the small worker, and changes to the large one for a workbook. */
export class WorkerEngine implements Engine {
  private channel: Promise<Channel>;
  private ended = false;
  private stop?: () => void;

  constructor(
    private readonly loadSource: LoadSource,
    private readonly host: Host,
    private readonly died: () => void,
  ) {
    this.channel = this.start('text');
  }

  async call<M extends Method>(method: M, request: Request<M>, task: Task): Promise<Reply<M>> {
    try {
      return (await (await this.channel).call(method, request, task)) as Reply<M>;
    } catch (error) {
      if (!(error instanceof Error && error.name === WORKBOOK_NEEDED)) throw error;
      this.stop?.();
      this.channel = this.start('workbook');
      return this.call(method, request, task);
    }
  }

  end(): void {
    this.ended = true;
    this.stop?.();
  }

  private async start(kind: WorkerKind): Promise<Channel> {
    const source = await this.loadSource(kind).catch(() => {
      throw this.die(new Failure('worker-failed', 'error.workerNotLoaded'));
    });
    if (this.ended) throw cancelled();
    const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
    const failed = (): Failure => this.die(new Failure('worker-failed', 'error.workerFailed'));
    let worker: Worker;
    try {
      worker = new Worker(url, { name: 'csv-importer' });
    } catch {
      URL.revokeObjectURL(url);
      throw failed();
    }
    const channel = new Channel(worker, this.host);
    this.stop = () => {
      worker.terminate();
      URL.revokeObjectURL(url);
      channel.close(cancelled());
    };
    // A policy that forbids blob: workers shows only as a late, empty error event.
    worker.addEventListener('error', () => {
      channel.close(new Failure('worker-failed', 'error.workerFailed'));
      failed();
    });
    return channel;
  }

  private die(failure: Failure): Failure {
    if (!this.ended) this.died();
    this.end();
    return failure;
  }
}

function cancelled(): Failure {
  return new Failure('cancelled', 'error.cancelled');
}
