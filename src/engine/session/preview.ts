import type { Notice } from '../issue.js';
import { schemaFit } from '../match/schemas.js';
import type { Book, Reading, Sheet } from '../read/grid.js';
import type { Table } from '../read/table/table.js';
import type { PlainSchema } from '../schema/types.js';
import type { MatchingSample } from './matching-sample.js';
import type { RowCount } from './row-count.js';

const EXAMPLES = 3;
const LONGEST_SHOWN = 200;

/** What the header and map steps show of a table. */
export interface Preview {
  reading: Reading;
  sheets: Sheet[];
  sheet?: string;
  archive?: Book['archive'];
  tables: Table['tables'];
  headerRows: number[];
  headers: string[];
  names: string[];
  /** The columns that have a header or a value. */
  filledColumns: number[];
  top: Table['top'];
  /** A few different values of each column. */
  examples: string[][];
  hasRows: boolean;
  rowCount: RowCount;
  /** How well the table fits each schema, 0 to 1. */
  fits: number[];
  notices: Notice[];
}

export function previewOf(
  book: Book,
  table: Table,
  sample: MatchingSample,
  schemas: PlainSchema[],
  rowCount: RowCount,
): Preview {
  const { sheet, headerRows, headers, names } = table;
  const examples = headers.map((): string[] => []);
  sample.positions.forEach((column, at) => {
    const values = new Set(sample.rows.map((row) => row[at]).filter(Boolean));
    examples[column] = [...values].slice(0, EXAMPLES).map(shortened);
  });
  return {
    reading: table.reading(),
    tables: table.tables,
    sheets: book.sheets,
    archive: book.archive,
    sheet,
    headerRows,
    headers,
    names,
    filledColumns: sample.filledColumns,
    top: table.top.map(({ row, cells }) => ({ row, cells: cells.map(shortened) })),
    examples,
    hasRows: sample.rows.length > 0,
    rowCount,
    fits: schemas.length > 1 ? schemas.map((schema) => schemaFit(sample, schema)) : [1],
    notices: table.notices(),
  };
}

export function shortened(text: string): string {
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
}
