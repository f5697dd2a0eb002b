import type { ShownRow } from '../../engine/review/page.js';
import { pathOf, placeOf, setAt } from '../../engine/schema/paths.js';
import type { Field, PlainField, Value } from '../../engine/schema/types.js';
import { isRecord } from '../../engine/shape.js';
import { showValue } from '../../engine/values/show.js';
import type { Row } from '../api/results.js';

type Values = Record<string, unknown>;

/** What a Standard Schema made of one row. `whole`: it has another shape, and replaces the row. */
export interface Output {
  values: Values;
  whole?: boolean;
}

/**
 * Whether an output changes nothing. An empty cell stays as it is where a schema gives `undefined`.
 * Where those are left out, a `null` that the schema gives is a change.
 */
export function isSame(input: Value | undefined, output: unknown, omits: boolean): boolean {
  if (omits && output === null) return false;
  if (Array.isArray(input))
    return (
      Array.isArray(output) &&
      input.length === output.length &&
      input.every((item, at) => item === output[at])
    );
  return Object.is(input, output) || (input === null && output === undefined);
}

/** The fields' keys, by the names on their paths. */
export type Layout = Map<string, string | Layout>;

export function layoutOf(fields: Field[]): Layout {
  const top: Layout = new Map();
  for (const field of fields) {
    let layout = top;
    pathOf(field).forEach((name, depth, { length }) => {
      if (!layout.has(name)) layout.set(name, depth === length - 1 ? field.key : new Map());
      layout = layout.get(name) as Layout;
    });
  }
  return top;
}

const isPlain = (value: unknown): value is Values =>
  isRecord(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null);

/** The output of a schema for whole rows, as a change to the row where it can be one. Stored fields are left out. */
export function rowOutput(
  input: Record<string, Value>,
  output: unknown,
  { layout, omits }: { layout: Layout; omits: boolean },
  isStored?: (key: string) => boolean,
): Output {
  if (!isRecord(output)) throw new TypeError("The schema's output must be an object.");
  const byKey = new Map<string, unknown>();
  let reshaped = false;
  const walk = (object: Values, names: Layout): Values => {
    const kept: [string, unknown][] = [];
    for (const [name, value] of Object.entries(object)) {
      const place = names.get(name);
      if (typeof place === 'string') {
        if (isStored?.(place)) continue;
        byKey.set(place, value);
      } else if (place && isPlain(value)) {
        const inner = walk(value, place);
        if (Object.keys(inner).length > 0) kept.push([name, inner]);
        continue;
      } else if (!place || (value ?? null) !== null) reshaped = true;
      else if (isStored) continue;
      kept.push([name, value]);
    }
    return isStored ? Object.fromEntries(kept) : object;
  };
  const whole = walk(output, layout);
  if (reshaped || Object.keys(input).some((key) => input[key] !== null && !byKey.has(key)))
    return { values: whole, whole: true };
  return {
    values: Object.fromEntries([...byKey].filter(([key, value]) => !isSame(input[key], value, omits))),
  };
}

/**
 * The outputs that differ from the typed values, by row number. They stay on this side, since a Date or
 * an instance of the host's class would not come back from a worker as it went.
 */
export class Outputs {
  private readonly byRow = new Map<number, Output>();

  clear(): void {
    this.byRow.clear();
  }

  /** Gives whether the output changes anything. */
  set(row: number, output: Output | undefined): boolean {
    if (output && (output.whole || Object.keys(output.values).length > 0)) this.byRow.set(row, output);
    else this.byRow.delete(row);
    return this.byRow.has(row);
  }

  /** One field's values in these rows, as the host would get them. */
  inColumn<T>(key: string, values: T[], rowNumbers: number[]): T[] {
    if (this.byRow.size === 0) return values;
    return values.map((value, at) => {
      const output = this.byRow.get(rowNumbers[at]);
      return output && Object.hasOwn(output.values, key) ? ((output.values[key] ?? null) as T) : value;
    });
  }

  applyTo(rows: Row[], rowNumbers: number[], fields: PlainField[]): void {
    if (this.byRow.size === 0) return;
    const places = new Map(fields.map((field) => [field.key, placeOf(field)]));
    rows.forEach((row, at) => {
      const { values = {}, whole } = this.byRow.get(rowNumbers[at]) ?? {};
      if (whole) for (const field of fields) delete row[pathOf(field)[0]];
      for (const [key, value] of Object.entries(values))
        setAt(row, (!whole && places.get(key)) || [key], value);
    });
  }

  /** Makes the grid show what the host gets. */
  showIn(rows: ShownRow[], fields: PlainField[]): ShownRow[] {
    for (const { row, cells, state } of rows) {
      const values = state ? undefined : this.byRow.get(row)?.values;
      if (!values) continue;
      fields.forEach((field, column) => {
        const cell = cells[column];
        const text = Object.hasOwn(values, field.key) ? textOf(field, values[field.key]) : cell.text;
        if (text !== cell.text)
          cells[column] = {
            input: cell.text,
            typedInput: cell.input === undefined ? (cell.editable ?? cell.shown) : undefined,
            original: cell.text,
            ...cell,
            text,
            shown: undefined,
            editable: undefined,
            computed: true,
          };
      });
    }
    return rows;
  }
}

function textOf(field: PlainField, value: unknown): string {
  if (value instanceof Date) return value.toJSON()?.replace(/T00:00:00\.000Z$|\.000Z$/, '') ?? '';
  const isPlainObject = isRecord(value) && value.toString === Object.prototype.toString;
  return isPlainObject ? JSON.stringify(value) : showValue(field, (value ?? null) as Value);
}
