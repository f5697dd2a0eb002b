import { PlainError } from '../../../plain-error.js';
import type { Task } from '../../../task.js';
import type { Book } from '../../grid.js';
import { askedFor } from '../../table/sheet.js';
import { Budget, OverBudget } from '../budget.js';
import type { StoredSheet } from '../row-store.js';
import { sheetGrid } from '../sheet-grid.js';
import { Declined, declineUnless } from './declined.js';
import { readOutline } from './outline.js';
import { openPackage } from './package.js';
import { readSharedStrings } from './strings.js';
import { TextPool } from './text-pool.js';
import { readWorksheet } from './worksheet.js';

/**
 * An xlsx, xlsm, xltx or xltm file, or nothing if any of it is unusual, damaged or beyond a limit other than its budget.
 * Every sheet is read to its end first, since its merges, its width and its checksum are known only there;
 * so nothing turns up later. Asked for displayed values, the book throws `Declined`.
 */
export async function openXlsx(file: Blob, task: Task, maxRows?: number): Promise<Book | undefined> {
  try {
    return await readBook(file, new Budget(file.size, maxRows), task);
  } catch (error) {
    task.signal.throwIfAborted();
    if (error instanceof OverBudget) throw error;
    if (error instanceof Declined || error instanceof PlainError) return undefined;
    throw error;
  }
}

async function readBook(file: Blob, budget: Budget, task: Task): Promise<Book> {
  const parts = await openPackage(file, task);
  const outline = await readOutline(parts, task);
  const texts = new TextPool();
  if (outline.stringsPart) await readSharedStrings(parts.pieces(outline.stringsPart, 'si'), texts);
  const context = { texts, sharedCount: texts.length, formats: outline.formats, budget };
  const contents: StoredSheet[] = [];
  for (const { part } of outline.sheets) contents.push(await readWorksheet(parts, part, context));
  await parts.verifyRest();

  const sheets = outline.sheets.map(({ name, hidden }) => ({ name, hidden }));
  return {
    sheets,
    async grid(options, gridTask) {
      declineUnless(options.values !== 'displayed');
      const content = contents[sheets.indexOf(askedFor(sheets, options.sheet ?? 0))];
      return sheetGrid({ format: 'xlsx' }, content, options, () => undefined, budget, gridTask);
    },
  };
}
