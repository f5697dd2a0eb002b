// References to another schema's table: the values of the imports that came before.
import type { Plan } from '../engine/check/plan.js';
import type { Notice } from '../engine/issue.js';
import type { Recipe } from '../engine/recipe/recipe.js';
import type { PlainSchema } from '../engine/schema/types.js';
import type { Setup } from './host/setup.js';

/** What later tables need of one that has been imported. It is JSON. */
export interface ReferredTable {
  schemaId: string;
  /** By the key of each field that is referred to. */
  values: Record<string, string[]>;
  /** With it, a replay finds the values again. */
  recipe: Recipe;
}

interface Needs {
  setup: Setup;
  tables: ReferredTable[];
}

/** A schema's references to others, each with the key and label of its own field. */
export function outwardReferences({
  fields,
}: PlainSchema): { key: string; label: string; schema: string; field: string }[] {
  return fields.flatMap(({ key, label, references }) =>
    typeof references === 'object' ? [{ key, label, ...references }] : [],
  );
}

/** How many tables must come before one of this schema. */
export function depthOf(schemas: PlainSchema[], schema: PlainSchema | undefined): number {
  const before = schema
    ? outwardReferences(schema).map((to) =>
        depthOf(
          schemas,
          schemas.find(({ id }) => id === to.schema),
        ),
      )
    : [];
  return Math.max(-1, ...before) + 1;
}

export function referredIn({ setup, tables }: Needs, schema: PlainSchema): Plan['referred'] {
  const found = outwardReferences(schema).flatMap(({ key, schema: id, field }) => {
    const other = setup.schemas.find((each) => each.id === id);
    const own = tables.filter(({ schemaId }) => schemaId === id);
    const label = other?.fields.find((each) => each.key === field)?.label ?? field;
    return own.length > 0
      ? [
          [
            key,
            { values: own.flatMap(({ values }) => values[field] ?? []), label, table: other?.label ?? id },
          ] as const,
        ]
      : [];
  });
  return found.length > 0 ? Object.fromEntries(found) : undefined;
}

export function referredRecipes({ tables }: Needs, schema: PlainSchema): Recipe[] | undefined {
  const own = tables.filter(({ schemaId }) => outwardReferences(schema).some((to) => to.schema === schemaId));
  return own.length > 0 ? own.map(({ recipe }) => recipe) : undefined;
}

export function referenceNotices({ setup }: Needs, { schema, referred = {}, mapping }: Plan): Notice[] {
  return outwardReferences(schema)
    .filter(
      ({ key }) =>
        !Object.hasOwn(referred, key) &&
        mapping.some(({ field, columns }) => field === key && columns.length > 0),
    )
    .map(({ label, schema: id }) => {
      const table = setup.schemas.find((each) => each.id === id)?.label ?? id;
      return {
        code: 'references-unchecked',
        message: { key: 'notice.referencesUnchecked', params: { field: label, table } },
      };
    });
}

/** The keys of a schema's fields that refer to something or are referred to. */
export function keysInReferences(schemas: PlainSchema[], schema: PlainSchema): string[] {
  const own = schema.fields.flatMap(({ key, references }) =>
    references ? [key, ...(typeof references === 'string' ? [references] : [])] : [],
  );
  return [
    ...own,
    ...schemas.flatMap(outwardReferences).flatMap((to) => (to.schema === schema.id ? [to.field] : [])),
  ];
}
