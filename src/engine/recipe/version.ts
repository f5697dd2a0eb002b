import { isNamePart, type FieldMapping, type Recipe } from './recipe.js';

/** All that version 1 can say. It refuses any other property, so these lists never grow. */
const FIRST = {
  read: 'encoding delimiter quote escape comment entry sheet header headerSearchRows fillHeader fillDown values hiddenRows mergedAcross mergedDown',
  mapping: 'field columns join split fixed transform conventions values',
  conventions: 'dateOrder decimalMark percent',
};

function hasOnly(names: string, properties: object = {}): boolean {
  const known = names.split(' ');
  return Object.entries(properties).every(([name, value]) => value === undefined || known.includes(name));
}

function fitsFirst(mapping: FieldMapping): boolean {
  return (
    !isNamePart(mapping.split?.part) &&
    hasOnly(FIRST.mapping, mapping) &&
    hasOnly(FIRST.conventions, mapping.conventions)
  );
}

/** A recipe is version 1 unless it uses something newer, so that an older server replays all that it can. */
export function versioned(recipe: Omit<Recipe, 'version'>): Recipe {
  const isFirst =
    !recipe.existing &&
    !recipe.referred &&
    hasOnly(FIRST.read, recipe.read) &&
    recipe.mapping.every(fitsFirst) &&
    recipe.operations.every(({ type }) => type !== 'reshape' && type !== 'add-options');
  return { version: isFirst ? 1 : 2, ...recipe };
}
