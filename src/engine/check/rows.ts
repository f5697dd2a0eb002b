import type { Issue } from '../issue.js';
import type { Table } from '../read/table/table.js';
import { BlockWork } from '../recipe/block-work.js';
import type { Changes } from '../recipe/changes.js';
import { addedValues } from '../recipe/recipe.js';
import type { PlainField } from '../schema/types.js';
import type { Task } from '../task.js';
import { openChoicesOf } from '../types/open-choices.js';
import { Flagged } from '../values/cell.js';
import { phoneRules } from './across/phones.js';
import { referencesOf, type Reference } from './across/references.js';
import { linked, type RowRule } from './across/row-rule.js';
import { compileRowRules } from './across/rules.js';
import { Causes, worst, type RowIssue } from './causes.js';
import { isEdited, type Column, type FieldPipeline } from './field-pipeline.js';
import {
  DELETED,
  DUPLICATE,
  EXCLUDED,
  isDue,
  NEW,
  PENDING,
  RowFlags,
  SENT,
  SKIPPED,
  UNCHANGED,
} from './flags.js';
import type { Rejection } from './handover.js';
import { ExistingRecords } from './host/existing.js';
import { HookResults } from './host/results.js';
import type { Amounts } from './money/totals.js';
import type { Plan } from './plan.js';
import { RowIndex, type IndexedBatch } from './row-index.js';
import { Duplicates } from './unique/duplicates.js';

/** Rows as they are with all changes made; positions follow the batch's records. */
export interface ReadBatch extends IndexedBatch {
  rows: number[];
  /** By field position; only those that were asked for, and those that their rules read. */
  columns: Column[];
  accepted: Set<number>;
}

/** A table's rows under one mapping: the little that is kept of each, and the way to read the rest again. */
export class Rows {
  readonly fields: PlainField[];
  /** The position of every field. */
  readonly all: number[];
  /** How many stages of the host's checks a row must pass. */
  readonly stageCount: number;
  readonly index: RowIndex;
  readonly flags = new RowFlags();
  readonly duplicates: Duplicates;
  readonly references: Reference[];
  /** The checks that read more than their own cell. */
  readonly rules: RowRule[];
  readonly hookResults: HookResults;
  readonly cellCauses: Causes[];
  readonly rowCauses = new Causes();
  /** Where existing records are looked up. */
  readonly existing?: ExistingRecords;
  /** By row index. */
  rejections = new Map<number, Rejection[]>();
  /** The rejected rows that the user has neither edited nor accepted since. */
  readonly refused = new Set<number>();
  /** By field position, for the fields of money. */
  readonly amounts = new Map<number, Amounts>();

  constructor(
    readonly table: Table,
    plan: Plan,
    readonly pipelines: FieldPipeline[],
    readonly changes: Changes,
  ) {
    const { schema, stages = [] } = plan;
    this.stageCount = stages.length;
    this.fields = pipelines.map(({ field }) => field);
    this.all = [...pipelines.keys()];
    this.followAddedOptions();
    this.index = new RowIndex(table);
    if (stages.some(({ type }) => type === 'existing'))
      this.existing = new ExistingRecords(schema.key ?? [], Boolean(plan.clearsBlanks));
    this.references = referencesOf(plan, this.fields);
    this.rules = [...phoneRules(pipelines), ...compileRowRules(schema, pipelines), ...this.references];
    this.hookResults = new HookResults(this.fields);
    this.cellCauses = pipelines.map(() => new Causes());
    this.duplicates = new Duplicates(schema, this.fields, this.index, async (batch, positions) => {
      const { columns } = await this.read(batch, positions);
      return positions.map((position) => columns[position].cells);
    });
  }

  /** Call it whenever the operations change. */
  followAddedOptions(): void {
    for (const { field, mapping } of this.pipelines) {
      const open = openChoicesOf(field);
      if (open && field.allowNew) open.added = new Set(addedValues(mapping, this.changes.operations));
    }
  }

  positionsOf(keys: string[]): number[] {
    return this.all.filter((position) => keys.includes(this.fields[position].key));
  }

