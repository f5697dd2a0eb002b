export type { FixPreview } from './engine/review/fixes/fixes.js';
export type { Query } from './engine/review/view.js';
export {
  createImporter,
  type Importer,
  type ImporterOptions,
  type ReviewRow,
} from './flow/api/create-importer.js';
export { ImportError } from './flow/api/import-error.js';
export { importFile, type ImportFileOptions } from './flow/api/import-file.js';
export type { ImporterState } from './flow/api/importer-state.js';
export { readTable, type Table, type TableRecord } from './flow/api/read-table.js';
export { suggestMapping, type Suggestion } from './flow/api/suggest-mapping.js';
export { toCSV, type CSVOptions } from './flow/api/to-csv.js';
export type * from './types.js';
