export const table = {
  'error.unknownSheet': 'This workbook has no sheet "{sheet}". Its sheets are: {sheets}.',
  'error.blankHeaderRow':
    'The column names were expected in row {row}, but there is nothing there. Choose another row or another file.',
  'error.tooLargeToTurn':
    'This table is too large to turn its columns into rows (the limit is {limit} cells). Do that in your spreadsheet program.',
  'notice.otherSheets': {
    one: 'Only the sheet "{sheet}" was read. Another sheet also holds data: {others}.',
    other: 'Only the sheet "{sheet}" was read. {count} other sheets also hold data: {others}.',
  },
  'notice.rowsAboveHeader': {
    one: 'The column names are in row {row}. One row before the data was left out: "{text}".',
    other:
      'The column names are in row {row}. {count} rows before the data were left out, starting with "{text}".',
  },
  'notice.joinedHeader': 'Rows {rows} were read together as the column names.',
  'notice.noHeader': 'No row was used for column names, so the first row is read as data.',
  'notice.oneColumn':
    'Each row has all its values in one cell. If they belong in separate columns, split them with "Text to Columns" in your spreadsheet program.',
  'notice.unnamedColumns': {
    one: 'The last column holds values but has no name, so it is called "{name}". Check that the values are under the right names.',
    other:
      'The last {count} columns, from "{name}" on, have no names. Check that the values are under the right names.',
  },
  'notice.commentLines': {
    one: 'Row {row} is a comment and was left out.',
    other: '{count} comment lines were left out, starting with row {row}.',
  },
  'notice.repeatedHeader': {
    one: 'Row {row} repeats the column names and was left out.',
    other: '{count} rows repeat the column names and were left out, starting with row {row}.',
  },
  'notice.hiddenRowsKept': {
    one: 'Row {row} is hidden in the sheet. It was read like the others.',
    other: '{count} rows are hidden in the sheet, starting with row {row}. They were read like the others.',
  },
  'notice.hiddenRowsLeftOut': {
    one: 'Row {row} is hidden in the sheet and was left out.',
    other: '{count} rows are hidden in the sheet and were left out, starting with row {row}.',
  },
  'notice.filledDown': {
    one: 'Blank cells in row {row} were filled from the row above.',
    other: 'Blank cells in {count} rows were filled from the row above, starting with row {row}.',
  },
  'notice.unsignedAmounts':
    'The file may show money out in some other way than with a minus sign. {field} was left as the file has it, so check its signs.',
  'notice.otherTable': 'Another table starts at row {row}. The rows from there on were left out.',
  'notice.otherTableKept': 'Another table seems to start at row {row}. Its rows were read like the others.',
  'notice.sideways': 'This table seems to lie on its side: the column names run down the first column.',
  'notice.rowNames':
    'The first column only numbers the rows and has no name, so the names were moved along by one column.',
  'notice.ruledLines': 'Lines of dashes were left out, starting with row {row}.',
  'notice.questionRows': "The survey's questions and their ids were left out, starting with row {row}.",
  'row.extraCells':
    'Row {row} has more cells than there are columns, so "{value}" is left over and other values may be in the wrong place. The file has: "{text}". Correct the cells, delete the row, or choose "Keep row as shown".',
  'row.outsideColumns':
    'Row {row} has "{value}" outside the columns of the table, and that will not be imported. The file has: "{text}". Copy it into a cell if you need it.',
  'row.unclosedQuote':
    'Row {row} has a quotation mark that is never closed, so its values may be in the wrong place. The file has: "{text}". Correct the cells, delete the row, or choose "Keep row as shown".',
  'row.badBytes':
    'Row {row} has characters that could not be read, shown as �. The file has: "{text}". Correct the cells, delete the row, or choose "Keep row as shown".',
  'row.badJson':
    'Row {row} could not be split into columns. The file has: "{text}". Type its values into the cells, delete the row, or choose "Keep row as shown".',
  'row.strayQuote':
    'Row {row} has a stray quotation mark, which was kept as text. The file has: "{text}". Check that the values are in the right columns.',
  'row.joinedLines':
    'Row {row} may be several rows, joined by a quotation mark that was left open. The file has: "{text}". If so, remove that mark from the file and choose it again.',
  'row.splitCell':
    'Row {row} has more cells than there are columns, so a value may have been split in two. The file has: "{text}". Check that the values are in the right columns.',
  'row.reorderedHeader':
    'Row {row} repeats the column names in another order, so the rows below it may have their values in the wrong columns. Import those rows as a file of their own.',
  'row.footer':
    'Row {row} looks like a total or a note rather than data: "{text}". Delete the row if it should not be imported.',
  'row.balance':
    'Row {row} looks like a balance rather than a transaction: "{text}". Delete the row if it should not be imported.',
  'row.explanation':
    'Row {row} seems to explain the columns: "{text}". Delete the row if it should not be imported.',
  'row.cut-record':
    'Row {row} seems to be a piece of a row that a line break has cut: "{text}". "Repair" joins the pieces.',
  'row.continued': 'Row {row} seems to continue the row above: "{text}". "Repair" adds its text to that row.',
  'row.quoted-record':
    'Row {row} has all its values in one cell: "{text}". "Repair" puts them in their columns.',
  'row.split-number':
    'In row {row} a number seems to have been split at its comma: "{text}". "Repair" joins it again.',
  'cell.direction':
    'The file does not say whether this is money in or money out. Type the amount, with a minus sign for money out.',
};
