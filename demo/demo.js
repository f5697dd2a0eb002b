import 'csv-importer-element';
import schema from './contacts.json';

const importer = document.querySelector('csv-importer');
importer.schema = schema;

importer.addEventListener('complete', ({ detail }) => {
  if (!detail.last) return;
  const shown = { ...detail, rows: detail.rows.slice(0, 20), rowNumbers: detail.rowNumbers.slice(0, 20) };
  document.querySelector('#received').textContent = JSON.stringify(shown, null, 2);
});

document.querySelector('#sample').addEventListener('click', () => {
  // The importer shows its own errors.
  importer.load(new URL('./samples/messy.csv?no-inline', import.meta.url)).catch(() => {});
});
