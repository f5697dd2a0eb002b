import { Failure } from '../failure.js';
import { readOptionsShape } from '../read/options-shape.js';
import {
  either,
  fits,
  isRecord,
  listOf,
  objectWith,
  oneOf,
  text,
  textPair,
  whole,
  type Shape,
} from '../shape.js';
import { RECIPE_VERSION, type Recipe } from './recipe.js';
import { isRowSet } from './row-set.js';
import { splitShape } from './split-shape.js';

const rows = fits(isRowSet);

const mapping = objectWith(
  { field: text, columns: listOf(whole(0)) },
  {
    join: text,
    split: splitShape,
    fixed: text,
    transform: text,
    conventions: objectWith(
      {},
      {
        dateOrder: oneOf('dmy', 'mdy', 'ymd'),
        decimalMark: oneOf('.', ','),
        percent: oneOf('points', 'fraction'),
      },
    ),
    values: listOf(textPair),
  },
);

const operation: Shape = either(
  objectWith({ type: oneOf('set'), field: text, rows, text }),
  objectWith({ type: oneOf('delete', 'keep'), rows }),
);

const recipe = objectWith(
  {
    version: oneOf(RECIPE_VERSION),
    file: objectWith({ name: text, size: whole(0), checksum: text }),
    read: readOptionsShape,
    addedFields: listOf(text),
    mapping: listOf(mapping),
    operations: listOf(operation),
  },
  { schemaId: text },
);

/** A recipe may come from anyone's browser, so nothing in it is taken on trust. */
export function checkRecipe(input: unknown): asserts input is Recipe {
  if (isRecord(input) && typeof input.version === 'number' && input.version > RECIPE_VERSION) {
    throw new Failure('invalid-recipe', 'error.newerRecipe', { version: String(input.version) });
  }
  const path = recipe(input, 'recipe');
  if (path !== undefined) throw new Failure('invalid-recipe', 'error.invalidRecipe', { path });
}
