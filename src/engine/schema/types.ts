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
  context: {
    row: number;
    /** The row's typed values, by field key. */
    values: Readonly<Record<string, Value | undefined>>;
    args: Record<string, unknown>;
    metadata: unknown;
    signal: AbortSignal;
  },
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

/** Gives the options that these texts of a file, or of a search, name or come near. */
export type LookupFunction = (
  texts: string[],
  context: { schemaId?: string; metadata: unknown; signal: AbortSignal },
) => (string | Option)[] | Promise<(string | Option)[]>;

type Plain = string | number | boolean;

/** A rule that reads other fields. It is about one `field`, or has `requireOne`. */
export interface Rule extends Pick<Field, 'required' | 'minLength' | 'maxLength' | 'pattern'> {
  field?: string;
  /** By field key: the values with which the rule applies, or `true` for any. All must be met. */
  when?: Record<string, Plain | Plain[]>;
  min?: number | string | { field: string };
  max?: number | string | { field: string };
  /** The values that the field may then have. */
  options?: string[];
  requireOne?: string[];
  /** Default: `'error'`. */
  level?: 'error' | 'warning' | 'info';
  message?: string;
}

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
  /** Finds options as they are needed. A string is a name in `hooks.lookups`. */
  lookup?: LookupFunction | string | { url: string };
  /** Lets the user add a value that is no option. A multiselect with no options is then a free list. */
  allowNew?: boolean;
  /** Each value must be one of that field's: in this table, or in that schema's sheet or file of the same import. */
  references?: string | { schema: string; field: string };
  /** Whose numbering plan a phone number follows: a code such as `'GB'`, or the field that has one. */
  country?: string | { field: string };
  /** The most digits after the point. */
  decimals?: number;
  /** What a duration is delivered in. Default: `'seconds'`. */
  unit?: 'seconds' | 'minutes' | 'hours' | 'days';
  /** Where the value is delivered in a nested row, in place of under its key. */
  path?: string[];
  /** The user sees it, and cannot change it in review. */
  readOnly?: boolean;
  /** The user never sees it. */
  hidden?: boolean;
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
  rules?: Rule[];
}

/** A step that runs on the host's side, known to the engine by name. */
export interface HostTransform {
  type: 'host';
  name: string;
  args?: Record<string, unknown>;
}

/** A field as the engine takes it: checked, plain JSON, with the shorthands spelled out. */
export interface PlainField extends Omit<
  Field,
  'options' | 'transforms' | 'schema' | 'validators' | 'lookup'
> {
  /** Whether the host has a lookup for it. */
  lookup?: true;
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
  rules?: Rule[];
}
