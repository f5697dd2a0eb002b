// Checks the parts of a schema that name other fields.
import {
  either,
  firstMismatch,
  fits,
  flag,
  isRecord,
  isText,
  listOf,
  nameAmong,
  objectWith,
  oneOf,
  recordOf,
  text,
  type Mismatch,
  type Shape,
} from '../shape.js';
import { typeOf, typesWith } from './field-types.js';
import { pathOf, placeOf, startsWith } from './paths.js';
import type { Field, Rule, Schema } from './types.js';

const TESTS = ['min', 'max', 'minLength', 'maxLength', 'pattern', 'options'] as const;

/** `own` has the shapes of a field's own properties. */
export function acrossMismatch(
  { fields, rules = [] }: Schema,
  own: Record<(typeof TESTS)[number], Shape>,
): Mismatch | undefined {
  const key = nameAmong(
    "a field's key",
    fields.map((field) => field.key),
  );
  const named = (name: unknown): Field => fields.find((field) => field.key === name) ?? { key: '' };
  const other = objectWith({ field: key });
  const bound: Shape = (value, path) => (isRecord(value) ? other : own.min)(value, path);
  const plain = fits('a value, a list of values, or true', (value) =>
    ['string', 'number', 'boolean'].includes(typeof value),
  );
  const common = {
    when: recordOf(either(plain, listOf(plain))),
    level: oneOf('error', 'warning', 'info'),
    message: text,
  };
  const { minLength, maxLength, pattern } = own;
  const ofField = objectWith(
    { field: key },
    {
      ...common,
      required: flag,
      min: bound,
      max: bound,
      minLength,
      maxLength,
      pattern,
      options: listOf(text),
    },
  );
  const ofSeveral = objectWith({ requireOne: listOf(key) }, common);

  function conflictIn(rule: Rule, path: string): Mismatch | undefined {
    const condition = firstMismatch(Object.entries(rule.when ?? {}), ([name, wanted]) => {
      const at = `${path}.when.${name}`;
      const { options, lookup, allowNew } = named(name);
      const values =
        Array.isArray(options) &&
        !lookup &&
        !allowNew &&
        options.map((option) => (isText(option) ? option : option.value));
      return (
        key(name, at) ??
        (values && wanted !== true
          ? listOf(nameAmong("an option's value", values))([wanted].flat().map(String), at)
          : undefined)
      );
    });
    if (condition || rule.requireOne?.length) return condition;
    const tests = TESTS.filter((test) => rule[test] !== undefined);
    if (!rule.required && tests.length === 0)
      return {
        path,
        reason: `says nothing. Give it required, ${TESTS.join(', ')}, or fields in requireOne.`,
      };
    const field = named(rule.field);
    return firstMismatch(tests, (test) => {
      const [at, given] = [`${path}.${test}`, rule[test]];
      if (test !== 'options' && !typeOf(field).rules.includes(test))
        return {
          path: at,
          reason: `does not apply to type "${field.type ?? 'string'}". It is for: ${typesWith(test).join(', ')}.`,
        };
      const against = isRecord(given) ? named(given.field) : field;
      const isAlike =
        typeOf(against).kind === typeOf(field).kind && (against.type === 'time') === (field.type === 'time');
      return isAlike
        ? undefined
        : {
            path: `${at}.field`,
            reason: `"${against.key}" cannot be compared with a ${field.type}. Name a field of that kind.`,
          };
    });
  }

  const rule: Shape = (value, path) =>
    (isRecord(value) && 'requireOne' in value ? ofSeveral : ofField)(value, path) ??
    conflictIn(value as Rule, path);
  return (
    pathMismatch(fields) ??
    listOf(rule)(rules, 'rules') ??
    firstMismatch(fields.entries(), ([at, { key: own, references, country, type }]) => {
      const path = `fields[${at}].references`;
      if (references && (references === own || type === 'multiselect' || type === 'boolean'))
        return {
          path,
          reason:
            references === own
              ? 'names its own field. Name the field that it refers to.'
              : `does not apply to type "${type}".`,
        };
      if (isText(references)) return key(references, path);
      return isRecord(country) ? other(country, `fields[${at}].country`) : undefined;
    })
  );
}

/** No value may be delivered in or over another. */
function pathMismatch(fields: Field[]): Mismatch | undefined {
  return firstMismatch(fields.entries(), ([at, field]) => {
    if (!field.path) return undefined;
    const path = `fields[${at}].path`;
    const reserved = pathOf(field).find(
      (step, depth) =>
        /^(__proto__|constructor)$/.test(step) || (!depth && /^_(custom|unmatched)$/.test(step)),
    );
    if (reserved) return { path, reason: `"${reserved}" is reserved. Choose another name.` };
    const own = placeOf(field);
    const rival = fields.find(
      (other) => other !== field && (startsWith(own, placeOf(other)) || startsWith(placeOf(other), own)),
    );
    return (
      rival && {
        path,
        reason: `clashes with the field "${rival.key}", which is delivered at ${JSON.stringify(pathOf(rival))}. Give one of them another path.`,
      }
    );
  });
}

/** Each reference names a schema of this list and one of its fields, and none leads back to its own. */
export function referenceMismatch(schemas: Schema[]): Mismatch | undefined {
  const withId = (id: string): Schema | undefined => schemas.find((each) => each.id === id);
  const leadsTo = (from: Schema | undefined, goal: Schema, left: number): boolean =>
    from === goal ||
    (left > 0 &&
      Boolean(
        from?.fields.some(
          ({ references }) =>
            isRecord(references) &&
            references.schema !== from.id &&
            leadsTo(withId(references.schema), goal, left - 1),
        ),
      ));
  return firstMismatch(schemas, (schema) =>
    firstMismatch(schema.fields.entries(), ([at, { references }]) => {
      if (!isRecord(references)) return undefined;
      const [path, other] = [`fields[${at}].references`, withId(references.schema)];
      if (!other)
        return {
          path: `${path}.schema`,
          reason: `no schema has the id "${references.schema}". Give a list of schemas with that one in it.`,
        };
      if (other !== schema && leadsTo(other, schema, schemas.length))
        return {
          path,
          reason: `"${references.schema}" refers back to this schema, so neither can be imported first. Remove one reference.`,
        };
      return nameAmong(
        `a key of "${references.schema}"`,
        other.fields.map(({ key }) => key),
      )(references.field, `${path}.field`);
    }),
  );
}
