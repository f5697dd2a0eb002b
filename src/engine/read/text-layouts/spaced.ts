// Values with spaces between them that are not lined up.
import { isValue, lookOf } from '../table/lines.js';
import type { LineCut } from './recut.js';
import { isDecoration } from './ruled.js';
import { SENTENCES } from './signs.js';

const QUOTED = String.raw`"((?:[^"\\]|\\.|"")*)"(?=\s|$)`;
/** A value ends at any space, or only at two. */
const WORD = new RegExp(String.raw`${QUOTED}|\S+`, 'g');
const PHRASE = new RegExp(String.raw`${QUOTED}|\S+(?: \S+)*`, 'g');
const TIME_STAMP = /^\S+ \d\d?:[\d:.]+ ([AP]M|UTC|[A-Z]{2,3}T|[+-][\d:]+)$/i;
const NUMBERS = /^[-+\d.eE ]+$/;
const REGULAR_SHARE = 0.9;

export interface Spaced {
  cut: LineCut;
  /** Whether anything shows that this is no single column of names, addresses or sentences. */
  isTable: boolean;
  /** Whether more than the kinds of its values show that. */
  isSure: boolean;
  /** Whether all values are numbers, so that no space lies within one. */
  isNumeric: boolean;
}

function cellsIn(line: string, value: RegExp): string[] {
  return Array.from(line.matchAll(value), ([whole, quoted]) => quoted?.replace(/""|\\"/g, '"') ?? whole);
}

export function findSpaced(lines: string[]): Spaced {
  const isComment = (line: string): boolean => /^#(\s|$)/.test(line);
  const [header = '', ...rows] = lines.filter(
    (line) => line.trim() && !isDecoration(line) && !isComment(line),
  );
  const headerRow = lines.indexOf(header) + 1;
  const fits = (value: RegExp, more = 0): boolean => {
    const width = cellsIn(header, value).length;
    const regular = rows.filter((line) => cellsIn(line, value).length === width + more);
    return width > 1 && regular.length > 0 && regular.length >= rows.length * REGULAR_SHARE;
  };
  const hasWideGaps = fits(PHRASE) && !rows.every((line) => SENTENCES.test(line));
  const value = hasWideGaps ? PHRASE : WORD;
  // R writes each row's name first, with no heading above.
  const hasRowNames = !hasWideGaps && /^"[^"]*"( "[^"]*")+$/.test(header) && fits(WORD, 1);
  const isRegular = hasWideGaps || hasRowNames || fits(WORD);

  const names = cellsIn(header, value);
  const table = rows.map((line) => cellsIn(line, value));
  const isSure =
    isRegular && (hasWideGaps ? rows.length > 1 || names.length > 2 : hasQuotedText(header, rows, table));
  const isNumeric =
    isRegular &&
    names.length > 2 &&
    rows.length > 1 &&
    rows.every((line) => NUMBERS.test(line)) &&
    [header, ...rows].some((line) => line.includes('  ')) &&
    !isOneValue(rows);
  return {
    cut(line, row) {
      if (row < headerRow) return [line];
      return hasRowNames && row === headerRow ? ['', ...names] : cellsIn(line, value);
    },
    isTable: isSure || isNumeric || (isRegular && hasTypedColumns(names, rows, table)),
    isSure,
    isNumeric,
  };
}

/** Quotes in the header, or around values with spaces. A nickname, as in `Ada "Red" Lane`, is neither. */
function hasQuotedText(header: string, rows: string[], table: string[][]): boolean {
  if (/(^|\s)"/.test(header))
    return /^\s*"/.test(header) || (/"[^"]* [^"]*"/.test(header) && rows.length > 1);
  const isQuoted = rows.some((line) => /(^|\s)"/.test(line));
  return (
    isQuoted &&
    !header.includes('  ') &&
    isOneStyle(header.trim().split(/\s+/)) &&
    (table.some((cells) => cells.some((cell) => cell.includes(' '))) ||
      rows.every((line) => /^\s*"/.test(line)))
  );
}

/** Column names are written alike, where a heading such as `Date of birth` has a capital only at its start. */
function isOneStyle(names: string[]): boolean {
  return (
    names.every((name) => /^\p{Lu}/u.test(name)) || names.every((name) => /^[\p{Ll}\p{Lo}_]/u.test(name))
  );
}

function hasTypedColumns(names: string[], rows: string[], table: string[][]): boolean {
  if (names.length < 3 || rows.length < 2 || !isOneStyle(names)) return false;
  const typed = [...names.keys()].filter((column) =>
    table.every((cells) => isValue(lookOf(cells[column] ?? '0')) || cells[column] === 'NA'),
  );
  if (typed.length === 0 || isOneValue(rows)) return false;
  // An address has one number, at its start or its end.
  const [only] = typed;
  const isAtEdge = typed.length === 1 && (only === 0 || only === names.length - 1);
  const isHouseNumber = isAtEdge && table.every((cells) => /^\d{1,5}$/.test(cells[only] ?? '0'));
  return !isHouseNumber || /^(id|no|nr|age|qty|count|score)$|_/i.test(names[only]);
}

/** Dates and phone numbers are written in groups. */
function isOneValue(rows: string[]): boolean {
  const isDate = (line: string): boolean =>
    TIME_STAMP.test(line) || (lookOf(line.trim()) === 'date' && !/^\S{8,} /.test(line));
  const shapes = new Set(rows.map((line) => line.replace(/\d/g, '0')));
  const isPhone = (line: string): boolean =>
    /^[\d\s()+-]{9,}$/.test(line) && (shapes.size === 1 || /^[0+(]\d/.test(line));
  return rows.every(isDate) || rows.filter(isPhone).length > rows.length / 2;
}
