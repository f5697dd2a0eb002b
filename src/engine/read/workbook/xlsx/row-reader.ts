import { LIMITS } from '../../limits.js';
import { columnLetters } from '../../table/columns.js';
import type { Budget } from '../budget.js';
import { decodeEntities } from '../markup/entities.js';
import { readAttributes, xmlNumber, type Attributes } from '../markup/tags.js';
import type { NumberFormat } from '../number-format.js';
import { isoText, type CellText } from '../serial-date.js';
import { booleanValue, UNCALCULATED } from '../sheet.js';
import { declineUnless } from './declined.js';
import type { Links } from './links.js';
import { isOn } from './outline.js';
import { PackedRows } from './packed-rows.js';
import { matchAt, richText, unescapeText } from './strings.js';
import type { TextPool } from './text-pool.js';

/** What a workbook's sheets have in common. */
export interface SheetContext {
  /** The shared strings come first. */
  texts: TextPool;
  sharedCount: number;
  formats: NumberFormat[];
  budget: Budget;
}

const ROW = /\s*<row(?: r="(\d+)")?(\s[^<>]*[^<>/]|\s)?(\/?)>/y;
const ROW_END = /\s*<\/row>/y;
/** Nearly every cell that Excel writes: a shared string or a number. */
const PLAIN_CELL = /<c r="[A-Z]{1,3}[1-9]\d*"(?: s="\d+")?(?: t="[sn]")?><v>-?\d+(?:\.\d+)?<\/v><\/c>/y;
const element = (name: string): string =>
  String.raw`(<${name}(?:\s[^<>]*)?(?:/>|(?<!/)>([^<]*)</${name}>)\s*)?`;
const CELL = new RegExp(
  String.raw`\s*<c(?: r="(\w+)")?( [^<>]*?)??(?:(/)>|>\s*${element('f')}${element('v')}(?:<is>(.*?)</is>\s*)?</c>)`,
  'sy',
);
const LINK_FORMULA = /^HYPERLINK\(\s*"([^"]+)"\s*[,)]/;
const MOST_REMEMBERED_TAGS = 1000;
/** In bytes, on the low side, so that the rows seldom have to grow. */
const USUAL_CELL_SIZE = 30;
const NO_STYLE = 2 ** 16;
const [QUOTE, ZERO, NINE, LESS_THAN, BEFORE_A, LETTER_S, LETTER_T] = Array.from('"09<@st', (text) =>
  text.charCodeAt(0),
);

/** The row and column, from 0, of a reference such as `B7`. */
export function placeOf(reference: string): [row: number, column: number] {
  const match = /^([A-Z]{1,3})([1-9]\d*)$/.exec(reference);
  declineUnless(match);
  let column = 0;
  for (const letter of match[1]) column = column * 26 + letter.charCodeAt(0) - BEFORE_A;
  return [Number(match[2]) - 1, column - 1];
}

/** Reads `<row>` elements. It accounts for every character, and declines what is out of order or unknown. */
export class RowReader {
  readonly rows: PackedRows;
  /** From `HYPERLINK` formulas that spell out their address. */
  readonly links: Links = new Map();
  private row = -1;
  private column = -1;
  /** How far the text of a plain cell has been read. */
  private at = 0;
  private readonly remembered = new Map<string, Attributes>();

  constructor(
    private readonly context: SheetContext,
    size: number,
  ) {
    this.rows = new PackedRows(context.texts, context.formats, Math.ceil(size / USUAL_CELL_SIZE));
  }

  /** Gives where the rows end. */
  read(xml: string, start: number): number {
    for (let at = start; ;) {
      const tag = matchAt(ROW, xml, at);
      if (!tag) return at;
      const attributes = this.attributesIn(tag[2]);
      const number = tag[1] ?? attributes.get('r');
      const row = number === undefined ? this.row + 1 : wholeNumber(number) - 1;
      declineUnless(row > this.row && row < LIMITS.rows);
      this.row = row;
      this.column = -1;
      at += tag[0].length;
      if (!tag[3]) at = this.readCells(xml, at);
      this.rows.endRow(row, isOn(attributes, 'hidden'));
    }
  }

  private readCells(xml: string, start: number): number {
    for (let at = start; ;) {
      if (isAt(PLAIN_CELL, xml, at)) {
        this.readPlainCell(xml, at, PLAIN_CELL.lastIndex);
        at = PLAIN_CELL.lastIndex;
      } else if (isAt(ROW_END, xml, at)) {
        return ROW_END.lastIndex;
      } else {
        const cell = matchAt(CELL, xml, at);
        declineUnless(cell);
        this.readCell(cell);
        at += cell[0].length;
      }
    }
  }

