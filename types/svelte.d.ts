import type { HTMLAttributes } from 'svelte/elements';
import type { CsvImporter } from '../dist/types/index.js';
import type { Attributes, Listeners, Overlay, Properties } from './element.js';

export * from '../dist/types/index.js';

export type CsvImporterProps = Overlay<HTMLAttributes<CsvImporter>, Properties & Attributes & Listeners>;

declare module 'svelte/elements' {
  interface SvelteHTMLElements {
    'csv-importer': CsvImporterProps;
  }
}
