import type { Task } from '../../../task.js';
import type { Sheet } from '../../grid.js';
import { readAttributes, walkMarkup, type Attributes } from '../markup/tags.js';
import { BUILT_IN_FORMATS, formatReader, type NumberFormat } from '../number-format.js';
import { declineUnless } from './declined.js';
import type { Package } from './package.js';
import { decodeEscapes } from './strings.js';

/** What the small parts say about the large ones. */
export interface Outline {
  sheets: (Sheet & { part: string })[];
  stringsPart?: string;
  /** By a cell's style. One more comes last, for cells without a style. */
  formats: NumberFormat[];
}

interface Element {
  /** Its own name and its ancestors', in lower case: `workbook/sheets/sheet`. */
  path: string;
  attributes: Attributes;
}

const WORKBOOK = 'xl/workbook.xml';
const DEEPEST_NESTING = 32;
const NAMESPACE =
  /^http:\/\/(schemas\.openxmlformats\.org\/spreadsheetml\/2006|purl\.oclc\.org\/ooxml\/spreadsheetml)\/main$/;
const SHEET_RELATION =
  /^http:\/\/(?:schemas\.openxmlformats\.org\/officeDocument\/2006|purl\.oclc\.org\/ooxml\/officeDocument)\/relationships\/(work|chart)sheet$/;

export async function readOutline(parts: Package, task: Task): Promise<Outline> {
  const read = async (path: string): Promise<Element[]> => readElements(await parts.text(path), task);
  const workbook = await read(WORKBOOK);
  declineUnless([...workbook[0].attributes.values()].some((value) => NAMESPACE.test(value)));
  const types = within(await read('[Content_Types].xml'), 'types/override');
  const partOfType = (ending: string): string | undefined =>
    types
      .find((type) => type.get('contenttype')?.endsWith(ending))
      ?.get('partname')
      ?.replace(/^\//, '');
  declineUnless((partOfType('.main+xml') ?? WORKBOOK) === WORKBOOK && !parts.has('xl/workbook.bin'));

  const from1904 = within(workbook, 'workbook/workbookpr').some((settings) => isOn(settings, 'date1904'));
  const stylesPart = partOfType('.spreadsheetml.styles+xml');
  const stringsPart = partOfType('.spreadsheetml.sharedStrings+xml');
  return {
    sheets: listSheets(workbook, await read('xl/_rels/workbook.xml.rels')),
    stringsPart: stringsPart && parts.has(stringsPart) ? stringsPart : undefined,
    formats: [...formatCodes(stylesPart ? await read(stylesPart) : []), 'General'].map(
      formatReader(from1904),
    ),
  };
}

export function isOn(attributes: Attributes, name: string): boolean {
  const value = attributes.get(name);
  return value === '1' || value === 'true';
}

async function readElements(xml: string, task: Task): Promise<Element[]> {
  declineUnless(!xml.includes('<!'));
  const elements: Element[] = [];
  const ancestors: string[] = [];
  function open(name: string, source: string): void {
    declineUnless(ancestors.push(name) <= DEEPEST_NESTING);
    elements.push({ path: ancestors.join('/'), attributes: readAttributes(source) });
  }
  const close = (name: string): void => declineUnless(ancestors.pop() === name);
  await walkMarkup(xml, 'xml', { open, close, text: () => undefined }, task);
  declineUnless(elements.length > 0 && ancestors.length === 0);
  return elements;
}

/** Declines if such an element lies deeper, as in a choice between alternatives. */
function within(elements: Element[], path: string): Attributes[] {
  const slash = path.lastIndexOf('/');
  const [parent, name] = [path.slice(0, slash + 1), path.slice(slash)];
  const found = elements.filter(
    (element) =>
      element.path.startsWith(parent) && element.path.endsWith(name) && !element.path.includes('/extlst/'),
  );
  declineUnless(found.every((element) => element.path === path));
  return found.map(({ attributes }) => attributes);
}

function listSheets(workbook: Element[], relations: Element[]): Outline['sheets'] {
  const byId = new Map(within(relations, 'relationships/relationship').map((item) => [item.get('id'), item]));
  const names = new Set<string>();
  const sheets: Outline['sheets'] = [];
  for (const sheet of within(workbook, 'workbook/sheets/sheet')) {
    const name = decodeEscapes(sheet.get('name') ?? '');
    const relation = byId.get(sheet.get('id'));
    const kind = SHEET_RELATION.exec(relation?.get('type') ?? '')?.[1];
    const target = relation?.get('target');
    declineUnless(name && !names.has(name) && kind && target);
    names.add(name);
    const hidden = /^(hidden|veryHidden)$/.test(sheet.get('state') ?? '');
    if (kind === 'work') sheets.push({ name, hidden, part: `xl/${target.replace(/^\/?xl\//, '')}` });
  }
  declineUnless(sheets.length > 0);
  return sheets;
}

function formatCodes(styles: Element[]): string[] {
  const codes = new Map(BUILT_IN_FORMATS);
  for (const format of within(styles, 'stylesheet/numfmts/numfmt')) {
    const [id, code] = [Number(format.get('numfmtid')), format.get('formatcode')];
    declineUnless(Number.isInteger(id) && code !== undefined);
    if (id > 0) codes.set(id, decodeEscapes(code));
  }
  return within(styles, 'stylesheet/cellxfs/xf').map(
    (style) => codes.get(Number(style.get('numfmtid'))) ?? 'General',
  );
}
