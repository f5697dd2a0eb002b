import { LIMITS } from '../../limits.js';
import { readAttributes } from '../markup/tags.js';
import type { StoredSheet } from '../row-store.js';
import { isVisible, type Range } from '../sheet.js';
import { declineUnless } from './declined.js';
import { addLinks, linksOf } from './links.js';
import { isOn } from './outline.js';
import type { Package } from './package.js';
import { placeOf, RowReader, type SheetContext } from './row-reader.js';

const HEAD = /^\s*(?:<\?[^<>]*>\s*)*<worksheet\b.*?<sheetData\s*(\/?)>/s;
const COLUMNS = /<(?:\w+:)?col\s([^<>]*?)\/?>/g;
const MERGES = /<(?:\w+:)?mergeCell\b(?: ref=["'](\w+)(?::(\w+))?["']\s*\/?>)?/g;
/** A comment or the like, which may hide tags; or cells outside their place. */
const UNEXPECTED = /<!|<(?:\w+:)?sheetData\b/;

export async function readWorksheet(
  parts: Package,
  path: string,
  context: SheetContext,
): Promise<StoredSheet> {
  const reader = new RowReader(context, parts.sizeOf(path));
  const { rows, links } = reader;
  const { budget } = context;
  let [checkedRows, visibleRows] = [0, 0];
  let head: RegExpExecArray | null = null;
  let tail = '';
  for await (const xml of parts.pieces(path, 'row')) {
    declineUnless(tail === '');
    let at = 0;
    if (!head) {
      head = HEAD.exec(xml);
      declineUnless(head && !head[0].includes('<!'));
      at = head[0].length;
    }
    const { textLength } = rows;
    tail = xml.slice(head[1] === '/' ? at : reader.read(xml, at));
    budget.addText(rows.textLength - textLength);
    if (rows.length <= budget.sheetRows) continue;
    for (; checkedRows < rows.length; checkedRows++)
      visibleRows += Number(isVisible(rows.slice(checkedRows, checkedRows + 1)[0]));
    if (visibleRows > budget.sheetRows) {
      rows.finish();
      return { rows, merges: [], isCut: true };
    }
  }
  declineUnless(head && (head[1] === '/' || tail.trimStart().startsWith('</sheetData>')));
  declineUnless(tail.trimEnd().endsWith('</worksheet>') && !UNEXPECTED.test(tail));
  rows.finish();
  await addLinks(links, tail, parts, path);
  return {
    rows,
    linksOf: (block) => linksOf(block, links),
    merges: mergesIn(tail),
    hiddenColumns: hiddenColumnsIn(head[0]),
  };
}

function hiddenColumnsIn(xml: string): [number, number][] {
  const runs: [number, number][] = [];
  for (const [, source] of xml.matchAll(COLUMNS)) {
    const attributes = readAttributes(source);
    if (!isOn(attributes, 'hidden')) continue;
    const [first, last] = [Number(attributes.get('min')) - 1, Number(attributes.get('max')) - 1];
    declineUnless(first > (runs.at(-1)?.[1] ?? -1) && first <= last && last < LIMITS.columns);
    runs.push([first, last]);
  }
  return runs;
}

function mergesIn(xml: string): Range[] {
  return Array.from(xml.matchAll(MERGES), ([, first = '', last = first]) => {
    const [top, left] = placeOf(first);
    const [bottom, right] = placeOf(last);
    declineUnless(top <= bottom && left <= right);
    return { top, left, bottom, right };
  });
}
