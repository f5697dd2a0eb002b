import type { FieldPipeline } from '../check/field-pipeline.js';
import type { HostCalls } from '../check/host/calls.js';
import { hasSource, mappedFields, type MappedField, type Plan } from '../check/plan.js';
import { allBatches } from '../check/sample.js';
import type { Table } from '../read/table/table.js';
import { withoutProgress, type Task } from '../task.js';
import { questionFinder } from '../types/choice.js';
import { LookedUp, openChoicesOf, withOpenChoices, type LookupAnswer } from '../types/open-choices.js';

const DEFAULT_BATCH_SIZE = 1000;

/** What the host's lookups have said about one table, under whatever mapping. */
export class TableLookups {
  private readonly known = new Map<string, LookedUp>();
  /** The sources whose every value has been asked about. */
  private readonly done = new Set<string>();

  constructor(
    private readonly table: Table,
    private readonly host: HostCalls,
  ) {}

  /** The plan's fields, each knowing the options that its schema does not list. */
  fieldsOf(plan: Plan): MappedField[] {
    return mappedFields(plan).map((mapped) => {
      const { field, mapping } = mapped;
      if (!field.lookup && !field.allowNew) return mapped;
      const name = JSON.stringify([plan.schema.id, field]);
      const ask = async (texts: string[], task: Task): Promise<LookupAnswer[]> =>
        (await this.host.lookUp?.({ field: field.key, texts }, task)) ?? [];
      if (field.lookup && !this.known.has(name))
        this.known.set(name, new LookedUp(ask, plan.batchSize ?? DEFAULT_BATCH_SIZE));
      const added = new Set(field.allowNew ? mapping.newValues : []);
      return { ...mapped, field: withOpenChoices(field, { lookedUp: this.known.get(name), added }) };
    });
  }

  /** A pass of its own, so that batches are full however thinly the values are spread over the file. */
  async askAll(plan: Plan, pipelines: FieldPipeline[], { signal }: Task): Promise<void> {
    const task = withoutProgress(signal);
    const columns = pipelines.flatMap((pipeline) => {
      const { field, mapping } = pipeline;
      const lookedUp = openChoicesOf(field)?.lookedUp;
      const name = JSON.stringify([
        plan.schema.id,
        field,
        { ...mapping, values: undefined, newValues: undefined },
      ]);
      if (!lookedUp || !hasSource(mapping) || this.done.has(name)) return [];
      return { pipeline, lookedUp, name, find: questionFinder(field, lookedUp), wanted: new Set<string>() };
    });
    if (columns.length === 0) return;
    for await (const { block, records } of allBatches(this.table, task)) {
      for (const column of columns) {
        const { pipeline, lookedUp, find, wanted } = column;
        const before = wanted.size;
        find((await pipeline.prepare(block, records)).texts, wanted);
        if (wanted.size === before) continue;
        const texts = [...wanted];
        // Copies, since a slice would keep its whole block in memory.
        column.wanted = new Set(
          structuredClone(texts.splice(texts.length - (texts.length % lookedUp.batchSize))),
        );
        await lookedUp.ask(texts, task);
      }
    }
    for (const { pipeline, wanted, name } of columns) {
      await pipeline.lookUp?.([...wanted], task);
      this.done.add(name);
    }
  }
}
