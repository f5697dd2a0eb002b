import { cellsOf, type Grid, type Sheet } from '../../engine/read/grid.js';
import { LIMITS } from '../../engine/read/limits.js';
import { openBook, openWorkbookLazily } from '../../engine/read/open.js';
import type { ReadOptions } from '../../engine/read/options.js';
import { openTable } from '../../engine/read/table/table.js';
import { withoutProgress } from '../../engine/task.js';
import { toImportError } from './import-error.js';
import { checkOptions } from './options.js';
import { fileFrom, type Source } from './source.js';

export interface TableRecord {
  /** The number that a spreadsheet shows for it. */
  row: number;
  cells: string[];
}

export interface Table {
  format: string;
  /** Its WHATWG name. While only ASCII has been read it is `utf-8`, and `records()` may yet change it. */
  readonly encoding?: string;
  delimiter?: string;
  quote?: string;
  sheets: Sheet[];
  sheet?: string;
  /** Empty when the table has no header. */
  headerRows: number[];
  headers: string[];
  /** Every record in batches: untrimmed, titles and header included, without blank lines. */
  records(): AsyncIterable<TableRecord[]>;
}

/** Opens a file as a table of text, with no schema. */
export function readTable(source: Source, options: ReadOptions = {}): Promise<Table> {
  return tableOf(source, options, new AbortController());
}

/** A stream's temporary file lasts while it is referred to, and a grid may have only a slice of it. */
const files = new WeakMap<Grid, File>();

/** Aborting `ending` frees what the table has on disk. */
export async function tableOf(source: Source, options: ReadOptions, ending: AbortController): Promise<Table> {
  const task = withoutProgress();
  try {
    checkOptions({ read: options });
    const file = await fileFrom(source, '', LIMITS.fileSize, task, ending.signal);
    const book = await openBook(file, options, openWorkbookLazily, task);
    const { grid, sheet, headerRows, headers } = await openTable(
      book,
      { otherTables: 'include', ...options },
      undefined,
      task,
    );
    files.set(grid, file);
    const { format, delimiter, quote } = grid.reading;
    return {
      format,
      get encoding() {
        return grid.reading.encoding;
      },
      delimiter,
      quote,
      sheets: book.sheets,
      sheet,
      headerRows,
      headers,
      records: () => recordsOf(grid),
    };
  } catch (error) {
    ending.abort();
    throw toImportError(error);
  }
}

async function* recordsOf(grid: Grid): AsyncGenerator<TableRecord[]> {
  for (let index = 0; ; index++) {
    const block = await grid.block(index).catch((error: unknown) => {
      throw toImportError(error);
    });
    if (!block) return;
    if (block.length === 0) continue;
    yield Array.from({ length: block.length }, (_, record) => ({
      row: block.rowNumber(record),
      cells: cellsOf(block, record),
    }));
  }
}
