import type { ZipEntry } from '../archive/zip.js';

const WORKBOOK_PART = /\.(xml|bin|rels)$/i;
/** Parts that hold no cells of a sheet, and so are never unpacked. */
const UNNEEDED_PARTS = [
  /^(docProps|customXml|META-INF)\//i,
  /\/(activeX|charts|drawings|embeddings|externalLinks|media|pivotCache|pivotTables|printerSettings|theme)\//i,
  /\/(calcChain|comments\d*|threadedComment\d*|vbaProject)\.\w+$/i,
  /sheets\/_rels\//i,
];

/** The entries of an xlsx or xlsb file that are unpacked, and so count towards its size. */
export function neededParts(entries: ZipEntry[]): ZipEntry[] {
  return entries.filter(
    ({ name }) => WORKBOOK_PART.test(name) && !UNNEEDED_PARTS.some((pattern) => pattern.test(name)),
  );
}
