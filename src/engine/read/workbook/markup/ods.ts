import type { Task } from '../../../task.js';
import type { Budget } from '../budget.js';
import { damagedWorkbook } from '../errors.js';
import type { ParsedSheet, Row, SheetContent } from '../sheet.js';
import { addCell, addMerge, addRow, checkCellLength, newRow } from '../sheet.js';
import { odsValue } from './ods-value.js';
import { countIn, readAttributes, walkMarkup, type Attributes, type MarkupVisitor } from './tags.js';

/** Elements whose paragraphs and tables are not the sheet's: comments, drawings, links and old revisions. */
const ASIDES = new Set([
  'annotation',
  'shapes',
  'frame',
  'custom-shape',
  'dde-links',
  'tracked-changes',
  'ruby-text',
]);

/** The sheets of an OpenDocument spreadsheet. Repeated empty rows and cells are only counted. */
export async function readOds(markup: string, budget: Budget, task: Task): Promise<ParsedSheet[]> {
  const reader = new OdsReader(budget);
  await walkMarkup(markup, 'xml', reader, task);
  if (!reader.isComplete) throw damagedWorkbook();
  return reader.sheets;
}

function isHidden(attributes: Attributes): boolean {
  return (attributes.get('visibility') ?? 'visible') !== 'visible';
}

interface OpenCell {
  attributes: Attributes;
  isError: boolean;
  depth: number;
  /** Absent until its first paragraph. */
  shown?: string;
  inParagraph: boolean;
}

class OdsReader implements MarkupVisitor {
  readonly sheets: ParsedSheet[] = [];
  isComplete = false;
  private readonly hiddenStyles = new Set<string | undefined>();
  private styleName?: string;
  private depth = 0;
  private asideDepth?: number;
  private content: SheetContent = { rows: [], merges: [] };
  private row: Row = newRow(0, false);
  private rowRepeats = 1;
  private column = 0;
  private cell?: OpenCell;

  constructor(private readonly budget: Budget) {}

  open(name: string, source: string): void {
    this.depth++;
    if (this.asideDepth !== undefined) return;
    if (ASIDES.has(name)) this.asideDepth = this.depth;
    else if (this.cell) this.openInCell(this.cell, name, source);
    else if (name === 'table-cell' || name === 'covered-table-cell') this.startCell(source);
    else if (name === 'table-row') this.startRow(readAttributes(source));
    else if (name === 'table-column') this.addColumns(readAttributes(source));
    else if (name === 'table') this.startSheet(readAttributes(source));
    else if (name === 'style') this.styleName = readAttributes(source).get('name');
    else if (name === 'table-properties' && readAttributes(source).get('display') === 'false') {
      this.hiddenStyles.add(this.styleName);
    }
  }

  close(name: string): void {
    const depth = this.depth--;
    if (this.asideDepth !== undefined) {
      if (depth === this.asideDepth) this.asideDepth = undefined;
    } else if (this.cell) {
      if (depth === this.cell.depth) this.endCell(this.cell);
      else if (name === 'p' || name === 'h') this.cell.inParagraph = false;
    } else if (name === 'table-row') {
      this.endRow();
    } else if (name === 'spreadsheet') {
      this.isComplete = true;
    }
  }

  text(text: string): void {
    if (this.cell?.inParagraph && this.asideDepth === undefined) this.cell.shown += text;
  }

  private startSheet(attributes: Attributes): void {
    const hidden = this.hiddenStyles.has(attributes.get('style-name'));
    this.content = { rows: [], merges: [] };
    this.sheets.push({ name: attributes.get('name') ?? '', hidden, content: this.content });
    this.row = newRow(0, false);
    this.column = 0;
  }

  private addColumns(attributes: Attributes): void {
    const first = this.column;
    this.column += countIn(attributes, 'number-columns-repeated', 1);
    if (isHidden(attributes)) (this.content.hiddenColumns ??= []).push([first, this.column - 1]);
  }

  private startRow(attributes: Attributes): void {
    this.row.hidden = isHidden(attributes);
    this.rowRepeats = countIn(attributes, 'number-rows-repeated', 1);
    this.column = 0;
  }

  private endRow(): void {
    const { row, rowRepeats } = this;
    addRow(this.content, row, this.budget, rowRepeats);
    this.row = newRow(row.index + rowRepeats, false);
  }

  private startCell(source: string): void {
    // LibreOffice says so in a second `value-type`, under a prefix of its own.
    const isError = /value-type=["']error["']/.test(source);
    this.cell = { attributes: readAttributes(source), isError, depth: this.depth, inParagraph: false };
  }

  private openInCell(cell: OpenCell, name: string, source: string): void {
    if (this.depth === cell.depth + 1 && name !== 'p' && name !== 'h' && name !== 'list') {
      this.asideDepth = this.depth;
    } else if (name === 'p' || name === 'h') {
      cell.shown = cell.shown === undefined ? '' : `${cell.shown}\n`;
      cell.inParagraph = true;
    } else if (name === 's') {
      const spaces = countIn(readAttributes(source), 'c', 1);
      checkCellLength(this.row, (cell.shown?.length ?? 0) + spaces);
      this.budget.addText(spaces);
      this.text(' '.repeat(spaces));
    } else if (name === 'tab') {
      this.text('\t');
    } else if (name === 'line-break') {
      this.text('\n');
    }
  }

  private endCell({ attributes, shown, isError }: OpenCell): void {
    const value = odsValue(attributes, shown, isError);
    const repeats = countIn(attributes, 'number-columns-repeated', 1);
    if (value) {
      this.budget.addRepeats(repeats - 1);
      for (let copy = 0; copy < repeats; copy++) addCell(this.row, this.column + copy, value);
    }
    const height = countIn(attributes, 'number-rows-spanned', 1);
    addMerge(
      this.content,
      this.row.index,
      this.column,
      height,
      countIn(attributes, 'number-columns-spanned', 1),
    );
    this.column += repeats;
    this.cell = undefined;
  }
}
