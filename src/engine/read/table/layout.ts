import { PlainError } from '../../plain-error.js';
import type { Task } from '../../task.js';
import type { Grid } from '../grid.js';
import type { ReadOptions } from '../options.js';
import { joinHeader, reachedBy } from './columns.js';
import { findHeader } from './find-header.js';
import { count, linesOf, type Line } from './lines.js';
import { hasRowNames, isRuled, surveyRows } from './non-records/first-lines.js';
import { RowShape } from './shape.js';
import { endedBefore, laterTables, type LaterTable } from './tables.js';

/** What the schema says about headers. It is passed in, since reading may not import the matcher. */
export interface SchemaHints {
  namesField(text: string): boolean;
  /** From 0 to 1; costs some milliseconds. */
  fit(headers: string[], rows: string[][]): number;
}

/** Where a grid's table lies. All of it follows from the header's rows, however those were arrived at. */
export interface Layout {
  grid: Grid;
  header: Line[];
  /** The host's names for the columns. */
  givenNames?: string[];
  /** The header's last row, or 0. */
  headerEnd: number;
  /** The lines above the header's end that are no part of it. */
  skipped: Line[];
  top: Line[];
  /** The first lines of data. */
  sample: Line[];
  /** Whether the table has no other lines. */
  isWhole: boolean;
  shape: RowShape;
  /** The tables that follow this one. Unless they are to be included, `grid` ends before them. */
  later: LaterTable[];
  /** Lines that are left out: the numbers of a survey's rows of questions, and whether ruled lines are. */
  questionRows: number[];
  hasRules: boolean;
  /** The header has been moved right, past a column of row numbers. */
  hasRowNames: boolean;
  width: number;
  /** A record with more cells than this, blank ones included, has probably slipped sideways. */
  frame: number;
}

const SEARCH_ROWS = 100;
const SAMPLE_LINES = 200;
const LINES_SHOWN = 20;
const MOST_COMMENTS = 1000;
/** Without a header to go by, this share of the rows is enough to make a column. */
const HEADERLESS_SHARE = 0.1;

export async function findLayout(
  grid: Grid,
  { header: given, headerSearchRows = SEARCH_ROWS, edition, otherTables }: ReadOptions,
  hints: SchemaHints | undefined,
  task: Task,
): Promise<Layout> {
  const list = given ? [given].flat() : [];
  const rows = list.filter((item) => typeof item === 'number');
  const names = list.filter((item) => typeof item === 'string').map((name) => name.trim());
  const all = await readTop(grid, given === undefined ? headerSearchRows : Math.max(0, ...rows), task);
  const lines = all.filter((line) => !line.comment);

  let header: Line[] = [];
  if (rows.length > 0) {
    header = all.filter((line) => rows.includes(line.row));
    if (header.length === 0 && all.length > 0) {
      throw new PlainError('invalid-option', 'error.blankHeaderRow', { row: rows.map(String) });
    }
  } else if (given !== false && grid.reading.named) {
    header = lines.slice(0, 1);
  } else if (names.length > 0) {
    header = lines.slice(0, 1).filter((line) => spells(line, names));
  } else if (given === undefined) {
    header = findHeader(lines, headerSearchRows, hints && ((text) => hints.namesField(text)));
  }

  const headerEnd = header.at(-1)?.row ?? 0;
  const above = all.filter((line) => line.row <= headerEnd);
  let below = lines.filter((line) => line.row > headerEnd);
  const last = header.at(-1);
  const looksFurther = edition !== 1 && last !== undefined && !grid.reading.named;
  const later = looksFurther ? await laterTables(grid, last, below, task) : [];
  const end = (otherTables !== 'include' && later[0]?.start) || Infinity;
  const isWhole = below.length <= SAMPLE_LINES || below[SAMPLE_LINES].row >= end;
  below = below.filter(({ row }) => row < end).slice(0, SAMPLE_LINES);
  const questions = looksFurther ? surveyRows(below) : [];
  const rules = looksFurther && last.filled > 1 ? below.filter(isRuled) : [];
  const sample = below.filter((line) => !questions.includes(line) && !rules.includes(line));
  const isShifted =
    looksFurther && header.length === 1 && grid.reading.delimiter !== undefined && hasRowNames(last, sample);
  if (isShifted)
    header = [
      { ...last, raw: ['', ...last.raw], cells: ['', ...last.cells], looks: ['blank', ...last.looks] },
    ];
  const givenNames = names.length > 0 && !grid.reading.named ? names : undefined;
  return {
    grid: end < Infinity ? endedBefore(grid, end) : grid,
    header,
    givenNames,
    headerEnd,
    skipped: above.filter((line) => !header.some(({ row }) => row === line.row)),
    top: all.slice(0, Math.max(above.length, all.indexOf(lines[0])) + LINES_SHOWN),
    sample,
    isWhole,
    shape: new RowShape(sample),
    later,
    questionRows: questions.map(({ row }) => row),
    hasRules: rules.length > 0,
    hasRowNames: isShifted,
    ...measure(grid, header, givenNames?.length ?? 0, sample),
  };
}

/** Every line down to this row, and a sample's worth beyond any header that starts there. */
async function readTop(grid: Grid, lastRow: number, task: Task): Promise<Line[]> {
  const lines: Line[] = [];
  let wanted = SAMPLE_LINES + 2;
  for await (const line of linesOf(grid, task)) {
    // A file can be all comments; those far down are of no use here.
    if (!line.comment || lines.length < MOST_COMMENTS) lines.push(line);
    if (!line.comment && line.row > lastRow && --wanted === 0) break;
  }
  return lines;
}

function spells({ cells }: Line, names: string[]): boolean {
  const differing = count(
    names,
    (name, column) => name.toLowerCase() !== (cells[column] ?? '').toLowerCase(),
  );
  return differing === 0;
}

function measure(grid: Grid, header: Line[], named: number, sample: Line[]): Pick<Layout, 'width' | 'frame'> {
  const headed = header.length + named > 0;
  const leading = headed ? header : sample.slice(0, 1);
  const share = headed ? 0.5 : HEADERLESS_SHARE;
  const usual = (size: (line: Line) => number): number => reachedBy(sample.map(size), share);
  const frame = /^[ct]sv$/.test(grid.reading.format)
    ? Math.max(
        named,
        usual((line) => line.raw.length),
        ...leading.map((line) => line.raw.length),
      )
    : Infinity;
  const inFrame = [...header, ...sample].filter((line) => line.raw.length <= frame);
  const width = Math.max(
    named,
    usual((line) => line.cells.length),
    ...inFrame.map((line) => line.cells.length),
  );
  return { width, frame };
}

export function headersOf({ header, givenNames, width }: Layout, fill?: boolean): string[] {
  // Exporters write ="…" to keep a spreadsheet from changing a cell.
  return joinHeader(givenNames ? [{ cells: givenNames }] : header, width, fill).map((name) =>
    name.replace(/^="([^"]*)"$/, '$1'),
  );
}

/** Whether the table has other rows or columns than under `edition: 1`. */
export function isOfSecondEdition({ later, questionRows, hasRules, hasRowNames }: Layout): boolean {
  return later.length + questionRows.length > 0 || hasRules || hasRowNames;
}
