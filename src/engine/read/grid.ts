import type { CellKind } from '../cell-kind.js';
import type { Notice } from '../issue.js';
import type { Task } from '../task.js';
import type { ReaderWrapper } from '../values/cell.js';
import type { ReadOptions } from './options.js';

/**
 * What the reader noticed about a record.
 *
 * - `unclosed-quote`: a quote opens and never closes, so the record was ended with its line.
 * - `stray-quote`: quotes that break the dialect were kept as text.
 * - `bad-bytes`: it holds bytes that are not text in the file's encoding.
 * - `bad-json`: a line of JSON Lines that is no record; its text is its only cell.
 * - `comment`: a comment line; its text is its only cell.
 * - `hidden`: a row that its sheet hides.
 */
export type RecordMark = 'unclosed-quote' | 'stray-quote' | 'bad-bytes' | 'bad-json' | 'comment' | 'hidden';

/** Some consecutive records. Blank lines are left out, but counted in the row numbers. Indexes are from 0. */
export interface Block {
  readonly length: number;
  /** The grid's `columns`, if they lie so far apart that stepping through the others would cost much. */
  columns?: number[];
  rowNumber(record: number): number;
  width(record: number): number;
  /** Untrimmed; empty beyond the record's width. It may be a slice that keeps the whole block alive. */
  cell(record: number, column: number): string;
  kind(record: number, column: number): CellKind;
  mark(record: number): RecordMark | undefined;
  /** The record as the file has it, for messages. */
  text(record: number): string;
  /**
   * True only if every cell is plain text and none matches. For blocks that can tell without making their cells.
   * A match must lie wholly within ASCII or wholly beyond it.
   */
  lacks?(pattern: RegExp): boolean;
  /** Where in the file each record starts, and then where the last ends, for `Grid.recordIn`. */
  offsets?: () => number[];
  /** The currency that a stored number's format shows. */
  currency?: (record: number, column: number) => string | undefined;
  /** The web address that a cell links to, unless its text spells one out. */
  link?: (record: number, column: number) => string | undefined;
}

export interface Sheet {
  name: string;
  hidden: boolean;
}

/** Two or more readings that fit the file about equally. The first is the one in use. */
export interface Doubt {
  option: 'encoding' | 'delimiter';
  /** `preview` has a few words or rows that show how this reading differs from the others. */
  choices: { value: string; preview: string[][] }[];
}

/** How a grid is being read. The encoding can still change while only ASCII has been seen. */
export interface Reading extends Pick<
  ReadOptions,
  'encoding' | 'textLayout' | 'widths' | 'delimiter' | 'quote' | 'escape' | 'comment'
> {
  /** `csv`, `tsv`, `json`, `jsonl`, `xlsx`, `xlsb`, `xls`, `ods`, `html` or `xml`. */
  format: string;
  /** The first record holds the column names for certain, as with JSON's keys. */
  named?: boolean;
  /** Set by whatever gives the file other rows or columns than `edition: 1` would. */
  edition?: 2;
  hasHiddenRows?: boolean;
  hasMergedCells?: boolean;
  doubts: Doubt[];
  notices: Notice[];
}

/** The records of one text file or sheet, read a block at a time and never all at once. */
export interface Grid {
  readonly reading: Reading;
  /** The only columns that can hold anything, rising, where that is known. */
  readonly columns?: number[];
  /** The limit on rows, if the grid has only the first rows of a sheet that is far beyond it. */
  readonly cutAt?: number;
  /** Checks of cells that only this format needs, and that come with its code. */
  readonly wrapReader?: ReaderWrapper;
  /**
   * Block number `index`, or nothing past the end. Blocks are found in order, so the first call for a far
   * one reads all before it; after that any block costs the same. Calls may overlap. A block may be empty.
   */
  block(index: number): Promise<Block | undefined>;
  /** The one record in these bytes, which is far quicker than its block. */
  recordIn?: (start: number, end: number) => Promise<Block>;
  /** How much of the grid lies in the blocks up to this one, which has been read: 0 to 1. */
  shareRead(index: number): number;
}

/** An opened file. Text has no sheets. */
export interface Book {
  readonly sheets: Sheet[];
  /** The tables in the zip archive that this came from, and the one that was taken. */
  readonly archive?: { entries: string[]; entry: string };
  /** For a workbook, `options.sheet` is the name of one of `sheets`. */
  grid(options: ReadOptions, task: Task): Promise<Grid>;
}

/** What the first bytes say: a zip of sheet parts, an xls file, or HTML or XML. */
export type WorkbookContainer = 'zip' | 'cfb' | 'markup';

/** A sheet that plainly has more than `maxRows` is not read to its end; see `Grid.cutAt`. */
export type WorkbookOpener = (
  file: Blob,
  container: WorkbookContainer,
  task: Task,
  maxRows?: number,
) => Promise<Book>;

export function cellsOf(block: Block, record: number): string[] {
  const cells: string[] = [];
  for (let column = 0; column < block.width(record); column++) cells.push(block.cell(record, column));
  return cells;
}
