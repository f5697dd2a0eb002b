import type { FieldPipeline } from '../check/field-pipeline.js';
import { allBatches } from '../check/sample.js';
import { optionSuggester } from '../match/options.js';
import type { Table } from '../read/table/table.js';
import type { Task } from '../task.js';
import { unmatchedChoices } from '../types/choice.js';

/** Past this many different values, the column is most likely the wrong one. */
const MOST_VALUES = 1000;

/** The values of one column that match none of its field's options, commonest first. */
export interface StrayValues {
  field: string;
  values: { text: string; count: number; suggestion?: string }[];
  /** Whether there are more than those listed. */
  cut: boolean;
}

export async function findStrayValues(
  table: Table,
  pipelines: FieldPipeline[],
  task: Task,
  most = MOST_VALUES,
): Promise<StrayValues[]> {
  if (pipelines.length === 0) return [];
  const tallies = pipelines.map((pipeline) => ({
    pipeline,
    strays: unmatchedChoices(pipeline.field),
    counts: new Map<string, number>(),
    cut: false,
  }));
  for await (const { block, records } of allBatches(table, task)) {
    for (const tally of tallies) {
      const { texts } = await tally.pipeline.prepare(block, records);
      for (const text of texts.flatMap((cell) => (cell ? tally.strays(cell) : []))) {
        const count = tally.counts.get(text);
        if (count !== undefined) tally.counts.set(text, count + 1);
        // A copy, since a slice would keep its whole block in memory.
        else if (tally.counts.size < most) tally.counts.set(structuredClone(text), 1);
        else tally.cut = true;
      }
    }
  }
  return tallies.map(({ pipeline: { field }, counts, cut }) => {
    // A list without an end is for no person to read.
    const suggest = most > MOST_VALUES ? undefined : optionSuggester(field);
    const values = [...counts].map(([text, count]) => ({ text, count, suggestion: suggest?.(text) }));
    return { field: field.key, values: values.sort((a, b) => b.count - a.count), cut };
  });
}
