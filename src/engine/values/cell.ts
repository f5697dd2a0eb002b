import type { MessageKey } from '../../i18n/message.js';
import type { CellKind } from '../cell-kind.js';
import type { Issue } from '../issue.js';
import type { PlainField, Value } from '../schema/types.js';

/** How one column spells what could be read in more than one way. */
export interface Conventions {
  dateOrder?: 'dmy' | 'mdy' | 'ymd';
  decimalMark?: '.' | ',';
  /** Whether a bare 12.5 is 12.5 % (`points`) or 1250 % (`fraction`). */
  percent?: 'points' | 'fraction';
  /** The user's own pattern for dates, which takes the place of the field's `format`. */
  datePattern?: string;
  /** The locale whose month names the column uses, where those are not among the built-in ones. */
  monthNames?: string;
}

/** The column that a reader works on, so that a cell can be judged beside the others. */
export interface ColumnContext {
  /** The filled cells of its first rows. They are the same whichever rows are being read. */
  firstCells(): { text: string; kind: CellKind }[];
  /** Whether the column goes on below those. */
  hasMore: boolean;
  /** What the file's format adds to any reader. */
  wrapReader?: ReaderWrapper;
  /** Says something once for the whole column. */
  notice(code: string, key: MessageKey): void;
}

/** A cell that has issues. Valid cells are bare values, so they cost no allocation. */
export class Flagged {
  constructor(
    /** What the host gets if the row is included: the typed value, or the text if it cannot be read. */
    readonly value: Value,
    readonly issues: Issue[],
    /** Whether `value` is the cell's text, not a value of the field's type. */
    readonly unreadable: boolean,
    /** The repair, as text to be read as an edit. */
    readonly suggestion?: string,
  ) {}
}

export type Cell = Value | Flagged;

/** Takes text that is trimmed and transformed through the default, the type and the rules (`unique` aside). */
export type CellReader = (text: string, kind: CellKind) => Cell;

export type ReaderWrapper = (read: CellReader, field: PlainField, column: ColumnContext) => CellReader;

/** Gives the text that was probably meant, or nothing. */
export type Suggester = (text: string) => string | undefined;
