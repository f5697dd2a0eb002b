import type { RowIssue } from '../check/causes.js';
import type { Rows } from '../check/rows.js';
import type { Issue } from '../issue.js';

// What the user is told in place of a hidden field's issues.

const HIDDEN = { code: 'hidden', message: { key: 'row.hiddenValue' } } as const;

/** The host's own words stand. Ours could name the field or its value. */
export function withoutDetail<T extends Issue>(issue: T): T {
  return issue.origin === 'host' || issue.code === 'unique' ? issue : { ...issue, ...HIDDEN };
}

/** An issue in a hidden field is one of the row as a whole. */
export function shownIssues({ fields }: Rows, issues: RowIssue[]): RowIssue[] {
  const isHidden = ({ field }: RowIssue): boolean =>
    fields.some(({ key, hidden }) => hidden && key === field);
  if (!issues.some(isHidden)) return issues;
  // A duplicate is told on the fields of its key that can be seen, if it has any.
  const isTold = (issue: RowIssue): boolean =>
    issue.code === 'unique' && issues.some((other) => other.message === issue.message && !isHidden(other));
  return issues.flatMap((issue) =>
    !isHidden(issue) ? issue : isTold(issue) ? [] : { ...withoutDetail(issue), field: null },
  );
}

/** The positions of the fields that the user sees. */
export function shownPositions({ all, fields }: Rows): number[] {
  return all.filter((position) => !fields[position].hidden);
}

export const firstShown = (rows: Rows): number => shownPositions(rows)[0] ?? 0;
