import { keysOf } from '../../../engine/check/across/rules.js';
import { CHANGED, NEW, UNCHANGED } from '../../../engine/check/flags.js';
import type { Lookup, PackedRows } from '../../../engine/check/host/calls.js';
import type { Stored } from '../../../engine/check/host/existing.js';
import { mappedFields, type Plan } from '../../../engine/check/plan.js';
import { pathOf, setAt, valueAt } from '../../../engine/schema/paths.js';
import type { PlainField } from '../../../engine/schema/types.js';
import { isRecord } from '../../../engine/shape.js';
import type { ExistingRecord } from '../../api/hooks.js';
import type { Outputs } from '../outputs.js';
import { exactText, isEmpty, isSameValue } from './compare.js';
import type { Key } from './find.js';

interface Compared {
  field: PlainField;
  values: PackedRows['values'][number];
  /** Whether an empty cell clears the stored value. */
  clears: boolean;
}

/** Compares a batch of rows with the host's records. This side does it, so that no record need go to the worker. */
export async function lookUp(
  packed: PackedRows,
  plan: Plan,
  outputs: Outputs | undefined,
  find: (keys: Key[]) => Promise<(ExistingRecord | null)[]>,
): Promise<Lookup> {
  const { rowNumbers } = packed;
  const names = plan.schema.key ?? [];
  const all = mappedFields(plan).map(({ field, mapping }, position) => ({
    field,
    values: outputs?.inColumn(field.key, packed.values[position], rowNumbers) ?? packed.values[position],
    clears: Boolean(plan.clearsBlanks) && mapping.columns.length > 0,
  }));
  const keyColumns = all.filter(({ field }) => names.includes(field.key));
  const others = all.filter((column) => !keyColumns.includes(column));
  const ruled = others.filter(
    ({ field }) =>
      field.required ||
      field.default !== undefined ||
      plan.schema.rules?.some((rule) => keysOf(rule).includes(field.key)),
  );
  // A damaged row may hold more than it shows, so it must not pass for an unchanged one.
  const faulty = new Set(
    packed.issues
      .filter(
        ({ level, code, field, origin }) =>
          level === 'error' &&
          code !== 'unique' &&
          (field === null ? origin === 'record' : names.includes(field)),
      )
      .map(({ row }) => row),
  );

  const kinds: number[] = rowNumbers.map((row) => (faulty.has(row) ? 0 : NEW));
  const asked = [...kinds.keys()].filter(
    (at) =>
      kinds[at] &&
      keyColumns.length === names.length &&
      keyColumns.every(({ values }) => values[at] !== null),
  );
  const keys = asked.map((at) => {
    const key: Key = {};
    for (const { field, values } of keyColumns) setAt(key, pathOf(field), values[at] ?? null);
    return key;
  });
  const records = await find(keys);
  refuseShuffled(keyColumns, asked, records);

  const stored: Lookup['stored'] = [];
  records.forEach((record, place) => {
    const at = asked[place];
    if (record) stored[at] = differences(others, ruled, at, record);
    if (record) kinds[at] = stored[at] ? CHANGED : UNCHANGED;
  });
  // Until now empty cells were taken to keep a stored value. After other checks, a row may have been new so far.
  const unsettled = [...kinds.keys()].filter(
    (at) => outputs || (kinds[at] !== UNCHANGED && ruled.some(({ values }) => values[at] === null)),
  );
  return { kinds, stored, unsettled };
}

/** A custom field is stored as it is delivered, or beside the others. */
function storedValue({ values }: ExistingRecord, field: PlainField): unknown {
  return valueAt(field.custom && isRecord(values._custom) ? values._custom : values, pathOf(field));
}

/** A `Stored` as JSON, or nothing if the row would change nothing. */
function differences(
  columns: Compared[],
  ruled: Compared[],
  at: number,
  record: ExistingRecord,
): string | undefined {
  let before: Stored['before'] | undefined;
  for (const { field, values, clears } of columns) {
    if (values[at] === null && !clears) continue;
    const stored = storedValue(record, field);
    if (!isSameValue(field, values[at], stored)) (before ??= {})[field.key] = exactText(field, stored);
  }
  if (!before) return undefined;
  const found: Stored = { id: record.id, before };
  for (const { field, values, clears } of columns) {
    const stored = values[at] === null && !clears ? storedValue(record, field) : undefined;
    // A value that the host did not give may well be there.
    if (stored === undefined) continue;
    if (!isEmpty(stored)) (found.kept ??= {})[field.key] = exactText(field, stored);
    else if (ruled.some((each) => each.field === field)) (found.unmet ??= []).push(field.key);
  }
  return JSON.stringify(found);
}

/** A database answers in its own order, and a record under another row's key would be overwritten with that row. */
function refuseShuffled(keyColumns: Compared[], asked: number[], records: (ExistingRecord | null)[]): void {
  const nameOf = (valueOf: (column: Compared) => unknown): string =>
    keyColumns.map((column) => exactText(column.field, valueOf(column)).toLowerCase()).join('\n');
  let names: Set<string> | undefined;
  records.forEach((record, place) => {
    if (
      !record ||
      keyColumns.every(({ field, values }) => storedValue(record, field) === values[asked[place]])
    )
      return;
    const name = nameOf(({ field }) => storedValue(record, field));
    if (name === nameOf(({ values }) => values[asked[place]])) return;
    names ??= new Set(asked.map((at) => nameOf(({ values }) => values[at])));
    if (names.has(name))
      throw new TypeError(
        `Record ${place} has another row's key. Give the records in the order of the keys.`,
      );
  });
}
