export const text = {
  'error.emptyFile': 'This file is empty. Check that it was saved, or choose another file.',
  'error.fileChanged': 'The file was changed, moved or deleted after you chose it. Choose it again.',
  'error.pdfDocument':
    'This is a PDF, not a spreadsheet. Export the data as CSV or Excel from the program that made it.',
  'error.textDocument':
    'This is a text document, not a spreadsheet. Copy its table into a spreadsheet and save that, or paste the table here.',
  'error.slides':
    'This is a presentation, not a spreadsheet. Copy its table into a spreadsheet and save that, or paste the table here.',
  'error.appleDocument':
    'This file is from Apple Numbers, Pages or Keynote. In Numbers, choose File > Export To > Excel or CSV, then use that file.',
  'error.picture': 'This is a picture, not a spreadsheet. Choose the CSV or Excel file that holds the data.',
  'error.markupWithoutTable':
    'This is a web page or XML file with no table in it. Export the data as CSV or Excel and use that file.',
  'error.otherArchive':
    'This kind of archive cannot be opened here. Unpack it first, then choose the spreadsheet inside.',
  'error.lockFile':
    'This is a temporary file that Excel keeps beside an open workbook. Choose the file of the same name without "~$" at its start.',
  'error.otherFormat':
    'This file is in the {format} format, which cannot be read here. Export the data as CSV or Excel and use that file.',
  'error.binaryFile': 'This file is not a spreadsheet. Choose a CSV or Excel file.',
  'error.encryptedArchive':
    'This zip file is protected by a password. Unpack it first, then choose the spreadsheet inside.',
  'error.damagedArchive':
    'This file is incomplete or damaged, perhaps from an interrupted download. Download or save it again.',
  'error.noTableInArchive': 'This zip file holds no spreadsheet. Choose a CSV or Excel file.',
  'error.nestedTooDeep':
    'This file has archives or tables inside each other, more than the limit of {limit} levels deep. Save the data as a file of its own.',
  'error.archiveTooLarge':
    'Unpacked, this file is larger than the limit of {limit} MB. Split the data into smaller files.',
  'error.textTooWide':
    'Row {row} has more columns than the limit of {limit}. Remove the columns you do not need and try again.',
  'error.textCellTooLong':
    'A cell in row {row} is longer than the limit of {limit} characters. Shorten it and try again.',
  'error.textRowTooLong':
    'Row {row} is larger than the limit of {limit} MB for one row. Shorten it and try again.',
  'error.jsonTooDeep':
    'This JSON file is nested deeper than the limit of {limit} levels. Export a flat list of records instead.',
  'error.damagedJson': 'This JSON file is incomplete or damaged at row {row}. Export or download it again.',
  'error.jsonWithoutRecords':
    'This JSON file does not hold one list of records. Export a single list, or use a CSV or Excel file.',
  'error.unusableReadOption': 'The reading option "{option}" cannot be "{value}".',
  'notice.guessedEncoding':
    'The file does not say how its letters are stored, so it was read as {encoding}. Check that accented and non-Latin letters look right.',
  'notice.guessedDelimiter':
    'This file can be split into columns in more than one way. The most likely way was used.',
  'notice.zeroBytes':
    'The file has stretches with no data in them, which were read as spaces. If they come from a crash, rows may be missing there.',
  'notice.archiveEntry': 'The zip file holds {count} files that could be imported. "{entry}" was used.',
  'notice.jsonList': 'The rows come from the list "{name}". The rest of the JSON file was left out.',
};
