import type {
  Field,
  Option,
  PlainField,
  PlainSchema,
  Schema,
  Transform,
  TransformFunction,
  TransformSpec,
} from './types.js';

/** The transforms that need no arguments, and so can be given by name. */
export const BUILT_IN_TRANSFORMS = [
  'uppercase',
  'lowercase',
  'capitalize',
  'removeSpecialCharacters',
  'normalizePhone',
] as const;

const BUILT_IN_TYPES: readonly string[] = [...BUILT_IN_TRANSFORMS, 'replace', 'map'];

/** `first_name` and `firstName` give 'First name'; capitals such as `VAT` stay. */
export function readable(key: string): string {
  const words = key
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/([\p{Lu}\d])(\p{Lu}\p{Ll}{2})/gu, '$1 $2')
    .split(/[\s_.-]+/)
    .map((word) => (/\p{Lu}{2}/u.test(word) ? word : word.toLowerCase()));
  const label = words.join(' ').trim();
  return label.replace(/^./u, (first) => first.toUpperCase()) || key;
}

function plainOption(option: string | Option): Option {
  if (typeof option === 'string') return { value: option };
  return { value: option.value, label: option.label, aliases: option.aliases };
}

/** A copy of a checked schema that can be posted to a worker, and the functions that had to stay behind. */
export function plainSchema(
  schema: Schema,
  findsExisting = false,
): {
  schema: PlainSchema;
  functions: Map<string, TransformFunction>;
} {
  const functions = new Map<string, TransformFunction>();

  function plainTransform(transform: Transform, place: string): PlainField['transforms'][number] {
    if (typeof transform === 'object') {
      const { type: name, ...args } = transform;
      return BUILT_IN_TYPES.includes(name) ? (transform as TransformSpec) : { type: 'host', name, args };
    }
    if (typeof transform === 'function') {
      functions.set(place, transform);
      return { type: 'host', name: place };
    }
    const type = BUILT_IN_TRANSFORMS.find((name) => name === transform);
    return type ? { type } : { type: 'host', name: transform };
  }

  function plainField(field: Field): PlainField {
    const { key, options, references, transforms = [] } = field;
    return {
      ...field,
      // A Standard Schema and validators are code, so they stay on the host's side.
      ...{ schema: undefined, validators: undefined, $schema: undefined },
      ...(String(schema.key) === key && schema.key?.length === 1 && { unique: true }),
      references:
        typeof references === 'object' && references.schema === schema.id ? references.field : references,
      lookup: field.lookup ? true : undefined,
      ...(field.path &&
        field.path.join('.') !== key && { aliases: [...(field.aliases ?? []), field.path.join('.')] }),
      label: field.label || readable(key),
      type: field.type ?? 'string',
      options: Array.isArray(options) ? options.map(plainOption) : options && [],
      transforms: transforms.map((transform, index) =>
        plainTransform(transform, `${key}.transforms[${index}]`),
      ),
    };
  }

  const fields = schema.fields.map(plainField).sort((a, b) => Number(!!a.custom) - Number(!!b.custom));
  const { id, label, key = [], unique = [] } = schema;
  const isListed =
    key.length < 2 || unique.some((keys) => String(keys.toSorted()) === String(key.toSorted()));
  const plain: PlainSchema = {
    id,
    label,
    fields,
    rules: schema.rules,
    unique: isListed ? unique : [...unique, key],
    key: findsExisting ? schema.key : undefined,
  };
  // JSON reads through the proxies that structuredClone refuses, and leaves out what is undefined.
  return { schema: JSON.parse(JSON.stringify(plain)) as PlainSchema, functions };
}
