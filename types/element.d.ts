// What the frameworks' entries share. All of it is derived from the element's class.
import type { LitElement } from 'lit';
import type { CsvImporter, CsvImporterEventMap } from '../dist/types/index.js';
import type { StateName } from '../dist/types/ui/element.js';

type OwnName = Exclude<keyof CsvImporter, keyof LitElement | StateName>;
type OptionName = {
  [Name in OwnName]: CsvImporter[Name] extends (...args: never[]) => unknown ? never : Name;
}[OwnName];

type Kebab<Name extends string> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Kebab<Rest>}`
  : Name;

/** An attribute spells a number as text, and is true by being there at all. */
type AttributeValue<Value> = Value extends number ? Value | `${number}` : Value extends false ? never : Value;

/** Each option under its property's name. The schema may also be JSON text. */
export type Properties = {
  [Name in OptionName]?: CsvImporter[Name] | (Name extends 'schema' ? string : undefined);
};

/** The options whose attribute has another name than their property. */
export type Attributes = {
  [Name in OptionName as Exclude<Kebab<Name>, Name>]?: AttributeValue<CsvImporter[Name]>;
};

/** A framework's usual attributes, with the element's own in place of any of the same name. */
export type Overlay<Usual, Own> = Omit<Usual, keyof Own> & Own;

/** Listeners as React and Svelte name them: `oncomplete`, `onimport-step`. */
export type Listeners = {
  [Name in keyof CsvImporterEventMap as `on${Name}`]?: (event: CsvImporterEventMap[Name]) => void;
};
