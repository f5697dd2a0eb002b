import { withoutProgress, type Task } from '../../task.js';
import type { Checker } from '../checker.js';
import { indexesWhere, isDue, NEW, SENT } from '../flags.js';
import { pack } from '../pack.js';
import type { Stage } from '../plan.js';
import { toWire } from '../wire.js';
import type { HookResult, HostCalls, Lookup } from './calls.js';

/** Takes every row that has not been there yet through the host's checks, a stage and a batch at a time. */
export class HostChecks {
  /** The batch that the host is looking at: the rows of it that are still as they were sent. */
  private asked?: { fresh: Set<number>; controller: AbortController };
  private unsettled = false;
  /** The rows that have gone round once more, so that a lookup that wavers cannot hold them for ever. */
  private readonly repeated = new Set<number>();

  constructor(
    private readonly checker: Checker,
    private readonly stages: Stage[],
    private readonly host: HostCalls,
  ) {
    checker.outdated = (index) => {
      this.repeated.delete(index);
      if (this.asked?.fresh.delete(index) && this.asked.fresh.size === 0) this.asked.controller.abort();
    };
  }

  /** After a failure, another call goes on with the batch that failed. */
  async run(batchSize: number, task: Task): Promise<void> {
    // Rows that are edited meanwhile drop back to the first stage.
    for (let again = true; again;) {
      again = false;
      for (const place of this.stages.keys()) again = (await this.sweep(place, batchSize, task)) || again;
    }
  }

  /** Whether any row was waiting for this stage. */
  private async sweep(place: number, batchSize: number, task: Task): Promise<boolean> {
    const { rows } = this.checker;
    const waits = (index: number): boolean =>
      rows.hookResults.stages[index] === place && isDue(rows.flags.bits[index]);
    const waiting = indexesWhere(rows.index.count, waits);
    const count = Math.ceil(waiting.length / batchSize);
    for (let index = 0; index < count; index++) {
      const indexes = waiting.subarray(index * batchSize, (index + 1) * batchSize);
      await this.ask(
        place,
        { index, count },
        () => indexes.filter((at) => at < rows.index.count && waits(at)),
        task.signal,
      );
      task.progress(
        Math.round((place * waiting.length + index * batchSize + indexes.length) / this.stages.length),
        waiting.length,
      );
    }
    if (this.unsettled) await this.checker.queue.run(() => rows.settle(withoutProgress(task.signal)));
    this.unsettled = false;
    return count > 0;
  }

  private async ask(
    place: number,
    batch: { index: number; count: number },
    waiting: () => Uint32Array,
    signal: AbortSignal,
  ): Promise<void> {
    const { checker } = this;
    const stage = this.stages[place];
    const asked = { fresh: new Set<number>(), controller: new AbortController() };
    const cancel = (): void => asked.controller.abort();
    signal.addEventListener('abort', cancel);
    try {
      let indexes: Uint32Array = new Uint32Array(0);
      const packed = await checker.queue.run(() => {
        indexes = waiting();
        asked.fresh = new Set(indexes);
        this.asked = asked;
        if (stage.type === 'existing' && stage.again)
          indexes = indexes.filter((index) => checker.rows.existing?.isReshaped(index));
        const purpose = stage.type === 'existing' ? 'lookup' : 'check';
        return pack(
          checker.rows,
          indexes,
          { positions: this.positionsFor(stage), purpose },
          withoutProgress(signal),
        );
      });
      if (asked.fresh.size === 0) return;
      const [request, task] = [
        { stage, batch, rows: toWire(packed) },
        withoutProgress(asked.controller.signal),
      ];
      let record: () => number[] = () => [];
      if (stage.type !== 'existing') {
        const hookResults = await this.host.check(request, task);
        record = () => this.recordResults(hookResults, asked.fresh);
      } else if (indexes.length > 0) {
        const lookup = await this.host.findExisting(request, task);
        record = () => this.recordLookup(lookup, indexes, asked.fresh, Boolean(stage.again));
      }
      signal.throwIfAborted();
      await checker.queue.run(() => this.take(place, record(), asked.fresh));
    } catch (error) {
      signal.throwIfAborted();
      // If every row of the batch was edited meanwhile, the call was aborted on purpose.
      if (!asked.controller.signal.aborted) throw error;
    } finally {
      signal.removeEventListener('abort', cancel);
      if (this.asked === asked) this.asked = undefined;
    }
  }

  private positionsFor(stage: Stage): number[] {
    const { rows } = this.checker;
    if (stage.type === 'rows' || stage.type === 'existing') return rows.all;
    return rows.positionsOf(stage.type === 'column' ? [stage.field] : stage.fields);
  }

  /** Both give the indexes of the rows that must be flagged again. */
  private recordResults(hookResults: HookResult[], fresh: Set<number>): number[] {
    const { rows } = this.checker;
    return hookResults.flatMap((result) => {
      const index = rows.index.rowsBefore(result.row);
      if (!fresh.has(index)) return [];
      // A hook that leaves out what the host already has would now say so of the rows that it was sent.
      rows.hookResults.add(
        index,
        rows.flags.bits[index] & SENT ? { ...result, excluded: undefined } : result,
      );
      if (result.values || result.hasOutput) rows.existing?.markReshaped(index);
      if (result.values || result.excluded !== undefined) this.unsettled = true;
      return index;
    });
  }

  private recordLookup(
    { kinds, stored, unsettled }: Lookup,
    indexes: Uint32Array,
    fresh: Set<number>,
    isAgain: boolean,
  ): number[] {
    const { existing, hookResults } = this.checker.rows;
    const affected = unsettled.map((at) => indexes[at]).filter((index) => fresh.has(index));
    indexes.forEach((index, at) => {
      if (!fresh.has(index)) return;
      const isFoundLate = isAgain && existing?.kindAt(index) === NEW && kinds[at] !== NEW;
      existing?.set(index, kinds[at], stored[at]);
      if (!isFoundLate || this.repeated.has(index)) return;
      // The other checks saw it with its defaults, which must not replace what is stored.
      this.repeated.add(index);
      hookResults.forget(index);
      hookResults.stages[index] = 1;
      fresh.delete(index);
    });
    // A default may make a duplicate.
    this.unsettled ||= unsettled.length > 0;
    return affected;
  }

  private async take(place: number, affected: number[], fresh: Set<number>): Promise<void> {
    const { rows } = this.checker;
    for (const index of fresh) rows.hookResults.stages[index] = place + 1;
    // Not to be cancelled: the rows have passed the stage, so their flags must follow.
    for await (const batch of rows.each(
      affected.sort((a, b) => a - b),
      withoutProgress(),
    ))
      rows.flag(batch);
    if (place === this.stages.length - 1) rows.flagChecked(fresh);
  }
}
