import { CsvImporter } from 'csv-importer-element';

// A tag name of the host's own. A class can have only one name, hence the subclass.
customElements.define('acme-import', class extends CsvImporter {});

const importer = document.querySelector('acme-import');
importer.schema = { fields: [{ key: 'name', required: true }, { key: 'city' }] };
importer.addEventListener('complete', ({ detail }) => {
  for (const { name, city } of detail.rows) {
    const item = document.createElement('li');
    item.textContent = `${name}, ${city}`;
    document.querySelector('#contacts').append(item);
  }
});
