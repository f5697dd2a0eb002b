// The entry of dist/csv-schema-builder.js.
import { ownScript } from '../script/siblings.js';
import { CsvSchemaBuilder } from './element.js';

const importer = ownScript?.src ? new URL('csv-importer.js', ownScript.src).href : '';

/** The importer's script is known to be beside this one. */
class ScriptBuilder extends CsvSchemaBuilder {
  override scriptSrc = importer;
}

if (!customElements.get('csv-schema-builder')) customElements.define('csv-schema-builder', ScriptBuilder);
