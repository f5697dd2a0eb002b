import { joinHeader } from './columns.js';
import { count, isCutProse, isTyped, isValue, looksIn, type Line } from './lines.js';

/** A line, and what speaks for and against its being the header. */
interface Candidate extends Line {
  /** The lines that follow it. */
  below: Line[];
  /** Cells that name a field of the schema; none if all of them are also values of their columns. */
  named: number;
  /** Cells that are labels above a column of values. */
  unlike: number;
  /** Cells that are values like those below them. */
  alike: number;
  /** Words that come again further down their column, as names of columns do not. */
  recurring: number;
}

type NamesField = (text: string) => boolean;

const LINES_COMPARED = 20;
const MOST_GROUP_ROWS = 2;
/** More lines than this, as wide as the table, are a part of it even if a blank row follows them. */
const LONGEST_PREAMBLE = 10;
const YEAR = /^(19|20)\d\d$/;
const UNIT =
  /^([([].+[)\]]|[%\p{Sc}]|(°|deg).?|[kcmµn]?(m[23²³]?|g|l|s|wh?|v|pa|hz)(\/\w+)?|h|hours|min|lbs?|oz|ft|pcs|eur|usd|gbp|chf|utc|years|days)$/iu;

/** The header among the first lines of a grid, comments aside: one line, several to join, or none. */
export function findHeader(lines: Line[], searchRows: number, namesField?: NamesField): Line[] {
  if (lines.length === 0) return [];
  const searched = Math.max(
    1,
    count(lines, (line) => line.row <= searchRows),
  );
  // One line more than is searched, in case the header has a second row.
  const all = lines.slice(0, searched + 1).map((line, index) => {
    return weigh(line, lines.slice(index + 1, index + 1 + LINES_COMPARED), namesField);
  });
  const candidates = all.slice(0, searched);
  const start = pastPreamble(candidates, firstOfShape(candidates, lines));
  const header = bySchema(candidates, start) ?? byLooks(candidates, start);
  if (!header) return [];

  const index = all.indexOf(header);
  const next = all[index + 1] as Candidate | undefined;
  const rows = next && isSubheading(header, next) ? [header, next] : [header];
  for (const upper of all.slice(Math.max(0, index - MOST_GROUP_ROWS), index).reverse()) {
    const joined = {
      row: rows[0].row,
      cells: joinHeader(rows, Math.max(...rows.map(({ cells }) => cells.length))),
    };
    if (!groups(upper, joined) || (rows.length === 1 && hidesNames(upper, header, namesField))) break;
    rows.unshift(upper);
  }
  if (next && !rows.includes(next) && isUnits(header, next)) rows.push(next);
  return rows;
}

function weigh(line: Line, following: Line[], namesField?: NamesField): Candidate {
  const { cells, looks } = line;
  const below = following.filter((other) => other.cells.some((cell, column) => cell !== cells[column]));
  const years = cells.filter((cell) => YEAR.test(cell)).map(Number);
  const yearsRun = years.length > 1 && years.slice(1).every((year, at) => isStep(year - years[at]));
  const candidate = { ...line, below, named: 0, unlike: 0, alike: 0, recurring: 0 };
  const namesRecur: boolean[] = [];
  looks.forEach((look, column) => {
    const cell = cells[column];
    if (look === 'blank') return;
    if (look === 'text') {
      if (isTyped(below, column)) candidate.unlike++;
      const recurs = below.some((other) => other.cells[column] === cell);
      if (recurs) candidate.recurring++;
      if (namesField?.(cell)) namesRecur.push(recurs);
      return;
    }
    const others = looksIn(below, column);
    const aboveYears = count(below, (other) => YEAR.test(other.cells[column])) * 2 > others.length;
    if (YEAR.test(cell) && !aboveYears && (yearsRun || candidate.unlike > 0)) candidate.unlike++;
    else if (look === 'address' || others.length === 0 || others.includes(look)) candidate.alike++;
    else if (look !== 'number' && others.includes('number')) candidate.unlike++;
  });
  if (namesRecur.includes(false)) candidate.named = namesRecur.length;
  return candidate;
}

function isStep(years: number): boolean {
  return [1, 2, 5, 10].includes(Math.abs(years));
}

function isLabels({ unlike, alike, recurring }: Candidate): boolean {
  return unlike > 0 ? unlike > alike : alike + recurring === 0;
}

/** A sentence, or a `Key: value` line. */
function isNote(line: Line): boolean {
  const keys = line.cells.filter(Boolean).map((cell) => /[:：]( |$)/.test(cell));
  return line.filled === 1 || (keys[0] && keys.includes(false)) || isCutProse(line);
}

/** The first line that is more than half as full as the table's rows. */
function firstOfShape(candidates: Candidate[], lines: Line[]): number {
  // Weighted by cells, so that a long preamble does not outvote a short table, nor one long row the rest.
  const sizes = lines.map((line) => line.filled).sort((a, b) => b - a);
  sizes[0] = sizes[1] ?? sizes[0];
  let weight = sizes.reduce((sum, size) => sum + size - 1, 0) / 2;
  const usual = sizes.find((size) => (weight -= size - 1) <= 0) ?? 1;
  const index = candidates.findIndex((line) => line.filled * 2 > usual);
  if (index < 0) return 0;
  // In a list of one column, a row with a note beside it is not the start of a table.
  const { below, unlike, filled } = candidates[index];
  const wide = count(below, (line) => line.filled > 1);
  const startsTable = unlike > 0 || (wide > 0 && (filled > 2 || wide * 2 >= below.length));
  return startsTable ? index : 0;
}

