import { CsvSchemaBuilder } from './element.js';

// There is no registry on a server, and a page may load the script twice.
if (globalThis.customElements && !customElements.get('csv-schema-builder')) {
  customElements.define('csv-schema-builder', CsvSchemaBuilder);
}
