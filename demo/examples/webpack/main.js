import { CsvImporter } from 'csv-importer-element';

// A tag name of the host's own. A class can have only one name, hence the subclass.
customElements.define('acme-import', class extends CsvImporter {});

const importer = document.querySelector('acme-import');
importer.schema = { fields: [{ key: 'name', required: true }, { key: 'city' }] };
const seen = new Set();
importer.send = ({ id, rows }) => {
  // A chunk can come again after a failure, under the same id.
  if (seen.has(id)) return;
  seen.add(id);
  for (const { name, city } of rows) {
    const item = document.createElement('li');
    item.textContent = `${name}, ${city}`;
    document.querySelector('#contacts').append(item);
  }
};