/** Prose and key-value lines can be as wide as the table: looks for a plainer start below them. */
function pastPreamble(candidates: Candidate[], start: number): number {
  const index = candidates.findIndex((line, at) => {
    return at > start && isLabels(line) && endsPreamble(line, candidates.slice(start, at));
  });
  return index < 0 ? start : index;
}

function endsPreamble(line: Candidate, above: Candidate[]): boolean {
  const { below, unlike } = line;
  const afterGap = line.row > above[above.length - 1].row + 1;
  const widest = Math.max(...above.map((other) => other.cells.length));
  const wider =
    line.cells.length > widest && count(below, (other) => other.cells.length > widest) * 2 > below.length;
  const notes = above.every(isNote) && count(below, isNote) * 2 < below.length;
  if (unlike === 0) return afterGap && (notes || (wider && above.length > 1));

  const setApart =
    afterGap && above.length <= LONGEST_PREAMBLE && (above.length > 1 || above[0].unlike === 0);
  return notes || ((wider || setApart) && !areRowsOf(above, below));
}

/** Whether half of these lines have values where a table has them. */
function areRowsOf(lines: Line[], table: Line[]): boolean {
  let matching = lines;
  for (const column of table[0].cells.keys()) {
    if (!isTyped(table, column)) continue;
    const looks = looksIn(table, column);
    matching = matching.filter((line) => looks.includes(line.looks[column]));
  }
  return matching.length * 2 >= lines.length;
}

function bySchema(candidates: Candidate[], start: number): Candidate | undefined {
  const first = candidates[start];
  const naming = candidates.filter((line, at) => {
    if (line.named === 0 || line.looks.includes('address')) return false;
    // On the table's first line, one field name is enough for a header, even beside numbered columns.
    if (at === start) return line.alike === 0 || isLabels(line) || line.named > 1 || isNumbered(line);
    if (!isLabels(line)) return false;
    const standsOut = line.unlike > 0 || at < start || line.row > candidates[at - 1].row + 1;
    if (line.named > 1) return standsOut || line.named * 3 > line.filled * 2;
    const alone =
      line.filled === 1 && first.named === 0 && (first.unlike === 0 || (at > start && line.unlike > 0));
    return alone && (at < start || line.below.every((other) => other.filled === 1));
  });
  // Takes the earliest good candidate: a later one may head a second table, and all above it would be lost.
  const most = Math.max(...naming.map((line) => line.named));
  return naming.find((line) => line.named * 2 > most);
}

/** Labels, then a year or numbers that count up: `Product, 1, 2, 3`. */
function isNumbered({ cells, looks }: Line): boolean {
  const numbers = cells.filter((_, column) => isValue(looks[column]));
  if (numbers.length === 1) return YEAR.test(numbers[0]);
  return numbers.every((cell, at) => Number(cell) === Number(numbers[0]) + at);
}

function byLooks(candidates: Candidate[], start: number): Candidate | undefined {
  if (isLabels(candidates[start])) return candidates[start];
  // A header that is mostly blank, or names fewer columns than there are, lacks the table's shape.
  const above = candidates[start - 1] as Candidate | undefined;
  return above && above.cells.length > 1 && above.unlike > above.alike ? above : undefined;
}

/** Whether each label of the upper line spans several of the lower line's, or stands above a blank. */
function groups(upper: Line, lower: Pick<Line, 'row' | 'cells'>): boolean {
  const { cells } = upper;
  const starts = [...cells.keys()].filter((column) => cells[column] && cells[column] !== cells[column - 1]);
  const spanning = starts.filter((column) => {
    return lower.cells[column] && lower.cells[column + 1] && !starts.includes(column + 1);
  });
  const alone = count(starts, (column) => !lower.cells[column] || lower.cells[column] === cells[column]);
  return (
    upper.row + 1 === lower.row &&
    starts.length > 1 &&
    spanning.length > 0 &&
    spanning.length + alone >= starts.length &&
    !isNote(upper)
  );
}

/** The line below a header is data unless types or the schema plainly say otherwise. */
function isSubheading(header: Line, next: Candidate): boolean {
  return groups(header, next) && next.alike === 0 && (next.unlike > 1 || next.named > 1);
}

/** Whether group labels would only obscure names that are complete, distinct and known as they are. */
function hidesNames(upper: Line, lower: Candidate, namesField?: NamesField): boolean {
  const complete =
    new Set(lower.cells.filter(Boolean)).size >= Math.max(lower.cells.length, upper.cells.length);
  const joined = joinHeader([upper, lower], lower.cells.length);
  return complete && count(joined, (name) => namesField?.(name)) < lower.named;
}

function isUnits(header: Line, next: Candidate): boolean {
  const units = count(next.cells, (cell, column) => {
    return UNIT.test(cell) && next.looks[column] === 'text' && isTyped(next.below, column);
  });
  return header.row + 1 === next.row && next.alike + next.recurring === 0 && isMostlyUnits(next, units);
}

/** A row that names something in a text column is data, whatever stands beside the name. */
function isMostlyUnits({ cells, unlike, filled }: Candidate, units: number): boolean {
  const bracketed = count(cells, (cell) => /^[([]/.test(cell));
  return units > 0 && units * 2 >= unlike && Math.max(unlike, bracketed) === filled;
}
