export type FieldType =
  | 'string'
  | 'email'
  | 'phone'
  | 'url'
  | 'number'
  | 'integer'
  | 'currency'
  | 'percent'
  | 'boolean'
  | 'date'
  | 'time'
  | 'datetime'
  | 'select'
  | 'multiselect';

export type Value = string | number | boolean | string[] | null;

export interface Option {
  value: string;
  label?: string;
  aliases?: string[];
  /** The host's own; the importer never reads it. */
  data?: unknown;
}

/** A transform with its arguments. One that needs none can be given by its name alone. */
export type TransformSpec =
  | { type: 'uppercase' | 'lowercase' | 'capitalize' }
  | { type: 'removeSpecialCharacters'; keep?: string }
  | { type: 'normalizePhone'; countryCode?: string }
  | { type: 'replace'; find: string; replace?: string; regex?: boolean; ignoreCase?: boolean }
  | { type: 'map'; values: Record<string, string>; ignoreCase?: boolean };

/** Called again whenever a row is read again, so the same text must give the same result. */
export type TransformFunction = (text: string) => string;

/** A string is the name of a built-in transform, or of one in `hooks.transforms`. */
export type Transform = string | TransformSpec | TransformFunction;

export interface Field {
  key: string;
  label?: string;
  description?: string;
  example?: string;
  aliases?: string[];
  /** Default: `'string'`. */
  type?: FieldType;
  required?: boolean;
  unique?: boolean;
  default?: Value;
  min?: number | string;
  max?: number | string;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  /** A function is called once for each file. */
  options?: (string | Option)[] | ((context: { signal: AbortSignal }) => Promise<(string | Option)[]>);
  /** How the file spells a value, such as `'YYMMDD'`. */
  format?: string;
  /** A date pattern applied last, in place of the ISO form. */
  outputFormat?: string;
  transforms?: Transform[];
  /** The host's own wording, by rule name. */
  messages?: Record<string, string>;
  /** A tenant's own field: listed last, and delivered under `row._custom`. */
  custom?: boolean;
}

export interface Schema {
  $schema?: string;
  id?: string;
  label?: string;
  fields: Field[];
  /** Compound keys: lists of fields whose values, taken together, may occur once. */
  unique?: string[][];
}

/** A step that runs on the host's side, known to the engine by name. */
export interface HostTransform {
  type: 'host';
  name: string;
}

/** A field as the engine takes it: checked, plain JSON, with the shorthands spelled out. */
export interface PlainField extends Omit<Field, 'options' | 'transforms'> {
  label: string;
  type: FieldType;
  options?: Omit<Option, 'data'>[];
  transforms: (TransformSpec | HostTransform)[];
}

export interface PlainSchema {
  id?: string;
  label?: string;
  /** Custom fields come last. */
  fields: PlainField[];
  unique: string[][];
}
