// The engine's part for workbooks. It is loaded on demand, so nothing else may import it statically.
import type { Book, WorkbookOpener } from '../grid.js';
import { openParsedBook } from './parsed-book.js';
import { Declined } from './xlsx/declined.js';
import { openXlsx } from './xlsx/open.js';

/** Tries the quick xlsx reader first, and parses the whole file for anything that it declines. */
export const openWorkbook: WorkbookOpener = async (file, container, task, maxRows) => {
  const book = container === 'zip' ? await openXlsx(file, task, maxRows) : undefined;
  if (!book) return openParsedBook(file, container, task, maxRows);
  let parsed: Book | undefined;
  return {
    sheets: book.sheets,
    async grid(options, gridTask) {
      try {
        return await book.grid(options, gridTask);
      } catch (error) {
        if (!(error instanceof Declined)) throw error;
        parsed ??= await openParsedBook(file, container, gridTask, maxRows);
        return parsed.grid(options, gridTask);
      }
    },
  };
};
