/** What long work is given: a way to be stopped, and a way to say how far it is. */
export interface Task {
  signal: AbortSignal;
  progress(done: number, total: number): void;
}

/** A task that reports no progress; without a signal it cannot be cancelled either. */
export function withoutProgress(signal = new AbortController().signal): Task {
  return { signal, progress: () => undefined };
}

const SLICE_MS = 25;
let sliceStart = 0;

/** Await this in long loops: it lets messages in now and then, and throws once the task is cancelled. */
export async function yieldToEvents(task: Task): Promise<void> {
  if (performance.now() - sliceStart > SLICE_MS) {
    await nextTurn();
    sliceStart = performance.now();
  }
  task.signal.throwIfAborted();
}

/** A message rather than a timer, since timers crawl in a background tab. */
function nextTurn(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
