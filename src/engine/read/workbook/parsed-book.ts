import { PlainError } from '../../plain-error.js';
import type { Task } from '../../task.js';
import { readBytes } from '../bytes.js';
import type { Grid, Sheet, WorkbookContainer, WorkbookOpener } from '../grid.js';
import type { ReadOptions } from '../options.js';
import { askedFor } from '../table/sheet.js';
import { encodingAskedFor } from '../text/source.js';
import { Budget } from './budget.js';
import { checkUnpackedSize, damagedWorkbook } from './errors.js';
import { readMarkupWorkbook } from './markup/read.js';
import { storeOf } from './row-store.js';
import { sheetGrid } from './sheet-grid.js';
import type { ParsedWorkbook } from './sheet.js';
import { loadSheetJs } from './sheetjs/load.js';
import { readZippedWorkbook } from './zipped-workbook.js';

/** Parses the file once; only a change of encoding, where a workbook has one, parses it again. */
export const openParsedBook: WorkbookOpener = async (file, container, task, maxRows) => {
  let budget = new Budget(file.size, maxRows);
  let workbook = await parse(file, container, undefined, budget, task);
  let parsedAs: string | undefined;
  const detected = workbook.decoding;
  const sheets = withDistinctNames(workbook.sheets);
  if (sheets.length === 0) throw new PlainError('empty-file', 'error.workbookWithoutSheets');

  async function grid(options: ReadOptions, gridTask: Task): Promise<Grid> {
    const index = sheets.indexOf(askedFor(sheets, options.sheet ?? 0));
    const encoding = detected && options.encoding ? encodingAskedFor(options.encoding) : undefined;
    if (encoding !== parsedAs) {
      budget = new Budget(file.size, maxRows);
      workbook = await parse(file, container, encoding, budget, gridTask);
      parsedAs = encoding;
    }
    const content = workbook.sheets.at(index)?.content;
    if (!content) throw new PlainError('corrupt-file', 'error.damagedSheet', { sheet: sheets[index].name });
    const display = options.values === 'displayed' ? (await loadSheetJs()).displayNumber : () => undefined;
    return sheetGrid(
      workbook,
      { ...content, rows: storeOf(content.rows) },
      options,
      display,
      budget,
      gridTask,
    );
  }

  return { sheets, grid };
};

async function parse(
  file: Blob,
  container: WorkbookContainer,
  encoding: string | undefined,
  budget: Budget,
  task: Task,
): Promise<ParsedWorkbook> {
  try {
    if (container === 'zip') return await readZippedWorkbook(file, budget, task);
    checkUnpackedSize(file.size);
    const bytes = await readBytes(file, 0, file.size);
    return container === 'cfb'
      ? (await loadSheetJs()).readXls(bytes, encoding, budget)
      : await readMarkupWorkbook(bytes, encoding, budget, task);
  } catch (error) {
    task.signal.throwIfAborted();
    // SheetJS, and any read past the end of a record, report damage with errors of every sort.
    throw error instanceof PlainError ? error : damagedWorkbook();
  }
}

/** A table on a web page may have no name, or that of another. */
function withDistinctNames(sheets: Sheet[]): Sheet[] {
  const taken = new Set<string>();
  return sheets.map(({ name, hidden }, index) => {
    let distinct = name || `Sheet${index + 1}`;
    while (taken.has(distinct)) distinct += ` (${index + 1})`;
    taken.add(distinct);
    return { name: distinct, hidden };
  });
}
