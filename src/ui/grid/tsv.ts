import { guarded, unguarded } from '../../engine/formula-guard.js';
import { loadPapaParse } from '../../flow/load-papaparse.js';

const PLAIN_NUMBER = /^-\d+([.,]\d+)?%?$/;

/** Cells as spreadsheets put them on the clipboard. */
export async function parseCells(text: string): Promise<string[][]> {
  const { readPasted } = await loadPapaParse();
  return readPasted(text).map((cells) => cells.map(unguarded));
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
