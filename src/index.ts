import './define.js';

export { ImportError } from './flow/api/import-error.js';
export type * from './types.js';
export { CsvImporter } from './ui/element.js';
export type { CsvImporterEventMap } from './ui/events/events.js';
