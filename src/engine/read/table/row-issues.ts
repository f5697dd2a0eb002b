import type { MessageKey } from '../../../i18n/message.js';
import type { Issue, Level } from '../../issue.js';
import { cellsOf, type Block } from '../grid.js';
import type { Layout } from './layout.js';
import { firstFilled, isValue } from './lines.js';
import type { SumLine } from './non-records/sum-lines.js';
import type { Repair } from './repairs.js';

const LONGEST_EXCERPT = 120;
const DAMAGE = new Map<string | undefined, MessageKey>([
  ['unclosed-quote', 'row.unclosedQuote'],
  ['bad-bytes', 'row.badBytes'],
  ['bad-json', 'row.badJson'],
]);

/** A line that is no record, but might be taken for one. */
export type Footer = SumLine | 'explanation';

/** A shortened copy, cut between characters. */
export function excerpt(text: string): string {
  const start = text.slice(0, LONGEST_EXCERPT).replace(/[\ud800-\udbff]$/, '');
  return structuredClone(start.length < text.length ? `${start}…` : start);
}

/** The gravest thing that is wrong with a record as a whole. */
export function rowIssueOf(
  layout: Layout,
  block: Block,
  record: number,
  footer: Footer | undefined,
  repair: Repair | undefined,
): Issue | undefined {
  const mark = block.mark(record);
  const extra = firstFilled(block, record, layout.width);
  const isTooWide = block.width(record) > layout.frame;
  const isHeader = reordersHeader(layout, block, record);
  if (!mark && extra < 0 && !footer && !isTooWide && !isHeader && !repair?.code) return undefined;

  const issue = (level: Level, code: string, key: MessageKey, value = ''): Issue => {
    const params = { row: String(block.rowNumber(record)), text: excerpt(block.text(record)) };
    return { level, code, origin: 'record', message: { key, params: value ? { ...params, value } : params } };
  };
  const damage = DAMAGE.get(mark);
  if (mark && damage) return issue('error', mark, damage);
  if (extra >= 0) {
    const value = excerpt(block.cell(record, extra).trim());
    return isTooWide
      ? issue('error', 'extra-cells', 'row.extraCells', value)
      : issue('warning', 'extra-cells', 'row.outsideColumns', value);
  }
  if (isHeader) return issue('error', 'reordered-header', 'row.reorderedHeader');
  if (footer === 'explanation') return issue('warning', 'explanation', 'row.explanation');
  if (footer) return issue('warning', 'footer', footer === 'balance' ? 'row.balance' : 'row.footer');
  if (repair?.code) return issue('warning', repair.code, `row.${repair.code}`);
  const cells = cellsOf(block, record);
  // An unquoted `Doe, Jo` pushes out the last cell, which leaves no other trace if that one is blank.
  if (isTooWide && cells.some((cell) => /^ \S/.test(cell)))
    return issue('warning', 'extra-cells', 'row.splitCell');
  if (mark !== 'stray-quote') return undefined;
  const quote = layout.grid.reading.quote || '"';
  if (cells.some((cell) => isHalfQuoted(cell.trim(), quote))) return issue('warning', mark, 'row.strayQuote');
  return /[\r\n]/.test(block.text(record)) ? issue('warning', mark, 'row.joinedLines') : undefined;
}

/** As where a second export was pasted below the first. An exact repeat never gets here. */
function reordersHeader({ header }: Layout, block: Block, record: number): boolean {
  const line = header.at(-1);
  if (!line || line.filled < 2) return false;
  const first = block.cell(record, 0);
  if (!first || !line.cells.includes(first) || line.looks.some(isValue)) return false;
  const cells = new Set(cellsOf(block, record).map((cell) => cell.trim()));
  return line.cells.every((name) => cells.has(name));
}

/** Inches (`24"`) and quoted words (`"Big" Joe`) are plain text. A lone quote at a cell's edge may mean a wrong cut. */
function isHalfQuoted(cell: string, quote: string): boolean {
  const atEdge = cell.startsWith(quote) || (cell.endsWith(quote) && !/\d.$/.test(cell));
  return atEdge && cell.split(quote).length % 2 === 0;
}
