import type { Checker } from '../check/checker.js';
import type { Plan } from '../check/plan.js';
import { Changes } from '../recipe/changes.js';
import type { Operation } from '../recipe/recipe.js';
import type { Task } from '../task.js';
import type { CheckedTable, OpenTable } from './open-table.js';

export interface CheckRequest {
  plan: Plan;
  operations: Operation[];
  maxRows: number;
}

/** A check of the whole table, which can begin before anyone waits for it. */
export class CheckRun {
  private readonly key: string;
  private readonly controller = new AbortController();
  private readonly done: Promise<CheckedTable | undefined>;
  private lastProgress?: [done: number, total: number];
  private checker?: Checker;
  private waiter?: { task: Task; begun: (checker: Checker) => void };

  constructor(
    private readonly table: OpenTable,
    request: CheckRequest,
  ) {
    const { plan, operations, maxRows } = request;
    this.key = JSON.stringify(request);
    const begun = (checker: Checker): void => {
      this.checker = checker;
      this.waiter?.begun(checker);
    };
    const task: Task = {
      signal: this.controller.signal,
      progress: (done, total) => {
        this.lastProgress = [done, total];
        this.waiter?.task.progress(done, total);
      },
    };
    this.done = table.check({ plan, changes: new Changes(operations), maxRows, begun }, task);
    // A failure is reported to the task that adopts the check, if one does.
    this.done.catch(() => undefined);
  }

  serves(table: OpenTable, request: CheckRequest): boolean {
    return table === this.table && JSON.stringify(request) === this.key;
  }

  stop(): void {
    this.controller.abort();
  }

  /** Hands the check to a task: it reports its progress there, and stops when that is cancelled. */
  adopt(task: Task, begun: (checker: Checker) => void): Promise<CheckedTable | undefined> {
    this.waiter = { task, begun };
    task.signal.addEventListener('abort', () => this.stop());
    if (this.checker) begun(this.checker);
    if (this.lastProgress) task.progress(...this.lastProgress);
    return this.done;
  }
}
