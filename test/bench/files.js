// Writes the files to import, once, each with what a right import of it finds.
import { closeSync, existsSync, mkdirSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { utils, write } from 'sheetjs';
import { CONTACTS } from './contacts.js';
import { FIELDS, FIRST_ROW_NUMBER, withCell } from './pages/contact-fields.js';

const FOLDER = fileURLToPath(new URL('.cache/files/', import.meta.url));
const HEADER = FIELDS.map(({ label }) => label);
const DAY_MS = 86_400_000;
const EXCEL_EPOCH = Date.UTC(1899, 11, 30);

const quoted = (cell) => (/[",\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);

function writeCsv(path, rows) {
  const file = openSync(path, 'w');
  let pending = `${HEADER.join()}\n`;
  for (const row of rows) {
    pending += `${row.map(quoted).join()}\n`;
    if (pending.length < 2 ** 20) continue;
    writeFileSync(file, pending);
    pending = '';
  }
  writeFileSync(file, pending);
  closeSync(file);
}

function excelCell(text, column) {
  const { key } = FIELDS[column];
  if (key === 'signup_date') return { t: 'n', v: (Date.parse(text) - EXCEL_EPOCH) / DAY_MS, z: 'yyyy-mm-dd' };
  if (key === 'amount' && !Number.isNaN(Number(text))) return Number(text);
  return text || null;
}

/** As Excel stores it: shared strings, number cells and date cells. */
function writeXlsx(path, rows) {
  const cells = [HEADER, ...Array.from(rows, (row) => row.map(excelCell))];
  const book = utils.book_new(utils.aoa_to_sheet(cells, { dense: true }), 'Contacts');
  writeFileSync(path, write(book, { type: 'buffer', bookSST: true, compression: true }));
}

export function contactsFile({ rows, kind = 'usual', format = 'csv' }) {
  const path = join(FOLDER, `${kind}-${rows}.${format}`);
  const factsPath = `${path}.json`;
  if (!existsSync(factsPath) || !existsSync(path)) {
    mkdirSync(FOLDER, { recursive: true });
    const isFlagged = new Uint8Array(rows);
    let flaggedCells = 0;
    const contacts = CONTACTS[kind](rows, (index, field) => {
      isFlagged[index] = 1;
      flaggedCells = withCell(flaggedCells, index + FIRST_ROW_NUMBER, field);
    });
    (format === 'csv' ? writeCsv : writeXlsx)(path, contacts);
    const flaggedRows = isFlagged.reduce((sum, flag) => sum + flag, 0);
    writeFileSync(factsPath, JSON.stringify({ rows, flaggedRows, flaggedCells }));
  }
  return { path, ...JSON.parse(readFileSync(factsPath, 'utf8')) };
}
