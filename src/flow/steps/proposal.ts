import { hasSource, unusedColumns } from '../../engine/check/plan.js';
import type { Match } from '../../engine/match/columns.js';
import { DEFAULT_THRESHOLD, SURE } from '../../engine/match/confidence.js';
import { columnsOf, hasArithmetic, type FieldMapping } from '../../engine/recipe/recipe.js';
import { isAskedFor } from '../../engine/schema/access.js';
import { typeOf } from '../../engine/schema/field-types.js';
import { BUILT_IN_TRANSFORMS } from '../../engine/schema/plain.js';
import type { PlainField, PlainSchema } from '../../engine/schema/types.js';
import type { Preview } from '../../engine/session/preview.js';
import type { Task } from '../../engine/task.js';
import type { MessageKey } from '../../i18n/message.js';
import type { MappingPreset } from '../api/options.js';
import type { Context } from '../context.js';
import { askHost } from '../host/matcher.js';
import { refusePreset } from '../presets/check.js';
import { foundAgain } from '../presets/mapping-option.js';
import type { PresetUse } from '../presets/preset.js';
import { byPosition, columnNamed, withoutConventions } from '../state/carry-mapping.js';
import type { MapState } from '../state/state.js';
import { RememberedMatches, type RememberedField } from '../storage/remembered-matches.js';
import { joinedAsList, numberedColumns } from './list-columns.js';

type Proposal = Pick<MapState, 'mapping' | 'matches' | 'nameSplit' | 'signs' | 'hostMatchFailed'>;

/** The names that a mapping's `transform` may have. */
export function transformNames({ setup }: Pick<Context, 'setup'>): string[] {
  return [...new Set([...BUILT_IN_TRANSFORMS, ...Object.keys(setup.options.hooks?.transforms ?? {})])];
}

/**
 * Maps a table's columns to a schema's fields. What the user has `chosen` stands; then come a preset, the host's
 * `mapping`, remembered matches, the engine's own, and the host's matcher for what is left.
 */
