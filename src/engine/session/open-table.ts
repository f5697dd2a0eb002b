import { Checker } from '../check/checker.js';
import { ConventionFinder, conventionsIn, type FieldReading } from '../check/convention-finder.js';
import { FieldColumn } from '../check/field-column.js';
import { FieldPipeline, type PipelineContext } from '../check/field-pipeline.js';
import type { HostCalls } from '../check/host/calls.js';
import { sampleColumns, type SampleColumn } from '../check/money/columns.js';
import { findSigns, type SignFinding, type SignRequest } from '../check/money/signs.js';
import { Amounts } from '../check/money/totals.js';
import { mappedFields, type Plan } from '../check/plan.js';
import { Rows, type ReadBatch } from '../check/rows.js';
import type { TableSample } from '../check/sample.js';
import { unguarded } from '../formula-guard.js';
import type { Notice } from '../issue.js';
import type { Table } from '../read/table/table.js';
import type { Changes } from '../recipe/changes.js';
import type { FieldMapping } from '../recipe/recipe.js';
import { isFreeList } from '../schema/access.js';
import { isChoice, isMoney, typeOf } from '../schema/field-types.js';
import type { Task } from '../task.js';
import type { Cell } from '../values/cell.js';
import { Currencies } from '../values/numbers/currencies.js';
import { needsNoTrim, trimCell } from '../values/trim.js';
import { previewField, type FieldPreview } from './field-preview.js';
import { matchingSample, type MatchingSample } from './matching-sample.js';
import { findStrayValues, type StrayValues } from './stray-values.js';
import { TableLookups } from './table-lookups.js';

type Readings = Map<string, FieldReading>;

export interface CheckedTable {
  /** The plan's mapping, with every convention written down. */
  mapping: FieldMapping[];
  notices: Notice[];
}

export interface CheckOrder {
  plan: Plan;
  changes: Changes;
  maxRows: number;
  /** Told of each review as its pass begins, so that rows can be shown meanwhile. */
  begun: (checker: Checker) => void;
}

/** A table whose header is known, on which any number of mappings can be tried. */
export class OpenTable {
  readonly forMatching: MatchingSample;
  readonly context: PipelineContext;
  private readonly conventions: ConventionFinder;
  private readonly lookups: TableLookups;
  private sampleColumns?: SampleColumn[];

  constructor(
    readonly table: Table,
    private readonly sample: TableSample,
    host: HostCalls,
  ) {
    // Delimited text has no types, so exporters, ours too, mark text that looks like a formula.
    const delimited = table.grid.reading.delimiter !== undefined;
    this.context = { host, tidy: delimited ? trimDelimitedCell : trimCell };
    this.lookups = new TableLookups(table, host);
    this.forMatching = matchingSample(table.headers, sample);
    this.conventions = new ConventionFinder(table, sample, this.context);
  }

  async preview(plan: Plan): Promise<FieldPreview[]> {
    const readings = await this.conventions.readings(plan);
    const previews = this.pipelines(plan, readings).map((pipeline) =>
      previewField(pipeline, this.sample, readings.get(pipeline.field.key)),
    );
    return Promise.all(previews);
  }

  async strayValues(plan: Plan, task: Task, most?: number): Promise<StrayValues[]> {
    const pipelines = this.lookups
      .fieldsOf(plan)
      .filter(({ field }) => isChoice(field) && !field.hidden && !isFreeList(field))
      .map((mapped) => new FieldPipeline(mapped, {}, this.context));
    await this.lookups.askAll(plan, pipelines, task);
    return findStrayValues(this.table, pipelines, task, most);
  }

