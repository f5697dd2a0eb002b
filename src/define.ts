import { CsvImporter } from './ui/element.js';

// There is no registry on a server, and a page may load the script twice.
if (globalThis.customElements && !customElements.get('csv-importer')) {
  customElements.define('csv-importer', CsvImporter);
}