export async function propose(
  context: Context,
  { schema, schemaIndex, preset: use }: Pick<MapState, 'schema' | 'schemaIndex' | 'preset'>,
  preview: Preview,
  chosen: FieldMapping[],
  task: Task,
): Promise<Proposal> {
  const { mapping: preset = {}, matchThreshold: threshold, hooks = {} } = context.setup.options;
  const mapping = new Map(
    [
      ...chosen.filter((entry) => !isHidden(entry, schema)),
      ...hiddenMappings(context, schema, preview.names),
    ].map((entry) => [entry.field, entry]),
  );
  const fields = schema.fields.filter(isAskedFor);
  const matches: Match[] = [];
  const openFields = (): PlainField[] => fields.filter(({ key }) => !mapping.has(key));
  const settle = (
    entries: [entry: FieldMapping, isDoubtful: boolean, isOpposite?: boolean][],
    key: MessageKey,
  ): void => {
    for (const [entry, isDoubtful, negate] of entries) {
      const {
        field,
        columns: [column],
      } = entry;
      mapping.set(field, entry);
      if (column === undefined) continue;
      matches.push(
        isDoubtful
          ? { field, column, negate, confidence: DEFAULT_THRESHOLD, reason: { key: 'preset.columnOnly' } }
          : { field, column, confidence: 1, reason: { key } },
      );
    }
  };
  const usedColumns = (): number[] => [...mapping.values()].flatMap(columnsOf);

  const signed: string[] = [];
  const settleSaved = (saved: PresetUse): void => {
    const taken = usedColumns();
    const entries = savedMappings(context, saved, schema, preview.names).filter(
      ([{ field, columns }]) =>
        openFields().some(({ key }) => key === field) &&
        !(saved.isRemembered && columns.some((column) => taken.includes(column))),
    );
    settle(entries, 'match.remembered');
    // A column that has been added may be the one that says which amounts are money out.
    const isSameTable = preview.filledColumns.every(
      (column) => columnNamed(preview.names[column], saved.preset.columns) >= 0,
    );
    for (const [entry, isDoubtful] of entries)
      if (
        !isDoubtful &&
        (isSameTable || hasArithmetic(entry)) &&
        !saved.preset.fields.some((each) => each.field === entry.field && each.openSign)
      )
        signed.push(entry.field);
  };

  if (use && !use.isRemembered) settleSaved(use);
  const named = presetMappings(preset, openFields(), preview.names);
  if (named.length > 0) {
    const found = await context.engine.call(
      'suggest',
      { fields, settled: { fields: [], columns: [] } },
      task,
    );
    settle(foundAgain(named, fields, found), 'match.byPreset');
  }
  if (use?.isRemembered) settleSaved(use);
  const remembered =
    !use || use.isRemembered ? new RememberedMatches(context, schemaIndex).recall().fields : [];
  settle(
    rememberedMappings(context, remembered, openFields(), preview.names, usedColumns()).map((entry) => [
      entry,
      false,
    ]),
    'match.remembered',
  );

  const accept = (suggested: Match[]): void => {
    for (const match of suggested) {
      // The user has seen this field and this column, and did not pair them.
      const wasEmpty = use?.preset.fields.some(
        ({ field, columns }) => field === match.field && columns.length === 0,
      );
      if (wasEmpty && use && columnNamed(preview.names[match.column], use.preset.columns) >= 0) continue;
      if (remembered.find(({ key }) => key === match.field)?.refused.includes(preview.names[match.column]))
        continue;
      mapping.set(match.field, {
        field: match.field,
        columns: [match.column],
        ...(match.negate && { negate: true }),
      });
      matches.push(match);
    }
  };
  const settled = { fields: [...mapping.keys()], columns: usedColumns() };
  const local = await context.engine.call('suggest', { fields, threshold, settled }, task);
  accept(local.matches);
  for (const field of fields.filter(
    ({ key, type }) => type === 'multiselect' && !settled.fields.includes(key),
  )) {
    const { key } = field;
    const match = matches.find((each) => each.field === key);
    if (!match && local.matches.some((each) => each.field === key)) continue;
    const unused = unusedColumns({ ...preview, mapping: [...mapping.values()] });
    const { columns, isNamed } = numberedColumns(field, match?.column, unused, preview.headers);
    const confidence = isNamed ? 1 : (match?.confidence ?? 0);
    if (columns.length < 2) continue;
    mapping.set(key, joinedAsList({ field: key, columns }, fields));
    matches[match ? matches.indexOf(match) : matches.length] = {
      field: key,
      column: columns[0],
      confidence,
      reason: { key: 'match.numbered' },
    };
  }

  const open = {
    fields: openFields(),
    columns: unusedColumns({ ...preview, mapping: [...mapping.values()] }),
  };
  const hosts = await askHost(hooks, preview, open, task.signal);
  accept(hosts?.filter(({ confidence }) => confidence >= (threshold ?? DEFAULT_THRESHOLD)) ?? []);

  const signs = await context.engine.call(
    'findSigns',
    {
      fields,
      mapping: [...mapping.values()],
      // A preset or a memory can say that a field is to stay empty.
      chosen: [
        ...chosen.map(({ field }) => field),
        ...signed,
        ...settled.fields.filter((key) => !hasSource(mapping.get(key))),
      ],
      guessed: matches.filter(({ confidence }) => confidence < SURE).map(({ field }) => field),
    },
    task,
  );
  for (const { field, choices, by } of signs) {
    if (!by) continue;
    const { signing } = choices[0];
    const at = matches.findIndex((match) => match.field === field);
    const confidence = by === 'balance' || signing.combine ? 1 : (matches[at]?.confidence ?? 1);
    mapping.set(field, { ...mapping.get(field), field, join: undefined, ...signing });
    matches[at < 0 ? matches.length : at] = {
      field,
      column: signing.columns[0],
      confidence,
      reason: { key: `sign.by.${by}` },
    };
  }

  return {
    signs,
    mapping: schema.fields.flatMap((field) =>
      withRememberedValues(mapping.get(field.key), field, remembered),
    ),
    matches,
    nameSplit: local.nameSplit,
    hostMatchFailed: !hosts,
  };
}

