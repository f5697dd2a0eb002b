import { guarded, unguarded } from '../../engine/formula-guard.js';

/** A cell in quotes, which may hold tabs and line breaks, or a bare one; then what ends it. */
const CELL = /(?:"((?:[^"]|"")*)"|([^\t\r\n]*))(\t|\r\n|\r|\n|$)/y;
const PLAIN_NUMBER = /^-\d+(\.\d+)?%?$/;

/** Cells as spreadsheets put them on the clipboard. */
export function parseCells(text: string): string[][] {
  const rows: string[][] = [[]];
  CELL.lastIndex = 0;
  for (let match = CELL.exec(text); match; match = CELL.exec(text)) {
    const [, quoted, bare, end] = match;
    rows[rows.length - 1].push(unguarded(quoted?.replaceAll('""', '"') ?? bare));
    if (end === '\t') continue;
    if (CELL.lastIndex === text.length) break;
    rows.push([]);
  }
  return rows;
}

/** The same for a spreadsheet to take: as text, and as a table whose `textual` columns it must not reinterpret. */
export function clipboardFormats(rows: string[][], textual: boolean[]): Record<string, string> {
  const plain = (cell: string): string => {
    const text = PLAIN_NUMBER.test(cell) ? cell : guarded(cell);
    return /^"|[\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const marked = (cell: string, column: number): string => {
    const asText = textual[column] || (!PLAIN_NUMBER.test(cell) && guarded(cell) !== cell);
    const content = escaped(cell).replace(/\r\n?|\n/g, '<br style="mso-data-placement:same-cell">');
    if (!asText) return `<td>${content}</td>`;
    // Excel's and Google Sheets' own ways of saying "this is text".
    return `<td style='mso-number-format:"\\@"' data-sheets-value="${escaped(JSON.stringify({ 1: 2, 2: cell }))}">${content}</td>`;
  };
  return {
    'text/plain': rows.map((cells) => cells.map(plain).join('\t')).join('\r\n'),
    'text/html': `<table>${rows.map((cells) => `<tr>${cells.map(marked).join('')}</tr>`).join('')}</table>`,
  };
}

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
