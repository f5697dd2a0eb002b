/** What the flow says of an import that is under way. */
export const underWay = {
  'error.noSchema':
    'The importer is not set up correctly: it has no schema. Set its "schema" or "schema-url".',
  'error.noFile': 'Choose a file first.',
  'error.notASource':
    'That is not a file. Pass a File, a Blob, a URL, a Response, bytes, a stream, an array of rows or the text of a table.',
  'error.sourceFailed': 'The data could not be read ({detail}). Try again.',
  'error.readFileFailed': 'This site could not read the file ({detail}). Try again, or choose another file.',
  'error.fileTooLarge':
    'This file is larger than the limit of {limit}. Split it, and import the parts one by one.',
  'error.tooManyRows':
    'This file has more than the limit of {limit} rows. Split it, and import the parts one by one.',
  'error.downloadFailed':
    'The file could not be downloaded ({detail}). Try again, or save it and choose it here.',
  'error.noRows':
    'This file has column names but no rows. Fill in at least one row below them, and choose it again.',
  'error.noRowsBelowHeader':
    'There are no rows below this header. Pick another header row or sheet, or go back and choose another file.',
  'error.whichSchema': 'It is not clear what kind of data this file has. Choose what to import it as.',
  'error.missingField': {
    one: '{fields} is required, but has no column. Choose its column, or give it a value for all rows.',
    other:
      'These fields are required, but have no column: {fields}. Choose their columns, or give them a value for all rows.',
  },
  'error.nothingMapped':
    'No column is matched to a field, so there is nothing to import. Choose a column for at least one field.',
  'error.ambiguousFormat':
    'In {field}, "{example}" could mean {first} or {second}, and the file does not say which. Choose how to read it.',
  'error.invalidRows': {
    one: '1 row has an error. Fix or delete it, then import.',
    other: '{count} rows have errors. Fix or delete them, then import.',
  },
  'error.sendFailed':
    'Some rows could not be sent ({detail}). Nothing is lost: try again to continue from where it stopped.',
  'error.inOtherTab':
    'This file is already being imported in another tab. Continue there, or close that tab and choose the file again.',
  'error.sendRefused': 'This site did not accept some rows ({detail}). Try again, or go back to change them.',
  'error.transformFailed':
    'This site\'s clean-up rule failed on "{text}" ({detail}). Try again, or tell the site\'s owner.',
  'error.checkFailed':
    'This site could not check some of the rows ({detail}). They will not be imported unchecked: try again.',
  'error.describeFailed':
    'That could not be turned into a fix ({detail}). Try other words, or make the change by hand.',
  'error.workerFailed':
    'The importer stopped while working on the file, perhaps for lack of memory. Close other tabs, and try again.',
  'error.diverted': 'the site redirected the request; you may need to log in again in another tab',
  'error.editsTooLong':
    'Edits, merged columns and fixed values would add more than the limit of {limit} characters to a block of rows. Use shorter texts.',
  'error.tooManyAddedRows':
    'More rows would be added than the limit of {limit}. Put them in a file and import that.',
  'error.replacedTooLong':
    'That replacement would make a cell longer than the limit of {limit} characters. Use a shorter text.',
  'error.rowSent': 'Row {row} has been sent, so it cannot be changed.',
  'error.draftGone': 'That import has been finished or continued in another tab.',
  'error.newerRecipe':
    'This recipe is of format {version}, from a newer importer. Update the importer to read it.',
  'error.invalidRecipe': 'This recipe is damaged at {path}. Pass it exactly as the importer gave it.',
  'error.recipeMisfit':
    'This recipe does not fit the schema and options at {path}. Use those of the import that made it.',
  'error.otherFile': 'This is not the file that the corrections were made on. Use "{name}" as it was then.',
  'notice.assumedFormat': 'In {field}, "{example}" was read as {result}; the file does not say for certain.',
  'notice.mixedCurrencies':
    '{field} has amounts in both {first} and {second}. Only the numbers are imported; nothing is converted.',
  'notice.hostMatched': "This site's matching service chose these columns: {columns}.",
  'notice.hostMatchFailed':
    "This site's matching service did not answer, so only the importer's own matches were used.",
  'draft.notSaved':
    'Your work cannot be saved for later, because the storage is full or blocked. You can continue, but keep this page open.',
  'draft.noRoom':
    'Your work cannot be saved for later, because too many imports are unfinished. You can continue, but keep this page open.',
  'draft.takenOver':
    'This import has been opened in another tab. Continue there, so that no row is sent twice.',
  'row.rejected': 'This site did not accept this row.',
  'row.tooLarge': 'This row is too large for this site. Shorten its longest cells, or delete it.',
  'row.deleted': 'Deleted during review.',
  'row.excluded': 'This site leaves this row out.',
  'row.excludedFor': 'This site leaves this row out: {reason}',
  'download.row': 'Original row',
  'download.messages': 'Import problems',
  'cell.unique': 'Row {row} has the same value. Change one of them, or delete one of the rows.',
  'cell.uniqueTogether': 'Row {row} has the same {fields}. Change one of them, or delete one of the rows.',
  'match.byPreset': 'Set by this site.',
  'match.remembered': 'Matched this way last time.',
  'match.byHost': "Suggested by this site's matching service.",
};