/** An entry whose columns the file lacks is passed over, so that the field is matched as usual. */
function presetMappings(preset: MappingPreset, fields: PlainField[], names: string[]): FieldMapping[] {
  return fields.flatMap(({ key }) => {
    if (!Object.hasOwn(preset, key)) return [];
    const columns = [preset[key] ?? []]
      .flat()
      .map((each) => (typeof each === 'number' ? each : columnNamed(each, names)));
    return columns.every((column) => column in names) ? [joinedAsList({ field: key, columns }, fields)] : [];
  });
}

export function isHidden({ field }: FieldMapping, { fields }: PlainSchema): boolean {
  return fields.some(({ key, hidden }) => hidden && key === field);
}

/** Only the host's `mapping` can give a hidden field a column. */
export function hiddenMappings(
  { setup }: Pick<Context, 'setup'>,
  { fields }: PlainSchema,
  names: string[],
): FieldMapping[] {
  return presetMappings(
    setup.options.mapping ?? {},
    fields.filter(({ hidden }) => hidden),
    names,
  );
}

function rememberedMappings(
  context: Context,
  remembered: RememberedField[],
  fields: PlainField[],
  names: string[],
  used: number[],
): FieldMapping[] {
  const transforms = transformNames(context);
  return fields.flatMap(({ key }) => {
    for (const source of remembered.find((field) => field.key === key)?.sources ?? []) {
      const columns = source.columns.map((name) => columnNamed(name, names));
      if (columns.some((column) => column < 0 || used.includes(column))) continue;
      const transform = transforms.find((name) => name === source.transform);
      return [{ ...source, field: key, columns, transform }];
    }
    return [];
  });
}

function withRememberedValues(
  entry: FieldMapping | undefined,
  field: PlainField,
  remembered: RememberedField[],
): FieldMapping[] {
  if (!entry || field.hidden) return entry ? [entry] : [];
  const options =
    typeOf(field).kind === 'boolean' ? ['true', 'false'] : (field.options?.map(({ value }) => value) ?? []);
  const offered = new Set(['', ...options]);
  const values = remembered
    .find(({ key }) => key === field.key)
    ?.values.filter(([, value]) => field.lookup ?? offered.has(value));
  return [values?.length && !entry.values ? { ...entry, values } : entry];
}

/** Only a number field can be added up or given a sign. A boolean one can be negated too. */
export function fitsType(
  { field: key, combine, sign, negate }: FieldMapping,
  { fields }: PlainSchema,
): boolean {
  const kinds = (combine ?? sign) ? ['number'] : ['number', 'boolean'];
  return (
    !(combine ?? sign ?? negate) ||
    fields.some((field) => field.key === key && kinds.includes(typeOf(field).kind))
  );
}

/** A preset's entries for this table. Those that cannot be used as they are get asked about. */
function savedMappings(
  context: Context,
  { preset, isRemembered }: PresetUse,
  schema: PlainSchema,
  names: string[],
): [FieldMapping, boolean][] {
  const { isWatched } = context.environment;
  return preset.fields.flatMap((saved, at): [FieldMapping, boolean][] => {
    const entry = byPosition(saved, names);
    if (!entry || !schema.fields.some(({ key, hidden }) => key === entry.field && !hidden)) return [];
    if (!hasSource(entry) && (!saved.leftOut || isRemembered)) return [];
    // A value for all rows may have been true of one file only, so somebody has to see it.
    if (entry.fixed !== undefined && !isWatched) return [];
    if (fitsType(entry, schema) && (!entry.transform || transformNames(context).includes(entry.transform)))
      return [[withoutConventions(entry), false]];
    if (!isWatched)
      refusePreset({ path: `preset.fields[${at}]`, reason: 'does not fit the schema or its hooks.' });
    return [[{ field: entry.field, columns: entry.columns }, true]];
  });
}
