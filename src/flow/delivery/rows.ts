import type { RowIssue } from '../../engine/check/causes.js';
import type { PackedRows } from '../../engine/check/host/calls.js';
import type { PlainField, Value } from '../../engine/schema/types.js';
import { fill, say } from '../../i18n/translate.js';
import type { Issue, Row } from '../api/results.js';

type Values = Record<string, Value>;
type Columns = [string, (Value | undefined)[]][];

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

/** `unmatched` names the packed unused columns; without it rows have no `_unmatched`. */
export function rowsOf(packed: PackedRows, fields: PlainField[], unmatched?: string[]): Row[] {
  const group = (custom: boolean): Columns =>
    fields.flatMap((field, at) => (Boolean(field.custom) === custom ? [[field.key, packed.values[at]]] : []));
  const own = objectsOf(group(false), packed.rowNumbers.length) as Row[];
  const nest = (key: string, columns: Columns): void =>
    objectsOf(columns, own.length).forEach((values, at) => (own[at][key] = values));
  if (fields.some(({ custom }) => custom)) nest('_custom', group(true));
  if (unmatched)
    nest(
      '_unmatched',
      unmatched.map((name, at) => [name, packed.unmatched[at]]),
    );
  return own;
}

function objectsOf(columns: Columns, count: number): Values[] {
  // Copies of one blank share a shape, and have even `__proto__` as a property of their own.
  const everywhere = columns.filter(([, values]) => !values.includes(undefined));
  const blank: Values = Object.fromEntries(everywhere.map(([key]) => [key, null]));
  const objects = Array.from({ length: count }, () => ({ ...blank }));
  for (const [key, values] of columns) {
    for (let at = 0; at < count; at++) {
      const value = values[at];
      if (value !== undefined) objects[at][key] = value;
    }
  }
  return objects;
}
