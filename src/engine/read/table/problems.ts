import type { MessageKey } from '../../../i18n/message.js';
import type { Level, Problem } from '../../findings.js';
import { cellsOf, type Block } from '../grid.js';
import type { Layout } from './layout.js';
import { firstFilled } from './lines.js';

const LONGEST_EXCERPT = 120;
const DAMAGE = new Map<string | undefined, MessageKey>([
  ['unclosed-quote', 'row.unclosedQuote'],
  ['bad-bytes', 'row.badBytes'],
  ['bad-json', 'row.badJson'],
]);

/** A shortened copy, cut between characters. */
export function excerpt(text: string): string {
  const start = text.slice(0, LONGEST_EXCERPT).replace(/[\ud800-\udbff]$/, '');
  return structuredClone(start.length < text.length ? `${start}…` : start);
}

/** The gravest thing that is wrong with a record as a whole. */
export function problemOf(
  layout: Layout,
  block: Block,
  record: number,
  footer: boolean,
): Problem | undefined {
  const mark = block.mark(record);
  const extra = firstFilled(block, record, layout.width);
  if (!mark && extra < 0 && !footer) return undefined;

  const problem = (level: Level, code: string, key: MessageKey, value = ''): Problem => {
    const params = { row: String(block.rowNumber(record)), text: excerpt(block.text(record)) };
    return { level, code, message: { key, params: value ? { ...params, value } : params } };
  };
  const damage = DAMAGE.get(mark);
  if (mark && damage) return problem('error', mark, damage);
  if (extra >= 0) {
    const value = excerpt(block.cell(record, extra).trim());
    return block.width(record) > layout.frame
      ? problem('error', 'extra-cells', 'row.extraCells', value)
      : problem('warning', 'extra-cells', 'row.outsideColumns', value);
  }
  if (footer) return problem('warning', 'footer', 'row.footer');
  const quote = layout.grid.reading.quote || '"';
  if (mark === 'stray-quote' && cellsOf(block, record).some((cell) => isHalfQuoted(cell.trim(), quote))) {
    return problem('warning', mark, 'row.strayQuote');
  }
  return undefined;
}

/** Inches (`24"`) and quoted words (`"Big" Joe`) are plain text. A lone quote at a cell's edge may mean a wrong cut. */
function isHalfQuoted(cell: string, quote: string): boolean {
  const atEdge = cell.startsWith(quote) || (cell.endsWith(quote) && !/\d.$/.test(cell));
  return atEdge && cell.split(quote).length % 2 === 0;
}
