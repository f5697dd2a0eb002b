import type { PackedRows } from '../../engine/check/host/calls.js';
import { mappedFields, unusedColumns } from '../../engine/check/plan.js';
import { reached } from '../../engine/reached.js';
import type { Recipe } from '../../engine/recipe/recipe.js';
import type { Task } from '../../engine/task.js';
import type { Chunk, FileDelivery } from '../api/results.js';
import { withoutExtension } from '../api/source.js';
import type { Context } from '../context.js';
import { tally, type Held } from './ledger.js';
import { recipeOf, summaryOf } from './report.js';
import { issueOf, rowsOf } from './rows.js';

/** The columns that go along unmatched, if the host wants those. */
export function passedColumns({ store, setup }: Context): number[] | undefined {
  const { mapping, names } = reached(store.state.map);
  return setup.options.includeUnmatched ? unusedColumns(mapping, names.length) : undefined;
}

export function chunkOf(context: Context, { id, index, count, last }: Held, packed: PackedRows): Chunk {
  const { store, host } = context;
  const { review, preview, file, importId, send } = store.state;
  const { plan } = reached(review);
  const { names, sheet } = reached(preview);
  const { rowNumbers, issues } = packed;
  const fields = mappedFields(plan).map(({ field }) => field);
  const rows = rowsOf(
    packed,
    fields,
    passedColumns(context)?.map((column) => names[column]),
  );
  host.outputs.applyTo(rows, rowNumbers, fields);
  return {
    importId: reached(importId),
    id,
    ...(plan.schema.id !== undefined && { schemaId: plan.schema.id }),
    source: { name: reached(file).name, ...(sheet !== undefined && { sheet }) },
    index,
    count,
    last,
    rows,
    rowNumbers,
    issues: store.speak(() => issues.map((issue) => issueOf(issue, fields))),
    ...(last && { summary: summaryOf(store, tally(send).accepted + rows.length) }),
  };
}

export function fileDeliveryOf({ store }: Context, { id }: Held, file: Recipe['file']): FileDelivery {
  const { state } = store;
  const summary = summaryOf(store, tally(state.send).unanswered);
  return {
    importId: reached(state.importId),
    id,
    file: reached(state.file),
    recipe: recipeOf(state, file),
    summary,
  };
}

/** The imported rows for a form to submit, if the importer is in one. */
export async function formFileOf(context: Context, task: Task): Promise<File | undefined> {
  const { environment, engine, store } = context;
  if (!environment.isFormControl?.()) return undefined;
  const csv = await engine.call('sentAsCSV', { unused: passedColumns(context) ?? [] }, task);
  return new File([csv], `${withoutExtension(reached(store.state.file).name)}.csv`, { type: csv.type });
}
