export const workbooks = {
  'error.encryptedWorkbook':
    'This workbook is protected by a password. Open it, save a copy without the password, and choose that copy.',
  'error.damagedWorkbook':
    'This workbook is incomplete or damaged. Download it again, or open it in your spreadsheet program and save a new copy.',
  'error.damagedSheet':
    'The sheet "{sheet}" is damaged and cannot be read. Open the workbook in your spreadsheet program and save a new copy.',
  'error.otherOfficeFile':
    'This file is not a spreadsheet. It may be an e-mail or a file from another office program. Choose a CSV or Excel file.',
  'error.workbookWithoutSheets':
    'This workbook has no sheet with cells. Choose the file that holds the data.',
  'error.workbookTooLarge':
    'Unpacked, this workbook is larger than the limit of {limit} MB. Save the sheet as CSV and choose that file.',
  'error.workbookTooRepetitive':
    'This workbook repeats values over more cells than the limit of {limit}. Delete the rows and columns you do not need, or save the sheet as CSV.',
  'error.workbookTooMuchText':
    'This workbook holds more text than the limit of {limit} characters. Delete the rows and columns you do not need, or save the sheet as CSV.',
  'error.sheetTooLong': 'A sheet has more rows than the limit of {limit}. Split the data into smaller files.',
  'notice.hiddenColumns': {
    one: 'Column {column} is hidden in the sheet. It was read like the others.',
    other:
      '{count} columns are hidden in the sheet, starting with column {column}. They were read like the others.',
  },
  'notice.mergedDown': {
    one: 'The cells {range} are merged across several rows. Only the first of those rows has the value; the others were left blank.',
    other:
      'Cells are merged across several rows in {count} places, starting with {range}. Only the first row of each has the value; the others were left blank.',
  },
  'notice.coveredValues': {
    one: 'The merged cells {range} hide another value, which was left out. Unmerge them to see it.',
    other:
      'Merged cells hide {count} other values, starting in {range}. These were left out. Unmerge the cells to see them.',
  },
  'notice.unfinishedTable':
    'The table in this file has no proper ending, so its download may have stopped early. Check that the last rows are there.',
};
