// Anyone can post anything, so the rows go through the schema's rules again.
import { importFile, toCSV } from 'csv-importer-element/core';

const UNREADABLE_ROW = 'This row could not be read as a contact. Check its cells, or delete it.';
const UNREADABLE_CELL = 'This could not be saved as it is written. Type it again.';

/** Parts a chunk into `passed`, as `{ row, contact }`, and `rejected`, as `{ row, field?, message }`. `stored` has each row's contact, if any. */
export async function recheck({ rows, rowNumbers }, schema, stored) {
  const keys = schema.fields.map(({ key }) => key);
  const readings = await readAgain(rows, keys, schema);
  const passed = [];
  const rejected = [];
  rows.forEach((sent, at) => {
    const row = rowNumbers[at];
    // A field that the file does not have stays absent, so that an update leaves it alone.
    const supplied = keys.filter((key) => Object.hasOwn(sent, key));
    const contact = Object.fromEntries(supplied.map((key) => [key, sent[key]]));
    const fault = faultOf(contact, readings.get(at), stored[at]);
    if (fault) rejected.push({ row, ...fault });
    else passed.push({ row, contact });
  });
  return { passed, rejected };
}

function faultOf(contact, reading, stored) {
  if (!reading) return { message: UNREADABLE_ROW };
  const { values, errors } = reading;
  // An update need not repeat what is required.
  const error = errors.findLast(({ field }) => !stored || field === null || Object.hasOwn(contact, field));
  if (error) return { field: error.field ?? undefined, message: error.message };
  // The element sends clean values, and those read the same a second time.
  const field = Object.keys(contact).find((key) => contact[key] !== values[key]);
  return field && { field, message: UNREADABLE_CELL };
}

/** What the importer makes of each row, by its position. It leaves out some, such as blank ones. */
async function readAgain(rows, keys, schema) {
  const readings = new Map();
  // PostgreSQL cannot store NUL. Without it a cell reads differently, and so is rejected.
  const text = toCSV([keys, ...rows.map((row) => keys.map((key) => row[key]))]).replaceAll('\0', '');
  const chunks = importFile(new File([text], 'chunk.csv'), {
    schema,
    invalidRows: 'include',
    // Says how toCSV writes, so that it is not guessed.
    locale: 'en-US',
    read: { encoding: 'utf-8', delimiter: ',', quote: '"', escape: 'double', comment: '', header: 1 },
    mapping: Object.fromEntries(keys.map((key, column) => [key, column])),
  });
  try {
    for await (const { rows, rowNumbers, issues } of chunks) {
      const errors = new Map(rowNumbers.map((row) => [row, []]));
      for (const issue of issues) if (issue.level === 'error') errors.get(issue.row).push(issue);
      // Row 1 is the header.
      rowNumbers.forEach((row, at) => readings.set(row - 2, { values: rows[at], errors: errors.get(row) }));
    }
  } catch (error) {
    if (error.code !== 'no-rows') throw error;
  }
  return readings;
}
