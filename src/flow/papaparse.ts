// All that Papa Parse does. The element loads this on demand, so only `toCSV` may import it statically.
import Papa from 'papaparse';

/** A spreadsheet that splits at another separator would find a formula in such a cell, if it were bare. */
const INNER_FORMULA = /[,;|\t] *[=+\-@]/;

/** With a line end after every line. */
export function writeCSV(lines: string[][], delimiter = ',', quotesAll = false, newline = '\r\n'): string {
  // A lone empty cell must be quoted, or its row would be a blank line.
  const quotes = (cell: string): boolean => (cell === '' ? lines[0].length === 1 : INNER_FORMULA.test(cell));
  return lines.length === 0
    ? ''
    : `${Papa.unparse(lines, { delimiter, quotes: quotesAll || quotes, newline })}${newline}`;
}

/** A properly quoted cell; a bare one that starts with a quote; a line end that has a carriage return. */
const QUOTES_AND_LINE_ENDS = /(?<![^\t\r\n])(?:("(?:[^"]|"")*")(?![^\t\r\n])|("[^\t\r\n]*))|\r\n?/g;

/** Cells as spreadsheets put them on the clipboard. */
export function readPasted(text: string): string[][] {
  // Spreadsheets leave `"Big" Joe` bare, and Papa Parse would take all that follows it for one cell.
  const regular = text.replace(QUOTES_AND_LINE_ENDS, (_, quoted?: string, bare?: string) =>
    bare ? `"${bare.replaceAll('"', '""')}"` : (quoted ?? '\n'),
  );
  const { data } = Papa.parse<string[]>(regular.replace(/\n$/, ''), { delimiter: '\t', newline: '\n' });
  return data.length > 0 ? data : [['']];
}
