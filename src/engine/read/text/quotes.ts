import { LIMITS } from '../limits.js';

/** How a delimited file is written. An empty `delimiter`, `quote` or `comment` means that there is none. */
export interface Dialect {
  delimiter: string;
  quote: string;
  escape: 'double' | 'backslash';
  comment: string;
  /** A space follows each delimiter. */
  padded: boolean;
  /** Tabs after a closing quote, and an indent before a line's first quote, are no part of the cell. */
  lenient: boolean;
  /** How many cells most records have; 0 while that is not known. */
  width: number;
}

const BACKSLASH = 0x5c;
/** So many lines and delimiters in the table's exact pattern are no accident of one cell's text. */
const TELLING_LINES = 3;
const TELLING_DELIMITERS = 8;

/** The first quote from `from` on that is not escaped, or -1. */
export function closingQuote(text: string, from: number, { quote, escape }: Dialect): number {
  const quoteCode = quote.charCodeAt(0);
  for (let at = text.indexOf(quote, from); at >= 0; at = text.indexOf(quote, at + 1)) {
    if (escape === 'double') {
      if (text.charCodeAt(at + 1) !== quoteCode) return at;
      at++;
    } else {
      let slashes = 0;
      while (text.charCodeAt(at - slashes - 1) === BACKSLASH) slashes++;
      if (slashes % 2 === 0) return at;
    }
  }
  return -1;
}

/** The value of the text between a cell's quotes. */
export function unescapeCell(text: string, { quote, escape }: Dialect): string {
  if (escape === 'double') return text.replaceAll(quote + quote, quote);
  return text.replace(/\\(.)/g, (pair, next: string) => (next === quote || next === '\\' ? next : pair));
}

/**
 * Whether a record of several lines and `width` cells is really several rows, joined because an unclosed
 * quote met a later one, such as an inch mark. It is if the lines fit the table better taken one by one.
 */
export function swallowsRows(record: string, width: number, dialect: Dialect): boolean {
  const lines = record.split(/[\r\n]+/);
  const isLong = record.length > LIMITS.cellLength;
  const isTelling = lines.length >= TELLING_LINES && lines.length * (dialect.width - 1) >= TELLING_DELIMITERS;
  const isMisfit = dialect.width > 1 && width !== dialect.width;
  if (!isLong && !isTelling && !isMisfit) return false;
  const rows = lines.filter((line) => lineWidth(line, dialect) === dialect.width);
  return rows.length >= lines.length * 0.9;
}

/** Whether a record's first and last lines would each make a row. Too little to split it by, but worth a look. */
export function maySwallowRows(record: string, dialect: Dialect): boolean {
  const lines = record.split(/[\r\n]+/);
  const last = lines[lines.length - 1];
  // The last line of an address has a comma too, but with a space after it.
  if (dialect.width < 2 || (!dialect.padded && last.includes(`${dialect.delimiter} `))) return false;
  return [last, lines[0]].every((line) => lineWidth(line, dialect) === dialect.width);
}

function lineWidth(line: string, { delimiter, quote }: Dialect): number {
  if (!delimiter) return 1;
  const parts = line.split(quote);
  const unquoted = parts.filter((_, index) => index % 2 === 0 || index === parts.length - 1);
  return unquoted.join('').split(delimiter).length;
}
