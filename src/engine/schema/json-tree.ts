// Takes the properties of nested objects to one list of cells.
import { typesOf, type JsonNode, type JsonReader } from './json-node.js';
import type { NestedObject } from './paths.js';
import { readable } from './plain.js';
import { refuseSchema } from './refuse.js';
import type { Field } from './types.js';

const MAX_DEPTH = 8;
/** Names that say nothing without their object's: a column "Name" need not be the company's. */
const VAGUE = /^(id|name|title|type|code|number|value|date|status)$/i;

export interface Property {
  path: string[];
  /** Where the schema says it, for errors. */
  at: string;
  node: JsonNode;
  /** Whether its own object lists it as required. */
  isListed: boolean;
  /** The path of the nearest object around it that a row may lack. */
  optionalIn?: string[];
  /** With those of the objects around it. */
  label: string;
}

export type ObjectProperty = Property & NestedObject;

/** An object comes before those within it. `step` is how errors spell the way to a property. */
export function propertiesOf(
  reader: JsonReader,
  row: JsonNode,
  step: string,
): { cells: Property[]; objects: ObjectProperty[] } {
  const cells: Property[] = [];
  const objects: ObjectProperty[] = [];
  const walk = (object: JsonNode, outer?: Property, optionalIn?: string[]): void => {
    for (const [name, input] of Object.entries(object.properties ?? {})) {
      const path = [...(outer?.path ?? []), name];
      const at = path.map((each) => step + each).join('.');
      const node = reader.flatten(at, input);
      if (outer?.node.readOnly) node.readOnly = true;
      const words = node.title ?? readable(name);
      const label = outer
        ? `${outer.label} ${node.title ?? words.replace(/^\p{Lu}(?!\p{Lu})/u, (first) => first.toLowerCase())}`
        : words;
      const property = { path, at, node, isListed: !!object.required?.includes(name), optionalIn, label };
      const isObject = typesOf(node).every((type) => type === 'object') && !node['x-preprocessed'];
      if (!isObject || Object.keys(node.properties ?? {}).length === 0) {
        cells.push(property);
        continue;
      }
      if (path.length > MAX_DEPTH)
        refuseSchema(at, 'refers to itself, or is nested too deeply. Write the fields out.');
      const isNeeded = property.isListed && !node.nullable && !('default' in node);
      const empty = isNeeded || node.default ? 'object' : property.isListed ? 'null' : 'optional';
      objects.push({ ...property, empty });
      walk(node, property, isNeeded ? optionalIn : path);
    }
  };
  walk(row);
  return { cells, objects };
}

/** A nested field answers to "Address city" and "address.city", and to "City" if no other is called so. */
export function namesOf(cell: Property, all: Property[]): Pick<Field, 'key' | 'path' | 'label' | 'aliases'> {
  const { path, node, label } = cell;
  if (path.length === 1) return { key: path[0], label: node.title };
  const nameOf = (each: Property): string => each.node.title ?? readable(each.path[each.path.length - 1]);
  const name = nameOf(cell);
  const isOwn = !VAGUE.test(name) && all.every((other) => other === cell || nameOf(other) !== name);
  return {
    key: path.join('.'),
    path,
    label: isOwn && node.title ? name : label,
    aliases: isOwn ? [name, label] : undefined,
  };
}
