import type { Existing } from '../../engine/check/host/existing.js';
import { PlainError } from '../../engine/plain-error.js';
import { adaptSchema } from '../../engine/schema/adapt.js';
import { referenceMismatch } from '../../engine/schema/check-across.js';
import { checkSchema } from '../../engine/schema/check.js';
import { plainSchema } from '../../engine/schema/plain.js';
import { refuseMismatch } from '../../engine/schema/refuse.js';
import type { Field, Option, PlainSchema, Schema, TransformFunction } from '../../engine/schema/types.js';
import { nameAmong } from '../../engine/shape.js';
import { causedBy } from '../api/import-error.js';
import { checkOptions, type FlowOptions } from '../api/options.js';

/** A schema with its functions. `validateRow` is there if it was derived from a Standard Schema. */
export type HostSchema = Omit<ReturnType<typeof adaptSchema>, 'schema'> & { schema: Schema };

/** What functions gave as options, by field key. */
export type LoadedOptions = Map<string, (string | Option)[]>;

/** A copy that can be posted to a worker, which a framework's proxy cannot. */
export function plainCopy<T>(value: T): T {
  return JSON.parse(JSON.stringify(value)) as T;
}

/** The host's options, checked, with its schemas in the engine's form. */
export class Setup {
  readonly hostSchemas: HostSchema[];
  readonly schemas: PlainSchema[];
  private readonly functions: Map<string, TransformFunction>[];

  constructor(readonly options: FlowOptions) {
    checkOptions(options);
    const given: unknown[] = [options.schema ?? []].flat();
    this.hostSchemas = given.map((each) => {
      const adapted = adaptSchema(each);
      return { ...adapted, schema: this.checked(adapted.schema) };
    });
    refuseMismatch(referenceMismatch(this.hostSchemas.map(({ schema }) => schema)));
    const plain = this.hostSchemas.map(({ schema }) => plainSchema(schema, this.findsExisting));
    this.schemas = plain.map((each) => each.schema);
    this.functions = plain.map((each) => each.functions);

    const keys = this.schemas.flatMap(({ fields }) => fields.map(({ key }) => key));
    const hooked = keys.length > 0 ? Object.keys(options.hooks?.columns ?? {}) : [];
    for (const key of hooked) refuseMismatch(nameAmong("a field's key", keys)(key, `hooks.columns.${key}`));
  }

  /** Which of the host's checks there are. The functions are not compared, since hosts make them anew at each render. */
  get checks(): unknown {
    const { columns = {}, rows } = this.options.hooks ?? {};
    const ofFields = this.hostSchemas.map(({ schema, validateRow }) => [
      Boolean(validateRow),
      schema.fields.map((field) => [
        Boolean(field.schema),
        field.validators?.map((each) => (typeof each === 'function' ? 0 : each)),
      ]),
    ]);
    const { blanks, emptyCells } = this.options;
    return [
      Object.keys(columns),
      Boolean(rows),
      ofFields,
      blanks === 'clear',
      emptyCells === 'omit',
      this.existing,
    ];
  }

  /** Schemas that refer to one another need a queue, to be imported in turn. */
  get takesSeveral(): boolean {
    return (
      Boolean(this.options.multiple) ||
      this.schemas.some(({ fields }) => fields.some(({ references }) => typeof references === 'object'))
    );
  }

  /** What may become of rows that the host already has; the first is the default. */
  get existing(): Existing[] {
    return [this.options.existing ?? 'update'].flat();
  }

  private get findsExisting(): boolean {
    return this.options.hooks?.findExisting !== undefined || Boolean(this.options.existingUrl);
  }

  /** One schema, with the options that its functions load. */
  async resolve(
    index: number,
    signal: AbortSignal,
  ): Promise<{ schema: PlainSchema; loadedOptions: LoadedOptions }> {
    const { schema } = this.hostSchemas[index];
    // Otherwise every row would be added again without a word. It is not said sooner, since hooks may be set late.
    if (this.options.existing && !this.schemas.some(({ key }) => key)) {
      const need = this.findsExisting
        ? `the schema needs a key, such as "key": ["${schema.fields[0].key}"]`
        : 'give hooks.findExisting or existing-url';
      throw new PlainError('invalid-option', 'error.invalidSchema', {
        detail: `to find existing records, ${need}.`,
      });
    }
    const loadedOptions: LoadedOptions = new Map();
    const fields = await Promise.all(
      schema.fields.map(async (field) => {
        if (typeof field.options !== 'function') return field;
        const options = await load(field, field.options, signal);
        loadedOptions.set(field.key, options);
        return { ...field, options };
      }),
    );
    return {
      schema: plainSchema(this.checked({ ...schema, fields }), this.findsExisting).schema,
      loadedOptions,
    };
  }

  transformNamed(index: number, name: string): TransformFunction {
    const named = Object.entries(this.options.hooks?.transforms ?? {}).find(([key]) => key === name);
    const transform = this.functions[index].get(name) ?? named?.[1];
    if (!transform) throw new PlainError('hook-failed', 'error.unknownTransform', { name });
    return transform;
  }

  private checked(schema: unknown): Schema {
    const { transforms = {}, validators = {}, lookups = {} } = this.options.hooks ?? {};
    checkSchema(schema, Object.keys(transforms), Object.keys(validators));
    schema.fields.forEach(({ lookup }, at) => {
      if (typeof lookup === 'string' && !Object.hasOwn(lookups, lookup))
        refuseMismatch({
          path: `fields[${at}].lookup`,
          reason: `"${lookup}" is not in hooks.lookups. Add it there, or give a function or { "url": "..." }.`,
        });
    });
    return schema;
  }
}

async function load(
  field: Field,
  loader: Extract<Field['options'], (context: never) => unknown>,
  signal: AbortSignal,
): Promise<(string | Option)[]> {
  try {
    return [...(await loader({ signal }))];
  } catch (cause) {
    throw causedBy(cause, 'hook-failed', {
      key: 'error.optionsFailed',
      params: { field: field.label ?? field.key },
    });
  }
}
