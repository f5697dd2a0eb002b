// What follows from the map step's state.
import type { Existing } from '../../engine/check/host/existing.js';
import type { SignFinding } from '../../engine/check/money/signs.js';
import { hasSource, type Plan, type Stage } from '../../engine/check/plan.js';
import type { Notice } from '../../engine/issue.js';
import { isFreeList } from '../../engine/schema/access.js';
import { isChoice } from '../../engine/schema/field-types.js';
import type { PlainField, PlainSchema } from '../../engine/schema/types.js';
import type { FieldPreview } from '../../engine/session/field-preview.js';
import type { Decision } from '../../engine/values/conventions/decide.js';
import type { Context } from '../context.js';
import type { Setup } from '../host/setup.js';
import { hasOwnRules } from '../host/validators.js';
import { referredIn } from '../references.js';
import type { MapState } from './state.js';

/** What the user must still say about how a column is read. */
export function questionsOf({ reading }: FieldPreview): Decision[] {
  return reading && !reading.provisional ? reading.decisions.filter(({ value }) => value === undefined) : [];
}

/** Whether the first rows leave a question that the rest of the file may answer. */
export function mayAsk({ reading }: FieldPreview): boolean {
  return Boolean(reading?.provisional && reading.decisions.some(({ value }) => value === undefined));
}

/** The fields whose columns have yet to be searched for values that match no option. */
export function unsearched({ schema, mapping, strays }: MapState): string[] {
  const choices = new Set(
    schema.fields
      .filter((field) => isChoice(field) && !field.hidden && !isFreeList(field))
      .map(({ key }) => key),
  );
  return mapping
    .filter((entry) => hasSource(entry) && choices.has(entry.field))
    .map(({ field }) => field)
    .filter((key) => !strays?.some(({ field }) => field === key));
}

/** The fields for which the user has yet to say how the file shows money out. */
export function signQuestions({ signs }: MapState): SignFinding[] {
  return signs.filter(({ by }) => !by);
}

export function withAddedFields(schema: PlainSchema, keys: string[]): PlainSchema {
  const added = keys
    .filter((key) => !schema.fields.some((field) => field.key === key))
    .map((key): PlainField => ({ key, label: key, type: 'string', transforms: [], custom: true }));
  return { ...schema, fields: [...schema.fields, ...added] };
}

/** What the engine is to make of the table under this mapping. */
export function planOf(context: Context, map: MapState): Plan {
  const { setup, store } = context;
  return {
    language: store.wording.language,
    schema: map.schema,
    mapping: map.mapping,
    locale: setup.options.locale,
    stages: stagesOf(setup, map),
    batchSize: map.schema.fields.some(({ lookup }) => lookup) ? setup.options.batchSize : undefined,
    includeInvalid: setup.options.invalidRows === 'include',
    clearsBlanks: setup.options.blanks === 'clear',
    referred: referredIn(context, map.schema),
  };
}

/** What becomes of existing records: the user's choice, if the host allows it. */
export function existingOf({ existing: allowed }: Setup, map: MapState | undefined): Existing {
  return allowed.find((each) => each === map?.existing) ?? allowed[0];
}

/** The host's checks for a mapping, in their order. Validators come last, so they see what hooks set. */
function stagesOf(setup: Setup, { schemaIndex, schema, mapping }: MapState): Stage[] {
  const { columns = {}, rows } = setup.options.hooks ?? {};
  const host = setup.hostSchemas[schemaIndex];
  const filled = schema.fields.filter(
    (field) =>
      rows ||
      field.computed ||
      field.default !== undefined ||
      mapping.some((entry) => entry.field === field.key && (entry.columns.length > 0 || entry.fixed)),
  );
  const keys = filled.map(({ key }) => key);
  // A validator may read any value of its row.
  const needsAll =
    host.validateRow ||
    host.schema.fields.some(({ key, validators }) => validators?.length && keys.includes(key));
  const checked = keys.filter(
    (key) => needsAll || host.schema.fields.some((field) => field.key === key && hasOwnRules(field)),
  );
  const stages: Stage[] = [
    ...keys.filter((key) => Object.hasOwn(columns, key)).map((field): Stage => ({ type: 'column', field })),
    ...(rows ? [{ type: 'rows' } as const] : []),
    ...(checked.length > 0 ? [{ type: 'validators', fields: checked } as const] : []),
  ];
  if (!schema.key) return stages;
  // The lookup comes first, since it decides what an empty cell is, and again for the rows that the others change.
  return [
    { type: 'existing' },
    ...stages,
    ...(stages.length > 0 ? [{ type: 'existing', again: true } as const] : []),
  ];
}

/** Where nobody was there to answer, amounts stay as they are, yes and no are swapped and new values are added; this says so. */
export function unaskedNotices(map: MapState): Notice[] {
  const labelOf = (key: string): string => map.schema.fields.find((each) => each.key === key)?.label ?? key;
  const unsigned = signQuestions(map).map(({ field }): Notice => ({
    code: 'unsigned-amounts',
    message: { key: 'notice.unsignedAmounts', params: { field: labelOf(field) } },
  }));
  const untouched = map.matches.filter(({ field }) => !map.touched.includes(field));
  const guessed = untouched.flatMap(({ field, column, negate, reason }): Notice[] => {
    const params = { field: labelOf(field), column: map.names[column] };
    const entry = map.mapping.find((each) => each.field === field);
    if (negate && entry?.negate)
      return [{ code: 'swapped-answers', message: { key: 'notice.swappedAnswers', params } }];
    // What was stored names the column alone, and how it was read may have mattered.
    return reason.key === 'preset.columnOnly' && (negate || (entry?.columns.length ?? 0) > 1)
      ? [{ code: 'unsure-mapping', message: { key: 'notice.unsureMapping', params } }]
      : [];
  });
  const added = (map.addedUnasked ?? []).map((field): Notice => ({
    code: 'new-options',
    message: { key: 'notice.newOptions', params: { field: labelOf(field) } },
  }));
  return [...unsigned, ...guessed, ...added];
}

/** The plan for some of its fields alone. */
export function narrowed(plan: Plan, keys: string[]): Plan {
  return {
    ...plan,
    schema: {
      ...plan.schema,
      unique: [],
      fields: plan.schema.fields.filter(({ key }) => keys.includes(key)),
    },
    stages: [],
  };
}
