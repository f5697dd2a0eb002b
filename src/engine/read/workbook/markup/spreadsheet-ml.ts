import type { Task } from '../../../task.js';
import type { Budget } from '../budget.js';
import { damagedWorkbook } from '../errors.js';
import { formatReader, meaningOf, type NumberFormat } from '../number-format.js';
import { isoText, serialOf } from '../serial-date.js';
import type { CellValue, ParsedSheet, Row, SheetContent } from '../sheet.js';
import { addCell, addMerge, addRow, booleanValue, newRow, UNCALCULATED } from '../sheet.js';
import {
  countIn,
  readAttributes,
  walkMarkup,
  xmlNumber,
  type Attributes,
  type MarkupVisitor,
} from './tags.js';

/** Formats that go by a name, whose letters must not be read as a code. */
const NAMED_FORMATS = new Map([
  ['General Number', 'General'],
  ['General Date', 'yyyy-mm-dd hh:mm'],
  ['Long Date', 'dddd, mmmm d, yyyy'],
  ['Medium Date', 'dd-mmm-yy'],
  ['Short Date', 'yyyy-mm-dd'],
  ['Long Time', 'h:mm:ss AM/PM'],
  ['Medium Time', 'h:mm AM/PM'],
  ['Short Time', 'hh:mm'],
  ['Currency', '#,##0.00'],
  ['Euro Currency', '"€"#,##0.00'],
  ['Fixed', '0.00'],
  ['Standard', '#,##0.00'],
  ['Percent', '0.00%'],
  ['Scientific', '0.00E+00'],
  ['Yes/No', '"Yes";"Yes";"No"'],
  ['True/False', '"True";"True";"False"'],
  ['On/Off', '"On";"On";"Off"'],
]);

/** The sheets of an "XML Spreadsheet 2003". */
export async function readSpreadsheetMl(markup: string, budget: Budget, task: Task): Promise<ParsedSheet[]> {
  const reader = new SpreadsheetMlReader(budget);
  await walkMarkup(markup, 'xml', reader, task);
  if (!reader.isComplete) throw damagedWorkbook();
  return reader.sheets;
}

interface OpenCell {
  attributes: Attributes;
  /** Absent until its `Data` element. */
  type?: string;
  text: string;
}

class SpreadsheetMlReader implements MarkupVisitor {
  readonly sheets: ParsedSheet[] = [];
  isComplete = false;
  private readonly codes = new Map<string | undefined, string | undefined>();
  private styleId?: string;
  private formatOf = formatReader(false);
  private content: SheetContent = { rows: [], merges: [] };
  private columnStyles: { end: number; id?: string }[] = [];
  private row?: Row;
  private rowStyle?: string;
  private nextRow = 0;
  private column = 0;
  private cell?: OpenCell;
  private reading?: 'data' | 'comment' | 'visible';

  constructor(private readonly budget: Budget) {}

  open(name: string, source: string): void {
    if (this.reading) return;
    const attributes = readAttributes(source);
    if (name === 'cell') this.startCell(attributes);
    else if (name === 'data' && this.cell) this.startData(this.cell, attributes);
    else if (name === 'row') this.startRow(attributes);
    else if (name === 'column') this.addColumns(attributes);
    else if (name === 'worksheet') this.startSheet(attributes);
    else if (name === 'comment') this.reading = 'comment';
    else if (name === 'visible') this.reading = 'visible';
    else if (name === 'date1904') this.formatOf = formatReader(true);
    else if (name === 'style') this.startStyle(attributes);
    else if (name === 'numberformat') this.codes.set(this.styleId, attributes.get('format') ?? 'General');
  }

  close(name: string): void {
    if (this.reading) {
      if (name === this.reading) this.reading = undefined;
    } else if (name === 'cell') {
      this.endCell();
    } else if (name === 'row') {
      this.endRow();
    } else if (name === 'workbook') {
      this.endRow();
      this.isComplete = true;
    }
  }

