import type { Notice } from '../issue.js';
import type { Sample } from '../match/columns.js';
import { schemaFit } from '../match/schemas.js';
import type { Book, Reading, Sheet } from '../read/grid.js';
import type { Table } from '../read/table/table.js';
import type { PlainSchema } from '../schema/types.js';

const EXAMPLES = 3;
const LONGEST_SHOWN = 200;

/** What the header and map steps show of a table. */
export interface Preview {
  reading: Reading;
  sheets: Sheet[];
  sheet?: string;
  archive?: Book['archive'];
  headerRows: number[];
  headers: string[];
  names: string[];
  top: Table['top'];
  /** A few different values of each column. */
  examples: string[][];
  hasRows: boolean;
  /** How well the table fits each schema, 0 to 1. */
  fits: number[];
  notices: Notice[];
}

export function previewOf(book: Book, table: Table, sample: Sample, schemas: PlainSchema[]): Preview {
  const { sheet, headerRows, headers, names } = table;
  return {
    reading: { ...table.grid.reading },
    sheets: book.sheets,
    archive: book.archive,
    sheet,
    headerRows,
    headers,
    names,
    top: table.top.map(({ row, cells }) => ({ row, cells: cells.map(shortened) })),
    examples: headers.map((_, column) => {
      const values = new Set(sample.rows.map((row) => row[column]).filter(Boolean));
      return [...values].slice(0, EXAMPLES).map(shortened);
    }),
    hasRows: sample.rows.length > 0,
    fits: schemas.length > 1 ? schemas.map((schema) => schemaFit(sample, schema)) : [1],
    notices: table.notices(),
  };
}

export function shortened(text: string): string {
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
}
