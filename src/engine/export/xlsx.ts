import type { XlsxCell, XlsxColumn } from './xlsx-sheet.js';
import { MOST_ROWS, NAMESPACE, rowXml, SCHEMAS, sheetEnd, sheetStart, STYLES } from './xlsx-sheet.js';
import { pack, zip, type Packed } from './zip.js';

export type { XlsxColumn };

type Batches = AsyncIterable<XlsxCell[][]> | Iterable<XlsxCell[][]>;

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const RELATIONS = `${SCHEMAS}officeDocument/2006/relationships`;
const MEDIA = 'application/vnd.openxmlformats-';
const SPREADSHEET = `${MEDIA}officedocument.spreadsheetml.`;
const PIECE_LENGTH = 1 << 16;
/** In characters, of up to three bytes each: a file in a zip must stay under 4 GiB. */
const LONGEST_SHEET = 2 ** 30;

/** The XML of all rows in pieces, with '' wherever a new sheet must begin. */
async function* rowPieces(batches: Batches): AsyncGenerator<string, void> {
  let piece = '';
  let row = 1;
  let length = 0;
  for await (const batch of batches) {
    for (const cells of batch) {
      const isFull = row === MOST_ROWS || length > LONGEST_SHEET;
      if (isFull || piece.length > PIECE_LENGTH) {
        yield piece;
        piece = '';
      }
      if (isFull) {
        yield '';
        [row, length] = [1, 0];
      }
      const xml = rowXml(cells, ++row);
      piece += xml;
      length += xml.length;
    }
  }
  if (piece) yield piece;
}

async function packSheets(header: XlsxColumn[], batches: Batches): Promise<Packed[]> {
  const pieces = rowPieces(batches);
  let isDone = false;
  async function* nextSheet(): AsyncGenerator<string> {
    yield DECLARATION + sheetStart(header);
    let next;
    while ((next = await pieces.next()).value) yield next.value;
    isDone = next.done === true;
    yield sheetEnd(header);
  }
  const sheets: Packed[] = [];
  while (!isDone) sheets.push(await pack(`xl/worksheets/sheet${sheets.length + 1}.xml`, nextSheet()));
  return sheets;
}

type Part = [kind: string, path: string];

function relationsXml(parts: Part[], folder: string): string {
  const links = parts.map(
    ([kind, path], index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${kind}" Target="${path.slice(folder.length)}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}package/2006/relationships">${links.join('')}</Relationships>`;
}

/** The files that tie the sheets together, as paths and contents. */
function bindings(sheets: Packed[]): [string, string][] {
  const [book, styles] = ['xl/workbook.xml', 'xl/styles.xml'];
  const parts: Part[] = [...sheets.map(({ name }): Part => ['worksheet', name]), ['styles', styles]];
  const types = [['sheet.main', book], ...parts].map(
    ([kind, path]) => `<Override PartName="/${path}" ContentType="${SPREADSHEET}${kind}+xml"/>`,
  );
  const tabs = sheets.map(
    (_, at) => `<sheet name="Sheet${at + 1}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  return [
    [
      '[Content_Types].xml',
      `<Types xmlns="${SCHEMAS}package/2006/content-types">` +
        `<Default Extension="rels" ContentType="${MEDIA}package.relationships+xml"/>${types.join('')}</Types>`,
    ],
    ['_rels/.rels', relationsXml([['officeDocument', book]], '')],
    ['xl/_rels/workbook.xml.rels', relationsXml(parts, 'xl/')],
    [
      book,
      `<workbook ${NAMESPACE} xmlns:r="${RELATIONS}">` +
        `<bookViews><workbookView/></bookViews><sheets>${tabs.join('')}</sheets></workbook>`,
    ],
    [styles, STYLES],
  ];
}

/** Compresses rows as they come. Those that one sheet cannot hold go on in the next, under the same header. */
export async function writeXlsx(header: XlsxColumn[], batches: Batches): Promise<Blob> {
  const sheets = await packSheets(header, batches);
  const files = await Promise.all(bindings(sheets).map(([name, xml]) => pack(name, [DECLARATION + xml])));
  return zip([...files, ...sheets], `${SPREADSHEET}sheet`);
}