  /** Gives nothing if some column can be read in two ways: `preview` then has the questions. */
  async check(order: CheckOrder, task: Task): Promise<CheckedTable | undefined> {
    const { plan, changes, maxRows } = order;
    const assumed = await this.conventions.readings(plan);
    if ([...assumed.values()].some(needsAnswer)) return undefined;

    const rows = new Rows(this.table, plan, this.pipelines(plan, assumed), changes);
    await this.lookups.askAll(plan, rows.pipelines, task);
    await this.keepAmounts(rows);
    const checker = new Checker(rows, maxRows);
    task.signal.throwIfAborted();
    order.begun(checker);
    const fields = mappedFields(plan);
    const watchers = fields.map((mapped) =>
      assumed.get(mapped.field.key)?.provisional ? this.conventions.watch(mapped, plan.locale) : undefined,
    );
    const amounts = fields.map(({ field }) =>
      typeOf(field).kind === 'number' ? new Currencies() : undefined,
    );
    const watch = ({ columns, block, records }: ReadBatch): void =>
      columns.forEach(({ prepared }, at) => {
        watchers[at]?.add(prepared);
        amounts[at]?.add(prepared.texts);
        amounts[at]?.add(rows.pipelines[at].column?.currencies(block, records) ?? []);
      });
    await checker.check(watch, task);
    for (const watcher of watchers) watcher?.finish();

    const readings = await this.conventions.readings(plan);
    const [before, after] = [assumed, readings].map((known) =>
      fields.map((mapped) => conventionsIn(known.get(mapped.field.key), mapped)),
    );
    // The rest of the file changed a decision. No reading is provisional now, so this repeats only once.
    if ([...readings.values()].some(needsAnswer) || JSON.stringify(before) !== JSON.stringify(after)) {
      return this.check(order, task);
    }
    const mapping = fields.map(({ mapping }, at) =>
      Object.keys(after[at]).length > 0 ? { ...mapping, conventions: after[at] } : mapping,
    );
    const mixed = fields.flatMap(({ field }, at) => mixedCurrencies(field.label, amounts[at]));
    const ofColumns = rows.pipelines.flatMap(({ column }) => [...(column?.notices.values() ?? [])]);
    return {
      mapping,
      notices: [...this.table.notices(), ...assumptions(plan, readings), ...mixed, ...ofColumns],
    };
  }

  findSigns(request: SignRequest): SignFinding[] {
    return request.fields.some(isMoney) ? findSigns(this.columns, request) : [];
  }

  private get columns(): SampleColumn[] {
    return (this.sampleColumns ??= sampleColumns(this.table, this.sample));
  }

  private async keepAmounts({ pipelines, amounts }: Rows): Promise<void> {
    for (const [position, pipeline] of pipelines.entries()) {
      if (!isMoney(pipeline.field)) continue;
      const { columns } = this;
      const count = columns[0]?.texts.length ?? 0;
      const first: Cell[] = [];
      for (const { block, records } of this.sample.batches)
        if (first.length < count)
          first.push(...(await pipeline.read(block, records.slice(0, count - first.length))).cells);
      amounts.set(position, new Amounts(first, pipeline.mapping.columns, columns));
    }
  }

  private pipelines(plan: Plan, readings: Readings): FieldPipeline[] {
    return this.lookups
      .fieldsOf(plan)
      .map(
        (mapped) =>
          new FieldPipeline(
            mapped,
            conventionsIn(readings.get(mapped.field.key), mapped),
            this.context,
            new FieldColumn(mapped, this.sample, this.table.grid.wrapReader),
          ),
      );
  }
}

function trimDelimitedCell(text: string): string {
  return needsNoTrim(text) ? text : trimCell(unguarded(text));
}

function needsAnswer({ provisional, decisions }: FieldReading): boolean {
  return !provisional && decisions.some(({ value }) => value === undefined);
}

function mixedCurrencies(field: string, currencies: Currencies | undefined): Notice[] {
  if (!currencies?.mixed) return [];
  const [first, second] = currencies.mixed;
  return [
    {
      code: 'mixed-currencies',
      message: { key: 'notice.mixedCurrencies', params: { field, first, second } },
    },
  ];
}

function assumptions({ schema }: Plan, readings: Readings): Notice[] {
  return schema.fields.flatMap(({ key, label }) => {
    const assumed = readings.get(key)?.decisions.filter(({ by }) => by === 'assumed') ?? [];
    return assumed.map(({ example, choices, value }): Notice => {
      const result = choices.find((choice) => choice.value === value)?.result ?? '';
      return {
        code: 'assumed-format',
        message: { key: 'notice.assumedFormat', params: { field: label, example, result } },
      };
    });
  });
}
