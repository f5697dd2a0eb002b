import type { PlainField } from '../schema/types.js';
import type { Match, Sample } from './columns.js';
import { squash } from './text.js';

export function suggestNameSplit(
  sample: Sample,
  fields: PlainField[],
  matches: Match[],
): { column: number; first: string; last: string; lastNameFirst: boolean; separator: string } | undefined {
  const open = fields.filter(({ key }) => !matches.some(({ field }) => field === key));
  const first = open.find(({ key }) => squash(key) === 'firstname');
  const last = open.find(({ key }) => squash(key) === 'lastname');
  const column = sample.headers.findIndex((header) => ['name', 'fullname'].includes(squash(header)));
  if (!first || !last || column < 0 || matches.some((match) => match.column === column)) return undefined;
  return { column, first: first.key, last: last.key, lastNameFirst: false, separator: ' ' };
}
