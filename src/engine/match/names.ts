import type { PlainField } from '../schema/types.js';
import { ColumnValues } from './column-values.js';
import type { Match, Sample } from './columns.js';
import { fieldMeanings, headerMeanings, type Name } from './meanings.js';
import { fullness } from './readings.js';
import { UNSPACED } from './text.js';

interface NameSplit {
  column: number;
  /** The keys of the two fields. */
  first: string;
  last: string;
  lastNameFirst: boolean;
  separator: string;
}

const FULL_NAME = /^\p{L}[\p{L}\p{M}.'’-]*((,\s*|\s+)\p{L}[\p{L}\p{M}.'’-]*){1,4}$/u;
const COMPANY_NAME = /\b(inc|ltd|llc|gmbh|corp|plc|sarl|srl|group)\b/i;
const MOSTLY = 0.6;

/** Where first-name and last-name fields have no column and an unused column holds full names, the split to offer. */
export function suggestNameSplit(
  sample: Sample,
  fields: PlainField[],
  matches: Pick<Match, 'field' | 'column'>[],
): NameSplit | undefined {
  const open = fieldMeanings(fields).filter(
    ({ field }) => !matches.some((match) => match.field === field.key),
  );
  const first = open.find(({ concepts }) => concepts.includes('firstName'))?.field.key;
  const last = open.find(({ concepts }) => concepts.includes('lastName'))?.field.key;
  if (first === undefined || last === undefined) return undefined;

  const values = sample.headers.map((_, column) => new ColumnValues(sample.rows, column));
  const [best] = headerMeanings(sample.headers, values)
    .map((name, column) => ({ name, column, score: fullNameScore(name) }))
    .filter(({ column, score }) => score > 0.5 && !matches.some((match) => match.column === column))
    .filter(({ column }) => values[column].share(isFullName) >= MOSTLY)
    .sort((a, b) => b.score - a.score);
  if (!best) return undefined;

  const { name, column } = best;
  const hasComma = values[column].share((text) => text.includes(',')) >= MOSTLY;
  const lastNameFirst =
    hasComma || saysLastNameFirst(name) || values[column].share(opensWithLastName) >= MOSTLY;
  const isWideSpaced = values[column].share((text) => text.includes('\u3000')) >= MOSTLY;
  const space = isWideSpaced ? '\u3000' : ' ';
  return { column, first, last, lastNameFirst, separator: hasComma ? ',' : space };
}

function fullNameScore({ readings }: Name): number {
  const asFullName = readings.filter(({ concept }) => concept === 'fullName' || concept === 'customerName');
  return Math.max(0, ...asFullName.map(fullness));
}

function isFullName(text: string): boolean {
  return FULL_NAME.test(text) && !COMPANY_NAME.test(text);
}

/** As in "Apellidos y nombre", "Nom Prénom" and "ФИО". */
function saysLastNameFirst({ terms }: Name): boolean {
  const placeOf = (concept: string): number => terms.findIndex(({ senses }) => senses.has(concept));
  const [first, last, bare] = ['firstName', 'lastName', 'name'].map(placeOf);
  if (last >= 0) return last < Math.max(first, bare);
  return (bare >= 0 && bare < first) || terms.some(({ text }) => text === 'фио');
}

/** East Asian names do, and so do those written "MARTIN Claire". */
function opensWithLastName(text: string): boolean {
  return (
    (UNSPACED.test(text) && !/^[\u30a0-\u30ff\s]+$/.test(text)) ||
    /^\p{Lu}{2}[\p{Lu}'-]* .*\p{Ll}/u.test(text)
  );
}
