/** Runs asynchronous work one piece at a time, in the order of asking. A failure does not stop later work. */
export class Queue {
  private last: Promise<unknown> = Promise.resolve();
  private waiting = 0;

  get isBusy(): boolean {
    return this.waiting > 0;
  }

  run<T>(work: () => T | Promise<T>): Promise<T> {
    this.waiting++;
    const done = this.last.then(work).finally(() => this.waiting--);
    this.last = done.catch(() => undefined);
    return done;
  }

  /** Settles when all the work that has been queued so far is over. */
  async idle(): Promise<void> {
    await this.last;
  }
}
