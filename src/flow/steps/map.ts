import { hasSource, missingFields, unusedColumns, type Plan } from '../../engine/check/plan.js';
import { SURE } from '../../engine/match/confidence.js';
import { PlainError } from '../../engine/plain-error.js';
import { hasArithmetic, type FieldMapping } from '../../engine/recipe/recipe.js';
import { isAskedFor } from '../../engine/schema/access.js';
import type { FieldPreview } from '../../engine/session/field-preview.js';
import { withoutProgress, type Task } from '../../engine/task.js';
import type { Context } from '../context.js';
import { presetFor } from '../presets/choose.js';
import { carryConventions, carryMapping, columnNamed, withoutConventions } from '../state/carry-mapping.js';
import { carryOver } from '../state/edits.js';
import {
  mayAsk,
  narrowed,
  planOf,
  questionsOf,
  signQuestions,
  unsearched,
  withAddedFields,
} from '../state/mapping.js';
import { pinnedRead } from '../state/read-options.js';
import type { Mapped, MapState, Opened } from '../state/state.js';
import { schemaIndexOf } from './header.js';
import { joinedAsList } from './list-columns.js';
import { withNewValues } from './new-values.js';
import { propose } from './proposal.js';

type MappingChange = Partial<FieldMapping> & { field: string };

/** A file up to this size is looked through before the step opens, and a larger one behind it. */
const QUICK_BYTES = 8_000_000;
const RESERVED = ['_custom', '_unmatched'];

/** The map step: which columns fill which fields. */
export class MapStep {
  private refreshing?: AbortController;

  constructor(private readonly context: Context) {}

  /** How many of the user's corrections would be dropped by going on. */
  editsAtRisk(state: Mapped): number {
    return this.losses(state).losses;
  }

  losses(state: Mapped): { losses: number; mayBeMore: boolean } {
    const { context } = this;
    return carryOver(state.edits, pinnedRead(context.setup, state), planOf(context, state.map));
  }

  /** The step's state for the table as it is now read, with whatever the user chose that still applies. */
  async prepare(opened: Opened, task: Task): Promise<MapState> {
    const { store, setup, engine, environment } = this.context;
    const { map: before, preview, edits, lastSheet } = opened;
    const hasAddedRows = edits?.steps.flat().some(({ type }) => type === 'add');
    if (!preview.hasRows && !hasAddedRows) throw new PlainError('no-rows', 'error.noRowsBelowHeader');
    const schemaIndex = schemaIndexOf(opened, setup.schemas);
    if (schemaIndex === undefined) throw new PlainError('ambiguous-schema', 'error.whichSchema');

    const own = before?.schemaIndex === schemaIndex ? before : undefined;
    const last = !own && lastSheet?.map.schemaIndex === schemaIndex ? lastSheet : undefined;
    const chosen = own ? stillChosen(own, preview.names) : last ? fromLastSheet(last.map, preview.names) : [];
    const preset = last && chosen.length > 0 ? undefined : presetFor(this.context, opened, schemaIndex);
    if (preset?.missing.length && !environment.isWatched)
      throw new PlainError('missing-field', 'preset.missing', { columns: preset.missing });
    const saved = preset?.preset;
    const addedFields = [
      ...new Set([
        ...((own ?? last?.map)?.addedFields.filter((key) => chosen.some(({ field }) => field === key)) ?? []),
        ...((setup.options.allowCustomFields && saved?.addedFields) || []).filter(
          (key) =>
            !RESERVED.includes(key) &&
            (own?.preset ? own.addedFields.includes(key) : true) &&
            saved?.fields.some(
              ({ field, columns }) =>
                field === key && columns.every((name) => columnNamed(name, preview.names) >= 0),
            ),
        ),
      ]),
    ];
    const { loadedOptions, ...resolved } = await setup.resolve(schemaIndex, task.signal);
    const schema = withAddedFields(resolved.schema, addedFields);
    const unchanged =
      before && JSON.stringify([before.schema, before.names]) === JSON.stringify([schema, preview.names]);
    const proposal = unchanged
      ? before
      : await propose(this.context, { schema, schemaIndex, preset }, preview, chosen, task);
    const touched = chosen.map(({ field }) => field);
    let map: MapState = {
      ...proposal,
      preset: unchanged ? before.preset : preset,
      existing: own?.existing ?? [setup.options.existing].flat().find((each) => each === saved?.existing),
      schemaIndex,
      schema,
      loadedOptions,
      names: preview.names,
      filledColumns: preview.filledColumns,
      addedFields,
      touched,
      previews: [],
      strays: undefined,
      likely: undefined,
    };
    // The host's transforms are looked up by the schema in the state, and previews call them.
    store.apply({ type: 'map-proposed', map });
    const previewed = async (each: MapState): Promise<MapState> => ({
      ...each,
      previews: await engine
        .call('previewFields', planOf(this.context, each), task)
        .catch((error: unknown) => {
          throw this.context.host.withCause(error);
        }),
    });
    map = await previewed(map);
    const earlier = [
      ...(last?.checked.filter(({ field }) => touched.includes(field)) ?? []),
      ...((!unchanged && saved?.fields) || []).filter(
        ({ field, conventions }) =>
          conventions &&
          map.matches.some((match) => match.field === field && match.reason.key === 'match.remembered'),
      ),
    ];
    if (last || earlier.length > 0 || (environment.isWatched && opened.file.size <= QUICK_BYTES))
      map = { ...map, ...(await this.lookThrough(map, task, ({ reading }) => reading?.provisional)) };
    if (earlier.length > 0) {
      const { mapping, previews } = map;
      map = await previewed({
        ...map,
        mapping: mapping.map((entry) => carryConventions(entry, earlier, previews)),
      });
    }
    if (!environment.isWatched) map = await withNewValues(this.context, map, task);
    return { ...map, likely: await this.likely(map, task) };
  }

