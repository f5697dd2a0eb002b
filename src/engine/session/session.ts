import { valueIn } from '../check/across/row-rule.js';
import {
  CHANGED,
  DUPLICATE,
  FILTERS,
  goes,
  indexesWhere,
  isListable,
  isOpen,
  kindOf,
  NEW,
  SENT,
  SKIPPED,
  UNCHANGED,
  type Counts,
} from '../check/flags.js';
import type { Handover } from '../check/handover.js';
import type { WireRows } from '../check/host/calls.js';
import { HostChecks } from '../check/host/checks.js';
import type { Existing } from '../check/host/existing.js';
import { pack } from '../check/pack.js';
import { toWire } from '../check/wire.js';
import { cleanRows } from '../export/clean-rows.js';
import { download, valuesAsCSV, type Download, type FileFormat } from '../export/download.js';
import type { Notice } from '../issue.js';
import type { Reading } from '../read/grid.js';
import type { FieldMapping, Operation } from '../recipe/recipe.js';
import { toRowSet, type RowSet } from '../recipe/row-set.js';
import { issueGroups, type IssueGroup } from '../review/problems.js';
import { totalsOf, type FieldTotal } from '../review/totals.js';
import { View } from '../review/view.js';
import { withoutProgress, type Task } from '../task.js';
import { CheckRun, type CheckRequest } from './check-run.js';
import { ReviewSession } from './review-session.js';

/** The counts and groups of the rows under review. */
export interface ReviewStatus {
  counts: Counts;
  /** How many rows the query lists. */
  listed: number;
  /** The number that a row added now would get. */
  nextRow: number;
  groups: IssueGroup[];
  /** The lines that look like totals or a footer and would still be imported. */
  footerRows: RowSet;
  /** How many data rows come before the first with an error; -1 if none has one. */
  firstError: number;
  /** Empty until every row has been checked. */
  totals: FieldTotal[];
}

export interface CheckResult {
  mapping: FieldMapping[];
  notices: Notice[];
  /** Final, now that the whole file has been seen. */
  reading: Reading;
}

/** Which rows a download has, by their flags and by whether the host may or may not have them. */
const DOWNLOADS = {
  all: isListable,
  errors: FILTERS.errors,
  unsent: (flags: number) => !(flags & SENT) && kindOf(flags) !== UNCHANGED,
  unconfirmed: (_: number, isInDoubt: boolean) => isInDoubt,
  /** For an import that cannot go on: all that the user may still have to import. */
  outstanding: (flags: number, isInDoubt: boolean) => isInDoubt || isListable(flags),
};

export type DownloadScope = keyof typeof DOWNLOADS;

/**
 * The engine as the flow sees it, in a worker or not: one file, from opening to its last chunk.
 * Every method takes and gives plain data, and calls may overlap.
 */
export class Session extends ReviewSession {
  private ahead?: CheckRun;
  private round: Uint32Array = new Uint32Array(0);

  /** Begins a check that will probably be asked for, while the user is still deciding. Without one, stops that. */
  checkAhead(request: CheckRequest | undefined): void {
    if (!request) this.ahead?.stop();
    this.ahead = request && this.runFor(request);
  }

  /** The built-in checks. Gives nothing if the user must first say how a column is to be read. */
  async check(request: CheckRequest, task: Task): Promise<CheckResult | undefined> {
    this.checked = undefined;
    const run = this.runFor(request);
    this.ahead = undefined;
    const checked = await run.adopt(task, (checker) => {
      const view = new View(checker.rows, this.checked?.view.query ?? { filter: 'all' });
      this.checked = {
        checker,
        view,
        plan: request.plan,
        checks: new HostChecks(checker, request.plan.stages ?? [], this.host),
      };
    });
    return checked && { ...checked, reading: this.table.table.reading() };
  }

  /** The host's checks, on every row that is waiting for them. */
  checkWithHost(
    { batchSize, existing }: { batchSize: number; existing: Existing },
    task: Task,
  ): Promise<void> {
    this.chooseExisting(existing);
    return this.current.checks.run(batchSize, task);
  }

  outdateAll(_: undefined, task: Task): Promise<void> {
    return this.current.checker.outdateAll(task);
  }

  chooseExisting(mode: Existing): void {
    const { rows } = this;
    if (!rows.existing || rows.existing.mode === mode) return;
    rows.existing.mode = mode;
    rows.flagChecked(rows.flags.select(rows.index.count, kindOf));
  }

  status(): ReviewStatus {
    const { rows, view } = this;
    const { table, index, flags } = rows;
    const counts = flags.counts(index.count);
    const listsEveryRow = counts.all === index.count && view.indexes.length === index.count;
    if (!listsEveryRow) view.refresh();
    const footers = index.indexesOf(table.footerRows()).filter((at) => isOpen(flags.bits[at]));
    return {
      counts,
      listed: view.indexes.length,
      nextRow: this.current.checker.nextRow,
      groups: issueGroups(rows),
      footerRows: toRowSet(footers.map((at) => index.rowNumber(at))),
      totals: this.current.checker.complete
        ? totalsOf(rows, this.current.plan.includeInvalid).filter(
            ({ field }) => !rows.fields.some(({ key, hidden }) => hidden && key === field),
          )
        : [],
      firstError: counts.errors > 0 ? flags.bits.findIndex(FILTERS.errors) : -1,
    };
  }

