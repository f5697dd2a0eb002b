// What a field's values should look like, and whether a column's do.
import { typeOf } from '../schema/field-types.js';
import type { PlainField } from '../schema/types.js';
import { readerIfLoaded } from '../types/readers.js';
import { firstItem, type ColumnValues } from './column-values.js';
import type { FieldMeaning } from './meanings.js';
import { SHAPES, type CellTest, type ShapeTests } from './shapes.js';
import { once, squash } from './text.js';
import { VOCABULARY } from './vocabulary/index.js';

const ANYTHING: ShapeTests = { allows: () => true };

export function expectationOf({ field, concepts }: FieldMeaning): ShapeTests {
  const shapes = concepts.flatMap((concept) => VOCABULARY[concept].holds ?? []);
  const meant = shapes.at(-1);
  const ofType = typeOf(field).match.shape;
  const shape = meant === 'image' && ofType === 'url' ? meant : (ofType ?? meant);
  let tests = shape ? SHAPES[shape] : ANYTHING;
  if (field.type === 'country') tests = countryTests(field);
  if (field.options?.length) tests = optionTests(field, tests.marks);
  // The host's transforms and format can make good values of cells that look wrong.
  const reshaped =
    field.format || field.transforms.some(({ type }) => ['map', 'replace', 'host'].includes(type));
  return reshaped ? { ...tests, allows: ANYTHING.allows, confirms: undefined } : tests;
}

export function optionSpellings({ options = [] }: PlainField): string[] {
  return options.flatMap(({ value, label = value, aliases = [] }) => [value, label, ...aliases].map(squash));
}

/** What the field can read is a country, and no common thing: few columns of other words would pass. */
function countryTests(field: PlainField): ShapeTests {
  const read = readerIfLoaded(field)?.read(field, { conventions: {} });
  const isCountry: CellTest = read ? (text) => typeof read(text, 'text') === 'string' : SHAPES.country.marks;
  return {
    allows: (text) => SHAPES.country.allows(text) || isCountry(text),
    marks: (text) => !/^no$/i.test(text) && isCountry(text),
  };
}

/** Values that match no option are no veto: they may be codes, or in another language. */
function optionTests(field: PlainField, marks: CellTest | undefined): ShapeTests {
  const names = once(() => new Set(optionSpellings(field)));
  const isOption = (text: string): boolean => /\D/.test(text) && names().has(firstItem(text));
  const isChoice = (text: string): boolean => isOption(text) || (marks?.(text) ?? false);
  return {
    allows: (text) => SHAPES.brief.allows(text) || names().has(squash(text)),
    marks: isChoice,
    confirms: (text) => isChoice(text) || /^\D$/.test(text) || SHAPES.flag.marks?.(text) === true,
  };
}

export function contradicts(values: ColumnValues, { allows }: ShapeTests): boolean {
  return values.texts.length > 0 && values.share(allows) < 0.3;
}

export function leavesDoubt(values: ColumnValues, { confirms }: ShapeTests): boolean {
  return confirms !== undefined && values.texts.length > 0 && values.share(confirms) < 0.3;
}

/** The share of a column's values that bear the field's marks. */
export function support(values: ColumnValues, { marks }: ShapeTests): number {
  return marks ? values.share(marks) : 0;
}
