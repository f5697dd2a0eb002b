// Only reads, with what it can leave out turned off.
/* global FileReaderSync */
import { read } from 'sheetjs';

const OPTIONS = { dense: true, cellText: false, cellHTML: false, cellFormula: false };

onmessage = ({ data: file }) => {
  const book = read(new FileReaderSync().readAsArrayBuffer(file), OPTIONS);
  postMessage({ rows: book.Sheets[book.SheetNames[0]]['!data'].length - 1 });
};
postMessage('ready');
