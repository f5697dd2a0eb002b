import type { FieldType } from './field-types.js';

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
export type TransformFunction = (text: string, args: Record<string, unknown>) => string;

/** One of the host's functions by its name in `hooks`, with the arguments to call it with. */
export interface NamedCall {
  type: string;
  [argument: string]: unknown;
}

/** A string is the name of a built-in transform, or of one in `hooks.transforms`. */
export type Transform = string | TransformSpec | NamedCall | TransformFunction;

/** Nothing or `true` accepts the value. `false` and a message are errors, unless a level says otherwise. */
export type ValidatorResult =
  undefined | boolean | string | { message: string; level?: 'error' | 'warning' | 'info' };

/** Not called for an empty cell, or for one that already has an error. */
export type ValidatorFunction = (
  value: Exclude<Value, null>,
  context: { row: number; args: Record<string, unknown>; metadata: unknown; signal: AbortSignal },
) => ValidatorResult | Promise<ValidatorResult>;

/** A string is a name in `hooks.validators`. */
export type Validator = string | NamedCall | ValidatorFunction;

export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export type StandardResult<Output = unknown> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

/** The part of Standard Schema that the importer relies on. Zod, Valibot and ArkType schemas all have it. */
export interface StandardSchemaV1<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
    /** For the compiler only. */
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
    /** Only in libraries that can describe a schema as JSON Schema. */
    readonly jsonSchema?: {
      readonly input: (options: { target: string; libraryOptions?: Record<string, unknown> }) => unknown;
    };
  };
}

/** What a Standard Schema made of a row or a cell. An issue with no `field` is about the whole of it. */
export type Outcome = { value: unknown } | { issues: { message: string; field?: string }[] };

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
  /** A function is called each time the user goes on from the header step. */
  options?: (string | Option)[] | ((context: { signal: AbortSignal }) => Promise<(string | Option)[]>);
  /** How the file spells a value, such as `'YYMMDD'`. */
  format?: string;
  /** A date pattern applied last, in place of the ISO form. */
  outputFormat?: string;
  /** Money out is negative, however the file shows it. */
  signed?: boolean;
  transforms?: Transform[];
  validators?: Validator[];
  /** Checks the typed value, and its output is delivered. Gives the field its type, if it has none. */
  schema?: StandardSchemaV1;
  /** A row hook fills it, so the user is not asked for a column. */
  computed?: boolean;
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
  /** The fields by which existing records are found. Together they are unique. */
  key?: string[];
}

/** A step that runs on the host's side, known to the engine by name. */
export interface HostTransform {
  type: 'host';
  name: string;
  args?: Record<string, unknown>;
}

/** A field as the engine takes it: checked, plain JSON, with the shorthands spelled out. */
export interface PlainField extends Omit<Field, 'options' | 'transforms' | 'schema' | 'validators'> {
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
  /** Only where existing records are looked up. */
  key?: string[];
}
