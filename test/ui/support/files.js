export const PEOPLE = {
  id: 'people',
  label: 'People',
  fields: [
    { key: 'name', label: 'Name', required: true },
    { key: 'email', label: 'Email', type: 'email', unique: true },
    { key: 'age', label: 'Age', type: 'integer', min: 0 },
  ],
};

export const csv = (...lines) => new File([`${lines.join('\n')}\n`], 'list.csv');

export const CLEAN = csv('Name,Email,Age', 'Ada,ada@example.com,36', 'Bo,bo@example.com,41');
export const CLEAN_ROWS = [
  { name: 'Ada', email: 'ada@example.com', age: 36 },
  { name: 'Bo', email: 'bo@example.com', age: 41 },
];

/** Row 3 has a bad address, and row 4 a bad age. */
export const FAULTY = csv(
  'Name,Email,Age',
  'Ada,ada@example.com,36',
  'Bo,nowhere,41',
  'Cy,cy@example.com,old',
  'Di,di@example.com,29',
);

/** A list for PEOPLE whose names hold their row numbers. `lines` replaces some, by row number. */
export function people(count, lines = {}) {
  const line = (row) => lines[row] ?? `P${row},p${row}@example.com,${row % 90}`;
  return csv('Name,Email,Age', Array.from({ length: count }, (_, at) => line(at + 2)).join('\n'));
}

/** A schema of text fields, each with its label in lower case as its key. */
export const textFields = (...labels) => ({
  fields: labels.map((label) => ({ key: label.toLowerCase(), label })),
});

/** Each sheet is `{ name, rows, hidden, hiddenRows, merges }`. */
export async function workbook(...sheets) {
  const { utils, write } = await import('xlsx');
  const book = utils.book_new();
  book.Workbook = { Sheets: sheets.map(({ hidden }) => ({ Hidden: hidden ? 1 : 0 })) };
  for (const { name = 'Data', rows, hiddenRows = [], merges = [] } of sheets) {
    const sheet = { ...utils.aoa_to_sheet(rows), '!merges': merges.map(utils.decode_range), '!rows': [] };
    for (const row of hiddenRows) sheet['!rows'][row - 1] = { hidden: true };
    utils.book_append_sheet(book, sheet, name);
  }
  return new File([write(book, { type: 'array', bookType: 'xlsx' })], 'book.xlsx');
}

/** The values of a workbook's first sheet, as another reader sees them. A formula comes as `{ formula }`. */
export async function sheetOf(file) {
  const { read } = await import('xlsx');
  const [sheet] = Object.values(read(await file.arrayBuffer(), { dense: true }).Sheets);
  return sheet['!data'].map((cells) =>
    Array.from(cells, (cell) => (cell?.f ? { formula: cell.f } : cell?.v)),
  );
}

export const urlOf = (path) => new URL(`../../files/${path}`, import.meta.url);
export const jsonFile = async (path) => (await fetch(urlOf(path))).json();

export async function ordinary(path) {
  return new File([await (await fetch(urlOf(`ordinary/${path}`))).blob()], path.split('/').at(-1));
}
