import './define.js';

export { CsvSchemaBuilder, type SchemaChange } from './element.js';
