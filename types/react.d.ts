import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { CsvImporter } from '../dist/types/index.js';
import type { Attributes, Listeners, Overlay, Properties } from './element.js';

export * from '../dist/types/index.js';

export type CsvImporterProps = Overlay<
  DetailedHTMLProps<HTMLAttributes<CsvImporter>, CsvImporter>,
  Properties & Attributes & Listeners
>;

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'csv-importer': CsvImporterProps;
    }
  }
}
