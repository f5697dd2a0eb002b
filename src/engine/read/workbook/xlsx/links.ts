import { isUrl } from '../../../values/contacts.js';
import type { Block } from '../../grid.js';
import { columnLetters } from '../../table/columns.js';
import { readAttributes } from '../markup/tags.js';
import type { Package } from './package.js';

const LINKS = /<(?:\w+:)?hyperlink\s([^<>]*)>/g;
const RELATIONS = /<(?:\w+:)?Relationship\s([^<>]*)>/g;

/** The addresses that a sheet's cells link to, by a reference such as `B7`. */
export type Links = Map<string, string>;

export function linksOf(block: Block, links: Links): Block['link'] {
  if (links.size === 0) return undefined;
  return (record, column) => {
    const address = links.get(columnLetters(column) + block.rowNumber(record));
    if (!address || !isUrl(address)) return undefined;
    // A caption that spells out an address is what its author saw, while the link may be left from an earlier one.
    const caption = block.cell(record, column).trim();
    const isSpelled =
      /^\w+:\/\/[^…]*[^.…]$/.test(caption) || address.replace(/^\w+:\/\/|\/$/g, '') === caption;
    return isSpelled ? undefined : address;
  };
}

/** Adds the links listed in the XML after a sheet's rows. A link over several cells counts for the first. */
export async function addLinks(links: Links, xml: string, parts: Package, sheetPath: string): Promise<void> {
  const path = sheetPath.replace(/[^/]*$/, '_rels/$&.rels');
  if (!xml.includes('hyperlink') || !parts.has(path)) return;
  const targets = new Map<string | undefined, string | undefined>();
  for (const [, source] of (await parts.text(path)).matchAll(RELATIONS)) {
    const relation = readAttributes(source);
    targets.set(relation.get('id'), relation.get('target'));
  }
  for (const [, source] of xml.matchAll(LINKS)) {
    const link = readAttributes(source);
    const [place] = /^[A-Z]{1,3}[1-9]\d*/.exec(link.get('ref') ?? '') ?? [];
    const target = targets.get(link.get('id'));
    // What follows the # is stored apart.
    const anchor = link.get('location');
    if (place && target) links.set(place, anchor ? `${target}#${anchor}` : target);
  }
}
