import type { PackedRows } from '../../engine/check/host/calls.js';
import { mappedFields, unusedColumns } from '../../engine/check/plan.js';
import type { Recipe } from '../../engine/recipe/recipe.js';
import { toRowSet } from '../../engine/recipe/row-set.js';
import type { Task } from '../../engine/task.js';
import type { Chunk } from '../api/results.js';
import { withoutExtension } from '../api/source.js';
import type { Context } from '../context.js';
import type { Setup } from '../host/setup.js';
import type { Entry } from '../state/ledger.js';
import type { MapState, ReadyToSend } from '../state/state.js';
import type { Sent } from './in-flight.js';
import { summaryOf } from './report.js';
import { issueOf, rowsOf } from './rows.js';
import { sourceOf } from './source-name.js';

/** The columns that go along unmatched, if the host wants those. */
export function passedColumns({ setup }: Context, map: MapState): number[] | undefined {
  return setup.options.includeUnmatched ? unusedColumns(map) : undefined;
}

type Envelope = Pick<Chunk, 'source' | 'summary'> & { metadata?: unknown };

/** What an entry went with before, or else what it goes with now. */
function envelopeOf(context: Context, state: ReadyToSend, entry: Entry): string {
  if (entry.envelope) return entry.envelope;
  const { store, setup } = context;
  const { ledger } = store.state;
  const summary = entry.last ? summaryOf(context, state, ledger, entry) : undefined;
  return JSON.stringify({
    source: sourceOf(state, store.state.queue),
    summary,
    metadata: postedMetadata(setup),
  });
}

/** Only an endpoint gets it, and for anyone else it need not be JSON. */
function postedMetadata({ options }: Setup): unknown {
  return options.endpoint ? options.metadata : undefined;
}

export function hasSameMetadata({ envelope = '{}' }: Entry, setup: Setup): boolean {
  return (
    JSON.stringify((JSON.parse(envelope) as Envelope).metadata) === JSON.stringify(postedMetadata(setup))
  );
}

/** A chunk, and the entry from which the same chunk can be made again. */
export function chunkOf(
  context: Context,
  state: ReadyToSend,
  entry: Entry,
  packed: PackedRows,
): Omit<Sent, 'inDoubt'> {
  const { store, host, setup } = context;
  const { review, preview, importId, map } = state;
  const { plan } = review;
  const { id, index, count, last } = entry;
  const { rowNumbers } = packed;
  const fields = mappedFields(plan).map(({ field }) => field);
  const before = JSON.parse(entry.contents ?? '{}') as Partial<
    Pick<Chunk, 'rows' | 'issues' | 'changes' | 'newOptions'>
  >;
  const changes = before.changes ?? packed.changes;
  if (changes)
    entry = { ...entry, changed: toRowSet(rowNumbers.filter((_, at) => changes[at].type === 'changed')) };
  const rows =
    before.rows ??
    rowsOf(packed, fields, {
      unmatched: passedColumns(context, map)?.map((column) => preview.names[column]),
      omits: setup.options.emptyCells === 'omit',
      objects: setup.hostSchemas[map.schemaIndex].objects,
    });
  const issues = before.issues ?? store.speak(() => packed.issues.map((issue) => issueOf(issue, fields)));
  const newOptions = before.rows ? before.newOptions : (before.newOptions ?? packed.newOptions);
  // Later, the host's records may have changed, and after a reload the hooks or the schema may make other rows of the same file.
  const contents =
    entry.contents ??
    JSON.stringify({ issues, changes, newOptions, rows: setup.options.drafts || changes ? rows : undefined });
  const envelope = envelopeOf(context, state, entry);
  const { source, summary, metadata } = JSON.parse(envelope) as Envelope;
  host.outputs.applyTo(rows, rowNumbers, plan.schema.fields);
  const schema = plan.schema.id !== undefined && { schemaId: plan.schema.id };
  return {
    entry: { ...entry, envelope, contents },
    payload: {
      importId,
      id,
      ...schema,
      source,
      index,
      count,
      last,
      rows,
      rowNumbers,
      ...(changes && { changes }),
      ...(newOptions && { newOptions }),
      issues,
      ...(summary && { summary }),
    },
    metadata,
  };
}

export function fileDeliveryOf(
  context: Context,
  state: ReadyToSend,
  entry: Entry,
  recipe: Recipe,
): Omit<Sent, 'inDoubt'> {
  const envelope = envelopeOf(context, state, entry);
  const { summary, metadata } = JSON.parse(envelope) as Required<Envelope>;
  const { importId, file } = state;
  const contents = entry.contents ?? JSON.stringify(recipe);
  return {
    entry: { ...entry, envelope, contents },
    payload: { importId, id: entry.id, file, recipe: JSON.parse(contents) as Recipe, summary },
    metadata,
  };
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
