import type { Causes } from '../check/causes.js';
import { FILTERS, hasIssues, indexesWhere, isOpen, LEVEL_BITS, tableOf } from '../check/flags.js';
import type { Rows } from '../check/rows.js';
import type { UniqueKey } from '../check/unique/unique-key.js';
import type { Issue } from '../issue.js';
import type { PlainField } from '../schema/types.js';
import { withoutDetail } from './hidden.js';

/** The id under which fixes and filters can name every row that has an error. */
export const ALL_ERRORS = 'errors';

/** The rows whose issues have one cause in one field: a "problem" to hosts and users. A cell counts under its worst issue. */
export interface IssueGroup extends Issue {
  id: string;
  /** None for issues of whole rows, and several for a compound key. */
  fields: string[];
  count: number;
}

/** A group as the engine works with it. */
export interface Members {
  has: (index: number) => boolean;
  /** The position of its field, if it has just one and that can be seen. */
  position?: number;
  key?: UniqueKey;
}

const OPEN = tableOf(isOpen);

/** Errors first, and the largest first among them. */
export function issueGroups(rows: Rows): IssueGroup[] {
  const flagged = rows.flags.select(rows.index.count, (flags) => isOpen(flags) && hasIssues(flags));
  const groups: IssueGroup[] = [];
  const collect = (causes: Causes, place: string, field?: PlainField): void =>
    causes.tally(flagged).forEach((count, cause) => {
      const example = causes.examples[cause];
      if (example && count > 0)
        groups.push({
          ...(field?.hidden ? withoutDetail(example) : example),
          id: `${place}.${cause}`,
          fields: field && !field.hidden ? [field.key] : [],
          count,
        });
    });
  collect(rows.rowCauses, 'row');
  rows.cellCauses.forEach((causes, position) => collect(causes, String(position), rows.fields[position]));
  rows.duplicates.keys.forEach((key, place) => {
    let count = 0;
    for (const index of flagged) if (key.twin(index) >= 0) count++;
    const fields = key.fields.filter(({ hidden }) => !hidden).map((field) => field.key);
    if (count > 0)
      groups.push({
        id: `key.${place}`,
        level: 'error',
        code: 'unique',
        message: { key: 'cause.unique' },
        fields,
        count,
      });
  });
  return groups.sort((a, b) => LEVEL_BITS[a.level] - LEVEL_BITS[b.level] || b.count - a.count);
}

/** An id that names no group has no members. */
export function membersOf(rows: Rows, id: string): Members {
  const open = (index: number): boolean => OPEN[rows.flags.bits[index]] === 1;
  if (id === ALL_ERRORS) return { has: (index) => FILTERS.errors(rows.flags.bits[index]) };
  const shown = (at?: number): number | undefined => (rows.fields[at ?? -1]?.hidden ? undefined : at);
  const [place, number] = id.split('.').map((part) => (/^\d+$/.test(part) ? Number(part) : part));
  const key = place === 'key' ? rows.duplicates.keys.at(Number(number)) : undefined;
  if (key) {
    const position = key.positions.length === 1 ? key.positions[0] : undefined;
    return { has: (index) => key.twin(index) >= 0 && open(index), position: shown(position), key };
  }
  const position = typeof place === 'number' ? place : undefined;
  const causes = place === 'row' ? rows.rowCauses : rows.cellCauses.at(position ?? Infinity);
  return {
    has: (index) => number !== 0 && causes?.causeAt(index) === number && open(index),
    position: shown(position),
  };
}

export function indexesIn(rows: Rows, { has }: Members): Uint32Array {
  return indexesWhere(rows.index.count, has);
}

/** The positions of the fields in which a row has an error or a warning; 0 stands in for the row as a whole. */
export function fieldsWithIssues(rows: Rows, index: number): number[] {
  const isFlagged = (causes: Causes): boolean =>
    (causes.examples[causes.causeAt(index)]?.level ?? 'info') !== 'info';
  const copied = rows.duplicates.keys.flatMap((key) => (key.twin(index) >= 0 ? key.positions : []));
  return rows.all.filter(
    (position) =>
      isFlagged(rows.cellCauses[position]) ||
      copied.includes(position) ||
      (position === 0 && isFlagged(rows.rowCauses)),
  );
}

/** Tells by a row's index whether its cell in this field has an error. */
export function hasErrorIn(rows: Rows, position: number): (index: number) => boolean {
  const causes = rows.cellCauses[position];
  const keys = rows.duplicates.keys.filter(({ positions }) => positions.includes(position));
  return (index) =>
    causes.examples[causes.causeAt(index)]?.level === 'error' || keys.some((key) => key.twin(index) >= 0);
}