  reserve(capacity: number): void {
    const { index, flags, hookResults, rowCauses, cellCauses, duplicates } = this;
    for (const store of [
      index,
      flags,
      hookResults,
      rowCauses,
      ...cellCauses,
      ...duplicates.keys,
      ...this.references,
      ...this.amounts.values(),
    ])
      store.reserve(capacity);
    this.existing?.reserve(capacity);
  }

  async read(batch: IndexedBatch, positions = this.all, changes = this.changes): Promise<ReadBatch> {
    const { block, records, indexes } = batch;
    const rows = indexes.map((index) => this.index.rowNumber(index));
    const columns: Column[] = [];
    const work = new BlockWork(batch.task);
    const needed = this.rules.length > 0 ? linked(this.rules, positions, 'read') : positions;
    for (const position of needed) {
      const { key } = this.fields[position];
      columns[position] = await this.pipelines[position].read(
        block,
        records,
        changes.ofField(key, rows),
        this.hookResults.textsOf(key, indexes),
        work,
        this.existing && ((at) => this.existing?.kindAt(indexes[at]) !== NEW),
      );
      this.existing?.applyTo(columns[position], this.pipelines[position], indexes);
    }
    for (const rule of this.rules) if (columns[rule.position]) rule.apply(columns);
    return { block, records, indexes, rows, columns, accepted: changes.covered('accept', rows) };
  }

  /** The rows with these rising indexes. */
  async *each(indexes: ArrayLike<number>, task: Task, positions = this.all): AsyncGenerator<ReadBatch> {
    for await (const batch of this.index.batches(indexes, task)) yield await this.read(batch, positions);
  }

  issues(batch: ReadBatch, at: number): RowIssue[] {
    const index = batch.indexes[at];
    const damage = batch.accepted.has(at) ? undefined : batch.block.issue(batch.records[at]);
    const issues: RowIssue[] = damage ? [{ ...damage, field: null }] : [];
    batch.columns.forEach(({ cells }, position) => {
      const cell = cells[at];
      const field = this.fields[position].key;
      if (cell instanceof Flagged) issues.push(...cell.issues.map((issue) => ({ ...issue, field })));
    });
    for (const key of this.duplicates.keys) {
      const twin = key.twin(index);
      if (twin < 0) continue;
      const params = {
        row: String(this.index.rowNumber(twin)),
        fields: key.fields.filter(({ hidden }) => !hidden).map(({ label }) => label),
      };
      const message = {
        key: params.fields.length > 1 ? 'cell.uniqueTogether' : 'cell.unique',
        params,
      } as const;
      for (const field of key.fields)
        issues.push({ level: 'error', code: 'unique', message, field: field.key });
    }
    const skipped = this.existing?.issueOf(this.flags.bits[index]);
    return [...issues, ...(this.hostIssues(batch, at) ?? []), ...(skipped ? [skipped] : [])];
  }

  /** Sets the flags of these rows, for the fields that were read. */
  flag(batch: ReadBatch): void {
    const { block, records, indexes, rows, columns, accepted } = batch;
    const { hookResults, rowCauses } = this;
    const hostIssues =
      hookResults.issues.size + this.rejections.size > 0
        ? indexes.map((_, at) => this.hostIssues(batch, at))
        : undefined;
    const hostIssuesOn = (field: string | null, at: number): RowIssue[] =>
      hostIssues?.[at]?.filter((each) => each.field === field) ?? [];

    const rowIssues: (Issue | undefined)[] = [];
    for (let at = 0; at < indexes.length; at++) {
      const damage = block.issue(records[at]);
      const rowIssue = damage && !accepted.has(at) ? damage : undefined;
      if (rowIssue) rowIssues[at] = rowIssue;
      rowCauses.set(
        indexes[at],
        hostIssues?.[at] ? worst([...(rowIssue ? [rowIssue] : []), ...hostIssuesOn(null, at)]) : rowIssue,
        false,
      );
    }
    columns.forEach((column, position) => {
      const { cells, edits } = column;
      const causes = this.cellCauses[position];
      const anyEdits = edits.size > 0;
      this.amounts.get(position)?.note(batch, cells, rowIssues);
      for (let at = 0; at < cells.length; at++) {
        const cell = cells[at];
        let issues = typeof cell === 'object' && cell instanceof Flagged ? cell.issues : undefined;
        if (hostIssues?.[at]) issues = [...(issues ?? []), ...hostIssuesOn(this.fields[position].key, at)];
        causes.set(indexes[at], issues && worst(issues), anyEdits && isEdited(column, at));
      }
    });

    if (this.rejections.size + this.refused.size > 0) {
      indexes.forEach((index, at) => this.refused[this.isRefused(batch, at) ? 'add' : 'delete'](index));
    }

    const leftOut = this.changes.covered('delete', rows);
    this.sumUp(indexes, leftOut);
    if (hookResults.excluded.size > 0)
      indexes.forEach((index, at) => hookResults.excluded.has(index) && leftOut.add(at));
    for (const reference of this.references) reference.note(indexes, columns, leftOut);
    this.duplicates.note(
      indexes,
      columns.map(({ cells }) => cells),
      leftOut,
    );
  }