  /** Its shape is known, so its pieces are picked out by position, and next to no strings are made. */
  private readPlainCell(xml: string, start: number, end: number): void {
    let at = start + '<c r="'.length;
    let column = 0;
    for (let code; (code = xml.charCodeAt(at)) > NINE; at++) column = column * 26 + code - BEFORE_A;
    this.moveTo(this.digitsAt(xml, at, QUOTE) - 1, column - 1);
    // From here on, `at` is where the next attribute's name would be.
    at = this.at + '" '.length;
    let style = NO_STYLE;
    if (xml.charCodeAt(at) === LETTER_S) {
      style = this.digitsAt(xml, at + 's="'.length, QUOTE);
      at = this.at + '" '.length;
    }
    const hasType = xml.charCodeAt(at) === LETTER_T;
    const valueStart = at + (hasType ? 't="s"><v>'.length : '<v>'.length);
    if (hasType && xml.charCodeAt(at + 't="'.length) === LETTER_S) {
      this.addShared(this.digitsAt(xml, valueStart, LESS_THAN));
    } else {
      this.rows.addNumber(this.column, Number(xml.slice(valueStart, end - '</v></c>'.length)), style);
    }
  }

  private digitsAt(xml: string, start: number, following: number): number {
    let at = start;
    let value = 0;
    let code;
    for (; (code = xml.charCodeAt(at)) >= ZERO && code <= NINE; at++) value = value * 10 + code - ZERO;
    declineUnless(code === following);
    this.at = at;
    return value;
  }

  private readCell([
    ,
    place,
    source,
    selfClosed,
    formula,
    formulaText,
    result,
    value = '',
    inline,
  ]: RegExpExecArray): void {
    const attributes = this.attributesIn(source);
    const reference = place ?? attributes.get('r');
    if (reference === undefined) this.moveTo(this.row, this.column + 1);
    else this.moveTo(...placeOf(reference));
    const { rows, column } = this;
    const address =
      formulaText?.startsWith('HYPERLINK(') && LINK_FORMULA.exec(decodeEntities(formulaText))?.[1];
    if (address) this.links.set(columnLetters(column) + (this.row + 1), structuredClone(address));
    const type = attributes.get('t') ?? 'n';
    const number = type === 'n' ? xmlNumber(value) : undefined;
    if (selfClosed) {
      declineUnless(/^(n|s|str|inlineStr)$/.test(type));
    } else if (inline !== undefined) {
      declineUnless(type === 'inlineStr');
      rows.addText(column, { text: richText(inline), kind: 'text' });
    } else if (value.trim() === '' && !(type === 'str' && result)) {
      if (formula) rows.addText(column, UNCALCULATED);
    } else if (type === 's') {
      this.addShared(wholeNumber(value));
    } else if (number !== undefined) {
      const style = attributes.get('s');
      rows.addNumber(column, number, style === undefined ? NO_STYLE : wholeNumber(style));
    } else {
      rows.addText(column, textOfType(type, value));
    }
  }

  private moveTo(row: number, column: number): void {
    declineUnless(row === this.row && column > this.column && column < LIMITS.columns);
    this.column = column;
  }

  private addShared(id: number): void {
    declineUnless(id < this.context.sharedCount);
    this.rows.addShared(this.column, id);
  }

  /** Apart from their places, a sheet's tags repeat a few sets of attributes. */
  private attributesIn(source = ''): Attributes {
    let attributes = this.remembered.get(source);
    if (!attributes) {
      if (this.remembered.size === MOST_REMEMBERED_TAGS) this.remembered.clear();
      attributes = readAttributes(source);
      this.remembered.set(source, attributes);
    }
    return attributes;
  }
}

function isAt(sticky: RegExp, xml: string, at: number): boolean {
  sticky.lastIndex = at;
  return sticky.test(xml);
}

function wholeNumber(text: string): number {
  declineUnless(/^\d+$/.test(text));
  return Number(text);
}

function textOfType(type: string, value: string): CellText {
  if (type === 'e') return { text: unescapeText(value.trim()), kind: 'error' };
  if (type === 'd') return isoText(unescapeText(value.trim()));
  if (type === 'b') {
    declineUnless(/^(0|1|false|true)$/.test(value));
    return booleanValue(value === '1' || value === 'true');
  }
  declineUnless(type === 'str' || type === 'inlineStr' || type === 'n');
  return { text: unescapeText(value), kind: 'text' };
}
