import { readAttributes } from '../markup/tags.js';
import { linkKey } from '../sheet.js';
import type { Package } from './package.js';
import { placeOf } from './row-reader.js';

const LINKS = /<(?:\w+:)?hyperlink\s([^<>]*)>/g;
const RELATIONS = /<(?:\w+:)?Relationship\s([^<>]*)>/g;

/** Adds the links listed in the XML after a sheet's rows. A link over several cells counts for the first. */
export async function addLinks(
  links: Map<number, string>,
  xml: string,
  parts: Package,
  sheetPath: string,
): Promise<void> {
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
    if (place && target) links.set(linkKey(...placeOf(place)), anchor ? `${target}#${anchor}` : target);
  }
}
