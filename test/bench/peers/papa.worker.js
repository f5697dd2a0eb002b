// Only parses: the rows are counted and dropped.
import Papa from 'papaparse';

onmessage = ({ data: file }) => {
  let records = 0;
  Papa.parse(file, {
    chunkSize: 2 ** 20,
    skipEmptyLines: true,
    chunk: ({ data }) => (records += data.length),
    complete: () => postMessage({ rows: records - 1 }),
    error: (error) => postMessage({ error: String(error) }),
  });
};
postMessage('ready');
