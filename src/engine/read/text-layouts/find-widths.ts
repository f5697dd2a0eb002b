import { crosses, spread } from './fixed-width.js';
import { isDecoration } from './ruled.js';
import { LONGEST_LINE, SENTENCES, TOP_LINES, WIDE_GAP } from './signs.js';

/** Positions from `start` up to `end` that hold text, between others that are blank in all lines. */
interface Band {
  start: number;
  end: number;
}

const DASHED_COLUMNS = /^ *[-=]+( +[-=]+)+ *$/;
const PADDING = /\S {3,}\S/;
const NUMBER = /^[-+]?\d[\d.,:/-]*%?$/;
const MOST_TITLES = 8;
/** So many of the lines may run across a gap, as page titles and overlong values do. */
const STRAY_SHARE = 0.05;

/** The widths of columns that are lined up with spaces, and the lines that show them. */
export function findWidths(lines: string[]): { widths: number[]; table: string[] } | undefined {
  if (lines.some((line) => line.length > LONGEST_LINE)) return undefined;
  const found = [lines.map(spread), lines].map((each) => underDashes(each) ?? betweenGaps(each));
  const best = found.sort((a, b) => (b?.bands.length ?? 0) - (a?.bands.length ?? 0))[0];
  if (!best) return undefined;
  const { bands, table } = best;
  const edges = bands.slice(1).map((band, index) => edgeBetween(bands[index], band, table));
  const ends = [...edges, Math.max(...table.map((line) => line.length), bands[bands.length - 1].end)];
  return { widths: ends.map((end, index) => end - (ends[index - 1] ?? 0)), table };
}

type Found = { bands: Band[]; table: string[] } | undefined;

function rowsOf(lines: string[]): string[] {
  return lines.filter((line) => line.trim() && !isDecoration(line));
}

/** Consoles put a run of dashes below each name. */
function underDashes(lines: string[]): Found {
  const at = lines.slice(0, TOP_LINES).findIndex((line) => DASHED_COLUMNS.test(line) && isDecoration(line));
  if (at < 0) return undefined;
  const bands = Array.from(lines[at].matchAll(/\S+/g), ({ index, 0: dashes }) => ({
    start: index,
    end: index + dashes.length,
  }));
  return { bands, table: rowsOf(lines.slice(Math.max(0, at - 1))) };
}

/** The table starts at the line from which the most columns show. */
function betweenGaps(lines: string[]): Found {
  const rows = rowsOf(lines);
  const first = rows.findIndex((line) => WIDE_GAP.test(line));
  const end = rows.findLastIndex((line) => WIDE_GAP.test(line)) + 1;
  if (first < 0 || first >= TOP_LINES) return undefined;
  let best: Found;
  const header = headerAmong(rows, first);
  // A header may be too tight to have a wide gap, and a title may have one.
  for (let start = header ?? Math.max(0, first - 1); start <= (header ?? first + MOST_TITLES); start++) {
    const table = rows.slice(start, end);
    const fewestLines = start > (header ?? first) ? 3 : 2;
    if (table.length < Math.max(fewestLines, (rows.length - first) / 2)) break;
    const bands = columnsOf(table);
    // Two columns below a heading are a list of names or the like, with wide spaces in them.
    const isList =
      bands.length === 2 &&
      start === 1 &&
      lines[lines.indexOf(table[0]) - 1] === rows[0] &&
      !table.some((line) => PADDING.test(line));
    if (!isList && bands.length > (best?.bands.length ?? 1) && isTable(table, bands)) best = { bands, table };
  }
  return best;
}

/** A line of words above one with numbers, where that shows. Titles have numbers too, or fewer parts. */
function headerAmong(rows: string[], first: number): number | undefined {
  const parts = (line: string): number => line.trim().split(/ {2,}/).length;
  const hasDigits = (line = ''): boolean => /\d/.test(line);
  const top = rows.slice(first, first + MOST_TITLES);
  const most = Math.max(...top.map(parts));
  const ratings = top.map((line, index) => (!hasDigits(line) && hasDigits(top[index + 1]) ? parts(line) : 0));
  const at = ratings.indexOf(Math.max(...ratings));
  const isTitle = (line: string): boolean => parts(line) < parts(top[at]) + Number(hasDigits(line));
  return ratings[at] > most / 2 && top.slice(0, at).every(isTitle) ? first + at : undefined;
}

