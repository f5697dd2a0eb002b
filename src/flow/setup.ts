import { Failure } from '../engine/failure.js';
import { checkSchema } from '../engine/schema/check.js';
import { plainSchema } from '../engine/schema/plain.js';
import type { Field, PlainSchema, Schema, TransformFunction } from '../engine/schema/types.js';
import { t } from '../i18n/translate.js';
import { detailOf, ImportError } from './import-error.js';
import { checkOptions, type FlowOptions } from './options.js';

/** A copy that can be posted to a worker, which a framework's proxy cannot. */
export function plainCopy<T>(value: T): T {
  return JSON.parse(JSON.stringify(value)) as T;
}

/** The host's options, checked, with its schemas in the engine's form. */
export class Setup {
  readonly schemas: PlainSchema[];
  private readonly given: Schema[];
  private readonly functions: Map<string, TransformFunction>[];

  constructor(readonly options: FlowOptions) {
    checkOptions(options);
    const { schema = [], hooks } = options;
    this.given = Array.isArray(schema) ? [...schema] : [schema];
    for (const each of this.given) checkSchema(each, Object.keys(hooks?.transforms ?? {}));
    const plain = this.given.map((each) => plainSchema(each));
    this.schemas = plain.map((each) => each.schema);
    this.functions = plain.map((each) => each.functions);
  }

  /** One schema, with the options that its functions load. */
  async resolve(index: number, signal: AbortSignal): Promise<PlainSchema> {
    const given = this.given[index];
    const fields = await Promise.all(given.fields.map((field) => withOptions(field, signal)));
    const resolved = { ...given, fields };
    checkSchema(resolved, Object.keys(this.options.hooks?.transforms ?? {}));
    return plainSchema(resolved).schema;
  }

  transformNamed(index: number, name: string): TransformFunction {
    const named = Object.entries(this.options.hooks?.transforms ?? {}).find(([key]) => key === name);
    const transform = this.functions[index].get(name) ?? named?.[1];
    if (!transform) throw new Failure('hook-failed', 'error.unknownTransform', { name });
    return transform;
  }
}

async function withOptions(field: Field, signal: AbortSignal): Promise<Field> {
  if (typeof field.options !== 'function') return field;
  try {
    return { ...field, options: await field.options({ signal }) };
  } catch (cause) {
    const params = { field: field.label ?? field.key, detail: detailOf(cause) };
    throw new ImportError('hook-failed', t('error.optionsFailed', params), { cause });
  }
}
