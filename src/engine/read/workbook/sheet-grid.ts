import type { Notice } from '../../issue.js';
import type { Task } from '../../task.js';
import { doubtStoredDates } from '../../values/dates/stored-dates.js';
import { DOS_PAGES } from '../encoding/dos.js';
import type { Block, Grid } from '../grid.js';
import type { ReadOptions } from '../options.js';
import { columnLetters } from '../table/columns.js';
import type { Budget } from './budget.js';
import { MemoryBlock, type MemoryRecord } from './memory-block.js';
import { applyMerges, columnsAfterMerges, mergeNotices, settleMerges } from './merges.js';
import type { NumberFormat } from './number-format.js';
import { numberText } from './number-text.js';
import type { StoredSheet } from './row-store.js';
import type { CellText } from './serial-date.js';
import type { CellValue, ParsedWorkbook, Row } from './sheet.js';

const BLOCK_ROWS = 2000;
/** A block is made without a pause, so it has fewer rows where each has very many cells or merges. */
const BLOCK_CELLS = 400_000;
/** From this many empty columns on, it pays to skip them. */
const WIDE_GAP = 64;

/** A number as its format displays it, or nothing if that cannot be worked out. */
export type Display = (value: number, format: NumberFormat) => string | undefined;

/** A grid over a sheet that is in memory. Cells become text a block at a time, each time it is asked for. */
export async function sheetGrid(
  { format, decoding, reading }: Omit<ParsedWorkbook, 'sheets'>,
  sheet: StoredSheet,
  options: ReadOptions,
  display: Display,
  budget: Budget,
  task: Task,
): Promise<Grid> {
  const { rows } = sheet;
  const toText = options.values === 'displayed' ? (value: CellValue) => displayed(value, display) : stored;
  const merges = await settleMerges(sheet, options, toText, budget.copy(), task);
  const columns = columnsAfterMerges(rows.filledColumns, merges);
  const isSparse = (columns.at(-1) ?? 0) - columns.length >= WIDE_GAP;
  const mergedRows = merges.reduce((sum, { firstRow, endRow }) => sum + endRow - firstRow, 0);
  const cellsPerRow = Math.max(columns.length, mergedRows / (rows.length || 1));
  const rowsPerBlock = Math.min(BLOCK_ROWS, Math.ceil(BLOCK_CELLS / cellsPerRow));
  const blockCount = Math.max(1, Math.ceil(rows.length / rowsPerBlock));

  function toRecord({ index, columns, values, hidden }: Row): MemoryRecord {
    const cells: CellText[] = [];
    values.forEach((value, at) => (cells[columns[at]] = toText(value)));
    const hasBadBytes = decoding?.damaged && cells.some(({ text }) => text.includes('\uFFFD'));
    return { rowNumber: index + 1, cells, mark: hidden ? 'hidden' : hasBadBytes ? 'bad-bytes' : undefined };
  }

  function makeBlock(index: number): Block {
    const start = index * rowsPerBlock;
    const end = Math.min(start + rowsPerBlock, rows.length);
    const isAsStored =
      toText === stored && !merges.some(({ firstRow, endRow }) => firstRow < end && endRow > start);
    if (isAsStored && rows.view) return rows.view(start, end);
    const blockRows = rows.slice(start, end);
    const records = blockRows.map(toRecord);
    applyMerges(merges, blockRows, start, records);
    return new MemoryBlock(records.filter(({ cells }) => cells.length > 0));
  }

  return {
    columns,
    wrapReader: doubtStoredDates,
    cutAt: sheet.isCut ? budget.maxRows : undefined,
    reading: {
      format,
      ...(decoding && { encoding: decoding.encoding }),
      ...(decoding && DOS_PAGES.has(decoding.encoding) && { edition: 2 }),
      ...reading,
      hasHiddenRows: rows.hasHidden,
      hasMergedCells: sheet.merges.length > 0,
      doubts: decoding?.doubts ?? [],
      notices: [
        ...(decoding?.notices ?? []),
        ...(sheet.notices ?? []),
        ...hiddenColumnNotices(sheet),
        ...mergeNotices(merges, options),
      ],
    },
    block(index) {
      const block = index < blockCount ? makeBlock(index) : undefined;
      if (block && isSparse) block.columns = columns;
      if (block) block.link = sheet.linksOf?.(block);
      return Promise.resolve(block);
    },
    shareRead: (index) => Math.min(1, (index + 1) / blockCount),
  };
}

function hiddenColumnNotices({ rows, hiddenColumns = [] }: StoredSheet): Notice[] {
  const hidden = rows.filledColumns.filter((at) =>
    hiddenColumns.some(([first, last]) => at >= first && at <= last),
  );
  if (hidden.length === 0) return [];
  const params = { count: hidden.length, column: columnLetters(hidden[0]) };
  return [{ code: 'hidden-columns', message: { key: 'notice.hiddenColumns', params } }];
}

function stored(value: CellValue): CellText {
  return 'text' in value ? value : numberText(value.number, value.format);
}

function displayed(value: CellValue, display: Display): CellText {
  const plain = stored(value);
  if (plain.kind === 'error' || plain.kind === 'uncalculated') return plain;
  const shown = 'text' in value ? value.shown : display(value.number, value.format);
  // A format that shows nothing must not make a value vanish.
  return { text: shown || plain.text, kind: 'text' };
}
