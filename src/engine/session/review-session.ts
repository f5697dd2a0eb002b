import type { Checker } from '../check/checker.js';
import { hasError } from '../check/field-pipeline.js';
import { isListable } from '../check/flags.js';
import type { HostChecks } from '../check/host/checks.js';
import type { Plan } from '../check/plan.js';
import type { Rows } from '../check/rows.js';
import type { Operation } from '../recipe/recipe.js';
import type { RowSet } from '../recipe/row-set.js';
import type { Fix } from '../review/fix.js';
import { advise, type Advice } from '../review/fixes/advice.js';
import { holding, newValuesIn, type Target } from '../review/fixes/cell-fixes.js';
import { groupSamples, planFix, rowsFor, type FixPreview } from '../review/fixes/fixes.js';
import type { FormSettings } from '../review/forms/form.js';
import { Forms, type Typed } from '../review/forms/forms.js';
import { LookedUpForms } from '../review/looked-up-forms.js';
import { pageOf, type ShownRow } from '../review/page.js';
import type { IssueGroup } from '../review/problems.js';
import { referredBy } from '../review/referred.js';
import { countValues, emptyShares, type ColumnValues } from '../review/values.js';
import { View, type GridQuery, type Place } from '../review/view.js';
import { withoutProgress, type Task } from '../task.js';
import { FileSession } from './file-session.js';

export interface CheckedRows {
  checker: Checker;
  checks: HostChecks;
  view: View;
  plan: Plan;
  forms?: { key: string; forms: Forms };
}

/** Which rows a fix keeps to: these, or those that are listed. Without it, all. */
export type Scope = RowSet | 'listed';

/** A request whose answer is in the user's forms, if it gives them. */
type InForms<Request> = Request & { forms?: FormSettings };

/** The part of the engine that looks at checked rows, and changes none. */
export class ReviewSession extends FileSession {
  protected checked?: CheckedRows;

  protected get current(): CheckedRows {
    if (!this.checked) throw new Error('The rows have not been checked.');
    return this.checked;
  }

  protected get rows(): Rows {
    return this.current.checker.rows;
  }

  protected get view(): View {
    return this.current.view;
  }

  async list(query: GridQuery, task: Task): Promise<void> {
    const { current } = this;
    const view = new View(this.rows, query);
    await view.complete(this.formsOf(query.forms), current.view, task);
    current.view = view;
  }

  page(
    { start, count, unused = [], forms }: InForms<{ start: number; count: number; unused?: number[] }>,
    task: Task,
  ): Promise<ShownRow[]> {
    const others = { columns: unused, tidy: this.table.context.tidy };
    const { view } = this;
    return pageOf(
      this.rows,
      view.indexesAt(start, count),
      { forms: this.formsOf(forms), unused: others, spans: view.spans },
      task,
    );
  }

  rowsAt({ start, count }: { start: number; count: number }): RowSet {
    return this.view.rowsAt(start, count);
  }

  /** In the order of the list. */
  rowNumbersAt({ start, count }: { start: number; count: number }): number[] {
    return [...this.view.indexesAt(start, count)].map((index) => this.rows.index.rowNumber(index));
  }

  positionOf(row: number): number {
    return this.view.positionOf(row);
  }

  nextIssue({ from, step, columns }: { from: Place; step: 1 | -1; columns: number[] }): Place | undefined {
    return this.view.nextIssue(from, step, columns);
  }

  readTyped({ field, texts, forms }: InForms<{ field: string; texts: string[] }>): Typed {
    return this.formsOf(forms).typed(this.rows.positionsOf([field])[0], texts);
  }

  /** Among the rows that would be listed without this field's own filter. */
  async valuesOf({ field, forms: settings }: InForms<{ field: string }>, task: Task): Promise<ColumnValues> {
    const [{ rows }, forms] = [this, this.formsOf(settings)];
    let { view } = this;
    const { [field]: own, ...values } = view.query.values ?? {};
    if (own)
      await (view = new View(rows, { ...view.query, values, sort: undefined })).complete(
        forms,
        undefined,
        task,
      );
    return countValues(rows, forms, rows.positionsOf([field])[0], view.indexes.slice(), task);
  }

