import { hasSource, missingFields, unusedColumns, type Plan } from '../../engine/check/plan.js';
import { SURE } from '../../engine/match/confidence.js';
import { PlainError } from '../../engine/plain-error.js';
import { columnsOf, hasArithmetic, type FieldMapping } from '../../engine/recipe/recipe.js';
import { withoutProgress, type Task } from '../../engine/task.js';
import type { Context } from '../context.js';
import { carryOver } from '../state/edits.js';
import { planOf, questionsOf, signQuestions, withAddedFields } from '../state/mapping.js';
import { pinnedRead } from '../state/read-options.js';
import type { Mapped, MapState, Opened } from '../state/state.js';
import { schemaIndexOf } from './header.js';
import { propose } from './proposal.js';

type MappingChange = Partial<FieldMapping> & { field: string };

/** The map step: which columns fill which fields. */
export class MapStep {
  private refreshing?: AbortController;

  constructor(private readonly context: Context) {}

  /** How many of the user's corrections would be dropped by going on. */
  editsAtRisk(state: Mapped): number {
    const { context } = this;
    return carryOver(state.edits, pinnedRead(context.setup, state), planOf(context, state.map)).losses;
  }

  /** The step's state for the table as it is now read, with whatever the user chose that still applies. */
  async prepare(opened: Opened, task: Task): Promise<MapState> {
    const { store, setup, engine } = this.context;
    const { map: before, preview, edits } = opened;
    const hasAddedRows = edits?.steps.flat().some(({ type }) => type === 'add');
    if (!preview.hasRows && !hasAddedRows) throw new PlainError('no-rows', 'error.noRowsBelowHeader');
    const schemaIndex = schemaIndexOf(opened, setup.schemas);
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
      filledColumns: preview.filledColumns,
      addedFields,
      touched,
      previews: [],
      strays: undefined,
    };
    // The host's transforms are looked up by the schema in the state, and previews call them.
    store.apply({ type: 'map-proposed', map });
    return { ...map, previews: await engine.call('previewFields', planOf(this.context, map), task) };
  }

  /** Whether the user would have nothing to decide here. */
  async isSure(map: MapState, task: Task): Promise<boolean> {
    const plan = planOf(this.context, map);
    const allFilled = map.schema.fields.every(
      ({ key, computed }) => computed || map.mapping.some(({ field }) => field === key),
    );
    return (
      map.matches.every(({ confidence }) => confidence >= SURE) &&
      (allFilled || unusedColumns(map).length === 0) &&
      missingFields(plan).length === 0 &&
      signQuestions(map).length === 0 &&
      map.previews.every((preview) => questionsOf(preview).length === 0) &&
      (await this.context.engine.call('strayValues', plan, task)).every(({ values }) => values.length === 0)
    );
  }

  /** Changes how fields are filled. What an entry does not mention stays as it is. */
  change(...changes: MappingChange[]): Promise<void> {
    return this.edit((map) => withChanges(map, changes));
  }

  /** Keeps an unused column as a custom field, named after it. */
  addField(column: number): Promise<void> {
    return this.edit((map) => {
      let key = map.names[column];
      while (map.schema.fields.some((field) => field.key === key) || ['_custom', '_unmatched'].includes(key))
        key += '_';
      const addedFields = [...map.addedFields, key];
      const schema = withAddedFields(map.schema, addedFields);
      return { addedFields, schema, ...withChanges(map, [{ field: key, columns: [column] }]) };
    });
  }

  removeField(key: string): Promise<void> {
    return this.edit((map) => ({
      addedFields: map.addedFields.filter((added) => added !== key),
      schema: { ...map.schema, fields: map.schema.fields.filter((field) => field.key !== key) },
      mapping: map.mapping.filter(({ field }) => field !== key),
    }));
  }

  /** Brings the samples up to date, then searches the whole file for values that match no option. */
  async refresh(): Promise<void> {
    const { store, engine } = this.context;
    const { state } = store;
    if (state.step !== 'map') return;
    this.stop();
    const task = withoutProgress((this.refreshing = new AbortController()).signal);
    const update = (changes: Partial<MapState>): void => store.apply({ type: 'map-changed', changes });
    const plan = planOf(this.context, state.map);
    try {
      await engine.call('checkAhead', undefined, task);
      update({ previews: await engine.call('previewFields', plan, task) });
      if (!state.map.strays) update({ strays: await engine.call('strayValues', plan, task) });
      await this.checkAhead(state, plan, task);
    } catch (error) {
      if (!task.signal.aborted) store.fail(error);
    }
  }

  stop(): void {
    this.refreshing?.abort();
  }

  /** Starts checking the rows while the user is still looking at this step. */
  private async checkAhead(state: Mapped, plan: Plan, task: Task): Promise<void> {
    const { store, engine, environment, setup } = this.context;
    const { review, edits } = store.state;
    const isChecked = JSON.stringify(review?.plan) === JSON.stringify(plan);
    if (!environment.isWatched || missingFields(plan).length > 0 || isChecked) return;
    const operations = carryOver(edits, pinnedRead(setup, state), plan).edits.steps.flat();
    await engine.call('checkAhead', { plan, operations, maxRows: engine.maxRows }, task);
  }

  private async edit(changesTo: (map: MapState) => Partial<MapState>): Promise<void> {
    const { store } = this.context;
    if (store.state.step !== 'map') return;
    store.apply({ type: 'map-changed', changes: changesTo(store.state.map) });
    if (store.state.error) store.report({ error: undefined });
    await this.refresh();
  }
}

function withChanges(map: MapState, changes: MappingChange[]): Partial<MapState> {
  const mapping = new Map(map.mapping.map((entry) => [entry.field, entry]));
  for (const change of changes) mapping.set(change.field, changed(mapping.get(change.field), change));
  const answered = changes.filter(
    (change) => ['combine', 'sign', 'negate'].some((key) => key in change) || change.columns?.length === 0,
  );
  const otherTexts = changes.some((change) =>
    Object.keys(change).some((key) => !['field', 'values', 'conventions'].includes(key)),
  );
  return {
    mapping: [...mapping.values()],
    touched: [...new Set([...map.touched, ...changes.map(({ field }) => field)])],
    strays: otherTexts ? undefined : map.strays,
    signs: map.signs.filter(
      ({ field, by }) =>
        !(by ? changes.filter(({ columns }) => columns).concat(answered) : answered).some(
          (change) => change.field === field,
        ),
    ),
  };
}

/** Signs that were meant for other columns go with them. */
function changed(entry: FieldMapping | undefined, change: MappingChange): FieldMapping {
  const isOtherSource = change.columns && change.columns[0] !== entry?.columns[0];
  const cleared = isOtherSource &&
    entry &&
    hasArithmetic(entry) && { combine: undefined, sign: undefined, negate: undefined };
  return { columns: [], ...entry, ...cleared, ...change };
}

/** The user's own mappings, moved to where their columns now are. */
function stillChosen(before: MapState, names: string[]): FieldMapping[] {
  return before.mapping.flatMap((entry) => {
    if (!before.touched.includes(entry.field)) return [];
    if (!hasSource(entry) && before.names.join() !== names.join()) return [];
    const moved = (column: number): number => names.indexOf(before.names[column]);
    const sign = entry.sign && { sign: { ...entry.sign, column: moved(entry.sign.column) } };
    return columnsOf(entry).map(moved).includes(-1)
      ? []
      : [{ ...entry, columns: entry.columns.map(moved), ...sign }];
  });
}
