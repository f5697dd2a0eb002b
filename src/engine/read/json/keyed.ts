// Tables that are stored as an object: by column, or with a key for each record.
import { partsOf, stringValue } from './syntax.js';

export interface KeyedTable {
  length: number;
  width: number;
  /** A record, as the JSON of an object. */
  record(index: number): string;
  /** The key that the table has in the file's object, unless it is all of that. */
  name?: string;
}

type Entries = [key: string, value: string][];

/** Every record spells out the names again. */
const LONGEST_NAME = 200;
const DEEPEST = 3;

function entriesOf(json: string): Entries {
  const parts = partsOf(json);
  return Array.from({ length: parts.length / 2 }, (_, at) => [parts[2 * at], parts[2 * at + 1]]);
}

/** The table that a valid object is, or that its largest value is. */
export function findKeyedTable(json: string, depth = 1): KeyedTable | undefined {
  const entries = entriesOf(json);
  if (entries.length === 0) return undefined;
  const [key, largest] = entries.reduce((a, b) => (b[1].length > a[1].length ? b : a));
  const within = (): KeyedTable | undefined => {
    const table = largest[0] === '{' && depth < DEEPEST ? findKeyedTable(largest, depth + 1) : undefined;
    return table && table.length > 1 && table.width > 1 ? { name: stringValue(key), ...table } : undefined;
  };
  const allStartWith = (bracket: string): boolean => entries.every(([, value]) => value[0] === bracket);
  if (allStartWith('[')) return ofLists(entries);
  if (!allStartWith('{')) return within();
  return entries.length === 1 ? (within() ?? ofObjects(entries)) : (ofObjects(entries) ?? within());
}

function byColumn(
  names: string[],
  columns: (string | undefined)[][],
  length: number,
): KeyedTable | undefined {
  if (length === 0 || names.some((name) => name.length > LONGEST_NAME)) return undefined;
  const record = (index: number): string =>
    `{${names.map((name, at) => `${name}:${columns[at][index] ?? 'null'}`).join()}}`;
  return { length, width: names.length, record };
}

/** `{"name": ["Ada", "Bo"]}` */
function ofLists(entries: Entries): KeyedTable | undefined {
  const columns = entries.map(([, list]) => partsOf(list));
  const { length } = columns[0];
  const isTable =
    columns.every((items) => items.length === length) && columns.some((items) => items[0]?.[0] !== '[');
  return isTable
    ? byColumn(
        entries.map(([name]) => name),
        columns,
        length,
      )
    : undefined;
}

/** `{"name": {"0": "Ada", "1": "Bo"}}`, or `{"0": {"name": "Ada"}, "1": {"name": "Bo"}}` */
function ofObjects(entries: Entries): KeyedTable | undefined {
  const outer = entries.map(([key]) => key);
  const objects = entries.map(([, object]) => entriesOf(object));
  const inner = [...new Set(objects.flatMap((object) => object.map(([key]) => key)))];
  const isNumbered = (keys: string[]): boolean => keys.every((key) => /^"\d/.test(key));
  const isDense = objects.reduce((sum, { length }) => sum + length, 0) > (outer.length * inner.length) / 2;
  if (inner.length === 0 || (!isNumbered(outer) && !isDense)) return undefined;

  const isColumns = isNumbered(inner) === isNumbered(outer) ? holdsOneKindEach(objects) : isNumbered(inner);
  // The keys of the rows are a column too, unless they only count.
  const isCount = (keys: string[]): boolean => keys.every((key, at) => key === `"${at}"`);
  if (!isColumns) {
    if (outer.length === 1 && !isNumbered(outer)) return undefined;
    const keyed = !isCount(outer);
    const record = (at: number): string =>
      `{${[...(keyed ? [['"key"', outer[at]]] : []), ...objects[at]].map((entry) => entry.join(':')).join()}}`;
    return { length: outer.length, width: inner.length, record };
  }
  const maps = objects.map((object) => new Map(object));
  // A key that comes twice has no one row to go to.
  if (!isDense || maps.some(({ size }, at) => size < objects[at].length)) return undefined;
  const columns = maps.map((map) => inner.map((key) => map.get(key)));
  return isCount(inner)
    ? byColumn(outer, columns, inner.length)
    : byColumn(['"key"', ...outer], [inner, ...columns], inner.length);
}

/** A column's values are of one kind, and differ from another column's. A record's are mixed. */
function holdsOneKindEach(objects: Entries[]): boolean {
  const kindOf = (value: string): string => value[0].replace(/[-\d]/, '0').replace('f', 't');
  const kinds = objects.map(
    (object) => new Set(object.map(([, value]) => kindOf(value)).filter((kind) => !/n/i.test(kind))),
  );
  return kinds.every(({ size }) => size <= 1) && new Set(kinds.flatMap((each) => [...each])).size > 1;
}
