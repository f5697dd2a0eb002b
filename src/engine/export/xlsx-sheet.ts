export interface XlsxColumn {
  name: string;
  /** In characters. */
  width?: number;
  /** What users type into the column stays text, and so keeps its zeros. */
  text?: boolean;
  /** Offered in a drop-down, if the format can hold the list. Other values can still be typed. */
  options?: string[];
  /** Shows a star after the name. The cell's text stays the name, so it is matched as before. */
  required?: boolean;
  /** Shown while a cell of the column is selected. */
  note?: string;
}

type Value = string | number | boolean | null;

/** A plain value, or one in a tinted cell. */
export type XlsxCell = Value | { value: Value; mark: keyof typeof MARKS };

export const MOST_ROWS = 1_048_576;
export const SCHEMAS = 'http://schemas.openxmlformats.org/';
export const NAMESPACE = `xmlns="${SCHEMAS}spreadsheetml/2006/main"`;

const TEXT_STYLE = 1;
/** Each of these styles is followed by its form for text. */
const MARKS = { error: 2, warning: 4, header: 6, required: 8 };
const TINTS = ['FFC7CE', 'FFEB9C', 'EDEFF3'];
const styleXml = (format: number, font: number, fill: number): string =>
  `<xf numFmtId="${format}" fontId="${font}" fillId="${fill}" applyNumberFormat="1" applyFont="1" applyFill="1"/>`;
const stylePair = (font: number, fill: number, text = 49): string =>
  styleXml(0, font, fill) + styleXml(text, font, fill);
export const STYLES =
  `<styleSheet ${NAMESPACE}><numFmts><numFmt numFmtId="164" formatCode="@&quot; *&quot;"/></numFmts>` +
  '<fonts><font><sz val="11"/><name val="Calibri"/></font>' +
  '<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>' +
  '<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>' +
  TINTS.map(
    (tint) => `<fill><patternFill patternType="solid"><fgColor rgb="FF${tint}"/></patternFill></fill>`,
  ).join('') +
  '</fills><borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs>' +
  `${stylePair(0, 0)}${stylePair(0, 2)}${stylePair(0, 3)}${stylePair(1, 4)}${stylePair(1, 4, 164)}</cellXfs></styleSheet>`;

/** Excel calls a file damaged if a note or a list is longer. */
const LONGEST_NOTE = 255;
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
export function rowXml(cells: XlsxCell[], row: number): string {
  let xml = `<row r="${row}">`;
  cells.forEach((given, column) => {
    const isMarked = typeof given === 'object' && given !== null;
    const cell = isMarked ? given.value : given;
    const mark = isMarked ? MARKS[given.mark] : 0;
    const isEmpty = cell === null || cell === '';
    if (isEmpty && !mark) return;
    xml += `<c r="${letters(column)}${row}"`;
    const tint = mark ? ` s="${mark}"` : '';
    if (isEmpty) xml += ` s="${mark + TEXT_STYLE}"/>`;
    else if (typeof cell === 'boolean') xml += `${tint} t="b"><v>${Number(cell)}</v></c>`;
    else if (typeof cell === 'number' && fitsCell(cell)) xml += `${tint}><v>${cell}</v></c>`;
    else {
      const text = escapeText(String(cell));
      const space = /\s/.test(text) ? ' xml:space="preserve"' : '';
      xml += ` s="${mark + TEXT_STYLE}" t="inlineStr"><is><t${space}>${text}</t></is></c>`;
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

/** A column's note and its drop-down. */
function guidanceXml({ options = [], note = '' }: XlsxColumn, index: number): string {
  const column = letters(index);
  const short = note.length > LONGEST_NOTE ? `${note.slice(0, LONGEST_NOTE - 1)}…` : note;
  const prompt =
    short &&
    ` showInputMessage="1" prompt="${escapeText(short).replaceAll('"', '&quot;').replaceAll('\n', '_x000A_')}"`;
  const noteOn = (range: string): string => prompt && `<dataValidation${prompt} sqref="${range}"/>`;
  const list = options.join().replaceAll('"', '""');
  if (!list || list.length > LONGEST_LIST || /[,\p{Cc}]/u.test(options.join('')))
    return noteOn(`${column}1:${column}${MOST_ROWS}`);
  const formula = `<formula1>"${escapeText(list)}"</formula1>`;
  return `${noteOn(`${column}1`)}<dataValidation type="list" allowBlank="1"${prompt} sqref="${column}2:${column}${MOST_ROWS}">${formula}</dataValidation>`;
}

/** The format does not allow a list with nothing in it. */
function listXml(tag: string, items: string[]): string {
  const xml = items.join('');
  return xml && `<${tag}>${xml}</${tag}>`;
}

export function sheetStart(header: XlsxColumn[]): string {
  const names = header.map(({ name, required }): XlsxCell => ({
    value: name,
    mark: required ? 'required' : 'header',
  }));
  return (
    `<worksheet ${NAMESPACE}><sheetViews><sheetView workbookViewId="0">` +
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>' +
    `${listXml('cols', header.map(columnXml))}<sheetData>${rowXml(names, 1)}`
  );
}

export function sheetEnd(header: XlsxColumn[]): string {
  return `</sheetData>${listXml('dataValidations', header.map(guidanceXml))}</worksheet>`;
}