  /** Whether the user would have nothing to decide here. */
  async isSure(map: MapState, task: Task): Promise<boolean> {
    const plan = planOf(this.context, map);
    const allFilled = map.schema.fields.every(
      (each) => !isAskedFor(each) || map.mapping.some(({ field }) => field === each.key),
    );
    const seen = map.preset?.isRemembered ? [] : (map.preset?.preset.columns ?? []);
    // With a preset, a column that has been added is worth a stop only if a field might want it.
    const isNoLoss = (column: number): boolean =>
      columnNamed(map.names[column], seen) >= 0 ||
      (seen.length > 0 &&
        !map.likely?.some(
          (each) =>
            each.column === column && !hasSource(map.mapping.find(({ field }) => field === each.field)),
        ));
    return (
      !map.preset?.missing.length &&
      map.mapping.every(({ fixed }) => fixed === undefined) &&
      map.matches.every(({ confidence }) => confidence >= SURE) &&
      (allFilled || unusedColumns(map).every(isNoLoss)) &&
      missingFields(plan).length === 0 &&
      signQuestions(map).length === 0 &&
      map.previews.every((preview) => questionsOf(preview).length === 0 && !preview.isUnreadable) &&
      (await this.context.engine.call('strayValues', plan, task)).every(({ field, values }) => {
        const entry = map.preset && map.mapping.find((each) => each.field === field);
        const decided = new Set([...new Map(entry?.values).keys(), ...(entry?.newValues ?? [])]);
        return values.every(({ text }) => decided.has(text));
      })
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
      while (map.schema.fields.some((field) => field.key === key) || RESERVED.includes(key)) key += '_';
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

  /** Brings the samples up to date, then looks through the whole file for what is left to ask. */
  async refresh(): Promise<void> {
    const { store, engine, environment } = this.context;
    const { state } = store;
    if (state.step !== 'map') return;
    this.stop();
    const task = withoutProgress((this.refreshing = new AbortController()).signal);
    const update = (changes: Partial<MapState>): void => store.apply({ type: 'map-changed', changes });
    const plan = planOf(this.context, state.map);
    try {
      await engine.call('checkAhead', undefined, task);
      const previews = await engine.call('previewFields', plan, task);
      update({ previews, likely: await this.likely(state.map, task) });
      update(
        await this.lookThrough(
          { ...state.map, previews },
          task,
          (preview) => environment.isWatched && mayAsk(preview),
        ),
      );
      await this.checkAhead(state, plan, task);
    } catch (error) {
      if (!task.signal.aborted) store.fail(error);
    }
  }

  stop(): void {
    this.refreshing?.abort();
  }

  private async likely({ likely, schema }: MapState, task: Task): Promise<MapState['likely']> {
    const { engine, environment } = this.context;
    return likely ?? (environment.isWatched ? engine.call('likelyColumns', schema.fields, task) : undefined);
  }

  /** Finds what the first rows cannot tell: the values that match no option, and how the `isOpen` columns are read. */
  private async lookThrough(
    map: MapState,
    task: Task,
    isOpen: (preview: FieldPreview) => boolean | undefined,
  ): Promise<Pick<MapState, 'previews' | 'strays'>> {
    const { engine } = this.context;
    const plan = planOf(this.context, map);
    let { previews, strays = [] } = map;
    const open = previews.filter(isOpen).map(({ field }) => field);
    if (open.length > 0) {
      await engine.call('readThrough', { plan: narrowed(plan, open), maxRows: engine.maxRows }, task);
      previews = await engine.call('previewFields', plan, task);
    }
    const choices = unsearched(map);
    if (choices.length > 0)
      strays = [...strays, ...(await engine.call('strayValues', narrowed(plan, choices), task))];
    return { previews, strays };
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
  for (const change of changes)
    mapping.set(
      change.field,
      joinedAsList(changed(mapping.get(change.field), change), change.columns ? map.schema.fields : []),
    );
  const answered = changes.filter(
    (change) => ['combine', 'sign', 'negate'].some((key) => key in change) || change.columns?.length === 0,
  );
  const withOtherTexts = changes.filter((change) =>
    Object.keys(change).some(
      (key) => !['field', 'values', 'newValues', 'conventions', 'negate'].includes(key),
    ),
  );
  return {
    mapping: [...mapping.values()],
    touched: [...new Set([...map.touched, ...changes.map(({ field }) => field)])],
    strays: map.strays?.filter(({ field }) => !withOtherTexts.some((change) => change.field === field)),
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
  const isAlike = before.names.join() === names.join();
  const own = before.mapping.filter(
    (entry) => before.touched.includes(entry.field) && (isAlike || hasSource(entry)),
  );
  return carryMapping(own, before.names, names);
}

/** For a sheet with the same headers, all that was imported counts as chosen. Conventions wait for its own values. */
function fromLastSheet(last: MapState, names: string[]): FieldMapping[] {
  const isAlike = last.names.toSorted().join() === names.toSorted().join();
  const unanswered = signQuestions(last).map(({ field }) => field);
  const entries = isAlike
    ? carryMapping(last.mapping, last.names, names)
    : stillChosen(last, names).filter(({ columns }) => columns.length > 0);
  return entries.filter(({ field }) => !unanswered.includes(field)).map(withoutConventions);
}
