export interface XlsxColumn {
  name: string;
  /** In characters. */
  width?: number;
  /** What users type into the column stays text, and so keeps its zeros. */
  text?: boolean;
  /** Offered in a drop-down, if the format can hold the list. Other values can still be typed. */
  options?: string[];
}

export type XlsxCell = string | number | boolean | null;

export const MOST_ROWS = 1_048_576;
export const SCHEMAS = 'http://schemas.openxmlformats.org/';
export const NAMESPACE = `xmlns="${SCHEMAS}spreadsheetml/2006/main"`;

const TEXT_STYLE = 1;
const HEADER_STYLE = 2;
export const STYLES =
  `<styleSheet ${NAMESPACE}><fonts><font><sz val="11"/><name val="Calibri"/></font>` +
  '<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>' +
  '<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf numFmtId="0" fontId="0"/>' +
  '<xf numFmtId="49" fontId="0" applyNumberFormat="1"/>' +
  '<xf numFmtId="49" fontId="1" applyNumberFormat="1" applyFont="1"/></cellXfs></styleSheet>';

const LONGEST_LIST = 255;
const WIDEST = 255;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
/** Markup, what XML forbids or alters, and an underscore that would be taken for the start of an escape. */
// eslint-disable-next-line no-control-regex
const UNSAFE = /[&<>\0-\b\v-\x1f\ufffe\uffff]|_(?=x[\da-f]{1,4}[_\0-\x1f\ufffe\uffff])/gi;

/** Lone surrogates are left to the encoder, which writes U+FFFD for them. */
function escapeText(text: string): string {
  return text.replace(
    UNSAFE,
    (mark) => ENTITIES[mark] ?? `_x${mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
}

function letters(column: number): string {
  return (column < 26 ? '' : letters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

/** A spreadsheet keeps 15 digits, and has a narrower range than JavaScript. */
function fitsCell(value: number): boolean {
  const size = Math.abs(value);
  if (Number.isInteger(value) && size < 1e15) return true;
  return size >= 1e-307 && size < 1e308 && Number(value.toPrecision(15)) === value;
}

/** Text has the Text format, so that it becomes no formula or number even when the user edits it. */
export function rowXml(cells: XlsxCell[], row: number, style = TEXT_STYLE): string {
  let xml = `<row r="${row}">`;
  cells.forEach((cell, column) => {
    if (cell === null || cell === '') return;
    xml += `<c r="${letters(column)}${row}"`;
    if (typeof cell === 'boolean') xml += ` t="b"><v>${Number(cell)}</v></c>`;
    else if (typeof cell === 'number' && fitsCell(cell)) xml += `><v>${cell}</v></c>`;
    else {
      const text = escapeText(String(cell));
      const space = /\s/.test(text) ? ' xml:space="preserve"' : '';
      xml += ` s="${style}" t="inlineStr"><is><t${space}>${text}</t></is></c>`;
    }
  });
  return `${xml}</row>`;
}

function columnXml({ name, width, text, options }: XlsxColumn, index: number): string {
  const size = Math.min(width || Math.max(name.length + 2, 12), WIDEST);
  // A choice from a drop-down counts as typing: without the Text format, "01" would become 1.
  const style = text || options?.length ? TEXT_STYLE : 0;
  return `<col min="${index + 1}" max="${index + 1}" width="${size}" customWidth="1" style="${style}"/>`;
}

function dropDownXml({ options = [] }: XlsxColumn, index: number): string {
  const list = options.join().replaceAll('"', '""');
  if (!list || list.length > LONGEST_LIST || /[,\p{Cc}]/u.test(options.join(''))) return '';
  const range = `${letters(index)}2:${letters(index)}${MOST_ROWS}`;
  const formula = `<formula1>"${escapeText(list)}"</formula1>`;
  return `<dataValidation type="list" allowBlank="1" sqref="${range}">${formula}</dataValidation>`;
}

/** The format does not allow a list with nothing in it. */
function listXml(tag: string, items: string[]): string {
  const xml = items.join('');
  return xml && `<${tag}>${xml}</${tag}>`;
}

export function sheetStart(header: XlsxColumn[]): string {
  const names = header.map(({ name }) => name);
  return (
    `<worksheet ${NAMESPACE}><sheetViews><sheetView workbookViewId="0">` +
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>' +
    `${listXml('cols', header.map(columnXml))}<sheetData>${rowXml(names, 1, HEADER_STYLE)}`
  );
}

export function sheetEnd(header: XlsxColumn[]): string {
  return `</sheetData>${listXml('dataValidations', header.map(dropDownXml))}</worksheet>`;
}