function textIn(line: string, { start, end }: Band): string {
  return line.slice(start, end).trim();
}

function columnsOf(table: string[]): Band[] {
  const filled: number[] = [];
  table.forEach((line, index) => {
    // No gap may run through the header.
    const weight = index === 0 ? table.length : 1;
    for (let at = 0; at < line.length; at++) filled[at] = (filled[at] ?? 0) + (line[at] === ' ' ? 0 : weight);
  });
  const profile = filled.map((count) => (count > table.length * STRAY_SHARE ? 'x' : ' ')).join('');
  const bands: Band[] = [];
  for (const { index, 0: run } of profile.matchAll(/x+/g)) {
    const band = { start: index, end: index + run.length };
    const last = bands.at(-1);
    if (last && !areApart(last, band, table)) last.end = band.end;
    else bands.push(band);
  }
  return bands;
}

/** One blank position may be chance, as in `Unit price` or `2024-03-01 09:00`. Then both sides must look like columns. */
function areApart(left: Band, right: Band, [header, ...rows]: string[]): boolean {
  const isPadded = (line: string): boolean =>
    Boolean(textIn(line, left) && textIn(line, right)) &&
    line.slice(left.end - 1, right.start + 1).includes('  ');
  if (right.start - left.end > 1) return [header, ...rows].some(isPadded);
  const sides = [left, right].map((band) => rows.map((line) => textIn(line, band)).filter(Boolean));
  if (!textIn(header, left) || !textIn(header, right) || sides.some((values) => values.length === 0))
    return false;
  return (
    [header, ...rows].some(isPadded) || sides.some((values) => values.every((value) => NUMBER.test(value)))
  );
}

function isTable(table: string[], bands: Band[]): boolean {
  const isSplit = (line: string): boolean => bands.filter((band) => textIn(line, band)).length > 1;
  const isUsual = (test: (line: string) => boolean): boolean => table.filter(test).length >= table.length / 2;
  // In a few lines of prose, spaces fall below each other by chance.
  const hasWideGap = bands.some((band, index) => index > 0 && band.start - bands[index - 1].end > 1);
  const isPadded =
    table.some((line) => PADDING.test(line)) || (hasWideGap && !table.every((line) => SENTENCES.test(line)));
  return (
    isPadded &&
    isSplit(table[0]) &&
    isUsual((line) => isSplit(line) && WIDE_GAP.test(line)) &&
    bands.every((band) => isAligned(table, band))
  );
}

/** Most values of a column start together, end together, or have their decimal marks or middles together. */
function isAligned(table: string[], band: Band): boolean {
  const cells = table
    .slice(1)
    .map((line) => line.slice(band.start, band.end).trimEnd())
    .filter(Boolean);
  const indent = (cell: string): number => cell.length - cell.trimStart().length;
  const anchors: ((cell: string) => number)[] = [
    indent,
    (cell) => cell.length,
    (cell) => cell.search(/\d([.,]\d*)?\D*$/) + 1 || -cell.length,
    (cell) => Math.ceil((indent(cell) + cell.length) / 2),
  ];
  return anchors.some((anchor) => {
    const counts = new Map<number, number>();
    for (const place of cells.map(anchor)) counts.set(place, (counts.get(place) ?? 0) + 1);
    return Math.max(0, ...counts.values()) >= cells.length * 0.6;
  });
}

/** The place in a gap that cuts the fewest values. It leaves room on the side to which later values may grow. */
function edgeBetween(left: Band, right: Band, table: string[]): number {
  const starts = table.filter((line) => textIn(line, right)).map((line) => line[right.start] !== ' ');
  const isFlushLeft = starts.filter(Boolean).length >= starts.length * 0.9;
  const ideal = isFlushLeft
    ? right.start
    : Math.max(left.end + 1, right.start - Math.ceil((right.start - left.end) / 2));
  const cuts = (line: string, edge: number): boolean =>
    crosses(line, edge) || (edge < right.start && /\S \S/.test(line.slice(Math.max(0, edge - 2), edge + 2)));
  let best = { edge: right.start, cost: Infinity };
  for (let edge = left.end + 1; edge <= right.start; edge++) {
    const cost = table.filter((line) => cuts(line, edge)).length + Math.abs(edge - ideal) / LONGEST_LINE;
    if (cost < best.cost) best = { edge, cost };
  }
  return best.edge;
}
