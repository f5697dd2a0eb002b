import type { RowIssue } from '../../engine/check/causes.js';
import type { PackedRows } from '../../engine/check/host/calls.js';
import { pathOf, removeAt, setAt, valueAt, type NestedObject } from '../../engine/schema/paths.js';
import type { PlainField, Value } from '../../engine/schema/types.js';
import { isRecord } from '../../engine/shape.js';
import { fill, say } from '../../i18n/translate.js';
import type { Issue, Row } from '../api/results.js';

type Values = Record<string, Value>;
type Columns = [path: string[], values: (Value | undefined)[]][];

/** An issue in words: the host's own, where its field has some for that rule. */
export function messageOf(issue: RowIssue, fields: PlainField[]): string {
  const { messages = {} } = fields.find(({ key }) => key === issue.field) ?? {};
  return Object.hasOwn(messages, issue.code) && issue.message.key !== 'rule.text'
    ? fill(messages[issue.code], issue.message.params)
    : say(issue.message);
}

export function issueOf(issue: RowIssue & { row: number }, fields: PlainField[]): Issue {
  const { row, field, level, code } = issue;
  return { row, field, level, code, message: messageOf(issue, fields) };
}

export interface RowForm {
  /** The names of the packed unused columns; without it rows have no `_unmatched`. */
  unmatched?: string[];
  /** Whether empty cells are left out. */
  omits: boolean;
  objects?: NestedObject[];
}

export function rowsOf(packed: PackedRows, fields: PlainField[], form: RowForm): Row[] {
  const { unmatched, omits, objects = [] } = form;
  const { rowNumbers, changes } = packed;
  const cellsOf = ({ key, default: fallback }: PlainField, position: number): (Value | undefined)[] => {
    const values = packed.values[position];
    // A list that is the default can only be missing by being empty.
    const isList = Array.isArray(fallback);
    if (!isList && (!omits || fallback === null)) return values;
    return values.map((value, at) => {
      const change = changes?.[at];
      if (value !== null) return value;
      // There `null` clears the stored value.
      if (change?.type === 'changed') return !omits || change.fields.includes(key) ? null : undefined;
      return isList ? [] : undefined;
    });
  };
  const group = (custom: boolean): Columns =>
    fields.flatMap((field, at) =>
      Boolean(field.custom) === custom ? [[pathOf(field), cellsOf(field, at)]] : [],
    );
  const own = objectsOf(group(false), rowNumbers.length) as Row[];
  const nest = (key: string, columns: Columns): void =>
    objectsOf(columns, own.length).forEach((values, at) => (own[at][key] = values));
  if (fields.some(({ custom }) => custom)) nest('_custom', group(true));
  if (unmatched) {
    const columns: Columns = unmatched.map((name, at) => [[name], packed.unmatched[at]]);
    nest('_unmatched', columns);
    for (const { _unmatched: cells = {} } of omits ? own : [])
      for (const name of unmatched) if (cells[name] === null) delete cells[name];
  }
  // Of an existing record, an object that is `null` would also clear what the file has no column for.
  if (objects.length > 0)
    own.forEach((row, at) => changes?.[at].type === 'changed' || settleEmpty(row, objects, omits));
  return own;
}

const isEmpty = (value: unknown): boolean =>
  value === null || value === undefined || (isRecord(value) && Object.values(value).every(isEmpty));

function settleEmpty(row: Row, objects: NestedObject[], omits: boolean): void {
  for (const { path, empty } of objects) {
    const value = valueAt(row, path);
    if (!isEmpty(value) || !valueAt(row, path.slice(0, -1))) continue;
    if (empty === 'object') setAt(row, path, value ?? {});
    else if (empty === 'null' || (value && !omits)) setAt(row, path, null);
    else removeAt(row, path);
  }
}

function objectsOf(columns: Columns, count: number): Values[] {
  // Copies of one blank share a shape, and have even `__proto__` as a property of their own.
  const everywhere = columns.filter(([, values]) => !values.includes(undefined));
  const blank: Values = Object.fromEntries(everywhere.map(([[name]]) => [name, null]));
  const objects = Array.from({ length: count }, () => ({ ...blank }));
  for (const [path, values] of columns) {
    const [name, inner] = path;
    for (let at = 0; at < count; at++) {
      const value = values[at];
      if (value === undefined) continue;
      if (inner === undefined) objects[at][name] = value;
      else setAt(objects[at], path, value);
    }
  }
  return objects;
}
