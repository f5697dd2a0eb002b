import { hasSource, missingFields, unusedColumns, type Plan } from '../../engine/check/plan.js';
import { SURE } from '../../engine/match/confidence.js';
import { PlainError } from '../../engine/plain-error.js';
import { reached } from '../../engine/reached.js';
import type { FieldMapping } from '../../engine/recipe/recipe.js';
import type { PlainField, PlainSchema } from '../../engine/schema/types.js';
import type { FieldPreview } from '../../engine/session/field-preview.js';
import { withoutProgress, type Task } from '../../engine/task.js';
import type { Decision } from '../../engine/values/conventions/decide.js';
import type { Context } from '../context.js';
import { stagesOf } from '../host/functions.js';
import { carryOver } from '../state/edits.js';
import type { FlowState, MapState } from '../state/state.js';
import { pinnedRead } from './header.js';
import { propose } from './proposal.js';

/** A schema is taken without asking if it fits this well, and this much better than the next. */
const LEAST_FIT = 0.4;
const LEAST_LEAD = 0.15;

/** The schema that the file is, if the user has said so or it is plain. */
export function schemaIndexOf({ chosenSchema, preview, schemas }: FlowState): number | undefined {
  if (schemas.length === 1) return 0;
  if (chosenSchema !== undefined || !preview) return chosenSchema;
  const [best, second] = [...preview.fits].sort((a, b) => b - a);
  return best >= LEAST_FIT && best - second >= LEAST_LEAD ? preview.fits.indexOf(best) : undefined;
}

/** What the user must still say about how a column is read. */
export function questionsOf({ reading }: FieldPreview): Decision[] {
  return reading && !reading.provisional ? reading.decisions.filter(({ value }) => value === undefined) : [];
}

export function withAddedFields(schema: PlainSchema, keys: string[]): PlainSchema {
  const added = keys
    .filter((key) => !schema.fields.some((field) => field.key === key))
    .map((key): PlainField => ({ key, label: key, type: 'string', transforms: [], custom: true }));
  return { ...schema, fields: [...schema.fields, ...added] };
}

/** The map step: which columns fill which fields. */
export class Mapping {
  private surveying?: AbortController;

  constructor(private readonly context: Context) {}

  planOf(map: MapState): Plan {
    const { setup, store } = this.context;
    return {
      language: store.wording.language,
      schema: map.schema,
      mapping: map.mapping,
      locale: setup.options.locale,
      stages: stagesOf(setup, map),
    };
  }

  /** How many of the user's corrections would be dropped by going on. */
  get editsAtRisk(): number {
    const { edits, map } = this.context.store.state;
    return carryOver(edits, pinnedRead(this.context), this.planOf(reached(map))).losses;
  }

  /** The step's state for the table as it is now read, with whatever the user chose that still applies. */
  async prepare(task: Task): Promise<MapState> {
    const { store, setup, engine } = this.context;
    const { map: before } = store.state;
    const preview = reached(store.state.preview);
    const hasAddedRows = store.state.edits?.steps.flat().some(({ type }) => type === 'add');
    if (!preview.hasRows && !hasAddedRows) throw new PlainError('no-rows', 'error.noRowsBelowHeader');
    const schemaIndex = schemaIndexOf(store.state);
    if (schemaIndex === undefined) throw new PlainError('ambiguous-schema', 'error.whichSchema');

    const chosen = before?.schemaIndex === schemaIndex ? stillChosen(before, preview.names) : [];
    const addedFields = before?.addedFields.filter((key) => chosen.some(({ field }) => field === key)) ?? [];
    const { loadedOptions, ...resolved } = await setup.resolve(schemaIndex, task.signal);
    const schema = withAddedFields(resolved.schema, addedFields);
    const unchanged =
      before && JSON.stringify([before.schema, before.names]) === JSON.stringify([schema, preview.names]);
    const proposal = unchanged
      ? before
      : await propose(this.context, { schema, schemaIndex }, preview, chosen, task);
    const touched = chosen.map(({ field }) => field);
    const map: MapState = {
      ...proposal,
      schemaIndex,
      schema,
      loadedOptions,
      names: preview.names,
      addedFields,
      touched,
      previews: [],
      strays: undefined,
    };
    // The host's transforms are looked up by the schema in the state, and previews call them.
    store.update({ map });
    return { ...map, previews: await engine.call('previewFields', this.planOf(map), task) };
  }

