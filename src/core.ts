export { toCSV, type CSVOptions } from './engine/review/csv.js';
export type { ImporterState } from './flow/headless-state.js';
export { createImporter, type Importer, type ImporterOptions, type ReviewRow } from './flow/headless.js';
export { ImportError } from './flow/import-error.js';
export { importFile, type ImportFileOptions } from './flow/import-file.js';
export { readTable, type Table, type TableRecord } from './flow/read-table.js';
export { suggestMapping, type Suggestion } from './flow/suggest-mapping.js';
export type * from './types.js';
