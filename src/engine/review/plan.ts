import type { FieldMapping } from '../recipe/recipe.js';
import type { PlainField, PlainSchema } from '../schema/types.js';

/** What to make of a table. */
export interface Plan {
  schema: PlainSchema;
  mapping: FieldMapping[];
  locale?: string;
}

/** The host's functions, which cannot cross into a worker. */
export interface Host {
  transform(request: { name: string; texts: string[] }): Promise<string[]>;
}

export interface MappedField {
  field: PlainField;
  mapping: FieldMapping;
}

export function hasSource(mapping: FieldMapping | undefined): mapping is FieldMapping {
  return mapping !== undefined && (mapping.columns.length > 0 || Boolean(mapping.fixed));
}

/** The fields that rows will have, in the schema's order: those with a source or a default. */
export function mappedFields({ schema, mapping }: Plan): MappedField[] {
  const byField = new Map(mapping.map((entry) => [entry.field, entry]));
  return schema.fields.flatMap((field) => {
    const entry = byField.get(field.key);
    if (hasSource(entry)) return [{ field, mapping: entry }];
    return field.default === undefined ? [] : [{ field, mapping: { field: field.key, columns: [] } }];
  });
}

/** The required fields that nothing would fill. */
export function missingFields(plan: Plan): PlainField[] {
  const mapped = new Set(mappedFields(plan).map(({ field }) => field));
  return plan.schema.fields.filter((field) => field.required && !mapped.has(field));
}

export function unusedColumns(mapping: FieldMapping[], width: number): number[] {
  const used = new Set(mapping.flatMap((entry) => entry.columns));
  return Array.from({ length: width }, (_, column) => column).filter((column) => !used.has(column));
}
