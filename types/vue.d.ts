import type { HTMLAttributes, PublicProps } from 'vue';
import type { CsvImporter, CsvImporterEventMap } from '../dist/types/index.js';
import type { Overlay, Properties } from './element.js';

export * from '../dist/types/index.js';

type Pascal<Name extends string> = Name extends `${infer First}-${infer Rest}`
  ? `${Capitalize<First>}${Pascal<Rest>}`
  : Capitalize<Name>;

type Listeners = {
  [Name in keyof CsvImporterEventMap as `on${Pascal<Name>}`]?: (event: CsvImporterEventMap[Name]) => void;
};

type WithText<Value> = Value extends number ? Value | `${number}` : Value;

/** Vue's checker looks an attribute up under its property's name, so a number may be text. */
type Options = { [Name in keyof Properties]: WithText<Properties[Name]> };

export type CsvImporterProps = Overlay<HTMLAttributes, Options & Listeners> & PublicProps;

declare module 'vue' {
  interface GlobalComponents {
    'csv-importer': new () => CsvImporter & { $props: CsvImporterProps };
  }
}
