import type { Recipe } from '../../engine/recipe/recipe.js';
import type { Context } from '../context.js';
import { outwardReferences, type ReferredTable } from '../references.js';

/** Of the rows that the engine has. Nothing if no schema refers to theirs. */
export async function referredTable(
  { engine, setup }: Context,
  recipe: Recipe,
): Promise<ReferredTable | undefined> {
  const { schemaId } = recipe;
  const fields = setup.schemas
    .flatMap(outwardReferences)
    .flatMap(({ schema, field }) => (schema === schemaId ? [field] : []));
  if (schemaId === undefined || fields.length === 0) return undefined;
  return { schemaId, values: await engine.call('importedValues', fields), recipe };
}