  /** Whether the user would have nothing to decide here. */
  async isSure(map: MapState, task: Task): Promise<boolean> {
    const plan = this.planOf(map);
    const allFilled = map.schema.fields.every(
      ({ key, computed }) => computed || map.mapping.some(({ field }) => field === key),
    );
    return (
      map.matches.every(({ confidence }) => confidence >= SURE) &&
      (allFilled || unusedColumns(map.mapping, map.names.length).length === 0) &&
      missingFields(plan).length === 0 &&
      map.previews.every((preview) => questionsOf(preview).length === 0) &&
      (await this.context.engine.call('strayValues', plan, task)).every(({ values }) => values.length === 0)
    );
  }

  /** Changes how fields are filled. What an entry does not mention stays as it is. */
  change(...changes: (Partial<FieldMapping> & { field: string })[]): Promise<void> {
    const map = reached(this.context.store.state.map);
    const mapping = new Map(map.mapping.map((entry) => [entry.field, entry]));
    for (const change of changes)
      mapping.set(change.field, { columns: [], ...mapping.get(change.field), ...change });
    const touched = [...new Set([...map.touched, ...changes.map(({ field }) => field)])];
    const otherTexts = changes.some((change) =>
      Object.keys(change).some((key) => !['field', 'values', 'conventions'].includes(key)),
    );
    return this.show({
      ...map,
      mapping: [...mapping.values()],
      touched,
      strays: otherTexts ? undefined : map.strays,
    });
  }

  /** Keeps an unused column as a custom field, named after it. */
  addField(column: number): Promise<void> {
    const map = reached(this.context.store.state.map);
    let key = map.names[column];
    while (map.schema.fields.some((field) => field.key === key) || ['_custom', '_unmatched'].includes(key))
      key += '_';
    const addedFields = [...map.addedFields, key];
    this.context.store.update({
      map: { ...map, addedFields, schema: withAddedFields(map.schema, addedFields) },
    });
    return this.change({ field: key, columns: [column] });
  }

  removeField(key: string): Promise<void> {
    const map = reached(this.context.store.state.map);
    return this.show({
      ...map,
      addedFields: map.addedFields.filter((added) => added !== key),
      schema: { ...map.schema, fields: map.schema.fields.filter((field) => field.key !== key) },
      mapping: map.mapping.filter(({ field }) => field !== key),
    });
  }

  /** Brings the samples up to date, then searches the whole file for values that match no option. */
  async survey(): Promise<void> {
    const { store, engine } = this.context;
    this.stop();
    const task = withoutProgress((this.surveying = new AbortController()).signal);
    const update = (changes: Partial<MapState>): void =>
      store.update({ map: { ...reached(store.state.map), ...changes } });
    const map = reached(store.state.map);
    try {
      await engine.call('checkAhead', undefined, task);
      update({ previews: await engine.call('previewFields', this.planOf(map), task) });
      if (!map.strays) update({ strays: await engine.call('strayValues', this.planOf(map), task) });
      await this.checkAhead(this.planOf(map), task);
    } catch (error) {
      if (!task.signal.aborted) store.fail(error);
    }
  }

  stop(): void {
    this.surveying?.abort();
  }

  /** Uses the time that the user takes over this step. */
  private async checkAhead(plan: Plan, task: Task): Promise<void> {
    const { store, engine, environment } = this.context;
    const { review, edits } = store.state;
    if (
      !environment.isWatched ||
      missingFields(plan).length > 0 ||
      JSON.stringify(review?.plan) === JSON.stringify(plan)
    )
      return;
    const operations = carryOver(edits, pinnedRead(this.context), plan).edits.steps.flat();
    await engine.call('checkAhead', { plan, operations, maxRows: engine.maxRows }, task);
  }

  private show(map: MapState): Promise<void> {
    this.context.store.update({ map, error: undefined });
    return this.survey();
  }
}

/** The user's own mappings, moved to where their columns now are. */
function stillChosen(before: MapState, names: string[]): FieldMapping[] {
  return before.mapping.flatMap((entry) => {
    if (!before.touched.includes(entry.field)) return [];
    if (!hasSource(entry) && before.names.join() !== names.join()) return [];
    const columns = entry.columns.map((column) => names.indexOf(before.names[column]));
    return columns.includes(-1) ? [] : [{ ...entry, columns }];
  });
}