  text(text: string): void {
    const sheet = this.sheets.at(-1);
    if (this.reading === 'data' && this.cell) this.cell.text += text;
    else if (this.reading === 'visible' && sheet) sheet.hidden = text.includes('Hidden');
  }

  private startStyle(attributes: Attributes): void {
    this.styleId = attributes.get('id') ?? '';
    this.codes.set(this.styleId, this.codes.get(attributes.get('parent')));
  }

  private startSheet(attributes: Attributes): void {
    this.endRow();
    this.content = { rows: [], merges: [] };
    this.sheets.push({ name: attributes.get('name') ?? '', hidden: false, content: this.content });
    this.columnStyles = [];
    this.nextRow = 0;
  }

  private addColumns(attributes: Attributes): void {
    const next = this.columnStyles.at(-1)?.end ?? 0;
    const first = countIn(attributes, 'index', next + 1) - 1;
    const end = first + 1 + countIn(attributes, 'span', 0);
    this.columnStyles.push({ end: first }, { end, id: attributes.get('styleid') });
    if (attributes.get('hidden') === '1') (this.content.hiddenColumns ??= []).push([first, end - 1]);
  }

  private startRow(attributes: Attributes): void {
    this.endRow();
    const index = countIn(attributes, 'index', this.nextRow + 1) - 1;
    this.row = newRow(index, attributes.get('hidden') === '1');
    this.rowStyle = attributes.get('styleid');
    this.nextRow = index + 1 + countIn(attributes, 'span', 0);
    this.column = 0;
  }

  private endRow(): void {
    this.endCell();
    if (this.row) addRow(this.content, this.row, this.budget);
    this.row = undefined;
  }

  private startCell(attributes: Attributes): void {
    this.endCell();
    this.column = countIn(attributes, 'index', this.column + 1) - 1;
    this.cell = { attributes, text: '' };
  }

  private startData(cell: OpenCell, attributes: Attributes): void {
    cell.type = attributes.get('type') ?? 'String';
    this.reading = 'data';
  }

  private endCell(): void {
    const { cell, row, column } = this;
    if (!cell) return;
    if (!row) throw damagedWorkbook();
    const style =
      cell.attributes.get('styleid') ??
      this.rowStyle ??
      this.columnStyles.find(({ end }) => column < end)?.id;
    const code = this.codes.get(style) ?? 'General';
    addCell(row, column, this.valueOf(cell, this.formatOf(NAMED_FORMATS.get(code) ?? code)));
    const width = 1 + countIn(cell.attributes, 'mergeacross', 0);
    addMerge(this.content, row.index, column, 1 + countIn(cell.attributes, 'mergedown', 0), width);
    this.column += width;
    this.cell = undefined;
  }

  private valueOf({ attributes, type, text }: OpenCell, format: NumberFormat): CellValue | undefined {
    if (type === 'String') return { text, kind: 'text' };
    const trimmed = text.trim();
    if (trimmed === '') return attributes.has('formula') ? UNCALCULATED : undefined;
    if (type === 'Error') return { text: trimmed, kind: 'error' };
    if (type === 'Boolean') return booleanValue(/^(1|true)$/i.test(trimmed));
    if (type === 'DateTime') return this.dateValue(trimmed, format);
    const number = type === 'Number' ? xmlNumber(trimmed) : undefined;
    return number === undefined ? { text, kind: 'text' } : { number, format };
  }

  /** Times and lengths of time are spelled as dates near the epoch, which only their format tells apart. */
  private dateValue(iso: string, format: NumberFormat): CellValue {
    const number = serialOf(iso, format.from1904);
    if (number === undefined) return isoText(iso);
    const isDateFormat = 'showsFraction' in meaningOf(format, number);
    return { number, format: isDateFormat ? format : this.formatOf('yyyy-mm-dd') };
  }
}
