import { isRecord } from '../shape.js';
import type { FieldType } from './field-types.js';
import { refuseSchema } from './refuse.js';
import type { Field, Option } from './types.js';

/** One subschema of a JSON Schema. */
export interface JsonNode {
  [keyword: string]: unknown;
  type?: string | string[];
  title?: string;
  description?: string;
  enum?: unknown[];
  /** The titles of the values in `enum`. */
  enumNames?: (string | undefined)[];
  nullable?: boolean;
  properties?: Record<string, unknown>;
  required?: string[];
  /** After `flatten`: the alternatives that could not be made one. */
  anyOf?: JsonNode[];
  /** After `flatten`: its own and those under `allOf`. */
  conditions?: Condition[];
}

export type Condition = Partial<Record<(typeof CONDITIONS)[number], unknown>> & { path: string };

const CONDITIONS = ['if', 'then', 'else', 'dependentRequired', 'dependencies'] as const;

/** Keywords that constrain no value. */
export const ANNOTATION =
  /^((x-|ui:|meta:).*|errorMessages?|xml|externalDocs|contentMediaType|propertyOrder|(markdownE|e)numDescriptions|\$?id|\$(schema|comment|defs|anchor)|definitions|title|(markdownD|d)escription|examples?|default|deprecated|(read|write)Only|enumNames)$/;

const MAX_DEPTH = 32;

const kindOf = (value: unknown): string => (value === null ? 'null' : typeof value);

/** The empty text stands for the empty cell, and says nothing of the type. */
const isBlank = (node: JsonNode): boolean => node.enum?.length === 1 && node.enum[0] === '';

/** Anything that is not known to be enforced or harmless is refused, so that no rule is lost unseen. */
export function refuseOthers(path: string, node: JsonNode, enforced: string[]): void {
  for (const keyword of Object.keys(node)) {
    if (['type', 'nullable', ...enforced].includes(keyword) || ANNOTATION.test(keyword)) continue;
    const name = { anyOf: 'anyOf or oneOf', conditions: 'if or dependentRequired' }[keyword] ?? keyword;
    refuseSchema(path, `${name} cannot be enforced here. Remove it, and check that in a row hook.`);
  }
}

/** The JSON types that a flattened node allows, apart from null. None, if it does not say. */
export function typesOf(node: JsonNode): string[] {
  if (isBlank(node)) return [];
  const types =
    node.type ?? node.enum?.filter((value) => value !== '').map(kindOf) ?? node.anyOf?.flatMap(typesOf) ?? [];
  return [...new Set([types].flat())].filter((type) => type !== 'null');
}

/** Reads the subschemas of one JSON Schema. It is strict when nothing else will check the values. */
export class JsonReader {
  constructor(
    private readonly root: unknown,
    private readonly isStrict: boolean,
  ) {}

  /** Follows references, joins `allOf`, and brings the many spellings of null and of a choice to one. */
  flatten(path: string, input: unknown, depth = 0): JsonNode {
    if (input === true) return {};
    if (!isRecord(input)) refuseSchema(path, 'must be a JSON Schema object.');
    if (depth > MAX_DEPTH) refuseSchema(path, 'refers to itself. Write the field out.');
    for (const keyword of ['allOf', 'anyOf', 'oneOf', 'enum', 'required']) {
      if (!Array.isArray(input[keyword] ?? [])) refuseSchema(`${path}.${keyword}`, 'must be an array.');
    }
    const inner = (part: unknown): JsonNode => this.flatten(path, part, depth + 1);
    const { $ref, allOf = [], anyOf, oneOf, const: only, ...own } = input as JsonNode;
    const parts = (allOf as unknown[]).map((part, at) =>
      this.flatten(
        CONDITIONS.some((keyword) => keyword in Object(part)) ? `${path}.allOf[${at}]` : path,
        part,
        depth + 1,
      ),
    );
    if (CONDITIONS.some((keyword) => keyword in own)) parts.push({ conditions: [{ ...own, path }] });
    for (const keyword of CONDITIONS) delete own[keyword];
    if ($ref !== undefined) parts.push(inner(this.follow(path, $ref)));
    if (only !== undefined) parts.push({ enum: [only] });
    for (const branches of [anyOf, oneOf as unknown[] | undefined]) {
      if (branches) parts.push(union(branches.map(inner)));
    }
    parts.push(own);
    const node = parts.reduce((joined, part) => this.join(path, joined, part), {});
    const said = parts.flatMap((part) => allowsNull(part) ?? []);
    return { ...node, nullable: own.nullable ?? (said.length > 0 ? said.every(Boolean) : undefined) };
  }

