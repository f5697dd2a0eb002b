import type { MessageKey, MessageParams } from '../../../i18n/message.js';
import type { Notice } from '../../issue.js';
import { PlainError } from '../../plain-error.js';
import type { Task } from '../../task.js';
import type { Book, Grid, Reading } from '../grid.js';
import type { ReadOptions } from '../options.js';
import { emptyColumns, uniqueNames } from './columns.js';
import { DataReader, type DataBlock } from './data.js';
import { findLayout, headersOf, isOfSecondEdition, type Layout, type SchemaHints } from './layout.js';
import type { Line } from './lines.js';
import { excerpt } from './row-issues.js';
import { chooseSheet, type SheetChoice } from './sheet.js';
import { isSideways } from './sideways.js';

export type { DataBlock, SchemaHints };

/** A text file is searched only so far for the values of a few unnamed columns, since its preview must not wait. */
const BLOCKS_SEARCHED = 32;
const FEW_COLUMNS = 100;

/** A grid seen as a header and the data below it. */
export interface Table {
  readonly grid: Grid;
  readonly sheet?: string;
  /** Empty when there is no header. As the `header` option (`false` for none), they give this table again. */
  readonly headerRows: number[];
  /** One for each column: trimmed, rows joined with a space; empty where blank or there is no header. */
  readonly headers: string[];
  /** Unique and never blank: `Note`, `Note (2)`, `Column C`. */
  readonly names: string[];
  /** The columns that have a header or a value, rising. In a long text file a few with neither may be among them. */
  filledColumns(task: Task): Promise<number[]>;
  /** How it is being read. The grid's own may be shared with other tables. */
  reading(): Reading;
  /** The headers of all tables of its sheet or text, if there are several. */
  readonly tables: { row: number; text: string }[];
  /** The first records that are not blank: titles, the header, and some past it. */
  readonly top: { row: number; cells: string[] }[];
  /** The data records of the grid's block of this index, or nothing past the end. Same access rules as `Grid.block`. */
  block(index: number): Promise<DataBlock | undefined>;
  /** The grid's notices and the table's. Complete once every block has been read. */
  notices(): Notice[];
  /** Row numbers of the lines flagged as totals or footer, among the blocks read. */
  footerRows(): number[];
}

/** An empty sheet, or a header with no rows, is no failure here: the user may still pick another. */
export async function openTable(
  book: Book,
  options: ReadOptions,
  hints: SchemaHints | undefined,
  task: Task,
): Promise<Table> {
  const choice = await chooseSheet(book, options, hints, task);
  const { layout, sheet, others } = choice;
  const { grid } = layout;
  if (layout.top.length + others.length === 0) throw new PlainError('empty-file', 'error.emptyFile');
  // A sheet's cells cannot slip sideways, so one that stands alone far down still makes a column.
  const withValues = grid.columns && (await withoutEmpty(layout, grid.columns, grid.columns, task));
  layout.width = Math.max(layout.width, (withValues?.at(-1) ?? -1) + 1);

  const headers = headersOf(layout, options.fillHeader);
  const names = uniqueNames(headers);
  const notices = layoutNotices(choice, names, withValues);
  if (layout.later.length > 0) {
    const key = options.otherTables === 'include' ? 'notice.otherTableKept' : 'notice.otherTable';
    notices.push({ code: 'other-tables', message: { key, params: { row: String(layout.later[0].start) } } });
  }
  if (!options.transpose && isSideways(layout, hints))
    notices.push({ code: 'sideways', message: { key: 'notice.sideways' } });
  const data = new DataReader(layout, options);
  return {
    grid,
    reading: () => ({ ...grid.reading, ...(isOfSecondEdition(layout) && { edition: 2 }) }),
    tables: await tablesAround(layout, options, hints, task),
    sheet,
    headerRows: layout.header.map((line) => line.row),
    headers,
    names,
    filledColumns: (columnsTask) => filledColumns(layout, headers, withValues, columnsTask),
    top: layout.top.map(({ row, raw }) => ({ row, cells: raw })),
    block: (index) => data.block(index),
    notices: () => [...grid.reading.notices, ...notices, ...data.notices()],
    footerRows: () => data.footerRows(),
  };
}

/** Choosing one of them is choosing its header, so those above are found by starting afresh. */
async function tablesAround(
  layout: Layout,
  options: ReadOptions,
  hints: SchemaHints | undefined,
  task: Task,
): Promise<Table['tables']> {
  const startsAfresh = options.header && layout.skipped.length > 1;
  const first = startsAfresh
    ? await findLayout(layout.grid, { ...options, header: undefined }, hints, task)
    : layout;
  const headers = [first, layout].flatMap(({ header, later }) =>
    later.length > 0 ? [header[0], ...later.map((each) => each.header)] : [],
  );
  return [
    ...new Map(
      headers.map(({ row, cells }) => [row, { row, text: excerpt(cells.filter(Boolean).join(', ')) }]),
    ).values(),
  ];
}

async function withoutEmpty(
  { grid, headerEnd }: Layout,
  columns: number[],
  doubtful: number[],
  task: Task,
  mostBlocks?: number,
): Promise<number[]> {
  const empty = await emptyColumns(grid, doubtful, headerEnd, task, mostBlocks);
  return columns.filter((column) => !empty.has(column));
}

async function filledColumns(
  layout: Layout,
  headers: string[],
  withValues: number[] | undefined,
  task: Task,
): Promise<number[]> {
  const all = [...headers.keys()];
  if (withValues) {
    const filled = new Set(withValues);
    return all.filter((column) => headers[column] || filled.has(column));
  }
  const unnamed = all.filter(
    (column) => !headers[column] && !layout.sample.some(({ cells }) => cells[column]),
  );
  return withoutEmpty(layout, all, unnamed, task, unnamed.length > FEW_COLUMNS ? Infinity : BLOCKS_SEARCHED);
}

function layoutNotices(
  { layout, sheet = '', others }: SheetChoice,
  names: string[],
  withValues?: number[],
): Notice[] {
  const { header, givenNames, skipped, sample } = layout;
  const notices: Notice[] = [];
  const add = (code: string, key: MessageKey, params?: MessageParams): void => {
    notices.push({ code, message: { key, params } });
  };
  if (others.length > 0) add('other-sheets', 'notice.otherSheets', { sheet, others, count: others.length });
  if (skipped.length > 0) {
    const text = excerpt(skipped[0].cells.filter(Boolean).join(' '));
    add('rows-above-header', 'notice.rowsAboveHeader', {
      count: skipped.length,
      row: String(header[0].row),
      text,
    });
  }
  if (layout.hasRowNames) add('row-names', 'notice.rowNames');
  if (header.length > 1) {
    add('joined-header', 'notice.joinedHeader', { rows: header.map((line) => String(line.row)) });
  }
  const headed = Math.max(givenNames?.length ?? 0, ...header.map((line) => line.cells.length));
  if (headed === 0 && sample.length > 0) add('no-header', 'notice.noHeader');
  const isUnsplit = ({ cells }: Line): boolean => /[,;]\S/.test(cells[0]);
  if (names.length === 1 && headed > 0 && [...header, ...sample].every(isUnsplit))
    add('one-column', 'notice.oneColumn');
  const unnamed = (withValues ?? [...names.keys()]).filter((column) => column >= headed);
  if (headed > 0 && unnamed.length > 0)
    add('unnamed-columns', 'notice.unnamedColumns', { count: unnamed.length, name: names[unnamed[0]] });
  return notices;
}
