// Programs that write xlsx by hand get its bookkeeping wrong in ways that Excel forgives.
import { PlainError } from '../../../plain-error.js';
import type { Budget } from '../budget.js';
import { damagedWorkbook } from '../errors.js';
import type { ParsedWorkbook } from '../sheet.js';
import { parseParts, type Part } from './parse.js';

const TYPES = '[Content_Types].xml';
const RELATIONS = 'xl/_rels/workbook.xml.rels';
/** The content type of a part, by its root element. */
const CONTENT_TYPES = new Map([
  ['workbook', 'sheet.main'],
  ['styleSheet', 'styles'],
  ['sst', 'sharedStrings'],
]);
const PLACE = /(<(?:\w+:)?(?:c|mergeCell)\s(?:[^<>]*\s)?(?:r|ref)\s*=\s*["'])([\w:$]+)/g;
const STYLED_CELL = /<(?:\w+:)?c\s(?:[^<>]*\s)?s\s*=\s*["'][1-9]/;

/** Parses the parts as they are and, only if a sheet is then unreadable, with their bookkeeping made anew. */
export function parsePackage(parts: Part[], budget: Budget): ParsedWorkbook {
  const asWritten = attempt(parts, budget);
  const readable = (book?: ParsedWorkbook): number =>
    book?.sheets.filter(({ content }) => content).length ?? 0;
  if (asWritten && readable(asWritten) === asWritten.sheets.length) return asWritten;
  const mended = mend(parts);
  const repaired = mended && attempt(mended, budget);
  if (repaired && readable(repaired) > readable(asWritten)) return { ...repaired, reading: { edition: 2 } };
  if (!asWritten) throw damagedWorkbook();
  return asWritten;
}

function attempt(parts: Part[], budget: Budget): ParsedWorkbook | undefined {
  try {
    return parseParts(parts, budget);
  } catch (error) {
    if (error instanceof PlainError && error.code !== 'corrupt-file') throw error;
    return undefined;
  }
}

function mend(parts: Part[]): Part[] | undefined {
  const texts = new Map<string, string>();
  for (const { name, content } of parts) {
    if (typeof content === 'string') texts.set(name.replace(/^\//, ''), content);
  }
  const roots = new Map(
    [...texts].map(([name, xml]) => [name, /<(?:\w+:)?([a-z]\w*)/i.exec(xml)?.[1] ?? '']),
  );
  const withRoot = (root: string): string[] => [...roots.keys()].filter((name) => roots.get(name) === root);
  const sheets = withRoot('worksheet');
  // Without the styles that its cells use, a date would pass for a number.
  const lacksStyles =
    withRoot('styleSheet').length === 0 && sheets.some((name) => STYLED_CELL.test(texts.get(name)!));
  if (lacksStyles || withRoot('workbook').length !== 1) return undefined;

  for (const name of sheets) {
    texts.set(
      name,
      texts.get(name)!.replace(PLACE, (_, lead: string, place: string) => lead + place.toUpperCase()),
    );
  }
  for (const name of withRoot('Types')) texts.delete(name);
  const overrides = [...CONTENT_TYPES].flatMap(([root, type]) =>
    withRoot(root).map(
      (name) =>
        `<Override PartName="/${name}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
    ),
  );
  texts.set(
    TYPES,
    `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${overrides.join('')}</Types>`,
  );
  const relations = texts.get(RELATIONS);
  if (relations)
    texts.set(
      RELATIONS,
      relations.replace(
        /(\sTarget\s*=\s*["'])([^"']*)/g,
        (_, lead: string, target: string) => lead + fromWorkbook(target),
      ),
    );
  return [...texts].map(([name, content]) => ({ name, content }));
}

/** A target in its usual form, whatever dots and slashes it was written with. */
function fromWorkbook(target: string): string {
  const steps: string[] = [];
  for (const step of target.split(/[/\\]/)) {
    if (step === '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  }
  return steps.join('/').replace(/^xl\//, '');
}