  /** What a field takes from its subschema whatever checks the values: its words, type and options. */
  describe(path: string, node: JsonNode, formats: Map<unknown, FieldType>): Omit<Field, 'key'> {
    const example: unknown = Array.isArray(node.examples) ? node.examples[0] : node.example;
    const words = {
      label: node.title,
      description: node.description,
      ...(node.readOnly === true && { readOnly: true }),
      example: /^[snb]/.test(typeof example) ? `${example as string}` : undefined,
    };
    const types = typesOf(node);
    const options = optionsOf(node);
    if (options) return { ...words, type: 'select', options };
    if (types.length === 0 || types.includes('string')) {
      return { ...words, type: formats.get(node.format) ?? 'string' };
    }
    if (types.includes('number')) return { ...words, type: 'number' };
    const [type] = types;
    if (type === 'integer' || type === 'boolean') return { ...words, type };
    if (type === 'Date') return { ...words, type: 'datetime' };
    const items = type === 'array' && !node.prefixItems && this.flatten(`${path}.items`, node.items ?? true);
    const choices = items && optionsOf(items);
    if (choices) return { ...words, type: 'multiselect', options: choices };
    // Such a schema makes its list or object of a text by itself.
    if (node['x-preprocessed'] && /^(array|object)$/.test(type)) return { ...words, type: 'string' };
    if (items && typesOf(items).every((each) => each === 'string'))
      return { ...words, type: 'multiselect', allowNew: true };
    const fix =
      type === 'object'
        ? 'Name its properties, or take a string and convert it.'
        : 'Take a string and convert it, or use a number, boolean, date, enum or array of strings.';
    refuseSchema(path, `a cell cannot hold this ${type}. ${fix}`);
  }

  private follow(path: string, reference: unknown): unknown {
    const [start, ...steps] = String(reference).split('/');
    let target = start === '#' ? this.root : undefined;
    for (const step of steps) {
      const name = step
        .replace(/(%[\da-f]{2})+/gi, decodeURIComponent)
        .replaceAll('~1', '/')
        .replaceAll('~0', '~');
      target = (target as JsonNode | undefined)?.[name];
    }
    return (
      target ??
      refuseSchema(`${path}.$ref`, `"${String(reference)}" is not in this schema. Copy it into $defs.`)
    );
  }

  private join(path: string, first: JsonNode, second: JsonNode): JsonNode {
    const joined = { ...first };
    for (const [keyword, value] of Object.entries(second)) {
      const before = first[keyword];
      if (value === undefined) continue;
      joined[keyword] = value;
      if (before === undefined || keyword === 'nullable' || ANNOTATION.test(keyword)) continue;
      if (keyword === 'required' || keyword === 'conditions')
        joined[keyword] = [before, value].flat() as never;
      else if (keyword === 'properties') {
        const both = Object.entries(value as object).map(([key, property]: [string, unknown]) => {
          return [key, { allOf: [first.properties?.[key] ?? true, property] }] as const;
        });
        joined.properties = { ...first.properties, ...Object.fromEntries(both) };
      } else if (this.isStrict && JSON.stringify(before) !== JSON.stringify(value)) {
        refuseSchema(`${path}.${keyword}`, 'is given twice, with different values. Keep the stricter one.');
      }
    }
    return joined;
  }
}

/** Undefined for a node that says nothing either way. */
function allowsNull({ nullable, type, enum: values }: JsonNode): boolean | undefined {
  return nullable ?? values?.includes(null) ?? (type ? type.includes('null') : undefined);
}

function union(all: JsonNode[]): JsonNode {
  const nullable = all.some((branch) => branch.nullable);
  const branches = all.filter((branch) => !branch.nullable || typesOf(branch).length > 0);
  const filled = branches.filter((branch) => !isBlank(branch));
  if (filled.length === 1 && !filled[0].enum)
    return { ...filled[0], nullable, ...(branches.length > 1 && { 'x-blank': true }) };
  const isChoice = (branch: JsonNode): boolean =>
    !!branch.enum &&
    Object.keys(branch).every((key) => /^(enum|type|nullable)$/.test(key) || ANNOTATION.test(key));
  if (!branches.every(isChoice)) return { anyOf: branches, nullable };
  const choices = branches.flatMap(({ enum: values = [], enumNames, title }) =>
    values.map((value, at) => ({
      value,
      title: enumNames?.[at] ?? (values.length === 1 ? title : undefined),
    })),
  );
  const words = branches.length === 1 && choices.length > 1 ? branches[0] : {};
  return {
    ...words,
    enum: choices.map(({ value }) => value),
    enumNames: choices.map(({ title }) => title),
    nullable,
  };
}

/** Only a choice among texts gives options. The empty text is the empty cell. */
function optionsOf({ enum: values = [], enumNames }: JsonNode): Option[] | undefined {
  const options = new Map<string, Option>();
  for (const [at, value] of values.entries()) {
    if (value === null || value === '') continue;
    if (typeof value !== 'string') return undefined;
    options.set(value, { value, label: enumNames?.[at] });
  }
  return options.size > 0 ? [...options.values()] : undefined;
}

/** Whether the empty text is named as a value, as in `z.url().or(z.literal(''))`. */
export function allowsBlank(node: JsonNode): boolean {
  return !!(node['x-blank'] || node.enum?.includes('') || node.anyOf?.some(allowsBlank));
}
