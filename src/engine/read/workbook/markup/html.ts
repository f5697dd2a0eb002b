import { PlainError } from '../../../plain-error.js';
import type { Task } from '../../../task.js';
import { LIMITS } from '../../limits.js';
import type { Budget } from '../budget.js';
import {
  addCell,
  addMerge,
  addRow,
  newRow,
  type ParsedSheet,
  type Row,
  type SheetContent,
} from '../sheet.js';
import { countIn, readAttributes, walkMarkup, type Attributes, type MarkupVisitor } from './tags.js';

const ROW_GROUPS = new Set(['thead', 'tbody', 'tfoot']);
const LINE_BLOCKS = new Set(['p', 'div', 'li', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6']);
/** A table within a cell is also that cell's text, if it has no more cells than this. */
const MOST_CELLS_OF_INNER_TEXT = 20;
/** Each level holds the text of all within it. */
const DEEPEST_NESTING = 100;

/** Each table of a web page as a sheet of text, named by its caption. */
export async function readHtml(markup: string, budget: Budget, task: Task): Promise<ParsedSheet[]> {
  const page = new Page(budget);
  await walkMarkup(markup, 'html', page, task);
  return page.finish();
}

class Page implements MarkupVisitor {
  private readonly tables: Table[] = [];
  private readonly openTables: Table[] = [];

  constructor(private readonly budget: Budget) {}

  open(name: string, attributes: string): void {
    if (name === 'table') {
      const outer = this.openTables.at(-1);
      const table = new Table(outer?.isInCell ? outer.depth + 1 : 1, this.budget);
      if (table.depth > DEEPEST_NESTING)
        throw new PlainError('too-deeply-nested', 'error.nestedTooDeep', { limit: DEEPEST_NESTING });
      this.tables.push(table);
      this.openTables.push(table);
    } else {
      this.openTables.at(-1)?.open(name, attributes);
    }
  }

  close(name: string): void {
    if (name === 'table') this.endTable();
    else if (name === 'body' || name === 'html') this.endAllTables();
    else this.openTables.at(-1)?.close(name);
  }

  text(text: string): void {
    this.openTables.at(-1)?.write(text.replace(/[ \t\r\n\f]+/g, ' '));
  }

  finish(): ParsedSheet[] {
    for (const { content } of this.openTables) {
      content.notices = [{ code: 'unfinished-table', message: { key: 'notice.unfinishedTable' } }];
    }
    this.endAllTables();
    return this.tables
      .filter(({ isOnlyText }) => !isOnlyText)
      .map(({ caption, content }) => ({ name: caption, hidden: false, content }));
  }

  private endAllTables(): void {
    while (this.openTables.length > 0) this.endTable();
  }

  private endTable(): void {
    const table = this.openTables.pop();
    if (!table) return;
    table.endGroup();
    const outer = this.openTables.at(-1);
    if (!outer?.isInCell || table.cellCount > MOST_CELLS_OF_INNER_TEXT) return;
    outer.breakLine();
    outer.write(table.lines().join('\n'));
    outer.breakLine();
    table.isOnlyText = table.content.rows.length <= 1;
  }
}

/** End tags are optional in HTML, so whatever starts also ends what came before it. */
class Table {
  readonly content: SheetContent = { rows: [], merges: [] };
  caption = '';
  cellCount = 0;
  isOnlyText = false;
  private rowCount = 0;
  private row?: Row;
  private nextColumn = 0;
  /** Where the pieces of text go: a column, or the caption. */
  private target?: number | 'caption';
  private pieces: string[] = [];
  /** For each column, the first row that no cell from above reaches. */
  private freeFrom: number[] = [];
  private firstMergeOfGroup = 0;

  constructor(
    readonly depth: number,
    private readonly budget: Budget,
  ) {}

  get isInCell(): boolean {
    return typeof this.target === 'number';
  }

  open(name: string, attributes: string): void {
    if (name === 'td' || name === 'th') this.startCell(readAttributes(attributes));
    else if (name === 'tr') this.startRow(isHidden(readAttributes(attributes)));
    else if (name === 'br') this.write('\n');
    else if (name === 'caption' && !this.row) this.target = 'caption';
    else if (ROW_GROUPS.has(name)) this.endGroup();
    else if (LINE_BLOCKS.has(name)) this.breakLine();
  }

  close(name: string): void {
    if (name === 'td' || name === 'th' || name === 'caption') this.endText();
    else if (name === 'tr') this.endRow();
    else if (ROW_GROUPS.has(name)) this.endGroup();
    else if (LINE_BLOCKS.has(name)) this.breakLine();
  }

  write(text: string): void {
    if (this.target !== undefined) this.pieces.push(text);
  }

  breakLine(): void {
    while (this.pieces.at(-1) === ' ') this.pieces.pop();
    if (this.pieces.at(-1) !== '\n') this.write('\n');
  }

  lines(): string[] {
    return this.content.rows.map(({ values }) =>
      values.map((value) => ('text' in value ? value.text : '')).join(' '),
    );
  }

  /** No cell reaches beyond its head, body or foot. */
  endGroup(): void {
    this.endRow();
    const { merges } = this.content;
    for (const merge of merges.slice(this.firstMergeOfGroup)) {
      merge.bottom = Math.min(merge.bottom, this.rowCount - 1);
    }
    this.firstMergeOfGroup = merges.length;
    this.freeFrom = [];
  }

  private startRow(hidden: boolean): Row {
    this.endRow();
    this.nextColumn = 0;
    this.row = newRow(this.rowCount++, hidden);
    return this.row;
  }

  private endRow(): void {
    this.endText();
    if (this.row) addRow(this.content, this.row, this.budget);
    this.row = undefined;
  }

  private startCell(attributes: Attributes): void {
    this.endText();
    const { index } = this.row ?? this.startRow(false);
    let column = this.nextColumn;
    while (this.freeFrom[column] > index) column++;
    const width = countIn(attributes, 'colspan', 1);
    const height = countIn(attributes, 'rowspan', attributes.get('rowspan') === '0' ? LIMITS.rows : 1);
    addMerge(this.content, index, column, height, width);
    this.target = column;
    this.nextColumn = column + width;
    this.cellCount++;
    if (height === 1) return;
    for (; column < Math.min(this.nextColumn, LIMITS.columns); column++)
      this.freeFrom[column] = index + height;
  }

  private endText(): void {
    const joined = this.pieces
      .join('')
      .replace(/ {2,}/g, ' ')
      .replace(/ ?\n ?/g, '\n');
    // Trimming also empties the cells that hold only `&nbsp;` to keep their borders.
    const text = joined.trim();
    if (this.target === 'caption') this.caption = text;
    else if (this.row && this.target !== undefined) addCell(this.row, this.target, { text, kind: 'text' });
    this.target = undefined;
    this.pieces = [];
  }
}

function isHidden(attributes: Attributes): boolean {
  return attributes.has('hidden') || /display\s*:\s*none/i.test(attributes.get('style') ?? '');
}