  /** For rows that have passed all the host's checks, and whose cells are as they were last flagged. */
  flagChecked(indexes: Iterable<number>): void {
    const { bits } = this.flags;
    for (const index of indexes) {
      const ofRecord = isDue(bits[index]) ? (this.existing?.flagsAt(index) ?? 0) : 0;
      bits[index] = (bits[index] & ~(PENDING | UNCHANGED | SKIPPED)) | ofRecord;
    }
  }

  /** Finds the duplicates and the broken references among the rows flagged so far. `mended` is told of those that are whole again. */
  async settle(task: Task, mended?: (index: number) => void): Promise<void> {
    const { duplicates, flags, index } = this;
    for (const reference of this.references) {
      const { lost, found } = reference.settle(index.count);
      const causes = this.cellCauses[reference.position];
      // Reading these rows again could take as long as the whole check.
      for (const at of lost) causes.worsen(at, reference.issue);
      this.sumUp(lost, new Set());
      if (mended) found.forEach(mended);
      for await (const batch of this.each(found, task)) this.flag(batch);
    }
    const mark = (at: number, isCopy: boolean): void => {
      flags.bits[at] = isCopy ? flags.bits[at] | DUPLICATE : flags.bits[at] & ~DUPLICATE;
    };
    while (!(await duplicates.settle(mark, task))) {
      for await (const batch of this.each(
        flags.select(index.count, () => true),
        task,
      ))
        this.flag(batch);
    }
  }

  /** The issues that the host has given a row: in its checks, and by rejecting it. */
  private hostIssues(batch: ReadBatch, at: number): RowIssue[] | undefined {
    const found = this.hookResults.issues.get(batch.indexes[at]);
    const rejections = this.rejections.get(batch.indexes[at]);
    if (!rejections || !this.isRefused(batch, at)) return found;
    const refusals = rejections.map(({ field, message: text }): RowIssue => {
      const place = this.fields.find(({ key }) => key === field)?.key ?? null;
      return {
        field: place,
        level: 'error',
        code: 'rejected',
        message: text ? { key: 'cell.text', params: { text } } : { key: 'row.rejected' },
        origin: text ? 'host' : undefined,
      };
    });
    return [...(found ?? []), ...refusals];
  }

  private isRefused({ indexes, rows, columns }: ReadBatch, at: number): boolean {
    const after = this.rejections.get(indexes[at])?.[0].after;
    if (after === undefined || columns.some(({ edits }) => (edits.get(at)?.order ?? -1) >= after))
      return false;
    return this.changes.covered('accept', [rows[at]], after).size === 0;
  }

  private sumUp(indexes: number[], deleted: Set<number>): void {
    const { bits } = this.flags;
    const { stages, excluded } = this.hookResults;
    const causes = [this.rowCauses, ...this.cellCauses].filter(({ isEmpty }) => !isEmpty);
    for (const index of indexes) {
      let flags = bits[index] & (SENT | DUPLICATE);
      for (const each of causes) flags |= each.flagsAt(index);
      if (stages[index] < this.stageCount) flags |= PENDING;
      else if (this.existing) flags |= this.existing.flagsAt(index);
      bits[index] = excluded.size > 0 && excluded.has(index) ? EXCLUDED : flags;
    }
    for (const at of deleted) bits[indexes[at]] = DELETED;
  }
}
