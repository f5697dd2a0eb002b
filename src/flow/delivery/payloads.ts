import type { PackedRows } from '../../engine/check/host/calls.js';
import { mappedFields, unusedColumns } from '../../engine/check/plan.js';
import type { Recipe } from '../../engine/recipe/recipe.js';
import type { Task } from '../../engine/task.js';
import type { Chunk, FileDelivery } from '../api/results.js';
import { withoutExtension } from '../api/source.js';
import type { Context } from '../context.js';
import type { MapState, ReadyToSend } from '../state/state.js';
import { tally, type Held } from './ledger.js';
import { summaryOf } from './report.js';
import { issueOf, rowsOf } from './rows.js';

/** The columns that go along unmatched, if the host wants those. */
export function passedColumns({ setup }: Context, map: MapState): number[] | undefined {
  return setup.options.includeUnmatched ? unusedColumns(map) : undefined;
}

export function chunkOf(
  context: Context,
  state: ReadyToSend,
  { id, index, count, last }: Held,
  packed: PackedRows,
): Chunk {
  const { store, host } = context;
  const { review, preview, file, importId, map } = state;
  const { plan } = review;
  const { names, sheet } = preview;
  const { rowNumbers, issues } = packed;
  const fields = mappedFields(plan).map(({ field }) => field);
  const rows = rowsOf(
    packed,
    fields,
    passedColumns(context, map)?.map((column) => names[column]),
  );
  host.outputs.applyTo(rows, rowNumbers, fields);
  return {
    importId,
    id,
    ...(plan.schema.id !== undefined && { schemaId: plan.schema.id }),
    source: { name: file.name, ...(sheet !== undefined && { sheet }) },
    index,
    count,
    last,
    rows,
    rowNumbers,
    issues: store.speak(() => issues.map((issue) => issueOf(issue, fields))),
    ...(last && {
      summary: store.speak(() => summaryOf(state, tally(store.state.ledger).accepted + rows.length)),
    }),
  };
}

export function fileDeliveryOf(
  { store }: Context,
  state: ReadyToSend,
  { id }: Held,
  recipe: Recipe,
): FileDelivery {
  const summary = store.speak(() => summaryOf(state, tally(store.state.ledger).unanswered));
  return { importId: state.importId, id, file: state.file, recipe, summary };
}

/** The imported rows for a form to submit, if the importer is in one. */
export async function formFileOf(
  context: Context,
  { file, map }: ReadyToSend,
  task: Task,
): Promise<File | undefined> {
  if (!context.environment.isFormControl?.()) return undefined;
  const csv = await context.engine.call('sentAsCSV', { unused: passedColumns(context, map) ?? [] }, task);
  return new File([csv], `${withoutExtension(file.name)}.csv`, { type: csv.type });
}
