import { PlainError } from '../../plain-error.js';
import type { Task } from '../../task.js';
import type { Book, Sheet } from '../grid.js';
import type { ReadOptions } from '../options.js';
import { findLayout, headersOf, type Layout, type SchemaHints } from './layout.js';
import { linesOf } from './lines.js';
import { turned } from './sideways.js';

export interface SheetChoice {
  layout: Layout;
  sheet?: string;
  /** The other sheets that hold anything. */
  others: string[];
}

const ROWS_FOR_FIT = 30;

export async function chooseSheet(
  book: Book,
  options: ReadOptions,
  hints: SchemaHints | undefined,
  task: Task,
): Promise<SheetChoice> {
  const open = async (sheet?: string): Promise<Layout> => {
    const grid = await book.grid({ ...options, sheet }, task);
    return findLayout(options.transpose ? await turned(grid, task) : grid, options, hints, task);
  };
  if (book.sheets.length === 0) return { layout: await open(), others: [] };

  const visible = book.sheets.filter((sheet) => !sheet.hidden);
  const choices = options.sheet === undefined ? visible : [askedFor(book.sheets, options.sheet)];
  if (choices.length === 0) choices.push(...book.sheets);
  const filled = new Set<string>();
  let best: { layout: Layout; sheet: string; score: number } | undefined;
  let failure: PlainError | undefined;
  for (const sheet of book.sheets) {
    const { name } = sheet;
    const competes = choices.includes(sheet);
    try {
      if (competes && (hints || !best || best.score < 0)) {
        const layout = await open(name);
        const score = scoreOf(layout, choices.length > 1 ? hints : undefined);
        if (!best || score > best.score) best = { layout, sheet: name, score };
        if (layout.top.length === 0) continue;
      } else {
        const grid = await book.grid({ ...options, sheet: name }, task);
        if ((await linesOf(grid, task).next()).done) continue;
      }
    } catch (error) {
      // A sheet that cannot be read must not stand in the way of one that can.
      if (!(error instanceof PlainError)) throw error;
      if (competes) failure ??= error;
    }
    filled.add(name);
  }
  task.signal.throwIfAborted();
  if (failure && (!best || best.score < 0)) throw failure;
  const { layout, sheet } = best as NonNullable<typeof best>;
  filled.delete(sheet);
  return { layout, sheet, others: [...filled] };
}

export function askedFor(sheets: Sheet[], asked: string | number): Sheet {
  const sheet = sheets.find(({ name }, position) => asked === name || asked === position);
  if (sheet) return sheet;
  const names = sheets.map(({ name }) => name);
  throw new PlainError('invalid-option', 'error.unknownSheet', { sheet: String(asked), sheets: names });
}

/** Below 0 for a sheet without data, and lowest for one without cells. */
function scoreOf(layout: Layout, hints?: SchemaHints): number {
  if (layout.sample.length === 0) return layout.top.length > 0 ? -1 : -2;
  const headers = headersOf(layout);
  const rows = layout.sample
    .slice(0, ROWS_FOR_FIT)
    .map(({ cells }) => headers.map((_, at) => cells[at] ?? ''));
  return hints?.fit(headers, rows) ?? 0;
}
