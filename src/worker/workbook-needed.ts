/** The name of the error by which the text worker says that the file is one for the workbook worker. */
export const WORKBOOK_NEEDED = 'WorkbookNeeded';