  /** Gives how many cells changed, and the status after that. */
  async revise(
    { keep, added }: { keep: number; added: Operation[] },
    task: Task,
  ): Promise<{ changed: number; status: ReviewStatus }> {
    const changed = await this.current.checker.revise(keep, added, task);
    return { changed, status: this.status() };
  }

  handOver(handover: Handover, task: Task): Promise<void> {
    return this.current.checker.handOver(handover, task);
  }

  download(
    { scope, inDoubt, ...wanted }: Download & { scope: DownloadScope; inDoubt: RowSet },
    task: Task,
  ): Promise<Blob> {
    const { index, flags } = this.rows;
    const doubts = new Uint8Array(index.count);
    index.eachOf(inDoubt, (at) => (doubts[at] = 1));
    const indexes = indexesWhere(index.count, (at) => DOWNLOADS[scope](flags.bits[at], doubts[at] === 1));
    return download(this.rows, indexes, wanted, this.table.context, task);
  }

  /** The rows that count as imported, for the user to keep. */
  cleanRows({ format, unused }: { format: FileFormat; unused: number[] }, task: Task): Promise<Blob> {
    const { rows } = this;
    return cleanRows(
      rows,
      rows.flags.select(rows.index.count, (flags) => flags & SENT),
      format,
      unused,
      this.table.context,
      task,
    );
  }

  /** Fixes which rows the next round of sending has, and gives their number. `reserved` ones are in a chunk already. */
  startRound({ includeInvalid, reserved }: { includeInvalid: boolean; reserved: RowSet }): number {
    const { flags, index, refused } = this.rows;
    if (flags.counts(index.count).pending > 0)
      throw new Error("Rows are still waiting for the host's checks.");
    const taken = new Set([...refused, ...index.indexesOf(reserved)]);
    this.round = flags.select(index.count, (bits) => goes(bits, includeInvalid));
    if (taken.size > 0) this.round = this.round.filter((at) => !taken.has(at));
    return this.round.length;
  }

  /**
   * The rows to delete so that a replay gives just those that were sent. A replay knows nothing of rejections, nor
   * that a row was sent before it had a duplicate; and deleting only those rows could make others valid.
   */
  leftOutBySending(): RowSet {
    const { flags, index, refused } = this.rows;
    const hasSentCopies = flags.select(index.count, (bits) => bits & SENT && bits & DUPLICATE).length > 0;
    return refused.size > 0 || hasSentCopies ? index.rowSetOf(flags.select(index.count, isOpen)) : [];
  }

  /** By field key: the different values of the rows that the host has, or would get now. */
  async importedValues(keys: string[], task: Task): Promise<Record<string, string[]>> {
    const { rows } = this;
    const { includeInvalid } = this.current.plan;
    const isThere = (bits: number): unknown =>
      bits & SENT || (bits & SKIPPED && kindOf(bits) !== NEW) || goes(bits, includeInvalid);
    const positions = rows.positionsOf(keys);
    const found = positions.map(() => new Set<string>());
    for await (const { columns } of rows.each(
      rows.flags.select(rows.index.count, isThere),
      task,
      positions,
    )) {
      positions.forEach((position, at) => {
        // Copies, since a slice would keep its whole block in memory.
        for (const value of structuredClone(columns[position].cells.map(valueIn)))
          if (value !== null && value !== undefined) found[at].add(String(value));
      });
    }
    return Object.fromEntries(positions.map((position, at) => [rows.fields[position].key, [...found[at]]]));
  }

  /** `changed` are those of existing records, where those are looked up. */
  roundRows(): { rows: RowSet; changed?: RowSet } {
    const { index, flags, existing } = this.rows;
    const changed = existing && index.rowSetOf(this.round.filter((at) => kindOf(flags.bits[at]) === CHANGED));
    return { rows: index.rowSetOf(this.round), changed };
  }

  /** Some rows by their numbers, or a stretch of the round. */
  pack(
    { rows, unused }: { rows: RowSet | { start: number; count: number }; unused: number[] },
    task: Task,
  ): Promise<WireRows> {
    const indexes = Array.isArray(rows)
      ? this.rows.index.indexesOf(rows)
      : this.round.subarray(rows.start, rows.start + rows.count);
    const wanted = { unused: { columns: unused, tidy: this.table.context.tidy } };
    const { checker } = this.current;
    // In turn, so that the file is read in order.
    return checker.queue
      .run(() => pack(checker.rows, indexes, wanted, withoutProgress(task.signal)))
      .then(toWire);
  }

  /** The rows that have been sent, for a form to submit. */
  sentAsCSV({ unused }: { unused: number[] }, task: Task): Promise<Blob> {
    const { rows } = this;
    const sent = rows.flags.select(rows.index.count, (flags) => flags & SENT);
    return valuesAsCSV(
      rows,
      sent,
      { columns: unused, tidy: this.table.context.tidy },
      this.host,
      withoutProgress(task.signal),
    );
  }

  /** The check that was begun ahead, if it is the one that is asked for; otherwise a new one in its place. */
  private runFor(request: CheckRequest): CheckRun {
    if (this.ahead?.serves(this.table, request)) return this.ahead;
    this.ahead?.stop();
    return new CheckRun(this.table, request);
  }
}