  /** The values that a field may refer to which are like this text. */
  async searchReferred({ field, text }: { field: string; text: string }, task: Task): Promise<string[]> {
    const referred = await referredBy(
      this.rows,
      this.rows.positionsOf([field])[0],
      withoutProgress(task.signal),
    );
    return referred?.search(text) ?? [];
  }

  /** The exact text of what this one is read as, if that has no error. */
  async validValue({ field, text }: { field: string; text: string }): Promise<string | undefined> {
    const pipeline = this.rows.pipelines[this.rows.positionsOf([field])[0]];
    const [cell] = await pipeline.readEdits([text]);
    return hasError(cell) || pipeline.transformsText ? undefined : pipeline.shown(cell) || undefined;
  }

  emptyShares(_: undefined, task: Task): Promise<number[]> {
    const { rows } = this;
    return emptyShares(rows, rows.flags.select(rows.index.count, isListable), withoutProgress(task.signal));
  }

  planFix(
    { fix, scope, forms, isExact }: InForms<{ fix: Fix; scope?: Scope; isExact?: boolean }>,
    task: Task,
  ): Promise<FixPreview> {
    return planFix({ ...this.target(fix.problem, scope, forms, task), isExact }, fix);
  }

  advise({ group, scope, forms }: InForms<{ group: IssueGroup; scope: Scope }>, task: Task): Promise<Advice> {
    return advise(this.target(group.id, scope, forms, task), group);
  }

  /** Gives another text to the cells of a problem that have this one. Both are exact. */
  async planValueFix(
    {
      problem,
      field,
      from,
      to,
      scope,
    }: Record<'problem' | 'field' | 'from' | 'to', string> & { scope: Scope },
    task: Task,
  ): Promise<Operation[]> {
    const target = this.target(problem, scope, undefined, task);
    const { indexes } = await holding(target, this.rows.positionsOf([field])[0], from);
    const rows = this.rows.index.rowSetOf(Uint32Array.from(indexes));
    if (rows.length === 0) return [];
    // As a replacement, the recipe also says which value was meant by which.
    return from
      ? [
          {
            type: 'replace',
            fields: [field],
            rows,
            find: from,
            replace: to,
            matchCase: true,
            wholeCell: true,
          },
        ]
      : [{ type: 'set', rows, texts: { [field]: to } }];
  }

  /** What a problem's cells have that is no option: in all of them, or in those with this text. */
  async planNewOptions(
    { problem, field, from, scope }: { problem: string; field: string; from?: string; scope: Scope },
    task: Task,
  ): Promise<string[]> {
    const [position] = this.rows.positionsOf([field]);
    return newValuesIn(this.target(problem, scope, undefined, task), position, from);
  }

  groupSamples(id: string, task: Task): Promise<string[]> {
    return groupSamples(this.rows, id, task);
  }

  private target(
    problem: string | undefined,
    scope: Scope | undefined,
    forms: FormSettings | undefined,
    task: Task,
  ): Target {
    const { rows } = this;
    const chosen =
      scope === 'listed' ? this.view.indexes : scope && Uint32Array.from(rows.index.indexesOf(scope));
    return {
      rows,
      forms: this.formsOf(forms),
      indexes: rowsFor(rows, problem, chosen),
      tidy: this.table.context.tidy,
      task,
    };
  }

  private formsOf(settings: FormSettings | undefined): Forms {
    const { current } = this;
    const key = JSON.stringify([settings]);
    if (current.forms?.key !== key)
      current.forms = { key, forms: new LookedUpForms(this.rows.pipelines, settings) };
    return current.forms.forms;
  }
}
