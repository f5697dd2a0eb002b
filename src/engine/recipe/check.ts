import { PlainError } from '../plain-error.js';
import { readOptionsShape } from '../read/options.js';
import { isDatePattern } from '../schema/check-format.js';
import {
  either,
  fits,
  flag,
  isRecord,
  isText,
  listOf,
  objectWith,
  oneOf,
  recordOf,
  text,
  textPair,
  whole,
  type Shape,
} from '../shape.js';
import { fieldsOf, RECIPE_VERSION, type Operation, type Recipe } from './recipe.js';
import { countRows, isRowSet } from './row-set.js';

export const rowSetShape = fits('a set of rows', isRowSet);

export const splitShape = objectWith({
  separator: text,
  part: either(whole(0), oneOf('last', 'all-but-first', 'all-but-last', 'first-name', 'last-name')),
});

export const mappingShape = objectWith(
  { field: text, columns: listOf(whole(0)) },
  {
    join: text,
    split: splitShape,
    fixed: text,
    byHand: flag,
    transform: text,
    conventions: objectWith(
      {},
      {
        dateOrder: oneOf('dmy', 'mdy', 'ymd'),
        decimalMark: oneOf('.', ','),
        percent: oneOf('points', 'fraction'),
        datePattern: fits('a date pattern', isDatePattern),
        monthNames: fits('a language tag', (tag) => isText(tag) && /^[a-z]{2,3}(?:-\w+)*$/i.test(tag)),
      },
    ),
    values: listOf(textPair),
    newValues: listOf(text),
    combine: oneOf('subtract', 'add'),
    sign: objectWith({ column: whole(0), negative: listOf(text), positive: listOf(text) }),
    negate: flag,
  },
);

const replacement = objectWith(
  {
    type: oneOf('replace'),
    fields: listOf(text),
    find: fits('text to find', (find) => isText(find) && find !== ''),
    replace: text,
  },
  { rows: rowSetShape, matchCase: flag, wholeCell: flag },
);

export const LONGEST_PADDED = 1000;

/** Each form of a reshape, with the properties that its operation or its fix has besides. */
export function reshapeShape(required: Record<string, Shape>, optional: Record<string, Shape>): Shape {
  const isShort = (length: unknown): boolean => !whole(1)(length, '') && Number(length) <= LONGEST_PADDED;
  const forms: Record<string, Shape>[] = [
    { action: oneOf('uppercase', 'lowercase', 'capitalize') },
    { action: oneOf('prefix', 'suffix'), text },
    {
      action: oneOf('pad'),
      text: fits('one character', (mark) => isText(mark) && [...mark].length === 1),
      length: fits(`a length of up to ${LONGEST_PADDED}`, isShort),
    },
    { action: oneOf('cut'), length: whole(1) },
  ];
  return either(...forms.map((form) => objectWith({ ...required, ...form }, optional)));
}

const setting: Shape = (value, path) => {
  const count = isRecord(value) && isRowSet(value.rows) ? countRows(value.rows) : 0;
  const oneEach = fits(
    'a text for each row',
    (list) => Array.isArray(list) && list.length === count && !listOf(text)(list, ''),
  );
  return objectWith({ type: oneOf('set'), rows: rowSetShape, texts: recordOf(either(text, oneEach)) })(
    value,
    path,
  );
};

const operation = either(
  setting,
  replacement,
  reshapeShape({ type: oneOf('reshape'), fields: listOf(text) }, { rows: rowSetShape }),
  objectWith({ type: oneOf('delete', 'accept'), rows: rowSetShape }),
  objectWith({ type: oneOf('add-options'), fields: listOf(text), values: listOf(text) }),
  objectWith({ type: oneOf('add'), count: whole(1) }),
);

/** Each is checked when it is replayed. */
const MOST_REFERRED = 100;

export const recipeShape = objectWith(
  {
    version: oneOf(1, RECIPE_VERSION),
    file: objectWith({ name: text, size: whole(0), checksum: text }),
    read: readOptionsShape,
    addedFields: listOf(text),
    mapping: listOf(mappingShape),
    operations: listOf(operation),
  },
  {
    schemaId: text,
    existing: oneOf('update', 'skip', 'update-only'),
    referred: fits(
      `at most ${MOST_REFERRED} recipes`,
      (list) => Array.isArray(list) && list.length <= MOST_REFERRED,
    ),
  },
);

/** A recipe may come from anyone's browser, so nothing in it is taken on trust. */
export function checkRecipe(input: unknown): asserts input is Recipe {
  if (isRecord(input) && typeof input.version === 'number' && input.version > RECIPE_VERSION) {
    throw new PlainError('invalid-recipe', 'error.newerRecipe', { version: String(input.version) });
  }
  const mismatch = recipeShape(input, 'recipe');
  if (mismatch) throw new PlainError('invalid-recipe', 'error.invalidRecipe', { path: mismatch.path });
}

/** For operations from outside: each is well formed, and about these fields only. */
export function checkOperations(operations: Operation[], keys: string[]): void {
  const hasUnknownField = (each: Operation): boolean =>
    fieldsOf(each)?.some((key) => !keys.includes(key)) ?? false;
  const mismatch = listOf(operation)(operations, 'operations');
  const path =
    mismatch?.path ??
    (operations.some(hasUnknownField) && `operations[${operations.findIndex(hasUnknownField)}]`);
  if (path) throw new PlainError('invalid-recipe', 'error.recipeMisfit', { path });
}

export { operation as operationShape };
