/** Settles as the promise does, or fails with the signal's reason as soon as that aborts. */
export function abortable<T>(promise: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason as Error);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    void promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

/** Runs the host's work with a signal that also aborts when the time is up, and stops waiting for it then. */
export async function withinTime<T>(
  milliseconds: number,
  outer: AbortSignal | undefined,
  work: (signal: AbortSignal) => T | Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const abort = (): void => controller.abort(outer?.reason);
  const expire = (): void => controller.abort(new DOMException('No answer came in time.', 'TimeoutError'));
  // A timer fires at once if its delay does not fit in 31 bits, which is 24 days.
  const timer = milliseconds < 2 ** 31 ? setTimeout(expire, milliseconds) : undefined;
  outer?.addEventListener('abort', abort);
  try {
    outer?.throwIfAborted();
    return await abortable(Promise.resolve(work(controller.signal)), controller.signal);
  } finally {
    clearTimeout(timer);
    outer?.removeEventListener('abort', abort);
  }
}

/** For work that nobody awaits: its error is in the state. */
export const ignore = (): undefined => undefined;
