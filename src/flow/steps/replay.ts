import { PlainError } from '../../engine/plain-error.js';
import { checkOperations, mappingShape } from '../../engine/recipe/check.js';
import { sameSource, type FieldMapping, type Recipe } from '../../engine/recipe/recipe.js';
import { editableKeys } from '../../engine/schema/access.js';
import type { PlainSchema } from '../../engine/schema/types.js';
import type { Preview } from '../../engine/session/preview.js';
import { listOf } from '../../engine/shape.js';
import type { Task } from '../../engine/task.js';
import type { Context } from '../context.js';
import { describeFile } from '../delivery/report.js';
import { withAddedFields } from '../state/mapping.js';
import type { MapState } from '../state/state.js';
import { madeFor, type Draft } from '../storage/draft.js';
import { fitsType, hiddenMappings, isHidden, transformNames } from './proposal.js';

export async function refuseOtherFile(
  context: Context,
  file: File,
  recipe: Recipe,
  task: Task,
): Promise<void> {
  const { name, size, checksum } = recipe.file;
  if (file.size === size && (await describeFile(context, file, task)).checksum === checksum) return;
  throw new PlainError('file-changed', 'error.otherFile', { name });
}

/** The map step's state as a recipe has it. The schema and its rules are the host's alone. */
export async function mapFromRecipe(
  context: Context,
  { names, filledColumns }: Preview,
  recipe: Pick<Recipe, 'schemaId' | 'mapping' | 'addedFields' | 'operations' | 'existing'>,
  task: Task,
): Promise<MapState> {
  const { setup } = context;
  const { addedFields, operations } = recipe;
  let { mapping } = recipe;

  const schemaIndex = setup.schemas.findIndex(({ id, fields }) => {
    const keys = [...fields.map(({ key }) => key), ...addedFields];
    return (
      id === recipe.schemaId &&
      (setup.schemas.length === 1 || mapping.every(({ field }) => keys.includes(field)))
    );
  });
  if (schemaIndex < 0) refuse('recipe.schemaId');
  if (addedFields.length > 0 && !setup.options.allowCustomFields) refuse('recipe.addedFields');
  const { loadedOptions, ...resolved } = await setup.resolve(schemaIndex, task.signal);
  const schema = withAddedFields(resolved.schema, addedFields);

  checkMapping(context, mapping, { schema, names });
  const touched = mapping.map(({ field }) => field);
  checkOperations(
    operations,
    editableKeys(schema.fields).filter((key) => touched.includes(key)),
  );
  for (const own of hiddenMappings(context, schema, names)) {
    const { conventions } = mapping.find(({ field }) => field === own.field) ?? {};
    mapping = [...mapping.filter(({ field }) => field !== own.field), { ...own, conventions }];
  }
  return {
    schemaIndex,
    schema,
    loadedOptions,
    names,
    filledColumns,
    mapping,
    addedFields,
    existing: recipe.existing,
    touched,
    matches: [],
    signs: [],
    previews: [],
    hostMatchFailed: false,
  };
}

/** For mappings from outside: each is well formed, and names only what there is. */
export function checkMapping(
  context: Pick<Context, 'setup'>,
  mapping: FieldMapping[],
  { schema, names }: Pick<MapState, 'schema' | 'names'>,
): void {
  const mismatch = listOf(mappingShape)(mapping, 'mapping');
  if (mismatch) refuse(mismatch.path);
  const free = new Set(schema.fields.map(({ key }) => key));
  mapping.forEach((entry, at) => {
    const { field, columns, transform, sign } = entry;
    if (!free.delete(field)) refuse(`mapping[${at}].field`);
    if (!columns.every((column) => column < names.length)) refuse(`mapping[${at}].columns`);
    if (sign && sign.column >= names.length) refuse(`mapping[${at}].sign`);
    if (!fitsType(entry, schema)) refuse(`mapping[${at}].field`);
    if (isHidden(entry, schema) && !isHosts(context, entry, { schema, names }))
      refuse(`mapping[${at}].field`);
    if (transform && !transformNames(context).includes(transform)) refuse(`mapping[${at}].transform`);
  });
}

/** Whether an entry for a hidden field says nothing that the host's `mapping` does not. */
function isHosts(
  context: Pick<Context, 'setup'>,
  { field, columns, join, conventions, ...rest }: FieldMapping,
  { schema, names }: Pick<MapState, 'schema' | 'names'>,
): boolean {
  const own = hiddenMappings(context, schema, names).find((each) => each.field === field);
  return (
    JSON.stringify(rest) === '{}' &&
    !conventions?.datePattern &&
    (columns.length === 0 || sameSource(own, { field, columns, join }))
  );
}

function refuse(path: string): never {
  throw new PlainError('invalid-recipe', 'error.recipeMisfit', { path });
}

/** A draft's mapping without what the schema and hooks no longer have, and whether they have changed at all. */
export function usablePart(
  context: Pick<Context, 'setup'>,
  { recipe, madeFor: before }: Draft,
): {
  recipe: Pick<Recipe, 'schemaId' | 'mapping' | 'addedFields' | 'operations' | 'existing'>;
  isChanged: boolean;
} {
  const { schemas, options } = context.setup;
  const addedFields = options.allowCustomFields ? recipe.addedFields : [];
  const mappingFor = (schema: PlainSchema): FieldMapping[] =>
    recipe.mapping
      .filter(
        (entry) =>
          (addedFields.includes(entry.field) || schema.fields.some(({ key }) => key === entry.field)) &&
          fitsType(entry, schema) &&
          (!entry.transform || transformNames(context).includes(entry.transform)),
      )
      .map((entry) => (isHidden(entry, schema) ? { field: entry.field, columns: [] } : entry));
  const mappings = schemas.filter(({ id }) => id === recipe.schemaId).map(mappingFor);
  const [mapping = recipe.mapping] = mappings.sort((a, b) => b.length - a.length);
  const isChanged =
    mapping.length < recipe.mapping.length ||
    (before !== undefined && before.shape !== madeFor(schemas).shape);
  // The operations are kept beside the mapping that they were made on, and review drops those that no longer apply.
  return {
    recipe: { schemaId: recipe.schemaId, mapping, addedFields, existing: recipe.existing, operations: [] },
    isChanged,
  };
}
