// Where a field's value lies in a nested row.
import { isRecord } from '../shape.js';
import type { Field } from './types.js';

type Tree = Record<string, unknown>;

/** An object within the rows of a JSON Schema or a Standard Schema. */
export interface NestedObject {
  path: string[];
  /** What it is when all its cells are empty. */
  empty: 'object' | 'null' | 'optional';
}

export const pathOf = ({ key, path }: Pick<Field, 'key' | 'path'>): string[] => path ?? [key];

/** From the top of a delivered row. */
export const placeOf = (field: Pick<Field, 'key' | 'path' | 'custom'>): string[] =>
  field.custom ? ['_custom', ...pathOf(field)] : pathOf(field);

export const startsWith = (path: string[], start: string[]): boolean =>
  start.every((step, at) => step === path[at]);

/** Within an object that is `null`, all is `null`. */
export function valueAt(tree: unknown, path: string[]): unknown {
  for (const step of path) {
    if (!isRecord(tree)) return tree === null ? null : undefined;
    tree = Object.hasOwn(tree, step) || !(step in Object.prototype) ? tree[step] : undefined;
  }
  return tree;
}

/** Makes the objects on the way. */
export function setAt(tree: Tree, path: string[], value: unknown): void {
  const last = path.length - 1;
  for (let at = 0; at < last; at++) {
    const inner = tree[path[at]];
    tree = isRecord(inner) ? inner : (tree[path[at]] = {});
  }
  tree[path[last]] = value;
}

export function removeAt(tree: Tree, path: string[]): void {
  const parent = valueAt(tree, path.slice(0, -1));
  if (isRecord(parent)) delete parent[path[path.length - 1]];
}
