import type { CellKind } from '../../../cell-kind.js';
import { LIMITS } from '../../limits.js';
import { readAttributes, xmlNumber } from '../markup/tags.js';
import { isoText, type CellText } from '../serial-date.js';

/**
 * SheetJS reads a formula without a result as 0, forgets newer errors such as `#SPILL!`, and reads `1,5` as 1.
 * So those cells reach it as text behind this noncharacter and their kind, and are unmarked afterwards.
 */
const MARK = '\uFDD0';
const ESCAPED_MARK = '_xFDD0_';
const MARKED = /^\uFDD0(error|date|uncalculated):(.*)$/s;

const element = (name: string): string =>
  String.raw`<(?:\w+:)?${name}(?:\s[^<>]*)?(?:/>|(?<!/)>([^<]*)</(?:\w+:)?${name}>)\s*`;
const VALUE_CELL = new RegExp(
  String.raw`<(?:\w+:)?c(\s[^<>]*)?(?<!/)>\s*(${element('f')})?(${element('v')})?</(?:\w+:)?c>`,
  'g',
);
const CELL_TYPE = /\st\s*=\s*["'](\w*)["']/;
/** SheetJS does work for every cell or column that these span. */
const SPANNING_ELEMENTS = /<(?:\w+:)?(?:hyperlink|col)\s[^<>]*>/g;
/** SheetJS does not count these, which would shift all that follow. */
const EMPTY_ITEM = /<((?:\w+:)?(?:si|row))(\s[^<>]*)?\/>/g;
const TEXT_BEFORE_RUNS =
  /<(?:\w+:)?(?:si|is)>(?=\s*<(?:\w+:)?t\b[^<>]*(?:\/>|>[^<]*<\/[\w:]+>)\s*<(?:\w+:)?r>)/g;
const LONG_REFERENCE = /&#(\d{5,7}|x[\da-f]{5,6});/gi;

/** Rewrites what SheetJS would misread in a part of an xlsx file. The text has one character for each byte. */
export function repairPart(xml: string): string {
  const root = /<(?:\w+:)?([a-z]\w*)/i.exec(xml)?.[1];
  if (root === 'sst') return repairShared(xml);
  if (root !== 'worksheet') return xml;
  // SheetJS takes a sheet that stops halfway for an empty one, but reports no sheet at all for an empty part.
  if (!/<\/(?:\w+:)?worksheet\s*>|<(?:\w+:)?worksheet\b[^<>]*\/>/.test(xml)) return '';
  return repairShared(withoutSpans(xml).replace(VALUE_CELL, repairCell));
}

/** Hidden columns stay, as long as they are in order and so cannot span more than one sheet's width. */
function withoutSpans(xml: string): string {
  let end = 0;
  return xml.replace(SPANNING_ELEMENTS, (tag) => {
    const attributes = readAttributes(tag);
    const [min, max] = [Number(attributes.get('min')), Number(attributes.get('max'))];
    const isHidden = /^(1|true)$/.test(attributes.get('hidden') ?? '');
    if (!(isHidden && end < min && min <= max && max <= LIMITS.columns)) return '';
    end = max;
    return `<col min="${min}" max="${max}" hidden="1"/>`;
  });
}

/** What sheets and the table of strings both need. */
function repairShared(xml: string): string {
  const counted = xml.replace(EMPTY_ITEM, '<$1$2></$1>');
  // An empty first run makes SheetJS read on after the plain text.
  return counted.replace(TEXT_BEFORE_RUNS, '$&<r></r>').replace(LONG_REFERENCE, escapeHalves);
}

/** SheetJS cuts a reference to 16 bits, which turns an emoji into another character. */
function escapeHalves(reference: string, digits: string): string {
  const code = Number(`0${digits}`);
  if (code <= 0xffff || code > 0x10ffff) return reference;
  return String.fromCodePoint(code).replace(/./gs, (half) => `_x${half.charCodeAt(0).toString(16)}_`);
}

function repairCell(
  cell: string,
  attributes = '',
  formula?: string,
  _formulaText?: string,
  result?: string,
  value = '',
): string {
  const type = CELL_TYPE.exec(attributes)?.[1] ?? 'n';
  const isEmptyText = type === 'str' && result !== undefined;
  let text: string;
  if (value.trim() === '' && !isEmptyText) text = formula ? marked('uncalculated', '') : '';
  else if (type === 'e') text = marked('error', value);
  else if (type === 'd') text = marked('date', value);
  else if (type === 'str' || type === 'inlineStr') text = value;
  else if (type === 'n' && xmlNumber(value) === undefined) text = value;
  else return cell;
  return `<c${attributes.replace(CELL_TYPE, '')} t="inlineStr"><is><t>${text}</t></is></c>`;
}

function marked(kind: CellKind, text: string): string {
  return `${ESCAPED_MARK}${kind}:${text.trim()}`;
}

/** What a text cell from SheetJS stands for. */
export function unmark(text: string): CellText {
  const match = text[0] === MARK && MARKED.exec(text);
  if (!match) return { text, kind: 'text' };
  return match[1] === 'date' ? isoText(match[2]) : { text: match[2], kind: match[1] as CellKind };
}
